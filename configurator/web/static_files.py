"""The pages' scripts, styles and icon."""

from pathlib import PurePath

from starlette.responses import Response
from starlette.staticfiles import StaticFiles
from starlette.types import Scope

_MEDIA_TYPES = {".js": "text/javascript; charset=utf-8", ".css": "text/css; charset=utf-8", ".svg": "image/svg+xml"}


class TypedFiles(StaticFiles):
    """`mimetypes` asks the Windows registry, which may call a script plain text. A browser then refuses to run it."""

    async def get_response(self, path: str, scope: Scope) -> Response:
        response = await super().get_response(path, scope)
        if response.status_code == 200 and (media_type := _MEDIA_TYPES.get(PurePath(path).suffix.lower())):
            response.headers["Content-Type"] = media_type
        return response
