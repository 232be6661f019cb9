"""What stands around the lines: titles, notes, labelled values and other tables, and which lines each concerns."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from configurator.knowledge.catalog import Catalog
from configurator.model.fields import YES
from configurator.reading.formats.sheet import WORKBOOK_FORMATS, Place
from configurator.reading.layout.glossary import ANSWER, IGNORED
from configurator.reading.layout.regions import Label, Note, Region, Slot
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
from configurator.reading.meaning.words import has, words_of
from configurator.reading.values.cells import Entry, text_of
from configurator.reading.values.fluid import FLUID_FIELDS

_LISTED = re.compile(r"(?m)^(?:[-–•*·▪◦]|\(?\d{1,2}[.)])\s")
_ITEM_NUMBERS = re.compile(
    r"\.? ?(?:n[o°]\.? ?|#)?(\d{1,3}(?:(?:, ?| ?& ?| [a-z]{1,3} )\d{1,3}\b(?! ?[a-z]*(?:bar|m3|psi|kg)))*)",
    re.IGNORECASE,
)


class Aside(NamedTuple):
    """A statement outside the lines. A labelled one is a field with its value, which holds for the lines below it."""

    page: SourceSheet
    row: int
    statement: Statement
    is_labelled: bool = False


def find_asides(catalog: Catalog, page: SourceSheet, lines: Sequence[Region], title_rows: range) -> Iterator[Aside]:
    """`lines` are the regions that hold lines. Text in `title_rows` that is no sentence is a heading."""
    sheet = page.layout.sheet
    spans = [title_rows, *(region.span for region in lines if region.sheet is sheet and region.kind != "passage")]
    for note in (*page.layout.notes, *page.notes_of_items_left_out):
        if note in page.other_items:
            sentence = Sentence(note.text, leftovers=(Leftover(note.text, grammar_of(catalog).topic_in(note.text)),))
            yield _aside(page, note.places, Statement(sentence, kind="remark"))._replace(row=-1)
        elif note.places not in page.footnotes.cited:
            yield from _of_note(catalog, page, note, any(note.places[0][0] in span for span in spans))
    for region in page.layout.regions:
        yield from _of_labels(catalog, page, region)
        if region in lines or is_an_approval_block(catalog, region):
            continue
        for note in (note for item in region.items for note in item.notes):
            yield from _of_note(catalog, page, note)
        if region.kind == "table":
            yield from _of_table(catalog, page, region)
        else:
            yield from _of_form(catalog, page, region, title_rows)
    for place, comment in sheet.comments.items():
        if place not in page.comments_taken:
            yield from _of_note(catalog, page, Note(comment, (place,)))
    if sheet.name and sheet.format in WORKBOOK_FORMATS and any(region.sheet is sheet for region in lines):
        # "Hydrogen", "Deleted items" and "Rev A (old)" say something of the lines on that sheet.
        name = read_sentence(catalog, sheet.name.rpartition(", ")[2])
        is_in_doubt = grammar_of(catalog).says(name.text, "withdrawn", "existing", "conditional")
        name = name._replace(is_in_doubt=is_in_doubt, leftovers=())
        yield Aside(page, -1, Statement(name, (), "name", is_shared=True))


def _aside(page: SourceSheet, places: Sequence[Place], statement: Statement, is_labelled: bool = False) -> Aside:
    cells = tuple(map(page.ledger.address, dict.fromkeys(places)))
    return Aside(page, min(places)[0], statement._replace(cells=cells, is_shared=True, rule="not-applied"), is_labelled)


def _of_note(catalog: Catalog, page: SourceSheet, note: Note, may_be_a_heading: bool = False) -> Iterator[Aside]:
    is_listed = bool(_LISTED.match(text_of(page.layout.sheet.cell(*note.places[0])))) and not note.text.isupper()
    if _has_a_running_number(page, note):
        note, is_listed = note._replace(text=note.text.split(maxsplit=1)[1]), True
    is_history = page.letter.messages.age.get(note.places[0][0], 0) > 0
    for statement in sentence_statements(catalog, page, note._replace(text=_LISTED.sub("", note.text))):
        text, facts, hazards, leftovers, *_ = statement.sentence
        is_an_old_question = is_history and text.endswith("?") and not any(fact.kind for fact in facts)
        is_left_to_us = placeholder(catalog, text.strip("(*) ").rpartition("=")[2].strip()) == "by_vendor"
        is_a_legend = is_left_to_us and ("*" in note.text[:3] or "=" in text)
        if is_furniture(catalog, text) or is_an_old_question or is_a_legend:
            continue
        if not facts and not hazards and any(stated_units(catalog, text)):
            statement = statement._replace(kind="name")
        elif (may_be_a_heading or text.endswith(":")) and not is_listed and not is_a_sentence(catalog, text):
            if grammar_of(catalog).says(text, "enquiry", "paper") or len(words_of(text)) < 4:
                leftovers = tuple(each for each in leftovers if each.demands or _names_a_rule(catalog, each))
            statement = statement._replace(kind="heading", sentence=statement.sentence._replace(leftovers=leftovers))
        yield _aside(page, note.places, statement)


def _has_a_running_number(page: SourceSheet, note: Note) -> bool:
    """In a cell of its own, counting on from the row above or into the row below. It is no quantity."""
    (row, column), sheet = note.places[0], page.layout.sheet
    above, own, below = (text_of(sheet.cell(row + step, column)) for step in (-1, 0, 1))
    if len(note.places) < 2 or not re.fullmatch(r"\d{1,2}", own) or not re.match(rf"{own}[,;]? \S", note.text):
        return False
    return above == str(int(own) - 1) or below == str(int(own) + 1)


def _names_a_rule(catalog: Catalog, leftover: Leftover) -> bool:
    """Even a title may give a standard or a deadline."""
    text, is_commercial = leftover.text, leftover.topic in grammar_of(catalog).commercial
    is_specific = bool(re.search(r"\d|[A-Z]{3}", text)) and not text.isupper()
    if is_commercial:
        return is_specific or ":" in text.rstrip(": ")
    return is_specific and leftover.topic in ("standards", "certificates", "area class")


def _of_labels(catalog: Catalog, page: SourceSheet, region: Region) -> Iterator[Aside]:
    filled = {slot.label for item in region.items[:300] for slot in item.slots()}
    for label in region.labels if region.kind in ("table", "form") else ():
        if label.header and label.header.aside:
            sentence = read_sentence(catalog, label.header.aside)
        elif is_our_name(catalog, label.title) or spellings_of(catalog).header(label.title):
            continue
        else:
            sentence = _beside_its_name(catalog, label, label in filled or region.kind == "form")
        if sentence.facts or sentence.leftovers or sentence.hazards:
            yield _aside(page, [label.place], Statement(sentence, may_apply=False))


def _beside_its_name(catalog: Catalog, label: Label, has_values: bool) -> Sentence:
    """A word such as "Monitor" only names a column. A figure, a fluid, a hazard or a demand says more."""
    grammar, field, sentence = grammar_of(catalog), label.field or "", read_sentence(catalog, label.title)
    words, asks = grammar.words(label.title), grammar.says(label.title, "with")
    facts = [fact for fact in sentence.facts if fact.kind or (fact.field != field and (asks or fact.field == "medium"))]
    if field.startswith("flow") or field in FLUID_FIELDS:
        facts = [fact for fact in facts if fact.kind == "flow"]  # not "at 15 °C", nor "air = 1"
    is_a_question = has_values and not label.header  # its value says whether "NACE" or "With monitor" holds
    if is_a_question:
        facts = [fact for fact in facts if fact.kind and not grammar.topic_in(label.title)]
    demands = (asks or not label.header) and not is_a_question and any(each.demands for each in sentence.leftovers)
    is_written_out = len(words) > 4 and has(words, "obligation", "speech")
    leftovers = sentence.leftovers if demands or (is_written_out and not label.title.endswith("?")) else ()
    return Sentence(label.title, tuple(facts), () if is_a_question else sentence.hazards, leftovers)


def _of_table(catalog: Catalog, page: SourceSheet, region: Region) -> Iterator[Aside]:
    """A table of something else, such as documents. Each row is one statement. An index of the tags asks nothing."""
    grammar = grammar_of(catalog)
    is_an_index = has_tags(region)
    topic = grammar.topic_in(" , ".join(label.title for label in region.labels))
    for item in region.items:
        slots = [slot for slot in item.slots() if slot.label.field not in (ANSWER, IGNORED)]
        if not slots:
            continue
        sentence = read_sentence(catalog, " | ".join(dict.fromkeys(text_of(slot.cell) for slot in slots)))
        own = next((each.topic for each in sentence.leftovers if each.topic), topic)
        is_a_name = is_an_index and not any(slot.label.field == "notes" for slot in slots)
        statement = Statement(sentence._replace(leftovers=(Leftover(sentence.text, own),)), may_apply=False)
        if is_a_name:
            statement = statement._replace(sentence=sentence, kind="name")
        yield _aside(page, [slot.place for slot in slots], statement)


def _of_form(catalog: Catalog, page: SourceSheet, region: Region, title_rows: range) -> Iterator[Aside]:
    for slot in (slot for item in region.items for slot in item.slots() if slot.label.field not in (ANSWER, IGNORED)):
        title, text = slot.label.title, f"{text_of(slot.cell)} {slot.unit}".strip()
        if slot.label.field in ("notes", "description"):
            yield from _of_note(catalog, page, Note(text, (slot.place,)), slot.label.field == "description")
        elif _holds_for_lines(catalog, slot):
            field = _as_a_field(catalog, slot)._replace(may_apply=len(region.items) == 1)
            yield _aside(page, [slot.place], field, is_labelled=True)
        elif not is_furniture(catalog, f"{title}: {text}") and (said := labelled_statement(catalog, title, text)):
            is_a_number = re.fullmatch(r"\S*\d\S*", text)
            is_a_remark = slot.label.header is None and slot.place[0] not in title_rows and not is_a_number
            yield _aside(
                page, [slot.place], said._replace(kind="remark" if is_a_remark else said.kind, may_apply=False)
            )


def _holds_for_lines(catalog: Catalog, slot: Slot) -> bool:
    header = slot.label.header
    if header is None or header.role == "clerical" or header.field == "discount":
        return False
    if is_sellers_field(catalog, header.field):
        return header.field == "lead_time"
    entry = Entry(header.field, slot.cell, slot.unit or header.unit, is_loose=header.is_ambiguous)
    is_open = placeholder(catalog, text_of(slot.cell)) in ("blank", "by_vendor")
    return not (is_foreign(catalog, entry) or is_open) and (not header.is_ambiguous or header.is_technical)


def _as_a_field(catalog: Catalog, slot: Slot) -> Statement:
    """An option or a fluid is read as a sentence, so that "Class: B" is no reason to refuse every line."""
    header, title = slot.label.header, slot.label.title
    assert header
    cell, unit = ticked(slot.cell) if isinstance(slot.cell, str) else slot.cell, slot.unit or header.unit
    is_worded = header.field in ("family", "medium", *catalog.spec.options) and header.field not in catalog.measured
    if is_worded and (statement := cell_as_sentence(catalog, Entry(header.field, cell, unit, label=title))):
        return statement._replace(sentence=statement.sentence._replace(insists=False))
    case = header.case or slot.case
    fact = Fact(header.field, cell, unit=unit, case=case, is_inferred=header.is_inferred, is_loose=header.is_ambiguous)
    return Statement(Sentence(f"{title}: {text_of(cell)} {slot.unit}".strip(), (fact,)), is_the_order=True)


class Scopes:
    """Which lines each aside concerns, by their indexes."""

    def __init__(self, catalog: Catalog, sources: Sequence[LineSource]) -> None:
        self.catalog, self.sources = catalog, sources
        self.rows = [source.parts[0].item.place[0] for source in sources]
        self.by_page: dict[SourceSheet, list[int]] = defaultdict(list)
        for at, source in enumerate(sources):
            for page in dict.fromkeys(part.page for part in source.parts):
                self.by_page[page].append(at)

    def of_page(self, page: SourceSheet | None) -> Sequence[int]:
        """A sheet with no line of its own speaks of all."""
        return self.by_page[page] if page in self.by_page else range(len(self.sources))

    def statements_by_line(self, asides: Sequence[Aside]) -> list[list[Statement]]:
        """For each line, labelled values first, and of those the nearest above it."""
        found: list[list[Statement]] = [[] for _ in self.sources]
        for aside in sorted(asides, key=self._distance):
            scope, statement = self._scope(aside)
            last_row = max(self.rows[at] for at in scope) if scope else 0
            may_stand_between = aside.is_labelled and aside.page in self.by_page and aside.row <= last_row
            out_of_reach = statement._replace(may_apply=False)
            for at in scope:
                found[at].append(out_of_reach if may_stand_between and self.rows[at] < aside.row else statement)
        return found

    def _distance(self, aside: Aside) -> tuple[bool, bool, int]:
        return not aside.is_labelled, aside.page not in self.by_page, -aside.row if aside.is_labelled else 0

    def _scope(self, aside: Aside) -> tuple[Sequence[int], Statement]:
        statement, sentence, is_a_remark = aside.statement, aside.statement.sentence, aside.statement.kind == "remark"
        named, rest = self._named_in(sentence.text) if not aside.is_labelled and statement.kind != "name" else ([], "")
        if named:
            if len(about := read_sentences(self.catalog, rest)) == 1:
                leftovers = tuple(each._replace(text=sentence.text) for each in about[0].leftovers)
                sentence = about[0]._replace(text=sentence.text, leftovers=leftovers)
            may_apply = statement.may_apply and not sentence.is_unread
            return named, statement._replace(sentence=sentence, is_pointed=is_a_remark, may_apply=may_apply)
        scope = self._below_a_sub_heading(aside) or self.of_page(aside.page)
        facts = tuple(self._held(fact, statement) for fact in sentence.facts) if len(scope) > 1 else sentence.facts
        facts = tuple(f._replace(is_clear=False) if f.field == "tag" and f.is_inferred else f for f in facts)
        has_a_tag = any(fact.field == "tag" and not fact.is_inferred for fact in facts)
        is_of_no_line = has_a_tag and is_a_remark and len(scope) > 1 and not aside.is_labelled
        sentence = sentence._replace(facts=facts, is_in_doubt=sentence.is_in_doubt or is_of_no_line)
        return scope, statement._replace(sentence=sentence)

    @staticmethod
    def _held(fact: Fact, statement: Statement) -> Fact:
        """A count or a tag cannot be every line's, and "the boiler regulators" may be only some of them."""
        leads_in = fact.field == "medium" and (statement.kind == "heading" or statement.sentence.text.endswith(":"))
        is_for_some = statement.sentence.singles_out and not leads_in and fact[:2] != ("ped", YES)
        return fact._replace(is_clear=False) if is_for_some or fact.field in ("quantity", "tag", "code") else fact

    def _named_in(self, text: str) -> tuple[list[int], str]:
        """The lines whose tags or item numbers the text has, and the text without those."""
        named, words = [], f" {' '.join(words_of(text))} "
        for at, source in enumerate(self.sources if any(map(str.isdigit, text)) else ()):
            if (tag := source.tag) and len(tag) > 2 and not tag.isdigit() and f" {' '.join(words_of(tag))} " in words:
                named.append(at)
                text = re.sub(r"\W?".join(map(re.escape, words_of(tag))), "item", text, flags=re.IGNORECASE)
        for word in reversed(grammar_of(self.catalog).words(text)):
            if word.means("an_item") and (match := _ITEM_NUMBERS.match(text, word.span.end)):
                numbers = [int(number) for number in re.findall(r"\d+", match[1])]
                own = [at for at, source in enumerate(self.sources) if (source.number or at + 1) in numbers]
                if len(own) >= len(numbers):
                    named += own
                    text = f"{text[: word.span.start]}item{text[match.end() :]}"
        return sorted(set(named)), text

    def _below_a_sub_heading(self, aside: Aside) -> list[int]:
        """In a table that opens with a sub-heading, each sub-heading is about the lines up to the next."""
        page, row = aside.page, aside.row
        table = next((r for r in page.layout.regions if r.kind == "table" and r.items and row in r.span), None)
        if table is None or aside.statement.kind != "heading":
            return []
        notes = (*page.layout.notes, *page.notes_of_items_left_out)
        rows = sorted({note.places[0][0] for note in notes if note.places[0][0] in table.span})
        own = [at for at in self.of_page(page) if self.rows[at] in table.span]
        header_row = max(label.place[0] for label in table.labels)
        if not own or row <= header_row or not any(header_row < each < self.rows[own[0]] for each in rows):
            return []
        start = min((self.rows[at] for at in own if self.rows[at] > row), default=row)
        end = next((each for each in rows if each > start), table.span.stop)
        return [at for at in own if row < self.rows[at] < end]
