"""A quotation: its lines, judged and priced, and its totals."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import cached_property
from typing import Annotated, Any, Literal, NamedTuple

from pydantic import BaseModel, BeforeValidator, ConfigDict

from configurator.knowledge.catalog import Catalog
from configurator.language.text import Locale, Text
from configurator.model.currencies import iso_decimals, rounded
from configurator.model.finding import FITTED, Finding, open_query
from configurator.model.line import Line
from configurator.model.quotation_header import Amount, Extra, QuotationHeader
from configurator.model.requirement import UNREAD
from configurator.model.result import Result, SetPoint
from configurator.quoting.amounts import as_typed
from configurator.quoting.earlier_releases import is_among
from configurator.quoting.locales import locale_of
from configurator.quoting.pricing import PricePart
from configurator.quoting.queries import StoredQuery, is_asked_again, with_stored_data
from configurator.quoting.requirements.answers import priced_answers, regulators_by_requirement

Mark = Literal["chosen", "forced"]
ON_REQUEST = "on request"
Typed = Annotated[str, BeforeValidator(as_typed)]


class Quoted(BaseModel):
    """What a saved line records beside its fields."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    code: str | None = None
    unit_price: Typed | None = None  # as it stands in the file, where the user may have edited it
    base_price: Amount | None = None
    adders: dict[str, Amount] = {}  # by option
    capacity: float | None = None
    warnings: list[str] = []
    marks: dict[str, Mark] = {}
    reading: list[str] = []  # the first release's doubts about the customer's figures; they open as queries
    reading_warnings: list[str] = []  # from the first reading too, but no open points
    queries: list[StoredQuery] = []
    shared: list[str] = []  # those of the line's queries that its file made on many lines
    fitted: list[str] = []  # why selection added a device
    asked: dict[str, str] = {}  # what the customer's file had, in each field that the seller changed
    answers: list[str] = []  # each query that the seller closed, in the words that the customer is told
    answered: list[str] = []  # the stored names of queries that reading raises again, and that the seller has closed

    def closes(self, finding: Finding) -> bool:
        return bool(self.answered) and finding.query and is_among(finding, self.answered)

    def restore(self, catalog: Catalog, line: Line) -> Line:
        """Return the line with what this record knows of its queries."""
        texts = {finding.message for finding in line.findings} if self.reading else set()
        findings = (*line.findings, *(open_query(text) for text in self.reading if text not in texts))
        return with_stored_data(catalog, replace(line, findings=findings), self.queries, self.shared)


@dataclass(frozen=True)
class Item:
    """One regulator of a quotation. `marks` says which options we chose, and which the rules forced in.

    `reading` are the warnings of the first reading that are no queries; the queries are in `result`. `listed` is the
    price from the list or the saved file, part by part, even if a manual one outranks it. `asked`, `answers` and
    `answered` are as in `Quoted`.
    """

    result: Result
    unit_price: Decimal | None = None
    marks: Mapping[str, Mark] = field(default_factory=dict)
    reading: Sequence[str] = ()
    listed: Sequence[PricePart] = ()
    asked: Mapping[str, str] = field(default_factory=dict)
    answers: Sequence[str] = ()
    answered: Sequence[str] = ()

    def is_proposed(self, field: str) -> bool:
        """Tell whether a figure of a station's line is ours. An older record marks none, so its set points count."""
        result = self.result
        if result.line.station is None:
            return False
        if self.marks.keys() & result.duty.keys():
            return field in self.marks
        return any(point.field == field for point in result.set_points)

    @property
    def set_points(self) -> list[SetPoint]:
        return [p._replace(proposed=p.proposed or self.is_proposed(p.field)) for p in self.result.set_points]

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
    """A header and its items. `differences` says what has changed since the quotation was saved."""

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
        """Return the locale of the whole document, or with `item` of what is said about that item."""
        locale = locale_of(self.catalog, self.header, item.result.line if item else None)
        return replace(locale, us_names=True) if item and self.is_in_us_units else locale

    @cached_property
    def is_in_us_units(self) -> bool:
        """Whether every line is printed in US units, by the seller's choice or because it came in them."""
        return {locale_of(self.catalog, self.header, item.result.line).units for item in self.items} == {"us"}

    def amount(self, item: Item) -> Decimal | None:
        if item.unit_price is None:
            return None
        line = item.result.line
        share = (100 - Decimal(str(line.discount or 0))) / 100
        return to_smallest_unit(item.unit_price * line.quantity * share, self.header)

    @cached_property
    def priced_answers(self) -> dict[Extra, Extra]:
        regulators = regulators_by_requirement(item.result.line for item in self.items)
        return priced_answers(self.header, regulators) if self.is_priced else {}

    @property
    def extras(self) -> list[Extra]:
        """The header's extras, and then those that answer a requirement."""
        return [*self.header.extras, *self.priced_answers.values()]

    def extra_price(self, extra: Extra) -> Decimal | None:
        return None if extra.unit_price is None else to_smallest_unit(extra.unit_price, self.header)

    def extra_amount(self, extra: Extra) -> Decimal | None:
        price = self.extra_price(extra)
        return None if price is None else to_smallest_unit(price * extra.quantity, self.header)

    @property
    def totalled_items(self) -> list[Item]:
        return [item for item in self.items if not item.result.line.is_alternative]

    @property
    def totalled_amounts(self) -> list[Decimal | None]:
        return [*map(self.amount, self.totalled_items), *map(self.extra_amount, self.extras)]

    @property
    def totals(self) -> Totals:
        return totals_of(self.header, self.totalled_amounts)


def totals_of(header: QuotationHeader, amounts: Sequence[Decimal | None]) -> Totals:
    """Add the amounts up. Each step starts from the rounded figure before it, so that the printed lines add up."""
    subtotal = sum((amount for amount in amounts if amount is not None), Decimal(0))
    discount = to_smallest_unit(subtotal * (header.discount or 0) / 100, header)
    tax = to_smallest_unit((subtotal - discount) * (header.tax or 0) / 100, header)
    return Totals(subtotal, discount, tax, subtotal - discount + tax, None in amounts)


def decimal_places(header: QuotationHeader) -> int:
    return header.decimals.get(header.currency or "", iso_decimals(header.currency))


def to_smallest_unit(amount: Decimal, header: QuotationHeader) -> Decimal:
    return rounded(amount, decimal_places(header))


def price_record(quotation: Quotation, item: Item) -> dict[str, Any]:
    """Return the fields of `Quoted` that save an item's price. A manual price is saved as the line's own field."""
    price = item.listed_price
    is_manual = item.result.line.manual_price is not None
    if not quotation.is_priced or not item.result.is_valid or (is_manual and not price):
        return {}
    record: dict[str, Any] = {"unit_price": f"{price:f}" if price else ON_REQUEST}
    if len(item.listed) > 1:
        record |= {"base_price": item.listed[0].amount, "adders": dict(item.listed[1:])}
    return record


def fitted_texts(result: Result, locale: Locale) -> list[str]:
    return [locale.say_to_customer(finding.text) for finding in result.findings if finding.rule == FITTED]


def recorded_warnings(result: Result) -> list[Finding]:
    """Return the warnings to compare on reopening. Those saved as the line's texts cannot change, so are left out."""
    warnings = (warning for warning in result.warnings if warning.rule != UNREAD)
    return [w for w in warnings if w not in result.line.findings or is_asked_again(w)]
