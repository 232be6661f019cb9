"""Whose fault it is when a rule does not compile. A shipped rule is sound, so the cause is in the author's file."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, Protocol

from configurator.errors import CatalogError
from configurator.knowledge.figures import Figure, read_literal
from configurator.knowledge.loading.files import locate
from configurator.knowledge.loading.later_revisions import is_shipped, words_in
from configurator.knowledge.options import Option
from configurator.knowledge.rule_language.expressions import ExpressionError
from configurator.knowledge.rule_language.terms import ANY_NUMBER
from configurator.knowledge.schemas.catalog import CatalogSpec
from configurator.knowledge.schemas.common import FigureSpec
from configurator.knowledge.schemas.family import FamilySpec
from configurator.knowledge.schemas.rules import RuleSpec
from configurator.units import PRESSURE_SCALES, SHOWN_IN, UNITS, Range
from configurator.yamlfile import YamlMap

KeyPath = Sequence[str | int]
_KIND_WORDS = {
    "pressure": "pressure (barg, psig)",
    "difference": "pressure difference (bar, psi)",
    "number": "number with no unit",
    ANY_NUMBER: "number with no unit",
    "percent": "percentage",
    "mass": "weight",
}


class MissingNameError(ExpressionError):
    def __init__(self, name: str, cause: str) -> None:
        super().__init__(cause)
        self.name = name


class FamilyFigures(Protocol):
    """As much of a family's names as it takes to trace a fault."""

    id: str
    catalog: CatalogSpec
    spec: FamilySpec
    tree: YamlMap
    options: Mapping[str, Option]
    figure_specs: dict[str, FigureSpec]

    def figure(self, name: str) -> Figure | None: ...
    def figure_path(self, name: str) -> tuple[str, ...]: ...


def fault(names: FamilyFigures, path: KeyPath, error: ExpressionError) -> str:
    """Words the fault of the entry at `path`. All the rules that one mistake breaks get the same words."""
    missing = error.name if isinstance(error, MissingNameError) else None
    suspects = [] if missing else _authors_figures(names, path)
    for name in suspects:
        if cause := wrong_shape(names, name):
            return _at(names, names.figure_path(name), cause)
    if is_shipped(locate(names.tree, path)) and (origin := _origin(names, path, suspects)):
        if missing:
            return _at(names, origin, _companion(names, missing))
        return _at(names, origin, f"the shipped rules cannot use it as it is: {error}")
    families = names.catalog.families.values()
    exists_elsewhere = missing in names.catalog.options or any(missing in family.figures for family in families)
    if exists_elsewhere and path[0] != "families":
        return _at(names, path, f"{error} (for {names.id})")
    return _at(names, path, str(error))


def _authors_figures(names: FamilyFigures, path: KeyPath) -> list[str]:
    """Lists the other figures that an entry rests on, and that are not shipped."""
    others = [name for name in _reached(names, path) if names.figure_path(name) != tuple(path)]
    return [name for name in others if not is_shipped(locate(names.tree, names.figure_path(name)))]


def wrong_shape(names: FamilyFigures, name: str, exactly: bool = False) -> str | None:
    """How a figure differs from what the shared rules expect. Only `exactly` tells bar from barg."""
    example = names.catalog.expected_figures.get(name)
    try:
        figure = names.figure(name) if example else None
    except (CatalogError, ExpressionError):
        return None
    if figure is None:
        return None
    value, kind = read_literal(example, None)
    term = figure.term
    is_range = isinstance(value, Range)
    kinds = {kind, term.kind} - {ANY_NUMBER}
    is_same_kind = len(kinds) == 1 or (kinds == {"pressure", "difference"} and not exactly)
    if is_same_kind and term.is_range == is_range:
        return None
    spec = names.figure_specs[name]
    if spec.value == "not published":
        return f"to say that it is not published, leave it out. Otherwise it is {_shape(kind, is_range)}"
    if term.is_range == is_range and (kind, term.kind) == ("pressure", "difference"):
        written = " ".join(map(str, (spec.value, spec.unit, spec.values)))
        if unmarked := [unit for unit in PRESSURE_SCALES if re.search(rf"(?<![A-Za-z]){unit}(?!\w)", written)]:
            marked = " and ".join(f"`{unit}g` for `{unit}`" for unit in unmarked)
            return f"it should be {_shape(kind, is_range)}, and is taken as gauge. To say so, write {marked}"
    return f"it should be {_shape(kind, is_range)}, written like `{example}`, but is {_shape(term.kind, term.is_range)}"


def refuse_absolute_difference(names: FamilyFigures, name: str) -> None:
    """`1 bara` would be read as a difference of less than nothing."""
    spec, example = names.figure_specs[name], names.catalog.expected_figures.get(name)
    if example and read_literal(example, None)[1] == "difference":
        for word in words_in([spec.value, spec.unit, spec.values]):
            unit = UNITS.get(word.lstrip("0123456789"))
            if unit and unit.offset and unit.kind == "pressure":
                raise ExpressionError(f"it is a pressure difference, written like `{example}`, and not in {word}")


def _shape(kind: str, is_range: bool) -> str:
    words = _KIND_WORDS.get(kind, kind.replace("-", " "))
    if kind in SHOWN_IN and kind not in _KIND_WORDS:
        words += f" ({', '.join(dict.fromkeys(SHOWN_IN[kind].values()))})"
    return f"a range of {words.replace('number ', 'numbers ')}" if is_range else f"a single {words}"


def _at(names: FamilyFigures, path: KeyPath, cause: str) -> str:
    return f"{locate(names.tree, path)}: {'.'.join(map(str, path))}: {cause}"


def _companion(names: FamilyFigures, missing: str) -> str:
    if missing in names.catalog.options:
        return f"it needs the option {missing} as well: add that to the family's `options`"
    example = names.catalog.expected_figures.get(missing)
    written = f", written like `{example}`" if example else ""
    return f"it needs the figure {missing} as well: add that to the family's `figures`{written}"


def _origin(names: FamilyFigures, path: KeyPath, suspects: Sequence[str]) -> KeyPath | None:
    """What the author wrote that brought this shipped entry into play."""
    family = ("families", names.id)
    rule = names.catalog.rules.get(str(path[1])) if path[0] == "rules" else None
    candidates: list[KeyPath] = [names.figure_path(name) for name in suspects]
    if rule:
        candidates += _reasons_it_applies(names, rule)
    if path[0] == "families" and names.spec.base:
        candidates.append((*family, "base"))
    candidates.append(family)
    if rule:
        candidates.append(("rules", rule.id))
    return next((candidate for candidate in candidates if not is_shipped(locate(names.tree, candidate))), None)


def _reasons_it_applies(names: FamilyFigures, rule: RuleSpec) -> Iterator[KeyPath]:
    for name in rule.having:
        if name in names.options:
            yield "families", names.id, "options", name
        elif name in names.figure_specs:
            yield names.figure_path(name)
    if rule.families and names.spec.like:
        yield "families", names.id, "like"


def _reached(names: FamilyFigures, path: KeyPath) -> list[str]:
    """The figures that an entry names, and those that their formulas name in turn."""
    node: Any = names.tree
    for step in path:
        node = node.get(step, node) if isinstance(node, dict) else node
    reached = [word for word in dict.fromkeys(words_in(node)) if word in names.figure_specs]
    for name in reached:
        spec = names.figure_specs[name]
        inside = dict.fromkeys(words_in([spec.formula, spec.values]))
        reached += [word for word in inside if word in names.figure_specs and word not in reached]
    return reached
