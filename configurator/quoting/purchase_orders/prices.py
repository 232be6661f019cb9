"""Whether a line of a purchase order has our price.

A cell under a title that names a price must be our price, and so must an amount in the line's own sentence. A buyer's
system may give a column any title, so figures under unknown titles are looked at too. With our price at 5,500.00:

    figure     the row shows our price elsewhere     it shows it nowhere
    5,500.00   ours, as is the line's amount         ours
    5,400.00   differs, unless it may include tax    differs
    5400       passes: an account's number, say      differs: it is between half and twice ours
    55.00      passes: a tax or a weight, say        differs: it has cents
    630        passes                                passes, and the check says that no price was stated
"""

import re
from collections.abc import Iterator
from contextlib import suppress
from decimal import Decimal
from typing import NamedTuple

from configurator.errors import InputError
from configurator.language.text import Text
from configurator.model.currencies import money_text
from configurator.model.line import Line
from configurator.model.requirement import Requirement
from configurator.quoting.amounts import AmountReader
from configurator.quoting.comparison import Difference
from configurator.quoting.quotation import Quotation, decimal_places, to_smallest_unit
from configurator.reading.prices import CURRENCY_SIGNS
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import phrases_in

FIGURE = r"\d(?:[\d.,']|\s(?=\d{3}))*\d|\d"  # 5, 5400.00 or 5 400,00
_CURRENCY_IN_TITLE = re.compile(r"[€£$]|(?<=[(\[])[A-Z]{3}(?=[)\]])|(?<=[a-z] )[A-Z]{3}$")  # "Price (USD)", "Net USD"
_WITH_CENTS = re.compile(r"\d[.,]\d\d?(?![\d.,])")


def shown_amount(quotation: Quotation, amount: Decimal) -> str:
    header = quotation.header
    return f"{money_text(amount, decimal_places(header), quotation.locale())} {header.currency or ''}".strip()


def _after(percent: float | Decimal | None) -> Decimal:
    """The share that a discount leaves."""
    return (100 - Decimal(str(percent or 0))) / 100


class _Figure(NamedTuple):
    """An amount under a title that names no price."""

    cell: str  # with its title
    amount: Decimal
    has_cents: bool
    may_include_tax: bool


class PriceCheck:
    """Holds one line of an order against the `price` that was offered for one, less the line's `discount`."""

    def __init__(
        self, quotation: Quotation, price: Decimal | None, discount: float | None, line: Line, decimal: str | None
    ) -> None:
        self._quotation, self._line, self._decimal = quotation, line, decimal
        self._words = vocabulary_of(quotation.catalog).section("price_headers")
        self._net: Decimal | None = None
        self._ours: list[Decimal] = []  # an order may give the price before or after our discounts
        if price is not None:
            self._net = price * _after(discount)
            self._ours = [price, self._net, self._net * _after(quotation.header.discount)]
        self._stated = list(self._stated_prices())
        self._figures = list(self._other_figures())

    @property
    def shows_our_price(self) -> bool:
        prices = (price for price in self._stated if isinstance(price, Decimal))
        return any(map(self._is_our_price, prices)) or any(map(self._is_accounted_for, self._figures))

    def difference(self) -> Difference | None:
        for price in self._stated:
            if isinstance(price, str) or not self._is_our_price(price):
                return self._as_difference(price)
        for figure in self._figures:
            if self._may_be_another_price(figure) and not self._is_accounted_for(figure):
                return self._as_difference(figure.cell)
        return None

    def _is_our_price(self, price: Decimal) -> bool:
        rounding = Decimal(10) ** -decimal_places(self._quotation.header) / 2
        return any(abs(price - ours) <= rounding for ours in self._ours)

    def _as_prices_of_one(self, amount: Decimal) -> list[Decimal]:
        """A figure may be the price of one before the order's discount, or the amount of the whole line."""
        return [amount * _after(self._line.discount), amount / (self._line.quantity or 1)]

    def _is_accounted_for(self, figure: _Figure) -> bool:
        amounts = [figure.amount, figure.amount / (1 + (self._quotation.header.tax or Decimal(0)) / 100)]
        return any(self._is_our_price(price) for amount in amounts for price in self._as_prices_of_one(amount))

    def _may_be_another_price(self, figure: _Figure) -> bool:
        if not self._net:
            return False
        is_near_ours = any(self._net / 2 <= price <= 2 * self._net for price in self._as_prices_of_one(figure.amount))
        if self.shows_our_price:
            return is_near_ours and figure.has_cents and not figure.may_include_tax
        return is_near_ours or figure.has_cents

    def _as_difference(self, stated: Decimal | str) -> Difference:
        was = None if self._net is None else to_smallest_unit(self._net, self._quotation.header)
        plain_was = None if was is None else float(was)
        shown_was = None if was is None else shown_amount(self._quotation, was)
        if isinstance(stated, str):
            return Difference("unit_price", Text("Unit price"), plain_was, stated, (shown_was, stated))
        now = to_smallest_unit(stated, self._quotation.header)
        shown = (shown_was, shown_amount(self._quotation, now))
        return Difference("unit_price", Text("Unit price"), plain_was, float(now), shown)

    def _kind_of(self, title: str) -> str | None:
        """Gives `other` for what is no money, `taxed`, `amount` for a whole line's, `price`, or None."""
        title = re.sub("(?<=[a-z])(?=[A-Z][a-z]{2})", " ", title)  # "TaxAmount"
        is_untaxed = phrases_in(title, self._words["untaxed"])
        if phrases_in(title, self._words["taxed"]) and not is_untaxed:
            return "taxed"
        if phrases_in(title, self._words["other"]):
            return "other"
        if phrases_in(title, self._words["amount"]):
            return "price" if phrases_in(title, self._words["of_one"]) else "amount"
        return "price" if phrases_in(title, self._words["price"]) else None

    def _read(self, text: str) -> Decimal | None:
        return AmountReader(self._quotation.catalog, self._quotation.header.currency, self._decimal).price(text)

    def _stated_prices(self) -> Iterator[Decimal | str]:
        """Gives each as the price of one, after the line's discount. What is no amount in our currency stays a text."""
        if self._line.manual_price is not None:
            yield self._line.manual_price * _after(self._line.discount)
        for text, to_price_of_one in self._under_price_titles() or self._in_sentences():
            try:
                amount = self._read(text)
            except InputError:
                yield text
            else:
                if amount is not None:
                    yield amount * to_price_of_one

    def _under_price_titles(self) -> list[tuple[str, Decimal]]:
        """Gives each cell with its currency, and the factor that turns it into the price of one."""
        line = self._line
        factors = {"amount": 1 / Decimal(line.quantity or 1), "price": _after(line.discount)}
        currencies = [text for title, text in line.carried.items() if phrases_in(title, self._words["currency"])]
        cells = {title: text for title, text in line.carried.items() if self._kind_of(title) in factors}
        # Below the table, a label such as "Carriage" may stand in the column of prices, beside its amount.
        with_figures = {title: text for title, text in cells.items() if re.search(FIGURE, text)}
        is_below_the_table = not line.address("quantity") and not line.family
        if with_figures and is_below_the_table:
            cells = with_figures
        return [
            (" ".join([text, *_CURRENCY_IN_TITLE.findall(title), *currencies]), factors[self._kind_of(title) or ""])
            for title, text in cells.items()
        ]

    def _in_sentences(self) -> list[tuple[str, Decimal]]:
        """As in "at EUR 5,400.00 each". In the line's own sentence, an amount may also be that of the whole line."""
        line = self._line
        currencies = {self._quotation.header.currency, "USD", *CURRENCY_SIGNS, *CURRENCY_SIGNS.values()}
        signs = "|".join(re.escape(currency) for currency in currencies if currency)
        money = rf"(?:{signs}) ?(?:{FIGURE})|(?:{FIGURE}) ?(?:{signs})"
        amounts = []
        for text in (line.notes or "", *(each.text for each in line.requirements if self._is_own(each))):
            amounts += [(amount, self._factor_of(amount)) for amount in re.findall(money, text)]
        for text in (each.text for each in line.requirements if each.topic == "terms" and not self._is_own(each)):
            if not phrases_in(text, self._words["amount"]):
                amounts += [(amount, _after(line.discount)) for amount in re.findall(money, text)]
        return amounts

    def _is_own(self, requirement: Requirement) -> bool:
        return any((cell.sheet, cell.row) == (self._line.sheet or "", self._line.row) for cell in requirement.cells)

    def _factor_of(self, text: str) -> Decimal:
        """An amount is the whole line's if it is ours as such, and else the price of one."""
        share = 1 / Decimal(self._line.quantity or 1)
        with suppress(InputError):
            if self._is_our_price((self._read(text) or 0) * share):
                return share
        return _after(self._line.discount)

    def _other_figures(self) -> Iterator[_Figure]:
        numbering = vocabulary_of(self._quotation.catalog).section("weak_headers")["tag"]
        for title, text in self._line.carried.items():
            kind = self._kind_of(title)
            if kind in (None, "taxed") and not phrases_in(title, numbering):
                with suppress(InputError):
                    if (amount := self._read(text)) is not None:
                        yield _Figure(f"{title}: {text}", amount, bool(_WITH_CENTS.search(text)), kind == "taxed")
