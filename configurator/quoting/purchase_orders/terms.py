"""What an order says beside its regulators: which quotation it takes up, its currency, its total and the extras."""

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from decimal import Decimal

from configurator.errors import InputError
from configurator.language.text import Text
from configurator.model.currencies import money_text
from configurator.model.line import Line
from configurator.model.quotation_header import Extra
from configurator.quoting.amounts import AmountReader
from configurator.quoting.comparison import Difference
from configurator.quoting.purchase_orders.prices import FIGURE
from configurator.quoting.purchase_orders.rows import rows_of
from configurator.quoting.quotation import Quotation, decimal_places
from configurator.reading.enquiry import Enquiry
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import phrases_in

_REVISION = r"(?:[\s,|/(-]*r[eé]v(?:ision[e]?|isión|ision)?\.?[\s:|]*(\w{1,2})\b)?"


def shown_amount(quotation: Quotation, amount: Decimal) -> str:
    header = quotation.header
    return f"{money_text(amount, decimal_places(header), quotation.locale())} {header.currency or ''}".strip()


class OrderTerms:
    """`lines` are those of the order that have been compared already."""

    def __init__(self, quotation: Quotation, order: Enquiry, lines: Sequence[Line]) -> None:
        self._quotation, rows = quotation, rows_of(order)
        self._words = vocabulary_of(quotation.catalog).section("price_headers")
        self._reader = AmountReader(quotation.catalog, quotation.header.currency, order.decimal)
        compared = {(line.sheet or "", line.row) for line in lines}
        self._whole = "\n".join(rows.values())
        self._rows = [part for row, text in rows.items() if row not in compared for part in text.splitlines()]

    def differences(self) -> Iterator[Difference]:
        yield from self._other_quotation()
        yield from self._other_currency()
        yield from self._other_discount()
        yield from self._other_total()

    def _other_quotation(self) -> Iterator[Difference]:
        """It cites a number that looks like ours but is not, or another revision of ours."""
        reference, revision = self._quotation.header.reference or "", self._quotation.header.revision or "0"
        if not re.search(r"[^\W\d].*\d", reference):
            return
        shape = re.sub(r"\d", r"\\d", re.escape(reference))
        cited = re.findall(rf"(?<![\w-])({shape})\b{_REVISION}", self._whole, re.IGNORECASE)
        ours = [each.upper() for number, each in cited if number.upper() == reference.upper()]
        if cited and not ours:
            yield Difference("reference", Text("Reference"), reference, cited[0][0])
        elif any(ours) and revision.upper() not in ours:
            yield Difference("revision", Text("Revision"), revision, next(filter(None, ours)))

    def _other_currency(self) -> Iterator[Difference]:
        ours = self._quotation.header.currency
        labels = "|".join(map(re.escape, self._words["currency"]))
        for theirs in re.findall(rf"\b(?i:{labels})[\s:|]+([A-Z]{{3}})\b(?! *\| *[^\W\d])", self._whole)[:1]:
            if ours and theirs != ours:
                yield Difference("currency", Text("Currency"), ours, theirs)

    def _other_discount(self) -> Iterator[Difference]:
        quotation = self._quotation
        ours = [quotation.header.discount or 0, *(item.result.line.discount or 0 for item in quotation.items)]
        names = ["discount", *vocabulary_of(quotation.catalog).section("headers")["discount"]]
        rows = (row for row in self._rows if phrases_in(row, names))
        for figure in (each for row in rows for each in re.findall(r"(\d+(?:[.,]\d+)?) ?%", row)[:1]):
            if (theirs := float(figure.replace(",", "."))) not in map(float, ours):
                yield Difference("discount", Text("Discount"), float(ours[0]), theirs, (f"{ours[0]} %", f"{figure} %"))

    def _amounts(self, rows: Iterable[str]) -> list[Decimal]:
        found = []
        for figure in (each for row in rows for each in re.findall(FIGURE, row)):
            with suppress(InputError):
                found.append(self._reader.price(figure) or Decimal(0))
        return found

    def _totals(self) -> list[Decimal]:
        """Before tax. A much smaller figure in such a row is something else, such as a count."""
        totals = self._quotation.totals
        if not self._quotation.is_priced or totals.is_partial:
            return []
        stated: list[Decimal] = []
        for row in self._rows:
            is_taxed = phrases_in(row, self._words["taxed"]) and not phrases_in(row, self._words["untaxed"])
            if is_taxed and stated:
                break  # what follows the tax includes it
            largest = max(self._amounts([row]), default=0) if phrases_in(row, self._words["amount"]) else 0
            if not is_taxed and largest > totals.subtotal / 2:
                stated.append(Decimal(largest))
        return stated

    def _is_ours(self, amount: Decimal) -> bool:
        totals = self._quotation.totals
        return amount in (totals.total - totals.tax, totals.total)

    def _other_total(self) -> Iterator[Difference]:
        """One of its totals must be ours, and the last no lower: a subtotal may agree above a discount."""
        stated, totals = self._totals(), self._quotation.totals
        net = totals.total - totals.tax
        if stated and not (any(map(self._is_ours, stated)) and stated[-1] >= net):
            shown = (shown_amount(self._quotation, net), shown_amount(self._quotation, stated[-1]))
            yield Difference("total", Text("Total"), float(net), float(stated[-1]), shown)

    def of_extra(self, extra: Extra) -> list[Difference] | None:
        """For one that is no line of the order. None if the order does not have it."""
        quotation = self._quotation
        price, amount = quotation.extra_price(extra), quotation.extra_amount(extra)
        named = [row for row in self._rows if phrases_in(row, [extra.text])]
        stated = self._amounts(re.sub(re.escape(extra.text), "", row, flags=re.IGNORECASE) for row in named)
        if named and (amount is None or not stated or amount in stated):
            return []
        if named and amount is not None:
            shown = (shown_amount(quotation, amount), shown_amount(quotation, stated[-1]))
            return [Difference("amount", Text("Amount"), float(amount), float(stated[-1]), shown)]
        is_paid_for = any(map(self._is_ours, self._totals())) or (price and amount in self._amounts(self._rows))
        return [] if is_paid_for else None
