"""The parts of a workbook: those that change are replaced, and the rest are copied byte for byte."""

import codecs
import io
import itertools
import posixpath
import re
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from html import escape
from urllib.parse import unquote

from configurator.documents.check_report.workbooks.changes import CannotKeepError
from configurator.documents.check_report.workbooks.markup import (
    DECLARATION,
    Element,
    appended,
    element_of,
    find_all,
    pattern,
    root_of,
)
from configurator.language.text import Text
from configurator.reading.formats.archive import Archive, xml_parser

_TYPES = "[Content_Types].xml"
_SPREADSHEET = "application/vnd.openxmlformats-officedocument.spreadsheetml"
_NOT_ELEMENTS = re.compile(r"<!\[CDATA\[(.*?)\]\]>|<!--.*?-->|<\?(?!xml\s).*?\?>", re.DOTALL)


def _links_of(part: str) -> str:
    folder, name = posixpath.split(part)
    return posixpath.join(folder, "_rels", f"{name}.rels")


class Package:
    def __init__(self, data: bytes) -> None:
        self.archive = Archive(data)
        self._names = {name.lower(): name for name in self.archive.names}
        self._changed: dict[str, list[bytes]] = {}
        self._encodings: dict[str, tuple[str, bool]] = {}
        self.workbook = self.archive.main_part() or ""
        self._check_kind()
        self.links = self.archive.relationships(self.workbook)
        if any(link.kind == "revisionHeaders" for link in self.links):
            raise CannotKeepError(Text("It is a shared workbook that tracks its changes."))
        if len(self._names) < len(self.archive.names):
            raise ValueError("two parts have one name")
        self.namespace = self._namespace()
        # Strict OOXML has other names for the kinds of link.
        kinds = (link.get("Type") for link in find_all(self.text(_links_of("")), "Relationship"))
        self.link_namespace = next(kind for kind in kinds if kind.endswith("/officeDocument")).rpartition("/")[0]

    def _namespace(self) -> str:
        root = root_of(self.text(self.workbook))
        return root.get(f"xmlns:{root.prefix}".rstrip(":"))

    def _check_kind(self) -> None:
        types = self.text(_TYPES) if self.workbook and _TYPES in self.archive else ""
        if "macroEnabled.main" in types or any(re.search("vbaproject|macrosheets/", name) for name in self._names):
            raise CannotKeepError(Text("It is a workbook with macros."))
        if any(name.startswith("_xmlsignatures/") for name in self._names):
            raise CannotKeepError(Text("It is signed, and any change would break the signature."))
        if f"{_SPREADSHEET}.sheet.main+xml" not in types:
            raise CannotKeepError(Text("It is not an XLSX workbook."))

    def _inspect(self, part: str) -> tuple[str, bool]:
        """Proves a part well-formed. Gives its encoding, and whether it has comments or the like among its tags."""
        declared: list[str | None] = []
        oddities = set()
        parser = xml_parser()
        parser.XmlDeclHandler = lambda _version, encoding, _standalone: declared.append(encoding)
        parser.CommentHandler = lambda *_: oddities.add(True)
        parser.ProcessingInstructionHandler = lambda *_: oddities.add(True)
        parser.StartCdataSectionHandler = lambda: oddities.add(True)
        for chunk in self.archive.chunks(part):
            parser.Parse(chunk)
        parser.Parse(b"", True)
        if next(self.archive.chunks(part)).startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
            return "utf-16", bool(oddities)
        return (declared and declared[0]) or "utf-8", bool(oddities)

    def pieces(self, part: str) -> Iterator[str]:
        """A part as it came, a little at a time, with nothing in it but tags and text."""
        if part not in self._encodings:
            self._encodings[part] = self._inspect(part)
        encoding, odd = self._encodings[part]
        pieces: Iterator[str] = codecs.iterdecode(self.archive.chunks(part), encoding)
        if odd:
            pieces = iter([_NOT_ELEMENTS.sub(lambda match: escape(match[1] or "", quote=False), "".join(pieces))])
        first = re.sub(r"\A\ufeff?(<\?xml\s.*?\?>\s*)?", DECLARATION, next(pieces), flags=re.DOTALL)
        return itertools.chain([first], pieces)

    def text(self, part: str) -> str:
        packed = self._changed.get(part.lower())
        return "".join(self.pieces(part)) if packed is None else b"".join(map(zlib.decompress, packed)).decode()

    def put(self, part: str, xml: str | Iterable[str]) -> None:
        if not isinstance(xml, str) or xml != self.text(part):
            self._store(part, xml)

    def _store(self, part: str, xml: str | Iterable[str]) -> None:
        """Packed, since a sheet of empty rows may be a hundred times its size in the file."""
        self._names.setdefault(part.lower(), part)
        self._changed[part.lower()] = [
            zlib.compress(piece.encode(), 1) for piece in ([xml] if isinstance(xml, str) else xml)
        ]

    def add(self, stem: str, kind: str, xml: str | Iterable[str]) -> str:
        """A new part of the workbook. Gives the id of the link to it."""
        folder, listing = posixpath.dirname(self.workbook), _links_of(self.workbook)
        links, types = self.text(listing), self.text(_TYPES)
        ids = {link.get("Id") for link in find_all(links, "Relationship")}
        link = next(name for count in itertools.count(1) if (name := f"rId{count}") not in ids)
        for count in itertools.count(1):
            target = f"{stem}{count}.xml" if kind == "worksheet" or count > 1 else f"{stem}.xml"
            part = posixpath.join(folder, target)
            if part.lower() not in self._names and _links_of(part).lower() not in self._names:
                break
        self._remove_type(part)
        self._store(part, xml)
        new_link = {"Id": link, "Type": f"{self.link_namespace}/{kind}", "Target": target}
        self.put(listing, appended(links, Element(f"{root_of(links).prefix}Relationship", new_link)))
        new_type = {"PartName": escape(f"/{part}"), "ContentType": f"{_SPREADSHEET}.{kind}+xml"}
        self.put(_TYPES, appended(self.text(_TYPES), Element(f"{root_of(types).prefix}Override", new_type)))
        return link

    def remove(self, link_id: str) -> None:
        """Takes away a part of the workbook, with all that only it points to."""
        before = self._reached()
        self.links = [link for link in self.links if link.id != link_id]
        listing = _links_of(self.workbook)
        self.put(listing, _without(self.text(listing), "Relationship", "Id", link_id))
        for part in before - self._reached():
            self._remove_type(part)
            self._names.pop(part, None)
            self._names.pop(_links_of(part), None)

    def _remove_type(self, part: str) -> None:
        self.put(_TYPES, _without(self.text(_TYPES), "Override", "PartName", f"/{part}"))

    def _reached(self) -> set[str]:
        reached, waiting = set(), [""]
        while waiting:
            part = waiting.pop()
            if part not in reached:
                reached.add(part)
                links = self.links if part == self.workbook.lower() else self.archive.relationships(part)
                waiting += [link.part.lower() for link in links]
        return reached

    def saved(self) -> bytes:
        stream = io.BytesIO()
        with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as target:
            for key, name in self._names.items():
                packed = self._changed.get(key)
                with target.open(name, "w") as part:
                    part.writelines(self.archive.chunks(key) if packed is None else map(zlib.decompress, packed))
        return stream.getvalue()


def _without(xml: str, name: str, attribute: str, value: str) -> str:
    def kept(match: re.Match[str]) -> str:
        return "" if unquote(element_of(match).get(attribute)).lower() == unquote(value).lower() else match[0]

    return pattern(name).sub(kept, xml)
