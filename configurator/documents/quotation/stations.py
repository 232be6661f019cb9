"""The stations of a quotation: which items belong together, what is said of them, and their diagram."""

from collections.abc import Sequence
from typing import NamedTuple

from configurator.documents.line_names import short_name
from configurator.documents.quotation.drawings import devices_of
from configurator.documents.quotation.view import Drawing
from configurator.documents.templates import Templates
from configurator.knowledge.catalog import Catalog
from configurator.language.text import Locale, Quantity, Text, listed
from configurator.model import station_wording
from configurator.model.result import Result
from configurator.model.station_link import StationLink
from configurator.model.station_wording import link_of
from configurator.units import Range

LONGEST_NAME = 28  # characters; the spec sheet has the whole tag
_KEPT_END = 4


class StationGroup(NamedTuple):
    """The items of one station. `numbers` are the item numbers of its `lines`."""

    numbers: list[int]
    lines: list[Result]

    def has(self, link: StationLink) -> bool:
        """Tells whether one of its lines takes this stage and stream."""
        return any((other.stage, other.stream) == (link.stage, link.stream) for other in map(link_of, self.lines))

    @property
    def name(self) -> str:
        return _brief(link_of(self.lines[0]).name)

    @property
    def title(self) -> Text:
        return Text(
            "Station {{ name }}: {{ kind }} (items {{ numbers }})",
            name=self.name,
            kind=station_wording.KIND_LABELS[link_of(self.lines[0]).kind],
            numbers=listed(map(str, self.numbers)),
        )

    @property
    def is_whole(self) -> bool:
        return len(self.lines) == link_of(self.lines[0]).offered

    @property
    def text(self) -> Text:
        if self.is_whole:
            return station_wording.arrangement(self.lines)
        return Text(
            "The station is not whole: of its {{ offered }} lines, this quotation has {{ count }}.",
            offered=link_of(self.lines[0]).offered,
            count=len(self.lines),
        )

    @property
    def deviation(self) -> Text | None:
        return station_wording.deviation(self.lines) if self.is_whole else self.text


def groups_of(results: Sequence[Result]) -> list[StationGroup]:
    """Groups the lines by station. A stage and stream that comes a second time starts another of the same name."""
    groups = []
    latest: dict[object, StationGroup] = {}
    for number, result in enumerate(results, 1):
        link = result.line.station
        if link is None:
            continue
        key = (link.name, link.kind, link.offered)
        group = latest.get(key)
        if group is None or group.has(link):
            group = StationGroup([], [])
            groups.append(group)
            latest[key] = group
        group.numbers.append(number)
        group.lines.append(result)
    return groups


def _brief(name: str) -> str:
    return short_name(name, LONGEST_NAME, _KEPT_END)


def diagram(catalog: Catalog, lines: Sequence[Result], locale: Locale, templates: Templates) -> Drawing:
    """Draws the stages from inlet to outlet, each with its parallel streams, and the pressure in each pipe between."""
    stages = station_wording.stages_of(lines)
    pipes = [(locale.say(Text("Inlet")), _pressure(stages[0][0], locale, "inlet_min", "inlet_max"))]
    steps = [" ".join(pipes[0]).strip()]
    for number, stage in enumerate(stages, 1):
        name = Text("Outlet") if number == len(stages) else Text("Interstage")
        pipe = (locale.say(name), _pressure(stage[0], locale, "outlet"))
        pipes.append(pipe)
        steps += [" + ".join(_brief(result.tag or "") for result in stage), " ".join(pipe).strip()]
    caption = " → ".join(steps)
    drawn = [[_stream(catalog, result, locale) for result in stage] for stage in stages]
    svg = templates.render("drawings/station.svg.j2", stages=drawn, pipes=pipes, caption=caption)
    return Drawing(locale.say(Text("Layout")), svg, caption)


def _stream(catalog: Catalog, result: Result, locale: Locale) -> dict[str, object]:
    family = catalog.families.get(result.family or "")
    is_standby = link_of(result).is_standby
    names = [_brief(result.tag or ""), family.name if family else ""]
    if is_standby:
        names.append(locale.say(Text("standby stream")))
    return {
        "name": " · ".join(filter(None, names)),
        "duty": locale.say(station_wording.duty_text(result)),
        "is_standby": is_standby,
        "devices": devices_of(family, result, locale) if family else [],
    }


def _pressure(result: Result, locale: Locale, *fields: str) -> str:
    ends = [float(result.duty[field]) for field in fields if field in result.duty]
    return locale.say(Quantity(Range(min(ends), max(ends)), "pressure", fields[0])) if ends else ""
