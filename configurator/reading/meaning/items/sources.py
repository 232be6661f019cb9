"""Decides which items of a file are lines, which belong together, and which are left out.

1. `line_regions` picks the tables, forms and passages that list regulators, and not a title block or a cover.
2. `find_parts` goes through their items, and leaves out those that are withdrawn, blank or other equipment.
3. `joined` makes one line of the items that share a tag.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import takewhile
from typing import Literal, NamedTuple

from configurator.knowledge.catalog import Catalog
from configurator.language.printable import cited
from configurator.language.text import Text
from configurator.model.fields import without_end
from configurator.model.finding import Finding, query
from configurator.reading.formats.sheet import Place, Sheet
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
_TAG_LETTERS = re.compile(r"(?:\d+[- ]?)?([A-Z]{2,4})[- _]?\d")  # the "PT" of "20-PT-101"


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
        """The layout's notes, and the texts under a label such as "Note:" outside any table."""
        others = (region for region in self.layout.regions if region.kind in ("form", "title", "passage"))
        slots = (slot for region in others for item in region.items for slot in item.slots())
        labelled = [Note(text_of(slot.cell), (slot.place,)) for slot in slots if slot.label.field == "notes"]
        return [*map(self._as_written, self.layout.notes), *labelled]

    def _as_written(self, note: Note) -> Note:
        """Restores the numbers and bullets that layout took off a passage's lines, since they may be footnote marks."""
        sheet = self.layout.sheet
        is_passage = all(len(list(sheet.filled(row))) == 1 for row, _ in note.places) and sheet.format != "records"
        written = "\n".join(text_of(sheet.cell(*place)) for place in note.places)
        return note._replace(text=written) if is_passage else note

    @cached_property
    def footnotes(self) -> Footnotes:
        return Footnotes(self.catalog, self.notes)


@dataclass(eq=False)
class SourcePart:
    """One item, with where it stands."""

    page: SourceSheet
    region: Region
    item: LayoutItem


@dataclass(eq=False)
class LineSource:
    """Where one line is written. It has several parts if, say, its duty and its build are in different tables."""

    parts: list[SourcePart]
    changes: dict[str, Cell] = field(default_factory=dict)  # the seller's, which replace what was written
    found: list[Finding] = field(default_factory=list)  # the queries on how its parts were put together

    @cached_property
    def tag(self) -> str:
        written = (text_of(slot.cell) for _, slot in self.slots() if slot.label.field == "tag")
        return next(written, "") or next((str(fact.value) for fact in self.facts() if fact.field == "tag"), "")

    @cached_property
    def number(self) -> int | None:
        """The item number that the customer gave it."""
        page, item = self.parts[0].page, self.parts[0].item
        texts = [page.letter.numbers.get(item, "")]
        texts += [text_of(slot.cell) for slot in list(item.slots())[:1] if slot.label.field in ("tag", CLERICAL)]
        return next((int(text) for text in texts if text.isdecimal() and len(text) < 6), None)

    @property
    def age(self) -> int:
        """How far back its message is in an e-mail's thread. The newest is 0."""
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
    """Returns all the labels of a table, and those of a form that are filled in."""
    if region.kind == "table":
        return region.labels
    return [slot.label for item in region.items[:200] for slot in item.slots()]


def _texts_under(field_name: str, slots: Iterable[Slot]) -> list[str]:
    return [text_of(slot.cell) for slot in slots if slot.label.field == field_name]


def technical_fields(region: Region) -> set[str]:
    return {without_end(label.field or "") for label in _labels_in_use(region) if label.is_technical}


def has_tags(region: Region) -> bool:
    return any(label.is_the_tag for label in _labels_in_use(region))


def is_an_approval_block(catalog: Catalog, region: Region) -> bool:
    """Recognises a table of revisions, or of who prepared and checked the document."""
    signed = [grammar_of(catalog).says(label.title, "approval") for label in region.labels]
    opens_with_one = bool(signed) and signed[0]
    is_clerical = all(
        label.role == "clerical" or label.field in ("description", "notes", "service") for label in region.labels
    )
    return region.kind == "table" and is_clerical and (opens_with_one or sum(signed) > 1)


def _describes_regulators(catalog: Catalog, region: Region) -> bool:
    texts = (text for item in region.items[:500] for text in _texts_under("description", item.slots()))
    return any(_what_it_names(catalog, text) == "regulator" or _states_hardware(catalog, text) for text in texts)


def _states_hardware(catalog: Catalog, text: str) -> bool:
    return any(fact.field not in ("tag", "quantity", "medium", "ped") for fact in facts_in(catalog, text))


def line_regions(catalog: Catalog, layouts: Sequence[Layout], or_any: bool = True) -> list[Region]:
    """Returns the regions that hold lines. If none clearly does, `or_any` takes every table and technical form."""
    regions = [region for layout in layouts for region in layout.regions if region.items]
    regions = [region for region in regions if not is_an_approval_block(catalog, region)]
    lists = [region for region in regions if _lists_lines(catalog, region)]
    forms = [region for region in regions if region.kind == "form" and _is_a_line(catalog, region, lists)]
    if not lists and not forms and or_any:
        return list(filter(_may_hold_lines, regions))
    return [region for region in regions if region in lists or region in forms]


def _may_hold_lines(region: Region) -> bool:
    return region.kind == "table" or (region.kind == "form" and len(technical_fields(region)) > 1)


def _lists_lines(catalog: Catalog, region: Region) -> bool:
    if region.kind != "table":
        return region.kind in ("records", "passage")
    return bool(technical_fields(region) - {"description"}) or _describes_regulators(catalog, region)


def _is_a_line(catalog: Catalog, form: Region, lists: Sequence[Region]) -> bool:
    """Tells a data sheet from a title block. A form on the same sheet as a list is mostly its title block."""
    fields = technical_fields(form)
    has_a_duty = len(fields & {"inlet", "outlet", "flow"}) > 1
    names_a_product = bool(fields & {"family", "code"})
    is_whole = has_a_duty or names_a_product or (_describes_regulators(catalog, form) and has_tags(form))
    if beside := [region for region in lists if region.sheet is form.sheet]:
        return has_tags(form) and is_whole and all(map(has_tags, beside))
    return (has_tags(form) and bool(fields)) or len(form.items) > 1 or (is_whole and not lists)


def find_parts(
    catalog: Catalog, pages: Sequence[SourceSheet], regions: Sequence[Region]
) -> tuple[list[SourcePart], list[LeftOut]]:
    """Returns the items that are lines, and those that are left out. It enters all but the lines in the ledger."""
    parts, dropped = [], []
    for page in pages:
        layout = page.layout
        page.ledger.enter_all(layout.structure, STRUCTURE)
        page.ledger.enter_all(layout.totals, TOTAL)
        items = [
            SourcePart(page, region, item) for region in layout.regions if region in regions for item in region.items
        ]
        for part in items:
            slots = list(part.item.slots())
            if reason := _why_left_out(catalog, part, slots):
                dropped.append(leave_out(part, reason))
                if reason.wording == _NO_REGULATOR:
                    page.notes_of_items_left_out += _other_item(part, slots)
                elif part.region.kind != "passage":
                    page.notes_of_items_left_out += part.item.notes
            elif _is_a_blank_row(part, slots):
                page.ledger.enter_all((slot.place for slot in slots), STRUCTURE)
            elif _is_a_sub_heading(catalog, part, slots):
                page.notes_of_items_left_out += [*_other_item(part, slots), *part.item.notes]
            else:
                parts.append(part)
        dropped += _struck_rows(layout, regions)
    return parts, dropped


def leave_out(part: SourcePart, reason: Text) -> LeftOut:
    item, slots = part.item, list(part.item.slots())
    part.page.ledger.enter_all([*(slot.place for slot in slots), *item.spread], left_out(reason))
    tag = next(iter(_texts_under("tag", slots)), "")
    name = " ".join(filter(None, (part.page.layout.sheet.name, cited(tag))))
    table = part.region if part.region.kind == "table" else None
    return LeftOut(table, item.rows, reason, _left_out_note(item.number or item.place[0] + 1, name or "…", reason))


def _left_out_note(row: int, name: str, reason: Text) -> Text:
    place = Text("Row {{ row }} (“{{ text }}”)", row=str(row), text=name)
    return Text("{{ place }} was left out: {{ reason }}.", place=place, reason=reason)


def _struck_rows(layout: Layout, regions: Sequence[Region]) -> Iterator[LeftOut]:
    """Reports the rows that are wholly struck out. They hold no values, so layout made no items of them."""
    tables = [region for region in layout.regions if region.kind == "table" and region in regions and region.items]
    ends = {table: table.span.stop for table in tables}  # struck-out rows at the foot of a table lengthen it
    for row, texts in _wholly_struck(layout.sheet, tables):
        table = next((table for table in tables if table.labels[0].place[0] < row <= ends[table]), None)
        if table:
            ends[table] = max(ends[table], row + 1)
        reason = Text("struck out")
        yield LeftOut(table, [row], reason, _left_out_note(row + 1, cited(" ".join(texts[:3])), reason))


def _wholly_struck(sheet: Sheet, tables: Sequence[Region]) -> Iterator[tuple[int, list[str]]]:
    """Yields each such row with its struck-out texts. It may still hold the answers of an earlier check."""
    answer_columns = {label.place[1] for table in tables for label in table.labels if label.field == ANSWER}
    texts: dict[int, list[str]] = {}
    for (row, _), text in sheet.struck.items():
        texts.setdefault(row, []).append(text)
    for row in sorted(texts):
        if all(column in answer_columns for column, _ in sheet.filled(row)):
            yield row, texts[row]


def _other_item(part: SourcePart, slots: Sequence[Slot]) -> list[Note]:
    """Returns the texts of an item that is no regulator.

    In a bill ("2 x gas filter") they are also marked as requirements, since the customer expects a price. The
    transmitters of an instrument index have no quantity, and are not.
    """
    descriptions = [slot for slot in slots if slot.label.field == "description"]
    notes = [Note(" ".join(text_of(slot.cell).split()), (slot.place,)) for slot in descriptions]
    notes += part.item.notes
    if part.region.kind == "passage" or _texts_under("quantity", slots) or not descriptions:
        part.page.other_items.update(notes)
    return notes


def _is_a_sub_heading(catalog: Catalog, part: SourcePart, slots: Sequence[Slot]) -> bool:
    """Recognises a row such as "Boiler house", whose description asks for nothing and which has no other data."""
    if part.region.kind != "table" or len(part.region.items) == 1:
        return False
    # Under our own name for the column, a description is always an order.
    texts = _texts_under("description", (slot for slot in slots if slot.label.title != "description"))
    if not texts or any(map(_is_data, slots)):
        return False
    texts += [note.text for note in part.item.notes]
    if _texts_under("quantity", slots) and any(_what_it_names(catalog, text) == "regulator" for text in texts):
        return False
    return not any(_states_hardware(catalog, text) for text in texts)


def _is_data(slot: Slot) -> bool:
    """Tells whether the cell gives a figure, an option or a tag. A dash gives none."""
    label = slot.label
    is_for_data = label.field != "description" and (label.is_technical or label.is_the_tag)
    return is_for_data and bool(re.search(r"\w", text_of(slot.cell)))


def _why_left_out(catalog: Catalog, part: SourcePart, slots: Sequence[Slot]) -> Text | None:
    """Returns the reason if the item is withdrawn or is no regulator."""
    kind = part.region.kind
    if kind == "records" and not any(slot.label.field in (STATUS, EQUIPMENT) for slot in slots):
        return None
    if word := _withdrawal(catalog, part, slots):
        return Text("it is marked “{{ text }}”", text=cited(word))
    if kind == "passage" and not slots and (reason := _why_passage_left_out(catalog, part.item)):
        return reason
    if _is_mostly_struck(part, slots):
        return Text("struck out")
    return _other_equipment(catalog, slots)


def _withdrawal(catalog: Catalog, part: SourcePart, slots: Sequence[Slot]) -> str | None:
    """Finds a cell that only says "Deleted", or a status that starts so, as "Deleted in rev. B" does."""
    withdrawn = vocabulary_of(catalog).words["withdrawn"]
    for slot in slots:
        text = slot.cell
        if not isinstance(text, str) or len(text) >= 100:
            continue
        is_status = slot.label.field == STATUS and not withdrawn.isdisjoint(words_of(text)[:1])
        is_the_word = len(text) > 3 and text[0].isalpha() and key(text) in withdrawn
        if is_status or (is_the_word and _speaks_for_the_item(part, slot, slots)):
            return text
    return None


def _why_passage_left_out(catalog: Catalog, item: LayoutItem) -> Text | None:
    """Judges an item of a letter, such as "Item 2: cancelled" or "3. One gas filter DN50"."""
    text = " ".join(note.text for note in item.notes)
    if not text:
        return None
    if phrases(text, vocabulary_of(catalog).words["withdrawn"]) and not _states_hardware(catalog, text):
        return Text("it is marked “{{ text }}”", text=cited(text))
    if _what_it_names(catalog, text) == "other":
        return Text(_NO_REGULATOR, text=cited(text))
    return None


def _is_mostly_struck(part: SourcePart, slots: Sequence[Slot]) -> bool:
    """Tells whether more of the item's cells are struck out than still hold a value."""
    sheet = part.region.sheet
    if not sheet.struck or not part.item.rows:
        return False
    places = ((row, column) for row in part.item.rows for column in range(part.region.labels[-1].place[1] + 1))
    struck = sum(place in sheet.struck and sheet.cell(*place) is None for place in places)
    return struck > sum(slot.label.role != "clerical" for slot in slots)


def _speaks_for_the_item(part: SourcePart, slot: Slot, slots: Sequence[Slot]) -> bool:
    """Tells whether a "Not used" in this cell withdraws the whole item.

    Under "Monitor", under a figure or in most of a form, it withdraws only that entry. Merged across several figures,
    it withdraws the row.
    """
    label = slot.label
    if (label.role == "choice" and label.field != "family") or (label.header is None and label.title):
        return False
    if part.region.kind != "table":
        return label.field in ("tag", "notes")
    return label.role != "figure" or sum(other.place == slot.place for other in slots) > 1


def _what_it_names(catalog: Catalog, text: str) -> Literal["regulator", "other", ""]:
    """Judges a description by its head, the words before any "with" or "for".

    "Regulator with filter" names a regulator, and "Filter for regulator" names another thing.
    """
    if names_family(catalog, text.partition(" for ")[0]):
        return "regulator"
    grammar = grammar_of(catalog)
    head = list(takewhile(lambda word: not word.means("with", "for"), grammar.words(text[:120])))
    first_clause = re.split(r"[,;:](?!\d)", text)[0]
    topics = {grammar.topic_of(word) for word in head[:3] if word.span.end <= len(first_clause)}
    if "spares" in topics and not has(head[:2], "regulator"):
        return "other"
    if any(word.means("regulator", "product") and not word.means("any_valve") for word in head):
        return "regulator"  # a bare "valve" may be a ball valve
    head_text = text[: head[-1].span.end] if head else ""
    is_an_instrument = any(phrases(head_text, vocabulary_of(catalog).words["other_equipment"]))
    return "other" if is_an_instrument or topics & {"other equipment", "documents", "services"} else ""


def _other_equipment(catalog: Catalog, slots: Sequence[Slot]) -> Text | None:
    """Returns the reason if the row is no regulator's, by its type, its description or a tag such as "PT-101"."""
    fields = {without_end(slot.label.field or "") for slot in slots}
    if "code" in fields:
        return None
    has_duty = {"inlet", "outlet"} <= fields
    other_tags = [tag for tag in _texts_under("tag", slots) if _is_another_instruments(catalog, tag)]
    # With an inlet, an outlet and no strange tag, a description such as "Filter skid" only says where it goes.
    naming_fields = (EQUIPMENT,) if has_duty and not other_tags else (EQUIPMENT, "family", "description")
    naming = [slot for slot in slots if slot.label.field in naming_fields and slot.label.title not in catalog.labels]
    kinds = {text_of(slot.cell): _what_it_names(catalog, text_of(slot.cell)) for slot in naming}
    if "regulator" in kinds.values():
        return None
    signs = [text for text, kind in kinds.items() if kind == "other"]
    if not has_duty:
        signs += other_tags
    if "outlet" not in fields:
        signs += [text for text in _texts_under(EQUIPMENT, naming) if not grammar_of(catalog).says(text, "product")]
    return Text(_NO_REGULATOR, text=cited(signs[0])) if signs else None


def _is_another_instruments(catalog: Catalog, tag: str) -> bool:
    letters = _TAG_LETTERS.match(tag)
    return letters is not None and vocabulary_of(catalog).is_word("other_tags", letters[1])


def _is_a_blank_row(part: SourcePart, slots: Sequence[Slot]) -> bool:
    """Recognises an unused row of a printed form, with nothing but its number, its units and dashes."""
    if part.region.kind != "table" or not all(map(_is_preprinted, slots)):
        return False
    return not part.item.notes and part.item.rows[0] not in part.page.layout.sheet.faults


def _is_preprinted(slot: Slot) -> bool:
    header, text = slot.label.header, text_of(slot.cell)
    if header and header.field in (UNIT, ANSWER, IGNORED, CASE):
        return True
    is_numbering = header is None or header.role == "clerical" or (header.field == "tag" and header.is_ambiguous)
    return (text.rstrip(".").isdigit() and is_numbering and slot.place[1] < 2) or not text.strip("-–_. ")


def joined(parts: Sequence[SourcePart]) -> list[LineSource]:
    """Makes one line of items that share a tag and give different things, as a table of duties and one of builds do."""
    regions = {part.region for part in parts}
    if len(regions) < 2:
        return [LineSource([part]) for part in parts]
    fields = {region: technical_fields(region) for region in regions}
    sources: list[LineSource] = []
    by_tag: dict[str, LineSource] = {}
    for part in parts:
        tag = fold(next(iter(_texts_under("tag", part.item.slots())), ""))
        earlier = by_tag.get(tag) if tag else _just_above(sources, part)
        if earlier and _adds_to(earlier, part, fields):
            earlier.parts.append(part)
            if not tag and len(part.region.items) > 1:
                text = Text("A later table has no tags, and is read as more columns of these lines, in order. Is it?")
                earlier.found.append(query("split-table", text, shared=True))
        else:
            sources.append(LineSource([part]))
            by_tag.setdefault(tag, sources[-1])
    return sources


def _adds_to(line: LineSource, part: SourcePart, fields: dict[Region, set[str]]) -> bool:
    """Tells whether the part comes from another region, and repeats none of the line's fields but the medium."""
    given = {name for other in line.parts for name in fields[other.region]}
    repeated = given & fields[part.region]
    return part.region is not line.parts[0].region and repeated <= {"medium"}


def _just_above(sources: Sequence[LineSource], part: SourcePart) -> LineSource | None:
    """Returns the line that an untagged item continues.

    A wide table may be printed as a stack of tables with as many rows each, of which only the first has the tags.
    """
    items = part.region.items
    if len(sources) < len(items) or len(items) > _MOST_SPLIT_ROWS:
        return None
    if len(items) > 1 and part.region.kind != "table":
        return None
    source = sources[items.index(part.item) - len(items)]
    last = source.parts[-1]
    return source if last.page is part.page and len(last.region.items) == len(items) else None


def may_be_a_case(slots: Sequence[Slot]) -> bool:
    """Tells whether a row holds figures of a duty, and nothing else."""
    fields = {without_end(slot.label.field or "") for slot in slots} - {UNIT, ANSWER}
    return bool(fields) and fields <= set(CASE_QUANTITIES)
