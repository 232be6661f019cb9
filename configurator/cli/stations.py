"""The stations of a selection, as text for a terminal."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

import click

from configurator.documents import status
from configurator.language.text import Text, listed
from configurator.model.result import Selection, Station
from configurator.model.station_wording import KIND_LABELS, duty_text, role

if TYPE_CHECKING:
    from configurator.cli.display import Display


def station_lines(display: "Display", selection: Selection) -> Iterator[str]:
    say = display.say
    for station in selection.stations:
        yield click.style(say(Text("Station: {{ kind }}", kind=KIND_LABELS[station.kind])), bold=True)
        for result in station.lines:
            place = Text("{{ name }}: {{ text }}", name=role(result, station.lines), text=duty_text(result))
            label = display.about(result.line).say(place)
            tag = " ".join((result.tag or "").split())
            number = click.style(result.designation or result.family, bold=True)
            yield f"  {tag}  {number}  {display.badge(result)}  {label}"
        yield from display.entry(Text("Layout"), station.text, "cyan")
        yield from _warnings(display, station, selection)


def _warnings(display: "Display", station: Station, selection: Selection) -> Iterator[str]:
    """Each once for a stage, as its last stream has it: that one is set lowest, and so is the worst off."""
    warnings = [(result, w) for result in station.lines for w in result.warnings if w not in selection.findings]
    alike: dict[object, list[int]] = {}
    for at, (result, warning) in enumerate(warnings):
        stage = result.line.station and result.line.station.stage
        alike.setdefault(warning.message if warning.query else (warning.rule, stage), []).append(at)
    for places in sorted(alike.values(), key=lambda places: not warnings[places[-1]][1].serious):
        result, warning = warnings[places[-1]]
        tags = listed(warnings[at][0].tag for at in places)
        message = Text("{{ name }}: {{ text }}", name=tags, text=warning.text)
        yield from display.about(result.line).finding(warning, result.line, message)
    if lacking := status.what_to_give(station.lines[-1]):
        yield from display.entry(Text("Missing"), lacking)
