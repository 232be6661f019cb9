"""Reads the house figures for stations from `rules/stations.yaml`."""

from functools import lru_cache
from typing import NamedTuple

from configurator.knowledge.family import Family
from configurator.knowledge.loading.later_revisions import set_aside

_NEEDED = ("most_streams", "stream_step", "usual_stream_step", "interstage_pressures", "least_stage_ratio")
_OPTIONAL = ("standby_step", "trip_step")
FIGURES = (*_NEEDED, *_OPTIONAL)


class Practice(NamedTuple):
    most_streams: int
    stream_step: float  # how far each stream is set below the one before, as a fraction of the outlet
    interstage_pressures: tuple[float, ...]
    least_stage_ratio: float
    standby_step: float = 0  # how far at least a standby is set below the leading stream, as a fraction of the outlet
    trip_step: float = 0  # how far each stream trips above the one before, as a fraction of the OPSO


@lru_cache(maxsize=64)
def practice_of(family: Family) -> Practice | None:
    """Returns None if a needed figure is missing, as in a user's copy of rules that know no stations."""
    specs = family.names.figure_specs
    # Where a user's own figure has the same name, ours was set aside under another.
    names = {name: set_aside(name) if set_aside(name) in specs else name for name in FIGURES}
    if any(names[name] not in specs for name in _NEEDED):
        return None

    def number(name: str) -> float | None:
        figure = family.figure(names[name], {}, family.facts({})) if names[name] in specs else None
        value = figure[0].value if figure else None
        return float(value) if isinstance(value, int | float) else None

    most_streams = number("most_streams")
    least_ratio = number("least_stage_ratio")
    stream_step = number("stream_step") or number("usual_stream_step")
    if most_streams is None or least_ratio is None or stream_step is None:
        return None
    return Practice(
        most_streams=int(most_streams),
        stream_step=stream_step / 100,
        interstage_pressures=tuple(specs[names["interstage_pressures"]].series or ()),
        least_stage_ratio=least_ratio,
        standby_step=(number("standby_step") or 0) / 100,
        trip_step=(number("trip_step") or 0) / 100,
    )
