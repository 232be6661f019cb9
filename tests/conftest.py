import compileall
import gc
import os
import shlex
import shutil
import textwrap
from collections import Counter
from contextlib import closing
from pathlib import Path

import pytest
from click.testing import CliRunner
from hypothesis import settings
from support import Server

import configurator
from configurator.cli import cli

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=200)
settings.load_profile("seeded")
gc.set_threshold(200_000, 20, 1_000)  # the many catalogs of a run make each full collection slow
CHROMIUM_FLAGS = [
    *("--disable-background-networking", "--disable-component-update", "--disable-quic", "--disable-sync"),
    "--disable-gpu",
]


def pytest_configure(config):
    """Where PYTHONDONTWRITEBYTECODE is set, each process that a test starts would compile the whole package."""
    if not hasattr(config, "workerinput"):
        compileall.compile_dir(Path(configurator.__file__).parent, quiet=2)


def pytest_sessionfinish():
    gc.freeze()  # pytest ends with five full collections, each of which would walk every catalog of the run


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """A sweep is one test over many samples. Every fourth sample is in the quick run, and the others are `slow`."""
    seen = Counter()
    for item in items:
        if item.get_closest_marker("sweep"):
            if seen[item.function] % 4:
                item.add_marker("slow")
            seen[item.function] += 1
        elif "browser" in getattr(item, "fixturenames", ()) and not item.get_closest_marker("smoke"):
            item.add_marker("slow")


@pytest.fixture(scope="session", autouse=True)
def no_user_folder(tmp_path_factory):
    """No test reads or writes the data of whoever runs it."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("XDG_DATA_HOME", str(tmp_path_factory.mktemp("data")))
        yield


@pytest.fixture(autouse=True)
def no_own_catalog(monkeypatch):
    monkeypatch.delenv("CONFIGURATOR_CATALOG", raising=False)


@pytest.fixture(scope="session")
def catalog():
    return configurator.load_catalog()


@pytest.fixture
def run(tmp_path, monkeypatch):
    """Runs a command in an empty folder. A traceback fails the test."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("COLUMNS", "130")

    def run(command, *more, stdin=None):
        return CliRunner().invoke(cli, [*shlex.split(command), *map(str, more)], input=stdin, catch_exceptions=False)

    return run


@pytest.fixture
def own_folder(tmp_path):
    """Writes a catalog folder of one file."""

    def own_folder(text, name="own.yaml", folder="own"):
        path = Path(tmp_path, folder, name)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text("format: 1\n" + textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
        return tmp_path / folder

    return own_folder


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    """The address of `configurator serve`."""
    with closing(Server(tmp_path_factory.mktemp("server") / "register.sqlite")) as running:
        yield running.address


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import expect, sync_playwright  # slow to import

    expect.set_options(timeout=20_000)
    path = shutil.which("chromium") or shutil.which("chromium-browser")
    if path is None:
        (pytest.fail if os.environ.get("CONFIGURATOR_REQUIRE_BROWSER") else pytest.skip)("Chromium is not on PATH")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=CHROMIUM_FLAGS)


@pytest.fixture
def page(browser, server):
    """Fails on a script error, a breach of the content policy, or a request to another host."""
    faults = []
    with browser.new_context(base_url=server, locale="en-GB") as context:
        page = context.new_page()
        page.on("pageerror", lambda error: faults.append(error.message))
        page.on("console", lambda message: "Content Security" in message.text and faults.append(message.text))
        page.on("request", lambda sent: sent.url.startswith((server, "blob:", "data:")) or faults.append(sent.url))
        yield page
    assert not faults
