"""The shape of what a catalog says about duties: its own fields, its fluids, and what it assumes."""

from functools import cached_property
from typing import Annotated, Literal, Self

from pydantic import Field, PrivateAttr, StringConstraints, model_validator

from configurator.knowledge.schemas.common import Id, Name, Since, SourceSpec, Spec
from configurator.language.text import Text
from configurator.model.fields import NO, YES, DutyField
from configurator.units import OWN_KIND, SHOWN_IN, UNITS, Unit


class WordSpec(Spec):
    label: str | None = None
    spellings: list[str] = []


class FieldSpec(Spec):
    """A duty field of the catalog's own: a figure, perhaps with a `unit`, or `yes_no`, or one of some `values`."""

    label: Annotated[str, StringConstraints(min_length=1)]
    headers: list[str] = Field([], description="Spellings of its header, beside its name and its label.")
    unit: str = Field("", description="A base unit such as barg or mm, or any other, such as ppm. Rules work in it.")
    units: dict[str, Annotated[float, Field(gt=0)]] = Field({}, description="What one of each is worth in `unit`.")
    min: float | None = Field(None, description="Less is refused. Zero, unless it is a pressure or a temperature.")
    max: float | None = Field(None, description="More is refused.")
    yes_no: bool = False
    values: list[str] | dict[str, WordSpec] = []
    asks_nothing: str | None = Field(None, description="The answer that needs no rule, such as `no`.")

    @model_validator(mode="after")
    def _has_one_form(self) -> Self:
        is_figure = bool(self.unit or self._count("min", "max"))
        if [is_figure, self.yes_no, bool(self.values)].count(True) > 1:
            raise ValueError("a field is one of: a figure (unit, min, max), yes_no, values")
        if self.units and (not self.unit or self.units.get(self.unit, 1) != 1):
            raise ValueError("`units` says what other units are worth in `unit`")
        if self.max is not None and self.min is not None and self.min > self.max:
            raise ValueError("`min` is above `max`")
        answers = (YES, NO) if self.yes_no else self.values
        if self.asks_nothing not in (None, *answers):
            raise ValueError("`asks_nothing` is yes or no, or one of `values`")
        return self

    @property
    def words(self) -> dict[str, WordSpec]:
        return self.values if isinstance(self.values, dict) else dict.fromkeys(self.values, WordSpec())

    @property
    def figure_kind(self) -> str:
        if self.unit in UNITS and UNITS[self.unit].kind in SHOWN_IN:
            return UNITS[self.unit].kind
        return OWN_KIND + self.unit if self.unit else "number"

    @property
    def known_units(self) -> dict[str, Unit]:
        worth = {self.unit: 1.0, **self.units} if self.unit else {}
        return {symbol: Unit(self.figure_kind, factor) for symbol, factor in worth.items()}

    def label_of(self, value: str) -> Text | str:
        about = self.words.get(value)
        return Text(about.label) if about and about.label else value

    def as_duty_field(self) -> DutyField:
        if self.yes_no:
            kind = "bool"
        elif self.values:
            kind = "word"
        else:
            kind = self.figure_kind
        return DutyField(kind, Text(self.label), units=tuple(self.known_units))


class MediumSpec(Spec):
    label: str
    phase: Literal["gas", "steam", "liquid"]
    relative_density: float | None = Field(None, gt=0)
    hydrocarbon: bool | None = None
    composition: dict[str, Annotated[float, Field(gt=0)]] | None = None
    vapour_pressure: Annotated[dict[float, Annotated[float, Field(gt=0)]], Field(min_length=2)] | None = None
    density_range: tuple[float, float] | None = Field(None, description="The relative densities that it can have.")
    mixed_from: tuple[Name, Name] | None = Field(None, description="A light and a heavy component, mixed by density.")
    caution: str | None = Field(None, description="What may be in it, said when a line gives no composition.")
    since: Since = None
    source: SourceSpec


class ComponentSpec(Spec):
    """One component of a gas composition."""

    formula: Annotated[str, StringConstraints(pattern=r"^[^\s,]+$")]
    molar_mass: float = Field(gt=0, description="g/mol")
    critical: tuple[float, float, float] = Field(description="K, bar absolute, and the acentric factor.")
    gross: float = Field(0, ge=0, description="Gross heating value, MJ/Sm³.")
    net: float = Field(0, ge=0, description="Net heating value, MJ/Sm³.")
    hydrocarbon: bool = False
    harmless: float | None = Field(None, description="The mole per cent above which the maker is asked.")
    harmless_in_fuel: float | None = Field(None, description="The same, in a gas that burns.")
    spellings: list[str] = []


class OtherFluidSpec(Spec):
    """Real fluids that are none of the media, and are never taken for a misspelt one."""

    message: str
    customer_message: str | None = None
    spellings: list[str]


class SafetyCodeSpec(Spec):
    label: str
    spellings: list[str] = []


class AssumedSpec(Spec):
    medium: Id
    temperature: float
    blend_gas: Id
    source: SourceSpec
    _components: dict[str, ComponentSpec] = PrivateAttr(default_factory=dict)
    _safety_codes: list[str] = PrivateAttr(default_factory=list)

    @cached_property
    def safety_code(self) -> str | None:
        """The first of the catalog's `safety_codes`."""
        return next(iter(self._safety_codes), None)

    @property
    def components(self) -> dict[str, ComponentSpec]:
        """The catalog's `components`: what a gas is taken to be made of."""
        return self._components
