"""What leaves the workspace: the offer, the letter of questions and the checked workbook."""

from dataclasses import replace

from configurator.documents.check_report import reports
from configurator.documents.check_report.enquiry_language import letter_language
from configurator.documents.check_report.questions import letter
from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.knowledge.translations import locale_for
from configurator.language.text import Locale, Text
from configurator.model.amendment import Amendment
from configurator.model.answers import StandardAnswers
from configurator.model.fields import SELLER_FIELDS
from configurator.model.line import Line
from configurator.model.prices import PriceList
from configurator.model.requirement import on_one_line
from configurator.model.result import Result
from configurator.quoting.amounts import line_name, named
from configurator.quoting.making import quotation_of
from configurator.quoting.quotation import Quotation
from configurator.workspace import files
from configurator.workspace.changes import described
from configurator.workspace.header import Terms, terms_of
from configurator.workspace.offering import Offered, offered
from configurator.workspace.records import KeptEnquiry, KeptFile, KeptLine


def offer(catalog: Catalog, enquiry: KeptEnquiry, terms: Terms) -> Quotation:
    """With a line that is not valid, it is a draft."""
    if terms.faults:
        raise InputError(Text("Correct the marked details of the offer first."))
    locale = locale_for(catalog, terms.header.language)
    offers = []
    for number, kept in enumerate(enquiry.lines, 1):
        found = offered(catalog, kept, locale, number, terms.header.currency, terms.answers, terms.prices)
        for fault in (fault for fault in found.price_faults if not fault.typed):
            raise named(line_name(number, found.offer.judged.tag), InputError(fault.text))
        offers.append(found.offer)
    made = quotation_of(catalog, offers, terms.header, terms.prices, draft=True, reprice=enquiry.reprice)
    return replace(made, is_draft=enquiry.draft or not made.is_valid)


def _for_the_line(found: Offered, place: Line | None) -> Result:
    """One answer for the customer's line, even where a station does its duty. `place` is the line in its file."""
    judged, results = found.offer.judged, found.offer.results
    weakest = min(results, key=lambda result: result.ready)
    findings = {f.message: f for result in results for f in result.findings}
    line = replace(judged.line, findings=weakest.line.findings)
    if place:
        cells = {on_one_line(each.text): each.cells for each in place.requirements}
        requirements = tuple(each._replace(cells=cells.get(on_one_line(each.text), ())) for each in line.requirements)
        line = replace(line, requirements=requirements)
        line = replace(
            line, row=place.row, column=place.column, sheet=place.sheet, cells=place.cells, stated_by=place.stated_by
        )
    return replace(weakest, line=line, findings=tuple(findings.values()))


def questions(
    catalog: Catalog, enquiry: KeptEnquiry, file: KeptFile | None, locale: Locale, prices: PriceList | None = None
) -> str:
    """In the language chosen for the offer, or else in that of the customer's file."""
    read = files.read(catalog, file) if file else None
    language = enquiry.header.get("language") or (letter_language(catalog, read) if read else locale.language)
    locale = locale_for(catalog, str(language), locale.units)
    places = dict(zip(files.places_in(read), read.lines, strict=True)) if read else {}
    prices = terms_of(catalog, enquiry, prices, locale).prices
    results = [
        _for_the_line(
            offered(catalog, kept, locale, number, prices=prices), places.get(kept.origin.place if kept.origin else "")
        )
        for number, kept in enumerate(enquiry.lines, 1)
    ]
    return letter(catalog, read, results, locale, is_plain=True)


def workbook(
    catalog: Catalog,
    enquiry: KeptEnquiry,
    file: KeptFile,
    locale: Locale,
    standard: StandardAnswers,
    prices: PriceList | None = None,
) -> bytes:
    read, terms = files.read(catalog, file), terms_of(catalog, enquiry, prices, locale, standard)
    read.lines = list(map(terms.answers.applied_to, read.lines))
    kept_at: dict[str, tuple[int, KeptLine]] = {}
    for number, kept in enumerate(enquiry.lines, 1):
        if kept.origin and kept.origin.file == file.id:
            kept_at.setdefault(kept.origin.place, (number, kept))
    results, amendments = [], []
    for line, place in zip(read.lines, files.places_in(read), strict=True):
        if place not in kept_at:
            results.append(Result(line, "incomplete", None, line.duty, duty_fields=catalog.spec.duty_fields))
            amendments.append(Amendment(is_left_out=True))
            continue
        number, kept = kept_at[place]
        found = offered(catalog, kept, locale, number, answers=terms.answers, prices=terms.prices)
        results.append(_for_the_line(found, line))
        amendments.append(_amendment(catalog, found, locale))
    return reports.report(catalog, read, results, "xlsx", locale, amendments=amendments)


def _amendment(catalog: Catalog, found: Offered, locale: Locale) -> Amendment:
    kept, chosen = found.kept, found.offer.chosen
    commercial = (*SELLER_FIELDS, "discount")
    return Amendment(
        changes=[each for each in described(catalog, kept, locale) if each.field.rpartition(".")[2] not in commercial],
        answers=[(finding.text, kept.answers[key]) for key, finding in found.closed.items()],
        offered=[result.designation or "" for result in chosen] if len(chosen) > 1 else (),
    )
