"""The shape of rules and of the set point ladder in a catalog file."""

from typing import Annotated, Literal, Self

from pydantic import Field, StringConstraints, model_validator

from configurator.knowledge.schemas.common import Expression, Id, Name, Since, SourceSpec, Spec, Spreadsheets, Symbol
from configurator.model.finding import Severity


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
    allow_from: Spreadsheets | None = Field(None, description="In place of `columns` and `allow`.")
    forbid_from: Spreadsheets | None = None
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
    weighs_as: float = Field(0, ge=0, description="Selection weighs it like a limit that is passed by this per cent.")
    ranks_as_ordinary: bool = Field(False, description="Though serious, selection weighs it as an ordinary warning.")
    never_offered: bool = Field(False, description="Selection lists a build with this warning, but never takes it.")
    because: str | None = Field(None, description="Why selection fitted them, where the message would not say it well.")
    screens: bool = Field(False, description="It is tried first, to pass over a family that cannot do a duty.")
    fields: list[Name] | None = Field(None, description="The fields a finding names, if not those of the rule.")
    always_name: list[Name] = []
    reports: list[Name] = []
    slots: dict[Name, Expression] = Field({}, description="What the message's slots stand for, so rules can share one.")
    message: str
    customer_message: str | None = Field(None, description="What the customer reads in place of the message.")
    audience: Literal["both", "seller"] = Field(
        "both", description="`seller` keeps it out of the offer. An error or a serious warning always reaches that."
    )
    without: dict[Name, MessageSpec] = Field({}, description="The message for a family that lacks this option.")
    source: SourceSpec | Annotated[list[SourceSpec], Field(min_length=1)]

    @model_validator(mode="after")
    def _has_one_form(self) -> Self:
        tables = min(1, self._count("allow", "allow_from")) + min(1, self._count("forbid", "forbid_from"))
        forms = self._count("require", "set_point") + tables
        if forms > 1 or (forms == 0 and self.when is None):
            raise ValueError("a rule has one of require, allow, forbid and set_point, or `when` alone")
        if self._count("within", "at_least", "at_most", "below") != self._count("set_point"):
            raise ValueError("`set_point` goes with one of within, at_least, at_most and below")
        return self

    @model_validator(mode="after")
    def _suits_its_severity(self) -> Self:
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
        return self

    @model_validator(mode="after")
    def _rows_fill_columns(self) -> Self:
        if self._count("allow", "forbid") != self._count("columns"):
            raise ValueError("`columns` goes with `allow` or `forbid`")
        if any(len(row) != len(self.columns or ()) for row in self.allow or self.forbid or ()):
            raise ValueError("each row needs one value for each of `columns`")
        return self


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
    room: float = Field(0, ge=0, lt=100, description="It stays this many per cent below them, where there is room.")
    clear_of: dict[Name, Expression] = Field({}, description="The least distance, in per cent of that set point.")
    source: SourceSpec


class LadderSpec(Spec):
    id: Id
    title: str
    rungs: list[RungSpec]
    proposals: list[ProposalSpec] = Field(min_length=1)
    limits: dict[Name, ProposalLimitSpec] = {}
    source: SourceSpec
