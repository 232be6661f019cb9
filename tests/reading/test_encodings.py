import re
from pathlib import Path

import pytest

from configurator import codepages
from configurator.cli.hints import with_hints
from configurator.encodings import decode, decode_text
from configurator.errors import InputError
from configurator.language.po_files import LOCALES
from configurator.language.text import ENGLISH

WESTERN = [
    "Repère;Débit (Sm³/h);Température (°C);Ø 1½”;Prix (€);N° 3;«\xa0agréée\xa0»;cœur;où;À définir;l’été…",
    "Nº;nºserie;Presión máxima;Tamaño;¿Válvula?;¡Atención!;Tª;15 ºC;1ª etapa;2 ó 3;Nm³h;kg/cm²g",
    "Größe;Überdruck;Maß;„Regler“;‚x‘;±5 %;5 µm;Ø50;ø 25;¾”;3×4;m³n;pressure¹;Viton®;Monel™;£500;§ 3",
    "Quantità;più;così;però;È;perché;PORTATA MAX m³/h;10÷20;QUANTITÀ;Temp.°C;2–5 bar;note—see below",
    "Pressão;conexões;ação;você;São João;AÇÃO;é;às",
    "Størrelse;Tryk på;Ventilåbning;Färg;päätös;Ærø;coördinatie;België;col·lecció;històric",
    "Þrýstingur;það;stærð;á",
]
FOREIGN = [
    ("cp1251", "Позиция;Давление на входе;Расход\nРД-101;25;12000"),
    ("cp1251", "Tag;Inlet\nРД-101;25"),
    ("cp866", "Позиция;Давление на входе\nРД-101;25"),
    ("koi8-r", "Позиция;Давление на входе\nРД-101;25"),
    ("cp1253", "Ετικέτα;Πίεση εισόδου;Παροχή\nΡΠ-1;25;100"),
    ("cp1250", "Oznaczenie;Ciśnienie wejściowe;Przepływ\nŁódź-1;25;100"),
    ("cp1250", "Označení;Vstupní přetlak;Průtok\nRŘ-1;25;100"),
    ("cp1250", "Jel;Belépő nyomás;Hőmérséklet\nGyőr-1;25;15"),
    ("cp1254", "Etiket;Giriş basıncı;Çıkış\nİZMİR-1;25;4"),
    ("cp932", "タグ;入口圧力;流量\nポンプ-1;25;100"),
    ("gbk", "位号;入口压力;流量\n调压器-1;25;100"),
    ("cp850", "Repère;Débit;Température\nDétendeur-1;100;15"),
    ("cp850", "Tag;Flow (m³/h);Temp (°C)\nA;100;15"),
    ("cp850", "Größe;Drücke\nA;100"),
    ("mac_roman", "Repère;Débit;Température\nDétendeur-1;100;15"),
    ("mac_roman", "Etiqueta;Presión;Caudal máximo\nA;4;100"),
]


@pytest.mark.parametrize("text", [*WESTERN, *";".join(WESTERN[:-1]).split(";")])
def test_western_text_is_never_doubted(text):
    assert decode(text.encode("cp1252")) == (text, None)


@pytest.mark.parametrize(
    "path", sorted([*(Path(__file__).parents[2] / "catalog/translations").iterdir(), *LOCALES.glob("*.po")])
)
def test_our_own_translations_are_not_doubted(path):
    assert decode(path.read_text(encoding="utf-8").encode("cp1252", "ignore")).doubt is None


@pytest.mark.parametrize(("encoding", "text"), FOREIGN)
def test_another_code_page_is_doubted_and_gives_no_wrong_letter(encoding, text):
    decoded, doubt = decode(text.encode(encoding))
    assert "--encoding" in with_hints(ENGLISH).say(doubt)
    assert encoding in with_hints(ENGLISH).say(doubt)
    assert decoded == "".join(character if character.isascii() else "\ufffd" for character in text)
    assert decode(text.encode(encoding), encoding) == (text, None)


def test_signs_that_every_windows_code_page_shares_are_kept():
    assert decode("Газ;15 °C;2–5;3”".encode("cp1251")).text == "\ufffd\ufffd\ufffd;15 °C;2–5;3”"


def test_one_undefined_byte_costs_only_its_own_word():
    text, doubt = decode(WESTERN[0].encode("cp1252") + b";PCV\x81-1")
    assert text == WESTERN[0] + ";PCV\ufffd-1"
    assert doubt


def test_utf_8_with_a_stray_byte_keeps_its_letters():
    assert decode("Давление на входе;".encode() + b"\xff").text == "Давление на входе;\ufffd"
    assert decode("Débit;".encode() + "Modèle".encode("cp1252")) == ("Débit;Modèle", None)


@pytest.mark.parametrize("name", ["klingon", "base64", "rot13", "zlib", "unicode_escape", "idna", "", "a\0"])
def test_a_name_that_is_no_text_encoding_is_refused(name):
    with pytest.raises(InputError, match="not the name of a text encoding"):
        decode(b"Tag", name)


def test_a_given_encoding_is_strict():
    with pytest.raises(InputError, match="Line 2 is not text in utf-8"):
        decode(b"Tag\nD\xe9bit", "utf-8")
    with pytest.raises(InputError, match="Line 1 is not text in cp1252"):
        decode("Tag".encode("utf-16"), "cp1252")


def test_the_users_own_files_are_read_without_doubts():
    assert decode_text("ÐÄ-1".encode("cp1252")) == "ÐÄ-1"
    with pytest.raises(InputError, match="not text"):
        decode_text(b"a\x81")


@pytest.mark.parametrize("misspelling", codepages.MISSPELLINGS, ids=lambda each: ascii(each.finds))
def test_each_misspelling_finds_its_example_and_spares_a_sound_word(misspelling):
    assert re.search(misspelling.pattern, misspelling.finds)
    assert codepages.foreign_words(misspelling.spares) == (set(), 1)
