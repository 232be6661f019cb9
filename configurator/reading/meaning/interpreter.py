"""From the layouts of a file to its lines."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from copy import copy
from dataclasses import replace
from functools import cached_property

from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.language.printable import cited
from configurator.language.text import Text, listed
from configurator.model.fields import SELLER_FIELDS
from configurator.model.finding import query
from configurator.model.line import Line
from configurator.reading.formats.limits import too_many_lines
from configurator.reading.layout.glossary import ANSWER, CLERICAL, EQUIPMENT, STATUS
from configurator.reading.layout.regions import Label, Layout, Region
from configurator.reading.meaning.across_lines import queries_across_lines
from configurator.reading.meaning.columns import settle_labels
from configurator.reading.meaning.common_values import all_left_empty
from configurator.reading.meaning.decimal_mark import NumberHabit
from configurator.reading.meaning.drafts import Drafter, unclear
from configurator.reading.meaning.earlier_changes import answer_labels, changes_labels, changes_queries
from configurator.reading.meaning.glossary import CatalogGlossary
from configurator.reading.meaning.header_hints import nearest_field, with_field_hint
from configurator.reading.meaning.ledger import CARRIED, STRUCTURE, TOTAL, SheetLedger, left_out
from configurator.reading.meaning.letters import LetterReader
from configurator.reading.meaning.lines import Draft, read_line
from configurator.reading.meaning.note_queries import Remark
from configurator.reading.meaning.sources import (
    Page,
    Part,
    Source,
    is_blank_entry,
    joined,
    line_regions,
    technical_fields,
    why_left_out,
)
from configurator.reading.meaning.stated_units import LentUnit, lent_units, stated_units
from configurator.reading.meaning.title_blocks import Surroundings
from configurator.reading.values.cells import Entry, text_of
from configurator.reading.values.numbers import NumberStyle


class Interpreter:
    """It sorts the file once. `lines` may be asked for again, after the sources were changed."""

    def __init__(
        self,
        glossary: CatalogGlossary,
        layouts: Sequence[Layout],
        doubts: Sequence[Text],
        decimal: str | None,
        most_lines: int,
    ) -> None:
        self.glossary, self.catalog, self.doubts = glossary, glossary.catalog, doubts
        self.notes: list[Text] = []
        self.rows_left_out: list[tuple[Region, int, Text]] = []  # of tables, each with the reason
        for region in (region for layout in layouts for region in layout.regions):
            settle_labels(glossary, region)
        has_tables = any(region.kind == "table" and technical_fields(region) for region in line_regions(layouts))
        for layout in layouts:
            LetterReader(glossary, layout).read(has_tables)
            for region in (region for region in layout.regions if region.kind == "title"):
                settle_labels(glossary, region)
        self.pages = [Page(self.catalog, layout, SheetLedger(layout.sheet)) for layout in layouts]
        self.regions = line_regions(layouts)
        if sum(len(region.items) for region in self.regions) > most_lines + 1000:
            raise too_many_lines(most_lines)
        self._habit = NumberHabit(self.catalog)
        self._orphans: list[Remark] = []  # the text below items that were left out
        self.sources = joined([part for page in self.pages for part in self._parts(page)])
        if len(self.sources) > most_lines:
            raise too_many_lines(most_lines)
        self.decimal = decimal or self._habit.decimal_mark()
        self._is_mark_given = bool(decimal)
        self.is_typed = False

    def _parts(self, page: Page) -> Iterator[Part]:
        """Enters all that is no value in the ledger, and leaves out the items that are no lines."""
        layout, ledger = page.layout, page.ledger
        ledger.enter_all(layout.structure, STRUCTURE)
        ledger.enter_all((place for note in layout.notes for place in note.places), CARRIED)
        ledger.enter_all(layout.totals, TOTAL)
        notes = (note for region in layout.regions for item in region.items for note in item.notes)
        ledger.enter_all((place for note in notes for place in note.places), CARRIED)
        for region in layout.regions:
            for item in region.items:
                part, slots = Part(page, region, item), list(item.slots())
                for slot in slots:
                    self._habit.see(slot, region.kind == "passage")
                if region not in self.regions:
                    continue
                places = [*(slot.place for slot in slots), *item.spread]
                if reason := why_left_out(self.catalog, part, slots):
                    ledger.enter_all(places, left_out(reason))
                    self.rows_left_out += [(region, row, reason) for row in item.rows if region.kind == "table"]
                    self._orphans += [Remark(page, note) for note in item.notes]
                    self.notes.append(
                        Text("{{ place }} was left out: {{ reason }}.", place=self._name(part), reason=reason)
                    )
                elif (
                    region.kind == "table"
                    and is_blank_entry(slots)
                    and not item.notes
                    and item.rows[0] not in layout.sheet.faults
                ):
                    ledger.enter_all(places, STRUCTURE)
                else:
                    yield part
        self._note_struck_rows(layout)

    def _note_struck_rows(self, layout: Layout) -> None:
        """Those that hold nothing else, but for the answer of an earlier check."""
        tables = [region for region in layout.regions if region.kind == "table" and region in self.regions]
        answers = {label.place[1] for table in tables for label in table.labels if label.field == ANSWER}
        struck = {row for row, _ in layout.sheet.struck}
        ends = {table: table.span.stop for table in tables}
        for row in sorted(row for row in struck if all(at in answers for at, _ in layout.sheet.filled(row))):
            for table in (each for each in tables if each.items and each.labels[0].place[0] < row <= ends[each]):
                ends[table] = max(ends[table], row + 1)
                self.rows_left_out.append((table, row, Text("struck out")))
            texts = (
                [text for (at, _), text in layout.sheet.struck.items() if at == row] if len(self.notes) < 200 else []
            )
            name = Text("Row {{ row }} (“{{ text }}”)", row=str(row + 1), text=cited(" ".join(texts[:3])))
            self.notes.append(Text("{{ place }} was left out: {{ reason }}.", place=name, reason=Text("struck out")))

    @staticmethod
    def _name(part: Part) -> Text:
        texts = [text_of(slot.cell) for slot in part.item.slots() if slot.label.field == "tag"]
        row = part.item.number or part.item.place[0] + 1
        where = " ".join(filter(None, (part.page.layout.sheet.name, cited(" ".join(texts[:1])))))
        return Text("Row {{ row }} (“{{ text }}”)", row=str(row), text=where or "…")

    def _style(self, region: Region) -> NumberStyle:
        """Only a file with our own field names, and no semicolons between them, is surely not continental."""
        style = NumberStyle(self.decimal)
        if not self._is_mark_given:
            style = style._replace(known_from="fields" if region.kind == "records" else "table")
        if region.kind == "records" and not self.is_typed:
            return style._replace(lone_dot="decimal")
        is_ours = region.sheet.separator != ";" and all(
            each.title in self.catalog.labels or each.title in SELLER_FIELDS for each in region.labels if each.header
        )
        return style._replace(
            lone_dot="likely" if (is_ours and region.kind != "passage") or self.is_typed else "ambiguous"
        )

    def unchanged(self) -> "Interpreter":
        """Of the file as it was received."""
        other = copy(self)
        other.sources = [Source(source.parts) for source in self.sources]
        return other

    def drafts(self) -> Iterator[tuple[Draft, Line]]:
        """What was typed for each line, and how that reads before the rest of the file is held against it."""
        return self._drafts(*self._readers())

    def _readers(self) -> tuple[Drafter, Surroundings]:
        drafter = Drafter(self.catalog, self._lent_units(), self.sources)
        around = Surroundings(self.catalog, self.sources, self._orphans)
        for page in self.pages:
            self._gather(page, around, drafter)
        return drafter, around

    def _drafts(self, drafter: Drafter, around: Surroundings) -> Iterator[tuple[Draft, Line]]:
        styles = {region: self._style(region) for region in self.regions}
        for source in self.sources:
            draft, style = drafter.draft(source), styles[source.parts[0].region]
            _change(draft, source)
            facts = around.facts.for_source(source)
            line = None if all_left_empty(draft, facts) else read_line(self.catalog, draft, style)
            if around.facts.fill(draft, line, facts) or line is None:
                _change(draft, source)
                line = read_line(self.catalog, draft, style)
            yield draft, line

    def lines(self) -> list[Line]:
        drafter, around = self._readers()
        lines = [line for _, line in self._drafts(drafter, around)]
        for page in self.pages:
            around.add_comments(page, drafter.owners.get(page, set()))
            self._sweep(page, around)
        around.queries += [(None, query("file-in-doubt", doubt, shared=True)) for doubt in self.doubts]
        asked = around.queries_by_line(lines)
        for at, finding in queries_across_lines(self.catalog, self.sources, lines):
            asked[at].append(finding)
        labels = {region: changes_labels(self.catalog, own) for region, own in self.earlier_answers.items()}
        for at, source in enumerate(self.sources if any(labels.values()) else ()):
            asked[at] += changes_queries(self.catalog, source, labels)
        return [
            replace(line, findings=(*line.findings, *more)) if more else line
            for line, more in zip(lines, asked, strict=True)
        ]

    def _lent_units(self) -> dict[Label, LentUnit]:
        stated = {
            page: [symbol for note in page.notes for symbol in stated_units(self.catalog, note.text)]
            for page in self.pages
        }
        with_lines = {part.page for source in self.sources for part in source.parts}
        covers = [symbol for page in self.pages if page not in with_lines for symbol in stated[page]]
        lent: dict[Label, LentUnit] = {}
        for page in self.pages:
            for region in page.layout.regions:
                lent |= lent_units(self.catalog, page.ledger, region, stated[page] or covers)
        return lent

    def _gather(self, page: Page, around: Surroundings, drafter: Drafter) -> None:
        sheet = page.layout.sheet
        around.remarks += [Remark(page, note) for note in page.layout.notes]
        around.add_sheet_name(page)
        for region in page.layout.regions:
            around.add_labels(page, region)
            if region not in self.regions:
                around.add_region(page, region, drafter, self._style(region))
        for row, fault in sheet.faults.items():
            if not any(row in region.span for region in self.regions if region.sheet is sheet):
                text = Text("row {{ row }}: {{ text }}", row=str(row + 1), text=fault)
                around.queries.append((page, query("file-in-doubt", text, shared=True)))

    def _sweep(self, page: Page, around: Surroundings) -> None:
        """Whatever nothing has claimed is asked about."""
        page.swept += page.ledger.unclaimed()  # they are asked about again when the lines are amended
        for place in page.swept:
            page.ledger.enter(place, left_out(Text("not understood")))
            text = text_of(page.layout.sheet.cell(*place))
            around.queries.append((page, unclear(text, [page.ledger.address(place)], shared=True)))

    @cached_property
    def earlier_answers(self) -> dict[Region, list[Label]]:
        """The labels that an earlier check gave each region of lines."""
        pages = {id(page.layout.sheet): page for page in self.pages}
        return {region: answer_labels(self.catalog, pages[id(region.sheet)], region) for region in self.regions}

    @cached_property
    def unused_labels(self) -> list[Label]:
        """Those that hold something, and name no field."""
        found = []
        for region in self.regions:
            idle = [label for label in region.labels if label.field in (None, CLERICAL, STATUS, EQUIPMENT)]
            filled = {slot.label for item in region.items for slot in item.slots()} if idle else set()
            found += [label for label in idle if label in filled]
        return found

    def label_notes(self) -> Iterator[Text]:
        for title in dict.fromkeys(label.title for label in self.unused_labels if label.header is None and label.title):
            text = Text("The column “{{ name }}” was not read.", name=cited(title))
            yield with_field_hint(self.catalog, text, nearest_field(self.catalog, title))
        for region in self.regions:
            by_field = defaultdict(list)
            for label in region.labels if region.kind in ("table", "records") else ():
                if label.header and label.field in self.catalog.labels and label.field not in ("notes", "service"):
                    by_field[label.header.field, label.header.case].append(cited(label.title))
            for (name, _), titles in by_field.items():
                if len(titles) > 1 and region.kind == "table":
                    yield Text(
                        "Several columns give {{ name }}: {{ names }}.",
                        name=self.catalog.labels[name],
                        names=listed(titles),
                    )


def _change(draft: Draft, source: Source) -> None:
    """An accepted repair, or a field given beside the file, takes the place of what was written."""
    for name, cell in source.changes.items():
        written = [entry for entry in draft.entries if entry.field == name]
        draft.entries = [entry for entry in draft.entries if entry.field != name]
        draft.entries.append(Entry(name, cell, "", written[0].address if written else None))


def check_for_regulators(catalog: Catalog, lines: Sequence[Line], has_headers: bool) -> None:
    ranges = catalog.measured

    def is_a_regulator(line: Line) -> bool:
        errors = [finding for finding in line.findings if finding.severity == "error"]
        # An index of instruments has a fluid and a range too.
        is_refused = any(
            not set(error.fields) <= {"medium", "quantity", *ranges} or not error.fields for error in errors
        )
        is_asked = any(finding.rule in ("column-not-read", "left-open") for finding in line.findings)
        return bool(line.family or line.choices or line.duty.keys() - {"medium"}) or is_refused or is_asked

    if not lines and not has_headers:
        raise InputError(
            Text(
                "No lines were found. Give a header row with names such as tag, family, inlet and outlet and a line "
                "below it."
            )
        )
    if not any(map(is_a_regulator, lines)):
        raise InputError(
            Text("No lines were found that ask for a regulator: it is a blank form, or lists other things.")
        )
