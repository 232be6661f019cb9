"""The boxes in which a kept line is edited."""

from dataclasses import dataclass, field

from configurator.knowledge.catalog import Catalog
from configurator.language.text import Locale
from configurator.model.fields import NO, YES, without_end
from configurator.model.line import CASE_FIELDS
from configurator.pages.figure_boxes import box_for
from configurator.quoting.flat_fields import bare_name, flattened, label_of, value_shown
from configurator.quoting.stored import duty_texts
from configurator.reading.values.kinds import kinds_of
from configurator.reading.values.numbers import TWO_READINGS
from configurator.workspace.changes import fields_now, written
from configurator.workspace.from_line import flow_kind_of
from configurator.workspace.offering import Offered
from configurator.workspace.records import Change, Typed

_COMMERCIAL_FIGURES = ("quantity", "discount", "manual_price")


@dataclass
class Box:
    """A text box, a figure with its `units`, or with `choices` a drop-down. `original` is the customer's value."""

    name: str
    label: str
    text: str
    is_figure: bool = False
    unit: str = ""
    units: tuple[str, ...] = ()
    choices: dict[str, str] = field(default_factory=dict)
    faults: list[str] = field(default_factory=list)
    original: str | None = None
    reading: str = ""
    basis: str = ""


class LineBoxes:
    """Makes the boxes of one line. A template calls it with a field's name, such as `outlet` or `cases.0.flow_max`."""

    def __init__(self, catalog: Catalog, offered: Offered, locale: Locale) -> None:
        self.catalog = catalog
        self.locale = locale
        self.kept = offered.kept
        self.judged = offered.offer.judged
        fields = fields_now(catalog, self.kept)
        self.asked = flattened(self.kept.asked)
        self.now = flattened(fields)
        self.case_count = len(fields.get("cases") or ())
        self.flow_kind = flow_kind_of(catalog, self.judged.line)
        refusals = offered.refusals_by_family  # between them, they would mark every box
        self.errors = [error for result in offered.offer.results for error in result.errors if error not in refusals]
        self.price_faults = {fault.name: fault for fault in offered.price_faults}

    def __call__(self, name: str) -> Box:
        field_name = bare_name(name)
        is_changed = name in self.kept.changes
        change = self.kept.changes.get(name)
        text = written(self.catalog, change) if is_changed else self.now.get(name, "")
        box = Box(name, self.locale.say(label_of(self.catalog, self.kept.asked, name)), text)
        if field_name in self.catalog.duty_fields and field_name in kinds_of(self.catalog).numeric:
            self._as_duty_figure(box, field_name, change)
        elif field_name in _COMMERCIAL_FIGURES:
            box.is_figure = True
            box.text = self._shown(name, text)
        else:
            box.choices = self._choices(name, text)
        box.faults = self._faults(name)
        if isinstance(change, Typed):
            self._as_typed(box, change, is_refused=name in self.price_faults or self.judged.line.unreadable)
        asked = self.asked.get(name, "")
        if is_changed and text != asked:
            box.original = self._shown(name, asked)
        return box

    def _shown(self, name: str, text: str) -> str:
        return self.locale.say(value_shown(self.catalog, name, text, self.locale))

    def _as_duty_figure(self, box: Box, field_name: str, change: Change) -> None:
        duty_field, is_empty = self.catalog.duty_fields[field_name], not box.text
        box.is_figure = True
        box.text, box.unit, box.units = box_for(duty_field, box.text, self.flow_kind, self.locale)
        if is_empty:  # a unit may be picked before the figure is typed
            picked = change.unit if isinstance(change, Typed) else ""
            unit = picked or self.kept.units.get(field_name, box.unit)
            _, box.unit, box.units = box_for(duty_field, f"0 {unit}", self.flow_kind, self.locale)

    def _choices(self, name: str, text: str) -> dict[str, str]:
        values = [YES, NO] if name == "alternative" else self.catalog.offered(name)
        if not values:
            return {}
        return {value: self._shown(name, value) for value in (*values, text) if value}

    def _faults(self, name: str) -> list[str]:
        names = {name, bare_name(name), without_end(bare_name(name))}
        faults = [error.text for error in self.errors if not names.isdisjoint(error.fields)]
        if name in self.price_faults:
            faults.append(self.price_faults[name].text)
        return [self.locale.say(fault) for fault in faults]

    def _as_typed(self, box: Box, typed: Typed, is_refused: bool) -> None:
        """Show a refused figure as it was typed, since its message quotes that. Say so if 12.000 was read as 12."""
        if box.faults and is_refused:
            box.text = typed.text
            if typed.unit in box.units:
                box.unit = typed.unit
        elif TWO_READINGS.fullmatch(typed.text.strip()) and len(box.text) < len(typed.text.strip()):
            box.reading = self.locale.translate("Read as {{ value }}", value=f"{box.text} {box.unit}".strip())

    def envelope(self, name: str) -> str | None:
        """Return the extreme, over all operating cases, of a figure that each case has for itself."""
        if not (self.case_count and name in CASE_FIELDS):
            return None
        duty = self.judged.line.duty
        text = duty_texts({name: duty[name]}, self.judged)[name] if name in duty else ""
        if not text:
            return ""
        box = box_for(self.catalog.duty_fields[name], text, self.flow_kind, self.locale)
        return f"{box.text} {box.unit}"

    def cases(self) -> list[tuple[str, list[Box]]]:
        """Return each case's name and boxes. A minimum flow or temperature has a box only if some case gives one."""
        prefixes = [f"cases.{index}." for index in range(self.case_count)]
        fields = self.asked | self.now
        given = {name for name in CASE_FIELDS if any(prefix + name in fields for prefix in prefixes)}
        names = [name for name in CASE_FIELDS if name in given or not name.startswith(("flow_min", "temperature_min"))]
        return [(self.now.get(f"{prefix}name", ""), [self(prefix + name) for name in names]) for prefix in prefixes]
