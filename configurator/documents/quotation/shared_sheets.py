"""Makes the spec sheets of a quotation. Items of one build share a sheet, with a table of what differs."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from configurator.documents.line_names import MOST_NAMED, first_few, item_names, runs
from configurator.documents.quotation.sections.writer import Citations
from configurator.documents.quotation.sheet import SECTION_ORDER, SheetMaker, finished, put_table_for_sizing
from configurator.documents.quotation.view import CoverItem, Remark, Row, Section, SpecSheet
from configurator.documents.templates import Templates
from configurator.language.text import Locale, Text
from configurator.quoting.quotation import Quotation

MOST_TAGS = 4  # in the head of a sheet; its table has them all
NO_VALUE = "–"


def sheets_of(
    quotation: Quotation, cover_items: Sequence[CoverItem], templates: Templates
) -> tuple[list[SpecSheet], list[Row]]:
    """Returns the sheets and the rows of the appendix. Each of `cover_items` gets its sheet's tag and description."""
    locale = quotation.locale()
    names = item_names([item.result.tag for item in quotation.items], locale)
    sheets, appendix = [], []
    for places in _sharing_a_sheet(quotation):
        citations = Citations(locale, by_document=quotation.header.detail != "full")
        item_sheets = []
        for place in places:
            maker = SheetMaker(quotation, place + 1, templates, citations)
            sheet = maker.make()
            item_sheets.append(sheet)
            cover_items[place].tag = sheet.tag
            cover_items[place].description = sheet.description or sheet.title
            appendix += maker.overflow
        if len(item_sheets) > 1:
            quantity = sum(quotation.items[place].result.line.quantity for place in places)
            sheet = _SharedSheet(item_sheets, [names[place] for place in places], locale).make(quantity)
        sheets.append(finished(sheet, citations))
    return sheets, appendix


def _sharing_a_sheet(quotation: Quotation) -> Iterator[list[int]]:
    """Groups the places of the items that have the same hardware and units.

    An item with operating cases needs the table's room for those, and the seller's review has a sheet for each item.
    """
    groups: dict[object, list[int]] = {}
    for place, item in enumerate(quotation.items):
        result = item.result
        can_share = result.is_valid and not result.cases and quotation.header.detail != "full"
        key = (result.hardware, quotation.locale(item).units) if can_share else place
        groups.setdefault(key, []).append(place)
    yield from groups.values()


class _SharedSheet:
    """Merges the sheets of several items. A row in which they differ moves to a table with a column for each."""

    def __init__(self, sheets: Sequence[SpecSheet], names: Sequence[str], locale: Locale) -> None:
        self.sheets, self.names, self.locale = sheets, names, locale
        self.table = Section(locale.say(Text("Tags and settings")), columns=list(names))

    def make(self, quantity: int) -> SpecSheet:
        sheets = self.sheets
        first = sheets[0]
        items, tags, services, quantities = zip(*(sheet.identity for sheet in sheets), strict=True)
        has_one_service = _are_alike(services)
        self._add_to_table(items)
        if not has_one_service:
            self._add_to_table(services)
        self._add_to_table(quantities)
        tag = ", ".join(first_few(self.names, MOST_TAGS))
        identity = [
            Row(items[0].label, ", ".join(runs([sheet.number - 1 for sheet in sheets]))),
            Row(tags[0].label, tag),
            Row(services[0].label, services[0].value if has_one_service else NO_VALUE),
            Row(quantities[0].label, self.locale.say(quantity)),
        ]
        sections = {name: self._common(name) for name in SECTION_ORDER if name in first.sections}
        put_table_for_sizing(sections, self.table)
        common_drawings = {
            name: drawing
            for name, drawing in first.drawings.items()
            if all(sheet.drawings.get(name) == drawing for sheet in sheets)
        }
        return replace(
            first,
            tag=tag,
            identity=identity,
            alerts=self._remarks([sheet.alerts for sheet in sheets]),
            sections=sections,
            drawings=common_drawings,
        )

    def _common(self, name: str) -> Section:
        """Returns the rows of a section that all items have alike. The others, and all set points, go to the table."""
        sections = [sheet.sections[name] for sheet in self.sheets]
        common = Section(sections[0].title, notes=self._remarks([section.notes for section in sections]))
        set_point_labels = {row.label for row in self.sheets[0].sections["set_points"].rows}
        for rows in _rows_by_label(sections):
            if _are_alike(rows) and name != "set_points":
                common.rows.append(rows[0])
            elif name == "build":  # the hardware is the same, and only who chose it differs
                common.rows.append(replace(rows[0], remark=min((row.remark for row in rows), key=len)))
            elif name == "duty" and rows[0].label in set_point_labels:
                continue  # the table gets it with the set points
            else:
                self._add_to_table(rows)
        return common

    def _add_to_table(self, rows: Sequence[Row]) -> None:
        """Adds a row with a cell for each item. The remarks that they all have stand once, beside the label."""
        remarks_by_row = [row.remark.split("; ") for row in rows]
        shared = [remark for remark in remarks_by_row[0] if all(remark in remarks for remarks in remarks_by_row)]
        cells = [
            _with_remark(row.value, [remark for remark in remarks if remark not in shared])
            for row, remarks in zip(rows, remarks_by_row, strict=True)
        ]
        one_line = "; ".join(self._named(name, cell) for name, cell in zip(self.names, cells, strict=True))
        self.table.rows.append(Row(_with_remark(rows[0].label, shared), one_line, source=rows[0].source, cells=cells))

    def _remarks(self, by_sheet: Sequence[Sequence[Remark]]) -> list[Remark]:
        """Lists each remark once, after the names of its items unless it concerns them all."""
        distinct: dict[tuple[str, str], Remark] = {}
        places: dict[tuple[str, str], list[int]] = {}
        for place, remarks in enumerate(by_sheet):
            for key, remark in {(remark.label, remark.text): remark for remark in remarks}.items():
                distinct.setdefault(key, remark)
                places.setdefault(key, []).append(place)
        merged = []
        for key, remark in distinct.items():
            if len(places[key]) < len(by_sheet):
                remark = replace(remark, text=self._named(self._whose(places[key]), remark.text))
            merged.append(remark)
        return merged

    def _whose(self, places: Sequence[int]) -> str:
        if len(places) <= MOST_NAMED:
            return ", ".join(self.names[place] for place in places)
        numbers = ", ".join(runs([self.sheets[place].number - 1 for place in places]))
        return self.locale.translate("Items {{ numbers }}", numbers=numbers)

    def _named(self, name: str, text: str) -> str:
        return self.locale.translate("{{ name }}: {{ text }}", name=name, text=text)


def _rows_by_label(sections: Sequence[Section]) -> Iterator[list[Row]]:
    """Yields, for each label, its row in every section. A section that lacks the row gets a dash."""
    indexes = [{row.label: row for row in section.rows} for section in sections]
    for label in dict.fromkeys(label for index in indexes for label in index):
        yield [index.get(label) or Row(label, NO_VALUE) for index in indexes]


def _are_alike(rows: Sequence[Row]) -> bool:
    return len({(row.value, row.remark) for row in rows}) == 1


def _with_remark(text: str, parts: Sequence[str]) -> str:
    remark = "; ".join(filter(None, parts))
    return f"{text} ({remark})" if remark else text
