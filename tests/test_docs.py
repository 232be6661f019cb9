"""The examples in the README, the docs and --help are run. `...` in an answer stands for any text."""

import doctest
import re
import runpy
import shlex
import shutil
from pathlib import Path

import pytest
from support import EXAMPLES, ROOT, pdf_pages

from configurator.cli import cli

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
COMMANDS = [cli, *cli.commands.values(), *cli.commands["catalog"].commands.values()]


def blocks(page):
    return re.findall(r"^```(\w*)\n(.*?)^```", page.read_text(encoding="utf-8"), re.MULTILINE | re.DOTALL)


@pytest.fixture
def follow(run, tmp_path, monkeypatch):
    """Runs a command beside a copy of the examples. A server is set up, on a free port, and not started."""
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    monkeypatch.setattr("uvicorn.Server.run", lambda _, sockets: sockets[0].close())

    def follow(command):
        words = command.removeprefix("configurator ")
        result = run(f"{words} --port 0" if words.startswith("serve") else words)
        assert result.exit_code in ((0,) if words.startswith(("quote", "select")) else (0, 1)), result.output
        if "-o" in (words := shlex.split(command)):
            assert Path(words[words.index("-o") + 1]).exists()
        return " ".join(result.stdout.split())

    return follow


@pytest.mark.parametrize("page", [page for page in PAGES if "console" in dict(blocks(page))], ids=lambda p: p.name)
def test_commands(follow, page):
    for kind, text in blocks(page):
        if kind == "yaml":
            path = Path(text.partition("\n")[0].removeprefix("# "))
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(text, encoding="utf-8")
        for example in re.split(r"^\$ ", text, flags=re.MULTILINE)[1:] if kind == "console" else ():
            command, _, shown = example.partition("\n")
            answer = follow(command)
            for part in shown.split("..."):
                assert " ".join(part.split()) in answer


@pytest.mark.parametrize("command", COMMANDS, ids=lambda command: command.name)
def test_help(follow, command):
    examples = re.findall(r"^ +(configurator .*)", command.help, re.MULTILINE)
    assert examples
    for example in examples:
        follow(example)


def test_python_examples(monkeypatch):
    monkeypatch.chdir(ROOT)
    failed, tried = doctest.testfile(
        str(ROOT / "docs" / "reference" / "python-api.md"), module_relative=False, encoding="utf-8"
    )
    assert (failed, tried > 10) == (0, True)


def test_the_readmes_first_two_commands(follow):
    """Their installing part is run by .ci/run."""
    first, second = (text.strip() for kind, text in blocks(PAGES[0]) if kind == "sh")
    follow(first.rpartition(".venv/bin/")[2])
    pages = pdf_pages(Path("offer.pdf").read_bytes())
    cover = " ".join(pages[:2])
    assert len(pages) <= 7
    assert "24,038.87 EUR" in cover  # 10,700 + 3 × 3,999.99 + 2 × 444.45 + 450
    assert all(text in cover for text in ("Example Valves Ltd", "Example Gas Networks", "RFQ-2041", "At extra cost"))
    assert all(text in cover for text in ("Clarifications and deviations", "NACE MR0175", "21 mbar", "OPSO 21 psig"))
    assert "0.021" not in cover
    assert second in (ROOT / ".ci" / "run").read_text().splitlines()


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    for target, anchor in re.findall(r"\]\(([^)#]*)(?:#([^)]+))?\)", page.read_text(encoding="utf-8")):
        linked = page.parent / target if target else page
        assert linked.exists()
        if anchor:
            headings = re.findall(r"^#+ (.*)", linked.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings]


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text(encoding="utf-8")
    assert [page.name for page in PAGES[1:] if f"({page.relative_to(ROOT).as_posix()})" not in readme] == []


def test_the_generated_pages_are_up_to_date():
    pages = runpy.run_path(str(ROOT / "docs" / "generate.py"))["pages"]()
    stale = [path.name for path, text in pages.items() if path.read_text(encoding="utf-8") != text]
    assert not stale, "run `python docs/generate.py`"


def test_imports_point_one_way():
    table = (ROOT / "docs" / "architecture.md").read_text(encoding="utf-8").split("## ")[0]
    order = re.findall(r"`(\w+)(?:\.py)?`", " ".join(re.findall(r"^\| (`.*?) \|", table, re.MULTILINE)))
    for at, package in enumerate(order):
        source = "".join(path.read_text(encoding="utf-8") for path in ROOT.glob(f"configurator/{package}/**/*.py"))
        source = re.sub(
            r"from configurator\.reading\.(formats|values\.(cells|numbers))", "", source
        )  # they know no catalog
        assert not set(order[at + 1 :]) & set(re.findall(r"from configurator\.(\w+)", source)), package
    assert {path.parent.name for path in ROOT.glob("configurator/*/__init__.py")} == set(order) - {"api"}
