"""Writes the queries on an enquiry as a letter to send back to the customer."""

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
_SHORTEST_SENTENCE = 21  # characters; a shorter quotation may be in a cell's text by chance
_ASKS_FOR_A_FIGURE = ("left-open", "duty-missing")


@dataclass
class Question:
    """One question of the letter, which may concern several lines."""

    quotes: list[str]  # the customer's words that its text repeats
    places: list[int] = field(default_factory=list)  # the indexes of its lines
    cells: dict[Address, None] = field(default_factory=dict)  # an ordered set


def letter(
    catalog: Catalog, enquiry: Enquiry | None, results: Sequence[Result], locale: Locale, is_plain: bool = False
) -> str:
    """Writes the letter in Markdown, or as plain text. With no `enquiry`, there is no file whose cells it can name."""
    questions = _questions(catalog, results, locale)
    names = _names(results, locale)
    cells = {cell for question in questions.values() for cell in question.cells}
    cell_texts = _cell_texts(enquiry, cells) if enquiry else {}
    grids = _sheets_with_cells(enquiry) if enquiry else set()
    return Templates().render(
        "questions.md.j2",
        _=locale.translate,
        name=PurePath(enquiry.name).name if enquiry else "",
        safe=str if is_plain else markdown_text,
        marks=("", "") if is_plain else ("# ", "**"),
        questions=[
            {
                "lines": concerned(question.places, names, locale),
                "text": text,
                "where": _where(question, cell_texts, grids, locale),
            }
            for text, question in questions.items()
        ],
    )


def _questions(catalog: Catalog, results: Sequence[Result], locale: Locale) -> dict[str, Question]:
    """Gathers the questions by their wording, so that each is asked once."""
    questions: dict[str, Question] = {}
    for place, result in enumerate(results):
        for text, cells in (*_doubts(catalog, result, locale), *_proposal(result), *_missing(result.line)):
            quotes = [part for part in parts_of(text) if isinstance(part, str)]
            question = questions.setdefault(locale.say_to_customer(text), Question(quotes))
            question.cells |= dict.fromkeys(cells)
            if place not in question.places[-1:]:
                question.places.append(place)
    return questions


def _sheets_with_cells(enquiry: Enquiry) -> set[str]:
    """Names the sheets in which the customer could find a cell such as B3. A letter or a PDF has none."""
    is_table = PurePath(enquiry.name).name.lower().endswith((".csv", ".tsv"))
    return {
        sheet.name
        for sheet in enquiry.sheets
        if sheet.format in WORKBOOK_FORMATS or (sheet.format == "text" and (is_table or not sheet.paragraphs))
    }


def _where(question: Question, cell_texts: Mapping[Address, str], grids: set[str], locale: Locale) -> str:
    """Points to what a question is about, as in: “4 bar”, cell D7."""
    pointers = []
    for cell in list(question.cells)[:MOST_CELLS]:
        parts = []
        words = cell_texts.get(cell, "")
        if words and not words.startswith("=") and not _is_quoted(words, question.quotes):
            parts.append(Text("“{{ words }}”", words=words))
        if cell.sheet in grids and not cell.key:
            reference = cell if len(grids) > 1 else cell._replace(sheet="")
            parts.append(Text("cell {{ cell }}", cell=str(reference)))
        if parts:
            pointers.append(locale.say(listed(parts)))
    pointers = list(dict.fromkeys(pointers))
    if pointers and len(question.cells) > MOST_CELLS:
        pointers.append("…")
    return "; ".join(pointers)


def _doubts(catalog: Catalog, result: Result, locale: Locale) -> Iterator[tuple[Text, list[Address]]]:
    """Asks about what could not be read, and about what only the customer can answer."""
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


def _proposal(result: Result) -> Iterator[tuple[Text, list[Address]]]:
    """Proposes the best repair of an invalid line. If it has none, asks the customer to check the duty."""
    line = result.line
    if result.verdict != "invalid" or line.overruled:
        return
    if not result.repairs:
        fields = {name for error in result.errors for name in error.fields if name in line.duty}
        message = Text("None of our regulators can do this duty in one step. Please check the figures.")
        yield message, list(filter(None, map(line.address, sorted(fields))))
        return
    repair = result.repairs[0]
    if line.family:
        reason = result.errors[0].text
        cells = line.addresses(result.errors[0])
    else:
        reason = Text("None of our regulators can do this line as it stands.")
        cells = list(filter(None, map(line.address, repair.changes)))
    yield Text("{{ reason }} We propose this. {{ text }} Do you agree?", reason=reason, text=repair.text), cells


def _is_bare_statement(message: str) -> bool:
    """Tells whether a message is a single sentence that asks nothing."""
    return ". " not in message and not message.endswith("?")


def _about_words(catalog: Catalog, words: str, offer: Mapping[str, str]) -> Text:
    if offer and all(value == YES and name in catalog.spec.options for name, value in offer.items()):
        devices = listed(catalog.labels[name] for name in offer)
        return Text("You write “{{ words }}”. We will include: {{ names }}. Is that right?", words=words, names=devices)
    return Text("You write “{{ words }}”. Please confirm exactly what is required.", words=words)


def _missing(line: Line) -> Iterator[tuple[Text, list[Address]]]:
    """Asks for the figures that sizing needs and that the line, or one of its cases, lacks."""
    duties = {case.name: case.duty for case in line.cases} or {"": line.duty}
    asked = _asked_already(line)
    lacking = [name for name in SIZING_NEEDS if any(name not in duty for duty in duties.values())]
    needs = [name for name in lacking if without_end(name) not in asked]
    if not needs:
        return
    message = Text("To size the regulator, we still need: {{ names }}.", names=nouns_for(needs))
    if cases := [name for name, duty in duties.items() if name and set(needs) - duty.keys()]:
        message = Text("{{ text }} Concerns: {{ names }}.", text=message, names=listed(cases))
    yield message, []


def _asked_already(line: Line) -> set[str]:
    """A figure that could not be read, or that is marked as open or missing, has a question of its own."""
    doubts = (finding for finding in line.findings if finding.severity == "error" or finding.rule in _ASKS_FOR_A_FIGURE)
    return {without_end(name) for finding in doubts for name in finding.fields}


def _names(results: Sequence[Result], locale: Locale) -> list[str]:
    """Names each line by its tag. A line with no tag, or with the same as another, is named by its number."""
    tags = [short_name(result.tag or "") for result in results]
    counts = Counter(tags)
    names = []
    for number, (tag, result) in enumerate(zip(tags, results, strict=True), 1):
        item = locale.say(Text("Item {{ number }}", number=str(number)))
        hint = tag or short_name(result.line.service or "")
        if tag and counts[tag] == 1:
            names.append(tag)
        else:
            names.append(f"{item} ({hint})" if hint else item)
    return names


def _cell_texts(enquiry: Enquiry, cells: set[Address]) -> dict[Address, str]:
    if not cells:
        return {}
    entries = (entry for ledger in enquiry.ledgers for entry in ledger.entries())
    return {entry.address: cited(entry.text) for entry in entries if entry.address in cells and not entry.address.key}


def _is_quoted(words: str, quotes: Sequence[str]) -> bool:
    """Tells whether a question already quotes a cell's words, or one sentence of them."""
    bare = words.rstrip(".")
    return any(bare in quote or (len(quote) >= _SHORTEST_SENTENCE and quote.strip() in words) for quote in quotes)
