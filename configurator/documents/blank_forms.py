"""Files to be filled in: the enquiry form and the price list. And selected lines, to be read again."""

import json
from collections.abc import Iterator, Mapping, Sequence
from itertools import chain
from typing import Any

from xlsxwriter.utility import xl_range_abs

from configurator.advising.stations.proposal import offered
from configurator.advising.verdict import judge
from configurator.documents.check_report.line_verdicts import csv_bytes
from configurator.documents.workbook import Book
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
FORM_ROWS = 300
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
    """Records in any of TABLE_FORMATS. `top` goes above them where the format has room."""
    if kind in ("yaml", "json"):
        document = {"format": 1, **top, key: list(records)}
        return (dump_yaml(document) if kind == "yaml" else json.dumps(document, indent=1) + "\n").encode()
    names = [name for name in order if any(name in record for record in records)]
    rows = [["" if record.get(name) is None else record[name] for name in names] for record in records]
    if kind == "csv":
        return csv_bytes([names, *rows])
    book = Book()
    page = book.sheet(key, [40 if name in ("code", "queries", REQUIREMENTS) else 18 for name in names])
    page.add(*((name, book.style("head")) for name in names))
    for row in rows:
        page.add(*((cell if isinstance(cell, str | int) else str(cell), book.style()) for cell in row))
    page.sheet.freeze_panes(1, 0)
    return book.close()


def chosen_lines(catalog: Catalog, selections: Sequence[Selection], kind: str, locale: Locale) -> bytes:
    """Each line's station or first candidate. A line with none stays as it was, so that it is not lost."""
    records = []
    for selection, result in ((s, r) for s in selections for r in offered(catalog, s) or [judge(catalog, s.line)]):
        record = line_fields(result, locale)
        if selection.line.unreadable or selection.line.overruled:
            # Without what could not be read, the rest might pass for a whole line.
            record |= {
                "code": "UNREADABLE",
                "notes": " ".join([selection.line.notes or "", *(e.message for e in result.errors)]).strip(),
            }
        records.append(record)
    order = ["tag", "case", *catalog.labels, *SELLER_FIELDS, "queries", REQUIREMENTS]
    if kind in ("csv", "xlsx"):
        records = [row for record in records for row in _as_rows(record, order)]
    return table_file(records, kind, "lines", list(dict.fromkeys(chain(order, *records))))


def _as_rows(record: Mapping[str, Any], fields: Sequence[str]) -> Iterator[dict[str, Any]]:
    """A row for each case, with the queries in one cell and the customer's data under their own headers."""
    row = {name: value for name, value in record.items() if name not in ("cases", "carried")}
    for name in row.keys() & {"queries", REQUIREMENTS}:
        row[name] = "\n".join(row[name])
    for header, text in record.get("carried", {}).items():
        # Under a field's name, it would be read as that field.
        row[f"carried: {header}" if header.strip().lower() in (*fields, "cases", "carried") else header] = text
    for case in record.get("cases", [{}]):
        yield row | {"case" if name == "name" else name: value for name, value in case.items()}


def blank_price_list(catalog: Catalog, kind: str) -> bytes:
    records = [
        {name: value for name, value in key._asdict().items() if value} | {"price": None} for key in priceable(catalog)
    ]
    return table_file(records, kind, "prices", ("family", SIZE, CONNECTION, "option", "value", "price"), currency=None)


def _drop_downs(catalog: Catalog, locale: Locale) -> dict[str, list[str]]:
    lists = {name: values for name in catalog.labels if len(values := catalog.offered(name)) > 1}
    return lists | {
        name: [locale.say(catalog.value_label(name, v)) for v in lists[name]] for name in ("medium", "family")
    }


def enquiry_form(catalog: Catalog, locale: Locale) -> bytes:
    lists = _drop_downs(catalog, locale)
    fields = [
        "tag",
        "quantity",
        "service",
        # Later fields go last, so that the pressures and flows keep their columns.
        *sorted(catalog.duty_fields, key=lambda name: (name in catalog.spec.fields, catalog.duty_fields[name].since)),
        "family",
        *(n for n in catalog.spec.options if n in lists),
        "notes",
    ]
    book = Book()
    page = book.sheet(locale.translate("Enquiry"), [16] * len(fields))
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
    hidden = book.sheet(FORM_LISTS_SHEET, [20]).sheet
    hidden.hide()
    for at, name in enumerate(fields):
        # Text cells keep `2-5` and `1/2` from turning into dates, and tag 007 its zeros.
        page.sheet.set_column(at, at, 16, book.style(num_format="General" if name == "quantity" else "@"))
        if name in lists:
            for row, value in enumerate(lists[name]):
                hidden.write_string(row, at, value)
            area = xl_range_abs(0, at, len(lists[name]) - 1, at)
            rule = {"validate": "list", "source": f"={FORM_LISTS_SHEET}!{area}", "error_type": "warning"}
            page.sheet.data_validation(1, at, FORM_ROWS, at, rule)
    return book.close()
