"""Plain lists: a code, a description or `name=value` pairs on each line, with no header."""

import shlex
from collections.abc import Mapping, Sequence

from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.ordering.codes import looks_like_code
from configurator.reading.arguments import argument_fields
from configurator.reading.files.grid import Grid
from configurator.reading.files.records import records_grid
from configurator.reading.values.cells import text_of
from configurator.reading.values.phrases import names_family


def list_grid(catalog: Catalog, grid: Grid) -> Grid | None:
    """The list as records, or None if the grid is not one."""
    if grid.kind == "delimited":
        texts = [_whole_line(line) for line in grid.text_lines]
    elif all(sum(bool(text_of(cell)) for cell in row) <= 1 for row in grid.rows):
        texts = ["".join(map(text_of, row)) for row in grid.rows]
    else:
        return None
    numbered = {at: text for at, text in enumerate(texts, 1) if text and not text.startswith("#")}
    sample = list(numbered.values())[:20]
    orders = sum("=" in text or looks_like_code(catalog, text) or names_family(catalog, text) for text in sample)
    if 2 * orders < max(1, len(sample)):
        return None
    made = typed_grid(catalog, [_record(catalog, text) for text in numbered.values()], list(numbered))
    made.name = grid.name
    return made


def typed_grid(catalog: Catalog, records: list[Mapping[str, str] | str | InputError], positions: Sequence[int]) -> Grid:
    """Records that a person typed, so that a dot in them is not surely a decimal one."""
    grid = records_grid(catalog, records)
    grid.positions, grid.dots_are_decimal = [0, *positions], False
    return grid


def _whole_line(line: str) -> str:
    text = line.strip().rstrip(";,\t")
    return text[1:-1].replace('""', '"') if len(text) > 1 and text[0] == text[-1] == '"' else text


def _record(catalog: Catalog, text: str) -> Mapping[str, str] | str | InputError:
    if "=" not in text:
        return text
    try:
        words = shlex.split(text)
    except ValueError:
        words = text.split()
    try:
        return argument_fields(catalog, words)
    except InputError as error:
        return error
