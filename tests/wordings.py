"""Every English wording that a reader can meet, collected from the source, the templates and the catalog."""

import ast
import re
from functools import cache
from pathlib import Path

from jinja2 import Environment, nodes

from configurator.language.text import PLACEHOLDER
from configurator.linting.untranslated import catalog_wordings

ROOT = Path(__file__).parent.parent


@cache
def in_python():
    """Each wording, and whether the terminal alone has it."""
    found = {}
    for path in sorted((ROOT / "configurator").rglob("*.py")):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            name = isinstance(node, ast.Call) and getattr(node.func, "id", getattr(node.func, "attr", ""))
            if name in ("Text", "translate") and node.args and isinstance(node.args[0], ast.Constant):
                wording = node.args[0].value
                found[wording] = found.get(wording, True) and path.parent.name == "cli"
    return found


def _in_templates():
    for path in sorted((ROOT / "templates").rglob("*.j2")):
        for call in Environment().parse(path.read_text(encoding="utf-8")).find_all(nodes.Call):
            if getattr(call.node, "name", "") == "_":
                yield call.args[0].value


def all_wordings(catalog):
    in_code = [
        text
        for text in (*in_python(), *_in_templates())
        if re.search(r"[a-z]\.?[a-z]|:|^No\.", PLACEHOLDER.sub("", text))
    ]
    return list(dict.fromkeys([*(text for text, _ in catalog_wordings(catalog.tree)), *in_code]))
