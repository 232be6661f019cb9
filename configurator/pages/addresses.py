"""Reads and writes the addresses of the Select and Configure pages, which hold those pages' whole state."""

from collections.abc import Mapping
from urllib.parse import urlencode

from configurator import Catalog, Result, api
from configurator.language.languages import LANGUAGES
from configurator.language.text import Locale
from configurator.model.fields import is_fitted, without_end
from configurator.pages.form_figures import by_ends, from_boxes

_WAY_BACK = ("enquiry", "line")
_NOT_FIELDS = ("lang", "units", "keep", "edited", "typed_in", "like", "rank", *_WAY_BACK)


def link(path: str, fields: Mapping[str, object]) -> str:
    query = urlencode(
        {name: value for name, value in fields.items() if value not in (None, "")}, safe="/", errors="replace"
    )
    return f"{path}?{query}" if query else path


def typed_fields(catalog: Catalog, query: Mapping[str, str], locale: Locale) -> dict[str, str]:
    """Return the line's fields in a query. An unknown name is kept, so that a misspelt one is reported."""
    sent = {name: text for name, text in query.items() if name not in _NOT_FIELDS}
    language = query.get("typed_in", "")
    if language in LANGUAGES:
        locale = api.locale(language, catalog=catalog)
    return by_ends(catalog, from_boxes(catalog, sent, query.get("edited", ""), locale))


def way_back(query: Mapping[str, str]) -> dict[str, str]:
    """Return the enquiry and the line that the page was opened from. Every link and submission passes them on."""
    return {name: text for name, text in query.items() if name in _WAY_BACK}


def other_fields(catalog: Catalog, typed: Mapping[str, str], *shown: str) -> list[str]:
    """Return the fields that came in a link and have no control among `shown`."""
    taken = (*shown, *catalog.spec.options, "code", "cases")
    return [name for name in catalog.labels if name in typed and name not in taken and without_end(name) not in shown]


def configure_link(
    catalog: Catalog, result: Result, typed: Mapping[str, str], back: Mapping[str, str] | None = None
) -> str:
    """Link to a result on the Configure page. Default options are left out if that gives the same hardware."""
    family = catalog.families[result.family or ""]
    rest = {name: text for name, text in typed.items() if name not in (*catalog.spec.options, "code", "description")}
    rest["family"] = family.id
    options = {
        name: value
        for name, value in result.options.items()
        if is_fitted(value) and value != family.options[name].default and len(family.options[name].values) > 1
    }
    if api.validate({**rest, **options}, catalog=catalog).hardware != result.hardware:
        options = dict(result.options)
    return link("/configure", {**rest, **options, **(back or {})})
