"""Turns Outlook's MSG files (MS-OXMSG) into the MIME messages that `mail` reads.

An MSG is an OLE container. Each text or file is a stream named after its property's tag and type, such as
`__substg1.0_0037001F` for a subject in UTF-16. Each attachment is a folder of such streams, called a storage.

python-oxmsg's `Message` is not used. It opens no attached message, and reads 8-bit text in the wrong code page.
"""

import io
import mimetypes
from email.headerregistry import Address
from email.message import EmailMessage
from typing import NamedTuple

import olefile
from oxmsg.domain import constants as tags
from oxmsg.domain.encodings import encoding_from_codepage
from oxmsg.domain.model import UnrecognizedCodePageError, UnsupportedEncodingError
from oxmsg.properties import Properties
from oxmsg.storage import Storage

from configurator.encodings import decode_declared
from configurator.reading.formats.archive import refusing_damage, too_large_unpacked
from configurator.reading.formats.limits import MOST_UNPACKED_BYTES, check_parts
from configurator.reading.formats.mails.mime import FROM_RICH_TEXT, LINK, OLE_OBJECT, parse_mime
from configurator.reading.formats.mails.rtf import decompressed, read_rtf

# The length of the header of a properties stream.
_FILE_HEADER, _ATTACHED_MESSAGE_HEADER, _ATTACHMENT_HEADER = 32, 24, 8
_BY_VALUE, _ATTACHED_MESSAGE = 1, 5  # methods of attaching
_SHOWN_IN_HTML = 4  # one of an attachment's flags
_OBJECT_STORAGE = "3701000D"  # the tag and type of an attached message or OLE object
# 8-bit text is stored in the Windows code page for the script that the mail was sent in.
_WINDOWS_PAGES = {20866: 1251, 21866: 1251, 28595: 1251, 28592: 1250, 28597: 1253, 28599: 1254, 28605: 1252}
_WINDOWS_PAGES |= {50220: 932, 50221: 932, 50222: 932, 51932: 932}


def is_msg(data: bytes) -> bool:
    """Looks for a message's streams at the root of the container. A workbook may hold a message too, but deeper."""
    if not data.startswith(olefile.MAGIC) or "__substg1.0_".encode("utf-16-le") not in data:
        return False
    with refusing_damage():
        return any(entry.name.startswith("__substg1.0_") for entry in olefile.OleFileIO(io.BytesIO(data)).root.kids)


def message_from_msg(data: bytes) -> EmailMessage:
    container = olefile.OleFileIO(io.BytesIO(data), raise_defects=olefile.DEFECT_INCORRECT)
    entries = [entry for entry in container.direntries if entry]
    check_parts(sum(entry.name.startswith("__attach_") for entry in entries))
    if sum(entry.size for entry in entries) > MOST_UNPACKED_BYTES:
        raise too_large_unpacked()
    return _message(_Item(Storage.from_ole(container), _FILE_HEADER, None))


class _Encoded(NamedTuple):
    data: bytes
    charset: str | None = "utf-8"


class _Item:
    """A message or an attachment. It has its parent's code page, unless it names its own."""

    def __init__(self, storage: Storage, header_length: int, charset: str | None) -> None:
        self.storage = storage
        self.properties = Properties(storage, header_length)
        self.streams = {stream.name.upper(): stream.bytes_ for stream in storage.streams}
        sent_in = self.number(tags.PID_INTERNET_CODEPAGE)
        stored_in = self.number(tags.PID_MESSAGE_CODEPAGE) or _WINDOWS_PAGES.get(sent_in, sent_in)
        self.charset = _charset(stored_in) or charset
        self.html_charset = _charset(sent_in)

    def number(self, tag: int) -> int:
        return self.properties.int_prop_value(tag) or 0

    def stream(self, tag: int, kind: int = tags.PTYP_BINARY) -> bytes:
        return self.streams.get(f"__SUBSTG1.0_{tag:04X}{kind:04X}", b"")

    def encoded(self, tag: int) -> _Encoded:
        """Returns a text property, which is stored either in UTF-16 or in the item's code page."""
        if text := self.stream(tag, tags.PTYP_STRING):
            return _Encoded(text.decode("utf-16-le", "replace").rstrip("\0").encode())
        return _Encoded(self.stream(tag, tags.PTYP_STRING8).rstrip(b"\0"), self.charset)

    def line(self, *choices: int) -> str:
        """Returns the first of these properties that holds text, as one line."""
        lines = (" ".join(decode_declared(*self.encoded(tag)).text.split()) for tag in choices)
        return next(filter(None, lines), "")


def _charset(code_page: int) -> str | None:
    try:
        return encoding_from_codepage(code_page)
    except (UnrecognizedCodePageError, UnsupportedEncodingError):
        return None


def _message(item: _Item) -> EmailMessage:
    message = EmailMessage()
    message["Subject"] = item.line(tags.PID_SUBJECT)
    name = item.line(tags.PID_SENT_REPRESENTING_NAME, tags.PID_SENDER_NAME)
    message["From"] = Address("" if "@" in name else name, "sender", "invalid")  # only the name is used
    message["Content-Type"] = "multipart/mixed"
    storages = sorted(item.storage.iter_attachment_storages(), key=lambda storage: storage.name)
    attachments = [_Item(storage, _ATTACHMENT_HEADER, item.charset) for storage in storages]
    if ".smime" in item.line(tags.PID_MESSAGE_CLASS).lower() and len(attachments) == 1:
        # A signed or encrypted message is kept whole, as the only attachment.
        if attachments[0].line(tags.PID_ATTACH_MIME_TAG).lower().startswith("multipart/signed"):
            message.attach(parse_mime(attachments[0].stream(tags.PID_ATTACH_DATA_BINARY)))
            return message
        if attachments[0].line(tags.PID_ATTACH_LONG_FILENAME, tags.PID_ATTACH_FILENAME).lower() == "smime.p7m":
            message.set_type("application/pkcs7-mime")
            return message
    message.set_payload([_body(item), *map(_attachment, attachments)])
    return message


def _body(item: _Item) -> EmailMessage:
    """Outlook may store a body as plain text, as HTML and as RTF. The RTF is used only if there is no HTML."""
    plain, html = item.encoded(tags.PID_BODY), item.encoded(tags.PID_HTML)
    if data := item.stream(tags.PID_HTML):
        html = _Encoded(data.rstrip(b"\0"), item.html_charset)
    loses_meaning = False
    rtf = item.stream(tags.PID_RTF_COMPRESSED)
    if rtf and not html.data:
        text, is_html, loses_meaning = read_rtf(decompressed(rtf))
        if is_html:
            html = _Encoded(text.encode())
        elif not plain.data.strip():
            plain = _Encoded(text.encode())
    body = EmailMessage()
    for subtype, (data, charset) in (("plain", plain), ("html", html)):
        parameters = {"charset": charset or "", FROM_RICH_TEXT: "yes" if loses_meaning else ""}
        body.add_alternative(data, "text", subtype, params=parameters)
    return body


def _attachment(item: _Item) -> EmailMessage:
    part = EmailMessage()
    name = item.line(tags.PID_ATTACH_LONG_FILENAME, tags.PID_ATTACH_FILENAME, tags.PID_DISPLAY_NAME)
    inner = next((storage for storage in item.storage.storages if storage.name.upper().endswith(_OBJECT_STORAGE)), None)
    if inner and item.number(tags.PID_ATTACH_METHOD) == _ATTACHED_MESSAGE:
        part.set_content(_message(_Item(inner, _ATTACHED_MESSAGE_HEADER, item.charset)), filename=name or None)
        return part
    data = item.stream(tags.PID_ATTACH_DATA_BINARY)
    kind = mimetypes.guess_type(name)[0] or item.line(tags.PID_ATTACH_MIME_TAG).lower()
    if inner:
        kind = OLE_OBJECT
    elif not data and item.number(tags.PID_ATTACH_METHOD) > _BY_VALUE:
        kind = LINK
    elif not kind.startswith("image/"):
        kind = "application/octet-stream"
    is_inline = item.number(tags.PID_ATTACH_FLAGS) & _SHOWN_IN_HTML or item.line(tags.PID_ATTACH_CONTENT_ID)
    disposition = "inline" if is_inline else "attachment"
    part.set_content(data, *kind.split("/", 1), disposition=disposition, filename=name or None)
    return part
