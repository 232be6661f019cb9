"""`validate --against`: an order beside its offer."""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from configurator import Catalog, InputError, api
from configurator.cli.display import Display

if TYPE_CHECKING:  # `validate` must start quickly
    from configurator.documents.order_check import OrderCheck, Quotation


def saved_offer(catalog: Catalog, path: Path) -> "Quotation":
    saved = api.read_file(path, catalog=catalog)
    if not (isinstance(saved.document, dict) and "quotation" in saved.document):
        raise InputError(f"{path}: it is no saved quotation. `quote --save` writes one.")
    return api.quote(saved, draft=True, header={"logo": ""}, catalog=catalog)


def show_order_check(display: Display, check: "OrderCheck") -> None:
    from configurator.documents.order_check import NOT_COMPARED, conclusion, order_rows

    click.secho(f"\n{display.say(conclusion(check))}", bold=True)
    for row in order_rows(check, display.locale):
        colour = None if row.status == "same" else "red"
        shown = [
            *display.entry(row.label, row.name, colour),
            *(text for each in row.details for text in display.entry("", each)),
        ]
        click.echo("\n".join(shown))
    if check.not_compared:
        click.secho(display.say(NOT_COMPARED), bold=True)
        click.echo("\n".join(text for each in check.not_compared for text in display.entry("", each)))
