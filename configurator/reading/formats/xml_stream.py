"""A long XML document, one small piece at a time."""

from collections.abc import Collection, Iterable, Iterator
from xml.etree.ElementTree import Element, TreeBuilder

from configurator.reading.formats.archive import local, too_large_unpacked, xml_parser

MOST_PIECE_BYTES = 8_000_000


def xml_pieces(chunks: Iterable[bytes], containers: Collection[str]) -> Iterator[tuple[str, Element]]:
    """Each child of the root or of a container, whole, with its local name. Names inside it keep their prefixes.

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
