"""Turns a form's boxes, or a link's fields, into figures that read the same in any language and unit setting.

Each end of a span has its own box, so it gets its own field: `inlet=20..60` becomes `inlet_min` and `inlet_max`.
"""

import re
from collections.abc import Iterator, Mapping
from itertools import product

from configurator import Catalog, api
from configurator.language.text import Locale
from configurator.model.fields import without_end
from configurator.reading.values.cells import exact_text
from configurator.reading.values.kinds import ends_of, kinds_of
from configurator.reading.values.typed_figures import in_any_language, joined

_NUMBER = r"[-+−]?[0-9.,'’\s]*[0-9]"
_FIGURE = re.compile(rf"({_NUMBER})\s*(\D\S*)?")
# Matches "20..60 barg", "20 bar - 60 bar" and "20 bis 60", as each end's number and unit.
_RANGE = re.compile(rf"({_NUMBER})\s*(\D*?\S*?)\s*(?:\.\.+|[-–…]|\s[^\W\d]{{1,5}}\s)\s*({_NUMBER})\s*(\D.*)?")
_EITHER_MARK = (Locale(), Locale(decimal_mark=",", group_mark="."))


def is_figure(catalog: Catalog, name: str) -> bool:
    is_of_the_duty = name in catalog.duty_fields or name in catalog.span_fields
    return is_of_the_duty and name in kinds_of(catalog).numeric and not catalog.offered(name)


def from_boxes(catalog: Catalog, sent: Mapping[str, str], edited: str, locale: Locale) -> dict[str, str]:
    """Join each box's text to the unit in its picker, which `sent` has as `NAME.unit`.

    A range typed into one box of a pair fills both, unless the other box is the one that was just `edited`.
    """
    fields = {name: text for name, text in sent.items() if text.strip() and not name.endswith((".unit", ".kind"))}
    for name, text in fields.items():
        unit = sent.get(f"{name}.unit", sent.get(f"{without_end(name)}.unit"))
        if unit is not None:
            fields[name] = joined(text, unit, locale)
    for name in sorted(fields, key=lambda name: name == edited):  # the edited box goes last, so that it wins
        is_an_end = name != without_end(name) and is_figure(catalog, name)
        if not is_an_end or _FIGURE.fullmatch(fields[name]):
            continue
        ends = _restated(catalog, without_end(name), fields[name], fields)
        if len(set(ends.values())) == 2:
            if edited != name and edited in fields:
                ends.pop(edited, None)
            fields |= ends
    return fields


def by_ends(catalog: Catalog, fields: Mapping[str, str]) -> dict[str, str]:
    """Split each span into its ends. What is unreadable or given twice stays, so that its fault is reported."""
    split: dict[str, str] = {}
    for name, text in fields.items():
        needs_restating = ends_of(name) or any(in_any_language(text, locale) != text for locale in _EITHER_MARK)
        ends = _restated(catalog, name, text, fields) if needs_restating and is_figure(catalog, name) else {}
        is_given_twice = any(end in fields for end in ends if end != name)
        if ends and not is_given_twice:
            split |= ends
        else:
            split[name] = text
    return split


def _restated(catalog: Catalog, name: str, text: str, fields: Mapping[str, str]) -> dict[str, str]:
    """Return a text for each end that reads back as the same figure: as typed if possible, or in the base unit."""
    names = ends_of(name) or (name,)
    # The other fields say what the fluid is, and may show which mark is the decimal one.
    others = {other: fields[other] for other in fields if other not in (name, *names, "cases")}

    def read(given: Mapping[str, str]) -> dict[str, object]:
        duty = api.read_line({**others, **given}, catalog=catalog).duty
        return {end: duty[end] for end in names if end in duty}

    meant = read({name: text})
    if not meant:
        return {}
    for texts in _splits(text):
        for order in product(texts, repeat=len(meant)):
            ends = dict(zip(meant, order, strict=True))
            if read(ends) == meant:
                return ends
    return {end: exact_text(float(str(value))) for end, value in meant.items()}


def _splits(text: str) -> Iterator[tuple[str, ...]]:
    """Yield the ways to take a text, under either decimal mark: as the two ends of a range, or whole."""
    for reading in dict.fromkeys(in_any_language(text.strip(), locale) for locale in _EITHER_MARK):
        if both := _RANGE.fullmatch(reading):
            low, low_unit, high, high_unit = both.groups("")
            yield f"{low} {low_unit or high_unit}".strip(), f"{high} {high_unit or low_unit}".strip()
        yield (reading,)
