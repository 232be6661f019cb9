"""The Validate page. Each request brings the file again, with the columns assigned and the repairs accepted."""

from pathlib import PurePath
from typing import Annotated, Any

from fastapi import APIRouter, Form, Response, UploadFile
from pydantic import BaseModel, TypeAdapter, ValidationError

from configurator import Enquiry, InputError, api
from configurator.documents.blanks import enquiry_form
from configurator.documents.check_report.answers import page_values
from configurator.language.text import Text
from configurator.reading.amend import amend
from configurator.reading.formats.detect import SUFFIXES
from configurator.reading.meaning.glossary import IGNORE
from configurator.reading.printable import printable
from configurator.web.context import Visit, Visiting, document
from configurator.web.guards import MOST_BODY_BYTES, MOST_LINES

router = APIRouter()
Accepted = tuple[int, dict[str, str | float | None]]
_ACCEPTED = TypeAdapter(Accepted)


class Upload(BaseModel):
    """`header` and `field` are read in pairs. `accept` is a repair that joins those already `accepted`."""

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
        return self.accepted[:-1] if self.undo else [*self.accepted, *filter(None, [self.accept])]


def _read(visit: Visit, upload: Upload) -> Enquiry:
    file = upload.file
    if file is None or isinstance(file, str) or not file.filename:
        data, name = upload.cells.encode(errors="replace"), visit.locale.translate("pasted cells")
    else:
        data, name = file.file.read(), printable(file.filename)
    enquiry = api.read_file(
        data,
        name=name,
        sheet=upload.sheet or None,
        columns=upload.columns,
        decimal=upload.decimal or None,
        encoding=upload.encoding.strip() or None,
        most_lines=MOST_LINES,
        catalog=visit.catalog,
    )
    try:
        repairs = [_ACCEPTED.validate_json(text) for text in upload.repairs]
    except ValidationError:
        raise InputError(Text("A repair does not belong to this file.")) from None
    if repairs:
        amend(visit.catalog, enquiry, repairs)
    return enquiry


def _page(visit: Visit, status: int = 200, **values: Any) -> Response:
    limits = {"megabytes": MOST_BODY_BYTES // 10**6, "lines": MOST_LINES}
    return visit.page(
        "validate", status, **{"limits": limits, "suffixes": SUFFIXES, "refusal": None, "checked": None, **values}
    )


@router.get("/validate")
def blank_page(visit: Visiting) -> Response:
    return _page(visit)


@router.post("/validate")
def check(visit: Visiting, upload: Annotated[Upload, Form()]) -> Response:
    catalog, locale = visit.catalog, visit.locale
    try:
        enquiry = _read(visit, upload)
    except InputError as error:
        return _page(visit, 422, refusal=locale.say(error.text))
    results = [api.validate(line, catalog=catalog) for line in enquiry.lines]
    labels = [label for region in enquiry.interpreter.regions for label in region.labels]
    unused = enquiry.interpreter.unused_labels
    titles = dict.fromkeys(
        each.title for each in labels if each.title in upload.columns or (each.title and each in unused)
    )
    return _page(
        visit,
        checked=page_values(catalog, enquiry, results, locale),
        assignable={title: upload.columns.get(title, "") for title in titles},
        fields={
            **{name: locale.say(label) for name, label in catalog.labels.items()},
            IGNORE: locale.translate("ignore it"),
        },
        sheets=[sheet.name for sheet in enquiry.sheets if sheet.name and not sheet.hidden],
        upload=upload,
        is_text=all(sheet.format in ("text", "html") for sheet in enquiry.sheets),
        valid=[result for result in results if result.code],
    )


@router.post("/validate/workbook")
def workbook(visit: Visiting, upload: Annotated[Upload, Form()]) -> Response:
    enquiry, locale = _read(visit, upload), visit.locale
    data = api.report(enquiry, "xlsx", language=locale.language, units=locale.units, catalog=visit.catalog)
    return document(data, f"{PurePath(enquiry.name).stem} checked", "xlsx")


@router.get("/validate/form")
def blank_form(visit: Visiting) -> Response:
    return document(enquiry_form(visit.catalog, visit.locale), "enquiry", "xlsx")
