"""The customer's own file beside the lines, with what became of each cell."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

from configurator.documents.check_report.how_read import meaning_of
from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.language.printable import printable
from configurator.language.text import Locale, Text
from configurator.model.address import Address
from configurator.model.line import MOST_ITEMS
from configurator.reading.enquiry import Enquiry
from configurator.reading.formats.detect import read_document
from configurator.reading.formats.sheet import Sheet
from configurator.reading.layout.glossary import ANSWER
from configurator.reading.meaning.labels.glossary import IGNORE
from configurator.reading.meaning.ledger import KIND_LABELS, LedgerEntry, applied, left_out
from configurator.reading.values.cells import text_of
from configurator.workspace import files
from configurator.workspace.records import KeptFile

ROWS_AT_ONCE = 100
MOST_HEADER_ROWS = 3  # that are repeated above a later page
LONGEST_HEADER = 39  # characters
ENCODINGS = {
    "utf-8": "UTF-8",
    **{f"cp{page}": f"Windows-{page}" for page in (1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257)},
    **{f"cp{page}": f"DOS {page}" for page in (437, 850, 852, 866)},
    "mac-roman": "Mac Roman",
    "koi8-r": "KOI8-R",
    "cp932": "Shift JIS",
    "gbk": "GBK",
}
_NOT_READ = left_out(Text("not used"))


class ShownCell(NamedTuple):
    """One cell of the file. A header also has its `title`, and in `read_as` the field that its column gives."""

    text: str
    kind: str
    meaning: str
    is_asked: bool
    struck: str
    title: str = ""
    read_as: str = ""


class ShownRow(NamedTuple):
    number: int
    cells: Mapping[int, ShownCell]
    is_paragraph: bool


class ShownSheet(NamedTuple):
    name: str
    column_letters: dict[int, str]
    rows: list[ShownRow]


class _LedgerRow(NamedTuple):
    sheet: str
    number: int
    entries: list[tuple[LedgerEntry, bool]]  # each with whether a query is about it


@dataclass
class FileView:
    """One page of the file: at most ROWS_AT_ONCE of its `count` rows from `first`, and the headers above them."""

    sheets: list[ShownSheet] = field(default_factory=list)
    first: int = 0
    count: int = 0
    sheet_names: list[str] = field(default_factory=list)
    is_text: bool = False
    notes: list[str] = field(default_factory=list)
    refusal: str = ""


def titles_of(enquiry: Enquiry) -> dict[Address, tuple[str, str]]:
    """Return each header's title and field, by its cell."""
    return {
        page.ledger.address(label.place): (label.title, label.field or "")
        for page in enquiry.contents.pages
        for region in page.layout.regions
        if region in enquiry.contents.regions and region.kind != "passage"
        for label in region.labels
        if label.title and label.field != ANSWER
    }


def unread_sheets(file: KeptFile) -> list[Sheet]:
    """Return the sheets of a file in which no line was found, unless it cannot be opened or is too long."""
    try:
        # Any word passes for a header, or a text with none that we know would not be cut into cells.
        sheets = read_document(files.content_of(file), file.name, _count_words, file.encoding.strip() or None).sheets
    except InputError:
        return []
    return sheets if sum(len(sheet.rows) for sheet in sheets) <= MOST_ITEMS else []


def _count_words(texts: Sequence[str]) -> int:
    return sum(text[:1].isalpha() and len(text) <= LONGEST_HEADER for text in texts) if len(texts) > 1 else 0


def unread_titles(sheets: list[Sheet]) -> dict[Address, tuple[str, str]]:
    """Return the headers of whatever looks like a table, each with no field, so that the user can assign them."""
    titles = {}
    for sheet in sheets:
        row = _header_row(sheet) if len(sheet.rows) > 1 else None
        if row is not None:
            for column, cell in sheet.filled(row):
                titles[Address(sheet.name, row + 1, column + 1)] = (text_of(cell), "")
    return titles


def _header_row(sheet: Sheet) -> int | None:
    """Guess that the header is the first of the fullest rows."""
    widths = {row: len(list(sheet.filled(row))) for row in list(sheet.rows)[:ROWS_AT_ONCE]}
    return max(widths, key=widths.__getitem__) if max(widths.values(), default=0) > 1 else None


def _unread_entries(sheets: list[Sheet]) -> Iterator[tuple[LedgerEntry, bool]]:
    for sheet in sheets:
        for row in sheet.rows:
            for column, cell in sheet.filled(row):
                yield LedgerEntry(Address(sheet.name, row + 1, column + 1), text_of(cell), _NOT_READ), False


def view_of(catalog: Catalog, file: KeptFile, first: int, around: Address | None, locale: Locale) -> FileView:
    """Prepare the page of the file that holds row `first`, or with `around` the page that holds that cell."""
    view = FileView()
    try:
        enquiry = files.read(catalog, file)
        sheets = enquiry.sheets
        entries, titles = list(enquiry.ledger()), titles_of(enquiry)
        view.notes = [locale.say(note) for note in enquiry.notes]
    except InputError as error:
        view.refusal = locale.say(error.text)
        sheets = unread_sheets(file)
        entries, titles = list(_unread_entries(sheets)), unread_titles(sheets)
    view.sheet_names = [sheet.name for sheet in sheets if sheet.name and not sheet.hidden]
    view.is_text = all(sheet.format in ("text", "html") for sheet in sheets)
    rows = _by_row(entries)
    if around:
        first = next((i for i, row in enumerate(rows) if (row.sheet, row.number) == (around.sheet, around.row)), 0)
    view.count = len(rows)
    view.first = min(first, max(len(rows) - 1, 0)) // ROWS_AT_ONCE * ROWS_AT_ONCE
    paragraphs = {(sheet.name, row + 1) for sheet in sheets for row in sheet.paragraphs}
    view.sheets = list(_shown_sheets(catalog, _page_of(rows, view.first, titles), titles, paragraphs, locale))
    return view


def _by_row(entries: list[tuple[LedgerEntry, bool]]) -> list[_LedgerRow]:
    rows: list[_LedgerRow] = []
    for entry, is_asked in entries:
        sheet, number = entry.address.sheet, entry.address.row
        if not rows or (rows[-1].sheet, rows[-1].number) != (sheet, number):
            rows.append(_LedgerRow(sheet, number, []))
        rows[-1].entries.append((entry, is_asked))
    return rows


def _page_of(rows: list[_LedgerRow], first: int, header_cells: Iterable[Address]) -> list[_LedgerRow]:
    """Return a page of rows, after the nearest header rows above it in the same sheet."""
    page = rows[first : first + ROWS_AT_ONCE]
    if not page:
        return []
    header_rows = {(cell.sheet, cell.row) for cell in header_cells if cell.sheet == page[0].sheet}
    headers = [row for row in rows[:first] if (row.sheet, row.number) in header_rows]
    return headers[-MOST_HEADER_ROWS:] + page


def _shown_sheets(
    catalog: Catalog,
    rows: list[_LedgerRow],
    titles: Mapping[Address, tuple[str, str]],
    paragraphs: set[tuple[str, int]],
    locale: Locale,
) -> Iterator[ShownSheet]:
    def shown_cell(entry: LedgerEntry, is_asked: bool) -> ShownCell:
        title, name = titles.get(entry.address, ("", ""))
        meaning = " · ".join(filter(None, meaning_of(catalog, entry, is_asked, locale)))
        read_as = locale.say(catalog.labels.get(applied(name).fields[0]) or (KIND_LABELS["carried"] if name else ""))
        return ShownCell(
            printable(entry.text), entry.use.kind, meaning, is_asked, printable(entry.struck), title, read_as
        )

    for sheet, sheet_rows in groupby(rows, key=lambda row: row.sheet):
        shown = []
        for row in sheet_rows:
            cells = {entry.address.column: shown_cell(entry, is_asked) for entry, is_asked in row.entries}
            shown.append(ShownRow(row.number, cells, (sheet, row.number) in paragraphs))
        columns = sorted({column for row in shown for column in row.cells})
        yield ShownSheet(sheet, {column: Address("", 1, column).cell.removesuffix("1") for column in columns}, shown)


def assignable_fields(catalog: Catalog, locale: Locale) -> dict[str, str]:
    labels = {name: locale.say(label) for name, label in catalog.labels.items()}
    in_order = sorted(labels, key=lambda name: labels[name].casefold())
    return {name: labels[name] for name in in_order} | {IGNORE: locale.translate("ignore it")}
