"""A family's `examples`: the maker's own worked cases, which the catalog must reproduce."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace

from configurator.advising.verdict import judge
from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.knowledge.family import Family
from configurator.knowledge.loading.later_revisions import is_shipped
from configurator.knowledge.schemas.family import ExampleSpec
from configurator.model.result import Result
from configurator.reading.meaning.lines.fields import read_fields, shorthand


def failed_examples(catalog: Catalog, family: Family) -> Iterator[str]:
    for at, example in enumerate(family.spec.examples):
        if catalog.own_folders and is_shipped(family.place("examples", at)):
            continue  # the user may have overridden the maker's figures on purpose
        try:
            cause = _fault(catalog, family, example)
        except InputError as error:
            cause = str(error)
        if cause:
            yield f"{family.place('examples', at)}: example {at + 1} of {family.id} does not hold: {cause}"


def _fields(catalog: Catalog, line: dict[str, str] | str) -> Mapping[str, object]:
    if not isinstance(line, str):
        return line
    return (
        dict(pair.split("=", 1) for pair in re.split(r"\s+(?=\w+=)", line.strip()))
        if re.match(r"\w+=", line)
        else dict([shorthand(catalog, line)[:2]])
    )


def _fault(catalog: Catalog, family: Family, example: ExampleSpec) -> str | None:
    fields = {"family": family.id, **_fields(catalog, example.line)}
    result = judge(catalog, read_fields(catalog, fields, "."))
    if not (result.ready if example.verdict == "ready" else result.verdict == example.verdict):
        reasons = [f"Still to choose: {', '.join(result.open)}."] if result.open else []
        reasons += [each.message for each in result.findings if each.severity == "error" or each.serious]
        return " ".join([f"it is {result.verdict}, and should be {example.verdict}.", *reasons[:2]])
    return _other_capacity(catalog, fields, example, result) if example.capacity else None


def _other_capacity(catalog: Catalog, fields: Mapping[str, object], example: ExampleSpec, result: Result) -> str | None:
    """It is read as the line's flow would be, so any unit of flow serves."""
    others = {name: value for name, value in fields.items() if not name.startswith("flow")}
    line = read_fields(catalog, others | {"flow_max": example.capacity or ""}, ".")
    wanted = line.duty.get("flow_max")
    if not isinstance(wanted, float) or not wanted:
        return f"the capacity `{example.capacity}` is not a flow of its medium"
    sizing = result.sizing or judge(catalog, replace(line, duty={**line.duty, "flow_max": wanted / 100})).sizing
    if sizing is None:
        return "no capacity can be worked out: give a whole regulator, its inlet and its outlet"
    off = 100 * (sizing.capacity / wanted - 1)
    if abs(off) > example.within:
        return f"its capacity is {abs(off):.1f} % {'above' if off > 0 else 'below'} the maker's {example.capacity}"
    return None
