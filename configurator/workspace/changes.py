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

_OF_A_CASE = re.compile(r"cases\.(?P<index>\d{1,4})\.(?P<field>\w+)")  # such as cases.0.flow_max


def written(catalog: Catalog, change: Change) -> str:
    """Return a change as text that reads the same in any language. It is empty if the value was taken away."""
    if not isinstance(change, Typed):
        return change or ""
    language = change.language if change.language in LANGUAGES else "en"
    return joined(change.text, change.unit, locale_for(catalog, language))


def written_amount(catalog: Catalog, change: Change) -> str:
    """Return a price or a count as text, like `written`.

    Neither is likely to have three decimals. So where the page's language would read `12.500` as 12.5, it stays
    ambiguous, and reading refuses it.
    """
    text = written(catalog, change)
    typed = change.text.strip() if isinstance(change, Typed) else ""
    has_three_decimals = TWO_READINGS.fullmatch(typed) and text != re.sub("[.,]", "", typed)
    return typed.replace(",", ".") if has_three_decimals else text


def fields_now(catalog: Catalog, kept: KeptLine) -> dict[str, Any]:
    """Return the fields that the customer asked for, with the seller's changes applied."""
    fields = dict(kept.asked)
    cases = cases_in(kept.asked)
    for name, change in kept.changes.items():
        holder, field = fields, name
        of_case = _OF_A_CASE.fullmatch(name)
        if of_case and int(of_case["index"]) < len(cases):
            holder, field = cases[int(of_case["index"])], of_case["field"]
        elif name.endswith("manual_price"):  # it is applied once the regulator is known
            fields.pop(name, None)
            continue
        text = written_amount(catalog, change) if name == "quantity" else written(catalog, change)
        if text:
            holder[field] = text
        else:
            holder.pop(field, None)
    if cases:
        fields["cases"] = cases
    return fields


def changes_to_give(catalog: Catalog, now: Mapping[str, Any], given: Mapping[str, str]) -> dict[str, str | None]:
    """Return the changes that give a line these fields, which may be ranges, or options that imply others."""
    rest = {name: value for name, value in now.items() if name not in given and without_end(name) not in given}
    before, after = read_boxes(catalog, now), read_boxes(catalog, {**rest, **given})
    known = {finding.message for finding in before.findings}
    if any(finding.severity == "error" and finding.message not in known for finding in after.findings):
        return dict(given)  # so that the line shows what is wrong with them
    return differences(fields_of(catalog, before), fields_of(catalog, after))


def differences(before: Mapping[str, Any], after: Mapping[str, Any]) -> dict[str, str | None]:
    old, new = flattened(before), flattened(after)
    return {name: new.get(name) for name in {**old, **new} if old.get(name) != new.get(name)}


def described(catalog: Catalog, kept: KeptLine, locale: Locale) -> Iterator[amendment.FieldChange]:
    """Yield each change that differs from what was asked, with both values as people read them."""
    asked = flattened(kept.asked)
    for name, change in kept.changes.items():
        was, now = asked.get(name, ""), written(catalog, change)
        if was != now:
            yield amendment.FieldChange(name, *(value_shown(catalog, name, text, locale) for text in (was, now)))
