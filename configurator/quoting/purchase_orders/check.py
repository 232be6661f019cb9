"""A purchase order, checked against the offer that it accepts."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import NamedTuple

from typing_extensions import TypedDict

from configurator.advising.verdict import judge
from configurator.knowledge.catalog import Catalog
from configurator.language.text import Text
from configurator.model.line import Line
from configurator.model.quotation_header import Extra
from configurator.model.requirement import requirement_texts
from configurator.model.result import Result
from configurator.ordering.codes import is_of_catalog
from configurator.quoting.comparison import (
    ARRANGEMENT,
    Difference,
    Status,
    as_asked,
    differences,
    item_number,
    paired,
    tag_key,
)
from configurator.quoting.purchase_orders.prices import stated_prices
from configurator.quoting.purchase_orders.rows import is_a_sum, names_no_regulator, other_charges, rows_of, unread_count
from configurator.quoting.purchase_orders.terms import OrderTerms, shown_amount
from configurator.quoting.quotation import Item, Quotation, decimal_places, to_smallest_unit
from configurator.quoting.requirements.answers import name_of
from configurator.reading.enquiry import Enquiry
from configurator.reading.values.words import phrases_in

ChangeJson = TypedDict("ChangeJson", {"from": object, "to": object})


class ComparisonJson(TypedDict):
    tag: str | None
    status: Status
    changes: dict[str, ChangeJson]


class Compared(NamedTuple):
    """`name` is its tag, or else what it is. `line` has the units to say it in."""

    tag: str | None
    name: str
    status: Status
    differences: Sequence[Difference] = ()
    line: Line | None = None

    def to_json(self) -> ComparisonJson:
        changes = {each.field: ChangeJson({"from": each.was, "to": each.now}) for each in self.differences}
        return {"tag": self.tag, "status": self.status, "changes": changes}


@dataclass
class OrderCheck:
    """`lines` are the order's regulators, each with what it leaves unsaid taken from the offer.

    `not_compared` is what a person must still hold against the order.
    """

    comparison: list[Compared] = field(default_factory=list)
    lines: list[Line] = field(default_factory=list)
    refusals: list[tuple[str, Text]] = field(default_factory=list)
    not_compared: list[Text] = field(default_factory=list)

    @property
    def agrees(self) -> bool:
        return not self.refusals and all(each.status == "same" for each in self.comparison)


class _Listed(NamedTuple):
    """An item or an order line, by what it can be matched on."""

    tag: str
    number: str
    code: str
    quantity: int
    station: str = ""


def check_order(quotation: Quotation, order: Enquiry) -> OrderCheck:
    check, catalog = OrderCheck(), quotation.catalog
    open_extras = dict(enumerate(quotation.extras, len(quotation.items) + 1))
    lines, compared_charges, rows = [], [], rows_of(order)
    charges = list(other_charges(catalog, order))
    in_rows = [(line, rows.get((line.sheet or "", line.row or 0), "")) for line in (*order.lines, *charges)]
    in_rows = [(line, row) for line, row in in_rows if not is_a_sum(catalog, line, row)]
    for line, row in in_rows:
        if extra := _extra_ordered(quotation, line, row, open_extras, order.decimal):
            compared_charges.append(_compare_extra(quotation, open_extras.pop(extra), line, order.decimal))
        elif line in charges:
            compared_charges.append(Compared(None, line.service or "", "added"))
        else:
            lines.append(line)
    completed = dict(enumerate(lines))
    for offered, ordered in _matched(quotation, lines):
        items, own = [quotation.items[at] for at in offered], [lines[at] for at in ordered]
        if items and own:
            completed |= {at: _completed(lines[at], items[0].result, quotation) for at in ordered}
            found = _line_differences(quotation, items, own, completed[ordered[0]], order.decimal)
            status: Status = "changed" if found else "same"
            check.comparison.append(Compared(items[0].result.tag, _name(items), status, found, items[0].result.line))
        elif own:
            name = own[0].tag or judge(catalog, own[0]).hardware or own[0].service or "?"
            check.comparison.append(Compared(own[0].tag, name, "added"))
        elif not items[0].result.line.is_alternative:
            check.comparison.append(Compared(items[0].result.tag, _name(items), "missing"))
    terms = OrderTerms(quotation, order, [line for line, _ in in_rows])
    check.comparison += [*compared_charges, *_beside_the_lines(terms, open_extras.values())]
    check.lines = list(completed.values())
    for result in (judge(catalog, line) for line in check.lines):
        reasons = [error.text for error in result.errors] or [Text("It names no whole regulator.")]
        check.refusals += [] if result.is_valid else [(result.tag or "", reason) for reason in reasons]
    check.not_compared = list(_not_compared(quotation, lines, order.decimal))
    return check


def _beside_the_lines(terms: OrderTerms, extras: Iterable[Extra]) -> Iterator[Compared]:
    for extra in extras:
        found = terms.of_extra(extra)
        yield Compared(None, extra.text, "missing" if found is None else "changed" if found else "same", found or ())
    if of_the_whole := list(terms.differences()):
        yield Compared(None, "", "changed", of_the_whole)


def _name(items: Sequence[Item]) -> str:
    return ", ".join(dict.fromkeys(item.result.tag or item.result.hardware or "?" for item in items))


def _matched(quotation: Quotation, lines: Sequence[Line]) -> list[tuple[list[int], list[int]]]:
    """The places of the items and of the order lines that belong together, in the offer's order."""
    catalog, offered = quotation.catalog, []
    for number, item in enumerate(quotation.items, 1):
        line = item.result.line
        own = item_number(catalog, line) or str(number)
        station = tag_key(line.station.name) if line.station else ""
        offered.append(_Listed(tag_key(line.tag), own, item.result.hardware or "", line.quantity, station))
    ordered = [
        _Listed(tag_key(line.tag), item_number(catalog, line), judge(catalog, line).hardware or "", line.quantity)
        for line in lines
    ]
    pairs = paired(offered, ordered, lambda each: each.tag and (each.tag, each.code), lambda each: each.tag)
    # An order has its own numbering as often as ours, so a code goes before a number.
    likenesses: list[Callable[[_Listed, _Listed], object]] = [
        lambda item, row: item.code == row.code and item.number == row.number,
        lambda item, row: item.code == row.code and item.quantity == row.quantity,
        lambda item, row: item.code == row.code,
        lambda item, row: item.number == row.number or (row.tag and item.station == row.tag),
    ]
    for is_alike in likenesses:
        taken = set(pairs.values())
        for at, row in enumerate(ordered):
            free = (
                n for n, item in enumerate(offered) if n not in taken and _may_be(item, row) and is_alike(item, row)
            )
            if at not in pairs and (place := next(free, None)) is not None:
                pairs[at] = place
                taken.add(place)
    return _with_split_lines(offered, ordered, pairs, [item.result.line.is_alternative for item in quotation.items])


def _may_be(item: _Listed, line: _Listed) -> bool:
    """Two different tags are never one regulator."""
    return not (item.tag and line.tag) or line.tag in (item.tag, item.station)


def _with_split_lines(
    offered: Sequence[_Listed], ordered: Sequence[_Listed], pairs: dict[int, int], are_alternatives: Sequence[bool]
) -> list[tuple[list[int], list[int]]]:
    """An order may split an item over several lines, or give twin streams one line."""
    groups, added = {place: ([place], [at]) for at, place in pairs.items()}, list[int]()

    def surplus(group: tuple[list[int], list[int]]) -> int:
        return sum(ordered[at].quantity for at in group[1]) - sum(offered[at].quantity for at in group[0])

    for at, line in enumerate(ordered):
        alike = (
            g
            for n, g in groups.items()
            if offered[n].code == line.code and _may_be(offered[n], line) and surplus(g) < 0
        )
        if at not in pairs:
            (group[1] if (group := next(alike, None)) else added).append(at)
    for place, item in enumerate(offered):
        if place not in pairs.values():
            hosts = (g for g in groups.values() if g[1] and surplus(g) > 0 and _may_be(item, ordered[g[1][0]]))
            host = next((each for each in hosts if offered[each[0][0]].code == item.code), None)
            if host and not are_alternatives[place]:
                host[0].append(place)
            else:
                groups[place] = ([place], [])
    return [*(groups[place] for place in sorted(groups)), *(([], [at]) for at in added)]


def _as_offered(items: Sequence[Item]) -> Line:
    """With all that its sheet says, so that an order which repeats an assumption or a proposed setting agrees."""
    result = items[0].result
    settings = {point.field: point.value for point in result.set_points if point.value is not None}
    line = as_asked([item.result.line for item in items]) if len(items) > 1 else result.line
    duty = {**result.assumed, **settings, **line.duty}
    quantity = sum(item.result.line.quantity for item in items)
    return replace(result.line, family=result.family, choices=result.options, duty=duty, quantity=quantity)


def _completed(line: Line, offered: Result, quotation: Quotation) -> Line:
    """So that another code is held against the duty that was quoted, and another duty against the hardware."""
    was = replace(offered.line, family=offered.family, choices=offered.options)
    changed = {each.field for each in differences(quotation.catalog, was, line, stated_only=True)}
    if line.unreadable:
        return line
    if changed.isdisjoint({"family", *quotation.catalog.spec.options}):
        line = replace(line, family=was.family, choices=was.choices)
    # The offer has what the order does not repeat.
    findings = tuple(finding for finding in line.findings if finding.rule != "duty-missing")
    line = replace(line, family=line.family or was.family, findings=findings, units={**was.units, **line.units})
    if line.cases or (was.cases and line.duty):
        return line
    return replace(
        line, duty={**was.duty, **line.duty}, cases=was.cases, flow_units={**was.flow_units, **line.flow_units}
    )


def _line_differences(
    quotation: Quotation, items: Sequence[Item], lines: Sequence[Line], whole: Line, decimal: str | None
) -> list[Difference]:
    catalog, offered, result = quotation.catalog, _as_offered(items), items[0].result
    quantity, found = sum(line.quantity for line in lines), dict[str, Difference]()
    if not whole.unreadable and (whole.family, whole.choices) != (result.family, result.options):
        found["code"] = Difference("code", Text("Order code"), result.hardware, judge(catalog, whole).hardware)
    for line in lines:
        each_one = replace(line, quantity=quantity, duty={n: v for n, v in line.duty.items() if n not in ARRANGEMENT})
        found |= {each.field: each for each in differences(catalog, offered, each_one, stated_only=True)}
        found |= {each.field: each for each in (*_remarks(result, line), *_other_codes(catalog, result, line))}
        if count := unread_count(catalog, line):
            found["quantity"] = Difference("quantity", Text("Quantity"), offered.quantity, count)
        found |= {
            each.field: each
            for each in _price_difference(quotation, items[0].unit_price, offered.discount, line, decimal)
        }
    return list(found.values())


def _other_codes(catalog: Catalog, offered: Result, line: Line) -> Iterator[Difference]:
    """A code of ours in a column that was only carried may be what the buyer means, unless the enquiry had it too."""
    known = " ".join([offered.hardware or "", offered.code or "", *offered.line.carried.values()]).upper()
    for word in " ".join(line.carried.values()).split():
        if word.upper() not in known and is_of_catalog(catalog, word):
            yield Difference("code", Text("Order code"), offered.hardware, word)


def _remarks(offered: Result, line: Line) -> Iterator[Difference]:
    """What could not be read or applied may be anything, unless the enquiry had it too."""
    known = " ".join([offered.line.notes or "", *(finding.quoted for finding in offered.findings)])
    known += " ".join(requirement_texts(offered.line.requirements))
    for finding in line.findings:
        is_about_the_line = finding.fields or finding.unchecked or not finding.shared
        if finding.severity == "error":
            yield Difference(
                next(iter(finding.fields), "line"), Text("Unreadable"), None, finding.message, (None, finding.text)
            )
        elif finding.quoted and is_about_the_line and not phrases_in(known, [finding.quoted]):
            yield Difference("notes", Text("Notes"), offered.line.notes, finding.quoted)


def _price_difference(
    quotation: Quotation, price: Decimal | None, discount: float | None, line: Line, decimal: str | None
) -> Iterator[Difference]:
    """An order may give the price before or after our discounts."""
    header = quotation.header
    net = (price or Decimal(0)) * (100 - Decimal(str(discount or 0))) / 100
    agreed = [] if price is None else [price, net, net * (100 - (header.discount or 0)) / 100]
    places = decimal_places(header)

    def shown(amount: Decimal | str) -> str:
        return amount if isinstance(amount, str) else shown_amount(quotation, amount)

    for stated in stated_prices(quotation.catalog, line, header.currency, decimal):
        if isinstance(stated, str) or not any(abs(stated - each) <= Decimal(10) ** -places / 2 for each in agreed):
            now = stated if isinstance(stated, str) else to_smallest_unit(stated, header)
            was = None if price is None else to_smallest_unit(net, header)
            plain = (None if was is None else float(was), now if isinstance(now, str) else float(now))
            yield Difference("unit_price", Text("Unit price"), *plain, (was and shown(was), shown(now)))
            return


def _extra_ordered(
    quotation: Quotation, line: Line, row: str, extras: dict[int, Extra], decimal: str | None
) -> int | None:
    """The number of the extra that a line with no regulator stands for: by its words, its number, or else its price."""
    if not names_no_regulator(line):
        return None
    said = " ".join(filter(None, (line.tag, line.service, line.notes, row)))
    number = item_number(quotation.catalog, line)
    named = [n for n, extra in extras.items() if phrases_in(said, [extra.text]) or str(n) == number]
    is_a_tag = any(line.tag and tag_key(line.tag) == tag_key(item.result.tag) for item in quotation.items)
    prices = [] if is_a_tag else list(stated_prices(quotation.catalog, line, quotation.header.currency, decimal))
    return next(iter(named or [n for n, extra in extras.items() if quotation.extra_price(extra) in prices]), None)


def _compare_extra(quotation: Quotation, extra: Extra, line: Line, decimal: str | None) -> Compared:
    found = list(_price_difference(quotation, quotation.extra_price(extra), None, line, decimal))
    if line.quantity != extra.quantity:
        found.append(Difference("quantity", Text("Quantity"), float(extra.quantity), line.quantity))
    return Compared(None, extra.text, "changed" if found else "same", found)


def _not_compared(quotation: Quotation, lines: Sequence[Line], decimal: str | None) -> Iterator[Text]:
    catalog, currency = quotation.catalog, quotation.header.currency
    if quotation.is_priced and not all(list(stated_prices(catalog, line, currency, decimal)) for line in lines):
        yield Text("Some lines of the order state no price.")
    known = {name_of(each.text) for item in quotation.items for each in item.result.line.requirements}
    known |= {name_of(f"{title}: {text}") for line in lines for title, text in line.carried.items()}
    theirs = requirement_texts(each for line in lines for each in line.requirements)
    yield from (Text("The order also says “{{ words }}”.", words=text) for text in theirs if name_of(text) not in known)
