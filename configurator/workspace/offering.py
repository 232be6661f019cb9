"""What is offered for a kept line: the regulator or the station that selection puts first, or the one picked."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace

from configurator.advising.stations.proposal import select_with_stations
from configurator.advising.verdict import judge
from configurator.knowledge.catalog import Catalog
from configurator.language.text import Locale
from configurator.model.finding import Finding
from configurator.model.line_units import in_own_units
from configurator.model.prices import PriceList
from configurator.model.result import Result, Selection
from configurator.quoting.completion import first_offer, needs_selection
from configurator.quoting.making import Offer
from configurator.quoting.pricing import pricing_by
from configurator.quoting.requirements.answers import Answers
from configurator.workspace.departures import with_departures
from configurator.workspace.hand_prices import PriceFault, price_name, priced
from configurator.workspace.records import KeptLine
from configurator.workspace.to_line import can_be_answered, key_of, reopened


@dataclass
class Offered:
    """A kept line with its offer. `alternatives` are by the names that `KeptLine.pick` can have.

    `closed` are the findings that the seller has answered, by their keys.
    """

    kept: KeptLine
    offer: Offer
    selection: Selection | None = None
    alternatives: dict[str, Sequence[Result]] = field(default_factory=dict)
    closed: dict[str, Finding] = field(default_factory=dict)
    price_faults: list[PriceFault] = field(default_factory=list)

    @property
    def refusals_by_family(self) -> list[Finding]:
        """Each family's reason to refuse, if the line names no family and none can do it."""
        result = self.offer.results[0]
        if result.verdict != "invalid" or result.line.family:
            return []
        errors = [error for error in result.errors if error not in result.line.findings]
        return errors if len(errors) > 1 else []

    @property
    def has_lost_its_pick(self) -> bool:
        return bool(self.kept.pick and self.offer.chosen) and self.kept.pick not in self.alternatives


def offered(
    catalog: Catalog,
    kept: KeptLine,
    locale: Locale,
    number: int,
    currency: str | None = None,
    answers: Answers | None = None,
    prices: PriceList | None = None,
) -> Offered:
    """Judge a kept line, select for it if it needs that, and apply the seller's answers and prices."""
    closed: dict[str, Finding] = {}
    line = reopened(catalog, kept, locale.language)
    if answers:
        line = answers.applied_to(line)
    findings = _still_open(kept, line.findings, closed)
    line = replace(line, findings=findings, unreadable=any(finding.severity == "error" for finding in findings))
    judged = judge(catalog, line)
    selection = None
    alternatives: dict[str, Sequence[Result]] = {}
    chosen: Sequence[Result] = ()
    was_quoted = kept.quoted and kept.quoted.code  # then it keeps its hardware
    if not line.unreadable and not was_quoted and needs_selection(catalog, judged):
        selection = select_with_stations(catalog, line, price=pricing_by(catalog, prices), number=number)
        alternatives = dict(_alternatives(selection))
        chosen = alternatives.get(kept.pick) or first_offer(catalog, judged, selection)
    judged = _answered(kept, judged, closed)
    chosen = [_answered(kept, result, closed) for result in chosen]
    record = with_departures(catalog, kept, closed, in_own_units(locale, line))
    results, faults = _with_typed_prices(catalog, kept, chosen or [judged], currency)
    offer = Offer(judged, results, record) if chosen else Offer(results[0], (), record)
    return Offered(kept, offer, selection, alternatives, closed, faults)


def _with_typed_prices(
    catalog: Catalog, kept: KeptLine, results: Sequence[Result], currency: str | None
) -> tuple[list[Result], list[PriceFault]]:
    is_station = len(results) > 1
    outcomes = [
        priced(catalog, kept, result, price_name(result.line) if is_station else "manual_price", currency)
        for result in results
    ]
    return [result for result, _ in outcomes], [fault for _, fault in outcomes if fault]


def _alternatives(selection: Selection) -> Iterator[tuple[str, Sequence[Result]]]:
    for station in selection.stations:
        yield f"station:{station.kind}", station.lines
    for candidate in selection.candidates:
        yield f"family:{candidate.family}", [candidate]
    if larger := selection.next_size_up:
        yield f"larger:{larger.family}", [larger]


def _still_open(kept: KeptLine, findings: Iterable[Finding], closed: dict[str, Finding]) -> tuple[Finding, ...]:
    """Return the findings that are not answered, and add the answered ones to `closed`."""
    left = []
    for finding in findings:
        if kept.answers and can_be_answered(finding) and key_of(finding) in kept.answers:
            closed[key_of(finding)] = finding
        elif not (kept.quoted and kept.quoted.closes(finding)):
            left.append(finding)
    return tuple(left)


def _answered(kept: KeptLine, result: Result, closed: dict[str, Finding]) -> Result:
    """Take the answered findings out of a result, since judging and selection raise queries of their own."""
    line = replace(result.line, findings=_still_open(kept, result.line.findings, closed))
    return replace(result, line=line, findings=_still_open(kept, result.findings, closed))
