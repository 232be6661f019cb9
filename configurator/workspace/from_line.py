"""Turns a line that was read into a kept line, which can be judged again without its file."""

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
    """Return a line's fields, with each option and each end of a range apart, so that one can be changed alone."""
    fields = line_fields(
        Result(line, "incomplete", None, line.duty, flow_kind_of(catalog, line), duty_fields=catalog.spec.duty_fields)
    )
    fields.pop("queries", None)
    return fields | {"quantity": str(line.quantity)}


def kept_line(catalog: Catalog, line: Line, quoted: Quoted | None = None, origin: Origin | None = None) -> KeptLine:
    asked = fields_of(catalog, line)
    raised_again = {digest(stored_name(finding)): finding for finding in read_boxes(catalog, asked).findings}
    doubts = {}
    for finding in (quoted or Quoted()).restore(catalog, line).findings:
        key = digest(stored_name(finding))
        doubts[key] = _doubt(catalog, line, finding, key, comes_back=key in raised_again)
    return KeptLine(
        asked=asked,
        doubts=list(doubts.values()),
        muted=[key for key, finding in raised_again.items() if key not in doubts and finding.severity != "error"],
        cases_may_be_ends=line.cases_may_be_ends,
        origin=origin,
        digest=digest(json.dumps([asked, sorted(key for key, doubt in doubts.items() if doubt.serious)])),
        quoted=quoted and quoted.model_copy(update={"reading": [], "queries": []}),
    )


def _doubt(catalog: Catalog, line: Line, finding: Finding, key: str, comes_back: bool) -> Doubt:
    """Store a finding. Unless reading `comes_back` to it, it is worded now in every language, for later use."""
    languages: Iterable[str] = () if comes_back else LANGUAGES
    locales = [in_own_units(with_labels(locale_for(catalog, language)), line) for language in languages]
    texts = {locale.language: locale.say(finding.text) for locale in locales}
    for_customer = {locale.language: locale.say_to_customer(finding.text) for locale in locales}
    offer = dict(finding.offer or {})
    if not offer and finding.severity == "error":  # of two values that clash, offer the one that was overruled
        offer = {other.name: other.value for other in line.overruled if finding.fields[:1] == (other.name,)}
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
        offer=offer or None,
        wants=finding.wants,
        needs_decimal_mark=any(isinstance(part, TwoReadings) for part in parts_of(finding.text)),
        customer_texts={language: text for language, text in for_customer.items() if text != texts[language]},
        seller_only=finding.seller_only,
        quoted=finding.quoted,
        unchecked=finding.unchecked,
    )
