"""The workspace page, and the routes by which its script has lines read, judged, priced and issued."""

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
_ANSWERS_LOCK = Lock()


class AddBody(BaseModel):
    lines: list[Fields] = Field(max_length=MOST_ITEMS)


class ReturnBody(BaseModel):
    line: KeptLine
    fields: Fields


class LinesBody(KeptEnquiry):
    """Lines to render. `numbers` are their places in the whole enquiry, and `opened` is the id of the open one."""

    numbers: list[int] = []
    opened: str = ""


class TotalsBody(KeptEnquiry):
    amounts: list[Annotated[Decimal, Field(gt=-(10**22), lt=10**22, decimal_places=4)] | None] = []
    asked: list[Asked] = []


class StandardAnswerBody(BaseModel):
    given: Fields
    words: str = Field(max_length=2000)
    currency: str = Field("", pattern="^([A-Za-z]{3})?$")


class FileViewBody(BaseModel):
    file: KeptFile
    first: int = Field(0, ge=0)
    around: Address | None = None


class OutputBody(KeptEnquiry):
    """An enquiry to make a document of. With an `id`, an offer is a revision of that enquiry in the register."""

    file: KeptFile | None = None
    id: Identity = ""
    touched: Identity = ""


class CompareBody(BaseModel):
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
def add(visit: Visiting, body: AddBody) -> Response:
    return Json(workspace_view.lines_arrival(visit.catalog, body.lines))


@router.post("/enquiry/return")
def come_back(visit: Visiting, body: ReturnBody) -> Response:
    return Json(configured(visit.catalog, body.line, body.fields))


@router.post("/enquiry/lines")
def lines(visit: Visiting, body: LinesBody) -> Response:
    answers = []
    for row in workspace_view.rows(visit.catalog, body, body.numbers, visit.prices, visit.locale, visit.answers):
        html = visit.render(
            "workspace/line", row.locale, row=row, is_open=row.kept.id == body.opened, link=link, templates=TEMPLATES
        )
        answers.append({**row.summary(), "html": html})
    return Json({"run": visit.request.app.state.run, "answers": answers})


@router.post("/enquiry/compare")
def compare(visit: Visiting, body: CompareBody) -> Response:
    return Json(workspace_view.comparison(visit.catalog, body.lines, body.arriving, visit.locale))


@router.post("/enquiry/totals")
def add_up(visit: Visiting, body: TotalsBody) -> Response:
    return Json(totals(visit.catalog, body, body.amounts, visit.prices, visit.locale, body.asked, visit.answers))


@router.post("/enquiry/file")
def customers_file(visit: Visiting, body: FileViewBody) -> Response:
    values = workspace_view.file_values(visit.catalog, body.file, body.first, body.around, visit.locale)
    return Json({"html": visit.render("workspace/file", **values)})


def _download(data: bytes, name: str, kind: str) -> Response:
    """Send a file inside JSON, so that the page's script reads it in the same way as a refusal."""
    content = base64.b64encode(data).decode()
    return Json({"name": f"{safe_name(name)}.{kind}", "type": MEDIA_TYPES.get(kind, "text/plain"), "data": content})


def _upcoming(visit: Visit, body: OutputBody) -> Upcoming:
    """Make the offer from what the page shows, whether or not the register has stored that yet."""
    quotation = workspace_view.offer(visit.catalog, body, visit.prices, visit.locale, visit.answers)
    return upcoming(visit.enquiries, body.id, quotation, body.touched) if body.id else Upcoming(quotation)


@router.post("/enquiry/offer/{kind}")
def offer(
    visit: Visiting, kind: Literal["pdf", "html", "xlsx", "md", "yaml", "csv", "xml"], body: OutputBody
) -> Response:
    """A draft, a saved file and an ERP's do not go to the customer, and so are no revision."""
    coming = _upcoming(visit, body)
    header = coming.quotation.header
    revision = f"rev {header.revision}" if header.revision else ""
    name = " ".join(filter(None, ("quotation", header.reference, revision)))
    is_for_customer = kind in ("pdf", "html", "xlsx") and not coming.quotation.is_draft
    if body.id and is_for_customer:
        return _download(issue(visit.enquiries, body.id, coming, body.touched, kind), name, kind)
    return _download(api.render(coming.quotation, kind), name, kind)


@router.post("/enquiry/preview")
def preview(visit: Visiting, body: OutputBody) -> Response:
    return Json(workspace_view.preview(_upcoming(visit, body).quotation))


@router.post("/enquiry/standard")
def keep_as_standard(visit: Visiting, body: StandardAnswerBody) -> Response:
    state = visit.request.app.state
    if not visit.may_keep_answers:
        raise HTTPException(403, visit.locale.translate("This server keeps no standard answers."))
    currency = body.currency.upper() or (visit.prices.currency if visit.prices else None)
    with _ANSWERS_LOCK:
        state.answers = workspace_view.keep_as_standard(
            visit.catalog, state.answers_file, body.given, body.words, currency
        )
        state.run = token_hex(8)  # the rows that pages have cached are out of date
    return Json({"run": state.run})


@router.post("/enquiry/questions")
def questions(visit: Visiting, body: OutputBody) -> Response:
    letter = outputs.questions(visit.catalog, body, body.file, visit.locale, visit.prices)
    return _download(letter.encode("utf-8-sig", "replace"), _output_name(body, "questions"), "txt")


@router.post("/enquiry/workbook")
def workbook(visit: Visiting, body: OutputBody) -> Response:
    data = outputs.workbook(visit.catalog, body, body.file or KeptFile(), visit.locale, visit.answers, visit.prices)
    return _download(data, _output_name(body, "checked"), "xlsx")


def _output_name(body: OutputBody, ending: str) -> str:
    return f"{PurePath(body.file.name).stem if body.file else ''} {ending}"
