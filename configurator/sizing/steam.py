"""Steam behind a throttle."""

import seuif97

from configurator.sizing.fluids import checked_if97, steam_enthalpy
from configurator.units import ATMOSPHERE


def throttled_steam_temperature(inlet: float, temperature: float, outlet: float) -> float:
    """°C at the same enthalpy, for pressures in barg. Steam no warmer than its boiling point is dry saturated.

    >>> round(throttled_steam_temperature(9, 179.9, 0))
    150
    """
    return checked_if97(seuif97.ph2t((outlet + ATMOSPHERE) / 10, steam_enthalpy(inlet, temperature)))
