"""What an order says beside its regulators: which quotation it takes up, its currency, its total and the extras."""

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from decimal import Decimal

from configurator.errors import InputError
from configurator.language.text import Text
from configurator.model.currencies import is_usual_currency
from configurator.model.line import Line
from configurator.model.quotation_header import Extra
from configurator.quoting.amounts import AmountReader
from configurator.quoting.comparison import Difference
from configurator.quoting.purchase_orders.prices import FIGURE, shown_amount
from configurator.quoting.purchase_orders.rows import key_of, row_texts
from configurator.quoting.quotation import Quotation
from configurator.reading.enquiry import Enquiry
from configurator.reading.prices import CURRENCY_SIGNS
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import phrases_in

# A sign, or a code as in "USD 500", "500 USD", "(USD)" and "prices in USD", but not in "CAD drawings".
_CURRENCY_IN_TEXT = re.compile(
    r"[€£$]|\b[A-Z]{3}(?= ?[\d)\].,|]| *$)|(?<=\d )[A-Z]{3}\b|(?<= in )[A-Z]{3}\b", re.MULTILINE
)
# What may follow a quotation's number: ", Rev. 1", "/ revision B".
_REVISION = r"(?:[\s,|/(-]*r[eé]v(?:ision[e]?|isión|ision)?\.?[\s:|]*(\w{1,2})\b)?"


def _currencies(words: Iterable[str]) -> list[str]:
    """Gives those that are the sign or the code of a currency, as codes. The dollar sign has many."""
    signs_and_codes = (word for word in words if word and (word in CURRENCY_SIGNS or is_usual_currency(word)))
    return [CURRENCY_SIGNS.get(word) or word for word in signs_and_codes]


class OrderTerms:
    """Searches the order's text. The rows of `lines` have been compared already, and count only for the currency."""

    def __init__(self, quotation: Quotation, order: Enquiry, lines: Sequence[Line]) -> None:
        self._quotation = quotation
        rows = row_texts(order)
        self._words = vocabulary_of(quotation.catalog).section("price_headers")
        self._reader = AmountReader(quotation.catalog, quotation.header.currency, order.decimal)
        compared = {key_of(line) for line in lines}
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
        """A currency counts after its label, or alone in a cell under any title.

        Elsewhere it counts only if the order never names ours, since a letterhead may give a bank account in another.
        """
        ours = self._quotation.header.currency
        labels = "|".join(map(re.escape, self._words["currency"]))
        stated = re.findall(rf"\b(?i:{labels})[\s:|]+([A-Z]{{3}})\b(?! *\| *[^\W\d])", self._whole)[:1]
        stated += _currencies(re.split(r" \| |\n", self._whole))
        mentioned = _currencies(_CURRENCY_IN_TEXT.findall(self._whole))
        if ours not in (*stated, *mentioned):
            stated += mentioned
        for theirs in stated:
            may_be_ours = theirs == "$" and ours not in CURRENCY_SIGNS.values()
            if ours and theirs != ours and not may_be_ours:
                yield Difference("currency", Text("Currency"), ours, theirs)
                return

    def _other_discount(self) -> Iterator[Difference]:
        quotation = self._quotation
        ours = [quotation.header.discount or 0, *(item.result.line.discount or 0 for item in quotation.items)]
        for row in self._rows:
            percentage = re.search(r"(\d+(?:[.,]\d+)?) ?%", row)
            if not percentage or not phrases_in(row, self._words["discount"]):
                continue
            theirs = float(percentage[1].replace(",", "."))
            if theirs not in map(float, ours):
                shown = (f"{ours[0]} %", f"{percentage[1]} %")
                yield Difference("discount", Text("Discount"), float(ours[0]), theirs, shown)

    def _amounts(self, rows: Iterable[str]) -> list[Decimal]:
        found = []
        for figure in (each for row in rows for each in re.findall(FIGURE, row)):
            with suppress(InputError):
                found.append(self._reader.price(figure) or Decimal(0))
        return found

    def _totals(self) -> list[Decimal]:
        """Gives the totals before tax. A much smaller figure in such a row is something else, such as a count."""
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
        if stated and self._is_of_the_goods_alone(stated[-1]):
            return
        if stated and not (any(map(self._is_ours, stated)) and stated[-1] >= net):
            shown = (shown_amount(self._quotation, net), shown_amount(self._quotation, stated[-1]))
            yield Difference("total", Text("Total"), float(net), float(stated[-1]), shown)

    def _is_of_the_goods_alone(self, subtotal: Decimal) -> bool:
        """A footer may run Subtotal, Carriage, VAT, Total. The extras in it are compared by themselves."""
        quotation = self._quotation
        extras = sum(quotation.extra_amount(extra) or 0 for extra in quotation.extras)
        has_tax = any(phrases_in(row, self._words["taxed"]) for row in self._whole.splitlines())
        return has_tax and subtotal + extras == quotation.totals.total - quotation.totals.tax

    def of_extra(self, extra: Extra) -> list[Difference] | None:
        """Compares an extra that has no row of its own. Gives None if the order does not have it at all."""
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
