"""validate and select: an answer for each line of an enquiry."""

import heapq
import sys
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

import click

from configurator import Catalog, Enquiry, api
from configurator.cli.display import Display
from configurator.cli.inputs import (
    FILE,
    answers_option,
    chosen_locale,
    format_option,
    locale_options,
    standard_answers,
    takes_input,
)
from configurator.cli.long_files import Judged, each_line, jobs_option, judged, results_of, selected
from configurator.cli.notes import MOST_SHOWN, tell_note, tell_notes
from configurator.cli.orders import saved_offer, show_order_check
from configurator.cli.output import LONG_JOB, format_of, print_pieces, write_file
from configurator.documents import brief, status
from configurator.documents.check_report import reports
from configurator.documents.check_report.enquiry_language import enquiry_language
from configurator.language.languages import LANGUAGES
from configurator.language.text import Locale, Text, listed, plural
from configurator.model.prices import PriceList
from configurator.model.readiness import why_not_ready
from configurator.model.result import Result, Selection

_strict_option = click.option("--strict", is_flag=True, help="Exit with 1 unless every line is ready.")


@click.command()
@takes_input
@click.option(
    "-o", "--output", type=FILE, help="Write a report (.xlsx, .csv, .html, .json), or the queries as a letter (.md)."
)
@click.option("-v", "--verbose", is_flag=True, help="Show every line in full, with its notes and sources.")
@click.option("--against", type=FILE, help="A saved quotation. INPUT is then its order, and each difference is shown.")
@answers_option
@_strict_option
@jobs_option
@format_option
@locale_options
def validate(
    catalog: Catalog,
    enquiry: Enquiry,
    output: Path | None,
    verbose: bool,
    against: Path | None,
    answers_file: Path | None,
    strict: bool,
    jobs: int | None,
    style: str,
    lang: str | None,
    units: str | None,
) -> None:
    """Give the verdict on each line, with its code or its faults and their fixes.

    \b
    Examples:
      configurator validate family=terval-ap size=DN50 inlet=20..60barg outlet=4 flow=12000
      configurator validate examples/enquiry.csv -o checked.xlsx
      configurator validate examples/enquiry.csv -o questions.md
    """
    locale, counts = chosen_locale(catalog, lang, units), Counter[status.State]()
    kind = format_of(output, reports.FORMATS, enquiry.name, against) if output else None
    enquiry = api.apply_answers(enquiry, standard_answers(catalog, answers_file), catalog=catalog)
    check = api.check_order(enquiry, saved_offer(catalog, against)) if against else None
    comparison = [each.to_json() for each in check.comparison] if check else None
    if check:
        enquiry = replace(enquiry, lines=check.lines)
    tell_notes(enquiry, locale)
    _tell_changes_since_saved(catalog, enquiry, locale)

    is_cut = len(enquiry.lines) >= LONG_JOB and not verbose
    is_whole = bool(output) or strict or (style == "text" and not is_cut)
    job = partial(judged, json_in=locale if style == "json" else None, whole=is_whole)

    def counted() -> Iterator[Judged]:
        for answer in each_line(job, catalog, enquiry, jobs):
            counts[answer.state] += 1
            yield answer

    answers: Iterable[Judged] = counted()
    if is_whole or len(enquiry.lines) == 1:  # one line may yet meet a faulty family: print nothing before
        answers = list(answers)
    results = results_of(answers) if is_whole else []
    if output and kind:
        tell = partial(tell_note, enquiry, locale)
        written = locale
        if kind == "md" and not lang:
            written = chosen_locale(catalog, _letter_language(catalog, enquiry), units)
        write_file(output, reports.report(catalog, enquiry, results, kind, written, tell, comparison=comparison))
    display = Display(catalog, locale, bool(enquiry.name), verbose)
    if style == "json":
        print_pieces(reports.json_pieces((answer.json for answer in answers), enquiry, locale, comparison))
    else:
        if not check:  # that lists what an order says beside its lines
            display.show_shared(enquiry.lines, MOST_SHOWN if is_cut else None)
        shown = _most_pressing(catalog, enquiry, answers) if is_cut else results
        _show_results(display, shown, counts, is_cut, verbose)
    if check and style == "text":
        show_order_check(display, check)
    if check and not check.agrees:
        sys.exit(1)
    if strict:
        _exit_unless_ready(display, enquiry, results, with_reasons=style == "json")
    sys.exit(0 if counts.keys() <= {"ready", "open"} else 1)


def _letter_language(catalog: Catalog, enquiry: Enquiry) -> str:
    language = enquiry_language(catalog, enquiry)
    if language in LANGUAGES:
        return language
    from babel import Locale as Names  # slow to import

    name = Names("en").languages.get(language, language)
    click.echo(f"{enquiry.name}: The enquiry is in {name}, which we cannot write. The letter is in English.", err=True)
    return "en"


def _tell_changes_since_saved(catalog: Catalog, enquiry: Enquiry, locale: Locale) -> None:
    if isinstance(enquiry.document, dict) and "quotation" in enquiry.document:
        for difference in api.quote(enquiry, draft=True, header={"logo": ""}, catalog=catalog).differences:
            click.echo(f"{enquiry.name}: {locale.say(difference)}", err=True)


def _show_results(
    display: Display, shown: Sequence[Result], counts: Counter[status.State], is_cut: bool, verbose: bool
) -> None:
    """`counts` are of all the lines, and `is_cut` says that only the most pressing are shown."""
    closing = [] if is_cut or verbose else display.common_small_print(shown)
    for result in shown:
        display.show(display.result(result, in_full=verbose or counts.total() == 1))
    if counts["incomplete"]:
        closing.append(display.say(brief.HOW_TO_COMPLETE))
    if closing:
        display.show(closing)
    if is_cut:
        message = Text(
            "At most {{ count }} lines that are not ready are shown. Use -o or -v for all.", count=MOST_SHOWN
        )
        click.echo(display.locale.say(message))
    if counts.total() > 1:
        click.echo(display.summary(counts))


def _most_pressing(catalog: Catalog, enquiry: Enquiry, answers: Iterable[Judged]) -> list[Result]:
    """In the file's order. Judging these few again costs less than fetching every result from the workers."""
    not_ready = ((answer.rank, at) for at, answer in enumerate(answers) if answer.state != "ready")
    places = sorted(at for _, at in heapq.nsmallest(MOST_SHOWN, not_ready))
    return [api.validate(enquiry.lines[at], catalog=catalog) for at in places]


def _exit_unless_ready(
    display: Display, enquiry: Enquiry, results: Sequence[Result | None], with_reasons: bool
) -> None:
    """The text answer has given the reasons already. With JSON, nobody has seen them."""
    names = display.names_of(enquiry.lines)
    failing = [name for name, result in zip(names, results, strict=True) if not (result and result.ready)]
    if not failing:
        return
    messages: list[object] = [
        plural(
            "{{ count }} line of {{ all }} is not ready.",
            "{{ count }} lines of {{ all }} are not ready.",
            len(failing),
            all=len(names),
        )
    ]
    if with_reasons:
        messages += why_not_ready(names, results)[:MOST_SHOWN]
    elif len(names) > 1:
        messages.append(listed(failing[:MOST_SHOWN] + ["…"] * (len(failing) > MOST_SHOWN)))
    sys.stdout.flush()
    click.echo(display.say(listed(messages, "\n")), err=True)
    sys.exit(1)


@click.command()
@takes_input
@click.option("--like", metavar="CODE", help="Find equivalents of this code in other families.")
@click.option("--prices", "price_file", type=FILE, help="Rank by price, from this list.")
@click.option("-o", "--output", type=FILE, help="Write the first choices: .csv, .xlsx, .yaml or .json.")
@click.option("-v", "--verbose", is_flag=True, help="Show every candidate in full, with its notes and sources.")
@answers_option
@_strict_option
@jobs_option
@format_option
@locale_options
def select(
    catalog: Catalog,
    enquiry: Enquiry,
    like: str | None,
    price_file: Path | None,
    output: Path | None,
    verbose: bool,
    answers_file: Path | None,
    strict: bool,
    jobs: int | None,
    style: str,
    lang: str | None,
    units: str | None,
) -> None:
    """Find the best regulators for a duty, over all families.

    Pairs given beside a file fill its empty cells. --strict judges each line's first candidate.

    \b
    Examples:
      configurator select inlet=20..60 outlet=4 flow=12000 monitor=yes slam_shut=yes
      configurator select examples/duties.csv slam_shut=yes -o chosen.csv
    """
    locale = chosen_locale(catalog, lang, units)
    kind = format_of(output, ("csv", "xlsx", "yaml", "json"), enquiry.name, price_file) if output else None
    prices = api.read_prices(price_file, catalog=catalog) if price_file else None
    enquiry = api.apply_answers(enquiry, standard_answers(catalog, answers_file), catalog=catalog)
    tell_notes(enquiry, locale)
    is_whole = bool(output) or strict or style == "text"
    job = partial(selected, like=like, prices=prices, json_in=locale if style == "json" else None, whole=is_whole)
    answers = list(each_line(job, catalog, enquiry, jobs))
    found = [answer.selection for answer in answers if answer.selection]
    if output and kind:
        from configurator.documents.blank_forms import chosen_lines

        write_file(output, chosen_lines(catalog, found, kind, locale))
    display = Display(catalog, locale, bool(enquiry.name), verbose)
    if style == "json":
        print_pieces(reports.json_pieces((answer.json for answer in answers), enquiry, locale))
    else:
        display.show_shared(enquiry.lines)
        closing = display.common_small_print(each.candidates[0] for each in found if each.candidates)
        blocks = [list(display.selection(each, _prices(display, prices, each))) for each in found]
        click.echo("\n\n".join("\n".join(block) for block in (*blocks, closing) if block))
    if strict:
        first_choices = [each.candidates[0] if each.candidates else None for each in found]
        _exit_unless_ready(display, enquiry, first_choices, with_reasons=style == "json")
    sys.exit(0 if all(answer.has_candidates for answer in answers) else 1)


def _prices(display: Display, prices: PriceList | None, selection: Selection) -> Sequence[str]:
    if prices is None:
        return ()
    from configurator.documents.prices import price_text

    return [price_text(display.catalog, prices, result, display.locale) for result in selection.candidates]


COMMANDS = (validate, select)
