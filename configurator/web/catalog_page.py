"""The Catalog page."""

from fastapi import APIRouter, Response

from configurator.pages.catalog_comparison import comparison
from configurator.pages.catalog_view import family_view
from configurator.web.visit import Visiting

router = APIRouter()


@router.get("/catalog")
@router.get("/catalog/{family}")
def browse(visit: Visiting, family: str | None = None) -> Response:
    families, locale = visit.catalog.families, visit.locale
    is_unknown = bool(family) and family not in families
    return visit.page(
        "catalog",
        404 if is_unknown else 200,
        compared=None if family in families else comparison(visit.catalog, locale),
        unknown=family if is_unknown else None,
        view=family_view(families[family], locale) if family in families else None,
    )
