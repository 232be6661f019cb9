"""The methods that other makers publish, against `fluids`, hand calculations and the laws that any must keep."""

import math
import random
from itertools import pairwise

import pytest

from configurator.sizing import iec_60534
from configurator.sizing.methods import METHODS, cg_c1, en334
from configurator.sizing.tables import CapacityTable
from configurator.sizing.working import Conditions, ReferenceGas
from configurator.units import Range

EACH = [(name, phase) for name, method in METHODS.items() for phase in method.phases]


def arguments(method, chance):
    drawn = {
        "form_factor": chance.uniform(80, 220),
        "c1": chance.uniform(15, 40),
        "xt": chance.uniform(0.15, 1),
        "fl": chance.uniform(0.5, 1),
        "reference": ReferenceGas(0.6, 15, 1.05),
    }
    return {key: drawn[key] for key in method.takes}


@pytest.mark.parametrize(("name", "phase"), EACH)
def test_capacity_never_falls_as_the_drop_grows(name, phase):
    method, chance = METHODS[name], random.Random(1)
    for _ in range(20):
        given, low = arguments(method, chance), chance.uniform(0.02, 8)
        steps = [low * 1.01**n + 0.01 * n for n in range(150)]
        for pairs in ([(x, low) for x in steps], [(steps[-1], x) for x in reversed(steps)]):
            found = [method.work(Conditions(phase, *pair, 200, 0.8), *given.values()) for pair in pairs]
            # The sine formulas step up to the critical flow at a ratio of two, as published.
            k1 = given.get("form_factor") or 3417 / given.get("c1", 1)
            jump = 1 / math.sin(math.radians(min(90, k1 * math.sqrt(0.5))))
            for before, after in pairwise(found):
                assert after.flow_per_coefficient >= before.flow_per_coefficient - 1e-9
                if after.critical and not before.critical:
                    assert after.flow_per_coefficient <= 1.06 * jump * before.flow_per_coefficient


def test_the_angle_stops_at_ninety_degrees():
    at = Conditions("gas", 8.98675, 4.08675, 15, 0.61)  # 3417 / 18 × √0.49 = 133°
    for working in (cg_c1(at, 18), en334(at, 190)):
        assert working.flow_per_coefficient == pytest.approx(5.26, rel=1e-3)
        assert working.critical


def test_iec_60534_agrees_with_fluids():
    valves, chance = pytest.importorskip("fluids.control_valve"), random.Random(2)
    for _ in range(200):
        p1, xt, fl = chance.uniform(3, 80), chance.uniform(0.2, 0.9), chance.uniform(0.5, 0.98)
        p2, kelvin, density = p1 * chance.uniform(0.05, 0.98), chance.uniform(250, 500), chance.uniform(0.1, 2)
        ratio, z, vapour = chance.uniform(1.1, 1.66), chance.uniform(0.8, 1.1), chance.uniform(0.01, 2)
        ends = {"P1": p1 * 1e5, "P2": p2 * 1e5, "mu": 1e-5, "full_output": True}

        gas = iec_60534.gas(p1, p2, kelvin, density, ratio, z, xt)
        normal = gas.flow_per_coefficient * 0.94795 / 3600
        theirs = valves.size_control_valve_g(T=kelvin, MW=28.9647 * density, gamma=ratio, Z=z, Q=normal, xT=xt, **ends)
        assert (theirs["Kv"], theirs["choked"]) == (pytest.approx(1, rel=1e-6), gas.critical)

        steam = iec_60534.steam(p1, p2, p1 * 1e5 * 18.015 / (z * 8314.46 * kelvin), xt)
        normal = steam.flow_per_coefficient / 18.015 * 22.414 / 3600
        theirs = valves.size_control_valve_g(T=kelvin, MW=18.015, gamma=1.3, Z=z, Q=normal, xT=xt, **ends)
        assert theirs["Kv"] == pytest.approx(1, rel=3e-3)  # the standard rounds its constants

        liquid = iec_60534.liquid(p1, p2, density, vapour, 220.64, fl)
        flow = liquid.flow_per_coefficient / 3600
        theirs = valves.size_control_valve_l(rho=999.1 * density, Psat=vapour * 1e5, Pc=220.64e5, Q=flow, FL=fl, **ends)
        assert (theirs["Kv"], theirs["choked"]) == (pytest.approx(1, rel=1e-4), liquid.critical)


def test_a_straight_line_between_rows_still_finds_a_dip_inside_the_range():
    outlet = Range(0.02, 0.03)
    table = CapacityTable({(1, outlet): 10, (2, outlet): 30, (3, outlet): 12, (4, outlet): 40}, is_as_printed=True)
    assert table.flow(Range(1.5, 2), 0.025, straight=True) == 20
    assert table.flow(Range(1.5, 3.5), 0.025, straight=True) == 12
