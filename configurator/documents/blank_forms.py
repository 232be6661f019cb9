"""Writes the tables that people fill in and send back: the enquiry form, a blank price list, and selected lines."""

import json
from collections.abc import Iterator, Mapping, Sequence
from itertools import chain
from typing import Any

from xlsxwriter.utility import xl_range_abs

from configurator.advising.stations.proposal import offered
from configurator.advising.verdict import judge
from configurator.documents.check_report.line_verdicts import csv_bytes
from configurator.documents.workbook import Book, Worksheet
from configurator.knowledge.catalog import Catalog
from configurator.language.text import Locale, Text
from configurator.model.fields import CONNECTION, SELLER_FIELDS, SIZE
from configurator.model.requirement import REQUIREMENTS
from configurator.model.result import Selection
from configurator.quoting.pricing import priceable
from configurator.quoting.stored import line_fields
from configurator.reading.enquiry import FORM_HELP_SHEET, FORM_LISTS_SHEET
from configurator.yamlfile import dump_yaml

TABLE_FORMATS = ("csv", "xlsx", "yaml", "json")
FORM_ROWS = 300  # that have drop-down lists
_FORM_COLUMN_WIDTH = 16
_HELP = (
    Text("Use one row for each regulator. Leave empty whatever you do not know."),
    Text("Medium, inlet pressure, outlet pressure and flow are enough for us to select one."),
    Text("A number is in the unit of its header. Type another unit beside it if you prefer: 300 mbar, 5000 Nm³/h."),
    Text("Give each flow its unit: Sm³/h, Nm³/h or SCFH for gas, kg/h for steam, m³/h for liquid."),
    Text("Write “yes” to ask for an accessory of any model."),
)


def table_file(
    records: Sequence[Mapping[str, object]], kind: str, key: str, order: Sequence[str], **top: object
) -> bytes:
    """Writes records in one of TABLE_FORMATS.

    YAML and JSON list them under `key`, after the fields of `top`. CSV and XLSX have their columns in this `order`.
    """
    if kind in ("yaml", "json"):
        document = {"format": 1, **top, key: list(records)}
        text = dump_yaml(document) if kind == "yaml" else json.dumps(document, indent=1) + "\n"
        return text.encode()
    names = [name for name in order if any(name in record for record in records)]
    rows = [["" if record.get(name) is None else record[name] for name in names] for record in records]
    if kind == "csv":
        return csv_bytes([names, *rows])
    return _table_workbook(key, names, rows)


def _table_workbook(title: str, names: Sequence[str], rows: Sequence[Sequence[object]]) -> bytes:
    book = Book()
    page = book.sheet(title, [40 if name in ("code", "queries", REQUIREMENTS) else 18 for name in names])
    page.add(*((name, book.style("head")) for name in names))
    for row in rows:
        page.add(*((cell if isinstance(cell, str | int) else str(cell), book.style()) for cell in row))
    page.sheet.freeze_panes(1, 0)
    return book.close()


def chosen_lines(catalog: Catalog, selections: Sequence[Selection], kind: str, locale: Locale) -> bytes:
    """Writes each line's station or first candidate. A line with none is written as it was, so that it is not lost."""
    records = [record for selection in selections for record in _records(catalog, selection, locale)]
    order = ["tag", "case", *catalog.labels, *SELLER_FIELDS, "queries", REQUIREMENTS]
    if kind in ("csv", "xlsx"):
        records = [row for record in records for row in _as_rows(record, order)]
    return table_file(records, kind, "lines", list(dict.fromkeys(chain(order, *records))))


def _records(catalog: Catalog, selection: Selection, locale: Locale) -> Iterator[dict[str, Any]]:
    line = selection.line
    for result in offered(catalog, selection) or [judge(catalog, line)]:
        record = line_fields(result, locale)
        if line.unreadable or line.overruled:
            # Without what could not be read, the rest might pass for a whole line.
            notes = [line.notes or "", *(error.message for error in result.errors)]
            record |= {"code": "UNREADABLE", "notes": " ".join(notes).strip()}
        yield record


def _as_rows(record: Mapping[str, Any], fields: Sequence[str]) -> Iterator[dict[str, Any]]:
    """Flattens a line into a row for each case. The queries share a cell, and carried data keep their headers."""
    row = {name: value for name, value in record.items() if name not in ("cases", "carried")}
    for name in row.keys() & {"queries", REQUIREMENTS}:
        row[name] = "\n".join(row[name])
    for header, text in record.get("carried", {}).items():
        # Under a field's name, it would be read as that field.
        is_field_name = header.strip().lower() in (*fields, "cases", "carried")
        row[f"carried: {header}" if is_field_name else header] = text
    for case in record.get("cases", [{}]):
        yield row | {"case" if name == "name" else name: value for name, value in case.items()}


def blank_price_list(catalog: Catalog, kind: str) -> bytes:
    records = [
        {name: value for name, value in key._asdict().items() if value} | {"price": None} for key in priceable(catalog)
    ]
    return table_file(records, kind, "prices", ("family", SIZE, CONNECTION, "option", "value", "price"), currency=None)


def _drop_downs(catalog: Catalog, locale: Locale) -> dict[str, list[str]]:
    """Returns the values to choose from, for each field that has several."""
    values_by_field = {name: catalog.offered(name) for name in catalog.labels}
    lists = {name: values for name, values in values_by_field.items() if len(values) > 1}
    for name in ("medium", "family"):
        lists[name] = [locale.say(catalog.value_label(name, value)) for value in lists[name]]
    return lists


def enquiry_form(catalog: Catalog, locale: Locale) -> bytes:
    lists = _drop_downs(catalog, locale)
    fields = [
        "tag",
        "quantity",
        "service",
        # Later fields go last, so that the pressures and flows keep their columns.
        *sorted(catalog.duty_fields, key=lambda name: (name in catalog.spec.fields, catalog.duty_fields[name].since)),
        "family",
        *(option for option in catalog.spec.options if option in lists),
        "notes",
    ]
    book = Book()
    page = book.sheet(locale.translate("Enquiry"), [_FORM_COLUMN_WIDTH] * len(fields))
    page.sheet.set_landscape()
    units = {name: locale.unit(field.kind) for name, field in catalog.duty_fields.items()}
    titles = [locale.say(catalog.labels[name]) + (f" [{units[name]}]" if units.get(name) else "") for name in fields]
    page.add(*((title, book.style("head")) for title in titles))
    page.sheet.set_row(0, 64)
    page.sheet.freeze_panes(1, 1)
    help_page = book.sheet(locale.say(FORM_HELP_SHEET), [110])
    help_page.across(locale.translate("Pressure regulator enquiry"), "title")
    for text in _HELP:
        help_page.across(locale.say(text))
    lists_page = book.sheet(FORM_LISTS_SHEET, [20])
    lists_page.sheet.hide()
    for column, name in enumerate(fields):
        # Text cells keep `2-5` and `1/2` from turning into dates, and tag 007 its zeros.
        style = book.style(num_format="General" if name == "quantity" else "@")
        page.sheet.set_column(column, column, _FORM_COLUMN_WIDTH, style)
        if name in lists:
            _add_drop_down(page, lists_page, column, lists[name])
    return book.close()


def _add_drop_down(form: Worksheet, lists_page: Worksheet, column: int, values: Sequence[str]) -> None:
    """The values stand in the same column of the hidden sheet. Any other value may be typed, after a warning."""
    for row, value in enumerate(values):
        lists_page.sheet.write_string(row, column, value)
    area = xl_range_abs(0, column, len(values) - 1, column)
    rule = {"validate": "list", "source": f"={FORM_LISTS_SHEET}!{area}", "error_type": "warning"}
    form.sheet.data_validation(1, column, FORM_ROWS, column, rule)
