"""Preparing the whole quotation: the cover, and a sheet for each line."""

import datetime
from collections.abc import Iterator

from babel.dates import format_date

from configurator.documents.quotation import clarifications, stations
from configurator.documents.quotation.captions import captions
from configurator.documents.quotation.compliance_table import compliance_sections
from configurator.documents.quotation.cover_items import cover_items, total_rows
from configurator.documents.quotation.shared_sheets import sheets_of
from configurator.documents.quotation.view import Remark, Row, Section, View
from configurator.documents.templates import Templates
from configurator.language.text import Text
from configurator.quoting.changes import changes_since_last_revision
from configurator.quoting.quotation import Quotation, decimal_places


def prepare(quotation: Quotation, templates: Templates) -> View:
    view = prepare_cover(quotation)
    if quotation.header.detail != "prices":
        view.sheets, view.appendix.rows = sheets_of(quotation, view.items, templates)
    for group in stations.groups_of([item.result for item in quotation.items]):
        if (head := view.items[group.numbers[0] - 1].station_head) and group.is_whole:
            own_units = quotation.locale(quotation.items[group.numbers[0] - 1])
            head.drawing = stations.diagram(quotation.catalog, group.lines, own_units, templates)
    return view


def prepare_cover(quotation: Quotation, line_discounts: bool = False) -> View:
    """With no sheets yet. The column of line discounts is there if any line has one, or if asked for."""
    header = quotation.header
    say = quotation.locale().say
    line_discounts = line_discounts or any(item.result.line.discount for item in quotation.items)
    columns = [Text("Item"), Text("Tag"), Text("Description"), Text("Qty")]
    if quotation.is_priced:
        columns += [Text("Unit price"), *([Text("Discount")] if line_discounts else []), Text("Amount")]
    notes = {
        Text("Delivery terms"): [header.delivery_terms] if header.delivery_terms else [],
        Text("Payment terms"): [header.payment_terms] if header.payment_terms else [],
        Text("Terms"): [header.terms] if header.terms else [],
        Text("Please note"): [say(note) for note in _notes(quotation)],
    }
    return View(
        language=header.language,
        paper=header.paper,
        title=say(Text("Quotation") if quotation.is_priced else Text("Technical offer")),
        watermark=say(Text("Draft")).upper() if quotation.is_draft else "",
        logo=header.logo or "",
        seller=header.seller or "",
        details=[Row(say(label), value) for label, value in _details(quotation) if value],
        columns=[say(column) for column in columns],
        items=cover_items(quotation, line_discounts),
        totals=total_rows(quotation),
        money_places=decimal_places(header),
        notes=[
            *_changes(quotation),
            *compliance_sections(quotation),
            *clarifications.sections(quotation),
            *(Section(say(title), notes=[Remark(text) for text in texts]) for title, texts in notes.items() if texts),
        ],
        sheets=[],
        appendix=Section(say(Text("Appendix: long texts in full"))),
        words={
            "sheet": say(Text("Specification sheet")),
            "code": say(Text("Order code")),
            "not_a_part_number": say(_beside_the_code(quotation)),
            "alerts": say(Text("Read before ordering")),
            "sources": say(Text("Sources")),
            "confirm": say(_confirm(quotation)),
            "opening": say(Text("Thank you for your enquiry. We are pleased to offer:"))
            if _is_addressed(quotation)
            else "",
            "reference": header.reference or "",
            **captions(quotation),
        },
        signature=[say(caption) for caption in _signature(quotation)],
        is_full=header.detail == "full",
    )


def _changes(quotation: Quotation) -> Iterator[Section]:
    if changes := changes_since_last_revision(quotation):
        title, texts = changes
        yield Section(quotation.locale().say(title), notes=[Remark(text) for text in texts], is_leading=True)


def _is_addressed(quotation: Quotation) -> bool:
    header = quotation.header
    return bool(header.customer or header.enquiry_reference) and header.detail != "full"


def _beside_the_code(quotation: Quotation) -> Text:
    """For a user's template that prints `sheet.code`, which is not ours where a line has no code."""
    if any(item.result.is_valid and not item.result.code for item in quotation.items):
        return Text("Order it by this description.")
    return Text("This order code is ours. It is not the maker's part number.")


def _signature(quotation: Quotation) -> list[Text]:
    if not (signatory := quotation.header.signatory):
        return []
    return [
        Text("For the seller: {{ name }}", name=signatory),
        Text("Accepted for the customer: name, date, signature"),
    ]


def _confirm(quotation: Quotation) -> Text:
    if quotation.header.detail != "full":
        return Text(
            "Technical data (catalog {{ revision }}) are subject to the maker's confirmation at order.",
            revision=quotation.catalog.revision,
        )
    return Text(
        "Catalog revision {{ revision }}. Brochure figures are not binding: the maker must confirm the "
        "configuration and the sizing before an order.",
        revision=quotation.catalog.revision,
    )


def _details(quotation: Quotation) -> Iterator[tuple[Text, str | None]]:
    header = quotation.header
    spoken = "en_GB" if header.language == "en" and not quotation.is_in_us_units else header.language
    yield Text("Customer"), header.customer
    yield Text("Reference"), header.reference
    yield Text("Revision"), header.revision
    yield Text("Your enquiry"), header.enquiry_reference
    yield Text("Contact"), header.contact
    if header.date:
        yield Text("Date"), format_date(header.date, "long", locale=spoken)
        if header.valid_days is not None:
            yield (
                Text("Valid until"),
                format_date(header.date + datetime.timedelta(header.valid_days), "long", locale=spoken),
            )
    yield Text("Currency"), header.currency if quotation.is_priced else None


def _notes(quotation: Quotation) -> Iterator[Text | str]:
    if not quotation.is_valid:
        yield Text("This draft holds lines that cannot be ordered as they stand.")
    if quotation.is_priced and quotation.header.price_note:
        yield quotation.header.price_note
    if quotation.is_priced and quotation.header.detail == "full":
        yield Text(
            "Each amount is rounded half up to the currency's smallest unit, and totals add the rounded amounts."
        )
    if any(item.result.part_number for item in quotation.items):
        yield Text("A maker's part number comes first, with our order code in brackets. Each sheet says whose it is.")
    else:
        yield Text("The order codes are ours. They are not the makers' part numbers.")
    yield _confirm(quotation)
