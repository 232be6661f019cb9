"""Writes what the spreadsheets hold into the catalog's tree, as if it had been typed there."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import product
from typing import Any

from configurator.errors import CatalogError
from configurator.knowledge.amounts import symbol_of
from configurator.knowledge.capacities.table import NOT_ALLOWED
from configurator.knowledge.family import Family, each_or_all_faults
from configurator.knowledge.figures import NOT_PUBLISHED
from configurator.knowledge.loading.files import locate, merged, placed, suggestion
from configurator.knowledge.options import Option
from configurator.knowledge.schemas.catalog import CatalogSpec
from configurator.knowledge.schemas.common import FigureSpec, Spreadsheets, SpreadsheetSpec
from configurator.knowledge.schemas.family import SizingSpec
from configurator.knowledge.spreadsheets.cells import PRESSURES, CellError, CellReader, is_dashed, is_ticked
from configurator.knowledge.spreadsheets.grid import FIGURES, PrintedTable, open_sheet
from configurator.reading.values.cells import Cell, text_of
from configurator.units import UNITS
from configurator.yamlfile import Place, YamlMap

# What goes into the tree for an entry's cells. None leaves it out.
Reading = Callable[[CellReader, Sequence[Cell]], str | None]
MOST_FAULTS = 10


def filled(tree: YamlMap, spec: CatalogSpec) -> YamlMap:
    for name in (name for name, figure in spec.figures.items() if figure.from_):
        raise CatalogError(f"{locate(tree, ('figures', name))}: only a family's own figure can be `from` a spreadsheet")
    for path, content in each_or_all_faults(lambda table: table(), list(_tables(tree, spec))):
        place = locate(tree, path)
        for key in reversed(path):
            content = placed({key: content}, place)
        tree = _laid_over(tree, content)
    return tree


def _laid_over(tree: YamlMap, content: YamlMap) -> YamlMap:
    """Unlike a user's file, it takes nothing away and moves nothing."""
    whole = merged(tree, YamlMap(tree.place))
    for key, value in content.items():
        is_inner = isinstance(tree.get(key), YamlMap) and isinstance(value, YamlMap)
        whole.put(key, _laid_over(tree[key], value) if is_inner else value, tree.places.get(key, content.places[key]))
    return whole


def _tables(tree: YamlMap, spec: CatalogSpec) -> Iterator[Callable[[], tuple[tuple[str, ...], YamlMap]]]:
    def table(
        path: tuple[str, ...],
        make: Callable[..., dict[str, Any]],
        sheets: Spreadsheets,
        families: Sequence[str],
        *more: object,
    ) -> Callable[[], tuple[tuple[str, ...], YamlMap]]:
        place = locate(tree, path)
        options = [Family(name, spec, tree).options for name in families]
        return lambda: (path, placed(make(_Table(sheets, place, options), *more), place))

    for name, family in spec.families.items():
        for key, figure in family.figures.items():
            if figure.from_:
                example = spec.expected_figures.get(key, "")
                yield table(("families", name, "figures", key), _figure, figure.from_, [name], figure, example)
        if family.sizing and family.sizing.table and (sheets := family.sizing.table.from_):
            yield table(("families", name, "sizing", "table"), _capacities, sheets, [name], family.sizing)
    for name, rule in spec.rules.items():
        for key, listed in (("allow", rule.allow_from), ("forbid", rule.forbid_from)):
            if listed:
                yield table(("rules", name), _combinations, listed, rule.families or list(spec.families), key)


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
        """Its keys, but for these others."""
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
                    if (content := reading(reader, entry.cells)) is not None:
                        yield from (
                            (each, content, entry.place) for each in product(*(entry.keys[key] for key in keys))
                        )
                except CellError as error:
                    faults.append(f"{entry.place}: {error}")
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
        if cell is None or is_dashed(cell):
            return None if cell is None else NOT_ALLOWED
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
        text = text_of(_only(cells, 2 if table.sheets[0].named_columns else 1)[0])
        if spec.unit == "text" or re.fullmatch(r"[a-z]\w+", text):  # words, or the name of another figure
            return NOT_PUBLISHED if is_dashed(text) else text
        return reader.figure(cells, is_a_pressure=unit is not None and unit.kind == "pressure")

    table.units = {FIGURES: spec.unit or ""}
    by = table.options()
    return {"by": by, "values": table.nested(by, figure)}


def _combinations(table: _Table, key: str) -> dict[str, Any]:
    def is_listed(_: CellReader, cells: Sequence[Cell]) -> str | None:
        has_ticks = any(sheet.across or sheet.named_columns for sheet in table.sheets)
        return "" if not has_ticks or is_ticked(_only(cells)[0]) else None

    columns = table.options()
    return {"columns": columns, key: [list(values) for values, _, _ in table.read(columns, is_listed)]}
