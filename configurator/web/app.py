"""Builds the FastAPI app from its routers, middleware and static files."""

from collections.abc import Collection
from importlib.metadata import version
from pathlib import Path, PurePath
from secrets import token_hex

from fastapi import FastAPI
from starlette.responses import Response
from starlette.staticfiles import StaticFiles
from starlette.types import Scope

from configurator import Catalog, PriceList, api
from configurator.model.answers import StandardAnswers
from configurator.register.accounts import Accounts, SignInLimit
from configurator.register.database import Database
from configurator.resources import data_folder
from configurator.web import access, first_forms, http_api, keeping, line_pages, register_api, workspace
from configurator.web.guards import LOOPBACK_NAMES, MOST_ENQUIRY_BYTES, MOST_FORM_FIELDS, Guards, Json
from configurator.web.refusals import add_refusals, by_guard

_MEDIA_TYPES = {".js": "text/javascript; charset=utf-8", ".css": "text/css; charset=utf-8", ".svg": "image/svg+xml"}


class TypedFiles(StaticFiles):
    """Serves fixed media types. `mimetypes` asks the Windows registry, which may call a script plain text."""

    async def get_response(self, path: str, scope: Scope) -> Response:
        response = await super().get_response(path, scope)
        media_type = _MEDIA_TYPES.get(PurePath(path).suffix.lower())
        if response.status_code == 200 and media_type:
            response.headers["Content-Type"] = media_type
        return response


def create_app(
    catalog: Catalog,
    prices: PriceList | None = None,
    hosts: Collection[str] | None = LOOPBACK_NAMES,
    answers: StandardAnswers = (),
    answers_file: Path | None = None,
    database: Database | None = None,
    is_shared: bool = False,
) -> FastAPI:
    """Build the app. It answers to the Host names in `hosts`, or with None to any.

    New standard answers are added to `answers_file`. With no `database`, nothing outlasts the app. `is_shared` says
    that other machines can reach it.
    """
    # The interactive documentation pages are off: they load their scripts from another host.
    app = FastAPI(
        title="regulator-configurator",
        version=version("regulator-configurator"),
        docs_url=None,
        redoc_url=None,
        default_response_class=Json,
        # The guards bound the whole body, so one part of a form needs no lower limit.
        form_limits={"max_part_size": MOST_ENQUIRY_BYTES, "max_fields": MOST_FORM_FIELDS},
    )
    app.state.catalog = catalog
    app.state.prices = prices
    app.state.answers = answers
    app.state.answers_file = answers_file
    app.state.database = database or Database()
    app.state.accounts = Accounts(app.state.database)
    app.state.sign_in_limit = SignInLimit()
    app.state.run = token_hex(8)  # a page keeps answers, which hold only for this catalog and these prices
    api.select({"outlet": "1 bar eff."}, catalog=catalog)  # compiles every family before the first visitor waits
    app.include_router(http_api.router)
    app.include_router(register_api.router)
    for pages in (access, keeping, workspace, line_pages, first_forms):
        app.include_router(pages.router, include_in_schema=False)
    app.mount("/static", TypedFiles(directory=data_folder("templates") / "web" / "static"))
    app.add_middleware(access.Access, accounts=app.state.accounts, is_shared=is_shared or hosts is None)
    app.add_middleware(Guards, hosts=hosts, refusal=by_guard)
    add_refusals(app)
    return app
