"""Accepted repairs, and fields given beside a file."""

from collections.abc import Mapping, Sequence

from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.language.text import Text
from configurator.model.fields import SELLER_FIELDS, DutyValue, without_end
from configurator.reading.enquiry import Enquiry
from configurator.reading.values.cells import Cell, Number

Changes = Mapping[str, DutyValue | None]


def amend(catalog: Catalog, enquiry: Enquiry, repairs: Sequence[tuple[int, Changes]]) -> None:
    """Each repair is the index of a line and its changes."""
    sources = enquiry.interpreter.sources
    for index, changes in repairs:
        if not 0 <= index < len(sources) or not changes.keys() <= {*catalog.labels, *SELLER_FIELDS}:
            raise InputError(Text("A repair does not belong to this file."))
        sources[index].changes |= {name: _as_cell(catalog, name, value) for name, value in changes.items()}
    enquiry.lines = enquiry.interpreter.lines()


def fill_blanks(catalog: Catalog, enquiry: Enquiry, fields: Mapping[str, str]) -> None:
    """Gives these fields to every line that says nothing about them."""
    for name in fields.keys() - ({*catalog.labels, *SELLER_FIELDS} - {"code", "description"}):
        raise InputError(Text("“{{ text }}” cannot be given beside a file.", text=fields[name]))
    changes = []
    for line in enquiry.lines:
        refused = (name for finding in line.findings if finding.severity == "error" for name in finding.fields)
        said = {*line.fields(), *line.duty, *line.stated_by.values(), *refused}
        changes.append({name: text for name, text in fields.items() if name not in said | set(map(without_end, said))})
    amend(catalog, enquiry, list(enumerate(changes)))


def _as_cell(catalog: Catalog, name: str, value: DutyValue | None) -> Cell:
    """With its unit, which outweighs any header's."""
    if isinstance(value, float):
        return Number(value, f"{value:.10g}", "barg")
    option = catalog.spec.options.get(name)
    return f"{value} {option.range_in}" if option and option.range_in and value in catalog.values[name] else value
