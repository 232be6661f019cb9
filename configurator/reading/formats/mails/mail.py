"""Reads an e-mail: its subject and text as the first sheet, and then the sheets of its attachments."""

import mimetypes
import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from email.message import EmailMessage
from itertools import chain, product
from typing import NamedTuple, cast

from configurator.encodings import decode_declared
from configurator.errors import InputError
from configurator.language.text import Text
from configurator.reading.formats.archive import refusing_damage
from configurator.reading.formats.html import read_html
from configurator.reading.formats.limits import check_parts, check_size
from configurator.reading.formats.mails.mime import DAMAGED, FROM_RICH_TEXT, LINK, OLE_OBJECT, parse_mime, payload
from configurator.reading.formats.mails.msg import is_msg, message_from_msg
from configurator.reading.formats.sheet import Document, Sheet
from configurator.reading.values.cells import Cell, text_of

MOST_FORWARDS = 5  # one within another
MOST_LOGO_BYTES = 30_000

ReadPart = Callable[[bytes, str], Document]

# A block of "Name: value" lines, which may be folded. A byte-order mark or a mailbox's "From " line may come first.
_HEADERS = re.compile(rb"(?:\xef\xbb\xbf)?(?:From [^\n]*\n)?((?:[!-9;-~]+:[^\n]*\n(?:[ \t]+\S[^\n]*\n)*)+)")
_FOR_PEOPLE = {b"from", b"to", b"subject", b"date"}
_FOR_PROGRAMS = {b"mime-version", b"content-type", b"message-id", b"return-path", b"dkim-signature"}
_SIGNATURE = re.compile(r"vcard|(?:pkcs7|pgp)-signature|pgp-keys|\.(?:vcf|p7s)$", re.I)
# Mail programs write bold text as *4 bar* in the plain version.
_BOLD = re.compile(r"(?<![\w*])\*(\w[^*\n\t;|]*)(?<![\s(])\*(?![\w*])")
_ENCRYPTED = ("multipart/encrypted", "application/pkcs7-mime", "application/x-pkcs7-mime")


class Content(NamedTuple):
    part: EmailMessage
    text: Document | None  # None for an attachment


def looks_like_eml(data: bytes) -> bool:
    """Headers that were pasted from a mail program lack those that only programs read."""
    headers = _HEADERS.match(data, 0, 200_000)
    names = set(re.findall(rb"(?m)^([^\s:]+):", headers[1].lower())) if headers else set()
    return bool(names & _FOR_PEOPLE and names & _FOR_PROGRAMS)


def read_mail(data: bytes, read_part: ReadPart) -> Document:
    with refusing_damage():
        return _Reader(read_part).message(_parsed(data), 0)


def _parsed(data: bytes) -> EmailMessage:
    return message_from_msg(data) if is_msg(data) else parse_mime(data)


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
            body.rows[0] = [subject]
            body.paragraphs.add(0)
        for part, text in self.contents(message):
            if text is None:
                self.attach(part, document, depth)
                continue
            for sheet in _sheets([Content(part, text)]):
                _append(body, sheet)
            document.doubts += text.doubts
            document.notes += text.notes
        if any(part.defects for part in message.walk() if part.get_content_maintype() == "multipart"):
            document.doubts.append(DAMAGED)
        document.sheets.insert(0, body)
        return document

    def contents(self, part: EmailMessage) -> Iterator[Content]:
        """Walks the tree of MIME parts, and yields the texts of the body and the attachments."""
        self.parts += 1
        check_parts(self.parts)
        kind = part.get_content_type()
        if kind.startswith("multipart/") and part.is_multipart():
            children = cast("list[EmailMessage]", part.get_payload())
            if kind == "multipart/alternative":
                yield from self.shown_version(children)
            else:
                for child in children:
                    yield from self.contents(child)
        elif kind in ("text/plain", "text/html") and not _is_a_file(part):
            yield Content(part, self.body(part))
        else:
            yield Content(part, None)

    def shown_version(self, alternatives: list[EmailMessage]) -> Iterator[Content]:
        """A mail program shows the last version that it can. The files in the others are read too."""
        versions = [list(self.contents(alternative)) for alternative in alternatives]
        with_text = [index for index, version in enumerate(versions) if _sheets(version)]
        if not with_text:
            yield from chain(*versions)
            return
        shown = with_text[-1]
        for sheet, plain in product(_sheets(versions[shown]), _sheets(chain(*versions[:shown]))):
            _take_columns(sheet, plain)
        for index, version in enumerate(versions):
            for content in version:
                is_attached = content.part.get_content_maintype() != "text" or _is_a_file(content.part)
                may_have_doubts = content.text and index > shown  # a later version, which could not be read
                if index == shown or is_attached or may_have_doubts:
                    yield content

    def body(self, part: EmailMessage) -> Document:
        """Text that cannot be read gets a query, since another version or an attachment may still be read."""
        try:
            return self.text(part)
        except InputError as error:
            return Document([], [Text("Some of the e-mail's text was not read: {{ cause }}", cause=error.text)])

    def text(self, part: EmailMessage) -> Document:
        data, charset = payload(part), part.get_content_charset()
        if part.get_content_subtype() == "html" and not charset:
            return read_html(data)
        text, doubt = decode_declared(data, charset)
        if part.get_content_subtype() == "html":
            document = read_html(text.encode(), "utf-8")
        else:
            if str(part.get_param("format")).lower() == "flowed":
                text = _unflowed(text, str(part.get_param("delsp")).lower() == "yes")
            text = _BOLD.sub(r"\1", text)
            document = self.read_part(text.encode(), "message.txt") if text.strip() else Document([])
            if part.get_param(FROM_RICH_TEXT):
                doubt = Text(
                    "The e-mail is in Outlook's rich text, so its tables and its struck-out or raised text were read "
                    "as plain text. Compare the lines with the e-mail."
                )
        if doubt:
            document.doubts.insert(0, doubt)
        return document

    def attach(self, part: EmailMessage, document: Document, depth: int) -> None:
        """Adds an attachment's sheets to the document. One that cannot be read gets a query."""
        name = _file_name(part)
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
            document.sheets.append(replace(sheet, name=_unused_name(wanted, {other.name for other in document.sheets})))
        check_size(self.rows, self.cells)
        for outer, inner in ((document.doubts, attached.doubts), (document.notes, attached.notes)):
            outer.extend(Text("{{ name }}: {{ text }}", name=name, text=text) for text in inner)

    def attachment(self, part: EmailMessage, name: str, depth: int) -> Document | None:
        """Reads an attachment. It gives None for a logo or a signature."""
        if part.is_multipart():
            return self.message(part.get_payload(0), depth + 1)  # type: ignore[arg-type]
        kind = part.get_content_type()
        if kind == LINK:
            raise InputError(Text("It is only a link to a file. Ask for the file itself."))
        if kind == OLE_OBJECT:
            raise InputError(Text("It is an object within the text. Open it in Outlook, and save it as a file."))
        data = payload(part)
        if _SIGNATURE.search(f"{kind} {name}"):
            return None
        if part.get_content_maintype() == "image":
            is_in_the_text = not part.is_attachment() or "content-id" in part
            if is_in_the_text and len(data) <= MOST_LOGO_BYTES:
                return None
            raise InputError(Text("It is a picture."))
        if _is_a_mail(data, kind, name):
            return self.message(_parsed(data), depth + 1)  # read here, so that its depth is counted
        if kind in ("text/plain", "text/csv"):
            data = _recoded(data, part.get_content_charset())
        return self.read_part(data, name)


def _is_a_mail(data: bytes, kind: str, name: str) -> bool:
    is_called_one = kind in ("message/rfc822", "message/global") or name.lower().endswith(".eml")
    return is_msg(data) or looks_like_eml(data) or (is_called_one and bool(_HEADERS.match(data, 0, 200_000)))


def _recoded(data: bytes, charset: str | None) -> bytes:
    """Turns attached text into UTF-8, if its charset leaves no doubt. NULs mean UTF-16, or a mislabelled workbook."""
    if not charset or b"\0" in data:
        return data
    text, doubt = decode_declared(data, charset)
    return text.encode() if text and not doubt else data


def _is_a_file(part: EmailMessage) -> bool:
    return part.is_attachment() or bool(part.get_filename())


def _sheets(contents: Iterable[Content]) -> list[Sheet]:
    return [sheet for _, text in contents if text for sheet in text.sheets if sheet.rows]


def _take_columns(shown: Sheet, plain: Sheet) -> None:
    """A table typed with spaces or semicolons is only paragraphs in HTML. Its plain version has the columns."""

    def bare_text(cells: list[Cell]) -> str:
        return "".join("".join(map(text_of, cells)).replace(plain.separator, "").replace('"', "").split())

    table = {bare_text(cells): row for row, cells in plain.rows.items() if len(cells) > 1 and plain.format == "text"}
    marked_rows = {row for row, _ in (*shown.struck, *shown.comments)}  # the plain version has lost their marks
    for row in shown.paragraphs - marked_rows:
        twin = table.get(bare_text(shown.rows.get(row, [])))
        if twin is not None:
            shown.rows[row] = plain.rows[twin]
            shown.separator = plain.separator
            shown.paragraphs.remove(row)
            if twin in plain.faults:
                shown.faults[row] = plain.faults[twin]


def _unflowed(text: str, delete_space: bool) -> str:
    """RFC 3676: a line that ends in a space goes on in the next, if that is quoted as deeply."""
    lines: list[list[str]] = []
    open_quote = None
    for line in text.replace("\r\n", "\n").split("\n"):
        quote = line[: len(line) - len(line.lstrip(">"))]
        content = line[len(quote) :].removeprefix(" ")
        opens_signature = content == "-- "
        flows = content.endswith(" ") and not opens_signature
        if quote != open_quote or opens_signature:
            lines.append([f"{quote} "] if quote else [])
        lines[-1].append(content[:-1] if flows and delete_space else content)
        open_quote = quote if flows else None
    return "\n".join(map("".join, lines))


def _append(body: Sheet, sheet: Sheet) -> None:
    """Adds a sheet below the body, after one empty row."""
    down = max(body.rows, default=-2) + 2
    body.rows |= {row + down: cells for row, cells in sheet.rows.items()}
    body.paragraphs |= {row + down for row in sheet.paragraphs}
    body.merges += [merge._replace(top=merge.top + down, bottom=merge.bottom + down) for merge in sheet.merges]
    body.struck |= {(row + down, column): text for (row, column), text in sheet.struck.items()}
    body.comments |= {(row + down, column): text for (row, column), text in sheet.comments.items()}
    body.hidden_rows |= {row + down for row in sheet.hidden_rows}
    body.quoted |= {row + down: depth for row, depth in sheet.quoted.items()}
    body.hidden_columns |= sheet.hidden_columns
    body.faults |= {row + down: fault for row, fault in sheet.faults.items()}
    body.format = sheet.format
    body.separator = sheet.separator or body.separator


def _file_name(part: EmailMessage) -> str:
    """Returns an attachment's name without its folders, or makes one up from its type."""
    without_folders = re.split(r"[/\\]", part.get_filename() or "")[-1]
    if name := " ".join(without_folders.split()):
        return name
    kind = part.get_content_type()
    return "message.eml" if kind.startswith("message/") else f"attachment{mimetypes.guess_extension(kind) or ''}"


def _unused_name(name: str, taken: set[str]) -> str:
    new, number = name, 1
    while new in taken:
        number += 1
        new = f"{name} ({number})"
    return new
