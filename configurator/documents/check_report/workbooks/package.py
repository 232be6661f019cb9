"""The parts of a workbook: those that change are replaced, and the rest are copied byte for byte."""

import io
import itertools
import posixpath
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from urllib.parse import unquote

from configurator.documents.check_report.workbooks.changes import CannotKeepError
from configurator.documents.check_report.workbooks.markup import Element, add_child, parsed, remove, serialized
from configurator.language.text import Text
from configurator.reading.formats.archive import Archive, Relationship

_TYPES = "[Content_Types].xml"
_SPREADSHEET = "application/vnd.openxmlformats-officedocument.spreadsheetml"


def _links_of(part: str) -> str:
    """Returns the name of the part that lists a part's links: xl/_rels/workbook.xml.rels for xl/workbook.xml."""
    folder, name = posixpath.split(part)
    return posixpath.join(folder, "_rels", f"{name}.rels")


class Package:
    """An XLSX archive that is being edited. The names of its parts are compared in lower case."""

    def __init__(self, data: bytes) -> None:
        self.archive = Archive(data)
        self._names = {name.lower(): name for name in self.archive.names}
        self._changed: dict[str, list[bytes]] = {}
        self._trees: dict[str, Element] = {}
        self.workbook = self.archive.main_part() or ""
        self._check_kind()
        self.links = self.archive.relationships(self.workbook)
        if any(link.kind == "revisionHeaders" for link in self.links):
            raise CannotKeepError(Text("It is a shared workbook that tracks its changes."))
        if len(self._names) < len(self.archive.names):
            raise ValueError("two parts have one name")
        # Strict OOXML has other names for the namespace and for the kinds of link.
        workbook = self.tree(self.workbook)
        self.namespace = workbook.nsmap[workbook.prefix]
        kinds = (link.get("Type", "") for link in self.tree(_links_of("")))
        self.link_namespace = next(kind for kind in kinds if kind.endswith("/officeDocument")).rpartition("/")[0]

    def _check_kind(self) -> None:
        """Raises unless this is a plain XLSX workbook, with no macros and no signature."""
        types = ""
        if self.workbook and _TYPES in self.archive:
            types = " ".join(entry.get("ContentType", "") for entry in self.tree(_TYPES))
        if "macroEnabled.main" in types or any("vbaproject" in name or "macrosheets/" in name for name in self._names):
            raise CannotKeepError(Text("It is a workbook with macros."))
        if any(name.startswith("_xmlsignatures/") for name in self._names):
            raise CannotKeepError(Text("It is signed, and any change would break the signature."))
        if f"{_SPREADSHEET}.sheet.main+xml" not in types:
            raise CannotKeepError(Text("It is not an XLSX workbook."))

    def chunks(self, part: str) -> Iterator[bytes]:
        if part.lower() in self._changed:
            return map(zlib.decompress, self._changed[part.lower()])
        return self.archive.chunks(part)

    def tree(self, part: str) -> Element:
        """Returns the parsed XML of any part but a sheet. Changes to the tree are saved with the package."""
        if part.lower() not in self._trees:
            self._trees[part.lower()] = parsed(self.chunks(part))
        return self._trees[part.lower()]

    def put(self, part: str, chunks: Iterable[bytes]) -> None:
        """Replaces a part. It is held compressed, since a sheet of empty rows may unpack to 100 times its size."""
        self._names.setdefault(part.lower(), part)
        self._changed[part.lower()] = [zlib.compress(chunk, 1) for chunk in chunks]

    def add(self, stem: str, kind: str, xml: str) -> Relationship:
        """Adds a part, and links the workbook to it."""
        links = self.tree(_links_of(self.workbook))
        used_ids = {link.get("Id") for link in links}
        link_id = next(f"rId{count}" for count in itertools.count(1) if f"rId{count}" not in used_ids)
        for count in itertools.count(1):
            target = f"{stem}{count}.xml" if kind == "worksheet" or count > 1 else f"{stem}.xml"
            part = posixpath.join(posixpath.dirname(self.workbook), target)
            if part.lower() not in self._names and _links_of(part).lower() not in self._names:
                break
        self._remove_type(part)
        self.put(part, [xml.encode()])
        add_child(links, "Relationship", Id=link_id, Type=f"{self.link_namespace}/{kind}", Target=target)
        add_child(self.tree(_TYPES), "Override", PartName=f"/{part}", ContentType=f"{_SPREADSHEET}.{kind}+xml")
        return Relationship(link_id, kind, part)

    def remove(self, link_id: str) -> None:
        """Removes one of the workbook's links, and every part that could be reached only through it."""
        before = self._reachable_parts()
        self.links = [link for link in self.links if link.id != link_id]
        for link in list(self.tree(_links_of(self.workbook))):
            if link.get("Id") == link_id:
                remove(link)
        for part in before - self._reachable_parts():
            self._remove_type(part)
            self._names.pop(part, None)
            self._names.pop(_links_of(part), None)

    def _remove_type(self, part: str) -> None:
        for entry in list(self.tree(_TYPES)):
            if unquote(entry.get("PartName", "")).lower() == unquote(f"/{part}").lower():
                remove(entry)

    def _reachable_parts(self) -> set[str]:
        reached = set()
        waiting = [""]  # the root of the archive
        while waiting:
            part = waiting.pop()
            if part not in reached:
                reached.add(part)
                links = self.links if part == self.workbook.lower() else self.archive.relationships(part)
                waiting += [link.part.lower() for link in links]
        return reached

    def saved(self) -> bytes:
        for part, tree in self._trees.items():
            # A part that was only read keeps its bytes, which lxml might write in another way.
            if serialized(tree) != serialized(parsed(self.chunks(part))):
                self.put(part, [serialized(tree)])
        stream = io.BytesIO()
        with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as target:
            for name in self._names.values():
                with target.open(name, "w") as file:
                    file.writelines(self.chunks(name))
        return stream.getvalue()
