"""Puts into words what the seller did to a line, to stand beside the customer's own values."""

from collections.abc import Iterator
from typing import NamedTuple

from configurator.knowledge.catalog import Catalog
from configurator.language.text import Locale, Text
from configurator.model.address import Address
from configurator.model.amendment import Amendment, FieldChange
from configurator.model.fields import without_end
from configurator.model.line import Line
from configurator.model.result import VERDICT_LABELS, Result
from configurator.reading.meaning.items.earlier_changes import NOT_APPLIED, earlier_changes
from configurator.reading.meaning.items.sources import LineSource

LEFT_OUT = Text("left out of the offer")


class CellRemark(NamedTuple):
    """One entry in the column of changes, such as "Size: DN 25 → DN 50"."""

    text: str
    text_with_cells: str  # "Size (D4): DN 25 → DN 50", for a sheet on which the cells keep their addresses
    cells: tuple[Address, ...] = ()


def remarks(catalog: Catalog, source: LineSource, line: Line, amendment: Amendment, locale: Locale) -> list[CellRemark]:
    """Lists the changes to a line as it was received. An earlier check's changes stay until their query is closed."""
    entries = [_remark(catalog, source, line, change, locale) for change in amendment.changes]
    if amendment.is_left_out:
        left_out = locale.say(Text("This line is left out of the offer."))
        entries.insert(0, CellRemark(left_out, left_out))
    settled = [text for entry in entries for text in (entry.text, entry.text_with_cells)]
    settled += [locale.say(query) for query, _ in amendment.answers]
    still_open = [change for change in earlier_changes(line) if not any(change in text for text in settled)]
    if still_open:
        entries += [CellRemark(text, text) for text in (locale.say(NOT_APPLIED), *still_open)]
    return entries


def verdict(result: Result, amendment: Amendment) -> Text:
    label = VERDICT_LABELS[result.verdict]
    if result.verdict != "valid":
        return Text("{{ verdict }}, even with the changes", verdict=label) if amendment.changes else label
    if amendment.offered:
        label = Text("valid as a station")
    return Text("{{ verdict }} only with the changes", verdict=label) if amendment.changes else label


def closed_queries(amendment: Amendment) -> Iterator[Text]:
    for asked, answer in amendment.answers:
        closed = Text("Closed query: {{ text }}", text=asked)
        yield Text("{{ text }} Answer: {{ answer }}", text=closed, answer=answer.strip()) if answer.strip() else closed


def _remark(catalog: Catalog, source: LineSource, line: Line, change: FieldChange, locale: Locale) -> CellRemark:
    label, cells = _label_and_cells(catalog, source, line, change.field, locale)
    was, now = (_value_text(value, locale) for value in (change.was, change.now))

    def labelled(name: str) -> str:
        return locale.say(Text("{{ name }}: {{ text }}", name=name, text=f"{was} → {now}"))

    references = [str(cell._replace(sheet="") if cell.sheet == (line.sheet or "") else cell) for cell in cells]
    label_with_cells = f"{label} ({', '.join(references)})" if references else label
    return CellRemark(labelled(label), labelled(label_with_cells), tuple(cells))


def _value_text(value: object, locale: Locale) -> str:
    return " ".join(locale.say(value).split()) or locale.say(Text("not given"))


def _label_and_cells(
    catalog: Catalog, source: LineSource, line: Line, field: str, locale: Locale
) -> tuple[str, list[Address]]:
    """Names a changed field and finds its cells. The field is like `outlet`, or like `cases.1.flow_max` in a case."""
    *path, name = field.split(".")
    if not path:
        return locale.say(catalog.labels.get(name, name.replace("_", " "))), _cells(source, line, name)
    label = locale.say(catalog.labels.get(name, Text("Operating case")))
    index = int(path[1])
    if index >= len(line.cases):
        return f"{label}, {index + 1}", []
    case = line.cases[index]
    address = case.address(name) or line.address(name)
    return f"{label}, {case.name}", [address] if address else []


def _cells(source: LineSource, line: Line, name: str) -> list[Address]:
    """Finds the cells in which a field was written, or else those that were left empty for it."""
    if address := line.address(name):
        return [address]
    ends = filter(None, (line.address(f"{name}_min"), line.address(f"{name}_max")))
    return list(dict.fromkeys(ends)) or _cells_of_slots(source, name) or _cell_by_label(source, name)


def _cells_of_slots(source: LineSource, name: str) -> list[Address]:
    """Finds the line's cells under a label of this field. For `flow_max`, a flow headed "max" is preferred."""
    quantity = without_end(name)
    end = name.removeprefix(quantity).lstrip("_")
    cells, cells_of_this_end = [], []
    for part, slot in source.slots():
        if slot.label.field in (name, quantity, f"{name}_min", f"{name}_max"):
            address = part.page.ledger.address(slot.place)
            cells.append(address)
            if end and slot.label.header and slot.label.header.case.lower().startswith(end):
                cells_of_this_end.append(address)
    return list(dict.fromkeys(cells_of_this_end or cells))


def _cell_by_label(source: LineSource, name: str) -> list[Address]:
    """Finds where the line's row crosses the field's column, or, in a form, its column crosses the field's row."""
    for part in source.parts:
        for row, column in (label.place for label in part.region.labels if label.field == name):
            if part.region.kind == "table":
                return [part.page.ledger.address((part.item.rows[0], column))]
            if part.item.columns:
                return [part.page.ledger.address((row, min(part.item.columns)))]
    return []
