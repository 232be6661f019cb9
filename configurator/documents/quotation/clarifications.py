"""What the customer must know or answer: one numbered list, after the prices."""

import weakref
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from configurator.documents.line_names import concerned, item_names
from configurator.documents.quotation import stations
from configurator.documents.quotation.item_clarifications import ItemPoint, ItemPoints, Kind
from configurator.documents.quotation.view import Remark, Section
from configurator.language.text import Text
from configurator.quoting.quotation import Quotation

TITLE = Text("Clarifications and deviations")
# In order of weight.
KIND_LABELS: dict[Kind, Text] = {
    "query": Text("Please confirm"),
    "error": Text("Error"),
    "warning": Text("Important"),
    "deviation": Text("Deviation"),
    "certificate": Text("Certificate"),
    "limits": Text("Reservation"),
    "by-others": Text("By others"),
    "answered": Text("Clarified"),
    "assumed": Text("Assumption"),
    "chosen": Text("Our proposal"),
}
MOST_DETAILS = 15  # under one number, so that it fits a page


@dataclass
class Clarification:
    """`details` has the places of the items, counted from 0, that each detail holds for."""

    kind: Kind
    text: str
    is_pressing: bool
    details: dict[str, list[int]] = field(default_factory=dict)
    number: int = 0

    @property
    def places(self) -> list[int]:
        return sorted({place for places in self.details.values() for place in places})


@dataclass
class Clarifications:
    """`by_item` has each item's points, with the entry that each stands under."""

    entries: list[Clarification]
    by_item: list[list[tuple[ItemPoint, Clarification]]]


_gathered: dict[int, Clarifications] = {}


def clarifications_of(quotation: Quotation) -> Clarifications:
    """Gathered once for a quotation, since each of its sheets refers to them."""
    if id(quotation) not in _gathered:
        _gathered[id(quotation)] = _gather(quotation)
        weakref.finalize(quotation, _gathered.pop, id(quotation), None)
    return _gathered[id(quotation)]


def _gather(quotation: Quotation) -> Clarifications:
    found = Clarifications([], [[] for _ in quotation.items])
    latest: dict[tuple[Kind, str], Clarification] = {}
    homes: dict[tuple[Kind, str, str], Clarification] = {}
    for place, point in _points(quotation):
        topic = (point.kind, point.text)
        if (entry := homes.get((*topic, point.detail))) is None:
            if topic not in latest or len(latest[topic].details) == MOST_DETAILS:
                latest[topic] = Clarification(*topic, point.is_pressing)
                found.entries.append(latest[topic])
            entry = homes[(*topic, point.detail)] = latest[topic]
        if place not in (places := entry.details.setdefault(point.detail, []))[-1:]:
            places.append(place)
        found.by_item[place].append((point, entry))
    order = list(KIND_LABELS)
    found.entries.sort(key=lambda entry: (order.index(entry.kind), not entry.is_pressing, "" not in entry.details))
    for number, entry in enumerate(found.entries, 1):
        entry.number = number
    return found


def _points(quotation: Quotation) -> Iterator[tuple[int, ItemPoint]]:
    say = quotation.locale().say
    for group in stations.groups_of([item.result for item in quotation.items]):
        if text := group.deviation:
            yield from ((number - 1, ItemPoint("deviation", say(text))) for number in group.numbers)
    for place, item in enumerate(quotation.items):
        yield from ((place, point) for point in ItemPoints(quotation, item))


def sections(quotation: Quotation) -> list[Section]:
    say, names = quotation.locale().say, item_names([item.result.tag for item in quotation.items], quotation.locale())
    notes = [_remark(quotation, entry, names) for entry in clarifications_of(quotation).entries]
    columns = [say(column) for column in (Text("No."), Text("Items"), Text("Kind"), Text("Clarification"))]
    return [Section(say(TITLE), notes=notes, columns=columns)] if notes else []


def _remark(quotation: Quotation, entry: Clarification, names: Sequence[str]) -> Remark:
    locale, every = quotation.locale(), entry.places
    items, kind = concerned(every, names, locale), locale.say(KIND_LABELS[entry.kind])
    details = [
        detail
        if places == every
        else locale.translate("{{ name }}: {{ text }}", name=concerned(places, names, locale), text=detail)
        for detail, places in entry.details.items()
    ]
    text = ("\n" if len(details) > 1 else " ").join([entry.text, *details]).strip()
    whole = locale.translate("{{ name }}: {{ text }}", name=f"{entry.number}. {kind} ({items})", text=text)
    return Remark(whole, is_pressing=entry.is_pressing, cells=[str(entry.number), items, kind, text])
