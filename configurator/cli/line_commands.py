"""The commands `validate` and `select`, which answer each line of an enquiry."""

import heapq
import sys
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

import click

from configurator import Catalog, Enquiry, InputError, api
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
from configurator.cli.long_files import Judged, each_line, jobs_option, judged, selected
from configurator.cli.output import LONG_JOB, MOST_SHOWN, format_of, tell_note, tell_notes, write_file
from configurator.documents import brief, status
from configurator.documents.check_report import reports
from configurator.documents.check_report.enquiry_language import enquiry_language
from configurator.language.languages import LANGUAGES
from configurator.language.text import Locale, Text, listed, plural
from configurator.model.prices import PriceList
from configurator.model.readiness import why_not_ready
from configurator.model.result import Result, Selection

if TYPE_CHECKING:  # `validate` must start quickly
    from configurator.documents.order_check import OrderCheck, Quotation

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
    locale = chosen_locale(catalog, lang, units)
    kind = format_of(output, reports.FORMATS, enquiry.name, against) if output else None
    enquiry = api.apply_answers(enquiry, standard_answers(catalog, answers_file), catalog=catalog)
    check, comparison = None, None
    if against:
        check = api.check_order(enquiry, _saved_offer(catalog, against))
        comparison = [row.to_json() for row in check.comparison]
        enquiry = replace(enquiry, lines=check.lines)
    tell_notes(enquiry, locale)
    _tell_changes_since_saved(catalog, enquiry, locale)

    as_json = style == "json"
    is_cut = len(enquiry.lines) >= LONG_JOB and not verbose
    needs_results = bool(output) or strict or not (as_json or is_cut)
    verdicts = _Verdicts(catalog, enquiry, jobs, json_in=locale if as_json else None, whole=needs_results)
    if output and kind:
        report_locale = _report_locale(catalog, enquiry, kind, lang, units)
        tell = partial(tell_note, enquiry, locale)
        report = reports.report(catalog, enquiry, verdicts.results, kind, report_locale, tell, comparison=comparison)
        write_file(output, report)

    display = Display(catalog, locale, bool(enquiry.name), verbose)
    if as_json:
        rows = (answer.json for answer in verdicts.answers)
        sys.stdout.writelines(reports.json_pieces(rows, enquiry, locale, comparison))
    else:
        _show_verdicts(display, enquiry, verdicts, check, is_cut)
    if check and not check.agrees:
        sys.exit(1)
    if strict:
        _exit_unless_ready(display, enquiry, verdicts.results, with_reasons=as_json)
    sys.exit(0 if verdicts.counts.keys() <= {"ready", "open"} else 1)


class _Verdicts:
    """Judges an enquiry's lines. Unless `whole` is set, `answers` is a stream and `results` is empty.

    `counts` is complete once `answers` has been read to its end.
    """

    def __init__(
        self, catalog: Catalog, enquiry: Enquiry, jobs: int | None, json_in: Locale | None, whole: bool
    ) -> None:
        self.counts = Counter[status.State]()
        self.answers: Iterable[Judged] = self._counted(
            each_line(partial(judged, json_in=json_in, whole=whole), catalog, enquiry, jobs)
        )
        if whole or len(enquiry.lines) == 1:  # one line may yet meet a faulty family: print nothing before
            self.answers = list(self.answers)
        self.results = [answer.result for answer in self.answers if answer.result] if whole else []

    def _counted(self, answers: Iterable[Judged]) -> Iterator[Judged]:
        for answer in answers:
            self.counts[answer.state] += 1
            yield answer


def _report_locale(catalog: Catalog, enquiry: Enquiry, kind: str, lang: str | None, units: str | None) -> Locale:
    """A letter of questions goes to the customer, so it is in the enquiry's language unless --lang names one."""
    if kind == "md" and not lang:
        lang = _letter_language(catalog, enquiry)
    return chosen_locale(catalog, lang, units)


def _letter_language(catalog: Catalog, enquiry: Enquiry) -> str:
    language = enquiry_language(catalog, enquiry)
    if language in LANGUAGES:
        return language
    from babel import Locale as Names  # slow to import

    name = Names("en").languages.get(language, language)
    click.echo(f"{enquiry.name}: The enquiry is in {name}, which we cannot write. The letter is in English.", err=True)
    return "en"


def _is_saved_quotation(enquiry: Enquiry) -> bool:
    return isinstance(enquiry.document, dict) and "quotation" in enquiry.document


def _reopened(catalog: Catalog, saved: Enquiry) -> "Quotation":
    return api.quote(saved, draft=True, header={"logo": ""}, catalog=catalog)


def _saved_offer(catalog: Catalog, path: Path) -> "Quotation":
    saved = api.read_file(path, catalog=catalog)
    if not _is_saved_quotation(saved):
        raise InputError(f"{path}: it is no saved quotation. `quote --save` writes one.")
    return _reopened(catalog, saved)


def _show_order_check(display: Display, check: "OrderCheck") -> None:
    from configurator.documents.order_check import NOT_COMPARED, conclusion, order_rows

    click.secho(f"\n{display.say(conclusion(check))}", bold=True)
    for row in order_rows(check, display.locale):
        colour = None if row.status == "same" else "red"
        shown = display.entry(row.label, row.name, colour)
        for detail in row.details:
            shown += display.entry("", detail)
        display.show(shown)
    if check.not_compared:
        click.secho(display.say(NOT_COMPARED), bold=True)
        display.show(text for remark in check.not_compared for text in display.entry("", remark))


def _tell_changes_since_saved(catalog: Catalog, enquiry: Enquiry, locale: Locale) -> None:
    if _is_saved_quotation(enquiry):
        for difference in _reopened(catalog, enquiry).differences:
            click.echo(f"{enquiry.name}: {locale.say(difference)}", err=True)


def _show_verdicts(
    display: Display, enquiry: Enquiry, verdicts: _Verdicts, check: "OrderCheck | None", is_cut: bool
) -> None:
    """Print the text answer of `validate`. With `is_cut`, only the most pressing lines are printed."""
    if not check:  # an order check lists what the order says beside its lines
        display.show_shared(enquiry.lines, MOST_SHOWN if is_cut else None)
    shown = _most_pressing(display.catalog, enquiry, verdicts.answers) if is_cut else verdicts.results
    counts = verdicts.counts
    closing = [] if is_cut or display.verbose else display.common_small_print(shown)
    for result in shown:
        display.show(display.result(result, in_full=display.verbose or counts.total() == 1))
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
    if check:
        _show_order_check(display, check)


def _most_pressing(catalog: Catalog, enquiry: Enquiry, answers: Iterable[Judged]) -> list[Result]:
    """Return the worst lines in the file's order. Judging these again costs less than fetching every result."""
    not_ready = ((answer.rank, index) for index, answer in enumerate(answers) if answer.state != "ready")
    places = sorted(index for _, index in heapq.nsmallest(MOST_SHOWN, not_ready))
    return [api.validate(enquiry.lines[index], catalog=catalog) for index in places]


def _exit_unless_ready(
    display: Display, enquiry: Enquiry, results: Sequence[Result | None], with_reasons: bool
) -> None:
    """Exit with 1 if a line is not ready. `with_reasons` is for JSON: a text answer has given them already."""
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
        shown = failing if len(failing) <= MOST_SHOWN else [*failing[:MOST_SHOWN], "…"]
        messages.append(listed(shown))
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
    as_json = style == "json"
    needs_selections = bool(output) or strict or not as_json
    job = partial(selected, like=like, prices=prices, json_in=locale if as_json else None, whole=needs_selections)
    answers = list(each_line(job, catalog, enquiry, jobs))
    selections = [answer.selection for answer in answers if answer.selection]
    if output and kind:
        from configurator.documents.blank_forms import chosen_lines

        write_file(output, chosen_lines(catalog, selections, kind, locale))
    display = Display(catalog, locale, bool(enquiry.name), verbose)
    if as_json:
        sys.stdout.writelines(reports.json_pieces((answer.json for answer in answers), enquiry, locale))
    else:
        display.show_shared(enquiry.lines)
        _show_selections(display, selections, prices)
    if strict:
        first_choices = [selection.candidates[0] if selection.candidates else None for selection in selections]
        _exit_unless_ready(display, enquiry, first_choices, with_reasons=as_json)
    sys.exit(0 if all(answer.has_candidates for answer in answers) else 1)


def _show_selections(display: Display, selections: Sequence[Selection], prices: PriceList | None) -> None:
    closing = display.common_small_print(selection.candidates[0] for selection in selections if selection.candidates)
    blocks = [list(display.selection(selection, _prices(display, prices, selection))) for selection in selections]
    click.echo("\n\n".join("\n".join(block) for block in (*blocks, closing) if block))


def _prices(display: Display, prices: PriceList | None, selection: Selection) -> Sequence[str]:
    if prices is None:
        return ()
    from configurator.documents.prices import price_text

    return [price_text(display.catalog, prices, result, display.locale) for result in selection.candidates]


COMMANDS = (validate, select)
