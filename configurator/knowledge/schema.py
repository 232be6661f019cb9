"""The shape of catalog and rule files. The descriptions become the editors' JSON Schema."""

from functools import cached_property
from typing import Annotated, Any, Literal, Self

from pydantic import BaseModel, ConfigDict, Field, PrivateAttr, StringConstraints, model_validator

from configurator.language.text import Text
from configurator.model.fields import DUTY_FIELDS, NO, YES, DutyField
from configurator.model.finding import Severity
from configurator.units import OWN_KIND, SHOWN_IN, UNITS, Unit

FORMAT = "1"
Name = Annotated[str, StringConstraints(pattern=r"^[a-z][a-z0-9_]*$")]
Id = Annotated[str, StringConstraints(pattern=r"^[a-z0-9][a-z0-9-]*$")]
CodeToken = Annotated[str, StringConstraints(pattern=r"^[A-Z0-9.]*$")]
Expression = Annotated[str, StringConstraints(min_length=1, max_length=1000)]
Symbol = Literal["valve", "shut-off", "silencer", "relief"]
Since = Annotated[str | None, Field(description="The revision of the shipped catalog that added it.")]


class Spec(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False, defer_build=True)

    def _count(self, *keys: str) -> int:
        given, count = self.__dict__, 0
        for key in keys:  # a plain loop, since this runs for every source of every figure
            count += given[key] is not None
        return count


class SourceSpec(Spec):
    """A brochure's `table` or `section`, a `standard`, a `house` rule with its reason, or the source `of` a figure."""

    document: str | None = Field(None, description="Defaults to the family's maker and document.")
    table: str | None = None
    section: str | None = None
    standard: str | None = None
    house: str | None = None
    of: str | None = None

    @model_validator(mode="after")
    def _has_one_origin(self) -> Self:
        brochure = self._count("document", "table") > 0 or (self.section is not None and not self.standard)
        if brochure + self._count("standard", "house", "of") != 1:
            raise ValueError("a source is exactly one of: table or section, standard, house, of")
        return self


class PhraseSpec(Spec):
    when: Expression | None = None
    message: str


class FigureSpec(Spec):
    """A `value`, `values` looked up `by` options or `along` a duty figure, a `formula`, a `series` or `phrases`."""

    value: str | None = None
    by: list[Name] | None = None
    along: Name | None = None
    steps: bool | Literal["up-to"] = Field(
        False,
        description="With `along`: hold each value until the next point, or `up-to` its own and `above` the last.",
    )
    holds_below: bool | None = Field(
        None, description="With `along`: the first value is also a limit below it. By default, along a temperature."
    )
    values: dict[str, Any] | None = None
    formula: Expression | None = None
    series: list[float] | None = None
    phrases: list[PhraseSpec] | None = Field(None, description="Words for a message: the first whose `when` holds.")
    unit: str | None = Field(None, description="The unit of bare numbers, or `text`.")
    since: Since = None
    source: SourceSpec

    @model_validator(mode="after")
    def _has_one_form(self) -> Self:
        if self._count("value", "by", "along", "formula", "series", "phrases") != 1:
            raise ValueError("a figure has exactly one of: value, by, along, formula, series, phrases")
        if bool(self.values) != bool(self.by or self.along):
            raise ValueError("`values` goes with `by` or `along`")
        return self


class ValueSpec(Spec):
    label: str | None = None
    meaning: str | None = None
    phrase: str | None = Field(None, description="Its words in a description, in place of the option's phrase.")
    code: CodeToken | None = None
    rank: float | None = Field(None, description="Orders the values: DN for a size, PN for a rating.")
    inches: str | None = None
    second_regulator: bool | None = Field(None, description="It is another regulator of the family, in its own body.")


class OptionSpec(Spec):
    """What an option is in every family."""

    label: str
    phrase: str | None = Field(None, description="Its words in an order description, with {{ value }}.")
    part_of: Name | None = None
    joined_by: str | None = Field(None, description="Append the value to its parent's phrase with this.")
    headline: bool = Field(False, description="Always named in a description.")
    prefer_lowest: bool = Field(False, description="Selection takes the lowest rank that serves.")
    protective: bool = Field(False, description="Repairs keep it where they can, and flag its loss.")
    range_in: str | None = Field(None, description="Its values are ranges in this unit, typed in any other.")
    unit: str | None = Field(None, description="Its values are figures or ranges in this unit, or plain: `number`.")
    values: dict[str, ValueSpec] = {}


class OfferSpec(Spec):
    """The values of an option that one family offers."""

    values: list[str] = Field(min_length=1)
    default: str | None = None
    labels: dict[str, str] = {}
    codes: dict[str, CodeToken] = {}
    unit: str | None = Field(None, description="The unit of this family's values, where they do not say it themselves.")
    quantities: dict[str, str] = Field({}, description="The figure or range of a value whose name is none.")
    phrase: str | None = Field(None, description="The option's words in this family's descriptions.")
    phrases: dict[str, str] = {}
    meanings: dict[str, str] = {}
    ranks: dict[str, float] = {}
    misprints: dict[str, str] = Field({}, description="Names that the brochure prints for a value by mistake.")
    unusable: dict[str, str] = Field({}, description="Values known to fit no configuration, with the reason.")
    pictures: dict[str, str] = Field({}, description="By value, a PNG, JPEG or SVG file beside this one.")
    source: SourceSpec


class PhasesSpec(Spec):
    values: list[Literal["gas", "steam", "liquid"]] = Field(min_length=1)
    source: SourceSpec


class DeratingSpec(Spec):
    cut: float = Field(ge=0, lt=100, description="Per cent off the coefficient when the option is fitted.")
    source: SourceSpec


class ReferenceGasSpec(Spec):
    """The gas that a KG or a capacity table is for."""

    density: str = Field(description="Relative to air, or with kg/Nm³ or kg/Sm³.")
    temperature: str = Field(description="With its unit.")
    flow: str = Field(description="The maker's unit of flow, such as Nm³/h, Sm³/h or SCFH.")


class CapacityTableSpec(Spec):
    """For each build, a row for each inlet: a list along `outlets`, or a mapping by outlet. A blank is `-`."""

    by: list[Name] = []
    inlet_unit: str
    outlet_unit: str
    outlets: list[str] = Field([], description="The columns: set pressures, or ranges of them.")
    between_inlets: Literal["lower", "straight"] = Field(
        "lower", description="The lower figure of two rows, or a straight line where the maker allows one."
    )
    flows: dict[str, Any] = Field(min_length=1)


class SizingSpec(Spec):
    """The coefficient and its factors are each a number, a figure's name or a formula."""

    method: str = Field(description="en334, chart-law, kv, cg-c1, iec-cv, iec-kv, kg or table.")
    coefficient: Expression | None = None
    form_factor: Expression | None = Field(None, description="K1, for en334 and chart-law.")
    c1: Expression | None = Field(None, description="For cg-c1.")
    xt: Expression | None = Field(None, description="For iec-cv and iec-kv, on gas or steam.")
    fl: Expression | None = Field(None, description="For iec-cv and iec-kv, on a liquid.")
    reference: ReferenceGasSpec | None = None
    table: CapacityTableSpec | None = None
    flange_velocity: bool = False
    derating: dict[Name, DeratingSpec] = {}
    source: SourceSpec


class CodeSpec(Spec):
    prefix: Annotated[str, StringConstraints(pattern=r"^[A-Z0-9.]+$")]
    segments: list[str] | None = Field(
        None, description="Jinja, one per segment. An empty segment is left out. By default, one for each option."
    )


class PositionSpec(Spec):
    """A position of a part number that is looked up."""

    by: list[Name] = Field(min_length=1)
    tokens: dict[str, Any] = Field(min_length=1, description="By value, one level for each option. `*` is any other.")
    before: str | None = Field(None, description="Written ahead of a token that is not empty, in place of `separator`.")


class PartNumberSpec(Spec):
    """The maker's own scheme. An empty position is left out, with its separator."""

    positions: list[str | PositionSpec] = Field(min_length=1, description="Text, Jinja as in a code, or a look-up.")
    separator: str = ""
    tokens: dict[Name, dict[str, str]] = Field(
        {}, description="For the Jinja positions, where they are not our code's."
    )
    source: SourceSpec | None = None


class BlockSpec(Spec):
    """Facts for the spec sheet that share a source."""

    when: Expression | None = None
    rows: dict[str, str] = {}
    notes: list[str] = []
    by: Name | None = None
    columns: list[str] = []
    millimetres: dict[str, list[float]] = {}
    editorial: bool = Field(False, description="A remark on the brochure itself, for the full engineering record only.")
    source: SourceSpec

    @model_validator(mode="after")
    def _rows_fill_columns(self) -> Self:
        if self.millimetres and not self.by:
            raise ValueError("`millimetres` needs `by` and `columns`")
        for name, row in self.millimetres.items():
            if len(row) != len(self.columns):
                raise ValueError(f"row {name} has {len(row)} figures for {len(self.columns)} columns")
        return self


SheetSection = Literal["dimensions", "materials", "performance", "approvals", "springs", "spares", "installation"]


class FamilySpec(Spec):
    base: Id | None = Field(None, description="An entry of `bases` to start from.")
    like: Id | None = Field(None, description="The rules that name that family hold for this one too. Or `none`.")
    name: str
    kind: str = "Pressure regulator"
    maker: str | None = None
    document: str
    position: int = Field(1000, description="Its place in lists, and among equal candidates.")
    code: CodeSpec
    part_number: PartNumberSpec | None = None
    phases: PhasesSpec
    options: dict[Name, OfferSpec]
    figures: dict[Name, FigureSpec] = {}
    sizing: SizingSpec | None = None
    sheet: dict[SheetSection, dict[str, BlockSpec]] = {}
    picture: str | None = Field(None, description="A PNG, JPEG or SVG file beside this one, for the sheet.")
    known_gaps: str | None = Field(None, description="Why parts of the outlet range have no pilot or spring.")


class MessageSpec(Spec):
    message: str


class RuleSpec(Spec):
    """`when` it applies, it `require`s something, tables combinations, or bounds a `set_point`.

    With `when` alone, the rule speaks whenever that holds.
    """

    id: Id
    title: str | None = None
    severity: Severity = "error"
    serious: bool = Field(False, description="A warning at which a careful engineer would stop.")
    enabled: bool = True
    since: Since = None
    families: list[Id] | None = None
    having: list[Name] = Field([], description="Only families with all these options or figures.")
    lacking: list[Name] = []
    when: Expression | None = None
    require: Expression | None = None
    columns: list[Name] | None = None
    allow: list[list[str]] | None = None
    forbid: list[list[str]] | None = None
    set_point: Name | None = None
    within: Expression | None = None
    at_least: Expression | None = None
    at_most: Expression | None = None
    below: Expression | None = None
    over: Literal["cases", "envelope"] = Field(
        "cases", description="On a line with operating cases: put to each case, or once to their envelope."
    )
    worst_case: Expression | None = Field(
        None,
        description="The case in which this figure is highest is the worst. A warning or a note is put to it alone.",
    )
    fits: list[Name] = Field([], description="Devices that selection fits, in this order, until the warning is gone.")
    because: str | None = Field(None, description="Why selection fitted them, where the message would not say it well.")
    fields: list[Name] | None = Field(None, description="The fields a finding names, if not those of the rule.")
    always_name: list[Name] = []
    reports: list[Name] = []
    slots: dict[Name, Expression] = Field({}, description="What the message's slots stand for, so rules can share one.")
    message: str
    without: dict[Name, MessageSpec] = Field({}, description="The message for a family that lacks this option.")
    source: SourceSpec | Annotated[list[SourceSpec], Field(min_length=1)]

    @model_validator(mode="after")
    def _has_one_form(self) -> Self:
        forms = self._count("require", "allow", "forbid", "set_point")
        if forms > 1 or (forms == 0 and self.when is None):
            raise ValueError("a rule has one of require, allow, forbid and set_point, or `when` alone")
        if self._count("within", "at_least", "at_most", "below") != self._count("set_point"):
            raise ValueError("`set_point` goes with one of within, at_least, at_most and below")
        if self.set_point and self.severity != "error":
            raise ValueError("a `set_point` rule is always an error")
        if self.serious and self.severity != "warning":
            raise ValueError("only a warning can be `serious`")
        if self.fits and self.severity != "warning":
            raise ValueError("only a warning can say what selection `fits`")
        if self.severity == "error" and self.over == "envelope":
            raise ValueError("an error holds in every case, so it cannot be `over: envelope`")
        if self.worst_case and (self.over == "envelope" or self.set_point):
            raise ValueError("`worst_case` goes with neither `over: envelope` nor `set_point`")
        if self._count("allow", "forbid") != self._count("columns"):
            raise ValueError("`columns` goes with `allow` or `forbid`")
        if any(len(row) != len(self.columns or ()) for row in self.allow or self.forbid or ()):
            raise ValueError("each row needs one value for each of `columns`")
        return self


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
        if bool(self.unit or self._count("min", "max")) + self.yes_no + bool(self.values) > 1:
            raise ValueError("a field is one of: a figure (unit, min, max), yes_no, values")
        if self.units and (not self.unit or self.units.get(self.unit, 1) != 1):
            raise ValueError("`units` says what other units are worth in `unit`")
        if self.max is not None and self.min is not None and self.min > self.max:
            raise ValueError("`min` is above `max`")
        if self.asks_nothing not in (None, *((YES, NO) if self.yes_no else self.values)):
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
        kind = "bool" if self.yes_no else "word" if self.values else self.figure_kind
        return DutyField(kind, Text(self.label), units=tuple(self.known_units))


class RungSpec(Spec):
    set_point: Name
    name: str
    device: Name | None = None


class OwnSetPointSpec(Spec):
    """One more rung. A family gives its range as the figure DEVICE_range, or above the outlet as DEVICE_offset."""

    device: Name = Field(description="The option that fits it.")
    label: Annotated[str, StringConstraints(min_length=1)]
    name: str | None = Field(None, description="Its short name on the ladder. Defaults to the device's label.")
    headers: list[str] = []
    above: Name | None = Field(None, description="The rung that it comes next after. Defaults to the last below OPSO.")
    times: float | None = Field(None, gt=1, description="The multiple of the outlet that is proposed.")
    symbol: Symbol = "relief"


class ProposalSpec(Spec):
    up_to: float | None = None
    times: dict[Name, Annotated[float, Field(gt=0)]]


class ProposalLimitSpec(Spec):
    """What the proposal for one set point keeps to, where it can."""

    at_most: Expression | None = None
    below: Expression | None = None
    clear_of: dict[Name, Expression] = Field({}, description="The least distance, in per cent of that set point.")
    source: SourceSpec


class LadderSpec(Spec):
    id: Id
    title: str
    rungs: list[RungSpec]
    proposals: list[ProposalSpec] = Field(min_length=1)
    limits: dict[Name, ProposalLimitSpec] = {}
    source: SourceSpec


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
    spellings: list[str]


class SpecificationSpec(Spec):
    """The trade's words around an option's value: a material's grade, a flange standard, the kind of ends."""

    option: Name
    value: str | None = Field(None, description="The value that the words choose.")
    name: str | None = Field(None, description="A grade, as its maker prints it.")
    families: list[Id] = Field([], description="With `value`: those whose brochure gives this grade.")
    fits: list[str] = Field([], description="With no `value`: how the values start that the words go with.")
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

    @property
    def safety_code(self) -> str | None:
        """The first of the catalog's `safety_codes`."""
        return next(iter(self._safety_codes), None)

    @property
    def components(self) -> dict[str, ComponentSpec]:
        """The catalog's `components`: what a gas is taken to be made of."""
        return self._components


class StageSpec(Spec):
    """A device in the schematic. With no `option`, it is the regulator itself."""

    option: Name | None = None
    symbol: Symbol = "valve"
    controlled_by: list[Name] = []


class CatalogSpec(Spec):
    """All files of a catalog, merged. Each file gives `format` and any of the other keys."""

    revision: str
    options: dict[Name, OptionSpec]
    flow_order: list[StageSpec]
    media: dict[Id, MediumSpec]
    components: dict[Name, ComponentSpec] = {}
    other_fluids: dict[Id, OtherFluidSpec] = {}
    specifications: dict[Id, SpecificationSpec] = {}
    safety_codes: dict[Id, SafetyCodeSpec] = {}
    assumed: AssumedSpec
    figures: dict[Name, FigureSpec]
    figure_labels: dict[Name, str] = {}
    expected_figures: dict[Name, str] = Field({}, description="How each figure that shared rules read is written.")
    families: dict[Id, FamilySpec]
    ladder: LadderSpec
    rules: dict[Id, RuleSpec]
    fields: dict[Name, FieldSpec] = {}
    set_points: dict[Name, OwnSetPointSpec] = {}

    @cached_property
    def duty_fields(self) -> dict[str, DutyField]:
        """The fields that every catalog has, and then its own."""
        return DUTY_FIELDS | {name: field.as_duty_field() for name, field in self.fields.items()}

    @cached_property
    def own_units(self) -> dict[str, Unit]:
        """The units of its own fields, less those on whose worth two fields differ, unless it is the unit of one."""
        every = [pair for field in self.fields.values() for pair in field.known_units.items()]
        agreed = {symbol: unit for symbol, unit in every if all(u == unit for s, u in every if s == symbol)}
        return agreed | {field.unit: Unit(field.figure_kind) for field in self.fields.values() if field.unit}

    @model_validator(mode="after")
    def _share_with_assumed(self) -> Self:
        self.assumed._safety_codes[:] = self.safety_codes
        self.assumed.components.update(self.components)
        return self

    @cached_property
    def real_values(self) -> dict[str, list[str]]:
        """By option: what the families offer, and then what it lists itself."""
        found: dict[str, list[str]] = {name: [] for name in self.options}
        for family in self.families.values():
            for name in family.options.keys() & found.keys():
                found[name] += family.options[name].values
        return {name: list(dict.fromkeys([*found[name], *spec.values])) for name, spec in self.options.items()}
