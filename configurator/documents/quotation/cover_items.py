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
from configurator.knowledge.catalog import Catalog
from configurator.knowledge.missing_figures import NOT_ENTERED, NOT_PUBLISHED, why_missing
from configurator.language.text import Quantity, Text, listed, plural
from configurator.model.currencies import money_text
from configurator.model.fields import YES
from configurator.model.quotation_header import Extra
from configurator.model.result import Result
from configurator.model.station_wording import role
from configurator.quoting.pricing import ITEM, items_of
from configurator.quoting.quotation import Item, Quotation, decimal_places, totals_of

ON_REQUEST = Text("on request")


def cover_items(quotation: Quotation, line_discounts: bool) -> list[CoverItem]:
    """Returns a row for each line, and then one for each extra, numbered straight through."""
    groups = stations.groups_of([item.result for item in quotation.items])
    group_of = {number: group for group in groups for number in group.numbers}
    count = len(quotation.items)
    return [
        *(_item(quotation, number, line_discounts, group_of.get(number)) for number in range(1, count + 1)),
        *(_extra(quotation, extra, number, line_discounts) for number, extra in enumerate(quotation.extras, count + 1)),
    ]


def total_rows(quotation: Quotation) -> list[Row]:
    rows = list(money_rows(quotation, quotation.totalled_amounts)) if quotation.is_priced else []
    return [*rows, *_weight(quotation)]


def _money(quotation: Quotation, amount: Decimal | None) -> Cell:
    locale = quotation.locale()
    if amount is None:
        return Cell(locale.say(ON_REQUEST))
    return Cell(money_text(amount, decimal_places(quotation.header), locale), float(amount))


def _percent(quotation: Quotation, share: float | Decimal) -> str:
    return quotation.locale().quantity(Quantity(float(share), "percent"), 7)


def _price_cells(
    quotation: Quotation, unit_price: Decimal | None, discount: str, amount: Decimal | None, line_discounts: bool
) -> list[Cell]:
    if not quotation.is_priced:
        return []
    if line_discounts:
        return [_money(quotation, unit_price), Cell(discount), _money(quotation, amount)]
    return [_money(quotation, unit_price), _money(quotation, amount)]


def _item(quotation: Quotation, number: int, line_discounts: bool, group: stations.StationGroup | None) -> CoverItem:
    item = quotation.items[number - 1]
    result, line = item.result, item.result.line
    locale = quotation.locale(item)
    discount = _percent(quotation, line.discount) if line.discount else ""
    # Our verdict is for the seller. The buyer is told only that a line cannot be ordered.
    verdict = status.status_text(result) if quotation.header.detail == "full" or not result.is_valid else ""
    remarks = list(_remarks(quotation, number))
    head = None
    if group:
        remarks.insert(0, Text("{{ name }}: {{ text }}", name=group.name, text=role(result, group.lines)))
        if number == group.numbers[0]:
            head = StationHead(locale.say(group.title), locale.say(group.text))
    lead_time = Text("Lead time: {{ text }}", text=line.lead_time) if line.lead_time else ""
    breakdown = _breakdown(quotation, item)
    breakdown_texts = [Text("{{ name }}: {{ text }}", name=row.label, text=row.value) for row in breakdown]
    duty = [short_name(line.service or ""), *duty_summary(quotation.catalog, result).items]
    return CoverItem(
        number=number,
        tag=result.tag or "",
        code=both_numbers(result),
        description=result.describe(locale) if result.describe else "",
        flag=locale.say(listed(filter(None, [verdict, *remarks, lead_time, *breakdown_texts]), " · ")),
        quantity=line.quantity,
        prices=_price_cells(quotation, item.unit_price, discount, quotation.amount(item), line_discounts),
        state=status.state(result),
        status=locale.say(verdict),
        remarks=locale.say(listed(remarks, " · ")),
        station_head=head,
        in_station=group is not None,
        lead_time=locale.say(lead_time),
        breakdown=breakdown,
        is_alternative=line.is_alternative,
        duty=locale.say(listed(filter(None, duty), "; ")),
    )


def _remarks(quotation: Quotation, number: int) -> Iterator[Text]:
    item = quotation.items[number - 1]
    if item.result.line.is_alternative:
        yield Text("Alternative, not in the total")
    if item.unit_price == 0:
        yield Text("Free of charge")
    points = clarifications_of(quotation).by_item[number - 1]
    if pressing := {entry.number for _, entry in points if entry.is_pressing}:
        numbers = listed(map(str, sorted(pressing)))
        yield plural(
            "See clarification {{ numbers }}", "See clarifications {{ numbers }}", len(pressing), numbers=numbers
        )
    if quotation.header.detail != "full":
        return
    ordinary_warnings = [warning for warning in item.result.warnings if not warning.serious]
    count = len(ordinary_warnings) + len(item.reading)
    if count:
        yield plural("{{ count }} warning on the sheet", "{{ count }} warnings on the sheet", count)
    if "chosen" in item.marks.values():
        yield Text("Completed by us")


def _breakdown(quotation: Quotation, item: Item) -> list[Row]:
    """Splits a list price into its parts, if the header asks for that and there are several."""
    result = item.result
    if not quotation.header.breakdown or result.line.manual_price is not None or len(item.listed) < 2:
        return []
    rows = []
    for name, amount in item.listed:
        cell = _money(quotation, amount)
        label = _price_part_label(quotation.catalog, result, name)
        rows.append(Row(quotation.locale().say(label), cell.text, figure=cell.figure))
    return rows


def _price_part_label(catalog: Catalog, result: Result, name: str) -> object:
    """A part of a price is named after an order item or an option. The base price has no name."""
    if not name:
        return Text("Base price")
    order_items = {f"{ITEM}{order_item.name}": order_item.label for order_item in items_of(catalog, result)}
    if name in order_items:
        return order_items[name]
    option = catalog.families[result.family or ""].options[name]
    value = result.options[name]
    if value == YES:
        return option.label
    return listed([option.label, listed(["(", option.labels[value], ")"], "")], " ")


def _extra(quotation: Quotation, extra: Extra, number: int, line_discounts: bool) -> CoverItem:
    remark = quotation.locale().say(Text("Free of charge")) if extra.unit_price == 0 else ""
    return CoverItem(
        number=number,
        tag="",
        code="",
        description=extra.text,
        flag=remark,
        quantity=int(extra.quantity) if extra.quantity % 1 == 0 else float(extra.quantity),
        prices=_price_cells(quotation, quotation.extra_price(extra), "", quotation.extra_amount(extra), line_discounts),
        state="",
        status="",
        remarks=remark,
        is_extra=True,
    )


def money_rows(quotation: Quotation, amounts: Sequence[Decimal | None]) -> Iterator[Row]:
    """Yields the subtotal of these amounts, the discount, the tax and the total. None is an amount on request."""
    header = quotation.header
    totals = totals_of(header, amounts)
    is_unpriced = totals.is_partial and all(amount is None for amount in amounts)

    def row(label: Text, amount: Decimal) -> Row:
        if is_unpriced:
            return Row(quotation.locale().say(label), quotation.locale().say(ON_REQUEST))
        cell = _money(quotation, amount)
        unit = header.currency or ""
        return Row(quotation.locale().say(label), f"{cell.text} {unit}".strip(), figure=cell.figure, unit=unit)

    if (header.discount or header.tax) and not is_unpriced:
        yield row(Text("Subtotal"), totals.subtotal)
        if header.discount:
            yield row(Text("Discount {{ share }}", share=_percent(quotation, header.discount)), 0 - totals.discount)
        if header.tax:
            yield row(Text("Tax {{ share }}", share=_percent(quotation, header.tax)), totals.tax)
    label = Text("Partial total, without the items on request") if totals.is_partial else Text("Total")
    yield replace(row(label, totals.total), remark="total")  # the formats print the row with this remark in bold


def _weight(quotation: Quotation) -> Iterator[Row]:
    """Yields the total weight. If an item's weight is unknown, only the seller's review has the row."""
    items = quotation.totalled_items
    weights, why_unknown = _known_weights(quotation.catalog, items)
    is_partial = 0 < len(weights) < len(items)
    if quotation.header.detail != "full" and (is_partial or not weights):
        return
    if not is_partial:
        label = Text("Total weight")
    elif why_unknown is NOT_ENTERED:
        label = Text("Partial weight: not in our catalog for every item")
    else:
        label = Text("Partial weight: not published for every item")
    locale = quotation.locale()
    units_of_sheets = {quotation.locale(item).units for item in items}
    if len(units_of_sheets) == 1:
        locale = replace(locale, units=units_of_sheets.pop())
    yield Row(locale.say(label), locale.say(Quantity(sum(weights), "mass") if weights else why_unknown))


def _known_weights(catalog: Catalog, items: Sequence[Item]) -> tuple[list[float], Text]:
    """Returns the weight of each line that has one, and the reason why the others have none."""
    weights = []
    why_unknown = NOT_PUBLISHED
    for item in items:
        result = item.result
        family = catalog.families.get(result.family or "")
        if not family:
            continue
        figure = family.figure("weight", result.options, family.facts({})) if result.is_valid else None
        weight = figure[0].value if figure else None
        if isinstance(weight, float):
            weights.append(weight * result.line.quantity)
        elif why_missing(family, result.options, "weight") is NOT_ENTERED:
            why_unknown = NOT_ENTERED
    return weights, why_unknown
