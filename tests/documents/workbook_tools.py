"""Builds small workbooks, and checks those that we write with readers that share nothing with the writer."""

import io
import posixpath
import re
import warnings
import zipfile
from xml.etree import ElementTree

import openpyxl
import xlsxwriter
from openpyxl.utils import coordinate_to_tuple, range_boundaries
from python_calamine import CalamineWorkbook

RED, YELLOW, GREEN, NAVY = "FFF8C9C4", "FFFFE9B3", "FFD5EBD3", "FF17364F"
SHEET = "xl/worksheets/sheet1.xml"
# The sequences of ECMA-376, as far as these tests meet them.
ORDER = {
    "worksheet": "sheetPr dimension sheetViews sheetFormatPr cols sheetData sheetProtection autoFilter mergeCells "
    "conditionalFormatting dataValidations hyperlinks printOptions pageMargins pageSetup headerFooter drawing "
    "legacyDrawing tableParts extLst",
    "styleSheet": "numFmts fonts fills borders cellStyleXfs cellXfs cellStyles dxfs tableStyles colors extLst",
    "workbook": "fileVersion workbookPr workbookProtection bookViews sheets definedNames calcPr extLst",
}


def parts(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name.replace("\\", "/"): archive.read(name) for name in archive.namelist()}


def packed(contents):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in contents.items():
            archive.writestr(name, content)
    return stream.getvalue()


def rewritten(data, part, old, new):
    contents = parts(data)
    contents[part], count = re.subn(old, new, contents[part].decode(), flags=re.DOTALL)
    assert count
    return packed(contents)


def built(fill=lambda book, sheet: None):
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, {"in_memory": True}) as book:
        fill(book, book.add_worksheet("S"))
    return stream.getvalue()


def with_rows(rows):
    contents = parts(built())
    xml = contents[SHEET].decode().replace('<dimension ref="A1"/>', "")
    return packed({**contents, SHEET: xml.replace("<sheetData/>", f"<sheetData>{rows}</sheetData>")})


def opened(data, **options):
    """openpyxl does not know the namespaces of Strict OOXML, which are all that differs here."""
    contents = {
        name: content.replace(
            b"purl.oclc.org/ooxml/spreadsheetml/", b"schemas.openxmlformats.org/spreadsheetml/2006/"
        ).replace(b"purl.oclc.org/ooxml/officeDocument/", b"schemas.openxmlformats.org/officeDocument/2006/")
        for name, content in parts(data).items()
    }
    with warnings.catch_warnings(action="ignore"):
        return openpyxl.load_workbook(io.BytesIO(packed(contents)), **options)


def values(data, sheet="S"):
    return CalamineWorkbook.from_filelike(io.BytesIO(data)).get_sheet_by_name(sheet).to_python(skip_empty_area=False)


def colour(cell):
    return cell.fill.fgColor.rgb if cell.fill.patternType else None


def sound(data):
    """Holds a workbook to what Excel insists on, and gives it back."""
    contents = parts(data)
    trees = {name: ElementTree.fromstring(xml) for name, xml in contents.items() if name.endswith((".xml", ".rels"))}
    typed = [entry.get("PartName")[1:] for entry in trees["[Content_Types].xml"].findall("{*}Override")]
    assert len(typed) == len(set(typed))
    assert set(typed) <= contents.keys()
    [styles] = [tree for tree in trees.values() if tree.tag.endswith("}styleSheet")]
    for name, tree in trees.items():
        namespace, _, kind = tree.tag.rpartition("}")
        if kind == "Relationships":
            assert len({link.get("Id") for link in tree}) == len(tree)
            for link in tree:
                target = posixpath.normpath(posixpath.join("/", name, "../..", link.get("Target")))
                assert link.get("TargetMode") or target[1:] in contents
        if kind in ORDER:
            assert name in typed
            ranks = [ORDER[kind].split().index(child.tag.removeprefix(f"{namespace}}}")) for child in tree]
            assert ranks == sorted(ranks)
            assert all(int(child.get("count", len(child))) == len(child) for child in tree)
            assert all(len(child) for child in tree if child.tag.endswith(("}cols", "}mergeCells", "}definedNames")))
        if kind == "worksheet":
            _check_sheet(tree, len(styles.find("{*}cellXfs")))
    for style in styles.find("{*}cellXfs"):
        assert int(style.get("fillId")) < len(styles.find("{*}fills"))
        assert int(style.get("fontId")) < len(styles.find("{*}fonts"))
    return data


def _check_sheet(tree, styles):
    last = 0
    for span in tree.iterfind("{*}cols/{*}col"):
        assert last < int(span.get("min")) <= int(span.get("max")) <= 16384
        last = int(span.get("max"))
    dimension = tree.find("{*}dimension")
    left, top, right, bottom = range_boundaries("A1:XFD1048576" if dimension is None else dimension.get("ref"))
    previous = (0, 0)
    for row in tree.find("{*}sheetData"):
        first, last = map(int, row.get("spans", "1:16384").split(":"))
        for cell in row.iterfind("{*}c[@r]"):
            place = coordinate_to_tuple(cell.get("r"))
            assert place > previous and place[0] == int(row.get("r", place[0]))
            assert top <= place[0] <= bottom and max(left, first) <= place[1] <= min(right, last)
            assert int(cell.get("s", 0)) < styles
            previous = place
