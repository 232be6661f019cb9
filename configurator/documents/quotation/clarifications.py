"""Gathers what the customer must know or answer into one numbered list, which follows the prices.

Items that raise the same point share an entry. "We propose these set points" is one entry, for instance, with each
item's own set points as a detail under it.
"""

import weakref
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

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
    """One numbered entry. `details` maps each detail to the places of the items that it holds for."""

    kind: Kind
    text: str
    is_pressing: bool
    details: dict[str, list[int]] = field(default_factory=dict)
    number: int = 0

    @property
    def places(self) -> list[int]:
        return sorted({place for places in self.details.values() for place in places})


class ListedPoint(NamedTuple):
    """An item's point, and the entry under which it stands."""

    point: ItemPoint
    entry: Clarification


@dataclass
class Clarifications:
    entries: list[Clarification]
    by_item: list[list[ListedPoint]]


_gathered: dict[int, Clarifications] = {}  # by the id of the quotation, for as long as that lives


def clarifications_of(quotation: Quotation) -> Clarifications:
    """Gathers them only once for a quotation, since each of its sheets refers to them."""
    if id(quotation) not in _gathered:
        _gathered[id(quotation)] = _gather(quotation)
        weakref.finalize(quotation, _gathered.pop, id(quotation), None)
    return _gathered[id(quotation)]


def _gather(quotation: Quotation) -> Clarifications:
    entries = []
    by_item: list[list[ListedPoint]] = [[] for _ in quotation.items]
    last_on_topic: dict[tuple[Kind, str], Clarification] = {}
    entry_with_detail: dict[tuple[Kind, str, str], Clarification] = {}
    for place, point in _points(quotation):
        topic = (point.kind, point.text)
        detail = (point.kind, point.text, point.detail)
        if detail not in entry_with_detail:
            if topic not in last_on_topic or len(last_on_topic[topic].details) == MOST_DETAILS:
                last_on_topic[topic] = Clarification(point.kind, point.text, point.is_pressing)
                entries.append(last_on_topic[topic])
            entry_with_detail[detail] = last_on_topic[topic]
        entry = entry_with_detail[detail]
        places = entry.details.setdefault(point.detail, [])
        if place not in places[-1:]:
            places.append(place)
        by_item[place].append(ListedPoint(point, entry))
    entries.sort(key=_rank)
    for number, entry in enumerate(entries, 1):
        entry.number = number
    return Clarifications(entries, by_item)


def _rank(entry: Clarification) -> tuple[int, bool, bool]:
    """Sorts by kind. Within a kind the pressing entries come first, and those that need no details."""
    return list(KIND_LABELS).index(entry.kind), not entry.is_pressing, "" not in entry.details


def _points(quotation: Quotation) -> Iterator[tuple[int, ItemPoint]]:
    say = quotation.locale().say
    for group in stations.groups_of([item.result for item in quotation.items]):
        if text := group.deviation:
            yield from ((number - 1, ItemPoint("deviation", say(text))) for number in group.numbers)
    for place, item in enumerate(quotation.items):
        yield from ((place, point) for point in ItemPoints(quotation, item))


def sections(quotation: Quotation) -> list[Section]:
    say = quotation.locale().say
    names = item_names([item.result.tag for item in quotation.items], quotation.locale())
    notes = [_remark(quotation, entry, names) for entry in clarifications_of(quotation).entries]
    columns = [say(column) for column in (Text("No."), Text("Items"), Text("Kind"), Text("Clarification"))]
    return [Section(say(TITLE), notes=notes, columns=columns)] if notes else []


def _remark(quotation: Quotation, entry: Clarification, names: Sequence[str]) -> Remark:
    locale = quotation.locale()
    all_places = entry.places
    items = concerned(all_places, names, locale)
    kind = locale.say(KIND_LABELS[entry.kind])
    details = []
    for detail, places in entry.details.items():
        if places != all_places:
            detail = locale.translate("{{ name }}: {{ text }}", name=concerned(places, names, locale), text=detail)
        details.append(detail)
    separator = "\n" if len(details) > 1 else " "
    text = separator.join([entry.text, *details]).strip()
    one_line = locale.translate("{{ name }}: {{ text }}", name=f"{entry.number}. {kind} ({items})", text=text)
    return Remark(one_line, is_pressing=entry.is_pressing, cells=[str(entry.number), items, kind, text])
