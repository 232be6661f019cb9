"""Where an item differs from what the customer's file asked for."""

from collections.abc import Iterator

from configurator.knowledge.catalog import Catalog
from configurator.language.text import Locale, Text
from configurator.model.result import Result
from configurator.quoting.flat_fields import flattened, label_of, value_shown
from configurator.quoting.quotation import Item
from configurator.quoting.stored import line_fields


def departures(catalog: Catalog, item: Item, locale: Locale) -> Iterator[Text]:
    """Word each departure. They are worked out anew each time, so that they stay true when a saved line is edited."""
    fields = line_fields(item.result) if item.asked else {}
    now = flattened(fields) | {"family": item.result.family or "", **item.result.options}
    for name, was in item.asked.items():
        if _is_met(catalog, item.result, name, was, now.get(name, "")):
            continue
        label, old = label_of(catalog, fields, name), value_shown(catalog, name, was, locale)
        if now.get(name):
            new = value_shown(catalog, name, now[name], locale)
            yield Text(
                "{{ name }}: we offer {{ new }}, where your enquiry has {{ old }}.", name=label, new=new, old=old
            )
        else:
            yield Text("{{ name }}: your enquiry has {{ old }}, which is not applied.", name=label, old=old)


def _is_met(catalog: Catalog, result: Result, name: str, was: str, now: str) -> bool:
    family = catalog.families.get(result.family or "")
    return was == now or bool(family and name in family.options and now in family.options[name].matching(was))
