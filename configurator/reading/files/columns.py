"""Finding the header of a table, and what each of its columns is."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.language.text import Text
from configurator.model.fields import SPAN_FIELDS, without_end
from configurator.ordering.codes import looks_like_code
from configurator.reading.headers import OWN_COLUMN, UNIT_COLUMN, Header, headers_of
from configurator.reading.lines import OWN_TEXT, named_entry
from configurator.reading.values.cells import Cell, text_of
from configurator.reading.values.duty import NUMERIC_KINDS, field_kind_of
from configurator.reading.values.phrases import names_family, read_phrase
from configurator.reading.values.quantities import unit_symbol
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import fold

Rows = Sequence[Sequence[Cell]]
IGNORE = "ignore"
HEADER_SEARCH = 40  # rows that hold something
_FIGURE = re.compile(r"[-+]?\d")


@dataclass
class Column:
    """With no `field`, it is not used. `unit_from` is the column that gives each line's unit."""

    index: int
    title: str
    field: str | None = None
    unit: str = ""
    weak: bool = False
    assigned: bool = False
    unit_from: int | None = None
    near: str | None = None
    doubt: Text | None = None  # about the unit of its bare numbers


class Heading(NamedTuple):
    start: int
    end: int
    columns: list[Column]

    @property
    def fields(self) -> set[str]:
        return {column.field for column in self.columns if column.field and not column.field.startswith("(")}

    @property
    def merit(self) -> int:
        return 3 * len(self.fields) + sum(bool(column.unit) for column in self.columns)


@dataclass
class ColumnReader:
    catalog: Catalog
    mapping: Mapping[str, str] = field(default_factory=dict)
    may_be_on_its_side: bool = True

    def __post_init__(self) -> None:
        self.used_mappings: set[str] = set()
        self._mapped: dict[str, tuple[str, Header]] = {}
        for title, target in self.mapping.items():
            entry = None if target == IGNORE else named_entry(self.catalog, target, None)
            self._mapped[fold(title)] = (title, Header(entry.field, entry.unit) if entry else Header(OWN_COLUMN))

    def header(self, text: str) -> Header | None:
        if self._mapped and fold(text) in self._mapped:
            title, header = self._mapped[fold(text)]
            self.used_mappings.add(title)
            return header._replace(unit=header.unit or headers_of(self.catalog).unit_in(text))
        if text in self.catalog.labels:
            return Header(text)
        return headers_of(self.catalog).read(text) if text and not _FIGURE.match(text) else None

    def check_mappings_used(self) -> None:
        for title in self.mapping.keys() - self.used_mappings:
            raise InputError(Text("No column is headed “{{ name }}”.", name=title))

    def is_wordy(self, row: Sequence[Cell]) -> bool:
        """Could be part of a header: it holds no figure."""
        return all(cell is None or (isinstance(cell, str) and not _FIGURE.match(cell.strip())) for cell in row)

    def is_unit_row(self, row: Sequence[Cell]) -> bool:
        texts = [text for cell in row if (text := text_of(cell)).strip("-–[]() ")]
        if not texts or not self.is_wordy(row):
            return False
        units = [text for text in texts if len(text) < 30 and unit_symbol(self.catalog, text)]
        labels = [text for text in texts if (header := self.header(text)) and header.field == UNIT_COLUMN]
        return bool(units) and 2 * (len(units) + len(labels)) >= len(texts) and not self._holds_a_line(texts)

    def _holds_a_line(self, texts: Sequence[str]) -> bool:
        return any(names_family(self.catalog, text) for text in texts[:30] if text and not self.header(text))

    def find_heading(self, rows: Rows) -> Heading | None:
        """The one, two or three rows that name most fields."""
        starts = [at for at, row in enumerate(rows[: 20 * HEADER_SEARCH]) if any(map(text_of, row))][:HEADER_SEARCH]
        best = None
        for start in starts:
            if best and len(best.fields) >= 3 and start > best.end:
                break
            for depth in (1, 2, 3):
                part = rows[start : start + depth]
                if len(part) < depth or (depth > 1 and not all(map(self.is_wordy, part))):
                    break
                heading = Heading(start, start + depth, self.columns(part))
                beats = best is None or (heading.merit, start - heading.end) > (best.merit, best.start - best.end)
                if heading.fields and beats and not self._holds_a_line([text_of(cell) for cell in part[-1]]):
                    best = heading
        return best

    def columns(self, part: Rows) -> list[Column]:
        width = min(max(map(len, part)), 2000)
        unit_row = part[-1] if len(part) > 1 and self.is_unit_row(part[-1]) else None
        levels = [
            [text_of(row[at]) if at < len(row) else "" for at in range(width)] for row in part if row is not unit_row
        ]
        columns, group, group_unit = list[Column](), "", ""
        for at in range(width):
            own = list(dict.fromkeys(level[at] for level in levels if level[at]))
            starts_group = bool(levels[0][at]) and levels[0][at] != group
            group = levels[0][at] or (group if own else "")
            title, header = self._named(own, "" if levels[0][at] else group)
            column = Column(at, title, *(header or self._other_end(title, columns) or ()))
            kind = NUMERIC_KINDS.get(column.field or "")
            if starts_group or not group:
                # A title starts above a column of text, and is no group of figures.
                group_unit = headers_of(self.catalog).unit_in(group) if kind and len(levels) > 1 else ""
            if not column.unit and group_unit and kind and kind == field_kind_of(group_unit):
                column.unit = group_unit
            column.assigned = fold(title) in self._mapped
            columns.append(column)
        if unit_row:
            self.apply_units(columns, unit_row)
        return columns

    def _other_end(self, title: str, before: Sequence[Column]) -> Header | None:
        """A bare "max" belongs to the span before it."""
        span = without_end(before[-1].field or "") if before else ""
        ends = (end for end in ("min", "max") if vocabulary_of(self.catalog).is_word(end, title))
        return next((Header(f"{span}_{end}", before[-1].unit) for end in ends), None) if span in SPAN_FIELDS else None

    def _named(self, own: list[str], inherited: str) -> tuple[str, Header | None]:
        """A group's name joins those below it, also where a merged cell was saved as blanks."""
        title = " ".join(own)
        if inherited and (header := self.header(f"{inherited} {title}")):
            return f"{inherited} {title}", header
        if (header := self.header(title)) or len(own) < 2:
            return title, header
        above = self.header(own[0])
        # Under "Outlet", a "Temperature" is not the inlet's; under "Slam shut", "OPSO" is still OPSO.
        return title, None if above and above.field in NUMERIC_KINDS else self.header(" ".join(own[1:]))

    def apply_units(self, columns: Sequence[Column], row: Sequence[Cell]) -> None:
        for column in columns:
            text = text_of(row[column.index]).strip("-–[] ") if column.index < len(row) else ""
            if (
                text
                and column.field not in OWN_TEXT
                and (column.field in NUMERIC_KINDS or unit_symbol(self.catalog, text))
            ):
                column.unit = text

    def settle(self, columns: list[Column], body: Rows) -> None:
        """Decides what the header alone cannot."""
        strong = {column.field for column in columns if not column.weak}
        for column in columns:
            ends = {f"{column.field}_min", f"{column.field}_max"}
            if column.weak and (column.field in strong or strong & ends):
                column.field = None
            elif column.field in ("code", "description") and not column.assigned:
                self._confirm_shorthand(column, body, strong)
            if column.weak and column.field:
                strong.add(column.field)
        for column in columns:
            if column.field == UNIT_COLUMN:
                _attach_unit(column, columns)
            elif column.field is None and column.title and not column.weak:
                column.near = headers_of(self.catalog).nearest(column.title) or self._lacking(column.title, strong)

    def _lacking(self, title: str, fields: set[str | None]) -> str | None:
        """The figure that a word of the title names, if no column gives it: "Flow x1000"."""
        named = (header.field for word in title.split()[:8] if len(word) > 1 and (header := self.header(word)))
        return next((n for n in named if n in NUMERIC_KINDS and not fields & {n, f"{n}_min", f"{n}_max"}), None)

    def _confirm_shorthand(self, column: Column, body: Rows, fields: set[str | None]) -> None:
        """Beside columns that name the product, "Code" may be the customer's own and "Description" the service."""
        if not fields & ({"family", "description", "code"} - {column.field}) and (
            column.field == "code" or not fields & NUMERIC_KINDS.keys()
        ):
            return
        texts = [text for row in body if column.index < len(row) and (text := text_of(row[column.index]))]
        if column.field == "code" and column.weak and not any(looks_like_code(self.catalog, text) for text in texts):
            column.field = None
        elif column.field == "description" and texts and not any(self._may_order(text) for text in texts):
            column.field = "service"

    def _may_order(self, text: str) -> bool:
        phrase = read_phrase(self.catalog, text)
        return bool(phrase.values) or not phrase.unknown


def _attach_unit(source: Column, columns: Sequence[Column]) -> None:
    """A column of units serves what its header names, or else the like figures just before or after it."""
    figures = [column for column in columns if column.field in NUMERIC_KINDS]
    if source.unit:
        stem = f"{source.unit}_" if source.unit in SPAN_FIELDS else "?"
        named = [c for c in figures if c.field == source.unit or (c.field or "").startswith(stem)]
        served = named or [c for c in figures if NUMERIC_KINDS[c.field or ""] == source.unit and c.unit_from is None]
    else:
        served = _like_figures(columns[: source.index][::-1])
        if not served and not any(column.field == "quantity" for column in columns[source.index - 1 : source.index]):
            served = _like_figures(columns[source.index + 1 :])
    for column in served:
        column.unit_from = source.index
    if not served:
        source.field = None


def _like_figures(columns: Sequence[Column]) -> list[Column]:
    """The first columns, while they hold one kind of figure and have no other unit."""
    found: list[Column] = []
    for column in columns:
        kind = NUMERIC_KINDS.get(column.field or "")
        if kind is None or (found and (column.unit or kind != NUMERIC_KINDS[found[0].field or ""])):
            break
        found.append(column)
    return found
