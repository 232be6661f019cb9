"""Reads JSON and JSON Lines. A number keeps its text, and a key that is given twice keeps both its values."""

import json
import re
from typing import Any

from configurator.errors import InputError
from configurator.language.text import Text
from configurator.reading.formats.limits import MOST_LINES, check_size, too_many_lines
from configurator.reading.values.cells import Number
from configurator.yamlfile import Place, YamlMap

_WHOLE_RECORD = re.compile(r'\s*(\{.*\}|".*")\s*')  # a line of JSON Lines
_OPENS_DOCUMENT = re.compile(
    r"\s*(\[|\{\s*$|.*\[\s*$)"
)  # the first line of a longer document: '[', '{' or '{"lines": ['


def _mapping(pairs: list[tuple[str, Any]]) -> YamlMap:
    mapping = YamlMap(Place("", 0))
    for name, value in pairs:
        if name in mapping:
            mapping.repeats.append((name, value))
        else:
            mapping[name] = value
    return mapping


def _number(text: str) -> Number:
    return Number(float(text), text)


def _loads(text: str, first_line: int = 0) -> Any:
    try:
        return json.loads(text, object_pairs_hook=_mapping, parse_float=_number, parse_int=_number, parse_constant=str)
    except json.JSONDecodeError as error:
        message = Text("Line {{ line }} is not JSON.", line=str(first_line or error.lineno), cause=error.msg)
        raise InputError(message) from None
    except RecursionError:
        raise InputError(Text("it is too large, or nested too deeply")) from None


def _count_lines(text: str) -> int:
    """Counts the lines of an enquiry without holding them in memory. It gives 0 if the text is no single document."""

    def only_lines(pairs: list[tuple[str, Any]]) -> Any:
        return dict(pairs).get("lines")

    try:
        outline = json.loads(text, object_pairs_hook=only_lines, parse_float=bool, parse_int=bool)
    except (ValueError, RecursionError):
        return 0
    return len(outline) if isinstance(outline, list) else 0


def parse_json(text: str) -> Any:
    """Parses one document, or else one record on each line."""
    commas = text.count(",")  # these rough counts refuse a huge file before it is parsed
    check_size(cells=4 * commas // 3)
    has_too_many_records = text.count("{") + text.count("[") > 4 * MOST_LINES
    if has_too_many_records or (commas >= MOST_LINES and _count_lines(text) > MOST_LINES):
        raise too_many_lines()
    try:
        return _loads(text)
    except InputError:
        lines = {number: line for number, line in enumerate(re.split(r"\r\n?|\n", text), 1) if line.strip()}
        if not _is_json_lines(list(lines.values())):
            raise
    check_size(rows=len(lines))
    return [_record(line, number) for number, line in lines.items()]


def _is_json_lines(lines: list[str]) -> bool:
    records = sum(1 for line in lines if _WHOLE_RECORD.fullmatch(line))
    return len(lines) > 1 and 2 * records >= len(lines) and not _OPENS_DOCUMENT.match(lines[0])


def _record(line: str, number: int) -> Any:
    """A line that is not JSON gives its error as its record, so that it spoils only itself."""
    try:
        record = _loads(line, number)
    except InputError as error:
        return error
    if isinstance(record, YamlMap):
        record.place = Place("", number)
    return record
