"""Flow by Kv with xT and FL, to IEC 60534-2-1: turbulent, and with no reducers at the valve.

Each function gives the flow that a Kv of 1 passes. Pressures are in bar absolute.
"""

import math

from configurator.model.result import Step
from configurator.sizing.fluids import AIR_MOLAR_MASS
from configurator.sizing.working import Working
from configurator.units import NORMAL_PER_STANDARD, TOLERANCE

KV_PER_CV = 0.865
STEAM_HEAT_RATIO = 1.3
# Those of a heavy gas, which chokes first, and of a noble one. They bound a gas known only by its density.
LEAST_HEAT_RATIO, MOST_HEAT_RATIO = 1.1, 1.67
WATER_CRITICAL_PRESSURE = 220.64  # bar


def _expansion(upstream: float, downstream: float, heat_ratio: float, xt: float) -> tuple[Step, Step, bool]:
    """x = (P1 − P2)/P1, which chokes at γ/1.4 · xT, and Y = 1 − x / (3 · γ/1.4 · xT). Then whether it is choked.

    >>> x, y, choked = _expansion(10, 1, 1.4, 0.6)
    >>> x.value, round(y.value, 3), choked
    (0.6, 0.667, True)
    """
    drop = (upstream - downstream) / upstream if upstream > downstream else 0.0
    limit = heat_ratio / 1.4 * xt
    choked = drop >= limit - TOLERANCE
    choking = {"k": heat_ratio, "xT": xt}
    if choked:
        x = Step("x", "{k} / 1.4 × {xT}", choking, limit)
    else:
        x = Step("x", "({P1} − {P2}) / {P1}", {"P1": upstream, "P2": downstream}, drop)
    y = Step("Y", "1 − {x} / (3 × {k} / 1.4 × {xT})", {"x": x.value, **choking}, 1 - x.value / (3 * limit))
    return x, y, choked


def gas(
    upstream: float, downstream: float, kelvin: float, density: float, heat_ratio: float, z: float, xt: float
) -> Working:
    """Q [Nm³/h] = 2460 · Kv · P1 · Y · √(x / (M · T · Z)), given in Sm³/h.

    `density` is relative to air, `heat_ratio` is cp/cv, and `z` the compressibility at the inlet.

    >>> round(gas(10, 1, 288.15, 1, 1.4, 1, 0.6).flow_per_coefficient, 1)
    146.7
    """
    x, y, choked = _expansion(upstream, downstream, heat_ratio, xt)
    molar_mass = density * AIR_MOLAR_MASS
    flow = 2460 * upstream * y.value * math.sqrt(x.value / (molar_mass * kelvin * z)) / NORMAL_PER_STANDARD
    figures = {"P1": upstream, "Y": y.value, "x": x.value, "M": molar_mass, "T": kelvin, "Z": z}
    return Working(flow, choked, "2460 × {Kv} × {P1} × {Y} × √({x} / ({M} × {T} × {Z})) / 0.94795", figures, (x, y))


def steam(upstream: float, downstream: float, density: float, xt: float) -> Working:
    """W [kg/h] = 31.6 · Kv · Y · √(x · P1 · ρ), with `density` ρ in kg/m³ at the inlet.

    >>> round(steam(10, 1, 5, 0.7).flow_per_coefficient, 1)
    120.1
    """
    x, y, choked = _expansion(upstream, downstream, STEAM_HEAT_RATIO, xt)
    flow = 31.6 * y.value * math.sqrt(x.value * upstream * density)
    figures = {"Y": y.value, "x": x.value, "P1": upstream, "ρ": density}
    return Working(flow, choked, "31.6 × {Kv} × {Y} × √({x} × {P1} × {ρ})", figures, (x, y))


def liquid(upstream: float, downstream: float, density: float, vapour: float, critical: float, fl: float) -> Working:
    """V [m³/h] = Kv · √(ΔP / S), where ΔP chokes at FL² · (P1 − FF · Pv), and FF = 0.96 − 0.28 · √(Pv / Pc).

    `density` S is relative to water. `vapour` and `critical` are Pv and Pc, which is infinite where it is not known.

    >>> round(liquid(10, 1, 1, 0, 220.64, 0.8).flow_per_coefficient, 3)
    2.53
    """
    ff = 0.96 - 0.28 * math.sqrt(vapour / critical)
    limit = fl**2 * (upstream - ff * vapour)
    choked = upstream - downstream >= limit - TOLERANCE
    if choked:
        figures = {"FL": fl, "P1": upstream, "FF": ff, "Pv": vapour}
        drop = Step("ΔP", "{FL}² × ({P1} − {FF} × {Pv})", figures, max(0.0, limit), "bar")
    else:
        drop = Step("ΔP", "{P1} − {P2}", {"P1": upstream, "P2": downstream}, max(0.0, upstream - downstream), "bar")
    flow = math.sqrt(drop.value / density)
    return Working(flow, choked, "{Kv} × √({ΔP} / {S})", {"ΔP": drop.value, "S": density}, (drop,))


def per_cv(per_kv: Working) -> Working:
    """The same flow for a Cv of 1, in US gallons a minute at 1 psi: Kv = 0.865 · Cv.

    >>> per_cv(liquid(5, 1, 1, 0, 220.64, 1))[:3]
    (1.73, False, '0.865 × {Cv} × √({ΔP} / {S})')
    """
    formula = per_kv.formula.replace("{Kv}", f"{KV_PER_CV} × {{Cv}}")
    return per_kv._replace(flow_per_coefficient=KV_PER_CV * per_kv.flow_per_coefficient, formula=formula)
