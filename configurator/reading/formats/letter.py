"""What a web page, a Word document and a PDF have in common: paragraphs and tables of marked text."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

from configurator.language.text import Text, plural
from configurator.reading.formats.raised import raised
from configurator.reading.values.cells import Number

_INVISIBLE = dict.fromkeys(map(ord, "\x00\xad\u200b\u200e\u200f\u2060\ufeff"))


class Run(NamedTuple):
    """Text with one set of marks. It may hold line breaks and tabs."""

    text: str
    struck: bool = False
    raised: bool = False
    hidden: bool = False
    comment: str = ""


@dataclass(slots=True)
class Paragraph:
    runs: list[Run] = field(default_factory=list)
    apart: bool = True  # from what comes before it
    tab_stops: bool = False  # each tab is one column, and none is there only to pad


@dataclass(slots=True)
class TableCell:
    blocks: list["Block"] = field(default_factory=list)
    columns: int = 1
    rows: int = 1
    number: Number | None = None
    hidden: bool = False  # with its whole column


@dataclass(slots=True)
class TableRow:
    """It has no cell where a cell of a row above reaches down into it."""

    cells: list[TableCell] = field(default_factory=list)
    fault: Text | None = None


@dataclass(slots=True)
class Table:
    rows: list[TableRow] = field(default_factory=list)


Block = Paragraph | Table


class Passage(NamedTuple):
    """The text of one cell, sorted by its marks."""

    shown: str = ""
    struck: str = ""
    hidden: str = ""
    comment: str = ""


def passage_of(runs: list[Run]) -> Passage:
    """
    >>> passage_of([Run("2", struck=True), Run("4 m"), Run("3", raised=True)])
    Passage(shown='4 m³', struck='2', hidden='', comment='')
    """
    if len(runs) == 1 and not any(runs[0][1:]):
        return Passage(_tidy(runs[0].text))
    shown, struck, hidden = [], [], []
    for (is_struck, is_raised, is_hidden), alike in groupby(runs, lambda run: run[1:4]):
        text = "".join(run.text for run in alike)
        if is_raised:
            text = re.sub(r"\S(?:.*\S)?", lambda words: raised(words[0]), text)
        # A space that was struck out with a word still parts its neighbours.
        gap = "\n" if "\n" in text else " " if text != text.strip() else ""
        shown.append(gap if is_struck or is_hidden else text)
        struck.append(text if is_struck else " ")
        hidden.append(text if is_hidden and not is_struck else " ")
    comments = dict.fromkeys(run.comment for run in runs if run.comment)
    return Passage(_tidy("".join(shown)), _tidy("".join(struck)), _tidy("".join(hidden)), "\n".join(comments))


def _tidy(text: str) -> str:
    lines = (" ".join(line.split()) for line in text.translate(_INVISIBLE).split("\n"))
    return "\n".join(filter(None, lines))


def split_runs(runs: Iterable[Run], separator: str) -> list[list[Run]]:
    parts: list[list[Run]] = [[]]
    for run in runs:
        if separator not in run.text:
            parts[-1].append(run)
            continue
        first, *others = (run._replace(text=text) for text in run.text.split(separator))
        parts[-1].append(first)
        parts += [[other] for other in others]
    return parts


def runs_of(blocks: list[Block]) -> list[Run]:
    """All in one cell. A bar parts the cells of a table, since “2 500” would read as one number."""
    runs: list[Run] = []
    for block in blocks:
        if runs:
            runs.append(Run("\n"))
        if isinstance(block, Paragraph):
            runs += (run._replace(text=run.text.replace("\t", " | ")) for run in _without_padding(block.runs))
            continue
        for row in block.rows:
            for number, cell in enumerate(row.cells):
                runs += [Run(" | " if number else "\n"), *runs_of(cell.blocks)]
    return runs


def _without_padding(runs: list[Run]) -> list[Run]:
    """Only the tabs between two figures are left."""
    if not any("\t" in run.text for run in runs):
        return runs
    joined: list[Run] = []
    before = ""
    for part in split_runs(runs, "\t"):
        text = "".join(run.text for run in part).strip(" ")
        joined += [Run("\t" if before[-1:].isdigit() and text[:1].isdigit() else " "), *part]
        before = text or before
    return joined


def has_content(blocks: list[Block]) -> bool:
    return any(
        any(run.text.strip() or run.comment for run in block.runs)
        if isinstance(block, Paragraph)
        else any(has_content(cell.blocks) for row in block.rows for cell in row.cells)
        for block in blocks
    )


def pictures_note(count: int) -> list[Text]:
    note = plural(
        "It has {{ count }} picture, which is not read.", "It has {{ count }} pictures, which are not read.", count
    )
    return [note] if count else []
