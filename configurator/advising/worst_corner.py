"""Cases headed minimum and maximum may really be each quantity's own ends.

The regulator must then pass the highest flow at the lowest inlet: the corner of the envelope.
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
    """What remains and also does the corner. Where nothing does, all that remains."""
    corner = _corner(attempt)
    return (corner and attempt.remaining & corner.remaining) or attempt.remaining


def corner_queries(attempt: Attempt, options: Configuration) -> list[Finding]:
    corner = _corner(attempt)
    if corner is None or (corner := corner.choosing({**attempt.choices, **options})).possible:
        return []
    facts = corner.facts
    text = Text(
        "The minimum and maximum are read as operating cases. Confirm that {{ flow }} is never needed at an inlet "
        "of {{ inlet }}, since this regulator cannot do that.",
        flow=Quantity(facts["flow_max"], FLOW_KIND[facts["phase"]]),
        inlet=Quantity(facts["inlet_min"], "pressure"),
    )
    return [query(CORNER_QUERY, sentences(text, next(corner.faults()).text), ("inlet_min", "flow_max"))]
