"""The stations of a quotation: which items belong together, what is said of them, and their diagram."""

from collections.abc import Sequence
from typing import NamedTuple

from configurator.documents.quotation.drawings import devices_of
from configurator.documents.quotation.view import Drawing
from configurator.documents.templates import Templates
from configurator.knowledge.catalog import Catalog
from configurator.language.text import Locale, Quantity, Text, listed
from configurator.model import station_wording
from configurator.model.result import Result
from configurator.model.station_wording import link_of
from configurator.units import Range

LONGEST_NAME = 28  # a sheet gives the tag whole


class StationGroup(NamedTuple):
    """`numbers` are the item numbers of its `lines`."""

    numbers: list[int]
    lines: list[Result]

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
    """A place that comes a second time starts another station of the same name."""
    groups, latest = list[StationGroup](), dict[object, StationGroup]()
    for number, result in enumerate(results, 1):
        if (link := result.line.station) is None:
            continue
        group = latest.get(key := (link.name, link.kind, link.offered))
        if group is None or (link.stage, link.stream) in {(k.stage, k.stream) for k in map(link_of, group.lines)}:
            groups.append(group := StationGroup([], []))
            latest[key] = group
        group.numbers.append(number)
        group.lines.append(result)
    return groups


def _brief(text: str) -> str:
    text = " ".join(text.split())
    return text if len(text) <= LONGEST_NAME else f"{text[: LONGEST_NAME - 5]}…{text[-4:]}"


def diagram(catalog: Catalog, lines: Sequence[Result], locale: Locale, templates: Templates) -> Drawing:
    say, stages = locale.say, station_wording.stages_of(lines)

    def stream(result: Result) -> dict[str, object]:
        family, is_standby = catalog.families.get(result.family or ""), link_of(result).is_standby
        name = (_brief(result.tag or ""), family.name if family else "", say(Text("standby stream")) * is_standby)
        return {
            "name": " · ".join(filter(None, name)),
            "duty": say(station_wording.duty_text(result)),
            "is_standby": is_standby,
            "devices": devices_of(family, result, locale) if family else [],
        }

    def pressure(result: Result, *names: str) -> str:
        ends = sorted({float(result.duty[name]) for name in names if name in result.duty})
        return say(Quantity(Range(ends[0], ends[-1]), "pressure", names[0])) if ends else ""

    pressures = [pressure(stages[0][0], "inlet_min", "inlet_max"), *(pressure(stage[0], "outlet") for stage in stages)]
    names = [Text("Inlet"), *[Text("Interstage")] * (len(stages) - 1), Text("Outlet")]
    pipes = [(say(name), figure) for name, figure in zip(names, pressures, strict=True)]
    steps = [" ".join(pipes[0]).strip()]
    for stage, pipe in zip(stages, pipes[1:], strict=True):
        steps += [" + ".join(_brief(result.tag or "") for result in stage), " ".join(pipe).strip()]
    caption = " → ".join(steps)
    drawn = [[stream(result) for result in stage] for stage in stages]
    svg = templates.render("drawings/station.svg.j2", stages=drawn, pipes=pipes, caption=caption)
    return Drawing(say(Text("Layout")), svg, caption)
