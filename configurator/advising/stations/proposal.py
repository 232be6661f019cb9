"""Proposes a station where streams are asked for, or where one regulator cannot do the duty or has a serious fault."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import chain, islice

from configurator.advising.attempt import families_for
from configurator.advising.selection import Pricing, candidates, is_selectable, select, suitable
from configurator.advising.stations.house_figures import practice_of
from configurator.advising.stations.linking import linked, streams_asked
from configurator.advising.stations.parallel import cured_by_streams, fewest_streams, shared_by
from configurator.advising.stations.stage_search import Stage, StageSearch, case_duties, faults_of, with_duties
from configurator.advising.stations.two_stage import cured_by_stages, even_pressure, interstage_pressures, two_stages
from configurator.knowledge.catalog import Catalog
from configurator.language.text import Quantity, Text, sentences
from configurator.model.fields import DUTY_FIELDS
from configurator.model.finding import Finding
from configurator.model.line import Line
from configurator.model.result import Result, Selection, Station
from configurator.model.station_wording import arrangement, link_of
from configurator.ordering.codes import Decoded

Layout = Sequence[Stage]  # one stage of parallel streams, or two stages in series
PREHEATING_STEPS = (10, 20, 30)  # K


def select_with_stations(
    catalog: Catalog, line: Line, like: Decoded | None = None, price: Pricing | None = None, number: int = 1
) -> Selection:
    """Selects regulators, and adds the stations that do better. `number` names the station of a line with no tag."""
    selection = select(catalog, line, like, price)
    single = next(iter(suitable(catalog, selection.candidates)), None)
    search = _search_for(catalog, line, single, like, price)
    if search is None:
        return selection
    stations = []
    for layout in sorted(_layouts(search, line, single), key=partial(_merit, search)):
        lines = tuple(linked(line, layout, number))
        messages = (*_why(single, lines), *_interstage_choice(search, line, layout), arrangement(lines))
        stations.append(Station(link_of(lines[0]).kind, lines, sentences(*messages)))
    if not (single or stations):
        return replace(selection, findings=(*selection.findings, *_way_out(search, line)))
    return replace(selection, stations=tuple(stations))


def first_choices(
    catalog: Catalog, line: Line, number: int, price: Pricing | None = None
) -> tuple[Result | None, Sequence[Result]]:
    """Returns the first candidate and the first station's lines, without the cost of explaining them."""
    ranked = candidates(catalog, line, None, price) if is_selectable(line) else []
    single = next(iter(suitable(catalog, ranked)), None)
    search = _search_for(catalog, line, single, None, price)
    if search is None:
        return single, ()
    layout = min(_layouts(search, line, single), key=partial(_merit, search), default=None)
    if layout is None:
        return single, ()
    return single, tuple(linked(line, layout, number))


def _search_for(
    catalog: Catalog, line: Line, single: Result | None, like: Decoded | None, price: Pricing | None
) -> StageSearch | None:
    """Returns None if the line cannot have a station, or if `single`, its best regulator, leaves no need for one."""
    if line.unreadable or line.overruled or line.station or not line.duty:
        return None
    if single and not faults_of(single) and sum(streams_asked(line)) == 1:
        return None
    practice = next(filter(None, map(practice_of, families_for(catalog, line))), None)
    return None if practice is None else StageSearch(catalog, practice, like, price)


def _merit(search: StageSearch, layout: Layout) -> tuple[int, int, int]:
    return len(search.unprotected(chain(*layout))), len(_faults(layout)), sum(map(len, layout))


def _way_out(search: StageSearch, line: Line) -> list[Finding]:
    """Returns the first hint that helps with a duty that nothing can do, if any does."""
    return list(islice(chain(_with_more_streams(search, line), _with_preheating(search, line)), 1))


def _without_streams(search: StageSearch, line: Line) -> Line:
    return search.changed(line, {"streams": None, "standby": None})


def _with_more_streams(search: StageSearch, line: Line) -> Iterator[Finding]:
    """Yields a hint if the duty can be done with more streams than we would propose by ourselves."""
    counts = DUTY_FIELDS["streams"].counts or range(0)
    whole = _without_streams(search, line)
    if "flow_max" in line.duty and search.is_possible(shared_by(whole, counts[-1])):
        fewest = next(count for count in counts if search.is_possible(shared_by(whole, count)))
        if fewest > max(search.practice.most_streams, streams_asked(line)[0]):
            text = Text("This flow needs at least {{ count }} working streams, or a larger regulator.", count=fewest)
            yield Finding(
                "needs-more-streams", "warning", ("streams",), text, serious=True, offer={"streams": str(fewest)}
            )


def _with_preheating(search: StageSearch, line: Line) -> Iterator[Finding]:
    """Yields a hint if warmer gas would do. As it is, it may be liquid, or too cold for any second stage."""
    facts = search.catalog.facts(line.duty)
    if facts["phase"] != "gas" or "inlet_max" not in facts or "outlet" not in facts:
        return
    whole = _without_streams(search, line)
    for rise in PREHEATING_STEPS:
        warm = facts["cooling_temperature"] + rise
        changes = (
            {"temperature_min": warm, "temperature_max": max(warm, float(duty.get("temperature_max", warm)))}
            for duty in case_duties(line)
        )
        warmed = with_duties(whole, changes)
        if search.is_possible(warmed) or two_stages(search, warmed, *streams_asked(line)):
            text = Text(
                "This duty can be done if the gas is preheated to {{ temperature }}. Give that temperature.",
                temperature=Quantity(warm, "temperature"),
            )
            yield Finding("needs-preheating", "warning", ("temperature_min",), text, serious=True)
            return


def offered(catalog: Catalog, selection: Selection) -> Sequence[Result]:
    """Returns the lines to offer. A station comes first, since there is one only if it was asked for or does better."""
    return selection.stations[0].lines if selection.stations else suitable(catalog, selection.candidates)[:1]


def _faults(layout: Layout) -> frozenset[str]:
    return faults_of(*(result for stage in layout for result in stage))


def _layouts(search: StageSearch, line: Line, single: Result | None) -> Iterator[Layout]:
    """Yields parallel streams if they are asked for or beat `single`, then two stages if they beat the best so far."""
    working, standby = streams_asked(line)
    whole = _without_streams(search, line)
    best: Stage | None = [single] if single else None
    curable = cured_by_streams(search, whole, best) if best else frozenset()
    can_share_flow = "flow_max" in line.duty and search.practice.most_streams > 1
    streams = None
    if working + standby > 1:
        streams = fewest_streams(search, whole, working, standby)
    elif can_share_flow and (best is None or curable):
        streams = fewest_streams(search, whole, least=2, standby=0, best=best, curable=curable)
    if streams and len(streams) > 1:
        best = streams
        yield [streams]
    if stages := _better_in_two_stages(search, line, best, curable):
        yield stages


def _better_in_two_stages(
    search: StageSearch, line: Line, best: Stage | None, curable_by_streams: frozenset[str]
) -> Layout | None:
    """Returns two stages if no one stage can do the duty, or if they cure a fault of the `best` and bring no other."""
    whole = _without_streams(search, line)
    if best is None:
        return two_stages(search, whole, *streams_asked(line))
    faults = faults_of(*best)
    # Streams that were too few to cure a fault may do as a second stage, whose family can be a larger one.
    curable = (curable_by_streams | cured_by_stages(search, best[0].line, best[0])) & faults
    # A finding too uncertain to choose the size must not double the regulators either.
    curable -= {rule.id for rule in search.catalog.spec.rules.values() if rule.ranks_as_ordinary}
    if not curable:
        return None
    stages = two_stages(search, whole, *streams_asked(line))
    if stages and _faults(stages) < faults and curable - _faults(stages):
        return stages
    return None


def _why(single: Result | None, lines: Sequence[Result]) -> Iterator[Text]:
    """Says why the station has more regulators than were asked for, if it has."""
    link = link_of(lines[0])
    if link.offered == link.asked:
        return
    avoided = []
    if single:
        cured = faults_of(single) - faults_of(*lines)
        avoided = [finding for finding in single.findings if finding.rule in cured]
    if avoided:
        yield Text("It avoids this: {{ reason }}", reason=avoided[0].text)
    elif link.asked == 1:
        yield Text("No single regulator can do this duty as specified.")
    else:
        yield Text("The {{ count }} regulators that were asked for cannot do this duty.", count=link.asked)


def _interstage_choice(search: StageSearch, line: Line, layout: Layout) -> Iterator[Text]:
    if len(layout) < 2:
        return
    even = Quantity(float(f"{even_pressure(line):.3g}"), "pressure")
    first_stage = layout[0]
    if first_stage[0].duty["outlet"] == interstage_pressures(search, line)[0]:
        yield Text(
            "The stages would share the pressure ratio evenly at {{ even }}, and the nearest round figure that "
            "leaves each a drop at the lowest inlet is taken.",
            even=even,
        )
    else:
        yield Text(
            "The stages would share the pressure ratio evenly at {{ even }}, but the regulators' limits favour "
            "another figure.",
            even=even,
        )
