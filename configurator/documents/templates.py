"""The Jinja templates. A user's folder overrides single files, and then all of them run in a sandbox."""

import re
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined, Template, TemplateError, TemplateSyntaxError
from jinja2.exceptions import SecurityError
from jinja2.runtime import Context
from jinja2.sandbox import ImmutableSandboxedEnvironment

from configurator.encodings import decode_text
from configurator.errors import InputError
from configurator.knowledge.loading.files import suggestion
from configurator.resources import data_folder

_MARKDOWN = re.compile(
    r"[\\`*_\[\]<>|#!~&$@]"  # markup anywhere in a line
    r"|(?<=\w):(?=//)|(?<=www)\."  # what makes a link of https://x or www.x
    r"|^[-+=]|(?<=^\d)[.)](?= )"  # what starts a list or underlines a heading: "- x", "1. x", "==="
)
_ENTITIES = {"<": "&lt;", ">": "&gt;"}
MOST_OUTPUT = 200_000_000  # characters


def markdown_text(text: object) -> str:
    """Escapes a text, so that Markdown shows it as it is in a table cell or a paragraph."""

    def escape(match: re.Match[str]) -> str:
        return _ENTITIES.get(match[0], f"\\{match[0]}")

    return "<br>".join(_MARKDOWN.sub(escape, line.strip()) for line in str(text).splitlines())


def css_text(text: object) -> str:
    """Escapes a text, so that it can end neither its CSS string nor the style element around that."""
    return re.sub(r"[^\w #.·-]", lambda mark: f"\\{ord(mark[0]):06x} ", str(text))


class _Sandbox(ImmutableSandboxedEnvironment):
    """Also refuses arithmetic that could exhaust the memory, such as `"x" * 10**12`."""

    intercepted_binops = frozenset({"**", "*"})

    def call_binop(self, context: Context, operator: str, left: Any, right: Any) -> Any:
        if operator == "**" or not all(isinstance(side, int | float) and abs(side) < 1e15 for side in (left, right)):
            raise SecurityError("a template may multiply ordinary numbers only, and has no powers")
        return left * right


class _Loader(FileSystemLoader):
    def get_source(self, environment: Any, template: str) -> Any:
        try:
            return super().get_source(environment, template)
        except UnicodeDecodeError:
            raise InputError(f"{template}: save the template as UTF-8") from None


class Templates:
    def __init__(self, own_folder: Path | None = None) -> None:
        shipped = data_folder("templates")
        self.folders = [own_folder, shipped] if own_folder else [shipped]
        # The sandbox doubles the time of a page, and the shipped templates need none.
        environment = _Sandbox if own_folder else Environment
        self._jinja = environment(
            loader=_Loader(self.folders, encoding="utf-8-sig"),
            autoescape=lambda name: bool(name and re.search(r"\.(html|svg)", name)),
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            auto_reload=False,
        )
        self._jinja.filters |= {"md": markdown_text, "css": css_text}
        if own_folder:
            self._check_names(own_folder, shipped)

    @staticmethod
    def _check_names(own_folder: Path, shipped: Path) -> None:
        """A misnamed override would be passed over in silence."""
        known = [path.relative_to(shipped).as_posix() for path in shipped.rglob("*") if path.is_file()]
        names = [path.relative_to(own_folder).as_posix() for path in own_folder.rglob("*") if path.is_file()]
        if not set(names) & set(known):
            hint = suggestion(names[0], known) if names else ""
            raise InputError(f"{own_folder}: it holds no file with the name of a template{hint}")

    def is_overridden(self, name: str) -> bool:
        return len(self.folders) > 1 and (self.folders[0] / name).is_file()

    def source(self, name: str) -> str:
        folder = self.folders[0] if self.is_overridden(name) else self.folders[-1]
        return decode_text((folder / name).read_bytes())

    def get(self, name: str) -> Template:
        try:
            return self._jinja.get_template(name)
        except TemplateSyntaxError as error:
            raise InputError(f"{error.filename}:{error.lineno}: {error.message}") from None

    def render(self, template: str, /, **values: object) -> str:
        pieces = []
        size = 0
        try:
            for piece in self.get(template).generate(**values):
                pieces.append(piece)
                size += len(piece)
                if size > MOST_OUTPUT:
                    raise SecurityError("its output is too large")
        except TemplateSyntaxError as error:
            raise InputError(f"{error.filename}:{error.lineno}: {error.message}") from None
        except (TemplateError, ArithmeticError, LookupError, RecursionError, TypeError, ValueError) as error:
            if len(self.folders) == 1:
                raise  # a fault in a shipped template is our bug, and not the user's
            raise InputError(f"the template {template} failed: {error}") from None
        return "".join(pieces)
