"""A result's duty, sizing and set points, each in one line."""

from collections.abc import Iterator

from configurator.documents.cases import GOVERNING, case_summaries
from configurator.language.text import Locale, Quantity, Text, listed
from configurator.model.line import CASE_FIELDS
from configurator.model.line_units import set_point_like
from configurator.model.result import Result


def duty(result: Result) -> Text:
    shown = (
        listed((name, Quantity(value, result.kind_of(name), name) if isinstance(value, float) else value), " ")
        for name, value in result.line.duty.items()
        if not (result.cases and name in CASE_FIELDS)
    )
    return Text("{{ text }}", text=listed(shown))


def cases(result: Result, locale: Locale) -> Iterator[str]:
    for case in case_summaries(result):
        text = Text("{{ name }}: {{ text }}", name=case.name, text=listed((case.duty, *case.sizing.items), "; "))
        yield locale.say(text) + f" ({locale.say(GOVERNING)})" * case.governing


def capacity(result: Result) -> Text | None:
    if not (sized := result.sizing):
        return None
    return Text(
        "capacity {{ capacity }}, load {{ load }}",
        capacity=Quantity(sized.capacity, result.flow_kind, "flow"),
        load=Quantity(100 * sized.load, "percent"),
    )


def sizing(result: Result, locale: Locale) -> str:
    """The coefficient with its derating, then the capacity."""
    if not (sized := result.sizing):
        return ""
    steps = "".join(f" × {locale.say(step.factor)}" for step in result.derating)
    start = f"{locale.say(sized.base_coefficient)}{steps} = " if steps else ""
    own = f"{locale.say(sized.label)} {start}{locale.say(sized.coefficient, 6)} {sized.table_unit or ''}".rstrip()
    factors = (f"{symbol} {locale.say(value, 6)}" for symbol, value in sized.factors.items())
    return ", ".join((own, *factors, locale.say(capacity(result))))


def set_points(result: Result) -> Text:
    given, proposed = list[object](), list[object]()
    for point in result.set_points if len(result.set_points) > 1 else ():
        if point.value is not None:
            setting = Quantity(point.value, "pressure", set_point_like(result.line, point.field))
            (proposed if point.proposed else given).append(listed((point.name, setting), " "))
    parts: list[object] = [listed(given)] if given else []
    if proposed:
        parts.append(Text("{{ name }}: {{ text }}", name=Text("proposed"), text=listed(proposed)))
    return Text("{{ text }}", text=listed(parts, "; "))
