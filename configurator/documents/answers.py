"""A customer's table with our answer beside each line, as the reports show it."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from configurator.advising.unchecked import unchecked_summary
from configurator.knowledge.catalog import Catalog
from configurator.language.text import Locale, Text, listed
from configurator.model.address import Address
from configurator.model.finding import SEVERITY_LABELS
from configurator.model.result import VERDICT_LABELS, Result
from configurator.reading.files.columns import Column
from configurator.reading.files.enquiry import Enquiry
from configurator.reading.files.tables import Table
from configurator.reading.headers import ANSWER_HEADERS, CASE_COLUMN, OWN_COLUMN, UNIT_COLUMN, headers_of
from configurator.reading.lines import printable
from configurator.reading.values.cells import exact_text, text_of
from configurator.reading.values.duty import NUMERIC_KINDS, base_unit_of
from configurator.reading.values.quantities import unit_symbol
from configurator.units import UNITS

HOW_READ_HEADERS = (Text("Sheet"), Text("Cell"), Text("Header"), Text("Read as"), Text("Unit of bare numbers"))


_OTHER_COLUMNS = {
    UNIT_COLUMN: Text("unit of the figure beside it"),
    CASE_COLUMN: Text("minimum, normal or maximum case"),
}


class Answer(NamedTuple):
    """`marks` is the worst severity of each cell that a finding points to."""

    at: int
    result: Result
    texts: tuple[str, str, str, str]
    marks: dict[Address, str]


def answered(
    catalog: Catalog, enquiry: Enquiry, results: Iterable[Result], locale: Locale
) -> list[tuple[Table, list[Answer]]]:
    waiting = iter(results)
    return [(table, [_answer(catalog, at, next(waiting), locale) for at in table.body]) for table in enquiry.tables]


def _answer(catalog: Catalog, at: int, result: Result, locale: Locale) -> Answer:
    say, marks = locale.say, dict[Address, str]()
    told = [
        say(Text("{{ name }}: {{ text }}", name=SEVERITY_LABELS[f.severity], text=f.text))
        + f" [{f.cite(locale)}]" * (f.sources[0].origin != "input")
        for f in result.findings
        if f.severity != "note" or f.sources[0].origin == "input" or not result.code or f.rule == "forced-in"
    ]
    for name, values in result.open.items():
        left = Text("{{ name }}: {{ text }}", name=catalog.labels[name], text=listed(values))
        told.append(say(Text("{{ name }}: {{ text }}", name=Text("To choose"), text=left)))
    if unchecked := unchecked_summary(catalog, result, locale):
        told.append(say(Text("{{ name }}: {{ text }}", name=Text("Not checked"), text="; ".join(unchecked))))
    for finding in (*result.warnings, *result.errors):
        marks |= dict.fromkeys(result.line.addresses(finding), finding.severity)
    fixes = "\n".join(say(repair.text) for repair in result.repairs)
    return Answer(
        at, result, (say(VERDICT_LABELS[result.verdict]), result.code or "", "\n".join(told), fixes), dict(marks)
    )


def own_columns(table: Table) -> list[Column]:
    """The customer's columns, without the answers of an earlier check."""
    return [
        column
        for column in table.columns
        if (column.field != OWN_COLUMN or column.assigned)
        and (column.title or any(text_of(table.cell(at, column.index)) for at in table.body_rows()))
    ]


def full_title(catalog: Catalog, column: Column) -> str:
    """A title that reads the same by itself, where it took its meaning or its unit from another cell."""
    if column.assigned or column.field not in catalog.labels:
        return column.title
    header = headers_of(catalog).read(column.title)
    title = column.title if header else column.field
    return f"{title} [{column.unit}]" if column.unit and not (header and header.unit) else title


def how_read(catalog: Catalog, enquiry: Enquiry, locale: Locale) -> Iterator[list[str]]:
    for table in enquiry.tables:
        for column in own_columns(table):
            field = column.field or ""
            meaning = catalog.labels.get(field) or _OTHER_COLUMNS.get(field, Text("not used"))
            place = table.address(table.heading.start, column)._replace(sheet="")
            yield [
                table.grid.name,
                str(place),
                printable(column.title),
                locale.say(meaning),
                locale.say(_unit(catalog, column)),
            ]


def _unit(catalog: Catalog, column: Column) -> Text | str:
    kind, symbol = NUMERIC_KINDS.get(column.field or ""), unit_symbol(catalog, column.unit)
    if column.unit_from is not None:
        return Text("from the column of units")
    if symbol is None:
        return Text("“{{ text }}”, which is not understood", text=printable(column.unit))
    if symbol:
        return f"{symbol}g" if UNITS[symbol].kind == "difference" else symbol
    return base_unit_of(kind)


def guarded(text: str) -> str:
    """A spreadsheet that opens a CSV would run text that starts like a formula."""
    is_plain_number = re.fullmatch(r"[-+]?[\d.,]+|-+", text)
    return f"'{text}" if text[:1] in ("=", "+", "-", "@") and not is_plain_number else text


def csv_bytes(rows: Iterable[Sequence[object]], separator: str = ",") -> bytes:
    stream = io.StringIO()
    csv.writer(stream, delimiter=separator).writerows(
        [guarded(printable(str(cell)).strip()) for cell in row] for row in rows
    )
    # Without the mark, Excel takes UTF-8 for its local code page.
    return stream.getvalue().encode("utf-8-sig" if not stream.getvalue().isascii() else "utf-8")


def checked_csv(catalog: Catalog, tables: Sequence[tuple[Table, list[Answer]]], locale: Locale) -> bytes:
    rows = []
    for table, answers in tables:
        columns = own_columns(table)
        rows.append([*(full_title(catalog, column) for column in columns), *map(locale.say, ANSWER_HEADERS)])
        for answer in answers:
            for at in table.rows_of(answer.at):
                cells = (exact_text(table.cell(at, column.index)) for column in columns)
                rows.append([*cells, *(text.replace("\n", " | ") for text in answer.texts)])
    return csv_bytes(rows, tables[0][0].grid.separator.strip(":") or ",")


def _shown_cell(table: Table, answer: Answer, column: Column) -> tuple[str, str]:
    """Its text, of all the line's cases, and its mark."""
    rows = table.rows_of(answer.at)
    texts = filter(None, (text_of(table.cell(at, column.index)) for at in rows))
    marks = (answer.marks.get(table.address(at, column), "") for at in rows)
    return printable(" / ".join(texts)), min(filter(None, marks), default="")


def page_values(
    catalog: Catalog, enquiry: Enquiry, tables: Sequence[tuple[Table, list[Answer]]], locale: Locale
) -> dict[str, object]:
    """What a page needs to show the checked table."""
    counts = Counter[str](answer.result.verdict for _, answers in tables for answer in answers)
    shown = []
    for table, answers in tables:
        columns = own_columns(table)
        rows = [(answer, [_shown_cell(table, answer, column) for column in columns]) for answer in answers]
        shown.append(
            {"name": table.grid.name, "titles": [printable(full_title(catalog, c)) for c in columns], "rows": rows}
        )
    return {
        "name": enquiry.name,
        "counts": [
            (verdict, locale.say(label), counts[verdict])
            for verdict, label in VERDICT_LABELS.items()
            if verdict in counts
        ],
        "notes": [locale.say(note) for note in enquiry.notes],
        "tables": shown,
        "answer_titles": [locale.say(label) for label in ANSWER_HEADERS],
        "how_titles": [locale.say(label) for label in HOW_READ_HEADERS],
        "how_rows": list(how_read(catalog, enquiry, locale)),
    }
