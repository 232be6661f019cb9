"""Preparing the whole quotation: the cover, and a sheet for each line."""

import datetime
from collections.abc import Iterator
from decimal import Decimal

from babel.dates import format_date

from configurator.advising.stations.wording import role
from configurator.documents import status
from configurator.documents.quotation import clarifications, stations
from configurator.documents.quotation.sheet import NOT_PUBLISHED, SheetMaker
from configurator.documents.quotation.view import Cell, CoverItem, Remark, Row, Section, StationHead, View
from configurator.documents.templates import Templates
from configurator.language.text import Locale, Quantity, Text, listed
from configurator.quoting.quotation import Quotation, decimal_places

ON_REQUEST = Text("on request")


def prepare(quotation: Quotation, templates: Templates) -> View:
    view, locale = prepare_cover(quotation), quotation.locale()
    for entry, item in zip(view.items, quotation.items, strict=True):
        maker = SheetMaker(quotation, item, templates)
        sheet = maker.make(entry.number)
        entry.tag, entry.description = sheet.tag, sheet.description or sheet.title
        view.sheets.append(sheet)
        view.appendix.rows += maker.overflow
    for group in stations.groups_of([item.result for item in quotation.items]):
        if (head := view.items[group.numbers[0] - 1].station_head) and group.is_whole:
            head.drawing = stations.diagram(quotation.catalog, group.lines, locale, templates)
    return view


def prepare_cover(quotation: Quotation, line_discounts: bool = False) -> View:
    """With no sheets yet. The column of line discounts is there if any line has one, or if asked for."""
    header = quotation.header
    locale = quotation.locale()
    say = locale.say
    line_discounts = line_discounts or any(item.result.line.discount for item in quotation.items)
    columns = [Text("Item"), Text("Tag"), Text("Description"), Text("Qty")]
    if quotation.is_priced:
        columns += [Text("Unit price"), *([Text("Discount")] if line_discounts else []), Text("Amount")]
    groups = stations.groups_of([item.result for item in quotation.items])
    group_of = {number: group for group in groups for number in group.numbers}
    notes = {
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
        items=[
            _item(quotation, number, locale, line_discounts, group_of.get(number))
            for number in range(1, len(quotation.items) + 1)
        ],
        totals=[*_totals(quotation, locale), _weight(quotation, locale)],
        money_places=decimal_places(header),
        notes=[
            *clarifications.sections(quotation),
            *(Section(say(title), notes=[Remark(text) for text in texts]) for title, texts in notes.items() if texts),
        ],
        sheets=[],
        appendix=Section(say(Text("Appendix: long texts in full"))),
        words={
            "sheet": say(Text("Specification sheet")),
            "code": say(Text("Order code")),
            "not_a_part_number": say(Text("This order code is ours. It is not the maker's part number.")),
            "alerts": say(Text("Read before ordering")),
            "sources": say(Text("Sources")),
            "confirm": say(_confirm(quotation)),
            "reference": header.reference or "",
        },
    )


def _confirm(quotation: Quotation) -> Text:
    return Text(
        "Catalog revision {{ revision }}. Brochure figures are not binding: the maker must confirm the "
        "configuration and the sizing before an order.",
        revision=quotation.catalog.revision,
    )


def _details(quotation: Quotation) -> Iterator[tuple[Text, str | None]]:
    header = quotation.header
    spoken = "en_GB" if (header.language, header.units) == ("en", "metric") else header.language
    yield Text("Customer"), header.customer
    yield Text("Reference"), header.reference
    if header.date:
        yield Text("Date"), format_date(header.date, "long", locale=spoken)
        if header.valid_days is not None:
            yield (
                Text("Valid until"),
                format_date(header.date + datetime.timedelta(header.valid_days), "long", locale=spoken),
            )
    yield Text("Currency"), header.currency if quotation.is_priced else None


def _money(quotation: Quotation, amount: Decimal | None, locale: Locale) -> Cell:
    if amount is None:
        return Cell(locale.say(ON_REQUEST))
    return Cell(locale.with_marks(f"{amount:,.{decimal_places(quotation.header)}f}"), float(amount))


def _percent(share: float | Decimal, locale: Locale) -> str:
    return locale.quantity(Quantity(float(share), "percent"), 7)


def _item(
    quotation: Quotation, number: int, locale: Locale, line_discounts: bool, group: stations.Group | None
) -> CoverItem:
    item = quotation.items[number - 1]
    result, prices = item.result, []
    if quotation.is_priced:
        discount = Cell(_percent(result.line.discount, locale) if result.line.discount else "")
        prices = [_money(quotation, item.unit_price, locale), *([discount] if line_discounts else [])]
        prices.append(_money(quotation, quotation.amount(item), locale))
    flags, head = [status.status_text(result)], None
    if group:
        flags.append(Text("{{ name }}: {{ text }}", name=group.name, text=role(result, group.lines)))
        head = StationHead(locale.say(group.title), locale.say(group.text)) if number == group.numbers[0] else None
    if count := sum(not warning.serious for warning in result.warnings) + len(item.reading):
        flags.append(Text("Warnings on the sheet: {{ count }}", count=count))
    if "chosen" in item.marks.values():
        flags.append(Text("Completed by us"))
    return CoverItem(
        number=number,
        tag=result.tag or "",
        code=result.code or "",
        description=result.describe(locale) if result.describe else "",
        flag=locale.say(listed(flags, " · ")),
        quantity=result.line.quantity,
        prices=prices,
        state=status.state(result),
        status=locale.say(flags[0]),
        remarks=locale.say(listed(flags[1:], " · ")),
        station_head=head,
        in_station=group is not None,
    )


def _totals(quotation: Quotation, locale: Locale) -> Iterator[Row]:
    if not quotation.is_priced:
        return
    header, totals = quotation.header, quotation.totals
    is_unpriced = all(item.unit_price is None for item in quotation.items)

    def row(label: Text, amount: Decimal) -> Row:
        cell, unit = (
            _money(quotation, None if is_unpriced else amount, locale),
            "" if is_unpriced else header.currency or "",
        )
        return Row(locale.say(label), f"{cell.text} {unit}".strip(), figure=cell.figure, unit=unit)

    if (header.discount or header.tax) and not is_unpriced:
        yield row(Text("Subtotal"), totals.subtotal)
        if header.discount:
            yield row(Text("Discount {{ share }}", share=_percent(header.discount, locale)), 0 - totals.discount)
        if header.tax:
            yield row(Text("Tax {{ share }}", share=_percent(header.tax, locale)), totals.tax)
    total = row(
        Text("Partial total, without the items on request") if totals.is_partial else Text("Total"), totals.total
    )
    total.remark = "total"
    yield total


def _weight(quotation: Quotation, locale: Locale) -> Row:
    weights = []
    for result in (item.result for item in quotation.items):
        family = quotation.catalog.families.get(result.family or "")
        figure = family.figure("weight", result.options, family.facts({})) if family and result.code else None
        if figure and isinstance(figure[0].value, float):
            weights.append(figure[0].value * result.line.quantity)
    is_partial = 0 < len(weights) < len(quotation.items)
    label = Text("Partial weight: not published for every item") if is_partial else Text("Total weight")
    return Row(locale.say(label), locale.say(Quantity(sum(weights), "mass") if weights else NOT_PUBLISHED))


def _notes(quotation: Quotation) -> Iterator[Text | str]:
    if not quotation.is_valid:
        yield Text("This draft holds lines that cannot be ordered as they stand.")
    if quotation.is_priced:
        if quotation.header.price_note:
            yield quotation.header.price_note
        yield Text(
            "Each amount is rounded half up to the currency's smallest unit, and totals add the rounded amounts."
        )
    yield Text("The order codes are ours. They are not the makers' part numbers.")
    yield _confirm(quotation)
