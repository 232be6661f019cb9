"""What the app answers when it cannot do as asked: a page for a person, and JSON for a program."""

from collections.abc import Mapping

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import PlainTextResponse
from starlette.exceptions import HTTPException

from configurator import ConfiguratorError, api
from configurator.errors import WriteError
from configurator.language.languages import LANGUAGES
from configurator.language.text import Locale, Text
from configurator.register.enquiries import NotFoundError
from configurator.temporary import temporary_folder_error
from configurator.web.guards import SECURITY_HEADERS, Json
from configurator.web.visit import visit_of

_NOT_UNDERSTOOD = Text("What was sent could not be understood. Reload the page and try again.")
_CAUSES = {
    404: Text("There is no page at this address. The link may be mistyped or cut short."),
    405: Text("This address cannot be opened in this way. Go back, and use the page's own buttons."),
}
_FAULT = Text("The server met a fault of its own. Try again, and if it happens again tell whoever runs the server.")
_HEADINGS = {404: Text("Page not found"), 500: Text("Something went wrong")}


def _is_api(request: Request) -> bool:
    return request.url.path.startswith("/api/")


def _locale(request: Request) -> Locale:
    if not _is_api(request):
        return visit_of(request).locale
    language = request.query_params.get("lang", "")
    return api.locale(language if language in LANGUAGES else "en", catalog=request.app.state.catalog)


def wants_page(request: Request, status: int) -> bool:
    """Tell whether a refusal should be a page. Our scripts want JSON, as does a program that does not ask for HTML."""
    accepted = request.headers.get("accept", "")
    from_script = request.headers.get("sec-fetch-dest") == "empty" or visit_of(request).is_update
    if _is_api(request) or from_script:
        return False
    return "text/html" in accepted or (status in (404, 405, 500) and "json" not in accepted)


def refusal(request: Request, status: int, cause: Text, headers: Mapping[str, str] | None = None) -> Response:
    response: Response
    if wants_page(request, status):
        heading = _HEADINGS.get(status, Text("This could not be done"))
        response = visit_of(request).page("refusal", status, heading=heading, cause=cause)
    else:
        response = Json({"detail": _locale(request).say(cause)}, status)
    response.headers.update(headers or {})
    return response


def by_guard(request: Request, status: int, cause: Text) -> Response:
    """Make the response for a request that `Guards` refuses."""
    if status == 400 and wants_page(request, status):
        # Under a foreign Host name, a page's style sheet would be refused too.
        return PlainTextResponse(_locale(request).say(cause), status)
    return refusal(request, status, cause)


def add_refusals(app: FastAPI) -> None:
    @app.exception_handler(ConfiguratorError)
    def bad_input(request: Request, error: ConfiguratorError) -> Response:
        return refusal(request, 422, error.text)

    @app.exception_handler(NotFoundError)
    def not_found(request: Request, error: NotFoundError) -> Response:
        return refusal(request, 404, error.text)

    @app.exception_handler(WriteError)
    def cannot_write(request: Request, error: WriteError) -> Response:
        return refusal(request, 507, error.text)

    @app.exception_handler(RequestValidationError)
    def bad_shape(request: Request, error: RequestValidationError) -> Response:
        if not _is_api(request):
            return refusal(request, 422, _NOT_UNDERSTOOD)
        faults = [f"{'.'.join(map(str, fault['loc']))[:100]}: {fault['msg']}" for fault in error.errors()[:5]]
        return Json({"detail": "; ".join(faults)}, 422)

    @app.exception_handler(HTTPException)
    def bad_request(request: Request, error: HTTPException) -> Response:
        if isinstance(error.__cause__, OSError):  # a large upload is kept in a temporary file
            return refusal(request, 507, temporary_folder_error(error.__cause__).text)
        if _is_api(request):
            return Json({"detail": error.detail}, error.status_code, error.headers)
        return refusal(request, error.status_code, _CAUSES.get(error.status_code, _NOT_UNDERSTOOD), error.headers)

    @app.exception_handler(Exception)
    def fault(request: Request, _: Exception) -> Response:
        # This runs outside the guards, so it adds their headers itself. The server still logs the traceback.
        return refusal(request, 500, _FAULT, SECURITY_HEADERS)
