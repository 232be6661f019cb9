"""Makes a diagram of a rule that names too many options for their combinations to be tried one by one.

`a == 'X' or b == 'X' or ...` over 20 options of 6 values has 6²⁰ combinations. But the expression can be run with no
option set, and branch only when it asks for one. It tells just two kinds of value apart, X and the rest, so 41 runs
give all the patterns for which it is true or false.
"""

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
# Matches `.fitted`, ` == '` and ` in [', ']`, in an expression whose quoted words are each cut down to one quote.
_AGAINST_WORDS = re.compile(r"\s*(?:\.fitted|[=!]=\s*'|(?:not\s+)?in\s*[\[({](?:\s*'\s*,?)+\s*[\])}])")


def raw_size(family: Family, scope: tuple[str, ...]) -> int:
    return math.prod(len(family.options[name].values) for name in scope)


@lru_cache(maxsize=8192)
def diagram_of(family: Family, check: Check) -> Diagram | None:
    """Makes the diagram of what a rule forbids. Returns None if the rule is narrow, or the duty has a say in that."""
    narrow = NARROW_TABLE if check.spec.columns else NARROW
    if raw_size(family, check.scope) <= narrow or check.weighs_the_duty:
        return None
    conditions = []
    if check.spec.when and not check.duty_gate:
        conditions.append(Patterns(list(_patterns_where(family, check.applies, check.spec.when))))
    if check.spec.columns:
        conditions.append(Patterns(list(_rows_of(family, check)), negated=check.spec.allow is not None))
    elif check.spec.require:
        conditions.append(Patterns(list(_patterns_where(family, check.fails, check.spec.require))))
    return Diagram({name: family.options[name].values for name in check.scope}, conditions)


def _rows_of(family: Family, check: Check) -> Iterator[Pattern]:
    """Gives a table's rows as patterns, less the cells that allow anything and the rows that the family lacks."""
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
    """An expression asked for an option with no value yet. A LookupError would be taken for an unknown figure."""


class _PartialConfiguration(dict[str, str]):
    def __missing__(self, name: str) -> str:
        raise _OpenOptionError(name)


def _patterns_where(family: Family, test: Function, expression: str) -> Iterator[Pattern]:
    """Finds the patterns for which `test` is true. An option is branched on only once the expression asks for it."""
    facts, alike = family.facts({}), _alike_values(family, expression)
    waiting: list[Pattern] = [{}]
    for _ in range(MOST_TRIALS):
        if not waiting:
            return
        pattern = waiting.pop()
        try:
            if test(_PartialConfiguration({name: min(values) for name, values in pattern.items()}), facts):
                yield pattern
        except _OpenOptionError as asked:
            [name] = asked.args
            kinds = alike.get(name) or [frozenset([value]) for value in family.options[name].values]
            waiting += [{**pattern, name: values} for values in kinds]
        except UNKNOWN:
            continue
    raise TooMuchWorkError(f"would have to be worked out more than {MOST_TRIALS:,} times")


def _alike_values(family: Family, expression: str) -> Mapping[str, list[frozenset[str]]]:
    """Sorts an option's values into the kinds that the expression cannot tell apart.

    Under `pilot == 'A'`, the kinds are {A}, the other pilots, and {none}.
    """
    words = {single or double for single, double in _QUOTED.findall(expression)}
    alike = {}
    for name in _only_compared_with_words(family, expression):
        kinds: dict[object, set[str]] = {}
        for value in family.options[name].values:
            kinds.setdefault(value if value in words else is_fitted(value), set()).add(value)
        alike[name] = [frozenset(values) for values in kinds.values()]
    return alike


def _only_compared_with_words(family: Family, expression: str) -> set[str]:
    """Finds the options that the expression uses in no other way, be it directly or through a figure."""
    bare = _QUOTED.sub("'", expression)
    compared: set[str] = set()
    used_otherwise: set[str] = set()
    for match in re.finditer(r"(?<![\w.])[a-z]\w*", bare):
        name = match[0]
        if name in family.options:
            if _AGAINST_WORDS.match(bare, match.end()):
                compared.add(name)
            else:
                used_otherwise.add(name)
        elif family.names.has(name):
            try:
                used_otherwise |= family.names.term(name).options
            except ExpressionError:
                return set()
    return compared - used_otherwise
