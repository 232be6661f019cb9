"""What the shapes of all catalog and rule files share. Their descriptions become the editors' JSON Schema."""

from typing import Annotated, Any, Literal, Self

from pydantic import BaseModel, ConfigDict, Field, StringConstraints, model_validator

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
    customer_message: str | None = None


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
