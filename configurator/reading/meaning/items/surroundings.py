"""Reads what stands around the lines, and works out which lines each text concerns.

`find_asides` makes a statement of each title, note, labelled value and row of another table. `Scopes` then gives
"All regulators with slam shut" to every line of its sheet, and "Item 2 is for propane" to that line alone.
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from configurator.knowledge.catalog import Catalog
from configurator.model.fields import YES
from configurator.reading.formats.sheet import WORKBOOK_FORMATS, Place
from configurator.reading.layout.glossary import ANSWER, IGNORED
from configurator.reading.layout.regions import Label, LayoutItem, Note, Region, Slot
from configurator.reading.meaning.grammar import grammar_of
from configurator.reading.meaning.items.drafts import sentence_statements
from configurator.reading.meaning.items.sources import LineSource, SourceSheet, has_tags, is_an_approval_block
from configurator.reading.meaning.labels.spellings import is_our_name, spellings_of
from configurator.reading.meaning.labels.units import stated_units
from configurator.reading.meaning.letters.furniture import is_a_sentence, is_furniture
from configurator.reading.meaning.lines.outcomes import cell_as_sentence, labelled_statement
from configurator.reading.meaning.lines.placeholders import placeholder, ticked
from configurator.reading.meaning.lines.sellers_fields import is_sellers_field
from configurator.reading.meaning.lines.statements import Statement
from configurator.reading.meaning.lines.streams import is_foreign
from configurator.reading.meaning.sentences.facts import Fact, Leftover, Sentence
from configurator.reading.meaning.sentences.reader import read_sentence, read_sentences
from configurator.reading.meaning.words import words_of
from configurator.reading.values.cells import Entry, text_of
from configurator.reading.values.fluid import FLUID_FIELDS

_LISTED = re.compile(r"(?m)^(?:[-–•*·▪◦]|\(?\d{1,2}[.)])\s")  # the bullet or the number that opens a line
# What follows the word "item": " 2", " no. 2", " 1, 2 and 4". In "item 1, 4 bar", the 4 is no item.
_ITEM_NUMBERS = re.compile(
    r"\.? ?(?:n[o°]\.? ?|#)?(\d{1,3}(?:(?:, ?| ?& ?| [a-z]{1,3} )\d{1,3}\b(?! ?[a-z]*(?:bar|m3|psi|kg)))*)",
    re.IGNORECASE,
)
_ABOVE_ALL = -1  # the row of an aside that has no place among the lines


class Aside(NamedTuple):
    """A statement outside the lines. A labelled one is a field with its value, which holds for the lines below it."""

    page: SourceSheet
    row: int
    statement: Statement
    is_labelled: bool = False


def find_asides(catalog: Catalog, page: SourceSheet, lines: Sequence[Region], title_rows: range) -> Iterator[Aside]:
    """Yields the asides of one sheet. `lines` are the regions that hold lines, and `title_rows` those above them."""
    sheet = page.layout.sheet
    on_sheet = [region for region in lines if region.sheet is sheet]
    heading_spans = [title_rows, *(region.span for region in on_sheet if region.kind != "passage")]
    yield from _of_notes(catalog, page, heading_spans)
    for region in page.layout.regions:
        yield from _of_labels(catalog, page, region)
        if region not in lines and not is_an_approval_block(catalog, region):
            yield from _of_region(catalog, page, region, title_rows)
    for place, comment in sheet.comments.items():
        if place not in page.comments_taken:
            yield from _of_note(catalog, page, Note(comment, (place,)))
    if sheet.name and sheet.format in WORKBOOK_FORMATS and on_sheet:
        yield _of_sheet_name(catalog, page)


def _of_notes(catalog: Catalog, page: SourceSheet, heading_spans: Sequence[range]) -> Iterator[Aside]:
    for note in (*page.layout.notes, *page.notes_of_items_left_out):
        if note in page.other_items:  # "2 x gas filter DN50" is listed whole, and its size is no line's
            sentence = Sentence(note.text, leftovers=(Leftover(note.text, grammar_of(catalog).topic_in(note.text)),))
            yield _aside(page, note.places, Statement(sentence, kind="remark"))._replace(row=_ABOVE_ALL)
        elif note.places not in page.footnotes.cited:
            yield from _of_note(catalog, page, note, may_be_a_heading=any(_row(note) in span for span in heading_spans))


def _of_region(catalog: Catalog, page: SourceSheet, region: Region, title_rows: range) -> Iterator[Aside]:
    for item in region.items:
        for note in item.notes:
            yield from _of_note(catalog, page, note)
    if region.kind == "table":
        yield from _of_table(catalog, page, region)
    else:
        yield from _of_form(catalog, page, region, title_rows)


def _of_sheet_name(catalog: Catalog, page: SourceSheet) -> Aside:
    """Reads a name such as "Hydrogen", "Deleted items" or "Rev A (old)", which says something of the sheet's lines."""
    name = read_sentence(catalog, page.layout.sheet.name.rpartition(", ")[2])
    is_in_doubt = grammar_of(catalog).says(name.text, "withdrawn", "existing", "conditional")
    name = name._replace(is_in_doubt=is_in_doubt, leftovers=())
    return Aside(page, _ABOVE_ALL, Statement(name, (), "name", is_shared=True))


def _row(note: Note) -> int:
    return note.places[0][0]


def _aside(page: SourceSheet, places: Sequence[Place], statement: Statement, is_labelled: bool = False) -> Aside:
    cells = tuple(map(page.ledger.address, dict.fromkeys(places)))
    return Aside(page, min(places)[0], statement._replace(cells=cells, is_shared=True, rule="not-applied"), is_labelled)


def _of_note(catalog: Catalog, page: SourceSheet, note: Note, may_be_a_heading: bool = False) -> Iterator[Aside]:
    is_listed = bool(_LISTED.match(text_of(page.layout.sheet.cell(*note.places[0])))) and not note.text.isupper()
    if _has_a_running_number(page, note):
        note = note._replace(text=note.text.split(maxsplit=1)[1])
        is_listed = True
    for statement in sentence_statements(catalog, page, note._replace(text=_LISTED.sub("", note.text))):
        sentence = statement.sentence
        text = sentence.text
        if _asks_nothing(catalog, page, note, sentence):
            continue
        if not sentence.facts and not sentence.hazards and any(stated_units(catalog, text)):
            statement = statement._replace(kind="name")  # "All pressures in psig" is applied by labels/units.py
        elif (may_be_a_heading or text.endswith(":")) and not is_listed and not is_a_sentence(catalog, text):
            statement = statement._replace(kind="heading", sentence=_as_a_heading(catalog, sentence))
        yield _aside(page, note.places, statement)


def _asks_nothing(catalog: Catalog, page: SourceSheet, note: Note, sentence: Sentence) -> bool:
    """Recognises furniture, a question in a quoted message ("What is the flow?"), and a legend ("* = by vendor")."""
    text = sentence.text
    is_history = page.letter.messages.age.get(_row(note), 0) > 0
    is_an_old_question = is_history and text.endswith("?") and not any(fact.kind for fact in sentence.facts)
    is_left_to_us = placeholder(catalog, text.strip("(*) ").rpartition("=")[2].strip()) == "by_vendor"
    is_a_legend = is_left_to_us and ("*" in note.text[:3] or "=" in text)
    return is_furniture(catalog, text) or is_an_old_question or is_a_legend


def _as_a_heading(catalog: Catalog, sentence: Sentence) -> Sentence:
    """Drops the leftovers of a mere title, such as "Request for quotation" or "Boiler house"."""
    is_a_title = grammar_of(catalog).says(sentence.text, "enquiry", "paper") or len(words_of(sentence.text)) < 4
    if not is_a_title:
        return sentence
    kept = (leftover for leftover in sentence.leftovers if leftover.demands or _names_a_rule(catalog, leftover))
    return sentence._replace(leftovers=tuple(kept))


def _has_a_running_number(page: SourceSheet, note: Note) -> bool:
    """Tells whether the note's first cell numbers a list. In 2 | "Regulators to be painted", the 2 is no quantity."""
    row, column = note.places[0]
    above, number, below = (text_of(page.layout.sheet.cell(row + step, column)) for step in (-1, 0, 1))
    if len(note.places) < 2 or not re.fullmatch(r"\d{1,2}", number) or not re.match(rf"{number}[,;]? \S", note.text):
        return False
    return above == str(int(number) - 1) or below == str(int(number) + 1)


def _names_a_rule(catalog: Catalog, leftover: Leftover) -> bool:
    """Tells whether a title gives a standard or a deadline, as "Regulators to API 6D" and "Due: 14 March" do."""
    text = leftover.text
    is_specific = bool(re.search(r"\d|[A-Z]{3}", text)) and not text.isupper()
    if leftover.topic in grammar_of(catalog).commercial:
        return is_specific or ":" in text.rstrip(": ")
    return is_specific and leftover.topic in ("standards", "certificates", "area class")


def _of_labels(catalog: Catalog, page: SourceSheet, region: Region) -> Iterator[Aside]:
    """Yields what the labels say beyond naming a field, such as the "NACE" of "Body (NACE)"."""
    if region.kind not in ("table", "form"):
        return
    filled = {slot.label for item in region.items[:300] for slot in item.slots()}
    for label in region.labels:
        if label.header and label.header.aside:
            sentence = read_sentence(catalog, label.header.aside)
        elif is_our_name(catalog, label.title) or spellings_of(catalog).header(label.title):
            continue
        else:
            sentence = _beside_its_name(catalog, label, has_values=label in filled or region.kind == "form")
        if sentence.facts or sentence.leftovers or sentence.hazards:
            yield _aside(page, [label.place], Statement(sentence, may_apply=False))


def _beside_its_name(catalog: Catalog, label: Label, has_values: bool) -> Sentence:
    """Reads a label as a sentence, and keeps only a figure, a fluid, a hazard or a demand."""
    grammar, title = grammar_of(catalog), label.title
    sentence = read_sentence(catalog, title)
    facts = _facts_beside_its_name(catalog, label, sentence)
    is_written_out = len(grammar.words(title)) > 4 and grammar.says(title, "obligation", "speech")
    is_an_instruction = is_written_out and not title.endswith("?")  # "All flanges shall be raised face"
    if has_values and not label.header:
        # It is a question, such as "NACE" or "With heater", and its value says whether that holds.
        figures = [fact for fact in facts if fact.kind and not grammar.topic_in(title)]
        return Sentence(title, tuple(figures), leftovers=sentence.leftovers if is_an_instruction else ())
    may_demand = grammar.says(title, "with") or not label.header
    demands = may_demand and any(leftover.demands for leftover in sentence.leftovers)
    return Sentence(title, tuple(facts), sentence.hazards, sentence.leftovers if demands or is_an_instruction else ())


def _facts_beside_its_name(catalog: Catalog, label: Label, sentence: Sentence) -> list[Fact]:
    """Keeps the fluid of "Propane inlet pressure" and the device of "Size with monitor", but not a bare "Monitor"."""
    field = label.field or ""
    if field.startswith("flow") or field in FLUID_FIELDS:
        return [fact for fact in sentence.facts if fact.kind == "flow"]  # not "at 15 °C", nor "air = 1"
    says_with = grammar_of(catalog).says(label.title, "with")
    return [
        fact for fact in sentence.facts if fact.kind or (fact.field != field and (says_with or fact.field == "medium"))
    ]


def _of_table(catalog: Catalog, page: SourceSheet, region: Region) -> Iterator[Aside]:
    """Yields each row of a table of something else, such as documents. An index of the tags asks nothing."""
    is_an_index = has_tags(region)
    table_topic = grammar_of(catalog).topic_in(" , ".join(label.title for label in region.labels))
    for item in region.items:
        slots = _customers_slots(item)
        if not slots:
            continue
        sentence = read_sentence(catalog, " | ".join(dict.fromkeys(text_of(slot.cell) for slot in slots)))
        if is_an_index and not any(slot.label.field == "notes" for slot in slots):
            statement = Statement(sentence, kind="name", may_apply=False)
        else:
            topic = next((leftover.topic for leftover in sentence.leftovers if leftover.topic), table_topic)
            statement = Statement(sentence._replace(leftovers=(Leftover(sentence.text, topic),)), may_apply=False)
        yield _aside(page, [slot.place for slot in slots], statement)


def _customers_slots(item: LayoutItem) -> list[Slot]:
    return [slot for slot in item.slots() if slot.label.field not in (ANSWER, IGNORED)]


def _of_form(catalog: Catalog, page: SourceSheet, region: Region, title_rows: range) -> Iterator[Aside]:
    """Yields the entries of a title block: a field for all lines ("Gas: propane"), or a remark ("Paint: RAL 1021")."""
    for slot in (slot for item in region.items for slot in _customers_slots(item)):
        label = slot.label
        text = f"{text_of(slot.cell)} {slot.unit}".strip()
        if label.field in ("notes", "description"):
            yield from _of_note(catalog, page, Note(text, (slot.place,)), may_be_a_heading=label.field == "description")
        elif _holds_for_lines(catalog, slot):
            of_a_field = _as_a_field(catalog, slot)._replace(may_apply=len(region.items) == 1)
            yield _aside(page, [slot.place], of_a_field, is_labelled=True)
        elif not is_furniture(catalog, f"{label.title}: {text}"):
            statement = labelled_statement(catalog, label.title, text)
            if not statement:
                continue
            is_a_reference = re.fullmatch(r"\S*\d\S*", text)  # "P-4471"
            if label.header is None and slot.place[0] not in title_rows and not is_a_reference:
                statement = statement._replace(kind="remark")
            yield _aside(page, [slot.place], statement._replace(may_apply=False))


def _holds_for_lines(catalog: Catalog, slot: Slot) -> bool:
    """Tells whether a title block's entry gives a value that the lines should take."""
    header = slot.label.header
    if header is None or header.role == "clerical" or header.field == "discount":
        return False
    if is_sellers_field(catalog, header.field):
        return header.field == "lead_time"
    entry = Entry(header.field, slot.cell, slot.unit or header.unit, is_loose=header.is_ambiguous)
    is_open = placeholder(catalog, text_of(slot.cell)) in ("blank", "by_vendor")
    return not (is_foreign(catalog, entry) or is_open) and (not header.is_ambiguous or header.is_technical)


def _as_a_field(catalog: Catalog, slot: Slot) -> Statement:
    """Makes a statement of the entry. An option or a fluid is read as a sentence, so "Class: B" refuses no line."""
    header, title = slot.label.header, slot.label.title
    assert header
    cell = ticked(slot.cell) if isinstance(slot.cell, str) else slot.cell
    unit = slot.unit or header.unit
    is_worded = header.field in ("family", "medium", *catalog.spec.options) and header.field not in catalog.measured
    if is_worded and (statement := cell_as_sentence(catalog, Entry(header.field, cell, unit, label=title))):
        return statement._replace(sentence=statement.sentence._replace(insists=False))
    case = header.case or slot.case
    fact = Fact(header.field, cell, unit=unit, case=case, is_inferred=header.is_inferred, is_loose=header.is_ambiguous)
    return Statement(Sentence(f"{title}: {text_of(cell)} {slot.unit}".strip(), (fact,)), is_the_order=True)


class Scopes:
    """Works out which lines each aside concerns. A line goes by its index in `sources`."""

    def __init__(self, catalog: Catalog, sources: Sequence[LineSource]) -> None:
        self.catalog = catalog
        self.sources = sources
        self.rows = [source.parts[0].item.place[0] for source in sources]
        self.by_page: dict[SourceSheet, list[int]] = defaultdict(list)
        for at, source in enumerate(sources):
            for page in dict.fromkeys(part.page for part in source.parts):
                self.by_page[page].append(at)

    def of_page(self, page: SourceSheet | None) -> Sequence[int]:
        """Returns the lines of a sheet. One with no lines of its own, such as a cover, speaks of them all."""
        return self.by_page[page] if page in self.by_page else range(len(self.sources))

    def statements_by_line(self, asides: Sequence[Aside]) -> list[list[Statement]]:
        """Returns the statements about each line, in the order in which they may fill its blanks."""
        by_line: list[list[Statement]] = [[] for _ in self.sources]
        for aside in sorted(asides, key=self._precedence):
            scope, statement = self._scope(aside)
            # A "Gas: propane" between two tables is applied only below it. The lines above are just compared with it.
            last_row = max((self.rows[at] for at in scope), default=0)
            has_lines_below = aside.is_labelled and aside.page in self.by_page and aside.row <= last_row
            only_compared = statement._replace(may_apply=False)
            for at in scope:
                by_line[at].append(only_compared if has_lines_below and self.rows[at] < aside.row else statement)
        return by_line

    def _precedence(self, aside: Aside) -> tuple[bool, bool, int]:
        """Sorts labelled values before notes, a sheet with lines before a cover, and a lower label before a higher."""
        return not aside.is_labelled, aside.page not in self.by_page, -aside.row if aside.is_labelled else 0

    def _scope(self, aside: Aside) -> tuple[Sequence[int], Statement]:
        """Returns the lines that the aside concerns, and its statement as it holds for them."""
        if not aside.is_labelled and aside.statement.kind != "name":
            named, rest = self._named_in(aside.statement.sentence.text)
            if named:
                return named, self._for_named_lines(aside.statement, rest)
        scope = self._below_a_sub_heading(aside) or self.of_page(aside.page)
        return scope, _for_unnamed_lines(aside, is_for_several=len(scope) > 1)

    def _for_named_lines(self, statement: Statement, rest: str) -> Statement:
        """Reads the sentence again without its tags and item numbers, so that they are taken for no values."""
        sentence = statement.sentence
        reread = read_sentences(self.catalog, rest)
        if len(reread) == 1:
            leftovers = tuple(leftover._replace(text=sentence.text) for leftover in reread[0].leftovers)
            sentence = reread[0]._replace(text=sentence.text, leftovers=leftovers)
        may_apply = statement.may_apply and not sentence.is_unread
        return statement._replace(sentence=sentence, is_pointed=statement.kind == "remark", may_apply=may_apply)

    def _named_in(self, text: str) -> tuple[list[int], str]:
        """Returns the lines that the text names by tag or item number, and the text with "item" in their place."""
        by_tag, text = self._named_by_tag(text)
        by_number, text = self._named_by_number(text)
        return sorted({*by_tag, *by_number}), text

    def _named_by_tag(self, text: str) -> tuple[list[int], str]:
        if not any(map(str.isdigit, text)):
            return [], text
        named = []
        words = f" {' '.join(words_of(text))} "  # so that "PCV 101" names PCV-101
        for at, source in enumerate(self.sources):
            tag = source.tag
            if len(tag) > 2 and not tag.isdigit() and f" {' '.join(words_of(tag))} " in words:
                named.append(at)
                text = re.sub(r"\W?".join(map(re.escape, words_of(tag))), "item", text, flags=re.IGNORECASE)
        return named, text

    def _named_by_number(self, text: str) -> tuple[list[int], str]:
        named = []
        for word in reversed(grammar_of(self.catalog).words(text)):  # from the end, so that the spans stay true
            if word.means("an_item") and (match := _ITEM_NUMBERS.match(text, word.span.end)):
                numbers = [int(number) for number in re.findall(r"\d+", match[1])]
                lines = [at for at, source in enumerate(self.sources) if (source.number or at + 1) in numbers]
                if len(lines) >= len(numbers):
                    named += lines
                    text = f"{text[: word.span.start]}item{text[match.end() :]}"
        return named, text

    def _below_a_sub_heading(self, aside: Aside) -> list[int]:
        """Returns the lines from a sub-heading such as "Steam" to the next. The table must open with a sub-heading."""
        table = _table_around(aside) if aside.statement.kind == "heading" else None
        if table is None:
            return []
        notes = (*aside.page.layout.notes, *aside.page.notes_of_items_left_out)
        heading_rows = sorted(row for row in map(_row, notes) if row in table.span)
        line_rows = {at: self.rows[at] for at in self.of_page(aside.page) if self.rows[at] in table.span}
        header_row = max(label.place[0] for label in table.labels)
        if not line_rows or aside.row <= header_row:
            return []
        first_line_row = next(iter(line_rows.values()))
        if not any(header_row < row < first_line_row for row in heading_rows):
            return []
        start = min((row for row in line_rows.values() if row > aside.row), default=aside.row)
        end = next((row for row in heading_rows if row > start), table.span.stop)
        return [at for at, row in line_rows.items() if aside.row < row < end]


def _table_around(aside: Aside) -> Region | None:
    tables = (region for region in aside.page.layout.regions if region.kind == "table" and region.items)
    return next((table for table in tables if aside.row in table.span), None)


def _for_unnamed_lines(aside: Aside, is_for_several: bool) -> Statement:
    """Marks as unclear the facts that cannot be applied to lines which the aside does not name."""
    statement = aside.statement
    facts = []
    for fact in statement.sentence.facts:
        is_a_guessed_tag = fact.field == "tag" and fact.is_inferred
        if is_a_guessed_tag or (is_for_several and not _holds_for_all(fact, statement)):
            fact = fact._replace(is_clear=False)
        facts.append(fact)
    # "PCV-9 needs a monitor" is about some line, but none has that tag.
    has_a_tag = any(fact.field == "tag" and not fact.is_inferred for fact in facts)
    is_of_no_line = has_a_tag and is_for_several and statement.kind == "remark" and not aside.is_labelled
    is_in_doubt = statement.sentence.is_in_doubt or is_of_no_line
    return statement._replace(sentence=statement.sentence._replace(facts=tuple(facts), is_in_doubt=is_in_doubt))


def _holds_for_all(fact: Fact, statement: Statement) -> bool:
    """Rules out a count, a tag or a code, and what is said of only some lines, such as "the boiler regulators"."""
    if fact.field in ("quantity", "tag", "code"):
        return False
    leads_in = fact.field == "medium" and (statement.kind == "heading" or statement.sentence.text.endswith(":"))
    asks_for_ped = fact.field == "ped" and fact.value == YES
    return leads_in or asks_for_ped or not statement.sentence.singles_out
