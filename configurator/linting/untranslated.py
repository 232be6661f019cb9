"""Every text of a catalog that a reader sees, and whether it is translated."""

import re
from collections.abc import Iterable, Iterator
from typing import Any

from configurator.knowledge.catalog import Catalog
from configurator.knowledge.translations import translations
from configurator.language.text import PLACEHOLDER
from configurator.resources import is_shipped_file
from configurator.yamlfile import Place, YamlMap

UNTRANSLATED = ": no translation ("
# Asked only of a catalog that has begun to translate into it.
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
    """Finds each text to translate. Symbols and bare figures are left out: they read the same in every language."""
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
            if isinstance(value, str) and _is_wording(parent, key):
                yield value, place
            elif key == "notes" and isinstance(value, list):
                yield from ((note, place) for note in value)
            else:
                yield from _texts(value, key)


def _is_wording(parent: str, key: str) -> bool:
    if parent == "phrases":
        return key != "when"
    return key in _WORDED_KEYS or parent in ("rows", "figure_labels", "meanings") or (parent, key) == ("rungs", "name")


def translation_faults(catalog: Catalog) -> Iterator[tuple[bool, str]]:
    """Gives whether each fault is an error, and its message. A missing translation is none: English stands in."""
    known = translations(catalog)
    files = catalog.word_files("translations")
    not_asked = _OPTIONAL - _languages_begun(files)
    for wording, place in dict(catalog_wordings(catalog.tree)).items():
        missing = [language for language, texts in known.items() if wording not in texts and language not in not_asked]
        if missing:
            yield False, f"{place}{UNTRANSLATED}{', '.join(missing)}) of “{wording}”"
    for tree in files:
        for message in _wrong_slots(tree):
            yield True, message


def _languages_begun(files: Iterable[YamlMap]) -> set[str]:
    authors_files = (tree for tree in files if not is_shipped_file(tree.place.file))
    return {language for tree in authors_files for versions in tree["texts"].values() for language in versions}


def _wrong_slots(tree: YamlMap) -> Iterator[str]:
    for wording, versions in tree["texts"].items():
        for language, version in versions.items():
            if set(PLACEHOLDER.findall(version or wording)) != set(PLACEHOLDER.findall(wording)):
                yield f"{versions.places[language]}: the {language} text has other {{{{ slots }}}} than “{wording}”"
