"""Words the comparison of a purchase order with its offer, for the terminal and the workspace."""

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
    for compared in check.comparison:
        line_locale = in_own_units(locale, compared.line) if compared.line else locale
        details = [line_locale.say(difference.text) for difference in compared.differences]
        rows.append(OrderRow(compared.status, line_locale.say(STATUS_LABELS[compared.status]), compared.name, details))
    for tag, reason in check.refusals:
        rows.append(OrderRow("error", locale.translate("Error"), tag, [locale.say(reason)]))
    return rows


def conclusion(check: OrderCheck) -> Text:
    return Text("The order agrees with the offer.") if check.agrees else Text("The order differs from the offer.")
