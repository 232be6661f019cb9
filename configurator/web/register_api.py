"""The register in the HTTP API. The pages use these routes too."""

import base64
from typing import Annotated, Any, Literal, NamedTuple

from fastapi import APIRouter, Depends, Path, Query, Request, Response
from fastapi.exceptions import RequestValidationError
from pydantic import BaseModel, ConfigDict, Field, ValidationError
from starlette.datastructures import UploadFile
from typing_extensions import TypedDict

from configurator import InputError
from configurator.documents.order_check import ComparisonJson, conclusion, order_rows
from configurator.errors import WriteError
from configurator.language.printable import printable
from configurator.language.text import Text
from configurator.register.enquiries import PAGE, EnquiryEntry, OrderEntry, RevisionEntry, Status
from configurator.web.guards import MOST_LINES, Json
from configurator.web.http_api import AnyLine, Refusal
from configurator.web.visit import Visit, Visiting, document, safe_name
from configurator.workspace import documents
from configurator.workspace.records import KeptFile

# The list adds up this many enquiries, of at most this many lines, whose pages were left too early to do so.
MOST_ADDED_UP = 3
MOST_LINES_ADDED_UP = 40
LONGEST_FILE_NAME = 200
_REFUSALS: dict[int | str, dict[str, Any]] = {
    status: {"model": Refusal} for status in (400, 401, 403, 404, 413, 422, 507)
}
_FILE = {
    "schema": {"type": "object", "properties": {"file": {"type": "string", "format": "binary"}}, "required": ["file"]}
}

router = APIRouter(prefix="/api/enquiries", responses=_REFUSALS)


class NewEnquiry(BaseModel):
    model_config = ConfigDict(extra="forbid")

    lines: list[AnyLine] = Field(max_length=MOST_LINES)
    quotation: dict[str, Any] = Field({}, description="The header's fields, as for /api/quote.")


class Marking(BaseModel):
    model_config = ConfigDict(extra="forbid")

    status: Status | None = None
    deleted: bool | None = None


class EnquiryList(TypedDict):
    enquiries: list[EnquiryEntry]
    more: bool


class WholeEnquiry(EnquiryEntry):
    quotation: dict[str, Any]
    lines: list[dict[str, Any]]
    revisions: list[RevisionEntry]
    orders: list[OrderEntry]


class CheckedOrder(TypedDict):
    agrees: bool
    revision: str
    comparison: list[ComparisonJson]
    conclusion: str
    rows: list[dict[str, Any]]
    not_compared: list[str]


class SentFile(NamedTuple):
    name: str
    data: bytes


async def _sent(request: Request) -> NewEnquiry | SentFile:
    """Read the body: an enquiry as JSON, or a file, which is a form's part or else the whole body."""
    kind = request.headers.get("content-type", "").lower()
    if kind.startswith("multipart/form-data"):
        async with request.form() as form:
            for part in form.values():
                if isinstance(part, UploadFile):
                    return SentFile(printable(part.filename or "file")[-LONGEST_FILE_NAME:], await part.read())
        raise InputError(Text("No file was sent."))
    if "json" not in kind or "name" in request.query_params:
        return SentFile(printable(request.query_params.get("name", "file"))[-LONGEST_FILE_NAME:], await request.body())
    try:
        return NewEnquiry.model_validate_json(await request.body())
    except ValidationError as error:
        raise RequestValidationError(error.errors()) from None


Sent = Annotated[NewEnquiry | SentFile, Depends(_sent)]


def _add_up(visit: Visit, entry: EnquiryEntry) -> None:
    try:
        documents.add_up(visit.catalog, visit.enquiries, entry, visit.prices, visit.answers)
    except WriteError:
        return  # a full disk must not hide the list


@router.post(
    "",
    status_code=201,
    response_model=EnquiryEntry,
    openapi_extra={
        "requestBody": {
            "required": True,
            "content": {"application/json": {"schema": NewEnquiry.model_json_schema()}, "multipart/form-data": _FILE},
        }
    },
)
def create(visit: Visiting, sent: Sent) -> Response:
    """A new enquiry, from lines or from a customer's file."""
    if isinstance(sent, NewEnquiry):
        entry = documents.create_from_lines(visit.catalog, visit.enquiries, sent.lines, sent.quotation)
    else:
        file = KeptFile(name=sent.name, data=base64.b64encode(sent.data).decode())
        entry = documents.create_from_file(visit.catalog, visit.enquiries, file)
    _add_up(visit, entry)
    return Json(visit.enquiries.entry(entry["id"]), 201, {"Location": f"/api/enquiries/{entry['id']}"})


@router.get("", response_model=EnquiryList)
def find(
    visit: Visiting,
    q: Annotated[str, Query(max_length=500)] = "",
    status: Literal["", Status, "deleted"] = "",
    page: Annotated[int, Query(ge=1, le=1_000_000)] = 1,
) -> Response:
    """Newest first, 100 to a page. `q` is words of the customer, a reference, the total, a tag or an order code."""
    for entry in visit.enquiries.not_totalled(MOST_LINES_ADDED_UP, MOST_ADDED_UP):
        _add_up(visit, entry)
    entries = visit.enquiries.find(q, status, page, PAGE + 1)
    return Json({"enquiries": entries[:PAGE], "more": len(entries) > PAGE})


@router.get("/{enquiry}", response_model=WholeEnquiry)
def show(visit: Visiting, enquiry: str) -> Response:
    """One enquiry, with its revisions."""
    kept = visit.enquiries.document(enquiry)
    about = visit.enquiries.about(enquiry)
    return Json({**about, "quotation": kept["header"], "lines": documents.lines_now(visit.catalog, kept)})


@router.patch("/{enquiry}", response_model=EnquiryEntry)
def mark(visit: Visiting, enquiry: str, body: Marking) -> Response:
    """Sets its status, or takes a deletion back."""
    if body.status:
        visit.enquiries.set_status(enquiry, body.status)
    if body.deleted is not None:
        visit.enquiries.set_deleted(enquiry, body.deleted)
    return Json(visit.enquiries.entry(enquiry))


@router.delete("/{enquiry}", response_model=EnquiryEntry)
def delete(visit: Visiting, enquiry: str) -> Response:
    """It leaves the list, and nothing is erased."""
    return mark(visit, enquiry, Marking(deleted=True))


@router.get("/{enquiry}/revisions/{revision:path}", response_class=Response)
def issued(visit: Visiting, enquiry: str, revision: str, saved: bool = False) -> Response:
    """The offer as it was sent, or with `saved` the file that reopens it."""
    stored = visit.enquiries.revision(enquiry, revision)
    number = visit.enquiries.entry(enquiry)["number"]
    name = f"quotation {number} rev {revision}"
    return document(stored.saved.encode(), name, "yaml") if saved else document(stored.document, name, stored.kind)


@router.post(
    "/{enquiry}/orders",
    response_model=CheckedOrder,
    openapi_extra={"requestBody": {"required": True, "content": {"multipart/form-data": _FILE}}},
)
def check_order(visit: Visiting, enquiry: str, sent: Sent) -> Response:
    """Checks a purchase order against the latest revision. One that agrees marks the quotation won."""
    if isinstance(sent, NewEnquiry):
        raise InputError(Text("No file was sent."))
    revision, check = documents.check_order(visit.catalog, visit.enquiries, enquiry, sent.name, sent.data)
    say = visit.locale.say
    return Json(
        {
            "agrees": check.agrees,
            "revision": revision,
            "comparison": [each.to_json() for each in check.comparison],
            "conclusion": say(conclusion(check)),
            "rows": [row._asdict() for row in order_rows(check, visit.locale)],
            "not_compared": list(map(say, check.not_compared)),
        }
    )


@router.get("/{enquiry}/orders/{order}", response_class=Response)
def order_file(visit: Visiting, enquiry: str, order: Annotated[int, Path(ge=0, lt=2**53)]) -> Response:
    """The order as it came."""
    name, data = visit.enquiries.order_file(enquiry, order)
    file_name = ".".join(map(safe_name, name.rsplit(".", 1)))  # the suffix keeps its dot
    disposition = f'attachment; filename="{file_name}"'
    return Response(data, headers={"Content-Disposition": disposition}, media_type="application/octet-stream")
