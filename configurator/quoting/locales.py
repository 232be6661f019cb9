"""Chooses the language and the units in which a quotation, or one of its lines, is printed."""

from dataclasses import replace

from configurator.knowledge.catalog import Catalog
from configurator.knowledge.translations import locale_for
from configurator.language.text import Locale
from configurator.model.line import Line
from configurator.model.line_units import in_own_units, in_us_units
from configurator.model.quotation_header import QuotationHeader


def locale_of(catalog: Catalog, header: QuotationHeader, line: Line | None = None) -> Locale:
    locale = locale_for(catalog, header.language, header.units)
    if line and header.keeps_customer_units:
        return in_own_units(locale, line)
    return in_own_units(locale, in_us_units(line)) if line and header.units == "us" else locale


def as_printed(header: QuotationHeader, line: Line) -> Line:
    """Give a line the units that it is printed in, so that the set points proposed for it are round there."""
    if header.keeps_customer_units:
        return line
    return in_us_units(line) if header.units == "us" else replace(line, units={"outlet": "barg"})
