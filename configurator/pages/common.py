"""What every page's template may use."""

from functools import partial
from typing import Any, NamedTuple

from configurator.documents import brief, status
from configurator.documents.cases import GOVERNING, case_summaries
from configurator.documents.templates import Templates
from configurator.knowledge.catalog import Catalog
from configurator.language.languages import LANGUAGES
from configurator.language.text import PLACEHOLDER, Joined, Locale, Quantity, listed, plural
from configurator.model.finding import SEVERITY_LABELS, Finding
from configurator.model.line import MOST_ITEMS
from configurator.model.result import VERDICT_LABELS
from configurator.model.unchecked import unchecked_summary
from configurator.quoting.stored import unquoted_line

TEMPLATES = Templates()


class Page(NamedTuple):
    """A template's name and values. `address` holds the state shown, and `locale` has the units that were typed."""

    name: str
    address: str
    locale: Locale
    values: dict[str, Any]


def _plural_forms(locale: Locale, one: str, many: str) -> dict[int, str]:
    """Return the wordings for 1, 2 and 5 things, with {slots}, from which a page's script picks and fills one."""
    forms = {count: locale.counted(plural(one, many, count).wording, count) for count in (1, 2, 5)}
    return {count: PLACEHOLDER.sub(r"{\1}", form) for count, form in forms.items()}


def shared_values(catalog: Catalog, locale: Locale) -> dict[str, Any]:
    def offered(finding: Finding) -> Joined:
        """Word the fields that would settle a query, by the labels that the forms give them."""
        fields = (finding.offer or {}).items()
        return listed((f"{locale.say(catalog.labels.get(name, name))} = {value}" for name, value in fields), "; ")

    return {
        "_": locale.translate,
        "_n": lambda one, many, count, **values: locale.say(plural(one, many, count, **values)),
        "plural_forms": partial(_plural_forms, locale),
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
