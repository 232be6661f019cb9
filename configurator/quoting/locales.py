"""The language and the units in which a quotation speaks."""

from configurator.knowledge.catalog import Catalog
from configurator.knowledge.translations import locale_for
from configurator.language.text import Locale
from configurator.model.line import Line
from configurator.quoting.header import QuotationHeader


def locale_of(catalog: Catalog, header: QuotationHeader, line: Line | None = None) -> Locale:
    return locale_for(catalog, header.language, header.units)
