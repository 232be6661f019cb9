"""The controls of the Select and Configure pages, generated from the catalog."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import NamedTuple

from configurator import Catalog, Line, Result
from configurator.language.own_units import OwnUnits
from configurator.language.text import Locale, Quantity, Text
from configurator.model.fields import NO, SPAN_FIELDS, YES, without_end
from configurator.model.line import CASE_FIELDS, Case
from configurator.model.line_units import in_own_units
from configurator.pages.figure_boxes import FigureBox, box_for
from configurator.pages.form_figures import is_figure
from configurator.reading.values.kinds import ends_of
from configurator.reading.values.typed_figures import takes_unit
from configurator.units import Range

MAIN_FIELDS = ("medium", "inlet", "outlet", "flow")
_MORE_FIELDS = (
    *("flow_min", "temperature", "ambient", "relative_density", "molar_mass", "composition", "hydrogen"),
    *("design_inlet", "design_temperature", "inlet_mop", "outlet_mop", "safety_code", "external_protection"),
    *("noise_limit", "streams", "standby", "ped", "safety_monitor"),
)
_EXAMPLES = {"composition": "CH4 90, C2H6 6, N2 4"}
_ONE_END = Text("With one end only, the rules that need the other stay unchecked. For a steady pressure, fill both.")


class FormBox(NamedTuple):
    """One box of a figure. `end` is "minimum" or "maximum", translated, where there are two."""

    name: str
    text: str
    end: str = ""


@dataclass
class Control:
    """A text box, or a drop-down of `choices`, or the `boxes` of a figure with a picker of `units`.

    `by_case` takes the place of the boxes where operating cases give the figure. `reading` is how it was understood.
    """

    name: str
    label: str
    value: str
    example: str = ""
    choices: dict[str, str] = field(default_factory=dict)
    reading: str = ""
    is_faulty: bool = False
    boxes: tuple[FormBox, ...] = ()
    unit: str = ""
    units: tuple[str, ...] = ()
    kind: str = ""
    by_case: tuple[tuple[str, str], ...] = ()

    @property
    def picker(self) -> str:
        return f"{self.boxes[0].name if len(self.boxes) == 1 else self.name}.unit"


def in_typed_units(locale: Locale, line: Line) -> Locale:
    """Return the locale with the line's own units. The reader's setting holds where the line has none."""
    return replace(in_own_units(locale, line), units=locale.units)


def more_fields(catalog: Catalog) -> list[str]:
    """Return the fields that the form folds away, less any that a user's catalog has turned into options."""
    set_points = {rung.set_point for rung in catalog.spec.ladder.rungs}
    names = (*_MORE_FIELDS, *(name for name in catalog.spec.fields if name not in set_points))
    return [name for name in names if name in catalog.duty_fields or name in catalog.span_fields]


@lru_cache(maxsize=1024)
def _choices(catalog: Catalog, name: str, locale: Locale) -> dict[str, str]:
    values = catalog.offered(name)
    common = {YES: Text("yes"), NO: Text("no")}
    return {value: locale.say(common.get(value) or catalog.value_label(name, value)) for value in values}


def controls(
    catalog: Catalog,
    names: Iterable[str],
    typed: Mapping[str, str],
    result: Result,
    locale: Locale,
    sent: Mapping[str, str] | None = None,
) -> list[Control]:
    """Make a control for each name. `sent` is the submitted form, from which an empty box keeps its unit."""
    made = []
    for name in names:
        control = Control(name, locale.say(catalog.labels[name]), typed.get(name, ""))
        if is_figure(catalog, name):
            _fill_figure(control, typed, result, locale, sent or {})
        else:
            _fill_text(control, catalog, locale)
        _show_finding(control, result.line, locale)
        if name != "flow_min" or not control.by_case:  # the cases' flows are shown once, under `flow`
            made.append(control)
    return made


def _fill_text(control: Control, catalog: Catalog, locale: Locale) -> None:
    control.choices = _choices(catalog, control.name, locale)
    if control.choices and control.value and control.value not in control.choices:
        control.choices = {**control.choices, control.value: control.value}  # from a link, in another spelling
    if control.name in _EXAMPLES:
        control.example = locale.translate("e.g. {{ value }}", value=_EXAMPLES[control.name])


def _show_finding(control: Control, line: Line, locale: Locale) -> None:
    """Put under the control the first error that reading found in it, or else its first other finding."""
    names = {control.name, *(box.name for box in control.boxes)}
    findings = [finding for finding in line.findings if names.intersection(finding.fields[:1])]
    if not findings:
        return
    first = min(findings, key=lambda finding: finding.severity != "error")
    control.is_faulty = first.severity == "error"
    control.reading = locale.say(first.text)
    heading, _, rest = control.reading.partition(": ")
    if rest and heading.startswith(control.label) and len(control.boxes) < 2:  # the label stands just above
        control.reading = rest


def _fill_figure(
    control: Control, typed: Mapping[str, str], result: Result, locale: Locale, sent: Mapping[str, str]
) -> None:
    """Give a figure's control its boxes, its unit picker and the note on how it was read."""
    written = _written_ends(control.name, typed)
    ends = list(written)
    control.value = " ".join(written.values()).strip()
    control.kind = result.kind_of(ends[0])
    if "cases" in typed and ends[0] in CASE_FIELDS and not control.value:
        control.by_case = _by_case(without_end(control.name), result, locale)
    shown = {end: _box(end, text, result, locale) for end, text in written.items()}
    filled = {end: box for end, box in shown.items() if written[end]}

    control.boxes = tuple(FormBox(end, "") for end in ends)  # the picker takes its name from them
    usual_unit = box_for(result.duty_fields[ends[0]], "", result.flow_kind, locale).unit
    control.unit = _picked_unit(control, filled.values(), sent, usual_unit)
    control.units = tuple(dict.fromkeys(filter(None, (*shown[ends[-1]].units, control.unit))))

    sides = (Text("minimum"), Text("maximum")) if len(ends) == 2 else ("",)
    control.boxes = tuple(
        FormBox(end, _text_beside(control.unit, box), locale.say(side))
        for (end, box), side in zip(shown.items(), sides, strict=True)
    )
    control.reading = _reading(control, filled, usual_unit, result.line, locale)


def _picked_unit(control: Control, filled: Iterable[FigureBox], sent: Mapping[str, str], usual_unit: str) -> str:
    # A text that keeps its own unit in the box has no say in the picker.
    units = [box.unit for box in filled if not _names_a_unit(box)]
    if units:
        return units[-1]
    # A gas flow's unit is of no use once the medium is a liquid.
    is_same_kind = sent.get(f"{control.name}.kind", control.kind) == control.kind
    picked = sent.get(control.picker, "") if is_same_kind else ""
    return picked or usual_unit


def _reading(control: Control, filled: Mapping[str, FigureBox], usual_unit: str, line: Line, locale: Locale) -> str:
    """Say how the figure was read, where a comma or an unusual unit leaves room for doubt."""
    if control.name == "inlet" and len(filled) == 1:
        return locale.say(_ONE_END)
    figures = [line.duty[end] for end in filled if end in line.duty]
    has_other_unit = any(box.unit != usual_unit or _names_a_unit(box) for box in filled.values())
    if figures and ("," in control.value or has_other_unit):
        span = Quantity(Range(float(figures[0]), float(figures[-1])), control.kind)
        return locale.translate("Read as {{ value }}", value=replace(locale, own=OwnUnits()).quantity(span, 6))
    return ""


def _written_ends(name: str, typed: Mapping[str, str]) -> dict[str, str]:
    ends = ("flow_max",) if name == "flow" else ends_of(name) or (name,)
    written = {end: typed.get(end, "") for end in ends}
    if name in SPAN_FIELDS and name in typed:  # it could not be split into its ends
        first_empty = next((end for end in ends if not written[end]), ends[0])
        written[first_empty] = typed[name]
    return written


def _box(end: str, text: str, result: Result, locale: Locale) -> FigureBox:
    box = box_for(result.duty_fields[end], text, result.flow_kind, locale)
    if text and end not in result.line.duty:  # as it was typed, since the message speaks of that
        return box._replace(text=text.removesuffix(box.unit).strip() or text)
    return box


def _names_a_unit(box: FigureBox) -> bool:
    return bool(box.text) and not takes_unit(box.text)


def _text_beside(unit: str, box: FigureBox) -> str:
    """Return a box's text, with its unit added if that is not the one in the picker."""
    needs_unit = box.text and box.unit != unit and not _names_a_unit(box)
    return f"{box.text} {box.unit}" if needs_unit else box.text


def _by_case(name: str, result: Result, locale: Locale) -> tuple[tuple[str, str], ...]:
    """Return each operating case's name with its value of the figure."""
    rows = []
    for case in result.line.cases or (Case("", result.line.duty),):
        if ends := [end for end in ends_of(name) or (name,) if end in case.duty]:
            span = Range(float(case.duty[ends[0]]), float(case.duty[ends[-1]]))
            rows.append((case.name, locale.quantity(Quantity(span, result.kind_of(ends[0]), name), 6)))
    return tuple(rows)
