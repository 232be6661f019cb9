"""The customer's own file beside the lines, with what became of each cell."""

from collections.abc import Iterator, Mapping, Sequence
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
    """`title` is that of a header, whose column can be assigned, and `read_as` the field that it has now."""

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


@dataclass
class FileView:
    """Of its sheets' rows, a run of at most ROWS_AT_ONCE from `first`, and the headers above them."""

    sheets: list[tuple[str, dict[int, str], list[ShownRow]]] = field(default_factory=list)
    first: int = 0
    count: int = 0
    sheet_names: list[str] = field(default_factory=list)
    is_text: bool = False
    notes: list[str] = field(default_factory=list)
    refusal: str = ""


def titles_of(enquiry: Enquiry) -> dict[Address, tuple[str, str]]:
    """Each header's title and field, by its cell."""
    return {
        page.ledger.address(label.place): (label.title, label.field or "")
        for page in enquiry.contents.pages
        for region in page.layout.regions
        if region in enquiry.contents.regions and region.kind != "passage"
        for label in region.labels
        if label.title and label.field != ANSWER
    }


def unread_sheets(file: KeptFile) -> list[Sheet]:
    """Those of a file in which no line was found, unless it cannot be opened or is too long."""
    try:
        # Any word passes for a header, or a text with none that we know would not be cut into cells.
        sheets = read_document(files.content_of(file), file.name, _count_words, file.encoding.strip() or None).sheets
    except InputError:
        return []
    return sheets if sum(len(sheet.rows) for sheet in sheets) <= MOST_ITEMS else []


def _count_words(texts: Sequence[str]) -> int:
    return sum(text[:1].isalpha() and len(text) < 40 for text in texts) if len(texts) > 1 else 0


def unread_titles(sheets: list[Sheet]) -> dict[Address, tuple[str, str]]:
    """The headers of what looks like a table, so that its columns can be assigned."""
    return {
        Address(sheet.name, row + 1, column + 1): (text_of(cell), "")
        for sheet in sheets
        if len(sheet.rows) > 1 and (row := _header_row(sheet)) is not None
        for column, cell in sheet.filled(row)
    }


def _header_row(sheet: Sheet) -> int | None:
    """The first of the fullest rows."""
    widths = {row: len(list(sheet.filled(row))) for row in list(sheet.rows)[:ROWS_AT_ONCE]}
    return max(widths, key=widths.__getitem__) if max(widths.values(), default=0) > 1 else None


def _unread_entries(sheets: list[Sheet]) -> Iterator[tuple[LedgerEntry, bool]]:
    for sheet in sheets:
        for row in sheet.rows:
            for column, cell in sheet.filled(row):
                yield LedgerEntry(Address(sheet.name, row + 1, column + 1), text_of(cell), _NOT_READ), False


def view_of(catalog: Catalog, file: KeptFile, first: int, around: Address | None, locale: Locale) -> FileView:
    """With `around`, the run that holds this cell."""
    view = FileView()
    try:
        enquiry = files.read(catalog, file)
        sheets, entries, titles = enquiry.sheets, list(enquiry.ledger()), titles_of(enquiry)
        view.notes = [locale.say(note) for note in enquiry.notes]
    except InputError as error:
        view.refusal, sheets = locale.say(error.text), unread_sheets(file)
        entries, titles = list(_unread_entries(sheets)), unread_titles(sheets)
    view.sheet_names = [sheet.name for sheet in sheets if sheet.name and not sheet.hidden]
    view.is_text = all(sheet.format in ("text", "html") for sheet in sheets)
    rows = [(place, list(cells)) for place, cells in groupby(entries, key=lambda each: each[0].address[:2])]
    if around:
        first = next((at for at, (place, _) in enumerate(rows) if place == around[:2]), 0)
    view.count, view.first = len(rows), min(first, max(len(rows) - 1, 0)) // ROWS_AT_ONCE * ROWS_AT_ONCE
    shown = rows[view.first : view.first + ROWS_AT_ONCE]
    headed = {address[:2] for address in titles if shown and address.sheet == shown[0][0][0]}
    shown = [row for row in rows[: view.first] if row[0] in headed][-3:] + shown
    paragraphs = {(sheet.name, row + 1) for sheet in sheets for row in sheet.paragraphs}

    def cell(entry: LedgerEntry, is_asked: bool) -> ShownCell:
        title, name = titles.get(entry.address, ("", ""))
        meaning = " · ".join(filter(None, meaning_of(catalog, entry, is_asked, locale)))
        read_as = locale.say(catalog.labels.get(applied(name).fields[0]) or (KIND_LABELS["carried"] if name else ""))
        return ShownCell(
            printable(entry.text), entry.use.kind, meaning, is_asked, printable(entry.struck), title, read_as
        )

    for name, group in groupby(shown, key=lambda row: row[0][0]):
        made = [
            ShownRow(int(place[1]), {e.address.column: cell(e, asked) for e, asked in cells}, place in paragraphs)
            for place, cells in group
        ]
        columns = sorted({column for row in made for column in row.cells})
        view.sheets.append((str(name), {column: str(Address("", 1, column))[:-1] for column in columns}, made))
    return view


def assignable_fields(catalog: Catalog, locale: Locale) -> dict[str, str]:
    labels = {name: locale.say(label) for name, label in catalog.labels.items()}
    return dict(sorted(labels.items(), key=lambda each: each[1].casefold())) | {IGNORE: locale.translate("ignore it")}
