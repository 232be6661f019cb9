"""From the slots of an item to what was typed for its line, with a query for each mark on them."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from configurator.knowledge.catalog import Catalog
from configurator.language.printable import cited
from configurator.language.text import Text, TwoWordings, keyed
from configurator.model.address import Address
from configurator.model.fields import without_end
from configurator.model.finding import Finding, query
from configurator.ordering.codes import is_of_catalog
from configurator.ordering.typed_numbers import looks_like_part_number
from configurator.reading.layout.glossary import ANSWER, CASE, IGNORED, PRESSURE_MARK, UNIT, Header
from configurator.reading.layout.regions import Label, Note, Slot
from configurator.reading.meaning.items.sources import LineSource, SourcePart, SourceSheet
from configurator.reading.meaning.labels.spellings import figure_kind, is_our_name, spellings_of
from configurator.reading.meaning.labels.units import BorrowedUnit
from configurator.reading.meaning.ledger import CARRIED, STRUCTURE, Use, applied, left_out
from configurator.reading.meaning.letters.furniture import is_a_sentence, is_furniture
from configurator.reading.meaning.lines.line import OWN_TEXT, Carried, Draft, LinePosition
from configurator.reading.meaning.lines.placeholders import placeholder, provisional_value, ticked
from configurator.reading.meaning.lines.statements import Kind, Statement
from configurator.reading.meaning.lines.streams import LOOSELY_HEADED, is_foreign
from configurator.reading.meaning.sentences.hardware import protective_devices
from configurator.reading.meaning.sentences.reader import facts_in, read_sentences
from configurator.reading.values.cells import Cell, Entry, exact_text, text_of
from configurator.reading.values.duty import yes_or_no
from configurator.reading.values.findings import UNREADABLE
from configurator.reading.values.phrases import read_phrase
from configurator.reading.values.vocabulary import vocabulary_of

_DIGIT = re.compile(r"\d")
# Neither a footnote mark nor a tick box can hide in it.
_UNMARKED = re.compile(r"[-0-9.]+|[A-Z]+-[0-9]+")
_IGNORED = left_out(Text("ignored on request"))
_EARLIER_ANSWER = Use("structure", reason=Text("the answer of an earlier check"))
_NO_VALUE = {
    "blank": left_out(Text("not applicable")),
    "by_vendor": left_out(Text("left to the vendor")),
    "pending": left_out(Text("still open")),
}
_FROM_PDF = Finding(
    "read-from-pdf", "note", (), Text("This was read from a PDF. Compare it with the original."), shared=True
)


class Drafter:
    """Takes the sources in the file's order, since a ditto repeats the one before."""

    def __init__(
        self, catalog: Catalog, borrowed_units: Mapping[Label, BorrowedUnit], sources: Sequence[LineSource]
    ) -> None:
        self.catalog, self.borrowed_units = catalog, borrowed_units
        self.notes: dict[Label, Finding] = {}  # on how each inferred label was read
        self.above: dict[Label, Slot] = {}
        is_merged = any(part.page.layout.sheet.merges for source in sources for part in source.parts)
        self.quantities = Counter(
            cell
            for source in (sources if is_merged else ())
            for cell in {(part.page, slot.place) for part, slot in source.slots() if slot.label.field == "quantity"}
        )

    def draft(self, source: LineSource) -> Draft:
        first = source.parts[0]
        row, column = first.item.place
        is_a_column = first.region.kind == "form"
        column = min(first.item.columns, default=column) if is_a_column else column
        name = first.page.layout.sheet.name or None
        draft = Draft(position=LinePosition(name, first.item.number or row + 1, column + 1 if is_a_column else None))
        for part in source.parts:
            slots = [self._repeated(part, slot, draft) for slot in part.item.slots()]
            units: dict[tuple[Label | None, int], str]
            units = {(s.label, s.place[0]): text_of(s.cell) for s in slots if s.label.field == UNIT}
            served = (
                s._replace(unit=units.get((s.label.unit_from, s.place[0]), s.unit)) if units else s for s in slots
            )
            for slot in self._with_pressure_marks(list(served)):
                self._take(part, slot, draft)
            self._take_marks(part, slots, draft)
        draft.found += source.found
        # An ERP's item number only stands in for a tag.
        numbers = [entry for entry in draft.entries if entry.field == "tag" and entry.is_loose]
        tags = [fact for each in draft.statements for fact in each.sentence.facts if fact.field == "tag"]
        if len(numbers) == len(tags) == 1 and text_of(numbers[0].cell).isdecimal() and not tags[0].is_inferred:
            draft.entries.remove(number := numbers[0])
            draft.carried.append(Carried(number.label, text_of(number.cell), number.address))
        draft.is_settled, draft.changed = first.item.is_saved, source.changes
        for name, cell in source.changes.items():
            # An accepted repair, or a field given beside the file, takes the place of what was written.
            written = [entry.address for entry in draft.entries if entry.field == name]
            draft.entries = [entry for entry in draft.entries if entry.field != name]
            draft.entries.append(Entry(name, cell, "", next(iter(written), None)))
        return draft

    def _with_pressure_marks(self, slots: list[Slot]) -> list[Slot]:
        """An "(a)" in a cell of its own belongs to the pressure before it, whose unit may stand between them."""
        for at, slot in enumerate(slots):
            is_a_mark = (
                not slot.label.is_technical and isinstance(slot.cell, str) and PRESSURE_MARK.fullmatch(slot.cell)
            )
            before = [n for n in range(at) if slots[n].label.field != UNIT][-1:] if is_a_mark else []
            for figure in (
                slots[n] for n in before if figure_kind(self.catalog, slots[n].label.field or "") == "pressure"
            ):
                unit = figure.unit or figure.label.unit or "bar"
                typed = exact_text(figure.cell) + (f" {unit}" if text_of(figure.cell)[-1:].isdigit() else "")
                slots[before[0]] = figure._replace(cell=f"{typed} {slot.cell}", unit="")
                slots[at] = slot._replace(label=Label(slot.label.title, slot.label.place, Header(UNIT)))
        return slots

    def _repeated(self, part: SourcePart, slot: Slot, draft: Draft) -> Slot:
        """A ditto is the cell above, with that cell's unit."""
        if part.region.kind in ("records", "passage") or not self._is_ditto(slot.cell):
            self.above[slot.label] = slot
            return slot
        if above := self.above.get(slot.label):
            return slot._replace(cell=above.cell, unit=above.unit)
        if not slot.label.is_technical:
            return slot
        text = Text("“{{ text }}” repeats the cell above, and there is none.", text=cited(text_of(slot.cell)))
        draft.found.append(Finding(UNREADABLE, "error", (), text, cells=(part.page.ledger.address(slot.place),)))
        return slot._replace(cell="-")

    def _is_ditto(self, cell: Cell) -> bool:
        is_short = isinstance(cell, str) and len(cell) < 16 and cell not in self.catalog.canonical_words
        if not is_short or _DIGIT.search(text := text_of(cell)):
            return False
        return vocabulary_of(self.catalog).is_word("ditto", text)

    def _take(self, part: SourcePart, slot: Slot, draft: Draft) -> None:
        page, has_marks = part.page, part.region.kind != "records"
        header, ledger = slot.label.header, page.ledger
        field = header.field if header else ""
        if field in (ANSWER, IGNORED, UNIT):
            ledger.enter(slot.place, {ANSWER: _EARLIER_ANSWER, IGNORED: _IGNORED, UNIT: STRUCTURE}[field])
            return
        address, cell = ledger.address(slot.place), slot.cell
        if has_marks and isinstance(cell, str) and self._may_have_marks(field, cell):
            cell = ticked(self._without_footnotes(page, slot, address, draft))
        plain, text = slot._replace(cell=cell), text_of(cell)
        if header is None or header.role == "clerical" or (header.is_ambiguous and self._is_foreign(plain)):
            ledger.enter(slot.place, STRUCTURE if field == CASE else CARRIED)
            if text:
                self._carry(part, slot, text, draft)
            return

        kind = self._placeholder(field, cell)
        ledger.enter(slot.place, _NO_VALUE[kind] if kind else applied(field))
        unit = slot.unit or header.unit or self._borrowed_unit(plain, draft)
        if field == "quantity" and self.quantities[page, slot.place] > 1:
            draft.found.append(shared_quantity(text, (address,)))
        if header.is_inferred and (note := self._how_read(page, slot.label)) not in draft.found:
            draft.found.append(note)

        if field == "description" and has_marks:
            if not self._is_an_order(slot.label, text):
                self._take_description(slot, address, draft)
                return
            if is_of_catalog(self.catalog, text):
                field = "code"
        label = slot.label.title if has_marks and not is_our_name(self.catalog, slot.label.title) else ""
        draft.add(Entry(field, cell, unit, address, header.is_ambiguous, label), header.case or slot.case)
        draft.prefers_ends |= bool(header.case)

    def _placeholder(self, field: str, cell: Cell) -> str | None:
        """What stands in for a value, as "TBA" does."""
        if not isinstance(cell, str) or cell[:1].isdigit() or field in OWN_TEXT:
            return None
        return placeholder(self.catalog, cell)

    def _borrowed_unit(self, slot: Slot, draft: Draft) -> str:
        """For a bare figure under a label with no unit. The line is told where it came from."""
        borrowed = self.borrowed_units.get(slot.label)
        if not borrowed or not text_of(slot.cell)[-1:].isdigit():
            return ""
        if borrowed.finding not in draft.found:
            draft.found.append(borrowed.finding)
        return borrowed.unit

    def _how_read(self, page: SourceSheet, label: Label) -> Finding:
        if label not in self.notes:
            name = label.field if label.field in self.catalog.labels else "inlet_max"
            assert name
            shown = keyed(name, self.catalog.labels[name])
            text = Text("“{{ text }}” is read as {{ fields }}.", text=cited(label.title), fields=shown)
            self.notes[label] = Finding(
                "label-inferred", "note", (name,), text, shared=True, cells=(page.ledger.address(label.place),)
            )
        return self.notes[label]

    def _is_an_order(self, label: Label, text: str) -> bool:
        """It is a code, or all its words are options. Under our own name, so is any text with no duty."""
        catalog = self.catalog
        if is_of_catalog(catalog, text) or looks_like_part_number(catalog, text) or placeholder(catalog, text):
            return True
        if label.title == "description":
            return not any(fact.kind for fact in facts_in(catalog, text))
        phrase = read_phrase(catalog, text)
        return (not phrase.unknown and bool(phrase.values)) or yes_or_no(catalog, text) is False

    def _take_description(self, slot: Slot, address: Address, draft: Draft) -> None:
        """It may hold a whole duty, or only say what the regulator is for."""
        text = text_of(slot.cell)
        sentences = read_sentences(self.catalog, text)
        names_parts = vocabulary_of(self.catalog).is_word("accessories", slot.label.title)
        kind: Kind = "remark" if names_parts else "description"
        is_a_service = not names_parts and not any(sentence.facts for sentence in sentences)
        if not is_a_service or any(each.leftovers and each.leftovers[0].topic for each in sentences):
            draft.statements += [Statement(sentence, (address,), kind, is_the_order=True) for sentence in sentences]
        if is_a_service:
            draft.add(Entry("service", text, "", address))

    def _may_have_marks(self, field: str, text: str) -> bool:
        return text not in self.catalog.canonical_words and (field == "notes" or not _UNMARKED.fullmatch(text))

    def _is_foreign(self, slot: Slot) -> bool:
        """Such as a piping code under "Design code"."""
        header, text = slot.label.header, text_of(slot.cell)
        if header is None or header.field not in LOOSELY_HEADED or placeholder(self.catalog, text):
            return False
        value = provisional_value(self.catalog, text) or text
        return is_foreign(
            self.catalog, Entry(header.field, value, slot.unit or header.unit, is_loose=header.is_ambiguous)
        )

    def _without_footnotes(self, page: SourceSheet, slot: Slot, address: Address, draft: Draft) -> str:
        header, typed = slot.label.header, text_of(slot.cell)
        is_figure = bool(header and (header.role == "figure" or header.field == "quantity"))
        text, marks = page.footnotes.split(typed, is_figure)
        if header and header.field == "notes" and not marks and typed[:1].isdigit():
            text, marks = page.footnotes.split(f"({typed})", False)
            text = text if marks else typed
        is_own_text = bool(header and header.field in ("tag", "service"))
        if is_own_text and not any(mark in page.footnotes.notes for mark in marks):
            return typed  # with no note to point at, a star is part of the name
        for mark in (mark for mark in marks if text or not page.footnotes.leaves_it_to_us(mark)):
            note, shown = page.footnotes.text_of(mark, slot.place[0]), f"{slot.label.title}: {typed}".lstrip(": ")
            if note and not is_figure:
                sentences = read_sentences(self.catalog, note)
                draft.statements += [Statement(sentence, (address,)) for sentence in sentences]
            elif note or (header and (header.is_technical or header.field in ("quantity", "notes"))):
                fields = (header.field,) if header and header.field in self.catalog.labels else ()
                hazards = tuple(word for each in read_sentences(self.catalog, note or "") for word in each.hazards)
                asked = query("footnote", _footnote(shown, note), fields, (address,))
                draft.found.append(replace(asked, quoted=cited(note or ""), unchecked=hazards))
        return text if marks and (text or header) else typed

    def _carry(self, part: SourcePart, slot: Slot, text: str, draft: Draft) -> None:
        label, address = slot.label, part.page.ledger.address(slot.place)
        is_a_case = text.isdigit() or (len(text.split()) == 1 and bool(slot.case))
        if label.field == CASE and (is_a_case or spellings_of(self.catalog).is_case(text)):
            return
        if not label.title and text.isdigit() and slot.place[1] == 0:
            return  # the row's number
        title = label.title or f"({str(address._replace(sheet='', key='')).rstrip('0123456789')})"
        title = f"{title} [{slot.unit}]" if slot.unit else title
        draft.carried.append(Carried(title, text, address))

    def _take_marks(self, part: SourcePart, slots: Sequence[Slot], draft: Draft) -> None:
        page, item = part.page, part.item
        sheet, address = page.layout.sheet, page.ledger.address
        page.ledger.enter_all(item.spread, Use("applied"))
        draft.found += [Finding(UNREADABLE, "error", (), sheet.faults[row]) for row in item.rows if row in sheet.faults]
        for note in item.notes:
            statements = list(sentence_statements(self.catalog, page, note))
            if part.region.kind == "passage" or any(each.sentence.facts for each in statements):
                draft.statements += [
                    self._of_the_order(each)
                    for each in statements
                    if not is_furniture(self.catalog, each.sentence.text)
                ]
            else:
                page.ledger.enter_all(note.places, applied("notes"))
                draft.entries.append(Entry("notes", note.text, "", address(note.places[0])))
        if sheet.format == "pdf" and _FROM_PDF not in draft.found:
            draft.found.append(_FROM_PDF)
        if part.region.kind == "form":
            draft.found += [
                Finding(UNREADABLE, "error", (), sheet.faults[row]) for row in part.region.span if row in sheet.faults
            ]
        if sheet.hidden_rows or sheet.hidden_columns:
            draft.found += self._hidden(part, slots)
        if sheet.comments or sheet.struck:
            draft.found += self._commented(part, slots, draft)

    def _of_the_order(self, statement: Statement) -> Statement:
        """An item's own title, such as "PCV-1 (tank farm)", only names it."""
        sentence = statement.sentence
        is_a_title = any(fact.field in ("tag", "quantity") for fact in sentence.facts) and not any(
            fact.kind for fact in sentence.facts
        )
        kind: Kind = "description" if is_a_title and not is_a_sentence(self.catalog, sentence.text) else "remark"
        return statement._replace(kind=kind, is_the_order=True)

    def _hidden(self, part: SourcePart, slots: Sequence[Slot]) -> list[Finding]:
        sheet, address, item = part.page.layout.sheet, part.page.ledger.address, part.item
        hidden = [s for s in slots if s.place[0] in sheet.hidden_rows or s.place[1] in sheet.hidden_columns]
        if not sheet.hidden_rows.isdisjoint(item.rows) or (item.columns and sheet.hidden_columns >= set(item.columns)):
            text = Text("This line is hidden in the file, perhaps by a filter. Is it to be quoted?")
            return [query("hidden-line", text, (), (address(hidden[0].place if hidden else item.place),))]
        labels = {slot.label for slot in hidden if slot.label.is_technical}
        return [
            query(
                "hidden-value",
                Text(
                    "“{{ name }}” is hidden in the file, and was applied. Does it still hold?", name=cited(label.title)
                ),
                cells=(address(label.place),),
                shared=True,
            )
            for label in sorted(labels, key=lambda label: label.place)
        ]

    def _commented(self, part: SourcePart, slots: Sequence[Slot], draft: Draft) -> list[Finding]:
        page, item, found = part.page, part.item, []
        sheet = page.layout.sheet
        width = range(max((label.place[1] for label in part.region.labels), default=0) + 3)
        own = {*(slot.place for slot in slots), *((row, column) for row in item.rows for column in width)}
        own |= {(row, column) for column in item.columns for row in part.region.span}
        for place in sorted(own):
            cells, cell = (page.ledger.address(place),), sheet.cell(*place)
            if place in sheet.comments:
                page.comments_taken.add(place)
                draft.statements += [
                    Statement(each, cells) for each in read_sentences(self.catalog, sheet.comments[place])
                ]
            if place in sheet.struck:
                text = Text("The struck-out “{{ text }}” was left out.", text=cited(sheet.struck[place]))
                is_naming = cell is None and any(
                    label.place[1] == place[1] and label.field in ("tag", "family", "code", "quantity")
                    for label in part.region.labels
                )
                if is_naming and part.region.kind == "table":
                    text = Text(
                        "“{{ text }}” is struck out, but not the rest of its line. Is the line withdrawn?",
                        text=cited(sheet.struck[place]),
                    )
                    found.append(query("struck-out", text, (), cells))
                else:
                    found.append(Finding("struck-out", "note", (), text, cells=cells))
        return found


def shared_quantity(typed: str, cells: tuple[Address, ...]) -> Finding:
    text = Text("The quantity {{ text }} spans several lines. Is it for each, or in all?", text=cited(typed))
    return query("merged-quantity", text, ("quantity",), cells, shared=True)


def _footnote(typed: str, note: str | None) -> Text:
    if note is None:
        return Text("“{{ text }}” points to a note that was not found. What does it say?", text=cited(typed))
    values = {"text": cited(typed), "note": cited(note)}
    return TwoWordings(
        Text("“{{ text }}” has a note: “{{ note }}”. Does it change the line?", **values),
        Text("“{{ text }}” has a note: “{{ note }}”. Does it change what you need?", **values),
    )


def sentence_statements(catalog: Catalog, page: SourceSheet, note: Note) -> Iterator[Statement]:
    """Of an old regulator's nameplate, the limits are no duty, and the rest holds only where nothing else is said."""
    cells = tuple(map(page.ledger.address, note.places))
    for sentence in read_sentences(catalog, note.text):
        if note in page.letter.nameplate:
            lasting = {*vocabulary_of(catalog).field_groups["on_a_nameplate"], *protective_devices(catalog)}
            facts = (fact for fact in sentence.facts if without_end(fact.field) in lasting)
            kept = tuple(fact._replace(gives_way=True, is_inferred=True) for fact in facts)
            sentence = sentence._replace(facts=kept, leftovers=())
        yield Statement(sentence, cells)
