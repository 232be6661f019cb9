"""A family's figures, dimensions and tabled rules, laid out in rows and columns."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import islice
from typing import NamedTuple

from configurator.knowledge.capacities.table import TableCapacity
from configurator.knowledge.family import Family
from configurator.knowledge.figures import alternatives, read_literal
from configurator.knowledge.options import value_label
from configurator.knowledge.schemas.common import FigureSpec
from configurator.knowledge.schemas.rules import RuleSpec
from configurator.language.text import Locale, Quantity, Text, listed
from configurator.model.fields import FIELD_LABELS, Configuration
from configurator.ordering.part_numbers import part_numbers_of
from configurator.solving.constraints import few_combinations
from configurator.solving.problem import buildable
from configurator.units import UNITS

DIGITS = 6  # as published, and not rounded to suit a message
MOST_TOKENS = 40  # of one position
_CURVE_ARGUMENTS = {"sizing_temperature": Text("Temperature"), "rating_temperature": Text("Temperature")}


class CatalogTable(NamedTuple):
    """The first `keys` cells of a row say what its figures are for. An empty cell is not published."""

    title: str
    head: list[str]
    rows: list[list[str]]
    keys: int
    source: str = ""
    across: str = ""  # what the figures' columns stand for
    note: str = ""


def figure_tables(family: Family, locale: Locale) -> Iterator[CatalogTable]:
    """Figures that follow the same single option share a table."""
    shared: dict[str, list[tuple[str, dict[tuple[str, ...], str], list[str]]]] = {}
    others: list[CatalogTable] = []
    for name, wording in family.catalog.figure_labels.items():
        if not (figure := family.names.figure(name) if _uses(family, name) else None):
            continue
        label, scope = locale.translate(wording), [each for each in family.options if each in figure.term.options]
        cells, sources = _cells(family, name, scope, locale)
        if len(scope) == 1 and cells:
            shared.setdefault(scope[0], []).append((label, cells, sources))
        elif scope and cells:
            others.append(_grid(family, label, scope, cells, locale)._replace(source="; ".join(sources)))
    for name, figures in shared.items():
        option = family.options[name]
        rows = [
            [locale.say(label), *(cells.get((value,), "") for _, cells, _ in figures)]
            for value, label in option.labels.items()
            if any((value,) in cells for _, cells, _ in figures)
        ]
        labels = [label for label, _, _ in figures]
        source = "; ".join(dict.fromkeys(each for _, _, sources in figures for each in sources))
        yield CatalogTable(", ".join(labels), [locale.say(option.label), *labels], rows, 1, source)
    yield from others
    yield from _curves(family, locale)
    yield from capacity_tables(family, locale)
    yield from part_number_tables(family, locale)


def part_number_tables(family: Family, locale: Locale) -> Iterator[CatalogTable]:
    """A row for each position: its options, and what is written for their values."""
    if (numbers := part_numbers_of(family)) is None or (spec := family.spec.part_number) is None:
        return
    rows = []
    for at, position in enumerate(numbers.scheme.positions):
        options = [family.options[name] for name in position.scope]
        meanings = []
        for build in _some_builds(family, position.scope) if options else [{}]:
            token = numbers.scheme.written_at(at, build) or "–"
            meaning = locale.say(listed((each.labels[build[each.name]] for each in options), " · "))
            meanings.append(f"{token} = {meaning}" if meaning else token)
        if len(meanings) > MOST_TOKENS:
            meanings[MOST_TOKENS:] = ["…"]
        if position.before:
            meanings[0] = f"({position.before}) {meanings[0]}"
        rows.append([str(at + 1), locale.say(listed((each.label for each in options), " · ")), "; ".join(meanings)])
    source = locale.say(family.names.source(spec.source, {}).citation) if spec.source else ""
    head = [locale.translate("Position"), locale.translate("Options"), locale.translate("Written as")]
    yield CatalogTable(locale.translate("Part number"), head, rows, 3, source)


def _some_builds(family: Family, scope: Sequence[str]) -> list[Configuration]:
    parts = islice(buildable(family).split(scope), MOST_TOKENS + 1)
    return [dict(zip(scope, values, strict=True)) for values, _ in parts]


def capacity_tables(family: Family, locale: Locale) -> Iterator[CatalogTable]:
    """One for each build, in the maker's own units."""
    sizing = family.names.sizing
    if not isinstance(sizing, TableCapacity) or not (spec := sizing.spec.table):
        return
    source = locale.say(family.names.source(sizing.spec.source, {}).citation)

    def written(unit: str, *ends: float) -> str:
        return "–".join(locale.number(UNITS[unit].from_base(end), DIGITS) for end in dict.fromkeys(ends))

    for build, table in sizing.tables.items():
        named = [(family.options[name].labels.get(value)) for name, value in zip(spec.by, build, strict=True)]
        if None in named:
            continue  # the family does not offer it
        title = locale.say(listed((Text("Capacity table"), *named, sizing.unit)))
        head = [f"{locale.translate('Inlet pressure')}, {spec.inlet_unit}"]
        head += [written(spec.outlet_unit, *outlet) for outlet in table.outlets]
        rows = []
        for inlet in table.inlets:
            flows = (table.flows.get((inlet, outlet)) for outlet in table.outlets)
            rows.append([written(spec.inlet_unit, inlet), *(locale.number(q, DIGITS) if q else "" for q in flows)])
        yield CatalogTable(title, head, rows, 1, source, f"{locale.translate('Outlet pressure')}, {spec.outlet_unit}")


def varies(family: Family, name: str) -> bool:
    """It is in one of the tables."""
    figure = family.names.figure(name)
    return bool(figure and (figure.term.options or family.names.figure_specs[name].along))


def _uses(family: Family, name: str) -> bool:
    return name in family.spec.figures or name in family.names.used_figures


def _cells(
    family: Family, name: str, scope: Sequence[str], locale: Locale
) -> tuple[dict[tuple[str, ...], str], list[str]]:
    facts = family.facts({})
    found = {
        tuple(options.values()): figure
        for _, options in few_combinations(family, tuple(scope))
        if (figure := family.figure(name, options, facts))
    }
    sources = dict.fromkeys(locale.say(source.citation) for _, source in found.values())
    return {key: locale.say(value, DIGITS) for key, (value, _) in found.items()}, list(sources)


def _grid(
    family: Family, title: str, scope: Sequence[str], cells: Mapping[tuple[str, ...], str], locale: Locale
) -> CatalogTable:
    """The option with the most values runs across."""
    options = [family.options[name] for name in scope]
    used = [
        [value for value in each.values if any(key[at] == value for key in cells)] for at, each in enumerate(options)
    ]
    wide = max(range(len(options)), key=lambda at: len(used[at]))
    across = options.pop(wide)
    rows = [
        [
            *(locale.say(option.labels[value]) for option, value in zip(options, rest, strict=True)),
            *(cells.get((*rest[:wide], value, *rest[wide:]), "") for value in used[wide]),
        ]
        for rest in dict.fromkeys(key[:wide] + key[wide + 1 :] for key in cells)
    ]
    head = [*(option.label for option in options), *(across.labels[value] for value in used[wide])]
    return CatalogTable(title, [locale.say(each) for each in head], rows, len(options), across=locale.say(across.label))


def _curves(family: Family, locale: Locale) -> Iterator[CatalogTable]:
    """A figure's own curve, or those that its cells name."""
    specs = family.names.figure_specs
    for name in family.spec.figures:
        if not (figure := family.names.figure(name)) or not (wording := _curve_title(family, name)):
            continue
        title = locale.translate(wording)
        cases: dict[str, list[Configuration]] = {name: []} if specs[name].along else {}
        for key, lender in figure.borrowed.items():
            options = dict(zip(figure.by, key, strict=True))
            if all(value in family.options[option].values for option, value in options.items()):
                curve = next(each for each in specs if _uses(family, each) and family.names.figure(each) is lender)
                cases.setdefault(curve, []).append(options)
        for curve, builds in cases.items():
            if specs[curve].along:
                named = listed(
                    listed((family.options[n].labels[v] for n, v in configuration.items()), " · ")
                    for configuration in builds
                )
                yield _curve(family, title, locale.say(named), specs[curve], locale)


def _curve_title(family: Family, name: str) -> str | None:
    """That of the plainest rule that rests on it, since its own label may hold for the cold end alone."""
    specs = (rule.spec for rule in (*family.stated_errors, *family.bounds, *family.remarks))
    titles = (spec.title for spec in specs if spec.title and getattr(spec.source, "of", None) == name)
    return min(titles, key=len, default=family.catalog.figure_labels.get(name))


def _curve(family: Family, title: str, builds: str, spec: FigureSpec, locale: Locale) -> CatalogTable:
    along = spec.along or ""
    kind = family.names.term(along).kind

    def said(written: object, unit: str | None, bare_kind: str = "number") -> str:
        value, own_kind = read_literal(written, unit, family.catalog.own_units)
        if isinstance(value, str):
            return value
        return locale.say(Quantity(value, bare_kind if own_kind == "number" else own_kind), DIGITS)

    def point(written: str) -> str:
        if written == "above":
            return locale.translate("above that")
        value = said(written, None, "gas-flow" if kind == "flow" else kind)
        if spec.steps == "up-to":
            return locale.translate("at most {{ value }}", value=value)
        return locale.translate("{{ low }} and up", low=value) if spec.steps else value

    own = family.catalog.duty_fields.get(along)
    argument = locale.say((own.label if own else FIELD_LABELS.get(along)) or _CURVE_ARGUMENTS.get(along, along))
    rows = [[point(key), said(cell, spec.unit)] for key, cell in (spec.values or {}).items()]
    source = locale.say(family.names.source(spec.source, {}).citation)
    note = "" if spec.steps else locale.translate("Figures between two rows are interpolated.")
    return CatalogTable(f"{title} ({builds})" if builds else title, [argument, title], rows, 1, source, note=note)


def dimension_tables(family: Family, locale: Locale) -> Iterator[CatalogTable]:
    for block in family.spec.sheet.get("dimensions", {}).values():
        if not (block.by and block.millimetres):
            continue
        option = family.options[block.by]
        places = [at for at, value in enumerate(block.columns) if value in option.values]
        head = [locale.translate("Dimension"), *(locale.say(option.labels[block.columns[at]]) for at in places)]
        rows = [
            [locale.translate(name), *(locale.say(Quantity(row[at], "length")) for at in places)]
            for name, row in block.millimetres.items()
        ]
        title = locale.translate("Dimensions")
        if builds := _builds(family, block.when, locale):
            title = f"{title} ({builds})"
        source = locale.say(family.names.source(block.source, {}).citation)
        notes = (family.names.wording(note).text({}, family.facts({})) for note in block.notes)
        yield CatalogTable(title, head, rows, 1, source, locale.say(option.label), locale.say(listed(notes, " ")))


def _builds(family: Family, when: str | None, locale: Locale) -> str:
    """The options for which a condition holds."""
    if not when:
        return ""
    term = family.names.compiler.condition(when)
    if term.inputs or term.asked_about:
        return when
    holds, facts = family.names.compiler.function(term), family.facts({})
    scope = tuple(name for name in family.options if name in term.options)
    builds = (
        listed(
            Text("{{ name }}: {{ text }}", name=family.options[name].label, text=family.options[name].labels[value])
            for name, value in options.items()
        )
        for _, options in few_combinations(family, scope)
        if holds(options, facts)
    )
    return locale.say(listed(builds, "; ")) or when


def rule_table(family: Family, spec: RuleSpec, locale: Locale) -> CatalogTable | None:
    if not spec.columns:
        return None
    options = [family.options[name] for name in spec.columns]
    rows = [
        [
            locale.translate("any")
            if cell == "*"
            else locale.say(listed(each.labels.get(v) or value_label(each.spec, v) for v in alternatives(cell)))
            for each, cell in zip(options, row, strict=True)
        ]
        for row in spec.allow or spec.forbid or ()
    ]
    title = Text("Forbidden combinations") if spec.allow is None else Text("Allowed combinations")
    return CatalogTable(locale.say(title), [locale.say(each.label) for each in options], rows, 1)
