"""A quotation: its lines, judged and priced, and its totals."""

import datetime
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from decimal import ROUND_HALF_UP, Decimal, localcontext
from typing import Annotated, Literal, NamedTuple

from babel.numbers import get_currency_precision
from pydantic import BaseModel, ConfigDict, Field

from configurator.advising.fitting import FITTED
from configurator.advising.readiness import why_not_ready
from configurator.advising.verdict import judge
from configurator.errors import InputError, NotValidError
from configurator.knowledge.catalog import Catalog
from configurator.knowledge.translations import locale_for
from configurator.language.text import Locale, Text, listed, sentences
from configurator.model.fields import is_fitted
from configurator.model.finding import Finding
from configurator.model.line import Line
from configurator.model.prices import PriceList
from configurator.model.result import VERDICT_LABELS, Result
from configurator.quoting.completion import completed, our_choices
from configurator.quoting.header import Extra, QuotationHeader
from configurator.quoting.locales import locale_of
from configurator.quoting.pricing import PricePart, price_parts
from configurator.quoting.queries import is_asked_again, queries_as_reopened, reading_warnings, with_queries
from configurator.reading.meaning.lines import open_query

Mark = Literal["chosen", "forced"]
MOST_ITEMS = 2_000
ON_REQUEST = "on request"


class Quoted(BaseModel):
    """What a saved line records beside its fields."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    code: str | None = None
    unit_price: Annotated[Decimal, Field(gt=0, lt=10**13)] | Literal["on request"] | None = None
    capacity: float | None = None
    warnings: list[str] = []
    marks: dict[str, Mark] = {}
    reading: list[str] = []  # the first release's doubts about the customer's figures; they open as queries
    reading_warnings: list[str] = []  # from the first reading too, but no open points
    shared: list[str] = []  # those of the line's queries that its file made on many lines
    fitted: list[str] = []  # why selection added a device


@dataclass(frozen=True)
class Item:
    """`marks` says which options we chose, and which the rules forced in.

    `reading` are the warnings of the first reading that are no queries. The queries are in `result`.
    `listed` is the price from the list or from the saved file, part by part, whether or not a manual one outranks it.
    """

    result: Result
    unit_price: Decimal | None = None
    marks: Mapping[str, Mark] = field(default_factory=dict)
    reading: Sequence[str] = ()
    listed: Sequence[PricePart] = ()

    @property
    def listed_price(self) -> Decimal | None:
        return sum((part.amount for part in self.listed), Decimal(0)) or None


class Totals(NamedTuple):
    subtotal: Decimal
    discount: Decimal
    tax: Decimal
    total: Decimal
    is_partial: bool


@dataclass(frozen=True)
class Quotation:
    """`differences` is what has changed since a saved quotation was made."""

    header: QuotationHeader
    items: Sequence[Item]
    catalog: Catalog
    is_priced: bool = False
    is_draft: bool = False
    differences: Sequence[Text] = ()

    @property
    def is_valid(self) -> bool:
        return all(item.result.verdict == "valid" for item in self.items)

    @property
    def is_ready(self) -> bool:
        return all(item.result.ready for item in self.items)

    def locale(self, item: Item | None = None) -> Locale:
        """For the whole document, or for what is said of one item."""
        return locale_of(self.catalog, self.header, item.result.line if item else None)

    def amount(self, item: Item) -> Decimal | None:
        if item.unit_price is None:
            return None
        line = item.result.line
        return _rounded(item.unit_price * line.quantity * (100 - Decimal(str(line.discount or 0))) / 100, self.header)

    def extra_price(self, extra: Extra) -> Decimal | None:
        return None if extra.unit_price is None else _rounded(extra.unit_price, self.header)

    def extra_amount(self, extra: Extra) -> Decimal | None:
        price = self.extra_price(extra)
        return None if price is None else _rounded(price * extra.quantity, self.header)

    @property
    def totalled_items(self) -> list[Item]:
        return [item for item in self.items if not item.result.line.is_alternative]

    @property
    def totalled_amounts(self) -> list[Decimal | None]:
        return [*map(self.amount, self.totalled_items), *map(self.extra_amount, self.header.extras)]

    @property
    def totals(self) -> Totals:
        """Each step starts from the rounded figure before it, so that the printed lines add up."""
        amounts, header = self.totalled_amounts, self.header
        subtotal = sum((amount for amount in amounts if amount is not None), Decimal(0))
        discount = _rounded(subtotal * (header.discount or 0) / 100, header)
        tax = _rounded((subtotal - discount) * (header.tax or 0) / 100, header)
        return Totals(subtotal, discount, tax, subtotal - discount + tax, None in amounts)


def decimal_places(header: QuotationHeader) -> int:
    return get_currency_precision(header.currency) if header.currency else 2


def _rounded(amount: Decimal, header: QuotationHeader) -> Decimal:
    with localcontext(prec=50):
        return amount.quantize(Decimal(10) ** -decimal_places(header), ROUND_HALF_UP)


def _rounded_parts(parts: Sequence[PricePart], header: QuotationHeader) -> list[PricePart]:
    """The base takes up the rounding, so that the parts add up to the rounded whole."""
    adders = [PricePart(option, _rounded(amount, header)) for option, amount in parts[1:]]
    whole = _rounded(sum((part.amount for part in parts), Decimal(0)), header)
    return [PricePart("", whole - sum(part.amount for part in adders)), *adders] if whole else []


def make_quotation(
    catalog: Catalog,
    lines: Sequence[tuple[Line, Quoted | None]],
    header: QuotationHeader,
    prices: PriceList | None = None,
    *,
    complete: bool = False,
    draft: bool = False,
    reprice: bool = False,
    strict: bool = False,
) -> Quotation:
    """A saved line keeps the price it was quoted at, unless `reprice` is set or its hardware has changed."""
    _check_count(len(lines))
    header = _completed_header(header, prices)
    locale = locale_for(catalog, header.language, header.units)
    made = [
        (item, quoted)
        for number, (line, quoted) in enumerate(lines, 1)
        for item in _items(catalog, line, quoted or Quoted(), locale, complete, number)
    ]
    _check_count(len(made))
    items, differences = [], []
    for number, (item, quoted) in enumerate(made, 1):
        item = replace(item, listed=_rounded_parts(price_parts(catalog, prices, item.result) if prices else [], header))
        if quoted:
            item, changes = _as_quoted(item, quoted, header, has_prices=prices is not None, reprice=reprice)
            name = item.result.tag or str(number)
            differences += [Text("{{ name }}: {{ text }}", name=name, text=text) for text in changes]
        manual = item.result.line.manual_price
        items.append(replace(item, unit_price=item.listed_price if manual is None else _rounded(manual, header)))
    is_priced = (
        prices is not None
        or any(line.manual_price is not None or (quoted and quoted.unit_price) for line, quoted in lines)
        or any(extra.unit_price is not None for extra in header.extras)
    )
    quotation = Quotation(header, items, catalog, is_priced, draft, differences)
    if strict and not quotation.is_ready:
        raise NotValidError(_strict_refusal(items))
    if not draft and not quotation.is_valid:
        raise NotValidError(_refusal(items))
    return quotation


def _check_count(count: int) -> None:
    if not 0 < count <= MOST_ITEMS:
        raise InputError(Text("A quotation has from 1 to {{ limit }} lines.", limit=MOST_ITEMS))


def _completed_header(header: QuotationHeader, prices: PriceList | None) -> QuotationHeader:
    update: dict[str, object] = {"date": header.date or datetime.date.today()}
    if prices:
        if header.currency and prices.currency and header.currency != prices.currency:
            told = Text(
                "The quotation is in {{ first }} and the price list in {{ second }}. Nothing is converted.",
                first=header.currency,
                second=prices.currency,
            )
            raise InputError(told)
        update |= {"currency": header.currency or prices.currency, "price_note": header.price_note or prices.note}
    return header.model_copy(update=update)


def _items(catalog: Catalog, line: Line, quoted: Quoted, locale: Locale, complete: bool, number: int) -> list[Item]:
    """One, or those of a station. A line that was quoted keeps its hardware."""
    judged = judge(catalog, replace(line, findings=(*line.findings, *map(open_query, quoted.reading))))
    chosen = completed(catalog, judged, number) if complete and not quoted.code else ()
    return [
        _item(catalog, result, quoted, locale, dict.fromkeys(our_choices(catalog, judged, result), "chosen"))
        for result in chosen
    ] or [_item(catalog, judged, quoted, locale, {})]


def _item(catalog: Catalog, result: Result, quoted: Quoted, locale: Locale, marks: dict[str, Mark]) -> Item:
    queries = queries_as_reopened(result, locale, quoted.shared)
    if result.verdict != "valid":
        return Item(with_queries(result, queries, locale))
    marks |= {finding.fields[0]: "forced" for finding in result.findings if finding.rule == "forced-in"}
    marks = {name: mark for name, mark in marks.items() if is_fitted(result.options.get(name, name))}
    # Judged again as it will be saved, so that the saved file gives this very document.
    whole = replace(result.line, family=result.family, choices=result.options, findings=(), cases_may_be_ends=False)
    again = with_queries(judge(catalog, whole), queries, locale)
    # They are about this hardware, which a user may have changed since.
    kept = quoted.fitted if quoted.code in (None, result.code) else []
    reasons = (Finding(FITTED, "note", (), Text("{{ text }}", text=t)) for t in fitted_texts(result, locale) or kept)
    return Item(replace(again, findings=(*reasons, *again.findings)), None, marks, reading_warnings(result, locale))


def fitted_texts(result: Result, locale: Locale) -> list[str]:
    return [locale.say(finding.text) for finding in result.findings if finding.rule == FITTED]


def recorded_warnings(result: Result) -> list[Finding]:
    """Those to compare on reopening. A query that the line holds as text cannot change by itself."""
    return [w for w in result.warnings if w not in result.line.findings or is_asked_again(w)]


def _as_quoted(
    item: Item, quoted: Quoted, header: QuotationHeader, has_prices: bool, reprice: bool
) -> tuple[Item, list[Text]]:
    result, changes = item.result, []
    if quoted.code and result.code != quoted.code:
        now = result.code or sentences(
            VERDICT_LABELS[result.verdict], *(Text("({{ text }})", text=f.text) for f in result.errors[:1])
        )
        return item, [Text("It was quoted as {{ old }}, and is now {{ new }}.", old=quoted.code, new=now)]
    capacity = result.sizing.capacity if result.sizing else None
    if quoted.capacity and capacity and abs(capacity / quoted.capacity - 1) > 1e-5:
        changes.append(Text("Its capacity was {{ old }}, and is now {{ new }}.", old=quoted.capacity, new=capacity))
    changes += [
        Text("New warning: {{ text }}", text=w.text)
        for w in recorded_warnings(result)
        if quoted.code and w.rule not in quoted.warnings
    ]
    still = {warning.rule for warning in result.warnings}
    changes += [
        Text("The warning {{ rule }} no longer applies.", rule=rule) for rule in quoted.warnings if rule not in still
    ]
    price = _rounded(quoted.unit_price, header) if isinstance(quoted.unit_price, Decimal) else None
    if has_prices and quoted.unit_price and price != item.listed_price and result.line.manual_price is None:
        old, new = (Text(ON_REQUEST) if each is None else str(each) for each in (price, item.listed_price))
        changes.append(Text("It was quoted at {{ old }}, and the price list now gives {{ new }}.", old=old, new=new))
    keeps_price = quoted.unit_price and not (reprice and has_prices) and result.verdict == "valid"
    if keeps_price and price != item.listed_price:
        item = replace(item, listed=[PricePart("", price)] if price else [])
    kept = replace(
        item,
        marks={**item.marks, **quoted.marks},
        reading=list(dict.fromkeys([*quoted.reading_warnings, *item.reading])),
    )
    return kept, changes


def _strict_refusal(items: Sequence[Item]) -> Text:
    names = [item.result.tag or str(number) for number, item in enumerate(items, 1)]
    reasons = why_not_ready(names, [item.result for item in items])
    return Text("{{ all }}", all=listed([Text("These lines are not ready, so nothing is written:"), *reasons], "\n"))


def _refusal(items: Sequence[Item]) -> Text:
    told: list[Text] = [Text("These lines are not valid, so nothing is written:")]
    for number, item in enumerate(items, 1):
        result = item.result
        if result.verdict != "valid":
            why = [finding.text for finding in result.errors] or [
                Text("Still to choose: {{ names }}.", names=listed(result.open))
            ]
            head = Text(
                "{{ name }} ({{ verdict }})", name=result.tag or str(number), verdict=VERDICT_LABELS[result.verdict]
            )
            told.append(Text("{{ name }}: {{ text }}", name=head, text=sentences(*why)))
    return Text("{{ all }}", all=listed(told, "\n"))
