"""Parses MIME messages, and corrects the standard library where a mail program would read them otherwise."""

from email import message_from_bytes, policy
from email.message import EmailMessage

from configurator.errors import InputError
from configurator.language.text import Text

# The content types of attachments that hold no file.
LINK, OLE_OBJECT = "message/external-body", "application/x-oleobject"
FROM_RICH_TEXT = "x-from-rich-text"  # a parameter of plain text that has lost some of its meaning
DAMAGED = Text("The e-mail is cut short or damaged, so some of it may be missing.")


class _Part(EmailMessage):
    def get_content_maintype(self) -> str:
        """Keeps the parser out of an attached message, which it would enter without decoding it."""
        return super().get_content_maintype().replace("message", "application")


def parse_mime(data: bytes) -> EmailMessage:
    return message_from_bytes(data.removeprefix(b"\xef\xbb\xbf"), _Part, policy=policy.default)


def payload(part: EmailMessage) -> bytes:
    """Decodes a part. The library hands back what it can of base64 that is cut short, so that is refused here."""
    if encoding := part["content-transfer-encoding"]:
        part.replace_header("content-transfer-encoding", encoding.cte)  # a comment after it would stop the decoding
    data = part.get_payload(decode=True)
    is_cut = any("Base64Length" in type(defect).__name__ for defect in part.defects)
    if not isinstance(data, bytes) or is_cut or part.get_content_type() == "message/partial":
        raise InputError(DAMAGED)
    return data
