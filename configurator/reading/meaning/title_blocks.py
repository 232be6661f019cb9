"""What stands around the lines: labelled values, which hold for them, and notes, which are asked about."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from configurator.knowledge.catalog import Catalog
from configurator.language.printable import cited
from configurator.language.text import Text
from configurator.model.finding import Finding, query
from configurator.model.line import Line
from configurator.reading.formats.sheet import WORKBOOK_FORMATS
from configurator.reading.layout.glossary import ANSWER, CLERICAL, IGNORED, STATUS
from configurator.reading.layout.regions import Note, Region, Slot
from configurator.reading.meaning.columns import names_a_kind
from configurator.reading.meaning.common_values import Fact, Facts
from configurator.reading.meaning.drafts import Drafter, comment_query, shared_quantity, unclear
from configurator.reading.meaning.ledger import CARRIED, STRUCTURE
from configurator.reading.meaning.lines import Draft, read_line
from configurator.reading.meaning.lines_concerned import Scopes
from configurator.reading.meaning.located_words import phrases
from configurator.reading.meaning.note_queries import Asides, Remark
from configurator.reading.meaning.prose import sentences_of
from configurator.reading.meaning.sellers_fields import is_sellers_field
from configurator.reading.meaning.sources import Page, Source
from configurator.reading.values.cells import text_of
from configurator.reading.values.fluid import FLUID_FIELDS
from configurator.reading.values.numbers import NumberStyle
from configurator.reading.values.vocabulary import vocabulary_of


class Surroundings:
    """`queries` are for every line of a sheet, or with None, of the file."""

    def __init__(self, catalog: Catalog, sources: Sequence[Source], remarks: Sequence[Remark]) -> None:
        self.catalog, self.sources, self.scopes = catalog, sources, Scopes(sources)
        self.facts = Facts(catalog, self.scopes)
        self.remarks = list(remarks)
        self.queries: list[tuple[Page | None, Finding]] = []

    def add_region(self, page: Page, region: Region, drafter: Drafter, style: NumberStyle) -> None:
        """One that holds no line: a title block, a cover, or a table of something else."""
        by_label, is_a_form = defaultdict(list), region.kind != "table" and len(region.items) == 1
        for item in region.items:
            self.remarks += [Remark(page, note) for note in item.notes]
            for slot in item.slots():
                page.ledger.enter(slot.place, CARRIED)
                if slot.label.field in (ANSWER, IGNORED):
                    page.ledger.enter(slot.place, STRUCTURE)
                elif is_a_form and self._holds_for_lines(slot):
                    by_label[slot.label].append(slot)
                else:
                    self._add_remark(page, slot)
        for slots in by_label.values():
            self._add_fact(page, slots, drafter, style)

    def _holds_for_lines(self, slot: Slot) -> bool:
        header = slot.label.header
        if header is None or header.role == "aid" or header.field in ("notes", "description", "discount"):
            return False
        if is_sellers_field(self.catalog, header.field) and header.field != "lead_time":
            return False
        is_a_kind = header.field == "family" and names_a_kind(self.catalog, text_of(slot.cell))
        return not is_a_kind and (not header.weak or header.is_technical)

    def _add_remark(self, page: Page, slot: Slot) -> None:
        header, text = slot.label.header, f"{text_of(slot.cell)} {slot.unit}".strip()
        if header is None:
            self.remarks.append(
                Remark(page, Note(f"{slot.label.title}: {text}".lstrip(": "), (slot.label.place, slot.place)))
            )
        else:
            is_a_name = (header.role == "aid" and header.field != STATUS) or header.weak
            self.remarks.append(Remark(page, Note(text, (slot.place,)), "name" if is_a_name else "letter"))

    def _add_fact(self, page: Page, slots: Sequence[Slot], drafter: Drafter, style: NumberStyle) -> None:
        draft, label = Draft(), slots[0].label
        for slot in slots:
            drafter.take(page, slot, draft)
        text = f"{label.title}: {' / '.join(f'{text_of(slot.cell)} {slot.unit}'.strip() for slot in slots)}"
        cells = tuple(page.ledger.address(slot.place) for slot in slots)
        draft.found = [replace(finding, shared=True) for finding in draft.found]
        if draft.carried:
            self._add_foreign(page, label.title, Note(text, tuple(slot.place for slot in slots)))
            if not draft.entries:
                self.queries += [(page, finding) for finding in draft.found]
                return
        alone, header = read_line(self.catalog, draft, style), label.header
        assert header
        is_a_figure = header.role == "figure" and any(map(str.isdigit, text))
        if alone.unreadable and not is_a_figure and header.field not in FLUID_FIELDS:
            # "Class: B" and "Type: enquiry" are no reason to refuse every line.
            page.ledger.replace(slots[0].place, CARRIED)
            self.remarks.append(Remark(page, Note(text, (slots[0].place,))))
            self.queries += [] if header.weak or len(label.title) < 3 else [(page, unclear(text, cells, shared=True))]
            return
        if header.field == "quantity" and len(self.sources) > 1:
            draft.found.append(shared_quantity(text_of(slots[0].cell), cells))
        self.facts.stated.append(Fact(page, slots[0].place[0], text, cells, header.field, draft, alone))

    def _add_foreign(self, page: Page, title: str, note: Note) -> None:
        """A value that its label's field cannot take, as in "Design code: ASME B31.8"."""
        if vocabulary_of(self.catalog).is_word("vague_headers", title):
            self.remarks.append(Remark(page, note))
        else:
            text = Text("“{{ text }}” has not been applied. Please confirm what is required.", text=cited(note.text))
            cells = tuple(map(page.ledger.address, note.places))
            self.queries.append(
                (page, replace(query("not-applied", text, (), cells, shared=True), quoted=cited(note.text)))
            )

    def queries_by_line(self, lines: Sequence[Line]) -> list[list[Finding]]:
        asked: list[list[Finding]] = [[] for _ in lines]
        for page, finding in [*self.queries, *self._stray_figures()]:
            for at in self.scopes.of_page(page):
                asked[at].append(finding)
        asides = Asides(self.catalog, self.scopes)
        unmet = (each for remark in self.remarks for each in asides.queries(remark, lines))
        for at, finding in (*self.facts.queries(lines), *unmet):
            asked[at].append(finding)
        return asked

    def _stray_figures(self) -> Iterator[tuple[Page, Finding]]:
        """A number that stands in a cell by itself, under no label that we know."""
        for page, note, register in self.remarks:
            sheet, words = page.layout.sheet, vocabulary_of(self.catalog).words
            texts = [(place, text_of(sheet.cell(*place))) for place in note.places if place[0] not in sheet.paragraphs]
            if len(texts) > 1 and re.fullmatch(r"\d{1,2}\.?", texts[0][1]):
                del texts[0]  # a note's own number
            bare = [place for place, text in texts if re.fullmatch(r"[-+]?\d[\d.,]*", text)]
            is_named = register == "name" or any(phrases(note.text, words["clerical"] | words["identifier"]))
            if bare and not is_named and not sentences_of(self.catalog, note.text, register):
                yield page, unclear(note.text, map(page.ledger.address, bare), shared=True)

    def add_sheet_name(self, page: Page) -> None:
        """ "Hydrogen", "Deleted items" and "Rev A (old)" say something of the lines on that sheet."""
        name = page.layout.sheet.name
        if not name or page not in self.scopes.tops or page.layout.sheet.format not in WORKBOOK_FORMATS:
            return
        if any(len(word) > 2 for _, word in phrases(name, vocabulary_of(self.catalog).words["doubt"])):
            self.queries.append((page, unclear(name, (), shared=True)))
        else:
            self.remarks.append(Remark(page, Note(name, ()), "service"))

    def add_comments(self, page: Page, taken: set[tuple[int, int]]) -> None:
        for place, comment in page.layout.sheet.comments.items():
            if place not in taken:
                self.queries.append((page, comment_query(comment, (page.ledger.address(place),), shared=True)))

    def add_labels(self, page: Page, region: Region) -> None:
        """What a header says beside its field: a footnote mark, words in brackets, or a sentence of its own."""
        items = [part.item for source in self.sources for part in source.parts if part.region is region]
        filled = {slot.label for item in (items or region.items)[:300] for slot in item.slots()}
        last = max((label.place[1] for label in region.labels if label.header or label in filled), default=0)
        for label in region.labels if region.kind in ("table", "form") else ():
            header, cells = label.header, (page.ledger.address(label.place),)
            if header and header.aside and header.field != CLERICAL:
                self.remarks.append(Remark(page, Note(header.aside, (label.place,))))
            is_stray = region.kind == "table" and (
                label.place[1] > last or len(label.title.split()) > 3 or any(map(str.isdigit, label.title.split()[:1]))
            )
            if header is None and label not in filled and is_stray and label.title:
                self.remarks.append(Remark(page, Note(label.title, (label.place,))))
            for mark in page.footnotes.split(label.title, False)[1] if label in filled else ():
                harmless = vocabulary_of(self.catalog).words["harmless"]
                if any(not any(phrases(text, harmless)) for _, text in page.footnotes.notes.get(mark, ())):
                    text = page.footnotes.question(label.title, mark, label.place[0])
                    self.queries.append((page, query("footnote", text, (), cells, shared=True)))
