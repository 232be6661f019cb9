"""`catalog check`: faults that review misses, found with the solver."""

import math
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Literal, NamedTuple

from configurator.advising.stations.practice import FIGURES as STATION_FIGURES
from configurator.errors import CatalogError
from configurator.knowledge.additions import is_shipped
from configurator.knowledge.catalog import Catalog
from configurator.knowledge.expressions import UNKNOWN
from configurator.knowledge.family import Family
from configurator.knowledge.figures import alternatives
from configurator.knowledge.files import locate, suggestion
from configurator.knowledge.rules import Check
from configurator.language.text import ENGLISH, Quantity
from configurator.linting.codes import code_faults
from configurator.linting.firing import can_fire
from configurator.linting.wordings import translation_faults
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.sizing import noise
from configurator.solving.problem import Remaining
from configurator.solving.space import space_of
from configurator.units import TOLERANCE, Range

_SHEET_FIGURES = ("face_to_face", "weight")


class Problem(NamedTuple):
    """`message` starts with the file and line. A `known` one is marked in the catalog, with its reason."""

    severity: Literal["error", "warning", "known"]
    message: str


def check(folders: Sequence[Path]) -> list[Problem]:
    found: list[Problem] = []
    try:
        catalog = Catalog(folders)
    except CatalogError as error:
        return [Problem("error", problem) for problem in error.problems]
    for part in (*(_family(family) for family in catalog.families.values()), _across(catalog), _words(catalog)):
        try:
            found.extend(part)
        except CatalogError as error:
            found += [Problem("error", problem) for problem in error.problems]
    found += _pictures(catalog)
    return list(dict.fromkeys(found))


def _family(family: Family) -> Iterator[Problem]:
    family.compile_all()
    space = space_of(family)
    everything = Remaining(space, space.all_rows())
    if not everything or space.always_broken:
        yield Problem("error", f"{family.place()}: the rules leave {family.id} no configuration at all")
        return
    possible = everything.possible()
    yield from _dead_values(family, possible)
    yield from _holes(family)
    yield from _gaps(family, possible)
    yield from _missing_limits(family)
    for name in family.spec.figures.keys() - family.names.used_figures - {*_SHEET_FIGURES, *STATION_FIGURES}:
        hint = suggestion(name, family.names.used_figures)
        yield Problem("error", f"{family.place('figures', name)}: nothing uses the figure {name} of {family.id}{hint}")
    yield from (Problem("error", fault) for fault in code_faults(family))


def _dead_values(family: Family, possible: dict[str, list[str]]) -> Iterator[Problem]:
    for name, option in family.options.items():
        known = {value: why for key, why in option.offer.unusable.items() for value in alternatives(key)}
        place = family.place("options", name, "values")
        for value in option.values:
            told = f"{place}: no configuration of {family.id} can have {name} {value}"
            if value not in possible[name]:
                yield (Problem("known", f"{told}. {known.pop(value)}") if value in known else Problem("error", told))
        for value in known.keys() - (set(option.known) - set(option.values)):
            yield Problem("error", f"{place}: {name} {value} is marked unusable, but is not")


def _holes(family: Family) -> Iterator[Problem]:
    """A look-up with no figure for a buildable configuration leaves its rule unchecked."""
    space, names = space_of(family), family.names
    for name in sorted(names.used_figures):
        figure, spec = names.figure(name), names.figure_specs.get(name)
        if not figure or not spec or not figure.by or spec.unit in ("text", "mm", "kg") or name in _SHEET_FIGURES:
            continue
        for values, _ in space.split(space.all_rows(), figure.by):
            is_unfitted = len(values) == 1 and values[0] == family.options[figure.by[0]].unfitted
            if values not in figure.keys and not is_unfitted:
                place = locate(family.tree, names.figure_path(name))
                yield Problem("error", f"{place}: {name} of {family.id} has no figure for {', '.join(values)}")


def _gaps(family: Family, possible: dict[str, list[str]]) -> Iterator[Problem]:
    facts = family.facts({})
    bounds = [bound for bound in family.bounds if bound.set_point == "outlet" and bound.is_device_range]
    wanted = [limits for bound in bounds if not bound.scope and (limits := bound.limits({}, facts))]
    for bound in (bound for bound in bounds if len(bound.scope) == 1):
        [name] = bound.scope
        spans = sorted(limits for value in possible[name] if (limits := bound.limits({name: value}, facts)))
        reached, end = (
            wanted[0] if wanted else (min(spans, default=(0, 0))[0], max((high for _, high in spans), default=0))
        )
        for low, high in [*spans, (end, math.inf)]:
            if min(low, end) > reached + TOLERANCE:
                gap = ENGLISH.say(Quantity(Range(reached, min(low, end)), "pressure"))
                told = f"{family.place('options', name)}: no {name} of {family.id} covers an outlet of {gap}"
                reason = family.spec.known_gaps
                yield Problem("known", f"{told}. {reason}") if reason else Problem("error", told)
            reached = max(reached, high)


def _missing_limits(family: Family) -> Iterator[Problem]:
    """Shared rules follow from a family's figures, so a forgotten figure would mean no check at all."""
    first = {name: option.values[0] for name, option in family.options.items()}

    def refuses(check: Check, field: str) -> bool:
        try:
            return bool(check.broken(first, family.facts({field: 1e6})))
        except UNKNOWN:
            return False

    is_limited = {
        figure: any(refuses(check, field) for check in family.errors)
        for figure, field in (("inlet_range", "inlet_max"), ("fluid_temperature", "temperature_max"))
    }
    is_limited["outlet_range"] = any(bound.set_point == "outlet" and bound.is_device_range for bound in family.bounds)
    for figure in (figure for figure, is_so in is_limited.items() if not is_so):
        yield Problem("warning", f"{family.place()}: {family.id} has no {figure}, and no other rule sets that limit")


def _across(catalog: Catalog) -> Iterator[Problem]:
    families, owners = list(catalog.families.values()), dict[str, str]()
    for family in families:
        prefix = family.spec.code.prefix
        if owners.setdefault(prefix, family.id) != family.id:
            yield Problem(
                "error",
                f"{family.place('code', 'prefix')}: {owners[prefix]} and {family.id} share the code prefix {prefix}",
            )
    used = set(STATION_FIGURES).union(*(family.names.used_figures for family in families))
    for name in catalog.spec.figures.keys() - used:
        yield Problem(
            "error",
            f"{locate(catalog.tree, ('figures', name))}: nothing uses the figure {name}{suggestion(name, used)}",
        )
    for name, spec in catalog.spec.rules.items():
        rules = [(f, rule) for f in families for rule in f.rules if rule.id == name]
        place = locate(catalog.tree, ("rules", name))
        if spec.since and is_shipped(place) and (catalog.own_folders or spec.lacking):
            continue  # it is there for other families than this catalog's
        if any("noise_limit" in rule.duty_names for _, rule in rules) and not noise.is_installed():
            continue  # it cannot be tried without the extra
        if spec.enabled and not rules:
            yield Problem("error", f"{place}: the rule {name} can never fire: it applies to no family")
        elif spec.enabled and not any(can_fire(family, rule) for family, rule in rules):
            yield Problem("error", f"{place}: the rule {name} can never fire: no configuration or trial duty trips it")


def _pictures(catalog: Catalog) -> Iterator[Problem]:
    for picture in (each for own in catalog.pictures.values() for each in own):
        try:
            picture.pixels  # noqa: B018 - decoding it is the check
        except CatalogError as error:
            yield from (Problem("error", problem) for problem in error.problems)


def _words(catalog: Catalog) -> Iterator[Problem]:
    vocabulary_of(catalog)
    for is_error, message in translation_faults(catalog):
        yield Problem("error" if is_error else "warning", message)
