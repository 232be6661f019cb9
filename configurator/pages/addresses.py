"""The URL holds the whole state of the Select and Configure pages."""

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


def typed_fields(catalog: Catalog, asked: Mapping[str, str], locale: Locale) -> dict[str, str]:
    """Any other name is taken as a field, so that a misspelt one in a link is reported and not dropped."""
    sent = {name: text for name, text in asked.items() if name not in _NOT_FIELDS}
    language = asked.get("typed_in", "")
    locale = api.locale(language, catalog=catalog) if language in LANGUAGES else locale
    return by_ends(catalog, from_boxes(catalog, sent, asked.get("edited", ""), locale))


def way_back(asked: Mapping[str, str]) -> dict[str, str]:
    """The line of an enquiry that the page was opened from. Every link and submission passes it on."""
    return {name: text for name, text in asked.items() if name in _WAY_BACK}


def other_fields(catalog: Catalog, typed: Mapping[str, str], *shown: str) -> list[str]:
    """Fields that came in a link, and have no control of their own."""
    taken = (*shown, *catalog.spec.options, "code", "cases")
    return [name for name in catalog.labels if name in typed and name not in taken and without_end(name) not in shown]


def configure_link(
    catalog: Catalog, result: Result, typed: Mapping[str, str], back: Mapping[str, str] | None = None
) -> str:
    """Leaves out what the defaults would give anyway, so that those options stay free to follow."""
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
