"""`catalog check`: faults that review misses, found with the solver."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice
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
from configurator.linting.dead_rules import why_never_fires
from configurator.linting.examples import failed_examples
from configurator.linting.gaps import outlet_gaps
from configurator.linting.likely_slips import figure_doubts, idle_ranges, unit_doubts, yaml_doubts
from configurator.linting.side_effects import reach_into_shipped
from configurator.linting.table_slips import coefficient_slips, table_slips
from configurator.linting.untranslated import UNTRANSLATED, translation_faults
from configurator.model.fields import Values
from configurator.ordering.items import compiled_items, item_faults
from configurator.ordering.withholding import code_faults, needs_no_code, part_number_faults
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.resources import is_shipped_file
from configurator.solving.problem import buildable
from configurator.solving.space import space_of
from configurator.yamlfile import Place

MOST_HOLES = 10
_PAST_ANY_LIMIT = 1e6  # barg or °C
_SHEET_FIGURES = ("face_to_face", "weight")


class Problem(NamedTuple):
    """`message` starts with the file and line. A `known` one is marked in the catalog, with its reason."""

    severity: Literal["error", "warning", "known"]
    message: str

    @property
    def is_untranslated(self) -> bool:
        return UNTRANSLATED in self.message


def check(folders: Sequence[Path]) -> list[Problem]:
    try:
        catalog = Catalog(folders)
    except CatalogError as error:
        return list(_errors(error.problems))
    # These are generators, so that a fault that one of them raises ends only that one.
    families = catalog.own_families if folders else catalog.families.values()
    checks = [_family(catalog, family) for family in families]
    checks += [_shared_entries(catalog), _authors_slips(catalog), _word_files(catalog), _pictures(catalog)]
    problems: list[Problem] = []
    for part in checks:
        try:
            problems.extend(part)
        except CatalogError as error:
            problems += _errors(error.problems)
    return [problem for problem in dict.fromkeys(problems) if not (folders and _is_known_of_ours(problem))]


def _errors(messages: Iterable[str]) -> Iterator[Problem]:
    return (Problem("error", message) for message in messages)


def _warnings(messages: Iterable[str]) -> Iterator[Problem]:
    return (Problem("warning", message) for message in messages)


def _is_known_of_ours(problem: Problem) -> bool:
    """A known fault of a shipped file tells an author nothing about their own folder."""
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
    yield from _warnings(figure_doubts(family))
    yield from _warnings((*idle_ranges(family), *unit_doubts(family)))
    yield from _slips(family)
    yield from _errors((*item_faults(family), *failed_examples(catalog, family)))
    for fault in code_faults(family):
        if needs_no_code(family):
            yield Problem("known", f"{fault}. It is ordered by its part number alone")
        else:
            yield Problem("error", fault)
    yield from _errors(part_number_faults(family))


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
    """Finds the values that no configuration can have, and those wrongly marked as such."""
    for name, option in family.options.items():
        reasons = {value: why for key, why in option.offer.unusable.items() for value in alternatives(key)}
        place = family.place("options", name, "values")
        for value in option.values:
            if value in possible[name]:
                continue
            message = f"{place}: no configuration of {family.id} can have {name} {value}"
            if value in reasons:
                yield Problem("known", f"{message}. {reasons.pop(value)}")
            else:
                yield Problem("error", message)
        not_offered = set(option.known) - set(option.values)
        for value in reasons.keys() - not_offered:
            yield Problem("error", f"{place}: {name} {value} is marked unusable, but is not")


def _holes(family: Family) -> Iterator[Problem]:
    """A look-up with no figure for a buildable configuration leaves its rule unchecked."""
    everything, names = buildable(family), family.names
    for name in sorted(names.used_figures):
        figure, spec = names.figure(name), names.figure_specs.get(name)
        if not (figure and spec and figure.by):
            continue
        is_only_shown = spec.unit in ("text", "mm", "kg") or name in _SHEET_FIGURES
        if is_only_shown:
            continue
        unfitted = (family.options[figure.by[0]].unfitted,)
        cells = (values for values, _ in everything.split(figure.by))
        holes = list(islice((cell for cell in cells if cell not in figure.keys and cell != unfitted), MOST_HOLES + 1))
        if holes:
            yield Problem("error", _hole_message(family, name, figure.by, holes))


def _hole_message(family: Family, figure: str, by: Sequence[str], holes: Sequence[Values]) -> str:
    place = locate(family.tree, family.names.figure_path(figure))
    if is_shipped(place):  # the author has added a value that our table lacks
        offers = (family.place("options", option, "values") for option in by)
        place = next((offer for offer in offers if not is_shipped(offer)), family.place())
    listed = "; ".join(", ".join(cell) for cell in holes[:MOST_HOLES])
    message = f"{place}: {figure} of {family.id} has no figure for {listed}"
    if len(holes) > MOST_HOLES:
        message += " and more"
    if figures_of_lost_rules(family):
        message += ". A rule that this copy has lost may forbid that: see `like`"
    return message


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
            return bool(check.broken(first, family.facts({field: _PAST_ANY_LIMIT})))
        except UNKNOWN:
            return False

    is_limited = {
        figure: any(refuses(check, field) for check in family.stated_errors)
        for figure, field in (("inlet_range", "inlet_max"), ("fluid_temperature", "temperature_max"))
    }
    is_limited["outlet_range"] = any(bound.set_point == "outlet" and bound.is_device_range for bound in family.bounds)
    yield from _warnings(
        f"{family.place()}: {family.id} has no {figure}, and no other rule sets that limit"
        for figure, has_limit in is_limited.items()
        if not has_limit
    )


def _shared_entries(catalog: Catalog) -> Iterator[Problem]:
    """Finds the shared figures that no family uses, and the rules that can never fire."""
    used = set(STATION_FIGURES).union(*(family.names.used_figures for family in catalog.families.values()))
    for name in catalog.spec.figures.keys() - used:
        place = locate(catalog.tree, ("figures", name))
        if _is_under_review(catalog, place):
            yield Problem("error", f"{place}: nothing uses the figure {name}{suggestion(name, used)}")
    for name, spec in catalog.spec.rules.items():
        place = locate(catalog.tree, ("rules", name))
        if spec.enabled and _is_under_review(catalog, place) and (cause := why_never_fires(catalog, name)):
            yield Problem("error", f"{place}: the rule {name} can never fire: {cause}")


def _is_under_review(catalog: Catalog, place: Place) -> bool:
    """An author's folder may well leave a shipped entry idle."""
    return not (catalog.own_folders and is_shipped(place))


def _pictures(catalog: Catalog) -> Iterator[Problem]:
    for picture in chain.from_iterable(catalog.pictures.values()):
        try:
            picture.pixels  # noqa: B018 - decoding it is the check
        except CatalogError as error:
            yield from _errors(error.problems)


def _authors_slips(catalog: Catalog) -> Iterator[Problem]:
    if catalog.own_folders:
        for doubts in (yaml_doubts(catalog), lost_rules(catalog), reach_into_shipped(catalog)):
            yield from _warnings(doubts)


def _word_files(catalog: Catalog) -> Iterator[Problem]:
    vocabulary_of(catalog)  # loading it is the check
    for is_error, message in translation_faults(catalog):
        yield Problem("error" if is_error else "warning", message)
