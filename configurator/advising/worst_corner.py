"""Checks the highest flow at the lowest inlet, which is the worst corner of a line's operating cases.

Columns headed minimum and maximum are read as two cases, say 100 Sm³/h at 20 bar and 900 Sm³/h at 60 bar. But the
customer may have meant the two ends of each quantity, and then needs 900 Sm³/h at 20 bar too.
"""

from configurator.advising.attempt import Attempt
from configurator.language.text import Quantity, Text, sentences
from configurator.model.fields import Configuration
from configurator.model.finding import Finding, query
from configurator.solving.cases import Envelope
from configurator.solving.problem import Remaining
from configurator.units import FLOW_KIND

CORNER_QUERY = "cases-or-ends"


def _corner(attempt: Attempt) -> Attempt | None:
    """Returns the attempt with the corner as its duty, or None if the line's cases leave no such doubt."""
    facts = attempt.facts
    if not (isinstance(facts, Envelope) and facts.line.cases_may_be_ends and {"inlet_min", "flow_max"} <= facts.given):
        return None
    inlet = facts["inlet_min"]
    # An outlet that is not below the lowest inlet can only belong to another case.
    outlets = [case["outlet"] for case in facts.cases if "outlet" in case and case["outlet"] < inlet]
    if not outlets:
        return None
    duty = {**facts.duty, "inlet_max": inlet, "outlet": max(outlets)}
    return Attempt(attempt.family, attempt.choices, attempt.family.facts(duty))


def covering_worst_corner(attempt: Attempt) -> Remaining:
    """Returns the possible configurations that can also do the corner, or all of them if none can."""
    corner = _corner(attempt)
    if corner is None:
        return attempt.remaining
    covering = attempt.remaining & corner.remaining
    return covering or attempt.remaining


def corner_queries(attempt: Attempt, options: Configuration) -> list[Finding]:
    """Asks the customer about the corner if this configuration cannot do it."""
    corner = _corner(attempt)
    if corner is None:
        return []
    corner = corner.choosing({**attempt.choices, **options})
    if corner.possible:
        return []
    facts = corner.facts
    text = Text(
        "The minimum and maximum are read as operating cases. Confirm that {{ flow }} is never needed at an inlet "
        "of {{ inlet }}, since this regulator cannot do that.",
        flow=Quantity(facts["flow_max"], FLOW_KIND[facts["phase"]]),
        inlet=Quantity(facts["inlet_min"], "pressure"),
    )
    return [query(CORNER_QUERY, sentences(text, next(corner.faults()).text), ("inlet_min", "flow_max"))]
