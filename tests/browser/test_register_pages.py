"""A team's work in the browser: two people, a killed server, earlier releases, a revised file and an order."""

import base64
import json
import re
from contextlib import closing

import pytest
from accessibility import violations
from playwright.sync_api import expect
from support import DATA, EXAMPLES, Server
from working import HEAD, THREE, act, box, downloaded, expect_column, expect_total, file_of, line, offer_text, start

PUT_BACK = """async (stores) => {
  const opening = indexedDB.open("regulator-configurator", 1);
  opening.onupgradeneeded = () => Object.entries(stores).forEach(([name, entries]) => {
    const store = opening.result.createObjectStore(name);
    entries.forEach(([key, value]) => store.put(value, key));
  });
  await new Promise((resolve) => (opening.onsuccess = resolve));
  opening.result.close();
}"""
HAS_A_STORE = "async () => (await indexedDB.databases()).length > 0"


@pytest.fixture(scope="module")
def running(tmp_path_factory):
    with closing(Server(tmp_path_factory.mktemp("team") / "register.sqlite")) as server:
        yield server


@pytest.fixture(scope="module")
def server(running):
    return running.address


@pytest.fixture
def colleague(browser):
    with browser.new_context() as context:
        yield context.new_page()


def revise(page, text, name="revised.csv"):
    page.locator("#more-file").set_input_files(file_of(text, name))


def test_two_people_edit_one_enquiry_and_a_clash_is_shown(page, colleague):
    start(page)
    colleague.goto(page.url)
    expect_total(colleague, "30,600.00")
    colleague.context.set_offline(True)
    act(page, "PCV-1", "Remove")
    box(page, "PCV-3", "quantity").fill("2")
    expect_total(page, "30,600.00")
    box(colleague, "PCV-2", "quantity").fill("70")
    box(colleague, "PCV-3", "quantity").fill("5")
    colleague.context.set_offline(False)
    for each in (page, colleague):
        expect_column(each, "quantity", ["70", "5"])
        expect(each.locator("#clashes li")).to_have_text([re.compile("PCV-3.*“5”.*“2”")])
    assert violations(page) == []
    page.locator("#send-offer").click()
    expect(page.locator("#alarm")).to_contain_text("Two changes clash")
    page.get_by_role("button", name="Take “2”").click()
    expect_column(colleague, "quantity", ["70", "2"])
    expect(colleague.locator("#clashes")).to_be_hidden()
    with page.expect_download():
        page.locator("#send-offer").click()
    expect(page.locator("#alarm")).to_be_hidden()


def test_a_killed_server_loses_nothing_even_if_the_page_is_closed(page, running):
    start(page)
    with page.expect_response("**/edits?*"):
        box(page, "PCV-1", "quantity").fill("2")
    running.close()
    box(page, "PCV-2", "quantity").fill("3")
    expect(page.locator("#unsaved")).to_be_visible()
    address, later = page.url, page.context.new_page()
    page.close()
    running.start()
    later.goto(address)
    expect_column(later, "quantity", ["2", "3", "1"])
    assert later.evaluate("Object.keys(localStorage)") == ["regulator-configurator.current"]


def test_with_the_disk_full_no_offer_goes_out_unrecorded(page):
    start(page)
    page.route("**/edits?*", lambda route: route.fulfill(status=507, json={"detail": "The disk is full."}))
    page.get_by_label("Customer", exact=True).fill("Example <b>Gas</b>")
    page.locator("#send-offer").click()
    for shown in ("#unsaved", "#alarm"):
        expect(page.locator(shown)).to_contain_text("The disk is full.")
    page.unroute("**/edits?*")
    expect(page.locator("#unsaved")).to_be_hidden()
    assert "Example <b>Gas</b>" in offer_text(page)


@pytest.mark.parametrize("release", ["3771d27", "7a19813"])
def test_what_a_release_left_in_the_browser_moves_over(page, release):
    stores = json.loads((DATA / "released" / f"browser-store-{release}.json").read_bytes())
    [sent] = [value for key, value in stores["attachments"] if "/sent/" in key]
    page.goto("/api/health")
    page.evaluate(PUT_BACK, stores)
    page.route("**/revisions?*", lambda route: route.abort())
    page.goto("/")
    expect(page.locator("#alarm")).to_contain_text("stays here")
    assert page.evaluate(HAS_A_STORE)
    page.unroute("**/revisions?*")
    page.goto("/quote")
    expect_total(page, "51,000.00")
    expect(page.locator("#revisions li")).to_have_text([re.compile("Revision 0.*30,600.00")])
    with page.expect_download() as download:
        page.get_by_role("link", name="Download as it was").click()
    assert download.value.path().read_bytes() == base64.b64decode(sent["made"]["data"])
    page.get_by_role("button", name="Customer's file").click()
    expect(page.get_by_role("button", name="Forget them")).to_be_visible()
    expect(page.locator("#cells")).to_contain_text("PCV-2")
    assert re.search(r"OLD-17.*Changes since.*PCV-1", offer_text(page))
    assert not page.evaluate(HAS_A_STORE)


def test_a_revised_file_is_compared_and_the_sellers_work_stays(page):
    asking = (
        HEAD.replace("\n", ",Remarks\n")
        + "A,25,45,4,3001,40,\nB,25,45,4,350,40,Flow to be confirmed\nC,25,45,4,3003,40,\n"
    )
    start(page, asking)
    box(page, "A", "manual_price").fill("9,000")
    page.get_by_label("Answer, printed in the offer").fill("Flow 350 confirmed by phone")
    page.get_by_role("button", name="Close the query").click()
    revise(page, asking, "again.csv")
    expect(page.locator("#notice")).to_contain_text("Nothing was changed")
    revised = asking.replace("350,", "500,").replace("C,25", "D,25")
    revise(page, revised)
    rows = page.locator("#comparison .findings > li")
    expect(rows).to_have_text(
        [re.compile("Changed B.*350.*500.*no longer holds"), re.compile("Added D"), re.compile("Removed C")]
    )
    assert violations(page) == []
    page.get_by_role("button", name="Cancel").click()
    expect_column(page, "tag", ["A", "B", "C"])
    expect(page.locator("#workspace")).not_to_have_attribute("aria-busy", "true")
    revise(page, revised)
    page.get_by_role("button", name="Make the ticked changes").click()
    expect_column(page, "tag", ["A", "B", "D"])
    expect(box(page, "A", "manual_price")).to_have_value("9,000")
    assert "confirmed by phone" not in offer_text(page)
    page.get_by_role("button", name="Undo").click()
    expect_column(page, "flow_max", ["3,001", "350", "3,003"])


def test_a_reopened_quotation_keeps_its_hardware_and_prices_under_the_customers_file(page):
    start(page)
    box(page, "PCV-1", "manual_price").fill("9,000")
    line(page, "PCV-2").locator("[data-do=open]").click()
    page.get_by_text("Options that were asked for").click()
    box(page, "PCV-2", "silencer").select_option("DB/819")
    expect(line(page, "PCV-2").locator(".main code")).to_contain_text("-Q")
    downloaded(page, "Download the offer")
    total, first = page.locator("#total b").inner_text(), page.url
    page.get_by_role("button", name="Open a copy").click()
    expect(page).not_to_have_url(first)
    expect(page.locator("#workspace")).not_to_have_attribute("aria-busy", "true")
    revise(page, THREE.replace("3003", "3100"))
    expect(page.locator("#comparison .findings > li")).to_have_text([re.compile("Changed PCV-3")])
    page.get_by_role("button", name="Make the ticked changes").click()
    expect_column(page, "flow_max", ["3,001", "3,002", "3,100"])
    expect(page.locator("#total b")).to_have_text(total)
    downloaded(page, "Download the offer")
    page.goto(first)
    box(page, "PCV-1", "outlet").fill("30")
    box(page, "PCV-1", "inlet_min").fill("40")
    page.locator("#send-offer").click()
    expect(page.locator("#alarm")).to_contain_text("A price that you typed is not in use")
    page.get_by_role("button", name="Keep my price").click()
    downloaded(page, "Download the offer")
    expect(page.locator("#revisions li")).to_have_text([re.compile("Revision 0"), re.compile("Revision 2")])


def test_an_order_is_checked_and_one_that_agrees_wins(page):
    start(page)
    page.get_by_label("Customer", exact=True).fill("Société d'Essai")
    first = downloaded(page, "Download the offer")
    assert downloaded(page, "Download the offer") == first
    code = line(page, "PCV-1").locator(".main code").inner_text()
    order = "Tag,Order code,Qty,Unit price\n" + "".join(f"PCV-{n},{code},1,10200.00\n" for n in (1, 2, 3))
    revise(page, order.replace(",1,", ",2,", 1), "po.csv")
    page.get_by_role("button", name="The customer's order").click()
    expect(page.locator("#comparison .changed")).to_have_text(re.compile("PCV-1.*Quantity.*1.*2"))
    page.keyboard.press("Escape")
    expect(page.locator("#status")).to_have_value("sent")
    expect(page.locator("#workspace")).not_to_have_attribute("aria-busy", "true")
    page.get_by_label("Check an order").set_input_files(file_of(order, "po-2.csv"))
    expect(page.locator("#comparison")).to_contain_text("marked as won")
    page.goto("/")
    page.get_by_label("Search").fill(f"societe {code}")
    rows = page.locator("#kept tbody tr")
    expect(rows).to_have_text([re.compile("Société d'Essai.*30,600.00 EUR.*Won")])
    rows.get_by_role("button", name="Delete").click()
    expect(rows).to_have_count(0)
    page.locator("#just-deleted").get_by_role("button", name="Undo").click()
    expect(rows).to_have_count(1)


@pytest.mark.smoke
def test_the_tutorial(page):
    page.goto("/")
    page.get_by_role("link", name="Try a sample enquiry").click()
    page.locator("li", has_text="change to ANSI300").get_by_role("button", name="Accept").click()
    expect(page.locator("#filters [data-state=ready]")).to_contain_text("3")
    box(page, "PCV-102", "manual_price").fill("3000")
    page.get_by_role("button", name="Complies").click()
    expect_total(page, "23,844.45")
    for conclusion in ("Quantity: was 2, now 3", "marked as won"):
        downloaded(page, "Download the offer")
        page.get_by_label("Check an order").set_input_files(EXAMPLES / "sample-order.csv")
        expect(page.locator("#comparison")).to_contain_text(conclusion)
        page.keyboard.press("Escape")
        box(page, "PCV-101", "quantity").fill("3")
