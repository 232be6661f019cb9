"""Words the rules that were not checked, and what the line would have to give for them."""

from collections.abc import Collection, Mapping

from configurator.language.text import Joined, Locale, Text, listed
from configurator.model.fields import DUTY_FIELDS, DutyField
from configurator.model.result import Result

_FLUID = {"temperature_min", "temperature_max"}
_AMBIENT = {"ambient_min", "ambient_max"}
# Fields as they are named within a sentence. An earlier entry takes its fields from the later ones.
_NOUNS = (
    ({"inlet_min", "inlet_max"}, Text("inlet pressure")),
    ({"inlet_min"}, Text("minimum inlet pressure")),
    ({"inlet_max"}, Text("maximum inlet pressure")),
    ({"outlet"}, Text("outlet pressure")),
    ({"flow_min", "flow_max"}, Text("flow")),
    ({"flow_max"}, Text("maximum flow")),
    ({"flow_min"}, Text("minimum flow")),
    (_FLUID | _AMBIENT, Text("temperatures")),
    (_FLUID, Text("fluid temperature")),
    (_AMBIENT, Text("ambient temperature")),
    ({"monitor_set"}, Text("monitor set point")),
    ({"opso"}, Text("OPSO")),
    ({"upso"}, Text("UPSO")),
)


def unchecked_line(result: Result) -> Text | None:
    """Sums up in one line which fields are not given, and which rules no field could settle."""
    needs = {name for entry in result.unchecked for name in entry.needs}
    parts = [_not_given(needs, result)] if needs else []
    if titles := [entry.title for entry in result.unchecked if not entry.needs]:
        parts.append(_not_known(titles))
    return Text("{{ text }}", text=listed(parts, "; ")) if parts else None


def unchecked_summary(result: Result, locale: Locale) -> list[str]:
    """Lists every unchecked rule, with those that lack the same fields together."""
    by_need: dict[str, list[Text | str]] = {}
    for entry in result.unchecked:
        lacking = locale.say(_not_given(entry.needs, result)) if entry.needs else ""
        by_need.setdefault(lacking, []).append(entry.title)
    return [
        f"{locale.say(listed(titles))} ({lacking})" if lacking else locale.say(_not_known(titles))
        for lacking, titles in by_need.items()
    ]


def _not_known(titles: Collection[Text | str]) -> Text:
    return Text("{{ rules }} (a figure or a fluid property is not known)", rules=listed(titles))


def _not_given(needs: Collection[str], result: Result) -> Text:
    return Text("{{ names }} not given", names=nouns_for(needs, result.duty_fields))


def nouns_for(needs: Collection[str], known: Mapping[str, DutyField] = DUTY_FIELDS) -> Joined:
    """Names fields in few words: `inlet_min`, `inlet_max` and `opso` become "inlet pressure, OPSO"."""
    left = set(needs)
    nouns: list[object] = []
    for ends in (_FLUID, _AMBIENT):  # a temperature is asked for as a whole
        if left & ends:
            left |= ends
    for fields, noun in _NOUNS:
        if fields <= left:
            left -= fields
            nouns.append(noun)
    nouns += [field.label for name, field in known.items() if name in left]
    return listed(nouns)
