"""A naive twin of the solver: every configuration is listed, and each is put to the rules in turn.

It shares no code and no data with the product. Its figures are typed from the brochures, and its pressures
are exact decimals. Options that cannot change a verdict are not listed: `weight` counts them.
"""

import math
import re
from decimal import Decimal
from functools import cache
from itertools import combinations, pairwise, product

ENDLESS = Decimal(10**6)
PROTECTIVE_SET_POINTS = ("monitor_set", "accelerator_set", "opso", "upso")
_SPRINGS = "0.02-0.12 0.1-0.5 0.3-1.1 0.8-2.5 2-5 4-8 6-12"
_SRV = {"size": "DN15 DN20 DN25 DN32 DN40 DN50", "spring": _SPRINGS, "seat": "FEPM FPM"}
_OFFERS = {
    "terval-ap": {
        "size": "DN25 DN50 DN80 DN100",
        "connection": "ANSI300 ANSI600",
        "pilot": "204 205 207",
        "monitor": "none PM/819",
        "monitor_pilot": "none 204 205 207",
        "accelerator": "none M/A M/A1 M/A2",
        "slam_shut": "none SB/82",
        "switch": "none 102M 102MH 103M 103MH 104M 104MH 105M 105MH",
        "silencer": "none DB/819",
    },
    "terval-a": {
        "body": "steel iron",
        "size": "DN50 DN65 DN80 DN100",
        "connection": "ANSI150 PN16 PN25 PN40",
        "pilot": "301 301TR 302",
        "monitor": "none PM/182",
        "monitor_pilot": "none on-request 204 205 206 207",
        "accelerator": "none V/25BP V/25MP M/A M/A1 M/A2",
        "slam_shut": "none SA",
        "switch": "none 91 92 93",
        "silencer": "none DB/93",
    },
    "dixi-ap": {
        "connection": "ANSI150 ANSI300 ANSI600 PN16",
        "facing": "RF RTJ",
        "monitor": "none inline",
        "monitor_pilot": "none 204",
        "slam_shut": "none SB/87",
        "switch": "none 102M 102MH 103M 103MH 104M",
        "limit_switch": "no yes",
        "preregulator": "none R14/A/S",
    },
    "type-956": {
        "body": "iron steel",
        "size": "DN25 DN50 DN80",
        "connection": "ANSI150 ANSI300 ANSI600",
        "fail_mode": "close open",
        "monitor": "none integral",
        "slam_shut": "none integral",
        "silencer": "none internal",
    },
    "srv461s": _SRV | {"connection": "NPT BSP"},
    "srv463s": _SRV | {"connection": "ANSI150 PN16"},
}
OPTIONS = {family: {name: text.split() for name, text in offers.items()} for family, offers in _OFFERS.items()}


def _spans(text):
    entries = (entry.split() for entry in text.split(","))
    return {name: (Decimal(low), Decimal(high)) for *names, low, high in entries for name in names}


INLET = _spans("terval-ap 0.5 100, terval-a 0.5 25, dixi-ap 1.5 85, type-956 2.5 100")
OUTLET = _spans("terval-ap 0.3 74, terval-a 0.005 9.5, dixi-ap 0.5 25, type-956 0.16 80")
PILOTS = _spans(
    "204 0.3 43, 205 20 60, 206 32 65, 207 41 74, 301 0.005 0.1, 301TR 0.1 2, 302 0.8 9.5, on-request 0.005 0.3"
)
ACCELERATORS = _spans("V/25BP 0.015 0.2, V/25MP 0.2 0.6, M/A 0.3 20, M/A1 20 63, M/A2 40 75")
OPSO = _spans(
    "102M 102MH 0.2 5.5, 103M 103MH 2 22, 104M 104MH 15 45, 105M 105MH 30 90, 91 0.025 1.1, 92 0.7 5, 93 3 13.3"
)
UPSO = _spans(
    "102M 0.2 2.8, 102MH 2.8 5.5, 103M 0.2 8, 103MH 8 19, 104M 1.6 18, 104MH 18 41, 105M 3 44, 105MH 44 90,"
    "91 0.01 0.9, 92 0.25 3.01, 93 0.25 1000"
)
DIFFERENTIAL = {"terval-ap": "0.5", "terval-a": "0.45", "dixi-ap": "1", "type-956": "1"}
DENSITY = {"natural-gas": 0.61, "nitrogen": 0.97, "water": 1, "steam": None}
COEFFICIENT = {
    "terval-ap": {"DN25": (515, 100), "DN50": (2050, 100), "DN80": (4450, 100), "DN100": (7200, 100)},
    "terval-a": {"DN50": (1706, 108), "DN65": (2731, 104), "DN80": (3906, 100), "DN100": (5490, 100)},
    "dixi-ap": {None: (159, 99.5)},
    "type-956": {"DN25": (580, 100), "DN50": (2300, 100), "DN80": (4700, 100)},
}
KV = {"DN15": 5, "DN20": 7, "DN25": 8, "DN32": 22, "DN40": 22, "DN50": 22}
RATINGS = {  # at 38, 50, 100, 150 and 200 °C
    ("terval-ap", "ANSI300"): "51.7 51.7 51.5 50.2 48.6",
    ("terval-ap", "ANSI600"): "103.4 103.4 103.0 100.3 97.2",
    ("dixi-ap", "ANSI150"): "18.4 18.2 17.4 15.8 13.8",
    ("dixi-ap", "ANSI300"): "48.0 47.5 45.3 43.9 42.5",
    ("dixi-ap", "ANSI600"): "96.0 94.9 90.7 87.9 85.1",
    ("steel", "ANSI150"): "19.6 19.2 17.7 15.8 13.8",
    ("steel", "ANSI300"): "51.1 50.1 46.6 45.1 43.8",
    ("steel", "ANSI600"): "102.1 100.2 93.2 90.2 87.6",
    ("iron", "ANSI150"): "17.2 17.0 16.0 14.8 13.9",
}


def has(config, option):
    return config.get(option, "none") not in ("none", "no")


def weight(family, config):
    """How many configurations differ from this one only in options that are not listed."""
    if family.startswith("srv"):
        return 1
    if family == "type-956":
        return 2
    common = 4 * 2 * 3 * 2 * 2 * (4 if has(config, "monitor") else 1)
    if family == "dixi-ap":
        return common * 2**5 * (2 if has(config, "slam_shut") else 1)
    return common * (4 if has(config, "slam_shut") else 1) * (2 if config["connection"].startswith("ANSI") else 1)


def _parts_fit(family, config):
    if "monitor_pilot" in config and has(config, "monitor") != has(config, "monitor_pilot"):
        return False
    if "switch" in config and has(config, "slam_shut") != has(config, "switch"):
        return False
    if has(config, "limit_switch") and not has(config, "slam_shut"):
        return False
    if config.get("facing") == "RTJ" and not config["connection"].startswith("ANSI"):
        return False
    if family == "type-956" and (config["body"] == "iron") != (config["connection"] == "ANSI150"):
        return False
    if has(config, "accelerator"):
        top = has(config, "monitor") and min(PILOTS[config["monitor_pilot"]][1], OUTLET[family][1])
        return ACCELERATORS[config["accelerator"]][0] <= top
    return True


def _outlet_spans(family, config, duty):
    low, high = duty.get("inlet_min"), duty.get("inlet_max", duty.get("inlet_min"))
    yield -ENDLESS, duty.get("outlet_mop", ENDLESS)
    if family.startswith("srv"):
        yield tuple(map(Decimal, config["spring"].split("-")))
        if high is not None:
            ratios = (80, 40, 30, 20) if KV[config["size"]] < 22 else (50, 25, 18, 12)
            yield high / ratios[min(3, _SPRINGS.split().index(config["spring"]))], ENDLESS
        if low is not None:
            yield 0, low - Decimal("1e-8")
        return
    yield OUTLET[family]
    if "pilot" in config:
        yield PILOTS[config["pilot"]]
    if low is not None:
        yield 0, low - Decimal(DIFFERENTIAL[family])
    if family == "type-956" and low is not None and low < 5:
        yield 0, 1 if low < 3 else Decimal("1.5") if low < 4 else 2
    if family == "dixi-ap" and high is not None and not has(config, "preregulator"):
        yield high - 35, ENDLESS


def _ladder_holds(family, config, duty):
    anything, switch = (-ENDLESS, ENDLESS), config.get("switch")
    monitor = [OUTLET.get(family), PILOTS.get(config.get("monitor_pilot"), anything)]
    rungs = {
        "upso": has(config, "slam_shut") and [UPSO.get(switch, anything)],
        "outlet": list(_outlet_spans(family, config, duty)),
        "monitor_set": has(config, "monitor") and monitor,
        "accelerator_set": has(config, "accelerator") and [ACCELERATORS[config["accelerator"]]],
        "opso": has(config, "slam_shut") and [OPSO.get(switch, anything)],
    }
    ladder = []
    for name, spans in rungs.items():
        if name in duty and not spans:
            return False
        if spans:
            spans += [(duty[name], duty[name])] if name in duty else []
            ladder.append((max(low for low, _ in spans), min(high for _, high in spans)))
    return all(low <= high for low, high in ladder) and all(a[0] < b[1] for a, b in combinations(ladder, 2))


def _on_line(points, at):
    if at <= points[0][0]:
        return points[0][1]
    (x0, y0), (x1, y1) = next((a, b) for a, b in pairwise(points) if at <= b[0])
    return y0 + (y1 - y0) * (at - x0) / (x1 - x0)


def _rating(family, config, duty):
    fluid = max(duty.get("temperature_max", 15), duty.get("design_temperature_max", -ENDLESS))
    if family.startswith("srv"):
        points = [(38, 38), (300, Decimal("23.2"))] if family == "srv461s" else [(50, Decimal("15.2")), (300, 9)]
        return _on_line(points, fluid)
    if config["connection"].startswith("PN"):
        return int(config["connection"][2:])
    row = RATINGS[config.get("body", family), config["connection"]].split()
    points = list(zip((38, 50, 100, 150, 200), map(Decimal, row), strict=True))
    return _on_line(points, max(fluid, duty.get("ambient_max", fluid)))


def capacity(family, config, duty):
    medium, celsius = duty.get("medium", "natural-gas"), float(duty.get("temperature_max", 15))
    density, air = DENSITY[medium], Decimal(1 if family == "type-956" else "1.01325")
    p1, p2 = duty["inlet_min"] + air, duty["outlet"] + air
    if p2 >= p1:
        return 0
    is_critical, is_past_critical, p1, p2 = p1 >= 2 * p2, p1 > 2 * p2, float(p1), float(p2)
    if family.startswith("srv"):
        kv = KV[config["size"]]
        if medium == "water":
            return kv * math.sqrt(p1 - p2)
        if medium == "steam":
            drop = min(0.42, (p1 - p2) / p1)
            return 12 * kv * p1 * math.sqrt(max(0, 1 - 5.67 * (0.42 - drop) ** 2))
        return 287 * kv * math.sqrt((p1**2 - max(p2, p1 / 2) ** 2) / (density * (celsius + 273))) / 0.94795
    cg, angle = COEFFICIENT[family][config.get("size")]
    for device in ("monitor", "slam_shut", "silencer"):
        cg *= 1 if not has(config, device) else 0.8 if config[device] == "inline" else 0.95
    sine = math.sin(math.radians(angle * math.sqrt((p1 - p2) / p1)))
    if family == "type-956":
        warmth = math.sqrt(0.6 * 288.15 / (density * (273.15 + celsius)))
        return 0.506 * cg * p1 * (1 if is_past_critical else sine) * warmth / 0.94795
    return 0.526 * cg * p1 * (1 if is_critical else sine) * math.sqrt(175.8 / (density * (273.16 + celsius)))


def _highest_inlet(duty):
    return duty.get("inlet_max", duty.get("inlet_min", 0))


def _family_suits(family, duty):
    is_srv = family.startswith("srv")
    if not is_srv and duty.get("medium") in ("steam", "water"):
        return False
    coldest, hottest = (-10, 130) if is_srv else (-29, 200) if family == "type-956" else (-20, 60)
    if not coldest <= duty.get("temperature_max", 15) <= hottest:
        return False
    if not coldest <= duty.get("ambient_max", 15) <= (ENDLESS if is_srv else hottest):
        return False
    if duty.get("medium") == "steam" and _highest_inlet(duty) > Decimal("10.9"):
        return False
    if "inlet_min" not in duty and duty.get("outlet", -ENDLESS) >= duty.get("inlet_max", ENDLESS):
        return False
    low, high = INLET.get(family, (-ENDLESS, ENDLESS))
    return all(low <= duty[end] <= high for end in ("inlet_min", "inlet_max") if end in duty)


def _body_holds(family, config, duty):
    if max(_highest_inlet(duty), duty.get("design_inlet", 0)) > _rating(family, config, duty):
        return False
    is_sized = {"flow_max", "inlet_min", "outlet"} <= duty.keys()
    if is_sized and duty["flow_max"] / duty.get("streams", 1) > capacity(family, config, duty):
        return False
    return not (
        family == "terval-ap" and duty.keys() & {"ped", "safety_monitor"} and config["size"] in ("DN80", "DN100")
    )


def _monitor_is_approved(family, config, duty):
    needed = ["monitor", "accelerator"] if family.startswith("terval") else ["monitor"]
    return "safety_monitor" not in duty or all(has(config, name) for name in needed)


_PRESSURES = ("inlet_min", "inlet_max", "outlet", "outlet_mop", *PROTECTIVE_SET_POINTS)


def _tests(family):
    """Each with the options and the fields that it is shown, so that its answers can be reused. None: all fields."""
    ladder = "size spring" if family.startswith("srv") else "pilot monitor monitor_pilot accelerator slam_shut switch"
    return (
        (_monitor_is_approved, "monitor accelerator", ("safety_monitor",)),
        (_body_holds, "body size connection monitor slam_shut silencer", None),
        (_ladder_holds, f"{ladder} preregulator", _PRESSURES),
    )


@cache
def _buildable(family):
    options = OPTIONS[family]
    every = (dict(zip(options, values, strict=True)) for values in product(*options.values()))
    return [config for config in every if _parts_fit(family, config)]


@cache
def _alike(family, reads):
    """The configurations, by their values of these options. A set of them has a bit for each."""
    names, groups = [name for name in reads.split() if name in OPTIONS[family]], {}
    for number, config in enumerate(_buildable(family)):
        key = tuple(config[name] for name in names)
        groups[key] = groups.get(key, 0) | 1 << number
    return [(dict(zip(names, key, strict=True)), group) for key, group in groups.items()]


@cache
def _passing(family, test, reads, duty_items):
    duty = dict(duty_items)
    return sum(group for options, group in _alike(family, reads) if test(family, options, duty))


@cache
def _able(family, duty_items):
    duty = {name: text if text[0].isalpha() else Decimal(text) for name, text in duty_items}
    left = -1 if _family_suits(family, duty) else 0
    for test, reads, fields in _tests(family):
        shown = frozenset(item for item in duty.items() if fields is None or item[0] in fields)
        left = left and left & _passing(family, test, reads, shown)
    return left


def agrees(config, name, value):
    return config[name] == value or (value == "yes" and has(config, name))


@cache
def _with(family, name, value):
    return sum(group for options, group in _alike(family, name) if options and agrees(options, name, value))


def solutions(family, duty, choices):
    """Every valid configuration. A duty's figures are decimal strings in base units.

    Under `cases` it may list further duties, each of which must be done together with the rest.
    """
    shared = {name: text for name, text in duty.items() if name != "cases"}
    left = -1
    for name, value in choices.items():
        left &= _with(family, name, value)
    for case in duty.get("cases", [{}]):
        left = left and left & _able(family, frozenset((shared | case).items()))
    every = _buildable(family)
    return [every[bit.start()] for bit in re.finditer("1", f"{left:b}"[::-1])]


# What asks for each device or accessory, and the device that must not be declined for that to count.
_ASKING = {
    "monitor": ("monitor", "monitor monitor_pilot accelerator monitor_set accelerator_set"),
    "accelerator": ("monitor", "accelerator accelerator_set"),
    "slam_shut": ("slam_shut", "slam_shut switch limit_switch opso upso"),
    "limit_switch": ("slam_shut", "limit_switch"),
}
ACCESSORIES = {"accelerator", "limit_switch"}
# The first is what the family gives unasked.
FAILURE_MODES = {"terval-ap": ["close"], "terval-a": ["open"], "dixi-ap": ["close"], "type-956": ["close", "open"]}


def _failure_mode(family, choices):
    return {choices.get("fail_mode", FAILURE_MODES[family][0])} if family in FAILURE_MODES else set()


def protection_asked(family, duty, choices):
    named = duty.keys() | {name for name in choices if has(choices, name)}
    declined = {name for name in choices if not has(choices, name)}
    return _failure_mode(family, choices) | {
        name
        for name, (device, signs) in _ASKING.items()
        if named.intersection(signs.split()) and not declined & {name, device}
    }


def can_protect(family, duty, wanted):
    """With any options, and any protective set points."""
    freed = {name: text for name, text in duty.items() if name not in PROTECTIVE_SET_POINTS}
    devices = wanted - set(FAILURE_MODES.get(family, ()))
    if family.startswith("terval") and "limit_switch" in devices:
        # Not listed for these two, where any slam shut can have one.
        devices = devices - {"limit_switch"} | {"slam_shut"}
    return bool(solutions(family, freed, dict.fromkeys(devices, "yes")))


def protection_had(family, duty, choices):
    """What every configuration of a line has. The line must be possible."""
    listed = {name: value for name, value in choices.items() if name in OPTIONS[family]}
    left = solutions(family, duty, listed)
    assert left
    had = {name for name in _ASKING if name in OPTIONS[family] and all(has(config, name) for config in left)}
    if family.startswith("terval") and has(choices, "limit_switch"):
        had |= {"limit_switch", "slam_shut"}
    return had | _failure_mode(family, choices)
