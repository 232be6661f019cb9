"""Reads zip archives and XML safely: their size is bounded once unpacked, and no entity is ever expanded.

XLSX, DOCX and ODS files are zip archives of XML files, which are called parts.
"""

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
MOST_PIECE_BYTES = 8_000_000  # of one element that `xml_pieces` yields
_CHUNK = 1 << 18

Attributes = dict[str, str]


class Relationship(NamedTuple):
    """A link from one part of an Office file to another."""

    id: str
    kind: str  # the last word of its type, which Strict and Transitional OOXML share
    part: str  # the target's full name


@contextmanager
def refusing_damage() -> Iterator[None]:
    """Turns any error into an InputError, since parsers raise all kinds on a damaged file."""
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
    """A zip file. Programs spell part names loosely, so case and slashes are ignored. Use it in `refusing_damage`."""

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
        """Streams a part. zipfile stops at the size that the part declares, so a false size cannot beat the limit."""
        with self._zip.open(self._parts[name.lower()]) as stream:
            while chunk := stream.read(_CHUNK):
                yield chunk

    def tree(self, name: str) -> Element:
        return xml_tree(self.chunks(name))

    def relationships(self, part: str = "") -> list[Relationship]:
        """Returns what a part, or with no name the package, points to inside the archive."""
        folder, name = posixpath.split(part)
        listing = posixpath.join(folder, "_rels", f"{name}.rels")
        if listing not in self:
            return []
        links = []
        for link in self.tree(listing):
            if link.get("TargetMode") != "External":
                target = _plain_name(posixpath.join("/", folder, link.get("Target", "").replace("\\", "/")))
                if target not in self:  # a target is a URL, but only some programs escape it
                    target = unquote(target)
                links.append(Relationship(link.get("Id", ""), link.get("Type", "").rpartition("/")[2], target))
        return links

    def related(self, part: str, kind: str) -> list[str]:
        return [link.part for link in self.relationships(part) if link.kind == kind and link.part in self]

    def main_part(self) -> str | None:
        """Returns the name of the workbook or the document in an Office file."""
        return next(iter(self.related("", "officeDocument")), None)


def _plain_name(name: str) -> str:
    return posixpath.normpath(name.replace("\\", "/")).lstrip("/")


def local(name: str) -> str:
    """Drops the prefix of an XML name: "w:p" gives "p"."""
    return name.rpartition(":")[2]


def in_chunks(data: bytes) -> Iterator[bytes]:
    return (data[start : start + _CHUNK] for start in range(0, len(data), _CHUNK))


def xml_parser() -> expat.XMLParserType:
    """Makes a parser that leaves names as they are written, and refuses a DOCTYPE, where entities are declared."""

    def refuse(*_: object) -> None:
        raise ValueError("it has a DOCTYPE")

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartDoctypeDeclHandler = refuse
    return parser


def xml_tree(chunks: Iterable[bytes]) -> Element:
    """Parses a whole part, and leaves no prefix on any tag or attribute.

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
        unprefixed = {local(name): value for name, value in attributes.items() if not name.startswith("xmlns")}
        builder.start(local(tag), unprefixed)

    def end(tag: str) -> None:
        nonlocal depth
        depth -= 1
        builder.end(local(tag))

    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler = builder.data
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

    def take_finished(parent: Element, is_closed: bool) -> Iterator[tuple[str, Element]]:
        finished = len(parent) if is_closed else max(len(parent) - 1, 0)  # the last child may still be growing
        for index, child in enumerate(parent):
            name = local(child.tag)
            if parent is top or name in containers:
                if child not in opened:
                    opened.add(child)
                    yield name, child
                yield from take_finished(child, index < finished)
                if index < finished:
                    opened.remove(child)
            elif index < finished:
                yield name, child
        del parent[:finished]

    bytes_in_piece = 0
    for chunk in chunks:
        bytes_in_piece += len(chunk)
        if bytes_in_piece > MOST_PIECE_BYTES:
            raise too_large_unpacked()
        parser.Parse(chunk)
        for piece in take_finished(top, False):
            bytes_in_piece = 0
            yield piece
    parser.Parse(b"", True)
    yield from take_finished(top, True)
