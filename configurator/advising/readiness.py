"""What keeps a valid line from being ready."""

from configurator.language.text import Text, listed
from configurator.model.fields import DUTY_FIELDS
from configurator.model.result import Result

_LIMITS_NEED = ("inlet_min", "inlet_max", "outlet", "flow_max")


def open_points(result: Result) -> int:
    """Its serious findings, and one more if a valid line's capacity or pressure rating was not checked."""
    return sum(finding.serious for finding in result.findings) + (what_to_give(result) is not None)


def what_to_give(result: Result) -> Text | None:
    """For a valid line whose capacity or pressure rating was not checked: which, and what would settle it."""
    if result.verdict != "valid" or result.limits_checked:
        return None
    if result.sizing:
        head = Text("The pressure rating was not checked.")
    elif "inlet_max" in result.duty:
        head = Text("The capacity was not checked.")
    else:
        head = Text("The capacity and the pressure rating were not checked.")
    needs = {name for name in _LIMITS_NEED if name not in result.duty}
    needs.update(name for entry in result.unchecked if entry.rule == "capacity" for name in entry.needs)
    if not needs:
        return Text("{{ what }} A figure or a fluid property is not known.", what=head)
    names = listed((field.label for name, field in DUTY_FIELDS.items() if name in needs), "; ")
    return Text("{{ what }} Please give: {{ names }}.", what=head, names=names)
