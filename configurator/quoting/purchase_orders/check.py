"""A purchase order, checked against the offer that it accepts."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from typing_extensions import TypedDict

from configurator.advising.verdict import judge
from configurator.knowledge.catalog import Catalog
from configurator.language.text import Text
from configurator.model.line import Line
from configurator.model.quotation_header import Extra
from configurator.model.requirement import Requirement
from configurator.quoting.comparison import Difference, Status, item_number, tag_key
from configurator.quoting.purchase_orders.lines import completed, line_differences
from configurator.quoting.purchase_orders.matching import match_lines
from configurator.quoting.purchase_orders.prices import PriceCheck
from configurator.quoting.purchase_orders.rows import OrderRow, charged_rows, key_of, names_no_regulator
from configurator.quoting.purchase_orders.terms import OrderTerms
from configurator.quoting.quotation import Item, Quotation
from configurator.quoting.requirements.answers import name_of
from configurator.reading.enquiry import Enquiry
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import phrases_in

ChangeJson = TypedDict("ChangeJson", {"from": object, "to": object})


class ComparisonJson(TypedDict):
    tag: str | None
    status: Status
    changes: dict[str, ChangeJson]


class Compared(NamedTuple):
    """One row of the comparison. `name` is its tag, or else what it is, and `line` has the units to say it in."""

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


def check_order(quotation: Quotation, order: Enquiry) -> OrderCheck:
    """Compares the regulators, then the other charges, then what the order says of the whole."""
    rows = charged_rows(quotation, order)
    regulators, charges, extras_left = _sort_rows(quotation, rows, order.decimal)
    check = _check_regulators(quotation, regulators, order.decimal)
    check.comparison += charges
    check.comparison += _beside_the_lines(OrderTerms(quotation, order, [row.line for row in rows]), extras_left)
    for requirement in _new_requirements(quotation, regulators, rows):
        if _changes_the_supply(quotation, requirement):
            check.comparison.append(Compared(None, requirement.text, "added"))
        else:
            check.not_compared.append(Text("The order also says “{{ words }}”.", words=requirement.text))
    return check


def _check_regulators(quotation: Quotation, regulators: Sequence[Line], decimal: str | None) -> OrderCheck:
    catalog, check = quotation.catalog, OrderCheck(lines=list(regulators))
    every_price = []
    for match in match_lines(quotation, regulators):
        items = [quotation.items[index] for index in match.items]
        lines = [regulators[index] for index in match.lines]
        if not items:
            name = lines[0].tag or judge(catalog, lines[0]).hardware or lines[0].service or "?"
            check.comparison.append(Compared(lines[0].tag, name, "added"))
            continue
        offered = items[0].result
        if lines:
            prices = [
                PriceCheck(quotation, items[0].unit_price, offered.line.discount, line, decimal) for line in lines
            ]
            every_price += prices
            check.comparison.append(_compare_item(catalog, items, lines, prices))
            for index in match.lines:
                check.lines[index] = completed(catalog, regulators[index], offered)
        elif not offered.line.is_alternative:
            check.comparison.append(Compared(offered.tag, _name(items), "missing"))
    check.refusals = list(_refusals(catalog, check.lines))
    if quotation.is_priced and not all(price.shows_our_price or price.difference() for price in every_price):
        check.not_compared.append(Text("Some lines of the order state no price."))
    return check


def _sort_rows(
    quotation: Quotation, rows: Sequence[OrderRow], decimal: str | None
) -> tuple[list[Line], list[Compared], list[Extra]]:
    """Gives the regulators, the other charges as compared, and the extras that have no row."""
    extras = dict(enumerate(quotation.extras, len(quotation.items) + 1))  # by their item numbers in the offer
    regulators, charges = [], []
    for row in rows:
        if number := _extra_ordered(quotation, row, extras, decimal):
            charges.append(_compare_extra(quotation, extras.pop(number), row.line, decimal))
        elif row.is_only_a_charge:
            charges.append(Compared(None, row.line.service or "", "added"))
        else:
            regulators.append(row.line)
    return regulators, charges, list(extras.values())


def _extra_ordered(quotation: Quotation, row: OrderRow, extras: dict[int, Extra], decimal: str | None) -> int | None:
    """Gives the number of the extra that a row with no regulator stands for: by its words, number or price."""
    line = row.line
    if not names_no_regulator(line):
        return None
    words = " ".join(filter(None, (line.tag, line.service, line.notes, row.text)))
    for number, extra in extras.items():
        if phrases_in(words, [extra.text]) or str(number) == item_number(quotation.catalog, line):
            return number
    if line.tag and any(tag_key(line.tag) == tag_key(item.result.tag) for item in quotation.items):
        return None
    for number, extra in extras.items():
        if PriceCheck(quotation, quotation.extra_price(extra), None, line, decimal).shows_our_price:
            return number
    return None


def _status(differences: Sequence[Difference]) -> Status:
    return "changed" if differences else "same"


def _name(items: Sequence[Item]) -> str:
    return ", ".join(dict.fromkeys(item.result.tag or item.result.hardware or "?" for item in items))


def _compare_item(
    catalog: Catalog, items: Sequence[Item], lines: Sequence[Line], prices: Sequence[PriceCheck]
) -> Compared:
    every = [*line_differences(catalog, items, lines), *filter(None, (price.difference() for price in prices))]
    differences = list({difference.field: difference for difference in every}.values())
    return Compared(items[0].result.tag, _name(items), _status(differences), differences, items[0].result.line)


def _compare_extra(quotation: Quotation, extra: Extra, line: Line, decimal: str | None) -> Compared:
    differences = []
    if in_price := PriceCheck(quotation, quotation.extra_price(extra), None, line, decimal).difference():
        differences.append(in_price)
    if line.quantity != extra.quantity:
        differences.append(Difference("quantity", Text("Quantity"), float(extra.quantity), line.quantity))
    return Compared(None, extra.text, _status(differences), differences)


def _beside_the_lines(terms: OrderTerms, extras: Iterable[Extra]) -> Iterator[Compared]:
    for extra in extras:
        differences = terms.of_extra(extra)
        if differences is None:
            yield Compared(None, extra.text, "missing")
        else:
            yield Compared(None, extra.text, _status(differences), differences)
    if of_the_whole := list(terms.differences()):
        yield Compared(None, "", "changed", of_the_whole)


def _refusals(catalog: Catalog, lines: Sequence[Line]) -> Iterator[tuple[str, Text]]:
    for line in lines:
        result = judge(catalog, line)
        if not result.is_valid:
            reasons = [error.text for error in result.errors] or [Text("It names no whole regulator.")]
            yield from ((result.tag or "", reason) for reason in reasons)


def _new_requirements(quotation: Quotation, regulators: Sequence[Line], rows: Sequence[OrderRow]) -> list[Requirement]:
    """Gives what the order asks beyond the enquiry, less the cells of the rows that were compared."""
    known = {name_of(each.text) for item in quotation.items for each in item.result.line.requirements}
    known |= {name_of(f"{title}: {text}") for row in rows for title, text in row.line.carried.items()}
    charges = {key_of(row.line) for row in rows if names_no_regulator(row.line) and row.line not in regulators}
    new = {}
    for requirement in (each for line in regulators for each in line.requirements):
        is_a_charge = any((cell.sheet, cell.row) in charges for cell in requirement.cells)
        if not is_a_charge and name_of(requirement.text) not in known:
            new[name_of(requirement.text)] = requirement
    return list(new.values())


def _changes_the_supply(quotation: Quotation, requirement: Requirement) -> bool:
    """An extra does not, even in short: "Witnessed test: EUR 450" for our "Witnessed test at our works"."""
    text, label = requirement.text, requirement.text.partition(":")[0]
    if any(phrases_in(text, [extra.text]) or phrases_in(extra.text, [label]) for extra in quotation.extras):
        return False
    return any(requirement.topic in file.of_the_supply for file in vocabulary_of(quotation.catalog).files)
