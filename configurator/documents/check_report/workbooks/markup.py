"""Reads and writes a workbook's XML with lxml, which keeps the namespace prefixes that `mc:Ignorable` names."""

import re
from collections.abc import Iterable, Iterator
from typing import Any

from lxml import etree

from configurator.reading.formats.archive import too_large_unpacked

Element = etree._Element

_DECLARATION = b'<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_MOST_HELD_BYTES = 30_000_000  # of XML, whose tree is about 20 times as large
_PARSING: dict[str, Any] = {"resolve_entities": False, "no_network": True, "remove_comments": True, "remove_pis": True}


class XmlStream:
    """Parses a part, and hands on a sheet's rows in batches. After the last batch, `root` holds all but the rows.

    As one tree, a sheet of 100,000 rows by 12 columns would take 900 MB.
    """

    root: Element

    def __init__(self, chunks: Iterable[bytes]) -> None:
        self._chunks = chunks

    def batches(self) -> Iterator[Element]:
        """Yields the rows that have been parsed so far, each time in a `sheetData` element of their own."""
        parser = etree.XMLPullParser(events=["start"], tag="{*}sheetData", **_PARSING)
        sheet_data: Any = None
        held = 0
        for chunk in self._chunks:
            parser.feed(chunk)
            for _, element in parser.read_events():
                sheet_data = element
            if sheet_data is not None and len(sheet_data) > 1:
                yield new_batch(sheet_data, sheet_data[:-1])  # the parser may still be in the last row
            else:
                held += len(chunk)
            if held > _MOST_HELD_BYTES:
                raise too_large_unpacked()
        self.root = parser.close()
        if self.root.getroottree().docinfo.internalDTD is not None:
            raise ValueError("it has a DOCTYPE")
        if sheet_data is not None:
            yield new_batch(sheet_data, sheet_data[:])


def new_batch(sheet_data: Element, rows: Iterable[Element] = ()) -> Element:
    namespaces: Any = sheet_data.nsmap  # the stubs do not allow for a default namespace
    batch = sheet_data.makeelement(sheet_data.tag, nsmap=namespaces)
    batch.extend(rows)
    return batch


def parsed(chunks: Iterable[bytes]) -> Element:
    """Parses a whole part. Of a sheet, it keeps all but the rows."""
    stream = XmlStream(chunks)
    for _ in stream.batches():
        pass
    return stream.root


def serialized(root: Element) -> bytes:
    return _DECLARATION + etree.tostring(root, encoding="utf-8")


def serialized_sheet(root: Element, batches: Iterable[Element]) -> Iterator[bytes]:
    """Yields the XML of a sheet that `XmlStream` took apart, with the batches of rows back in their place."""
    required(root, "sheetData").append(etree.Comment("rows"))
    head, tail = serialized(root).split(b"<!--rows-->")
    yield head
    for batch in batches:
        # A row written alone would declare each namespace again, so the batch is written and its own tags cut off.
        xml = etree.tostring(batch, encoding="utf-8")
        yield xml.partition(b">")[2].rpartition(b"<")[0]
    yield tail


def name_of(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def required(parent: Element, name: str) -> Element:
    child = parent.find(f"{{*}}{name}")
    if child is None:
        raise ValueError(f"it has no {name}")
    return child


def add_child(parent: Element, name: str, /, **attributes: str) -> Element:
    """Appends a child in its parent's namespace. That is not a constant, since Strict OOXML has its own."""
    return etree.SubElement(parent, parent.tag.removesuffix(name_of(parent)) + name, attributes)


def update(element: Element, /, **attributes: object) -> Element:
    """Sets attributes. None takes one away."""
    for name, value in attributes.items():
        if value is not None:
            element.set(name, str(value))
        elif name in element.attrib:
            del element.attrib[name]
    return element


def remove(element: Element) -> None:
    parent = element.getparent()
    if parent is not None:
        parent.remove(element)


def escaped(text: str) -> str:
    """Escapes a text for a workbook, in which `_x0041_` would otherwise stand for A.

    >>> escaped("_x0041_")
    '_x005F_x0041_'
    """
    return re.sub("_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", text)
