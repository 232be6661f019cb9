"""The language and the units in which a quotation speaks."""

from configurator.knowledge.catalog import Catalog
from configurator.knowledge.translations import locale_for
from configurator.language.text import Locale
from configurator.model.line import Line
from configurator.model.line_units import in_own_units
from configurator.model.quotation_header import QuotationHeader


def locale_of(catalog: Catalog, header: QuotationHeader, line: Line | None = None) -> Locale:
    locale = locale_for(catalog, header.language, header.units)
    return in_own_units(locale, line) if line and header.keeps_customer_units else locale
