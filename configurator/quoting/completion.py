"""What `--complete` makes of a line: the regulator or the station that selection would offer."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from configurator.advising.selection import Pricing, suitable
from configurator.advising.stations.linking import streams_asked
from configurator.advising.stations.proposal import first_choices
from configurator.advising.stations.stage_search import faults_of
from configurator.knowledge.catalog import Catalog
from configurator.language.text import Text
from configurator.model.finding import FITTED, Finding
from configurator.model.result import Result, Selection

_NOTHING_SUITS = Finding("nothing-suits", "error", (), Text("We have no regulator that suits this duty."))


def completed(catalog: Catalog, judged: Result, number: int, price: Pricing | None = None) -> Sequence[Result]:
    """Return the regulator, or the station's regulators, to offer for a line. Empty if it stays as it is."""
    if not needs_selection(catalog, judged):
        return ()
    single, station = first_choices(catalog, judged.line, number, price)
    return station or _instead_of(judged, [single] if single else [])


def needs_selection(catalog: Catalog, judged: Result) -> bool:
    """Tell whether selection could improve on a line: it is not valid, lacks a device, or needs a station."""
    rules = catalog.spec.rules
    lacks_a_device = any(warning.rule in rules and rules[warning.rule].fits for warning in judged.warnings)
    if judged.verdict != "valid" or lacks_a_device or faults_of(judged):
        return True
    return sum(streams_asked(judged.line)) > 1


def first_offer(catalog: Catalog, judged: Result, selection: Selection) -> Sequence[Result]:
    if selection.stations:
        return selection.stations[0].lines
    return _instead_of(judged, suitable(catalog, selection.candidates)[:1])


def _instead_of(judged: Result, first: Sequence[Result]) -> Sequence[Result]:
    """Let the first candidate replace a line only if that is incomplete, or if the candidate adds protection."""
    is_a_bare_duty = judged.verdict == "incomplete" and not judged.line.family and judged.line.duty
    if is_a_bare_duty and not first:
        return [replace(judged, verdict="invalid", findings=(_NOTHING_SUITS, *judged.findings))]
    is_better_protected = any(finding.rule == FITTED for result in first for finding in result.findings)
    return first if judged.verdict == "incomplete" or is_better_protected else ()


def our_choices(catalog: Catalog, judged: Result, chosen: Result) -> Iterator[str]:
    """Yield the options in which `chosen` goes beyond the line and its defaults, and the figures set for a station."""
    if not chosen.family:
        return
    if not judged.line.family:
        yield "family"
    for name, option in catalog.families[chosen.family].options.items():
        value = chosen.options[name]
        is_asked = name in judged.line.choices and value in option.matching(judged.line.choices[name])
        if len(option.values) > 1 and value not in (option.default, judged.options.get(name)) and not is_asked:
            yield name
    if chosen.line.station:
        yield from (name for name, value in chosen.line.duty.items() if value != judged.line.duty.get(name))
