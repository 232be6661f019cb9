"""The daily job in a browser, and the ways in which an edit could be lost or land on another line."""

import json
import re

import pytest
from accessibility import violations
from playwright.sync_api import expect
from support import DATA, EXAMPLES, opened
from working import HEAD, act, box, downloaded, expect_column, expect_total, file_of, line, offer_text, start

CONFIGURED = "/configure?family=terval-ap&size=DN50&connection=ANSI600&inlet=20..60&outlet=4&flow=5000&tag=PCV-9"
ANY_REQUEST = re.compile("/enquiry/|/configure")


def test_thirty_duties_with_queries_become_a_priced_offer_in_five_clicks(page):
    page.add_init_script("window.clicks = 0; addEventListener('click', (event) => (clicks += event.isTrusted), true)")
    page.goto("/")
    with page.expect_file_chooser() as chooser:
        page.locator("#file").click()
    chooser.value.set_files(EXAMPLES / "thirty-duties.csv")
    expect(page.locator("#total")).to_contain_text("3 not valid")
    assert violations(page) == []
    shared = page.locator("#shared li")
    shared.filter(has_text="plain m³/h").get_by_role("button", name="Close the query").click()
    shared.filter(has_text="NACE").get_by_role("button", name="Close the query").click()
    shared.filter(has_text="change to ANSI300").get_by_role("button", name="Accept").click()
    expect(page.locator("#filters [data-state=ready]")).to_contain_text("30")
    expect(page.locator("#total span")).to_have_text("Total")
    total = page.locator("#total b").inner_text()
    text = offer_text(page)
    assert page.evaluate("clicks") == 5
    assert all(f"PCV-{number}" in text for number in range(701, 731))
    assert (total in text, "DRAFT" in text, "where your enquiry has ANSI150" in text) == (True, False, True)
    assert page.evaluate("document.activeElement !== document.body")


def test_one_click_applies_a_remark_that_contradicts_a_cell(page):
    start(page, "Tag,Inlet,Outlet,Flow,Silencer,Remarks\nPCV-1,30,6,9000,no,With silencer\n")
    line(page, "PCV-1").get_by_role("button", name="Apply “Silencer: yes”").click()
    expect(page.locator("#filters [data-state=ready]")).to_contain_text("1")


def test_an_opened_line_and_the_customers_file_suit_any_reader_and_screen(page):
    start(page, (EXAMPLES / "rfq.csv").read_text(encoding="utf-8"))
    page.get_by_role("button", name="Customer's file").click()
    page.get_by_role("button", name="Add freight").click()
    box(page, "PCV-402", "quantity").fill("4")
    line(page, "PCV-402").locator("[data-do=open]").click()
    expect(page.locator(".details")).to_be_visible()
    expect(page.locator("#cells td.asked").first).to_contain_text("NACE")
    expect(page.locator("#totals")).to_have_attribute("aria-busy", "false")
    for width in (2200, 1280, 360):
        page.set_viewport_size({"width": width, "height": 800})
        assert violations(page) == []
        assert page.evaluate("document.documentElement.scrollWidth") <= width
        expect(page.locator("#send-offer")).to_be_in_viewport()


def test_lines_are_duplicated_moved_removed_and_brought_back(page):
    start(page)
    act(page, "PCV-3", "Move up")
    act(page, "PCV-1", "Duplicate")
    expect_column(page, "tag", ["PCV-1", "PCV-1", "PCV-3", "PCV-2"])
    act(page, "PCV-3", "Remove")
    assert page.evaluate("document.activeElement !== document.body")
    expect_total(page, "30,600.00")
    for tags in (["PCV-1", "PCV-1", "PCV-3", "PCV-2"], ["PCV-1", "PCV-3", "PCV-2"], ["PCV-1", "PCV-2", "PCV-3"]):
        page.get_by_role("button", name="Undo").click()
        expect_column(page, "tag", tags)
    page.get_by_role("button", name="Redo").click()
    page.reload()
    expect_column(page, "tag", ["PCV-1", "PCV-3", "PCV-2"])


def test_edits_while_the_server_is_down_land_on_their_lines(page):
    start(page)
    line(page, "PCV-1").locator("[data-do=open]").click()
    expect(page.locator(".details")).to_be_visible()
    page.route(ANY_REQUEST, lambda route: route.abort())
    page.locator("[data-do=remove]").dblclick()
    box(page, "PCV-2", "quantity").fill("70")
    expect(page.locator("#alarm")).to_contain_text("did not answer")
    expect(page.locator("#total b")).to_be_empty()
    expect_column(page, "quantity", ["70", "1"])
    page.unroute(ANY_REQUEST)
    expect_total(page, "724,200.00")  # 71 × 10,200
    expect(page.locator("#alarm")).to_be_hidden()
    expect_column(page, "tag", ["PCV-2", "PCV-3"])


def test_adding_takes_the_latest_state_once_and_nothing_while_offline(page):
    page.goto(CONFIGURED)
    page.route(ANY_REQUEST, lambda route: route.abort())
    page.locator("#field-flow_max").fill("6000")
    page.locator("#add").click()
    expect(page.locator("#alarm")).to_contain_text("nothing was added")
    page.unroute(ANY_REQUEST)
    page.locator("#field-flow_max").fill("7000")
    page.locator("#add").dblclick()
    expect(page.locator("#notice")).to_contain_text("Added to")
    page.locator("#add").click()
    expect(page.locator("#notice")).to_contain_text("not added again")
    page.goto("/quote")
    expect_column(page, "flow_max", ["7,000"])


def test_an_error_on_opening_a_file_stays(page):
    start(page)
    page.locator("#more-file").set_input_files(file_of("PK\x03\x04 not a workbook", "broken.xlsx"))
    box(page, "PCV-1", "quantity").fill("2")
    expect_total(page, "40,800.00")
    expect(page.locator("#more-sources [data-refusal]")).to_contain_text("broken.xlsx")
    expect(page.locator("#more-sources [data-refusal]")).to_be_visible()


def test_a_line_goes_to_configure_and_comes_back(page):
    start(page)
    box(page, "PCV-2", "quantity").fill("2")
    act(page, "PCV-2", "Open in Configure")
    page.locator('label:has(input[name="connection"][value="ANSI600"])').click()
    expect(page.locator("#code")).to_contain_text("TAP-50-600-")  # or the button may move under the click
    page.locator("#add").click()
    expect(line(page, "PCV-2").locator(".main code")).to_contain_text("TAP-50-600-")
    expect_total(page, "41,800.00")  # ANSI600 costs 500 more
    expect_column(page, "quantity", ["1", "2", "1"])


def test_another_candidate_a_price_by_hand_and_a_second_revision(page):
    start(page)
    line(page, "PCV-1").locator("[data-do=open]").click()
    page.get_by_role("button", name="Offer this Type 956").click()
    expect(line(page, "PCV-1").locator(".main code")).to_contain_text("T956-")
    box(page, "PCV-1", "manual_price").fill("1,600")
    page.get_by_label("Valid for (days)").fill("a month")
    expect(page.locator("#about-valid_days")).to_contain_text("not a number of days")
    page.get_by_label("Valid for (days)").fill("30")
    assert "22,000.00" in offer_text(page)
    box(page, "PCV-3", "quantity").fill("2")
    expect(page.locator("#changed-since")).to_contain_text("since revision 0")
    assert re.search(r"Changes since.*PCV-3", offer_text(page))
    page.reload()
    expect(page.locator("#revisions li")).to_have_text([re.compile("0.*22,000.00"), re.compile("1.*32,200.00")])


def test_enquiries_survive_back_and_a_change_of_language(page):
    start(page)
    box(page, "PCV-1", "flow_max").fill("4,500")
    page.get_by_label("Name of the enquiry").fill("North")
    page.get_by_role("link", name="Enquiries").click()
    page.get_by_role("button", name="Start with no file").click()
    expect(page.locator("#no-lines")).to_be_visible()
    page.get_by_label("Units").first.select_option("us")
    page.get_by_role("button", name="Add a line").click()
    expect(page.locator(".outlet [data-unit]")).to_have_value("psig")
    page.go_back()
    page.get_by_role("link", name="North").first.click()
    expect_total(page, "30,600.00")
    page.get_by_label("Language", exact=True).select_option("it")
    expect_column(page, "flow_max", ["4.500", "3.002", "3.003"])
    expect_total(page, "30.600,00")


def test_pasted_cells_an_assigned_column_and_the_next_file(page):
    cells = "Tag\tModel\tRating\tPnet\n{}\tDixi AP\t150#\t38"
    page.goto("/")
    page.locator("#pasted").fill(cells.format("A"))
    page.get_by_role("button", name="Read the text").first.click()
    box(page, "A", "quantity").fill("5")
    page.get_by_role("button", name="Customer's file").click()
    page.get_by_label("Read the column “Pnet” as").select_option("inlet_max")
    expect(box(page, "A", "inlet_max")).to_have_value("38")
    expect(box(page, "A", "quantity")).to_have_value("5")
    page.get_by_role("button", name="Remember them").click()
    expect(page.get_by_role("button", name="Forget them")).to_be_visible()
    start(page, cells.format("B"))
    expect(box(page, "B", "inlet_max")).to_have_value("38")
    expect(page.locator("#remember")).to_contain_text("columns that you assigned")


def test_the_workbook_shows_an_accepted_repair_beside_the_original(page):
    page.goto("/validate")
    page.locator("#file").set_input_files(EXAMPLES / "enquiry.csv")
    line(page, "PCV-202").locator("li", has_text="change to ANSI600").get_by_role("button", name="Accept").click()
    expect(line(page, "PCV-202").locator(".other")).to_have_text("Connection: ANSI300 → ANSI600")
    page.get_by_text("More", exact=True).click()
    cells = [str(cell.value) for cell in opened(downloaded(page, "Checked workbook")).worksheets[0][5]]
    assert ("Classe 300 RF" in cells, any("→ ANSI600" in cell for cell in cells)) == (True, True)


@pytest.mark.parametrize("copies", [1, 101])
def test_the_first_releases_quotation_is_carried_over(page, copies):
    old = json.loads((DATA / "released" / "browser-quotation.json").read_bytes())
    page.goto("/api/health")
    stored = json.dumps(old | {"lines": old["lines"] * copies})
    page.evaluate("(text) => localStorage.setItem('regulator-configurator.quotation.1', text)", stored)
    page.goto("/quote")
    expect_total(page, f"{11_000 * copies:,}.00")  # two of DN50 ANSI600, at 5,500
    expect(page.get_by_label("Customer", exact=True)).to_have_value("Example Gas Networks")
    expect(page.locator("#enquiry")).to_contain_text("plain m³/h")
    assert page.evaluate("localStorage.getItem('regulator-configurator.quotation.1')") is None


def test_one_click_dismisses_a_requirement_and_it_can_be_undone(page):
    def with_sender(route):
        route.fulfill(json=route.fetch().json() | {"sender": {"customer": "Acme Gas"}})

    page.route("**/enquiry/read*", with_sender)
    rows = ['PCV-1,25,45,4,3000,40,"[painting] <i>RAL 1021</i>\nPer burner"', "PCV-2,25,45,4,3000,40,"]
    start(page, HEAD.replace("\n", ",listed_requirements\n") + "\n".join(rows))
    entries, status = page.locator("#requirements li"), line(page, "PCV-1").locator(".status")
    expect(page.locator("#header-customer")).to_have_value("Acme Gas")
    expect(entries.locator("q")).to_have_text(["Per burner", "<i>RAL 1021</i>"])
    expect(entries.first).to_contain_text("On 1 line: PCV-1")
    expect(status).to_contain_text("1 to check")
    assert violations(page) == []
    entries.first.get_by_role("button", name="Dismiss").click()
    expect(status).to_contain_text("ready")
    text = offer_text(page)
    assert ("Per burner" in text, "<i>RAL 1021</i>" in text, "Acme Gas" in text) == (False, True, True)
    page.get_by_role("button", name="Undo").click()
    expect(status).to_contain_text("1 to check")
    entries.first.get_by_role("button", name="Dismiss").click()
    expect(status).to_contain_text("ready")
    page.reload()
    entries.first.get_by_role("button", name="Dismiss", pressed=True).click()
    expect(status).to_contain_text("1 to check")


def test_an_answer_is_priced_previewed_and_kept_for_the_next_enquiry(page):
    asking = HEAD.replace("\n", ",listed_requirements\n") + "PCV-1,25,45,4,3000,40,[tests] A helium test is %s\n"
    start(page, asking % "required")
    entry = page.locator("#requirements li")
    entry.get_by_role("button", name="At extra cost").click()
    entry.get_by_label("Price").fill("250")
    entry.get_by_label("Remark").fill("At our works.")
    expect_total(page, "10,450.00")
    page.get_by_role("button", name="Preview").click()
    expect(page.locator("#preview img")).to_have_count(2)
    assert violations(page) == []
    page.keyboard.press("Escape")
    expect(page.locator("#revisions")).to_be_hidden()
    entry.get_by_role("button", name="Keep as a standard answer").click()
    page.locator("#keeping-words").fill("helium test")
    page.keyboard.press("Enter")
    expect(page.locator("#notice")).to_contain_text("standard answer")
    start(page, asking % "wanted")
    expect(entry).to_contain_text("At our works.")
    expect_total(page, "10,450.00")


def test_the_sample_is_named_by_its_customer_and_a_refused_line_gives_its_cause(page):
    page.goto("/")
    page.get_by_role("link", name="Try a sample enquiry").click()
    expect(line(page, "PCV-102").locator(".error > p")).to_contain_text("ANSI150 flanges hold")
    box(page, "PCV-101", "outlet").fill("50")
    expect(line(page, "PCV-101")).to_contain_text("The outlet, 50 barg, must be below the lowest inlet, 25 barg.")
    page.goto("/")
    expect(page.locator("#kept a").first).to_have_text("Example Gas Networks Ltd · EX-2041")
    for width in (1280, 360):
        page.set_viewport_size({"width": width, "height": 800})
        assert (violations(page), page.evaluate("document.documentElement.scrollWidth")) == ([], width)


def test_arrows_move_in_the_grid_and_escape_reaches_the_download(page):
    start(page)
    box(page, "PCV-1", "tag").focus()
    for key in ("ArrowDown", "ArrowRight", "ArrowDown", "ArrowRight", "ArrowRight", "ArrowUp", "ArrowLeft"):
        page.keyboard.press(key)
    expect(box(page, "PCV-2", "inlet_min")).to_be_focused()
    expect(page.locator("#undo")).to_have_attribute("aria-disabled", "true")
    page.keyboard.press("Escape")
    expect(page.locator("#send-offer")).to_be_focused()
    page.reload()
    expect_total(page, "30,600.00")
    for key in ("Tab", "Tab", "Enter"):
        page.keyboard.press(key)
    expect(page.locator("#send-offer")).to_be_focused()


@pytest.mark.parametrize("language", ["en", "de"])
def test_ten_rows_fit_a_laptop(page, language):
    page.set_viewport_size({"width": 1366, "height": 768})
    page.goto(f"/?lang={language}")
    rows = (f"PCV-{n},20,60,4,{9000 + n},45,NACE MR0175\n" for n in range(12))
    page.locator("#file").set_input_files(file_of(HEAD.replace("\n", ",Remarks\n") + "".join(rows)))
    expect(page.locator("#total b")).not_to_be_empty()
    tenth = line(page, "PCV-9").locator(".main").bounding_box()
    assert tenth["y"] + tenth["height"] <= page.locator("#sending").bounding_box()["y"]


def test_a_typed_answer_and_a_change_in_configure_outlast_the_page(page):
    start(page, HEAD.replace("\n", ",Remarks\n") + "PCV-1,25,45,4,3000,40,NACE MR0175\n")
    page.get_by_label("Answer, printed in the offer").fill("Sweet gas, by phone")
    act(page, "PCV-1", "Open in Configure")
    page.wait_for_url("**/configure?*")
    page.locator('label:has(input[name="connection"][value="ANSI600"])').click()
    page.get_by_role("link", name="Current enquiry").click()
    expect(line(page, "PCV-1").locator(".main code")).to_contain_text("-600-")
    expect(page.get_by_label("Answer, printed in the offer")).to_have_value("Sweet gas, by phone")
