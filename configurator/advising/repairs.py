"""Repairs for an invalid line. They change hardware and protective set points, never the duty or approvals."""

from collections.abc import Mapping, Sequence

from configurator.advising.attempt import Attempt
from configurator.advising.corrections import MOST_REPAIRS, Correction, applied, corrections
from configurator.knowledge.catalog import Catalog
from configurator.language.text import Quantity, Text, listed, sentences
from configurator.model.fields import NONE, DutyValue, is_fitted
from configurator.model.finding import Finding, Source
from configurator.model.line import Line
from configurator.model.result import Repair
from configurator.ordering.layout import layout_of
from configurator.solving.cases import facts_of

_ALL_FAMILIES = Source("house", Text("The rules of every family in the catalog"))


def repairs_for(
    catalog: Catalog, line: Line, attempts: Sequence[Attempt], keep: frozenset[str]
) -> tuple[tuple[Repair, ...], list[Finding]]:
    """The repairs, best first, and a note on other families where this one cannot do the duty."""
    facts, notes = attempts[0].facts, []
    found = sorted((c for attempt in attempts for c in corrections(attempt, keep)), key=Correction.order)
    if line.family and "family" not in keep and all(correction.lost for correction in found):
        others = [Attempt(f, line.choices, facts) for f in catalog.families.values() if f.id != line.family]
        able = [c for other in others for c in corrections(other, keep, most=1) if not (c.lost and found)]
        able = [c for c in able if not c.lost] or able
        notes.append(_other_families(attempts[0].family.name, [c.family.name for c in able if not c.lost]))
        kept = sorted(able, key=Correction.order)[: MOST_REPAIRS - bool(found)]
        found = kept + found
    repairs = [_repair(catalog, line, correction) for correction in found]
    if line.overruled:
        repairs = sorted(repairs + _trusting_the_other_side(catalog, line), key=lambda r: r.removes_protection)
    distinct = {frozenset(repair.changes.items()): repair for repair in repairs}
    return tuple(distinct.values())[:MOST_REPAIRS], notes


def _other_families(name: str, able: Sequence[str]) -> Finding:
    if able:
        text = Text("The {{ family }} cannot do this duty. These can: {{ others }}.", family=name, others=listed(able))
    else:
        text = Text("No family in the catalog can do this duty as it is asked.")
    return Finding("other-families", "note", ("family",), text, (_ALL_FAMILIES,))


def _trusting_the_other_side(catalog: Catalog, line: Line) -> list[Repair]:
    """Where a column disagrees with the code, the column may be the one that is right."""
    values = {entry.name: entry.value for entry in line.overruled}
    family = catalog.families.get(values.pop("family", line.family or ""))
    if family is None or not Attempt(family, {**line.choices, **values}, facts_of(catalog.spec, line)).possible:
        return []
    lost = tuple(
        name
        for name, value in values.items()
        if catalog.spec.options[name].protective and not is_fitted(value) and is_fitted(line.choices[name])
    )
    return [_repair(catalog, line, Correction(family, values, {}, 0, lost))]


def _repair(catalog: Catalog, line: Line, correction: Correction) -> Repair:
    changes: dict[str, DutyValue | None] = {**correction.options, **correction.set_points}
    if line.family and correction.family.id != line.family:
        changes = {"family": correction.family.id, **changes}
    told = [_change(catalog, name, value) for name, value in changes.items()]
    losers = [entry for entry in line.overruled if changes.get(entry.name) != entry.value]
    dropped = dict.fromkeys(entry.field for entry in losers if entry.field not in changes)
    told += [_change(catalog, name, None) for name in dropped]
    lost = [*correction.lost]
    lost += [
        entry.name
        for entry in losers
        if entry.name != "family"
        and catalog.spec.options[entry.name].protective
        and is_fitted(entry.value)
        and not is_fitted(line.choices.get(entry.name, NONE))
    ]
    text = Text("{{ changes }}.", changes=listed(told, "; "))
    if lost:
        devices = listed(catalog.labels[name] for name in lost)
        text = sentences(text, Text("This removes protection: {{ devices }}.", devices=devices))
    return Repair(changes | dropped | _restated(catalog, line, correction, changes), text, bool(lost))


def _change(catalog: Catalog, name: str, value: DutyValue | None) -> Text:
    if value is None:
        return Text("{{ field }}: leave out", field=catalog.labels[name])
    shown = catalog.value_label(name, value) if isinstance(value, str) else Quantity(value, "pressure")
    return Text("{{ field }}: change to {{ value }}", field=catalog.labels[name], value=shown)


def _restated(
    catalog: Catalog, line: Line, correction: Correction, changes: Mapping[str, DutyValue | None]
) -> dict[str, DutyValue | None]:
    """A code, a description or a cell that states several options must change with them."""
    if not line.shorthands or not (correction.options or "family" in changes):
        return {}
    family, choices = correction.family, applied(line.choices, correction.options)
    restated: dict[str, DutyValue | None] = {name: None for name in line.shorthands if name not in changes}
    if "code" in line.shorthands:
        duty = {name: value for name, value in {**line.duty, **correction.set_points}.items() if value is not None}
        remaining = Attempt(family, choices, facts_of(catalog.spec, line, duty)).remaining.copy()
        remaining.take_defaults()
        if remaining.count() == 1:
            options = {name: values[0] for name, values in remaining.possible().items()}
            return restated | {"code": layout_of(family).code(options)}
    whole = {"family": family.id, **choices} if line.family else choices
    return restated | {name: value for name, value in whole.items() if name not in changes}
