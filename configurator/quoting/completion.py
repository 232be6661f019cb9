"""What `--complete` makes of a line: the regulator or the station that selection would offer."""

from collections.abc import Iterator, Sequence

from configurator.advising.fitting import FITTED
from configurator.advising.stations.linking import streams_asked
from configurator.advising.stations.proposal import select_with_stations
from configurator.advising.stations.workshop import faults_of
from configurator.knowledge.catalog import Catalog
from configurator.model.result import Result


def completed(catalog: Catalog, judged: Result, number: int) -> Sequence[Result]:
    """Empty where the line stays as it is."""
    rules, line = catalog.spec.rules, judged.line
    lacks_a_device = any(warning.rule in rules and rules[warning.rule].fits for warning in judged.warnings)
    if judged.verdict == "valid" and not (lacks_a_device or faults_of(judged) or sum(streams_asked(line)) > 1):
        return ()
    selection = select_with_stations(catalog, line, number=number)
    if selection.stations:
        return selection.stations[0].lines
    first = selection.candidates[:1]
    is_better_protected = any(finding.rule == FITTED for result in first for finding in result.findings)
    return first if judged.verdict == "incomplete" or is_better_protected else ()


def our_choices(catalog: Catalog, judged: Result, chosen: Result) -> Iterator[str]:
    """The options in which `chosen` goes beyond the line and its defaults."""
    if not judged.line.family:
        yield "family"
    for name, option in catalog.families[chosen.family or ""].options.items():
        value = chosen.options[name]
        if len(option.values) > 1 and value not in (option.default, judged.options.get(name)):
            yield name
