"""The command line and the web app go through the API, so a program can do whatever they do."""

import ast
from importlib.util import resolve_name
from pathlib import Path

import pytest

import configurator

PACKAGE = Path(configurator.__file__).parent
# What a front end may import beside the public names, each with all that is in it.
PRESENTATION = (
    "collector",
    "errors",
    "language",
    "model",
    "documents",
    "pages",
    "resources",
    "temporary",
    "linting.new_family",  # like `documents`, these two write a file for people to fill in
    "linting.schemas",
)
OWN = {"cli": ("cli", "register", "web.app", "web.guards"), "web": ("web", "register", "workspace")}
ENGINE = ("solving", "advising", "knowledge", "reading", "ordering", "quoting", "sizing")


def imported(source, package):
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{module}.{alias.name}" for alias in node.names)
        elif isinstance(node, ast.Attribute) and ast.unparse(node.value) in ("api", "configurator"):
            yield f"configurator.{node.attr}"  # `api` also holds the engine's names, having imported them


def internals(source, front_end):
    allowed = (*configurator.__all__, *PRESENTATION, *OWN[front_end])
    names = imported(source, f"configurator.{front_end}")
    ours = (name.removeprefix("configurator.") for name in names if name.startswith("configurator."))
    return [
        name
        for name in ours
        if name not in ("api", "CATALOG_VARIABLE") and not any(f"{name}.".startswith(f"{each}.") for each in allowed)
    ]


@pytest.mark.parametrize("front_end", OWN)
def test_a_front_end_needs_only_the_api_and_presentation(front_end):
    sources = {path.name: path.read_text(encoding="utf-8") for path in (PACKAGE / front_end).rglob("*.py")}
    assert len(sources) > 1
    assert [(file, name) for file, source in sources.items() for name in internals(source, front_end)] == []


@pytest.mark.parametrize("package", ENGINE)
@pytest.mark.parametrize(
    "source",
    [
        "import configurator.{}.inner",
        "from configurator import {}",
        "from ..{} import inner",
        "def command():\n    from configurator.{}.inner import name",
    ],
)
def test_the_engine_is_out_of_bounds(source, package):
    assert all(internals(source.format(package), front_end) for front_end in OWN)


def test_the_api_is_no_way_round():
    assert internals("from configurator.api import judge\napi.attempts_for\napi.validate", "cli") == [
        "api.judge",
        "attempts_for",
    ]
