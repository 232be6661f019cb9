"""The check of an order in words. The terminal and the workspace share it."""

from typing import NamedTuple

from configurator.language.text import Locale, Text
from configurator.model.line_units import in_own_units
from configurator.quoting.comparison import STATUS_LABELS
from configurator.quoting.purchase_orders.check import ComparisonJson, OrderCheck
from configurator.quoting.quotation import Quotation

__all__ = ["NOT_COMPARED", "ComparisonJson", "OrderCheck", "Quotation", "conclusion", "order_rows"]

NOT_COMPARED = Text("Not compared. Check these yourself")


class OrderRow(NamedTuple):
    status: str
    label: str
    name: str
    details: list[str]


def order_rows(check: OrderCheck, locale: Locale) -> list[OrderRow]:
    rows = []
    for each in check.comparison:
        say = (in_own_units(locale, each.line) if each.line else locale).say
        details = [say(difference.text) for difference in each.differences]
        rows.append(OrderRow(each.status, say(STATUS_LABELS[each.status]), each.name, details))
    return rows + [OrderRow("error", locale.translate("Error"), tag, [locale.say(why)]) for tag, why in check.refusals]


def conclusion(check: OrderCheck) -> Text:
    return Text("The order agrees with the offer.") if check.agrees else Text("The order differs from the offer.")
