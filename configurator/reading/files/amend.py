"""Writing accepted repairs into the customer's own table."""

from collections.abc import Mapping, Sequence

from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.language.text import Text
from configurator.model.fields import DutyValue
from configurator.reading.files.columns import Column
from configurator.reading.files.enquiry import Enquiry, read_tables
from configurator.reading.files.tables import Table
from configurator.reading.values.cells import Cell, Number
from configurator.reading.values.duty import NUMERIC_KINDS

Changes = Mapping[str, DutyValue | None]


def amend(catalog: Catalog, enquiry: Enquiry, repairs: Sequence[tuple[int, Changes]]) -> None:
    """Each repair is the index of a line and its changes. A field with no column gets one."""
    rows = [(table, at) for table in enquiry.tables for at in table.body]
    for index, changes in repairs:
        if not 0 <= index < len(rows) or not changes.keys() <= catalog.labels.keys():
            raise InputError(Text("A repair does not belong to this file."))
        table, at = rows[index]
        for name, value in changes.items():
            columns = [column for column in table.columns if column.field == name]
            if isinstance(value, str) and name in NUMERIC_KINDS:
                # Typed text keeps its own unit, so it cannot go under a header with another.
                columns = [column for column in columns if not column.unit and column.unit_from is None]
            if not columns and value is not None:
                columns = [Column(max(len(table.columns), *map(len, table.rows)), name, name)]
                table.columns.extend(columns)
                _write(enquiry, table, table.heading.start, columns[0], name)
            for column in columns:
                for row in table.rows_of(at):
                    _write(enquiry, table, row, column, _as_cell(catalog, column, value))
    read_tables(catalog, enquiry)


def fill_blanks(catalog: Catalog, enquiry: Enquiry, fields: Mapping[str, str]) -> None:
    """Gives these fields to every line that says nothing about them."""
    for name in fields.keys() - (catalog.labels.keys() - {"code", "description"}):
        raise InputError(Text("“{{ text }}” cannot be given beside a file.", text=fields[name]))
    changes = []
    for line in enquiry.lines:
        said = {*line.fields(), *line.stated_by.values(), *(n for finding in line.findings for n in finding.fields)}
        changes.append({name: text for name, text in fields.items() if not said & {name, f"{name}_min", f"{name}_max"}})
    amend(catalog, enquiry, list(enumerate(changes)))


def _as_cell(catalog: Catalog, column: Column, value: DutyValue | None) -> Cell:
    """With its unit, which outweighs the header's."""
    if isinstance(value, float):
        return Number(value, f"{value:.10g}", "barg")
    option = catalog.spec.options.get(column.field or "")
    return f"{value} {option.range_in}" if value and option and option.range_in and column.unit else value


def _write(enquiry: Enquiry, table: Table, at: int, column: Column, cell: Cell) -> None:
    row = table.rows[at] = list(table.rows[at])
    row += [None] * (column.index + 1 - len(row))
    row[column.index] = cell
    enquiry.edits[table.address(at, column)] = cell
