"""What every page's template may use."""

from typing import Any, NamedTuple

from configurator.documents import brief, status
from configurator.documents.cases import GOVERNING, case_summaries
from configurator.documents.templates import Templates
from configurator.knowledge.catalog import Catalog
from configurator.knowledge.translations import LANGUAGES
from configurator.language.text import Joined, Locale, Quantity, listed
from configurator.model.finding import SEVERITY_LABELS, Finding
from configurator.model.line import MOST_ITEMS
from configurator.model.result import VERDICT_LABELS
from configurator.model.unchecked import unchecked_summary
from configurator.quoting.stored import unquoted_line

TEMPLATES = Templates()


class Page(NamedTuple):
    """`address` holds the state shown. `locale` is the reader's, in the units that were typed."""

    name: str
    address: str
    locale: Locale
    values: dict[str, Any]


def shared_values(catalog: Catalog, locale: Locale) -> dict[str, Any]:
    def offered(finding: Finding) -> Joined:
        """The fields that would settle a query, by the labels that the forms give them."""
        fields = (finding.offer or {}).items()
        return listed((f"{locale.say(catalog.labels.get(name, name))} = {value}" for name, value in fields), "; ")

    return {
        "_": locale.translate,
        "say": locale.say,
        "locale": locale,
        "catalog": catalog,
        "languages": LANGUAGES,
        "verdicts": VERDICT_LABELS,
        "severities": SEVERITY_LABELS,
        "most_lines": MOST_ITEMS,
        "line_status": status,
        "brief": brief,
        "case_summaries": case_summaries,
        "governing": GOVERNING,
        "offered": offered,
        "Quantity": Quantity,
        "basket_line": lambda result: unquoted_line(result, locale),
        "unchecked": lambda result: unchecked_summary(result, locale),
    }
