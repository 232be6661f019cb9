"""What a visit to the Configure page changed in a line."""

import math
from collections.abc import Mapping
from typing import Any

from configurator.knowledge.catalog import Catalog
from configurator.language.text import ENGLISH
from configurator.model.line import CASE_FIELDS, Line
from configurator.reading.meaning.lines.fields import read_boxes
from configurator.workspace.changes import differences, fields_now
from configurator.workspace.from_line import fields_of
from configurator.workspace.offering import offered
from configurator.workspace.records import Change, KeptLine


def configured(catalog: Catalog, kept: KeptLine, fields: Mapping[str, Any]) -> dict[str, Any]:
    """Return the changes and the pick that give a line the regulator which the Configure page sent back.

    That page knows only the tag, the duty and the hardware. An option is set only where selection would give another
    value. The rest stay our choice, and follow the duty.
    """
    before = read_boxes(catalog, fields_now(catalog, kept))
    after = read_boxes(catalog, {n: v for n, v in fields.items() if n in ("tag", "code", *catalog.duty_fields)})
    changed = differences(fields_of(catalog, before), fields_of(catalog, after))
    changes: dict[str, Change] = {name: text for name, text in changed.items() if _is_real_change(name, before, after)}
    family = catalog.families.get(after.family or "")
    if family is None:
        return {"changes": changes, "pick": kept.pick}
    if before.family not in (None, family.id):
        changes["family"] = family.id
    for name, value in before.choices.items():
        if name not in family.options or after.choices[name] not in family.options[name].matching(value):
            changes[name] = after.choices.get(name)
    pick = f"family:{family.id}"
    _pin_options(catalog, kept, changes, pick, wanted={"family": family.id, **after.choices})
    return {"changes": changes, "pick": pick}


def _pin_options(
    catalog: Catalog, kept: KeptLine, changes: dict[str, Change], pick: str, wanted: Mapping[str, str]
) -> None:
    """Add options to `changes` one at a time, until selection gives the wanted regulator."""
    while True:
        trial = kept.model_copy(update={"changes": kept.changes | changes, "pick": pick})
        result = offered(catalog, trial, ENGLISH, 1).offer.results[0]
        selected = {"family": result.family, **result.options}
        differing = [name for name, value in wanted.items() if selected.get(name) != value and name not in changes]
        if not differing:
            return
        changes[differing[0]] = wanted[differing[0]]


def _is_real_change(name: str, before: Line, after: Line) -> bool:
    """Tell whether a field whose text differs is the tag, or a duty value that is not merely in another unit."""
    if name == "tag":
        return True
    old, new = before.duty.get(name), after.duty.get(name)
    if (old is None and new is None) or (before.cases and name in CASE_FIELDS):
        return False
    return not (isinstance(old, float) and isinstance(new, float) and math.isclose(old, new, rel_tol=1e-9))
