"""What every page's template may use."""

from typing import Any

from configurator.documents import brief, status
from configurator.documents.cases import GOVERNING, case_summaries
from configurator.documents.templates import Templates
from configurator.knowledge.catalog import Catalog
from configurator.knowledge.translations import LANGUAGES, UNIT_SYSTEMS
from configurator.language.text import Joined, Locale, Quantity, listed, with_labels
from configurator.model.finding import SEVERITY_LABELS, Finding
from configurator.model.result import VERDICT_LABELS
from configurator.model.unchecked import unchecked_summary
from configurator.quoting.making import MOST_ITEMS
from configurator.quoting.stored import unquoted_line

__all__ = ["LANGUAGES", "UNIT_SYSTEMS", "Locale", "with_labels"]

TEMPLATES = Templates()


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
