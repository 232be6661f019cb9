"""The options of the Configure page, each value with its state."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from configurator import Catalog, Result, api
from configurator.documents.brief import refusals
from configurator.knowledge.options import Option
from configurator.language.text import Locale, Text
from configurator.model.fields import is_fitted
from configurator.model.finding import Finding

STATES = {"chosen": Text("chosen"), "default": Text("default"), "forced": Text("forced"), "open": Text("to choose")}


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
