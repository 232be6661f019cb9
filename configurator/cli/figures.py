"""Words a result's duty, sizing and set points, each in one line."""

from collections.abc import Iterator

from configurator.documents.cases import GOVERNING, case_summaries
from configurator.language.text import Locale, Quantity, Text, listed
from configurator.model.line import CASE_FIELDS
from configurator.model.line_units import set_point_like
from configurator.model.result import Result


def duty(result: Result) -> Text:
    shown = []
    for name, value in result.line.duty.items():
        if result.cases and name in CASE_FIELDS:
            continue  # each case has a line of its own
        figure = Quantity(value, result.kind_of(name), name) if isinstance(value, float) else value
        shown.append(listed((name, figure), " "))
    return Text("{{ text }}", text=listed(shown))


def cases(result: Result, locale: Locale) -> Iterator[str]:
    for case in case_summaries(result):
        text = Text("{{ name }}: {{ text }}", name=case.name, text=listed((case.duty, *case.sizing.items), "; "))
        mark = f" ({locale.say(GOVERNING)})" if case.governing else ""
        yield locale.say(text) + mark


def capacity(result: Result) -> Text | None:
    if not (sized := result.sizing):
        return None
    return Text(
        "capacity {{ capacity }}, load {{ load }}",
        capacity=Quantity(sized.capacity, result.flow_kind, "flow"),
        load=Quantity(100 * sized.load, "percent"),
    )


def sizing(result: Result, locale: Locale) -> str:
    """Word the coefficient with its derating, as in "Cg 1,000 × 0.95 = 950", and then the capacity."""
    if not (sized := result.sizing):
        return ""
    steps = "".join(f" × {locale.say(step.factor)}" for step in result.derating)
    start = f"{locale.say(sized.base_coefficient)}{steps} = " if steps else ""
    coefficient = (
        f"{locale.say(sized.label)} {start}{locale.say(sized.coefficient, 6)} {sized.table_unit or ''}".rstrip()
    )
    factors = (f"{symbol} {locale.say(value, 6)}" for symbol, value in sized.factors.items())
    return ", ".join((coefficient, *factors, locale.say(capacity(result))))


def set_points(result: Result) -> Text:
    given: list[object] = []
    proposed: list[object] = []
    points = result.set_points if len(result.set_points) > 1 else ()  # a single one only repeats the outlet
    for point in points:
        if point.value is not None:
            setting = Quantity(point.value, "pressure", set_point_like(result.line, point.field))
            group = proposed if point.proposed else given
            group.append(listed((point.name, setting), " "))
    parts: list[object] = [listed(given)] if given else []
    if proposed:
        parts.append(Text("{{ name }}: {{ text }}", name=Text("proposed"), text=listed(proposed)))
    return Text("{{ text }}", text=listed(parts, "; "))
