"""What the shapes of all catalog and rule files share. Their descriptions become the editors' JSON Schema."""

from typing import Annotated, Any, Literal, Self

from pydantic import BaseModel, ConfigDict, Field, StringConstraints, model_validator

FORMAT = "1"
SKIPPED = "-"
Name = Annotated[str, StringConstraints(pattern=r"^[a-z][a-z0-9_]*$")]
Id = Annotated[str, StringConstraints(pattern=r"^[a-z0-9][a-z0-9-]*$")]
CodeToken = Annotated[str, StringConstraints(pattern=r"^[A-Z0-9.]*$")]
Expression = Annotated[str, StringConstraints(min_length=1, max_length=1000)]
Symbol = Literal["valve", "shut-off", "silencer", "relief"]
Since = Annotated[str | None, Field(description="The revision of the shipped catalog that added it.")]


class Spec(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False, defer_build=True)

    def _count(self, *keys: str) -> int:
        """Counts how many of these keys are given."""
        given = self.__dict__
        count = 0
        for key in keys:  # a plain loop, since this runs for every source of every figure
            if given[key] is not None:
                count += 1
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
        is_brochure = self._count("document", "table") > 0 or (self.section is not None and not self.standard)
        other_origins = self._count("standard", "house", "of")
        if other_origins != (0 if is_brochure else 1):
            raise ValueError("a source is exactly one of: table or section, standard, house, of")
        return self


class PhraseSpec(Spec):
    when: Expression | None = None
    message: str
    customer_message: str | None = None


class SpreadsheetSpec(Spec):
    """Where a table is, and what its keys are. A key is an option, or `inlet` or `outlet` in a capacity table."""

    file: str = Field(description="A CSV file or a workbook beside this file.")
    sheet: str | None = None
    cells: Annotated[str, StringConstraints(pattern=r"^[A-Z]{1,3}[1-9]\d{0,6}:[A-Z]{1,3}[1-9]\d{0,6}$")] | None = None
    down: list[str] = Field(min_length=1, description="What the columns on the left hold. `-` passes one over.")
    across: list[Name] = Field([], description="What the rows above the figures hold, from the top.")
    blocks: Name | None = Field(None, description="What the title above each block of rows names.")
    for_: dict[Name, str] = Field({}, alias="for", description="What holds for the whole sheet.")
    column: str | Annotated[list[str], Field(max_length=2)] = Field(
        [], description="A heading or a letter. Two are a range."
    )
    names: dict[Name, dict[str, str]] = Field({}, description="By key, what the sheet's own words mean.")
    decimal: Literal["point", "comma"] | None = None
    ignore_notes: bool = Field(False, description="Footnote marks and closing brackets change no figure.")

    @property
    def keys(self) -> list[str]:
        return [name for name in (*self.for_, self.blocks, *self.down, *self.across) if name and name != SKIPPED]

    @property
    def named_columns(self) -> list[str]:
        return [self.column] if isinstance(self.column, str) else self.column

    @model_validator(mode="after")
    def _has_a_key(self) -> Self:
        if set(self.down) == {SKIPPED} or (self.across and len(self.named_columns) > 1):
            raise ValueError("`down` names at least one key, and two of `column` do not go with `across`")
        return self


Spreadsheets = SpreadsheetSpec | list[SpreadsheetSpec]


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
    from_: Spreadsheets | None = Field(None, alias="from", description="In place of `by` and `values`.")
    formula: Expression | None = None
    series: list[float] | None = None
    phrases: list[PhraseSpec] | None = Field(None, description="Words for a message: the first whose `when` holds.")
    unit: str | None = Field(None, description="The unit of bare numbers, or `text`.")
    since: Since = None
    source: SourceSpec

    @model_validator(mode="after")
    def _has_one_form(self) -> Self:
        if self.from_ and not self._count("value", "along", "formula", "series", "phrases"):
            return self
        if self._count("value", "by", "along", "formula", "series", "phrases") != 1:
            raise ValueError("a figure has exactly one of: value, by, along, formula, series, phrases")
        if bool(self.values) != bool(self.by or self.along):
            raise ValueError("`values` goes with `by` or `along`")
        return self
