"""What loads, but probably does not say what its author meant."""

import math
import re
from collections.abc import Iterator

from configurator.encodings import decode_text
from configurator.knowledge.additions import is_shipped, words_in
from configurator.knowledge.blame import wrong_shape
from configurator.knowledge.catalog import Catalog
from configurator.knowledge.expressions import UNKNOWN
from configurator.knowledge.family import Family
from configurator.knowledge.figures import alternatives
from configurator.knowledge.files import locate, yaml_files
from configurator.knowledge.options import Option
from configurator.knowledge.yaml_slips import SlipWatch
from configurator.units import UNITS, Range
from configurator.yamlfile import parse_yaml

_NAMED_RANGE = re.compile(r"(\d+(?:\.\d+)?) ?(?:-|–|\.\.|to) ?(\d+(?:\.\d+)?) ?(\D\S*)?")
# A name is rounded: 35-80 psig may be published as 2.4 to 5.5 barg, but not as 35 to 82 psig.
_ROUNDING = 0.015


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


def _misspelt_values(family: Family, option: Option) -> Iterator[str]:
    """A family may bring new values, so a slip in a known one would pass for a new one."""

    def bare(value: str) -> str:
        return re.sub(r"[\s_]", "", value.lower())

    declared = {bare(value): value for value in ("none", "no", "yes", *option.spec.values)}
    told = f"{family.place('options', option.name, 'values')}: {option.name} of {family.id}"
    for value in (value for value in option.values if value not in option.spec.values):
        parts = re.split(r"[\s;|]+", value)
        if declared.get(bare(value), value) != value:
            yield f"{told}: `{value}` is taken for a new value (did you mean {declared[bare(value)]}?)"
        elif len(parts) > 1 and all(bare(part) in declared for part in parts):
            yield f"{told}: `{value}` is taken for one value: put commas between values"


def _names_against_ranges(family: Family, option: Option) -> Iterator[str]:
    names, own = family.names, f"{option.name}_range"
    looked_up = [name for name, spec in family.spec.figures.items() if spec.by == [option.name]]
    figures = {name: figure for name in looked_up if (figure := names.figure(name)) and figure.term.is_range}
    if own not in figures and len(figures) != 1:
        return
    name = own if own in figures else next(iter(figures))
    spec, kind, range_of = (
        family.spec.figures[name],
        figures[name].term.kind,
        names.compiler.function(figures[name].term),
    )
    places = (family.place("figures", name), family.place("options", option.name))
    place = next((place for place in places if not is_shipped(place)), places[0])
    cells = {value: cell for key, cell in (spec.values or {}).items() for value in alternatives(key)}
    faults = []
    for value in option.values:
        try:
            span = range_of({option.name: value}, family.facts({}))
        except UNKNOWN:
            continue
        if not (named := _NAMED_RANGE.fullmatch(value)):
            continue
        written = next((word for word in words_in(re.sub(r"^[\d.\s-]+", "", cells[value])) if word in UNITS), spec.unit)
        symbol = named[3] or option.offer.unit or option.spec.unit or option.spec.range_in or written or ""
        unit = UNITS.get(f"{symbol}g") or UNITS.get(symbol)
        if unit is None or unit.kind != kind.replace("difference", "pressure"):
            continue
        # Only a conversion excuses a difference.
        slack = 1e-9 if symbol in (written, str(written).removesuffix("g")) else _ROUNDING
        meant = Range(unit.to_base(float(named[1])), unit.to_base(float(named[2])))
        if not all(math.isclose(a, b, rel_tol=slack) for a, b in zip(meant, span, strict=True)):
            given = cells[value] if cells[value].endswith(str(written)) else f"{cells[value]} {spec.unit or ''}".strip()
            faults.append(f"{value} is named for {named[1]} to {named[2]} {symbol}, but its {name} is {given}")
            if (taken := option.amounts.get(value)) and taken.symbol != symbol and not named[3]:
                faults[-1] += f" (it is quoted in {taken.symbol}: say so with `unit: {taken.symbol}` on this option)"
    if faults:
        yield f"{place}: {option.name} of {family.id}: {'; '.join(faults)}"
