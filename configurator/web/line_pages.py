"""The routes of the Select, Configure and Catalog pages, whose whole state is in their address."""

from fastapi import APIRouter, Response
from fastapi.responses import RedirectResponse

from configurator.pages.catalog_comparison import comparison
from configurator.pages.catalog_view import family_view
from configurator.pages.configure_view import configure_view, data_sheet
from configurator.pages.select_view import select_view
from configurator.web import workspace
from configurator.web.visit import Visiting, document

router = APIRouter()


@router.get("/")
def start(visit: Visiting) -> Response:
    """With a duty in it, this was the Select page's address."""
    has_duty = visit.request.query_params.keys() - {"lang", "units"}
    return select(visit) if has_duty else workspace.page(visit)


@router.get("/select")
def select(visit: Visiting) -> Response:
    return visit.show(select_view(visit.catalog, visit.prices, visit.request.query_params, visit.locale))


@router.get("/configure")
def configure(visit: Visiting) -> Response:
    view = configure_view(visit.catalog, visit.prices, visit.request.query_params, visit.locale)
    return RedirectResponse(view, 303) if isinstance(view, str) else visit.show(view)


@router.get("/configure/sheet")
def sheet(visit: Visiting) -> Response:
    return document(*data_sheet(visit.catalog, visit.request.query_params, visit.locale), "pdf")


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
