"""Seeded, varied lines with no repeats."""

import csv
import random
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

import xlsxwriter

import configurator

Fields = dict[str, str]
# Outlet pressure from and to, and the highest inlet, in barg.
_DUTIES = {
    "terval-ap": (0.5, 45, 100),
    "terval-a": (0.02, 8, 25),
    "dixi-ap": (0.6, 20, 85),
    "type-956": (0.3, 40, 95),
    "srv461s": (0.4, 7, 10.5),
    "srv463s": (0.4, 7, 10.5),
}
_NAMED = ("size", "connection", "pilot", "monitor", "monitor_pilot", "slam_shut", "switch", "silencer", "spring")
_DUTY_COLUMNS = ("medium", "inlet_min", "inlet_max", "outlet", "flow_min", "flow_max", "temperature")
_SET_POINTS = ("opso", "upso", "monitor_set", "accelerator_set")


def duty(chance: random.Random, family: str) -> Fields:
    low, high, top = _DUTIES[family]
    outlet = low * (high / low) ** chance.random()
    inlet_min = chance.uniform(min(outlet + 2.5, top), top)
    is_small = family.startswith("srv")
    decades = (-0.5, 0.6) if is_small else (1, 2.2 if family == "dixi-ap" else 3.3)
    return {
        "medium": chance.choice(["steam", "air", "water"] if is_small else ["natural-gas"] * 3 + ["nitrogen"]),
        "inlet_min": f"{inlet_min:.2f}",
        "inlet_max": f"{chance.uniform(inlet_min + 0.01, top + 0.01):.2f}",
        "outlet": f"{outlet:.4f}",
        "flow_max": f"{inlet_min * 10 ** chance.uniform(*decades):.1f}",
    }


def _sound_line(chance: random.Random) -> Fields:
    while True:
        family = chance.choice(list(_DUTIES))
        fields = {"family": family, **duty(chance, family)}
        if fields["medium"] != "steam" and chance.random() < 0.5:
            fields["temperature"] = str(chance.randint(5, 40))
        if not family.startswith("srv"):
            fields |= {name: "yes" for name in ("monitor", "slam_shut") if chance.random() < 0.5}
        if found := configurator.select(fields).candidates:
            fields |= {name: value for name, value in found[0].options.items() if name in _NAMED}
            trip = [point.value for point in found[0].set_points if point.field == "opso"]
            return fields | ({"opso": f"{trip[0]:.4f}"} if trip and chance.random() < 0.3 else {})


def _spoiled(chance: random.Random, sound: Fields) -> Fields:
    """Wrong in one or two options, or sometimes in the duty, so that other families are searched."""
    options = configurator.default_catalog().families[sound["family"]].options
    for _ in range(50):
        fields = dict(sound)
        if chance.random() < 0.1:
            name = chance.choice(["flow_max", "inlet_max"])
            fields[name] = f"{float(fields[name]) * chance.uniform(1.5, 8):.2f}"
        else:
            names = chance.sample([name for name in _NAMED if name in options], chance.choice([1, 1, 2]))
            fields |= {name: chance.choice(options[name].values) for name in names}
        if not configurator.options(fields).count:
            return fields
    return sound


def order_lines(count: int, seed: int = 1) -> Iterator[Fields]:
    """Every other line is made invalid."""
    chance = random.Random(seed)
    for number in range(count):
        fields = _sound_line(chance)
        yield {"tag": f"PCV-{number}", **(_spoiled(chance, fields) if number % 2 else fields)}


def in_full(fields: Fields) -> Fields:
    """As an ERP writes a line: with each default spelled out, and `none` for each option that the family lacks."""
    catalog = configurator.default_catalog()
    offered = catalog.families[fields["family"]].options
    defaults = {name: offered[name].default if name in offered else "none" for name in catalog.spec.options}
    return {name: value for name, value in defaults.items() if value} | fields | {"quantity": "2"}


def write_lines(path: Path, lines: list[Fields]) -> Path:
    """The file has 43 columns."""
    options = configurator.default_catalog().spec.options
    with path.open("w", newline="", encoding="utf-8") as stream:
        writer = csv.DictWriter(stream, ("tag", "family", *options, *_DUTY_COLUMNS, *_SET_POINTS, "quantity", "notes"))
        writer.writeheader()
        writer.writerows(lines)
    return path


def partial_lines(count: int, seed: int = 2) -> list[Fields]:
    """Terval/AP lines with a duty and up to three options."""
    chance, options = random.Random(seed), configurator.default_catalog().families["terval-ap"].options
    return [
        {
            "family": "terval-ap",
            **duty(chance, "terval-ap"),
            **{name: chance.choice(options[name].values) for name in chance.sample(_NAMED[:-1], chance.randint(0, 3))},
        }
        for _ in range(count)
    ]


def duties(count: int, seed: int = 3) -> list[Fields]:
    chance = random.Random(seed)
    return [
        duty(chance, chance.choice(list(_DUTIES)))
        | {name: "yes" for name in ("monitor", "slam_shut") if chance.random() < 0.5}
        for _ in range(count)
    ]


def duties_with_an_offer(count: int) -> list[Fields]:
    """One duty that nothing can do would stop the whole quotation. Those that need a station stay in."""

    def has_offer(fields: Fields) -> bool:
        return bool(configurator.options(fields).count or configurator.select(fields).stations)

    found = islice(filter(has_offer, duties(2 * count, seed=5)), count)
    return [{"tag": f"PCV-{number}", **fields} for number, fields in enumerate(found)]


def write_workbook(path: Path, lines: list[Fields]) -> Path:
    names = list(dict.fromkeys(name for line in lines for name in line))
    with xlsxwriter.Workbook(path, {"strings_to_numbers": True}) as book:
        sheet = book.add_worksheet()
        for at, row in enumerate([names, *([line.get(name) for name in names] for line in lines)]):
            sheet.write_row(at, 0, row)
    return path
