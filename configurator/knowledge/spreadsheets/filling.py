"""Writes what the spreadsheets hold into the catalog's tree, as if it had been typed there."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from itertools import product
from typing import Any, NamedTuple

from configurator.errors import CatalogError
from configurator.knowledge.amounts import symbol_of
from configurator.knowledge.capacities.table import NOT_ALLOWED
from configurator.knowledge.family import Family, each_or_all_faults
from configurator.knowledge.figures import NOT_PUBLISHED
from configurator.knowledge.loading.files import copied, locate, placed, suggestion
from configurator.knowledge.options import Option
from configurator.knowledge.schemas.catalog import CatalogSpec
from configurator.knowledge.schemas.common import FigureSpec, Spreadsheets, SpreadsheetSpec
from configurator.knowledge.schemas.family import SizingSpec
from configurator.knowledge.spreadsheets.cells import PRESSURES, CellError, CellReader, is_dashed, is_ticked
from configurator.knowledge.spreadsheets.grid import PrintedTable, open_sheet
from configurator.knowledge.spreadsheets.printed_units import FIGURES
from configurator.reading.values.cells import Cell, text_of
from configurator.units import UNITS
from configurator.yamlfile import Place, YamlMap

# What goes into the tree for an entry's cells. None leaves it out.
Reading = Callable[[CellReader, Sequence[Cell]], str | None]
Maker = Callable[["_Table"], dict[str, Any]]
MOST_FAULTS = 10


class _Job(NamedTuple):
    """One entry of the catalog that is `from` spreadsheets. `make` gives its keys, as they would have been typed."""

    path: tuple[str, ...]
    place: Place
    sheets: Spreadsheets
    options: Sequence[Mapping[str, Option]]  # of each family that it is for
    make: Maker

    def run(self) -> tuple[tuple[str, ...], YamlMap]:
        return self.path, placed(self.make(_Table(self.sheets, self.place, self.options)), self.place)


def filled(tree: YamlMap, spec: CatalogSpec) -> YamlMap:
    for name in (name for name, figure in spec.figures.items() if figure.from_):
        raise CatalogError(f"{locate(tree, ('figures', name))}: only a family's own figure can be `from` a spreadsheet")
    for path, content in each_or_all_faults(_Job.run, list(_jobs(tree, spec))):
        place = locate(tree, path)
        for key in reversed(path):
            content = placed({key: content}, place)
        tree = _laid_over(tree, content)
    return tree


def _laid_over(tree: YamlMap, content: YamlMap) -> YamlMap:
    """Merges the content in. Unlike a user's file, it takes nothing away, and each key keeps its place."""
    whole = copied(tree)
    for key, value in content.items():
        is_inner = isinstance(tree.get(key), YamlMap) and isinstance(value, YamlMap)
        whole.put(key, _laid_over(tree[key], value) if is_inner else value, tree.places.get(key, content.places[key]))
    return whole


def _jobs(tree: YamlMap, spec: CatalogSpec) -> Iterator[_Job]:
    def job(path: tuple[str, ...], sheets: Spreadsheets, families: Sequence[str], make: Maker) -> _Job:
        return _Job(path, locate(tree, path), sheets, [Family(name, spec, tree).options for name in families], make)

    for name, family in spec.families.items():
        for key, figure in family.figures.items():
            if figure.from_:
                make = partial(_figure, spec=figure, example=spec.expected_figures.get(key, ""))
                yield job(("families", name, "figures", key), figure.from_, [name], make)
        sizing = family.sizing
        if sizing and sizing.table and sizing.table.from_:
            make = partial(_capacities, sizing=sizing)
            yield job(("families", name, "sizing", "table"), sizing.table.from_, [name], make)
    for name, rule in spec.rules.items():
        for key, sheets in (("allow", rule.allow_from), ("forbid", rule.forbid_from)):
            if sheets:
                yield job(
                    ("rules", name), sheets, rule.families or list(spec.families), partial(_combinations, key=key)
                )


class _Table:
    """One table, which may be spread over several sheets."""

    def __init__(self, sheets: Spreadsheets, place: Place, options: Sequence[Mapping[str, Option]]) -> None:
        self.sheets: list[SpreadsheetSpec] = sheets if isinstance(sheets, list) else [sheets]
        self.place, self._options = place, options
        self.keys = self.sheets[0].keys
        self.units: dict[str, str] = {}  # as the catalog gives them
        if any(sorted(sheet.keys) != sorted(set(self.keys)) for sheet in self.sheets):
            raise CatalogError(f"{place}: each sheet names the same keys, and each key once")

    def options(self, *others: str) -> list[str]:
        """Gives the keys that are options. It must have the `others` too, such as the inlet, and no more."""
        known = {name for options in self._options for name in options}
        for name in (name for name in self.keys if name not in {*known, *others}):
            raise CatalogError(f"{self.place}: {name} is no option of this family{suggestion(name, known)}")
        for name in (name for name in others if name not in self.keys):
            raise CatalogError(f"{self.place}: name the {name} in `down`, `across`, `blocks` or `for`")
        return [name for name in self.keys if name not in others]

    def read(self, keys: Sequence[str], reading: Reading) -> Iterator[tuple[tuple[str, ...], str, Place]]:
        faults = []
        for sheet in self.sheets:
            reader = CellReader(sheet, self._options)
            for entry in PrintedTable(sheet, *open_sheet(sheet, self.place), reader.key).entries(self.units):
                try:
                    content = reading(reader, entry.cells)
                except CellError as error:
                    faults.append(f"{entry.place}: {error}")
                    continue
                if content is not None:
                    for values in product(*(entry.keys[key] for key in keys)):
                        yield values, content, entry.place
        if faults:
            raise CatalogError(*faults[:MOST_FAULTS])

    def nested(self, keys: Sequence[str], reading: Reading) -> YamlMap:
        whole = YamlMap(self.place)
        for (*outer, last), content, place in self.read(keys, reading):
            holder = whole
            for key in outer:
                if key not in holder:
                    holder.put(key, YamlMap(place), place)
                holder = holder[key]
            if holder.get(last, content) != content:
                earlier, which = holder.places[last].cell, ", ".join([*outer, last])
                raise CatalogError(f"{place}: it gives {content} for {which}, where {earlier} gives {holder[last]}")
            holder.put(last, content, place)
        return whole


def _only(cells: Sequence[Cell], most: int = 1) -> Sequence[Cell]:
    if not 0 < len(cells) <= most:
        raise CellError(f"{len(cells)} columns follow the keys. Name the one to read with `column`")
    return cells


def _capacities(table: _Table, sizing: SizingSpec) -> dict[str, Any]:
    def flow(reader: CellReader, cells: Sequence[Cell]) -> str | None:
        [cell] = _only(cells)
        if cell is None:
            return None
        if is_dashed(cell):
            return NOT_ALLOWED
        amount = reader.amount(cell)
        if amount.symbol or len(amount.ends) > 1 or amount.ends[0] <= 0:
            raise CellError(
                f"`{text_of(cell)}` is no flow: that is one number above 0, or a dash where it is not allowed"
            )
        return reader.figure([cell])

    if sizing.table and sizing.reference:
        table.units = {"inlet": sizing.table.inlet_unit, "outlet": sizing.table.outlet_unit}
        table.units[FIGURES] = symbol_of(sizing.reference.flow) or ""
    by = table.options(*PRESSURES)
    return {"by": by, "flows": table.nested([*by, *PRESSURES], flow)}


def _figure(table: _Table, spec: FigureSpec, example: str) -> dict[str, Any]:
    """`example` shows what kind of figure the shipped rules expect."""
    unit = UNITS.get(spec.unit or example.rpartition(" ")[2])

    def figure(reader: CellReader, cells: Sequence[Cell]) -> str | None:
        if all(cell is None for cell in cells):
            return None
        most_cells = 2 if table.sheets[0].named_columns else 1  # two named columns are the ends of a range
        text = text_of(_only(cells, most_cells)[0])
        if spec.unit == "text" or re.fullmatch(r"[a-z]\w+", text):  # words, or the name of another figure
            return NOT_PUBLISHED if is_dashed(text) else text
        return reader.figure(cells, is_a_pressure=unit is not None and unit.kind == "pressure")

    table.units = {FIGURES: spec.unit or ""}
    by = table.options()
    return {"by": by, "values": table.nested(by, figure)}


def _combinations(table: _Table, key: str) -> dict[str, Any]:
    def is_listed(_: CellReader, cells: Sequence[Cell]) -> str | None:
        has_ticks = any(sheet.across or sheet.named_columns for sheet in table.sheets)
        if has_ticks and not is_ticked(_only(cells)[0]):
            return None
        return ""  # its keys are all that counts

    columns = table.options()
    return {"columns": columns, key: [list(values) for values, _, _ in table.read(columns, is_listed)]}
