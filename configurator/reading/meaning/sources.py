"""Which items of a file are lines, which belong together, and which are left out."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from configurator.knowledge.catalog import Catalog
from configurator.language.printable import cited
from configurator.language.text import Text
from configurator.model.fields import without_end
from configurator.reading.formats.sheet import Place
from configurator.reading.layout.glossary import ANSWER, CASE, EQUIPMENT, IGNORED, STATUS, UNIT
from configurator.reading.layout.regions import Item, Layout, Note, Region, Slot
from configurator.reading.meaning.footnotes import Footnotes
from configurator.reading.meaning.headers import CASE_QUANTITIES
from configurator.reading.meaning.ledger import SheetLedger
from configurator.reading.meaning.located_words import phrases, words_of
from configurator.reading.values.cells import Cell, text_of
from configurator.reading.values.phrases import names_family
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import fold, key

_TAG_LETTERS = re.compile(r"(?:\d+[- ]?)?([A-Z]{2,4})[- _]?\d")


@dataclass(eq=False)
class Page:
    """One sheet, as laid out and as accounted for."""

    catalog: Catalog
    layout: Layout
    ledger: SheetLedger
    swept: list[Place] = field(default_factory=list)  # what nothing claimed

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
        return (
            note._replace(text="\n".join(text_of(sheet.cell(*place)) for place in note.places)) if is_passage else note
        )

    @cached_property
    def footnotes(self) -> Footnotes:
        return Footnotes(self.catalog, self.notes)


@dataclass(eq=False)
class Part:
    page: Page
    region: Region
    item: Item


@dataclass(eq=False)
class Source:
    """Where one line is written. It has several parts if, say, its duty and its build are in different tables."""

    parts: list[Part]
    changes: dict[str, Cell] = field(default_factory=dict)

    def slots(self) -> Iterator[tuple[Part, Slot]]:
        return ((part, slot) for part in self.parts for slot in part.item.slots())


def technical_fields(region: Region) -> set[str]:
    """Of a form, only those that are filled in."""
    labels = region.labels if region.kind == "table" else [s.label for item in region.items[:200] for s in item.slots()]
    return {without_end(label.header.field) for label in labels if label.header and label.header.is_technical}


def has_tags(region: Region) -> bool:
    labels = region.labels if region.kind == "table" else [s.label for item in region.items[:200] for s in item.slots()]
    return any(label.header and label.header.field == "tag" and not label.header.weak for label in labels)


def line_regions(layouts: Sequence[Layout]) -> list[Region]:
    """The others are title blocks, covers and tables of something else."""
    regions = [region for layout in layouts for region in layout.regions if region.items]
    fields = {region: technical_fields(region) for region in regions}
    lists = [r for r in regions if r.kind in ("records", "passage") or (r.kind == "table" and fields[r])]
    found = list(lists)
    for form in (region for region in regions if region.kind == "form"):
        own, beside = fields[form], [region for region in lists if region.sheet is form.sheet]
        is_whole = len(own & {"inlet", "outlet", "flow"}) > 1 or bool(own & {"family", "code"})
        if beside:
            is_line = has_tags(form) and is_whole and all(map(has_tags, beside))
        else:
            is_line = (has_tags(form) and bool(own)) or len(form.items) > 1 or (is_whole and not lists)
        found += [form] if is_line else []
    others = [r for r in regions if (r.kind == "form" and len(fields[r]) > 1) or r.kind == "table"]
    return [region for region in regions if region in (found or others)]


def why_left_out(catalog: Catalog, part: Part, slots: Sequence[Slot]) -> Text | None:
    """A withdrawn item, or one that is no regulator."""
    sheet, item = part.page.layout.sheet, part.item
    if part.region.kind == "records" and not any(slot.label.field in (STATUS, EQUIPMENT) for slot in slots):
        return None
    words = vocabulary_of(catalog).words
    texts = [(slot, slot.cell) for slot in slots if isinstance(slot.cell, str) and len(slot.cell) < 100]
    for slot, text in texts:
        is_status = slot.label.field == STATUS and not words["withdrawn"].isdisjoint(words_of(text)[:1])
        is_a_part = (
            slot.label.header is not None and slot.label.header.role == "choice" and slot.label.field != "family"
        )
        is_alone = len(text) > 3 and text[:1].isalpha() and not is_a_part and key(text) in words["withdrawn"]
        # "Not used" in one cell of a form is about that entry.
        if is_status or (
            is_alone
            and (part.region.kind == "table" or slot.label.field in ("tag", "notes"))
            and _is_whole_row(slot, slots)
        ):
            return Text("it is marked “{{ text }}”", text=cited(text))
    if (
        part.region.kind == "passage"
        and item.doubts
        and not any(s.label.header and s.label.header.is_technical for s in slots)
    ):
        said = " ".join(note.text for note in item.doubts)
        if any(phrases(said, words["withdrawn"])):
            return Text("it is marked “{{ text }}”", text=cited(said))
    if sheet.struck and item.rows:
        struck = sum(
            (row, c) in sheet.struck and sheet.cell(row, c) is None
            for row in item.rows
            for c in range(part.region.labels[-1].place[1] + 1)
        )
        if struck > sum(slot.label.header is not None and slot.label.header.role != "aid" for slot in slots):
            return Text("struck out")
    return _other_equipment(catalog, texts, slots)


def _is_whole_row(slot: Slot, slots: Sequence[Slot]) -> bool:
    """A word in the cell of a figure withdraws only that figure, unless it runs across the row."""
    header = slot.label.header
    return not (header and header.role == "figure") or sum(other.place == slot.place for other in slots) > 1


def _other_equipment(catalog: Catalog, texts: Sequence[tuple[Slot, str]], slots: Sequence[Slot]) -> Text | None:
    words = vocabulary_of(catalog).words
    kinds = [
        (s.label.field, text) for s, text in texts if s.label.field in (EQUIPMENT, "family", "description", "service")
    ]
    if any(names_family(catalog, text) for field, text in kinds if field != "service") or any(
        s.label.field == "code" for s in slots
    ):
        return None
    named = [text for field, text in kinds if field != "service"]
    if any(True for text in named for _ in phrases(text, words["regulator"])):
        return None
    has_outlet = any(slot.label.field == "outlet" for slot in slots)
    other = [
        text
        for field, text in kinds
        if (field != "service" or not has_outlet) and any(True for _ in phrases(text, words["other_equipment"]))
    ]
    tags = [text for slot, text in texts if slot.label.field == "tag"]
    letters = [tag for tag in tags if (match := _TAG_LETTERS.match(tag)) and key(match[1]) in words["other_tags"]]
    has_duty = has_outlet and any(without_end(slot.label.field or "") == "inlet" for slot in slots)
    other = [text for text in other if text in named or letters] + ([] if has_duty else letters)
    other += (
        []
        if has_outlet
        else [
            text
            for field, text in kinds
            if field == EQUIPMENT and not re.search(r"(?i)valv|vanne|ventil|reg|redu", text)
        ]
    )
    return Text("“{{ text }}” is not a pressure regulator", text=cited(other[0])) if other else None


def is_blank_entry(slots: Sequence[Slot]) -> bool:
    """A row of a blank form, with nothing but its number and what was printed for the customer."""

    def is_printed(slot: Slot) -> bool:
        header, text = slot.label.header, text_of(slot.cell)
        if header and header.field in (UNIT, ANSWER, IGNORED, CASE):
            return True
        is_numbering = header is None or header.role == "aid" or (header.field == "tag" and header.weak)
        return (text.rstrip(".").isdigit() and is_numbering and slot.place[1] < 2) or not text.strip("-–_. ")

    return all(map(is_printed, slots))


def joined(parts: Sequence[Part]) -> list[Source]:
    """Items of different regions are one line if they share a tag and give different things."""
    if len({part.region for part in parts}) < 2:
        return [Source([part]) for part in parts]
    fields = {region: technical_fields(region) for region in {part.region for part in parts}}
    sources, by_tag = list[Source](), dict[str, Source]()
    for part in parts:
        headers = ((slot.label.header, slot) for slot in part.item.slots())
        tag = next((fold(text_of(s.cell)) for h, s in headers if h and h.field == "tag"), "")
        earlier = by_tag.get(tag) if tag else _just_above(sources, part)
        given = {name for other in earlier.parts for name in fields[other.region]} if earlier else set()
        if earlier and not (given & fields[part.region]) - {"medium"} and part.region is not earlier.parts[0].region:
            earlier.parts.append(part)
        else:
            sources.append(by_tag.setdefault(tag, Source([part])) if tag not in by_tag else Source([part]))
    return sources


def _just_above(sources: Sequence[Source], part: Part) -> Source | None:
    """A data sheet may be a stack of one-row tables, of which only the first has the tag."""
    last = sources[-1].parts[-1] if sources else None
    is_stacked = last and last.page is part.page and len(last.region.items) == len(part.region.items) == 1
    return sources[-1] if is_stacked else None


def may_be_a_case(slots: Sequence[Slot]) -> bool:
    """It holds figures of a duty, and nothing else."""
    fields = {without_end(slot.label.field or "") for slot in slots} - {UNIT, ANSWER}
    return bool(fields) and fields <= set(CASE_QUANTITIES)
