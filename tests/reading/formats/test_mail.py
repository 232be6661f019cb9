from email.message import EmailMessage

import pytest

from configurator.errors import InputError
from configurator.language.text import ENGLISH, Text
from configurator.reading.formats.mails.mail import looks_like_eml, read_mail
from configurator.reading.formats.sheet import Document, Sheet

HEAD = b"From: buyer@example.com\r\nMIME-Version: 1.0\r\n"


def read_part(data, name):
    if name.endswith(".dwg"):
        raise InputError("It is a drawing.")
    if name.endswith(".xlsx"):
        return Document([Sheet("Gas"), Sheet("Air")], [Text("A doubt.")], [Text("A note.")])
    return Document([Sheet(rows={row: [line] for row, line in enumerate(data.decode().splitlines()) if line})])


def mail(text="See the list.", html=None, subject="RFQ Détendeur"):
    message = EmailMessage()
    message["From"], message["Subject"] = "buyer@example.com", subject
    message.set_content(text)
    if html:
        message.add_alternative(html, subtype="html")
    return message


def attach(message, name, data=b"Tag", kind="application/octet-stream", **more):
    message.add_attachment(data, *kind.split("/"), filename=name, **more)


def read(message):
    return read_mail(bytes(message), read_part)


def in_english(texts):
    return [ENGLISH.say(text) for text in texts]


@pytest.mark.parametrize(
    ("data", "expected"),
    [
        (bytes(mail()), True),
        (b"From buyer Mon May 4\nReceived: by a\n\tfor b\nMessage-ID: <1@a>\nSubject: RFQ\n\nText", True),
        (b"Tag: PCV-1\nDate: 4 May\nReceived: 5 May\nInlet: 60\n", False),
        (b"From: Buyer\nSent: Monday\nTo: Sales\nSubject: RFQ\n\nContent-Type: none\n", False),
        (b"", False),
    ],
)
def test_only_real_headers_make_an_e_mail(data, expected):
    assert looks_like_eml(data) is expected


@pytest.mark.parametrize(
    ("html", "rows", "struck"),
    [
        ("<p>rich", {2: ["rich"]}, {}),
        ("<table><tr><td>Tag<td>Qty<tr><td>A<td>2</table>", {2: ["Tag", "Qty"], 3: ["A", "2"]}, {}),
        ("<p>Qty <s>2</s>4", {2: ["Qty 4"]}, {(2, 0): "2"}),
        ("<p>60<sup>1</sup> barg", {2: ["60¹ barg"]}, {}),
    ],
)
def test_the_html_version_is_read(html, rows, struck):
    [sheet] = read(mail("plain", html)).sheets
    assert (sheet.rows, sheet.struck) == ({0: ["RFQ Détendeur"], **rows}, struck)
    assert 0 in sheet.paragraphs


def test_html_is_read_where_the_plain_text_is_empty():
    assert read(mail(" ", "<p>rich")).sheets[0].rows[2] == ["rich"]


def test_flowed_text_in_a_declared_charset():
    body = "РД-1 at \r\n60 barg\r\n> old \r\n> text\r\n-- \r\nBuyer".encode("koi8-r")
    document = read(HEAD + b"Content-Type: text/plain; charset=koi8-r; format=flowed\r\n\r\n" + body)
    assert list(document.sheets[0].rows.values()) == [["РД-1 at 60 barg"], ["> old text"], ["-- "], ["Buyer"]]


def test_attachments_are_named_and_accounted_for():
    message = mail()
    for name in ("list.csv", "C:\\jobs\\list.csv", "duty.xlsx", "plan.dwg", "buyer.vcf"):
        attach(message, name)
    attach(message, "logo.png", kind="image/png", disposition="inline")
    attach(message, "table.png", bytes(80_000), "image/png", disposition="inline")
    document = read(message)
    names = ["", "list.csv", "list.csv (2)", "duty.xlsx, Gas", "duty.xlsx, Air"]
    assert [sheet.name for sheet in document.sheets] == names
    assert in_english(document.doubts) == [
        "duty.xlsx: A doubt.",
        "The attachment plan.dwg was not read: It is a drawing.",
        "The attachment table.png was not read: It is a picture.",
    ]
    assert [note.split()[0] for note in in_english(document.notes)] == ["duty.xlsx:", "buyer.vcf", "logo.png"]


@pytest.mark.parametrize("as_file", [False, True])
def test_forwarded_messages_are_read_to_a_depth(as_file):
    message = mail(subject="0")
    for number in range(1, 8):
        inner, message = message, mail(subject=str(number))
        if as_file:
            attach(message, "old.eml", bytes(inner))
        else:
            message.add_attachment(inner)
    document = read(message)
    assert [sheet.rows[0] for sheet in document.sheets] == [[subject] for subject in "765432"]
    assert "forwarded more than 5 times" in in_english(document.doubts)[0]


def test_a_message_that_is_cut_short_is_doubted():
    message = mail()
    attach(message, "list.csv", b"A,60\n" * 200)
    assert "cut short" in in_english(read(bytes(message)[:-300]).doubts)[-1]


def test_refusals():
    with pytest.raises(InputError, match="encrypted"):
        read(HEAD + b"Content-Type: application/pkcs7-mime\r\n\r\nAAAA")
    message = mail()
    for _ in range(200):
        attach(message, "list.csv")
    with pytest.raises(InputError, match="more than 200 parts"):
        read(message)
