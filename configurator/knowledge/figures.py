"""Catalog figures: constants, look-ups by option, curves and formulas, each with its unit and source."""

import math
import re
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import product
from typing import Any

from configurator.knowledge.amounts import symbol_of
from configurator.knowledge.facts import Facts
from configurator.knowledge.loading.figure_slips import figure_cause, unit_cause
from configurator.knowledge.loading.files import suggestion
from configurator.knowledge.rule_language.expressions import (
    ANY_NUMBER,
    Compiler,
    ExpressionError,
    Term,
    combine,
    same_kind,
)
from configurator.knowledge.rule_language.unpublished import past_the_end
from configurator.knowledge.schemas.common import FigureSpec, PhraseSpec, SourceSpec
from configurator.language.text import Quantity
from configurator.model.fields import Configuration
from configurator.sizing.fluids import UnknownError
from configurator.units import FLOW_KIND, TOLERANCE, UNITS, Range, Unit

NOT_PUBLISHED = "not published"
_NUMBER = r"-?\d+(?:\.\d+)?"
_LITERAL = re.compile(rf"({_NUMBER})(?:\s*(\.\.)\s*({_NUMBER})?)?\s*([^\d\s.,].*)?")
_TWO_UNITS = re.compile(rf"({_NUMBER})\s*([^\d\s.,]\S*?)\s*\.\.\s*({_NUMBER})\s*([^\d\s.,]\S*)")
_SECOND_NUMBER = re.compile(r"(?<![A-Za-z])\d|^to\d")  # but not the digit of m3 or H2O


@dataclass(frozen=True)
class Figure:
    term: Term
    source: SourceSpec
    by: tuple[str, ...] = ()
    borrowed: Mapping[tuple[str, ...], "Figure"] = field(default_factory=dict)
    keys: Collection[tuple[str, ...]] = ()  # the cells that are filled in, or said to be unpublished

    def source_in(self, options: Configuration) -> SourceSpec:
        """A cell that names another figure has that figure's source."""
        lender = self.borrowed.get(tuple(options.get(name, "") for name in self.by))
        return lender.source_in(options) if lender else self.source


def alternatives(key: str) -> list[str]:
    """`DN15|DN20` stands for both."""
    return [part.strip() for part in key.split("|")]


def _unit(symbol: str | None, own: Mapping[str, Unit]) -> Unit:
    if symbol is None:
        return Unit("number")
    if symbol in own and symbol not in UNITS:
        return own[symbol]
    if symbol not in UNITS and symbol_of(symbol) == "inH2O":  # it has many spellings, such as `" wc`
        return UNITS["inH2O"]
    if symbol not in UNITS:
        raise ExpressionError(unit_cause(symbol, [*UNITS, *own]))
    return UNITS[symbol]


def read_literal(
    text: object, unit: str | None, own: Mapping[str, Unit] | None = None, figures: Collection[str] = ()
) -> tuple[float | Range | str, str]:
    """A figure in its base unit, and its kind. `own` are the units of a catalog's own fields.

    >>> read_literal("5..100 mbarg", None)
    (Range(min=0.005, max=0.1), 'pressure')
    """
    if unit == "text" and isinstance(text, str):
        return text, "text"
    if isinstance(text, str) and (ends := _TWO_UNITS.fullmatch(text.strip())):
        return _range_in_two_units(ends, own or {})
    match = _LITERAL.fullmatch(text.strip()) if isinstance(text, str) else None
    if not match or (match[4] not in (own or ()) and _SECOND_NUMBER.search(match[4] or "")):
        raise ExpressionError(figure_cause(text, figures))
    low, dots, high, symbol = match.groups()
    scale = _unit(symbol or unit, own or {})
    if not dots:
        return scale.to_base(float(low)), scale.kind
    span = Range(scale.to_base(float(low)), scale.to_base(float(high)) if high else math.inf)
    if span.min > span.max:
        raise ExpressionError(f"the range {text} is reversed")
    return span, scale.kind


def _range_in_two_units(ends: re.Match[str], own: Mapping[str, Unit]) -> tuple[Range, str]:
    """Beside a gauge pressure, one with no mark is gauge too."""
    low, high = _unit(ends[2], own), _unit(ends[4], own)
    is_gauge = {low.kind, high.kind} == {"pressure", "difference"} and not (low.offset or high.offset)
    if low.kind != high.kind and not is_gauge:
        raise ExpressionError(f"the ends of {ends[0]} are not of one kind: {ends[2]} against {ends[4]}")
    span = Range(low.to_base(float(ends[1])), high.to_base(float(ends[3])))
    if span.min > span.max:
        raise ExpressionError(f"the range {ends[0]} is reversed")
    return span, "pressure" if is_gauge else low.kind


def compile_figure(spec: FigureSpec, compiler: Compiler, other: Callable[[str], Figure | None]) -> Figure:
    own = compiler.names.catalog.own_units
    if spec.by:
        return _look_up(spec, compiler, other)
    if spec.along:
        term = _curve(spec, spec.along, compiler)
    elif spec.formula:
        term = compiler.quantity(spec.formula)
        if spec.unit:
            if _unit(spec.unit, own)[1:] != (1.0, 0.0):
                raise ExpressionError(f"a formula works in base units, and {spec.unit} is not one")
            term = replace(term, kind=_unit(spec.unit, own).kind)
    elif spec.series is not None:
        term = Term(compiler.constant(sorted(spec.series)), "series")
    elif spec.phrases is not None:
        term = _phrase(spec.phrases, compiler)
    elif spec.value == NOT_PUBLISHED:
        term = Term(f"{compiler.constant({})}[0]", _unit(spec.unit, own).kind if spec.unit else ANY_NUMBER)
    else:
        term = _constant(spec.value, spec.unit, compiler)
    return Figure(term, spec.source)


def _constant(text: object, unit: str | None, compiler: Compiler) -> Term:
    value, kind = read_literal(text, unit, compiler.names.catalog.own_units, compiler.names.catalog.figures)
    return Term(compiler.constant(value), kind, is_range=isinstance(value, Range))


def _phrase(phrases: list[PhraseSpec], compiler: Compiler) -> Term:
    if not phrases or phrases[-1].when or not all(phrase.when for phrase in phrases[:-1]):
        raise ExpressionError("each of `phrases` has a `when`, except the last")
    code, parts = "", []
    for phrase in phrases:
        wording = compiler.names.wording(phrase.message, for_customer=phrase.customer_message)
        code += f"{compiler.constant(wording.text)}(o, d)"
        parts.append(wording.term)
        if phrase.when:
            parts.append(compiler.condition(phrase.when))
            code += f" if {parts[-1].code} else "
    return combine(f"({code})", "text", *parts)


def _cells(node: Any, by: list[str], compiler: Compiler) -> Iterator[tuple[tuple[str, ...], Any]]:
    if not by:
        yield (), node
        return
    if not isinstance(node, dict):
        raise ExpressionError(f"`{node}` stands where values of {by[0]} are expected")
    known = compiler.names.known_words(by[0]) or ()
    for key, inner in node.items():
        for value, (rest, cell) in product(alternatives(key), _cells(inner, by[1:], compiler)):
            if value not in known:
                raise ExpressionError(f"{value} is not a value of {by[0]}{suggestion(value, known)}")
            yield (value, *rest), cell


def _look_up(spec: FigureSpec, compiler: Compiler, other: Callable[[str], Figure | None]) -> Figure:
    by, own = spec.by or [], compiler.names.catalog.own_units
    keys = [compiler.names.term(name) for name in by]
    if any(key.kind != "option" for key in keys):
        raise ExpressionError("`by` lists options")
    written = dict(_cells(spec.values, by, compiler))
    cells = {key: cell for key, cell in written.items() if cell != NOT_PUBLISHED}
    borrowed = {key: lender for key, cell in cells.items() if (lender := other(str(cell)))}
    terms = {
        key: borrowed[key].term if key in borrowed else _constant(cell, spec.unit, compiler)
        for key, cell in cells.items()
    }
    shapes = {(term.kind, term.is_range) for term in terms.values()}
    if len(shapes) != 1:
        samples = {(term.kind, term.is_range): f"`{cells[key]}`" for key, term in terms.items()}
        found = f"{' and '.join(samples.values())} are not" if samples else "none is published"
        raise ExpressionError(f"its values must all be of one kind, in one kind of unit, and {found}")
    [(kind, is_range)] = shapes
    index = f"[{''.join(f'{key.code},' for key in keys)}]"
    if borrowed:
        code = compiler.constant({key: compiler.function(term) for key, term in terms.items()}) + index + "(o, d)"
    else:
        code = compiler.constant({key: read_literal(cell, spec.unit, own)[0] for key, cell in cells.items()}) + index
    term = replace(combine(code, kind, *keys, *terms.values()), is_range=is_range)
    return Figure(term, spec.source, tuple(by), borrowed, written.keys())


def _curve(spec: FigureSpec, along: str, compiler: Compiler) -> Term:
    argument, own = compiler.names.term(along), compiler.names.catalog.own_units
    points, kind = {}, ANY_NUMBER
    for key, cell in (spec.values or {}).items():
        x, x_kind = (math.inf, "number") if key == "above" and spec.steps == "up-to" else read_literal(key, None, own)
        y, y_kind = read_literal(cell, spec.unit, own)
        if not isinstance(x, float) or not isinstance(y, float):
            raise ExpressionError("a curve's points are single numbers")
        same_kind(argument.kind, ANY_NUMBER if x_kind == "number" else x_kind)
        points[x], kind = y, same_kind(kind, y_kind)
    xs = sorted(points)

    holds_below = argument.kind == "temperature" if spec.holds_below is None else spec.holds_below
    # A step holds from its point on, and a band up to its point.
    first = -math.inf if spec.steps == "up-to" or (holds_below and not spec.steps) else xs[0]
    last = math.inf if spec.steps is True else xs[-1]

    def value_at(x: float, facts: Facts) -> float:
        if facts.minds_ends and not first - TOLERANCE <= x <= last + TOLERANCE:
            shown = FLOW_KIND[facts["phase"]] if argument.kind == "flow" else argument.kind
            raise past_the_end(Quantity(first if x < first else last, shown), Quantity(x, shown))
        if spec.steps == "up-to":
            return points[xs[bisect_left(xs, x - TOLERANCE)]]
        after = bisect_right(xs, x + TOLERANCE)
        if spec.steps and after:
            return points[xs[after - 1]]
        if spec.steps or (x > xs[-1] + TOLERANCE and not facts.holds_curves):
            raise UnknownError(along)
        if after in (0, len(xs)):
            return points[xs[max(0, after - 1)]]
        left, right = xs[after - 1], xs[after]
        return points[left] + (points[right] - points[left]) * (x - left) / (right - left)

    return combine(f"{compiler.constant(value_at)}({argument.code}, d)", kind, argument)
