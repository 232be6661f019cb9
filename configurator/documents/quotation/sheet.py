"""Preparing one spec sheet: which sections and drawings it has, and in what order."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from configurator.documents.designations import whose_number
from configurator.documents.quotation import drawings
from configurator.documents.quotation.alerts import alerts
from configurator.documents.quotation.clarifications import clarifications_of
from configurator.documents.quotation.sections import build, duty, sizing
from configurator.documents.quotation.sections.cases import case_table
from configurator.documents.quotation.sections.citations import Citations
from configurator.documents.quotation.sections.limits import Limits
from configurator.documents.quotation.sections.published import PUBLISHED, published
from configurator.documents.quotation.sections.writer import Writer
from configurator.documents.quotation.view import Remark, Row, Section, SpecSheet
from configurator.documents.templates import Templates
from configurator.knowledge.family import Family
from configurator.language.text import Text, listed
from configurator.model.finding import FITTED, Finding
from configurator.ordering.description import TEMPLATE, describe
from configurator.quoting.quotation import Quotation

SECTION_ORDER = (
    *("duty", "derating", "sizing", "scope", "build", "set_points", "dimensions", "materials", "springs"),
    *("spares", "performance", "approvals", "installation", "notes", "remarks"),
)
# Longer text goes to the appendix, so that a sheet keeps to two pages.
ROOM = {"tag": 90, "service": 160, "notes": 500, "carried": 500}
CARRIED = Text("Customer's data")


class SheetMaker:
    def __init__(self, quotation: Quotation, number: int, templates: Templates, citations: Citations) -> None:
        item = quotation.items[number - 1]
        self.catalog, self.item, self.number, self.templates = quotation.catalog, item, number, templates
        self.result = replace(item.result, set_points=tuple(item.set_points))
        self.locale = quotation.locale(item)
        self.quotation = quotation
        self.writer = Writer(self.locale, quotation.header.detail == "full", citations)
        self.say, self.cite, self.overflow = self.writer.say, self.writer.cite, self.writer.overflow

    def own_text(self, name: str) -> str:
        line = self.result.line
        if name == "carried":
            pairs = (Text("{{ name }}: {{ text }}", name=header, text=text) for header, text in line.carried.items())
            label, text = CARRIED, self.say(listed(pairs, "; "))
        else:
            label, text = self.catalog.labels[name], getattr(line, name) or ""
        if len(text) <= ROOM[name] and text.count("\n") <= 4:
            return text
        self.overflow.append(Row(f"{self.number} · {self.say(label)}", text))
        return self.locale.translate(
            "{{ text }}… (in full in the appendix)", text=" ".join(text[: ROOM[name] // 2].split())
        )

    def make(self) -> SpecSheet:
        result, writer, number = self.result, self.writer, self.number
        family = self.catalog.families.get(result.family or "")
        tag, service, *notes = map(self.own_text, ROOM)
        identity = [
            Row(self.say(Text("Item")), str(number)),
            Row(self.say(Text("Tag")), tag or "–"),
            Row(self.say(Text("Service")), service or "–"),
            Row(self.say(Text("Quantity")), self.say(result.line.quantity)),
        ]
        title = " ".join(filter(None, (family.spec.maker, family.name))) if family else self.say(Text("Regulator"))
        sheet = SpecSheet(number, tag, title, identity)
        sheet.alerts = list(alerts(self.quotation, number, self.cite))
        sheet.sections = {
            "duty": duty.process_data(writer, self.catalog, self.item),
            "build": build.configuration(writer, self.catalog, family, self.item),
        }
        if family and result.is_valid:
            self._add_product(sheet, family)
            self._add_drawings(sheet, family)
        if result.cases:
            self._add_cases(sheet, family)
        sheet.sections["notes"] = Section(self.say(Text("Engineering notes")), notes=list(self._engineering_notes()))
        # In quotation marks and under the customer's name, so that "Materials to NACE" is no claim of ours.
        theirs = [Remark(self.say(Text("“{{ words }}”", words=text))) for text in notes if text]
        sheet.sections["remarks"] = Section(self.say(Text("From your enquiry, for reference only")), notes=theirs)
        return sheet

    def _engineering_notes(self) -> Iterator[Remark]:
        """The seller's review has the warnings in its box. The buyer reads the ordinary ones here."""
        on_the_cover = [point.finding for point, _ in clarifications_of(self.quotation).by_item[self.number - 1]]
        for finding in self.result.findings:
            if self.writer.is_full:
                if finding.severity == "note" and not finding.rule.endswith("-assumed"):
                    yield self.writer.note(finding.text, *finding.sources)
            elif _is_for_the_buyers_sheet(finding) and (finding.severity == "warning" or finding not in on_the_cover):
                yield self.writer.note(finding.text)

    def _add_product(self, sheet: SpecSheet, family: Family) -> None:
        result, writer = self.result, self.writer
        # Templates print the product only if there is a `code`, so one that has none goes by its name.
        sheet.code = result.code or result.part_number or family.name
        sheet.designation = result.designation or family.name
        sheet.designation_title = self.say(
            Text("Part number") if result.part_number else Text("Order code") if result.code else Text("Regulator")
        )
        sheet.designation_note = self.say(whose_number(result) or Text("Order it by this description."))
        sheet.description = describe(family, result.options, self.locale, partial(self.templates.render, TEMPLATE))
        sheet.segments = build.code_segments(writer, family, result) if writer.is_full else []
        limits = Limits(family, result.options, result.line.duty)
        allowable = limits.allowable()
        sheet.sections |= {
            "derating": sizing.derating(writer, family, result),
            "sizing": sizing.capacity(writer, family, result),
            "scope": build.scope(writer, self.catalog, result),
            "set_points": duty.set_points(writer, family, result, allowable.value if allowable else None),
        }
        sheet.sections |= {
            name: published(writer, family, result, name) for name in PUBLISHED if writer.is_full or name != "springs"
        }
        sheet.sections["performance"].rows[:0] = limits.rows(writer)

    def _add_cases(self, sheet: SpecSheet, family: Family | None) -> None:
        """They take the place of the sizing, since a user's older template prints only the sections that it names."""
        if governing := sheet.sections.get("sizing"):
            rows = [*sheet.sections["derating"].rows, *governing.rows]
            notes = [*sheet.sections["derating"].notes, *governing.notes]
            sheet.sections["derating"] = replace(governing, rows=rows, notes=notes)
        sheet.sections["sizing"] = case_table(self.writer, family, self.result, sheet.number)

    def _add_drawings(self, sheet: SpecSheet, family: Family) -> None:
        result, locale, templates = self.result, self.locale, self.templates
        has_ladder = self.writer.is_full or len(result.set_points) > 1
        drawn = {
            "pictures": drawings.pictures(self.catalog, family, result.options, locale, templates),
            "capacity": drawings.capacity_plot(family, result, locale, templates),
            "ladder": drawings.ladder(result, locale, templates) if has_ladder else None,
            "schematic": drawings.schematic(family, result, locale, templates),
        }
        sheet.drawings = {name: drawing for name, drawing in drawn.items() if drawing}


def _is_for_the_buyers_sheet(finding: Finding) -> bool:
    return not (finding.seller_only or finding.serious or finding.severity == "error" or finding.rule == FITTED)


def finished(sheet: SpecSheet, citations: Citations) -> SpecSheet:
    """With its sections in order, its rows numbered and its sources listed."""
    in_order = ((name, sheet.sections.get(name)) for name in SECTION_ORDER)
    sheet.sections = {name: part for name, part in in_order if part and (part.rows or part.notes)}
    # A table with columns shows no row numbers, and should leave no gap in those of the others.
    tables_last = sorted(sheet.sections.values(), key=lambda section: bool(section.columns))
    for at, row in enumerate((row for section in tables_last for row in section.rows), 1):
        row.number = at
    sheet.sources = list(citations.entries())
    return sheet
