"""The sizing methods, which a catalog entry picks by name.

Each gives the flow that one unit of coefficient passes, so capacity is that times the derated coefficient.
Pressures come in as bar gauge, and each method makes them absolute in the way its maker does.
"""

import math
from collections.abc import Callable
from typing import NamedTuple

from configurator.model.result import Step
from configurator.sizing import iec_60534
from configurator.sizing.fluids import steam_density
from configurator.sizing.working import Conditions, ReferenceGas, Working
from configurator.units import ATMOSPHERE, NORMAL_PER_STANDARD, TOLERANCE, ZERO_CELSIUS

K1_TIMES_C1 = 3417
CORRECTION_FORMULA = "√(175.8 / ({S} × (273.16 + {T})))"
VELOCITY_FORMULA = "345.92 × {Q} / {DN}² × (1 − 0.002 × {Pdg}) / (1 + {Pdg})"


def correction_factor(density: float, temperature: float) -> float:
    """Fc = √(175.8 / (S · (273.16 + T))), with S relative to air and T in °C.

    >>> round(correction_factor(1.53, 15), 2)
    0.63
    """
    return math.sqrt(175.8 / (density * (273.16 + temperature)))


def _angle(form_factor: float, upstream: float, downstream: float) -> float:
    """K1 · √((Pu − Pd)/Pu) in degrees, for absolute pressures. At 90° the flow is critical, and rises no further."""
    return form_factor * math.sqrt((upstream - downstream) / upstream) if upstream > downstream else 0.0


def en334(at: Conditions, form_factor: float) -> Working:
    """Q [Sm³/h] = 0.526 · Cg · Pu · Fc, times sin(K1 · √((Pu − Pd)/Pu)) in degrees while Pu < 2·Pd.

    The angle stops at 90°. `form_factor` is K1, and Pu and Pd are in bar absolute.

    >>> round(2050 * en334(Conditions("gas", 20, 4, 15, 0.61), 100).flow_per_coefficient)
    22660
    """
    upstream, downstream = at.inlet + ATMOSPHERE, at.outlet + ATMOSPHERE
    factor = correction_factor(at.density, at.temperature)
    figures = {"Pu": upstream, "Pd": downstream, "Fc": factor, "K1": form_factor}
    flow, formula = 0.526 * upstream * factor, "0.526 × {Cg} × {Pu} × {Fc}"
    angle = _angle(form_factor, upstream, downstream)
    if upstream >= 2 * downstream - TOLERANCE or angle >= 90:
        return Working(flow, True, formula, figures)
    formula += " × sin({K1}° × √(({Pu} − {Pd}) / {Pu}))"
    return Working(flow * math.sin(math.radians(angle)), False, formula, figures)


def cg_c1(at: Conditions, c1: float) -> Working:
    """The formula of `en334` with K1 = 3417 / C1, where C1 = Cg / Cv has no unit.

    >>> round(100 * cg_c1(Conditions("gas", 3, 2, 15, 0.61), 35).flow_per_coefficient, 1)
    158.7
    """
    step = Step("K1", f"{K1_TIMES_C1} / {{C1}}", {"C1": c1}, K1_TIMES_C1 / c1)
    return en334(at, step.value)._replace(steps=(step,))


def kg(at: Conditions, reference: ReferenceGas) -> Working:
    """Q = KG · √(Pd · (Pu − Pd)), or KG · Pu / 2 from Pu = 2·Pd, in the maker's absolute unit of pressure.

    That is the flow of the `reference` gas in the maker's unit. It is corrected to the gas at hand, in Sm³/h.

    >>> round(kg(Conditions("gas", 3.98675, 2.98675, 15, 0.6), ReferenceGas(0.6, 15, 1)).flow_per_coefficient, 6)
    2.0
    """
    upstream, downstream = at.inlet + ATMOSPHERE, at.outlet + ATMOSPHERE
    figures = {"Pu": upstream, "Pd": downstream}
    per_bar = reference.per_bar
    factor = "{KG}" if per_bar == 1 else f"{{KG}} × {per_bar:.6g}"
    if upstream >= 2 * downstream - TOLERANCE:
        return reference.applied(per_bar * upstream / 2, True, factor + " × {Pu} / 2", figures, at)
    flow = per_bar * math.sqrt(max(0.0, downstream * (upstream - downstream)))
    return reference.applied(flow, False, factor + " × √({Pd} × ({Pu} − {Pd}))", figures, at)


def iec_kv(at: Conditions, xt: float, fl: float) -> Working:
    """The equation of IEC 60534-2-1 for the phase at hand. Gas and steam use xT, and a liquid FL. Neither has a unit.

    >>> round(iec_kv(Conditions("liquid", 5, 4, 15, 1), 0.7, 0.9).flow_per_coefficient, 6)
    1.0
    """
    upstream, downstream = at.inlet + ATMOSPHERE, at.outlet + ATMOSPHERE
    if at.phase == "steam":
        return iec_60534.steam(upstream, downstream, steam_density(at.inlet, at.temperature), xt)
    if at.phase == "liquid":
        vapour = max(0.0, at.vapour_pressure + ATMOSPHERE)
        return iec_60534.liquid(upstream, downstream, at.density, vapour, at.critical_pressure, fl)
    kelvin = at.temperature + ZERO_CELSIUS
    return iec_60534.gas(upstream, downstream, kelvin, at.density, at.heat_ratio, at.compressibility, xt)


def iec_cv(at: Conditions, xt: float, fl: float) -> Working:
    """As `iec_kv`, with Kv = 0.865 · Cv.

    >>> round(iec_cv(Conditions("liquid", 5, 4, 15, 1), 0.7, 0.9).flow_per_coefficient, 6)
    0.865
    """
    return iec_60534.per_cv(iec_kv(at, xt, fl))


def chart_law(at: Conditions, form_factor: float) -> Working:
    """Q [Nm³/h] = 0.506 · Cg · P1 · √(0.6 · 288.15 / (d · (273.15 + t))), with P = gauge + 1,
    times sin(K1 · √((P1 − P2)/P1)) in degrees unless P1 > 2·P2.

    >>> round(2300 * chart_law(Conditions("gas", 20, 15, 15, 0.6), 100).flow_per_coefficient * 0.94795)
    18387
    """
    upstream, downstream = at.inlet + 1, at.outlet + 1
    factor = math.sqrt(0.6 * 288.15 / (at.density * (ZERO_CELSIUS + at.temperature)))
    figures = {"P1": upstream, "P2": downstream, "d": at.density, "t": at.temperature}
    flow = 0.506 * upstream * factor / NORMAL_PER_STANDARD
    formula = "0.506 × {Cg} × {P1} × √(0.6 × 288.15 / ({d} × (273.15 + {t}))) / 0.94795"
    angle = _angle(form_factor, upstream, downstream)
    if upstream > 2 * downstream + TOLERANCE or angle >= 90:
        return Working(flow, True, formula, figures)
    formula += " × sin({K1}° × √(({P1} − {P2}) / {P1}))"
    return Working(flow * math.sin(math.radians(angle)), False, formula, figures | {"K1": form_factor})


def chart_printed_formula(at: Conditions) -> Working:
    """The formula printed beside that chart, which promises more than the chart does. Q is in Sm³/h.

    >>> round(chart_printed_formula(Conditions("gas", 20, 4, 15, 0.6)).flow_per_coefficient, 2)
    11.14
    """
    upstream, downstream = at.inlet + ATMOSPHERE, at.outlet + ATMOSPHERE
    root = math.sqrt(at.density * (ZERO_CELSIUS + at.temperature))
    figures = {"P1": upstream, "P2": downstream, "d": at.density, "t": at.temperature}
    if upstream >= 2 * downstream - TOLERANCE:
        formula = "{Q} / (6.97 × {P1}) × √({d} × (273.15 + {t}))"
        return Working(6.97 * upstream / root, True, formula, figures)
    flow = 13.94 * math.sqrt(max(0.0, downstream * (upstream - downstream))) / root
    return Working(flow, False, "{Q} / 13.94 × √({d} × (273.15 + {t}) / ({P2} × ({P1} − {P2})))", figures)


def kv(at: Conditions) -> Working:
    """The Kv formula for the phase at hand."""
    upstream, downstream = at.inlet + ATMOSPHERE, at.outlet + ATMOSPHERE
    if at.phase == "steam":
        return kv_steam(upstream, downstream)
    if at.phase == "liquid":
        return kv_liquid(upstream, downstream, at.density)
    return kv_gas(upstream, downstream, at.density, at.temperature)


def kv_steam(upstream: float, downstream: float) -> Working:
    """m [kg/h] = 12 · Kv · P1 in bar absolute, times √(1 − 5.67 · (0.42 − x)²) while P2 > 0.58 · P1.

    >>> round(5 * kv_steam(9.01325, 7.01325).flow_per_coefficient, 1)
    476.8
    """
    figures = {"P1": upstream, "P2": downstream}
    if downstream <= 0.58 * upstream + TOLERANCE:
        return Working(12 * upstream, True, "12 × {Kv} × {P1}", figures)
    drop = (upstream - downstream) / upstream if upstream > downstream else 0.0
    # The root turns negative at a tiny drop, which is no capacity.
    flow = 12 * upstream * math.sqrt(max(0.0, 1 - 5.67 * (0.42 - drop) ** 2))
    return Working(flow, False, "12 × {Kv} × {P1} × √(1 − 5.67 × (0.42 − ({P1} − {P2}) / {P1})²)", figures)


def kv_liquid(upstream: float, downstream: float, density: float) -> Working:
    """V [m³/h] = Kv · √((P1 − P2) / S), in bar.

    >>> kv_liquid(7, 3, 1).flow_per_coefficient
    2.0
    """
    flow = math.sqrt(max(0.0, upstream - downstream) / density)
    figures = {"P1": upstream, "P2": downstream, "S": density}
    return Working(flow, False, "{Kv} × √(({P1} − {P2}) / {S})", figures)


def kv_gas(upstream: float, downstream: float, density: float, temperature: float) -> Working:
    """V [Nm³/h] = 287 · Kv · √((P1² − P2²) / (S · T)), in bar absolute and T = °C + 273.

    The formula knows no choking, so P2 is taken as no less than P1/2.

    >>> round(8 * kv_gas(10.01325, 2.01325, 1, 15).flow_per_coefficient, 1)
    1237.6
    """
    choked = downstream <= upstream / 2
    downstream = max(downstream, upstream / 2)
    kelvin = temperature + 273
    flow = 287 * math.sqrt(max(0.0, upstream**2 - downstream**2) / (density * kelvin)) / NORMAL_PER_STANDARD
    figures = {"P1": upstream, "P2": downstream, "S": density, "T": kelvin}
    return Working(flow, choked, "287 × {Kv} × √(({P1}² − {P2}²) / ({S} × {T})) / 0.94795", figures)


def flange_velocity(flow: float, bore: float, outlet: float) -> float:
    """V [m/s] = 345.92 · Q / DN² · (1 − 0.002 · Pd) / (1 + Pd), with Q in Sm³/h, DN in mm and Pd in barg.

    >>> round(flange_velocity(12000, 50, 4), 1)
    329.4
    """
    return 345.92 * flow / bore**2 * (1 - 0.002 * outlet) / (1 + outlet)


class Method(NamedTuple):
    """`work` takes the conditions, and then a value for each of `takes`, which are keys of a family's `sizing`."""

    symbol: str
    phases: tuple[str, ...]
    work: Callable[..., Working]
    takes: tuple[str, ...] = ()
    printed_formula: Callable[[Conditions], Working] | None = None
    needs_properties: bool = False  # of the fluid, beyond its density


_ANY_PHASE = ("gas", "steam", "liquid")
METHODS = {
    "en334": Method("Cg", ("gas",), en334, ("form_factor",)),
    "chart-law": Method("Cg", ("gas",), chart_law, ("form_factor",), printed_formula=chart_printed_formula),
    "kv": Method("Kv", _ANY_PHASE, kv),
    "cg-c1": Method("Cg", ("gas",), cg_c1, ("c1",)),
    "iec-cv": Method("Cv", _ANY_PHASE, iec_cv, ("xt", "fl"), needs_properties=True),
    "iec-kv": Method("Kv", _ANY_PHASE, iec_kv, ("xt", "fl"), needs_properties=True),
    "kg": Method("KG", ("gas",), kg, ("reference",)),
}
