"""The price that a line of a purchase order states."""

import re
from collections.abc import Iterator
from decimal import Decimal

from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.model.line import Line
from configurator.quoting.amounts import AmountReader
from configurator.reading.prices import CURRENCY_SIGNS
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import phrases_in

FIGURE = r"\d(?:[\d.,']|\s(?=\d{3}))*\d|\d"


def stated_prices(catalog: Catalog, line: Line, currency: str | None, decimal: str | None) -> Iterator[Decimal | str]:
    """Each as the price of one, after the line's discount. One that is no amount in this currency stays a text."""
    headers = vocabulary_of(catalog).section("price_headers")
    named = [text for title, text in line.carried.items() if phrases_in(title, headers["currency"])]
    share = (100 - Decimal(str(line.discount or 0))) / 100
    written = []  # each text, and what turns it into the price of one
    for title, text in line.carried.items():
        signs = " ".join([*re.findall(r"[€£$]|(?<=[(\[])[A-Z]{3}(?=[)\]])|(?<=[a-z] )[A-Z]{3}$", title), *named])
        if phrases_in(title, headers["other"]):
            continue
        if phrases_in(title, headers["amount"]):
            written.append((f"{text} {signs}".strip(), 1 / Decimal(line.quantity or 1)))
        elif phrases_in(title, headers["price"]):
            written.append((f"{text} {signs}".strip(), share))
    if line.manual_price is not None:
        yield line.manual_price * share
    for text, factor in written or _in_sentences(line, currency, headers["amount"], share):
        try:
            price = AmountReader(catalog, currency, decimal).price(text)
        except InputError:
            yield text
        else:
            yield from () if price is None else (price * factor,)


def _in_sentences(line: Line, currency: str | None, totals: list[str], share: Decimal) -> Iterator[tuple[str, Decimal]]:
    """As in "at EUR 5,400.00 each"."""
    signs = "|".join(map(re.escape, filter(None, {currency, "USD", *CURRENCY_SIGNS, *CURRENCY_SIGNS.values()})))
    for text in (line.notes or "", *(each.text for each in line.requirements if each.topic == "terms")):
        if not phrases_in(text, totals):
            yield from (
                (found, share) for found in re.findall(rf"(?:{signs}) ?(?:{FIGURE})|(?:{FIGURE}) ?(?:{signs})", text)
            )
