"""When a station is proposed, and which."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import chain, islice

from configurator.advising.attempt import families_for
from configurator.advising.selection import Pricing, candidates, is_selectable, select, suitable
from configurator.advising.stations.house_figures import practice_of
from configurator.advising.stations.linking import linked, streams_asked
from configurator.advising.stations.parallel import eased_by_streams, fewest_streams, shared_by
from configurator.advising.stations.stage_search import Stage, StageSearch, faults_of, own_duties, with_duties
from configurator.advising.stations.two_stage import eased_by_stages, even_pressure, interstage_pressures, two_stages
from configurator.knowledge.catalog import Catalog
from configurator.language.text import Quantity, Text, sentences
from configurator.model.fields import DUTY_FIELDS
from configurator.model.finding import Finding
from configurator.model.line import Line
from configurator.model.result import Result, Selection, Station
from configurator.model.station_wording import arrangement, link_of
from configurator.ordering.codes import Decoded

Layout = Sequence[Stage]
PREHEATING_STEPS = (10, 20, 30)  # K


def select_with_stations(
    catalog: Catalog, line: Line, like: Decoded | None = None, price: Pricing | None = None, number: int = 1
) -> Selection:
    """The station of a line with no tag is named after the line's place in its file, or else after `number`."""
    selection = select(catalog, line, like, price)
    single = next(iter(suitable(catalog, selection.candidates)), None)
    if (shop := _workshop(catalog, line, single, like, price)) is None:
        return selection
    stations = []
    for layout in sorted(_layouts(shop, line, single), key=partial(_merit, shop)):
        lines = tuple(linked(line, layout, number))
        messages = (*_why(single, lines), *_interstage_choice(shop, line, layout), arrangement(lines))
        stations.append(Station(link_of(lines[0]).kind, lines, sentences(*messages)))
    if not (single or stations):
        return replace(selection, findings=(*selection.findings, *_way_out(shop, line)))
    return replace(selection, stations=tuple(stations))


def first_choices(
    catalog: Catalog, line: Line, number: int, price: Pricing | None = None
) -> tuple[Result | None, Sequence[Result]]:
    """The first candidate and the first station's lines, without the cost of explaining them."""
    single = (
        next(iter(suitable(catalog, candidates(catalog, line, None, price))), None) if is_selectable(line) else None
    )
    shop = _workshop(catalog, line, single, None, price)
    layout = min(_layouts(shop, line, single), key=partial(_merit, shop), default=None) if shop else None
    return single, tuple(linked(line, layout, number)) if layout else ()


def _workshop(
    catalog: Catalog, line: Line, single: Result | None, like: Decoded | None, price: Pricing | None
) -> StageSearch | None:
    """None where no station is looked for."""
    if line.unreadable or line.overruled or line.station or not line.duty:
        return None
    if single and not faults_of(single) and sum(streams_asked(line)) == 1:
        return None
    practice = next(filter(None, map(practice_of, families_for(catalog, line))), None)
    return None if practice is None else StageSearch(catalog, practice, like, price)


def _merit(shop: StageSearch, layout: Layout) -> tuple[int, int, int]:
    return len(shop.unprotected(chain(*layout))), len(_faults(layout)), sum(map(len, layout))


def _way_out(shop: StageSearch, line: Line) -> list[Finding]:
    return list(islice(chain(_with_more_streams(shop, line), _with_preheating(shop, line)), 1))


def _with_more_streams(shop: StageSearch, line: Line) -> Iterator[Finding]:
    """More than we would propose by ourselves."""
    counts = DUTY_FIELDS["streams"].counts or range(0)
    whole = shop.changed(line, {"streams": None, "standby": None})
    if "flow_max" in line.duty and shop.is_possible(shared_by(whole, counts[-1])):
        fewest = next(count for count in counts if shop.is_possible(shared_by(whole, count)))
        if fewest > max(shop.practice.most_streams, streams_asked(line)[0]):
            text = Text("This flow needs at least {{ count }} working streams, or a larger regulator.", count=fewest)
            yield Finding(
                "needs-more-streams", "warning", ("streams",), text, serious=True, offer={"streams": str(fewest)}
            )


def _with_preheating(shop: StageSearch, line: Line) -> Iterator[Finding]:
    """The gas may be liquid, or too cold for any second stage."""
    facts = shop.catalog.facts(line.duty)
    if facts["phase"] != "gas" or "inlet_max" not in facts or "outlet" not in facts:
        return
    whole = shop.changed(line, {"streams": None, "standby": None})
    for rise in PREHEATING_STEPS:
        warm = facts["cooling_temperature"] + rise
        changes = (
            {"temperature_min": warm, "temperature_max": max(warm, float(duty.get("temperature_max", warm)))}
            for duty in own_duties(line)
        )
        warmed = with_duties(whole, changes)
        if shop.is_possible(warmed) or two_stages(shop, warmed, *streams_asked(line)):
            text = Text(
                "This duty can be done if the gas is preheated to {{ temperature }}. Give that temperature.",
                temperature=Quantity(warm, "temperature"),
            )
            yield Finding("needs-preheating", "warning", ("temperature_min",), text, serious=True)
            return


def offered(catalog: Catalog, selection: Selection) -> Sequence[Result]:
    """The lines to offer. A station is there only if it was asked for or does better, so it comes first."""
    return selection.stations[0].lines if selection.stations else suitable(catalog, selection.candidates)[:1]


def _faults(layout: Layout) -> frozenset[str]:
    return faults_of(*(result for stage in layout for result in stage))


def _layouts(shop: StageSearch, line: Line, single: Result | None) -> Iterator[Layout]:
    working, standby = streams_asked(line)
    whole = shop.changed(line, {"streams": None, "standby": None})
    best: Stage | None = [single] if single else None
    curable = eased_by_streams(shop, whole, best) if best else frozenset()
    streams = None
    if working + standby > 1:
        streams = fewest_streams(shop, whole, working, standby)
    elif "flow_max" in line.duty and (best is None or curable) and shop.practice.most_streams > 1:
        # Selection has tried one regulator.
        streams = fewest_streams(shop, whole, 2, 0, (best, curable) if best else None)
    if streams and len(streams) > 1:
        best = streams
        yield [streams]
    faults = faults_of(*best or ())
    if best:
        # Streams that were too few to cure a finding may do as a second stage, whose family can be a larger one.
        curable = (curable | eased_by_stages(shop, best[0].line, best[0])) & faults
    # A finding too uncertain to choose the size must not double the regulators either.
    curable -= {rule.id for rule in shop.catalog.spec.rules.values() if rule.ranks_as_ordinary}
    stages = two_stages(shop, whole, working, standby) if best is None or curable else None
    if stages and (best is None or (_faults(stages) < faults and curable - _faults(stages))):
        yield stages


def _why(single: Result | None, lines: Sequence[Result]) -> Iterator[Text]:
    link = link_of(lines[0])
    if link.offered == link.asked:
        return
    cured = faults_of(single) - faults_of(*lines) if single else frozenset()
    if single and (finding := next((f for f in single.findings if f.rule in cured), None)):
        yield Text("It avoids this: {{ reason }}", reason=finding.text)
    elif link.asked == 1:
        yield Text("No single regulator can do this duty as specified.")
    else:
        yield Text("The {{ count }} regulators that were asked for cannot do this duty.", count=link.asked)


def _interstage_choice(shop: StageSearch, line: Line, layout: Layout) -> Iterator[Text]:
    if len(layout) < 2:
        return
    even = Quantity(float(f"{even_pressure(line):.3g}"), "pressure")
    if layout[0][0].duty["outlet"] == interstage_pressures(shop, line)[0]:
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
