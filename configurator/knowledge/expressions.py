"""The rule language: a few Python expressions, checked for names and units, and unable to run code.

No part of an expression is ever evaluated as written. Each allowed node is rewritten from scratch into
a function of `o`, the options, and `d`, the duty. A missing figure raises one of UNKNOWN.
"""

import ast
import math
from bisect import bisect_left
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, replace
from itertools import count
from typing import Any, Protocol

from configurator.knowledge.figure_slips import expression_cause
from configurator.knowledge.files import suggestion
from configurator.knowledge.schema import CatalogSpec
from configurator.units import TOLERANCE

UNKNOWN = (LookupError, ArithmeticError, ValueError)
MOST_CODE = 20_000  # characters; stops formulas that double at each step
ANY_NUMBER = "literal"
WORDS = ("word", "text", "medium", "safety-code", "option")
_PLAIN = (ANY_NUMBER, "number", "percent")
_ARITHMETIC = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/"}
_ORDERINGS = {
    ast.LtE: f"<= {TOLERANCE}",
    ast.Lt: f"< -{TOLERANCE}",
    ast.GtE: f">= -{TOLERANCE}",
    ast.Gt: f"> {TOLERANCE}",
}

Function = Callable[[Any, Any], Any]


class ExpressionError(Exception):
    """The cause alone: the caller knows the place."""


@dataclass(frozen=True, slots=True)
class Term:
    """Generated code, with the kind of its result and what it depends on."""

    code: str
    kind: str
    options: frozenset[str] = frozenset()
    inputs: frozenset[str] = frozenset()
    asked_about: frozenset[str] = frozenset()
    is_range: bool = False
    word_of: str = ""  # the option or field whose values it takes


def combine(code: str, kind: str, *parts: Term) -> Term:
    if len(code) > MOST_CODE:
        raise ExpressionError("the expression is too large once its formulas are written out")
    return Term(
        code,
        kind,
        frozenset().union(*(part.options for part in parts)),
        frozenset().union(*(part.inputs for part in parts)),
        frozenset().union(*(part.asked_about for part in parts)),
    )


class Worded(Protocol):
    term: Term

    def text(self, o: Any, d: Any) -> object: ...


class Names(Protocol):
    """What the names in an expression mean for one family."""

    catalog: CatalogSpec

    def has(self, name: str) -> bool: ...
    def wording(self, wording: str) -> Worded: ...
    def term(self, name: str) -> Term: ...
    def fitted(self, option: str) -> Term: ...
    def call(self, function: str, argument: str) -> Term | None: ...
    def known_words(self, word_of: str) -> Collection[str] | None: ...


def _next_up(series: Sequence[float], value: float) -> float:
    return series[bisect_left(series, value - TOLERANCE)]


def _or_else(first: Function, second: Function) -> Function:
    def either(o: Any, d: Any) -> Any:
        try:
            return first(o, d)
        except UNKNOWN:
            return second(o, d)

    return either


class Compiler:
    def __init__(self, names: Names) -> None:
        self.names = names
        self._serial = count()
        self._globals: dict[str, Any] = {"__builtins__": {}, "min": min, "max": max, "abs": abs}
        self._globals |= {"sqrt": math.sqrt, "next_up": _next_up}

    def constant(self, value: object) -> str:
        """The name under which generated code reaches a value."""
        name = f"c{next(self._serial)}"
        self._globals[name] = value
        return name

    def function(self, term: Term) -> Function:
        try:
            made: Function = eval(f"lambda o, d: {term.code}", self._globals)
        except (SyntaxError, RecursionError, MemoryError):
            raise ExpressionError("the expression is nested too deeply") from None
        return made

    def parse(self, expression: str) -> Term:
        return self._term(_tree(expression))

    def condition(self, expression: str) -> Term:
        return self._condition(_tree(expression))

    def number(self, expression: str) -> Term:
        return self._number(_tree(expression))

    def sides(self, expression: str) -> tuple[Term, Term] | None:
        """None unless it is a single comparison of numbers."""
        node = _tree(expression)
        if not isinstance(node, ast.Compare) or len(node.ops) > 1 or type(node.ops[0]) not in _ORDERINGS:
            return None
        return self._number(node.left), self._number(node.comparators[0])

    def _term(self, node: ast.expr) -> Term:
        match node:
            case ast.Constant(value=bool(truth)):
                return Term(repr(truth), "bool")
            case ast.Constant(value=int(number) | float(number)) if abs(number) < 1e15:
                return Term(repr(float(number)), ANY_NUMBER)
            case ast.Name(id=name):
                return self.names.term(name)
            case ast.Attribute(value=ast.Name(id=name), attr="fitted"):
                return self.names.fitted(name)
            case ast.Attribute(value=ast.Name(id=name), attr="min" | "max" as end):
                whole = self.names.term(name)
                if not whole.is_range:
                    raise ExpressionError(f"{name} is not a range, so it has no .{end}")
                return replace(whole, code=f"{whole.code}.{end}", is_range=False)
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                inner = self._condition(operand)
                return combine(f"(not {inner.code})", "bool", inner)
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                inner = self._number(operand)
                return combine(f"(-{inner.code})", inner.kind, inner)
            case ast.BoolOp(op=operator, values=values):
                parts = [self._condition(value) for value in values]
                word = " and " if isinstance(operator, ast.And) else " or "
                return combine(f"({word.join(part.code for part in parts)})", "bool", *parts)
            case ast.BinOp(op=operator) if type(operator) in _ARITHMETIC:
                return self._arithmetic(node)
            case ast.Compare(left=left, ops=operators, comparators=rights):
                sides = zip([left, *rights], operators, rights, strict=False)
                parts = [self._comparison(*side) for side in sides]
                return combine(f"({' and '.join(part.code for part in parts)})", "bool", *parts)
            case ast.IfExp(test=test, body=body, orelse=otherwise):
                asked, first, second = self._condition(test), self._number(body), self._number(otherwise)
                code = f"({first.code} if {asked.code} else {second.code})"
                return combine(code, same_kind(first.kind, second.kind), asked, first, second)
            case ast.Call(func=ast.Name(id=name), args=[_, *_] as arguments, keywords=[]):
                return self._call(name, arguments)
        hint = ": a decimal takes a point, and not a comma" if isinstance(node, ast.Tuple) else ""
        raise ExpressionError(f"`{ast.unparse(node)[:60]}` is not allowed in an expression{hint}")

    def _condition(self, node: ast.expr) -> Term:
        term = self._term(node)
        if term.kind != "bool":
            hint = " (add .fitted, or compare it)" if term.kind == "option" else ""
            raise ExpressionError(f"`{ast.unparse(node)}` is not true or false{hint}")
        return term

    def _number(self, node: ast.expr) -> Term:
        term = self._term(node)
        if term.is_range or term.kind in (*WORDS, "bool", "series"):
            hint = " (add .min or .max)" if term.is_range else ""
            raise ExpressionError(f"`{ast.unparse(node)}` is not a number{hint}")
        return term

    def _arithmetic(self, node: ast.BinOp) -> Term:
        left, right, sign = self._number(node.left), self._number(node.right), _ARITHMETIC[type(node.op)]
        if sign in "+-":
            kind = same_kind(left.kind, right.kind)
            if sign == "-" and left.kind == right.kind == "pressure":
                kind = "difference"
            elif sign == "-" and left.kind == right.kind == "temperature":
                kind = ANY_NUMBER
        elif right.kind in _PLAIN and left.kind not in _PLAIN:
            kind = left.kind
        elif sign == "*" and left.kind in _PLAIN and right.kind not in _PLAIN:
            kind = right.kind
        else:
            kind = ANY_NUMBER
        return combine(f"({left.code} {sign} {right.code})", kind, left, right)

    def _comparison(self, left_node: ast.expr, operator: ast.cmpop, right_node: ast.expr) -> Term:
        if type(operator) in _ORDERINGS:
            left, right = self._number(left_node), self._number(right_node)
            same_kind(left.kind, right.kind)
            return combine(f"{left.code} - {right.code} {_ORDERINGS[type(operator)]}", "bool", left, right)
        if isinstance(operator, ast.Is | ast.IsNot):
            raise ExpressionError("`is` is not allowed: use ==")
        left = self._term(left_node)
        negation = "not " if isinstance(operator, ast.NotEq | ast.NotIn) else ""
        if left.kind in WORDS and not isinstance(right_node, ast.Name):
            words = self.constant(self._words(left, right_node))
            return combine(f"{left.code} {negation}in {words}", "bool", left)
        if isinstance(operator, ast.In | ast.NotIn):
            raise ExpressionError("`in` compares an option with a list of quoted values")
        right = self._term(right_node)
        if left.kind == right.kind == "bool" or (left.kind in WORDS and right.kind in WORDS):
            return combine(f"({negation}({left.code} == {right.code}))", "bool", left, right)
        same_kind(self._number(left_node).kind, self._number(right_node).kind)
        return combine(f"({negation}abs({left.code} - {right.code}) <= {TOLERANCE})", "bool", left, right)

    def _words(self, left: Term, node: ast.expr) -> frozenset[str]:
        known, words = self.names.known_words(left.word_of), []
        for item in node.elts if isinstance(node, ast.Tuple | ast.List) else [node]:
            if not isinstance(item, ast.Constant) or not isinstance(item.value, str):
                raise ExpressionError(f"`{ast.unparse(item)[:60]}` must be a value in quotes")
            if known is not None and item.value not in known:
                hint = suggestion(item.value, known)
                raise ExpressionError(f"{item.value} is not a value of {left.word_of}{hint}")
            words.append(item.value)
        return frozenset(words)

    def _call(self, name: str, nodes: list[ast.expr]) -> Term:
        if len(nodes) == 1 and isinstance(nodes[0], ast.Name) and (term := self.names.call(name, nodes[0].id)):
            return term
        if name == "or_else" and len(nodes) == 2:
            return self._first_known(*nodes)
        if name in ("min", "max") and len(nodes) > 1:
            parts = [self._number(node) for node in nodes]
            kind = parts[0].kind
            for part in parts[1:]:
                kind = same_kind(kind, part.kind)
        elif name in ("abs", "sqrt") and len(nodes) == 1:
            parts = [self._number(nodes[0])]
            kind = parts[0].kind if name == "abs" else ANY_NUMBER
        elif name == "next_up" and len(nodes) == 2 and self._term(nodes[0]).kind == "series":
            parts, kind = [self._term(nodes[0]), self._number(nodes[1])], "number"
        else:
            raise ExpressionError(f"{name}() is not a function of the rule language, or has wrong arguments")
        return combine(f"{name}({', '.join(part.code for part in parts)})", kind, *parts)

    def _first_known(self, wanted: ast.expr, otherwise: ast.expr) -> Term:
        """`or_else`: the second stands in where the first is not given, not published, or not this family's."""
        second = self._term(otherwise)
        if second.is_range or second.kind in (*WORDS, "series"):
            raise ExpressionError("or_else() takes two numbers, or two conditions")
        if any(isinstance(node, ast.Name) and self._is_of_other_families(node.id) for node in ast.walk(wanted)):
            return second
        first = self._condition(wanted) if second.kind == "bool" else self._number(wanted)
        if (field := first.word_of) in self.names.catalog.duty_fields:
            code = f"({first.code} if {field!r} in d else {second.code})"
        else:
            code = f"{self.constant(_or_else(self.function(first), self.function(second)))}(o, d)"
        optional = replace(first, inputs=frozenset(), asked_about=first.asked_about | first.inputs)
        return combine(code, same_kind(first.kind, second.kind), optional, second)

    def _is_of_other_families(self, name: str) -> bool:
        families = self.names.catalog.families.values()
        return not self.names.has(name) and any(name in family.figures for family in families)


def _tree(expression: str) -> ast.expr:
    try:
        tree = ast.parse(expression.strip(), mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        cause = expression_cause(expression) or str(getattr(error, "msg", "")) or str(error)
        raise ExpressionError(f"`{expression[:60]}` cannot be read: {cause}") from None
    if len(expression) > 150 and sum(1 for _ in ast.walk(tree)) > 250:
        raise ExpressionError("the expression is too long: name its parts as figures")
    return tree


def same_kind(first: str, second: str) -> str:
    """The kind that two added or compared figures share."""
    if first == second or second == ANY_NUMBER:
        return first
    if first == ANY_NUMBER:
        return second
    if {first, second} == {"pressure", "difference"}:
        return "pressure"
    if "flow" in (first, second) and first.endswith("flow") and second.endswith("flow"):
        return "flow"
    raise ExpressionError(f"units do not match: {first} against {second}")
