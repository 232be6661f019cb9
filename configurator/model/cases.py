"""A line's operating cases, and their envelope: the duty with the lowest minimum and highest maximum of them all."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from configurator.model.fields import Duty, DutyValue, in_field_order, without_end
from configurator.model.line import CASE_FIELDS, Case, Line


def with_cases(line: Line, cases: Sequence[Case]) -> Line:
    """Returns the line with these cases, and their envelope as its duty. A single case makes a plain line.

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
    """Returns the whole duty in one case: the case's own figures, and the rest of the line's."""
    return in_field_order({**{name: value for name, value in duty.items() if name not in CASE_FIELDS}, **case.duty})


def _extremes(cases: Sequence[Case]) -> Iterator[tuple[str, Case, str]]:
    """Yields each field of the envelope, with the case and the field of that case that give its value.

    The two fields can differ: the envelope's `flow_min` may be the `flow_max` of the smallest case.
    """
    for name in CASE_FIELDS:
        # An end that no case gives stays unknown, but the least of several flows is the line's least flow.
        is_known = any(name in case.duty for case in cases) or (name == "flow_min" and len(cases) > 1)
        if not is_known:
            continue
        other_ends = [end for end in CASE_FIELDS if end != name and without_end(end) == without_end(name)]
        given = [(case, end) for end in (name, *other_ends) for case in cases if end in case.duty]
        if given:
            values = [float(case.duty[end]) for case, end in given]
            extreme = min(values) if name.endswith("_min") else max(values)
            yield name, *given[values.index(extreme)]
