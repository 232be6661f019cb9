"""The rows of an order that name no regulator and are charged all the same, such as freight or a test."""

from collections.abc import Iterator
from decimal import Decimal, InvalidOperation

from configurator.knowledge.catalog import Catalog
from configurator.model.line import Line
from configurator.reading.enquiry import Enquiry
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import phrases_in

Row = tuple[str, int]  # its sheet and its number


def _cells(order: Enquiry) -> dict[Row, list[tuple[int | None, str]]]:
    cells: dict[Row, list[tuple[int | None, str]]] = {}
    for entry, _ in order.ledger():
        cells.setdefault((entry.address.sheet or "", entry.address.row), []).append((entry.address.column, entry.text))
    return cells


def rows_of(order: Enquiry) -> dict[Row, str]:
    return {row: " | ".join(text for _, text in cells) for row, cells in _cells(order).items()}


def is_a_sum(catalog: Catalog, line: Line, row: str) -> bool:
    """A row of totals or of tax, which was taken for a line because it stands in the table."""
    words = vocabulary_of(catalog).section("price_headers")
    return names_no_regulator(line) and bool(phrases_in(row, [*words["amount"], *words["taxed"]]))


def names_no_regulator(line: Line) -> bool:
    return not (line.family or line.choices or line.duty)


def other_charges(catalog: Catalog, order: Enquiry) -> Iterator[Line]:
    """The rows that reading made no line of, but which have a quantity and a price in the lines' own columns."""
    cells, words = _cells(order), vocabulary_of(catalog).section("price_headers")
    first = next((line for line in order.lines if line.row and "quantity" in line.cells), None)
    if first is None:
        return
    sheet, start, taken = first.sheet or "", first.row or 0, {(line.sheet or "", line.row) for line in order.lines}
    above = (cell for (own, row), each in cells.items() if own == sheet and row < start for cell in each)
    prices = {column: text for column, text in above if phrases_in(text, [*words["price"], *words["amount"]])}
    for (own, row), each in cells.items():
        texts = dict(each)
        carried = {title: texts[column] for column, title in prices.items() if column in texts}
        quantity = _whole_number(texts.get(first.cells["quantity"].column, ""))
        if own == sheet and (own, row) not in taken and carried and quantity:
            wording = max(texts.values(), key=lambda text: sum(map(str.isalpha, text)))
            yield Line(service=wording, quantity=quantity, carried=carried, row=row, sheet=first.sheet)


def unread_count(catalog: Catalog, line: Line) -> str | None:
    """Where no quantity was read, a small whole number that was only carried may be it."""
    if line.address("quantity") or line.quantity != 1:
        return None
    words = vocabulary_of(catalog).section("price_headers")
    no_counts = [*words["price"], *words["amount"], *vocabulary_of(catalog).section("weak_headers")["tag"]]
    counts = (
        f"{title}: {text}"
        for title, text in line.carried.items()
        if 1 < _whole_number(text) < 1000 and not phrases_in(title, no_counts)
    )
    return next(counts, None)


def _whole_number(text: str) -> int:
    """0 if it is none."""
    try:
        number = Decimal(text.replace(",", "."))
    except InvalidOperation:
        return 0
    return int(number) if number.is_finite() and 0 < number < 10**6 and number == int(number) else 0
