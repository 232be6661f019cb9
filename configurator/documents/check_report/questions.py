"""The queries on an enquiry, as a letter to send back to the customer."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import PurePath

from configurator.documents.line_names import concerned, short_name
from configurator.documents.templates import Templates, markdown_text
from configurator.knowledge.catalog import Catalog
from configurator.language.printable import cited
from configurator.language.text import Locale, Text, listed, parts_of
from configurator.model.address import Address
from configurator.model.fields import YES, without_end
from configurator.model.line import Line
from configurator.model.readiness import SIZING_NEEDS
from configurator.model.result import Result
from configurator.model.unchecked import nouns_for
from configurator.reading.enquiry import Enquiry
from configurator.reading.formats.sheet import WORKBOOK_FORMATS

MOST_CELLS = 6  # named in one question
_ASKS_FOR_A_FIGURE = ("left-open", "duty-missing")


@dataclass
class Question:
    """`places` counts the lines that it concerns, from 0. `quotes` are the customer's words that it has."""

    quotes: list[str]
    places: list[int] = field(default_factory=list)
    cells: dict[Address, None] = field(default_factory=dict)


def letter(
    catalog: Catalog, enquiry: Enquiry | None, results: Sequence[Result], locale: Locale, is_plain: bool = False
) -> str:
    """In Markdown, unless it `is_plain`. With no `enquiry`, the lines came from no one file, and no cell is named."""
    questions: dict[str, Question] = {}
    asked = [(place, *each) for place, result in enumerate(results) for each in _doubts(catalog, result, locale)]
    asked += [(place, text, []) for place, result in enumerate(results) for text in _missing(result.line)]
    for place, text, cells in sorted(asked, key=lambda each: each[0]):
        quotes = [part for part in parts_of(text) if isinstance(part, str)]
        question = questions.setdefault(locale.say_to_customer(text), Question(quotes))
        question.cells |= dict.fromkeys(cells)
        if place not in question.places[-1:]:
            question.places.append(place)
    names, file_name = _names(results, locale), PurePath(enquiry.name).name if enquiry else ""
    written = _written(enquiry, {cell for *_, cells in asked for cell in cells}) if enquiry else {}
    is_table = file_name.lower().endswith((".csv", ".tsv"))
    grids = {
        sheet.name
        for sheet in (enquiry.sheets if enquiry else ())
        if sheet.format in WORKBOOK_FORMATS or (sheet.format == "text" and (is_table or not sheet.paragraphs))
    }

    def where(question: Question) -> str:
        """A letter or a PDF has no cells that its writer could find."""
        cells, messages = list(question.cells), []
        for cell in cells[:MOST_CELLS]:
            words = written.get(cell, "")
            is_new = words and not words.startswith("=") and not _is_quoted(words, question.quotes)
            parts: list[object] = [Text("“{{ words }}”", words=words)] if is_new else []
            if cell.sheet in grids and not cell.key:
                parts.append(Text("cell {{ cell }}", cell=str(cell if len(grids) > 1 else cell._replace(sheet=""))))
            messages += [locale.say(listed(parts))] if parts else []
        return "; ".join([*dict.fromkeys(messages), *["…"] * (bool(messages) and len(cells) > MOST_CELLS)])

    return Templates().render(
        "questions.md.j2",
        _=locale.translate,
        name=file_name,
        safe=str if is_plain else markdown_text,
        marks=("", "") if is_plain else ("# ", "**"),
        questions=[
            {"lines": concerned(each.places, names, locale), "text": text, "where": where(each)}
            for text, each in questions.items()
        ],
    )


def _doubts(catalog: Catalog, result: Result, locale: Locale) -> Iterator[tuple[Text, list[Address]]]:
    """What could not be read, and what only the customer can answer."""
    line = result.line
    for finding in result.findings:
        is_unread = finding.severity == "error" and finding in line.findings
        if finding.seller_only or not (finding.query or is_unread):
            continue
        text = finding.text
        if words := finding.words_not_applied:
            text = _about_words(catalog, words.rstrip("."), finding.offer or {})
        elif finding.rule != "duty-missing" and _is_bare_statement(locale.say_to_customer(text)):
            text = Text("{{ text }} Please confirm what is meant.", text=text)
        yield text, line.addresses(finding)
    if result.verdict == "invalid" and result.repairs and not line.overruled:
        repair = result.repairs[0]
        why = result.errors[0].text if line.family else Text("None of our regulators can do this line as it stands.")
        message = Text("{{ reason }} We propose this. {{ text }} Do you agree?", reason=why, text=repair.text)
        cells = line.addresses(result.errors[0]) if line.family else filter(None, map(line.address, repair.changes))
        yield message, list(cells)
    if result.verdict == "invalid" and not result.repairs and not line.overruled:
        fields = {name for error in result.errors for name in error.fields if name in line.duty}
        message = Text("None of our regulators can do this duty in one step. Please check the figures.")
        yield message, list(dict.fromkeys(filter(None, map(line.address, sorted(fields)))))


def _is_bare_statement(message: str) -> bool:
    return ". " not in message and not message.endswith("?")


def _about_words(catalog: Catalog, words: str, offer: Mapping[str, str]) -> Text:
    if offer and all(value == YES and name in catalog.spec.options for name, value in offer.items()):
        devices = listed(catalog.labels[name] for name in offer)
        return Text("You write “{{ words }}”. We will include: {{ names }}. Is that right?", words=words, names=devices)
    return Text("You write “{{ words }}”. Please confirm exactly what is required.", words=words)


def _missing(line: Line) -> Iterator[Text]:
    """A figure that could not be read, or that is marked as open or missing, has its question already."""
    doubts = (finding for finding in line.findings if finding.severity == "error" or finding.rule in _ASKS_FOR_A_FIGURE)
    asked = {without_end(name) for finding in doubts for name in finding.fields}
    duties = {case.name: case.duty for case in line.cases} or {"": line.duty}
    needs = [n for n in SIZING_NEEDS if without_end(n) not in asked and any(n not in each for each in duties.values())]
    if needs:
        message = Text("To size the regulator, we still need: {{ names }}.", names=nouns_for(needs))
        cases = [name for name, duty in duties.items() if name and set(needs) - duty.keys()]
        yield Text("{{ text }} Concerns: {{ names }}.", text=message, names=listed(cases)) if cases else message


def _names(results: Sequence[Result], locale: Locale) -> list[str]:
    """A line with no tag, or with another's, is known by its place in the enquiry."""
    tags = [short_name(result.tag or "") for result in results]
    counts, names = Counter(tags), []
    for number, (tag, result) in enumerate(zip(tags, results, strict=True), 1):
        item = locale.say(Text("Item {{ number }}", number=str(number)))
        hint = tag or short_name(result.line.service or "")
        names.append(tag if tag and counts[tag] == 1 else f"{item} ({hint})" if hint else item)
    return names


def _written(enquiry: Enquiry, cells: set[Address]) -> dict[Address, str]:
    entries = (entry for ledger in enquiry.ledgers for entry in ledger.entries()) if cells else ()
    return {entry.address: cited(entry.text) for entry in entries if entry.address in cells and not entry.address.key}


def _is_quoted(words: str, quotes: Sequence[str]) -> bool:
    """Whether a question has these words, or the sentence of them that it is about."""
    bare = words.rstrip(".")
    return any(bare in quote or (len(quote) > 20 and quote.strip() in words) for quote in quotes)
