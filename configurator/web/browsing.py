"""The Catalog page."""

from fastapi import APIRouter, Response

from configurator.documents.overview import overview, summary
from configurator.web.context import Visiting

router = APIRouter()


@router.get("/catalog")
@router.get("/catalog/{family}")
def browse(visit: Visiting, family: str | None = None) -> Response:
    families, locale = visit.catalog.families, visit.locale
    return visit.page(
        "catalog",
        404 if family and family not in families else 200,
        families=[summary(each, locale) for each in families.values()],
        shown=overview(families[family], locale) if family in families else None,
    )
