"""JSON, JSON Lines and YAML: a list of lines, each a mapping or a code."""

import json
import re
from collections import Counter
from typing import Any

from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.language.text import Text
from configurator.model.fields import SPAN_FIELDS
from configurator.reading.files.grid import Grid
from configurator.reading.formats.limits import MOST_LINES, check_size, too_many_lines
from configurator.reading.lines import plain_cell, shorthand
from configurator.reading.values.cells import Cell, Number
from configurator.yamlfile import Place, YamlMap

MOST_KEYS = 500
_WHOLE_RECORD = re.compile(r'\s*(\{.*\}|".*")\s*')
_OPENS_DOCUMENT = re.compile(r"\s*(\[|\{\s*$|.*\[\s*$)")
_GROUPS = ("options", "duty")
_KEPT_OF_A_RESULT = ("tag", "quantity", "service", "notes", "family", *_GROUPS)
QUOTED = "quoted"  # a saved quotation's record of the line, which is no field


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
        told = Text("Line {{ line }} is not JSON: {{ cause }}.", line=str(first_line or error.lineno), cause=error.msg)
        raise InputError(told) from None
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


def records_grid(catalog: Catalog, document: Any, key: str = "lines") -> Grid:
    records = document.get(key, [document]) if isinstance(document, YamlMap) else document
    if not isinstance(records, list):
        raise InputError(Text("It holds no list of lines."))
    if isinstance(document, YamlMap) and any(name == key for name, _ in document.repeats):
        raise InputError(Text("the key “{{ key }}” is given twice", key=key))
    check_size(rows=len(records))
    columns: dict[tuple[str, int], int] = {}
    grid = Grid("", [[]], "records", positions=[0], dots_are_decimal=True)
    for at, record in enumerate(records, 1):
        row: dict[int, Cell] = {}
        seen: Counter[str] = Counter()
        try:
            for name, value in _pairs(catalog, record):
                seen[name] += 1
                row[columns.setdefault((name, seen[name]), len(columns))] = _cell(name, value)
        except InputError as error:
            grid.faults[at] = error.text
        check_size(cells=len(columns) * max(at, 20_000 if len(columns) > MOST_KEYS else 0))
        grid.rows.append([row.get(column) for column in range(len(columns))])
        grid.positions.append(record.place.line or at if isinstance(record, YamlMap) else at)
    grid.rows[0] = [name for name, _ in columns]
    return grid


def _cell(name: str, value: Any) -> Cell:
    """A nested value stays as text, which is refused if its key turns out to be a field."""
    if isinstance(value, dict) or (isinstance(value, list) and not (name in SPAN_FIELDS and len(value) == 2)):
        return json.dumps(value, ensure_ascii=False, default=str)[:200]
    return plain_cell(name, value)


def _pairs(catalog: Catalog, record: Any) -> list[tuple[str, Any]]:
    if isinstance(record, InputError):
        raise record
    if isinstance(record, str):
        return [shorthand(catalog, record)[:2]]
    if not isinstance(record, dict):
        raise InputError(Text("A line is a set of fields, a code or a description."))
    pairs = []
    for name, value in (*record.items(), *getattr(record, "repeats", ())):
        if name == QUOTED or ("verdict" in record and name not in _KEPT_OF_A_RESULT):
            continue
        is_group = name in _GROUPS and isinstance(value, YamlMap)
        pairs += [*value.items(), *value.repeats] if is_group else [(name, value)]
    return pairs
