"""The `catalog` commands."""

import json
import sys
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import click

from configurator import InputError, api
from configurator.cli.columns import table
from configurator.cli.inputs import (
    FILE,
    FOLDER,
    catalog_folders,
    catalog_option,
    chosen_locale,
    current_catalog,
    format_option,
    locale_options,
)
from configurator.cli.output import format_of, write_file
from configurator.documents.overview import FamilyOverview, overview, summary
from configurator.language.text import Locale

if TYPE_CHECKING:
    from configurator.pages.catalog_tables import CatalogTable

SHIPPED = "shipped"
MOST_UNTRANSLATED = 3
_SEVERITY_ORDER = ("known", "warning", "error")  # the worst comes last, where the terminal leaves it in view
_SEVERITY_COLOURS = {"error": "red", "warning": "yellow"}


@click.group("catalog")
@catalog_option
def catalog_group() -> None:
    """Browse, check and compare catalogs.

    \b
    Example:
      configurator catalog show terval-ap
    """


@catalog_group.command("list")
@catalog_option
@format_option
def list_families(style: str) -> None:
    """List the families.

    \b
    Example:
      configurator catalog list
    """
    catalog = current_catalog()
    summaries = [summary(family, api.locale(catalog=catalog)) for family in catalog.families.values()]
    if style == "json":
        click.echo(json.dumps({"revision": catalog.revision, "families": summaries}, indent=1))
        return
    rows = [("family", "product", "maker", "configurations", "document")]
    for entry in summaries:
        count = f"{entry['configurations']:>14,}"
        rows.append((entry["family"], entry["name"], entry["maker"] or "not named", count, entry["document"]))
    click.echo("\n".join(table(rows)))
    click.echo(f"Catalog revision {catalog.revision}")


@catalog_group.command()
@click.argument("family")
@catalog_option
@format_option
@locale_options
def show(family: str, style: str, lang: str | None, units: str | None) -> None:
    """Show a family's options, figures and rules, each with its source.

    \b
    Example:
      configurator catalog show dixi-ap
    """
    from configurator.pages.catalog_tables import capacity_tables, part_number_tables

    catalog = current_catalog()
    line = api.read_line({"family": family}, catalog=catalog)
    if line.family is None:
        raise InputError(line.findings[0].text if line.findings else f"Name a family: {', '.join(catalog.families)}.")
    locale = chosen_locale(catalog, lang, units)
    shown = catalog.families[line.family]
    about = overview(shown, locale)
    grids = [*part_number_tables(shown, locale), *capacity_tables(shown, locale)]
    if style == "json":
        tables = {"tables": [grid._asdict() for grid in grids]} if grids else {}
        click.echo(json.dumps({**about, **tables}, indent=1))
        return
    click.secho(f"{about['name']}: {about['kind']}", bold=True)
    click.echo(" ".join(filter(None, (about["maker"], about["document"]))))
    for title, rows in _sections(about, grids, locale).items():
        click.secho(f"\n{title}", bold=True)
        click.echo("\n".join(table(rows, "  ")))


def _sections(about: FamilyOverview, grids: Sequence["CatalogTable"], locale: Locale) -> dict[str, list[list[str]]]:
    """Return the rows that `catalog show` prints, by the title of their section."""
    options = []
    for option in about["options"]:
        values = ", ".join(f"{value}*" if value == option["default"] else value for value in option["values"])
        options.append([option["name"], f"{values} [{option['source']}]"])
    figures = [[figure["label"], f"{'; '.join(figure['values'])} [{figure['source']}]"] for figure in about["figures"]]
    sections = {locale.translate("Options (* is the default)"): options, locale.translate("Figures"): figures}
    for grid in grids:
        title = "; ".join(filter(None, (grid.title, grid.across)))
        if grid.source:
            title += f" [{grid.source}]"
        blank = "-" if grid.across else ""
        sections[title] = [[cell or blank for cell in row] for row in (grid.head, *grid.rows)]
    sections[locale.translate("Rules")] = [
        [rule["id"], f"{rule['severity']}: {rule['title']}: {rule['statement']} [{rule['source']}]"]
        for rule in about["rules"]
    ]
    return sections


@catalog_group.command()
@click.argument("folders", type=FOLDER, nargs=-1)
@click.option("--strict", is_flag=True, help="Fail on warnings too, such as a missing translation.")
@catalog_option
def check(folders: tuple[Path, ...], strict: bool) -> None:
    """Find faults in the catalog, with any of your own folders laid over it.

    \b
    Example:
      configurator catalog check examples/own-catalog
    """
    problems = api.check_catalog(*catalog_folders(), *folders)
    untranslated = [problem for problem in problems if problem.is_untranslated]
    shown = untranslated if strict else untranslated[:MOST_UNTRANSLATED]
    if rest := len(untranslated) - len(shown):
        shown.append(
            untranslated[-1]._replace(message=f"{rest} more texts have no translation. --strict lists them all")
        )
    others = [problem for problem in problems if not problem.is_untranslated]
    others.sort(key=lambda problem: _SEVERITY_ORDER.index(problem.severity))
    for severity, message in (*shown, *others):
        click.echo(f"{click.style(severity, fg=_SEVERITY_COLOURS.get(severity))}: {message}")
    counts = Counter(problem.severity for problem in problems)
    errors, warnings = (f"{counts[kind]} {kind}{'' if counts[kind] == 1 else 's'}" for kind in ("error", "warning"))
    click.echo(f"{errors}, {warnings}, {counts['known']} known")
    sys.exit(1 if counts["error"] or (strict and counts["warning"]) else 0)


@catalog_group.command()
@click.argument("name", default="My regulator")
@click.option(
    "-o", "--output", type=click.Path(path_type=Path), help="A folder, or a .yaml file. By default, ID/ID.yaml."
)
@catalog_option
def new(name: str, output: Path | None) -> None:
    """Write a commented family and its workbook to start from. NAME is its name or its id.

    \b
    Example:
      configurator catalog new "Acme 100" -o mine
    """
    from configurator.linting.new_family import family_id, starter, starter_workbook

    path = output or Path(family_id(name))
    if path.suffix.lower() not in (".yaml", ".yml"):
        path /= f"{family_id(name)}.yaml"
    workbook = path.with_suffix(".xlsx")
    for target in (path, workbook):
        if target.exists() or target.is_symlink():
            raise InputError(f"{target}: it exists, and is never written over. Choose another name.")
    text = starter(name, current_catalog(), path.parent, workbook.name)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"{path.parent}: {error.strerror}") from None
    write_file(workbook, starter_workbook())
    write_file(path, text.encode())
    click.echo(f"Its figures are made up. Put in the maker's, then run: configurator catalog check {path.parent}")


@catalog_group.command()
@click.argument("old")
@click.argument("new")
@format_option
def diff(old: str, new: str, style: str) -> None:
    """Say which order codes a revision makes invalid or changes the meaning of.

    OLD and NEW are catalog folders, or the word `shipped`. The exit status is 1 if any code is affected.

    \b
    Example:
      configurator catalog diff shipped examples/own-catalog
    """
    catalogs = [api.load_catalog() if name == SHIPPED else api.load_catalog(name) for name in (old, new)]
    changes = api.diff_catalogs(*catalogs)
    is_breaking = any(change.affected for change in changes)
    if style == "json":
        click.echo(json.dumps({"changes": [change._asdict() for change in changes]}, indent=1))
    else:
        effects = {"invalid": "become invalid", "meaning": "CHANGE THEIR MEANING"}
        for kind, family, message, count, example in changes:
            effect = f"{count:,} codes {effects[kind]}, such as {example}: " if count else ""
            prefix = f"{family}: " if family else ""
            click.echo(f"{prefix}{effect}{message}")
        if not is_breaking:
            click.echo("Every existing order code stays valid and keeps its meaning.")
    sys.exit(1 if is_breaking else 0)


@catalog_group.command()
@click.option("-o", "--output", type=FILE, required=True, help="The list: .xlsx, .csv, .yaml or .json.")
@catalog_option
def prices(output: Path) -> None:
    """Write a blank price list.

    \b
    Example:
      configurator catalog prices -o my-prices.xlsx
    """
    from configurator.documents.blank_forms import TABLE_FORMATS, blank_price_list

    kind = format_of(output, TABLE_FORMATS)
    if output.exists():
        raise InputError(f"{output}: it exists, and may hold your prices. Choose another name.")
    write_file(output, blank_price_list(current_catalog(), kind))


@catalog_group.command()
@click.option("-o", "--output", type=FOLDER, required=True, help="An existing folder to write them in.")
def schema(output: Path) -> None:
    """Write the JSON Schemas of catalog files, for an editor.

    \b
    Example:
      configurator catalog schema -o .
    """
    from configurator.linting.schemas import json_schemas

    for name, content in json_schemas().items():
        write_file(output / name, (json.dumps(content, indent=1) + "\n").encode())
