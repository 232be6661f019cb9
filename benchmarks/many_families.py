"""What 54 more families add to the cost of one line: python benchmarks/many_families.py

The families are fictional and seeded. Each is about the size of a shipped one, with options, values and rules of its
own. Costs are processor time, and the least of several runs, since other work on the machine can only add to it.
"""

import os
import random
import resource
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

import yaml

import configurator

Tree = dict[str, Any]
MORE_FAMILIES = 54
_SIZES = ("DN25", "DN40", "DN50", "DN65", "DN80", "DN100", "DN150")
_RATINGS = {"ANSI300": "wcb_300", "ANSI600": "wcb_600"}
_PARTS = ("Body", "Cover", "Stem", "Plug", "Seat", "Diaphragm", "O-rings", "Bolts")
_DUTY = {"inlet": "20..40", "outlet": "4", "flow": "2000"}
LINES: dict[str, dict[str, str]] = {
    "valid": {"family": "terval-ap", "size": "DN50", "connection": "ANSI600", "pilot": "204", **_DUTY},
    "invalid": {"family": "terval-ap", "size": "DN50", "connection": "ANSI600", "pilot": "207", **_DUTY},
    "described": {"description": "Terval/AP DN50 ANSI 600 RF, pilot 204/A", **_DUTY},
}
# No change of options mends it, so its answer lists every other family that can do the duty.
BEYOND_ITS_FAMILY = {"family": "terval-a", **_DUTY}


class Costs(NamedTuple):
    """Seconds of processor time."""

    with_six: float
    with_sixty: float

    @property
    def ratio(self) -> float:
        return self.with_sixty / self.with_six


def _cited(table: int, **entry: object) -> Tree:
    return {**entry, "source": {"table": table}}


def _offers(number: int, chance: random.Random) -> dict[str, list[str]]:
    return {
        "size": sorted(chance.sample(_SIZES, 4), key=_SIZES.index),
        "connection": list(_RATINGS),
        "facing": ["RF", "RTJ"],
        "fail_mode": ["close", "open"],
        "pilot": [f"P{number}{letter}" for letter in "LMH"],
        "slam_shut": ["none", f"SS{number}"],
        "switch": ["none", *(f"W{number}{letter}" for letter in "ABCD")],
        "silencer": ["none", f"Q{number}"],
        "limit_switch": ["no", "yes"],
        "fittings": ["zinc", "stainless"],
        f"trim_{number}": [f"T{number}{letter}" for letter in "ABCD"],
        f"seal_{number}": [f"E{number}{letter}" for letter in "ABC"],
        f"coating_{number}": [f"C{number}{letter}" for letter in "ABC"],
    }


def _figures(offers: dict[str, list[str]], chance: random.Random) -> Tree:
    def by_class_and_size(least: int) -> Tree:
        return {name: {size: least + chance.randrange(200) for size in offers["size"]} for name in _RATINGS}

    def ranges(option: str, *spans: str) -> Tree:
        return _cited(3, by=[option], unit="barg", values=dict(zip(offers[option][-len(spans) :], spans, strict=True)))

    cg = {size: int(size[2:]) ** 2 * chance.randint(60, 80) // 100 for size in offers["size"]}
    weights = {silencer: by_class_and_size(40) for silencer in offers["silencer"]}
    return {
        "design_pressure": _cited(1, value="100 barg"),
        "inlet_range": _cited(1, value=f"1..{chance.randint(50, 100)} barg"),
        "outlet_range": _cited(1, value="0.5..40 barg"),
        "least_differential": _cited(1, value=f"{chance.randint(3, 9) / 10} bar"),
        "fluid_temperature": _cited(1, value="-20..60 °C"),
        "ambient_temperature": _cited(1, value="-20..60 °C"),
        "lock_up": _cited(1, value="5 %"),
        "hydrogen_limit": _cited(1, value=f"{chance.randint(5, 30)} %"),
        "rating": _cited(2, by=["connection"], values=dict(_RATINGS)),
        "cg": _cited(2, by=["size"], values=cg),
        "k1": _cited(2, value=chance.randint(95, 110)),
        "pilot_range": ranges("pilot", "0.5..6", "5..20", "18..40"),
        "opso_range": ranges("switch", "0.5..5", "4..15", "12..30", "25..60"),
        "upso_range": ranges("switch", "0.1..2", "1..8", "4..16", "10..35"),
        "face_to_face": _cited(4, by=["connection", "size"], unit="mm", values=by_class_and_size(180)),
        "weight": _cited(4, by=["silencer", "connection", "size"], unit="kg", values=weights),
    }


def _sheet(number: int, sizes: list[str], chance: random.Random) -> Tree:
    def outline(when: str) -> Tree:
        rows = {letter: sorted(chance.sample(range(150, 900), len(sizes))) for letter in "ABCDEFGH"}
        return _cited(4, when=when, by="size", columns=list(sizes), millimetres=rows)

    return {
        "performance": {
            "classes": _cited(1, rows={"Accuracy class (AC)": "2.5", "Lock-up pressure class (SG)": "5"}),
            "blends": _cited(1, notes=[f"The Sample {number} takes up to {{{{ hydrogen_limit }}}} hydrogen."]),
        },
        "materials": {"parts": _cited(2, rows={part: f"Made-up alloy {chance.randrange(999)}" for part in _PARTS})},
        "dimensions": {"plain": outline("not silencer.fitted"), "silenced": outline("silencer.fitted")},
        "installation": {"lines": _cited(5, notes=[f"Tap the sensing line {number + 3} diameters downstream."])},
    }


def _rules(number: int, offers: dict[str, list[str]], chance: random.Random) -> Iterator[Tree]:
    trim, seal, coating = list(offers)[-3:]
    for first, second in (("size", trim), (trim, seal), (seal, coating)):
        yield {
            "columns": [first, second],
            "allow": [[value, "|".join(chance.sample(offers[second], 2))] for value in offers[first]],
            "message": f"The Sample {number} does not have {{{{ {first} }}}} with {{{{ {second} }}}}.",
        }
    yield {
        "when": f"inlet_max - outlet > {chance.randint(45, 70)}",
        "require": f"{trim} != '{offers[trim][0]}'",
        "message": f"A drop of {{{{ inlet_max - outlet }}}} is too much for trim {{{{ {trim} }}}}.",
    }
    yield {
        "severity": "warning",
        "when": f"{seal} == '{offers[seal][0]}' and inlet_max > {chance.randint(30, 45)}",
        "message": f"Seal {{{{ {seal} }}}} wears quickly at {{{{ inlet_max }}}}.",
    }


def family_file(number: int) -> Tree:
    chance, name = random.Random(number), f"sample-{number}"
    offers = _offers(number, chance)
    slots = [f"{{{{ {option} }}}}" for option in offers]
    own = {
        option: {
            "label": (label := option.replace("_", " ").capitalize()),
            "phrase": f"{label.split()[0].lower()} {{{{ value }}}}",
            "values": {value: {"code": value[-1], "meaning": f"grade {value[-1]}"} for value in offers[option]},
        }
        for option in list(offers)[-3:]
    }
    family = {
        "name": f"Sample {number}",
        "maker": f"Fictional Works {number % 9}",
        "document": f"FW-{number} (made up)",
        "code": {"prefix": f"Z{number}", "segments": ["".join(slots[at : at + 3]) for at in range(0, len(slots), 3)]},
        "phases": _cited(1, values=["gas"]),
        "options": {option: _cited(1, values=list(values)) for option, values in offers.items()},
        "figures": _figures(offers, chance),
        "sizing": _cited(
            2, method="en334", coefficient="cg", form_factor="k1", derating={"silencer": _cited(2, cut=5)}
        ),
        "sheet": _sheet(number, offers["size"], chance),
    }
    for option, offer in family["options"].items():
        if option not in ("size", "connection", "pilot", "switch", *own):
            offer["default"] = offer["values"][0]
    rules = [
        _cited(6, id=f"{name}-rule-{index}", families=[name], **rule)
        for index, rule in enumerate(_rules(number, offers, chance), 1)
    ]
    return {"format": 1, "options": own, "families": {name: family}, "rules": rules}


def write_families(folder: Path, count: int = MORE_FAMILIES) -> Path:
    folder.mkdir(parents=True, exist_ok=True)
    for number in range(1, count + 1):
        text = yaml.safe_dump(family_file(number), sort_keys=False, allow_unicode=True, default_flow_style=None)
        (folder / f"sample-{number}.yaml").write_text(text, encoding="utf-8")
    return folder


def _as_process(line: dict[str, str], *folders: Path) -> float:
    words = [*(f"--catalog={folder}" for folder in folders), *(f"{name}={value}" for name, value in line.items())]
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    done = subprocess.run(
        [sys.executable, "-m", "configurator", "validate", *words],
        capture_output=True,
        text=True,
        env=os.environ | {"CONFIGURATOR_CATALOG": ""},
    )
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    if done.returncode not in (0, 1) or not done.stdout:
        raise SystemExit(f"validate failed: {done.stderr}")
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def _warm(line: dict[str, str], catalog: configurator.Catalog, outlets: Iterator[float]) -> float:
    """The mean of 20 lines. No outlet comes twice, so that no answer is remembered."""
    lines = [line | {"outlet": f"{next(outlets):.4f}"} for _ in range(20)]
    start = time.process_time()
    for fields in lines:
        configurator.validate(fields, catalog=catalog)
    return (time.process_time() - start) / len(lines)


def _least(six: Callable[[], float], sixty: Callable[[], float], runs: int) -> Costs:
    pairs = [(six(), sixty()) for _ in range(runs)]
    return Costs(*map(min, zip(*pairs, strict=True)))


def measure(lines: dict[str, dict[str, str]] = LINES, runs: int = 5) -> dict[str, tuple[Costs, Costs]]:
    """For each line, its costs as a whole `validate` process, and warm."""
    found = {}
    outlets = (4 + step / 10_000 for step in range(10**6))
    with tempfile.TemporaryDirectory() as name:
        folder = write_families(Path(name))
        six, sixty = configurator.load_catalog(), configurator.load_catalog(folder)
        for kind, line in lines.items():
            found[kind] = (
                _least(partial(_as_process, line), partial(_as_process, line, folder), runs),
                _least(partial(_warm, line, six, outlets), partial(_warm, line, sixty, outlets), runs + 1),
            )
    return found
