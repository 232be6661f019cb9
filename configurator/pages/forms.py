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
    """`end` says which of a pair it is."""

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
    """The reader's setting still holds for whatever the line has no unit for."""
    return replace(in_own_units(locale, line), units=locale.units)


def more_fields(catalog: Catalog) -> list[str]:
    """The folded ones. A user's catalog may have an option by one of these names, which has its own control."""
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
    """`sent` is the form as it was submitted. An empty box keeps the unit that was picked there."""
    made = []
    for name in names:
        value, label = typed.get(name, ""), locale.say(catalog.labels[name])
        if is_figure(catalog, name):
            control = _figure(Control(name, label, value), typed, result, locale, sent or {})
        else:
            choices = _choices(catalog, name, locale)
            if choices and value and value not in choices:
                choices = {**choices, value: value}  # from a link, in another spelling
            example = locale.translate("e.g. {{ value }}", value=_EXAMPLES[name]) if name in _EXAMPLES else ""
            control = Control(name, label, value, example, choices)
        own = {name, *(box.name for box in control.boxes)}
        said = [finding for finding in result.line.findings if own.intersection(finding.fields[:1])]
        if said:
            first = min(said, key=lambda finding: finding.severity != "error")
            control.is_faulty = first.severity == "error"
            control.reading = locale.say(first.text)
            heading, _, rest = control.reading.partition(": ")
            if rest and heading.startswith(label) and len(control.boxes) < 2:  # the label stands just above
                control.reading = rest
        if name != "flow_min" or not control.by_case:
            made.append(control)
    return made


def _figure(
    control: Control, typed: Mapping[str, str], result: Result, locale: Locale, sent: Mapping[str, str]
) -> Control:
    name, duty = control.name, result.line.duty
    written = _written_ends(name, typed)
    ends = list(written)
    control.value, control.kind = " ".join(written.values()).strip(), result.kind_of(ends[0])
    if "cases" in typed and ends[0] in CASE_FIELDS and not control.value:
        control.by_case = _by_case(without_end(name), result, locale)
    shown = {end: _box(end, text, result, locale) for end, text in written.items()}
    filled = [shown[end] for end in ends if written[end]]

    control.boxes = tuple(FormBox(end, "") for end in ends)  # the picker takes its name from them
    usual = box_for(result.duty_fields[ends[0]], "", result.flow_kind, locale).unit
    picked = sent.get(control.picker, "") if sent.get(f"{name}.kind", control.kind) == control.kind else ""
    # A text that keeps its own unit in the box has no say in the picker.
    parted = [box for box in filled if not _names_a_unit(box)]
    control.unit = parted[-1].unit if parted else picked or usual
    control.units = tuple(dict.fromkeys(filter(None, (*shown[ends[-1]].units, control.unit))))

    sides = (Text("minimum"), Text("maximum")) if len(ends) == 2 else ("",)
    control.boxes = tuple(
        FormBox(end, _text_beside(control.unit, box), locale.say(side))
        for (end, box), side in zip(shown.items(), sides, strict=True)
    )
    read = [end for end in ends if written[end] and end in duty]
    may_be_misread = "," in control.value or any(box.unit != usual or _names_a_unit(box) for box in filled)
    if name == "inlet" and len(filled) == 1:
        control.reading = locale.say(_ONE_END)
    elif read and may_be_misread:
        span = Quantity(Range(float(duty[read[0]]), float(duty[read[-1]])), control.kind)
        in_setting = replace(locale, own=OwnUnits()).quantity(span, 6)
        control.reading = locale.translate("Read as {{ value }}", value=in_setting)
    return control


def _written_ends(name: str, typed: Mapping[str, str]) -> dict[str, str]:
    ends = ("flow_max",) if name == "flow" else ends_of(name) or (name,)
    written = {end: typed.get(end, "") for end in ends}
    if name in SPAN_FIELDS and name in typed:  # it could not be split into its ends
        written[next((end for end in ends if not written[end]), ends[0])] = typed[name]
    return written


def _box(end: str, text: str, result: Result, locale: Locale) -> FigureBox:
    box = box_for(result.duty_fields[end], text, result.flow_kind, locale)
    if text and end not in result.line.duty:  # as it was typed, since the message speaks of that
        return box._replace(text=text.removesuffix(box.unit).strip() or text)
    return box


def _names_a_unit(box: FigureBox) -> bool:
    return bool(box.text) and not takes_unit(box.text)


def _text_beside(unit: str, box: FigureBox) -> str:
    """An end in another unit than the picker's shows its own."""
    return box.text if not box.text or box.unit == unit or _names_a_unit(box) else f"{box.text} {box.unit}"


def _by_case(name: str, result: Result, locale: Locale) -> tuple[tuple[str, str], ...]:
    rows = []
    for case in result.line.cases or (Case("", result.line.duty),):
        if ends := [end for end in ends_of(name) or (name,) if end in case.duty]:
            span = Range(float(case.duty[ends[0]]), float(case.duty[ends[-1]]))
            rows.append((case.name, locale.quantity(Quantity(span, result.kind_of(ends[0]), name), 6)))
    return tuple(rows)
