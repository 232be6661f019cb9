"""What stands around the lines: labelled values, which hold for them, and notes, which are asked about."""

import re
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from configurator.knowledge.catalog import Catalog
from configurator.language.text import Text
from configurator.model.address import Address
from configurator.model.fields import without_end
from configurator.model.finding import Finding, query
from configurator.model.line import Line
from configurator.reading.layout.glossary import ANSWER, CLERICAL, IGNORED, STATUS
from configurator.reading.layout.regions import Note, Region, Slot
from configurator.reading.meaning.columns import names_a_kind
from configurator.reading.meaning.drafts import Drafter, comment_query, shared_quantity, unclear
from configurator.reading.meaning.ledger import CARRIED, STRUCTURE
from configurator.reading.meaning.lines import Draft, read_line
from configurator.reading.meaning.meeting import is_met
from configurator.reading.meaning.prose import Mention, Register, Sentence, sentences_of
from configurator.reading.meaning.remarks import not_applied
from configurator.reading.meaning.sources import Page, Source
from configurator.reading.meaning.wording import phrases, words_of
from configurator.reading.printable import cited
from configurator.reading.values.cells import text_of
from configurator.reading.values.numbers import NumberStyle
from configurator.reading.values.phrases import lineage
from configurator.reading.values.vocabulary import vocabulary_of

_WORKBOOKS = ("xlsx", "xls", "ods", "spreadsheetml")
_ONLY_IN_OWN_CELLS = {"ambient", "temperature", "design_temperature", "outlet_mop", "noise_limit", "safety_code"}
FLUID_FIELDS = {"medium", "relative_density", "molar_mass", "composition", "hydrogen"}


class Remark(NamedTuple):
    page: Page
    note: Note
    register: Register = "letter"


@dataclass(eq=False)
class Fact:
    """A labelled value outside the lines. `draft` is what it adds to a line, and `alone` how it reads by itself."""

    page: Page
    row: int
    text: str
    cells: tuple[Address, ...]
    field: str
    draft: Draft
    alone: Line
    is_taken: bool = False


@dataclass
class Surroundings:
    catalog: Catalog
    sources: Sequence[Source]
    facts: list[Fact] = field(default_factory=list)
    remarks: list[Remark] = field(default_factory=list)
    queries: list[tuple[Page | None, Finding]] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.tops: dict[Page, list[int]] = defaultdict(list)
        for part in (part for source in self.sources for part in source.parts):
            self.tops[part.page].append(part.item.place[0])
        for rows in self.tops.values():
            rows.sort()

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
        if (
            alone.unreadable
            and (header.role != "figure" or not any(map(str.isdigit, text)))
            and header.field not in FLUID_FIELDS
        ):
            # "Class: B" and "Type: enquiry" are no reason to refuse every line.
            page.ledger.replace(slots[0].place, CARRIED)
            self.remarks.append(Remark(page, Note(text, (slots[0].place,))))
            self.queries += [] if header.weak or len(label.title) < 3 else [(page, unclear(text, cells, shared=True))]
            return
        if header.field == "quantity" and len(self.sources) > 1:
            draft.found.append(shared_quantity(text_of(slots[0].cell), cells))
        self.facts.append(Fact(page, slots[0].place[0], text, cells, header.field, draft, alone))

    def _add_foreign(self, page: Page, title: str, note: Note) -> None:
        """A value that its label's field cannot take, as in "Design code: ASME B31.8"."""
        if vocabulary_of(self.catalog).is_word("vague_headers", title):
            self.remarks.append(Remark(page, note))
        else:
            text = Text("“{{ text }}” has not been applied. Please confirm what is required.", text=cited(note.text))
            cells = tuple(map(page.ledger.address, note.places))
            self.queries.append((page, query("not-applied", text, (), cells, shared=True)))

    def facts_for(self, source: Source) -> list[Fact]:
        """Of each field, the nearest above the line. Failing that one below all lines, or on a sheet with none."""
        page, row = source.parts[0].page, source.parts[0].item.place[0]
        best: dict[str, list[tuple[tuple[int, int], Fact]]] = defaultdict(list)
        for fact in self.facts:
            if fact.page is page and (fact.row <= row or fact.row > self.tops[page][-1]):
                lines_between = abs(bisect_left(self.tops[page], fact.row) - bisect_left(self.tops[page], row))
                best[fact.field].append(((fact.row > row, lines_between), fact))
            elif fact.page not in self.tops:
                best[fact.field].append(((2, 0), fact))
        return [fact for ranked in best.values() for rank, fact in ranked if rank == min(r for r, _ in ranked)]

    def fill(self, draft: Draft, line: Line | None, facts: Sequence[Fact]) -> bool:
        """Adds the facts that the line leaves empty, and says whether there was one. With no line, that is all."""
        taken = _left_empty(draft, line, facts) if line and facts else facts
        for fact in taken:
            fact.is_taken = True
            draft.entries += fact.draft.entries
            draft.found += fact.draft.found
            for case, entries in fact.draft.cases.items():
                draft.cases.setdefault(case, []).extend(entries)
        return bool(taken)

    def queries_by_line(self, lines: Sequence[Line]) -> list[list[Finding]]:
        asked: list[list[Finding]] = [[] for _ in lines]
        for page, finding in [*self.queries, *self._stray_figures()]:
            for at in self._scope(page):
                asked[at].append(finding)
        for fact in self.facts:
            for at, finding in self._overruled(fact, lines):
                asked[at].append(finding)
        for remark in self.remarks:
            for at, finding in self._unmet(remark, lines):
                asked[at].append(finding)
        return asked

    def _scope(self, page: Page | None) -> list[int]:
        """A sheet with no line of its own speaks of all."""
        is_own = page in self.tops
        return [at for at, source in enumerate(self.sources) if not is_own or any(p.page is page for p in source.parts)]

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

    def _overruled(self, fact: Fact, lines: Sequence[Line]) -> Iterator[tuple[int, Finding]]:
        """A fact that every line contradicts is no default. Nor does one between the lines reach those above it."""
        stated = {
            **fact.alone.duty,
            **fact.alone.choices,
            **({"family": fact.alone.family} if fact.alone.family else {}),
        }
        mentions = [Mention("option", name, value) for name, value in fact.alone.choices.items()]

        def agrees(line: Line) -> bool:
            own = {**line.duty, "family": line.family}
            same = all(own.get(name) == value for name, value in stated.items() if name not in fact.alone.choices)
            return same and not fact.alone.unreadable and all(is_met(self.catalog, line, each) for each in mentions)

        text = Text("“{{ text }}” has not been applied. Please confirm what is required.", text=cited(fact.text))
        finding = query("not-applied", text, (), fact.cells, shared=True)
        scope = self._scope(fact.page)
        is_used = fact.is_taken or any(agrees(lines[at]) for at in scope)
        for at in scope if stated or fact.alone.unreadable else ():
            line = lines[at]
            is_silent = not any(without_end(name) == without_end(fact.field) for name in (*line.duty, *line.choices))
            is_passed_over = is_silent and fact.field != "family" and fact not in self.facts_for(self.sources[at])
            if (not is_used or is_passed_over) and not agrees(line):
                yield at, finding

    def _unmet(self, remark: Remark, lines: Sequence[Line]) -> Iterator[tuple[int, Finding]]:
        page, note, register = remark
        if "footnotes" in vars(page) and note.places in page.footnotes.cited:
            return
        cells, scope = tuple(map(page.ledger.address, note.places)), self._section(remark)
        by_line: dict[int, list[tuple[Sentence, list[Mention]]]] = defaultdict(list)
        for sentence in sentences_of(self.catalog, note.text, register):
            named = [at for at in scope if _is_named(lines[at].tag, sentence)]
            asked = [m for m in sentence.mentions if self._is_about_these(m, [lines[at] for at in named or scope])]
            unmet = {at: [m for m in asked if not is_met(self.catalog, lines[at], m)] for at in named or scope}
            for mention in sentence.mentions if not sentence.insists and not named else ():
                self._excuse(mention, unmet, lines)
            for at, mentions in unmet.items():
                by_line[at] += [(sentence, mentions)] if mentions else []
        made: dict[object, Finding] = {}
        for at, unmet_sentences in by_line.items():
            if unmet_sentences:
                alike = tuple((sentence.text, *mentions) for sentence, mentions in unmet_sentences)
                if alike not in made:
                    made[alike] = replace(not_applied("not-applied", unmet_sentences, cells), shared=True)
                yield at, made[alike]

    @staticmethod
    def _is_about_these(mention: Mention, lines: Sequence[Line]) -> bool:
        """Not a document's number that looks like a tag, nor a count of all the lines together."""
        if mention.kind == "tag":
            letters = re.sub(r"[^A-Z]", "", mention.value)[:3]
            return any(letters == re.sub(r"[^A-Z]", "", line.tag or "")[:3] for line in lines)
        return mention.kind != "quantity" or int(mention.value) not in (
            len(lines),
            sum(line.quantity for line in lines),
        )

    def _excuse(self, mention: Mention, unmet: dict[int, list[Mention]], lines: Sequence[Line]) -> None:
        """A heading such as "Steam valves" is not about lines that name another fluid, if it can be about others."""
        options = self.catalog.spec.options
        if mention.kind in ("requirement", "tag", "quantity") or (
            mention.name in options and options[lineage(self.catalog, mention.name)[-1]].protective
        ):
            return
        name = "medium" if mention.kind == "medium" else mention.name

        def has_own(line: Line) -> bool:
            given = (*line.duty, *line.choices, *(["family"] if line.family else []))
            return not name or any(without_end(each) == without_end(name) for each in given)

        if any(mention not in mentions or not has_own(lines[at]) for at, mentions in unmet.items()):
            for at, mentions in unmet.items():
                if mention in mentions and has_own(lines[at]):
                    mentions.remove(mention)

    def _section(self, remark: Remark) -> list[int]:
        """In a table that opens with a sub-heading, each sub-heading is about the lines up to the next."""
        page, row, scope = remark.page, min(remark.note.places, default=(-1, 0))[0], self._scope(remark.page)
        table = next((r for r in page.layout.regions if r.kind == "table" and r.items and row in r.span), None)
        if table is None or len(remark.note.text.split()) > 8:
            return scope
        rows = sorted({note.places[0][0] for note in page.layout.notes if note.places[0][0] in table.span})
        firsts = [item.place[0] for item in table.items]
        header_row = max(label.place[0] for label in table.labels)
        if row <= header_row or not any(header_row < each < firsts[0] for each in rows):
            return scope
        start = min((first for first in firsts if first > row), default=row)
        end = next((each for each in rows if each > start), table.span.stop)
        return [at for at in scope if row < self.sources[at].parts[0].item.place[0] < end] or scope

    def add_sheet_name(self, page: Page) -> None:
        """ "Hydrogen", "Deleted items" and "Rev A (old)" say something of the lines on that sheet."""
        name = page.layout.sheet.name
        if not name or page not in self.tops or page.layout.sheet.format not in _WORKBOOKS:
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


def all_left_empty(draft: Draft, facts: Sequence[Fact]) -> bool:
    """Whether that is plain before the line is read: they are figures that only their own cells can give."""
    fields = {without_end(fact.field) for fact in facts}
    if not fields or not fields <= _ONLY_IN_OWN_CELLS:
        return not fields
    own = {without_end(entry.field) for entries in (draft.entries, *draft.cases.values()) for entry in entries}
    own |= {without_end(name) for finding in draft.found for name in finding.fields}
    return own.isdisjoint(fields)


def _left_empty(draft: Draft, line: Line, facts: Sequence[Fact]) -> list[Fact]:
    said = {*line.choices, *line.duty, *(["family"] if line.family else []), *line.stated_by}
    said |= {
        name for finding in line.findings if finding.rule in ("unreadable", "left-open") for name in finding.fields
    }
    said |= {entry.field for entry in draft.entries if entry.field in ("tag", "quantity", "service")}
    is_other_fluid = any(
        f.field == "medium" and line.duty.get("medium") not in (None, f.alone.duty.get("medium")) for f in facts
    )
    return [
        fact
        for fact in facts
        if said.isdisjoint({fact.field, f"{fact.field}_min", f"{fact.field}_max"})
        and not (fact.field in FLUID_FIELDS and is_other_fluid)
    ]


def _is_named(tag: str | None, sentence: Sentence) -> bool:
    return bool(tag and len(tag) > 2 and not tag.isdigit() and f" {' '.join(words_of(tag))} " in sentence.words)
