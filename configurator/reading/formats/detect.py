"""Which format a file has. Its content decides where it can, since files are often misnamed."""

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
_HTML = re.compile(r"<(?:!doctype html|html|head|body|table|meta|div|p|style|h[1-6])[\s>]", re.IGNORECASE)
_MAIL_HEADER = re.compile(rb"(?im)^(?:mime-version|content-type|message-id|received|from|subject):")


def read_bytes(path: Path) -> bytes:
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
    """Each format's module is imported only for a file of that format."""
    if len(data) > MOST_BYTES:
        raise InputError(Text("It is larger than {{ limit }} MB. Split it.", limit=MOST_BYTES // 10**6))
    if data.startswith(b"PK\x03\x04"):
        return _read_package(data)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        from configurator.reading.formats.mails.msg import is_msg
        from configurator.reading.formats.workbooks.xls import read_xls

        return _read_mail(data, count_headers, encoding) if is_msg(data) else read_xls(data)
    if data.startswith(b"\x78\x9f\x3e\x22"):
        raise InputError(
            Text(
                "It is a winmail.dat (TNEF), in which Outlook packs a message and its attachments. "
                "Ask the sender to send them again as HTML or plain text, not as rich text."
            )
        )
    before, mark, _ = data[:1024].partition(b"%PDF")
    # A converter may print a line before it. A mail may have one as an attachment.
    if mark and (not before.strip() or (b"%%EOF" in data[-2048:] and b"boundary=" not in before)):
        from configurator.reading.formats.pdfs.pdf import read_pdf

        return read_pdf(data[len(before) :])
    if _MAIL_HEADER.search(data, 0, 20_000):
        from configurator.reading.formats.mails.mail import looks_like_eml

        if looks_like_eml(data) or name.lower().endswith(".eml"):
            return _read_mail(data, count_headers, encoding)
    start = data[:4096].replace(b"\0", b"").decode("ascii", "ignore").lstrip()
    if start.startswith("<") and "<Workbook" in start.replace("<ss:", "<"):
        from configurator.reading.formats.workbooks.spreadsheetml import read_spreadsheetml

        return read_spreadsheetml(data)
    if start.startswith("<") and _HTML.search(start):
        from configurator.reading.formats.html import read_html

        return read_html(data, encoding)
    text, doubt = decode(data, encoding)
    document = _read_text(_unfenced(text), name, count_headers)
    document.doubts += [doubt] if doubt else []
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
    """By the names of its own parts, since it may hold another package."""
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
    suffix, start = PurePath(name).suffix.lower(), text.lstrip()[:200]
    if not start:
        raise InputError(Text("It is empty."))
    if suffix in (".yaml", ".yml") or (suffix not in SUFFIXES and _looks_like_yaml(start)):
        return Document([], tree=parse_yaml(text, name, repeats_from_depth=1))
    is_list = start[0] == "[" and start[1:].lstrip()[:1] in '{"]'
    if suffix in (".json", ".jsonl", ".ndjson") or start[0] == "{" or is_list:
        return Document([], tree=parse_json(text))
    return Document([read_text(text, count_headers)])


def _unfenced(text: str) -> str:
    """Without the code fence that comes along when it is copied from a chat. Line numbers stay."""
    if not text.lstrip().startswith("```"):
        return text
    return re.sub(r"(?m)^```\w*(?=\r?$)", "", text)


def _looks_like_yaml(start: str) -> bool:
    first = next((line for line in start.splitlines() if line.strip() and not line.startswith("#")), "")
    return first.startswith("---") or bool(re.match(r"(?:- +\{?)?[a-z][a-z_0-9]*:(?: |$)|- +(?:\{|\S+$)", first))
