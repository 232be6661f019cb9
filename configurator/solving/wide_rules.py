"""Rules that name too many options for their combinations to be tried one by one."""

import math
import re
from collections.abc import Iterator, Mapping
from functools import lru_cache

from configurator.knowledge.family import Family
from configurator.knowledge.rule_language.expressions import UNKNOWN, ExpressionError, Function
from configurator.knowledge.rules import Check
from configurator.model.fields import is_fitted
from configurator.solving.diagrams import Diagram, Pattern, Patterns, TooMuchWorkError

NARROW = 4_096  # combinations, up to which each is simply tried
NARROW_TABLE = 256  # a table has its rows at hand, so that pays for fewer
MOST_TRIALS = 200_000
_QUOTED = re.compile(r"'([^']*)'|\"([^\"]*)\"")
_AGAINST_WORDS = re.compile(r"\s*(?:\.fitted|[=!]=\s*'|(?:not\s+)?in\s*[\[({](?:\s*'\s*,?)+\s*[\])}])")


def raw_size(family: Family, scope: tuple[str, ...]) -> int:
    return math.prod(len(family.options[name].values) for name in scope)


@lru_cache(maxsize=8192)
def diagram_of(family: Family, check: Check) -> Diagram | None:
    """What a wide rule forbids wherever it applies. None for a narrow one, and where the duty has a say in that."""
    if raw_size(family, check.scope) <= (NARROW_TABLE if check.spec.columns else NARROW) or check.weighs_the_duty:
        return None
    conditions = []
    if check.spec.when and not check.duty_gate:
        conditions.append(Patterns(list(_cases_of(family, check.applies, check.spec.when))))
    if check.spec.columns:
        conditions.append(Patterns(list(_rows_of(family, check)), negated=check.spec.allow is not None))
    elif check.spec.require:
        conditions.append(Patterns(list(_cases_of(family, check.fails, check.spec.require))))
    return Diagram({name: family.options[name].values for name in check.scope}, conditions)


def _rows_of(family: Family, check: Check) -> Iterator[Pattern]:
    columns = check.spec.columns or ()
    offered = [frozenset(family.options[name].values) for name in columns]
    for cells in check.rows:
        row: dict[str, frozenset[str]] = {}
        for name, values, cell in zip(columns, offered, cells, strict=True):
            if not values <= cell:
                row[name] = row.get(name, values) & cell
        if all(row.values()):
            yield row


class _OpenOptionError(Exception):
    """No LookupError, which an expression takes for a figure that is not known."""


class _Partial(dict[str, str]):
    def __missing__(self, name: str) -> str:
        raise _OpenOptionError(name)


def _cases_of(family: Family, test: Function, expression: str) -> Iterator[Pattern]:
    """Where `test` is true. An option is branched on only once the expression asks for it."""
    facts, alike = family.facts({}), _alike_values(family, expression)
    waiting: list[Pattern] = [{}]
    for _ in range(MOST_TRIALS):
        if not waiting:
            return
        pattern = waiting.pop()
        try:
            if test(_Partial({name: min(values) for name, values in pattern.items()}), facts):
                yield pattern
        except _OpenOptionError as asked:
            [name] = asked.args
            kinds = alike.get(name) or [frozenset([value]) for value in family.options[name].values]
            waiting += [{**pattern, name: values} for values in kinds]
        except UNKNOWN:
            continue
    raise TooMuchWorkError(f"would have to be worked out more than {MOST_TRIALS:,} times")


def _alike_values(family: Family, expression: str) -> Mapping[str, list[frozenset[str]]]:
    """For an option that is only ever compared with words, the values that the expression cannot tell apart."""
    words = {single or double for single, double in _QUOTED.findall(expression)}
    bare = _QUOTED.sub("'", expression)
    plain, otherwise = set[str](), set[str]()
    for found in re.finditer(r"(?<![\w.])[a-z]\w*", bare):
        name = found[0]
        if name in family.options:
            (plain if _AGAINST_WORDS.match(bare, found.end()) else otherwise).add(name)
        elif family.names.has(name):
            try:
                otherwise |= family.names.term(name).options
            except ExpressionError:
                return {}
    alike = {}
    for name in plain - otherwise:
        kinds: dict[object, set[str]] = {}
        for value in family.options[name].values:
            kinds.setdefault(value if value in words else is_fitted(value), set()).add(value)
        alike[name] = [frozenset(values) for values in kinds.values()]
    return alike
