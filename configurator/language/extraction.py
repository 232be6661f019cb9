"""`python -m configurator.language.extraction` brings the .pot and .po files up to date with the source."""

import ast
import re
from collections.abc import Iterator
from io import BytesIO
from pathlib import Path

import yaml
from babel.messages.catalog import Catalog
from babel.messages.pofile import read_po, write_po
from jinja2 import Environment, nodes

from configurator.language.languages import TRANSLATED
from configurator.language.po_files import LOCALES, po_path
from configurator.language.text import PLACEHOLDER

ROOT = Path(__file__).parents[2]
TEMPLATE = LOCALES / "messages.pot"
NOTES = LOCALES / "notes.yaml"

# The calls that mark a text, and how many wordings each starts with.
_IN_PYTHON = {"Text": 1, "translate": 1, "plural": 2}
_IN_TEMPLATES = {"_": 1, "_n": 2, "plural_forms": 2}
# A text needs translating if it has a word outside its slots, or a colon or a quotation mark, which French sets apart.
_WORDED = re.compile(r"[a-z]\.?[a-z]|[:“]|^No\.")
_HEADER = "# The program's own texts. The translations are model-made. Keep each {{ slot }} as it is."


def _in_python(source: str) -> Iterator[tuple[str, ...]]:
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Call):
            name = getattr(node.func, "id", getattr(node.func, "attr", ""))  # of a function or a method
            arguments = node.args[: _IN_PYTHON.get(name, 0)]
            yield tuple(str(argument.value) for argument in arguments if isinstance(argument, ast.Constant))


def _in_template(source: str) -> Iterator[tuple[str, ...]]:
    for call in Environment().parse(source).find_all(nodes.Call):
        arguments = call.args[: _IN_TEMPLATES.get(getattr(call.node, "name", ""), 0)]
        yield tuple(argument.value for argument in arguments if isinstance(argument, nodes.Const))


def extracted() -> Catalog:
    """Collects every wording in the Python source and the templates, with its note for translators."""
    notes = yaml.load(NOTES.read_text(encoding="utf-8"), yaml.BaseLoader)
    messages = Catalog(project="regulator-configurator", header_comment=_HEADER, charset="utf-8")
    for file, wordings in _marked_texts():
        singular = wordings[0]
        if _WORDED.search(PLACEHOLDER.sub("", singular)):
            messages.add(
                wordings if len(wordings) > 1 else singular,
                locations=[(file, 0)],  # line numbers would change the catalogs with every edit
                auto_comments=[notes[singular]] if singular in notes else [],
            )
    return messages


def _marked_texts() -> Iterator[tuple[str, tuple[str, ...]]]:
    """Yields each text's file and its wordings: one, or a singular and a plural."""
    for pattern, wordings_in in (("configurator/**/*.py", _in_python), ("templates/**/*.j2", _in_template)):
        for file in sorted(path.relative_to(ROOT).as_posix() for path in ROOT.glob(pattern)):
            source = (ROOT / file).read_text(encoding="utf-8")
            yield from ((file, wordings) for wordings in sorted(set(wordings_in(source))) if wordings)


def read(path: Path) -> Catalog:
    return read_po(BytesIO(path.read_bytes()))


def write(path: Path, messages: Catalog) -> None:
    for message in messages:
        message.flags -= {"python-format", "python-brace-format"}  # Babel's guess at "85 % of"
    with path.open("wb") as file:
        write_po(file, messages, width=0, ignore_obsolete=True, include_lineno=False)


def main() -> None:
    template = extracted()
    template.creation_date = read(TEMPLATE).creation_date
    write(TEMPLATE, template)
    for language in TRANSLATED:
        path = po_path(language)
        messages = read(path) if path.exists() else Catalog(language, header_comment=_HEADER, fuzzy=False)
        messages.update(template, no_fuzzy_matching=True)
        write(path, messages)
        left = [each for each in messages if each.id and (each.fuzzy or not each.string or "" in list(each.string))]
        print(f"{path.name}: {len(left)} to translate")


if __name__ == "__main__":
    main()
