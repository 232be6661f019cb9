"""Steam behind a throttle."""

import seuif97

from configurator.sizing.fluids import UnknownError, water_boiling_point
from configurator.units import ATMOSPHERE


def throttled_steam_temperature(inlet: float, temperature: float, outlet: float) -> float:
    """°C at the same enthalpy, for pressures in barg. Steam no warmer than its boiling point is dry saturated.

    >>> round(throttled_steam_temperature(9, 179.9, 0))
    150
    """
    upstream = (inlet + ATMOSPHERE) / 10
    superheated = temperature > water_boiling_point(inlet) + 0.01
    enthalpy = seuif97.pt2h(upstream, temperature) if superheated else seuif97.px2h(upstream, 1)
    leaving: float = seuif97.ph2t((outlet + ATMOSPHERE) / 10, enthalpy)
    # The library answers with a negative code when out of range.
    if not (enthalpy >= 0 and leaving >= 0):
        raise UnknownError("water properties")
    return leaving
