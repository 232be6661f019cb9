"""Changes the lines of an enquiry that has been read: by accepted repairs, or by fields given beside the file.

A change is laid over the line's cells and the file is read again, so the customer's own text is never lost.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.language.text import Quantity, Text, listed
from configurator.model.amendment import Amendment, FieldChange
from configurator.model.fields import SELLER_FIELDS, DutyValue, without_end
from configurator.model.line import Line
from configurator.reading.enquiry import Enquiry
from configurator.reading.meaning.lines.line import Draft
from configurator.reading.meaning.passes import outcomes, read_lines
from configurator.reading.values.cells import Cell, Number, text_of

Changes = Mapping[str, DutyValue | None]
_SECRETS = ("discount", "manual_price")  # a report goes to the customer


def amend(catalog: Catalog, enquiry: Enquiry, repairs: Sequence[tuple[int, Changes]]) -> None:
    """Applies each repair, which is the index of a line and its changes, and reads the lines again."""
    sources = enquiry.contents.sources
    for index, changes in repairs:
        if not 0 <= index < len(sources) or not changes.keys() <= {*catalog.labels, *SELLER_FIELDS}:
            raise InputError(Text("A repair does not belong to this file."))
        family_as_read = enquiry.lines[index].family if index < len(enquiry.lines) else ""
        family = str(changes.get("family") or family_as_read)
        sources[index].changes |= {name: _as_cell(catalog, family, name, value) for name, value in changes.items()}
    enquiry.lines_as_received = enquiry.lines_as_received or enquiry.lines
    enquiry.lines = read_lines(enquiry.contents)


def fill_blanks(catalog: Catalog, enquiry: Enquiry, fields: Mapping[str, str]) -> None:
    """Gives these fields to every line that says nothing about them."""
    allowed = {*catalog.labels, *SELLER_FIELDS} - {"code", "description"}
    for name, text in fields.items():
        if name not in allowed:
            raise InputError(Text("“{{ text }}” cannot be given beside a file.", text=text))
    changes = []
    for line in enquiry.lines:
        refused = (name for finding in line.findings if finding.severity == "error" for name in finding.fields)
        stated = {*line.fields(), *line.duty, *line.stated_by.values(), *refused}
        stated |= {without_end(name) for name in stated}
        changes.append({name: text for name, text in fields.items() if name not in stated})
    amend(catalog, enquiry, list(enumerate(changes)))


def as_received(enquiry: Enquiry) -> tuple[Enquiry, list[Amendment]]:
    """Gives the enquiry as it was before any change, and each line's changes if there were any."""
    lines = enquiry.lines_as_received
    if lines is None:
        return enquiry, []
    contents = enquiry.contents.as_received()
    amendments = []
    for source, line, outcome in zip(enquiry.contents.sources, lines, outcomes(contents), strict=True):
        public = {name: cell for name, cell in source.changes.items() if name not in _SECRETS}
        changes = [
            FieldChange(name, _written(outcome.draft, line, name), _shown(cell)) for name, cell in public.items()
        ]
        amendments.append(Amendment(changes))
    return replace(enquiry, lines=lines, contents=contents, lines_as_received=None), amendments


def _written(draft: Draft, line: Line, name: str) -> object:
    """Gives the customer's own words for a field, or else what a code or a description made of it."""
    typed = [(text_of(entry.cell), entry.unit) for entry in draft.entries if entry.field == name]
    texts = [f"{text} {unit}" if unit and text[-1].isdigit() else text for text, unit in typed if text]
    if texts:
        return listed(dict.fromkeys(texts), " / ")
    return line.fields().get(name, "")


def _shown(cell: Cell) -> object:
    return Quantity(cell.value, "pressure") if isinstance(cell, Number) else text_of(cell)


def _as_cell(catalog: Catalog, family: str | None, name: str, value: DutyValue | None) -> Cell:
    """Writes a set point or a spring's range with its unit, so that a header's "psig" cannot change its meaning."""
    if isinstance(value, float):
        return Number(value, f"{value:.10g}", "barg")
    if not isinstance(value, str):
        return value
    of_family = catalog.families[family].options.get(name) if family in catalog.families else None
    offers = [offer for offer in catalog.measured.get(name, ()) if of_family in (None, offer)]
    amounts = {
        str(offer.amounts[value]) for offer in offers if value in offer.amounts and offer.is_named_by_figures(value)
    }
    return amounts.pop() if len(amounts) == 1 else value
