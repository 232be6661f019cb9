"""JSON and JSON Lines."""

import json
import re
from typing import Any

from configurator.errors import InputError
from configurator.language.text import Text
from configurator.reading.formats.limits import MOST_LINES, check_size, too_many_lines
from configurator.reading.values.cells import Number
from configurator.yamlfile import Place, YamlMap

_WHOLE_RECORD = re.compile(r'\s*(\{.*\}|".*")\s*')
_OPENS_DOCUMENT = re.compile(r"\s*(\[|\{\s*$|.*\[\s*$)")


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


def _count(text: str) -> int:
    """The number of lines, without holding them. Zero if it is no single document."""

    def only_lines(pairs: list[tuple[str, Any]]) -> Any:
        return dict(pairs).get("lines")

    try:
        outline = json.loads(text, object_pairs_hook=only_lines, parse_float=bool, parse_int=bool)
    except (ValueError, RecursionError):
        return 0
    return len(outline) if isinstance(outline, list) else 0


def parse_json(text: str) -> Any:
    """One document, or one on each line. There, a line that is not JSON spoils only itself."""
    commas = text.count(",")
    check_size(cells=4 * commas // 3)
    if text.count("{") + text.count("[") > 4 * MOST_LINES or (commas >= MOST_LINES and _count(text) > MOST_LINES):
        raise too_many_lines()
    try:
        return _loads(text)
    except InputError:
        lines = [(at, line) for at, line in enumerate(re.split(r"\r\n?|\n", text), 1) if line.strip()]
        whole = [bool(_WHOLE_RECORD.fullmatch(line)) for _, line in lines]
        if len(lines) < 2 or 2 * sum(whole) < len(lines) or _OPENS_DOCUMENT.match(lines[0][1]):
            raise
    check_size(rows=len(lines))
    records = []
    for at, line in lines:
        try:
            records.append(_loads(line, at))
        except InputError as error:
            records.append(error)
        if isinstance(records[-1], YamlMap):
            records[-1].place = Place("", at)
    return records
