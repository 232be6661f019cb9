"""Writes the reference pages that follow from the code and the catalog. Run it as `python docs/generate.py`."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Annotated, Any, Literal, get_args, get_origin

import click
from pydantic import BaseModel
from pydantic.fields import FieldInfo

import configurator
from configurator import Catalog, units
from configurator.cli import cli
from configurator.knowledge.schemas.catalog import CatalogSpec
from configurator.knowledge.schemas.common import SourceSpec

REFERENCE = Path(__file__).parent / "reference"
NOTICE = "<!-- Written by `python docs/generate.py`. Change the code or the catalog, and run it again. -->"
SHARED_FROM = 4  # a flag that this many commands take is described only once
PLAIN_TYPES = {str: "text", bool: "yes or no", int: "whole number", float: "number"}


def table(head: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [head, ["---"] * len(head), *rows]
    return "\n".join("| " + " | ".join(cell.replace("|", r"\|") for cell in line) + " |" for line in lines)


def listed(names: Iterable[object]) -> str:
    return ", ".join(f"`{name}`" for name in names)


def first_paragraph(text: str | None) -> str:
    return " ".join((text or "").split("\n\n")[0].split())


def commands_below(group: click.Group, prefix: str = "") -> Iterator[tuple[str, click.Command]]:
    for name, command in group.commands.items():
        if isinstance(command, click.Group):
            yield from commands_below(command, f"{prefix}{name} ")
        else:
            yield prefix + name, command


def flag_row(flag: click.Option) -> tuple[str, str]:
    usage = ", ".join([*flag.opts, *flag.secondary_opts])
    if isinstance(flag.type, click.Choice) and not flag.metavar:
        usage += " " + "|".join(flag.type.choices)
    elif not flag.is_flag:
        usage += " " + (flag.metavar or flag.type.name.split()[0].upper())
    default = f"Default: {flag.default}." if flag.show_default else ""
    return f"`{usage}`", flag.help or default


def commands_page() -> Iterator[str]:
    yield "# Commands and flags"
    yield "[Input, results and exit status](results.md) describes what these commands take and print."
    commands = dict(commands_below(cli))
    flags = {
        name: [flag_row(each) for each in command.params if isinstance(each, click.Option)]
        for name, command in commands.items()
    }
    every_row = [row for rows in flags.values() for row in rows]
    shared = [row for row in dict.fromkeys(every_row) if every_row.count(row) >= SHARED_FROM]
    yield "## Shared flags"
    yield table(["Flag", "Meaning"], shared)
    for name, command in commands.items():
        arguments = [each.human_readable_name for each in command.params if isinstance(each, click.Argument)]
        yield f"## {' '.join([name, *arguments])}"
        yield first_paragraph(command.help)
        if own := [row for row in flags[name] if row not in shared]:
            yield table(["Flag", "Meaning"], own)
        if also := [row[0].strip("`").split()[0] for row in flags[name] if row in shared]:
            yield f"Shared flags: {listed(also)}."


def field_rows(catalog: Catalog) -> Iterator[tuple[str, str, str]]:
    english = configurator.locale("en")
    for name, field in catalog.duty_fields.items():
        if choices := catalog.offered(name):
            takes = listed(choices)
        elif field.counts:
            takes = f"{field.counts[0]} to {field.counts[-1]}"
        elif field.kind == "flow":
            takes = ", ".join(f"{phase} {units.SHOWN_IN[kind]['metric']}" for phase, kind in units.FLOW_KIND.items())
        else:
            takes = units.SHOWN_IN.get(field.kind, {}).get("metric", field.kind)
        yield f"`{name}`", english.say(field.label), takes


def unit_rows() -> Iterator[tuple[str, str]]:
    yield "pressure", listed(units.PRESSURE_SCALES)
    by_kind = defaultdict(list)
    for amount, unit in units.FLOW_AMOUNTS.items():
        by_kind[unit.kind].append(f"{amount}/h")
    for symbol, unit in units.UNITS.items():
        amount, _, period = symbol.partition("/")
        is_a_flow = amount in units.FLOW_AMOUNTS and period in units.PER_HOUR
        has_a_heat_basis = " " in symbol  # such as "kW net"
        if not (is_a_flow or has_a_heat_basis or unit.kind in ("pressure", "difference")):
            by_kind[unit.kind].append(symbol)
    for kind, symbols in by_kind.items():
        yield kind.replace("-", " "), listed(symbols)


def fields_page(catalog: Catalog) -> Iterator[str]:
    yield "# Fields, options and units"
    yield "These are the names that a line can use. [Describing a line](lines.md) explains how to use them."
    yield "## Duty fields"
    yield table(["Field", "Meaning", "Base unit or values"], field_rows(catalog))
    yield "## Options"
    yield f"`family` is one of {listed(catalog.families)}. `catalog show FAMILY` gives one family's values."
    offered = {name: catalog.offered(name) for name in catalog.spec.options}
    rows = [(f"`{name}`", catalog.spec.options[name].label, listed(values)) for name, values in offered.items()]
    yield table(["Option", "Meaning", "Values in any family"], rows)
    yield "## Units"
    yield (
        f"A unit per hour may be per any of {listed(units.PER_HOUR)}. `catalog/vocabulary/units.yaml` has other "
        "spellings, and [Describing a line](lines.md#units) says how a unit is applied."
    )
    yield table(["Quantity", "Units"], unit_rows())


def source_of(source: SourceSpec, spec: CatalogSpec) -> str:
    """A rule that cites a figure gets that figure's source, unless it differs from family to family."""
    if source.of:
        varies = any(source.of in family.figures for family in spec.families.values())
        if source.of in spec.figures and not varies:
            return source_of(spec.figures[source.of].source, spec)
        return f"`{source.of}`"
    if source.house:
        return "house rule"
    return source.standard or source.document or "brochure"


def rules_page(catalog: Catalog) -> Iterator[str]:
    yield "# The shipped rules"
    yield (
        "A source such as `rating` means that the rule cites the source of that figure or option, which depends on "
        "the family. `configurator catalog show FAMILY` gives each rule's condition and full source. "
        "[Checks and sizing](checks.md) explains the limits."
    )
    by_file = defaultdict(list)
    for name, rule in catalog.spec.rules.items():
        cited = rule.source if isinstance(rule.source, list) else [rule.source]
        sources = dict.fromkeys(source_of(each, catalog.spec) for each in cited)
        severity = "serious warning" if rule.serious else rule.severity
        file = Path(catalog.tree["rules"].places[name].file)
        by_file[f"{file.parent.name}/{file.name}"].append((f"`{name}`", rule.title or "", severity, ", ".join(sources)))
    for file_name, rows in sorted(by_file.items()):
        yield f"## {file_name}"
        yield table(["Rule", "Title", "Severity", "Source"], rows)


def section_name(model: type[BaseModel]) -> str:
    """`CapacityTableSpec` is "Capacity table"."""
    name = model.__name__.removesuffix("Spec")
    return "".join(f" {letter}" if letter.isupper() else letter for letter in name).strip().capitalize()


def type_in_words(annotation: Any, models: list[type[BaseModel]]) -> str:
    """Each model that it names is added to `models`, so that it gets a section of its own."""
    origin, parts = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        return type_in_words(parts[0], models)
    if origin is Literal:
        return listed(parts)
    if origin in (list, tuple):
        return f"list of {type_in_words(parts[0], models)}"
    if origin is dict:
        return f"map of {type_in_words(parts[1], models)}"
    if origin is not None:  # a union
        return " or ".join(dict.fromkeys(type_in_words(part, models) for part in parts if part is not type(None)))
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        if annotation not in models:
            models.append(annotation)
        name = section_name(annotation).lower()
        return f"[{name}](#{name.replace(' ', '-')})"
    return PLAIN_TYPES.get(annotation, "anything")


def key_row(name: str, field: FieldInfo, models: list[type[BaseModel]]) -> tuple[str, str, str]:
    key = f"`{field.alias or name}`" + (" *" if field.is_required() else "")
    meaning = field.description or ""
    if field.default and isinstance(field.default, str | int | float):
        meaning += f" Default: `{'yes' if field.default is True else field.default}`."
    return key, type_in_words(field.annotation, models), meaning.strip()


def catalog_keys_page() -> Iterator[str]:
    yield "# Catalog keys"
    yield (
        "A star marks a key that is required once all files are merged, so a file of yours gives only what it adds "
        "or changes. In a file, `rules` is a list, and `bases` holds what several families share. "
        "[Writing a catalog](catalog.md) has examples."
    )
    models: list[type[BaseModel]] = [CatalogSpec]
    for model in models:  # the list grows as the keys name further models
        yield f"## {section_name(model)}"
        if model.__doc__:
            yield first_paragraph(model.__doc__)
        rows = [key_row(name, field, models) for name, field in model.model_fields.items()]
        yield table(["Key", "Holds", "Meaning"], rows)


def pages() -> dict[Path, str]:
    catalog = configurator.load_catalog()
    paragraphs = {
        "commands.md": commands_page(),
        "fields.md": fields_page(catalog),
        "rules.md": rules_page(catalog),
        "catalog-keys.md": catalog_keys_page(),
    }
    return {REFERENCE / name: "\n\n".join([NOTICE, *each]) + "\n" for name, each in paragraphs.items()}


if __name__ == "__main__":
    for path, text in pages().items():
        path.write_text(text, encoding="utf-8", newline="\n")
