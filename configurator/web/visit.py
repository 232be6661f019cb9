"""What the routes share: `Visit`, which holds a request's catalog, prices and language, and downloads."""

import base64
import hashlib
import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Annotated, Any

from fastapi import Depends, Request, Response
from fastapi.responses import HTMLResponse

from configurator import Catalog, PriceList, api
from configurator.language.languages import LANGUAGES, UNIT_SYSTEMS
from configurator.language.text import Locale, with_labels
from configurator.model.answers import StandardAnswers
from configurator.pages.common import TEMPLATES, Page, shared_values
from configurator.register.enquiries import Enquiries, Viewer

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
    def answers(self) -> StandardAnswers:
        answers: StandardAnswers = self.request.app.state.answers
        return answers

    @property
    def viewer(self) -> Viewer | None:
        """Who is asking. It is None until the request has been let in."""
        return getattr(self.request.state, "viewer", None)

    @property
    def enquiries(self) -> Enquiries:
        return Enquiries(self.request.app.state.database, self.request.state.viewer)

    @property
    def may_keep_answers(self) -> bool:
        """A stranger must not write what we promise our customers."""
        return self.request.app.state.answers_file is not None and not self.enquiries.viewer.owner

    @property
    def is_update(self) -> bool:
        """The live form is asking for the changing part of a page."""
        return "live-update" in self.request.headers

    def page(self, name: str, status: int = 200, url: str | None = None, **values: Any) -> HTMLResponse:
        """Render a whole page, or for a live update its changing part. `url` is for the browser's address bar."""
        frame = "web/bare.html.j2" if self.is_update else "web/frame.html.j2"
        viewer = self.viewer
        html = self.render(
            name,
            frame=frame,
            page=name,
            sent=self.request.query_params,
            user=viewer.name if viewer else "",
            keeps_nothing=viewer is not None and self.request.app.state.database.path is None,
            **values,
        )
        return HTMLResponse(html.encode(errors="replace"), status, {"Live-Address": url} if url else None)

    def show(self, page: Page) -> HTMLResponse:
        return replace(self, locale=page.locale).page(page.name, url=page.address, **page.values)

    def render(self, name: str, locale: Locale | None = None, /, **values: Any) -> str:
        """Render a template. Give a `locale` for a part that is in one line's own units."""
        return TEMPLATES.render(f"web/{name}.html.j2", **shared_values(self.catalog, locale or self.locale), **values)


def visit_of(request: Request) -> Visit:
    def setting(name: str, known: Mapping[str, str] | tuple[str, ...], *others: str) -> str:
        """Take the first known value from the query, the cookie and `others`. The default is the first known."""
        wishes = (request.query_params.get(name), request.cookies.get(name), *others)
        return next((wish for wish in wishes if wish and wish in known), next(iter(known)))

    # "de-CH, en;q=0.8" gives de and en.
    spoken = re.findall(r"(?:^|,)\s*([a-z]{2})", request.headers.get("accept-language", ""))
    state = request.app.state
    locale = api.locale(setting("lang", LANGUAGES, *spoken), setting("units", UNIT_SYSTEMS), catalog=state.catalog)
    return Visit(request, state.catalog, state.prices, with_labels(locale))


async def _visit(request: Request) -> Visit:
    return visit_of(request)  # as a coroutine, it waits for no worker thread


Visiting = Annotated[Visit, Depends(_visit)]


def safe_name(name: str) -> str:
    """Reduce a name to what any file system accepts: "Büro 1/2" becomes "Buro-1-2"."""
    letters = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode()
    return re.sub(r"[^A-Za-z0-9_]+", "-", letters).strip("-")[:80] or "document"


def page_policy(html: bytes) -> str:
    """Return a Content-Security-Policy that allows only the page's inline style sheet and embedded pictures."""
    style = re.search(rb"<style>(.*?)</style>", html, re.DOTALL)
    digest = base64.b64encode(hashlib.sha256(style[1] if style else b"").digest()).decode()
    return f"default-src 'none'; img-src data:; style-src 'sha256-{digest}'"


def document(data: bytes, name: str, kind: str, inline: bool = False) -> Response:
    """Make a response that downloads `data` as a file, or with `inline` shows it."""
    disposition = "inline" if inline else "attachment"
    headers = {"Content-Disposition": f'{disposition}; filename="{safe_name(name)}.{kind}"'}
    if kind == "html":
        headers["Content-Security-Policy"] = f"{page_policy(data)}; frame-ancestors 'self'"
    return Response(data, media_type=MEDIA_TYPES[kind], headers=headers)
