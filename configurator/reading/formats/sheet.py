"""What every format is read into. Rows and columns are counted from 0."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from configurator.language.text import Text
from configurator.reading.values.cells import Cell

Place = tuple[int, int]  # row and column
WORKBOOK_FORMATS = ("xlsx", "xls", "ods", "spreadsheetml")


class Merge(NamedTuple):
    """A range of merged cells, with both ends included. The value is in the top left cell."""

    top: int
    left: int
    bottom: int
    right: int


@dataclass
class Sheet:
    """A cell holds what it shows: without its struck-out text, and with raised text as Unicode superscripts.

    `rows` has only the rows that hold something, in rising order. An empty cell is None, and never blank text.
    A paragraph, a text box or a page footer is a row of one cell.
    """

    name: str = ""
    rows: dict[int, list[Cell]] = field(default_factory=dict)
    paragraphs: set[int] = field(default_factory=set)
    merges: list[Merge] = field(default_factory=list)
    struck: dict[Place, str] = field(default_factory=dict)
    comments: dict[Place, str] = field(default_factory=dict)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    quoted: dict[int, int] = field(default_factory=dict)  # by row, how many quotations of HTML it stands in
    hidden: bool = False
    faults: dict[int, Text] = field(default_factory=dict)  # why a row cannot be trusted
    format: str = ""  # xlsx, xls, ods, spreadsheetml, html, docx, pdf, text or records
    separator: str = ""  # of delimited text
    sender: str | None = None  # of an e-mail's text: the name in its From, which may be empty

    def cell(self, row: int, column: int) -> Cell:
        cells = self.rows.get(row, ())
        return cells[column] if 0 <= column < len(cells) else None

    def filled(self, row: int) -> Iterator[tuple[int, Cell]]:
        """Yields the cells of a row that hold something, each with its column."""
        return ((column, cell) for column, cell in enumerate(self.rows.get(row, ())) if cell is not None)


@dataclass
class Document:
    """A whole file. `doubts` become queries on every line, and `notes` are only listed."""

    sheets: list[Sheet]
    doubts: list[Text] = field(default_factory=list)
    notes: list[Text] = field(default_factory=list)
    tree: Any = None  # the whole of a JSON or YAML file
