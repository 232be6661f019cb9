"""An e-mail's newest message, its history, its signature and its sender."""

import pytest

import configurator

OLD = "2 off Terval/AP DN50, inlet 25-60 barg, outlet 4 barg, flow 4000 Sm3/h"
SIGNED = "Kind regards,\nPurchasing Desk\nExample Gas Ltd\nTel. +44 113 496 0000\n"
HISTORIES = [
    f"On Mon, 2 Mar 2026 at 09:14, Purchasing wrote:\n> {OLD}\n",
    f"El lun, 2 mar 2026 a las 9:14, Compras escribió:\n> {OLD}\n",
    f"Von: Einkauf <einkauf@example.com>\nGesendet: 2. März 2026 09:14\nAn: Vertrieb\nBetreff: Anfrage\n\n{OLD}\n",
]


def read(text):
    return configurator.read_file(text.encode(), name="mail.txt")


def asks(line):
    return any(finding.query for finding in line.findings)


@pytest.mark.parametrize("history", HISTORIES)
def test_a_newer_order_replaces_the_quoted_one_with_a_query(history):
    (line,) = read(f"Quote this instead: {OLD.replace('2 off', '3 off')}\n\n{SIGNED}\n{history}").lines
    assert (line.quantity, asks(line)) == (3, True)


@pytest.mark.parametrize("history", HISTORIES)
def test_a_reply_that_fills_a_gap_completes_the_quoted_order(history):
    (line,) = read(f"The gas temperature is 25 °C.\n\n{SIGNED}\n{history}").lines
    assert (line.quantity, line.duty["temperature_max"], asks(line)) == (2, 25, False)


def test_a_signature_and_a_disclaimer_ask_nothing_but_give_the_header():
    small_print = "This e-mail is confidential. If you received it in error, please delete it."
    enquiry = read(f"RFQ No. EG-2291\n\nPlease quote:\n\n{OLD}\n\n{SIGNED}\n{small_print}\n")
    assert [(line.requirements, asks(line)) for line in enquiry.lines] == [((), False)]
    assert enquiry.header == {
        "customer": "Example Gas Ltd",
        "contact": "Purchasing Desk",
        "enquiry_reference": "EG-2291",
    }


@pytest.mark.parametrize("postscript", ["PS: make that 3.", "P.S. For PCV-1, take 9000 Sm3/h."])
def test_a_postscript_below_the_signature_is_still_read(postscript):
    (line,) = read(f"PCV-1: {OLD}\n\n{SIGNED}\n{postscript}\n").lines
    assert (line.quantity, line.duty["flow_max"], asks(line)) == (2, 4000, True)
