from support import EXAMPLES

import configurator

DIXI = "tag=A family=dixi-ap inlet=30..60 outlet=4 flow=500 slam_shut=none monitor=none"


def test_the_missing_price_is_named(run):
    result = run(f"quote {DIXI} --complete -o a.md --prices", EXAMPLES / "prices.yaml")
    assert "A: the price list gives no price for preregulator R14/A/S." in result.stderr


def test_a_manual_price_is_doubted_once_devices_are_added(run):
    line = "quote tag=A family=terval-ap inlet=30..60 outlet=4 flow=5000 manual_price=6250 --complete -o a.md"
    assert ["devices were added" in run(f"{line} external_protection={n}").stderr for n in (0, 2)] == [True, False]


def test_prices_alone_still_carry_the_warnings_and_the_parts_that_we_added(run, tmp_path):
    run(f"quote {DIXI} --complete --detail prices -o a.md")
    text = (tmp_path / "a.md").read_text(encoding="utf-8")
    assert "ice and hydrates" in text
    assert "R14/A/S" in text.partition("which are included")[2]


def test_the_letter_asks_about_a_duty_that_nothing_can_do():
    enquiry = configurator.read_file(b"Tag,Inlet,Outlet,Flow\nA,3 barg,5 barg,500 Nm3/h\n", name="a.csv")
    letter = configurator.report(enquiry, "md").decode()
    assert all(text in letter for text in ("Please check the figures", "3 barg", "5 barg"))


def test_a_star_with_no_footnote_stays_in_its_tag():
    [line] = configurator.read_file(b"Tag,Inlet,Outlet\nPCV-7*,8,3\n", name="a.csv").lines
    assert line.tag == "PCV-7*"
