"""The arguments that the commands share."""

import gc
import os
from collections.abc import Callable, Sequence
from functools import wraps
from pathlib import Path
from typing import Any, TypeVar

import click

from configurator import Catalog, InputError, api
from configurator.collector import collector_paused
from configurator.language.languages import LANGUAGES, UNIT_SYSTEMS
from configurator.language.text import Locale
from configurator.model.answers import StandardAnswers

Command = TypeVar("Command", bound=Callable[..., Any])
FILE = click.Path(dir_okay=False, path_type=Path)
FOLDER = click.Path(exists=True, file_okay=False, path_type=Path)
_DECIMAL_MARKS = ("point", "dot", ".", "comma", ",")


def _remember_folders(ctx: click.Context, _: click.Parameter, folders: tuple[Path, ...]) -> None:
    ctx.meta.setdefault("catalogs", []).extend(folders)


catalog_option = click.option(
    "--catalog",
    type=FOLDER,
    multiple=True,
    expose_value=False,
    callback=_remember_folders,
    help=f"Your own catalog folder, laid over the shipped one. Default: ${api.CATALOG_VARIABLE}.",
)
format_option = click.option(
    "--format", "style", type=click.Choice(["text", "json"]), default="text", help="Default: text."
)


answers_option = click.option(
    "--answers", "answers_file", type=FILE, help="Your standard answers to requirements, in YAML."
)


def standard_answers(catalog: Catalog, file: Path | None) -> StandardAnswers:
    return api.read_answers(file, catalog=catalog) if file else ()


def locale_options(command: Command) -> Command:
    command = click.option(
        "--units", type=click.Choice(UNIT_SYSTEMS), help="Default: each line's own, or else metric."
    )(command)
    return click.option("--lang", type=click.Choice(list(LANGUAGES)), help="Default: en.")(command)


def chosen_locale(catalog: Catalog, lang: str | None, units: str | None) -> Locale:
    return api.locale(lang or "en", units or "metric", catalog=catalog)


def are_units_given() -> bool:
    context = click.get_current_context(silent=True)
    return context is None or bool(context.params.get("units"))


def catalog_folders() -> list[Path]:
    given: list[Path] = click.get_current_context().meta.get("catalogs", [])
    return given or [Path(folder) for folder in os.environ.get(api.CATALOG_VARIABLE, "").split(os.pathsep) if folder]


def current_catalog(prove_later: bool = False) -> Catalog:
    folders = catalog_folders()
    return api.load_catalog(*folders, prove_later=prove_later) if folders else api.default_catalog()


def _column_fields(maps: Sequence[str]) -> dict[str, str]:
    columns = {}
    for entry in maps:
        title, equals, field = entry.rpartition("=")
        if not equals:
            raise InputError(f'--map {entry}: write it as "Their header=field".')
        columns[title.strip()] = field.strip()
    return columns


def takes_input(command: Callable[..., None]) -> Callable[..., None]:
    """Add INPUT and the reading options to a command, which then gets `catalog` and `enquiry` in their place."""

    @click.argument("words", metavar="INPUT...", nargs=-1, required=True)
    @click.option("--sheet", metavar="NAME", help="Read only this sheet of a workbook.")
    @click.option(
        "--map", "maps", metavar='"HEADER=FIELD"', multiple=True, help="Assign a column to a field, or to `ignore`."
    )
    @click.option("--decimal", type=click.Choice(_DECIMAL_MARKS), metavar="point|comma", help="The decimal mark.")
    @click.option("--encoding", metavar="NAME", help="Of a text file that is not UTF-8, such as cp1251.")
    @catalog_option
    @wraps(command)
    def with_input(
        words: Sequence[str],
        sheet: str | None,
        maps: Sequence[str],
        decimal: str | None,
        encoding: str | None,
        **rest: Any,
    ) -> None:
        catalog = current_catalog(prove_later=True)
        columns = _column_fields(maps)
        with collector_paused():
            enquiry = api.read_arguments(
                words,
                sheet=sheet,
                columns=columns,
                decimal=decimal,
                encoding=encoding,
                catalog=catalog,
                is_order=bool(rest.get("against")),
            )
            gc.freeze()  # the lines live to the end, so searching them for cycles would be in vain
        if (sheet or maps) and not enquiry.name:
            raise InputError("--sheet and --map need a file.")
        command(catalog=catalog, enquiry=enquiry, **rest)

    return with_input
