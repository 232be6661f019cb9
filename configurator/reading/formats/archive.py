"""Zip archives and XML from strangers: bounded once unpacked, and with no entity ever expanded."""

import io
import posixpath
import zipfile
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager
from typing import NamedTuple
from urllib.parse import unquote
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from configurator.errors import InputError
from configurator.language.text import Text
from configurator.reading.formats.limits import MOST_UNPACKED_BYTES

MOST_TREE_ELEMENTS = 700_000  # about 250 MB
MOST_DEPTH = 200
_CHUNK = 1 << 18

Attributes = dict[str, str]
MOST_PIECE_BYTES = 8_000_000


class Relationship(NamedTuple):
    """`kind` is the last word of its type, which Strict and Transitional OOXML share. `part` is a full name."""

    id: str
    kind: str
    part: str


@contextmanager
def refusing_damage() -> Iterator[None]:
    """Goes round a whole reader, since parsers raise all kinds of errors on a damaged file."""
    try:
        yield
    except InputError:
        raise
    except Exception as error:
        message = Text(
            "It cannot be read. It may be damaged, or have a password. Ask for another copy.",
            cause=str(error)[:100] or type(error).__name__,
        )
        raise InputError(message) from None


def too_large_unpacked() -> InputError:
    return InputError(Text("It is too large once unpacked. Split it."))


def has_password() -> InputError:
    return InputError(Text("It is protected by a password. Save a copy without one."))


class Archive:
    """Parts are found in any case, and with either kind of slash. Use it within `refusing_damage`."""

    def __init__(self, data: bytes) -> None:
        self._zip = zipfile.ZipFile(io.BytesIO(data))
        parts = [part for part in self._zip.infolist() if not part.is_dir()]
        if sum(part.file_size for part in parts) > MOST_UNPACKED_BYTES:
            raise too_large_unpacked()
        if any(part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for part in parts):
            raise ValueError("unusual compression")  # the other methods unpack without a bound
        self.names = [_plain_name(part.filename) for part in parts]
        self._parts = {name.lower(): part for name, part in zip(self.names, parts, strict=True)}

    def __contains__(self, name: str) -> bool:
        return name.lower() in self._parts

    def size(self, name: str) -> int:
        return self._parts[name.lower()].file_size

    def chunks(self, name: str) -> Iterator[bytes]:
        """Never more than the size that the part declares."""
        with self._zip.open(self._parts[name.lower()]) as stream:
            while chunk := stream.read(_CHUNK):
                yield chunk

    def tree(self, name: str) -> Element:
        return xml_tree(self.chunks(name))

    def relationships(self, part: str = "") -> list[Relationship]:
        """What a part, or with no name the package, points to inside the archive."""
        folder, name = posixpath.split(part)
        listing = posixpath.join(folder, "_rels", f"{name}.rels")
        found = []
        for link in self.tree(listing) if listing in self else ():
            if link.get("TargetMode") != "External":
                target = _plain_name(posixpath.join("/", folder, link.get("Target", "").replace("\\", "/")))
                kind = link.get("Type", "").rpartition("/")[2]
                found.append(Relationship(link.get("Id", ""), kind, target if target in self else unquote(target)))
        return found

    def related(self, part: str, kind: str) -> list[str]:
        return [link.part for link in self.relationships(part) if link.kind == kind and link.part in self]

    def main_part(self) -> str | None:
        """The workbook or the document of an OOXML package."""
        return next(iter(self.related("", "officeDocument")), None)


def _plain_name(name: str) -> str:
    return posixpath.normpath(name.replace("\\", "/")).lstrip("/")


def local(name: str) -> str:
    return name.rpartition(":")[2]


def in_chunks(data: bytes) -> Iterator[bytes]:
    return (data[at : at + _CHUNK] for at in range(0, len(data), _CHUNK))


def xml_parser() -> expat.XMLParserType:
    """An expat parser that leaves names as they are written, and refuses a DOCTYPE, where entities are declared."""

    def refuse(*_: object) -> None:
        raise ValueError("it has a DOCTYPE")

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartDoctypeDeclHandler = refuse
    return parser


def xml_tree(chunks: Iterable[bytes]) -> Element:
    """A whole part, with no prefix on any tag or attribute.

    >>> xml_tree([b'<w:p xmlns:w="urn:w"><w:r w:val="1"/></w:p>']).find("r").attrib
    {'val': '1'}
    """
    builder, parser = TreeBuilder(), xml_parser()
    depth = size = 0

    def start(tag: str, attributes: Attributes) -> None:
        nonlocal depth, size
        depth += 1
        size += 1 + len(attributes) // 4
        if depth > MOST_DEPTH:
            raise ValueError("it is nested too deeply")
        if size > MOST_TREE_ELEMENTS:
            raise too_large_unpacked()
        own = {local(name): value for name, value in attributes.items() if not name.startswith("xmlns")}
        builder.start(local(tag), own)

    def end(tag: str) -> None:
        nonlocal depth
        depth -= 1
        builder.end(local(tag))

    parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = start, end, builder.data
    for chunk in chunks:
        parser.Parse(chunk)
    parser.Parse(b"", True)
    return builder.close()


def xml_pieces(chunks: Iterable[bytes], containers: Collection[str]) -> Iterator[tuple[str, Element]]:
    """Streams a long document: each child of the root or of a container, whole, with its local name.

    Names inside a piece keep their prefixes.
    The root and each container come as they open, and only their attributes may be used.
    The tree is built without a call into Python, and is emptied as it grows.

    >>> [name for name, _ in xml_pieces([b"<a><x:b><c><d/>", b"</c></x:b><e/></a>"], {"b"})]
    ['a', 'b', 'c', 'e']
    """
    builder, parser = TreeBuilder(), xml_parser()
    parser.StartElementHandler, parser.EndElementHandler = builder.start, builder.end
    parser.CharacterDataHandler = builder.data
    top = builder.start("", {})
    opened: set[Element] = set()

    def ready(parent: Element, is_closed: bool) -> Iterator[tuple[str, Element]]:
        closed = len(parent) if is_closed else max(len(parent) - 1, 0)  # the last child may still be growing
        for at, child in enumerate(parent):
            name = local(child.tag)
            if parent is top or name in containers:
                if child not in opened:
                    opened.add(child)
                    yield name, child
                yield from ready(child, at < closed)
                if at < closed:
                    opened.remove(child)
            elif at < closed:
                yield name, child
        del parent[:closed]

    waiting = 0
    for chunk in chunks:
        waiting += len(chunk)
        if waiting > MOST_PIECE_BYTES:
            raise too_large_unpacked()
        parser.Parse(chunk)
        for piece in ready(top, False):
            waiting = 0
            yield piece
    parser.Parse(b"", True)
    yield from ready(top, True)
