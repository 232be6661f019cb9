"""Comparisons in the rule language: of figures, of a figure with a range, and of options by value or by rank."""

import ast
from collections.abc import Mapping
from itertools import combinations
from typing import TYPE_CHECKING

from configurator.knowledge.files import suggestion
from configurator.knowledge.options import Option
from configurator.knowledge.syntax import ExpressionError, written_in
from configurator.knowledge.terms import WORDS, Term, combine, same_kind
from configurator.units import TOLERANCE

if TYPE_CHECKING:
    from configurator.knowledge.expressions import Compiler

ORDERINGS = {
    ast.LtE: f"<= {TOLERANCE}",
    ast.Lt: f"< -{TOLERANCE}",
    ast.GtE: f">= -{TOLERANCE}",
    ast.Gt: f"> {TOLERANCE}",
}


def _is_quoted(node: ast.expr) -> bool:
    return isinstance(node, ast.Constant) and isinstance(node.value, str)


class Comparisons:
    def __init__(self, compiler: "Compiler") -> None:
        self.compiler, self.names = compiler, compiler.names

    def term(self, left_node: ast.expr, operator: ast.cmpop, right_node: ast.expr) -> Term:
        compiler = self.compiler
        if type(operator) in ORDERINGS:
            left, right = self.ranked(left_node, right_node) or compiler.pair(left_node, right_node)
            return combine(f"{left.code} - {right.code} {ORDERINGS[type(operator)]}", "bool", left, right)
        if isinstance(operator, ast.Is | ast.IsNot):
            raise ExpressionError("`is` is not allowed: use ==")
        is_in = isinstance(operator, ast.In | ast.NotIn)
        negation = "not " if isinstance(operator, ast.NotEq | ast.NotIn) else ""
        if not is_in and (_is_quoted(left_node) or written_in(left_node)):
            left_node, right_node = right_node, left_node
        left, is_list = compiler.term(left_node), isinstance(right_node, ast.Tuple | ast.List | ast.Set)
        if is_in and not is_list and not _is_quoted(right_node) and (span := compiler.measure(right_node)).is_range:
            return self._within(left_node, right_node, span, negation)
        if left.kind in WORDS and not self._is_worked_out(right_node, left):
            words = compiler.constant(self._words(left, right_node))
            return combine(f"{left.code} {negation}in {words}", "bool", left)
        if is_in:
            raise ExpressionError("`in` compares an option with a list of quoted values, or a figure with a range")
        if left.kind == "bool" and _is_quoted(right_node):
            raise ExpressionError(f"`{ast.unparse(left_node)}` is true or false: write it alone, or after `not`")
        right = compiler.term(right_node)
        if left.kind == right.kind == "bool" or (left.kind in WORDS and right.kind in WORDS):
            return combine(f"({negation}({left.code} == {right.code}))", "bool", left, right)
        left, right = compiler.pair(left_node, right_node)
        return combine(f"({negation}abs({left.code} - {right.code}) <= {TOLERANCE})", "bool", left, right)

    def _is_worked_out(self, node: ast.expr, left: Term) -> bool:
        """It is no value of `left` written out, nor a list of them."""
        if isinstance(node, ast.Name):
            return not written_in(node) and not self._is_unquoted(node, left.word_of)
        return isinstance(node, ast.Attribute | ast.Call)

    def _is_unquoted(self, node: ast.expr, word_of: str) -> bool:
        known = self.names.known_words(word_of) or ()
        return isinstance(node, ast.Name) and node.id in known and not self.names.has(node.id)

    def _within(self, node: ast.expr, span_node: ast.expr, span: Term, negation: str) -> Term:
        inner = self.compiler.measure(node)
        if not inner.is_range:
            inner = self.compiler.figure(node)
        inner, span = self.compiler.beside(node, inner, span), self.compiler.beside(span_node, span, inner)
        same_kind(inner.kind, span.kind)
        low, high = (f"{inner.code}.{end}" if inner.is_range else inner.code for end in ("min", "max"))
        code = f"{span.code}.min - {low} <= {TOLERANCE} and {high} - {span.code}.max <= {TOLERANCE}"
        return combine(f"({negation}({code}))", "bool", inner, span)

    def _words(self, left: Term, node: ast.expr) -> frozenset[str]:
        items = node.elts if isinstance(node, ast.Tuple | ast.List | ast.Set) else [node]
        return frozenset(word for item in items for word in self._values(left.word_of, item))

    def _values(self, word_of: str, node: ast.expr) -> tuple[str, ...]:
        """What a value stands for, be it in quotes, bare, or given as its quantity."""
        known, option = self.names.known_words(word_of), self.names.options.get(word_of)
        word = str(node.value) if isinstance(node, ast.Constant) and _is_quoted(node) else ast.unparse(node)
        if word in (known or ()) and not written_in(node):
            return (word, *(option.spelled(word) if option else ()))
        if option and (values := option.measuring(word)):
            return values
        if written_in(node) and option and option.amounts:
            if self.names.is_quantity_of(word_of, word):
                return ()  # another family's
            raise ExpressionError(f"{word} is not a value of {word_of}: {', '.join(map(str, option.amounts.values()))}")
        if not _is_quoted(node):
            raise ExpressionError(f"`{word[:60]}` must be a value in quotes")
        if known is not None and not self.names.is_quantity_of(word_of, word):
            raise ExpressionError(f"{word} is not a value of {word_of}{suggestion(word, known)}")
        return (word,)

    def _option(self, node: ast.expr) -> Option | None:
        if isinstance(node, ast.Name) and self.names.has(node.id) and (term := self.compiler.term(node)).options:
            return self.names.options.get(term.word_of) if term.kind == "option" else None
        return None

    def ranked(self, left: ast.expr, right: ast.expr) -> tuple[Term, Term] | None:
        """The ranks of both sides, if they are an option and a value, or two options that are not plain figures."""
        first, second = self._option(left), self._option(right)
        if first and second:
            if all(each.amounts and not each.has_ranges for each in (first, second)):
                return None
            scale = _shared_scale(first, second)
            return self._rank(first, scale), self._rank(second, scale)
        option, other = (first, right) if first else (second, left)
        if option is None or not (_is_quoted(other) or self._is_unquoted(other, option.name)):
            return None
        value = next(iter(self._values(option.name, other)))
        sides = self._rank(option, option.scale), Term(repr(_place(option, value)), "number")
        return sides if first else (sides[1], sides[0])

    def _rank(self, option: Option, scale: Mapping[str, float]) -> Term:
        return self.compiler.by_value(option, {value: scale[value] for value in option.values}, "number")


def _place(option: Option, value: str) -> float:
    if value not in option.scale:
        raise ExpressionError(
            f"{value} has no place in the order of this family's {option.name} ({', '.join(option.values)}): "
            "give the values `ranks`"
        )
    return option.scale[value]


def _shared_scale(first: Option, second: Option) -> Mapping[str, float]:
    """One order that holds the values of both, and that neither contradicts."""
    one, other = first.scale, second.scale
    common = one.keys() & other.keys()
    crossed = any((one[a] - one[b]) * (other[a] - other[b]) < 0 for a, b in combinations(common, 2))
    if not crossed:
        for scale in (one, other):
            if scale.keys() >= {*first.values, *second.values}:
                return scale
        if first.is_ranked and second.is_ranked and common and all(one[each] == other[each] for each in common):
            return {**one, **other}
    raise ExpressionError(
        f"{first.name} and {second.name} are not on one scale: they list different values, or in another order. "
        f"To compare their `ranks` all the same, write {first.name}.rank and {second.name}.rank"
    )
