"""The shape of a whole catalog, and of the options that its families share."""

from functools import cached_property
from typing import Self

from pydantic import Field, model_validator

from configurator.knowledge.schemas.common import CodeToken, FigureSpec, Id, Name, Spec, Symbol
from configurator.knowledge.schemas.duty import (
    AssumedSpec,
    ComponentSpec,
    FieldSpec,
    MediumSpec,
    OtherFluidSpec,
    SafetyCodeSpec,
)
from configurator.knowledge.schemas.family import FamilySpec
from configurator.knowledge.schemas.rules import LadderSpec, OwnSetPointSpec, RuleSpec
from configurator.model.fields import DUTY_FIELDS, DutyField
from configurator.units import Unit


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


class SpecificationSpec(Spec):
    """The trade's words around an option's value: a material's grade, a flange standard, the kind of ends."""

    option: Name
    value: str | None = Field(None, description="The value that the words choose.")
    name: str | None = Field(None, description="A grade, as its maker prints it.")
    families: list[Id] = Field([], description="With `value`: those whose brochure gives this grade.")
    fits: list[str] = Field([], description="With no `value`: how the values start that the words go with.")
    spellings: list[str]


class StageSpec(Spec):
    """A device in the schematic. With no `option`, it is the regulator itself."""

    option: Name | None = None
    symbol: Symbol = "valve"
    controlled_by: list[Name] = []


class ComparisonSpec(Spec):
    """How the Catalog page compares the families. Of each list, a family takes the first entry that suits it."""

    inlet: list[Name] = []  # figures
    outlet: list[Name] = []
    duties: list[dict[Name, str]] = []


class CatalogSpec(Spec):
    """All files of a catalog, merged. Each file gives `format` and any of the other keys."""

    revision: str
    options: dict[Name, OptionSpec]
    flow_order: list[StageSpec]
    comparison: ComparisonSpec = ComparisonSpec()
    example_duty: dict[Name, str] = Field({}, description="What the Select page tries as its example.")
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
        """The units of its own fields. One on whose worth two fields differ is left out, unless it is one's `unit`."""
        meanings: dict[str, set[Unit]] = {}
        for field in self.fields.values():
            for symbol, unit in field.known_units.items():
                meanings.setdefault(symbol, set()).add(unit)
        agreed = {symbol: units.pop() for symbol, units in meanings.items() if len(units) == 1}
        return agreed | {field.unit: Unit(field.figure_kind) for field in self.fields.values() if field.unit}

    @model_validator(mode="after")
    def _share_with_assumed(self) -> Self:
        self.assumed._safety_codes[:] = self.safety_codes
        self.assumed.components.update(self.components)
        return self

    @cached_property
    def real_values(self) -> dict[str, list[str]]:
        """By option: what the families offer, and then what it lists itself."""
        offered: dict[str, list[str]] = {name: [] for name in self.options}
        for family in self.families.values():
            for name in family.options.keys() & offered.keys():
                offered[name] += family.options[name].values
        return {name: list(dict.fromkeys([*offered[name], *spec.values])) for name, spec in self.options.items()}

    @property
    def has_spreadsheets(self) -> bool:
        families = self.families.values()
        figures = [*self.figures.values(), *(figure for family in families for figure in family.figures.values())]
        tables = [family.sizing.table for family in families if family.sizing and family.sizing.table]
        is_in_a_rule = any(rule.allow_from or rule.forbid_from for rule in self.rules.values())
        return is_in_a_rule or any(figure.from_ for figure in figures) or any(table.from_ for table in tables)
