"""From stages and their streams to lines with linked tags and the right quantities."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from string import ascii_uppercase

from configurator.advising.stations.stage_search import Stage
from configurator.language.text import Text
from configurator.model.finding import Finding, query
from configurator.model.line import Line
from configurator.model.result import Result
from configurator.model.station_link import StationKind, StationLink

_LETTERED = re.compile(r"(.*\d)[ -]?A(?: ?/ ?[B-Z])+")  # PCV-1A/B
_PRICE_LEFT_OUT = Finding(
    "station-price",
    "warning",
    ("manual_price",),
    Text("The manual price was given for one line, and is not applied to the station's regulators. Price each one."),
    serious=True,
)


def streams_asked(line: Line) -> tuple[int, int]:
    """Working ones, and standby ones."""
    return int(float(line.duty.get("streams", 1))), int(float(line.duty.get("standby", 0)))


def linked(line: Line, stages: Sequence[Stage], number: int) -> Iterator[Result]:
    """The station of a line with no tag is named after the line's place in its file, or else after `number`."""
    working, standby = streams_asked(line)
    asked, offered = working + standby, sum(map(len, stages))
    kind: StationKind = "two-stage" if len(stages) > 1 else "parallel"
    name = line.tag or f"ST{line.column or line.row or number}"
    sets, queries = math.ceil(line.quantity / asked), _quantity_queries(line, asked)
    queries += [_PRICE_LEFT_OUT] if line.manual_price is not None else []
    for at, stage in enumerate(stages, 1):
        for place, (letter, result) in enumerate(zip(ascii_uppercase, stage, strict=False)):
            link = StationLink(name, kind, at, letter, place >= len(stage) - standby, offered, asked)
            tag = _tag(link, has_streams=len(stage) > 1)
            own = replace(
                result.line, tag=tag, quantity=sets, station=link, findings=(*queries, *_kept(result.line.findings))
            )
            yield replace(result, line=replace(own, manual_price=None), findings=(*queries, *_kept(result.findings)))


def _kept(findings: Sequence[Finding]) -> Iterator[Finding]:
    """Reading a station's line asks nothing about streams, so a query about them must be of the kind that is stored."""
    for finding in findings:
        if not finding.query or {"streams", "standby"}.isdisjoint(finding.fields):
            yield finding
        elif finding.rule != "quantity-and-streams":  # `_quantity_queries` asks that, and says what was done
            yield replace(finding, rule="station-streams")


def _tag(link: StationLink, has_streams: bool) -> str:
    stem = found[1] if has_streams and (found := _LETTERED.fullmatch(link.name)) else link.name
    if link.kind == "two-stage":
        stem = f"{stem}/{link.stage}"
    if not has_streams:
        return stem
    return f"{stem}{link.stream}" if stem[-1].isdigit() else f"{stem}-{link.stream}"


def _quantity_queries(line: Line, asked: int) -> list[Finding]:
    if line.quantity % asked == 0:
        return []
    text = Text(
        "A quantity of {{ quantity }} does not make whole stations of {{ streams }} streams, so the quantity of each "
        "stream is set to {{ count }}. How many stations are needed?",
        quantity=line.quantity,
        streams=asked,
        count=math.ceil(line.quantity / asked),
    )
    return [query("station-quantity", text, ("quantity",))]
