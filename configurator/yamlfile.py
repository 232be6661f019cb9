"""YAML read safely: scalars stay text, each key knows its line, and sizes are bounded.

`yaml.safe_load` would read `NO` as false and `010` as 8, and keep the last of two equal keys.
"""

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

import yaml
from yaml import AliasEvent, MappingEndEvent, ScalarEvent, SequenceEndEvent, SequenceStartEvent

from configurator.errors import InputError
from configurator.language.text import Text

MOST_DEPTH = 32
MOST_NODES = 1_000_000
MOST_ALIASED_NODES = 100_000
_EMPTY = frozenset(("", "~", "null"))
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


class Place(NamedTuple):
    """Where a value stands: a line of a file, or a cell if the catalog read it from a spreadsheet."""

    file: str
    line: int
    cell: str = ""

    def __str__(self) -> str:
        return f"{self.file}:{self.cell or self.line}"


class YamlMap(dict[str, Any]):
    """A mapping that knows where it and each of its keys stand."""

    __slots__ = ("place", "places", "repeats")

    def __init__(self, place: Place) -> None:
        self.place = place
        self.places: dict[str, Place] = {}
        self.repeats: list[tuple[str, Any]] = []  # the later values of keys that are given twice

    def put(self, key: str, value: Any, place: Place) -> None:
        self[key] = value
        self.places[key] = place


def parse_yaml(
    text: str, file: str, repeats_from_depth: int = MOST_DEPTH, watch: Callable[[Iterator[Any]], Iterator[Any]] = iter
) -> Any:
    """Returns nested YamlMaps, lists and strings, with None for an empty value or document.

    A key given twice is an error, except from the given depth on, where it is kept in `repeats`.
    The parser's events pass through `watch`.
    """
    if sum(map(text.count, (": ", ",", "- "))) > MOST_NODES // 2:  # a rough count, before the slow parsing
        raise _fault(Place(file, 1), Text("it is too large, or nested too deeply"))
    try:
        events = iter(_LOADER(text).get_event, None)
        return _Builder(watch(events), file, repeats_from_depth).document()
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        raise _fault(Place(file, mark.line + 1 if mark else 1), error.problem or "") from None
    except (yaml.YAMLError, UnicodeError) as error:
        raise _fault(Place(file, 1), str(error).splitlines()[0]) from None


def dump_yaml(data: object) -> str:
    return yaml.safe_dump(data, sort_keys=False, allow_unicode=True, width=110)


def _fault(place: Place, cause: Text | str) -> InputError:
    if isinstance(cause, str):  # the library's own English, which only the terminal shows
        return InputError(Text("{{ place }}: not usable as YAML.", place=str(place), cause=cause))
    return InputError(Text("{{ place }}: not usable as YAML: {{ cause }}", place=str(place), cause=cause))


class _Builder:
    """Builds values from the parser's events. It counts the nodes, and an alias as all the nodes that it stands for."""

    def __init__(self, events: Iterator[Any], file: str, repeats_from_depth: int) -> None:
        self.events = events
        self.file = file
        self.repeats_from_depth = repeats_from_depth
        self.last_place = Place(file, 1)
        self.nodes = 0
        self.aliased = 0
        self.anchors: dict[str, tuple[Any, int]] = {}  # each value with its number of nodes

    def document(self) -> Any:
        root = None
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                node = self.node(next(self.events), 0)
                if node is None:  # an empty document, as after a closing "---"
                    continue
                if root is not None:
                    raise _fault(self.place(event), Text("it holds more than one document"))
                root = node
        return root

    def place(self, event: Any) -> Place:
        line = event.start_mark.line + 1
        if line != self.last_place.line:
            self.last_place = Place(self.file, line)
        return self.last_place

    def node(self, event: Any, depth: int) -> Any:
        before = self.nodes
        self.nodes += 1
        if depth > MOST_DEPTH or self.nodes > MOST_NODES:
            raise _fault(self.place(event), Text("it is too large, or nested too deeply"))
        value: Any
        kind = type(event)
        if kind is ScalarEvent:
            value = None if event.value in _EMPTY and not event.style else event.value
        elif kind is AliasEvent:
            return self.alias(event)
        elif kind is SequenceStartEvent:
            value = self.sequence(depth)
        else:
            value = self.mapping(event, depth)
        if event.anchor:
            self.anchors[event.anchor] = (value, self.nodes - before)
        return value

    def sequence(self, depth: int) -> list[Any]:
        items = []
        node_limit = MOST_NODES if depth < MOST_DEPTH else 0
        for event in self.events:
            kind = type(event)
            # Nearly all of a large file is plain cells and values, which are spared the call, here and in a mapping.
            if kind is ScalarEvent and self.nodes < node_limit and not event.anchor and event.value not in _EMPTY:
                self.nodes += 1
                items.append(event.value)
            elif kind is SequenceEndEvent:
                break
            else:
                items.append(self.node(event, depth + 1))
        return items

    def alias(self, event: Any) -> Any:
        if event.anchor not in self.anchors:
            raise _fault(self.place(event), Text("the alias {{ name }} is not defined", name=event.anchor))
        value, size = self.anchors[event.anchor]
        self.nodes += size
        self.aliased += size
        if self.aliased > MOST_ALIASED_NODES:
            raise _fault(self.place(event), Text("its aliases expand too far"))
        return value

    def mapping(self, start: Any, depth: int) -> YamlMap:
        mapping = YamlMap(self.place(start))
        inherited: list[YamlMap] = []
        node_limit = MOST_NODES if depth < MOST_DEPTH else 0
        for event in self.events:
            kind = type(event)
            if kind is MappingEndEvent:
                break
            place = self.place(event)
            if kind is not ScalarEvent:
                raise _fault(place, Text("a key must be plain text"))
            key = event.value
            if key in mapping and depth < self.repeats_from_depth:
                raise _fault(place, Text("the key “{{ key }}” is given twice", key=key))
            item = next(self.events)
            if type(item) is ScalarEvent and self.nodes < node_limit and not item.anchor and item.value not in _EMPTY:
                self.nodes += 1
                value: Any = item.value
            else:
                value = self.node(item, depth + 1)
            if key == "<<" and (not event.style or isinstance(value, YamlMap)):
                inherited += _parents(value, place)
            elif key in mapping:
                mapping.repeats.append((key, value))
            else:
                mapping[key] = value
                mapping.places[key] = place
        for parent in inherited:
            _inherit(mapping, parent)
        return mapping


def _parents(value: Any, place: Place) -> list[YamlMap]:
    """Returns the mappings that YAML's merge key names, as in `<<: *a` or `<<: [*a, *b]`."""
    parents = value if isinstance(value, list) else [value]
    if not all(isinstance(parent, YamlMap) for parent in parents):
        raise _fault(place, Text("“<<” takes a mapping or a list of mappings, as in <<: [*a, *b]"))
    return parents


def _inherit(mapping: YamlMap, parent: YamlMap) -> None:
    for key, value in parent.items():
        if key not in mapping:
            mapping.put(key, value, parent.places[key])
