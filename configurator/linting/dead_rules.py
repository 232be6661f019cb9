"""Finds whether anything can trip a rule.

Over options the answer is exact. Duties are real numbers, so they are tried: seeded random duties made of the rule's
own figures, their neighbours, and a spread of magnitudes. For `inlet_max <= 16`, those include 15.999, 16 and 16.001.
"""

import random
import re
from collections.abc import Iterator
from itertools import islice, zip_longest

from configurator.knowledge.catalog import Catalog
from configurator.knowledge.facts import Facts
from configurator.knowledge.family import Family
from configurator.knowledge.mixtures import written
from configurator.knowledge.rule_language.expressions import UNKNOWN
from configurator.knowledge.rule_language.syntax import figures_with_units
from configurator.knowledge.rules import Bound, Check
from configurator.knowledge.schemas.catalog import CatalogSpec
from configurator.knowledge.schemas.duty import FieldSpec
from configurator.model.fields import SPAN_FIELDS, Configuration, DutyValue
from configurator.sizing import noise
from configurator.solving.constraints import combinations
from configurator.solving.problem import buildable
from configurator.solving.space import space_of

TRIALS = 20_000
# How often a trial leaves a field out, takes a figure near the rule's own, and gives a composition.
_CHANCE_OMITTED = 0.25
_CHANCE_NEAR = 0.4
_CHANCE_COMPOSITION = 0.3
_SPREAD: dict[str, list[float]] = {
    "pressure": [0.001, 0.01, 0.1, 0.5, 1, 2, 3, 4, 6, 10, 20, 40, 60, 100, 1000],
    "temperature": [-200, -40, -15, 0, 15, 50, 100, 150, 185, 250, 1000],
    "flow": [0, 0.1, 10, 1e3, 1e5, 1e9],
    "percent": [0, 5, 50, 100],
    "molar-mass": [2, 18, 44],
    "noise": [40, 85, 130],
    "number": [0.1, 0.6, 1, 2, 10],
}


def why_never_fires(catalog: Catalog, rule_id: str) -> str | None:
    """Returns None if the rule fires for some family, or has an excuse not to."""
    spec = catalog.spec.rules[rule_id]
    compiled = [(family, rule) for family in catalog.families.values() for rule in family.rules if rule.id == rule_id]
    could_apply = set(spec.having) <= {*catalog.spec.expected_figures, *catalog.spec.options}
    is_for_other_catalogs = spec.lacking or (could_apply and not compiled)
    if spec.since and is_for_other_catalogs:
        return None
    if not compiled:
        return "it applies to no family"
    if any("noise_limit" in rule.duty_names for _, rule in compiled) and not noise.is_installed():
        return None  # it cannot be tried without the extra
    if any(space_of(family).refusal for family, _ in compiled):
        return None
    # The families take turns, since a rule that one cannot trip is often soon tripped by the next.
    if any(map(any, zip_longest(*(_trials(family, rule) for family, rule in compiled)))):
        return None
    return "no configuration or trial duty trips it"


def can_fire(family: Family, rule: Check | Bound) -> bool:
    return any(_trials(family, rule))


def _trials(family: Family, rule: Check | Bound) -> Iterator[bool]:
    """Says of each trial whether it trips the rule."""
    diagrams = space_of(family).diagrams
    if isinstance(rule, Check) and _is_fixed_error(rule) and rule in diagrams:
        yield diagrams[rule].can_be_broken()
        return
    builds = _builds_to_try(family, rule)
    if not rule.duty_names:
        yield from (_fires(rule, options, family.facts({})) for options in builds)
    elif builds:
        chance = random.Random(0)
        yield from (_fires(rule, chance.choice(builds), facts) for facts in _duties(family, rule, chance))


def _is_fixed_error(check: Check) -> bool:
    return check.severity == "error" and not check.duty_names


def _builds_to_try(family: Family, rule: Check | Bound) -> list[Configuration]:
    if isinstance(rule, Check) and _is_fixed_error(rule):  # what it forbids is not among the buildable configurations
        return [options for _, options in combinations(family, rule.scope)]
    if isinstance(rule, Check) and rule.severity != "note":
        return [options for options, _ in buildable(family).builds(rule)]
    parts = islice(buildable(family).split(rule.scope), TRIALS)
    return [dict(zip(rule.scope, values, strict=True)) for values, _ in parts]


def _fires(rule: Check | Bound, options: Configuration, facts: Facts) -> bool:
    try:
        return bool(rule.broken(options, facts) if isinstance(rule, Check) else rule.strictly(options, facts))
    except UNKNOWN:
        return False


def _duties(family: Family, rule: Check | Bound, chance: random.Random) -> Iterator[Facts]:
    near = sorted(figure + step for figure in _figures_in(family, rule) for step in (-0.001, 0, 0.001))
    for _ in range(TRIALS):
        duty: dict[str, DutyValue] = {}
        for name in family.catalog.duty_fields:
            if chance.random() < _CHANCE_OMITTED:
                continue
            value = _trial_value(family.catalog, name, near, chance)
            if value is not None:
                duty[name] = value
        for span in SPAN_FIELDS:
            low, high = f"{span}_min", f"{span}_max"
            if low in duty and high in duty:
                duty[low], duty[high] = sorted((float(duty[low]), float(duty[high])))
        yield family.facts(duty)


def _figures_in(family: Family, rule: Check | Bound) -> set[float]:
    """Collects every number in the rule and in the figures that it names, both as written and in base units."""
    text = f"{rule.spec.when} {rule.spec.require}"
    text += "".join(str(family.names.figure_specs.get(name, "")) for name in re.findall(r"[a-z_0-9]+", text))
    figures = {float(number) for number in re.findall(r"-?\d+(?:\.\d+)?", text)}
    for expression in filter(None, (rule.spec.when, rule.spec.require)):
        figures.update(figures_with_units(expression, tuple(family.catalog.own_units.items())))
    return figures


def _trial_value(catalog: CatalogSpec, name: str, near: list[float], chance: random.Random) -> DutyValue | None:
    field, declared = catalog.duty_fields[name], catalog.fields.get(name)
    if declared and declared.values:
        return chance.choice(list(declared.values))
    if declared and not declared.yes_no:
        return _declared_figure(declared, near, chance)
    if field.counts:
        return float(chance.choice(field.counts[:3]))
    if field.kind == "safety-code":
        return chance.choice(list(catalog.safety_codes))
    if field.kind == "medium":
        return chance.choice(list(catalog.media))
    if field.kind in _SPREAD:
        return float(chance.choice(near if near and chance.random() < _CHANCE_NEAR else _SPREAD[field.kind]))
    if field.kind == "composition":
        if catalog.components and chance.random() < _CHANCE_COMPOSITION:
            return written(dict.fromkeys(chance.choices(list(catalog.components), k=2), 50), catalog.components)
        return None
    return chance.random() < 0.5


def _declared_figure(field: FieldSpec, near: list[float], chance: random.Random) -> float:
    """Picks a figure for a catalog's own field. The rule's figures may be written in any of the field's units."""
    if near and chance.random() < _CHANCE_NEAR:
        value = chance.choice(near) * chance.choice([1.0, *field.units.values()])
    else:
        value = chance.choice(_SPREAD.get(field.figure_kind) or [0, *(10.0**power for power in range(-3, 10))])
    if field.min is not None:
        value = max(value, field.min)
    if field.max is not None:
        value = min(value, field.max)
    return float(value)
