"""What a line is and what it is for, as named properties for another system."""

from collections.abc import Iterator
from typing import NamedTuple

from configurator.documents.cases import case_summaries
from configurator.documents.quotation.scope import scope_of_supply
from configurator.knowledge.catalog import Catalog
from configurator.language.text import Quantity, Text, listed
from configurator.model.fields import NO, YES
from configurator.model.result import Result


class Property(NamedTuple):
    """`key` is the same in every language. `remark` says that the value is ours, and not the customer's."""

    key: str
    name: Text
    value: object
    remark: Text | None = None


def item_properties(catalog: Catalog, result: Result) -> Iterator[Property]:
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
    yield from _duty(catalog, result)
    for case in case_summaries(result):
        yield Property("case", Text("Case"), listed(filter(None, (case.name, case.duty)), ": "))


def _duty(catalog: Catalog, result: Result) -> Iterator[Property]:
    proposed = {point.field: point.value for point in result.set_points if point.proposed}
    known = {**proposed, **result.assumed, **result.duty}
    remarks = dict.fromkeys(proposed, Text("proposed")) | dict.fromkeys(result.assumed, Text("assumed"))
    for name, field in catalog.spec.duty_fields.items():
        if (value := known.get(name)) is None:
            continue
        shown: object = value
        if isinstance(value, str):
            shown = catalog.value_label(name, value)
        elif isinstance(value, float):
            shown = Quantity(value, result.kind_of(name), name)
        yield Property(name, field.label, shown, remarks.get(name))
