"""A family's figures, dimensions and tabled rules, laid out in rows and columns."""

from collections.abc import Iterator, Sequence
from itertools import islice
from typing import Any, NamedTuple

from configurator.knowledge.capacities.table import TableCapacity
from configurator.knowledge.family import Family
from configurator.knowledge.figures import alternatives, read_literal
from configurator.knowledge.options import Option, value_label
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
    """A table on the Catalog page. The first `keys` cells of a row are its headers. An empty cell is unpublished."""

    title: str
    head: list[str]
    rows: list[list[str]]
    keys: int
    source: str = ""
    across: str = ""  # what the figures' columns stand for
    note: str = ""


class _Figure(NamedTuple):
    """A figure's values as they are shown. Each key of `cells` has a value for each option that the figure follows."""

    label: str
    cells: dict[tuple[str, ...], str]
    sources: list[str]


def figure_tables(family: Family, locale: Locale) -> Iterator[CatalogTable]:
    """Yield a table for each figure that varies. Figures that follow the same single option share one."""
    by_option: dict[str, list[_Figure]] = {}
    grids: list[CatalogTable] = []
    for name, wording in family.catalog.figure_labels.items():
        compiled = family.names.figure(name) if _uses(family, name) else None
        if not compiled:
            continue
        scope = [option for option in family.options if option in compiled.term.options]
        figure = _shown_figure(family, name, locale.translate(wording), scope, locale)
        if len(scope) == 1 and figure.cells:
            by_option.setdefault(scope[0], []).append(figure)
        elif scope and figure.cells:
            grids.append(_grid(family, figure, scope, locale))
    for name, figures in by_option.items():
        yield _shared_table(family.options[name], figures, locale)
    yield from grids
    yield from _curves(family, locale)
    yield from capacity_tables(family, locale)
    yield from part_number_tables(family, locale)


def _shared_table(option: Option, figures: Sequence[_Figure], locale: Locale) -> CatalogTable:
    """Make a table with a row for each value of the option, and a column for each figure."""
    rows = [
        [locale.say(label), *(figure.cells.get((value,), "") for figure in figures)]
        for value, label in option.labels.items()
        if any((value,) in figure.cells for figure in figures)
    ]
    labels = [figure.label for figure in figures]
    sources = dict.fromkeys(source for figure in figures for source in figure.sources)
    return CatalogTable(", ".join(labels), [locale.say(option.label), *labels], rows, 1, "; ".join(sources))


def part_number_tables(family: Family, locale: Locale) -> Iterator[CatalogTable]:
    """Yield the key to the maker's part number, if there is one: each position's options and their tokens."""
    numbers, spec = part_numbers_of(family), family.spec.part_number
    if numbers is None or spec is None:
        return
    rows = []
    for index, position in enumerate(numbers.scheme.positions):
        options = [family.options[name] for name in position.scope]
        meanings = []
        builds = _some_builds(family, position.scope) if options else [{}]
        for build in builds:
            token = numbers.scheme.written_at(index, build) or "–"
            meaning = locale.say(listed((option.labels[build[option.name]] for option in options), " · "))
            meanings.append(f"{token} = {meaning}" if meaning else token)
        if len(meanings) > MOST_TOKENS:
            meanings[MOST_TOKENS:] = ["…"]
        if position.before:
            meanings[0] = f"({position.before}) {meanings[0]}"
        rows.append(
            [str(index + 1), locale.say(listed((option.label for option in options), " · ")), "; ".join(meanings)]
        )
    source = locale.say(family.names.source(spec.source, {}).citation) if spec.source else ""
    head = [locale.translate("Position"), locale.translate("Options"), locale.translate("Written as")]
    yield CatalogTable(locale.translate("Part number"), head, rows, 3, source)


def _some_builds(family: Family, scope: Sequence[str]) -> list[Configuration]:
    parts = islice(buildable(family).split(scope), MOST_TOKENS + 1)
    return [dict(zip(scope, values, strict=True)) for values, _ in parts]


def capacity_tables(family: Family, locale: Locale) -> Iterator[CatalogTable]:
    """Yield the maker's capacity table for each build, in the maker's own units."""
    sizing = family.names.sizing
    if not isinstance(sizing, TableCapacity) or not sizing.spec.table:
        return
    spec = sizing.spec.table
    source = locale.say(family.names.source(sizing.spec.source, {}).citation)

    def written(unit: str, *ends: float) -> str:
        return "–".join(locale.number(UNITS[unit].from_base(end), DIGITS) for end in dict.fromkeys(ends))

    for build, table in sizing.tables.items():
        labels = [(family.options[name].labels.get(value)) for name, value in zip(spec.by, build, strict=True)]
        if None in labels:
            continue  # the family does not offer it
        title = locale.say(listed((Text("Capacity table"), *labels, sizing.unit)))
        head = [f"{locale.translate('Inlet pressure')}, {spec.inlet_unit}"]
        head += [written(spec.outlet_unit, *outlet) for outlet in table.outlets]
        rows = []
        for inlet in table.inlets:
            flows = (table.flows.get((inlet, outlet)) for outlet in table.outlets)
            rows.append([written(spec.inlet_unit, inlet), *(locale.number(q, DIGITS) if q else "" for q in flows)])
        yield CatalogTable(title, head, rows, 1, source, f"{locale.translate('Outlet pressure')}, {spec.outlet_unit}")


def varies(family: Family, name: str) -> bool:
    """Tell whether a figure follows an option or a curve, and so is in one of the tables."""
    figure = family.names.figure(name)
    return bool(figure and (figure.term.options or family.names.figure_specs[name].along))


def _uses(family: Family, name: str) -> bool:
    return name in family.spec.figures or name in family.names.used_figures


def _shown_figure(family: Family, name: str, label: str, scope: Sequence[str], locale: Locale) -> _Figure:
    facts = family.facts({})
    cells, sources = {}, []
    for _, options in few_combinations(family, tuple(scope)):
        if published := family.figure(name, options, facts):
            value, source = published
            cells[tuple(options.values())] = locale.say(value, DIGITS)
            sources.append(locale.say(source.citation))
    return _Figure(label, cells, list(dict.fromkeys(sources)))


def _grid(family: Family, figure: _Figure, scope: Sequence[str], locale: Locale) -> CatalogTable:
    """Lay out a figure that follows several options. The one with most values runs across, and the rest run down."""
    options = [family.options[name] for name in scope]
    used_values = [
        [value for value in option.values if any(key[index] == value for key in figure.cells)]
        for index, option in enumerate(options)
    ]
    widest = max(range(len(options)), key=lambda index: len(used_values[index]))
    across, columns = options.pop(widest), used_values[widest]
    rows = []
    for row_key in dict.fromkeys(key[:widest] + key[widest + 1 :] for key in figure.cells):
        headers = [locale.say(option.labels[value]) for option, value in zip(options, row_key, strict=True)]
        cells = [figure.cells.get((*row_key[:widest], value, *row_key[widest:]), "") for value in columns]
        rows.append(headers + cells)
    head = [locale.say(option.label) for option in options] + [locale.say(across.labels[value]) for value in columns]
    return CatalogTable(figure.label, head, rows, len(options), "; ".join(figure.sources), locale.say(across.label))


def _curves(family: Family, locale: Locale) -> Iterator[CatalogTable]:
    """Yield the figures that follow a quantity, such as a pressure rating that falls with the temperature."""
    specs = family.names.figure_specs
    for name in family.spec.figures:
        wording = _curve_title(family, name) if family.names.figure(name) else None
        if not wording:
            continue
        for curve, builds in _builds_by_curve(family, name).items():
            if specs[curve].along:
                labels = (listed((family.options[n].labels[v] for n, v in build.items()), " · ") for build in builds)
                yield _curve(family, locale.translate(wording), locale.say(listed(labels)), specs[curve], locale)


def _builds_by_curve(family: Family, name: str) -> dict[str, list[Configuration]]:
    """Return the figure itself if it is a curve, and each figure that its cells name, with the builds that use it."""
    specs, figure = family.names.figure_specs, family.names.figure(name)
    builds: dict[str, list[Configuration]] = {name: []} if specs[name].along else {}
    if not figure:
        return builds
    for key, named_figure in figure.borrowed.items():
        build = dict(zip(figure.by, key, strict=True))
        if all(value in family.options[option].values for option, value in build.items()):
            curve = next(n for n in specs if _uses(family, n) and family.names.figure(n) is named_figure)
            builds.setdefault(curve, []).append(build)
    return builds


def _curve_title(family: Family, name: str) -> str | None:
    """Take the shortest title of a rule that cites the figure. Its own label may hold for the cold end alone."""
    specs = (rule.spec for rule in (*family.stated_errors, *family.bounds, *family.remarks))
    titles = (spec.title for spec in specs if spec.title and getattr(spec.source, "of", None) == name)
    return min(titles, key=len, default=family.catalog.figure_labels.get(name))


def _curve(family: Family, title: str, builds: str, spec: FigureSpec, locale: Locale) -> CatalogTable:
    along = spec.along or ""
    kind = family.names.term(along).kind

    def shown(written: object, unit: str | None, bare_kind: str = "number") -> str:
        value, own_kind = read_literal(written, unit, family.catalog.own_units)
        if isinstance(value, str):
            return value
        return locale.say(Quantity(value, bare_kind if own_kind == "number" else own_kind), DIGITS)

    def point(written: str) -> str:
        if written == "above":
            return locale.translate("above that")
        value = shown(written, None, "gas-flow" if kind == "flow" else kind)
        if spec.steps == "up-to":
            return locale.translate("at most {{ value }}", value=value)
        return locale.translate("{{ low }} and up", low=value) if spec.steps else value

    field = family.catalog.duty_fields.get(along)
    label = field.label if field else FIELD_LABELS.get(along)
    argument = locale.say(label or _CURVE_ARGUMENTS.get(along, along))
    rows = [[point(key), shown(cell, spec.unit)] for key, cell in (spec.values or {}).items()]
    source = locale.say(family.names.source(spec.source, {}).citation)
    note = "" if spec.steps else locale.translate("Figures between two rows are interpolated.")
    return CatalogTable(f"{title} ({builds})" if builds else title, [argument, title], rows, 1, source, note=note)


def dimension_tables(family: Family, locale: Locale) -> Iterator[CatalogTable]:
    for block in family.spec.sheet.get("dimensions", {}).values():
        if not (block.by and block.millimetres):
            continue
        option = family.options[block.by]
        offered = [index for index, value in enumerate(block.columns) if value in option.values]
        head = [locale.translate("Dimension"), *(locale.say(option.labels[block.columns[index]]) for index in offered)]
        rows = [
            [locale.translate(name), *(locale.say(Quantity(row[index], "length")) for index in offered)]
            for name, row in block.millimetres.items()
        ]
        title = locale.translate("Dimensions")
        if builds := _builds(family, block.when, locale):
            title = f"{title} ({builds})"
        source = locale.say(family.names.source(block.source, {}).citation)
        notes = (family.names.wording(note).text({}, family.facts({})) for note in block.notes)
        yield CatalogTable(title, head, rows, 1, source, locale.say(option.label), locale.say(listed(notes, " ")))


def _builds(family: Family, when: str | None, locale: Locale) -> str:
    """Word a condition as the builds for which it holds. One that depends on the duty is shown as written."""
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

    def shown(option: Option, cell: Any) -> str:
        if cell == "*":
            return locale.translate("any")
        return locale.say(listed(option.labels.get(v) or value_label(option.spec, v) for v in alternatives(cell)))

    rows = [
        [shown(option, cell) for option, cell in zip(options, row, strict=True)]
        for row in spec.allow or spec.forbid or ()
    ]
    title = Text("Forbidden combinations") if spec.allow is None else Text("Allowed combinations")
    return CatalogTable(locale.say(title), [locale.say(option.label) for option in options], rows, 1)
