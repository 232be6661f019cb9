"""The rule language: a few Python expressions, checked for names and units, and unable to run code.

No part of an expression is ever evaluated as written. Each allowed node is rewritten from scratch into
a function of `o`, the options, and `d`, the duty. A missing figure raises one of UNKNOWN.

So `inlet_max <= 250 psig` becomes `lambda o, d: d['inlet_max'] - c0 <= TOLERANCE`, where c0 is 17.24 barg.
"""

import ast
import math
from bisect import bisect_left
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache, reduce
from itertools import combinations, count
from types import CodeType
from typing import Any, Protocol

from configurator.knowledge.amounts import Amount, read_amount
from configurator.knowledge.loading.files import suggestion
from configurator.knowledge.options import Option
from configurator.knowledge.rule_language.syntax import LARGEST_NUMBER, ExpressionError, Written, tree_of, written_in
from configurator.knowledge.rule_language.terms import ANY_NUMBER, WORDS, Term, combine, same_kind
from configurator.knowledge.schemas.catalog import CatalogSpec
from configurator.knowledge.schemas.family import FamilySpec
from configurator.units import FLOW_KIND, TOLERANCE, Range

__all__ = ["UNKNOWN", "Compiler", "ExpressionError", "Function"]

UNKNOWN = (LookupError, ArithmeticError, ValueError)
_PLAIN = (ANY_NUMBER, "number", "percent")
_ARITHMETIC = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/"}
_AS_A_DIFFERENCE = "a difference is in bar or psi, with no g or a"
_HINTS: dict[type, str] = {
    ast.Attribute: ": a name may take .min, .max, .value, .rank or .fitted",
    ast.BitAnd: ": write `and`",
    ast.BitOr: ": write `or`",
    ast.BitXor: ": write a power as a product",
    ast.Pow: ": write a power as a product, or use sqrt()",
    ast.Tuple: ": a decimal takes a point, and not a comma",
    ast.Constant: ": a value in quotes is compared with an option",
}

Function = Callable[[Any, Any], Any]

# What follows `left - right`, so that figures converted from other units still compare as equal.
ORDERINGS = {
    ast.LtE: f"<= {TOLERANCE}",
    ast.Lt: f"< -{TOLERANCE}",
    ast.GtE: f">= -{TOLERANCE}",
    ast.Gt: f"> {TOLERANCE}",
}


class Worded(Protocol):
    term: Term

    def text(self, options: Any, facts: Any) -> object: ...


class Names(Protocol):
    """What the names in an expression mean for one family."""

    catalog: CatalogSpec
    spec: FamilySpec
    options: Mapping[str, Option]

    def has(self, name: str) -> bool: ...
    def wording(self, wording: str, *, for_customer: str | None = None) -> Worded: ...
    def term(self, name: str) -> Term: ...
    def fitted(self, option: str) -> Term: ...
    def is_quantity_of(self, option: str, written: str) -> bool: ...
    def call(self, function: str, argument: str) -> Term | None: ...
    def known_words(self, word_of: str) -> Collection[str] | None: ...


def _next_up(series: Sequence[float], value: float) -> float:
    return series[bisect_left(series, value - TOLERANCE)]


def _or_else(first: Function, second: Function) -> Function:
    def either(options: Any, facts: Any) -> Any:
        try:
            return first(options, facts)
        except UNKNOWN:
            return second(options, facts)

    return either


@lru_cache(maxsize=8192)
def _compiled(code: str) -> CodeType:
    """Compiling is a third of a catalog's load, and a second catalog has most of the first one's code."""
    return compile(f"lambda o, d: {code}", "<rule>", "eval")


class Compiler:
    """Turns expressions into terms, and terms into functions, for one family."""

    def __init__(self, names: Names) -> None:
        self.names = names
        self._comparisons = Comparisons(self)
        self._own_units = tuple(names.catalog.own_units.items())
        self._serial = count()
        self._globals: dict[str, Any] = {"__builtins__": {}, "min": min, "max": max, "abs": abs}
        self._globals |= {"sqrt": math.sqrt, "next_up": _next_up}

    def constant(self, value: object) -> str:
        """The name under which generated code reaches a value."""
        name = f"c{next(self._serial)}"
        self._globals[name] = value
        return name

    def unknown(self, kind: str) -> Term:
        """Makes a term that is never known: it looks in an empty mapping, which raises one of UNKNOWN."""
        return Term(f"{self.constant({})}[0]", kind)

    def function(self, term: Term) -> Function:
        try:
            function: Function = eval(_compiled(term.code), self._globals)
        except (SyntaxError, RecursionError, MemoryError):
            raise ExpressionError("the expression is nested too deeply") from None
        return function

    def parse(self, expression: str) -> Term:
        return self.term(tree_of(expression, self._own_units))

    def condition(self, expression: str) -> Term:
        return self._condition(tree_of(expression, self._own_units))

    def number(self, expression: str) -> Term:
        return self.figure(tree_of(expression, self._own_units))

    def quantity(self, expression: str) -> Term:
        """Compiles an expression in which an option such as a spring `35-80 psig` stands for its quantity."""
        return self.measure(tree_of(expression, self._own_units))

    def sides(self, expression: str) -> tuple[Term, Term] | None:
        """Gives both sides of a single comparison of numbers, and None for any other expression."""
        node = tree_of(expression, self._own_units)
        if not isinstance(node, ast.Compare) or len(node.ops) > 1 or type(node.ops[0]) not in ORDERINGS:
            return None
        left, right = node.left, node.comparators[0]
        return None if self._comparisons.ranked(left, right) else self.pair(left, right)

    def by_value(self, option: Option, figures: Mapping[str, object], kind: str) -> Term:
        return Term(f"{self.constant(figures)}[o[{option.name!r}]]", kind, frozenset({option.name}))

    def measure(self, node: ast.expr) -> Term:
        """Compiles a node, and takes an option whose values are quantities for its quantity."""
        term = self.term(node)
        option = self.names.options.get(term.word_of) if term.kind == "option" else None
        return self._amount(option, option.amounts) if option and option.amounts else term

    def _amount(self, option: Option, amounts: Mapping[str, Amount]) -> Term:
        """Makes the term for an option's quantity. It is unknown for `none`, and for a value that is no quantity."""
        shapes = {(amount.kind, len(amount.ends)) for amount in amounts.values()}
        if len(shapes) != 1:
            cause = "are not of one kind" if shapes else "are not quantities: give it a `unit`, or `quantities`"
            raise ExpressionError(f"the values of {option.name} {cause}")
        [(kind, ends)] = shapes
        term = self.by_value(option, {value: amount.in_base for value, amount in amounts.items()}, kind)
        return replace(term, is_range=ends == 2)

    def _attribute(self, node: ast.Name, part: str) -> Term:
        whole = self.measure(node)
        option = self.names.options.get(node.id)
        if option and part == "rank":
            return self.by_value(option, {value: option.rank(value) for value in option.values}, "number")
        if option and whole.kind == "option" and part == "value":
            return self._amount(option, _plain_numbers(option))
        if part == "rank":
            raise ExpressionError(f"{node.id} is not an option, so it has no .rank")
        if part == "value":
            return whole
        if not whole.is_range:
            hint = ": give the option a `unit`, or `quantities`" if whole.kind == "option" else ""
            raise ExpressionError(f"{node.id} is not a range, so it has no .{part}{hint}")
        return replace(whole, code=f"{whole.code}.{part}", is_range=False)

    def _written(self, written: Written) -> Term:
        kinds = [unit.kind.replace("liquid-", "volume-") if unit else ANY_NUMBER for _, unit in written.ends]
        kind = same_kind(kinds[0], kinds[-1])
        ends = written.in_base
        if ends[0] > ends[-1]:
            raise ExpressionError(f"the range {written.text} is reversed")
        value = Range(*ends) if len(ends) == 2 else ends[0]
        term = Term(self.constant(value), kind)
        phases = [phase for phase, flow in FLOW_KIND.items() if flow == kind]
        if phases and phases != self.names.spec.phases.values:
            # A flow is in the unit of its phase, so 5000 SCFH says nothing about steam.
            phase = self.names.term("phase")
            term = combine(f"{self.constant(dict.fromkeys(phases, value))}[{phase.code}]", kind, phase)
        return replace(term, is_range=len(ends) == 2)

    def pair(self, left: ast.expr, right: ast.expr) -> tuple[Term, Term]:
        """Compiles two figures that are compared, and checks that their units match."""
        first, second = self.figure(left), self.figure(right)
        first, second = self.beside(left, first, second), self.beside(right, second, first)
        same_kind(first.kind, second.kind)
        return first, second

    def beside(self, node: ast.expr, term: Term, other: Term) -> Term:
        """Reads a figure with a unit in the light of what it is set against: beside a rise, 9 °F is 5 degrees."""
        written = written_in(node)
        if not written or not written.unit:
            return term
        if term.kind == "pressure" and other.kind == "difference":
            raise ExpressionError(f"{written.text} is a pressure, set against a difference: {_AS_A_DIFFERENCE}")
        if term.kind == "temperature" and other.is_degrees:
            return self._degrees(written)
        if other.kind == ANY_NUMBER and (written.unit.offset or term.kind == "percent"):
            raise ExpressionError(f"{written.text} is set against a plain number, which has no such unit")
        return term

    def _degrees(self, written: Written) -> Term:
        """A step of 9 °F is one of 5 °C."""
        ends = [number * (unit.factor if unit else 1) for number, unit in written.ends]
        code = self.constant(Range(*ends) if len(ends) == 2 else ends[0])
        return Term(code, ANY_NUMBER, is_range=len(ends) == 2, is_degrees=True)

    def _operand(self, node: ast.expr, sign: str, other: Term | None) -> Term:
        """Compiles one side of `sign`. `other` is the term that it is added to or taken from."""
        term, written = self.figure(node), written_in(node)
        if not written or not written.unit:
            return term
        if sign in "*/" and term.kind == "percent":
            return Term(repr(written.in_base[0] / 100), ANY_NUMBER)
        if sign in "*/" and written.unit.offset:
            raise ExpressionError(f"{written.text} cannot be multiplied or divided: expressions work in barg and °C")
        if other and term.kind == "temperature" and (other.kind == "temperature" or other.is_degrees):
            return self._degrees(written)
        if other and sign == "+" and term.kind == other.kind == "pressure":
            raise ExpressionError(f"{written.text} is a pressure, added to another: {_AS_A_DIFFERENCE}")
        return term

    def _alike(self, nodes: Sequence[ast.expr]) -> tuple[list[Term], str]:
        """Compiles figures of which one will be taken, as by `min`, and gives the kind that they share."""
        parts = [self.figure(node) for node in nodes]
        lead = next((part for node, part in zip(nodes, parts, strict=True) if not written_in(node)), None)
        if lead and not (lead.kind == ANY_NUMBER and any(isinstance(node, ast.Constant) for node in nodes)):
            parts = [self.beside(node, part, lead) for node, part in zip(nodes, parts, strict=True)]
        return parts, reduce(same_kind, (part.kind for part in parts))

    def term(self, node: ast.expr) -> Term:
        if written := written_in(node):
            return self._written(written)
        match node:
            case ast.Constant(value=bool(truth)):
                return Term(repr(truth), "bool")
            case ast.Constant(value=int(number) | float(number)) if abs(number) < LARGEST_NUMBER:
                return Term(repr(float(number)), ANY_NUMBER)
            case ast.Name(id="true" | "false" as name) if not self.names.has(name):
                return Term(name.title(), "bool")
            case ast.Name(id="no_limit") if not self.names.has("no_limit"):
                return Term(self.constant(math.inf), ANY_NUMBER)
            case ast.Name(id=name):
                return self.names.term(name)
            case ast.Attribute(value=ast.Name(id=name), attr="fitted"):
                return self.names.fitted(name)
            case ast.Attribute(value=ast.Name() as whole, attr="min" | "max" | "value" | "rank" as part):
                return self._attribute(whole, part)
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                inner = self._condition(operand)
                return combine(f"(not {inner.code})", "bool", inner)
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                inner = self.figure(operand)
                return combine(f"(-{inner.code})", inner.kind, inner)
            case ast.BoolOp(op=operator, values=values):
                parts = [self._condition(value) for value in values]
                word = " and " if isinstance(operator, ast.And) else " or "
                return combine(f"({word.join(part.code for part in parts)})", "bool", *parts)
            case ast.BinOp(op=operator) if type(operator) in _ARITHMETIC:
                return self._arithmetic(node)
            case ast.Compare(left=left, ops=operators, comparators=rights):
                sides = zip([left, *rights], operators, rights, strict=False)
                parts = [self._comparisons.term(*side) for side in sides]
                return combine(f"({' and '.join(part.code for part in parts)})", "bool", *parts)
            case ast.IfExp(test=test, body=body, orelse=otherwise):
                asked = self._condition(test)
                (first, second), kind = self._alike([body, otherwise])
                code = f"({first.code} if {asked.code} else {second.code})"
                return combine(code, kind, asked, first, second)
            case ast.Call(func=ast.Name(id=name), args=[_, *_] as arguments, keywords=[]):
                return self._call(name, arguments)
        hint = _HINTS.get(type(node.op if isinstance(node, ast.BinOp) else node), "")
        raise ExpressionError(f"`{ast.unparse(node)[:60]}` is not allowed in an expression{hint}")

    def _condition(self, node: ast.expr) -> Term:
        term = self.term(node)
        if term.kind != "bool":
            hint = " (add .fitted, or compare it)" if term.kind == "option" else ""
            raise ExpressionError(f"`{ast.unparse(node)}` is not true or false{hint}")
        return term

    def figure(self, node: ast.expr) -> Term:
        term = self.measure(node)
        if term.is_range or term.kind in (*WORDS, "bool", "series"):
            hint = " (add .min or .max)" if term.is_range else ""
            if term.kind == "option":
                hint = " (compare it with a value in quotes, add .rank, or give the option a `unit`)"
            raise ExpressionError(f"`{ast.unparse(node)}` is not a number{hint}")
        return term

    def _arithmetic(self, node: ast.BinOp) -> Term:
        sign = _ARITHMETIC[type(node.op)]
        if sign == "+" and written_in(node.left) and not written_in(node.right):
            node = ast.BinOp(node.right, node.op, node.left)  # a figure with a unit is read by what stands before it
        is_sum = sign in "+-"
        left = self._operand(node.left, sign, None)
        right = self._operand(node.right, sign, left if is_sum else None)
        kind, is_degrees = _sum_kind(sign, left, right) if is_sum else _product_kind(sign, left, right)
        return replace(combine(f"({left.code} {sign} {right.code})", kind, left, right), is_degrees=is_degrees)

    def _call(self, name: str, nodes: list[ast.expr]) -> Term:
        takes_a_name = len(nodes) == 1 and isinstance(nodes[0], ast.Name)
        if takes_a_name and (term := self.names.call(name, ast.unparse(nodes[0]))):
            return term
        if name == "or_else" and len(nodes) == 2:
            return self._first_known(*nodes)
        if name in ("min", "max") and len(nodes) > 1:
            parts, kind = self._alike(nodes)
        elif name in ("abs", "sqrt") and len(nodes) == 1:
            parts = [self.figure(nodes[0])]
            kind = parts[0].kind if name == "abs" else ANY_NUMBER
        elif name == "next_up" and len(nodes) == 2 and self.term(nodes[0]).kind == "series":
            parts, kind = [self.term(nodes[0]), self.figure(nodes[1])], "number"
        else:
            raise ExpressionError(f"{name}() is not a function of the rule language, or has wrong arguments")
        term = combine(f"{name}({', '.join(part.code for part in parts)})", kind, *parts)
        return replace(term, is_degrees=name != "sqrt" and all(part.is_degrees for part in parts))

    def _first_known(self, wanted: ast.expr, otherwise: ast.expr) -> Term:
        """`or_else`: the second stands in where the first is not given, not published, or not this family's."""
        second = self.term(otherwise)
        if second.is_range or second.kind in (*WORDS, "series"):
            raise ExpressionError("or_else() takes two numbers, or two conditions")
        if any(isinstance(node, ast.Name) and self._is_of_other_families(node.id) for node in ast.walk(wanted)):
            return second
        first = self._condition(wanted) if second.kind == "bool" else self.figure(wanted)
        second = self.beside(otherwise, second, first)
        if first.word_of in self.names.catalog.duty_fields:
            code = f"({first.code} if {first.word_of!r} in d else {second.code})"
        else:
            code = f"{self.constant(_or_else(self.function(first), self.function(second)))}(o, d)"
        optional = replace(first, inputs=frozenset(), asked_about=first.asked_about | first.inputs)
        return combine(code, same_kind(first.kind, second.kind), optional, second)

    def _is_of_other_families(self, name: str) -> bool:
        families = self.names.catalog.families.values()
        return not self.names.has(name) and any(name in family.figures for family in families)


def _plain_numbers(option: Option) -> dict[str, Amount]:
    """Finds the values whose names are bare numbers."""
    amounts = {value: read_amount(value) for value in option.values}
    return {
        value: amount for value, amount in amounts.items() if amount and not amount.symbol and len(amount.ends) == 1
    }


def _sum_kind(sign: str, left: Term, right: Term) -> tuple[str, bool]:
    """Gives the kind of a sum or a difference, and whether it is a step in degrees."""
    kind = same_kind(left.kind, right.kind)
    if sign == "-" and left.kind == right.kind == "pressure":
        return "difference", False
    if sign == "-" and left.kind == right.kind == "temperature":
        return ANY_NUMBER, True
    return kind, kind == ANY_NUMBER and left.is_degrees and right.is_degrees


def _product_kind(sign: str, left: Term, right: Term) -> tuple[str, bool]:
    """Gives the kind of a product or a quotient, and whether it is a step in degrees. A plain factor keeps a kind."""
    if right.kind in _PLAIN and left.kind not in _PLAIN:
        return left.kind, False
    if sign == "*" and left.kind in _PLAIN and right.kind not in _PLAIN:
        return right.kind, False
    return ANY_NUMBER, left.is_degrees and not right.is_degrees


def _is_quoted(node: ast.expr) -> bool:
    return isinstance(node, ast.Constant) and isinstance(node.value, str)


class Comparisons:
    """Compiles one comparison: of figures, of ranks as in `size >= 'DN50'`, with words, or with a range."""

    def __init__(self, compiler: Compiler) -> None:
        self.compiler, self.names = compiler, compiler.names

    def term(self, left_node: ast.expr, operator: ast.cmpop, right_node: ast.expr) -> Term:
        if type(operator) in ORDERINGS:
            left, right = self.ranked(left_node, right_node) or self.compiler.pair(left_node, right_node)
            return combine(f"{left.code} - {right.code} {ORDERINGS[type(operator)]}", "bool", left, right)
        if isinstance(operator, ast.Is | ast.IsNot):
            raise ExpressionError("`is` is not allowed: use ==")
        negation = "not " if isinstance(operator, ast.NotEq | ast.NotIn) else ""
        if isinstance(operator, ast.In | ast.NotIn):
            return self._membership(left_node, right_node, negation)
        return self._equality(left_node, right_node, negation)

    def _membership(self, left_node: ast.expr, right_node: ast.expr, negation: str) -> Term:
        left = self.compiler.term(left_node)
        if not isinstance(right_node, ast.Tuple | ast.List | ast.Set) and not _is_quoted(right_node):
            span = self.compiler.measure(right_node)
            if span.is_range:
                return self._within(left_node, right_node, span, negation)
        if left.kind in WORDS and not self._is_worked_out(right_node, left):
            return self._among_words(left, right_node, negation)
        raise ExpressionError("`in` compares an option with a list of quoted values, or a figure with a range")

    def _equality(self, left_node: ast.expr, right_node: ast.expr, negation: str) -> Term:
        compiler = self.compiler
        if _is_quoted(left_node) or written_in(left_node):
            left_node, right_node = right_node, left_node
        left = compiler.term(left_node)
        if left.kind in WORDS and not self._is_worked_out(right_node, left):
            return self._among_words(left, right_node, negation)
        if left.kind == "bool" and _is_quoted(right_node):
            raise ExpressionError(f"`{ast.unparse(left_node)}` is true or false: write it alone, or after `not`")
        right = compiler.term(right_node)
        if left.kind == right.kind == "bool" or (left.kind in WORDS and right.kind in WORDS):
            return combine(f"({negation}({left.code} == {right.code}))", "bool", left, right)
        left, right = compiler.pair(left_node, right_node)
        return combine(f"({negation}abs({left.code} - {right.code}) <= {TOLERANCE})", "bool", left, right)

    def _is_worked_out(self, node: ast.expr, left: Term) -> bool:
        """Whether the node must be computed, as against a value of `left` written out, or a list of them."""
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

    def _among_words(self, left: Term, node: ast.expr, negation: str) -> Term:
        items = node.elts if isinstance(node, ast.Tuple | ast.List | ast.Set) else [node]
        words = frozenset(word for item in items for word in self._values(left.word_of, item))
        return combine(f"{left.code} {negation}in {self.compiler.constant(words)}", "bool", left)

    def _values(self, word_of: str, node: ast.expr) -> tuple[str, ...]:
        """What a value stands for, be it in quotes, bare, or given as its quantity."""
        known = self.names.known_words(word_of)
        option = self.names.options.get(word_of)
        word = str(node.value) if isinstance(node, ast.Constant) and _is_quoted(node) else ast.unparse(node)
        if word in (known or ()) and not written_in(node):
            return (word, *option.spelled(word)) if option else (word,)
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
        if not isinstance(node, ast.Name) or not self.names.has(node.id):
            return None
        term = self.compiler.term(node)
        return self.names.options.get(term.word_of) if term.options and term.kind == "option" else None

    def ranked(self, left: ast.expr, right: ast.expr) -> tuple[Term, Term] | None:
        """The ranks of both sides, if they are an option and a value, or two options that are not plain figures."""
        first, second = self._option(left), self._option(right)
        if first and second:
            if all(side.amounts and not side.has_ranges for side in (first, second)):
                return None
            scale = _shared_scale(first, second)
            return self._rank(first, scale), self._rank(second, scale)
        option, other = (first, right) if first else (second, left)
        if option is None or not (_is_quoted(other) or self._is_unquoted(other, option.name)):
            return None
        value = next(iter(self._values(option.name, other)))
        of_option = self._rank(option, option.scale)
        of_value = Term(repr(_place(option, value)), "number")
        return (of_option, of_value) if first else (of_value, of_option)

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
        if first.is_ranked and second.is_ranked and common and all(one[value] == other[value] for value in common):
            return {**one, **other}
    raise ExpressionError(
        f"{first.name} and {second.name} are not on one scale: they list different values, or in another order. "
        f"To compare their `ranks` all the same, write {first.name}.rank and {second.name}.rank"
    )
