"""Routes for the forms that the first release's pages posted. No page uses them, but a program may."""

from dataclasses import replace
from pathlib import PurePath
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Form, Response, UploadFile
from pydantic import BaseModel, Field, TypeAdapter, ValidationError

from configurator import Enquiry, InputError, api
from configurator.language.printable import printable
from configurator.language.text import Text
from configurator.pages.workspace_view import reopened
from configurator.web.guards import MOST_LINES, Json
from configurator.web.visit import Visit, Visiting, document

router = APIRouter()
Accepted = tuple[int, dict[str, str | float | None]]  # a repair: its line, and the fields that it changes
_ACCEPTED = TypeAdapter(Accepted)


class Upload(BaseModel):
    """A file or pasted cells, and how to read them. `header[i]` is a column that is assigned to `field[i]`.

    `accepted` are the repairs so far, each as JSON. `accept` adds one, and `undo` takes the last one back.
    """

    file: UploadFile | str | None = None
    cells: str = ""
    sheet: str = ""
    decimal: str = ""
    encoding: str = ""
    header: list[str] = []
    field: list[str] = []
    accepted: list[str] = []
    accept: str = ""
    undo: str = ""

    @property
    def columns(self) -> dict[str, str]:
        return {header: field for header, field in zip(self.header, self.field, strict=False) if field}

    @property
    def repairs(self) -> list[str]:
        if self.undo:
            return self.accepted[:-1]
        return [*self.accepted, self.accept] if self.accept else self.accepted


def _read(visit: Visit, upload: Upload) -> Enquiry:
    file = upload.file
    if file is None or isinstance(file, str) or not file.filename:
        data, name = upload.cells.encode(errors="replace"), visit.locale.translate("pasted cells")
    else:
        data, name = file.file.read(), printable(file.filename)
    try:
        repairs = [_ACCEPTED.validate_json(text) for text in upload.repairs]
    except ValidationError:
        raise InputError(Text("A repair does not belong to this file.")) from None
    return api.read_file(
        data,
        name=name,
        sheet=upload.sheet or None,
        columns=upload.columns,
        decimal=upload.decimal or None,
        encoding=upload.encoding.strip() or None,
        most_lines=MOST_LINES,
        changes=repairs,
        catalog=visit.catalog,
    )


@router.post("/validate")
def check(visit: Visiting, upload: Annotated[Upload, Form()]) -> Response:
    return document(_report(visit, _read(visit, upload), "html"), "checked", "html", inline=True)


@router.post("/validate/workbook")
def workbook(visit: Visiting, upload: Annotated[Upload, Form()]) -> Response:
    enquiry = _read(visit, upload)
    return document(_report(visit, enquiry, "xlsx"), f"{PurePath(enquiry.name).stem} checked", "xlsx")


def _report(visit: Visit, enquiry: Enquiry, kind: str) -> bytes:
    enquiry = api.apply_answers(enquiry, visit.answers, catalog=visit.catalog)
    return api.report(enquiry, kind, language=visit.locale.language, units=visit.locale.units, catalog=visit.catalog)


class Kept(BaseModel):
    """The quotation as the browser kept it."""

    quotation: dict[str, Any] = {}
    lines: list[dict[str, Any]] = Field([], max_length=MOST_LINES)
    draft: bool = False
    reprice: bool = False


def _document(visit: Visit, state: str, kind: str, is_preview: bool = False) -> Response:
    try:
        kept = Kept.model_validate_json(state)
    except ValidationError:
        raise InputError(Text("A quotation has from 1 to {{ limit }} lines.", limit=MOST_LINES)) from None
    has_units = "units" in visit.request.query_params or "units" in visit.request.cookies
    header = {"language": visit.locale.language, "units": visit.locale.units if has_units else "", **kept.quotation}
    is_draft = kept.draft or is_preview or kind == "yaml"
    quotation = api.quote(
        kept.lines,
        header=header,
        prices=visit.prices,
        draft=is_draft,
        reprice=kept.reprice,
        answers=visit.answers,
        catalog=visit.catalog,
    )
    data = api.render(replace(quotation, is_draft=kept.draft or not quotation.is_valid), kind)
    return document(
        data, "preview" if is_preview else f"quotation {quotation.header.reference or ''}", kind, is_preview
    )


@router.post("/quote")
@router.post("/quote/preview")
def preview(visit: Visiting, state: Annotated[str, Form()]) -> Response:
    return _document(visit, state, "html", is_preview=True)


@router.post("/quote/document/{kind}")
def download(
    visit: Visiting, kind: Literal["pdf", "html", "xlsx", "md", "yaml", "csv", "xml"], state: Annotated[str, Form()]
) -> Response:
    return _document(visit, state, kind)


@router.post("/quote/open")
def reopen(visit: Visiting, file: UploadFile) -> Response:
    enquiry = api.read_file(file.file.read(), name=file.filename, most_lines=MOST_LINES, catalog=visit.catalog)
    return Json(reopened(visit.catalog, enquiry))
