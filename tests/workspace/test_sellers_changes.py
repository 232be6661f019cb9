import html
import json
import re

import pytest
from kept import Desk, client_for, typed
from support import DATA, EXAMPLES, opened

import configurator

HEAD = "Tag,Inlet min (barg),Inlet max (barg),Outlet (barg),Flow,Gas temp. (°C),Flange,Remarks\n"
CITY_GATE = HEAD + "PCV-1,25,45,4,4000 Sm3/h,35 to 45,,\n"


@pytest.fixture(scope="module")
def client(catalog):
    return client_for(catalog)


def saved(desk):
    return configurator.read_file(desk.download("offer/yaml"), name="offer.yaml")


def test_a_duty_arrives_with_its_regulator_and_price(client):
    [answer] = Desk(client, CITY_GATE).answers()
    # DN50 ANSI300 at 5,000, a monitor at 3,000 and a slam shut at 2,200
    assert (answer["state"], answer["amounts"], "TAP-50-300-" in answer["words"]) == ("ready", ["10200.00"], True)


@pytest.mark.parametrize(
    ("change", "flow"),
    [
        (typed("12,000", "Sm³/h"), 12000),
        (typed("12,000", "Sm³/h", "fr"), 12),
        (typed("9 479,5", "Nm³/h", "fr"), 10000),
        (typed("5000 Sm3/h", "SCFH"), 5000),
    ],
)
def test_a_typed_figure_keeps_its_language_and_unit(client, change, flow):
    desk = Desk(client, CITY_GATE)
    desk.lines[0]["changes"] = {"flow_max": change}
    desk.header = {"language": "it"}
    assert saved(desk).lines[0].duty["flow_max"] == pytest.approx(flow)


def test_another_figures_point_does_not_settle_a_doubtful_one(client):
    desk = Desk(client, HEAD + "PCV-1,2,4,0.3,500 Sm3/h,20,,\n")
    desk.lines[0]["changes"] = {"flow_max": typed("12.000", "Sm³/h", "fr")}
    assert desk.states() == ["unreadable"]


def test_an_accepted_repair_is_told_to_the_customer_and_marked_in_the_workbook(client):
    desk = Desk(client, HEAD + "PCV-1,25,45,4,4000 Sm3/h,35 to 45,ANSI150,\n")
    assert desk.states() == ["invalid"]
    desk.lines[0]["changes"] = desk.point("change to ANSI300")[1] | {"manual_price": typed("7777")}
    assert desk.states() == ["ready"]
    told = "Connection: we offer ANSI300, where your enquiry has ANSI150."
    assert told in desk.offer()
    assert told in configurator.render(configurator.quote(saved(desk)), "md").decode()
    cells = " | ".join(str(cell.value) for cell in opened(desk.download("workbook")).worksheets[0][2])
    assert ("| ANSI150 |" in cells, "ANSI150 → ANSI300" in cells, "7777" in cells) == (True, True, False)


@pytest.mark.parametrize(
    ("answer", "printed"), [("", "The offer does not take this into account."), ("Not sour", "Answer: Not sour")]
)
def test_a_closed_query_is_never_lost_from_the_offer(client, answer, printed):
    desk = Desk(client, HEAD + "PCV-1,25,45,4,4000 Sm3/h,35 to 45,,Materials to NACE MR0175\n")
    assert (desk.states(), b"NACE" in desk.download("questions")) == (["open"], True)
    desk.lines[0]["answers"] = {desk.point("NACE")[0]: answer}
    assert (desk.states(), b"NACE" in desk.download("questions")) == (["ready"], False)
    assert f"You write “Materials to NACE MR0175”. {printed}" in desk.offer()
    assert configurator.quote(saved(desk)).is_ready


def test_an_engineering_warning_cannot_be_closed(client):
    desk = Desk(client, HEAD + "PCV-1,50,80,4,4000 Sm3/h,5,,\n")
    desk.lines[0]["answers"] = dict.fromkeys(desk.answers()[0]["points"], "fine")
    assert (len(desk.lines[0]["answers"]) > 0, desk.states()) == (True, ["open"])


def test_plain_cubic_metres_can_be_made_standard_ones(client):
    desk = Desk(client, HEAD + "PCV-1,25,45,4,4000 m3/h,35 to 45,,\n")
    assert "Un débit de gaz" in desk.answers("fr")[0]["html"]
    desk.lines[0]["changes"] = desk.point("plain m³/h")[1]
    assert (desk.states(), saved(desk).lines[0].duty["flow_max"]) == (["ready"], 4000)
    assert "where your enquiry has" not in desk.offer()


def test_an_unreadable_cell_holds_the_line_until_that_field_is_given(client):
    desk = Desk(client, HEAD + "PCV-1,25,4five,4,4000 Sm3/h,35 to 45,,\n")
    states = []
    for changes in ({"inlet_min": typed("20", "barg")}, {"inlet_max": typed("", "barg")}, {"inlet_max": "45 barg"}):
        desk.lines[0]["changes"] = changes
        states += desk.states()
    assert states == ["unreadable", "unreadable", "ready"]


def test_a_picked_family_stays_through_an_edit_and_says_when_it_cannot(client):
    desk = Desk(client, CITY_GATE)
    desk.lines[0] |= {"pick": "family:type-956", "changes": {"flow_max": "5000 Sm³/h"}}
    assert "T956-" in desk.answers()[0]["words"]
    desk.lines[0]["pick"] = "family:dixi-ap"
    assert "no longer suits" in desk.answers()[0]["html"]


def test_each_regulator_of_a_station_has_its_own_price(client):
    desk = Desk(client, HEAD + "PCV-1,25,45,4,4000 Sm3/h,35 to 45,,2 x 100 %\n")
    desk.lines[0]["changes"] = {"members.1B.manual_price": typed("9.000,50", language="it")}
    assert desk.answers()[0]["amounts"] == ["10200.00", "9000.50"]
    assert "19,200.50" in desk.offer()


def test_a_figure_of_one_case_is_changed_alone(client):
    cases = [{"name": "winter", "inlet": 25, "outlet": 4, "flow": 4000}, {"name": "summer", "inlet": 45, "outlet": 4}]
    desk = Desk(client, json.dumps([{"tag": "A", "cases": cases}]), "a.json")
    assert 'data-field="cases.1.flow_max"' in desk.answers(opened="n0")[0]["html"]
    desk.lines[0]["changes"] = {"cases.1.flow_max": typed("900", "Sm³/h")}
    assert [case.duty["flow_max"] for case in saved(desk).lines[0].cases] == [4000, 900]


def test_a_typed_price_never_moves_to_another_regulator_or_currency(client):
    desk = Desk(client, CITY_GATE)
    basis = re.search(r'data-basis="(.*?)"', desk.answers()[0]["html"])[1]
    desk.lines[0]["changes"] = {"manual_price": typed("€ 9 800") | {"basis": basis}}
    assert desk.answers()[0]["amounts"] == ["9800.00"]
    desk.header = {"currency": "USD"}
    assert desk.answers()[0]["amounts"] == [None]
    desk.header = {}
    desk.lines[0]["changes"]["size"] = "DN80"
    assert (desk.states(), desk.answers()[0]["amounts"]) == (["open"], ["14600.00"])
    desk.lines[0]["changes"] |= desk.point("is not applied")[1]
    assert (desk.states(), desk.answers()[0]["amounts"]) == (["ready"], ["9800.00"])


@pytest.mark.parametrize(("text", "language"), [("12.500", "en"), ("12,500", "fr"), ("-5", "en"), ("cheap", "en")])
def test_a_doubtful_price_stops_the_offer_and_keeps_the_regulator(client, text, language):
    desk = Desk(client, CITY_GATE)
    desk.lines[0]["changes"] = {"manual_price": typed(text, language=language)}
    assert (desk.states(), "TAP-50" in desk.answers()[0]["words"]) == (["open"], True)
    assert "Line 1 (PCV-1)" in client.post("/enquiry/offer/pdf", json=desk.whole()).json()["detail"]


def test_a_departure_follows_a_saved_line_that_is_edited_again(client):
    desk = Desk(client, CITY_GATE)
    desk.lines[0]["changes"] = {"outlet": "3 barg", "quantity": "5"}
    again = Desk(client, desk.download("offer/yaml"), "offer.yaml")
    again.lines[0]["changes"] = {"outlet": "4 barg", "quantity": "4"}
    offer = again.offer()
    assert re.findall(r"we offer .*?, where your enquiry has \w+", offer) == ["we offer 4, where your enquiry has 1"]
    assert "MOP of 3 barg" not in offer


def test_an_empty_box_takes_the_unit_of_its_column(client):
    desk = Desk(client, "Tag,Outlet,Flow (Nm3/h)\nA,4,500\nB,4,TBC\n")
    assert "<option selected>Nm³/h" in desk.answers()[1]["html"]


def test_the_letter_asks_about_a_proposed_fix(client):
    letter = Desk(client, HEAD + "PCV-1,25,45,4,4000 Sm3/h,35 to 45,ANSI150,\n").download("questions").decode()
    assert "1. PCV-1 – None of our" in letter
    assert "Connection: change to ANSI300. Do you agree? (“ANSI150”, cell G2)" in letter


def test_one_option_from_configure_is_one_change(client):
    desk = Desk(client, CITY_GATE)
    [first] = configurator.select({"inlet": "25..45", "outlet": 4, "flow": 4000, "temperature": "35..45"}).candidates[
        :1
    ]
    code = configurator.validate({"family": "terval-ap", **first.options, "facing": "RTJ"}).code
    fields = {name: text for name, text in desk.lines[0]["asked"].items() if name != "quantity"} | {"code": code}
    desk.lines[0] |= desk.ask("return", {"line": desk.lines[0], "fields": fields})
    assert (desk.lines[0]["changes"], code in desk.answers()[0]["words"]) == ({"facing": "RTJ"}, True)
    assert "Included in addition to your enquiry" in desk.offer()


def test_totals_with_extras_discount_and_tax(client):
    desk = Desk(client, CITY_GATE)
    desk.header = {"discount": "10", "tax": "20"}
    desk.extras = {"x1": {"text": "Freight", "quantity": typed("2"), "unit_price": typed("1,400")}, "x2": {"text": ""}}
    assert desk.totals()["rows"][-1] == ["Total", "14,040.00 EUR"]  # (10,200 + 2,800) × 0.9 × 1.2
    assert "14,040.00 EUR" in desk.offer()


def test_each_fault_of_the_header_is_told_by_its_field_in_the_pages_language(client):
    header = {"valid_days": "a month", "tax": "120", "customer": "Gas Co", "logo": "data:image/png;base64,AAAA"}
    body = {"header": header, "extras": {"x1": {"text": "Freight", "unit_price": typed("lots")}}}
    faults = client.post("/enquiry/totals?lang=fr", json=body).json()["faults"]
    assert faults.keys() == {"valid_days", "tax", "logo", "x1-unit_price"}
    assert faults["valid_days"] == "« a month » n'est pas un nombre de jours compris entre 0 et 3650."
    assert client.post("/enquiry/offer/pdf", json=body | {"lines": [{}]}).status_code == 422


def test_a_price_list_in_another_currency_is_not_used(client):
    desk = Desk(client, CITY_GATE)
    desk.header = {"currency": "USD"}
    assert (desk.answers()[0]["amounts"], "EUR" in desk.totals()["notes"]["currency"]) == ([None], True)


@pytest.mark.parametrize("name", ["offer-huf.yaml", "offer-kwd.yaml"])
def test_a_released_quotation_keeps_its_total(client, name):
    path = DATA / "released" / name
    desk = Desk(client, path.read_bytes(), name)
    desk.header = desk.arrival["header"]
    total = configurator.quote(configurator.read_file(path)).totals.total
    assert desk.totals()["rows"][-1][1].split()[0].replace(",", "") == f"{total:f}"
    assert desk.arrival["issued"]


def test_coming_back_from_configure_changes_only_what_was_changed_there(client):
    desk = Desk(client, (EXAMPLES / "rfq.csv").read_bytes())
    link = html.unescape(re.search(r'data-do="configure" href="(.*?)"', desk.answers(opened="n2")[2]["html"])[1])
    page = client.get(link.replace("outlet=15", "outlet=20")).text
    [fields] = json.loads(html.unescape(re.search(r"data-add='(.*?)'", page)[1]))
    changes = desk.ask("return", {"line": desk.lines[2], "fields": fields})["changes"]
    options = configurator.default_catalog().spec.options
    assert {name: text for name, text in changes.items() if name not in (*options, "family")} == {"outlet": "20 psig"}


def test_a_table_with_no_known_header_can_have_its_columns_assigned(client):
    table = "Kz;Pxa;Pxb\nA-1;45;4\nA-2;30;2\n"
    desk = Desk(client, table)
    assert (desk.lines, desk.arrival["titles"]) == ([], ["Kz", "Pxa", "Pxb"])
    assert 'data-title="Pxb"' in desk.ask("file", {"file": desk.file})["html"]
    assigned = Desk(client, table, columns={"Kz": "tag", "Pxa": "inlet_max", "Pxb": "outlet"})
    assert [line["asked"]["outlet"] for line in assigned.lines] == ["4 barg", "2 barg"]


def test_a_customers_text_stays_text(client):
    markup = "<img src=x onerror=alert(1)>'"
    desk = Desk(client, f"Tag,Outlet,Inlet,{markup},Remarks\n{markup},4,{markup},5,With {markup}\n", f"{markup}.csv")
    desk.lines[0] |= {"changes": {"service": markup, "flow_max": typed(markup, markup)}}
    pages = [desk.answers(opened="n0")[0]["html"], desk.ask("file", {"file": desk.file})["html"]]
    assert [("&lt;img" in page, "<img" in page) for page in pages] == [(True, False)] * 2
