"""JSON, YAML and typed arguments, laid out as a table with a row for each line or case."""

import json
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from configurator.errors import InputError
from configurator.language.text import Text
from configurator.model.cases import CASE_FIELDS
from configurator.model.fields import SPAN_FIELDS
from configurator.model.finding import RAISED_AGAIN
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
QUOTED = "quoted"  # a saved quotation's record of the line, which is no field
_GROUPS = ("options", "duty")
_KEPT_OF_A_RESULT = ("tag", "quantity", "service", "notes", "carried", STATION_LINK, "family", *_GROUPS)
_OUR_KEYS = ("format", "catalog_revision", "quotation", "reading")
# A key, and whether it is one of `carried`.
Key = tuple[str, bool]


def lay_out_records(glossary: CatalogGlossary, tree: Any, key: str = "lines") -> Layout:
    records = tree.get(key, [tree]) if isinstance(tree, YamlMap) else tree
    if not isinstance(records, list):
        raise InputError(Text("It holds no list of lines."))
    if isinstance(tree, YamlMap) and any(name == key for name, _ in tree.repeats):
        raise InputError(Text("the key “{{ key }}” is given twice", key=key))
    check_size(rows=len(records))
    builder = _Builder(glossary)
    for number, record in enumerate(records, 1):
        builder.add(record, record.place.line or number if isinstance(record, YamlMap) else number)
    layout = builder.layout()
    if isinstance(tree, YamlMap) and key in tree:
        _add_surroundings(glossary, layout, dict(_beside(tree, key, records)))
    check_sheet(layout.sheet)
    return layout


class _Builder:
    def __init__(self, glossary: CatalogGlossary) -> None:
        self.glossary, self.sheet = glossary, Sheet(rows={0: []}, format="records")
        self.columns: dict[tuple[Key, int], int] = {}
        self.items: list[Rows] = []

    def add(self, record: Any, number: int) -> None:
        own, rows, cases = list[tuple[Key, Any]](), list[list[tuple[Key, Any]]](), list[str]()
        try:
            own += self._pairs(record)
            named = [] if "cases" in self.glossary.catalog.labels else [v for k, v in own if k == ("cases", False)]
            rows.append([pair for pair in own if not named or pair[0] != ("cases", False)])
            for case, pairs in (case for value in named for case in named_cases(value)):
                cases.append(case)
                rows.append([(("case", False), case), *(((name, False), value) for name, value in pairs)])
        except InputError as error:
            self.sheet.faults[len(self.sheet.rows)] = error.text
        first = len(self.sheet.rows)
        is_saved = isinstance(record, dict) and (QUOTED in record or "verdict" in record)
        for row in rows or [[pair for pair in own if pair[0][0] != "cases"]]:
            self._add_row(row)
        own_rows = list(range(first, len(self.sheet.rows)))
        item = Rows((first, 0), rows=own_rows, number=number, is_saved=is_saved)
        item.units, item.cases = [{}] * len(own_rows), ["", *cases]
        self.items.append(item)

    def _add_row(self, pairs: Sequence[tuple[Key, Any]]) -> None:
        cells, seen = dict[int, Cell](), Counter[Key]()
        for key, value in pairs:
            seen[key] += 1
            cells[self.columns.setdefault((key, seen[key]), len(self.columns))] = _cell(key[0], value)
        rows, width = self.sheet.rows, len(self.columns)
        check_size(cells=width * max(len(rows), 20_000 if width > MOST_KEYS else 0))
        rows[len(rows)] = [cells.get(column) for column in range(width)]

    def _pairs(self, record: Any) -> Iterator[tuple[Key, Any]]:
        catalog = self.glossary.catalog
        if isinstance(record, InputError):
            raise record
        if isinstance(record, str):
            record = dict([shorthand(catalog, record)[:2]])
        if not isinstance(record, dict):
            raise InputError(Text("A line is a set of fields, a code or a description."))
        for name, value in _of_a_result(record) if "verdict" in record else _items(record):
            if name in _GROUPS and isinstance(value, dict):
                yield from (((inner, False), each) for inner, each in _items(value))
            elif name == "carried" and name not in catalog.labels:
                yield from (((title, True), text) for title, text in carried_texts(value))
            elif name == QUOTED:
                # The first release kept its doubts about reading here.
                doubts = value.get("reading") if isinstance(value, dict) else None
                yield from [((QUERIES, False), query_texts(doubts))] if doubts else []
            else:
                yield (name, False), query_texts(value) if name in (QUERIES, REQUIREMENTS) else value

    def layout(self) -> Layout:
        sheet, labels = self.sheet, {}
        sheet.rows[0] = [name or None for (name, _), _ in self.columns]
        for ((name, is_carried), _), column in self.columns.items():
            header = Header(CASE) if name == "case" else None if is_carried else self.glossary.header(name)
            if name == QUERIES and name not in self.glossary.catalog.labels:
                header = plain_header(self.glossary.catalog, QUERIES)
            labels[column] = Label(name, (0, column), header, parts=(name,) * (name != "case" and not is_carried))
        layout = Layout(sheet)
        table = LayoutTable(Heading([0], labels, []), Grid(sheet), self.glossary, layout)
        for item in self.items:
            item.table = table
        layout.regions.append(Region("records", sheet, list(labels.values()), [*self.items], range(len(sheet.rows))))
        return layout


def _items(mapping: Mapping[str, Any]) -> list[tuple[str, Any]]:
    return [*mapping.items(), *getattr(mapping, "repeats", ())]


def _of_a_result(record: Mapping[str, Any]) -> Iterator[tuple[str, Any]]:
    """Our own JSON answer, read again as the line that it was about."""

    def mappings(name: str) -> list[dict[str, Any]]:
        return [each for each in record[name] if isinstance(each, dict)] if isinstance(record.get(name), list) else []

    cases = [{"name": c.get("name"), **c["duty"]} for c in mappings("cases") if isinstance(c.get("duty"), dict)]
    for name, value in _items(record):
        if name == "duty" and isinstance(value, dict):
            implied = {*(CASE_FIELDS if cases else ()), *(["medium"] * ("medium" in str(record.get("assumed"))))}
            value = {field: figure for field, figure in value.items() if field not in implied}
        if name in _KEPT_OF_A_RESULT:
            yield name, value
    asked = [f.get("message") for f in mappings("findings") if f.get("query") and f.get("rule") not in RAISED_AGAIN]
    listed = stored_texts(Requirement(text_of(r.get("text")), r.get("topic")) for r in mappings("requirements"))
    yield from ((name, value) for name, value in (("cases", cases), (QUERIES, asked), (REQUIREMENTS, listed)) if value)
    for finding in mappings("findings"):
        if finding.get("rule") in (UNREADABLE, "fields-disagree"):  # the rest would pass for a whole line
            raise InputError(Text("{{ text }}", text=str(finding.get("message"))))


def _cell(name: str, value: Any) -> Cell:
    """A nested value stays as text, which is refused if its key turns out to be a field."""
    is_pair = isinstance(value, list) and name in SPAN_FIELDS and len(value) == 2
    if isinstance(value, dict | list) and not is_pair and name != "composition":
        return json.dumps(value, ensure_ascii=False, default=str)[:2000] if value else None
    try:
        cell = plain_cell(name, value)
    except InputError:
        return json.dumps(value, ensure_ascii=False, default=str)[:2000]
    return cell.strip() or None if isinstance(cell, str) else cell


def _beside(tree: YamlMap, key: str, records: Sequence[Any]) -> Iterator[tuple[str, Any]]:
    """The keys beside the list of lines, less our own and the anchors that lines merge."""
    merged = {place for record in records if isinstance(record, YamlMap) for place in record.places.values()}

    def is_merged(value: Any) -> bool:
        if not isinstance(value, YamlMap):
            return False
        return not merged.isdisjoint(value.places.values()) or any(map(is_merged, value.values()))

    return ((name, value) for name, value in tree.items() if name not in (key, *_OUR_KEYS) and not is_merged(value))


def _add_surroundings(glossary: CatalogGlossary, layout: Layout, beside: Mapping[str, Any]) -> None:
    """Each as a label and a value below the table."""
    sheet, slots = layout.sheet, []
    for name, value in beside.items():
        row, header = len(sheet.rows), glossary.header(name)
        sheet.rows[row] = [name, cell := _cell(name, value)]
        sheet.paragraphs.add(row)
        if header and header.role != "clerical" and cell is not None:
            layout.structure.append((row, 0))
            slots.append(Slot(Label(name, (row, 0), header), (row, 1), cell))
        else:
            text = f"{name}: {text_of(cell)}".replace('"', "").replace("_", " ")
            layout.notes.append(Note(text, ((row, 0), (row, 1))))
    if slots:
        layout.regions.append(title_region(sheet, slots))
