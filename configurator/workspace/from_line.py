"""From a line that was read to a record that needs its file no more."""

import json
from collections.abc import Iterable
from typing import Any

from configurator.knowledge.catalog import Catalog
from configurator.knowledge.translations import locale_for
from configurator.language.languages import LANGUAGES
from configurator.language.text import Joined, Text, with_labels
from configurator.model.finding import Finding
from configurator.model.line import Line
from configurator.model.line_units import in_own_units
from configurator.model.result import Result
from configurator.quoting.quotation import Quoted
from configurator.quoting.stored import line_fields
from configurator.reading.meaning.fields import read_boxes
from configurator.reading.meaning.lines import open_query
from configurator.reading.meaning.requirements_met import ProseQuery
from configurator.reading.values.numbers import both_readings
from configurator.units import FLOW_KIND
from configurator.workspace.records import Doubt, KeptLine, Origin, digest


def flow_kind_of(catalog: Catalog, line: Line) -> str:
    return FLOW_KIND[catalog.facts(line.duty)["phase"]]


def fields_of(catalog: Catalog, line: Line) -> dict[str, Any]:
    """Each option and each end of a range by itself, so that one can be changed without the others."""
    fields = line_fields(
        Result(line, "incomplete", None, line.duty, flow_kind_of(catalog, line), duty_fields=catalog.spec.duty_fields)
    )
    fields.pop("queries", None)
    return fields | {"quantity": str(line.quantity)}


def kept_line(catalog: Catalog, line: Line, quoted: Quoted | None = None, origin: Origin | None = None) -> KeptLine:
    asked = fields_of(catalog, line)
    again = {digest(finding.message): finding for finding in read_boxes(catalog, asked).findings}
    found = (*line.findings, *map(open_query, quoted.reading if quoted else ()))
    doubts = {}
    for finding in found:
        key = digest(finding.message)
        doubts[key] = _doubt(catalog, line, finding, key, comes_back=key in again)
        doubts[key].shared |= bool(quoted and finding.message in quoted.shared)
    return KeptLine(
        asked=asked,
        doubts=list(doubts.values()),
        muted=[key for key, finding in again.items() if key not in doubts and finding.severity != "error"],
        cases_may_be_ends=line.cases_may_be_ends,
        origin=origin,
        digest=digest(json.dumps([asked, sorted(key for key, doubt in doubts.items() if doubt.serious)])),
        quoted=quoted and quoted.model_copy(update={"reading": []}),
    )


def _doubt(catalog: Catalog, line: Line, finding: Finding, key: str, comes_back: bool) -> Doubt:
    """It is worded in every language now, since the file may be far away when the language changes."""
    languages: Iterable[str] = () if comes_back else LANGUAGES
    overruled = {each.name: each.value for each in line.overruled if finding.fields[:1] == (each.name,)}
    return Doubt(
        key=key,
        rule=finding.rule,
        severity=finding.severity,
        fields=finding.fields,
        texts={
            each: in_own_units(with_labels(locale_for(catalog, each)), line).say(finding.text) for each in languages
        },
        query=finding.query,
        serious=finding.serious,
        shared=finding.shared,
        cells=tuple(line.addresses(finding)),
        offer=dict(finding.offer or (overruled if finding.severity == "error" else {})) or None,
        wants=tuple((each.name, each.value) for each in finding.only_options)
        if isinstance(finding, ProseQuery)
        else (),
        needs_decimal_mark=_says(finding.text, both_readings("1,500").wording),
    )


def _says(text: object, wording: str) -> bool:
    if isinstance(text, Text):
        return text.wording == wording or any(_says(value, wording) for value in text.values.values())
    return isinstance(text, Joined) and any(_says(item, wording) for item in text.items)
