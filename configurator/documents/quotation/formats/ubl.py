"""A quotation as an OASIS UBL 2.1 Quotation. Elements stand in the order that its schema demands."""

import datetime
from collections import defaultdict
from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import NamedTuple
from xml.etree.ElementTree import Element, indent, tostring

from configurator.documents import status
from configurator.documents.cases import case_summaries, duty_value
from configurator.documents.quotation.cover import prepare_cover
from configurator.documents.quotation.formats.order_lines import (
    EACH,
    OrderLine,
    has_total,
    money,
    order_lines,
    plain,
    valid_until,
)
from configurator.documents.quotation.scope import scope_of_supply
from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.language.printable import printable
from configurator.language.text import Text, listed
from configurator.model.fields import NO, YES
from configurator.model.result import Result
from configurator.quoting.pricing import items_of
from configurator.quoting.quotation import Item, Quotation

_URN = "urn:oasis:names:specification:ubl:schema:xsd:"
_NAMESPACES = {
    "xmlns": f"{_URN}Quotation-2",
    "xmlns:cac": f"{_URN}CommonAggregateComponents-2",
    "xmlns:cbc": f"{_URN}CommonBasicComponents-2",
}
NO_CURRENCY = "XXX"  # ISO 4217: no currency is involved


def render_ubl(quotation: Quotation) -> bytes:
    lines = list(order_lines(quotation))
    if not quotation.header.currency and any(line.unit_price is not None for line in lines):
        raise InputError(Text("A UBL file must name the currency of its prices. Give a currency, such as EUR."))
    root = Element("Quotation", _NAMESPACES)
    root.extend(part for part in _Writer(quotation).parts(lines) if part is not None)
    indent(root)
    document: bytes = tostring(root, encoding="UTF-8", xml_declaration=True)
    return document + b"\n"


def _value(name: str, value: object, **attributes: str) -> Element | None:
    """Makes an element with a value. Returns None for an empty one, which UBL does not allow."""
    if value is None or not str(value).strip():
        return None
    element = Element(f"cbc:{name}", attributes)
    element.text = printable(str(value))
    return element


def _group(name: str, *children: Element | None) -> Element | None:
    """Makes an element of those children that exist. Returns None if none does."""
    element = Element(f"cac:{name}")
    element.extend(child for child in children if child is not None)
    return element if len(element) else None


def _party(name: str | None) -> Element | None:
    return _group("Party", _group("PartyName", _value("Name", name)))


def _with_alternatives(lines: Sequence[OrderLine]) -> list[tuple[OrderLine, list[OrderLine]]]:
    """Pairs each line with its alternatives, which UBL nests in it. If all are alternatives, each stands alone."""
    regulators = [line for line in lines if line.item and not line.is_alternative]
    if not regulators:
        return [(line, []) for line in lines]
    alternatives = defaultdict(list)
    for line in lines:
        if line.is_alternative:
            alternatives[_main_line(line, regulators).number].append(line)
    return [(line, alternatives[line.number]) for line in lines if not line.is_alternative]


def _main_line(alternative: OrderLine, regulators: Sequence[OrderLine]) -> OrderLine:
    """Finds what a line is an alternative to: the nearest regulator above it, by preference one with its tag."""
    tag = _tag(alternative)
    candidates = [line for line in regulators if tag and _tag(line) == tag] or regulators
    above = [line for line in candidates if line.number < alternative.number]
    return above[-1] if above else candidates[0]


def _tag(line: OrderLine) -> str | None:
    return line.item.result.tag if line.item else None


class Property(NamedTuple):
    """`key` is the same in every language. `remark` says that the value is ours, and not the customer's."""

    key: str
    name: Text
    value: object
    remark: Text | None = None


def _item_properties(catalog: Catalog, result: Result) -> Iterator[Property]:
    """Describes what a line is and what it is for, as named properties that another system can read."""
    line = result.line
    if line.tag:
        yield Property("tag", Text("Tag"), line.tag)
    if line.service:
        yield Property("service", Text("Service"), line.service)
    if line.station:
        yield Property("station", Text("Station"), line.station.name)
    yield Property("verdict", Text("Verdict"), result.verdict)
    yield Property("ready", Text("Ready"), YES if result.ready else NO)
    for device in scope_of_supply(catalog, result):
        yield Property("scope", Text("Scope of supply"), device)
    yield from _duty_properties(catalog, result)
    for case in case_summaries(result):
        yield Property("case", Text("Case"), listed(filter(None, (case.name, case.duty)), ": "))


def _duty_properties(catalog: Catalog, result: Result) -> Iterator[Property]:
    proposed = {point.field: point.value for point in result.set_points if point.proposed}
    known = {**proposed, **result.assumed, **result.duty}
    remarks = dict.fromkeys(proposed, Text("proposed")) | dict.fromkeys(result.assumed, Text("assumed"))
    for name, field in catalog.spec.duty_fields.items():
        value = known.get(name)
        if value is not None:
            yield Property(name, field.label, duty_value(catalog, result, name, value), remarks.get(name))


class _Writer:
    def __init__(self, quotation: Quotation) -> None:
        self.quotation = quotation
        self.header = quotation.header
        self.say = quotation.locale().say

    def parts(self, lines: Sequence[OrderLine]) -> Iterator[Element | None]:
        header = self.header
        grouped = _with_alternatives(lines)
        date = header.date or datetime.date.today()
        yield _value("UBLVersionID", "2.1")
        yield _value("ID", header.reference)
        yield _value("IssueDate", date)
        yield from map(self._note, self._notes())
        if any(line.unit_price is not None for line in lines):
            yield _value("PricingCurrencyCode", header.currency)
        yield _value("LineCountNumeric", len(grouped))
        if end := valid_until(self.quotation):
            yield _group("ValidityPeriod", _value("StartDate", date), _value("EndDate", end))
        yield _group("RequestForQuotationDocumentReference", _value("ID", header.enquiry_reference))
        yield self._version()
        seller = _group("SellerSupplierParty", _party(header.seller))
        yield Element("cac:SellerSupplierParty") if seller is None else seller  # required, even with no name
        yield _group("BuyerCustomerParty", _party(header.customer))
        yield _group("DeliveryTerms", _value("SpecialTerms", header.delivery_terms))
        payment = self._named(Text("Payment terms"), header.payment_terms) if header.payment_terms else None
        yield _group("TransactionConditions", _value("Description", payment), _value("Description", header.terms))
        yield from self._totals()
        for line, alternatives in grouped:
            yield _group(
                "QuotationLine",
                _value("ID", line.number),
                self._line_item("LineItem", line),
                *(self._line_item("AlternativeLineItem", alternative) for alternative in alternatives),
            )

    def _named(self, name: object, text: object) -> str:
        return self.say(Text("{{ name }}: {{ text }}", name=name, text=text))

    def _note(self, text: object) -> Element | None:
        return _value("Note", self.say(text), languageID=self.header.language)

    def _amount(self, name: str, amount: Decimal | None) -> Element | None:
        return _value(name, money(self.quotation, amount), currencyID=self.header.currency or NO_CURRENCY)

    def _notes(self) -> Iterator[object]:
        """Yields first what a reader of the totals must know, and then the cover's notes and clarifications."""
        quotation = self.quotation
        cover = prepare_cover(quotation)
        yield cover.watermark
        if not has_total(quotation):
            yield Text("No total is quoted. UBL requires one, so it stands as 0 in no currency (XXX).")
        elif quotation.totals.is_partial:
            yield Text("Partial total, without the items on request")
        if self.header.revision:
            yield self._named(Text("Revision"), self.header.revision)
        if self.header.contact:  # the header does not say whose, so it is given to neither party
            yield self._named(Text("Contact"), self.header.contact)
        for section in cover.notes:
            for row in section.rows:
                yield self._named(section.title, self._named(row.label, row.value))
            for note in section.notes:
                yield self._named(section.title, listed(filter(None, (note.label, note.text)), " "))
        yield from cover.signature[:1]

    def _version(self) -> Element | None:
        """A UBL Quotation has no revision or status of its own, so it refers to itself to give them."""
        header, is_draft = self.header, self.quotation.is_draft
        if not (header.revision or is_draft):
            return None
        return _group(
            "AdditionalDocumentReference",
            _value("ID", (header.reference or "").strip() or "Quotation"),
            _value("DocumentType", "Quotation"),
            _value("VersionID", header.revision),
            _value("DocumentStatusCode", "Draft" if is_draft else None),
        )

    def _discount(self, percent: Decimal, amount: Decimal, base: Decimal) -> Element | None:
        return _group(
            "AllowanceCharge",
            _value("ChargeIndicator", "false"),
            _value("AllowanceChargeReason", self.say(Text("Discount"))),
            _value("MultiplierFactorNumeric", plain(percent / 100)),
            self._amount("Amount", amount),
            self._amount("BaseAmount", base),
        )

    def _totals(self) -> Iterator[Element | None]:
        if not has_total(self.quotation):
            yield _group("QuotedMonetaryTotal", _value("PayableAmount", 0, currencyID=NO_CURRENCY))
            return
        header, totals = self.header, self.quotation.totals
        net = totals.subtotal - totals.discount
        if header.discount:
            yield self._discount(header.discount, totals.discount, totals.subtotal)
        if header.tax is not None:
            scheme = _group("TaxScheme", _value("Name", self.say(Text("Tax"))))
            subtotal = _group(
                "TaxSubtotal",
                self._amount("TaxableAmount", net),
                self._amount("TaxAmount", totals.tax),
                _group("TaxCategory", _value("Percent", plain(header.tax)), scheme),
            )
            yield _group("TaxTotal", self._amount("TaxAmount", totals.tax), subtotal)
        yield _group(
            "QuotedMonetaryTotal",
            self._amount("LineExtensionAmount", totals.subtotal),
            self._amount("TaxExclusiveAmount", net),
            self._amount("TaxInclusiveAmount", None if header.tax is None else totals.total),
            self._amount("AllowanceTotalAmount", totals.discount if header.discount else None),
            self._amount("PayableAmount", totals.total),
        )

    def _line_item(self, name: str, line: OrderLine) -> Element | None:
        # With nothing to be an alternative to, it is a line of its own, whose amount would be summed.
        amount = None if line.is_alternative and name == "LineItem" else line.amount
        lead_time = line.item.result.line.lead_time if line.item else None
        discount = None
        if line.discount and line.unit_price is not None and line.amount is not None:
            gross = line.unit_price * line.quantity
            discount = self._discount(line.discount, gross - line.amount, gross)
        return _group(
            name,
            _value("ID", line.number),
            *map(self._note, self._line_notes(line)),
            _value("Quantity", plain(line.quantity), unitCode=EACH),
            self._amount("LineExtensionAmount", amount),
            _group("Delivery", _group("EstimatedDeliveryPeriod", _value("Description", lead_time))),
            discount,
            _group("Price", self._amount("PriceAmount", line.unit_price)),
            self._item(line),
            *self._sub_lines(line),
        )

    def _sub_lines(self, line: OrderLine) -> Iterator[Element | None]:
        """Yields the parts of a line that is ordered as several items. The price stays with the line."""
        quotation = self.quotation
        if not line.item:
            return
        for number, item in enumerate(items_of(quotation.catalog, line.item.result), 1):
            identity = _group("ManufacturersItemIdentification", _value("ID", item.part_number))
            yield _group(
                "SubLineItem",
                _value("ID", f"{line.number}.{number}"),
                _value("Quantity", plain(line.quantity * item.quantity), unitCode=EACH),
                _group("Item", _value("Name", quotation.locale().say(item.label)), identity),
            )

    def _line_notes(self, line: OrderLine) -> Iterator[object]:
        if line.is_alternative:
            yield Text("Alternative, not in the total")
        if line.unit_price is None and self.quotation.is_priced:
            yield self._named(Text("Unit price"), Text("on request"))
        if not line.item:
            return
        result = line.item.result
        locale = self.quotation.locale(line.item)
        if self.header.detail == "full" or not result.is_valid:
            yield status.status_text(result)
        # Queries and serious warnings stand once, among the clarifications.
        ordinary_warnings = (warning for warning in result.warnings if not warning.serious)
        for finding in (*result.errors, *ordinary_warnings):
            if not finding.seller_only:
                yield self._named(status.finding_label(finding), locale.say_to_customer(finding.text))
        if result.line.notes:
            yield self._named(Text("From your enquiry, for reference only"), result.line.notes)

    def _item(self, line: OrderLine) -> Element | None:
        result = line.item.result if line.item else None
        family = self.quotation.catalog.families.get(result.family or "") if result else None
        fallback_name = line.description.strip() or line.number
        return _group(
            "Item",
            _value("Description", line.description),
            _value("Name", family.name if family else fallback_name),
            _value("BrandName", family.spec.maker if family else None),
            _group("SellersItemIdentification", _value("ID", result.code if result else None)),
            _group("ManufacturersItemIdentification", _value("ID", result.part_number if result else None)),
            *(self._properties(line.item) if line.item else ()),
        )

    def _properties(self, item: Item) -> Iterator[Element | None]:
        say = self.quotation.locale(item).say
        for key, name, value, remark in _item_properties(self.quotation.catalog, item.result):
            yield _group(
                "AdditionalItemProperty",
                _value("ID", key),
                _value("Name", say(name)),
                _value("Value", say(value)),
                _value("ValueQualifier", say(remark)),
            )
