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
from configurator.quoting.flat_fields import bare_name
from configurator.quoting.making import quotation_of
from configurator.quoting.quotation import Quotation
from configurator.workspace import files
from configurator.workspace.changes import described
from configurator.workspace.header import Terms, terms_of
from configurator.workspace.offering import Offered, offered
from configurator.workspace.records import KeptEnquiry, KeptFile, KeptLine


def offer(catalog: Catalog, enquiry: KeptEnquiry, terms: Terms) -> Quotation:
    """Make the enquiry's quotation. It is a draft if any line is not valid."""
    if terms.faults:
        raise InputError(Text("Correct the marked details of the offer first."))
    locale = locale_for(catalog, terms.header.language)
    offers = []
    for number, kept in enumerate(enquiry.lines, 1):
        line_offer = offered(catalog, kept, locale, number, terms.header.currency, terms.answers, terms.prices)
        for fault in line_offer.price_faults:
            if not fault.typed:  # it is unreadable, and not merely out of date
                raise named(line_name(number, line_offer.offer.judged.tag), InputError(fault.text))
        offers.append(line_offer.offer)
    quotation = quotation_of(catalog, offers, terms.header, terms.prices, draft=True, reprice=enquiry.reprice)
    return replace(quotation, is_draft=enquiry.draft or not quotation.is_valid)


def _for_the_line(line_offer: Offered, in_file: Line | None) -> Result:
    """Return one result for the customer's line, even for a station. It takes its cells from `in_file`."""
    judged, results = line_offer.offer.judged, line_offer.offer.results
    weakest = min(results, key=lambda result: result.ready)
    findings = {f.message: f for result in results for f in result.findings}
    line = replace(judged.line, findings=weakest.line.findings)
    if in_file:
        cells = {on_one_line(entry.text): entry.cells for entry in in_file.requirements}
        requirements = tuple(
            entry._replace(cells=cells.get(on_one_line(entry.text), ())) for entry in line.requirements
        )
        line = replace(line, requirements=requirements)
        line = replace(
            line,
            row=in_file.row,
            column=in_file.column,
            sheet=in_file.sheet,
            cells=in_file.cells,
            stated_by=in_file.stated_by,
        )
    return replace(weakest, line=line, findings=tuple(findings.values()))


def questions(
    catalog: Catalog, enquiry: KeptEnquiry, file: KeptFile | None, locale: Locale, prices: PriceList | None = None
) -> str:
    """Write the letter of questions, in the language chosen for the offer, or else in that of the customer's file."""
    read, places, language = None, {}, enquiry.header.get("language")
    if file:
        read = files.read(catalog, file)
        places = dict(zip(files.places_in(read), read.lines, strict=True))
        language = language or letter_language(catalog, read)
    locale = locale_for(catalog, str(language or locale.language), locale.units)
    prices = terms_of(catalog, enquiry, prices, locale).prices
    results = []
    for number, kept in enumerate(enquiry.lines, 1):
        in_file = places.get(kept.origin.place) if kept.origin else None
        results.append(_for_the_line(offered(catalog, kept, locale, number, prices=prices), in_file))
    return letter(catalog, read, results, locale, is_plain=True)


def workbook(
    catalog: Catalog,
    enquiry: KeptEnquiry,
    file: KeptFile,
    locale: Locale,
    standard: StandardAnswers,
    prices: PriceList | None = None,
) -> bytes:
    """Return the customer's file with our answers and the seller's changes. A line that was removed is marked so."""
    read = files.read(catalog, file)
    terms = terms_of(catalog, enquiry, prices, locale, standard)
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
        line_offer = offered(catalog, kept, locale, number, answers=terms.answers, prices=terms.prices)
        results.append(_for_the_line(line_offer, line))
        amendments.append(_amendment(catalog, line_offer, locale))
    return reports.report(catalog, read, results, "xlsx", locale, amendments=amendments)


def _amendment(catalog: Catalog, line_offer: Offered, locale: Locale) -> Amendment:
    kept, chosen = line_offer.kept, line_offer.offer.chosen
    commercial = (*SELLER_FIELDS, "discount")
    return Amendment(
        changes=[change for change in described(catalog, kept, locale) if bare_name(change.field) not in commercial],
        answers=[(finding.text, kept.answers[key]) for key, finding in line_offer.closed.items()],
        offered=[result.designation or "" for result in chosen] if len(chosen) > 1 else (),
    )
