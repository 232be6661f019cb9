"""The commands `options`, `codes` and `decode`, which tell what can be built and what it is called."""

import json
import sys
from collections.abc import Iterator, Mapping, Sequence
from itertools import islice

import click

from configurator import Catalog, Enquiry, InputError, Possibilities, api
from configurator.cli.columns import wrapped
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
from configurator.cli.output import tell_notes
from configurator.documents import brief
from configurator.documents.check_report import reports
from configurator.language.text import ENGLISH, Text, plural
from configurator.model.line import Line

NAME_WIDTH = 22
MOST_OPTIONS_EXPLAINED = 40
CODES_PER_WRITE = 2000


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
    locale = chosen_locale(catalog, lang, units)
    possibilities = api.options(_one_line(enquiry), catalog=catalog)
    tell_notes(enquiry, locale)
    asked = _values_to_explain(possibilities, why) if why or no_reasons else None
    if style == "json":
        click.echo(json.dumps(possibilities.to_json(locale, asked), indent=1))
    else:
        display = Display(catalog, locale)
        display.show(_options_text(display, possibilities, asked))
    sys.exit(0 if possibilities.count else 1)


def _values_to_explain(possibilities: Possibilities, questions: Sequence[str]) -> dict[str, list[str]]:
    """Read the --why flags. OPTION=VALUE asks about one value, and OPTION about all that are ruled out."""
    asked: dict[str, list[str]] = {}
    for question in questions:
        name, _, value = question.partition("=")
        ruled_out = possibilities.ruled_out.get(name, [])
        if name not in possibilities.possible or (value and value not in ruled_out):
            known = ", ".join(ruled_out or possibilities.ruled_out)
            raise InputError(f"--why {name}: it is not ruled out here. These are: {known}.")
        asked.setdefault(name, []).extend([value] if value else ruled_out)
    return asked


def _options_text(
    display: Display, possibilities: Possibilities, why: Mapping[str, Sequence[str]] | None
) -> Iterator[str]:
    """Yield the answer of `options`. With no `why`, every refusal is explained, unless that would take long."""
    if why is None:
        is_large = possibilities.family and len(possibilities.possible) > MOST_OPTIONS_EXPLAINED
        why = {} if is_large else possibilities.ruled_out
    left = plural("{{ count }} configuration left", "{{ count }} configurations left", possibilities.count)
    yield click.style(display.say(left), bold=True)
    yield from display.findings(possibilities.findings, possibilities.line)
    if possibilities.family and not possibilities.count:
        return
    for name, values in possibilities.possible.items():
        if values or (name == "family" and not possibilities.line.unreadable):
            yield from wrapped(name.ljust(NAME_WIDTH - 1) + " ", ", ".join(values) or "-")
        if possibilities.family or name == "family":
            for row in _ruled_out(display, possibilities, name, why.get(name, ())):
                yield click.style(row, dim=True)
    if possibilities.count and not why and possibilities.ruled_out:
        yield display.say(Text("For the reason why a value is ruled out, add --why OPTION=VALUE."))


def _ruled_out(display: Display, possibilities: Possibilities, option: str, asked: Sequence[str]) -> Iterator[str]:
    if unexplained := [value for value in possibilities.ruled_out.get(option, ()) if value not in asked]:
        yield from wrapped("  ✗ ", ", ".join(unexplained))
    reasons = {value: possibilities.why(option, value) for value in asked}
    # A value that is out only because the line chose another needs no explanation.
    excluded = {value: why for value, why in reasons.items() if why.because != (option,)}
    for values, finding in brief.refusals(option, {value: why.findings for value, why in excluded.items()}):
        because = ", ".join(dict.fromkeys(name for value in values for name in excluded[value].because))
        text = f"{display.say(finding.text)} [{finding.cite(display.locale)}]"
        if because:
            text += f" ({because})"
        head = f"  ✗ {', '.join(values)} "
        if len(head) > NAME_WIDTH:
            yield from wrapped("  ✗ ", ", ".join(values))
            head = ""
        yield from wrapped(head.ljust(NAME_WIDTH), text)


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
    possibilities = api.options(line, catalog=catalog)
    tell_notes(enquiry, api.locale(catalog=catalog))
    findings = line.findings if possibilities.count else api.validate(line, catalog=catalog).errors
    for finding in findings:
        click.echo(with_hints(ENGLISH).say(finding.text), err=True)
    if count:
        click.echo(possibilities.count)
    else:
        for reason in possibilities.withheld(part_numbers):
            click.echo(ENGLISH.say(reason), err=True)
        stream = islice(api.codes(line, part_numbers=part_numbers, catalog=catalog), limit)
        while batch := list(islice(stream, CODES_PER_WRITE)):
            sys.stdout.write("\n".join(batch) + "\n")
    sys.exit(0 if possibilities.count else 1)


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
        sys.stdout.writelines(reports.json_pieces(reports.json_row(result, locale) for result in results))
    else:
        display = Display(catalog, locale)
        display.show(line for result in results for line in display.decoded(result))
    sys.exit(0 if all(result.is_valid for result in results) else 1)


COMMANDS = (options, codes, decode)
