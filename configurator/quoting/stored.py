"""A quotation as a readable YAML file."""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

from pydantic import ValidationError

from configurator.errors import InputError
from configurator.language.own_units import in_system
from configurator.language.text import ENGLISH, Locale, Text, keyed
from configurator.model.fields import IDENTITY_FIELDS, SELLER_FIELDS, Duty
from configurator.model.line_units import shown_unit
from configurator.model.quotation_header import QuotationHeader
from configurator.model.requirement import REQUIREMENTS, stored_texts
from configurator.model.result import Result
from configurator.model.station_link import STATION_LINK
from configurator.quoting.queries import reading_warnings, stored_queries
from configurator.quoting.quotation import Item, Quotation, Quoted, fitted_texts, price_record, recorded_warnings
from configurator.quoting.revisions import as_issued
from configurator.reading.enquiry import Enquiry
from configurator.reading.meaning.items.records import QUOTED
from configurator.reading.values.cells import Number, figure_text, text_of
from configurator.reading.values.words import quoted as shortened
from configurator.units import Unit
from configurator.yamlfile import dump_yaml

FORMAT = 1


class Stored(NamedTuple):
    """What a quotation file holds beside its lines' fields. It is empty for any other file."""

    header: dict[str, Any]
    quoted: list[Quoted | None]
    revision: str | None = None


def line_fields(result: Result, locale: Locale = ENGLISH) -> dict[str, Any]:
    """Return a line as fields that read back the same: its code if it has one, and figures with their units.

    Its cases, the customer's own data, its requirements and its open queries go with it. The queries are worded
    in `locale`.
    """
    line = result.line
    given = line.fields()
    fields = {
        name: given[name] for name in given if name in (*IDENTITY_FIELDS, *SELLER_FIELDS, STATION_LINK, *line.choices)
    }
    if code := result.code or result.part_number:
        fields = {name: value for name, value in fields.items() if name != "family" and name not in line.choices}
        fields["code"] = code
    elif result.is_valid:
        fields |= {"family": result.family, **result.options}
    if line.discount is not None:
        fields["discount"] = f"{figure_text(line.discount)} %"
    fields |= duty_texts({name: value for name, value in line.duty.items() if name in given}, result)
    more = {
        "cases": [{"name": case.name, **duty_texts(case.duty, result)} for case in line.cases],
        "carried": dict(line.carried),
        REQUIREMENTS: stored_texts((*line.requirements, *line.dismissed)),
        "queries": list(stored_queries(result, locale)),
    }
    return fields | {name: value for name, value in more.items() if value}


def duty_texts(duty: Duty, result: Result) -> dict[str, str]:
    """Write each duty value as text. A figure is exact, and in the unit that the line has it in."""
    texts = {}
    for name, value in duty.items():
        if isinstance(value, float):
            symbol, unit = shown_unit(result.line, name) or in_system(result.kind_of(name), "metric")
            texts[name] = f"{figure_text(_shortest(value, unit))} {symbol}".strip()
        elif isinstance(value, str):
            texts[name] = value
        else:
            texts[name] = "yes" if value else "no"
    return texts


def _shortest(value: float, unit: Unit) -> float:
    """Return the shortest figure in this unit that reads back as the value."""
    if (unit.factor, unit.offset) == (1, 0):
        return value
    exact = (value - unit.offset) / unit.factor
    figures = (round(exact, places) + 0.0 for places in range(16))  # adding 0.0 turns -0.0 into 0.0
    # Reading keeps 14 digits or 12 decimals, and a heat input passes through that twice.
    return next((f for f in figures if math.isclose(unit.to_base(f), value, rel_tol=1e-13, abs_tol=2e-12)), exact)


def header_fields(header: QuotationHeader) -> dict[str, Any]:
    """Return the header as it is saved. It has no `units` if it keeps the customer's, so that reopening does too."""
    is_left_out = {"units": header.keeps_customer_units, "requirements": not header.requirements}
    return header.model_dump(mode="json", exclude_none=True, exclude={name for name, out in is_left_out.items() if out})


def _with_record(fields: dict[str, Any], record: Quoted) -> dict[str, Any]:
    recorded = record.model_dump(mode="json", exclude_defaults=True)
    return fields | {QUOTED: recorded} if recorded else fields


def _query_record(result: Result, locale: Locale) -> dict[str, Any]:
    shared = stored_queries(result, locale, only_shared=True)
    return {"queries": list(stored_queries(result, locale).values()), "shared": list(shared)}


def unquoted_line(result: Result, locale: Locale) -> dict[str, Any]:
    """Return a line that has not been quoted yet as fields, with a record of its queries and added devices."""
    record = Quoted(
        reading_warnings=reading_warnings(result, locale),
        **_query_record(result, locale),
        fitted=fitted_texts(result, locale),
    )
    return _with_record(line_fields(result, locale), record)


def stored_line(quotation: Quotation, item: Item) -> dict[str, Any]:
    result = item.result
    if result.verdict == "unreadable" or result.line.overruled:
        message = Text("A line that cannot be read cannot be saved: {{ text }}", text=result.errors[0].text)
        raise InputError(message)
    locale = quotation.locale(item)
    record = Quoted(
        code=result.hardware,
        **price_record(quotation, item),
        capacity=float(f"{result.sizing.capacity:.7g}") if result.sizing else None,
        fitted=fitted_texts(result, locale),
        warnings=[warning.rule for warning in recorded_warnings(result)],
        marks=dict(item.marks),
        reading_warnings=list(item.reading),
        asked=dict(item.asked),
        answers=list(item.answers),
        answered=list(item.answered),
        **_query_record(result, locale),
    )
    return _with_record(line_fields(result, locale), record)


def dump_quotation(quotation: Quotation) -> str:
    quotation = as_issued(quotation)
    return dump_yaml(
        {
            "format": FORMAT,
            "catalog_revision": quotation.catalog.revision,
            "quotation": header_fields(quotation.header),
            "lines": [stored_line(quotation, item) for item in quotation.items],
        }
    )


def _plain(value: Any) -> Any:
    """Turn parsed YAML into plain dictionaries, with numbers as they were typed. A repeated key is refused."""
    if isinstance(value, Mapping):
        if repeats := getattr(value, "repeats", None):
            raise InputError(Text("the key “{{ key }}” is given twice", key=repeats[0][0]))
        return {name: _plain(inner) for name, inner in value.items()}
    return value.text if isinstance(value, Number) else value


def read_quoted(record: Any) -> Quoted | None:
    try:
        return None if record is None else Quoted.model_validate(_plain(record))
    except ValidationError as error:
        fault = error.errors()[0]
        cause = f"{'.'.join(map(str, (QUOTED, *fault['loc'][:1])))}: {fault['msg']}"
        message = Text("The saved record of what was quoted is damaged. Open another copy of the file.")
        raise InputError(keyed(cause, message)) from None


def stored_in(enquiry: Enquiry) -> Stored:
    document = enquiry.document
    if not isinstance(document, Mapping) or "lines" not in document:
        return Stored({}, [None] * len(enquiry.lines))
    if text_of(document.get("format", FORMAT)) != str(FORMAT):
        raise InputError(
            Text("It has format {{ found }}, and this release reads format 1.", found=shortened(document["format"]))
        )
    header = document.get("quotation") or {}
    if not isinstance(header, Mapping):
        raise InputError(Text("The field {{ name }} must hold named fields.", name="quotation"))
    quoted = [read_quoted(line.get(QUOTED)) if isinstance(line, Mapping) else None for line in document["lines"]]
    return Stored(_plain(header), quoted, text_of(document.get("catalog_revision")) or None)


def stored_quotation(enquiry: Enquiry, quotation: Quotation) -> dict[str, Any]:
    """Return a reopened file as plain data. Each line keeps what it was quoted as, so that changes still show."""
    lines = []
    for item, quoted in zip(quotation.items, stored_in(enquiry).quoted, strict=True):
        line = stored_line(quotation, item)
        if quoted:
            # Its doubts are among the line's queries by now.
            line[QUOTED] = quoted.model_dump(mode="json", exclude_defaults=True, exclude={"reading"})
        lines.append(line)
    return {"quotation": header_fields(quotation.header), "lines": lines}
