"""Collects what was typed for one line into a `Draft`. Its values are not read yet.

Each cell becomes an entry for a field, a statement to be read as prose, or text that is only carried along. A mark on
a cell, such as a footnote, a comment or a hidden row, becomes a statement or a finding.
"""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from configurator.knowledge.catalog import Catalog
from configurator.language.printable import cited
from configurator.language.text import Text, TwoWordings, keyed
from configurator.model.address import Address, column_letters
from configurator.model.fields import without_end
from configurator.model.finding import Finding, query
from configurator.ordering.codes import is_of_catalog
from configurator.ordering.typed_numbers import looks_like_part_number
from configurator.reading.formats.sheet import Place
from configurator.reading.layout.glossary import ANSWER, CASE, IGNORED, PRESSURE_MARK, UNIT, Header
from configurator.reading.layout.regions import Label, Note, Region, Slot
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
# A plain number or tag, "4.5" or "PCV-101". Most cells are like this, and need no search for footnotes or tick boxes.
_UNMARKED = re.compile(r"[-0-9.]+|[A-Z]+-[0-9]+")
_BARE_FIGURE = re.compile("[0-9][0-9.]*")
# The ledger's entries for the columns that give a line nothing, and for each kind of placeholder.
_NO_FIELD = {
    ANSWER: Use("structure", reason=Text("the answer of an earlier check")),
    IGNORED: left_out(Text("ignored on request")),
    UNIT: STRUCTURE,
}
_NO_VALUE = {
    "blank": left_out(Text("not applicable")),
    "by_vendor": left_out(Text("left to the vendor")),
    "pending": left_out(Text("still open")),
}
_FROM_PDF = Finding(
    "read-from-pdf", "note", (), Text("This was read from a PDF. Compare it with the original."), shared=True
)


class _PlainColumn(NamedTuple):
    """A column of options or figures whose header leaves nothing to explain or to ask."""

    field: str
    unit: str
    label: str
    use: Use


class Drafter:
    """Drafts the lines of one file. It must get them in the file's order, since a ditto repeats the line before."""

    def __init__(
        self, catalog: Catalog, borrowed_units: Mapping[Label, BorrowedUnit], sources: Sequence[LineSource]
    ) -> None:
        self.catalog = catalog
        self.borrowed_units = borrowed_units
        self.label_notes: dict[Label, Finding] = {}  # on how each inferred label was read
        self.plain_columns: dict[Region, dict[Label, _PlainColumn]] = {}
        self.above: dict[Label, Slot] = {}  # the last value under each label
        self.lines_per_quantity = Counter[tuple[SourceSheet, Place]]()  # a merged cell may serve several
        if any(part.page.layout.sheet.merges for source in sources for part in source.parts):
            for source in sources:
                cells = {(part.page, slot.place) for part, slot in source.slots() if slot.label.field == "quantity"}
                self.lines_per_quantity.update(cells)

    def draft(self, source: LineSource) -> Draft:
        first = source.parts[0]
        draft = Draft(position=_position(first), is_settled=first.item.is_saved, changed=source.changes)
        for part in source.parts:
            slots = [self._repeated(part, slot, draft) for slot in part.item.slots()]
            self._take_all(part, self._with_pressure_marks(_with_column_units(slots)), draft)
            part.page.ledger.enter_all(part.item.spread, Use("applied"))
            draft.found += _faults(part, part.item.rows)
            for note in part.item.notes:
                self._take_note(part, note, draft)
            self._take_marks(part, slots, draft)
        draft.found += source.found
        _prefer_stated_tag(draft)
        _apply_changes(draft, source.changes)
        return draft

    def _with_pressure_marks(self, slots: list[Slot]) -> list[Slot]:
        """Joins an "(a)" in a cell of its own to the pressure before it: 4 | bar | (a) becomes "4 bar (a)"."""
        for at, mark in enumerate(slots):
            if not isinstance(mark.cell, str) or not PRESSURE_MARK.fullmatch(mark.cell) or mark.label.is_technical:
                continue
            before = next((index for index in reversed(range(at)) if slots[index].label.field != UNIT), None)
            if before is None or figure_kind(self.catalog, slots[before].label.field or "") != "pressure":
                continue
            pressure = slots[before]
            typed = exact_text(pressure.cell)
            if text_of(pressure.cell)[-1:].isdigit():
                typed += " " + (pressure.unit or pressure.label.unit or "bar")
            slots[before] = pressure._replace(cell=f"{typed} {mark.cell}", unit="")
            slots[at] = mark._replace(label=Label(mark.label.title, mark.label.place, Header(UNIT)))
        return slots

    def _repeated(self, part: SourcePart, slot: Slot, draft: Draft) -> Slot:
        """Replaces a ditto by the cell above, with that cell's unit."""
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
        if not isinstance(cell, str) or len(cell) >= 16 or cell in self.catalog.canonical_words or _DIGIT.search(cell):
            return False
        return vocabulary_of(self.catalog).is_word("ditto", text_of(cell))

    def _take_all(self, part: SourcePart, slots: Sequence[Slot], draft: Draft) -> None:
        """Takes a short cut for a bare figure or a value's own name in a plain column, as most of a long file's are."""
        ledger, our_words = part.page.ledger, self.catalog.canonical_words
        columns = self._plain_columns(part.region)
        for slot in slots:
            label, place, cell, unit, case = slot
            column = columns.get(label)
            is_plain = isinstance(cell, str) and (cell in our_words or _BARE_FIGURE.fullmatch(cell))
            if column and not case and (is_plain or isinstance(cell, float)):
                ledger.enter(place, column.use)
                address = ledger.address(place)
                draft.entries.append(Entry(column.field, cell, unit or column.unit, address, label=column.label))
            else:
                self._take(part, slot, draft)

    def _plain_columns(self, region: Region) -> dict[Label, _PlainColumn]:
        if region.kind != "table":
            return {}
        if region not in self.plain_columns:
            columns = {label: self._as_plain_column(label) for label in region.labels}
            self.plain_columns[region] = {label: column for label, column in columns.items() if column}
        return self.plain_columns[region]

    def _as_plain_column(self, label: Label) -> _PlainColumn | None:
        header = label.header
        if not header or not header.is_technical or header.field == "description":
            return None
        needs_a_note = header.is_ambiguous or header.is_inferred or label in self.borrowed_units
        if needs_a_note or header.case:
            return None
        title = "" if is_our_name(self.catalog, label.title) else label.title
        return _PlainColumn(header.field, header.unit, title, applied(header.field))

    def _take(self, part: SourcePart, slot: Slot, draft: Draft) -> None:
        """Adds one cell to the draft, and enters it in the ledger."""
        page, header = part.page, slot.label.header
        field = header.field if header else ""
        if field in _NO_FIELD:
            page.ledger.enter(slot.place, _NO_FIELD[field])
            return
        address = page.ledger.address(slot.place)
        cell = slot.cell
        if part.region.kind != "records" and isinstance(cell, str) and self._may_have_marks(field, cell):
            cell = ticked(self._without_footnotes(page, slot, address, draft))
        unmarked = slot._replace(cell=cell)
        text = text_of(cell)
        if header is None or header.role == "clerical" or (header.is_ambiguous and self._is_foreign(unmarked)):
            page.ledger.enter(slot.place, STRUCTURE if field == CASE else CARRIED)
            self._carry(slot, text, address, draft)
            return

        stands_for = self._placeholder(field, cell)
        page.ledger.enter(slot.place, _NO_VALUE[stands_for] if stands_for else applied(field))
        unit = slot.unit or header.unit or self._borrowed_unit(unmarked, draft)
        self._remark_on_reading(page, unmarked, header, draft)
        if field == "description" and part.region.kind != "records":
            if not self._is_an_order(slot.label, text):
                self._take_description(slot, address, draft)
                return
            if is_of_catalog(self.catalog, text):
                field = "code"
        entry = Entry(field, cell, unit, address, header.is_ambiguous, self._customers_label(part, slot))
        draft.add(entry, header.case or slot.case)
        draft.prefers_ends |= bool(header.case)

    def _remark_on_reading(self, page: SourceSheet, slot: Slot, header: Header, draft: Draft) -> None:
        """Asks about a quantity that several lines share, and notes a label whose field was only inferred."""
        if header.field == "quantity" and self.lines_per_quantity[page, slot.place] > 1:
            draft.found.append(_shared_quantity(text_of(slot.cell), (page.ledger.address(slot.place),)))
        if header.is_inferred:
            _add_once(draft, self._how_read(page, slot.label))

    def _customers_label(self, part: SourcePart, slot: Slot) -> str:
        is_ours = part.region.kind == "records" or is_our_name(self.catalog, slot.label.title)
        return "" if is_ours else slot.label.title

    def _placeholder(self, field: str, cell: Cell) -> str | None:
        """Returns the kind of placeholder, such as `pending` for "TBA", or None for a real value."""
        if not isinstance(cell, str) or cell[:1].isdigit() or field in OWN_TEXT:
            return None
        return placeholder(self.catalog, cell)

    def _borrowed_unit(self, slot: Slot, draft: Draft) -> str:
        """Returns the unit for a bare figure under a label that has none, and tells the line where it came from."""
        borrowed = self.borrowed_units.get(slot.label)
        if not borrowed or not text_of(slot.cell)[-1:].isdigit():
            return ""
        _add_once(draft, borrowed.finding)
        return borrowed.unit

    def _how_read(self, page: SourceSheet, label: Label) -> Finding:
        if label not in self.label_notes:
            # SOME_LIMIT is no field of the catalog, and is applied as the highest inlet.
            name = label.field if label.field in self.catalog.labels else "inlet_max"
            assert name
            shown = keyed(name, self.catalog.labels[name])
            text = Text("“{{ text }}” is read as {{ fields }}.", text=cited(label.title), fields=shown)
            self.label_notes[label] = Finding(
                "label-inferred", "note", (name,), text, shared=True, cells=(page.ledger.address(label.place),)
            )
        return self.label_notes[label]

    def _is_an_order(self, label: Label, text: str) -> bool:
        """Tells whether a description is read strictly, as a code or a list of options, and not as prose.

        Under our own name for the column, any text without a duty is read so.
        """
        catalog = self.catalog
        if is_of_catalog(catalog, text) or looks_like_part_number(catalog, text) or placeholder(catalog, text):
            return True
        if label.title == "description":
            return not any(fact.kind for fact in facts_in(catalog, text))
        phrase = read_phrase(catalog, text)
        return (not phrase.unknown and bool(phrase.values)) or yes_or_no(catalog, text) is False

    def _take_description(self, slot: Slot, address: Address, draft: Draft) -> None:
        """Takes prose, such as "Regulator 4 bar to 300 mbar". With no facts, as in "Boiler house", it is a service."""
        text = text_of(slot.cell)
        sentences = read_sentences(self.catalog, text)
        names_parts = vocabulary_of(self.catalog).is_word("accessories", slot.label.title)
        kind: Kind = "remark" if names_parts else "description"
        is_a_service = not names_parts and not any(sentence.facts for sentence in sentences)
        if not is_a_service or any(sentence.leftovers and sentence.leftovers[0].topic for sentence in sentences):
            draft.statements += [Statement(sentence, (address,), kind, is_the_order=True) for sentence in sentences]
        if is_a_service:
            draft.add(Entry("service", text, "", address))

    def _may_have_marks(self, field: str, text: str) -> bool:
        return text not in self.catalog.canonical_words and (field == "notes" or not _UNMARKED.fullmatch(text))

    def _is_foreign(self, slot: Slot) -> bool:
        """Recognises a value that an ambiguous label's field cannot take, like a piping code under "Design code"."""
        header, text = slot.label.header, text_of(slot.cell)
        if header is None or header.field not in LOOSELY_HEADED or placeholder(self.catalog, text):
            return False
        value = provisional_value(self.catalog, text) or text
        return is_foreign(
            self.catalog, Entry(header.field, value, slot.unit or header.unit, is_loose=header.is_ambiguous)
        )

    def _without_footnotes(self, page: SourceSheet, slot: Slot, address: Address, draft: Draft) -> str:
        """Returns the cell's text without its footnote marks, and adds to the draft what their notes say."""
        field, typed = slot.label.field, text_of(slot.cell)
        text, marks = page.footnotes.split(typed, _holds_numbers(slot.label))
        if field == "notes" and not marks and typed[:1].isdigit():  # under "Notes", a bare "1, 2" points to notes
            text, marks = page.footnotes.split(f"({typed})", is_figure=False)
        if not marks:
            return typed
        if field in ("tag", "service") and page.footnotes.notes.keys().isdisjoint(marks):
            return typed  # with no note to point at, a star is part of the name
        for mark in marks:
            if text or not page.footnotes.leaves_it_to_us(mark):
                self._take_footnote(slot, page.footnotes.text_of(mark, slot.place[0]), address, draft)
        return text if text or slot.label.header else typed

    def _take_footnote(self, slot: Slot, note: str | None, address: Address, draft: Draft) -> None:
        """Reads the note like any remark. It asks about a note on a figure, and about one that is missing."""
        label = slot.label
        sentences = read_sentences(self.catalog, note or "")
        if note and not _holds_numbers(label):
            draft.statements += [Statement(sentence, (address,)) for sentence in sentences]
        elif note or label.is_technical or label.field in ("quantity", "notes"):
            shown = f"{label.title}: {text_of(slot.cell)}".lstrip(": ")
            fields = (label.field,) if label.field and label.field in self.catalog.labels else ()
            hazards = tuple(word for sentence in sentences for word in sentence.hazards)
            asked = query("footnote", _footnote(shown, note), fields, (address,))
            draft.found.append(replace(asked, quoted=cited(note or ""), unchecked=hazards))

    def _carry(self, slot: Slot, text: str, address: Address, draft: Draft) -> None:
        """Keeps a cell that gives no field as text. With no header, it goes by its column's letter, as "(F)"."""
        if not text:
            return
        label = slot.label
        is_a_case = text.isdigit() or (len(text.split()) == 1 and bool(slot.case))
        if label.field == CASE and (is_a_case or spellings_of(self.catalog).is_case(text)):
            return
        if not label.title and text.isdigit() and slot.place[1] == 0:
            return  # the row's number
        title = label.title or f"({column_letters(address.column)})"
        if slot.unit:
            title += f" [{slot.unit}]"
        draft.carried.append(Carried(title, text, address))

    def _take_note(self, part: SourcePart, note: Note, draft: Draft) -> None:
        """Takes an item's unlabelled text. In a table, one that states no fact is only the line's `notes`."""
        statements = list(sentence_statements(self.catalog, part.page, note))
        if part.region.kind == "passage" or any(statement.sentence.facts for statement in statements):
            for statement in statements:
                if not is_furniture(self.catalog, statement.sentence.text):
                    draft.statements.append(self._of_the_order(statement))
        else:
            part.page.ledger.enter_all(note.places, applied("notes"))
            draft.entries.append(Entry("notes", note.text, "", part.page.ledger.address(note.places[0])))

    def _take_marks(self, part: SourcePart, slots: Sequence[Slot], draft: Draft) -> None:
        """Adds what the file shows apart from the cells' values: hidden cells, comments and struck-out text."""
        sheet = part.page.layout.sheet
        if sheet.format == "pdf":
            _add_once(draft, _FROM_PDF)
        if part.region.kind == "form":
            draft.found += _faults(part, part.region.span)
        if sheet.hidden_rows or sheet.hidden_columns:
            draft.found += _hidden_queries(part, slots)
        if not sheet.comments and not sheet.struck:
            return
        for place in _places_of(part, slots):
            if place in sheet.comments:
                part.page.comments_taken.add(place)
                cells = (part.page.ledger.address(place),)
                sentences = read_sentences(self.catalog, sheet.comments[place])
                draft.statements += [Statement(sentence, cells) for sentence in sentences]
            if place in sheet.struck:
                draft.found.append(_struck_out(part, place))

    def _of_the_order(self, statement: Statement) -> Statement:
        """Marks a sentence as part of the order. In a title, such as "PCV-1 (tank farm)", unknown words are a name."""
        facts = statement.sentence.facts
        opens_an_item = any(fact.field in ("tag", "quantity") for fact in facts)
        has_a_figure = any(fact.kind for fact in facts)
        is_a_title = opens_an_item and not has_a_figure and not is_a_sentence(self.catalog, statement.sentence.text)
        return statement._replace(kind="description" if is_a_title else "remark", is_the_order=True)


def _position(part: SourcePart) -> LinePosition:
    row, column = part.item.place
    sheet_name = part.page.layout.sheet.name or None
    row_number = part.item.number or row + 1
    if part.region.kind != "form":
        return LinePosition(sheet_name, row_number, None)
    return LinePosition(sheet_name, row_number, min(part.item.columns, default=column) + 1)


def _with_column_units(slots: Sequence[Slot]) -> list[Slot]:
    """Gives each figure the unit that its column of units has in the same row."""
    units: dict[tuple[Label | None, int], str] = {
        (slot.label, slot.place[0]): text_of(slot.cell) for slot in slots if slot.label.field == UNIT
    }
    if not units:
        return list(slots)
    return [slot._replace(unit=units.get((slot.label.unit_from, slot.place[0]), slot.unit)) for slot in slots]


def _holds_numbers(label: Label) -> bool:
    return label.role == "figure" or label.field == "quantity"


def _add_once(draft: Draft, finding: Finding) -> None:
    if finding not in draft.found:
        draft.found.append(finding)


def _prefer_stated_tag(draft: Draft) -> None:
    """Carries an ERP's item number, such as 10, as text if the description has the real tag."""
    numbers = [entry for entry in draft.entries if entry.field == "tag" and entry.is_loose]
    tags = [fact for statement in draft.statements for fact in statement.sentence.facts if fact.field == "tag"]
    if len(numbers) != 1 or len(tags) != 1:
        return
    number = numbers[0]
    if text_of(number.cell).isdecimal() and not tags[0].is_inferred:
        draft.entries.remove(number)
        draft.carried.append(Carried(number.label, text_of(number.cell), number.address))


def _apply_changes(draft: Draft, changes: Mapping[str, Cell]) -> None:
    """Puts an accepted repair, or a field given beside the file, in the place of what was written."""
    for name, cell in changes.items():
        address = next((entry.address for entry in draft.entries if entry.field == name), None)
        draft.entries = [entry for entry in draft.entries if entry.field != name]
        draft.entries.append(Entry(name, cell, "", address))


def _faults(part: SourcePart, rows: Sequence[int]) -> list[Finding]:
    faults = part.page.layout.sheet.faults
    return [Finding(UNREADABLE, "error", (), faults[row]) for row in rows if row in faults]


def _hidden_queries(part: SourcePart, slots: Sequence[Slot]) -> Iterator[Finding]:
    """Asks about the line if it is hidden, and otherwise about each of its figures and options that is."""
    sheet, address, item = part.page.layout.sheet, part.page.ledger.address, part.item
    hidden = [slot for slot in slots if slot.place[0] in sheet.hidden_rows or slot.place[1] in sheet.hidden_columns]
    if not sheet.hidden_rows.isdisjoint(item.rows) or (item.columns and sheet.hidden_columns >= set(item.columns)):
        text = Text("This line is hidden in the file, perhaps by a filter. Is it to be quoted?")
        yield query("hidden-line", text, (), (address(hidden[0].place if hidden else item.place),))
        return
    labels = {slot.label for slot in hidden if slot.label.is_technical}
    for label in sorted(labels, key=lambda label: label.place):
        text = Text("“{{ name }}” is hidden in the file, and was applied. Does it still hold?", name=cited(label.title))
        yield query("hidden-value", text, cells=(address(label.place),), shared=True)


def _places_of(part: SourcePart, slots: Sequence[Slot]) -> list[Place]:
    """Returns all the item's cells, empty ones too, and two more at the end of each row."""
    last_column = max((label.place[1] for label in part.region.labels), default=0)
    places = {slot.place for slot in slots}
    places |= {(row, column) for row in part.item.rows for column in range(last_column + 3)}
    places |= {(row, column) for column in part.item.columns for row in part.region.span}
    return sorted(places)


def _struck_out(part: SourcePart, place: Place) -> Finding:
    """Notes struck-out text. If that leaves a row without its tag, model or quantity, it asks about the whole line."""
    sheet = part.page.layout.sheet
    struck = cited(sheet.struck[place])
    cells = (part.page.ledger.address(place),)
    fields = {label.field for label in part.region.labels if label.place[1] == place[1]}
    if part.region.kind == "table" and sheet.cell(*place) is None and fields & {"tag", "family", "code", "quantity"}:
        text = Text("“{{ text }}” is struck out, but not the rest of its line. Is the line withdrawn?", text=struck)
        return query("struck-out", text, (), cells)
    text = Text("The struck-out “{{ text }}” was left out.", text=struck)
    return Finding("struck-out", "note", (), text, cells=cells)


def _shared_quantity(typed: str, cells: tuple[Address, ...]) -> Finding:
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
    """Yields a statement for each sentence of the note.

    An old regulator's nameplate gives its limits, such as "Pu max 19 bar", which are no duty and are dropped. The rest
    of the plate, such as the size, holds only where nothing else is said.
    """
    cells = tuple(map(page.ledger.address, note.places))
    for sentence in read_sentences(catalog, note.text):
        if note in page.letter.nameplate:
            lasting = {*vocabulary_of(catalog).field_groups["on_a_nameplate"], *protective_devices(catalog)}
            facts = (fact for fact in sentence.facts if without_end(fact.field) in lasting)
            kept = tuple(fact._replace(gives_way=True, is_inferred=True) for fact in facts)
            sentence = sentence._replace(facts=kept, leftovers=())
        yield Statement(sentence, cells)
