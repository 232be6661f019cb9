"""What a later revision adds never takes a name from a user's catalog: there, the user's meaning wins.

Shipped rules, media and figures say `since` which revision they exist. A user's entry that says so too
is written against that revision, and overrides the shipped one in the usual way.
"""

import re
from collections.abc import Collection, Iterator
from typing import Any

from configurator.knowledge.loading.files import inner, read_layer
from configurator.resources import data_folder, is_shipped_file
from configurator.yamlfile import Place, YamlMap

# Sections that a whole copy of an older catalog lacks, and takes from the shipped one.
ADDED_SECTIONS = ("components", "other_fluids", "specifications", "safety_codes", "expected_figures", "example_duty")
# The keys that make an entry stand by itself, where one without them only amends another.
_DEFINING_KEYS = {"rules": {"message", "source"}, "media": {"label", "phase", "source"}}


def is_shipped(place: Place) -> bool:
    return is_shipped_file(place.file)


def set_aside(figure: str) -> str:
    """Gives the name under which a shipped figure lives on, once a user's catalog has taken its own."""
    return f"{figure}__shipped"


def under_whole_copy(shipped: YamlMap, copy: YamlMap) -> YamlMap:
    """What a whole copy still needs: the rules if it has none, and the sections that were added after it."""
    under = read_layer([] if "ladder" in copy else [data_folder("rules")])
    for section in ADDED_SECTIONS:
        if section in shipped and section not in copy:
            under.put(section, shipped[section], shipped.places[section])
    return under


def give_way(shipped: YamlMap, own: YamlMap) -> None:
    """Takes from `shipped` the added entries whose names `own` has for something else."""
    for section, keys in _DEFINING_KEYS.items():
        for name in _added(shipped, section):
            entry = inner(inner(own, section), name)
            if entry.keys() >= keys and "since" not in entry:
                del shipped[section][name]
    _set_figures_aside(shipped, own)


def _set_figures_aside(shipped: YamlMap, own: YamlMap) -> None:
    """The shipped rules still need these figures, so they are renamed and not deleted."""
    holders = (own, *inner(own, "families").values(), *inner(own, "bases").values())
    sections = [inner(holder, "figures") for holder in holders]
    for name in _added(shipped, "figures"):
        entries = [inner(section, name) for section in sections if name in section]
        # A figure that the user's files define and never use can only be meant for the shipped rules.
        is_own = any(entry and "since" not in entry for entry in entries) and name in set(words_in(own))
        if is_own or name in inner(own, "options"):
            figures = shipped["figures"]
            figures.put(set_aside(name), figures.pop(name), figures.places[name])


def _added(tree: YamlMap, section: str) -> list[str]:
    entries = inner(tree, section)
    return [name for name in entries if "since" in inner(entries, name) and is_shipped(entries.places[name])]


def words_in(node: Any) -> Iterator[str]:
    if isinstance(node, str):
        yield from re.findall(r"\w+", node)
    elif isinstance(node, dict):
        yield from words_in(list(node.values()))
    elif isinstance(node, list):
        for item in node:
            yield from words_in(item)


def drop_spellings(vocabulary: YamlMap, media: Collection[str], taken: Collection[str]) -> None:
    """Takes from a shipped vocabulary file the media that a catalog lacks, and the fields whose names it took."""
    spelled = inner(inner(vocabulary, "values"), "medium")
    for name in spelled.keys() - set(media):
        del spelled[name]
    for section in vocabulary:
        if section.endswith("headers"):
            for name in taken:
                inner(vocabulary, section).pop(name, None)
