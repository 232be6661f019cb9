"""The controls of the Select and Configure pages, generated from the catalog."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import lru_cache

from configurator import Catalog, Result
from configurator.language.text import Locale, Quantity, Text
from configurator.model.fields import NO, SPAN_FIELDS, YES
from configurator.reading.values.duty import NUMERIC_KINDS
from configurator.units import SHOWN_IN, Range

MAIN_FIELDS = ("medium", "inlet", "outlet", "flow")
_MORE_FIELDS = (
    *("temperature", "ambient", "relative_density", "molar_mass", "composition", "hydrogen"),
    *("design_inlet", "design_temperature", "outlet_mop", "safety_code", "external_protection"),
    *("noise_limit", "streams", "standby", "ped", "safety_monitor"),
)
_EXAMPLES = {
    "inlet": "20..60 barg",
    "outlet": "4 barg",
    "flow": "12000 Sm3/h",
    "temperature": "5..25 °C",
    "ambient": "-10..40 °C",
    "design_temperature": "-20..60 °C",
    "composition": "CH4 90, C2H6 6, N2 4",
}


@dataclass
class Control:
    """A text box, or with `choices` a drop-down. `reading` is how its text was understood."""

    name: str
    label: str
    value: str
    example: str = ""
    choices: dict[str, str] = field(default_factory=dict)
    reading: str = ""
    is_faulty: bool = False


def more_fields(catalog: Catalog) -> list[str]:
    """The folded ones. A user's catalog may have an option by one of these names, which has its own control."""
    return [name for name in _MORE_FIELDS if name in catalog.duty_fields or name in catalog.span_fields]


@lru_cache(maxsize=1024)
def _choices(catalog: Catalog, name: str, locale: Locale) -> dict[str, str]:
    values = catalog.offered(name)
    common = {YES: Text("yes"), NO: Text("no")}
    return {value: locale.say(common.get(value) or catalog.value_label(name, value)) for value in values}


def _reading(name: str, result: Result, locale: Locale) -> str:
    duty = result.line.duty
    if name not in NUMERIC_KINDS:
        return ""
    ends = [end for end in ((f"{name}_min", f"{name}_max") if name in SPAN_FIELDS else (name,)) if end in duty]
    if not ends:
        return ""
    span = Quantity(Range(float(duty[ends[0]]), float(duty[ends[-1]])), result.kind_of(ends[0]))
    return locale.translate("Read as {{ value }}", value=locale.quantity(span, 6))


def controls(
    catalog: Catalog, names: Iterable[str], typed: Mapping[str, str], result: Result, locale: Locale
) -> list[Control]:
    made = []
    for name in names:
        value, choices = typed.get(name, ""), _choices(catalog, name, locale)
        if choices and value and value not in choices:
            choices = {**choices, value: value}  # from a link, in another spelling
        said = [finding for finding in result.line.findings if finding.fields[:1] in ((name,), (f"{name}_min",))]
        unit = SHOWN_IN.get(NUMERIC_KINDS.get(name, ""), {}).get("metric", "")
        example = locale.translate("e.g. {{ value }}", value=_EXAMPLES[name]) if name in _EXAMPLES else unit
        reading = locale.say(said[0].text) if said else _reading(name, result, locale)
        is_faulty = any(finding.severity == "error" for finding in said)
        made.append(Control(name, locale.say(catalog.labels[name]), value, example, choices, reading, is_faulty))
    return made
