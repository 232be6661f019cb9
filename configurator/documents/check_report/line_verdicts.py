"""Works out what the check report says beside each line, and lays that out for the CSV and HTML reports."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from pathlib import PureWindowsPath
from typing import NamedTuple

from configurator.documents import brief
from configurator.documents.check_report.amendments import LEFT_OUT, CellRemark, closed_queries, remarks, verdict
from configurator.documents.check_report.how_read import HOW_READ_HEADERS, cell_rows, header_rows
from configurator.documents.check_report.listing import ListedCell, Listing, listings
from configurator.documents.check_report.workbooks.changes import Look, Mark, strongest_mark
from configurator.documents.requirements import REQUIREMENTS_TITLE, RequirementRow, requirement_rows
from configurator.documents.status import (
    State,
    counts_by_state,
    finding_label,
    most_pressing_first,
    state,
    status_text,
    what_to_give,
)
from configurator.knowledge.catalog import Catalog
from configurator.language.printable import printable
from configurator.language.text import Locale, Text
from configurator.model.address import Address
from configurator.model.amendment import Amendment
from configurator.model.finding import Finding
from configurator.model.result import Result
from configurator.model.shared_findings import shared_findings
from configurator.reading.enquiry import Enquiry
from configurator.reading.meaning.labels.spellings import ANSWER_HEADERS, CHANGES_HEADER
from configurator.reading.values.cells import exact_text, text_of

_LOOKS: dict[State, Look] = {
    "ready": "ready",
    "open": "warning",
    "incomplete": "warning",
    "invalid": "error",
    "unreadable": "error",
}


class AnswerTexts(NamedTuple):
    """The cells under ANSWER_HEADERS."""

    verdict: str
    codes: str
    findings: str
    fixes: str


class Answer(NamedTuple):
    """Our answer to one line. `marks` has each cell that was changed, or that a finding points to."""

    result: Result
    texts: AnswerTexts
    marks: dict[Address, Mark]
    state: State
    amendment: Amendment
    remarks: Sequence[CellRemark]

    @property
    def look(self) -> Look:
        """The verdict is green only for a line that is ready as the customer wrote it."""
        if self.amendment.is_left_out:
            return "text"
        if self.amendment.changes and self.state == "ready":
            return "changed"
        return _LOOKS[self.state]

    def changes(self, with_cells: bool = False) -> str:
        return "\n".join(remark.text_with_cells if with_cells else remark.text for remark in self.remarks)


class LineAnswers(NamedTuple):
    """Our answers to a whole file. `shared` has the findings that concern several lines, each with its text."""

    lines: list[Answer]
    shared: list[tuple[Finding, str]]
    requirements: list[RequirementRow]

    @property
    def headers(self) -> tuple[Text, ...]:
        return (CHANGES_HEADER, *ANSWER_HEADERS) if any(answer.remarks for answer in self.lines) else ANSWER_HEADERS


def answered(
    catalog: Catalog,
    enquiry: Enquiry,
    results: Iterable[Result],
    locale: Locale,
    amendments: Sequence[Amendment] = (),
    repeat_shared: bool = True,
) -> LineAnswers:
    """Answers each line of the enquiry.

    A finding about several lines, such as a doubt about a header, goes into `shared`. With `repeat_shared` it also
    stands beside the first of its lines, and the others refer to that one. Without, no line mentions it.
    """
    results = list(results)
    amendments = amendments or [Amendment()] * len(results)
    names = [result.tag or str(result.line.row) for result in results]
    shared = shared_findings(
        () if amendment.is_left_out else result.findings for result, amendment in zip(results, amendments, strict=True)
    )
    if repeat_shared:
        shared = [group for group in shared if len(group.places) > 1]
    first_line_of = {group.finding: group.places[0] for group in shared}

    answers = []
    lines = zip(results, amendments, enquiry.contents.sources, enquiry.lines, strict=True)
    for index, (result, amendment, source, received) in enumerate(lines):
        told_elsewhere = _told_elsewhere(result, index, first_line_of, repeat_shared)
        refers_back = repeat_shared and any(finding.query for finding in told_elsewhere)
        see_line = names[first_line_of[told_elsewhere[0]]] if refers_back else ""
        texts = _texts(catalog, result, amendment, told_elsewhere, see_line, locale)
        changes = remarks(catalog, source, received, amendment, locale)
        answers.append(Answer(result, texts, _marks(result, amendment, changes), state(result), amendment, changes))
    requirements = list(requirement_rows([result.line for result in results], names, locale))
    return LineAnswers(answers, [(group.finding, locale.say(group.text(names))) for group in shared], requirements)


def _told_elsewhere(
    result: Result, index: int, first_line_of: dict[Finding, int], repeat_shared: bool
) -> list[Finding]:
    """Returns the shared findings of the line at `index` that do not stand beside it."""
    shared = [finding for finding in result.findings if finding.shared and finding in first_line_of]
    if repeat_shared:
        return [finding for finding in shared if first_line_of[finding] != index]
    return shared


def _marks(result: Result, amendment: Amendment, changes: Sequence[CellRemark]) -> dict[Address, Mark]:
    """Marks the cells from the weakest mark to the strongest, so that the strongest stays."""
    changed: dict[Address, Mark] = {cell: "changed" for remark in changes for cell in remark.cells}
    if amendment.is_left_out:
        return changed
    marks: dict[Address, Mark] = {}
    for finding in result.warnings:
        marks |= dict.fromkeys(result.line.addresses(finding), "warning")
    marks |= changed
    for finding in result.errors:
        marks |= dict.fromkeys(result.line.addresses(finding), "error")
    return marks


def _texts(
    catalog: Catalog,
    result: Result,
    amendment: Amendment,
    told_elsewhere: Sequence[Finding],
    see_line: str,
    locale: Locale,
) -> AnswerTexts:
    """Words the answer to one line. `see_line` names the line beside which its shared queries stand, if any."""
    say = locale.say
    closed = [say(text) for text in closed_queries(amendment)]
    if amendment.is_left_out:
        return AnswerTexts(say(LEFT_OUT), "", "\n".join(closed), "")

    messages = []
    if result.verdict == "valid":
        status = status_text(result)
        messages.append(_labelled(Text("With the changes"), status, locale) if amendment.changes else say(status))
    if amendment.offered:
        messages.append(say(Text("A station of several regulators is offered for this line.")))
    if see_line:
        messages.append(say(Text("See also the queries about the whole file, beside {{ name }}.", name=see_line)))
    messages += _finding_messages(result, told_elsewhere, locale)
    messages += _open_point_messages(catalog, result, locale)
    return AnswerTexts(
        verdict=say(verdict(result, amendment)),
        codes="\n".join(amendment.offered) or result.designation or "",
        findings="\n".join([*messages, *closed]),
        fixes="\n".join(say(repair.text) for repair in result.repairs),
    )


def _finding_messages(result: Result, told_elsewhere: Sequence[Finding], locale: Locale) -> Iterator[str]:
    for finding in most_pressing_first(result.findings):
        if finding not in told_elsewhere and brief.is_shown(finding, result):
            message = _labelled(finding_label(finding), finding.text, locale)
            yield f"{message} [{finding.cite(locale)}]" if brief.shows_source(finding) else message


def _open_point_messages(catalog: Catalog, result: Result, locale: Locale) -> Iterator[str]:
    """Says what is missing, still to choose, assumed or not checked."""
    if lacking := what_to_give(result):
        yield _labelled(Text("Missing"), lacking, locale)
    for label, text in brief.to_choose(catalog, result):
        yield _labelled(label, text, locale)
    if result.is_valid or result.unchecked:
        for label, text in brief.small_print(catalog, result):
            yield _labelled(label, text, locale)


def _labelled(label: Text, text: object, locale: Locale) -> str:
    return locale.say(Text("{{ name }}: {{ text }}", name=label, text=text))


def guarded(text: str) -> str:
    """Puts an apostrophe before text that a spreadsheet would run as a formula on opening a CSV file."""
    is_plain_number = re.fullmatch(r"[-+]?[\d.,]+|-+", text)  # "-20", "+1,5", or only dashes
    return f"'{text}" if text[:1] in ("=", "+", "-", "@") and not is_plain_number else text


def csv_bytes(rows: Iterable[Sequence[object]], separator: str = ",") -> bytes:
    stream = io.StringIO()
    csv.writer(stream, delimiter=separator).writerows(
        [guarded(printable(str(cell)).strip()) for cell in row] for row in rows
    )
    # Without the mark, Excel takes UTF-8 for its local code page.
    return stream.getvalue().encode("utf-8-sig" if not stream.getvalue().isascii() else "utf-8")


def listed_rows(
    tables: Sequence[Listing], answers: LineAnswers, locale: Locale
) -> Iterable[tuple[list[str], Answer | None]]:
    """Yields the texts of each row, the customer's and then ours, with its line's answer. A header row has none."""
    headers = answers.headers
    has_changes = len(headers) > len(ANSWER_HEADERS)
    remaining = iter(answers.lines)  # each table takes as many as it has lines
    for table in tables:
        yield [*table.titles, *map(locale.say, headers)], None
        for rows, answer in zip(table.lines, remaining, strict=False):
            ours = [answer.changes(), *answer.texts] if has_changes else answer.texts
            for row in rows:
                theirs = [exact_text(row[column].cell) if column in row else "" for column in table.columns]
                yield [*theirs, *ours], answer


def checked_csv(catalog: Catalog, enquiry: Enquiry, answers: LineAnswers, locale: Locale) -> bytes:
    our_columns = len(answers.headers)
    rows = (
        [*texts[:-our_columns], *(text.replace("\n", " | ") for text in texts[-our_columns:])]
        for texts, _ in listed_rows(listings(catalog, enquiry, locale), answers, locale)
    )
    return csv_bytes(rows, enquiry.sheets[0].separator.strip(":") or ",")


def _shown_cell(cells: Sequence[ListedCell], answer: Answer) -> tuple[str, str]:
    """Returns the text and the mark of one column of a line. Cases that differ are joined, as in "500 / 800"."""
    texts = list(filter(None, (text_of(listed.cell) for listed in cells)))
    if len(set(texts)) == 1:
        texts = texts[:1]
    marks = [answer.marks[listed.address] for listed in cells if listed.address and listed.address in answer.marks]
    return printable(" / ".join(texts)), strongest_mark(marks) if marks else ""


def _shown_tables(tables: Sequence[Listing], answers: LineAnswers) -> Iterator[dict[str, object]]:
    remaining = iter(answers.lines)  # each table takes as many as it has lines
    for table in tables:
        shown_rows = []
        for rows, answer in zip(table.lines, remaining, strict=False):
            cells = [_shown_cell([row[column] for row in rows if column in row], answer) for column in table.columns]
            shown_rows.append((answer, cells))
        yield {"name": table.name, "titles": list(map(printable, table.titles)), "rows": shown_rows}


def _counts(kept: Sequence[Answer], left_out: int) -> Iterator[tuple[str, Text, int]]:
    """Yields the kind, the label and the number of lines for each count at the top of the page."""
    yield from counts_by_state(Counter(answer.state for answer in kept))
    if changed := [answer for answer in kept if answer.amendment.changes]:
        yield "changed", Text("of these, judged with accepted changes"), len(changed)
    if left_out:
        yield "left-out", LEFT_OUT, left_out


def _held_back(result: Result, locale: Locale) -> Iterator[tuple[str, str]]:
    for finding in most_pressing_first(brief.held_back(result)):
        yield locale.say(finding.text), finding.cite(locale)


def page_values(
    catalog: Catalog, enquiry: Enquiry, results: Iterable[Result], locale: Locale, amendments: Sequence[Amendment] = ()
) -> dict[str, object]:
    """Returns the values for templates/report.html.j2."""
    answers = answered(catalog, enquiry, results, locale, amendments, repeat_shared=False)
    tables = listings(catalog, enquiry, locale, with_queries=False)
    kept = [answer for answer in answers.lines if not answer.amendment.is_left_out]
    counts = _counts(kept, left_out=len(answers.lines) - len(kept))
    return {
        "name": PureWindowsPath(enquiry.name).name,  # it knows both kinds of slash
        "counts": [(kind, locale.say(label), lines) for kind, label, lines in counts],
        "notes": [locale.say(note) for note in enquiry.notes],
        "how_to_complete": locale.say(brief.HOW_TO_COMPLETE) if any(answer.result.open for answer in kept) else "",
        "held_back": lambda result: list(_held_back(result, locale)),
        "shared": [(finding, locale.say(finding_label(finding)), text) for finding, text in answers.shared],
        "requirements_title": locale.say(REQUIREMENTS_TITLE),
        "requirements": answers.requirements,
        "tables": list(_shown_tables(tables, answers)),
        "answer_titles": [locale.say(label) for label in ANSWER_HEADERS],
        "changes_title": locale.say(CHANGES_HEADER),
        "how_titles": [locale.say(label) for label in HOW_READ_HEADERS],
        "how_rows": list(header_rows(catalog, enquiry, locale)),
        "ledger_rows": list(cell_rows(catalog, enquiry, locale)),
    }
