"""The shape of a family in a catalog file."""

from typing import Annotated, Any, Literal, Self

from pydantic import Field, StringConstraints, model_validator

from configurator.knowledge.schemas.common import (
    CodeToken,
    Expression,
    FigureSpec,
    Id,
    Name,
    SourceSpec,
    Spec,
    Spreadsheets,
)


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
    pressure: Literal["bara", "psia"] | None = Field(None, description="In the formula of `kg`. By default, bara.")


class CapacityTableSpec(Spec):
    """For each build, a row for each inlet: a list along `outlets`, or a mapping by outlet. `-` is not allowed."""

    by: list[Name] = []
    inlet_unit: str
    outlet_unit: str
    outlets: list[str] = Field([], description="The columns: set pressures, or ranges of them.")
    between_inlets: Literal["lower", "straight"] = Field(
        "lower", description="The lower figure of two rows, or a straight line where the maker allows one."
    )
    flows: dict[str, Any] = {}
    from_: Spreadsheets | None = Field(None, alias="from", description="In place of `by`, `outlets` and `flows`.")
    as_printed: str | None = Field(None, description="Why figures that look like slips are right.")

    @model_validator(mode="after")
    def _has_flows(self) -> Self:
        if not (self.flows or self.from_):
            raise ValueError("a table has `flows`, or is `from` a spreadsheet")
        return self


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
        None,
        description="Jinja, one per segment. An empty segment is left out. By default, one for each option.",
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
    by_others: bool = Field(False, description="Its notes say what others must supply, and stand on the cover.")
    meets: dict[str, list[str]] = Field(
        {}, description="The subjects that its first entry answers, with the grades met."
    )
    misses: list[str] = Field([], description="The subjects of which its first entry says that they are not met.")
    source: SourceSpec

    @model_validator(mode="after")
    def _rows_fill_columns(self) -> Self:
        if self.millimetres and not self.by:
            raise ValueError("`millimetres` needs `by` and `columns`")
        for name, row in self.millimetres.items():
            if len(row) != len(self.columns):
                raise ValueError(f"row {name} has {len(row)} figures for {len(self.columns)} columns")
        return self


class LooseItemSpec(Spec):
    """What can be quoted beside a regulator, and is no part of its code: a spares kit, a sensing line."""

    label: str
    needed_on: list[Literal["gas", "steam", "liquid"]] = Field(
        [], description="It is offered for these alone, and there it is by others unless it is quoted."
    )
    source: SourceSpec


class ItemSpec(Spec):
    """One of the things that a line is ordered as."""

    label: str
    when: Expression | None = None
    quantity: int = Field(1, ge=1, le=1000)
    part_number: str | None = Field(None, description="Text, with {{ figures }}. By default, the line's own.")
    source: SourceSpec


class ProtectionSpec(Spec):
    """A device that counts as one safety device, such as an internal relief valve."""

    device: Name = Field(description="The option that fits it.")
    up_to: Expression = Field(description="The highest upstream MOP at which it counts: a pressure or a figure.")
    builds_up_to: Expression | None = Field(None, description="The outlet pressure that it then allows.")
    when: Expression = Field("not under_en_12186", description="Where it counts.")
    source: SourceSpec


class ExampleSpec(Spec):
    """A case that the maker has worked out."""

    line: dict[str, str] | str = Field(description="Fields, a code or a description.")
    verdict: Literal["valid", "ready", "invalid", "incomplete", "unreadable"] = "valid"
    capacity: str | None = Field(None, description="With its unit.")
    within: float = Field(1, ge=0, description="By how many per cent the capacity may differ.")
    source: SourceSpec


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
    protection: ProtectionSpec | None = None
    items: dict[Name, ItemSpec] = {}
    examples: list[ExampleSpec] = []
    loose_items: dict[Name, LooseItemSpec] = {}
    sheet: dict[SheetSection, dict[str, BlockSpec]] = {}
    picture: str | None = Field(None, description="A PNG, JPEG or SVG file beside this one, for the sheet.")
    known_gaps: str | None = Field(None, description="Why parts of the outlet range have no pilot or spring.")
