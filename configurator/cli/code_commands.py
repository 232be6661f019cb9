"""options, codes and decode: what can be built, and what it is called."""

import json
import sys
from collections.abc import Sequence
from itertools import islice

import click

from configurator import Catalog, Enquiry, InputError, api
from configurator.cli.display import Display
from configurator.cli.hints import with_hints
from configurator.cli.inputs import (
    catalog_option,
    chosen_locale,
    current_catalog,
    format_option,
    locale_options,
    takes_input,
)
from configurator.cli.notes import tell_notes
from configurator.cli.output import print_pieces
from configurator.cli.possible_values import asked_about, possible_values
from configurator.documents.check_report import reports
from configurator.language.text import ENGLISH
from configurator.model.line import Line


def _one_line(enquiry: Enquiry) -> Line:
    if len(enquiry.lines) != 1:
        raise InputError(f"{enquiry.name}: this command takes one line, and there are {len(enquiry.lines)}.")
    return enquiry.lines[0]


@click.command()
@takes_input
@click.option("--why", metavar="OPTION[=VALUE]", multiple=True, help="Work out these reasons, and no others.")
@click.option("--no-reasons", is_flag=True, help="Work out no reason, which is quick for a large family.")
@format_option
@locale_options
def options(
    catalog: Catalog,
    enquiry: Enquiry,
    why: tuple[str, ...],
    no_reasons: bool,
    style: str,
    lang: str | None,
    units: str | None,
) -> None:
    """List each option's possible values, and why the others are ruled out.

    \b
    Example:
      configurator options family=terval-ap inlet=20..60 outlet=4 slam_shut=yes
    """
    locale, found = chosen_locale(catalog, lang, units), api.options(_one_line(enquiry), catalog=catalog)
    tell_notes(enquiry, locale)
    asked = asked_about(found, why) if why or no_reasons else None
    if style == "json":
        click.echo(json.dumps(found.to_json(locale, asked), indent=1))
    else:
        display = Display(catalog, locale)
        display.show(possible_values(display, found, asked))
    sys.exit(0 if found.count else 1)


@click.command()
@takes_input
@click.option("--count", is_flag=True, help="Print only their number.")
@click.option("--limit", type=click.IntRange(0, sys.maxsize), metavar="N", help="Stop after N codes.")
@click.option("--part-numbers", is_flag=True, help="Print the makers' part numbers in place of our codes.")
def codes(catalog: Catalog, enquiry: Enquiry, count: bool, limit: int | None, part_numbers: bool) -> None:
    """Print every valid order code that agrees with a line. Defaults do not narrow it.

    \b
    Examples:
      configurator codes family=srv461s size=DN25 connection=NPT
      configurator codes family=terval-ap --count
    """
    line = _one_line(enquiry)
    found = api.options(line, catalog=catalog)
    tell_notes(enquiry, api.locale(catalog=catalog))
    for finding in line.findings if found.count else api.validate(line, catalog=catalog).errors:
        click.echo(with_hints(ENGLISH).say(finding.text), err=True)
    if count:
        click.echo(found.count)
    else:
        for reason in found.withheld(part_numbers):
            click.echo(ENGLISH.say(reason), err=True)
        stream = islice(api.codes(line, part_numbers=part_numbers, catalog=catalog), limit)
        while batch := list(islice(stream, 2000)):
            sys.stdout.write("\n".join(batch) + "\n")
    sys.exit(0 if found.count else 1)


@click.command()
@click.argument("code", nargs=-1, required=True)
@catalog_option
@format_option
@locale_options
def decode(code: Sequence[str], style: str, lang: str | None, units: str | None) -> None:
    """Spell an order code or a maker's part number out, segment by segment.

    \b
    Example:
      configurator decode TAP-50-600-204-M4-S103M-J2
    """
    catalog = current_catalog()
    locale = chosen_locale(catalog, lang, units)
    # Several words are one code typed with spaces, unless each is a code by itself.
    results = [api.decode(word, catalog=catalog) for word in code]
    if not any(result.is_valid for result in results):
        results = [api.decode(" ".join(code), catalog=catalog)]
    if style == "json":
        print_pieces(reports.json_pieces(reports.json_row(result, locale) for result in results))
    else:
        display = Display(catalog, locale)
        display.show(line for result in results for line in display.decoded(result))
    sys.exit(0 if all(result.is_valid for result in results) else 1)


COMMANDS = (options, codes, decode)
