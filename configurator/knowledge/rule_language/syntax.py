"""From the text of an expression to its tree. Python has no `250 psig`, so each such figure becomes one node."""

import ast
import keyword
import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from configurator.knowledge.amounts import number_of, symbol_of
from configurator.knowledge.loading.figure_slips import expression_cause
from configurator.knowledge.loading.files import suggestion
from configurator.units import UNITS, Unit

_NUMBER = r"(?:\d{1,9}/[1-9]\d{0,8}(?![\d.])|(?:\d[\d_]*(?:\.\d+)?|\.\d+)(?:[eE][-+]?\d{1,2})?)"
# Quoted words and names are matched only to be passed over, so that the 50 of 'DN50' is no number.
_TOKEN = re.compile(rf"""'[^']*'|"[^"]*"|[^\W\d]\w*|(?P<number>{_NUMBER})""")
# What may be a unit: `psig`, `°F`, `%` or `Sm3/h`.
_WORD = re.compile(r"\s*(°\s?\w+|%|[^\W\d]\w*(?:/\w+)*)")
# The rest of a range: `..80`, ` to 80` or `-80`.
_HIGH_END = re.compile(rf"(?:\s*\.\.\s*|\s+to\s+|(?P<dash>[-–]))(?P<high>-?{_NUMBER})")
# `in` is inches, and not Python's keyword, where an operator or the end follows it: `bore > 2 in and ...`.
_AFTER_INCHES = re.compile(r"\s*(?:$|[-+*/<>=!),\]]|\.\.|(?:and|or|if|else|in|not|to)\b)")
_SIGNS = {"≤": "<=", "≥": ">=", "≠": "!=", "−": "-", "×": "*"}
_SLIPS = {
    r"\bbetween\b": "write `outlet in 1..5 barg`",
    r'\d"': "write inches as `in`, and a value in single quotes",
    r"^if\b|\bthen\b|\bimplies\b": "put the condition under `when`, and what follows from it under `require`",
}
OwnSymbols = tuple[tuple[str, Unit], ...]  # the units of a catalog's own fields
LARGEST_NUMBER = 1e15
_MOST_NODES = 250
_SURELY_SHORT = 150  # characters, below which the nodes are not counted


class ExpressionError(Exception):
    """The cause alone: the caller knows the place."""


class Written(NamedTuple):
    """A figure with its unit, or a range. A bare range has no unit."""

    text: str
    ends: tuple[tuple[float, Unit | None], ...]

    @property
    def unit(self) -> Unit | None:
        return self.ends[-1][1]

    @property
    def in_base(self) -> list[float]:
        return [unit.to_base(number) if unit else number for number, unit in self.ends]

    def negated(self) -> "Written":
        (number, unit), *rest = self.ends
        return Written(f"-{self.text}", ((-number, unit), *rest))


def written_in(node: ast.AST) -> Written | None:
    return getattr(node, "written", None)


def _node(written: Written) -> ast.Name:
    node = ast.Name(written.text)  # so that a message quotes it as it was written
    vars(node)["written"] = written
    return node


def _unit_at(text: str, start: int, own_units: OwnSymbols) -> tuple[Unit | None, int]:
    """The unit after a number, and where it ends."""
    match = _WORD.match(text, start)
    if not match or match[1] == "to":
        return None, start
    word = match[1]
    if keyword.iskeyword(word) and not (word == "in" and _AFTER_INCHES.match(text, match.end())):
        return None, start
    parts = word.split("/")
    for count in range(len(parts), 0, -1):
        spelled = "/".join(parts[:count])  # the longest first, since a slash may also divide
        if symbol := symbol_of(spelled):
            return UNITS[symbol], match.start(1) + len(spelled)
        if unit := dict(own_units).get(spelled):
            return unit, match.start(1) + len(spelled)
    hint = suggestion(word, [*UNITS, *dict(own_units)])
    raise ExpressionError(f"unknown unit {word}{hint}; a unit of your own is the `unit` of one of your `fields`")


def _number(text: str) -> float:
    number = number_of(text) if "/" in text else float(text.replace("_", ""))
    if abs(number) >= LARGEST_NUMBER:
        raise ExpressionError(f"{text[:60]} is too large a number")
    return number


def _figures(text: str, own_units: OwnSymbols) -> Iterator[tuple[int, Written]]:
    """Finds each number with a unit and each range, with where it starts."""
    position = 0
    while match := _TOKEN.search(text, position):
        position = match.end()
        if not match["number"]:
            continue
        unit, position = _unit_at(text, position, own_units)
        ends = [(match["number"], unit)]
        if high := _HIGH_END.match(text, position):
            high_unit, high_end = _unit_at(text, high.end(), own_units)
            # A dash is a minus, but for `35-80 psig`.
            if not high["dash"] or (high_unit and not unit):
                ends = [(match["number"], unit or high_unit), (high["high"], high_unit or unit)]
                position = high_end
        if len(ends) == 2 or unit:
            if re.search(r"\d,$", text[: match.start()]):
                raise ExpressionError("a decimal takes a point, and not a comma; thousands take no mark")
            numbers = tuple((_number(digits), end_unit) for digits, end_unit in ends)
            yield match.start(), Written(text[match.start() : position], numbers)


class _Restorer(ast.NodeTransformer):
    """Puts the figures back in place of the names that stood for them while Python parsed the text."""

    def __init__(self, figures: dict[str, Written]) -> None:
        self.figures = figures

    def visit_Name(self, node: ast.Name) -> ast.expr:
        return _node(self.figures[node.id]) if node.id in self.figures else node

    def visit_UnaryOp(self, node: ast.UnaryOp) -> ast.expr:
        """The sign belongs to the figure: -20 °F is not the opposite of 20 °F."""
        node.operand = self.visit(node.operand)
        written = written_in(node.operand)
        if written and isinstance(node.op, ast.USub | ast.UAdd):
            return _node(written.negated() if isinstance(node.op, ast.USub) else written)
        return node


@lru_cache(maxsize=2048)
def tree_of(expression: str, own_units: OwnSymbols = ()) -> ast.expr:
    """Parses an expression. Every family compiles the same rules, so the tree is shared, and must not be changed."""
    text = expression.strip()
    if not text.isascii():
        text = re.sub(r"""'[^']*'|"[^"]*"|.""", lambda match: _SIGNS.get(match[0], match[0]), text)
    figures: dict[str, Written] = {}
    for start, written in reversed(list(_figures(text, own_units))):
        name = f"_figure_{len(figures)}_"
        figures[name] = written
        text = text[:start] + name + text[start + len(written.text) :]
    try:
        tree = ast.parse(text, mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        slips = (hint for slip, hint in _SLIPS.items() if re.search(slip, expression))
        cause = expression_cause(text) or next(slips, getattr(error, "msg", "") or error)
        raise ExpressionError(f"`{expression[:60]}` cannot be read: {cause}") from None
    if len(expression) > _SURELY_SHORT and sum(1 for _ in ast.walk(tree)) > _MOST_NODES:
        raise ExpressionError("the expression is too long: name its parts as figures")
    restored: ast.expr = _Restorer(figures).visit(tree) if figures else tree
    return restored


def figures_with_units(expression: str, own_units: OwnSymbols = ()) -> list[float]:
    """Lists the figures that an expression writes with a unit or as a range, in base units."""
    figures = filter(None, map(written_in, ast.walk(tree_of(expression, own_units))))
    return [end for figure in figures for end in figure.in_base]
