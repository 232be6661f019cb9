"""A line's fields under one name each, such as `outlet` or `cases.0.flow_max`, and how people are shown them."""

import re
from collections.abc import Mapping
from typing import Any

from configurator.knowledge.catalog import Catalog
from configurator.language.text import Locale, Text
from configurator.model.fields import NO, UNLISTED_LABELS, YES
from configurator.model.requirement import REQUIREMENTS

_FIGURE = re.compile(r"(?P<number>-?\d+(?:\.\d+)?)(?P<unit> \D.*)?")  # such as "4.5 barg"


def bare_name(name: str) -> str:
    """Return the field itself: `flow_max` for `cases.0.flow_max`."""
    return name.rpartition(".")[2]


def cases_in(fields: Mapping[str, Any]) -> list[dict[str, Any]]:
    cases = fields.get("cases")
    return [dict(case) for case in cases if isinstance(case, Mapping)] if isinstance(cases, list) else []


def flattened(fields: Mapping[str, Any]) -> dict[str, str]:
    """Return each field as text under its flat name. The carried data and the requirements are left out."""
    flat = {name: str(value) for name, value in fields.items() if name not in ("cases", "carried", REQUIREMENTS)}
    for index, case in enumerate(cases_in(fields)):
        flat |= {f"cases.{index}.{name}": str(value) for name, value in case.items()}
    return flat


def label_of(catalog: Catalog, fields: Mapping[str, Any], name: str) -> object:
    """Return a field's label. That of a case or of a station's regulator has its name after it, in brackets."""
    field = bare_name(name)
    label = catalog.labels.get(field) or UNLISTED_LABELS.get(field) or field
    if field == name:
        return label
    part = flattened(fields).get(f"{name.rpartition('.')[0]}.name") or name.split(".")[1]
    return Text("{{ name }} ({{ value }})", name=label, value=part)


def value_shown(catalog: Catalog, name: str, text: str, locale: Locale) -> object:
    if text in (YES, NO) and name not in ("tag", "service", "notes"):
        return Text("yes") if text == YES else Text("no")
    if text in catalog.offered(name):
        return catalog.value_label(name, text)
    field = bare_name(name)
    figure = _FIGURE.fullmatch(text) if field in catalog.duty_fields or field == "manual_price" else None
    if not figure:
        return text
    return locale.number(float(figure["number"]), 12) + (figure["unit"] or "")
