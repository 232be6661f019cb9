"""The Select and Configure pages."""

from fastapi import APIRouter, Response
from fastapi.responses import RedirectResponse

from configurator.pages.configure_view import configure_view, data_sheet
from configurator.pages.select_view import select_view
from configurator.web import workspace
from configurator.web.visit import Visiting, document

router = APIRouter()


@router.get("/")
def start(visit: Visiting) -> Response:
    """With a duty in it, this was the Select page's address."""
    return select(visit) if visit.request.query_params.keys() - {"lang", "units"} else workspace.page(visit)


@router.get("/select")
def select(visit: Visiting) -> Response:
    return visit.show(select_view(visit.catalog, visit.prices, visit.request.query_params, visit.locale))


@router.get("/configure")
def configure(visit: Visiting) -> Response:
    found = configure_view(visit.catalog, visit.prices, visit.request.query_params, visit.locale)
    return RedirectResponse(found, 303) if isinstance(found, str) else visit.show(found)


@router.get("/configure/sheet")
def sheet(visit: Visiting) -> Response:
    return document(*data_sheet(visit.catalog, visit.request.query_params, visit.locale), "pdf")
