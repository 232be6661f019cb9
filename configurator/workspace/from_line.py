"""From a line that was read to a record that needs its file no more."""

import json
from collections.abc import Iterable
from typing import Any

from configurator.knowledge.catalog import Catalog
from configurator.knowledge.translations import locale_for
from configurator.language.languages import LANGUAGES
from configurator.language.text import parts_of, with_labels
from configurator.model.finding import Finding
from configurator.model.line import Line
from configurator.model.line_units import in_own_units
from configurator.model.result import Result
from configurator.quoting.earlier_releases import stored_name
from configurator.quoting.quotation import Quoted
from configurator.quoting.stored import line_fields
from configurator.reading.meaning.lines.fields import read_boxes
from configurator.reading.values.numbers import TwoReadings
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
    again = {digest(stored_name(finding)): finding for finding in read_boxes(catalog, asked).findings}
    doubts = {}
    for finding in (quoted or Quoted()).restore(catalog, line).findings:
        key = digest(stored_name(finding))
        doubts[key] = _doubt(catalog, line, finding, key, comes_back=key in again)
    return KeptLine(
        asked=asked,
        doubts=list(doubts.values()),
        muted=[key for key, finding in again.items() if key not in doubts and finding.severity != "error"],
        cases_may_be_ends=line.cases_may_be_ends,
        origin=origin,
        digest=digest(json.dumps([asked, sorted(key for key, doubt in doubts.items() if doubt.serious)])),
        quoted=quoted and quoted.model_copy(update={"reading": [], "queries": []}),
    )


def _doubt(catalog: Catalog, line: Line, finding: Finding, key: str, comes_back: bool) -> Doubt:
    """It is worded in every language now, since the file may be far away when the language changes."""
    languages: Iterable[str] = () if comes_back else LANGUAGES
    locales = [in_own_units(with_labels(locale_for(catalog, each)), line) for each in languages]
    texts = {locale.language: locale.say(finding.text) for locale in locales}
    for_customer = {locale.language: locale.say_to_customer(finding.text) for locale in locales}
    overruled = {each.name: each.value for each in line.overruled if finding.fields[:1] == (each.name,)}
    return Doubt(
        key=key,
        rule=finding.rule,
        severity=finding.severity,
        fields=finding.fields,
        texts=texts,
        query=finding.query,
        serious=finding.serious,
        shared=finding.shared,
        cells=tuple(line.addresses(finding)),
        offer=dict(finding.offer or (overruled if finding.severity == "error" else {})) or None,
        wants=finding.wants,
        needs_decimal_mark=any(isinstance(part, TwoReadings) for part in parts_of(finding.text)),
        customer_texts={language: text for language, text in for_customer.items() if text != texts[language]},
        seller_only=finding.seller_only,
        quoted=finding.quoted,
        unchecked=finding.unchecked,
    )
