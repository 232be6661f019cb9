"""Order codes, spec sheets and configuration checks for pressure regulators.

The names below are the public API. Every sub-package is internal.
"""

from configurator.collector import age_everything, collector_paused

with collector_paused():
    from configurator.advising.possibilities import Possibilities
    from configurator.api import (
        apply_answers,
        check_catalog,
        check_order,
        codes,
        decode,
        default_catalog,
        diff_catalogs,
        load_catalog,
        locale,
        map_lines,
        options,
        quote,
        read_answers,
        read_arguments,
        read_file,
        read_line,
        read_prices,
        render,
        report,
        select,
        validate,
    )
    from configurator.errors import CatalogError, ConfiguratorError, InputError, NotValidError
    from configurator.knowledge.catalog import Catalog
    from configurator.model.finding import Finding
    from configurator.model.line import Line
    from configurator.model.prices import PriceList
    from configurator.model.result import Repair, Result, Selection, Station
    from configurator.reading.enquiry import Enquiry

    age_everything()

__all__ = [
    "Catalog",
    "CatalogError",
    "ConfiguratorError",
    "Enquiry",
    "Finding",
    "InputError",
    "Line",
    "NotValidError",
    "Possibilities",
    "PriceList",
    "Repair",
    "Result",
    "Selection",
    "Station",
    "apply_answers",
    "check_catalog",
    "check_order",
    "codes",
    "decode",
    "default_catalog",
    "diff_catalogs",
    "load_catalog",
    "locale",
    "map_lines",
    "options",
    "quote",
    "read_answers",
    "read_arguments",
    "read_file",
    "read_line",
    "read_prices",
    "render",
    "report",
    "select",
    "validate",
]
