"""An e-mail: its subject and text as the first sheet, and then the sheets of its attachments."""

import mimetypes
import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from email import message_from_bytes, policy
from email.message import EmailMessage

from configurator.encodings import decode_declared
from configurator.errors import InputError
from configurator.language.text import Text
from configurator.reading.formats.archive import refusing_damage
from configurator.reading.formats.html import read_html
from configurator.reading.formats.limits import check_size
from configurator.reading.formats.sheet import Document, Sheet

MOST_PARTS = 200
MOST_FORWARDS = 5  # one within another
MOST_LOGO_BYTES = 30_000

ReadPart = Callable[[bytes, str], Document]

_HEADERS = re.compile(rb"(?:\xef\xbb\xbf)?(?:From [^\n]*\n)?((?:[!-9;-~]+:[^\n]*\n(?:[ \t]+\S[^\n]*\n)*)+)")
_FOR_PEOPLE = {b"from", b"to", b"subject", b"date"}
_FOR_PROGRAMS = {b"mime-version", b"content-type", b"message-id", b"return-path", b"dkim-signature"}
_SIGNATURE = re.compile(r"vcard|(?:pkcs7|pgp)-signature|pgp-keys|\.(?:vcf|p7s)$", re.I)
_ENCRYPTED = ("multipart/encrypted", "application/pkcs7-mime", "application/x-pkcs7-mime")


def looks_like_eml(data: bytes) -> bool:
    """Headers that were pasted from a mail program lack those that only programs read."""
    headers = _HEADERS.match(data, 0, 200_000)
    names = set(re.findall(rb"(?m)^([^\s:]+):", headers[1].lower())) if headers else set()
    return bool(names & _FOR_PEOPLE and names & _FOR_PROGRAMS)


def read_eml(data: bytes, read_part: ReadPart) -> Document:
    with refusing_damage():
        return _Reader(read_part).message(_parsed(data), 0)


def _parsed(data: bytes) -> EmailMessage:
    return message_from_bytes(data.removeprefix(b"\xef\xbb\xbf"), policy=policy.default)


class _Reader:
    def __init__(self, read_part: ReadPart) -> None:
        self.read_part = read_part
        self.parts = self.rows = self.cells = 0

    def message(self, message: EmailMessage, depth: int) -> Document:
        if depth > MOST_FORWARDS:
            raise InputError(Text("It was forwarded more than {{ limit }} times over.", limit=MOST_FORWARDS))
        if message.get_content_type() in _ENCRYPTED:
            raise InputError(Text("The e-mail is encrypted or sealed. Save its text and attachments, and send those."))
        document = Document([])
        body = Sheet(format="text", sender=str(message.get("from", "")).rpartition("<")[0].strip(' "'))
        if subject := " ".join(str(message.get("subject", "")).split()):
            body.rows[0], body.paragraphs = [subject], {0}
        for part, text in self.contents(message):
            if text is None:
                self.attach(part, document, depth)
                continue
            for sheet in text.sheets:
                _append(body, sheet)
            document.doubts += text.doubts
            document.notes += text.notes
        if any(part.defects for part in message.walk() if part.get_content_maintype() == "multipart"):
            document.doubts.append(Text("The e-mail is cut short or damaged, so some of it may be missing."))
        document.sheets.insert(0, body)
        return document

    def contents(self, part: EmailMessage) -> Iterator[tuple[EmailMessage, Document | None]]:
        """Each part, with its text if it belongs to the body."""
        self.parts += 1
        if self.parts > MOST_PARTS:
            raise InputError(Text("The e-mail has more than {{ limit }} parts.", limit=MOST_PARTS))
        kind = part.get_content_type()
        if kind == "multipart/alternative" and part.is_multipart():
            versions = [list(self.contents(version)) for version in part.iter_parts()]  # type: ignore[arg-type]
            best = max(versions, key=_merit, default=[])
            for version in versions:
                yield from (content for content in version if version is best or content[1] is None)
        elif kind.startswith("multipart/") and part.is_multipart():
            for inner in part.iter_parts():
                yield from self.contents(inner)  # type: ignore[arg-type]
        elif kind in ("text/plain", "text/html") and not part.is_attachment() and not part.get_filename():
            yield part, self.body(part)
        else:
            yield part, None

    def body(self, part: EmailMessage) -> Document:
        data, charset = _payload(part), part.get_content_charset()
        if part.get_content_subtype() == "html" and not charset:
            return read_html(data)
        text, doubt = decode_declared(data, charset)
        if part.get_content_subtype() == "html":
            document = read_html(text.encode(), "utf-8")
        else:
            if str(part.get_param("format")).lower() == "flowed":
                text = _unflowed(text, str(part.get_param("delsp")).lower() == "yes")
            document = self.read_part(text.encode(), "message.txt") if text.strip() else Document([])
        return replace(document, doubts=[*([doubt] if doubt else []), *document.doubts])

    def attach(self, part: EmailMessage, document: Document, depth: int) -> None:
        kind = part.get_content_type()
        name = " ".join(re.split(r"[/\\]", part.get_filename() or "")[-1].split()) or _usual_name(kind)
        try:
            with refusing_damage():
                attached = self.attachment(part, name, depth)
        except InputError as error:
            document.doubts.append(
                Text("The attachment {{ name }} was not read: {{ cause }}", name=name, cause=error.text)
            )
            return
        if attached is None:
            document.notes.append(Text("{{ name }} was taken for a logo or a signature, and not read.", name=name))
            return
        for sheet in attached.sheets:
            self.rows += len(sheet.rows)
            self.cells += sum(map(len, sheet.rows.values()))
            wanted = f"{name}, {sheet.name}" if sheet.name else name
            document.sheets.append(replace(sheet, name=_unused(wanted, {other.name for other in document.sheets})))
        check_size(self.rows, self.cells)
        for own, inner in ((document.doubts, attached.doubts), (document.notes, attached.notes)):
            own.extend(Text("{{ name }}: {{ text }}", name=name, text=text) for text in inner)

    def attachment(self, part: EmailMessage, name: str, depth: int) -> Document | None:
        if part.get_content_maintype() == "message" and part.is_multipart():
            return self.message(part.get_payload(0), depth + 1)  # type: ignore[arg-type]
        data = _payload(part)
        if _SIGNATURE.search(f"{part.get_content_type()} {name}"):
            return None
        if part.get_content_maintype() == "image":
            if len(data) <= MOST_LOGO_BYTES and (not part.is_attachment() or "content-id" in part):
                return None
            raise InputError(Text("It is a picture."))
        if looks_like_eml(data):  # read here, so that its depth is counted
            return self.message(_parsed(data), depth + 1)
        if part.get_content_type() in ("text/plain", "text/csv") and (charset := part.get_content_charset()):
            text, doubt = decode_declared(data, charset) if b"\0" not in data else ("", None)
            data = text.encode() if text and not doubt else data
        return self.read_part(data, name)


def _payload(part: EmailMessage) -> bytes:
    data = part.get_payload(decode=True)
    if not isinstance(data, bytes) or any("Base64Length" in type(defect).__name__ for defect in part.defects):
        raise InputError(Text("The e-mail is cut short or damaged, so some of it may be missing."))
    return data


def _merit(version: list[tuple[EmailMessage, Document | None]]) -> int:
    """Plain text is the surer, unless the HTML has what plain text loses."""
    sheets = [(part, sheet) for part, text in version if text for sheet in text.sheets if sheet.rows]
    if any(part.get_content_subtype() == "plain" for part, _ in sheets):
        return 2
    return max((3 if _needs_html(sheet) else 1 for _, sheet in sheets), default=0)


def _needs_html(sheet: Sheet) -> bool:
    """In plain text, a raised footnote mark joins the figure before it."""
    has_mark = any(re.search("[0-9][⁰¹²³⁴⁵⁶⁷⁸⁹]", str(cells[0])) for cells in sheet.rows.values())
    return bool(sheet.struck or sheet.rows.keys() - sheet.paragraphs or has_mark)


def _unflowed(text: str, delete_space: bool) -> str:
    """RFC 3676: a line that ends in a space goes on in the next, if that is quoted as deeply."""
    lines: list[list[str]] = []
    open_quote = None
    for line in text.replace("\r\n", "\n").split("\n"):
        quote = line[: len(line) - len(line.lstrip(">"))]
        content = line[len(quote) :].removeprefix(" ")
        flows = content.endswith(" ") and content != "-- "
        if quote != open_quote or content == "-- ":
            lines.append([f"{quote} "] if quote else [])
        lines[-1].append(content[:-1] if flows and delete_space else content)
        open_quote = quote if flows else None
    return "\n".join(map("".join, lines))


def _append(body: Sheet, sheet: Sheet) -> None:
    down = max(body.rows, default=-2) + 2
    body.rows |= {row + down: cells for row, cells in sheet.rows.items()}
    body.paragraphs |= {row + down for row in sheet.paragraphs}
    body.merges += [merge._replace(top=merge.top + down, bottom=merge.bottom + down) for merge in sheet.merges]
    body.struck |= {(row + down, column): text for (row, column), text in sheet.struck.items()}
    body.comments |= {(row + down, column): text for (row, column), text in sheet.comments.items()}
    body.hidden_rows |= {row + down for row in sheet.hidden_rows}
    body.hidden_columns |= sheet.hidden_columns
    body.faults |= {row + down: fault for row, fault in sheet.faults.items()}
    body.format, body.separator = sheet.format, sheet.separator or body.separator


def _usual_name(kind: str) -> str:
    return "message.eml" if kind.startswith("message/") else f"attachment{mimetypes.guess_extension(kind) or ''}"


def _unused(name: str, taken: set[str]) -> str:
    new, number = name, 1
    while new in taken:
        number += 1
        new = f"{name} ({number})"
    return new
