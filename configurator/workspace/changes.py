"""The seller's changes, laid over what the customer asked for."""

import math
import re
from collections.abc import Iterator, Mapping
from typing import Any

from configurator.knowledge.catalog import Catalog
from configurator.knowledge.translations import LANGUAGES, locale_for
from configurator.language.text import Locale, Text
from configurator.model import amendment
from configurator.model.fields import NO, UNLISTED_LABELS, YES, without_end
from configurator.model.line import CASE_FIELDS
from configurator.reading.meaning.fields import read_boxes
from configurator.reading.values.typed_figures import joined
from configurator.workspace.keeping import fields_of
from configurator.workspace.records import Change, KeptLine, Typed

MEMBER_PRICE = "members.{}.manual_price"
_OF_A_CASE = re.compile(r"cases\.(\d{1,4})\.(\w+)")
_FIGURE = re.compile(r"(-?\d+(?:\.\d+)?)( \D.*)?")


def written(catalog: Catalog, change: Change) -> str:
    """As a text that reads the same in any language. Empty for a value that was taken away."""
    if not isinstance(change, Typed):
        return change or ""
    return joined(
        change.text, change.unit, locale_for(catalog, change.language if change.language in LANGUAGES else "en")
    )


def _cases(fields: Mapping[str, Any]) -> list[dict[str, Any]]:
    cases = fields.get("cases")
    return [dict(case) for case in cases if isinstance(case, Mapping)] if isinstance(cases, list) else []


def flattened(fields: Mapping[str, Any]) -> dict[str, str]:
    """By the names that changes have."""
    flat = {name: str(value) for name, value in fields.items() if name not in ("cases", "carried")}
    return flat | {f"cases.{at}.{n}": str(value) for at, case in enumerate(_cases(fields)) for n, value in case.items()}


def fields_now(catalog: Catalog, kept: KeptLine) -> dict[str, Any]:
    fields, cases = dict(kept.asked), _cases(kept.asked)
    for name, change in kept.changes.items():
        holder, field = fields, name
        if (found := _OF_A_CASE.fullmatch(name)) and int(found[1]) < len(cases):
            holder, field = cases[int(found[1])], found[2]
        elif name.startswith("members."):
            continue
        if text := written(catalog, change):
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


def label_of(catalog: Catalog, kept: KeptLine, name: str) -> object:
    field = name.rpartition(".")[2]
    label = catalog.labels.get(field) or UNLISTED_LABELS.get(field) or field
    if field == name:
        return label
    part = flattened(kept.asked).get(f"{name.rpartition('.')[0]}.name") or name.split(".")[1]
    return Text("{{ name }} ({{ value }})", name=label, value=part)


def value_shown(catalog: Catalog, name: str, text: str, locale: Locale) -> object:
    if text in (YES, NO) and name not in ("tag", "service", "notes"):
        return Text("yes") if text == YES else Text("no")
    if text in catalog.offered(name):
        return catalog.value_label(name, text)
    field = name.rpartition(".")[2]
    figure = _FIGURE.fullmatch(text) if field in catalog.duty_fields or field == "manual_price" else None
    return locale.number(float(figure[1]), 12) + (figure[2] or "") if figure else text


def described(catalog: Catalog, kept: KeptLine, locale: Locale) -> Iterator[amendment.Change]:
    """Each change that makes a difference."""
    asked = flattened(kept.asked)
    for name, change in kept.changes.items():
        was, now = asked.get(name, ""), written(catalog, change)
        if was != now:
            yield amendment.Change(name, *(value_shown(catalog, name, text, locale) for text in (was, now)))


def configured_changes(catalog: Catalog, kept: KeptLine, fields: Mapping[str, Any]) -> dict[str, str | None]:
    """What a visit to the Configure page changed. That page knows the tag, the duty and the hardware, and no more."""
    shown = {"tag", "family", *catalog.spec.options, *catalog.duty_fields}
    before = read_boxes(catalog, fields_now(catalog, kept))
    after = read_boxes(catalog, {name: value for name, value in fields.items() if name in (*shown, "code")})
    changes = differences(fields_of(catalog, before), fields_of(catalog, after))

    def differs(name: str) -> bool:
        old, new = before.duty.get(name), after.duty.get(name)
        if before.cases and name in CASE_FIELDS:
            return False
        return not (isinstance(old, float) and isinstance(new, float) and math.isclose(old, new, rel_tol=1e-9))

    return {name: text for name, text in changes.items() if name in shown and differs(name)}
