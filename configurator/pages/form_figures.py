"""From a form's boxes, or a link's fields, to figures that read the same in any language and unit setting.

Each end of a span gets its own field, since it has its own box.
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
_RANGE = re.compile(rf"({_NUMBER})\s*(\D*?\S*?)\s*(?:\.\.+|[-–…]|\s[^\W\d]{{1,5}}\s)\s*({_NUMBER})\s*(\D.*)?")
_EITHER_MARK = (Locale(), Locale(decimal_mark=",", group_mark="."))


def is_figure(catalog: Catalog, name: str) -> bool:
    is_of_the_duty = name in catalog.duty_fields or name in catalog.span_fields
    return is_of_the_duty and name in kinds_of(catalog).numeric and not catalog.offered(name)


def from_boxes(catalog: Catalog, sent: Mapping[str, str], edited: str, locale: Locale) -> dict[str, str]:
    """`sent` has each picker as `name.unit`. A range in one box fills both, unless the other is the `edited` one."""
    fields = {name: text for name, text in sent.items() if text.strip() and not name.endswith((".unit", ".kind"))}
    for name, text in fields.items():
        unit = sent.get(f"{name}.unit", sent.get(f"{without_end(name)}.unit"))
        if unit is not None:
            fields[name] = joined(text, unit, locale)
    for name in sorted(fields, key=lambda name: name == edited):
        if name != without_end(name) and is_figure(catalog, name) and not _FIGURE.fullmatch(fields[name]):
            ends = _restated(catalog, without_end(name), fields[name], fields)
            if len(set(ends.values())) == 2:
                fields |= {end: text for end, text in ends.items() if end == name or end != edited or end not in fields}
    return fields


def by_ends(catalog: Catalog, fields: Mapping[str, str]) -> dict[str, str]:
    """What cannot be read, or is given twice, stays as it is, so that its fault is reported."""
    made: dict[str, str] = {}
    for name, text in fields.items():
        is_unclear = ends_of(name) or any(in_any_language(text, each) != text for each in _EITHER_MARK)
        ends = _restated(catalog, name, text, fields) if is_unclear and is_figure(catalog, name) else {}
        made |= ends if ends and not any(end in fields for end in ends if end != name) else {name: text}
    return made


def _restated(catalog: Catalog, name: str, text: str, fields: Mapping[str, str]) -> dict[str, str]:
    """The same figures by their ends, in their own units if the reader agrees, or else in the base unit."""
    names = ends_of(name) or (name,)
    # The other fields say what the fluid is, and may show which mark is the decimal one.
    others = {each: fields[each] for each in fields if each not in (name, *names, "cases")}

    def read(given: Mapping[str, str]) -> dict[str, object]:
        duty = api.read_line({**others, **given}, catalog=catalog).duty
        return {end: duty[end] for end in names if end in duty}

    if not (meant := read({name: text})):
        return {}
    for texts in _splits(text):
        for order in product(texts, repeat=len(meant)):
            if read(ends := dict(zip(meant, order, strict=True))) == meant:
                return ends
    return {end: exact_text(float(str(value))) for end, value in meant.items()}


def _splits(text: str) -> Iterator[tuple[str, ...]]:
    for each in dict.fromkeys(in_any_language(text.strip(), locale) for locale in _EITHER_MARK):
        if both := _RANGE.fullmatch(each):
            low, low_unit, high, high_unit = both.groups("")
            yield f"{low} {low_unit or high_unit}".strip(), f"{high} {high_unit or low_unit}".strip()
        yield (each,)
