"""What a repair says: its changes, the protection that another family takes over, and what is lost."""

from collections.abc import Mapping, Sequence

from configurator.advising.repairing.corrections import Correction
from configurator.advising.repairing.safeguards import Safeguard, value_in
from configurator.knowledge.catalog import Catalog
from configurator.language.text import Quantity, Text, listed, sentences
from configurator.model.fields import YES, DutyValue, is_fitted
from configurator.model.line import Line, Overruled
from configurator.model.line_units import set_point_like


def repair_text(
    catalog: Catalog,
    line: Line,
    asked: Sequence[Safeguard],
    correction: Correction,
    changes: Mapping[str, DutyValue | None],
    cleared: Sequence[Overruled],
) -> Text:
    kept = [safeguard for safeguard in asked if safeguard not in correction.lost] if "family" in changes else []
    models = {s.option: line.choices.get(s.option, YES) for s in kept if not s.is_mode}
    family = correction.after.family.id
    each = [
        _change(catalog, line, family, name, new, models.get(name, YES))
        for name, new in changes.items()
        if new is not None
    ]
    if left_out := [catalog.labels[name] for name, new in changes.items() if new is None]:
        each.append(Text("{{ field }}: leave out", field=listed(left_out)))
    each += [_cleared(catalog, entry) for entry in cleared]
    said = [Text("{{ changes }}.", changes=listed(each, "; "))]
    if lost := [_loss(catalog, correction, safeguard) for safeguard in asked if safeguard in correction.lost]:
        said.append(Text("This removes protection: {{ devices }}.", devices=listed(lost)))
    if kept:
        names = [catalog.value_label(s.option, s.value) if s.is_mode else catalog.labels[s.option] for s in kept]
        points = [rung for rung in catalog.spec.ladder.rungs if rung.device and rung.set_point in line.duty]
        names += [catalog.labels[rung.set_point] for rung in points if rung.set_point not in changes]
        said.append(Text("Carried over: {{ devices }}.", devices=listed(names)))
    return sentences(*said) if len(said) > 1 else said[0]


def _change(catalog: Catalog, line: Line, family: str, name: str, value: DutyValue, old_model: str) -> Text:
    field = catalog.labels[name]
    shown = (
        catalog.value_label(name, value, family)
        if isinstance(value, str)
        else Quantity(value, "pressure", set_point_like(line, name))
    )
    if old_model != YES and is_fitted(old_model):
        old = catalog.value_label(name, old_model)
        return Text("{{ field }}: {{ old }} becomes {{ new }}", field=field, old=old, new=shown)
    return Text("{{ field }}: change to {{ value }}", field=field, value=shown)


def _cleared(catalog: Catalog, entry: Overruled) -> Text:
    """Only the entry goes. "Slam shut: leave out" would read as if the device did."""
    value = (
        catalog.families[entry.value].name if entry.name == "family" else catalog.value_label(entry.name, entry.value)
    )
    return Text("{{ field }}: clear the entry that says {{ value }}", field=catalog.labels[entry.field], value=value)


def _loss(catalog: Catalog, correction: Correction, safeguard: Safeguard) -> Text | str:
    name, family = safeguard.option, correction.after.family
    if not safeguard.is_mode:
        return catalog.labels[name]
    old, new = catalog.value_label(name, safeguard.value), value_in(family, correction.after.choices, name)
    if new is None:
        return Text("{{ old }} is not published for the {{ family }}", old=old, family=family.name)
    return Text("{{ old }} becomes {{ new }}", old=old, new=catalog.value_label(name, new))
