"""What a route needs to know: the catalog, the prices and the reader's language."""

import base64
import hashlib
import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated, Any
from urllib.parse import urlencode

from fastapi import Depends, Request, Response
from fastapi.responses import HTMLResponse

from configurator import Catalog, PriceList, api
from configurator.advising.unchecked import unchecked_summary
from configurator.documents import brief
from configurator.documents import status as line_status
from configurator.documents.cases import GOVERNING, case_summaries
from configurator.documents.templates import Templates
from configurator.knowledge.translations import LANGUAGES, UNIT_SYSTEMS
from configurator.language.text import Joined, Locale, Quantity, listed, with_labels
from configurator.model.finding import SEVERITY_LABELS, Finding
from configurator.model.result import VERDICT_LABELS
from configurator.quoting.stored import unquoted_line

TEMPLATES = Templates()
MEDIA_TYPES = {
    "pdf": "application/pdf",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "html": "text/html",
    "md": "text/markdown",
    "yaml": "application/yaml",
    "csv": "text/csv",
    "xml": "application/xml",
}


@dataclass
class Visit:
    request: Request
    catalog: Catalog
    prices: PriceList | None
    locale: Locale

    @property
    def is_update(self) -> bool:
        """The live form is asking for the changing part of a page."""
        return "live-update" in self.request.headers

    def offered(self, finding: Finding) -> Joined:
        """The fields that would settle a query, by the labels that the forms give them."""
        labels, offer = self.catalog.labels, finding.offer or {}
        return listed((f"{self.locale.say(labels.get(name, name))} = {value}" for name, value in offer.items()), "; ")

    def page(self, name: str, status: int = 200, url: str | None = None, **values: Any) -> HTMLResponse:
        """`url` is the address that holds the state shown."""
        html = TEMPLATES.render(
            f"web/{name}.html.j2",
            frame="web/bare.html.j2" if self.is_update else "web/frame.html.j2",
            page=name,
            sent=self.request.query_params,
            _=self.locale.translate,
            say=self.locale.say,
            locale=self.locale,
            catalog=self.catalog,
            languages=LANGUAGES,
            verdicts=VERDICT_LABELS,
            severities=SEVERITY_LABELS,
            line_status=line_status,
            brief=brief,
            case_summaries=case_summaries,
            governing=GOVERNING,
            offered=self.offered,
            Quantity=Quantity,
            basket_line=lambda result: unquoted_line(result, self.locale),
            unchecked=lambda result: unchecked_summary(result, self.locale),
            **values,
        )
        return HTMLResponse(html.encode(errors="replace"), status, {"Live-Address": url} if url else None)


def visit_of(request: Request) -> Visit:
    def setting(name: str, known: Mapping[str, str] | tuple[str, ...], *others: str) -> str:
        wishes = (request.query_params.get(name), request.cookies.get(name), *others)
        return next((wish for wish in wishes if wish and wish in known), next(iter(known)))

    spoken = re.findall(r"(?:^|,)\s*([a-z]{2})", request.headers.get("accept-language", ""))
    state = request.app.state
    locale = api.locale(setting("lang", LANGUAGES, *spoken), setting("units", UNIT_SYSTEMS), catalog=state.catalog)
    return Visit(request, state.catalog, state.prices, with_labels(locale))


async def _visit(request: Request) -> Visit:
    return visit_of(request)  # as a coroutine, it waits for no worker thread


Visiting = Annotated[Visit, Depends(_visit)]


def link(path: str, fields: Mapping[str, object]) -> str:
    query = urlencode(
        {name: value for name, value in fields.items() if value not in (None, "")}, safe="/", errors="replace"
    )
    return f"{path}?{query}" if query else path


def document(data: bytes, name: str, kind: str, inline: bool = False) -> Response:
    """A download whose name is safe on any system. A page may use its own style sheet, and nothing else."""
    letters = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode()
    safe = re.sub(r"[^A-Za-z0-9_]+", "-", letters).strip("-")[:80] or "document"
    headers = {"Content-Disposition": f'{"inline" if inline else "attachment"}; filename="{safe}.{kind}"'}
    if kind == "html" and (style := re.search(rb"<style>(.*?)</style>", data, re.DOTALL)):
        digest = base64.b64encode(hashlib.sha256(style[1]).digest()).decode()
        headers["Content-Security-Policy"] = (
            f"default-src 'none'; img-src data:; style-src 'sha256-{digest}'; frame-ancestors 'self'"
        )
    return Response(data, media_type=MEDIA_TYPES[kind], headers=headers)
