"""A line's fields under one name each, such as `outlet` or `cases.0.flow_max`, and how people are shown them."""

import re
from collections.abc import Mapping
from typing import Any

from configurator.knowledge.catalog import Catalog
from configurator.language.text import Locale, Text
from configurator.model.fields import NO, UNLISTED_LABELS, YES
from configurator.model.requirement import REQUIREMENTS

_FIGURE = re.compile(r"(-?\d+(?:\.\d+)?)( \D.*)?")


def cases_in(fields: Mapping[str, Any]) -> list[dict[str, Any]]:
    cases = fields.get("cases")
    return [dict(case) for case in cases if isinstance(case, Mapping)] if isinstance(cases, list) else []


def flattened(fields: Mapping[str, Any]) -> dict[str, str]:
    """By the names that changes have."""
    flat = {name: str(value) for name, value in fields.items() if name not in ("cases", "carried", REQUIREMENTS)}
    return flat | {
        f"cases.{at}.{n}": str(value) for at, case in enumerate(cases_in(fields)) for n, value in case.items()
    }


def label_of(catalog: Catalog, fields: Mapping[str, Any], name: str) -> object:
    field = name.rpartition(".")[2]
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
    field = name.rpartition(".")[2]
    figure = _FIGURE.fullmatch(text) if field in catalog.duty_fields or field == "manual_price" else None
    return locale.number(float(figure[1]), 12) + (figure[2] or "") if figure else text
