"""Turns a station's stages and streams into lines, each with its tag, its quantity and its link to the others."""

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

_LETTERED = re.compile(r"(.*\d)[ -]?A(?: ?/ ?[B-Z])+")  # PCV-1A/B, whose stem is PCV-1
_PRICE_LEFT_OUT = Finding(
    "station-price",
    "warning",
    ("manual_price",),
    Text("The manual price was given for one line, and is not applied to the station's regulators. Price each one."),
    serious=True,
)


def streams_asked(line: Line) -> tuple[int, int]:
    """Returns the numbers of working and of standby streams that the line asks for."""
    return int(float(line.duty.get("streams", 1))), int(float(line.duty.get("standby", 0)))


def linked(line: Line, stages: Sequence[Stage], number: int) -> Iterator[Result]:
    """Yields the station's regulators in flow order.

    The station is named after the line's tag, or else its place in its file, or else `number`.
    """
    working, standby = streams_asked(line)
    asked = working + standby
    offered = sum(map(len, stages))
    kind: StationKind = "two-stage" if len(stages) > 1 else "parallel"
    name = line.tag or f"ST{line.column or line.row or number}"
    added = _quantity_queries(line, asked)
    if line.manual_price is not None:
        added.append(_PRICE_LEFT_OUT)
    for stage_number, stage in enumerate(stages, 1):
        for index, (letter, result) in enumerate(zip(ascii_uppercase, stage, strict=False)):
            is_standby = index >= len(stage) - standby
            link = StationLink(name, kind, stage_number, letter, is_standby, offered, asked)
            linked_line = replace(
                result.line,
                tag=_tag(link, has_streams=len(stage) > 1),
                quantity=math.ceil(line.quantity / asked),
                station=link,
                manual_price=None,
                findings=(*added, *_kept(result.line.findings)),
            )
            yield replace(result, line=linked_line, findings=(*added, *_kept(result.findings)))


def _kept(findings: Sequence[Finding]) -> Iterator[Finding]:
    """Passes the findings on, with each query about streams under a rule that is stored with the line.

    Reading a station's line asks nothing about streams, so such a query would otherwise be lost on reopening.
    """
    for finding in findings:
        if not finding.query or {"streams", "standby"}.isdisjoint(finding.fields):
            yield finding
        elif finding.rule != "quantity-and-streams":  # `_quantity_queries` asks that, and says what was done
            yield replace(finding, rule="station-streams")


def _tag(link: StationLink, has_streams: bool) -> str:
    """Builds a tag such as PCV-1B for a stream, PCV-1/2 for a stage, or PCV-1/2B for a stream of a stage."""
    lettered = _LETTERED.fullmatch(link.name)
    stem = lettered[1] if lettered and has_streams else link.name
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
