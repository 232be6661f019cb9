"""The routes by which the workspace page stores its enquiry in the register, and learns of others' edits."""

import base64
import datetime
from decimal import Decimal
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Response
from pydantic import AwareDatetime, Base64Bytes, BaseModel, Field

from configurator.language.printable import printable
from configurator.register.enquiries import Document, Edit, Enquiries, Id, Revision
from configurator.web.guards import Json
from configurator.web.visit import Visiting

COLUMNS = "columns"  # the setting that holds the remembered column assignments
router = APIRouter(prefix="/enquiry")


class CreateBody(BaseModel):
    """An enquiry to store. If it is not new, it comes from a browser's own store and is taken as it is."""

    document: Document
    files: dict[Id, Base64Bytes] = {}
    is_new: bool = True
    number: str = Field("", max_length=80)


class EditBody(BaseModel):
    edits: list[Edit] = Field(max_length=1000)


class TotalBody(BaseModel):
    version: int
    total: Annotated[Decimal, Field(gt=-(10**30), lt=10**30, decimal_places=4)] | None
    currency: str | None = Field(pattern="^[A-Z]{3}$")
    codes: str


class AttachBody(BaseModel):
    id: Id
    data: Base64Bytes


class EarlierRevision(BaseModel):
    """A revision that a browser issued under a release that had no register."""

    revision: str
    issued: AwareDatetime
    total: str = ""
    touched: str = ""
    record: str
    kind: Literal["pdf", "html", "xlsx"]
    saved: str
    document: Base64Bytes


class ColumnsBody(BaseModel):
    """Column assignments to remember or forget. Each is identified by the header `titles` of its file."""

    add: list[dict[str, Any]] = []
    forget: list[list[str]] = []


def _about(enquiries: Enquiries, enquiry: str) -> dict[str, Any]:
    """Describe the enquiry for its page. `touched` marks the edit that its last revision was made from."""
    revisions = enquiries.revisions(enquiry)
    touched = revisions[-1].touched if revisions else None
    return enquiries.about(enquiry) | {"touched": touched, "is_on_disk": enquiries.database.path is not None}


def _whole(enquiries: Enquiries, enquiry: str) -> Response:
    with enquiries.database.reading():
        return Json({"about": _about(enquiries, enquiry), "document": enquiries.document(enquiry)})


@router.post("/kept")
def create(visit: Visiting, body: CreateBody) -> Response:
    enquiries = visit.enquiries
    with enquiries.database.writing():
        entry = enquiries.create(body.document, body.is_new, printable(body.number))
        for file, data in body.files.items():
            enquiries.add_file(entry["id"], file, data)
    return _whole(enquiries, entry["id"])


@router.get("/kept/{enquiry}")
def fetch(visit: Visiting, enquiry: str, version: int = 0) -> Response:
    """Nothing, if the page has this version."""
    return Json({}) if visit.enquiries.entry(enquiry)["version"] == version else _whole(visit.enquiries, enquiry)


@router.post("/kept/{enquiry}/edits")
def edit(visit: Visiting, enquiry: str, body: EditBody) -> Response:
    """`before` tells the page whether anyone else has written since it looked."""
    enquiries = visit.enquiries
    with enquiries.database.writing():
        before = enquiries.entry(enquiry)["version"]
        enquiries.edit(enquiry, body.edits)
        about = _about(enquiries, enquiry)
    return Json({"before": before, "about": about})


@router.post("/kept/{enquiry}/total")
def set_total(visit: Visiting, enquiry: str, body: TotalBody) -> Response:
    visit.enquiries.set_total(enquiry, body.version, body.total, body.currency, body.codes)
    return Json({})


@router.post("/kept/{enquiry}/files")
def attach(visit: Visiting, enquiry: str, body: AttachBody) -> Response:
    visit.enquiries.add_file(enquiry, body.id, body.data)
    return Json({})


@router.get("/kept/{enquiry}/files/{file}")
def attached(visit: Visiting, enquiry: str, file: str) -> Response:
    return Json({"data": base64.b64encode(visit.enquiries.file(enquiry, file)).decode()})


@router.post("/kept/{enquiry}/revisions")
def add_earlier_revision(visit: Visiting, enquiry: str, body: EarlierRevision) -> Response:
    texts = {name: printable(getattr(body, name)) for name in ("revision", "total", "touched", "record")}
    issued = body.issued.astimezone(datetime.UTC).isoformat(timespec="seconds")
    saved = body.saved.encode(errors="replace").decode()
    visit.enquiries.add_revision(
        enquiry, Revision(**texts, issued=issued, kind=body.kind, saved=saved, document=body.document)
    )
    return Json({})


@router.post("/columns")
def remember(visit: Visiting, body: ColumnsBody) -> Response:
    enquiries = visit.enquiries
    replaced = [*body.forget, *(entry.get("titles") for entry in body.add)]
    with enquiries.database.writing():
        others = [entry for entry in enquiries.setting(COLUMNS, []) if entry.get("titles") not in replaced]
        enquiries.set_setting(COLUMNS, [*others, *body.add])
    return Json({"is_on_disk": enquiries.database.path is not None})


@router.get("/columns")
def remembered(visit: Visiting) -> Response:
    return Json({"entries": visit.enquiries.setting(COLUMNS, [])})
