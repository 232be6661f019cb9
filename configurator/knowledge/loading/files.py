"""Reading the YAML files of a catalog, and laying a user's files over the shipped ones."""

from collections.abc import Iterable, Iterator, Sequence
from difflib import get_close_matches
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from configurator.encodings import decode_text
from configurator.errors import CatalogError, InputError
from configurator.knowledge.loading.yaml_slips import parse_watchfully
from configurator.knowledge.schemas import common as schema
from configurator.knowledge.schemas.faults import distinct_faults, plain_cause
from configurator.resources import is_shipped_file
from configurator.yamlfile import Place, YamlMap, parse_yaml

Model = TypeVar("Model", bound=BaseModel)
# Folders with their own formats, read only when needed.
WORD_FOLDERS = ("translations", "vocabulary", "correspondence")
MOST_FILE_BYTES = 5_000_000
_FIGURE_FORMS = {"value", "formula", "series", "by", "along", "phrases", "from"}
_SIZING_FIGURES = {"c1", "xt", "fl", "reference", "table"}
_NEEDS_OWN_SOURCE = {
    *_FIGURE_FORMS,
    *("values", "cut", "relative_density", "rows", "notes", "millimetres", "proposals"),
    *("when", "require", "allow", "forbid", "allow_from", "forbid_from", "within", "at_least", "at_most", "below"),
}


def yaml_files(folder: Path, only: str | None = None) -> list[Path]:
    """The catalog and rule files below a folder, or `only` those of one of WORD_FOLDERS."""
    paths = []
    depth = len(folder.parts)
    for path in sorted(folder.rglob("*")):
        parts = path.parts[depth:]
        if path.suffix.lower() in (".yaml", ".yml") and not any(part.startswith(".") for part in parts):
            kind = next((part for part in parts if part in WORD_FOLDERS), None)
            if kind == only and path.is_file():
                paths.append(path)
    return paths


def read_file(path: Path) -> YamlMap:
    """One file's content, less its `format` key."""
    try:
        if path.stat().st_size > MOST_FILE_BYTES:
            raise CatalogError(f"{path}: a catalog file is at most {MOST_FILE_BYTES // 10**6} MB")
        text, file = decode_text(path.read_bytes()), str(path)
        tree = parse_yaml(text, file) if is_shipped_file(file) else parse_watchfully(text, file)
    except OSError as error:
        raise CatalogError(f"{path}: {error.strerror}") from None
    except InputError as error:
        cause = str(error)
        raise CatalogError(cause if cause.startswith(str(path)) else f"{path}: {cause}") from None
    if not isinstance(tree, YamlMap) or "format" not in tree:
        raise CatalogError(f"{path}:1: the file must start with `format: {schema.FORMAT}`")
    if tree.pop("format") != schema.FORMAT:
        raise CatalogError(f"{tree.places['format']}: this release reads `format: {schema.FORMAT}` only")
    return tree


def read_layer(folders: Iterable[Path]) -> YamlMap:
    """Reads files that stand side by side into one tree. No two may define the same thing."""
    layer = YamlMap(Place("catalog", 1))
    problems: list[str] = []
    for path in (path for folder in folders for path in yaml_files(folder)):
        try:
            tree = read_file(path)
        except CatalogError as error:
            problems += error.problems
            continue
        for section, content in tree.items():
            problems += _add_section(layer, section, content, tree.places[section])
    if problems:
        raise CatalogError(*problems)
    return layer


def _add_section(layer: YamlMap, section: str, content: Any, place: Place) -> list[str]:
    """Adds one file's section to the layer, and returns its faults. Rules are written as a list, and kept by id."""
    if section == "rules":
        if not isinstance(content, list):
            return [f"{place}: `rules` is a list, each entry starting with `- id:`"]
        entries = [_rule_entry(rule, place) for rule in content]
    elif isinstance(content, YamlMap):
        entries = [(key, value, content.places[key]) for key, value in content.items()]
    else:
        layer.put(section, content, place)
        return []
    if not isinstance(layer.get(section), YamlMap):
        layer.put(section, YamlMap(place), place)
    problems = []
    for key, value, entry_place in entries:
        if key in layer[section]:
            problems.append(f"{entry_place}: {key} is already defined at {layer[section].places[key]}")
        layer[section].put(key, value, entry_place)
    return problems


def _rule_entry(rule: Any, section: Place) -> tuple[str, YamlMap, Place]:
    if not isinstance(rule, YamlMap) or not isinstance(rule.get("id"), str):
        raise CatalogError(f"{getattr(rule, 'place', section)}: each rule needs an `id`")
    return rule["id"], rule, rule.place


def unsourced_changes(tree: Any, under: Any, path: tuple[str, ...] = (), is_new: bool = False) -> Iterator[str]:
    """A changed figure must not keep citing the brochure of the old one. One that is only repeated may."""
    if not isinstance(tree, YamlMap) or path in (("options",), ("fields",)) or tree == under:
        return
    keys = _NEEDS_OWN_SOURCE | _SIZING_FIGURES if path[-1:] == ("sizing",) else _NEEDS_OWN_SOURCE
    # In these two sections the keys are the author's own names, which may happen to be `value` or `rows`.
    states_facts = tree.keys() & keys and path and path[-1] not in ("figures", "options")
    if states_facts:
        # A new family cites its own document, so it may take a source from its base. The schema asks for one.
        if "source" not in tree and not (is_new and "sheet" in path):
            yield _needs_source(tree, ".".join(path))
        return
    for key, value in tree.items():
        is_added = path in (("families",), ("bases",)) and key not in under
        yield from unsourced_changes(value, inner(under, key), (*path, key), is_new or is_added)


def _needs_source(entry: YamlMap, name: str) -> str:
    if misspelt := next((key for key in entry if suggestion(key, ["source"])), None):
        return f"{entry.places[misspelt]}: {name} needs its own `source`, and has `{misspelt}`"
    return f"{entry.place}: {name} needs its own `source`, such as `source: {{table: 1}}`"


def _superseded_keys(under: YamlMap, over: YamlMap) -> set[str]:
    """Names the keys of `under` that make no sense beside those of `over`, though it does not repeat them."""
    keys = set()
    if over.keys() & _FIGURE_FORMS:
        keys |= {*_FIGURE_FORMS, "values", "steps"}
    if "from" in over or ("flows" in over and "from" in under):  # a typed table and a spreadsheet do not mix
        keys |= {"flows", "outlets", "from"}
    if "message" in over:
        keys |= {"customer_message", "audience"}  # they were meant for the message that is replaced
    return keys


def merged(under: YamlMap, over: YamlMap) -> YamlMap:
    """Mappings merge key by key. Lists and sources are replaced whole, and so is a figure's form."""
    result = YamlMap(over.place)
    dropped = _superseded_keys(under, over)
    for key, value in under.items():
        if key not in dropped:
            result.put(key, value, under.places[key])
    for key, value in over.items():
        if key != "source" and isinstance(value, YamlMap) and isinstance(result.get(key), YamlMap):
            value = merged(result[key], value)
        result.put(key, value, over.places[key])
    return result


def copied(tree: YamlMap) -> YamlMap:
    """Makes a shallow copy, which keeps the place of every key."""
    return merged(tree, YamlMap(tree.place))


def placed(node: Any, place: Place) -> Any:
    """Turns plain data into a tree that stands at `place`. A part that comes from a file keeps its own place."""
    if isinstance(node, list):
        return [placed(item, place) for item in node]
    if not isinstance(node, dict) or isinstance(node, YamlMap):
        return node
    made = YamlMap(place)
    for key, value in node.items():
        made.put(key, placed(value, place), place)
    return made


def remember_withdrawn(before: YamlMap, after: YamlMap) -> None:
    """A value that an override takes away stays a real one: tables may still list it, and it is "not offered"."""
    for name, value in sorted(set(_offers(before)) - set(_offers(after))):
        option = inner(after, "options").get(name)
        values = inner(option, "values")
        if isinstance(option, YamlMap) and value not in values:
            values.put(value, YamlMap(option.place), option.place)
            option.put("values", values, option.place)


def inner(tree: Any, key: str) -> YamlMap:
    """Gives the mapping under `key`, or an empty one where the shape is wrong, which the schema reports later."""
    node = tree.get(key) if isinstance(tree, YamlMap) else None
    return node if isinstance(node, YamlMap) else YamlMap(Place("catalog", 1))


def _offers(tree: YamlMap) -> Iterator[tuple[str, str]]:
    for family in (*inner(tree, "families").values(), *inner(tree, "bases").values()):
        for name, offer in inner(family, "options").items():
            values = offer.get("values") if isinstance(offer, YamlMap) else None
            if isinstance(values, list):
                yield from ((name, str(value)) for value in values)


def apply_bases(tree: YamlMap) -> None:
    """Fill each family in from its `base`."""
    bases = tree.pop("bases", None) or {}

    def resolved(entry: Any, seen: tuple[str, ...]) -> Any:
        name = entry.get("base") if isinstance(entry, YamlMap) else None
        if not isinstance(name, str):
            return entry
        if name in seen or name not in bases or not isinstance(bases[name], YamlMap):
            cause = "builds on itself" if name in seen else "is not in `bases`"
            raise CatalogError(f"{entry.places['base']}: the base {name} {cause}")
        return merged(resolved(bases[name], (*seen, name)), entry)

    families = tree.get("families")
    if isinstance(families, YamlMap):
        for name in families:
            families[name] = resolved(families[name], ())
        _apply_likeness(tree, families)


def _apply_likeness(tree: YamlMap, families: YamlMap) -> None:
    """Whatever names a family under `families` also names those that are `like` it."""
    followers = _followers(families)
    if not followers:
        return
    for section in tree.keys() & {"rules", "specifications"}:
        entries = inner(tree, section)
        tree[section] = widened = copied(entries)
        for key in entries:
            entry = inner(entries, key)
            named = entry.get("families")
            if isinstance(named, list):
                more = [other for name in named for other in followers.get(str(name), ()) if other not in named]
                widened[key] = copied(entry)
                widened[key]["families"] = [*named, *more]


def _followers(families: YamlMap) -> dict[str, list[str]]:
    """Gives for each family those that are `like` it, directly or through others."""
    followers: dict[str, list[str]] = {}
    for name in families:
        chain = [name]
        while True:
            entry = inner(families, chain[-1])
            like = entry.get("like")
            if not isinstance(like, str) or like == "none":
                break
            if like in chain or like not in families:
                cause = "leads back to itself" if like in chain else f"names no family{suggestion(like, families)}"
                raise CatalogError(f"{entry.places['like']}: `like: {like}` {cause}")
            chain.append(like)
            followers.setdefault(like, []).append(name)
    return followers


def locate(tree: YamlMap, path: Sequence[str | int]) -> Place:
    """The line of the deepest step of the path that exists."""
    place = tree.place
    node: Any = tree
    for step in path:
        if isinstance(node, YamlMap) and step in node:
            place, node = node.places[str(step)], node[str(step)]
        elif isinstance(node, list) and isinstance(step, int) and step < len(node):
            node = node[step]
            place = getattr(node, "place", place)
    return place


def checked(model: type[Model], tree: YamlMap) -> Model:
    """Validates the tree with pydantic, and raises each fault with its file and line."""
    try:
        return model.model_validate(tree)
    except ValidationError as error:
        problems: dict[str, None] = {}
        for steps, fault in distinct_faults(error.errors()):
            cause = plain_cause(fault)
            if fault["type"] == "extra_forbidden":
                cause = _unknown_key(model, steps)
            problems[f"{locate(tree, steps)}: {'.'.join(map(str, steps))}: {cause}"] = None
        raise CatalogError(*problems) from None


def _unknown_key(model: type[BaseModel], steps: Sequence[str | int]) -> str:
    key, known = str(steps[-1]), _known_keys(model)
    if key in known:
        return "this key does not belong here: check its indentation"
    return f"unknown key{suggestion(key, known)}"


def _known_keys(model: type[BaseModel]) -> set[str]:
    outline = model.model_json_schema()
    return {key for part in (outline, *outline.get("$defs", {}).values()) for key in part.get("properties", ())}


def suggestion(name: str, known: Iterable[str]) -> str:
    others = sorted(set(known) - {name})
    near = [other for other in others if other.lower() == name.lower()] or get_close_matches(name, others, n=1)
    return f" (did you mean {near[0]}?)" if near else ""
