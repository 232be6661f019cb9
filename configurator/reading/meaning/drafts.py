"""From the slots of an item to what was typed for its line, with a query for each mark on them."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache

from configurator.knowledge.catalog import Catalog
from configurator.language.printable import cited
from configurator.language.text import Text, TwoWordings
from configurator.model.address import Address
from configurator.model.finding import Finding, query
from configurator.reading.formats.sheet import Place
from configurator.reading.layout.glossary import ANSWER, CASE, IGNORED, UNIT
from configurator.reading.layout.regions import Label, Slot
from configurator.reading.meaning.columns import names_a_kind
from configurator.reading.meaning.headers import INLET_LIMIT, SOME_LIMIT, headers_of
from configurator.reading.meaning.ledger import CARRIED, STRUCTURE, Use, left_out
from configurator.reading.meaning.lines import OWN_TEXT, Draft, Position
from configurator.reading.meaning.orders import read_order
from configurator.reading.meaning.placeholders import placeholder, provisional_value, ticked
from configurator.reading.meaning.remarks import Carried, hazards_in
from configurator.reading.meaning.sources import Page, Part, Source
from configurator.reading.meaning.stated_units import LentUnit
from configurator.reading.meaning.station_entries import LOOSELY_HEADED, is_foreign
from configurator.reading.values.cells import Cell, Entry, text_of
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


@lru_cache(maxsize=256)
def applied(field: str) -> Use:
    if field in OWN_TEXT[1:]:
        return Use("carried", (field,))
    return Use("applied", ("inlet_max" if field in (INLET_LIMIT, SOME_LIMIT) else field,))


class Drafter:
    """Takes the sources in the file's order, since a ditto repeats the one before."""

    def __init__(self, catalog: Catalog, lent: Mapping[Label, LentUnit], sources: Sequence[Source]) -> None:
        self.catalog, self.lent = catalog, lent
        self.above: dict[Label, Slot] = {}
        self.owners: dict[Page, set[Place]] = {}  # the comments that some line has taken
        is_merged = any(part.page.layout.sheet.merges for source in sources for part in source.parts)
        self.quantities = Counter(
            cell
            for source in (sources if is_merged else ())
            for cell in {(part.page, slot.place) for part, slot in source.slots() if slot.label.field == "quantity"}
        )

    def draft(self, source: Source) -> Draft:
        first = source.parts[0]
        row, column = first.item.place
        is_a_column = first.region.kind == "form"
        column = min(first.item.columns, default=column) if is_a_column else column
        name = first.page.layout.sheet.name or None
        draft = Draft(position=Position(name, first.item.number or row + 1, column + 1 if is_a_column else None))
        for part in source.parts:
            slots = [self._repeated(part, slot, draft) for slot in part.item.slots()]
            units = {(s.label, s.place[0]): text_of(s.cell) for s in slots if s.label.field == UNIT}
            for slot in slots:
                unit = units.get((slot.label.unit_from, slot.place[0]), "") if slot.label.unit_from else ""
                self.take(part.page, slot._replace(unit=unit) if unit else slot, draft, part.region.kind != "records")
            self._take_marks(part, slots, draft)
        return draft

    def _repeated(self, part: Part, slot: Slot, draft: Draft) -> Slot:
        """A ditto is the cell above, with that cell's unit."""
        if part.region.kind in ("records", "passage") or not self._is_ditto(slot.cell):
            self.above[slot.label] = slot
            return slot
        if above := self.above.get(slot.label):
            return slot._replace(cell=above.cell, unit=above.unit)
        if not (slot.label.header and slot.label.header.is_technical):
            return slot
        text = Text("“{{ text }}” repeats the cell above, and there is none.", text=cited(text_of(slot.cell)))
        draft.found.append(Finding(UNREADABLE, "error", (), text, cells=(part.page.ledger.address(slot.place),)))
        return slot._replace(cell="-")

    def _is_ditto(self, cell: Cell) -> bool:
        is_short = isinstance(cell, str) and len(cell) < 16 and cell not in self.catalog.canonical_words
        if not is_short or _DIGIT.search(text := text_of(cell)):
            return False
        return vocabulary_of(self.catalog).is_word("ditto", text)

    def take(self, page: Page, slot: Slot, draft: Draft, has_marks: bool = True) -> None:
        header, ledger = slot.label.header, page.ledger
        field = header.field if header else ""
        if field in (ANSWER, IGNORED, UNIT):
            ledger.enter(slot.place, {ANSWER: _EARLIER_ANSWER, IGNORED: _IGNORED, UNIT: STRUCTURE}[field])
            return
        address, cell = ledger.address(slot.place), slot.cell
        if has_marks and isinstance(cell, str) and self._may_have_marks(field, cell):
            cell = ticked(self._without_footnotes(page, slot, address, draft))
        if header is None or header.role == "aid" or (header.weak and self.is_foreign(slot._replace(cell=cell))):
            ledger.enter(slot.place, STRUCTURE if field == CASE else CARRIED)
            if text := text_of(cell):
                self._carry(slot, text, address, draft)
            return
        kind = (
            placeholder(self.catalog, cell)
            if isinstance(cell, str) and not cell[:1].isdigit() and field not in OWN_TEXT
            else None
        )
        ledger.enter(slot.place, _NO_VALUE[kind] if kind else applied(field))
        unit = slot.unit or header.unit
        if not unit and (lent := self.lent.get(slot.label)) and text_of(cell)[-1:].isdigit():
            unit = lent.unit
            draft.found += [lent.finding] if lent.finding not in draft.found else []
        if field == "quantity" and self.quantities[page, slot.place] > 1:
            draft.found.append(shared_quantity(text_of(cell), (address,)))
        if (
            field == "family"
            and isinstance(cell, str)
            and cell not in self.catalog.families
            and names_a_kind(self.catalog, cell)
        ):
            ledger.enter(slot.place, CARRIED)
        elif not (field == "description" and has_marks and self._take_order(page, slot.place, text_of(cell), draft)):
            draft.add(Entry(field, cell, unit, address, header.weak), header.case or slot.case)
            draft.prefers_ends |= bool(header.case)

    def _may_have_marks(self, field: str, text: str) -> bool:
        return text not in self.catalog.canonical_words and (field == "notes" or not _UNMARKED.fullmatch(text))

    def is_foreign(self, slot: Slot) -> bool:
        """Such as a piping code under "Design code"."""
        header, text = slot.label.header, text_of(slot.cell)
        if header is None or header.field not in LOOSELY_HEADED or placeholder(self.catalog, text):
            return False
        value = provisional_value(self.catalog, text) or text
        return is_foreign(self.catalog, Entry(header.field, value, slot.unit or header.unit, is_loose=header.weak))

    def _without_footnotes(self, page: Page, slot: Slot, address: Address, draft: Draft) -> str:
        header, typed = slot.label.header, text_of(slot.cell)
        is_figure = bool(header and (header.role == "figure" or header.field == "quantity"))
        text, marks = page.footnotes.split(typed, is_figure)
        if header and header.field == "notes" and not marks and typed[:1].isdigit():
            text, marks = page.footnotes.split(f"({typed})", False)
            text = text if marks else typed
        is_own_text = bool(header and header.field in ("tag", "service"))
        if is_own_text and not any(mark in page.footnotes.notes for mark in marks):
            return typed  # with no note to point at, a star is part of the name
        fields = (header.field,) if header and header.field in self.catalog.labels else ()
        for mark in (mark for mark in marks if text or not page.footnotes.leaves_it_to_us(mark)):
            if mark in page.footnotes.notes or (
                header and (header.is_technical or header.field in ("quantity", "notes"))
            ):
                shown = f"{slot.label.title}: {typed}" if slot.label.title else typed
                question = page.footnotes.question(shown, mark, slot.place[0])
                note = str(question.values.get("note", ""))
                draft.found.append(
                    replace(query("footnote", question, fields, (address,)), quoted=note, unchecked=hazards_in(note))
                )
        return text if marks and (text or header) else typed

    def _carry(self, slot: Slot, text: str, address: Address, draft: Draft) -> None:
        label, headers = slot.label, headers_of(self.catalog)
        if label.field == CASE and (text.isdigit() or headers.is_case(text) or (len(text.split()) == 1 and slot.case)):
            return
        if not label.title and text.isdigit() and slot.place[1] == 0:
            return  # the row's number
        title = label.title or f"({str(address._replace(sheet='', key='')).rstrip('0123456789')})"
        draft.carried.append(
            Carried(f"{title} [{slot.unit}]" if slot.unit else title, text, address, label.header is not None)
        )

    def _take_order(self, page: Page, place: Place, text: str, draft: Draft) -> bool:
        """A description may hold a duty too, or a few polite words."""
        if not text or not read_phrase(self.catalog, text).unknown:
            return False
        order, address = read_order(self.catalog, text), page.ledger.address(place)
        if order.rest and not order.names - {"description", "quantity"} and order.fields:
            return False
        if not order.fields and not names_a_kind(self.catalog, text):
            return False
        for name, value, case in order.fields:
            draft.add(Entry(name, value, "", address), case)
            page.ledger.enter(place, applied(name))
        draft.entries += [Entry("notes", "; ".join(order.rest), "", address)] if order.rest else []
        draft.found += [unclear(clause, (address,)) for clause in order.doubts]
        return True

    def _take_marks(self, part: Part, slots: Sequence[Slot], draft: Draft) -> None:
        page, item = part.page, part.item
        sheet, address = page.layout.sheet, page.ledger.address
        page.ledger.enter_all(item.spread, Use("applied"))
        draft.found += [Finding(UNREADABLE, "error", (), sheet.faults[row]) for row in item.rows if row in sheet.faults]
        draft.found += [unclear(note.text, map(address, note.places)) for note in item.doubts]
        for note in item.notes:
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
            draft.found += self._commented(part, slots)

    def _hidden(self, part: Part, slots: Sequence[Slot]) -> list[Finding]:
        sheet, address, item = part.page.layout.sheet, part.page.ledger.address, part.item
        hidden = [s for s in slots if s.place[0] in sheet.hidden_rows or s.place[1] in sheet.hidden_columns]
        if not sheet.hidden_rows.isdisjoint(item.rows) or (item.columns and sheet.hidden_columns >= set(item.columns)):
            text = Text("This line is hidden in the file, perhaps by a filter. Is it to be quoted?")
            return [query("hidden-line", text, (), (address(hidden[0].place if hidden else item.place),))]
        labels = {slot.label for slot in hidden if slot.label.header and slot.label.header.is_technical}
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

    def _commented(self, part: Part, slots: Sequence[Slot]) -> list[Finding]:
        page, item, found = part.page, part.item, []
        sheet = page.layout.sheet
        width = range(max((label.place[1] for label in part.region.labels), default=0) + 3)
        own = {*(slot.place for slot in slots), *((row, column) for row in item.rows for column in width)}
        own |= {(row, column) for column in item.columns for row in part.region.span}
        for place in sorted(own):
            cells, cell = (page.ledger.address(place),), sheet.cell(*place)
            if place in sheet.comments:
                self.owners.setdefault(page, set()).add(place)
                found.append(comment_query(sheet.comments[place], cells))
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


def comment_query(comment: str, cells: tuple[Address, ...], shared: bool = False) -> Finding:
    text = Text("A comment says “{{ text }}”. Does it change the line?", text=cited(comment))
    for_customer = Text("A comment in your file says “{{ text }}”. Does it change what you need?", text=cited(comment))
    finding = query("comment", TwoWordings(text, for_customer), (), cells, shared=shared)
    return replace(finding, quoted=cited(comment), unchecked=hazards_in(comment))


def unclear(clause: str, cells: Iterable[Address], shared: bool = False) -> Finding:
    text = Text("“{{ text }}” was not fully understood. Please confirm what is required.", text=cited(clause))
    return query("not-understood", text, (), tuple(cells), shared=shared)
