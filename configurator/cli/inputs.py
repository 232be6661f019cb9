"""The arguments that the commands share."""

import os
import sys
from collections.abc import Callable, Sequence
from functools import wraps
from pathlib import Path
from typing import Any, TypeVar

import click

from configurator import api
from configurator.advising.family_check import prove
from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.knowledge.translations import LANGUAGES, UNIT_SYSTEMS
from configurator.reading.amend import fill_blanks
from configurator.reading.enquiry import Enquiry, typed_enquiry
from configurator.reading.formats.detect import SUFFIXES
from configurator.reading.formats.limits import MOST_BYTES
from configurator.reading.meaning.arguments import argument_fields

Command = TypeVar("Command", bound=Callable[..., Any])
FILE = click.Path(dir_okay=False, path_type=Path)
FOLDER = click.Path(exists=True, file_okay=False, path_type=Path)
_DECIMAL_MARKS = {"point": ".", "dot": ".", ".": ".", "comma": ",", ",": ","}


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


def locale_options(command: Command) -> Command:
    command = click.option(
        "--units", type=click.Choice(UNIT_SYSTEMS), help="Default: each line's own, or else metric."
    )(command)
    return click.option("--lang", type=click.Choice(list(LANGUAGES)), help="Default: en.")(command)


def are_units_given() -> bool:
    context = click.get_current_context(silent=True)
    return context is None or bool(context.params.get("units"))


def catalog_folders() -> list[Path]:
    given: list[Path] = click.get_current_context().meta.get("catalogs", [])
    return given or [Path(folder) for folder in os.environ.get(api.CATALOG_VARIABLE, "").split(os.pathsep) if folder]


def current_catalog(prove_later: bool = False) -> Catalog:
    folders = catalog_folders()
    if folders and prove_later:
        return Catalog(folders, prove_later=True)
    return api.load_catalog(*folders) if folders else api.default_catalog()


def takes_input(command: Callable[..., None]) -> Callable[..., None]:
    """Adds INPUT and the reading options. The command gets `catalog` and `enquiry` in their place."""

    @click.argument("words", metavar="INPUT...", nargs=-1, required=True)
    @click.option("--sheet", metavar="NAME", help="Read only this sheet of a workbook.")
    @click.option(
        "--map", "maps", metavar='"HEADER=FIELD"', multiple=True, help="Assign a column to a field, or to `ignore`."
    )
    @click.option("--decimal", type=click.Choice(list(_DECIMAL_MARKS)), metavar="point|comma", help="The decimal mark.")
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
        enquiry = _read(catalog, words, sheet, maps, _DECIMAL_MARKS.get(decimal or ""), encoding)
        if len(enquiry.lines) != 1:
            # One line pays only for the families that it is put to. A longer job must not stop half way.
            prove(catalog.families.values())
        command(catalog=catalog, enquiry=enquiry, **rest)

    return with_input


def _is_file(word: str) -> bool:
    if word == "-" or os.path.exists(word):  # noqa: PTH110 - Path.exists raises on a long description
        return True
    return "=" not in word and word.lower().endswith((*SUFFIXES, ".doc", ".msg"))


def _read(
    catalog: Catalog,
    words: Sequence[str],
    sheet: str | None,
    maps: Sequence[str],
    decimal: str | None,
    encoding: str | None,
) -> Enquiry:
    files = [word for word in words if _is_file(word)]
    if len(files) > 1:
        raise InputError(f"Give one file at a time, not {' and '.join(files[:2])}.")
    fields = argument_fields(catalog, [word for word in words if word not in files])
    if not files:
        if sheet or maps:
            raise InputError("--sheet and --map need a file.")
        return typed_enquiry(catalog, fields, decimal)
    if bad := [entry for entry in maps if "=" not in entry]:
        raise InputError(f'--map {bad[0]}: write it as "Their header=field".')
    columns = {title.strip(): field.strip() for title, _, field in (entry.rpartition("=") for entry in maps)}
    source: bytes | str = sys.stdin.buffer.read(MOST_BYTES + 1) if files[0] == "-" else files[0]
    name = "standard input" if files[0] == "-" else None
    enquiry = api.read_file(
        source, name=name, sheet=sheet, columns=columns, decimal=decimal, encoding=encoding, catalog=catalog
    )
    if fields:
        fill_blanks(catalog, enquiry, fields)
    return enquiry
