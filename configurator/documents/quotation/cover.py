"""Builds the view of a whole quotation: the cover, and a spec sheet for each line."""

import datetime
from collections.abc import Iterator

from babel.dates import format_date

from configurator.documents.quotation import clarifications, stations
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
        first_place = group.numbers[0] - 1
        head = view.items[first_place].station_head
        if head and group.is_whole:
            locale = quotation.locale(quotation.items[first_place])
            head.drawing = stations.diagram(quotation.catalog, group.lines, locale, templates)
    return view


def prepare_cover(quotation: Quotation, line_discounts: bool = False) -> View:
    """Builds the view without its sheets. `line_discounts` adds that column even if no line has a discount."""
    header = quotation.header
    say = quotation.locale().say
    line_discounts = line_discounts or any(item.result.line.discount for item in quotation.items)
    return View(
        language=header.language,
        paper=header.paper,
        title=say(Text("Quotation") if quotation.is_priced else Text("Technical offer")),
        watermark=say(Text("Draft")).upper() if quotation.is_draft else "",
        logo=header.logo or "",
        seller=header.seller or "",
        details=[Row(say(label), value) for label, value in _details(quotation) if value],
        columns=[say(column) for column in _columns(quotation, line_discounts)],
        items=cover_items(quotation, line_discounts),
        totals=total_rows(quotation),
        money_places=decimal_places(header),
        notes=[
            *_changes(quotation),
            *compliance_sections(quotation),
            *clarifications.sections(quotation),
            *_terms_and_notes(quotation),
        ],
        sheets=[],
        appendix=Section(say(Text("Appendix: long texts in full"))),
        words=_words(quotation),
        signature=[say(caption) for caption in _signature(quotation)],
        is_full=header.detail == "full",
    )


def _columns(quotation: Quotation, line_discounts: bool) -> Iterator[Text]:
    yield from (Text("Item"), Text("Tag"), Text("Description"), Text("Qty"))
    if quotation.is_priced:
        yield Text("Unit price")
        if line_discounts:
            yield Text("Discount")
        yield Text("Amount")


def _terms_and_notes(quotation: Quotation) -> Iterator[Section]:
    header = quotation.header
    say = quotation.locale().say
    for title, text in (
        (Text("Delivery terms"), header.delivery_terms),
        (Text("Payment terms"), header.payment_terms),
        (Text("Terms"), header.terms),
    ):
        if text:
            yield Section(say(title), notes=[Remark(text)])
    yield Section(say(Text("Please note")), notes=[Remark(say(note)) for note in _notes(quotation)])


def _words(quotation: Quotation) -> dict[str, str]:
    """Returns the fixed words that the formats print. In `page`, each format puts its counters for #n and #m."""
    header = quotation.header
    say = quotation.locale().say
    opening = Text("Thank you for your enquiry. We are pleased to offer:")
    return {
        "sheet": say(Text("Specification sheet")),
        "code": say(Text("Order code")),
        "not_a_part_number": say(_beside_the_code(quotation)),
        "alerts": say(Text("Read before ordering")),
        "sources": say(Text("Sources")),
        "confirm": say(_confirm(quotation)),
        "opening": say(opening) if _is_addressed(quotation) else "",
        "reference": header.reference or "",
        "page": say(Text("Page {{ page }} of {{ pages }}", page="#n", pages="#m")),
        "revision": say(Text("Rev. {{ revision }}", revision=header.revision)) if header.revision else "",
        "items": say(Text("Items")),
        "decimal_mark": quotation.locale().decimal_mark,
    }


def _changes(quotation: Quotation) -> Iterator[Section]:
    if changes := changes_since_last_revision(quotation):
        title, texts = changes
        yield Section(quotation.locale().say(title), notes=[Remark(text) for text in texts], is_leading=True)


def _is_addressed(quotation: Quotation) -> bool:
    header = quotation.header
    return bool(header.customer or header.enquiry_reference) and header.detail != "full"


def _beside_the_code(quotation: Quotation) -> Text:
    """Returns a note for users' templates that print `sheet.code`, which is a name where a line has no code."""
    if any(item.result.is_valid and not item.result.code for item in quotation.items):
        return Text("Order it by this description.")
    return Text("This order code is ours. It is not the maker's part number.")


def _signature(quotation: Quotation) -> list[Text]:
    signatory = quotation.header.signatory
    if not signatory:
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
    date_locale = "en_GB" if header.language == "en" and not quotation.is_in_us_units else header.language
    yield Text("Customer"), header.customer
    yield Text("Reference"), header.reference
    yield Text("Revision"), header.revision
    yield Text("Your enquiry"), header.enquiry_reference
    yield Text("Contact"), header.contact
    if header.date:
        yield Text("Date"), format_date(header.date, "long", locale=date_locale)
        if header.valid_days is not None:
            last_day = header.date + datetime.timedelta(header.valid_days)
            yield Text("Valid until"), format_date(last_day, "long", locale=date_locale)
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
