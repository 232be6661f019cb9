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
from configurator.knowledge.rule_language.expressions import Compiler, ExpressionError
from configurator.knowledge.rule_language.terms import ANY_NUMBER, Term, combine, same_kind
from configurator.knowledge.rule_language.unpublished import past_the_end
from configurator.knowledge.schemas.common import FigureSpec, PhraseSpec, SourceSpec
from configurator.language.text import Quantity
from configurator.model.fields import Configuration, Values
from configurator.sizing.fluids import UnknownError
from configurator.units import FLOW_KIND, TOLERANCE, UNITS, Range, Unit

NOT_PUBLISHED = "not published"
_NUMBER = r"-?\d+(?:\.\d+)?"
# `0.5 bar`, `0.3..43 barg`, or `5.. barg` with no upper end.
_LITERAL = re.compile(rf"({_NUMBER})(?:\s*(\.\.)\s*({_NUMBER})?)?\s*([^\d\s.,].*)?")
# `7 inH2O..2 psig`
_TWO_UNITS = re.compile(rf"({_NUMBER})\s*([^\d\s.,]\S*?)\s*\.\.\s*({_NUMBER})\s*([^\d\s.,]\S*)")
_SECOND_NUMBER = re.compile(r"(?<![A-Za-z])\d|^to\d")  # but not the digit of m3 or H2O


@dataclass(frozen=True)
class Figure:
    term: Term
    source: SourceSpec
    by: tuple[str, ...] = ()
    borrowed: Mapping[tuple[str, ...], "Figure"] = field(default_factory=dict)  # the cells that name another figure
    keys: Collection[tuple[str, ...]] = ()  # the cells that are filled in, or said to be unpublished

    def source_in(self, options: Configuration) -> SourceSpec:
        """A cell that names another figure has that figure's source."""
        named = self.borrowed.get(tuple(options.get(name, "") for name in self.by))
        return named.source_in(options) if named else self.source


def alternatives(key: str) -> list[str]:
    """`DN15|DN20` stands for both."""
    return [part.strip() for part in key.split("|")]


def _unit(symbol: str | None, own_units: Mapping[str, Unit]) -> Unit:
    if symbol is None:
        return Unit("number")
    if symbol in own_units and symbol not in UNITS:
        return own_units[symbol]
    if symbol not in UNITS and symbol_of(symbol) == "inH2O":  # it has many spellings, such as `" wc`
        return UNITS["inH2O"]
    if symbol not in UNITS:
        raise ExpressionError(unit_cause(symbol, [*UNITS, *own_units]))
    return UNITS[symbol]


def read_literal(
    text: object, unit: str | None, own_units: Mapping[str, Unit] | None = None, figures: Collection[str] = ()
) -> tuple[float | Range | str, str]:
    """Reads a figure into its base unit, and gives its kind. `unit` is that of bare numbers.

    `own_units` are those of a catalog's own fields, and `figures` the names to suggest for a misspelt one.

    >>> read_literal("5..100 mbarg", None)
    (Range(min=0.005, max=0.1), 'pressure')
    """
    own_units = own_units or {}
    if not isinstance(text, str):
        raise ExpressionError(figure_cause(text, figures))
    if unit == "text":
        return text, "text"
    if ends := _TWO_UNITS.fullmatch(text.strip()):
        return _range_in_two_units(ends, own_units)
    match = _LITERAL.fullmatch(text.strip())
    if not match:
        raise ExpressionError(figure_cause(text, figures))
    low, dots, high, symbol = match.groups()
    if symbol and symbol not in own_units and _SECOND_NUMBER.search(symbol):
        raise ExpressionError(figure_cause(text, figures))
    scale = _unit(symbol or unit, own_units)
    if not dots:
        return scale.to_base(float(low)), scale.kind
    span = Range(scale.to_base(float(low)), scale.to_base(float(high)) if high else math.inf)
    if span.min > span.max:
        raise ExpressionError(f"the range {text} is reversed")
    return span, scale.kind


def _range_in_two_units(ends: re.Match[str], own_units: Mapping[str, Unit]) -> tuple[Range, str]:
    """Beside a gauge pressure, one with no mark is gauge too."""
    low, high = _unit(ends[2], own_units), _unit(ends[4], own_units)
    is_gauge = {low.kind, high.kind} == {"pressure", "difference"} and not (low.offset or high.offset)
    if low.kind != high.kind and not is_gauge:
        raise ExpressionError(f"the ends of {ends[0]} are not of one kind: {ends[2]} against {ends[4]}")
    span = Range(low.to_base(float(ends[1])), high.to_base(float(ends[3])))
    if span.min > span.max:
        raise ExpressionError(f"the range {ends[0]} is reversed")
    return span, "pressure" if is_gauge else low.kind


def compile_figure(spec: FigureSpec, compiler: Compiler, figure_named: Callable[[str], Figure | None]) -> Figure:
    own_units = compiler.names.catalog.own_units
    if spec.by:
        return _look_up(spec, compiler, figure_named)
    if spec.along:
        term = _curve(spec, spec.along, compiler)
    elif spec.formula:
        term = compiler.quantity(spec.formula)
        if spec.unit:
            unit = _unit(spec.unit, own_units)
            if unit.factor != 1 or unit.offset:
                raise ExpressionError(f"a formula works in base units, and {spec.unit} is not one")
            term = replace(term, kind=unit.kind)
    elif spec.series is not None:
        term = Term(compiler.constant(sorted(spec.series)), "series")
    elif spec.phrases is not None:
        term = _phrase(spec.phrases, compiler)
    elif spec.value == NOT_PUBLISHED:
        term = compiler.unknown(_unit(spec.unit, own_units).kind if spec.unit else ANY_NUMBER)
    else:
        term = _constant(spec.value, spec.unit, compiler)
    return Figure(term, spec.source)


def _constant(text: object, unit: str | None, compiler: Compiler) -> Term:
    value, kind = read_literal(text, unit, compiler.names.catalog.own_units, compiler.names.catalog.figures)
    return Term(compiler.constant(value), kind, is_range=isinstance(value, Range))


def _phrase(phrases: list[PhraseSpec], compiler: Compiler) -> Term:
    if not phrases or phrases[-1].when or not all(phrase.when for phrase in phrases[:-1]):
        raise ExpressionError("each of `phrases` has a `when`, except the last")
    code = ""
    parts = []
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


def _look_up(spec: FigureSpec, compiler: Compiler, figure_named: Callable[[str], Figure | None]) -> Figure:
    by = spec.by or []
    keys = [compiler.names.term(name) for name in by]
    if any(key.kind != "option" for key in keys):
        raise ExpressionError("`by` lists options")
    written = dict(_cells(spec.values, by, compiler))
    cells = {key: cell for key, cell in written.items() if cell != NOT_PUBLISHED}
    borrowed = {key: named for key, cell in cells.items() if (named := figure_named(str(cell)))}
    terms = {
        key: borrowed[key].term if key in borrowed else _constant(cell, spec.unit, compiler)
        for key, cell in cells.items()
    }
    kind, is_range = _common_shape(terms, cells)
    index = f"[{''.join(f'{key.code},' for key in keys)}]"
    if borrowed:
        code = compiler.constant({key: compiler.function(term) for key, term in terms.items()}) + index + "(o, d)"
    else:
        own_units = compiler.names.catalog.own_units
        values = {key: read_literal(cell, spec.unit, own_units)[0] for key, cell in cells.items()}
        code = compiler.constant(values) + index
    term = replace(combine(code, kind, *keys, *terms.values()), is_range=is_range)
    return Figure(term, spec.source, tuple(by), borrowed, written.keys())


def _common_shape(terms: Mapping[Values, Term], cells: Mapping[Values, object]) -> tuple[str, bool]:
    """Gives the kind that all the cells share, and whether they are ranges."""
    samples = {(term.kind, term.is_range): f"`{cells[key]}`" for key, term in terms.items()}
    if len(samples) != 1:
        cause = f"{' and '.join(samples.values())} are not" if samples else "none is published"
        raise ExpressionError(f"its values must all be of one kind, in one kind of unit, and {cause}")
    [shape] = samples
    return shape


def _curve(spec: FigureSpec, along: str, compiler: Compiler) -> Term:
    argument = compiler.names.term(along)
    own_units = compiler.names.catalog.own_units
    points = {}
    kind = ANY_NUMBER
    for key, cell in (spec.values or {}).items():
        is_open_band = key == "above" and spec.steps == "up-to"
        x, x_kind = (math.inf, "number") if is_open_band else read_literal(key, None, own_units)
        y, y_kind = read_literal(cell, spec.unit, own_units)
        if not isinstance(x, float) or not isinstance(y, float):
            raise ExpressionError("a curve's points are single numbers")
        same_kind(argument.kind, ANY_NUMBER if x_kind == "number" else x_kind)
        kind = same_kind(kind, y_kind)
        points[x] = y
    curve = _Curve(spec, along, argument.kind, points)
    return combine(f"{compiler.constant(curve.value_at)}({argument.code}, d)", kind, argument)


class _Curve:
    """A figure along a duty figure. With the points {100: 40, 200: 30}, its value at 150 depends on `steps`.

    With none it is 35, on a straight line. With `yes` it is 40, since a step holds from its point on. With `up-to` it
    is 30, since a band holds up to its point.
    """

    def __init__(self, spec: FigureSpec, along: str, x_kind: str, points: Mapping[float, float]) -> None:
        self._steps, self._along, self._x_kind = spec.steps, along, x_kind
        self._xs = sorted(points)
        self._ys = [points[x] for x in self._xs]
        holds_below = x_kind == "temperature" if spec.holds_below is None else spec.holds_below
        is_open_below = spec.steps == "up-to" or (holds_below and not spec.steps)
        self._first = -math.inf if is_open_below else self._xs[0]
        self._last = math.inf if spec.steps is True else self._xs[-1]

    def value_at(self, x: float, facts: Facts) -> float:
        xs, ys = self._xs, self._ys
        if facts.minds_ends:
            self._refuse_outside(x, facts)
        if self._steps == "up-to":
            return ys[bisect_left(xs, x - TOLERANCE)]
        after = bisect_right(xs, x + TOLERANCE)
        if self._steps:
            if after == 0:
                raise UnknownError(self._along)
            return ys[after - 1]
        if x > xs[-1] + TOLERANCE and not facts.holds_curves:
            raise UnknownError(self._along)
        if after == 0:
            return ys[0]
        if after == len(xs):
            return ys[-1]
        before = after - 1
        return ys[before] + (ys[after] - ys[before]) * (x - xs[before]) / (xs[after] - xs[before])

    def _refuse_outside(self, x: float, facts: Facts) -> None:
        if not self._first - TOLERANCE <= x <= self._last + TOLERANCE:
            kind = FLOW_KIND[facts["phase"]] if self._x_kind == "flow" else self._x_kind
            end = self._first if x < self._first else self._last
            raise past_the_end(Quantity(end, kind), Quantity(x, kind))
