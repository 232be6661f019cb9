"""A quotation as order lines, and as the CSV file of them that an ERP imports."""

import csv
import datetime
import io
from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from configurator.documents.check_report.line_verdicts import guarded
from configurator.documents.quotation.scope import scope_of_supply
from configurator.language.printable import printable
from configurator.language.text import listed
from configurator.model.fields import NO, YES
from configurator.quoting.pricing import items_of
from configurator.quoting.quotation import Item, Quotation, decimal_places
from configurator.quoting.requirements.compliance import responses_of

EACH = "EA"  # UN/ECE Recommendation 20
Field = str | int | bool | Decimal | datetime.date | None


class OrderLine(NamedTuple):
    """A regulator or an extra, such as freight. An extra has no `item`, and a price on request is None."""

    number: int
    description: str
    quantity: Decimal
    unit_price: Decimal | None
    amount: Decimal | None
    discount: Decimal | None = None  # per cent
    item: Item | None = None

    @property
    def is_alternative(self) -> bool:
        return self.item is not None and self.item.result.line.is_alternative


def order_lines(quotation: Quotation) -> Iterator[OrderLine]:
    """Yields the regulators and then the extras, numbered as on the cover."""
    for number, item in enumerate(quotation.items, 1):
        result, line = item.result, item.result.line
        if result.describe:
            description = result.describe(quotation.locale(item))
        else:
            family = quotation.catalog.families.get(result.family or "")
            description = family.name if family else ""
        discount = Decimal(str(line.discount)) if line.discount else None
        amount = quotation.amount(item)
        yield OrderLine(number, description, Decimal(line.quantity), item.unit_price, amount, discount, item)
    for number, extra in enumerate(quotation.extras, len(quotation.items) + 1):
        yield OrderLine(number, extra.text, extra.quantity, quotation.extra_price(extra), quotation.extra_amount(extra))


def has_total(quotation: Quotation) -> bool:
    return any(amount is not None for amount in quotation.totalled_amounts)


def valid_until(quotation: Quotation) -> datetime.date | None:
    date, days = quotation.header.date, quotation.header.valid_days
    return None if date is None or days is None else date + datetime.timedelta(days)


def money(quotation: Quotation, amount: Decimal | None) -> str:
    """Writes an amount with the currency's decimals and no grouping. Adding zero takes the sign off -0."""
    return "" if amount is None else f"{amount + 0:.{decimal_places(quotation.header)}f}"


def plain(number: Decimal) -> str:
    """Writes a number with no exponent and no trailing zeros.

    >>> plain(Decimal("1E+2")), plain(Decimal("2.50"))
    ('100', '2.5')
    """
    return f"{number.normalize():f}"


def render_csv(quotation: Quotation) -> bytes:
    """Writes UTF-8 with no byte order mark, which an importer would take for part of the first header."""
    quotation_fields = _quotation_fields(quotation)
    has_part_numbers = any(
        item.result.part_number or items_of(quotation.catalog, item.result) for item in quotation.items
    )
    lines = list(order_lines(quotation))
    rows = [_line_fields(quotation, line, has_part_numbers) | quotation_fields for line in lines]
    if any(item.result.line.requirements for item in quotation.items):
        for row, line in zip(rows, lines, strict=True):
            row["not_included"] = " | ".join(_not_included(quotation, line.item)) if line.item else ""
    stream = io.StringIO()
    writer = csv.writer(stream)
    writer.writerow(rows[0])
    for row, line in zip(rows, lines, strict=True):
        writer.writerows(map(_cell, fields.values()) for fields in _with_items(quotation, line, row))
    return stream.getvalue().encode()


def _with_items(quotation: Quotation, line: OrderLine, row: dict[str, Field]) -> Iterator[dict[str, Field]]:
    """Yields a line's row. One that is ordered as several items is a `set` with the price, and its items follow it."""
    items = items_of(quotation.catalog, line.item.result) if line.item else []
    if not items:
        yield row
        return
    yield row | {"kind": "set"}
    emptied = dict.fromkeys(("code", "unit_price", "discount_percent", "amount", "alternative_amount", "scope"))
    for number, item in enumerate(items, 1):
        yield {
            **row,
            **emptied,
            "line": f"{line.number}.{number}",
            "kind": "item",
            "part_number": item.part_number,
            "description": quotation.locale().say(item.label),
            "quantity": line.quantity * item.quantity,
        }


def _not_included(quotation: Quotation, item: Item) -> Iterator[str]:
    for response in responses_of(quotation, item.result):
        if response.answer in (None, "excluded"):
            yield response.text
        elif response.given and response.given.not_included:
            yield response.given.not_included


def _line_fields(quotation: Quotation, line: OrderLine, has_part_numbers: bool) -> dict[str, Field]:
    header = quotation.header
    result = line.item.result if line.item else None
    station = result.line.station if result else None
    amount = money(quotation, line.amount)
    scope = scope_of_supply(quotation.catalog, result) if result else []
    fields: dict[str, Field] = {
        "reference": header.reference,
        "revision": header.revision,
        "line": line.number,
        "kind": "regulator" if result else "extra",
        "tag": result.tag if result else None,
        "part_number": result.part_number if result else None,
        "code": result.code if result else None,
        "description": line.description,
        "quantity": line.quantity,
        "unit": EACH,
        "unit_price": money(quotation, line.unit_price),
        "discount_percent": line.discount,
        "amount": None if line.is_alternative else amount,
        "currency": header.currency,
        "lead_time": result.line.lead_time if result else None,
        "verdict": result.verdict if result else None,
        "ready": result.ready if result else None,
        "alternative": line.is_alternative,
        "alternative_amount": amount if line.is_alternative else None,
        "station": station.name if station else None,
        "scope": quotation.locale().say(listed(scope, "; ")),
    }
    if not has_part_numbers:
        del fields["part_number"]
    return fields


def _quotation_fields(quotation: Quotation) -> dict[str, Field]:
    """Returns the fields that every row repeats. A discount or a tax in a row of its own would be ordered."""
    header, totals = quotation.header, quotation.totals
    is_totalled = has_total(quotation)
    amounts = {
        "quotation_subtotal": totals.subtotal,
        "quotation_discount": totals.discount,
        "quotation_tax": None if header.tax is None else totals.tax,
        "quotation_total": totals.total,
    }
    return {
        "customer": header.customer,
        "enquiry_reference": header.enquiry_reference,
        "date": header.date,
        "valid_until": valid_until(quotation),
        "draft": quotation.is_draft,
        "quotation_discount_percent": header.discount,
        "quotation_tax_percent": header.tax,
        **{name: money(quotation, amount if is_totalled else None) for name, amount in amounts.items()},
        "total_is_partial": totals.is_partial if is_totalled else None,
    }


def _cell(value: Field) -> str:
    if isinstance(value, bool):
        return YES if value else NO
    if isinstance(value, Decimal):
        return plain(value)
    return "" if value is None else guarded(printable(str(value)).strip())
