"""Which lines of an order belong to which items of the offer."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from configurator.advising.verdict import judge
from configurator.knowledge.catalog import Catalog
from configurator.model.line import Line
from configurator.quoting.comparison import item_number, paired, tag_key
from configurator.quoting.quotation import Item, Quotation


@dataclass
class Match:
    """The indexes of the items and of the order lines that belong together. Either list may be empty."""

    items: list[int] = field(default_factory=list)
    lines: list[int] = field(default_factory=list)


class _Identity(NamedTuple):
    """What an item or an order line can be known by."""

    tag: str
    number: str
    code: str
    quantity: int
    station: str = ""
    is_alternative: bool = False


# For lines that no tag has matched, the surest first. An order has its own numbering as often as ours, so a code goes
# before a number.
_LIKENESSES: list[Callable[[_Identity, _Identity], bool]] = [
    lambda item, line: item.code == line.code and item.number == line.number,
    lambda item, line: item.code == line.code and item.quantity == line.quantity,
    lambda item, line: item.code == line.code,
    lambda item, line: item.number == line.number or bool(line.tag and item.station == line.tag),
]


def match_lines(quotation: Quotation, order_lines: Sequence[Line]) -> list[Match]:
    """Gives the matches in the offer's order, and then the lines that the order adds."""
    catalog = quotation.catalog
    items = [_of_item(catalog, item, number) for number, item in enumerate(quotation.items, 1)]
    lines = [_of_line(catalog, line) for line in order_lines]
    pairs = _pairs(items, lines)
    matches = {item: Match([item], [line]) for line, item in pairs.items()}
    added = []
    for index, line in enumerate(lines):
        if index in pairs:
            continue
        # An order may split an item over several lines.
        for match in matches.values():
            if _is_same_hardware(items[match.items[0]], line) and _surplus(match, items, lines) < 0:
                match.lines.append(index)
                break
        else:
            added.append(Match([], [index]))
    for index, item in enumerate(items):
        if index in matches:
            continue
        # It may also give twin streams one line.
        for match in matches.values():
            is_spare = not item.is_alternative and _surplus(match, items, lines) > 0
            if is_spare and items[match.items[0]].code == item.code and _tags_allow(item, lines[match.lines[0]]):
                match.items.append(index)
                break
        else:
            matches[index] = Match([index], [])
    return [*(matches[index] for index in sorted(matches)), *added]


def _of_item(catalog: Catalog, item: Item, position: int) -> _Identity:
    line = item.result.line
    number = item_number(catalog, line) or str(position)
    station = tag_key(line.station.name) if line.station else ""
    return _Identity(tag_key(line.tag), number, item.result.hardware or "", line.quantity, station, line.is_alternative)


def _of_line(catalog: Catalog, line: Line) -> _Identity:
    return _Identity(tag_key(line.tag), item_number(catalog, line), judge(catalog, line).hardware or "", line.quantity)


def _pairs(items: Sequence[_Identity], lines: Sequence[_Identity]) -> dict[int, int]:
    """Gives the index of one item for the index of each line that has one."""
    pairs = paired(items, lines, lambda each: each.tag and (each.tag, each.code), lambda each: each.tag)
    free = [index for index in range(len(items)) if index not in pairs.values()]
    for is_alike in _LIKENESSES:
        for line_index, line in enumerate(lines):
            if line_index in pairs:
                continue
            for index in free:
                if _tags_allow(items[index], line) and is_alike(items[index], line):
                    pairs[line_index] = index
                    free.remove(index)
                    break
    return pairs


def _tags_allow(item: _Identity, line: _Identity) -> bool:
    """Two different tags are never one regulator."""
    return not (item.tag and line.tag) or line.tag in (item.tag, item.station)


def _is_same_hardware(item: _Identity, line: _Identity) -> bool:
    return item.code == line.code and _tags_allow(item, line)


def _surplus(match: Match, items: Sequence[_Identity], lines: Sequence[_Identity]) -> int:
    """How many more are ordered than were offered."""
    return sum(lines[index].quantity for index in match.lines) - sum(items[index].quantity for index in match.items)
