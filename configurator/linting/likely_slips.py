"""What loads, but probably does not say what its author meant."""

import re
from collections.abc import Iterator, Mapping

from configurator.encodings import decode_text
from configurator.knowledge.amounts import Amount, read_amount, symbol_of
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


def yaml_doubts(catalog: Catalog) -> Iterator[str]:
    for path in (path for folder in catalog.own_folders for path in yaml_files(folder)):
        watch = SlipWatch(decode_text(path.read_bytes()), str(path))
        parse_yaml(watch.text, watch.file, watch=watch)
        yield from watch.doubts


def figure_doubts(family: Family) -> Iterator[str]:
    names = family.names
    for name, spec in names.figure_specs.items():
        path = names.figure_path(name)
        if is_shipped(place := locate(family.tree, path)):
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
    """An option whose values are ranges of pressure, and that no limit holds against the duty."""
    limits = [*family.bounds, *(check for check in family.stated_errors if check.duty_names)]
    for name, option in family.options.items():
        shapes = {(amount.kind, len(amount.ends)) for amount in option.amounts.values()}
        if ("pressure", 2) in shapes and not any(_reads_range(family, rule.spec, name) for rule in limits):
            hint = "Give it a `unit`, and a rule with `set_point` and `within`"
            yield f"{family.place('options', name)}: the ranges of {name} in {family.id} bound nothing. {hint}"


def _reads_range(family: Family, rule: RuleSpec, option: str) -> bool:
    """By itself or through a figure. A table of capacities or of combinations only names its values."""
    tests = " ".join(filter(None, (rule.within, rule.at_least, rule.at_most, rule.below, rule.require)))
    names = set(re.findall(r"\w+(?![\w]|\.fitted)", tests))
    figures = filter(None, map(family.names.figure, names))
    return option in names or any(each.term.is_range and option in each.term.options for each in figures)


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
    named = {value: amount for value in option.values if (amount := read_amount(value)) and len(amount.ends) == 2}
    stated = option.offer.unit or option.spec.unit or option.spec.range_in
    faults: dict[Place, list[str]] = {}
    for source, path, ranges in _stated_ranges(family, option) if named else ():
        places = (family.place(*path), family.place("options", option.name))
        place = next((place for place in places if not is_shipped(place)), places[0])
        for value in (value for value in named if value in ranges):
            given, own = ranges[value], option.amounts.get(value)
            name = named[value]._replace(symbol=named[value].symbol or symbol_of(stated or "") or given.symbol)
            if name.kind == given.kind and not given.is_meant_by(name):
                messages = f"{value} is named for {name}, but its {source} is {given}"
                if own and own.ends == name.ends and own.symbol != name.symbol:
                    messages += f" (it is quoted in {own.symbol}: say so with `unit: {own.symbol}` on this option)"
                faults.setdefault(place, []).append(messages)
    for place, found in faults.items():
        yield f"{place}: {option.name} of {family.id}: {'; '.join(found)}"


def _stated_ranges(family: Family, option: Option) -> Iterator[tuple[str, tuple[str, ...], Mapping[str, Amount]]]:
    """Its `quantities`, and the figure OPTION_range, or else the only range by it that is not another thing's."""
    stated = {value: amount for value, amount in option.amounts.items() if value in option.offer.quantities}
    yield "quantity", ("options", option.name, "quantities"), stated
    figures: dict[str, dict[str, Amount]] = {}
    for name, spec in family.spec.figures.items():
        for key, cell in (spec.values or {}).items() if spec.by == [option.name] else ():
            if (amount := read_amount(str(cell))) and len(amount.ends) == 2:
                amount = amount._replace(symbol=amount.symbol or spec.unit or "")
                figures.setdefault(name, {}).update(dict.fromkeys(alternatives(key), amount))
    devices = [spec.device for spec in family.catalog.set_points.values()]
    of_others = {f"{device}_{end}" for device in devices for end in ("range", "offset")}
    of_others |= family.catalog.expected_figures.keys() - {"outlet_range", "spring_range", "pilot_range"}
    of_others -= {"opso_range", "monitor_range"} if option.spec.part_of else set()
    for name, ranges in figures.items():
        if name == f"{option.name}_range" or (len(figures) == 1 and name not in of_others):
            yield name, ("figures", name), ranges
