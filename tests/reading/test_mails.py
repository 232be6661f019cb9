"""Whole e-mails, as EML and as MSG: what a mail program shows is what is read."""

import base64
import quopri
from email.message import EmailMessage

import pytest
from msg_writer import (
    CLASS,
    CONTENT_ID,
    DATA,
    FILE_NAME,
    HTML,
    INTERNET_CODE_PAGE,
    MESSAGE_CODE_PAGE,
    METHOD,
    MIME_TYPE,
    PLAIN,
    RTF,
    SENDER,
    SUBJECT,
    EightBit,
    attached_file,
    attached_message,
    msg,
    stored_rtf,
)

import configurator
from configurator.errors import InputError
from configurator.language.text import ENGLISH
from configurator.reading.formats.detect import read_document
from configurator.reading.formats.mails.rtf import decompressed, read_rtf

ORDER = "1 off Terval/AP DN50 ANSI300, natural gas, inlet 10-18 barg, outlet 4 barg, flow {} Sm3/h"
TABLE = "Tag;Model;Inlet min (barg);Inlet max (barg);Outlet (barg);Flow (Sm3/h)\n{};Terval/AP;10;18;4;3000\n"
TNEF = bytes.fromhex("789f3e220100") + bytes(40)
HEAD = b"From: buyer@example.com\nSubject: RFQ\nMIME-Version: 1.0\n"


def eml(plain, html=None, **files):
    message = EmailMessage()
    message["From"], message["Subject"] = "buyer@example.com", "RFQ"
    message.set_content(plain)
    if html:
        message.add_alternative(html, subtype="html")
    for name, data in files.items():
        message.add_attachment(data, "application", "octet-stream", filename=name.replace("_", "."))
    return bytes(message)


def outlook(plain, html=None, **files):
    body = {PLAIN: plain} | ({HTML: html.encode(), INTERNET_CODE_PAGE: 65001} if html else {})
    return msg({SUBJECT: "RFQ", **body}, *(attached_file(name.replace("_", "."), data) for name, data in files.items()))


def multipart(kind, *parts):
    body = b"".join(b"--b\n" + part + b"\n" for part in parts)
    return HEAD + b"Content-Type: multipart/" + kind + b"; boundary=b\n\n" + body + b"--b--\n"


either_format = pytest.mark.parametrize("write", [eml, outlook])


@pytest.fixture
def lines(tmp_path):
    def read(data):
        (tmp_path / "mail").write_bytes(data)
        return [configurator.validate(line).to_json() for line in configurator.read_file(tmp_path / "mail").lines]

    return read


def queries(line):
    return [finding["message"] for finding in line["findings"] if finding["query"]]


def document(data):
    return read_document(data, "mail", lambda cells: 0)


def texts(data):
    return [cells[0] for sheet in document(data).sheets for cells in sheet.rows.values()]


def doubts(data):
    return " ".join(map(ENGLISH.say, document(data).doubts))


# Both formats.


@either_format
@pytest.mark.parametrize(
    "text",
    [
        "1 off Terval/AP DN50 ANSI300, natural gas, inlet 10-18 barg, outlet *4 barg*, flow *3000* Sm3/h",
        "1 Stück Terval/AP DN50 ANSI300, Erdgas, Eingangsdruck 10-18 barg, Ausgangsdruck *4 barg*, *3000 Sm3/h*",
    ],
)
def test_bold_type_is_no_footnote_mark(lines, write, text):
    [line] = lines(write(text))
    assert (line["duty"]["outlet"], line["duty"]["flow_max"], queries(line)) == (4, 3000, [])


@pytest.mark.parametrize("text", ["inlet 18 barg*, outlet 4 barg*", "2*50*3", "4 (*) and 5 (*)", "*1 at 4 barg (*)"])
def test_other_stars_stay(text):
    assert texts(eml(text)) == ["RFQ", text]


@either_format
def test_a_placeholder_gives_way_to_the_html(lines, write):
    html = "<p>Korrektur: der Eingangsdruck von PCV-1 erreicht jetzt 70 barg.</p>"
    [line] = lines(write("Diese Nachricht ist im HTML-Format.", html, rfq_csv=TABLE.format("PCV-1").encode()))
    assert any("70" in query for query in queries(line))


@either_format
@pytest.mark.parametrize(
    "html",
    [
        "<p>{new}<blockquote type=cite>{old}</blockquote>",
        "<p>On Monday, Ann wrote:<blockquote>{old}</blockquote><p>{new}",
        "<p>{new}<p>Am 4. Mai 2026 schrieb Ann:<blockquote class=gmail_quote><div>{old}</div></blockquote>",
        "<p>{new}<hr><p><b>Von:</b> Ann<br><b>Gesendet:</b> 4. Mai 2026 10:15<br><b>Betreff:</b> RFQ<p>{old}",
    ],
)
def test_quoted_history_is_told_from_the_newest_message(lines, write, html):
    [line] = lines(write("See the HTML.", html.format(new=ORDER.format(5000), old=ORDER.format(3000))))
    assert line["duty"]["flow_max"] == 5000
    assert queries(line)


@either_format
def test_a_quoted_table_gives_way_to_a_new_one(lines, write):
    old = "<table><tr><td>" + TABLE.format("PCV-1").strip().replace(";", "<td>").replace("\n", "<tr><td>") + "</table>"
    html = f"{old.replace('3000', '5000')}<p>On Monday, Ann wrote:<blockquote>{old}<p>Thanks</blockquote>"
    [line] = lines(write("See the HTML.", html))
    assert line["duty"]["flow_max"] == 5000


def test_an_indent_is_no_quotation(lines):
    html = f'<p>{ORDER.format(5000)}<blockquote style="margin:0 0 0 40px;border:none">{ORDER.format(3000)}'
    assert [line["duty"]["flow_max"] for line in lines(eml("See the HTML.", html))] == [5000, 3000]


@either_format
@pytest.mark.parametrize("separator", [";", "   "])
def test_a_typed_table_keeps_its_columns(lines, write, separator):
    plain = TABLE.format("PCV-1").replace(";", separator)
    [line] = lines(write(plain, "".join(f"<div>{row}</div>" for row in plain.splitlines())))
    assert (line["tag"], line["duty"]["inlet_max"], line["duty"]["flow_max"]) == ("PCV-1", 18, 3000)


@either_format
def test_html_that_cannot_be_read_leaves_the_plain_text_and_a_query(write):
    data = write("plain", "<div>" * 200)
    assert texts(data) == ["RFQ", "plain"]
    assert "nested too deeply" in doubts(data)


@either_format
@pytest.mark.parametrize("inner", [eml, outlook])
def test_either_format_holds_the_other(lines, write, inner):
    forwarded = inner("Siehe Liste.", rfq_csv=TABLE.format("PCV-2").encode())
    data = write("See both lists.", rfq_csv=TABLE.format("PCV-1").encode(), forwarded=forwarded)
    assert [line["tag"] for line in lines(data)] == ["PCV-1", "PCV-2"]


@either_format
def test_winmail_dat_is_named(lines, write):
    with pytest.raises(InputError, match=r"No lines were found.*TNEF"):
        lines(write("See the list.", winmail_dat=TNEF))
    assert "winmail.dat (TNEF)" in doubts(write("See the list.", ATT1_dat=TNEF))
    with pytest.raises(InputError, match=r"TNEF.*Ask the sender"):
        document(TNEF)


# MIME.


@pytest.mark.parametrize("kind", [b"rfc822", b"global"])
@pytest.mark.parametrize(
    ("encoding", "encode"),
    [
        (b"base64", base64.encodebytes),
        (b"BASE64 (of a message)", base64.encodebytes),
        (b"quoted-printable", quopri.encodestring),
        (b"8bit", bytes),
    ],
)
def test_an_attached_message_is_decoded(kind, encoding, encode):
    inner = eml("Größe = DN50", list_txt=b"PCV-2")
    part = b"Content-Type: message/%s\nContent-Transfer-Encoding: %s\n\n%s" % (kind, encoding, encode(inner))
    assert texts(multipart(b"mixed", part)) == ["RFQ", "RFQ", "Größe = DN50", "PCV-2"]


def test_a_version_for_other_programs_is_not_read_as_well():
    kinds = (b"plain", b"x-amp-html", b"html", b"calendar")
    data = multipart(b"alternative", *(b"Content-Type: text/%s\n\n%s" % (kind, kind) for kind in kinds))
    assert texts(data) == ["RFQ", "html"]


def test_the_last_version_counts_even_if_it_is_plain():
    assert texts(multipart(b"alternative", b"Content-Type: text/html\n\n<p>first", b"\nlast")) == ["RFQ", "last"]


@pytest.mark.parametrize(("kind", "said"), [(b"partial; number=1", "cut short"), (b"external-body", "only a link")])
def test_a_part_that_is_elsewhere_gets_a_query(kind, said):
    assert said in doubts(multipart(b"mixed", b"Content-Type: message/%s\n\nSubject: List\n\nPCV-1" % kind))


# MSG.


def test_subject_and_sender():
    [sheet] = document(msg({SUBJECT: "Détendeur\r\n№ 4", SENDER: "Müller, Jörg", PLAIN: "Text\0"})).sheets
    assert (sheet.rows, sheet.sender) == ({0: ["Détendeur № 4"], 2: ["Text"]}, "Müller, Jörg")


@pytest.mark.parametrize("pages", [{MESSAGE_CODE_PAGE: 1251, INTERNET_CODE_PAGE: 65001}, {INTERNET_CODE_PAGE: 20866}])
def test_eight_bit_text_is_in_the_windows_code_page(pages):
    word = EightBit("Заявка".encode("cp1251"))
    data = msg({SUBJECT: word, PLAIN: word, **pages}, attached_file(word, b"PCV-1"))
    assert texts(data) == ["Заявка", "Заявка", "PCV-1"]
    assert document(data).sheets[1].name == "Заявка"


def test_with_no_code_page_it_is_western():
    assert texts(msg({PLAIN: EightBit("1½ – 2".encode("cp1252"))})) == ["1½ – 2"]


def test_html_is_in_the_code_page_that_it_was_sent_in():
    assert texts(msg({HTML: "<p>Заявка".encode("koi8-r"), INTERNET_CODE_PAGE: 20866})) == ["Заявка"]


def test_attachments_are_accounted_for():
    data = msg(
        {PLAIN: "Text"},
        attached_file("logo.png", b"PNG", {CONTENT_ID: "logo@1"}),
        attached_file("plate.png", b"PNG"),
        {METHOD: 7, FILE_NAME: "list.xlsx"},
        {METHOD: 6, FILE_NAME: "Worksheet", DATA: {"Package": b"PK"}},
        attached_message({SUBJECT: "Old", PLAIN: "Inner"}, attached_file("long.txt", b"x" * 5000)),
    )
    assert texts(data) == ["Text", "Old", "Inner", "x" * 5000]
    for said in ("plate.png was not read: It is a picture", "list.xlsx was not read: It is only a link", "an object"):
        assert said in doubts(data)
    assert "logo" not in doubts(data)


def test_a_signed_message_is_read_and_an_encrypted_one_refused():
    signed = multipart(b"signed", b"\nText", b"Content-Type: application/pkcs7-signature\n\nAAAA")
    attachment = attached_file("smime.p7m", signed, {MIME_TYPE: "multipart/signed"})
    data = msg({CLASS: "IPM.Note.SMIME.MultipartSigned"}, attachment)
    assert (texts(data), doubts(data)) == (["Text"], "")
    with pytest.raises(InputError, match="encrypted"):
        document(msg({CLASS: "IPM.Note.SMIME"}, attached_file("smime.p7m", b"0")))


def test_the_limits_of_a_mail_hold():
    inner = attached_message({SUBJECT: "0"})
    for number in range(1, 7):
        inner = attached_message({SUBJECT: str(number)}, inner)
    assert "forwarded more than 5 times" in doubts(msg({}, inner))
    with pytest.raises(InputError, match="more than 200 parts"):
        document(msg({}, *[attached_file("a.txt", b"a")] * 201))
    with pytest.raises(InputError, match="damaged"):
        document(outlook("Text", list_csv=bytes(9000))[:-700])


# A body in RTF.


def test_the_examples_of_the_compression_standard():
    first = bytes.fromhex(
        "2d0000002b0000004c5a4675f1c5c7a703000a007263706731323542320af32068656c090020627705b06c647d0a800fa0"
    )
    second = bytes.fromhex("1a0000001c0000004c5a4675e2d44b51410004205758595a0d6e7d010eb0")
    assert decompressed(first) == b"{\\rtf1\\ansi\\ansicpg1252\\pard hello world}\r\n"
    assert decompressed(second) == b"{\\rtf1 WXYZWXYZWXYZWXYZWXYZ}"
    with pytest.raises(InputError, match="damaged"):
        document(msg({RTF: first.replace(b"hel", b"hal")}))


def test_html_within_rtf():
    rtf = (
        rb"{\rtf1\ansi\ansicpg1252\fromhtml1{\fonttbl{\f0\fswiss Arial;}{\f1\fswiss\fcharset204 Arial;}}"
        rb"{\*\htmltag64 <p>}\htmlrtf {\f1 \htmlrtf0 \'d0\'c4\htmlrtf }\htmlrtf0  Gr\'f6\'dfe \u8804?"
        rb"{\*\htmltag84 &nbsp;}\htmlrtf \'a0 not this\htmlrtf0 {\*\htmltag84 <s>}2{\*\htmltag92 </s>}4}"
    )
    [sheet] = document(msg({PLAIN: "24", RTF: stored_rtf(rtf)})).sheets
    assert (sheet.rows, sheet.struck) == ({0: ["РД Größe ≤ 4"]}, {(0, 0): "2"})


def test_rich_text_alone_is_read():
    data = msg({RTF: stored_rtf(rb"{\rtf1{\*\generator W;}10\endash 18 barg\par \v old\plain 3000 Sm{\super 3}/h}")})
    assert (texts(data), doubts(data)) == (["10–18 barg", "3000 Sm3/h"], "")


@pytest.mark.parametrize("rtf", [rb"{\strike 2}4", rb"60{\super 1}", rb"\trowd 2\cell 4\cell\row"])
def test_rich_text_that_plain_text_would_change_gets_a_query(rtf):
    assert "rich text" in doubts(msg({PLAIN: "24", RTF: stored_rtf(b"{\\rtf1 %s}" % rtf)}))


def test_characters_of_two_bytes_or_two_halves():
    assert read_rtf(rb"{\rtf1\ansicpg932 \'83\'4b\'83X\u-10179?\u-8701?}").text == "ガス😃"
