"""Two lists of lines, side by side: which belong together, and in what they differ.

It serves a customer's revised file, an order that is checked against its offer, and a revision's list of changes.
"""

import math
import re
from collections import defaultdict, deque
from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import replace
from typing import Literal, NamedTuple, TypeVar

from configurator.knowledge.catalog import Catalog
from configurator.language.text import Quantity, Text
from configurator.model.fields import NONE, YES, Duty, DutyValue, is_fitted
from configurator.model.line import Line
from configurator.model.line_units import INLET_SIDE
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import fold
from configurator.units import FLOW_KIND

Entry = TypeVar("Entry")
Status = Literal["same", "changed", "added", "missing"]
STATUS_LABELS: dict[Status, Text] = {
    "same": Text("Same"),
    "changed": Text("Changed"),
    "added": Text("Added"),
    "missing": Text("Missing"),
}
CONVERTED = 1e-3  # the share by which a figure may be rounded when it is restated in another unit
ARRANGEMENT = ("streams", "standby")  # an offer has these as its lines
NOT_STATED = Text("not stated")


class Difference(NamedTuple):
    """A field that differs. `was` and `now` are plain values in base units, and `shown` has both for people."""

    field: str
    label: object
    was: object
    now: object
    shown: tuple[object, object] | None = None

    @property
    def text(self) -> Text:
        was, now = (NOT_STATED if value is None else value for value in self.shown or (self.was, self.now))
        return Text(
            "{{ name }}: {{ text }}", name=self.label, text=Text("was {{ old }}, now {{ new }}", old=was, new=now)
        )


def paired(old: Sequence[Entry], new: Sequence[Entry], *keys: Callable[[Entry], Hashable]) -> dict[int, int]:
    """Map the place of each entry in `new` to that of its partner in `old`, if it has one.

    The keys are tried in turn, surest first, each on the entries that are still unpaired. An empty key pairs nothing.
    """
    pairs: dict[int, int] = {}
    for key in keys:
        waiting = defaultdict[Hashable, deque[int]](deque)
        taken = set(pairs.values())
        for place, entry in enumerate(old):
            if place not in taken and key(entry):
                waiting[key(entry)].append(place)
        for place, entry in enumerate(new):
            places = None if place in pairs else waiting.get(key(entry))
            if places:
                pairs[place] = places.popleft()
    return pairs


def tag_key(tag: str | None) -> str:
    """Return a key that is the same for PCV-401 and pcv 401. A short bare number is an item number, and no tag.

    >>> tag_key("PCV-401"), tag_key("pcv401"), tag_key("010")
    ('pcv 401', 'pcv 401', '')
    """
    parts = re.findall(r"\d+|[^\W\d_]+", fold(tag or ""))
    is_item_number = len(parts) == 1 and parts[0].isdecimal() and len(parts[0].lstrip("0")) < 4
    return "" if is_item_number else " ".join(parts)


def item_number(catalog: Catalog, line: Line) -> str:
    """Return the line's item number. It is in a carried column, or in the tag where the file has no real tags."""
    vocabulary = vocabulary_of(catalog)
    numbers = [text for title, text in line.carried.items() if vocabulary.is_word("item", re.split(r"[ .]", title)[0])]
    number = line.tag if line.tag and not tag_key(line.tag) else next(iter(numbers), "")
    return number.strip(" .").lstrip("0")


def as_asked(station: Sequence[Line]) -> Line:
    """Rebuild the customer's line from a station's: the first stage's inlet, and the last stage's outlet and flow."""
    links = [(line.station, line) for line in station if line.station]
    if not links:
        return station[0]
    links.sort(key=lambda pair: (pair[0].stage, pair[0].stream))
    first_link, first = links[0]
    last_stage = max(link.stage for link, _ in links)
    working = [line for link, line in links if link.stage == last_stage and not link.is_standby] or [first]
    duty = dict(working[0].duty)
    duty |= {name: v for name, v in first.duty.items() if name in INLET_SIDE or name.startswith("temperature")}
    if "flow_max" in duty:
        duty["flow_max"] = sum(float(line.duty.get("flow_max", 0)) for line in working)
    return replace(first, tag=first_link.name, duty=duty, quantity=first.quantity * first_link.asked, station=None)


def differences(catalog: Catalog, old: Line, new: Line, stated_only: bool) -> Iterator[Difference]:
    """Yield each field in which two lines differ.

    With `stated_only`, the old line is an offer. What the new one omits is then no change, and nor is a general wish,
    such as "with slam-shut", that the offer meets.
    """
    if new.family != old.family and (new.family or not stated_only):
        old_name, new_name = (family and catalog.value_label("family", family) for family in (old.family, new.family))
        yield Difference("family", Text("Family"), old.family, new.family, (old_name, new_name))
    for name in catalog.spec.options:
        was, now = old.choices.get(name), new.choices.get(name)
        if was == now or (stated_only and (now is None or _meets(catalog, old, name, now))):
            continue
        yield _difference(catalog, new, name, was, now)
    yield from _duty_differences(catalog, old, new, old.duty, new.duty, stated_only)
    if new.cases or not stated_only:
        yield from _case_differences(catalog, old, new)
    if old.quantity != new.quantity:
        yield Difference("quantity", Text("Quantity"), old.quantity, new.quantity)


def _case_differences(catalog: Catalog, old: Line, new: Line) -> Iterator[Difference]:
    before = {case.name: case.duty for case in old.cases}
    after = {case.name: case.duty for case in new.cases}
    for case in before | after:
        duties = before.get(case, {}), after.get(case, {})
        for difference in _duty_differences(catalog, old, new, *duties, stated_only=False):
            label = Text("{{ name }} ({{ value }})", name=difference.label, value=case)
            yield difference._replace(field=f"cases.{case}.{difference.field}", label=label)


def _meets(catalog: Catalog, offer: Line, name: str, asked: str) -> bool:
    value, family = offer.choices.get(name, NONE), catalog.families.get(offer.family or "")
    if asked == YES or not is_fitted(asked):
        return is_fitted(value) == is_fitted(asked)
    return family is not None and name in family.options and value in family.options[name].matching(asked)


def _duty_differences(
    catalog: Catalog, old: Line, new: Line, before: Duty, after: Duty, stated_only: bool
) -> Iterator[Difference]:
    for name in catalog.duty_fields:
        was, now = before.get(name), after.get(name)
        if was == now or (stated_only and now is None):
            continue
        tolerance = 1e-9 if old.units.get(name) == new.units.get(name) else CONVERTED
        if not (isinstance(was, float) and isinstance(now, float) and math.isclose(was, now, rel_tol=tolerance)):
            yield _difference(catalog, new, name, was, now)


def _difference(catalog: Catalog, line: Line, name: str, was: DutyValue | None, now: DutyValue | None) -> Difference:
    def shown(value: DutyValue | None) -> object:
        if not isinstance(value, float):
            return catalog.value_label(name, value) if isinstance(value, str) else value
        kind = catalog.duty_fields[name].kind
        return Quantity(value, FLOW_KIND[catalog.facts(line.duty)["phase"]] if kind == "flow" else kind, name)

    return Difference(name, catalog.labels[name], was, now, (shown(was), shown(now)))
