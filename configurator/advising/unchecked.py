"""The rules that were not checked, in a few words."""

from configurator.knowledge.catalog import Catalog
from configurator.language.text import Locale, Text, listed
from configurator.model.result import Result


def unchecked_summary(catalog: Catalog, result: Result, locale: Locale) -> list[str]:
    """The unchecked rules, grouped by what they lack."""
    by_need: dict[tuple[str, ...], list[Text | str]] = {}
    for entry in result.unchecked:
        spans = dict.fromkeys(
            n.rpartition("_")[0] if n.startswith(("temperature", "ambient")) else n for n in entry.needs
        )
        by_need.setdefault(tuple(spans), []).append(entry.title)
    return [
        locale.translate(
            "{{ rules }} (not given: {{ names }})",
            rules=listed(titles),
            names=listed((catalog.labels[n] for n in needs), "; "),
        )
        if needs
        else locale.translate("{{ rules }} (a figure or a fluid property is not known)", rules=listed(titles))
        for needs, titles in by_need.items()
    ]
