"""Every text of a catalog that a reader sees, and whether it is translated."""

import re
from collections.abc import Iterator
from typing import Any

from configurator.knowledge.catalog import Catalog
from configurator.knowledge.translations import translations
from configurator.language.text import PLACEHOLDER
from configurator.resources import is_shipped_file
from configurator.yamlfile import Place, YamlMap

UNTRANSLATED = ": no translation ("
# Catalogs were complete before we wrote German. It is asked only of one that has begun on it.
_OPTIONAL = {"de"}
_WORDED_KEYS = {
    "label",
    "meaning",
    "phrase",
    "kind",
    "title",
    "message",
    "customer_message",
    "because",
    "caution",
    "house",
    "section",
}


def catalog_wordings(node: Any, parent: str = "") -> Iterator[tuple[str, Place]]:
    """Symbols and bare figures are left out: they read the same in every language."""
    for text, place in _texts(node, parent):
        if re.search(r"[a-z]{2}", PLACEHOLDER.sub("", text)):
            yield text, place


def _texts(node: Any, parent: str) -> Iterator[tuple[str, Place]]:
    if isinstance(node, list):
        for item in node:
            yield from _texts(item, parent)
    elif isinstance(node, YamlMap):
        for key, value in node.items():
            place = node.places[key]
            if parent in ("rows", "millimetres"):
                yield key, place
            if isinstance(value, str) and (
                key in _WORDED_KEYS
                or parent in ("rows", "figure_labels", "meanings")
                or (parent == "phrases" and key != "when")
                or (parent, key) == ("rungs", "name")
            ):
                yield value, place
            elif key == "notes" and isinstance(value, list):
                yield from ((note, place) for note in value)
            else:
                yield from _texts(value, key)


def translation_faults(catalog: Catalog) -> Iterator[tuple[bool, str]]:
    """Each fault, after whether it is an error. A missing translation is not: English stands in."""
    all_known = translations(catalog)
    files = catalog.word_files("translations")
    own = (tree for tree in files if not is_shipped_file(tree.place.file))
    begun = {language for tree in own for versions in tree["texts"].values() for language in versions}
    known = {name: texts for name, texts in all_known.items() if name in begun or name not in _OPTIONAL}
    for wording, place in dict(catalog_wordings(catalog.tree)).items():
        if missing := [language for language, texts in known.items() if wording not in texts]:
            yield False, f"{place}{UNTRANSLATED}{', '.join(missing)}) of “{wording}”"
    for tree in files:
        for wording, versions in tree["texts"].items():
            for language, version in versions.items():
                if set(PLACEHOLDER.findall(version or wording)) != set(PLACEHOLDER.findall(wording)):
                    yield (
                        True,
                        f"{versions.places[language]}: the {language} text has other {{{{ slots }}}} than “{wording}”",
                    )
