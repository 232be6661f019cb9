"""The commands `quote` and `form`, which write documents for the customer."""

from collections.abc import Sequence
from functools import partial
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from configurator import Catalog, Enquiry, InputError, Line, NotValidError, PriceList, api
from configurator.cli.display import Display
from configurator.cli.hints import with_hints
from configurator.cli.inputs import (
    FILE,
    FOLDER,
    answers_option,
    catalog_option,
    chosen_locale,
    current_catalog,
    locale_options,
    standard_answers,
    takes_input,
)
from configurator.cli.long_files import jobs_option
from configurator.cli.output import MOST_SHOWN, format_of, tell_notes, write_file, write_files
from configurator.language.text import ENGLISH

if TYPE_CHECKING:  # `validate` must start quickly
    from configurator.documents.order_check import Quotation


@click.command()
@takes_input
@click.option(
    "-o",
    "--output",
    type=FILE,
    multiple=True,
    help="The document: .pdf, .html, .xlsx or .md; order lines: .csv; UBL 2.1: .xml. May be repeated.",
)
@click.option("--save", type=FILE, help="Also save the quotation as .yaml, to reopen it later.")
@click.option("--prices", "price_file", type=FILE, help="Your price list. Without one, it is a technical offer.")
@click.option("--reprice", is_flag=True, help="Replace a saved quotation's prices with those of --prices.")
@click.option("--new-revision", is_flag=True, help="Make a saved quotation's next revision, which lists the changes.")
@click.option("--complete", is_flag=True, help="Finish incomplete lines as `select` would, and mark the choices.")
@click.option("--draft", is_flag=True, help="Include lines that are not valid, under a watermark.")
@click.option("--strict", is_flag=True, help="Write nothing unless every line is ready.")
@answers_option
@jobs_option
@click.option("--header", "header_file", type=FILE, help="A YAML file with any of the fields below.")
@click.option("--seller")
@click.option("--logo", type=FILE, help="A PNG or JPEG picture.")
@click.option("--customer")
@click.option("--reference")
@click.option("--revision", help="Such as 0 or A.")
@click.option("--enquiry-reference", help="The customer's own reference.")
@click.option("--contact")
@click.option("--date", metavar="YYYY-MM-DD", help="Default: today.")
@click.option("--valid-days", metavar="N")
@click.option("--currency", metavar="EUR", help="Default: the price list's.")
@click.option("--terms")
@click.option("--delivery-terms")
@click.option("--payment-terms")
@click.option("--signatory", help="Who signs for the seller. It adds a signature block.")
@click.option(
    "--extra",
    "extras",
    metavar='"TEXT[;QUANTITY];PRICE"',
    multiple=True,
    help="Freight, spares and the like. With no price, it is on request. May be repeated.",
)
@click.option(
    "--with", "loose_items", metavar="ITEM", multiple=True, help="A loose item, such as spares_kit. May be repeated."
)
@click.option("--breakdown/--no-breakdown", default=None, help="Show each unit price by option.")
@click.option(
    "--detail",
    type=click.Choice(["prices", "sheets", "full"], case_sensitive=False),
    help="The offer without or with its spec sheets, or the seller's full review. Default: sheets.",
)
@click.option("--discount", metavar="PERCENT", help="On the whole. A line has its own `discount` field.")
@click.option("--tax", metavar="PERCENT")
@click.option("--paper", type=click.Choice(["a4", "letter"], case_sensitive=False), help="Default: a4.")
@locale_options
@click.option("--templates", type=FOLDER, help="A folder whose templates replace the shipped ones of the same name.")
def quote(
    catalog: Catalog,
    enquiry: Enquiry,
    output: tuple[Path, ...],
    save: Path | None,
    price_file: Path | None,
    reprice: bool,
    new_revision: bool,
    extras: tuple[str, ...],
    loose_items: tuple[str, ...],
    complete: bool,
    draft: bool,
    strict: bool,
    answers_file: Path | None,
    jobs: int | None,
    header_file: Path | None,
    templates: Path | None,
    logo: Path | None,
    lang: str | None,
    **fields: Any,
) -> None:
    """Write a quotation: a cover, and a spec sheet for each build.

    Nothing is written unless every line is valid, or --draft is given. A valid line that is not ready
    is quoted with its open points, unless --strict is given.

    \b
    Examples:
      configurator quote examples/order.csv -o offer.html
      configurator quote examples/order.csv --prices examples/prices.yaml --tax 20 -o offer.pdf --save offer.yaml
      configurator quote examples/order.csv --prices examples/prices.yaml --extra "Freight;250" -o offer.xml
    """
    if not output and not save:
        raise click.UsageError("Give -o FILE, --save FILE or both.")
    if reprice and not price_file:
        raise click.UsageError("--reprice needs --prices.")
    inputs = (enquiry.name, price_file, header_file, answers_file)
    kinds = {path: format_of(path, ("pdf", "html", "xlsx", "md", "csv", "xml"), *inputs) for path in output}
    if save:
        kinds[save] = format_of(save, ("yaml",), *inputs)
    tell_notes(enquiry, api.locale(catalog=catalog))
    prices = api.read_prices(price_file, catalog=catalog) if price_file else None
    answers = standard_answers(catalog, answers_file)
    try:
        quotation = api.quote(
            enquiry,
            header={**fields, "language": lang, "logo": str(logo.resolve()) if logo else None},
            header_file=header_file,
            extras=[_extra(flag) for flag in extras],
            prices=prices,
            complete=complete,
            draft=draft,
            strict=strict,
            jobs=jobs,
            answers=answers,
            loose_items=loose_items,
            reprice=reprice,
            new_revision=new_revision,
            decimal=click.get_current_context().params["decimal"],
            logo_folder=Path(enquiry.name).parent,
            catalog=catalog,
        )
    except NotValidError as error:
        _tell_requirements(catalog, api.apply_answers(enquiry, answers, catalog=catalog).lines)
        way_out = "leave out --strict" if strict else "use --complete or --draft"
        raise NotValidError(f"{with_hints(ENGLISH).say(error.text)}\nSee `validate` for fixes, or {way_out}.") from None
    _tell_what_to_review(catalog, quotation, prices)
    write_files({path: partial(api.render, quotation, kind, templates=templates) for path, kind in kinds.items()})
    click.get_current_context().exit(0 if quotation.is_valid else 1)


def _tell_what_to_review(catalog: Catalog, quotation: "Quotation", prices: PriceList | None) -> None:
    """Print to standard error what the seller should look at before sending the offer."""
    from configurator.documents.prices import price_remarks
    from configurator.documents.quotation.review import review_rows

    display = Display(catalog, api.locale(catalog=catalog))
    for title, rows in review_rows(quotation, display.locale):
        click.echo("\n".join([*display.titled(title, rows), ""]), err=True)
    for difference in quotation.differences:
        click.echo(f"Changed since it was saved: {api.locale(catalog=catalog).say(difference)}", err=True)
    if quotation.is_priced and quotation.totals.is_partial:
        click.echo("Some prices are on request, so the total is partial.", err=True)
    for remark in islice(price_remarks(quotation, prices), MOST_SHOWN):
        click.echo(remark, err=True)
    if lacking := [f"--{name}" for name in ("seller", "customer") if not getattr(quotation.header, name)]:
        click.echo(f"The cover lacks a name: give {' and '.join(lacking)}, or a --header file.", err=True)


def _tell_requirements(catalog: Catalog, lines: Sequence[Line]) -> None:
    for row in Display(catalog, api.locale(catalog=catalog)).requirements(lines):
        click.echo(row, err=True)


def _extra(flag: str) -> dict[str, str]:
    """Read an --extra flag. Its last figure is the price, and one before that is the quantity."""
    text, *figures = (part.strip() for part in flag.split(";"))
    if not text or len(figures) > 2:
        raise InputError(f'--extra {flag}: write it as "Freight;250", or with a quantity as "Spares kit;2;120".')
    return {"text": text, **dict(zip(("unit_price", "quantity"), reversed(figures), strict=False))}


@click.command()
@click.option("-o", "--output", type=FILE, required=True, help="The form, an .xlsx file.")
@catalog_option
@locale_options
def form(output: Path, lang: str | None, units: str | None) -> None:
    """Write a blank enquiry form with drop-downs, to send to customers.

    \b
    Example:
      configurator form -o enquiry.xlsx --lang fr
    """
    from configurator.documents.blank_forms import enquiry_form

    format_of(output, ("xlsx",))
    catalog = current_catalog()
    write_file(output, enquiry_form(catalog, chosen_locale(catalog, lang, units)))


COMMANDS = (quote, form)
