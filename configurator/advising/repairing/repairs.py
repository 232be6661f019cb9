"""Repairs for an invalid line. They change hardware and protective set points, never the duty or approvals.

The corrections of the line's own family are gathered, and those of other families if these all lose protection. The
ones that lose least are then ranked and worded.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import groupby

from configurator.advising.attempt import Attempt
from configurator.advising.repairing.corrections import MOST_REPAIRS, Correction, corrections
from configurator.advising.repairing.safeguards import Safeguard, asked_by, gravity, not_offered
from configurator.advising.repairing.wording import repair_text
from configurator.advising.warning_weights import excess_of
from configurator.knowledge.catalog import Catalog
from configurator.knowledge.facts import Facts
from configurator.knowledge.family import Family
from configurator.knowledge.rules import Check
from configurator.language.text import Text, listed
from configurator.model.fields import DutyValue, is_fitted
from configurator.model.finding import Finding, Source
from configurator.model.line import Line
from configurator.model.result import Repair
from configurator.ordering.withholding import issue
from configurator.solving.cases import Envelope
from configurator.solving.constraints import may_apply
from configurator.solving.problem import is_screened_out

# In a catalog of more than LARGE_CATALOG families, the search stops at the NEAREST_FAMILIES that can do the duty.
LARGE_CATALOG = 12
NEAREST_FAMILIES = 3
_ALL_FAMILIES = Source("house", Text("The rules of every family in the catalog"))


def repairs_for(
    catalog: Catalog, line: Line, attempts: Sequence[Attempt], keep: frozenset[str]
) -> tuple[tuple[Repair, ...], list[Finding]]:
    """Returns the repairs, best first, and a note on other families if the line's own cannot do the duty."""
    facts = attempts[0].facts
    asked = asked_by(catalog, line)
    found = [correction for attempt in attempts for correction in corrections(attempt, asked, keep, units=line.units)]
    if line.overruled:
        trusting = _trusting_the_columns(catalog, line, facts, asked, keep)
        if any(not correction.lost for correction in trusting):
            found = [correction for correction in found if not _sets_a_third_value(correction, line)]
        found = trusting + found
    notes = []
    if line.family and "family" not in keep and not any(_keeps_protection(correction, asked) for correction in found):
        others = _in_other_families(catalog, line, facts, asked, keep)
        notes.append(_other_families_note(catalog, attempts[0].family, asked, others, own_can=bool(found)))
        found += [other for other in others if not any(own.lost <= other.lost for own in found)]
    best = _best_first(_distinct(line, _losing_least(found)), line.family, MOST_REPAIRS)
    return tuple(_repair(catalog, line, asked, correction) for correction in best), notes


def _sets_a_third_value(correction: Correction, line: Line) -> bool:
    """Says whether it changes an option on which the code and a column disagree, and not to the column's value."""
    return any(correction.options.get(entry.name, entry.value) != entry.value for entry in line.overruled)


def _keeps_protection(correction: Correction, asked: Sequence[Safeguard]) -> bool:
    # A line that states one mode in two ways must lose one of them, in this family or in any other.
    is_contradictory = len({safeguard.option for safeguard in asked}) < len(asked)
    return len(correction.lost) <= (1 if is_contradictory else 0)


def _distinct(line: Line, found: Iterable[Correction]) -> Iterable[Correction]:
    """Keeps the first of those with the same changes. The family is a change only if the line names one."""
    distinct: dict[object, Correction] = {}
    for correction in found:
        family = correction.after.family.id if line.family else None
        key = (family, frozenset(correction.options.items()), frozenset(correction.set_points.items()))
        distinct.setdefault(key, correction)
    return distinct.values()


def _in_other_families(
    catalog: Catalog, line: Line, facts: Facts, asked: Sequence[Safeguard], keep: frozenset[str]
) -> list[Correction]:
    """Returns the best corrections of each other family, starting with those that lack the least protection."""
    is_large = len(catalog.families) > LARGE_CATALOG
    lacking = {family: not_offered(family, asked) for family in catalog.families.values() if family.id != line.family}

    def remoteness(family: Family) -> tuple[int, int]:
        return len(lacking[family]), _unoffered_choices(family, line) if is_large else 0

    found: list[Correction] = []
    for family in sorted(lacking, key=remoteness):
        as_good = [correction for correction in found if correction.lost <= lacking[family]]
        if is_large and len({correction.after.family for correction in as_good}) >= NEAREST_FAMILIES:
            break
        is_outdone = any(correction.lost < lacking[family] for correction in as_good)
        if is_outdone or is_screened_out(family, facts):
            continue
        attempt = Attempt(family, _choices_for(catalog, line, family), facts)
        in_family = corrections(attempt, asked, keep, spare_set_points=True, units=line.units)
        found += _best_for_each_loss(_losing_least(in_family), line)
    return found


def _unoffered_choices(family: Family, line: Line) -> int:
    options = family.options
    return sum(name not in options or not options[name].matching(value) for name, value in line.choices.items())


def _best_for_each_loss(found: Sequence[Correction], line: Line) -> Iterator[Correction]:
    """Yields one for each set of lost safeguards, since which of them to give up is for the user to choose."""
    for lost in dict.fromkeys(correction.lost for correction in found):
        alike = [correction for correction in found if correction.lost == lost]
        fewest = min(len(correction.set_points) for correction in alike)
        yield from _best_first((c for c in alike if len(c.set_points) == fewest), line.family, most=1)


def _choices_for(catalog: Catalog, line: Line, family: Family) -> dict[str, str]:
    """Carries the line's choices over to another family.

    Two families may both have a spring `2-5`, one in bar and one in psi. The choice is then restated with its unit.
    """
    choices = dict(line.choices)
    own_options = catalog.families[line.family or ""].options
    for name, value in line.choices.items():
        if name not in own_options or name not in family.options:
            continue
        amount, other = own_options[name].amounts.get(value), family.options[name]
        if amount and value in other.amounts and value not in other.measuring(str(amount)):
            choices[name] = str(amount)
    return choices


def _other_families_note(
    catalog: Catalog, own: Family, asked: Sequence[Safeguard], others: Sequence[Correction], own_can: bool
) -> Finding:
    """Names the families that can do the duty with all its protection. With `own_can`, the line's can with less."""
    name = own.name
    able = [correction.after.family.name for correction in others if _keeps_protection(correction, asked)]
    if not able and (own_can or others):
        text = Text("No family in the catalog can do this duty with the protection that is asked for.")
    elif not able:
        text = Text("No family in the catalog can do this duty as it is asked.")
    elif len(catalog.families) > LARGE_CATALOG and len(set(able)) >= NEAREST_FAMILIES:
        text = Text("These are the nearest of the families that can do this duty: {{ others }}.", others=listed(able))
    elif own_can:
        text = Text(
            "The {{ family }} cannot do this duty with the protection that is asked for. These can: {{ others }}.",
            family=name,
            others=listed(able),
        )
    else:
        text = Text("The {{ family }} cannot do this duty. These can: {{ others }}.", family=name, others=listed(able))
    return Finding("other-families", "note", ("family",), text, (_ALL_FAMILIES,))


def _trusting_the_columns(
    catalog: Catalog, line: Line, facts: Facts, asked: Sequence[Safeguard], keep: frozenset[str]
) -> list[Correction]:
    """Returns the best correction, if there is one, that takes the columns' values where they contradict the code."""
    values = {entry.name: entry.value for entry in line.overruled}
    family = catalog.families.get(values.pop("family", line.family or ""))
    if family is None:
        return []
    # A column is not trusted to take a safety device away.
    devices = {safeguard.option for safeguard in asked if not safeguard.is_mode}
    values = {name: value for name, value in values.items() if is_fitted(value) or name not in devices}
    if not values and family.id == line.family:
        return []
    attempt = Attempt(family, {**line.choices, **values}, facts)
    found = corrections(attempt, asked, keep.union(values), spare_set_points=True, units=line.units)
    best = _best_first(_losing_least(found), line.family, most=1)
    return [correction._replace(options={**values, **correction.options}, distance=0) for correction in best]


def _losing_least(found: Sequence[Correction]) -> list[Correction]:
    """Keeps the corrections that lose the fewest devices and modes, unless another loses only a part of the same."""
    losses = {correction.lost for correction in found}
    least = min(map(gravity, losses), default=0)
    return [c for c in found if gravity(c.lost) == least and not any(lost < c.lost for lost in losses)]


def _best_first(found: Iterable[Correction], own_family: str | None, most: int) -> list[Correction]:
    """Returns the `most` best: by fewest changes, fewest moved set points, fewest serious findings, then nearest."""

    def extent(correction: Correction) -> tuple[int, int]:
        changes = correction.size
        if own_family not in (None, correction.after.family.id):
            changes += 1
        return changes, len(correction.set_points)

    by_extent = sorted(found, key=lambda correction: (extent(correction), correction.distance))
    ranked: list[Correction] = []
    for _, equals in groupby(by_extent, extent):
        if len(ranked) >= most:
            break  # serious findings are slow to count
        ranked += _least_serious_first(list(equals))
    return ranked[:most]


def _least_serious_first(equals: list[Correction]) -> list[Correction]:
    if len(equals) == 1:
        return equals
    families = {correction.after.family for correction in equals}
    changed = {name for correction in equals for name in (*correction.options, *correction.set_points)}

    def may_differ(check: Check) -> bool:
        """Within one family, a rule that reads none of the changed fields says the same of every correction."""
        return len(families) > 1 or not changed.isdisjoint((*check.scope, *check.duty_names))

    checks = {
        family: [check for check in family.remarks if check.spec.serious and may_differ(check)] for family in families
    }
    return sorted(equals, key=lambda correction: _serious_findings(correction, checks[correction.after.family]))


def _serious_findings(correction: Correction, checks: Sequence[Check]) -> int:
    """Counts the rules that stay broken after the correction, however its open options are chosen."""
    facts = correction.after.facts
    checks = [check for check in checks if isinstance(facts, Envelope) or may_apply(check, facts)]
    if not checks:
        return 0
    remaining = correction.after.remaining.copy()
    remaining.take_defaults()

    def is_always_broken(check: Check) -> bool:
        return all(excess_of(check, options, facts) is not None for options, _ in remaining.builds(check))

    return sum(map(is_always_broken, checks))


def _repair(catalog: Catalog, line: Line, asked: Sequence[Safeguard], correction: Correction) -> Repair:
    changes: dict[str, DutyValue | None] = {**correction.options, **correction.set_points}
    if line.family and correction.after.family.id != line.family:
        changes = {"family": correction.after.family.id, **changes}
    # A column that contradicts the code, and that the correction does not follow, must be cleared.
    cleared = [e for e in line.overruled if changes.get(e.name) != e.value and e.field not in changes]
    dropped = dict.fromkeys(entry.field for entry in cleared)
    text = repair_text(catalog, line, asked, correction, changes, cleared)
    return Repair(changes | dropped | _restated(line, correction, changes), text, bool(correction.lost))


def _restated(
    line: Line, correction: Correction, changes: Mapping[str, DutyValue | None]
) -> dict[str, DutyValue | None]:
    """Replaces the line's code, description or other cell of several options, which the changes would contradict.

    A new code takes the place of a code where there is one. Otherwise each option is stated in its own field.
    """
    if not line.shorthands or not (correction.options or "family" in changes):
        return {}
    after = correction.after
    restated: dict[str, DutyValue | None] = {name: None for name in line.shorthands if name not in changes}
    if "description" in restated and line.quantity != 1:
        restated["quantity"] = str(line.quantity)  # it may have been said in the description
    code = _code_of(after) if "code" in line.shorthands else None
    if code:
        return restated | {"code": code}
    fields = {"family": after.family.id, **after.choices} if line.family else after.choices
    return restated | {name: value for name, value in fields.items() if name not in changes}


def _code_of(attempt: Attempt) -> str | None:
    """Returns the part number or the order code, if the defaults leave a single configuration."""
    remaining = attempt.remaining.copy()
    remaining.take_defaults()
    if remaining.count() != 1:
        return None
    issued = issue(attempt.family, {name: values[0] for name, values in remaining.possible().items()})
    return issued.part_number or issued.code
