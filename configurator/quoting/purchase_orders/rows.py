"""The rows of an order that are charged for: its regulators, and what names none, such as freight or a test."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal, InvalidOperation
from itertools import pairwise
from typing import NamedTuple

from configurator.knowledge.catalog import Catalog
from configurator.model.line import Line
from configurator.quoting.comparison import tag_key
from configurator.quoting.quotation import Quotation
from configurator.reading.enquiry import Enquiry
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import phrases_in

RowKey = tuple[str, int]  # its sheet and its number
_MOST_PIECES = 1000  # a larger number under an unknown title is no quantity


class OrderRow(NamedTuple):
    line: Line
    text: str  # all its cells
    is_only_a_charge: bool = False  # reading made no line of it


def charged_rows(quotation: Quotation, order: Enquiry) -> list[OrderRow]:
    catalog, texts = quotation.catalog, row_texts(order)
    lines = _with_our_tags(quotation, order, _without_numbering(order.lines))
    rows = [OrderRow(line, texts.get(key_of(line), "")) for line in lines]
    rows += [OrderRow(line, texts[key_of(line)], True) for line in _other_charges(catalog, order)]
    return [row for row in rows if not _is_a_sum(catalog, row)]


def key_of(line: Line) -> RowKey:
    return line.sheet or "", line.row or 0


def row_texts(order: Enquiry) -> dict[RowKey, str]:
    return {row: " | ".join(cells.values()) for row, cells in _cells(order).items()}


def _cells(order: Enquiry) -> dict[RowKey, dict[int, str]]:
    cells = defaultdict[RowKey, dict[int, str]](dict)
    for entry, _ in order.ledger():
        cells[entry.address.sheet or "", entry.address.row][entry.address.column] = entry.text
    return cells


def names_no_regulator(line: Line) -> bool:
    return not (line.family or line.choices or line.duty)


def _is_a_sum(catalog: Catalog, row: OrderRow) -> bool:
    """A row of totals, tax or discount may have been taken for a line, because it stands in the table."""
    words = vocabulary_of(catalog).section("price_headers")
    of_a_sum = [*words["amount"], *words["taxed"], *words["discount"]]
    return names_no_regulator(row.line) and bool(phrases_in(row.text, of_a_sum))


def _with_our_tags(quotation: Quotation, order: Enquiry, lines: Sequence[Line]) -> list[Line]:
    """Under "Item" or "Reference", an order has the buyer's stock numbers or our quotation's as often as the tags.

    If none of them even has the letters of an offered tag, they are no tags, and the lines are matched by code.
    """
    ours = [item.result.tag for item in quotation.items if item.result.tag and tag_key(item.result.tag)]
    lines = [replace(line, tag=_as_offered(line.tag, ours)) for line in lines]
    has_a_column_of_tags = any(label.is_the_tag for region in order.contents.regions for label in region.labels)
    our_letters = {_letters(tag) for tag in ours}
    if has_a_column_of_tags or any(_letters(line.tag) in our_letters for line in lines if line.tag):
        return lines
    return [replace(line, tag=None) if tag_key(line.tag) else line for line in lines]


def _as_offered(tag: str | None, ours: Sequence[str]) -> str | None:
    """In "Steam PRV PRV-310", reading takes a word too many for the tag."""
    return next((offered for offered in ours if tag_key(tag).endswith(f" {tag_key(offered)}") and " " in str(tag)), tag)


def _letters(tag: str) -> str:
    return "".join(filter(str.isalpha, tag)).upper()


def _without_numbering(lines: Sequence[Line]) -> list[Line]:
    """Drops the queries about a column that only counts the rows, as 1, 2, 3 or 10, 20, 30 do."""
    with_quantities = [line for line in lines if line.address("quantity")]
    numbering = set()
    for title in with_quantities[0].carried if len(with_quantities) > 1 else ():
        numbers = [_whole_number(line.carried.get(title, "")) for line in with_quantities]
        step = numbers[0]
        if step in (1, 10) and all(later - earlier == step for earlier, later in pairwise(numbers)):
            numbering |= {f"{title}: {line.carried[title]}" for line in with_quantities}
    return [
        replace(line, findings=tuple(finding for finding in line.findings if finding.quoted not in numbering))
        for line in lines
    ]


def _other_charges(catalog: Catalog, order: Enquiry) -> Iterator[Line]:
    """Gives the rows that reading made no line of, but which have a quantity and a price in the lines' own columns."""
    first = next((line for line in order.lines if line.row and "quantity" in line.cells), None)
    if first is None:
        return
    cells = _cells(order)
    price_columns = _price_columns(catalog, cells, first)
    rows_of_lines = {key_of(line) for line in order.lines}
    for (sheet, row), texts in cells.items():
        if sheet != (first.sheet or "") or (sheet, row) in rows_of_lines:
            continue
        prices = {title: texts[column] for column, title in price_columns.items() if column in texts}
        quantity = _whole_number(texts.get(first.cells["quantity"].column, ""))
        if prices and quantity:
            wording = max(texts.values(), key=lambda text: sum(map(str.isalpha, text)))
            quantity_cell = {"quantity": first.cells["quantity"]._replace(row=row)}
            yield Line(
                service=wording, quantity=quantity, carried=prices, row=row, sheet=first.sheet, cells=quantity_cell
            )


def _price_columns(catalog: Catalog, cells: dict[RowKey, dict[int, str]], first: Line) -> dict[int, str]:
    """Gives the title of each column that is headed as a price, or in which the first line has a figure unread."""
    words = vocabulary_of(catalog).section("price_headers")
    first_sheet, first_row = key_of(first)
    titles = {}
    for (sheet, row), texts in cells.items():
        if sheet == first_sheet and row < first_row:
            for column, text in texts.items():
                holds_a_figure = re.fullmatch(r"\d[\d.,' ]+\d", first.carried.get(text, ""))
                if holds_a_figure or phrases_in(text, [*words["price"], *words["amount"]]):
                    titles[column] = text
    return titles


def unread_count(catalog: Catalog, line: Line) -> str | None:
    """Where no quantity was read, a small whole number that was only carried may be it."""
    if line.address("quantity") or line.quantity != 1:
        return None
    words = vocabulary_of(catalog).section("price_headers")
    no_counts = [*words["price"], *words["amount"], *vocabulary_of(catalog).section("weak_headers")["tag"]]
    for title, text in line.carried.items():
        if 1 < _whole_number(text) < _MOST_PIECES and not phrases_in(title, no_counts):
            return f"{title}: {text}"
    return None


def _whole_number(text: str) -> int:
    """Gives 0 for a text that is none."""
    try:
        number = Decimal(text.replace(",", "."))
    except InvalidOperation:
        return 0
    return int(number) if number.is_finite() and 0 < number < 10**6 and number == int(number) else 0
