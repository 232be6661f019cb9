"""The seller's changes, laid over what the customer asked for."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from configurator.knowledge.catalog import Catalog
from configurator.knowledge.translations import locale_for
from configurator.language.languages import LANGUAGES
from configurator.language.text import Locale
from configurator.model import amendment
from configurator.model.fields import without_end
from configurator.quoting.flat_fields import cases_in, flattened, value_shown
from configurator.reading.meaning.lines.fields import read_boxes
from configurator.reading.values.numbers import TWO_READINGS
from configurator.reading.values.typed_figures import joined
from configurator.workspace.from_line import fields_of
from configurator.workspace.records import Change, KeptLine, Typed

_OF_A_CASE = re.compile(r"cases\.(\d{1,4})\.(\w+)")


def written(catalog: Catalog, change: Change) -> str:
    """As a text that reads the same in any language. Empty for a value that was taken away."""
    if not isinstance(change, Typed):
        return change or ""
    return joined(
        change.text, change.unit, locale_for(catalog, change.language if change.language in LANGUAGES else "en")
    )


def written_amount(catalog: Catalog, change: Change) -> str:
    """A price or a count hardly has three decimals, so `12.500` is left for reading to refuse."""
    text = written(catalog, change)
    typed = change.text.strip() if isinstance(change, Typed) else ""
    return typed.replace(",", ".") if TWO_READINGS.fullmatch(typed) and text != re.sub("[.,]", "", typed) else text


def fields_now(catalog: Catalog, kept: KeptLine) -> dict[str, Any]:
    fields, cases = dict(kept.asked), cases_in(kept.asked)
    for name, change in kept.changes.items():
        holder, field = fields, name
        if (found := _OF_A_CASE.fullmatch(name)) and int(found[1]) < len(cases):
            holder, field = cases[int(found[1])], found[2]
        elif name.endswith("manual_price"):  # it is applied once the regulator is known
            fields.pop(name, None)
            continue
        if text := (written_amount if name == "quantity" else written)(catalog, change):
            holder[field] = text
        else:
            holder.pop(field, None)
    return fields | {"cases": cases} if cases else fields


def changes_to_give(catalog: Catalog, now: Mapping[str, Any], given: Mapping[str, str]) -> dict[str, str | None]:
    """What it takes to give a line these fields, which may be ranges, or options that imply others."""
    rest = {name: value for name, value in now.items() if name not in given and without_end(name) not in given}
    before, after = read_boxes(catalog, now), read_boxes(catalog, {**rest, **given})
    if {f.message for f in after.findings if f.severity == "error"} - {f.message for f in before.findings}:
        return dict(given)  # so that the line shows what is wrong with them
    return differences(fields_of(catalog, before), fields_of(catalog, after))


def differences(before: Mapping[str, Any], after: Mapping[str, Any]) -> dict[str, str | None]:
    old, new = flattened(before), flattened(after)
    return {name: new.get(name) for name in {**old, **new} if old.get(name) != new.get(name)}


def described(catalog: Catalog, kept: KeptLine, locale: Locale) -> Iterator[amendment.FieldChange]:
    """Each change that makes a difference."""
    asked = flattened(kept.asked)
    for name, change in kept.changes.items():
        was, now = asked.get(name, ""), written(catalog, change)
        if was != now:
            yield amendment.FieldChange(name, *(value_shown(catalog, name, text, locale) for text in (was, now)))
