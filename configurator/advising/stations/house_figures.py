"""The house figures for stations, from `rules/stations.yaml`. A copy of older rules has none."""

from functools import lru_cache
from typing import NamedTuple

from configurator.knowledge.family import Family
from configurator.knowledge.loading.later_revisions import set_aside

_NEEDED = ("most_streams", "stream_step", "usual_stream_step", "interstage_pressures", "least_stage_ratio")
_OPTIONAL = ("standby_step", "trip_step")
FIGURES = (*_NEEDED, *_OPTIONAL)


class Practice(NamedTuple):
    most_streams: int
    stream_step: float  # a fraction of the outlet
    interstage_pressures: tuple[float, ...]
    least_stage_ratio: float
    standby_step: float = 0  # likewise
    trip_step: float = 0  # a fraction of the OPSO


@lru_cache(maxsize=64)
def practice_of(family: Family) -> Practice | None:
    specs = family.names.figure_specs
    names = {name: set_aside(name) if set_aside(name) in specs else name for name in FIGURES}

    def number(name: str) -> float | None:
        figure = family.figure(names[name], {}, family.facts({}))
        return float(figure[0].value) if figure and isinstance(figure[0].value, int | float) else None

    if not specs.keys() >= {names[name] for name in _NEEDED}:
        return None
    most, ratio = number("most_streams"), number("least_stage_ratio")
    step = number("stream_step") or number("usual_stream_step")
    if most is None or ratio is None or step is None:
        return None
    later = ((number(name) or 0) / 100 if names[name] in specs else 0 for name in _OPTIONAL)
    return Practice(int(most), step / 100, tuple(specs[names["interstage_pressures"]].series or ()), ratio, *later)
