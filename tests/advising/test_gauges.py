import random

import pytest

from configurator import api
from configurator.advising.gauges import Gauge
from configurator.language.text import ENGLISH, Quantity
from configurator.model.line_units import in_own_units
from configurator.units import UNITS


@pytest.mark.parametrize(
    ("symbol", "wish", "low", "high", "shown"),
    [
        ("mbar", 11.55, 0, 99, 12),
        ("mbar", 11.55, 11.2, 11.9, 11.5),
        ("psig", 66.07, 0, 99, 66),
        ("psig", 66.07, 66.05, 99, 67),
        ("psig", 2.23, 0, 99, 2.2),
        ("inH2O", 7.7, 0, 99, 7.5),
        ("kPa", 2.31, 0, 99, 2.3),
        ("bara", 5.4132, 2, 99, 5.41),
    ],
)
def test_the_nearest_mark_in_range(symbol, wish, low, high, shown):
    unit = UNITS[symbol]
    assert unit.from_base(Gauge(symbol).nearest(*map(unit.to_base, (wish, low, high)))) == pytest.approx(shown)


def rules(result):
    return {finding.rule for finding in result.warnings}


def test_proposals_typed_back_as_shown_draw_no_new_warning():
    chance, checked = random.Random(837), 0
    outlets = {"mbar": (15, 900), "inH2O": (6, 60), "psig": (2, 600), "kPa": (2, 900), "bara": (2, 40)}
    for symbol in [*outlets] * 12:
        outlet = chance.randint(*outlets[symbol])
        given = {"outlet": f"{outlet} {symbol}", "inlet": 2 * UNITS[symbol].to_base(outlet) + 1, "slam_shut": "yes"}
        given["monitor"] = chance.choice(["yes", "none"])
        for chosen in api.select(given).candidates:
            fields = given | chosen.options | {"family": chosen.family}
            before = api.validate(fields)
            locale = in_own_units(ENGLISH, before.line)
            shown = {
                p.field: locale.say(Quantity(p.value, "pressure", p.field)) for p in before.set_points if p.proposed
            }
            after = api.validate(fields | {name: text.replace(",", "") for name, text in shown.items()})
            assert after.verdict == "valid", (fields, shown)
            if symbol == "bara":
                continue  # two limits can pin a setting to 1.1 × 18.98675 barg, which no dial shows
            assert [p.value for p in after.set_points] == pytest.approx([p.value for p in before.set_points], abs=1e-9)
            # Where the devices leave no room, proposals in barg draw a warning too.
            in_barg = api.validate(before.line.fields())
            unavoidable = api.validate(fields | {p.field: p.value for p in in_barg.set_points if p.proposed})
            assert rules(after) <= rules(before) | rules(unavoidable), (fields, shown)
            checked += bool(shown)
    assert checked > 20
