"""Decides who is asking and whether they may: by session, by token, or with no accounts by a browser's cookie."""

import re
import secrets
from typing import Annotated
from urllib.parse import urlsplit

from fastapi import APIRouter, Form, Request, Response
from fastapi.responses import RedirectResponse
from starlette.concurrency import run_in_threadpool
from starlette.datastructures import MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from configurator.language.text import Text
from configurator.register.accounts import SESSION_DAYS, Accounts, digest_of
from configurator.register.enquiries import Viewer
from configurator.web.refusals import refusal, wants_page
from configurator.web.visit import page_policy, visit_of

SESSION_COOKIE = "configurator-session"
BROWSER_COOKIE = "configurator-browser"
BROWSER_DAYS = 400  # the longest that browsers keep one. Each page renews it
_OPEN_TO_ALL = {("GET", "/api/health"), ("POST", "/sign-in")}
_STATELESS = re.compile(r"/(static/|openapi|api/(?!enquiries))")  # /api/validate, but not /api/enquiries
_LOCAL_ADDRESS = re.compile(r"/(?![/\\])[!-~]*")  # /select?outlet=4, but not //elsewhere.example
_REGISTER_PATHS = ("/api/enquiries", "/enquiry/")
_CHALLENGE = {"WWW-Authenticate": "Bearer"}

router = APIRouter()


class Access:
    """Middleware that refuses strangers and cross-site posts, and sets `request.state.viewer` for the rest.

    `is_shared` says that other machines reach the server. With no accounts, each browser then has its own enquiries.
    """

    def __init__(self, app: ASGIApp, accounts: Accounts, is_shared: bool) -> None:
        self.app, self._accounts, self._is_shared = app, accounts, is_shared

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self.app(scope, receive, send)
            return
        request, path = Request(scope), scope["path"]
        # An account counts from the moment that it is added.
        has_accounts, user = await run_in_threadpool(self._look_up, request)
        if (has_accounts or path.startswith(_REGISTER_PATHS)) and _is_posted_from_another_site(request):
            await refusal(request, 403, Text("Another site sent this, so it was refused."))(scope, receive, send)
            return
        if has_accounts and user is None and (request.method, path) not in _OPEN_TO_ALL:
            await _ask_to_sign_in(request)(scope, receive, send)
            return
        if user or not has_accounts:
            request.state.viewer = Viewer(user or "")
        if self._is_shared and not has_accounts and not _STATELESS.match(path):
            secret = request.cookies.get(BROWSER_COOKIE, "")
            if not re.fullmatch("[0-9a-f]{64}", secret):
                secret = secrets.token_hex(32)
            request.state.viewer = Viewer(owner=digest_of(secret))
            send = _with_cookie(send, _cookie(request, BROWSER_COOKIE, secret, BROWSER_DAYS))
        await self.app(scope, receive, send)

    def _look_up(self, request: Request) -> tuple[bool, str | None]:
        """Return whether there are accounts, and the user whose token or session the request has."""
        if not self._accounts.names():
            return False, None
        scheme, _, token = request.headers.get("authorization", "").partition(" ")
        secret = token.strip() if scheme.lower() == "bearer" else request.cookies.get(SESSION_COOKIE, "")
        return True, self._accounts.holder_of(secret)


def _is_posted_from_another_site(request: Request) -> bool:
    """A browser says where a post comes from, and a page cannot make it lie. A program says nothing."""
    if request.method in ("GET", "HEAD", "OPTIONS"):
        return False
    if site := request.headers.get("sec-fetch-site"):
        return site not in ("same-origin", "none")
    source = request.headers.get("origin") or request.headers.get("referer")
    host = request.headers.get("host", "")
    try:
        return source is not None and urlsplit(source).netloc.lower() != host.lower()
    except ValueError:
        return True


def _cookie(request: Request, name: str, value: str, days: int) -> str:
    is_secure = "https" in (request.url.scheme, request.headers.get("x-forwarded-proto"))
    cookie = f"{name}={value}; Path=/; Max-Age={days * 86400}; HttpOnly; SameSite=Lax"
    return f"{cookie}; Secure" if is_secure else cookie


def _with_cookie(send: Send, cookie: str) -> Send:
    async def sending(message: Message) -> None:
        if message["type"] == "http.response.start":
            MutableHeaders(scope=message).append("Set-Cookie", cookie)
        await send(message)

    return sending


def _ask_to_sign_in(request: Request) -> Response:
    if request.method == "GET" and wants_page(request, 401):
        return _sign_in_page(request, 401, f"{request.url.path}?{request.url.query}".rstrip("?"))
    return refusal(request, 401, Text("Sign in first. A program sends its token."), _CHALLENGE)


def _sign_in_page(request: Request, status: int, address: str, fault: Text | None = None, name: str = "") -> Response:
    """Render the sign-in page. It is self-contained, since no static file is served to a stranger."""
    html = visit_of(request).render("sign-in", address=address, fault=fault, name=name).encode(errors="replace")
    policy = f"{page_policy(html)}; form-action 'self'; frame-ancestors 'none'"
    return Response(html, status, {"Content-Security-Policy": policy, **_CHALLENGE}, "text/html")


@router.post("/sign-in")
def sign_in(
    request: Request,
    name: Annotated[str, Form(max_length=200)] = "",
    password: Annotated[str, Form(max_length=2000)] = "",
    address: Annotated[str, Form()] = "/",
) -> Response:
    state = request.app.state
    name = name.strip()
    client = request.client.host if request.client else ""
    if not state.sign_in_limit.may_try(name, client):
        return _sign_in_page(
            request, 429, address, Text("Too many tries have failed. Wait a quarter of an hour."), name
        )
    if not state.accounts.is_password(name, password):
        return _sign_in_page(request, 401, address, Text("The name or the password is wrong."), name)
    state.sign_in_limit.succeeded(name, client)
    is_ours = _LOCAL_ADDRESS.fullmatch(address) and address != "/sign-in"
    cookie = _cookie(request, SESSION_COOKIE, state.accounts.new_key(name, SESSION_DAYS), SESSION_DAYS)
    return RedirectResponse(address if is_ours else "/", 303, {"Set-Cookie": cookie})


@router.post("/sign-out")
def sign_out(request: Request) -> Response:
    request.app.state.accounts.end_key(request.cookies.get(SESSION_COOKIE, ""))
    return RedirectResponse("/", 303, {"Set-Cookie": _cookie(request, SESSION_COOKIE, "", 0)})
