"""Putting the app together."""

from collections.abc import Collection
from importlib.metadata import version
from pathlib import Path
from secrets import token_hex

from fastapi import FastAPI

from configurator import Catalog, PriceList, api
from configurator.model.answers import StandardAnswers
from configurator.resources import data_folder
from configurator.web import catalog_page, first_forms, http_api, line_pages, workspace
from configurator.web.guards import LOOPBACK_NAMES, MOST_ENQUIRY_BYTES, MOST_FORM_FIELDS, Guards, Json
from configurator.web.refusals import add_refusals, by_guard
from configurator.web.static_files import TypedFiles


def create_app(
    catalog: Catalog,
    prices: PriceList | None = None,
    hosts: Collection[str] | None = LOOPBACK_NAMES,
    answers: StandardAnswers = (),
    answers_file: Path | None = None,
) -> FastAPI:
    """`hosts` are the Host names to answer to; None is any. New standard answers are added to `answers_file`."""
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
    app.state.catalog, app.state.prices, app.state.answers = catalog, prices, answers
    app.state.answers_file = answers_file
    app.state.run = token_hex(8)  # the browser keeps answers, which hold only for this catalog and these prices
    api.select({"outlet": "1 bar eff."}, catalog=catalog)  # compiles every family before the first visitor waits
    app.include_router(http_api.router)
    for pages in (workspace, line_pages, catalog_page, first_forms):
        app.include_router(pages.router, include_in_schema=False)
    app.mount("/static", TypedFiles(directory=data_folder("templates") / "web" / "static"))
    app.add_middleware(Guards, hosts=hosts, refusal=by_guard)
    add_refusals(app)
    return app
