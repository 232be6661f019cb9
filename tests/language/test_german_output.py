from pathlib import Path

import pytest

import configurator

EXAMPLES = Path(__file__).parents[2] / "examples"
GERMAN = configurator.locale("de")


def answers(enquiry):
    return [(each.verdict, each.code, each.ready, each.line.duty) for each in map(configurator.validate, enquiry.lines)]


@pytest.mark.parametrize("kind", ["xlsx", "csv"])
@pytest.mark.parametrize("name", ["enquiry.csv", "duties.csv", "order.csv"])
def test_a_german_report_is_read_again(name, kind):
    enquiry = configurator.read_file(EXAMPLES / name)
    again = configurator.read_file(configurator.report(enquiry, kind, language="de"), name=f"checked.{kind}")
    assert answers(again) == answers(enquiry)


def test_the_customer_is_not_told_to_ask_the_maker():
    result = configurator.validate({"code": "TAP-50-600-204-NG", "hydrogen": 30})
    [told] = [each.to_json(GERMAN) for each in result.findings if each.rule == "hydrogen-share"]
    assert told["message"].endswith("Fragen Sie beim Hersteller nach.")
    assert told["customer_message"].endswith("vorbehaltlich der Bestätigung des Herstellers.")


def test_a_french_label_of_an_earlier_release_is_still_read():
    assert configurator.validate({"Lignes de secours": "1"}).line.duty["standby"] == 1
