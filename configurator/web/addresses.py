"""The URL holds the whole state of the Select and Configure pages."""

from collections.abc import Mapping

from configurator import Catalog, Result, api
from configurator.model.fields import is_fitted
from configurator.web.context import Visit, link

_NOT_FIELDS = ("lang", "units", "keep", "edited", "like", "rank")


def typed_fields(visit: Visit) -> dict[str, str]:
    """Any other name is taken as a field, so that a misspelt one in a link is reported and not dropped."""
    return {name: text for name, text in visit.request.query_params.items() if text.strip() and name not in _NOT_FIELDS}


def other_fields(catalog: Catalog, typed: Mapping[str, str], *shown: str) -> list[str]:
    """Fields that came in a link, and have no control of their own."""
    return [name for name in catalog.labels if name in typed and name not in (*shown, *catalog.spec.options, "code")]


def configure_link(catalog: Catalog, result: Result, typed: Mapping[str, str]) -> str:
    """Leaves out what the defaults would give anyway, so that those options stay free to follow."""
    family = catalog.families[result.family or ""]
    rest = {name: text for name, text in typed.items() if name not in (*catalog.spec.options, "code", "description")}
    rest["family"] = family.id
    options = {
        name: value
        for name, value in result.options.items()
        if is_fitted(value) and value != family.options[name].default and len(family.options[name].values) > 1
    }
    if api.validate({**rest, **options}, catalog=catalog).code != result.code:
        options = dict(result.options)
    return link("/configure", {**rest, **options})
