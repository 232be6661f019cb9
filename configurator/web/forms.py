"""The controls of the Select and Configure pages, generated from the catalog."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache

from configurator import Catalog, Result, api
from configurator.documents.brief import refusals
from configurator.knowledge.options import Option
from configurator.language.text import Locale, Quantity, Text
from configurator.model.fields import NO, SPAN_FIELDS, YES, is_fitted
from configurator.model.finding import Finding
from configurator.reading.values.duty import NUMERIC_KINDS
from configurator.units import SHOWN_IN, Range

MAIN_FIELDS = ("medium", "inlet", "outlet", "flow")
_MORE_FIELDS = (
    *("temperature", "ambient", "relative_density", "molar_mass", "composition", "hydrogen"),
    *("design_inlet", "design_temperature", "outlet_mop", "safety_code", "external_protection"),
    *("noise_limit", "streams", "standby", "ped", "safety_monitor"),
)
STATES = {"chosen": Text("chosen"), "default": Text("default"), "forced": Text("forced"), "open": Text("to choose")}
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


@dataclass
class Choice:
    value: str
    label: str
    is_checked: bool
    state: str = ""
    reasons: tuple[Finding, ...] = ()


@dataclass
class OptionGroup:
    name: str
    label: str
    choices: list[Choice]
    state: str
    is_part: bool = False

    def __post_init__(self) -> None:
        self.is_automatic = not any(choice.is_checked for choice in self.choices)
        labels = {choice.value: choice.label for choice in self.choices}
        found = refusals(self.name, {choice.value: choice.reasons for choice in self.choices if choice.reasons})
        self.refused = [(", ".join(labels[value] for value in values), reason) for values, reason in found]
        self.reason_of = {value: number for number, (values, _) in enumerate(found, 1) for value in values}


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


def option_groups(catalog: Catalog, result: Result, picked: str, locale: Locale) -> Iterator[OptionGroup]:
    """On an invalid line everything would be impossible, so values are judged without the choices at fault."""
    family = catalog.families[result.family or ""]
    line = sound = replace(result.line, family=family.id)
    found = api.options(line, catalog=catalog)
    for at_fault in ({picked}, {name for error in result.errors for name in error.fields}):
        if not found.count:
            sound = replace(line, choices={name: v for name, v in line.choices.items() if name not in at_fault})
            found = api.options(sound, catalog=catalog)
    settled = api.validate(sound, catalog=catalog) if found.count and sound is not line else result
    for name, spec in catalog.spec.options.items():
        chosen, option = line.choices.get(name), family.options.get(name)
        if option is None and not (chosen and is_fitted(chosen)):
            continue
        refused = found.instead(name) if option and found.count else {}
        labels = dict(option.labels) if option else {}
        if chosen and chosen not in labels:
            labels[chosen] = catalog.value_label(name, chosen)
        state = "chosen" if chosen and name not in sound.choices else _state(name, option, settled)
        choices = [
            Choice(
                value,
                locale.say(label),
                value == chosen,
                "chosen"
                if value == chosen
                else state
                if value == settled.options.get(name) and state != "chosen"
                else "",
                tuple(refused.get(value, ())),
            )
            for value, label in labels.items()
        ]
        yield OptionGroup(name, locale.translate(spec.label), choices, state, spec.part_of in family.options)


def _state(name: str, option: Option | None, result: Result) -> str:
    if name in result.open:
        return "open"
    if name in result.forced:
        return "forced"
    if name in result.line.choices and name not in result.filled:
        return "chosen"
    return "default" if option and name in result.options else ""
