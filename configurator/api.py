"""The public functions. The command line and the web app call these, as any program may."""

import os
import sys
from collections.abc import Callable, Generator, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache, partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

from configurator.advising.attempt import attempts_for
from configurator.advising.family_check import prove
from configurator.advising.possibilities import Possibilities
from configurator.advising.stations.proposal import select_with_stations
from configurator.advising.verdict import judge
from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.knowledge.translations import locale_for
from configurator.language.text import Locale, Text, listed
from configurator.model.answers import StandardAnswers
from configurator.model.line import Line
from configurator.model.prices import PriceList
from configurator.model.result import Result, Selection
from configurator.ordering import codes as order_codes
from configurator.ordering.layout import layout_of
from configurator.ordering.listing import listed_codes
from configurator.ordering.part_numbers import part_numbers_of
from configurator.reading.amend import Changes, amend, fill_blanks
from configurator.reading.enquiry import Enquiry, read_enquiry, typed_enquiry
from configurator.reading.formats.detect import read_bytes
from configurator.reading.formats.limits import MOST_BYTES, MOST_LINES
from configurator.reading.meaning.items.records import QUOTED
from configurator.reading.meaning.lines.fields import argument_fields, named_file, read_fields, shorthand
from configurator.workers.spreading import spread

# Documents and the linter are imported where they are used: `validate` must start quickly.
if TYPE_CHECKING:
    from configurator.linting.check import Problem
    from configurator.linting.diff import Change
    from configurator.quoting.purchase_orders.check import OrderCheck
    from configurator.quoting.quotation import Quotation
    from configurator.quoting.stored import Stored

CATALOG_VARIABLE = "CONFIGURATOR_CATALOG"
Answer = TypeVar("Answer")
Read = TypeVar("Read", Enquiry, Line)
LineLike = Line | Mapping[str, object] | str
PathLike = str | os.PathLike[str]


def load_catalog(*folders: PathLike, prove_later: bool = False) -> Catalog:
    """The shipped catalog, with these folders laid over it in turn. Each call reads the files again.

    With `prove_later`, a family's faults are raised when a line is first put to it, or a file of many lines is read.
    """
    catalog = Catalog([Path(folder) for folder in folders], prove_later=prove_later)
    if not prove_later:
        # So that a faulty layout is refused now, and not in the middle of a job.
        for family in catalog.own_families:
            layout_of(family)
            part_numbers_of(family)
    return catalog


@lru_cache(maxsize=4)
def _catalog_of(variable: str) -> Catalog:
    return load_catalog(*filter(None, variable.split(os.pathsep)))


def default_catalog() -> Catalog:
    """The shipped catalog, with the folders in CONFIGURATOR_CATALOG. It is loaded once."""
    return _catalog_of(os.environ.get(CATALOG_VARIABLE, ""))


def locale(language: str = "en", units: str = "metric", *, catalog: Catalog | None = None) -> Locale:
    """For `to_json(locale)` and `locale.say(finding.text)`."""
    return locale_for(catalog or default_catalog(), language, units)


def read_line(line: LineLike, *, decimal: str | None = None, catalog: Catalog | None = None) -> Line:
    """From a mapping of fields, a code or a description. What cannot be read is a finding, not an exception."""
    if isinstance(line, Line):
        return line
    catalog = catalog or default_catalog()
    if isinstance(line, str):
        name, text, *_ = shorthand(catalog, line)
        line = {name: text}
    return read_fields(catalog, line, _decimal_mark(decimal))


def _decimal_mark(decimal: str | None) -> str | None:
    marks = {None: None, ".": ".", ",": ",", "point": ".", "dot": ".", "comma": ","}
    if decimal not in marks:
        raise InputError(Text("“{{ text }}” is not one of {{ values }}.", text=decimal, values="point, comma"))
    return marks[decimal]


def read_file(
    file: PathLike | bytes,
    *,
    name: str | None = None,
    sheet: str | None = None,
    columns: Mapping[str, str] | None = None,
    decimal: str | None = None,
    most_lines: int = MOST_LINES,
    catalog: Catalog | None = None,
    encoding: str | None = None,
    changes: Sequence[tuple[int, Changes]] = (),
    is_order: bool = False,
) -> Enquiry:
    """A customer's file, by path or as bytes with a `name`. `columns` maps their headers to fields.

    Each of `changes` is the index of a line and the fields to give it, such as an accepted repair's.
    With `is_order`, a line that has no more than a tag or an item number counts.
    """
    data, name = _content(file, name)
    catalog = catalog or default_catalog()
    enquiry = read_enquiry(catalog, data, name, sheet, columns, _decimal_mark(decimal), most_lines, encoding, is_order)
    if changes:
        amend(catalog, enquiry, changes)
    return _proved_for(catalog, enquiry)


def read_arguments(
    words: Sequence[str],
    *,
    sheet: str | None = None,
    columns: Mapping[str, str] | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
    catalog: Catalog | None = None,
    is_order: bool = False,
) -> Enquiry:
    """A command's INPUT: `name=value` pairs, a code, a description, a file, or - for standard input.

    Pairs beside a file fill its empty cells. With no file, the enquiry has no name.
    """
    catalog = catalog or default_catalog()
    file = named_file(words)
    fields = argument_fields(catalog, [word for word in words if word != file])
    if file is None:
        return _proved_for(catalog, typed_enquiry(catalog, fields, _decimal_mark(decimal)))
    source, name = (sys.stdin.buffer.read(MOST_BYTES + 1), "standard input") if file == "-" else (file, None)
    enquiry = read_file(
        source,
        name=name,
        sheet=sheet,
        columns=columns,
        decimal=decimal,
        encoding=encoding,
        catalog=catalog,
        is_order=is_order,
    )
    if fields:
        fill_blanks(catalog, enquiry, fields)
    return _proved_for(catalog, enquiry)


def _proved_for(catalog: Catalog, enquiry: Enquiry) -> Enquiry:
    """Checks every family before a job of many lines, so that it cannot stop half way. One line need not wait."""
    if len(enquiry.lines) != 1:
        prove(catalog.families.values())
    return enquiry


def _content(file: PathLike | bytes, name: str | None) -> tuple[bytes, str]:
    if isinstance(file, bytes):
        return file, name or "input"
    return read_bytes(Path(file)), name or str(file)


def validate(line: LineLike, *, keep: Iterable[str] = (), catalog: Catalog | None = None) -> Result:
    """The verdict on one line. Repairs leave the fields in `keep` alone."""
    catalog = catalog or default_catalog()
    return judge(catalog, read_line(line, catalog=catalog), keep)


def decode(code: str, *, catalog: Catalog | None = None) -> Result:
    """The configuration that an order code, or a maker's part number, stands for."""
    return validate({"code": code.strip() or "?"}, catalog=catalog)


def select(
    line: LineLike, *, like: str | None = None, prices: PriceList | None = None, catalog: Catalog | None = None
) -> Selection:
    """The best configuration of each family, and a station where one regulator will not do.

    `like` is a code to find equivalents of; `prices` ranks by price.
    """
    catalog = catalog or default_catalog()
    original = order_codes.decode(catalog, like) if like else None
    price = None
    if prices:
        from configurator.quoting.pricing import unit_price

        price = partial(unit_price, catalog, prices)
    return select_with_stations(catalog, read_line(line, catalog=catalog), original, price)


def map_lines(
    job: Callable[..., Answer], lines: Iterable[LineLike], *, jobs: int | None = 1, catalog: Catalog | None = None
) -> Generator[Answer, None, None]:
    """`job(line, catalog=catalog)` for each line, in order, as in `map_lines(validate, enquiry.lines, jobs=4)`.

    From 100 lines on, `jobs` processes share the work, or with None as many as pay. The job is then a module's
    function or a `partial` of one, and may run twice for a line. The main script needs its `__name__` guard.
    """
    catalog = catalog or default_catalog()
    return spread(catalog, job, [read_line(line, catalog=catalog) for line in lines], jobs)


def options(line: LineLike, *, catalog: Catalog | None = None) -> Possibilities:
    """The values that can still be completed, their count, and why the others cannot."""
    catalog = catalog or default_catalog()
    return Possibilities(catalog, read_line(line, catalog=catalog))


def codes(line: LineLike, *, catalog: Catalog | None = None, part_numbers: bool = False) -> Iterator[str]:
    """Every valid order code that agrees with the line, one at a time. With `part_numbers`, the makers' instead.

    A family that issues none is passed over. If that leaves nothing, InputError says why.
    """
    catalog = catalog or default_catalog()
    read = read_line(line, catalog=catalog)
    attempts = () if read.unreadable or read.overruled else attempts_for(catalog, read)
    yield from listed_codes(((a.family, a.remaining) for a in attempts if a.possible), part_numbers)


def report(
    enquiry: Enquiry,
    format: str,
    *,
    results: Iterable[Result] | None = None,
    language: str | None = None,
    units: str = "metric",
    catalog: Catalog | None = None,
) -> bytes:
    """The customer's table with our answers, as xlsx, csv, html or json. Pass `results` if you have them.

    As md it is a letter with the queries alone. With no `language`, that is in the enquiry's, and the rest in English.
    """
    from configurator.documents.check_report import reports
    from configurator.documents.check_report.enquiry_language import letter_language

    catalog = catalog or default_catalog()
    if format not in reports.FORMATS:
        raise InputError(Text("“{{ text }}” is not one of {{ values }}.", text=format, values=listed(reports.FORMATS)))
    judged = (judge(catalog, line) for line in enquiry.lines) if results is None else results
    if language is None:
        language = letter_language(catalog, enquiry) if format == "md" else "en"
    return reports.report(catalog, enquiry, judged, format, locale_for(catalog, language, units))


def read_prices(
    file: PathLike | bytes, *, name: str | None = None, decimal: str | None = None, catalog: Catalog | None = None
) -> PriceList:
    from configurator.reading.prices import read_price_list

    return read_price_list(catalog or default_catalog(), *_content(file, name), _decimal_mark(decimal))


def read_answers(file: PathLike | bytes, *, name: str | None = None, catalog: Catalog | None = None) -> StandardAnswers:
    """The seller's standard answers to requirements, from a YAML file."""
    from configurator.quoting.requirements.answer_files import read_standard_answers

    return read_standard_answers(catalog or default_catalog(), *_content(file, name))


def apply_answers(read: Read, answers: StandardAnswers = (), *, catalog: Catalog | None = None) -> Read:
    """The enquiry or the line, with these answers to its requirements, and those that a saved quotation has."""
    is_saved = isinstance(read, Enquiry) and isinstance(read.document, Mapping) and "quotation" in read.document
    if not (answers or is_saved):
        return read
    from configurator.quoting.amounts import AmountReader
    from configurator.quoting.header import make_header
    from configurator.quoting.requirements.answers import Answers
    from configurator.quoting.stored import stored_in

    catalog = catalog or default_catalog()
    if isinstance(read, Line):
        return Answers(catalog, (), answers).applied_to(read)
    saved = AmountReader(catalog, None).requirements(stored_in(read).header.get("requirements")) if is_saved else None
    own = make_header({"requirements": saved}).requirements
    return replace(read, lines=list(map(Answers(catalog, own, answers).applied_to, read.lines)))


def quote(
    lines: Enquiry | Iterable[LineLike],
    *,
    header: Mapping[str, Any] | None = None,
    prices: PriceList | None = None,
    complete: bool = False,
    draft: bool = False,
    reprice: bool = False,
    logo_folder: PathLike | None = None,
    catalog: Catalog | None = None,
    strict: bool = False,
    new_revision: bool = False,
    decimal: str | None = None,
    header_file: PathLike | None = None,
    extras: Sequence[Mapping[str, Any]] = (),
    jobs: int | None = 1,
    answers: StandardAnswers = (),
    loose_items: Sequence[str] = (),
) -> "Quotation":
    """Raises NotValidError unless every line is valid, or `draft` is set. With `strict`, every line must be ready.

    A saved quotation brings its header, and a customer's file part of one. `header` overrides both.
    A logo given as a path is looked for in `logo_folder`, and refused without one.
    `new_revision` makes a saved quotation's next revision, which lists what has changed.
    `decimal` is the decimal mark of edited prices, for those that could be read in two ways.
    `header_file` is a YAML file of fields that `header` overrides in turn. `extras` join the header's own, and
    replace those of the same text.
    `jobs` is as for `map_lines`. `answers` are for the requirements that the header does not answer.
    `loose_items`, such as `spares_kit`, become extras for each regulator that has them.
    """
    from configurator.quoting.header import make_header
    from configurator.quoting.loose_items import wanted_extras
    from configurator.quoting.making import make_quotation, quoted_lines
    from configurator.quoting.requirements.answers import Answers
    from configurator.quoting.revisions import revised
    from configurator.quoting.stored import stored_in

    catalog = catalog or default_catalog()
    mark = _decimal_mark(decimal)
    if isinstance(lines, Enquiry):
        read, stored = lines.lines, stored_in(lines)
        from_enquiry = {**lines.header, **stored.header}
    else:
        read, stored = _read_with_records(catalog, lines, decimal)
        from_enquiry = {}
    overriding = _overriding_fields(header, header_file, extras, stored)
    fields = _with_amounts_read(catalog, from_enquiry | overriding, prices, mark)
    whole_header = make_header(fields, None if logo_folder is None else Path(logo_folder))
    answered = map(Answers(catalog, whole_header.requirements, answers, whole_header.language).applied_to, read)
    with_records = list(zip(answered, stored.quoted, strict=True))
    made = make_quotation(
        catalog,
        with_records,
        whole_header,
        prices,
        complete=complete,
        draft=draft,
        reprice=reprice,
        strict=strict,
        decimal=mark,
        jobs=jobs,
    )
    if loose_items:
        with_items = made.header.model_copy(update={"extras": wanted_extras(made, loose_items, prices)})
        made = replace(made, header=with_items)
    if new_revision:
        saved_as = str(stored.header.get("revision") or "") if stored.header else made.header.revision
        made = revised(made, quoted_lines(made, with_records, mark), saved_as or None, "date" in overriding)
    if stored.revision and stored.revision != catalog.revision:
        message = Text(
            "It was quoted from catalog revision {{ old }}, and this is {{ new }}.",
            old=stored.revision,
            new=catalog.revision,
        )
        return replace(made, differences=[message, *made.differences])
    return made


def _read_with_records(catalog: Catalog, lines: Iterable[LineLike], decimal: str | None) -> "tuple[list[Line], Stored]":
    """Reads lines that came in no file. A mapping may hold the record of how its line was quoted before."""
    from configurator.quoting.stored import Stored, read_quoted

    given = [lines] if isinstance(lines, str | Mapping | Line) else list(lines)
    records = [read_quoted(line.get(QUOTED)) if isinstance(line, Mapping) else None for line in given]
    read = []
    for line in given:
        if isinstance(line, Mapping):
            line = {name: value for name, value in line.items() if name != QUOTED}
        read.append(read_line(line, decimal=decimal, catalog=catalog))
    return read, Stored({}, records)


def _overriding_fields(
    header: Mapping[str, Any] | None, file: PathLike | None, extras: Sequence[Mapping[str, Any]], stored: "Stored"
) -> dict[str, Any]:
    """Gathers the header fields that the caller gives, which override those that came with the lines."""
    from configurator.quoting.header import joined_extras, read_header_file

    from_file = read_header_file(Path(file)) if file else {}
    fields = {name: value for name, value in (*from_file.items(), *(header or {}).items()) if value is not None}
    if extras:
        fields["extras"] = joined_extras(fields.get("extras") or stored.header.get("extras"), extras)
    return fields


def _with_amounts_read(
    catalog: Catalog, fields: dict[str, Any], prices: PriceList | None, decimal_mark: str | None
) -> dict[str, Any]:
    """Reads the typed prices of a header's extras and requirements, in its currency or else the price list's."""
    from configurator.quoting.amounts import AmountReader

    list_currency = prices.currency if prices else None
    reader = AmountReader(catalog, str(fields.get("currency") or "").upper() or list_currency, decimal_mark)
    extras = reader.extras(fields.get("extras"))
    return fields | {"extras": extras, "requirements": reader.requirements(fields.get("requirements"))}


def check_order(order: Enquiry, quotation: "Quotation") -> "OrderCheck":
    """Each difference between a purchase order and the offer, and whether it `agrees`."""
    from configurator.quoting.purchase_orders import check as orders

    return orders.check_order(quotation, order)


def render(quotation: "Quotation", format: str, *, templates: PathLike | None = None) -> bytes:
    """The document as html, pdf, xlsx or md. csv is its order lines, xml is UBL, and yaml the file that reopens it."""
    from configurator.documents.quotation.render import render as rendered

    return rendered(quotation, format, None if templates is None else Path(templates))


def check_catalog(*folders: PathLike) -> "list[Problem]":
    """Every fault that the linter finds, those that stop the catalog from loading included."""
    from configurator.linting.check import check

    return check([Path(folder) for folder in folders])


def diff_catalogs(old: Catalog, new: Catalog) -> "list[Change]":
    """What a revision does to existing order codes, figures and rules."""
    from configurator.linting.diff import diff

    return list(diff(old, new))
