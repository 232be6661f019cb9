"""A quotation as an OASIS UBL 2.1 Quotation. Elements stand in the order that its schema demands."""

import datetime
from collections.abc import Iterator, Sequence
from decimal import Decimal
from xml.etree.ElementTree import Element, indent, tostring

from configurator.documents import status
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
from configurator.documents.quotation.item_properties import item_properties
from configurator.errors import InputError
from configurator.language.printable import printable
from configurator.language.text import Text, listed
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
    """Left out where there is nothing to say, as UBL allows no empty element."""
    if value is None or not str(value).strip():
        return None
    element = Element(f"cbc:{name}", attributes)
    element.text = printable(str(value))
    return element


def _group(name: str, *children: Element | None) -> Element | None:
    element = Element(f"cac:{name}")
    element.extend(child for child in children if child is not None)
    return element if len(element) else None


def _party(name: str | None) -> Element | None:
    return _group("Party", _group("PartyName", _value("Name", name)))


def _with_alternatives(lines: Sequence[OrderLine]) -> list[tuple[OrderLine, list[OrderLine]]]:
    """An alternative goes under the nearest regulator above it, and by preference under one with its tag."""
    tags = {line.number: line.item.result.tag for line in lines if line.item}
    hosts = [line.number for line in lines if line.item and not line.is_alternative]
    under: dict[int, list[OrderLine]] = {line.number: [] for line in lines if not (hosts and line.is_alternative)}
    for line in lines:
        if line.number not in under:
            fitting = [host for host in hosts if tags[host] and tags[host] == tags[line.number]] or hosts
            under[max((host for host in fitting if host < line.number), default=fitting[0])].append(line)
    return [(line, under[line.number]) for line in lines if line.number in under]


class _Writer:
    def __init__(self, quotation: Quotation) -> None:
        self.quotation, self.header, self.say = quotation, quotation.header, quotation.locale().say

    def parts(self, lines: Sequence[OrderLine]) -> Iterator[Element | None]:
        header, grouped = self.header, _with_alternatives(lines)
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
        payment = header.payment_terms and self._named(Text("Payment terms"), header.payment_terms)
        yield _group("TransactionConditions", _value("Description", payment), _value("Description", header.terms))
        yield from self._totals()
        for line, alternatives in grouped:
            yield _group(
                "QuotationLine",
                _value("ID", line.number),
                self._line_item("LineItem", line),
                *(self._line_item("AlternativeLineItem", each) for each in alternatives),
            )

    def _named(self, name: object, text: object) -> str:
        return self.say(Text("{{ name }}: {{ text }}", name=name, text=text))

    def _note(self, text: object) -> Element | None:
        return _value("Note", self.say(text), languageID=self.header.language)

    def _amount(self, name: str, amount: Decimal | None) -> Element | None:
        return _value(name, money(self.quotation, amount), currencyID=self.header.currency or NO_CURRENCY)

    def _notes(self) -> Iterator[object]:
        """The cover's own notes, with the clarifications, after what a reader of the totals must know."""
        quotation, cover = self.quotation, prepare_cover(self.quotation)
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
        lead_time, discount = line.item.result.line.lead_time if line.item else None, None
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
        """What a line of several items is ordered as. The price stays with the line."""
        quotation = self.quotation
        for number, item in enumerate(items_of(quotation.catalog, line.item.result) if line.item else (), 1):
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
        if line.item:
            result, locale = line.item.result, self.quotation.locale(line.item)
            if self.header.detail == "full" or not result.is_valid:
                yield status.status_text(result)
            # Queries and serious warnings stand once, among the clarifications.
            for finding in (*result.errors, *(warning for warning in result.warnings if not warning.serious)):
                if not finding.seller_only:
                    yield self._named(status.finding_label(finding), locale.say_to_customer(finding.text))
            if result.line.notes:
                yield self._named(Text("From your enquiry, for reference only"), result.line.notes)

    def _item(self, line: OrderLine) -> Element | None:
        result = line.item.result if line.item else None
        family = self.quotation.catalog.families.get(result.family or "") if result else None
        return _group(
            "Item",
            _value("Description", line.description),
            _value("Name", family.name if family else line.description.strip() or line.number),
            _value("BrandName", family.spec.maker if family else None),
            _group("SellersItemIdentification", _value("ID", result.code if result else None)),
            _group("ManufacturersItemIdentification", _value("ID", result.part_number if result else None)),
            *(self._properties(line.item) if line.item else ()),
        )

    def _properties(self, item: Item) -> Iterator[Element | None]:
        say = self.quotation.locale(item).say
        for key, name, value, remark in item_properties(self.quotation.catalog, item.result):
            yield _group(
                "AdditionalItemProperty",
                _value("ID", key),
                _value("Name", say(name)),
                _value("Value", say(value)),
                _value("ValueQualifier", say(remark)),
            )
