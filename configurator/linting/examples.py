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
    for index, example in enumerate(family.spec.examples):
        if catalog.own_folders and is_shipped(family.place("examples", index)):
            continue  # the user may have overridden the maker's figures on purpose
        try:
            cause = _fault(catalog, family, example)
        except InputError as error:
            cause = str(error)
        if cause:
            yield f"{family.place('examples', index)}: example {index + 1} of {family.id} does not hold: {cause}"


def _fields(catalog: Catalog, line: dict[str, str] | str) -> Mapping[str, object]:
    """An example is a mapping, a text such as `size=DN50 inlet=4 barg`, or a code or description."""
    if not isinstance(line, str):
        return line
    if re.match(r"\w+=", line):
        return dict(pair.split("=", 1) for pair in re.split(r"\s+(?=\w+=)", line.strip()))
    name, value = shorthand(catalog, line)[:2]
    return {name: value}


def _fault(catalog: Catalog, family: Family, example: ExampleSpec) -> str | None:
    fields = {"family": family.id, **_fields(catalog, example.line)}
    result = judge(catalog, read_fields(catalog, fields, "."))
    holds = result.ready if example.verdict == "ready" else result.verdict == example.verdict
    if not holds:
        reasons = [f"Still to choose: {', '.join(result.open)}."] if result.open else []
        reasons += [finding.message for finding in result.findings if finding.severity == "error" or finding.serious]
        return " ".join([f"it is {result.verdict}, and should be {example.verdict}.", *reasons[:2]])
    return _capacity_fault(catalog, fields, example, result) if example.capacity else None


def _capacity_fault(catalog: Catalog, fields: Mapping[str, object], example: ExampleSpec, result: Result) -> str | None:
    """Holds our capacity against the maker's, which is read as the line's flow would be, so any unit serves."""
    others = {name: value for name, value in fields.items() if not name.startswith("flow")}
    line = read_fields(catalog, others | {"flow_max": example.capacity or ""}, ".")
    wanted = line.duty.get("flow_max")
    if not isinstance(wanted, float) or not wanted:
        return f"the capacity `{example.capacity}` is not a flow of its medium"
    # An example with no flow is not sized, so it is given one that it surely passes.
    sizing = result.sizing or judge(catalog, replace(line, duty={**line.duty, "flow_max": wanted / 100})).sizing
    if sizing is None:
        return "no capacity can be worked out: give a whole regulator, its inlet and its outlet"
    off = 100 * (sizing.capacity / wanted - 1)
    if abs(off) > example.within:
        return f"its capacity is {abs(off):.1f} % {'above' if off > 0 else 'below'} the maker's {example.capacity}"
    return None
