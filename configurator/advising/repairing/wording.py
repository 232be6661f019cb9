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
    lost = [safeguard for safeguard in asked if safeguard in correction.lost]
    # Within one family, the protection that stays goes without saying.
    kept = [safeguard for safeguard in asked if safeguard not in lost] if "family" in changes else []
    steps = _steps(catalog, line, correction.after.family.id, changes, kept)
    steps += [_cleared(catalog, entry) for entry in cleared]
    parts = [Text("{{ changes }}.", changes=listed(steps, "; "))]
    if lost:
        losses = listed(_loss(catalog, correction, safeguard) for safeguard in lost)
        parts.append(Text("This removes protection: {{ devices }}.", devices=losses))
    if kept:
        parts.append(_carried_over(catalog, line, kept, changes))
    return sentences(*parts) if len(parts) > 1 else parts[0]


def _steps(
    catalog: Catalog, line: Line, family: str, changes: Mapping[str, DutyValue | None], kept: Sequence[Safeguard]
) -> list[Text]:
    """Words each change, and then names all the fields to leave out in one step."""
    old_models = {device.option: line.choices.get(device.option, YES) for device in kept if not device.is_mode}
    steps, left_out = [], []
    for name, value in changes.items():
        if value is None:
            left_out.append(catalog.labels[name])
        else:
            steps.append(_change(catalog, line, family, name, value, old_models.get(name, YES)))
    if left_out:
        steps.append(Text("{{ field }}: leave out", field=listed(left_out)))
    return steps


def _carried_over(
    catalog: Catalog, line: Line, kept: Sequence[Safeguard], changes: Mapping[str, DutyValue | None]
) -> Text:
    names = [catalog.value_label(s.option, s.value) if s.is_mode else catalog.labels[s.option] for s in kept]
    for rung in catalog.spec.ladder.rungs:
        if rung.device and rung.set_point in line.duty and rung.set_point not in changes:
            names.append(catalog.labels[rung.set_point])
    return Text("Carried over: {{ devices }}.", devices=listed(names))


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
    """Asks for a cell to be cleared. The usual "Slam shut: leave out" would read as if the device were to go."""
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
