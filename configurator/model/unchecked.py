"""The rules that were not checked, in a few words."""

from collections.abc import Collection, Mapping

from configurator.language.text import Joined, Locale, Text, listed
from configurator.model.fields import DUTY_FIELDS, DutyField
from configurator.model.result import Result

_FLUID, _AMBIENT = {"temperature_min", "temperature_max"}, {"ambient_min", "ambient_max"}
# As they read within a sentence. The first that fits takes its fields.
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
    """What the line does not give, and the rules that nothing it could give would settle."""
    needs = {name for entry in result.unchecked for name in entry.needs}
    parts = [_not_given(needs, result)] if needs else []
    if titles := [entry.title for entry in result.unchecked if not entry.needs]:
        parts.append(_not_known(titles))
    return Text("{{ text }}", text=listed(parts, "; ")) if parts else None


def unchecked_summary(result: Result, locale: Locale) -> list[str]:
    """Every unchecked rule, grouped by what they lack."""
    by_need: dict[str, list[Text | str]] = {}
    for entry in result.unchecked:
        by_need.setdefault(locale.say(_not_given(entry.needs, result)) if entry.needs else "", []).append(entry.title)
    return [
        f"{locale.say(listed(titles))} ({lacking})" if lacking else locale.say(_not_known(titles))
        for lacking, titles in by_need.items()
    ]


def _not_known(titles: Collection[Text | str]) -> Text:
    return Text("{{ rules }} (a figure or a fluid property is not known)", rules=listed(titles))


def _not_given(needs: Collection[str], result: Result) -> Text:
    return Text("{{ names }} not given", names=nouns_for(needs, result.duty_fields))


def nouns_for(needs: Collection[str], known: Mapping[str, DutyField] = DUTY_FIELDS) -> Joined:
    left, nouns = set(needs), list[object]()
    for ends in (_FLUID, _AMBIENT):
        if left & ends:
            left |= ends
    for fields, noun in _NOUNS:
        if fields <= left:
            left -= fields
            nouns.append(noun)
    nouns += [field.label for name, field in known.items() if name in left]
    return listed(nouns)
