"""Repairs for an invalid line. They change hardware and protective set points, never the duty or approvals."""

from collections.abc import Mapping, Sequence

from configurator.advising.attempt import Attempt
from configurator.advising.repairing.corrections import MOST_REPAIRS, Correction, corrections
from configurator.advising.repairing.order import best_first, losing_least
from configurator.advising.repairing.safeguards import Safeguard, asked_by, not_offered
from configurator.advising.repairing.wording import repair_text
from configurator.knowledge.catalog import Catalog
from configurator.knowledge.facts import Facts
from configurator.knowledge.family import Family
from configurator.language.text import Text, listed
from configurator.model.fields import DutyValue, is_fitted
from configurator.model.finding import Finding, Source
from configurator.model.line import Line
from configurator.model.result import Repair
from configurator.ordering.withholding import issue
from configurator.solving.problem import is_screened_out

# Of more families than this, a repair looks only for the nearest few that can do the duty.
LARGE_CATALOG, NEAREST_FAMILIES = 12, 3
_ALL_FAMILIES = Source("house", Text("The rules of every family in the catalog"))


def repairs_for(
    catalog: Catalog, line: Line, attempts: Sequence[Attempt], keep: frozenset[str]
) -> tuple[tuple[Repair, ...], list[Finding]]:
    """The repairs, best first, and a note on other families where this one cannot do the duty."""
    facts, asked, notes = attempts[0].facts, asked_by(catalog, line), []
    found = [correction for attempt in attempts for correction in corrections(attempt, asked, keep, units=line.units)]
    if line.overruled:
        trusting = _trusting_the_columns(catalog, line, facts, asked, keep)
        if any(not correction.lost for correction in trusting):
            found = [c for c in found if all(c.options.get(e.name, e.value) == e.value for e in line.overruled)]
        found = trusting + found
    # Two statements of one mode cannot both be met, in this family or in any other.
    is_torn = len({safeguard.option for safeguard in asked}) < len(asked)
    if line.family and "family" not in keep and all(len(correction.lost) > is_torn for correction in found):
        others = _in_other_families(catalog, line, facts, asked, keep)
        able = [correction.after.family.name for correction in others if len(correction.lost) <= is_torn]
        is_cut = len(catalog.families) > LARGE_CATALOG and len(set(able)) >= NEAREST_FAMILIES
        notes.append(_other_families(attempts[0].family.name, able, bool(found), bool(others), is_cut))
        found += [other for other in others if not any(own.lost <= other.lost for own in found)]
    distinct: dict[object, Correction] = {}
    for correction in losing_least(found):
        family = line.family and correction.after.family.id
        distinct.setdefault(
            (family, *map(frozenset, (correction.options.items(), correction.set_points.items()))), correction
        )
    best = best_first(distinct.values(), line.family, MOST_REPAIRS)
    return tuple(_repair(catalog, line, asked, correction) for correction in best), notes


def _in_other_families(
    catalog: Catalog, line: Line, facts: Facts, asked: Sequence[Safeguard], keep: frozenset[str]
) -> list[Correction]:
    """The best of each, for each loss that it leaves a choice of."""
    found: list[Correction] = []
    lacking = {family: not_offered(family, asked) for family in catalog.families.values() if family.id != line.family}
    is_large, named = len(catalog.families) > LARGE_CATALOG, line.choices.items()

    def remoteness(family: Family) -> tuple[int, int]:
        strange = sum(name not in family.options or not family.options[name].matching(value) for name, value in named)
        return len(lacking[family]), strange if is_large else 0

    for family in sorted(lacking, key=remoteness):
        if is_large and len({each.after.family for each in found if each.lost <= lacking[family]}) >= NEAREST_FAMILIES:
            break
        if any(correction.lost < lacking[family] for correction in found) or is_screened_out(family, facts):
            continue
        own = losing_least(
            corrections(
                Attempt(family, _carried(catalog, line, family), facts),
                asked,
                keep,
                spare_set_points=True,
                units=line.units,
            )
        )
        for lost in dict.fromkeys(correction.lost for correction in own):
            alike = [correction for correction in own if correction.lost == lost]
            fewest = min(len(correction.set_points) for correction in alike)
            found += best_first((c for c in alike if len(c.set_points) == fewest), line.family, 1)
    return found


def _carried(catalog: Catalog, line: Line, family: Family) -> dict[str, str]:
    """The line's choices for another family, whose 2-5 spring may be in another unit."""
    choices, own = dict(line.choices), catalog.families[line.family or ""].options
    for name, value in line.choices.items():
        if name in own and name in family.options and (amount := own[name].amounts.get(value)):
            other = family.options[name]
            if value in other.amounts and value not in other.measuring(str(amount)):
                choices[name] = str(amount)
    return choices


def _other_families(name: str, able: Sequence[str], own_can: bool, others_can: bool, is_cut: bool) -> Finding:
    """`able` keep all the protection. The flags say who can do the duty at all."""
    if not able and (own_can or others_can):
        text = Text("No family in the catalog can do this duty with the protection that is asked for.")
    elif not able:
        text = Text("No family in the catalog can do this duty as it is asked.")
    elif is_cut:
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
    """Where a column disagrees with the code, the column may be the one that is right."""
    values = {entry.name: entry.value for entry in line.overruled}
    family = catalog.families.get(values.pop("family", line.family or ""))
    if family is None:
        return []
    devices = {safeguard.option for safeguard in asked if not safeguard.is_mode}
    values = {name: value for name, value in values.items() if is_fitted(value) or name not in devices}
    if not values and family.id == line.family:
        return []
    found = corrections(Attempt(family, {**line.choices, **values}, facts), asked, keep.union(values), True, line.units)
    best = best_first(losing_least(found), line.family, 1)
    return [correction._replace(options={**values, **correction.options}, distance=0) for correction in best]


def _repair(catalog: Catalog, line: Line, asked: Sequence[Safeguard], correction: Correction) -> Repair:
    changes: dict[str, DutyValue | None] = {**correction.options, **correction.set_points}
    if line.family and correction.after.family.id != line.family:
        changes = {"family": correction.after.family.id, **changes}
    losers = [e for e in line.overruled if changes.get(e.name) != e.value and e.field not in changes]
    dropped = dict.fromkeys(entry.field for entry in losers)
    text = repair_text(catalog, line, asked, correction, changes, losers)
    return Repair(changes | dropped | _restated(line, correction, changes), text, bool(correction.lost))


def _restated(
    line: Line, correction: Correction, changes: Mapping[str, DutyValue | None]
) -> dict[str, DutyValue | None]:
    """A code, a description or a cell that states several options must change with them."""
    if not line.shorthands or not (correction.options or "family" in changes):
        return {}
    family, choices = correction.after.family, correction.after.choices
    restated: dict[str, DutyValue | None] = {name: None for name in line.shorthands if name not in changes}
    if "description" in restated and line.quantity != 1:
        restated["quantity"] = str(line.quantity)  # it may have been said there
    if "code" in line.shorthands:
        remaining = correction.after.remaining.copy()
        remaining.take_defaults()
        if remaining.count() == 1:
            options = {name: values[0] for name, values in remaining.possible().items()}
            issued = issue(family, options)
            if code := issued.part_number or issued.code:
                return restated | {"code": code}
    whole = {"family": family.id, **choices} if line.family else choices
    return restated | {name: value for name, value in whole.items() if name not in changes}
