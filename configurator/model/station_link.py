"""What ties a line to the others of its station."""

import re
from typing import Literal, NamedTuple

STATION_LINK = "station_link"  # the field, which is read under this exact name only
StationKind = Literal["parallel", "two-stage"]
_WRITTEN = re.compile(
    r"(?P<name>.+): (?P<kind>parallel|two-stage), stage (?P<stage>[12]), (?P<role>stream|standby) (?P<stream>[A-Z]), "
    r"(?P<offered>\d\d?) offered, (?P<asked>\d\d?) asked",
    re.DOTALL,
)


class StationLink(NamedTuple):
    """A line's place in its station. The station has `offered` regulators, where the enquiry spoke of `asked`.

    >>> str(StationLink("PCV-1", "parallel", 1, "B", False, 2, 1))
    'PCV-1: parallel, stage 1, stream B, 2 offered, 1 asked'
    """

    name: str
    kind: StationKind
    stage: int
    stream: str
    is_standby: bool
    offered: int
    asked: int

    def __str__(self) -> str:
        place = f"stage {self.stage}, {'standby' if self.is_standby else 'stream'} {self.stream}"
        return f"{self.name}: {self.kind}, {place}, {self.offered} offered, {self.asked} asked"


def read_station_link(text: str) -> StationLink | None:
    """Reads back what `str(link)` wrote. Returns None for any other text."""
    match = _WRITTEN.fullmatch(text)
    if not match:
        return None
    return StationLink(
        name=match["name"],
        kind="parallel" if match["kind"] == "parallel" else "two-stage",
        stage=int(match["stage"]),
        stream=match["stream"],
        is_standby=match["role"] == "standby",
        offered=int(match["offered"]),
        asked=int(match["asked"]),
    )
