"""`catalog check`: faults that review misses, found with the solver."""

import re
from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import Literal, NamedTuple

from configurator.advising.stations.house_figures import FIGURES as STATION_FIGURES
from configurator.errors import CatalogError
from configurator.knowledge.capacities.table import TableCapacity
from configurator.knowledge.catalog import Catalog
from configurator.knowledge.family import Family
from configurator.knowledge.figures import alternatives
from configurator.knowledge.loading.files import locate, suggestion
from configurator.knowledge.loading.later_revisions import is_shipped
from configurator.knowledge.rule_language.expressions import UNKNOWN
from configurator.knowledge.rules import Check
from configurator.linting.copies import figures_of_lost_rules, lost_rules
from configurator.linting.dead_rules import can_fire
from configurator.linting.examples import failed_examples
from configurator.linting.gaps import outlet_gaps
from configurator.linting.likely_slips import figure_doubts, idle_ranges, unit_doubts, yaml_doubts
from configurator.linting.side_effects import reach_into_shipped
from configurator.linting.table_slips import coefficient_slips, table_slips
from configurator.linting.untranslated import UNTRANSLATED, translation_faults
from configurator.ordering.items import compiled_items, item_faults
from configurator.ordering.withholding import code_faults, needs_no_code, part_number_faults
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.resources import is_shipped_file
from configurator.sizing import noise
from configurator.solving.problem import buildable
from configurator.solving.space import space_of

MOST_HOLES = 10
_SHEET_FIGURES = ("face_to_face", "weight")


class Problem(NamedTuple):
    """`message` starts with the file and line. A `known` one is marked in the catalog, with its reason."""

    severity: Literal["error", "warning", "known"]
    message: str

    @property
    def is_untranslated(self) -> bool:
        return UNTRANSLATED in self.message


def check(folders: Sequence[Path]) -> list[Problem]:
    found: list[Problem] = []
    try:
        catalog = Catalog(folders)
    except CatalogError as error:
        return [Problem("error", problem) for problem in error.problems]
    families = (_family(catalog, family) for family in catalog.families.values())
    for part in (*families, _across(catalog), _authors(catalog), _words(catalog)):
        try:
            found.extend(part)
        except CatalogError as error:
            found += [Problem("error", problem) for problem in error.problems]
    found += _pictures(catalog)
    return [problem for problem in dict.fromkeys(found) if not (folders and _is_known_of_ours(problem))]


def _is_known_of_ours(problem: Problem) -> bool:
    """It tells an author nothing about their own folder."""
    return problem.severity == "known" and is_shipped_file(re.split(r":\d+: ", problem.message)[0])


def _family(catalog: Catalog, family: Family) -> Iterator[Problem]:
    family.compile_all()
    compiled_items(family)
    if refusal := space_of(family).refusal:
        yield Problem("error", refusal)
        return
    everything = buildable(family)
    if not everything or space_of(family).always_broken:
        yield Problem("error", f"{family.place()}: the rules leave {family.id} no configuration at all")
        return
    possible = everything.possible()
    yield from _dead_values(family, possible)
    yield from _holes(family)
    yield from _builds_with_no_table(family)
    yield from _gaps(family, possible)
    yield from _missing_limits(family)
    yield from _unused_figures(family)
    yield from (Problem("warning", doubt) for doubt in figure_doubts(family))
    yield from (Problem("warning", doubt) for doubt in (*idle_ranges(family), *unit_doubts(family)))
    yield from _slips(family)
    yield from (Problem("error", fault) for fault in (*item_faults(family), *failed_examples(catalog, family)))
    for fault in code_faults(family):
        if needs_no_code(family):
            yield Problem("known", f"{fault}. It is ordered by its part number alone")
        else:
            yield Problem("error", fault)
    yield from (Problem("error", fault) for fault in part_number_faults(family))


def _slips(family: Family) -> Iterator[Problem]:
    table = family.spec.sizing.table if family.spec.sizing else None
    for message, is_sure in (*table_slips(family), *coefficient_slips(family)):
        if table and table.as_printed:
            yield Problem("known", f"{message}. {table.as_printed}")
        else:
            yield Problem("error" if is_sure else "warning", message)


def _unused_figures(family: Family) -> Iterator[Problem]:
    used = {*family.names.used_figures, *_SHEET_FIGURES, *STATION_FIGURES}
    for name in sorted(family.spec.figures.keys() - used - figures_of_lost_rules(family)):
        place = family.place("figures", name)
        if not is_shipped(place) or is_shipped(family.place()):
            hint = suggestion(name, {*used, *family.catalog.expected_figures})
            yield Problem("error", f"{place}: nothing uses the figure {name} of {family.id}{hint}")


def _builds_with_no_table(family: Family) -> Iterator[Problem]:
    sizing = family.names.sizing
    if isinstance(sizing, TableCapacity):
        place = family.place("sizing", "table")
        for values, _ in buildable(family).split(sizing.scope):
            if values not in sizing.tables:
                message = f"the table of {family.id} has no figure for {', '.join(values)}, so any duty is refused"
                yield Problem("warning", f"{place}: {message}")


def _dead_values(family: Family, possible: dict[str, list[str]]) -> Iterator[Problem]:
    for name, option in family.options.items():
        known = {value: why for key, why in option.offer.unusable.items() for value in alternatives(key)}
        place = family.place("options", name, "values")
        for value in option.values:
            message = f"{place}: no configuration of {family.id} can have {name} {value}"
            if value not in possible[name]:
                yield (
                    Problem("known", f"{message}. {known.pop(value)}") if value in known else Problem("error", message)
                )
        for value in known.keys() - (set(option.known) - set(option.values)):
            yield Problem("error", f"{place}: {name} {value} is marked unusable, but is not")


def _holes(family: Family) -> Iterator[Problem]:
    """A look-up with no figure for a buildable configuration leaves its rule unchecked."""
    everything, names = buildable(family), family.names
    for name in sorted(names.used_figures):
        figure, spec = names.figure(name), names.figure_specs.get(name)
        if not figure or not spec or not figure.by or spec.unit in ("text", "mm", "kg") or name in _SHEET_FIGURES:
            continue
        unfitted = (family.options[figure.by[0]].unfitted,)
        cells = (values for values, _ in everything.split(figure.by))
        holes = list(islice((cell for cell in cells if cell not in figure.keys and cell != unfitted), MOST_HOLES + 1))
        if holes:
            place = locate(family.tree, names.figure_path(name))
            if is_shipped(place):  # the author has added a value that our table lacks
                offers = (family.place("options", option, "values") for option in figure.by)
                place = next((each for each in offers if not is_shipped(each)), family.place())
            listed = "; ".join(", ".join(cell) for cell in holes[:MOST_HOLES]) + " and more" * (len(holes) > MOST_HOLES)
            hint = (
                ". A rule that this copy has lost may forbid that: see `like`" if figures_of_lost_rules(family) else ""
            )
            yield Problem("error", f"{place}: {name} of {family.id} has no figure for {listed}{hint}")


def _gaps(family: Family, possible: dict[str, list[str]]) -> Iterator[Problem]:
    for name, gap in outlet_gaps(family, possible):
        place = family.place("options", name)
        message = f"{place}: no {name} of {family.id} covers an outlet of {gap}"
        reason = family.spec.known_gaps
        yield Problem("known", f"{message}. {reason}") if reason else Problem("error", message)


def _missing_limits(family: Family) -> Iterator[Problem]:
    """Shared rules follow from a family's figures, so a forgotten figure would mean no check at all."""
    first = {name: option.values[0] for name, option in family.options.items()}

    def refuses(check: Check, field: str) -> bool:
        try:
            return bool(check.broken(first, family.facts({field: 1e6})))
        except UNKNOWN:
            return False

    is_limited = {
        figure: any(refuses(check, field) for check in family.stated_errors)
        for figure, field in (("inlet_range", "inlet_max"), ("fluid_temperature", "temperature_max"))
    }
    is_limited["outlet_range"] = any(bound.set_point == "outlet" and bound.is_device_range for bound in family.bounds)
    for figure in (figure for figure, is_so in is_limited.items() if not is_so):
        yield Problem("warning", f"{family.place()}: {family.id} has no {figure}, and no other rule sets that limit")


def _across(catalog: Catalog) -> Iterator[Problem]:
    families = list(catalog.families.values())
    used = set(STATION_FIGURES).union(*(family.names.used_figures for family in families))
    for name in catalog.spec.figures.keys() - used:
        if catalog.own_folders and is_shipped(locate(catalog.tree, ("figures", name))):
            continue
        yield Problem(
            "error",
            f"{locate(catalog.tree, ('figures', name))}: nothing uses the figure {name}{suggestion(name, used)}",
        )
    for name, spec in catalog.spec.rules.items():
        rules = [(f, rule) for f in families for rule in f.rules if rule.id == name]
        place = locate(catalog.tree, ("rules", name))
        is_for_others = spec.lacking or (
            not rules and set(spec.having) <= {*catalog.spec.expected_figures, *catalog.spec.options}
        )
        if (spec.since and is_for_others) or (is_shipped(place) and catalog.own_folders):
            continue  # it is there for other families than this catalog's
        if any("noise_limit" in rule.duty_names for _, rule in rules) and not noise.is_installed():
            continue  # it cannot be tried without the extra
        if spec.enabled and not rules:
            yield Problem("error", f"{place}: the rule {name} can never fire: it applies to no family")
        elif spec.enabled and not any(space_of(family).refusal or can_fire(family, rule) for family, rule in rules):
            yield Problem("error", f"{place}: the rule {name} can never fire: no configuration or trial duty trips it")


def _pictures(catalog: Catalog) -> Iterator[Problem]:
    for picture in (each for own in catalog.pictures.values() for each in own):
        try:
            picture.pixels  # noqa: B018 - decoding it is the check
        except CatalogError as error:
            yield from (Problem("error", problem) for problem in error.problems)


def _authors(catalog: Catalog) -> Iterator[Problem]:
    if catalog.own_folders:
        for doubts in (yaml_doubts(catalog), lost_rules(catalog), reach_into_shipped(catalog)):
            yield from (Problem("warning", doubt) for doubt in doubts)


def _words(catalog: Catalog) -> Iterator[Problem]:
    vocabulary_of(catalog)
    for is_error, message in translation_faults(catalog):
        yield Problem("error" if is_error else "warning", message)
