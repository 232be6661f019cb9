"""The figures of an order: which field each is, and of which case."""

import re
from collections.abc import Sequence
from itertools import pairwise

from configurator.errors import InputError
from configurator.reading.meaning.figures import Figure, find_figures
from configurator.reading.meaning.headers import headers_of
from configurator.reading.meaning.located_words import Span, aligned, blanked, terms_of, words_of
from configurator.reading.meaning.order_text import OrderText
from configurator.reading.values.numbers import NumberStyle
from configurator.reading.values.quantities import read_figures
from configurator.reading.values.ranges import range_value
from configurator.units import UNITS

_CASE_NAME = re.compile(r"\b([^\W\d][\w-]*(?: (?:case|flow|\d))?) ?:")


def take_figures(order: OrderText) -> None:
    figures = find_figures(order.catalog, order.left_clear())
    if not any(figure.field.startswith("outlet") for figure in figures):
        figures = _take_reduction(order, figures)
    cases = _take_case_names(order, figures)
    with_flow = {cases[at] for at, figure in enumerate(figures) if figure.field.startswith("flow")}
    for figure, case in zip(figures, cases, strict=True):
        typed, name = order.text[slice(*figure.span)], figure.field
        if not name and figure.kind == "flow" and case not in with_flow:
            name = "flow"
            with_flow.add(case)
        elif not name and figure.kind == "temperature" and order.is_bare(figure.span):
            name = "temperature"
        elif not name and figure.joint and (ranged := _ranged_option(order, figure, typed)):
            name = ranged
        if name:
            order.take(name, typed, figure.whole, figure.case or case)
            order.figure_ends += [figure.whole.end] if figure.kind else []


def _take_case_names(order: OrderText, figures: Sequence[Figure]) -> list[str]:
    """The case of each figure: "Winter:" holds for those that follow it."""
    named = [m for m in _CASE_NAME.finditer(order.left) if headers_of(order.catalog).is_case(m[1]) and figures]
    named = [m for m in named if not any(f.whole.start <= m.start(1) < f.whole.end and f.field for f in figures)]
    order.left = blanked(order.left, [Span(*match.span()) for match in named], ",")
    return [next((m[1] for m in reversed(named) if m.end() <= figure.span.start), "") for figure in figures]


def _ranged_option(order: OrderText, figure: Figure, typed: str) -> str:
    """A spring's range, if the words before it say so."""
    named = [
        name
        for term in terms_of(order.catalog, order.left[: figure.span.start])[-3:]
        if term.meaning
        for name in term.meaning.names
    ]
    return next((n for n in named if n in order.catalog.measured and range_value(order.catalog, n, typed)), "")


def _take_reduction(order: OrderText, figures: list[Figure]) -> list[Figure]:
    """ "From 60 barg down to 4 barg" names the inlet and the outlet."""
    pressures = [figure for figure in figures if figure.kind == "pressure" and figure.field in ("", "inlet")]
    for first, second in pairwise(pressures):
        between = words_of(order.left[first.whole.end : second.span.start])
        is_onward = bool(between) and between[-1] in order.words["range_to"] and between[-1] not in order.words["and"]
        if (
            not second.field
            and not second.joint
            and (is_onward or re.search("→|->", order.left[first.span.end : second.span.start]))
        ):
            first.field, second.field = "inlet", "outlet"
            return figures
    for figure in (each for each in pressures if each.joint and each.joint not in order.words["and"]):
        typed = order.text[slice(*figure.span)]
        try:
            high, low = (
                read_figures(order.catalog, part, NumberStyle("."), False, "").figures[0]
                for part in _halves(typed, figure.joint)
            )
        except (InputError, ValueError):
            continue
        unit = low.unit or high.unit
        if figure.joint != "-" and UNITS[high.unit or unit].to_base(high.value) > UNITS[unit].to_base(low.value):
            before, after = _halves(typed, figure.joint)
            order.take("inlet", before if high.unit else f"{before} {unit}", figure.whole)
            order.take("outlet", after if low.unit else f"{after} {unit}", figure.whole)
            return [other for other in figures if other is not figure]
    return figures


def _halves(typed: str, joint: str) -> tuple[str, str]:
    match = re.search(rf" {re.escape(joint)} " if joint[0].isalpha() else re.escape(joint), aligned(typed))
    return (typed[: match.start()].strip(), typed[match.end() :].strip()) if match else (typed, "")
