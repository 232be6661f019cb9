"""A line's operating cases, and their envelope."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from configurator.model.fields import Duty, DutyValue, in_field_order, without_end
from configurator.model.line import CASE_FIELDS, Case, Line

__all__ = ["CASE_FIELDS", "case_duty", "with_cases"]


def with_cases(line: Line, cases: Sequence[Case]) -> Line:
    """The line with these cases, and their envelope as its duty. A single case makes a plain line.

    A quantity that the line gives and no case does holds for every case.
    """
    if not cases:
        return line
    stated = {without_end(name) for case in cases for name in case.duty}
    shared = {n: v for n, v in line.duty.items() if n in CASE_FIELDS and without_end(n) not in stated}
    cases = [case._replace(duty=in_field_order({**shared, **case.duty})) for case in cases]
    duty = {name: value for name, value in line.duty.items() if name not in CASE_FIELDS}
    cells = dict(line.cells)
    for name, case, field in _extremes(cases):
        duty[name] = case.duty[field]
        if address := case.address(field):
            cells[name] = address
    if len(cases) == 1:
        return replace(line, duty=case_duty(duty, cases[0]), cells=cells, cases=(), cases_may_be_ends=False)
    return replace(line, duty=in_field_order(duty), cells=cells, cases=tuple(cases))


def case_duty(duty: Duty, case: Case) -> dict[str, DutyValue]:
    """The whole duty in one case: its own figures, and the rest of the line's."""
    return in_field_order({**{name: value for name, value in duty.items() if name not in CASE_FIELDS}, **case.duty})


def _extremes(cases: Sequence[Case]) -> Iterator[tuple[str, Case, str]]:
    """Each field of the envelope, with the case that gives it and that case's field."""
    for name in CASE_FIELDS:
        # An end that no case gives stays unknown, but the least of several flows is the line's least flow.
        if not (any(name in case.duty for case in cases) or (name == "flow_min" and len(cases) > 1)):
            continue
        ends = dict.fromkeys((name, *(end for end in CASE_FIELDS if without_end(end) == without_end(name))))
        if given := [(case, end) for end in ends for case in cases if end in case.duty]:
            extreme = min if name.endswith("_min") else max
            yield name, *extreme(given, key=lambda pair: float(pair[0].duty[pair[1]]))
