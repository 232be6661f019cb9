"""The jobs that `validate` and `select` run on each line.

A job may run in a worker process, and sending a whole result back is slow. So it returns one only if `whole` is set,
and the line's JSON only if `json_in` gives a locale for it.
"""

from collections.abc import Callable, Iterator
from contextlib import closing
from typing import NamedTuple, TypeVar

import click

from configurator import Catalog, Enquiry, Line, PriceList, Result, Selection, api
from configurator.cli.output import with_progress
from configurator.documents import status
from configurator.documents.check_report.reports import json_row
from configurator.language.text import Locale
from configurator.model.requirement import UNREAD

Answer = TypeVar("Answer")
jobs_option = click.option(
    "--jobs",
    type=click.IntRange(1),
    metavar="N",
    help="Processes for a file of 100 lines or more; 1 starts none. Default: as many as pay.",
)


class Rank(NamedTuple):
    """The lowest rank is the most pressing line."""

    has_no_error: bool
    is_valid: bool
    has_nothing_serious: bool


class Judged(NamedTuple):
    state: status.State
    rank: Rank
    json: str
    result: Result | None


class Selected(NamedTuple):
    has_candidates: bool
    json: str
    selection: Selection | None


def each_line(job: Callable[..., Answer], catalog: Catalog, enquiry: Enquiry, jobs: int | None) -> Iterator[Answer]:
    """Run `job` on each line, with a progress bar. The workers end with the command, however that ends."""
    answers = api.map_lines(job, enquiry.lines, jobs=jobs, catalog=catalog)
    click.get_current_context().with_resource(closing(answers))
    return with_progress(answers, len(enquiry.lines))


def judged(line: Line, *, catalog: Catalog, json_in: Locale | None, whole: bool) -> Judged:
    result = api.validate(line, catalog=catalog)
    # Open points, and above all one that every line shares, must not crowd out a fault.
    is_serious = any(finding.serious and not finding.shared and finding.rule != UNREAD for finding in result.findings)
    rank = Rank(not result.errors, result.verdict == "valid", not is_serious)
    return Judged(status.state(result), rank, json_row(result, json_in) if json_in else "", result if whole else None)


def selected(
    line: Line, *, catalog: Catalog, like: str | None, prices: PriceList | None, json_in: Locale | None, whole: bool
) -> Selected:
    selection = api.select(line, like=like, prices=prices, catalog=catalog)
    return Selected(
        bool(selection.candidates), json_row(selection, json_in) if json_in else "", selection if whole else None
    )
