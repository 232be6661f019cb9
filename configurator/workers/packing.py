"""Pickles what passes between processes. An object that both sides already hold is sent as its index in a list."""

import io
import pickle
from collections.abc import Iterable, Iterator, Mapping, Sequence
from types import MappingProxyType
from typing import Any

from configurator.knowledge.catalog import Catalog
from configurator.model.line import Line


def held_by_both(catalog: Catalog, tasks: Iterable[object] = ()) -> list[object]:
    """Lists the objects that are sent by index. Both sides must build the same list.

    The catalog is in it for its size. The lines' findings are in it because a `Text` equals only itself, so an answer
    must come back with the very findings that its line was read with.
    """
    return [catalog, *catalog.families.values(), *_lines_and_findings(tasks)]


def _lines_and_findings(tasks: Iterable[object]) -> Iterator[object]:
    for task in tasks:
        if isinstance(task, Line):
            yield task
            for finding in task.findings:
                yield from (finding, finding.text, *finding.sources)
        elif isinstance(task, tuple):
            yield from _lines_and_findings(task)


def _held(number: int) -> object:
    """Marks a held object in a pickle. It is never called, since `_Unpacker` puts its own look-up in its place."""
    raise pickle.UnpicklingError(f"object {number} is known to `unpack` alone")


def _read_only(mapping: Mapping[object, object]) -> Mapping[object, object]:
    return MappingProxyType(mapping)


class _Packer(pickle.Pickler):
    numbers: Mapping[int, int]  # the index of each held object, by its id

    # Unlike `persistent_id`, this is not called for each string and number.
    def reducer_override(self, obj: Any) -> Any:
        number = self.numbers.get(id(obj))
        if number is not None:
            return _held, (number,)
        if type(obj) is MappingProxyType:  # pickle refuses these
            return _read_only, (dict(obj),)
        return NotImplemented


class _Unpacker(pickle.Unpickler):
    held: Sequence[object]

    def find_class(self, module: str, name: str) -> Any:
        return self.held.__getitem__ if (module, name) == (__name__, "_held") else super().find_class(module, name)


def pack(what: object, held: Sequence[object]) -> bytes:
    stream = io.BytesIO()
    packer = _Packer(stream, pickle.HIGHEST_PROTOCOL)
    packer.numbers = {id(each): number for number, each in enumerate(held)}
    packer.dump(what)
    return stream.getvalue()


def unpack(data: bytes, held: Sequence[object]) -> Any:
    """Reads what `pack` wrote. A pickle can run code, so the data must come from a process of our own."""
    unpacker = _Unpacker(io.BytesIO(data))
    unpacker.held = held
    return unpacker.load()
