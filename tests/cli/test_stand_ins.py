import io
import sys

import pytest

from configurator.cli import cli
from configurator.cli.stand_ins import STAND_INS

CODE_PAGES = ["cp437", "cp850", "cp1252", "ascii"]


@pytest.mark.parametrize(
    ("text", "plain"),
    [
        ("✗ DN25 → 2 × 3 ≤ 7…", "x DN25 -> 2 x 3 <= 7..."),
        ("−20\u00a0°C, 1\u202f200 Sm³/h of “CO₂”", '-20 degC, 1 200 Sm3/h of "CO2"'),
        ('1½" or ¾", 10³, 10⁻¹²', '1 1/2" or 3/4", 10^3, 10^-12'),
        ("Détendeur, Größe, 阀", "Detendeur, Grosse, \\u9600"),
    ],
)
def test_a_sign_keeps_its_meaning_in_ascii(text, plain):
    assert text.encode("ascii", STAND_INS).decode() == plain


def test_a_sign_that_the_code_page_has_is_kept():
    assert "✗ 5 m³ à 20 °C".encode("cp1252", STAND_INS).decode("cp1252") == "x 5 m³ à 20 °C"


@pytest.mark.parametrize("code_page", CODE_PAGES)
def test_a_ruled_out_value_is_marked_in_a_legacy_console(monkeypatch, code_page):
    monkeypatch.setattr(sys, "stdout", console := io.TextIOWrapper(io.BytesIO(), code_page))
    with pytest.raises(SystemExit):
        cli(["options", "family=terval-ap", "inlet=20..60", "outlet=4", "flow=12000", "--lang", "fr"])
    shown = console.buffer.getvalue().decode(code_page)
    assert "\n  x " in shown
    assert "?" not in shown
    assert "\\" not in shown
