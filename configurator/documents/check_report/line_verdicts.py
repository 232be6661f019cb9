"""Our answer beside each line of a customer's file, as the reports show it."""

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
from configurator.documents.check_report.listing import Listed, Listing, listings
from configurator.documents.check_report.workbooks.changes import Look, Mark, weightiest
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


class Answer(NamedTuple):
    """`texts` go under ANSWER_HEADERS. `marks` has each cell that was changed, or that a finding points to."""

    result: Result
    texts: tuple[str, str, str, str]
    marks: dict[Address, Mark]
    state: State
    amendment: Amendment
    remarks: Sequence[CellRemark]

    @property
    def look(self) -> Look:
        """Green is for a line that is ready as the customer wrote it."""
        if self.amendment.is_left_out:
            return "text"
        return "changed" if self.amendment.changes and self.state == "ready" else _LOOKS[self.state]

    def changes(self, with_cells: bool = False) -> str:
        return "\n".join(each.placed if with_cells else each.text for each in self.remarks)


class LineAnswers(NamedTuple):
    """`shared` is what the file says of several lines, each with its label. It is in full beside the first only."""

    lines: list[Answer]
    shared: list[tuple[Finding, str]]
    requirements: list[RequirementRow]

    @property
    def headers(self) -> tuple[Text, ...]:
        return (CHANGES_HEADER, *ANSWER_HEADERS) if any(each.remarks for each in self.lines) else ANSWER_HEADERS


def answered(
    catalog: Catalog,
    enquiry: Enquiry,
    results: Iterable[Result],
    locale: Locale,
    amendments: Sequence[Amendment] = (),
    repeat_shared: bool = True,
) -> LineAnswers:
    """Without `repeat_shared`, a line says nothing of what the file says of several."""
    results = list(results)
    amendments = amendments or [Amendment()] * len(results)
    names = [result.tag or str(result.line.row) for result in results]
    shared = [
        each
        for each in shared_findings(
            () if a.is_left_out else r.findings for r, a in zip(results, amendments, strict=True)
        )
        if len(each.places) > 1 or not repeat_shared
    ]
    firsts = {each.finding: each.places[0] for each in shared}
    lines = []
    received = zip(enquiry.contents.sources, enquiry.lines, strict=True)
    for at, (result, amendment, (source, line)) in enumerate(zip(results, amendments, received, strict=True)):
        again = [f for f in result.findings if f.shared and f in firsts and (firsts[f] != at or not repeat_shared)]
        beside = names[firsts[again[0]]] if again and repeat_shared else ""
        texts = _texts(catalog, result, amendment, again, beside, locale)
        own = remarks(catalog, source, line, amendment, locale)
        lines.append(Answer(result, texts, _marks(result, amendment, own), state(result), amendment, own))
    requirements = list(requirement_rows([result.line for result in results], names, locale))
    return LineAnswers(lines, [(each.finding, locale.say(each.text(names))) for each in shared], requirements)


def _marks(result: Result, amendment: Amendment, own: Sequence[CellRemark]) -> dict[Address, Mark]:
    marks = dict[Address, Mark]()
    for finding in () if amendment.is_left_out else result.warnings:
        marks |= dict.fromkeys(result.line.addresses(finding), "warning")
    marks |= dict.fromkeys((cell for remark in own for cell in remark.cells), "changed")
    for finding in () if amendment.is_left_out else result.errors:
        marks |= dict.fromkeys(result.line.addresses(finding), "error")
    return marks


def _texts(
    catalog: Catalog, result: Result, amendment: Amendment, said_before: Sequence[Finding], beside: str, locale: Locale
) -> tuple[str, str, str, str]:
    say = locale.say
    closed = [say(text) for text in closed_queries(amendment)]
    if amendment.is_left_out:
        return say(LEFT_OUT), "", "\n".join(closed), ""

    def labelled(label: Text, text: object) -> str:
        return say(Text("{{ name }}: {{ text }}", name=label, text=text))

    messages = [
        labelled(finding_label(f), f.text) + f" [{f.cite(locale)}]" * brief.shows_source(f)
        for f in most_pressing_first(result.findings)
        if f not in said_before and brief.is_shown(f, result)
    ]
    if beside and any(finding.query for finding in said_before):
        messages.insert(0, say(Text("See also the queries about the whole file, beside {{ name }}.", name=beside)))
    if lacking := what_to_give(result):
        messages.append(labelled(Text("Missing"), lacking))
    messages += [labelled(*entry) for entry in brief.to_choose(catalog, result)]
    if result.is_valid or result.unchecked:
        messages += [labelled(*entry) for entry in brief.small_print(catalog, result)]
    if amendment.offered:
        messages.insert(0, say(Text("A station of several regulators is offered for this line.")))
    if result.verdict == "valid":
        status = status_text(result)
        messages.insert(0, labelled(Text("With the changes"), status) if amendment.changes else say(status))
    fixes = [say(repair.text) for repair in result.repairs]
    codes = "\n".join(amendment.offered) or result.designation or ""
    return say(verdict(result, amendment)), codes, "\n".join([*messages, *closed]), "\n".join(fixes)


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


def listed_rows(
    tables: Sequence[Listing], answers: LineAnswers, locale: Locale
) -> Iterable[tuple[list[str], Answer | None]]:
    """Each row's texts, with its line's answer. A header has none."""
    waiting, headers = iter(answers.lines), answers.headers
    for table in tables:
        yield [*table.titles, *map(locale.say, headers)], None
        for rows, answer in zip(table.lines, waiting, strict=False):
            ours = (answer.changes(), *answer.texts)[-len(headers) :]
            for row in rows:
                yield [*(exact_text(row[c].cell) if c in row else "" for c in table.columns), *ours], answer


def checked_csv(catalog: Catalog, enquiry: Enquiry, answers: LineAnswers, locale: Locale) -> bytes:
    ours = len(answers.headers)
    rows = (
        [*texts[:-ours], *(text.replace("\n", " | ") for text in texts[-ours:])]
        for texts, _ in listed_rows(listings(catalog, enquiry, locale), answers, locale)
    )
    return csv_bytes(rows, enquiry.sheets[0].separator.strip(":") or ",")


def _shown_cell(cells: Sequence[Listed], answer: Answer) -> tuple[str, str]:
    """Its text, of all the line's cases, and its mark."""
    texts = [text for each in cells if (text := text_of(each.cell))]
    marks = [mark for each in cells if each.address and (mark := answer.marks.get(each.address))]
    return printable(" / ".join(texts if len(set(texts)) > 1 else texts[:1])), weightiest(marks) if marks else ""


def _held_back(result: Result, locale: Locale) -> Iterator[tuple[str, str]]:
    for finding in most_pressing_first(brief.held_back(result)):
        yield locale.say(finding.text), finding.cite(locale)


def page_values(
    catalog: Catalog, enquiry: Enquiry, results: Iterable[Result], locale: Locale, amendments: Sequence[Amendment] = ()
) -> dict[str, object]:
    """What a page needs to show the checked table."""
    answers = answered(catalog, enquiry, results, locale, amendments, repeat_shared=False)
    waiting, shown = iter(answers.lines), []
    for table in listings(catalog, enquiry, locale, with_queries=False):
        rows = [
            (answer, [_shown_cell([row[column] for row in rows if column in row], answer) for column in table.columns])
            for rows, answer in zip(table.lines, waiting, strict=False)
        ]
        shown.append({"name": table.name, "titles": list(map(printable, table.titles)), "rows": rows})
    kept = [answer for answer in answers.lines if not answer.amendment.is_left_out]
    counts: list[tuple[str, Text, int]] = [*counts_by_state(Counter(answer.state for answer in kept))]
    if changed := sum(bool(answer.amendment.changes) for answer in kept):
        counts.append(("changed", Text("of these, judged with accepted changes"), changed))
    if left_out := len(answers.lines) - len(kept):
        counts.append(("left-out", LEFT_OUT, left_out))
    return {
        "name": PureWindowsPath(enquiry.name).name,  # it knows both kinds of slash
        "counts": [(kind, locale.say(label), lines) for kind, label, lines in counts],
        "notes": [locale.say(note) for note in enquiry.notes],
        "how_to_complete": locale.say(brief.HOW_TO_COMPLETE) if any(a.result.open for a in kept) else "",
        "held_back": lambda result: list(_held_back(result, locale)),
        "shared": [(finding, locale.say(finding_label(finding)), text) for finding, text in answers.shared],
        "requirements_title": locale.say(REQUIREMENTS_TITLE),
        "requirements": answers.requirements,
        "tables": shown,
        "answer_titles": [locale.say(label) for label in ANSWER_HEADERS],
        "changes_title": locale.say(CHANGES_HEADER),
        "how_titles": [locale.say(label) for label in HOW_READ_HEADERS],
        "how_rows": list(header_rows(catalog, enquiry, locale)),
        "ledger_rows": list(cell_rows(catalog, enquiry, locale)),
    }
