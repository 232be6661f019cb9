"""Builds one item's spec sheet: which sections and drawings it has, and in what order."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from configurator.documents.designations import whose_number
from configurator.documents.quotation import drawings
from configurator.documents.quotation.alerts import alerts
from configurator.documents.quotation.clarifications import clarifications_of
from configurator.documents.quotation.sections import build, duty, sizing
from configurator.documents.quotation.sections.cases import case_table
from configurator.documents.quotation.sections.limits import Limits
from configurator.documents.quotation.sections.published import PUBLISHED, published
from configurator.documents.quotation.sections.writer import Citations, Writer
from configurator.documents.quotation.view import Remark, Row, Section, SpecSheet
from configurator.documents.templates import Templates
from configurator.knowledge.family import Family
from configurator.language.text import Text, listed
from configurator.model.finding import FITTED, Finding
from configurator.model.result import Result
from configurator.ordering.description import TEMPLATE, describe
from configurator.quoting.quotation import Quotation

SECTION_ORDER = (
    *("duty", "derating", "sizing", "scope", "build", "set_points", "dimensions", "materials", "springs"),
    *("spares", "performance", "approvals", "installation", "notes", "remarks"),
)
# Longer text goes to the appendix, so that a sheet keeps to two pages.
MOST_CHARACTERS = {"tag": 90, "service": 160, "notes": 500, "carried": 500}
MOST_LINE_BREAKS = 4
CARRIED = Text("Customer's data")


class SheetMaker:
    """Makes the sheet of the item with this number. Afterwards, `overflow` has its rows for the appendix."""

    def __init__(self, quotation: Quotation, number: int, templates: Templates, citations: Citations) -> None:
        self.quotation, self.number, self.templates = quotation, number, templates
        self.catalog = quotation.catalog
        self.item = quotation.items[number - 1]
        self.result = replace(self.item.result, set_points=tuple(self.item.set_points))
        self.locale = quotation.locale(self.item)
        self.writer = Writer(self.locale, quotation.header.detail == "full", citations)
        self.say = self.writer.say
        self.overflow = self.writer.overflow

    def _customers_text(self, name: str) -> str:
        """Returns one of the line's free texts. One that is too long is cut short, and goes whole to the appendix."""
        line = self.result.line
        if name == "carried":
            pairs = (Text("{{ name }}: {{ text }}", name=header, text=text) for header, text in line.carried.items())
            label = CARRIED
            text = self.say(listed(pairs, "; "))
        else:
            label = self.catalog.labels[name]
            text = getattr(line, name) or ""
        if len(text) <= MOST_CHARACTERS[name] and text.count("\n") <= MOST_LINE_BREAKS:
            return text
        self.overflow.append(Row(f"{self.number} · {self.say(label)}", text))
        start = " ".join(text[: MOST_CHARACTERS[name] // 2].split())
        return self.locale.translate("{{ text }}… (in full in the appendix)", text=start)

    def make(self) -> SpecSheet:
        result, writer, number = self.result, self.writer, self.number
        family = self.catalog.families.get(result.family or "")
        tag = self._customers_text("tag")
        service = self._customers_text("service")
        notes = [self._customers_text("notes"), self._customers_text("carried")]
        identity = [
            Row(self.say(Text("Item")), str(number)),
            Row(self.say(Text("Tag")), tag or "–"),
            Row(self.say(Text("Service")), service or "–"),
            Row(self.say(Text("Quantity")), self.say(result.line.quantity)),
        ]
        title = " ".join(filter(None, (family.spec.maker, family.name))) if family else self.say(Text("Regulator"))
        sheet = SpecSheet(number, tag, title, identity)
        sheet.alerts = list(alerts(self.quotation, number, writer.cite))
        sheet.sections = {
            "duty": duty.process_data(writer, self.catalog, self.item),
            "build": build.configuration(writer, self.catalog, family, self.item),
        }
        if family and result.is_valid:
            self._add_product(sheet, family)
            self._add_drawings(sheet, family)
        if result.cases:
            put_table_for_sizing(sheet.sections, case_table(writer, family, result, number))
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
        sheet.designation_title = self.say(_designation_title(result))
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
        for name in PUBLISHED:
            if writer.is_full or name != "springs":
                sheet.sections[name] = published(writer, family, result, name)
        performance = sheet.sections["performance"]
        performance.rows = [*limits.rows(writer), *performance.rows]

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


def put_table_for_sizing(sections: dict[str, Section], table: Section) -> None:
    """Stores a table of cases or items as the section "sizing", and moves what was there into "derating".

    The table has no name of its own, because a user's template prints only the sections that it knows by name.
    """
    if old := sections.get("sizing"):
        coefficient = sections["derating"]
        sections["derating"] = Section(old.title, coefficient.rows + old.rows, coefficient.notes + old.notes)
    sections["sizing"] = table


def _designation_title(result: Result) -> Text:
    if result.part_number:
        return Text("Part number")
    return Text("Order code") if result.code else Text("Regulator")


def _is_for_the_buyers_sheet(finding: Finding) -> bool:
    return not (finding.seller_only or finding.serious or finding.severity == "error" or finding.rule == FITTED)


def finished(sheet: SpecSheet, citations: Citations) -> SpecSheet:
    """Drops a sheet's empty sections, puts the others in order, numbers their rows and lists the sources."""
    in_order = ((name, sheet.sections.get(name)) for name in SECTION_ORDER)
    sheet.sections = {name: part for name, part in in_order if part and (part.rows or part.notes)}
    # A table with columns shows no row numbers, and should leave no gap in those of the others.
    tables_last = sorted(sheet.sections.values(), key=lambda section: bool(section.columns))
    for number, row in enumerate((row for section in tables_last for row in section.rows), 1):
        row.number = number
    sheet.sources = list(citations.entries())
    return sheet
