"""Putting the app together."""

from collections.abc import Collection
from importlib.metadata import version

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.staticfiles import StaticFiles

from configurator import Catalog, ConfiguratorError, PriceList, api
from configurator.knowledge.translations import LANGUAGES
from configurator.resources import data_folder
from configurator.web import browsing, checking, configuring, http_api, quoting, selecting
from configurator.web.guards import LOOPBACK_NAMES, Guards, Json


def create_app(
    catalog: Catalog, prices: PriceList | None = None, hosts: Collection[str] | None = LOOPBACK_NAMES
) -> FastAPI:
    """`hosts` are the Host names to answer to; None is any."""
    # The interactive documentation pages are off: they load their scripts from another host.
    app = FastAPI(
        title="regulator-configurator",
        version=version("regulator-configurator"),
        docs_url=None,
        redoc_url=None,
        default_response_class=Json,
    )
    app.state.catalog, app.state.prices = catalog, prices
    api.select({"outlet": "1 bar eff."}, catalog=catalog)  # compiles every family before the first visitor waits
    app.include_router(http_api.router)
    for pages in (selecting, configuring, browsing, checking, quoting):
        app.include_router(pages.router, include_in_schema=False)
    app.mount("/static", StaticFiles(directory=data_folder("templates") / "web" / "static"))
    app.add_middleware(Guards, hosts=hosts)

    @app.exception_handler(ConfiguratorError)
    def refuse(request: Request, error: ConfiguratorError) -> Response:
        language = request.query_params.get("lang", "")
        locale = api.locale(language if language in LANGUAGES else "en", catalog=catalog)
        return Json({"detail": locale.say(error.text)}, 422)

    @app.exception_handler(RequestValidationError)
    def refuse_shape(_: Request, error: RequestValidationError) -> Response:
        faults = [f"{'.'.join(map(str, fault['loc']))[:100]}: {fault['msg']}" for fault in error.errors()[:5]]
        return Json({"detail": "; ".join(faults)}, 422)

    return app
