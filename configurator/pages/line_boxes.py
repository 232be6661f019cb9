"""The boxes in which a kept line is edited."""

from dataclasses import dataclass, field

from configurator.knowledge.catalog import Catalog
from configurator.language.text import Locale
from configurator.model.fields import NO, YES, without_end
from configurator.model.line import CASE_FIELDS
from configurator.pages.figure_boxes import box_for
from configurator.quoting.flat_fields import flattened, label_of, value_shown
from configurator.quoting.stored import duty_texts
from configurator.reading.values.kinds import kinds_of
from configurator.reading.values.numbers import TWO_READINGS
from configurator.workspace.changes import fields_now, written
from configurator.workspace.from_line import flow_kind_of
from configurator.workspace.offering import Offered
from configurator.workspace.records import Typed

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
    def __init__(self, catalog: Catalog, found: Offered, locale: Locale) -> None:
        self.catalog, self.kept, self.locale = catalog, found.kept, locale
        self.judged = found.offer.judged
        self.asked, self.now = flattened(self.kept.asked), flattened(fields_now(catalog, self.kept))
        self.flow_kind = flow_kind_of(catalog, self.judged.line)
        refusals = found.refusals_by_family  # between them, they would mark every box
        self.errors = [error for result in found.offer.results for error in result.errors if error not in refusals]
        self.price_faults = {fault.name: fault for fault in found.price_faults}
        self.case_count = len(fields_now(catalog, self.kept).get("cases") or ())

    def __call__(self, name: str) -> Box:
        catalog, say, own = self.catalog, self.locale.say, name.rpartition(".")[2]
        text = written(catalog, self.kept.changes[name]) if name in self.kept.changes else self.now.get(name, "")
        change = self.kept.changes.get(name)
        box = Box(name, say(label_of(catalog, self.kept.asked, name)), text)
        if own in catalog.duty_fields and own in kinds_of(catalog).numeric:
            box.is_figure = True
            box.text, box.unit, box.units = box_for(catalog.duty_fields[own], text, self.flow_kind, self.locale)
            if not text:  # a unit may be picked before the figure is typed
                wished = (change.unit if isinstance(change, Typed) else "") or self.kept.units.get(own, box.unit)
                box.unit, box.units = box_for(catalog.duty_fields[own], f"0 {wished}", self.flow_kind, self.locale)[1:]
        elif own in _COMMERCIAL_FIGURES:
            box.is_figure, box.text = True, say(value_shown(catalog, name, text, self.locale))
        elif values := [YES, NO] if name == "alternative" else catalog.offered(name):
            box.choices = {v: say(value_shown(catalog, name, v, self.locale)) for v in filter(None, (*values, text))}
        names = {name, own, without_end(own)}
        box.faults = [say(error.text) for error in self.errors if not names.isdisjoint(error.fields)]
        box.faults += [say(self.price_faults[name].text)] if name in self.price_faults else []
        if isinstance(change, Typed):
            self._as_typed(box, change, is_refused=name in self.price_faults or self.judged.line.unreadable)
        if name in self.kept.changes and text != self.asked.get(name, ""):
            box.original = say(value_shown(catalog, name, self.asked.get(name, ""), self.locale))
        return box

    def _as_typed(self, box: Box, typed: Typed, is_refused: bool) -> None:
        """A message quotes what was typed. And 12.000 is not left to pass for twelve thousand."""
        if box.faults and is_refused:
            box.text, box.unit = typed.text, typed.unit if typed.unit in box.units else box.unit
        elif TWO_READINGS.fullmatch(typed.text.strip()) and len(box.text) < len(typed.text.strip()):
            box.reading = self.locale.translate("Read as {{ value }}", value=f"{box.text} {box.unit}".strip())

    def envelope(self, name: str) -> str | None:
        """For a figure that each operating case has for itself, the extreme of them all."""
        if not (self.case_count and name in CASE_FIELDS):
            return None
        duty = self.judged.line.duty
        text = duty_texts({name: duty[name]}, self.judged)[name] if name in duty else ""
        return " ".join(box_for(self.catalog.duty_fields[name], text, self.flow_kind, self.locale)[:2]) if text else ""

    def cases(self) -> list[tuple[str, list[Box]]]:
        """Each case's name and boxes. A minimum flow or a temperature has a box only where some case gives one."""
        places = range(self.case_count)
        given = [n for n in CASE_FIELDS if any(f"cases.{at}.{n}" in (self.asked | self.now) for at in places)]
        names = [n for n in CASE_FIELDS if n in given or not n.startswith(("flow_min", "temperature_min"))]
        return [(self.now.get(f"cases.{at}.name", ""), [self(f"cases.{at}.{n}") for n in names]) for at in places]
