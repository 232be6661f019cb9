"""The table on the cover: the lines, the extras and the totals."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal

from configurator.documents import status
from configurator.documents.cases import duty_summary
from configurator.documents.designations import both_numbers
from configurator.documents.line_names import short_name
from configurator.documents.quotation import stations
from configurator.documents.quotation.clarifications import clarifications_of
from configurator.documents.quotation.view import Cell, CoverItem, Row, StationHead
from configurator.knowledge.missing_figures import NOT_ENTERED, NOT_PUBLISHED, why_missing
from configurator.language.text import Quantity, Text, listed, plural
from configurator.model.currencies import money_text
from configurator.model.fields import YES
from configurator.model.quotation_header import Extra
from configurator.model.station_wording import role
from configurator.quoting.pricing import ITEM, items_of
from configurator.quoting.quotation import Item, Quotation, decimal_places, totals_of

ON_REQUEST = Text("on request")


def cover_items(quotation: Quotation, line_discounts: bool) -> list[CoverItem]:
    """The extras are numbered on from the lines."""
    groups = stations.groups_of([item.result for item in quotation.items])
    group_of = {number: group for group in groups for number in group.numbers}
    count = len(quotation.items)
    return [
        *(_item(quotation, number, line_discounts, group_of.get(number)) for number in range(1, count + 1)),
        *(_extra(quotation, extra, n, line_discounts) for n, extra in enumerate(quotation.extras, count + 1)),
    ]


def total_rows(quotation: Quotation) -> list[Row]:
    return [*(money_rows(quotation, quotation.totalled_amounts) if quotation.is_priced else ()), *_weight(quotation)]


def _money(quotation: Quotation, amount: Decimal | None) -> Cell:
    locale = quotation.locale()
    if amount is None:
        return Cell(locale.say(ON_REQUEST))
    return Cell(money_text(amount, decimal_places(quotation.header), locale), float(amount))


def _percent(quotation: Quotation, share: float | Decimal) -> str:
    return quotation.locale().quantity(Quantity(float(share), "percent"), 7)


def _item(quotation: Quotation, number: int, line_discounts: bool, group: stations.StationGroup | None) -> CoverItem:
    item = quotation.items[number - 1]
    result, line, locale, prices = item.result, item.result.line, quotation.locale(item), []
    if quotation.is_priced:
        discount = Cell(_percent(quotation, line.discount) if line.discount else "")
        prices = [_money(quotation, item.unit_price), *([discount] if line_discounts else [])]
        prices.append(_money(quotation, quotation.amount(item)))
    # Our verdict is for the seller. The buyer is told only that a line cannot be ordered.
    state = status.status_text(result) if quotation.header.detail == "full" or not result.is_valid else ""
    remarks, head = list(_remarks(quotation, number)), None
    if group:
        remarks.insert(0, Text("{{ name }}: {{ text }}", name=group.name, text=role(result, group.lines)))
        head = StationHead(locale.say(group.title), locale.say(group.text)) if number == group.numbers[0] else None
    lead_time = [Text("Lead time: {{ text }}", text=line.lead_time)] if line.lead_time else []
    breakdown = _breakdown(quotation, item)
    parts = [Text("{{ name }}: {{ text }}", name=row.label, text=row.value) for row in breakdown]
    return CoverItem(
        number=number,
        tag=result.tag or "",
        code=both_numbers(result),
        description=result.describe(locale) if result.describe else "",
        flag=locale.say(listed(filter(None, [state, *remarks, *lead_time, *parts]), " · ")),
        quantity=line.quantity,
        prices=prices,
        state=status.state(result),
        status=locale.say(state),
        remarks=locale.say(listed(remarks, " · ")),
        station_head=head,
        in_station=group is not None,
        lead_time=locale.say(listed(lead_time)),
        breakdown=breakdown,
        is_alternative=line.is_alternative,
        duty=locale.say(
            listed(filter(None, (short_name(line.service or ""), *duty_summary(quotation.catalog, result).items)), "; ")
        ),
    )


def _remarks(quotation: Quotation, number: int) -> Iterator[Text]:
    item = quotation.items[number - 1]
    if item.result.line.is_alternative:
        yield Text("Alternative, not in the total")
    if item.unit_price == 0:
        yield Text("Free of charge")
    if pressing := {entry.number for _, entry in clarifications_of(quotation).by_item[number - 1] if entry.is_pressing}:
        numbers = listed(map(str, sorted(pressing)))
        yield plural(
            "See clarification {{ numbers }}", "See clarifications {{ numbers }}", len(pressing), numbers=numbers
        )
    if quotation.header.detail != "full":
        return
    count = sum(not warning.serious for warning in item.result.warnings) + len(item.reading)
    if count:
        yield plural("{{ count }} warning on the sheet", "{{ count }} warnings on the sheet", count)
    if "chosen" in item.marks.values():
        yield Text("Completed by us")


def _breakdown(quotation: Quotation, item: Item) -> list[Row]:
    result, rows = item.result, []
    if not quotation.header.breakdown or result.line.manual_price is not None or len(item.listed) < 2:
        return []
    options = quotation.catalog.families[result.family or ""].options
    items = {f"{ITEM}{each.name}": each.label for each in items_of(quotation.catalog, result)}
    for name, amount in item.listed:
        label: object = Text("Base price")
        if name in items:
            label = items[name]
        elif name:
            option, value = options[name], result.options[name]
            label = (
                option.label
                if value == YES
                else listed([option.label, listed(["(", option.labels[value], ")"], "")], " ")
            )
        cell = _money(quotation, amount)
        rows.append(Row(quotation.locale().say(label), cell.text, figure=cell.figure))
    return rows


def _extra(quotation: Quotation, extra: Extra, number: int, line_discounts: bool) -> CoverItem:
    prices = [
        _money(quotation, quotation.extra_price(extra)),
        *([Cell("")] if line_discounts else []),
        _money(quotation, quotation.extra_amount(extra)),
    ]
    remark = quotation.locale().say(Text("Free of charge")) if extra.unit_price == 0 else ""
    return CoverItem(
        number=number,
        tag="",
        code="",
        description=extra.text,
        flag=remark,
        quantity=int(extra.quantity) if extra.quantity % 1 == 0 else float(extra.quantity),
        prices=prices if quotation.is_priced else [],
        state="",
        status="",
        remarks=remark,
        is_extra=True,
    )


def money_rows(quotation: Quotation, amounts: Sequence[Decimal | None]) -> Iterator[Row]:
    """From the subtotal of these amounts down to the total."""
    header, totals = quotation.header, totals_of(quotation.header, amounts)
    is_unpriced = totals.is_partial and all(amount is None for amount in amounts)

    def row(label: Text, amount: Decimal) -> Row:
        cell, unit = _money(quotation, None if is_unpriced else amount), "" if is_unpriced else header.currency or ""
        return Row(quotation.locale().say(label), f"{cell.text} {unit}".strip(), figure=cell.figure, unit=unit)

    if (header.discount or header.tax) and not is_unpriced:
        yield row(Text("Subtotal"), totals.subtotal)
        if header.discount:
            yield row(Text("Discount {{ share }}", share=_percent(quotation, header.discount)), 0 - totals.discount)
        if header.tax:
            yield row(Text("Tax {{ share }}", share=_percent(quotation, header.tax)), totals.tax)
    total = row(
        Text("Partial total, without the items on request") if totals.is_partial else Text("Total"), totals.total
    )
    total.remark = "total"
    yield total


def _weight(quotation: Quotation) -> Iterator[Row]:
    """In the sheets' unit, if they agree on one. The buyer is given none that is partial."""
    items, locale, weights, missing = quotation.totalled_items, quotation.locale(), [], NOT_PUBLISHED
    systems = {quotation.locale(item).units for item in items}
    say = (replace(locale, units=systems.pop()) if len(systems) == 1 else locale).say
    for result in (item.result for item in items):
        family = quotation.catalog.families.get(result.family or "")
        figure = family.figure("weight", result.options, family.facts({})) if family and result.is_valid else None
        if figure and isinstance(figure[0].value, float):
            weights.append(figure[0].value * result.line.quantity)
        elif family and why_missing(family, result.options, "weight") is NOT_ENTERED:
            missing = NOT_ENTERED
    is_partial = 0 < len(weights) < len(items)
    label = Text("Partial weight: not published for every item") if is_partial else Text("Total weight")
    if is_partial and missing is NOT_ENTERED:
        label = Text("Partial weight: not in our catalog for every item")
    if quotation.header.detail == "full" or (weights and not is_partial):
        yield Row(say(label), say(Quantity(sum(weights), "mass") if weights else missing))
