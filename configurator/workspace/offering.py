"""What is offered for a kept line: the regulator or the station that selection puts first, or the one picked."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace

from configurator.advising.stations.proposal import select_with_stations
from configurator.advising.verdict import judge
from configurator.knowledge.catalog import Catalog
from configurator.language.text import Locale
from configurator.model.finding import Finding
from configurator.model.line import Line
from configurator.model.line_units import in_own_units
from configurator.model.result import Result, Selection
from configurator.quoting.completion import first_offer, needs_selection
from configurator.quoting.making import Offer
from configurator.reading.meaning.fields import read_boxes
from configurator.reading.values.findings import UNREADABLE
from configurator.workspace.changes import MEMBER_PRICE, written
from configurator.workspace.departures import with_departures
from configurator.workspace.records import KeptLine
from configurator.workspace.reopening import can_be_answered, key_of, reopened


@dataclass
class Offered:
    """`alternatives` are by the names that a pick has. `closed` are the answered findings, by their keys."""

    kept: KeptLine
    offer: Offer
    selection: Selection | None = None
    alternatives: dict[str, Sequence[Result]] = field(default_factory=dict)
    closed: dict[str, Finding] = field(default_factory=dict)

    @property
    def refusals_by_family(self) -> list[Finding]:
        """For a line that names no family and that none can do: each family's reason."""
        result = self.offer.results[0]
        is_open = result.verdict == "invalid" and not result.line.family
        errors = [error for error in result.errors if error not in result.line.findings] if is_open else []
        return errors if len(errors) > 1 else []

    @property
    def has_lost_its_pick(self) -> bool:
        return bool(self.kept.pick) and self.kept.pick not in self.alternatives


def offered(catalog: Catalog, kept: KeptLine, locale: Locale, number: int) -> Offered:
    closed: dict[str, Finding] = {}
    line = reopened(catalog, kept, locale.language)
    findings = _still_open(kept, line.findings, closed)
    line = replace(line, findings=findings, unreadable=any(finding.severity == "error" for finding in findings))
    judged = judge(catalog, line)
    selection = None
    if not line.unreadable and not (kept.quoted and kept.quoted.code) and needs_selection(catalog, judged):
        selection = select_with_stations(catalog, line, number=number)
    alternatives = dict(_alternatives(selection)) if selection else {}
    chosen = alternatives.get(kept.pick) or (first_offer(judged, selection) if selection else ())
    judged, *results = (_answered(kept, result, closed) for result in (judged, *chosen))
    record = with_departures(catalog, kept, closed, in_own_units(locale, line))
    offer = Offer(judged, [_with_own_price(catalog, kept, result) for result in results], record)
    return Offered(kept, offer, selection, alternatives, closed)


def _alternatives(selection: Selection) -> Iterator[tuple[str, Sequence[Result]]]:
    for station in selection.stations:
        yield f"station:{station.kind}", station.lines
    for candidate in selection.candidates:
        yield f"family:{candidate.family}", [candidate]
    if larger := selection.next_size_up:
        yield f"larger:{larger.family}", [larger]


def _still_open(kept: KeptLine, findings: Iterable[Finding], closed: dict[str, Finding]) -> tuple[Finding, ...]:
    """Those that are answered go into `closed`."""
    left = []
    for finding in findings:
        if kept.answers and can_be_answered(finding) and (key := key_of(finding)) in kept.answers:
            closed[key] = finding
        elif not (kept.quoted and kept.quoted.closes(finding)):
            left.append(finding)
    return tuple(left)


def _answered(kept: KeptLine, result: Result, closed: dict[str, Finding]) -> Result:
    """Judging and selection raise a few queries of their own."""
    line = replace(result.line, findings=_still_open(kept, result.line.findings, closed))
    return replace(result, line=line, findings=_still_open(kept, result.findings, closed))


def member_price(line: Line) -> str:
    """The name of the change that prices this line by hand."""
    return MEMBER_PRICE.format(f"{line.station.stage}{line.station.stream}") if line.station else "manual_price"


def _with_own_price(catalog: Catalog, kept: KeptLine, result: Result) -> Result:
    name = member_price(result.line)
    if name == "manual_price" or not (text := written(catalog, kept.changes.get(name))):
        return result
    read = read_boxes(catalog, {"manual_price": text})
    faults = tuple(Finding(UNREADABLE, "error", (name,), finding.text) for finding in read.findings)
    line = replace(result.line, manual_price=read.manual_price, findings=(*faults, *result.line.findings))
    result = replace(result, line=line, findings=(*faults, *result.findings))
    return replace(result, verdict="unreadable", code=None) if faults else result
