import random
import re
from itertools import islice

import pytest
from support import CONFIGURATIONS, DATA, fields, said, validate

import configurator
from configurator.ordering.check_characters import ALPHABET, passes

FAMILIES = ["terval-ap", "terval-a", "dixi-ap", "type-956", "srv461s", "srv463s"]
LOADED = "TAP-80-600-204-M4X-S103M-Q-WI"
FROZEN = [
    line.split(" ", 1)
    for line in (DATA / "frozen-codes.txt").read_text(encoding="utf-8").splitlines()
    if not line.startswith("#")
]


def random_results(family, count):
    """Picks each option among the values said to be possible, so a dead end would show here."""
    chance = random.Random(family)
    for _ in range(count):
        line = {"family": family}
        names = list(configurator.options(line).possible)
        for name in chance.sample(names, len(names)):
            line[name] = chance.choice(configurator.options(line).possible[name])
        yield configurator.validate(line)


@pytest.mark.parametrize("family", FAMILIES)
def test_codes_and_descriptions_read_back(family):
    locales = [configurator.locale(language) for language in ("en", "fr", "es", "it", "de")]
    for result in random_results(family, 60):
        assert re.fullmatch(r"[A-Z0-9.-]{1,40}", result.code)
        assert configurator.decode(result.code).options == result.options
        for words in (result.describe(locale) for locale in locales):
            assert configurator.validate({"description": words}).code == result.code, words


def test_released_codes_keep_their_meaning():
    for code, options in FROZEN:
        assert validate(options).code == code
        decoded = configurator.decode(code)
        assert fields(options).items() <= {"family": decoded.family, **decoded.options}.items()


def test_the_frozen_codes_cover_every_usable_value():
    frozen = {(fields(options)["family"], *pair) for _, options in FROZEN for pair in fields(options).items()}
    for family in FAMILIES:
        possible = configurator.options({"family": family}).possible
        assert {(family, name, value) for name, values in possible.items() for value in values} <= frozen


def test_the_check_characters_satisfy_the_standards_congruence():
    for code, _ in FROZEN:
        symbols = code[:-3] + code[-2:]
        assert sum(ALPHABET.index(s) * 36**at for at, s in enumerate(reversed(symbols))) % 1271 == 1


def test_every_wrong_character_and_every_swap_is_caught():
    for code, _ in FROZEN[::3]:
        wrong = {code[:at] + symbol + code[at + 1 :] for at in range(len(code)) for symbol in ALPHABET}
        swapped = {code[:at] + code[at + 1] + code[at] + code[at + 2 :] for at in range(len(code) - 1)}
        assert [slip for slip in wrong | swapped if passes(slip)] == [code]


@pytest.mark.parametrize(
    "typed",
    [LOADED.lower(), f"  {LOADED} ", LOADED.replace("-", " – "), LOADED.replace("-", "‑"), LOADED.replace("-", " ")],
)
def test_case_spaces_and_dashes_do_not_matter(typed):
    assert configurator.validate(typed).code == LOADED


@pytest.mark.parametrize("typed", [LOADED.replace("80", "8O"), LOADED.replace("103", "130"), LOADED[:-1]])
def test_a_mistyped_code_is_refused_with_the_likely_one(typed):
    result = configurator.validate(typed)
    assert (result.verdict, result.code) == ("unreadable", None)
    assert f"Did you mean {LOADED}?" in said(result)


def test_a_code_is_hardware_only():
    line = "family=terval-ap size=DN50 connection=ANSI600 pilot=204"
    assert validate(line).code == validate(f"{line} inlet=20 outlet=4 flow=100 tag=A").code == "TAP-50-600-204-NG"


@pytest.mark.parametrize(
    "line",
    [
        "family=type-956",
        "family=srv463s",
        "medium=steam inlet=8 outlet=2.2",
        "family=terval-ap size=DN25 connection=ANSI600 outlet=50 monitor=no slam_shut=no",
        "family=dixi-ap connection=PN16 monitor=no slam_shut=no filter=none",
    ],
)
def test_the_stream_has_each_agreeing_code_once(line):
    codes = list(configurator.codes(fields(line)))
    assert len(codes) == len(set(codes)) == configurator.options(fields(line)).count > 0
    for code in codes[:: len(codes) // 40]:
        assert validate(f"{line} code={code}").code == code


def test_the_stream_starts_without_listing_millions():
    assert len(set(islice(configurator.codes({}), 10))) == 10


def test_a_new_value_and_a_new_option_change_no_code(own_folder):
    folder = own_folder("""
        options:
          paint: {label: Paint, values: {grey: {code: ""}, red: {code: RED}}}
        families:
          srv461s:
            options:
              seat: {values: [FEPM, FPM, PTFE], source: {house: a test}}
              paint: {values: [grey, red], default: grey, source: {house: a test}}
            code: {segments: ["{{ size }}", "{{ connection }}", "{{ spring }}", "{{ seat }}", "{{ paint }}"]}
    """)
    old, new = (
        set(configurator.codes({"family": "srv461s"}, catalog=c)) for c in (None, configurator.load_catalog(folder))
    )
    assert old < new
    assert len(new) == CONFIGURATIONS["srv461s"] * 3
