"""The cells of an HTML table that are not what they seem: hidden, or with a stored number."""

import math
import re

from configurator.language.text import Text
from configurator.reading.formats.html_tree import Element
from configurator.reading.formats.letter import Paragraph, TableCell, TableRow, passage_of, runs_of
from configurator.reading.values.cells import Number

_FIGURE = re.compile(r"([-+]?[0-9](?:[0-9.,' ]*[0-9])?) ?([^\W\d].*|[°\"#].*)?")


def holds_cells(element: Element) -> bool:
    return element.tag in ("tr", "td", "th") or (
        element.tag != "table" and any(isinstance(child, Element) and holds_cells(child) for child in element.children)
    )


def drop_stray_hidden_cells(rows: list[TableRow]) -> None:
    """A hidden cell takes no room on the page. It keeps its place only as part of a hidden column."""
    whole = {sum(cell.columns for cell in row.cells) for row in rows}
    if len(whole) <= len({sum(cell.columns for cell in row.cells if not cell.hidden) for row in rows}):
        return
    for row in rows:
        hidden = [cell for cell in row.cells if cell.hidden]
        if shown := [cell for cell in row.cells if not cell.hidden]:
            row.cells = shown
            for cell in hidden:
                shown[0].blocks.append(Paragraph([run._replace(hidden=True) for run in runs_of(cell.blocks)]))


def take_stored_number(stored: str, cell: TableCell, row: TableRow) -> None:
    """Excel leaves `stored` empty where the text is the number, written with a decimal point."""
    passage = passage_of(runs_of(cell.blocks))
    text = passage.shown or passage.hidden
    try:
        cell.number = _number(float(stored or text), text)
    except ValueError:
        return
    if stored and not cell.number and re.fullmatch(r"[0-9]+(?:[.,][0-9]+)?", text):
        row.fault = Text("A cell shows {{ shown }}, but holds {{ stored }}.", shown=text, stored=stored)


def _number(value: float, shown: str) -> Number | None:
    """Only if the cell shows this value, rounded: not a date, a percentage or thousands."""
    figure = _FIGURE.fullmatch(shown)
    if not figure or not math.isfinite(value) or len(figure[1]) > 30:
        return None
    groups = re.findall("[0-9]+", figure[1])
    scales = (1, 10 ** len(groups[-1])) if len(groups) > 1 else (1,)
    agrees = any(abs(abs(value) * scale - int("".join(groups))) <= 0.500001 for scale in scales)
    return Number(value, figure[1], figure[2] or "") if agrees else None
