"""The workspace's page, and what it asks about the lines that it shows."""

import base64
from decimal import Decimal
from pathlib import PurePath
from secrets import token_hex
from threading import Lock
from typing import Annotated, Any, Literal

from fastapi import APIRouter, HTTPException, Response
from pydantic import BaseModel, Field

from configurator import api
from configurator.documents.blank_forms import enquiry_form
from configurator.model.address import Address
from configurator.model.line import MOST_ITEMS
from configurator.pages import workspace_view
from configurator.pages.addresses import link
from configurator.pages.common import TEMPLATES
from configurator.pages.totals import Asked, totals
from configurator.web.guards import Json
from configurator.web.visit import MEDIA_TYPES, Visit, Visiting, document, safe_name
from configurator.workspace import outputs
from configurator.workspace.from_configure import configured
from configurator.workspace.issuing import Upcoming, issue, upcoming
from configurator.workspace.records import Identity, KeptEnquiry, KeptFile, KeptLine

router = APIRouter()
Fields = dict[str, Any]
_KEEPING = Lock()


class Adding(BaseModel):
    lines: list[Fields] = Field(max_length=MOST_ITEMS)


class Returning(BaseModel):
    line: KeptLine
    fields: Fields


class Showing(KeptEnquiry):
    """`numbers` are the places of these lines in the whole enquiry. `opened` is the one shown in full."""

    numbers: list[int] = []
    opened: str = ""


class Totalling(KeptEnquiry):
    amounts: list[Annotated[Decimal, Field(gt=-(10**22), lt=10**22, decimal_places=4)] | None] = []
    asked: list[Asked] = []


class Keeping(BaseModel):
    given: Fields
    words: str = Field(max_length=2000)
    currency: str = Field("", pattern="^([A-Za-z]{3})?$")


class Viewing(BaseModel):
    file: KeptFile
    first: int = Field(0, ge=0)
    around: Address | None = None


class Sending(KeptEnquiry):
    """With an `id`, the offer is a revision of that enquiry."""

    file: KeptFile | None = None
    id: Identity = ""
    touched: Identity = ""


class Comparing(BaseModel):
    lines: list[KeptLine] = Field(max_length=MOST_ITEMS)
    arriving: list[KeptLine] = Field(max_length=MOST_ITEMS)


@router.get("/enquiry")
@router.get("/quote")
@router.get("/validate")
def page(visit: Visiting) -> Response:
    state = visit.request.app.state
    return visit.page(
        "workspace",
        run=state.run,
        keeps_answers=visit.may_keep_answers,
        **workspace_view.page_values(visit.prices),
    )


@router.get("/validate/form")
def blank_form(visit: Visiting) -> Response:
    return document(enquiry_form(visit.catalog, visit.locale), "enquiry", "xlsx")


@router.post("/enquiry/read")
def read(visit: Visiting, file: KeptFile) -> Response:
    return Json(workspace_view.file_arrival(visit.catalog, file, visit.locale))


@router.post("/enquiry/add")
def add(visit: Visiting, body: Adding) -> Response:
    return Json(workspace_view.lines_arrival(visit.catalog, body.lines))


@router.post("/enquiry/return")
def come_back(visit: Visiting, body: Returning) -> Response:
    return Json(configured(visit.catalog, body.line, body.fields))


@router.post("/enquiry/lines")
def lines(visit: Visiting, body: Showing) -> Response:
    answers = []
    for row in workspace_view.rows(visit.catalog, body, body.numbers, visit.prices, visit.locale, visit.answers):
        html = visit.render(
            "workspace/line", row.locale, row=row, is_open=row.kept.id == body.opened, link=link, templates=TEMPLATES
        )
        answers.append({**row.summary(), "html": html})
    return Json({"run": visit.request.app.state.run, "answers": answers})


@router.post("/enquiry/compare")
def compare(visit: Visiting, body: Comparing) -> Response:
    return Json(workspace_view.comparison(visit.catalog, body.lines, body.arriving, visit.locale))


@router.post("/enquiry/totals")
def add_up(visit: Visiting, body: Totalling) -> Response:
    return Json(totals(visit.catalog, body, body.amounts, visit.prices, visit.locale, body.asked, visit.answers))


@router.post("/enquiry/file")
def customers_file(visit: Visiting, body: Viewing) -> Response:
    values = workspace_view.file_values(visit.catalog, body.file, body.first, body.around, visit.locale)
    return Json({"html": visit.render("workspace/file", **values)})


def _download(data: bytes, name: str, kind: str) -> Response:
    """As JSON, like a refusal."""
    content = base64.b64encode(data).decode()
    return Json({"name": f"{safe_name(name)}.{kind}", "type": MEDIA_TYPES.get(kind, "text/plain"), "data": content})


def _upcoming(visit: Visit, body: Sending) -> Upcoming:
    """It is made from what the page shows, whether or not the register has taken that."""
    quotation = workspace_view.offer(visit.catalog, body, visit.prices, visit.locale, visit.answers)
    return upcoming(visit.enquiries, body.id, quotation, body.touched) if body.id else Upcoming(quotation)


@router.post("/enquiry/offer/{kind}")
def offer(visit: Visiting, kind: Literal["pdf", "html", "xlsx", "md", "yaml", "csv", "xml"], body: Sending) -> Response:
    """A draft, a saved file and an ERP's do not go to the customer, and so are no revision."""
    coming = _upcoming(visit, body)
    header = coming.quotation.header
    name = " ".join(filter(None, ("quotation", header.reference, header.revision and f"rev {header.revision}")))
    if body.id and kind in ("pdf", "html", "xlsx") and not coming.quotation.is_draft:
        return _download(issue(visit.enquiries, body.id, coming, body.touched, kind), name, kind)
    return _download(api.render(coming.quotation, kind), name, kind)


@router.post("/enquiry/preview")
def preview(visit: Visiting, body: Sending) -> Response:
    return Json(workspace_view.preview(_upcoming(visit, body).quotation))


@router.post("/enquiry/standard")
def keep_as_standard(visit: Visiting, body: Keeping) -> Response:
    state = visit.request.app.state
    if not visit.may_keep_answers:
        raise HTTPException(403, visit.locale.translate("This server keeps no standard answers."))
    currency = body.currency.upper() or (visit.prices.currency if visit.prices else None)
    with _KEEPING:
        state.answers = workspace_view.keep_as_standard(
            visit.catalog, state.answers_file, body.given, body.words, currency
        )
        state.run = token_hex(8)
    return Json({"run": state.run})


@router.post("/enquiry/questions")
def questions(visit: Visiting, body: Sending) -> Response:
    letter = outputs.questions(visit.catalog, body, body.file, visit.locale, visit.prices)
    return _download(letter.encode("utf-8-sig", "replace"), _named(body, "questions"), "txt")


@router.post("/enquiry/workbook")
def workbook(visit: Visiting, body: Sending) -> Response:
    data = outputs.workbook(visit.catalog, body, body.file or KeptFile(), visit.locale, visit.answers, visit.prices)
    return _download(data, _named(body, "checked"), "xlsx")


def _named(body: Sending, ending: str) -> str:
    return f"{PurePath(body.file.name).stem if body.file else ''} {ending}"
