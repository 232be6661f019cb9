"""What every request passes first: the Host check, the size limit, and the security headers."""

import asyncio
import ipaddress
import json
from collections.abc import Callable, Collection
from contextlib import nullcontext

from starlette.datastructures import Headers, MutableHeaders
from starlette.requests import Request
from starlette.responses import JSONResponse, Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from configurator.language.text import Text

LOOPBACK_NAMES = ("localhost", "127.0.0.1", "::1")
MOST_BODY_BYTES = 5_000_000
MOST_ENQUIRY_BYTES = 30_000_000  # under /enquiry/, a body carries all the lines and the customer's file
MOST_FORM_FIELDS = 20_000
MOST_LINES = 2_000
MOST_SELECTED_LINES = 500
MOST_CODES = 10_000
# Large requests take turns, so that threads stay free for small ones.
LARGE_BODY_BYTES = 20_000
LARGE_JOBS_AT_ONCE = 2
POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; "
    "frame-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
)
SECURITY_HEADERS = {
    "Content-Security-Policy": POLICY,
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",  # with none at all, a form of our own would not tell its Origin
    "Cache-Control": "no-store",
}


class Json(JSONResponse):
    """A JSON response in ASCII, since text from a request may hold half a surrogate pair, which UTF-8 refuses."""

    def render(self, content: object) -> bytes:
        return json.dumps(content, allow_nan=False).encode()


def is_loopback(host: str) -> bool:
    try:
        return host == "localhost" or ipaddress.ip_address(host).is_loopback
    except ValueError:
        return False


def _host_name(header: str) -> str:
    """Return the name in a Host header: "::1" for "[::1]:8000"."""
    name, colon, port = header.lower().rpartition(":")
    return (name if colon and port.isdigit() else header.lower()).strip("[]")


class Guards:
    """Middleware that refuses a foreign Host name (DNS rebinding) or too large a body, and adds security headers."""

    def __init__(
        self, app: ASGIApp, hosts: Collection[str] | None, refusal: Callable[[Request, int, Text], Response]
    ) -> None:
        self.app = app
        self._refusal = refusal
        self.hosts = None if hosts is None else {host.lower() for host in hosts}
        self._large_jobs = asyncio.Semaphore(LARGE_JOBS_AT_ONCE)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self.app(scope, receive, send)
            return

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                for name, value in SECURITY_HEADERS.items():
                    MutableHeaders(scope=message).setdefault(name, value)
            await send(message)

        headers = Headers(scope=scope)
        if self.hosts is not None and _host_name(headers.get("host", "")) not in self.hosts:
            cause = Text("This Host name is not served. Whoever starts the server can allow it.")
            await self._refusal(Request(scope), 400, cause)(scope, receive, send_with_headers)
            return
        limit = MOST_ENQUIRY_BYTES if scope["path"].startswith("/enquiry/") else MOST_BODY_BYTES
        body = await _body(headers, receive, limit)
        if body is None:
            cause = Text("This is too large: the server takes at most {{ size }} MB at a time.", size=limit // 10**6)
            await self._refusal(Request(scope), 413, cause)(scope, receive, send_with_headers)
            return
        waiting: list[Message] = [{"type": "http.request", "body": body}]

        async def replay() -> Message:
            return waiting.pop() if waiting else await receive()

        turn = self._large_jobs if len(body) > LARGE_BODY_BYTES else nullcontext()
        async with turn:
            await self.app(scope, replay, send_with_headers)


async def _body(headers: Headers, receive: Receive, limit: int) -> bytes | None:
    """Read the request's body. Return None as soon as it passes the limit, whatever length it declared."""
    declared = headers.get("content-length", "")
    if declared.isdecimal() and int(declared[:18]) > limit:  # int() refuses thousands of digits
        return None
    body, more = bytearray(), True
    while more:
        message = await receive()
        body += message.get("body", b"")
        more = message.get("more_body", False)
        if len(body) > limit:
            return None
    return bytes(body)
