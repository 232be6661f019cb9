"""The trade's words around a value. The grades are those of the brochures' tables of materials."""

import pytest

import configurator


@pytest.mark.parametrize(
    ("family", "field", "texts", "choices"),
    [
        ("terval-ap", "body", ["ASTM A 352 LCC", "acier moulé ASTM A352 LCC", "steel to ASTM A352 Gr. LCC"], ["steel"]),
        ("terval-a", "body", ["A216 Gr. WCB", "acero al carbono ASTM A216 WCB", "Stahlguss WCB"], ["steel"]),
        ("terval-a", "body", ["GS 400-18", "EN-GJS-400-18", "ghisa sferoidale GS 400-18 ISO 1083"], ["iron"]),
        ("srv461s", "body", ["1.4404", "AISI 316L", "Edelstahl 1.4404 (316L)"], ["stainless"]),
        ("terval-ap", "fittings", ["AISI 316L"], ["stainless"]),
        ("terval-ap", "connection", ["flanged ANSI 600 RF to ASME B16.5", "brides 600# RF"], ["ANSI600", "RF"]),
        ("terval-a", "connection", ["Flansch PN16 nach EN 1092-1", "flangiato PN 16 UNI EN 1092-1"], ["PN16"]),
        ("srv461s", "connection", ["taraudé NPT", "roscado NPT hembra"], ["NPT"]),
        ("srv461s", "connection", ['1" NPT female'], ["DN25", "NPT"]),
        ("terval-ap", "size", ["50 (2”)", 'DN50 / 2"', 'DN50/2"'], ["DN50"]),
        ("terval-ap", "slam_shut", ["Yes (SB/82)"], ["SB/82"]),
    ],
)
def test_words_that_hold(family, field, texts, choices):
    for text in texts:
        line = configurator.read_line({"family": family, field: text})
        assert (list(line.choices.values()), line.findings) == (choices, ()), text


@pytest.mark.parametrize(
    ("fields", "told"),
    [
        ({"family": "terval-a", "body": "A352 LCC"}, "ASTM A216 WCB"),
        ({"family": "dixi-ap", "body": "A352 LCC"}, "ASTM A352 LCB"),
        ({"family": "terval-a", "body": "grey cast iron"}, "GS 400-18"),
        ({"family": "type-956", "body": "GS 400-18"}, "not published"),
        ({"family": "srv461s", "body": "AISI 304"}, "316L"),
        ({"body": "LCC"}, "Terval/A: ASTM A216 WCB"),
        ({"description": "Terval/AP DN50, body A216 WCB"}, "ASTM A352 LCC"),
        ({"connection": "flanged NPT"}, "goes with NPT"),
        ({"connection": "NPT male"}, "goes with NPT"),
        ({"connection": "PN16 to ASME B16.5"}, "goes with PN16"),
        ({"description": "Terval/AP DN50 threaded"}, "ANSI300"),
    ],
)
def test_words_that_do_not_hold_get_one_query(fields, told):
    [finding] = configurator.read_line(fields).findings
    assert finding.query
    assert told in finding.message
