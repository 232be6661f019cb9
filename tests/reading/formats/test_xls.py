import datetime
import io
import struct

import pytest
import xlwt
from support import DATA

from configurator import InputError
from configurator.reading.formats.workbooks.xls import read_xls
from configurator.reading.values.cells import Broken

LETTER = (DATA / "spreadsheets" / "letter.doc").read_bytes()
DATE = xlwt.easyxf(num_format_str="M/D/YY")


def written(*cells, dates_1904=False):
    book, stream = xlwt.Workbook(), io.BytesIO()
    book.dates_1904 = dates_1904
    sheet = book.add_sheet("S")
    for column, cell in enumerate(cells):
        sheet.write(0, column, *cell)
    sheet.write(65535, 255, None, DATE)
    sheet.header_str = sheet.footer_str = b""
    book.save(stream)
    return stream.getvalue()


def test_a_bad_cell_spoils_only_itself():
    [sheet] = read_xls(written([1e9, DATE], [xlwt.Formula("2*3")], [46144, DATE], [" "], [0])).sheets
    assert sheet.rows == {0: [Broken("########"), Broken(), datetime.date(2026, 5, 2), None, 0]}


def test_dates_counted_from_1904():
    assert read_xls(written([44682, DATE], dates_1904=True)).sheets[0].rows == {0: [datetime.date(2026, 5, 2)]}


def renamed(name):
    """The Word file, with another name for its main stream."""
    old, new = (
        (f"{stream_name}\0".encode("utf-16-le").ljust(64, b"\0") + struct.pack("<H", 2 * len(stream_name) + 2))
        for stream_name in ("WordDocument", name)
    )
    return LETTER.replace(old, new)


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (LETTER, "Save it as DOCX"),
        (renamed("EncryptedPackage"), "protected by a password"),
        (renamed("PowerPoint Document"), "not an XLSX, XLS or ODS"),
        (written([1]).replace(b"\xe1\x00\x02\x00\xb0\x04", b"\x2f\x00\x02\x00\x00\x00"), "protected by a password"),
        (written([1])[:700], "damaged"),
    ],
    ids=range(5),
)
def test_other_files_of_the_same_container_are_named(data, cause):
    with pytest.raises(InputError, match=cause):
        read_xls(data)
