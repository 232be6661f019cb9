"""Lays out JSON, YAML and typed arguments as a table, so that they are read like any other file.

Each key becomes a column and each line a row. A line's named cases become further rows below it.
"""

import json
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from configurator.errors import InputError
from configurator.language.text import Text
from configurator.model.fields import SPAN_FIELDS
from configurator.model.finding import RAISED_AGAIN
from configurator.model.line import CASE_FIELDS
from configurator.model.requirement import REQUIREMENTS, Requirement, stored_texts
from configurator.model.station_link import STATION_LINK
from configurator.reading.formats.limits import check_sheet, check_size
from configurator.reading.formats.sheet import Sheet
from configurator.reading.layout.glossary import CASE, Header
from configurator.reading.layout.grid import Grid
from configurator.reading.layout.headings import Heading
from configurator.reading.layout.regions import Label, Layout, Note, Region, Slot, title_region
from configurator.reading.layout.tables import LayoutTable, Rows
from configurator.reading.meaning.labels.glossary import CatalogGlossary
from configurator.reading.meaning.labels.spellings import QUERIES, plain_header
from configurator.reading.meaning.lines.fields import carried_texts, named_cases, plain_cell, query_texts, shorthand
from configurator.reading.values.cells import Cell, text_of
from configurator.reading.values.findings import UNREADABLE
from configurator.yamlfile import YamlMap

MOST_KEYS = 500
_WIDE_TABLE_ROWS = 20_000  # a table with more keys is counted as at least this long, so that it is refused early
_LONGEST_NESTED = 2000  # characters
QUOTED = "quoted"  # a saved quotation's record of the line, which is no field
_GROUPS = ("options", "duty")
_KEPT_OF_A_RESULT = ("tag", "quantity", "service", "notes", "carried", STATION_LINK, "family", *_GROUPS)
_OUR_KEYS = ("format", "catalog_revision", "quotation", "reading")


class _Key(NamedTuple):
    name: str
    is_carried: bool = False  # it stands under `carried`, so it is no field, whatever its name


_Pair = tuple[_Key, Any]
_CASES = _Key("cases")


def lay_out_records(glossary: CatalogGlossary, tree: Any, key: str = "lines") -> Layout:
    """Takes a list of lines, a mapping that has that list under `key`, or a single line."""
    records = tree.get(key, [tree]) if isinstance(tree, YamlMap) else tree
    if not isinstance(records, list):
        raise InputError(Text("It holds no list of lines."))
    if isinstance(tree, YamlMap) and any(name == key for name, _ in tree.repeats):
        raise InputError(Text("the key “{{ key }}” is given twice", key=key))
    check_size(rows=len(records))
    builder = _Builder(glossary)
    for number, record in enumerate(records, 1):
        line_in_file = record.place.line if isinstance(record, YamlMap) else None
        builder.add(record, line_in_file or number)
    layout = builder.layout()
    if isinstance(tree, YamlMap) and key in tree:
        _add_surroundings(glossary, layout, dict(_beside(tree, key, records)))
    check_sheet(layout.sheet)
    return layout


class _Builder:
    def __init__(self, glossary: CatalogGlossary) -> None:
        self.glossary = glossary
        self.sheet = Sheet(rows={0: []}, format="records")
        # A key that one record repeats gets a second column, so that the two values are compared.
        self.columns: dict[tuple[_Key, int], int] = {}  # by key and occurrence
        self.items: list[Rows] = []

    def add(self, record: Any, number: int) -> None:
        """Adds a row for the line, and one for each of its cases."""
        first = len(self.sheet.rows)
        pairs = self._pairs_up_to_a_fault(record, first)
        cases: list[tuple[str, list[_Pair]]] = []
        if "cases" not in self.glossary.catalog.labels:  # a catalog may have an option of that name
            try:
                cases.extend(_cases_in(pairs))
            except InputError as error:
                self.sheet.faults[first] = error.text
            pairs = [(key, value) for key, value in pairs if key != _CASES]
        self._add_row(pairs)
        for case, case_pairs in cases:
            self._add_row([(_Key("case"), case), *case_pairs])
        rows = list(range(first, len(self.sheet.rows)))
        is_saved = isinstance(record, dict) and (QUOTED in record or "verdict" in record)
        item = Rows((first, 0), rows=rows, number=number, is_saved=is_saved)
        item.units = [{}] * len(rows)
        item.cases = ["", *(case for case, _ in cases)]
        self.items.append(item)

    def _pairs_up_to_a_fault(self, record: Any, row: int) -> list[_Pair]:
        """Keeps what a faulty record gave before its fault, so that the refused line still has its tag."""
        pairs: list[_Pair] = []
        try:
            pairs.extend(self._pairs(record))
        except InputError as error:
            self.sheet.faults[row] = error.text
            return [(key, value) for key, value in pairs if key.name != "cases"]
        return pairs

    def _add_row(self, pairs: Sequence[_Pair]) -> None:
        cells: dict[int, Cell] = {}
        occurrences = Counter[_Key]()
        for key, value in pairs:
            occurrences[key] += 1
            cell = _cell(key.name, value)
            column = self.columns.setdefault((key, occurrences[key]), len(self.columns))
            cells[column] = cell
        rows, width = self.sheet.rows, len(self.columns)
        height = max(len(rows), _WIDE_TABLE_ROWS) if width > MOST_KEYS else len(rows)
        check_size(cells=width * height)
        rows[len(rows)] = [cells.get(column) for column in range(width)]

    def _pairs(self, record: Any) -> Iterator[_Pair]:
        """Yields the record's keys and values, with the groups `options`, `duty` and `carried` flattened."""
        if isinstance(record, InputError):
            raise record
        if isinstance(record, str):
            name, value = shorthand(self.glossary.catalog, record)[:2]
            record = {name: value}
        if not isinstance(record, dict):
            raise InputError(Text("A line is a set of fields, a code or a description."))
        entries = _of_a_result(record) if "verdict" in record else _items(record)
        for name, value in entries:
            yield from self._flattened(name, value)

    def _flattened(self, name: str, value: Any) -> Iterator[_Pair]:
        if name in _GROUPS and isinstance(value, dict):
            yield from ((_Key(field), inner) for field, inner in _items(value))
        elif name == "carried" and name not in self.glossary.catalog.labels:
            yield from ((_Key(title, is_carried=True), text) for title, text in carried_texts(value))
        elif name == QUOTED:
            # A quotation of the first release has its doubts about reading here.
            if isinstance(value, dict) and value.get("reading"):
                yield _Key(QUERIES), query_texts(value["reading"])
        elif name in (QUERIES, REQUIREMENTS):
            yield _Key(name), query_texts(value)
        else:
            yield _Key(name), value

    def layout(self) -> Layout:
        sheet = self.sheet
        sheet.rows[0] = [key.name or None for key, _ in self.columns]
        labels = {column: self._label(key, column) for (key, _), column in self.columns.items()}
        layout = Layout(sheet)
        table = LayoutTable(Heading([0], labels, []), Grid(sheet), self.glossary, layout)
        for item in self.items:
            item.table = table
        layout.regions.append(Region("records", sheet, list(labels.values()), [*self.items], range(len(sheet.rows))))
        return layout

    def _label(self, key: _Key, column: int) -> Label:
        catalog, name = self.glossary.catalog, key.name
        if name == "case":
            return Label(name, (0, column), Header(CASE))
        header = None if key.is_carried else self.glossary.header(name)
        if name == QUERIES and name not in catalog.labels:
            header = plain_header(catalog, QUERIES)
        return Label(name, (0, column), header, parts=() if key.is_carried else (name,))


def _cases_in(pairs: Sequence[_Pair]) -> Iterator[tuple[str, list[_Pair]]]:
    for key, listed in pairs:
        if key == _CASES:
            for case, fields in named_cases(listed):
                yield case, [(_Key(name), value) for name, value in fields]


def _items(mapping: Mapping[str, Any]) -> list[tuple[str, Any]]:
    """Returns a mapping's entries, with those whose key the file repeats."""
    return [*mapping.items(), *getattr(mapping, "repeats", ())]


def _of_a_result(record: Mapping[str, Any]) -> Iterator[tuple[str, Any]]:
    """Turns our own JSON answer back into the line that it was about."""
    cases = [
        {"name": case.get("name"), **case["duty"]}
        for case in _mappings(record, "cases")
        if isinstance(case.get("duty"), dict)
    ]
    for name, value in _items(record):
        if name == "duty" and isinstance(value, dict):
            yield name, _stated_duty(record, value, has_cases=bool(cases))
        elif name in _KEPT_OF_A_RESULT:
            yield name, value
    findings = _mappings(record, "findings")
    queries = [finding.get("message") for finding in findings if _is_a_lasting_query(finding)]
    requirements = stored_texts(
        Requirement(text_of(listed.get("text")), listed.get("topic")) for listed in _mappings(record, "requirements")
    )
    for name, value in (("cases", cases), (QUERIES, queries), (REQUIREMENTS, requirements)):
        if value:
            yield name, value
    for finding in findings:
        if finding.get("rule") in (UNREADABLE, "fields-disagree"):  # the rest would pass for a whole line
            raise InputError(Text("{{ text }}", text=str(finding.get("message"))))


def _mappings(record: Mapping[str, Any], name: str) -> list[dict[str, Any]]:
    listed = record.get(name)
    return [entry for entry in listed if isinstance(entry, dict)] if isinstance(listed, list) else []


def _is_a_lasting_query(finding: Mapping[str, Any]) -> bool:
    return bool(finding.get("query")) and finding.get("rule") not in RAISED_AGAIN


def _stated_duty(result: Mapping[str, Any], duty: Mapping[str, Any], has_cases: bool) -> dict[str, Any]:
    """Drops what we worked out ourselves: the figures that come from the cases, and a medium that was assumed."""
    derived = set(CASE_FIELDS) if has_cases else set()
    if "medium" in str(result.get("assumed")):
        derived.add("medium")
    return {field: figure for field, figure in duty.items() if field not in derived}


def _cell(name: str, value: Any) -> Cell:
    """Turns a value into a cell. A nested one stays as JSON text, which is refused if its key is a field."""
    is_a_range = isinstance(value, list) and name in SPAN_FIELDS and len(value) == 2
    if isinstance(value, dict | list) and not is_a_range and name != "composition":
        return _as_json(value) if value else None
    try:
        cell = plain_cell(name, value)
    except InputError:
        return _as_json(value)
    if isinstance(cell, str):
        return cell.strip() or None
    return cell


def _as_json(value: Any) -> str:
    return json.dumps(value, ensure_ascii=False, default=str)[:_LONGEST_NESTED]


def _beside(tree: YamlMap, key: str, records: Sequence[Any]) -> Iterator[tuple[str, Any]]:
    """Yields the keys beside the list of lines, but for our own and for YAML anchors that the lines merge with `<<`."""
    merged = {place for record in records if isinstance(record, YamlMap) for place in record.places.values()}

    def is_merged(value: Any) -> bool:
        if not isinstance(value, YamlMap):
            return False
        return not merged.isdisjoint(value.places.values()) or any(map(is_merged, value.values()))

    return ((name, value) for name, value in tree.items() if name not in (key, *_OUR_KEYS) and not is_merged(value))


def _add_surroundings(glossary: CatalogGlossary, layout: Layout, beside: Mapping[str, Any]) -> None:
    """Adds a row below the table for each key. A field, such as `medium`, holds for all lines. Any other is a note."""
    sheet = layout.sheet
    slots = []
    for name, value in beside.items():
        row = len(sheet.rows)
        header = glossary.header(name)
        cell = _cell(name, value)
        sheet.rows[row] = [name, cell]
        sheet.paragraphs.add(row)
        if header and header.role != "clerical" and cell is not None:
            layout.structure.append((row, 0))
            slots.append(Slot(Label(name, (row, 0), header), (row, 1), cell))
        else:
            text = f"{name}: {text_of(cell)}".replace('"', "").replace("_", " ")
            layout.notes.append(Note(text, ((row, 0), (row, 1))))
    if slots:
        layout.regions.append(title_region(sheet, slots))
