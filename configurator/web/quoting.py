"""The Quote page. The browser keeps the quotation, and sends it with each request."""

from typing import Annotated, Any, Literal

from fastapi import APIRouter, Form, Response, UploadFile
from pydantic import BaseModel, Field, ValidationError

from configurator import InputError, api
from configurator.documents.quotation.clarifications import shared_queries
from configurator.documents.quotation.cover import prepare_cover
from configurator.language.text import Text
from configurator.quoting.quotation import Quotation
from configurator.quoting.stored import stored_quotation
from configurator.web.context import Visit, Visiting, document
from configurator.web.guards import MOST_LINES, Json

router = APIRouter()


class Kept(BaseModel):
    """What the browser keeps."""

    quotation: dict[str, Any] = {}
    lines: list[dict[str, Any]] = Field([], max_length=MOST_LINES)
    draft: bool = False
    reprice: bool = False


def _kept(state: str) -> Kept:
    try:
        return Kept.model_validate_json(state)
    except ValidationError:
        raise InputError(Text("A quotation has from 1 to {{ limit }} lines.", limit=MOST_LINES)) from None


def _chosen_units(visit: Visit) -> str:
    """Empty unless the user has set them, so that each line keeps the customer's."""
    is_chosen = "units" in visit.request.query_params or "units" in visit.request.cookies
    return visit.locale.units if is_chosen else ""


def _quotation(visit: Visit, kept: Kept, draft: bool, **header: str) -> Quotation:
    fields = {"language": visit.locale.language, "units": _chosen_units(visit), **kept.quotation, **header}
    return api.quote(
        kept.lines, header=fields, prices=visit.prices, draft=draft, reprice=kept.reprice, catalog=visit.catalog
    )


def _without_header(visit: Visit, kept: Kept) -> Quotation:
    """The lines' records hold open points, so they are left out only if they are at fault themselves."""
    try:
        return _quotation(visit, Kept(lines=kept.lines), True)
    except InputError:
        bare = [{name: value for name, value in line.items() if name != "quoted"} for line in kept.lines]
        return _quotation(visit, Kept(lines=bare), True)


def _page(visit: Visit, status: int = 200, **values: Any) -> Response:
    currency = visit.prices.currency if visit.prices else ""
    blank: dict[str, Any] = {
        "currency": currency or "",
        "units": _chosen_units(visit),
        "rows": [],
        "refusal": None,
        "cover": None,
    }
    return visit.page("quote", status, **{**blank, **values})


@router.get("/quote")
def blank_page(visit: Visiting) -> Response:
    return _page(visit)


@router.post("/quote")
def lines(visit: Visiting, state: Annotated[str, Form()]) -> Response:
    """The lines stay on the page even when the header is refused, so that nothing typed is lost."""
    kept, refusal = _kept(state), None
    if not kept.lines:
        return _page(visit)
    shown_in = {"language": visit.locale.language, "units": _chosen_units(visit), "logo": ""}
    try:
        quotation = _quotation(visit, kept, True, **shown_in)
    except InputError as error:
        refusal = visit.locale.say(error.text)
        quotation = _without_header(visit, kept)
    cover = prepare_cover(quotation, line_discounts=True)
    rows = list(zip(kept.lines, (item.result for item in quotation.items), cover.items, strict=False))
    shared = shared_queries(quotation)
    return _page(visit, refusal=refusal, rows=rows, cover=cover, shared=shared, differences=quotation.differences)


@router.post("/quote/document/{kind}")
def download(
    visit: Visiting, kind: Literal["pdf", "html", "xlsx", "md", "yaml", "csv", "xml"], state: Annotated[str, Form()]
) -> Response:
    kept = _kept(state)
    quotation = _quotation(visit, kept, kept.draft or kind == "yaml")
    return document(api.render(quotation, kind), f"quotation {quotation.header.reference or ''}", kind)


@router.post("/quote/preview")
def preview(visit: Visiting, state: Annotated[str, Form()]) -> Response:
    try:
        kept = _kept(state)
        is_draft = kept.draft or not _quotation(visit, kept, True).is_valid
        return document(api.render(_quotation(visit, kept, is_draft), "html"), "preview", "html", inline=True)
    except InputError as error:
        policy = {"Content-Security-Policy": "default-src 'none'; frame-ancestors 'self'"}
        return Response(visit.locale.say(error.text).encode(errors="replace"), 422, policy, "text/plain")


@router.post("/quote/open")
def reopen(visit: Visiting, file: UploadFile) -> Response:
    enquiry = api.read_file(file.file.read(), name=file.filename, most_lines=MOST_LINES, catalog=visit.catalog)
    quotation = api.quote(enquiry, draft=True, catalog=visit.catalog)
    opened = stored_quotation(enquiry, quotation)
    if quotation.header.keeps_customer_units:
        opened["quotation"]["units"] = ""  # or the page's own setting would replace them
    return Json(opened)
