"""The HTTP API. It answers with the JSON of the commands."""

from dataclasses import replace
from itertools import islice
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Body, Depends, HTTPException, Query, Request, Response
from pydantic import BaseModel, ConfigDict, Field, SkipValidation, WithJsonSchema
from typing_extensions import TypedDict

from configurator import Catalog, InputError, Line, api
from configurator.documents.overview import FamilyOverview, FamilySummary, overview, summary
from configurator.language.languages import Language
from configurator.language.text import Locale, Text
from configurator.model.fields import FIELD_LABELS
from configurator.model.json_shapes import OptionsJson, ResultJson, SelectionJson
from configurator.model.quotation_header import QuotationHeader
from configurator.model.requirement import REQUIREMENTS
from configurator.web.guards import MOST_CODES, MOST_LINES, MOST_SELECTED_LINES, Json
from configurator.web.visit import MEDIA_TYPES, document

_VALUE = {"type": ["string", "number", "boolean", "null"]}
_FIELDS = {
    "type": "object",
    "description": "A line: any of these fields and of the catalog's options. A value may carry its unit.",
    "properties": {
        **{name: {**_VALUE, "description": label.wording} for name, label in FIELD_LABELS.items()},
        "cases": {
            "type": "array",
            "items": {"type": "object"},
            "description": "Operating cases, each with a name and its own inlet, outlet, flow and temperature",
        },
        "carried": {"type": "object", "description": "The customer's own data, as texts by their headers"},
        "queries": {"type": ["array", "string"], "items": {"type": "string"}, "description": "Questions still open"},
        REQUIREMENTS: {"type": "array", "items": {"type": "string"}, "description": "Each as `[topic] text`"},
    },
    "additionalProperties": True,
    "examples": [{"family": "terval-ap", "size": "DN80", "inlet": "20..60 barg", "outlet": 4, "flow": 12000}],
}
Fields = Annotated[dict[str, Any], Field(max_length=200), WithJsonSchema(_FIELDS)]
AnyLine = Fields | str


class _Body(BaseModel):
    model_config = ConfigDict(extra="forbid")


class ValidateBody(_Body):
    lines: list[AnyLine] = Field(max_length=MOST_LINES)


class SelectBody(_Body):
    lines: list[AnyLine] = Field(max_length=MOST_SELECTED_LINES)
    like: str | None = Field(None, description="An order code to find equivalents of.")
    by_price: bool = Field(False, description="Rank by the server's price list.")


class DecodeBody(_Body):
    code: str


class QuoteBody(_Body):
    lines: list[AnyLine] = Field(min_length=1, max_length=MOST_LINES)
    quotation: SkipValidation[QuotationHeader] = QuotationHeader()  # as sent: its prices are read with the currency
    format: Literal["pdf", "html", "xlsx", "md", "yaml", "csv", "xml"] = "pdf"
    complete: bool = False
    draft: bool = False
    strict: bool = Field(False, description="Refuse unless every line is ready.")
    new_revision: bool = Field(False, description="Make a saved quotation's next revision, which lists the changes.")


class Refusal(TypedDict):
    detail: str


class Results(TypedDict):
    lines: list[ResultJson]


class Selections(TypedDict):
    lines: list[SelectionJson]


class Codes(TypedDict):
    count: int
    codes: list[str]


class Families(TypedDict):
    revision: str
    families: list[FamilySummary]


class Health(TypedDict):
    status: Literal["ok"]
    catalog_revision: str


async def _catalog(request: Request) -> Catalog:
    catalog: Catalog = request.app.state.catalog
    return catalog


TheCatalog = Annotated[Catalog, Depends(_catalog)]


async def _locale(catalog: TheCatalog, lang: Language = "en", units: Literal["metric", "us"] = "metric") -> Locale:
    return api.locale(lang, units, catalog=catalog)


TheLocale = Annotated[Locale, Depends(_locale)]
router = APIRouter(prefix="/api", responses={status: {"model": Refusal} for status in (400, 404, 413, 422)})


def _read_lines(lines: list[AnyLine], request: Request, catalog: Catalog) -> list[Line]:
    read = (replace(api.read_line(line, catalog=catalog), row=row) for row, line in enumerate(lines, 1))
    return [api.apply_answers(line, request.app.state.answers, catalog=catalog) for line in read]


# Each route makes its own response, in its worker thread, so that a long answer never blocks the others.
@router.post("/validate", response_model=Results)
def validate(body: ValidateBody, request: Request, catalog: TheCatalog, locale: TheLocale) -> Response:
    """The verdict on each line. A line that cannot be read is `unreadable`, and does not stop the others."""
    lines = _read_lines(body.lines, request, catalog)
    return Json({"lines": [api.validate(line, catalog=catalog).to_json(locale) for line in lines]})


@router.post("/select", response_model=Selections)
def select(body: SelectBody, request: Request, catalog: TheCatalog, locale: TheLocale) -> Response:
    """The best configuration of each family, best first."""
    prices = request.app.state.prices if body.by_price else None
    if body.by_price and prices is None:
        raise InputError("by_price: the server was started without a price list.")
    lines = _read_lines(body.lines, request, catalog)
    selections = (api.select(line, like=body.like, prices=prices, catalog=catalog) for line in lines)
    return Json({"lines": [selection.to_json(locale) for selection in selections]})


@router.post("/options", response_model=OptionsJson)
def options(line: Annotated[Fields, Body()], catalog: TheCatalog, locale: TheLocale, reasons: bool = True) -> Response:
    """Each option's possible values, and why the others are ruled out."""
    return Json(api.options(line, catalog=catalog).to_json(locale, None if reasons else {}))


@router.post("/codes", response_model=Codes)
def codes(
    line: Annotated[Fields, Body()], catalog: TheCatalog, limit: Annotated[int, Query(ge=0, le=MOST_CODES)] = 100
) -> Response:
    """The number of valid codes that agree with a line, and the first `limit` of them."""
    read = api.read_line(line, catalog=catalog)
    for finding in read.findings:
        if finding.severity == "error":
            raise InputError(finding.text)
    count = api.options(read, catalog=catalog).count
    return Json({"count": count, "codes": list(islice(api.codes(read, catalog=catalog), limit))})


@router.post("/decode", response_model=Results)
def decode(body: DecodeBody, catalog: TheCatalog, locale: TheLocale) -> Response:
    """The configuration that an order code stands for."""
    return Json({"lines": [api.decode(body.code, catalog=catalog).to_json(locale)]})


@router.post(
    "/quote", response_class=Response, responses={200: {"content": {kind: {} for kind in MEDIA_TYPES.values()}}}
)
def quote(body: QuoteBody, request: Request, catalog: TheCatalog) -> Response:
    """The quotation as a file, priced from the server's list if it has one."""
    header: object = body.quotation if "quotation" in body.model_fields_set else {}
    if not isinstance(header, dict):
        raise InputError(Text("The field {{ name }} must hold named fields.", name="quotation"))
    quotation = api.quote(
        body.lines,
        header=header,
        prices=request.app.state.prices,
        complete=body.complete,
        draft=body.draft,
        strict=body.strict,
        new_revision=body.new_revision,
        answers=request.app.state.answers,
        catalog=catalog,
    )
    return document(api.render(quotation, body.format), f"quotation {quotation.header.reference or ''}", body.format)


@router.get("/catalog", response_model=Families)
def families(catalog: TheCatalog, locale: TheLocale) -> Response:
    """The families."""
    return Json({"revision": catalog.revision, "families": [summary(f, locale) for f in catalog.families.values()]})


@router.get("/catalog/{family}", response_model=FamilyOverview)
def family(family: str, catalog: TheCatalog, locale: TheLocale) -> Response:
    """One family's options, figures and rules, with their sources."""
    if family not in catalog.families:
        raise HTTPException(404, f"The families are: {', '.join(catalog.families)}.")
    return Json(overview(catalog.families[family], locale))


@router.get("/health")
async def health(catalog: TheCatalog) -> Health:
    return {"status": "ok", "catalog_revision": catalog.revision}
