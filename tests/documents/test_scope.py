"""The expected devices are read from the brochures."""

from support import DATA, EXAMPLES, fields

from configurator.advising.verdict import judge
from configurator.documents.quotation.scope import scope_of_supply
from configurator.knowledge.catalog import Catalog
from configurator.knowledge.translations import locale_for
from configurator.model.line import Line

SHIPPED = Catalog()
DIXI_PAIR = "size=DN25 connection=ANSI300 monitor=inline slam_shut=SB/87 switch=103M heater=yes preregulator=R14/A/S"


def scope(family, choices, catalog=SHIPPED, language="en"):
    result = judge(catalog, Line(family, fields(choices)))
    return [locale_for(catalog, language, "metric").say(text) for text in scope_of_supply(catalog, result)]


def test_a_terval_has_its_monitor_in_the_same_body():
    choices = (
        "size=DN50 connection=ANSI600 pilot=204 pilot_control=D monitor=PM/819 monitor_pilot=204 accelerator=M/A "
        "slam_shut=SB/82 switch=103M limit_switch=yes silencer=DB/819 filter=CF14/D fittings=stainless"
    )
    assert scope("terval-ap", choices) == [
        "1 × Regulator: Terval/AP",
        "1 × Pilot: 204/D",
        "1 × Monitor: PM/819",
        "1 × Monitor pilot: 204/A",
        "1 × Accelerator: M/A",
        "1 × Slam shut: SB/82",
        "1 × Pressure switch: 103M",
        "1 × Slam shut limit switch",
        "1 × Silencer: DB/819",
        "1 × Pilot filter: CF14/D",
    ]


def test_a_dixi_with_an_in_line_monitor_is_two_regulators():
    assert scope("dixi-ap", DIXI_PAIR) == [
        "2 × Regulator: Dixi AP (active regulator and in-line monitor)",
        "1 × Pilot: 204/A",
        "1 × Monitor pilot: 204/A",
        "1 × Slam shut: SB/87",
        "1 × Pressure switch: 103M",
        "1 × Pre-regulator: R14/A/S",
        "1 × Pilot heater PPH200",
    ]
    assert scope("dixi-ap", "connection=ANSI300") == ["1 × Regulator: Dixi AP", "1 × Pilot: 204/A"]


def test_a_spring_is_no_device():
    assert scope("srv461s", "size=DN15 connection=NPT spring=2-5 seat=FPM") == ["1 × Regulator: SRV461S"]


def test_a_pilot_that_the_brochure_does_not_name_gets_no_model():
    assert scope("type-956", "size=DN50 connection=ANSI300 slam_shut=integral") == [
        "1 × Regulator: Type 956",
        "1 × Pilot: model not published",
        "1 × Slam shut: integral",
    ]


def test_an_incomplete_line_has_no_scope():
    assert scope("terval-ap", "size=DN50") == []


def test_it_is_translated():
    assert "(régulateur actif et monitor en ligne)" in scope("dixi-ap", DIXI_PAIR, language="fr")[0]


def test_a_users_family():
    choices = "size=DN50 connection=PN16 spring=2-5 silencer=internal vent=piped"
    own = Catalog([EXAMPLES / "own-catalog"])
    assert scope("toy-100", choices, own) == ["1 × Regulator: Toy 100", "1 × Silencer: internal"]


def test_a_whole_copy_of_the_released_catalog_still_counts_two():
    copy = Catalog([DATA / "released" / "catalog"])
    assert scope("dixi-ap", DIXI_PAIR, copy) == scope("dixi-ap", DIXI_PAIR)


def test_a_user_can_say_otherwise(tmp_path):
    (tmp_path / "own.yaml").write_text("format: 1\noptions: {monitor: {values: {inline: {second_regulator: no}}}}")
    told = scope("dixi-ap", DIXI_PAIR, Catalog([tmp_path]))
    assert told[0] == "1 × Regulator: Dixi AP"
    assert "1 × Monitor: in-line" in told
