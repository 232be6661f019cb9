"""The sheets of a quotation. Items of one build share a sheet, with a table of all in which they differ."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from configurator.documents.line_names import MOST_NAMED, item_names, runs
from configurator.documents.quotation.sections.citations import Citations
from configurator.documents.quotation.sheet import SECTION_ORDER, SheetMaker, finished
from configurator.documents.quotation.view import CoverItem, Remark, Row, Section, SpecSheet
from configurator.documents.templates import Templates
from configurator.language.text import Locale, Text
from configurator.quoting.quotation import Quotation

MOST_TAGS = 4  # in the head of a sheet; its table has them all
NO_VALUE = "–"


def sheets_of(
    quotation: Quotation, entries: Sequence[CoverItem], templates: Templates
) -> tuple[list[SpecSheet], list[Row]]:
    """And the rows of the appendix. The cover's `entries` take their sheet's tag and description."""
    locale, sheets, appendix = quotation.locale(), [], []
    names = item_names([item.result.tag for item in quotation.items], locale)
    for places in _alike(quotation):
        citations, own = Citations(locale, by_document=quotation.header.detail != "full"), []
        for place in places:
            maker = SheetMaker(quotation, place + 1, templates, citations)
            own.append(sheet := maker.make())
            entries[place].tag, entries[place].description = sheet.tag, sheet.description or sheet.title
            appendix += maker.overflow
        if len(own) > 1:
            quantity = sum(quotation.items[place].result.line.quantity for place in places)
            sheet = _SharedSheet(own, [names[place] for place in places], locale).make(quantity)
        sheets.append(finished(sheet, citations))
    return sheets, appendix


def _alike(quotation: Quotation) -> Iterator[list[int]]:
    """Operating cases take the table's room, and the seller's review has a sheet for each item."""
    groups: dict[object, list[int]] = {}
    for place, item in enumerate(quotation.items):
        result = item.result
        can_share = result.is_valid and not result.cases and quotation.header.detail != "full"
        groups.setdefault((result.hardware, quotation.locale(item).units) if can_share else place, []).append(place)
    yield from groups.values()


class _SharedSheet:
    def __init__(self, sheets: Sequence[SpecSheet], names: Sequence[str], locale: Locale) -> None:
        self.sheets, self.names, self.locale = sheets, names, locale
        self.table = Section(locale.say(Text("Tags and settings")), columns=list(names))

    def make(self, quantity: int) -> SpecSheet:
        first, sheets = self.sheets[0], self.sheets
        items, tags, services, quantities = zip(*(sheet.identity for sheet in sheets), strict=True)
        has_one_service = _are_alike(services)
        self.table.rows += map(self._across, [items, quantities] if has_one_service else [items, services, quantities])
        tag = ", ".join([*self.names[:MOST_TAGS], *["…"] * (len(self.names) > MOST_TAGS)])
        identity = [
            Row(items[0].label, ", ".join(runs([sheet.number - 1 for sheet in sheets]))),
            Row(tags[0].label, tag),
            Row(services[0].label, services[0].value if has_one_service else NO_VALUE),
            Row(quantities[0].label, self.locale.say(quantity)),
        ]
        sections = {name: self._common(name) for name in SECTION_ORDER if name in first.sections}
        # The table takes the place of the sizing, since a user's older template prints only the sections that it names.
        coefficient, sizing = sections["derating"], sections["sizing"]
        sections["derating"] = Section(sizing.title, coefficient.rows + sizing.rows, coefficient.notes + sizing.notes)
        sections["sizing"] = self.table
        return replace(
            first,
            tag=tag,
            identity=identity,
            alerts=self._remarks([sheet.alerts for sheet in sheets]),
            sections=sections,
            drawings={name: d for name, d in first.drawings.items() if all(s.drawings.get(name) == d for s in sheets)},
        )

    def _common(self, name: str) -> Section:
        """What all have alike. The other rows go into the table, and so do all the set points."""
        parts = [sheet.sections[name] for sheet in self.sheets]
        common = Section(parts[0].title, notes=self._remarks([part.notes for part in parts]))
        settings = {row.label for row in self.sheets[0].sections["set_points"].rows}
        by_label = [{row.label: row for row in part.rows} for part in parts]
        for label in dict.fromkeys(label for rows in by_label for label in rows):
            rows = [each.get(label) or Row(label, NO_VALUE) for each in by_label]
            if name == "duty" and label in settings and not _are_alike(rows):
                continue
            if _are_alike(rows) and name != "set_points":
                common.rows.append(rows[0])
            elif name == "build":  # the hardware is the same, and only who chose it differs
                common.rows.append(replace(rows[0], remark=min((row.remark for row in rows), key=len)))
            else:
                self.table.rows.append(self._across(rows))
        return common

    def _across(self, rows: Sequence[Row]) -> Row:
        """What the remarks share stands once, beside the label."""
        remarks = [row.remark.split("; ") for row in rows]
        shared = [part for part in remarks[0] if all(part in own for own in remarks)]
        cells = [
            _with_remark(row.value, [part for part in own if part not in shared])
            for row, own in zip(rows, remarks, strict=True)
        ]
        named = (self._named(name, cell) for name, cell in zip(self.names, cells, strict=True))
        return Row(_with_remark(rows[0].label, shared), "; ".join(named), source=rows[0].source, cells=cells)

    def _remarks(self, by_sheet: Sequence[Sequence[Remark]]) -> list[Remark]:
        """Each once, with the items that it concerns unless it concerns all."""
        found: dict[tuple[str, str], tuple[Remark, list[int]]] = {}
        for place, remarks in enumerate(by_sheet):
            for key, remark in {(each.label, each.text): each for each in remarks}.items():
                found.setdefault(key, (remark, []))[1].append(place)
        return [
            remark
            if len(places) == len(by_sheet)
            else replace(remark, text=self._named(self._whose(places), remark.text))
            for remark, places in found.values()
        ]

    def _whose(self, places: Sequence[int]) -> str:
        if len(places) <= MOST_NAMED:
            return ", ".join(self.names[place] for place in places)
        numbers = ", ".join(runs([self.sheets[place].number - 1 for place in places]))
        return self.locale.translate("Items {{ numbers }}", numbers=numbers)

    def _named(self, name: str, text: str) -> str:
        return self.locale.translate("{{ name }}: {{ text }}", name=name, text=text)


def _are_alike(rows: Sequence[Row]) -> bool:
    return len({(row.value, row.remark) for row in rows}) == 1


def _with_remark(text: str, parts: Sequence[str]) -> str:
    remark = "; ".join(filter(None, parts))
    return f"{text} ({remark})" if remark else text
