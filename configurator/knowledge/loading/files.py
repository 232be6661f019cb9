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
from configurator.knowledge.schemas.faults import plain_cause, telling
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
    found = []
    depth = len(folder.parts)
    for path in sorted(folder.rglob("*")):
        parts = path.parts[depth:]
        if path.suffix.lower() in (".yaml", ".yml") and not any(part.startswith(".") for part in parts):
            kind = next((part for part in parts if part in WORD_FOLDERS), None)
            if kind == only and path.is_file():
                found.append(path)
    return found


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
    """Files that stand side by side: no two may define the same thing."""
    layer, problems = YamlMap(Place("catalog", 1)), list[str]()
    for path in (path for folder in folders for path in yaml_files(folder)):
        try:
            tree = read_file(path)
        except CatalogError as error:
            problems += error.problems
            continue
        for section, content in tree.items():
            place = tree.places[section]
            if section == "rules" and isinstance(content, list):
                entries = [_rule_entry(rule, place) for rule in content]
            elif isinstance(content, YamlMap) and section != "rules":
                entries = [(key, value, content.places[key]) for key, value in content.items()]
            elif section == "rules":
                problems.append(f"{place}: `rules` is a list, each entry starting with `- id:`")
                continue
            else:
                layer.put(section, content, place)
                continue
            if not isinstance(layer.get(section), YamlMap):
                layer.put(section, YamlMap(place), place)
            for key, value, at in entries:
                if key in layer[section]:
                    problems.append(f"{at}: {key} is already defined at {layer[section].places[key]}")
                layer[section].put(key, value, at)
    if problems:
        raise CatalogError(*problems)
    return layer


def _rule_entry(rule: Any, section: Place) -> tuple[str, YamlMap, Place]:
    if not isinstance(rule, YamlMap) or not isinstance(rule.get("id"), str):
        raise CatalogError(f"{getattr(rule, 'place', section)}: each rule needs an `id`")
    return rule["id"], rule, rule.place


def unsourced_changes(tree: Any, under: Any, path: tuple[str, ...] = (), is_new: bool = False) -> Iterator[str]:
    """A changed figure must not keep citing the brochure of the old one. One that is only repeated may."""
    if not isinstance(tree, YamlMap) or path in (("options",), ("fields",)) or tree == under:
        return
    keys = _NEEDS_OWN_SOURCE | _SIZING_FIGURES if path[-1:] == ("sizing",) else _NEEDS_OWN_SOURCE
    if tree.keys() & keys and len(path) > 0 and path[-1] not in ("figures", "options"):
        # A new family cites its own document, so it may take a source from its base. The schema asks for one.
        if "source" not in tree and not (is_new and "sheet" in path):
            slip = next((key for key in tree if suggestion(key, ["source"])), None)
            hint = f", and has `{slip}`" if slip else ", such as `source: {table: 1}`"
            yield f"{tree.places[slip] if slip else tree.place}: {'.'.join(path)} needs its own `source`{hint}"
        return
    for key, value in tree.items():
        is_added = path in (("families",), ("bases",)) and key not in under
        yield from unsourced_changes(value, inner(under, key), (*path, key), is_new or is_added)


def merged(under: YamlMap, over: YamlMap) -> YamlMap:
    """Mappings merge key by key. Lists and sources are replaced whole, and so is a figure's form."""
    result = YamlMap(over.place)
    dropped = {*_FIGURE_FORMS, "values", "steps"} if over.keys() & _FIGURE_FORMS else set()
    if over.keys() & {"from", "flows"}:
        dropped |= {"flows", "outlets", "from"} if "from" in over or "from" in under else set()
    if "message" in over:
        dropped |= {"customer_message", "audience"}  # they were meant for the message that is replaced
    for key, value in under.items():
        if key not in dropped:
            result.put(key, value, under.places[key])
    for key, value in over.items():
        if key != "source" and isinstance(value, YamlMap) and isinstance(result.get(key), YamlMap):
            value = merged(result[key], value)
        result.put(key, value, over.places[key])
    return result


def placed(node: Any, place: Place) -> Any:
    """What comes from a file keeps its own place."""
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
        if isinstance(option, YamlMap) and value not in (values := inner(option, "values")):
            values.put(value, YamlMap(option.place), option.place)
            option.put("values", values, option.place)


def inner(tree: Any, key: str) -> YamlMap:
    """Empty where the shape is wrong, which the schema reports later."""
    found = tree.get(key) if isinstance(tree, YamlMap) else None
    return found if isinstance(found, YamlMap) else YamlMap(Place("catalog", 1))


def _offers(tree: YamlMap) -> Iterator[tuple[str, str]]:
    for family in (*inner(tree, "families").values(), *inner(tree, "bases").values()):
        for name, offer in inner(family, "options").items():
            values = offer.get("values") if isinstance(offer, YamlMap) else None
            yield from ((name, str(value)) for value in (values if isinstance(values, list) else ()))


def apply_bases(tree: YamlMap) -> None:
    """Fill each family in from its `base`."""
    bases = tree.pop("bases", None) or {}

    def resolved(entry: Any, seen: tuple[str, ...]) -> Any:
        if not isinstance(entry, YamlMap) or not isinstance(name := entry.get("base"), str):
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
    followers: dict[str, list[str]] = {}
    for name in families:
        chain = [name]
        while isinstance(like := (entry := inner(families, chain[-1])).get("like"), str) and like != "none":
            if like in chain or like not in families:
                cause = "leads back to itself" if like in chain else f"names no family{suggestion(like, families)}"
                raise CatalogError(f"{entry.places['like']}: `like: {like}` {cause}")
            chain.append(like)
            followers.setdefault(like, []).append(name)
    for section in tree.keys() & {"rules", "specifications"} if followers else ():
        entries = inner(tree, section)
        tree[section] = widened = merged(entries, YamlMap(entries.place))
        for key in entries:
            if isinstance(named := (entry := inner(entries, key)).get("families"), list):
                more = [other for name in named for other in followers.get(str(name), ()) if other not in named]
                widened[key] = merged(entry, YamlMap(entry.place))
                widened[key]["families"] = [*named, *more]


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
    """Pydantic's verdict, with each fault at its file and line."""
    try:
        return model.model_validate(tree)
    except ValidationError as error:
        problems: dict[str, None] = {}
        for steps, fault in telling(error.errors()):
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
