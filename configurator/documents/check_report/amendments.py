"""What the seller did to a line, in the words that stand beside the customer's own values."""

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
    """An entry under CHANGES_HEADER. `placed` names the cells too, for a sheet on which they keep their addresses."""

    text: str
    placed: str
    cells: tuple[Address, ...] = ()


def remarks(catalog: Catalog, source: LineSource, line: Line, amendment: Amendment, locale: Locale) -> list[CellRemark]:
    """`line` is as it was received. An earlier check's changes stay listed until their query is closed."""
    found = [_remark(catalog, source, line, change, locale) for change in amendment.changes]
    if amendment.is_left_out:
        found.insert(0, CellRemark(text := locale.say(Text("This line is left out of the offer.")), text))
    settled = [*(text for each in found for text in each[:2]), *(locale.say(asked) for asked, _ in amendment.answers)]
    if earlier := [text for text in earlier_changes(line) if not any(text in each for each in settled)]:
        found += [CellRemark(text, text) for text in (locale.say(NOT_APPLIED), *earlier)]
    return found


def verdict(result: Result, amendment: Amendment) -> Text:
    label = VERDICT_LABELS[result.verdict]
    if result.verdict != "valid":
        return Text("{{ verdict }}, even with the changes", verdict=label) if amendment.changes else label
    label = Text("valid as a station") if amendment.offered else label
    return Text("{{ verdict }} only with the changes", verdict=label) if amendment.changes else label


def closed_queries(amendment: Amendment) -> Iterator[Text]:
    for asked, answer in amendment.answers:
        closed = Text("Closed query: {{ text }}", text=asked)
        yield Text("{{ text }} Answer: {{ answer }}", text=closed, answer=answer.strip()) if answer.strip() else closed


def _remark(catalog: Catalog, source: LineSource, line: Line, change: FieldChange, locale: Locale) -> CellRemark:
    *path, name = change.field.split(".")
    label = locale.say(catalog.labels.get(name, Text("Operating case") if path else name.replace("_", " ")))
    if path:
        at = int(path[1])
        case = line.cases[at] if at < len(line.cases) else None
        label = f"{label}, {case.name if case else at + 1}"
        cells = [address] if case and (address := case.address(name) or line.address(name)) else []
    else:
        cells = _cells(source, line, name)
    was, now = (" ".join(locale.say(value).split()) or locale.say(Text("not given")) for value in change[1:])
    names = [str(cell._replace(sheet="") if cell.sheet == (line.sheet or "") else cell) for cell in cells]
    placed = f"{label} ({', '.join(names)})" if names else label
    text, placed = (locale.say(Text("{{ name }}: {{ text }}", name=n, text=f"{was} → {now}")) for n in (label, placed))
    return CellRemark(text, placed, tuple(cells))


def _cells(source: LineSource, line: Line, name: str) -> list[Address]:
    """Where the field was written, or else the cell that was left empty for it."""
    if address := line.address(name):
        return [address]
    ends = (f"{name}_min", f"{name}_max")
    if found := [address for end in ends if (address := line.address(end))]:
        return list(dict.fromkeys(found))
    span = without_end(name)
    end = name.removeprefix(span).lstrip("_")
    slots = [(part, slot) for part, slot in source.slots() if slot.label.field in (name, span, *ends)]
    own = [(p, s) for p, s in slots if s.label.header and end and s.label.header.case.lower().startswith(end)]
    if slots:
        return list(dict.fromkeys(part.page.ledger.address(slot.place) for part, slot in own or slots))
    for part in source.parts:
        for row, column in (label.place for label in part.region.labels if label.field == name):
            if part.region.kind == "table":
                return [part.page.ledger.address((part.item.rows[0], column))]
            if part.item.columns:
                return [part.page.ledger.address((row, min(part.item.columns)))]
    return []
