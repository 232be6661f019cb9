"""Tells a file's format, and hands it to that format's reader. The content decides, since files are often misnamed.

A reader is imported only for a file of its format, since some of their libraries are slow to load.
"""

import re
from pathlib import Path, PurePath

from configurator.encodings import decode
from configurator.errors import InputError
from configurator.language.text import Text
from configurator.reading.formats.archive import Archive, refusing_damage
from configurator.reading.formats.json import parse_json
from configurator.reading.formats.limits import MOST_BYTES, check_sheet
from configurator.reading.formats.sheet import Document
from configurator.reading.formats.text import CountHeaders, read_text
from configurator.yamlfile import parse_yaml

SUFFIXES = (
    *(".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods", ".xml", ".html", ".htm", ".docx", ".pdf", ".eml"),
    *(".msg", ".json", ".jsonl", ".ndjson", ".yaml", ".yml"),
)
# The bytes that these files start with. An OLE container holds an XLS workbook, a DOC or Outlook's MSG.
_ZIP, _OLE, _TNEF = b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"\x78\x9f\x3e\x22"
_YAML_LINE = re.compile(r"(?:- +\{?)?[a-z][a-z_0-9]*:(?: |$)|- +(?:\{|\S+$)")  # "lines:", "- tag: A", "- {" or "- A"
_HTML = re.compile(r"<(?:!doctype html|html|head|body|table|meta|div|p|style|h[1-6])[\s>]", re.IGNORECASE)
_MAIL_HEADER = re.compile(rb"(?im)^(?:mime-version|content-type|message-id|received|from|subject):")


def read_bytes(path: Path) -> bytes:
    """Reads at most one byte beyond the limit, which is enough to refuse the file."""
    try:
        with path.open("rb") as stream:
            return stream.read(MOST_BYTES + 1)
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}") from None


def read_document(data: bytes, name: str, count_headers: CountHeaders, encoding: str | None = None) -> Document:
    document = _read_format(data, name, count_headers, encoding)
    for sheet in document.sheets:
        check_sheet(sheet)
    return document


def _read_format(data: bytes, name: str, count_headers: CountHeaders, encoding: str | None) -> Document:
    if len(data) > MOST_BYTES:
        raise InputError(Text("It is larger than {{ limit }} MB. Split it.", limit=MOST_BYTES // 10**6))
    if data.startswith(_ZIP):
        return _read_package(data)
    if data.startswith(_OLE):
        from configurator.reading.formats.mails.msg import is_msg
        from configurator.reading.formats.workbooks.xls import read_xls

        return _read_mail(data, count_headers, encoding) if is_msg(data) else read_xls(data)
    if data.startswith(_TNEF):
        raise InputError(
            Text(
                "It is a winmail.dat (TNEF), in which Outlook packs a message and its attachments. "
                "Ask the sender to send them again as HTML or plain text, not as rich text."
            )
        )
    if pdf := _pdf_in(data):
        from configurator.reading.formats.pdfs.pdf import read_pdf

        return read_pdf(pdf)
    if _MAIL_HEADER.search(data, 0, 20_000):
        from configurator.reading.formats.mails.mail import looks_like_eml

        if looks_like_eml(data) or name.lower().endswith(".eml"):
            return _read_mail(data, count_headers, encoding)
    return _read_markup_or_text(data, name, count_headers, encoding)


def _pdf_in(data: bytes) -> bytes | None:
    """Returns the PDF that the file is. A converter may print a line before it, but a mail may only carry one."""
    before, mark, _ = data[:1024].partition(b"%PDF")
    fills_the_rest = b"%%EOF" in data[-2048:] and b"boundary=" not in before
    if mark and (not before.strip() or fills_the_rest):
        return data[len(before) :]
    return None


def _read_markup_or_text(data: bytes, name: str, count_headers: CountHeaders, encoding: str | None) -> Document:
    start = data[:4096].replace(b"\0", b"").decode("ascii", "ignore").lstrip()  # the NULs are those of UTF-16
    if start.startswith("<") and "<Workbook" in start.replace("<ss:", "<"):
        from configurator.reading.formats.workbooks.spreadsheetml import read_spreadsheetml

        return read_spreadsheetml(data)
    if start.startswith("<") and _HTML.search(start):
        from configurator.reading.formats.html import read_html

        return read_html(data, encoding)
    text, doubt = decode(data, encoding)
    document = _read_text(_unfenced(text), name, count_headers)
    if doubt:
        document.doubts.append(doubt)
    return document


def _read_mail(data: bytes, count_headers: CountHeaders, encoding: str | None) -> Document:
    from configurator.reading.formats.mails.mail import read_mail

    return read_mail(data, lambda part, name: _read_attachment(part, name, count_headers, encoding))


def _read_attachment(data: bytes, name: str, count_headers: CountHeaders, encoding: str | None) -> Document:
    """The mail's own text is handed over as UTF-8, whatever the user says of the attachments."""
    document = read_document(data, name, count_headers, None if _is_utf8(data) else encoding)
    if not document.sheets:
        raise InputError(Text("JSON and YAML are read only as files of their own. Save it, and read that."))
    return document


def _is_utf8(data: bytes) -> bool:
    return data.decode(errors="ignore").encode() == data


def _read_package(data: bytes) -> Document:
    """Tells Word, OpenDocument and Excel apart by the main part, since each may have one of the others embedded."""
    with refusing_damage():
        archive = Archive(data)
        main = (archive.main_part() or "").lower()
    if main.startswith("word/") or (not main and "word/document.xml" in archive):
        from configurator.reading.formats.docx import read_docx

        return read_docx(data)
    if "content.xml" in archive and not main:
        from configurator.reading.formats.workbooks.ods import read_ods

        return read_ods(data)
    from configurator.reading.formats.workbooks.xlsx import read_xlsx

    return read_xlsx(data)


def _read_text(text: str, name: str, count_headers: CountHeaders) -> Document:
    suffix = PurePath(name).suffix.lower()
    start = text.lstrip()[:200]
    if not start:
        raise InputError(Text("It is empty."))
    if suffix in (".yaml", ".yml") or (suffix not in SUFFIXES and _looks_like_yaml(start)):
        return Document([], tree=parse_yaml(text, name, repeats_from_depth=1))
    is_list = start[0] == "[" and start[1:].lstrip()[:1] in '{"]'
    if suffix in (".json", ".jsonl", ".ndjson") or start[0] == "{" or is_list:
        return Document([], tree=parse_json(text))
    return Document([read_text(text, count_headers)])


def _unfenced(text: str) -> str:
    """Drops the code fence that comes along when text is copied from a chat. Line numbers stay as they are."""
    if not text.lstrip().startswith("```"):
        return text
    return re.sub(r"(?m)^```\w*(?=\r?$)", "", text)


def _looks_like_yaml(start: str) -> bool:
    first = next((line for line in start.splitlines() if line.strip() and not line.startswith("#")), "")
    return first.startswith("---") or bool(_YAML_LINE.match(first))
