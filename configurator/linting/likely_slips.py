"""What loads, but probably does not say what its author meant."""

import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from configurator.encodings import decode_text
from configurator.knowledge.amounts import Amount, read_range, symbol_of
from configurator.knowledge.catalog import Catalog
from configurator.knowledge.family import Family
from configurator.knowledge.figures import alternatives
from configurator.knowledge.loading.files import locate, yaml_files
from configurator.knowledge.loading.later_revisions import is_shipped
from configurator.knowledge.loading.yaml_slips import SlipWatch
from configurator.knowledge.options import Option
from configurator.knowledge.rule_language.fault_location import wrong_shape
from configurator.knowledge.schemas.rules import RuleSpec
from configurator.yamlfile import Place, parse_yaml


class _StatedRanges(NamedTuple):
    """The ranges that one entry of a family gives for the values of an option."""

    called: str
    path: tuple[str, ...]
    by_value: Mapping[str, Amount]


def yaml_doubts(catalog: Catalog) -> Iterator[str]:
    for path in (path for folder in catalog.own_folders for path in yaml_files(folder)):
        watch = SlipWatch(decode_text(path.read_bytes()), str(path))
        parse_yaml(watch.text, watch.file, watch=watch)
        yield from watch.doubts


def figure_doubts(family: Family) -> Iterator[str]:
    names = family.names
    for name, spec in names.figure_specs.items():
        path = names.figure_path(name)
        place = locate(family.tree, path)
        if is_shipped(place):
            continue
        if cause := wrong_shape(names, name, exactly=True):
            yield f"{place}: {'.'.join(path)}: {cause}"
        keys = [value for key in spec.values or () for value in alternatives(key)] if spec.by else []
        for value in dict.fromkeys(value for value in keys if keys.count(value) > 1):
            yield f"{place}: {'.'.join(path)}: {value} is given twice, and only the last counts"
    for option in family.options.values():
        yield from _names_against_ranges(family, option)
        if not is_shipped(family.place("options", option.name, "values")):
            yield from _misspelt_values(family, option)


def idle_ranges(family: Family) -> Iterator[str]:
    """Finds the options whose values are ranges of pressure, and that no limit holds against the duty."""
    limits = [*family.bounds, *(check for check in family.stated_errors if check.duty_names)]
    for name, option in family.options.items():
        shapes = {(amount.kind, len(amount.ends)) for amount in option.amounts.values()}
        if ("pressure", 2) in shapes and not any(_reads_range(family, rule.spec, name) for rule in limits):
            hint = "Give it a `unit`, and a rule with `set_point` and `within`"
            yield f"{family.place('options', name)}: the ranges of {name} in {family.id} bound nothing. {hint}"


def _reads_range(family: Family, rule: RuleSpec, option: str) -> bool:
    """Whether a rule reads the option's range, by itself or through a figure. A table only names its values."""
    tests = " ".join(filter(None, (rule.within, rule.at_least, rule.at_most, rule.below, rule.require)))
    names = set(re.findall(r"\w+(?![\w]|\.fitted)", tests))
    figures = filter(None, map(family.names.figure, names))
    return option in names or any(figure.term.is_range and option in figure.term.options for figure in figures)


def unit_doubts(family: Family) -> Iterator[str]:
    sizing = family.spec.sizing
    reference = sizing.reference if sizing and sizing.method == "kg" else None
    if reference and not reference.pressure and "CF" in reference.flow.upper():
        place = family.place("sizing", "reference")
        yield (
            f"{place}: the flow of {family.id} is in {reference.flow}, but its formula takes pressures in bar. "
            "For a US K factor add `pressure: psia`, and otherwise `pressure: bara`"
        )


def _misspelt_values(family: Family, option: Option) -> Iterator[str]:
    """A family may bring new values, so a slip in a known one would pass for a new one."""

    def bare(value: str) -> str:
        return re.sub(r"[\s_]", "", value.lower())

    declared = {bare(value): value for value in ("none", "no", "yes", *option.spec.values)}
    message = f"{family.place('options', option.name, 'values')}: {option.name} of {family.id}"
    for value in (value for value in option.values if value not in option.spec.values):
        parts = re.split(r"[\s;|]+", value)
        if declared.get(bare(value), value) != value:
            yield f"{message}: `{value}` is taken for a new value (did you mean {declared[bare(value)]}?)"
        elif len(parts) > 1 and all(bare(part) in declared for part in parts):
            yield f"{message}: `{value}` is taken for one value: put commas between values"


def _names_against_ranges(family: Family, option: Option) -> Iterator[str]:
    """Finds a value that is named for one range and given another, such as a spring `35-80` with 35..60 psig."""
    named = {value: amount for value in option.values if (amount := read_range(value))}
    if not named:
        return
    faults: dict[Place, list[str]] = {}
    for stated in _stated_ranges(family, option):
        place = min(family.place(*stated.path), family.place("options", option.name), key=is_shipped)
        for value, name in named.items():
            if value in stated.by_value and (fault := _misnamed(option, value, name, stated)):
                faults.setdefault(place, []).append(fault)
    for place, messages in faults.items():
        yield f"{place}: {option.name} of {family.id}: {'; '.join(messages)}"


def _misnamed(option: Option, value: str, name: Amount, stated: _StatedRanges) -> str | None:
    given = stated.by_value[value]
    name = name._replace(symbol=name.symbol or symbol_of(option.stated_unit or "") or given.symbol)
    if name.kind != given.kind or given.is_meant_by(name):
        return None
    message = f"{value} is named for {name}, but its {stated.called} is {given}"
    quoted = option.amounts.get(value)
    if quoted and quoted.ends == name.ends and quoted.symbol != name.symbol:
        message += f" (it is quoted in {quoted.symbol}: say so with `unit: {quoted.symbol}` on this option)"
    return message


def _stated_ranges(family: Family, option: Option) -> Iterator[_StatedRanges]:
    """Gives the option's `quantities`, and its figure OPTION_range, or else its only range if that may be its own."""
    quantities = {value: amount for value, amount in option.amounts.items() if value in option.offer.quantities}
    yield _StatedRanges("quantity", ("options", option.name, "quantities"), quantities)
    figures = _ranges_by(family, option)
    for name, ranges in figures.items():
        if name == f"{option.name}_range" or (len(figures) == 1 and name not in _ranges_of_others(family, option)):
            yield _StatedRanges(name, ("figures", name), ranges)


def _ranges_by(family: Family, option: Option) -> dict[str, dict[str, Amount]]:
    """Collects the figures that give a range for the values of this option alone."""
    figures: dict[str, dict[str, Amount]] = {}
    for name, spec in family.spec.figures.items():
        if spec.by != [option.name]:
            continue
        for key, cell in (spec.values or {}).items():
            if amount := read_range(str(cell)):
                amount = amount._replace(symbol=amount.symbol or spec.unit or "")
                figures.setdefault(name, {}).update(dict.fromkeys(alternatives(key), amount))
    return figures


def _ranges_of_others(family: Family, option: Option) -> set[str]:
    """Names the figures that may go by this option and be another part's range, as an inlet range by spring is."""
    devices = [spec.device for spec in family.catalog.set_points.values()]
    names = {f"{device}_{ending}" for device in devices for ending in ("range", "offset")}
    names |= family.catalog.expected_figures.keys() - {"outlet_range", "spring_range", "pilot_range"}
    if option.spec.part_of:
        names -= {"opso_range", "monitor_range"}
    return names
