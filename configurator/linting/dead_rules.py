"""Whether anything can trip a rule.

Over options the answer is exact. Duties are real numbers, so they are tried: seeded random duties made of
the rule's own figures, their neighbours, and a spread of magnitudes.
"""

import random
import re
from collections.abc import Iterator
from itertools import islice

from configurator.knowledge.facts import Facts
from configurator.knowledge.family import Family
from configurator.knowledge.mixtures import written
from configurator.knowledge.rule_language.expressions import UNKNOWN
from configurator.knowledge.rule_language.syntax import figures_with_units
from configurator.knowledge.rules import Bound, Check
from configurator.knowledge.schemas.duty import FieldSpec
from configurator.model.fields import SPAN_FIELDS, Configuration, DutyValue
from configurator.solving.constraints import combinations
from configurator.solving.problem import buildable
from configurator.solving.space import space_of

TRIALS = 20_000
_SPREAD: dict[str, list[float]] = {
    "pressure": [0.001, 0.01, 0.1, 0.5, 1, 2, 3, 4, 6, 10, 20, 40, 60, 100, 1000],
    "temperature": [-200, -40, -15, 0, 15, 50, 100, 150, 185, 250, 1000],
    "flow": [0, 0.1, 10, 1e3, 1e5, 1e9],
    "percent": [0, 5, 50, 100],
    "molar-mass": [2, 18, 44],
    "noise": [40, 85, 130],
    "number": [0.1, 0.6, 1, 2, 10],
}


def can_fire(family: Family, rule: Check | Bound) -> bool:
    space = space_of(family)
    is_fixed = isinstance(rule, Check) and rule.severity == "error" and not rule.duty_names
    if isinstance(rule, Check) and is_fixed and rule in space.diagrams:
        return space.diagrams[rule].can_be_broken()
    if is_fixed:  # what it forbids is not among the buildable configurations
        builds = [options for _, options in combinations(family, rule.scope)]
    elif isinstance(rule, Check) and rule.severity != "note":
        builds = [options for options, _ in buildable(family).builds(rule)]
    else:
        parts = islice(buildable(family).split(rule.scope), TRIALS)
        builds = [dict(zip(rule.scope, values, strict=True)) for values, _ in parts]
    chance = random.Random(0)
    if not rule.duty_names:
        return any(_fires(rule, options, family.facts({})) for options in builds)
    return bool(builds) and any(_fires(rule, chance.choice(builds), facts) for facts in _duties(family, rule, chance))


def _fires(rule: Check | Bound, options: Configuration, facts: Facts) -> bool:
    try:
        return bool(rule.broken(options, facts) if isinstance(rule, Check) else rule.strictly(options, facts))
    except UNKNOWN:
        return False


def _own_figure(field: FieldSpec, near: list[float], chance: random.Random) -> float:
    """The rule's figures may be written in any of the field's units."""
    if near and chance.random() < 0.4:
        value = chance.choice(near) * chance.choice([1.0, *field.units.values()])
    else:
        value = chance.choice(_SPREAD.get(field.figure_kind) or [0, *(10.0**power for power in range(-3, 10))])
    value = value if field.min is None else max(value, field.min)
    return float(value if field.max is None else min(value, field.max))


def _duties(family: Family, rule: Check | Bound, chance: random.Random) -> Iterator[Facts]:
    text = f"{rule.spec.when} {rule.spec.require}"
    text += "".join(str(family.names.figure_specs.get(name, "")) for name in re.findall(r"[a-z_0-9]+", text))
    figures = {float(number) for number in re.findall(r"-?\d+(?:\.\d+)?", text)}
    figures.update(
        end
        for part in (rule.spec.when, rule.spec.require)
        if part
        for end in figures_with_units(part, tuple(family.catalog.own_units.items()))
    )
    near = sorted(figure + step for figure in figures for step in (-0.001, 0, 0.001))
    media, components = list(family.catalog.media), family.catalog.components
    for _ in range(TRIALS):
        duty: dict[str, DutyValue] = {}
        for name, field in family.catalog.duty_fields.items():
            if chance.random() < 0.25:
                continue
            own = family.catalog.fields.get(name)
            if own and own.values:
                duty[name] = chance.choice(list(own.values))
            elif own and not own.yes_no:
                duty[name] = _own_figure(own, near, chance)
            elif field.counts:
                duty[name] = float(chance.choice(field.counts[:3]))
            elif field.kind == "safety-code":
                duty[name] = chance.choice(list(family.catalog.safety_codes))
            elif field.kind in _SPREAD:
                duty[name] = float(chance.choice(near if near and chance.random() < 0.4 else _SPREAD[field.kind]))
            elif field.kind == "composition":
                if components and chance.random() < 0.3:
                    duty[name] = written(dict.fromkeys(chance.choices(list(components), k=2), 50), components)
            else:
                duty[name] = chance.choice(media) if field.kind == "medium" else chance.random() < 0.5
        for low, high in ((f"{span}_min", f"{span}_max") for span in SPAN_FIELDS):
            if low in duty and high in duty:
                duty[low], duty[high] = sorted((float(duty[low]), float(duty[high])))
        yield family.facts(duty)
