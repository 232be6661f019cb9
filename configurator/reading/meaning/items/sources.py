"""Which items of a file are lines, which belong together, and which are left out."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import takewhile
from typing import NamedTuple

from configurator.knowledge.catalog import Catalog
from configurator.language.printable import cited
from configurator.language.text import Text
from configurator.model.fields import without_end
from configurator.model.finding import Finding, query
from configurator.reading.formats.sheet import Place
from configurator.reading.layout.glossary import ANSWER, CASE, CLERICAL, EQUIPMENT, IGNORED, STATUS, UNIT
from configurator.reading.layout.regions import Label, Layout, LayoutItem, Note, Region, Slot
from configurator.reading.meaning.grammar import grammar_of
from configurator.reading.meaning.items.footnotes import Footnotes
from configurator.reading.meaning.labels.spellings import CASE_QUANTITIES
from configurator.reading.meaning.ledger import STRUCTURE, TOTAL, SheetLedger, left_out
from configurator.reading.meaning.letters.orders import Letter
from configurator.reading.meaning.sentences.facts import Fact
from configurator.reading.meaning.sentences.reader import facts_in
from configurator.reading.meaning.words import has, phrases, words_of
from configurator.reading.values.cells import Cell, text_of
from configurator.reading.values.phrases import names_family
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import fold, key

_NO_REGULATOR = Text("“{{ text }}” is not a pressure regulator").wording
_MOST_SPLIT_ROWS = 1000
_TAG_LETTERS = re.compile(r"(?:\d+[- ]?)?([A-Z]{2,4})[- _]?\d")


@dataclass(eq=False)
class SourceSheet:
    """One sheet, as laid out and as accounted for."""

    catalog: Catalog
    layout: Layout
    letter: Letter
    ledger: SheetLedger
    notes_of_items_left_out: list[Note] = field(default_factory=list)
    other_items: set[Note] = field(default_factory=set)  # those of these notes that are items of a bill
    comments_taken: set[Place] = field(default_factory=set)  # by some line

    @cached_property
    def notes(self) -> list[Note]:
        """With those that stand under a label such as "Note:", outside any table."""
        others = (region for region in self.layout.regions if region.kind in ("form", "title", "passage"))
        slots = (slot for region in others for item in region.items for slot in item.slots())
        labelled = [Note(text_of(slot.cell), (slot.place,)) for slot in slots if slot.label.field == "notes"]
        return [*map(self._as_written, self.layout.notes), *labelled]

    def _as_written(self, note: Note) -> Note:
        """A passage has lost the numbers and bullets that open its lines."""
        sheet = self.layout.sheet
        is_passage = all(len(list(sheet.filled(row))) == 1 for row, _ in note.places) and sheet.format != "records"
        written = "\n".join(text_of(sheet.cell(*place)) for place in note.places)
        return note._replace(text=written) if is_passage else note

    @cached_property
    def footnotes(self) -> Footnotes:
        return Footnotes(self.catalog, self.notes)


@dataclass(eq=False)
class SourcePart:
    page: SourceSheet
    region: Region
    item: LayoutItem


@dataclass(eq=False)
class LineSource:
    """Where one line is written. It has several parts if, say, its duty and its build are in different tables."""

    parts: list[SourcePart]
    changes: dict[str, Cell] = field(default_factory=dict)
    found: list[Finding] = field(default_factory=list)

    @cached_property
    def tag(self) -> str:
        written = (text_of(slot.cell) for _, slot in self.slots() if slot.label.field == "tag")
        return next(written, "") or next((str(fact.value) for fact in self.facts() if fact.field == "tag"), "")

    @cached_property
    def number(self) -> int | None:
        """The item number that the customer gave it."""
        page, item = self.parts[0].page, self.parts[0].item
        texts = [text_of(slot.cell) for slot in list(item.slots())[:1] if slot.label.field in ("tag", CLERICAL)]
        texts.insert(0, page.letter.numbers.get(item, ""))
        return next((int(text) for text in texts if text.isdecimal() and len(text) < 6), None)

    @property
    def age(self) -> int:
        """That of its message in a thread."""
        return self.parts[0].page.letter.messages.age.get(self.parts[0].item.place[0], 0)

    def facts(self) -> Iterator[Fact]:
        for part in self.parts:
            yield from facts_in(part.page.catalog, "\n".join(note.text for note in part.item.notes))

    def slots(self) -> Iterator[tuple[SourcePart, Slot]]:
        return ((part, slot) for part in self.parts for slot in part.item.slots())


class LeftOut(NamedTuple):
    """An item that is no line. `note` tells the seller so."""

    region: Region | None
    rows: Sequence[int]
    reason: Text
    note: Text


def _labels_in_use(region: Region) -> list[Label]:
    """Of a form, only those that are filled in."""
    return region.labels if region.kind == "table" else [s.label for item in region.items[:200] for s in item.slots()]


def technical_fields(region: Region) -> set[str]:
    return {without_end(label.field or "") for label in _labels_in_use(region) if label.is_technical}


def has_tags(region: Region) -> bool:
    return any(label.is_the_tag for label in _labels_in_use(region))


def is_an_approval_block(catalog: Catalog, region: Region) -> bool:
    """A table of revisions, or of who prepared and checked the document."""
    signed = [grammar_of(catalog).says(label.title, "approval") for label in region.labels]
    is_clerical = all(
        each.role == "clerical" or each.field in ("description", "notes", "service") for each in region.labels
    )
    return region.kind == "table" and is_clerical and (sum(signed) > 1 or any(signed[:1]))


def _describes_regulators(catalog: Catalog, region: Region) -> bool:
    texts = (text_of(s.cell) for item in region.items[:500] for s in item.slots() if s.label.field == "description")
    return any(_what_it_names(catalog, text) == "regulator" or _states_hardware(catalog, text) for text in texts)


def _states_hardware(catalog: Catalog, text: str) -> bool:
    return any(fact.field not in ("tag", "quantity", "medium", "ped") for fact in facts_in(catalog, text))


def line_regions(catalog: Catalog, layouts: Sequence[Layout], or_any: bool = True) -> list[Region]:
    """The others are title blocks, covers and tables of something else. With none, `or_any` takes the likeliest."""
    regions = [region for layout in layouts for region in layout.regions if region.items]
    regions = [region for region in regions if not is_an_approval_block(catalog, region)]
    lists = [region for region in regions if _lists_lines(catalog, region)]
    forms = [region for region in regions if region.kind == "form" and _is_a_line(catalog, region, lists)]
    if lists or forms or not or_any:
        return [region for region in regions if region in lists or region in forms]
    return [
        each for each in regions if each.kind == "table" or (each.kind == "form" and len(technical_fields(each)) > 1)
    ]


def _lists_lines(catalog: Catalog, region: Region) -> bool:
    if region.kind != "table":
        return region.kind in ("records", "passage")
    return bool(technical_fields(region) - {"description"}) or _describes_regulators(catalog, region)


def _is_a_line(catalog: Catalog, form: Region, lists: Sequence[Region]) -> bool:
    """A form beside a list is mostly its title block."""
    fields = technical_fields(form)
    has_a_duty, names_a_product = len(fields & {"inlet", "outlet", "flow"}) > 1, bool(fields & {"family", "code"})
    is_whole = has_a_duty or names_a_product or (_describes_regulators(catalog, form) and has_tags(form))
    if beside := [region for region in lists if region.sheet is form.sheet]:
        return has_tags(form) and is_whole and all(map(has_tags, beside))
    return (has_tags(form) and bool(fields)) or len(form.items) > 1 or (is_whole and not lists)


def find_parts(
    catalog: Catalog, pages: Sequence[SourceSheet], regions: Sequence[Region]
) -> tuple[list[SourcePart], list[LeftOut]]:
    """The items that are lines, and those that are left out. All that is no value is entered in the ledger."""
    parts, dropped = [], []
    for page in pages:
        layout = page.layout
        page.ledger.enter_all(layout.structure, STRUCTURE)
        page.ledger.enter_all(layout.totals, TOTAL)
        for region in (region for region in layout.regions if region in regions):
            for item in region.items:
                part, slots = SourcePart(page, region, item), list(item.slots())
                is_a_row = region.kind == "table"
                if reason := _why_left_out(catalog, part, slots):
                    dropped.append(leave_out(part, reason))
                    if reason.wording == _NO_REGULATOR:
                        page.notes_of_items_left_out += _other_item(part, slots)
                    elif region.kind != "passage":
                        page.notes_of_items_left_out += item.notes
                elif is_a_row and _is_blank_entry(slots) and not item.notes and item.rows[0] not in layout.sheet.faults:
                    page.ledger.enter_all((slot.place for slot in slots), STRUCTURE)
                elif is_a_row and _is_a_sub_heading(catalog, part, slots):
                    page.notes_of_items_left_out += [*_other_item(part, slots), *item.notes]
                else:
                    parts.append(part)
        dropped += _struck_rows(layout, regions)
    return parts, dropped


def leave_out(part: SourcePart, reason: Text) -> LeftOut:
    item, slots = part.item, list(part.item.slots())
    part.page.ledger.enter_all([*(slot.place for slot in slots), *item.spread], left_out(reason))
    tags = [text_of(slot.cell) for slot in slots if slot.label.field == "tag"]
    name = " ".join(filter(None, (part.page.layout.sheet.name, cited(" ".join(tags[:1])))))
    table = part.region if part.region.kind == "table" else None
    return LeftOut(table, item.rows, reason, _left_out_note(item.number or item.place[0] + 1, name or "…", reason))


def _left_out_note(row: int, name: str, reason: Text) -> Text:
    place = Text("Row {{ row }} (“{{ text }}”)", row=str(row), text=name)
    return Text("{{ place }} was left out: {{ reason }}.", place=place, reason=reason)


def _struck_rows(layout: Layout, regions: Sequence[Region]) -> Iterator[LeftOut]:
    """Those that hold nothing else, but for the answer of an earlier check."""
    tables = [region for region in layout.regions if region.kind == "table" and region in regions and region.items]
    answers = {label.place[1] for table in tables for label in table.labels if label.field == ANSWER}
    ends, texts = {table: table.span.stop for table in tables}, dict[int, list[str]]()
    for (row, _), text in layout.sheet.struck.items():
        texts.setdefault(row, []).append(text)
    for row in sorted(row for row in texts if all(at in answers for at, _ in layout.sheet.filled(row))):
        table = next((each for each in tables if each.labels[0].place[0] < row <= ends[each]), None)
        if table:
            ends[table] = max(ends[table], row + 1)
        reason = Text("struck out")
        yield LeftOut(table, [row], reason, _left_out_note(row + 1, cited(" ".join(texts[row][:3])), reason))


def _other_item(part: SourcePart, slots: Sequence[Slot]) -> list[Note]:
    """A bill's other items are requirements, since the customer expects a price. An index's instruments are not."""
    described = [Note(" ".join(text_of(s.cell).split()), (s.place,)) for s in slots if s.label.field == "description"]
    notes = [*described, *part.item.notes]
    if part.region.kind == "passage" or any(slot.label.field == "quantity" for slot in slots) or not described:
        part.page.other_items.update(notes)
    return notes


def _is_a_sub_heading(catalog: Catalog, part: SourcePart, slots: Sequence[Slot]) -> bool:
    """It has a description that asks for no regulator, and no figure, option or tag of its own."""
    texts = [text_of(s.cell) for s in slots if s.label.field == "description" and s.label.title != "description"]
    if not texts or len(part.region.items) == 1:
        return False
    others = [s.label for s in slots if s.label.field != "description" and re.search(r"\w", text_of(s.cell))]
    texts += [note.text for note in part.item.notes]
    is_counted = any(slot.label.field == "quantity" for slot in slots)
    asks = is_counted and any(_what_it_names(catalog, text) == "regulator" for text in texts)
    asks = asks or any(_states_hardware(catalog, text) for text in texts)
    return not asks and not any(label.is_technical or label.is_the_tag for label in others)


def _why_left_out(catalog: Catalog, part: SourcePart, slots: Sequence[Slot]) -> Text | None:
    """A withdrawn item, or one that is no regulator."""
    sheet, item, kind = part.region.sheet, part.item, part.region.kind
    if kind == "records" and not any(slot.label.field in (STATUS, EQUIPMENT) for slot in slots):
        return None
    withdrawn = vocabulary_of(catalog).words["withdrawn"]
    for slot in (slot for slot in slots if isinstance(slot.cell, str) and len(slot.cell) < 100):
        text = str(slot.cell)
        is_status = slot.label.field == STATUS and not withdrawn.isdisjoint(words_of(text)[:1])
        is_the_word = len(text) > 3 and text[0].isalpha() and key(text) in withdrawn
        if is_status or (is_the_word and _speaks_for_the_item(part, slot, slots)):
            return Text("it is marked “{{ text }}”", text=cited(text))
    if kind == "passage" and not slots and (said := " ".join(note.text for note in item.notes)):
        if any(phrases(said, withdrawn)) and not _states_hardware(catalog, said):
            return Text("it is marked “{{ text }}”", text=cited(said))
        if _what_it_names(catalog, said) == "other":
            return Text(_NO_REGULATOR, text=cited(said))
    if sheet.struck and item.rows:
        places = ((row, column) for row in item.rows for column in range(part.region.labels[-1].place[1] + 1))
        struck = sum(place in sheet.struck and sheet.cell(*place) is None for place in places)
        if struck > sum(slot.label.role != "clerical" for slot in slots):
            return Text("struck out")
    return _other_equipment(catalog, slots)


def _speaks_for_the_item(part: SourcePart, slot: Slot, slots: Sequence[Slot]) -> bool:
    """ "Not used" under an option, under a figure or in a form withdraws only that entry, unless it spans the row."""
    label = slot.label
    if (label.role == "choice" and label.field != "family") or (label.header is None and label.title):
        return False
    if part.region.kind != "table":
        return label.field in ("tag", "notes")
    return label.role != "figure" or sum(other.place == slot.place for other in slots) > 1


def _what_it_names(catalog: Catalog, text: str) -> str:
    """`regulator`, `other` or nothing, by its head: the words before any "with" or "for"."""
    grammar = grammar_of(catalog)
    head = list(takewhile(lambda word: not word.means("with", "for"), grammar.words(text[:120])))
    head_text, first_clause = text[: head[-1].span.end] if head else "", re.split(r"[,;:](?!\d)", text)[0]
    if names_family(catalog, text.partition(" for ")[0]):
        return "regulator"
    topics = [grammar.topic_of(word) for word in head[:3] if word.span.end <= len(first_clause)]
    if "spares" in topics and not has(head[:2], "regulator"):
        return "other"
    if any(word.means("regulator", "product") and not word.means("any_valve") for word in head):
        return "regulator"
    is_an_instrument = any(phrases(head_text, vocabulary_of(catalog).words["other_equipment"]))
    return "other" if is_an_instrument or {"other equipment", "documents", "services"} & set(topics) else ""


def _other_equipment(catalog: Catalog, slots: Sequence[Slot]) -> Text | None:
    """A row with an inlet and an outlet is a regulator's, unless its kind or its tag says otherwise."""
    fields = {without_end(slot.label.field or "") for slot in slots}
    has_duty = {"inlet", "outlet"} <= fields
    tags = filter(None, (_TAG_LETTERS.match(text_of(slot.cell)) for slot in slots if slot.label.field == "tag"))
    other_tags = [tag.string for tag in tags if vocabulary_of(catalog).is_word("other_tags", tag[1])]
    naming = (EQUIPMENT, "family", "description") if not has_duty or other_tags else (EQUIPMENT,)
    names = [slot for slot in slots if slot.label.field in naming and slot.label.title not in catalog.labels]
    named = {text_of(slot.cell): _what_it_names(catalog, text_of(slot.cell)) for slot in names}
    if "regulator" in named.values() or "code" in fields:
        return None
    other = [text for text, kind in named.items() if kind == "other"] + ([] if has_duty else other_tags)
    if "outlet" not in fields:
        kinds = (text_of(slot.cell) for slot in names if slot.label.field == EQUIPMENT)
        other += [text for text in kinds if not grammar_of(catalog).says(text, "product")]
    return Text(_NO_REGULATOR, text=cited(other[0])) if other else None


def _is_blank_entry(slots: Sequence[Slot]) -> bool:
    """A row of a blank form, with nothing but its number and what was printed for the customer."""

    def is_printed(slot: Slot) -> bool:
        header, text = slot.label.header, text_of(slot.cell)
        if header and header.field in (UNIT, ANSWER, IGNORED, CASE):
            return True
        is_numbering = header is None or header.role == "clerical" or (header.field == "tag" and header.is_ambiguous)
        return (text.rstrip(".").isdigit() and is_numbering and slot.place[1] < 2) or not text.strip("-–_. ")

    return all(map(is_printed, slots))


def joined(parts: Sequence[SourcePart]) -> list[LineSource]:
    """Items of different regions are one line if they share a tag and give different things."""
    if len({part.region for part in parts}) < 2:
        return [LineSource([part]) for part in parts]
    fields = {region: technical_fields(region) for region in {part.region for part in parts}}
    sources, by_tag = list[LineSource](), dict[str, LineSource]()
    for part in parts:
        tag = next((fold(text_of(slot.cell)) for slot in part.item.slots() if slot.label.field == "tag"), "")
        earlier = by_tag.get(tag) if tag else _just_above(sources, part)
        given = {name for other in earlier.parts for name in fields[other.region]} if earlier else set()
        if earlier and not (given & fields[part.region]) - {"medium"} and part.region is not earlier.parts[0].region:
            earlier.parts.append(part)
            if not tag and len(part.region.items) > 1:
                text = Text("A later table has no tags, and is read as more columns of these lines, in order. Is it?")
                earlier.found.append(query("split-table", text, shared=True))
        else:
            sources.append(by_tag.setdefault(tag, LineSource([part])) if tag not in by_tag else LineSource([part]))
    return sources


def _just_above(sources: Sequence[LineSource], part: SourcePart) -> LineSource | None:
    """A table may be split into a stack of tables with as many rows, of which only the first has the tags."""
    items = part.region.items
    if len(sources) < len(items) or len(items) > _MOST_SPLIT_ROWS or (items[1:] and part.region.kind != "table"):
        return None
    source = sources[items.index(part.item) - len(items)]
    last = source.parts[-1]
    return source if last.page is part.page and len(last.region.items) == len(items) else None


def may_be_a_case(slots: Sequence[Slot]) -> bool:
    """It holds figures of a duty, and nothing else."""
    fields = {without_end(slot.label.field or "") for slot in slots} - {UNIT, ANSWER}
    return bool(fields) and fields <= set(CASE_QUANTITIES)
