"""Requirements on the server's side of the workspace, and in the HTTP API."""

from dataclasses import replace

import pytest
from fastapi.testclient import TestClient
from kept import Desk, client_for, typed
from support import opened

import configurator
from configurator.language.text import Text
from configurator.model.finding import query
from configurator.web.app import create_app
from configurator.workspace.files import from_file
from configurator.workspace.from_line import kept_line
from configurator.workspace.records import KeptFile

BURNERS = "Flows are per burner"
FILE = f"Tag,Inlet (barg),Outlet (barg),Flow (Sm3/h),Gas temp. (°C),listed_requirements\nA,25,4,4000,40,{BURNERS}\n"


def shown(desk):
    [answer] = desk.answers()
    last_sheet = str(list(opened(desk.download("workbook")).worksheets[-1].values))
    return (
        answer["state"],
        [each["answer"] for each in answer["requirements"]],
        BURNERS in desk.offer(),
        f"“{BURNERS}”" in last_sheet,
    )


HELD = ("open", ["unread"], True, True)
DISMISSED = ("ready", ["ignore"], False, False)


def test_a_dismissal_frees_the_line_and_opens_again_with_the_saved_quotation(catalog):
    desk = Desk(client_for(catalog), FILE)
    desk.lines[0]["answers"] = dict.fromkeys(desk.answers()[0]["points"], "It is no query")
    assert (shown(desk), b"no questions" in desk.download("questions")) == (HELD, True)
    desk.header = {"requirements": [{"text": BURNERS, "answer": "ignore"}]}
    assert shown(desk) == DISMISSED
    again = Desk(desk.client, desk.download("offer/yaml"), "offer.yaml")
    assert again.states() == ["open"]
    again.header = again.arrival["header"]
    assert again.states() == ["ready"]


def test_the_servers_answers_hold_until_the_seller_takes_one_back(catalog):
    answers = configurator.read_answers(b"answers: [{when: [per burner], answer: ignore}]")
    client = TestClient(create_app(catalog, answers=answers), base_url="http://localhost")
    desk = Desk(client, FILE)
    assert shown(desk) == DISMISSED
    desk.header = {"requirements": [{"text": BURNERS}]}
    assert shown(desk) == HELD
    line = {"code": "TAP-50-600-204-NG", "listed_requirements": [BURNERS, "[tests] Witnessed test"]}
    [result] = client.post("/api/validate", json={"lines": [line]}).json()["lines"]
    assert result["requirements"] == [{"text": "Witnessed test", "topic": "tests"}]
    offer = client.post("/api/quote", json={"lines": [line], "format": "md"}).text
    assert ("Witnessed test" in offer, BURNERS in offer) == (True, False)


def test_a_files_sender_arrives_apart_from_a_saved_header(catalog):
    enquiry = replace(configurator.read_file(FILE.encode(), name="a.csv"), header={"customer": "Acme"})
    arrival = from_file(catalog, KeptFile(), enquiry)
    assert (arrival.sender, arrival.header) == ({"customer": "Acme"}, {})


@pytest.mark.parametrize(
    ("rule", "field", "change"),
    [("duty-missing", "flow", {"flow_max": "900 Sm³/h"}), ("assumed-gas", "medium", {"medium": "natural-gas"})],
)
def test_a_value_answers_a_query_about_it(catalog, rule, field, change):
    desk = Desk(client_for(catalog), FILE)
    line = configurator.read_line({"inlet": 25, "outlet": 4, "flow": 4000, "temperature": 40})
    line = replace(line, findings=(query(rule, Text("Which?"), (field,)),))
    desk.lines = [kept_line(catalog, line).model_dump(mode="json")]
    assert desk.states() == ["open"]
    desk.lines[0]["changes"] = change
    assert desk.states() == ["ready"]


def test_an_extra_is_in_the_pages_total_as_in_the_offers(catalog):
    desk = Desk(client_for(catalog), FILE)  # 10,200.00
    desk.header = {"requirements": [{"text": BURNERS, "answer": "extra", "price": typed("1.250,5", language="de")}]}
    assert desk.totals()["rows"] == [[BURNERS, "1,250.50"], ["Total", "11,450.50 EUR"]]
    assert ("11,450.50 EUR" in desk.offer(), desk.states()) == (True, ["ready"])
    desk.header["requirements"][0]["price"] = typed("a lot")
    assert list(desk.totals()["faults"]) == [f"price:{BURNERS}"]


def test_an_answer_is_kept_as_a_standard_one_below_the_sellers_own_comments(catalog, tmp_path):
    path, ours = tmp_path / "answers.yaml", "# Ours\nanswers:\n- {when: [packing], answer: ignore}  # always\n"
    path.write_text(ours, encoding="utf-8")
    client = TestClient(create_app(catalog, answers_file=path), base_url="http://localhost")
    given = {"text": BURNERS, "answer": "extra", "note": "yes: <b>", "price": typed("1,500")}
    assert client.post("/enquiry/standard", json={"given": given, "words": "per boiler"}).status_code == 422
    Desk(client, FILE).ask("standard", {"given": given, "words": "flows; per burner", "currency": "EUR"})
    assert path.read_text(encoding="utf-8").startswith(ours)
    kept = configurator.read_answers(path)[1]
    assert (kept.when, kept.note, kept.price, kept.currency) == (("flows", "per burner"), "yes: <b>", 1500, "EUR")
    assert shown(Desk(client, FILE))[:2] == ("ready", ["extra"])
    assert client_for(catalog).post("/enquiry/standard", json={"given": given, "words": "flows"}).status_code == 403


def test_a_remark_that_the_seller_applied_by_hand_is_not_called_ignored(catalog):
    desk = Desk(
        client_for(catalog), FILE.replace("listed_requirements", "Remarks").replace(BURNERS, "outlet may be 5 barg")
    )
    desk.lines[0] |= {"answers": {desk.point("5 barg")[0]: ""}, "changes": {"outlet": typed("4.5", "barg")}}
    assert "You write “outlet may be 5 barg”. Offered: Outlet pressure (4.5 barg)." in desk.offer()
