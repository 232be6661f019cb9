"""The web app in a real browser."""

import re

import pytest
from playwright.sync_api import expect
from support import EACH_FAMILY, EXAMPLES, fields, opened, pdf_pages

import configurator

CONFIGURED = "/configure?family=terval-ap&size=DN50&connection=ANSI600&inlet=20..60&outlet=4&flow=5000"


def choice(page, option, value):
    return page.locator(f'label:has(input[name="{option}"][value="{value}"])')


def downloaded(page, button):
    with page.expect_download() as download:
        page.get_by_role("button", name=button).click()
    return download.value.path().read_bytes()


def test_from_a_duty_to_a_pdf(page):
    page.goto("/?external_protection=2")
    page.get_by_label("Tag", exact=True).fill("PCV-1")
    page.get_by_label("Inlet pressure").fill("290 to 870 psi")
    page.get_by_label("Outlet pressure").fill("4")
    page.get_by_label("Flow", exact=True).fill("12000")
    expect(page.locator("#read-inlet")).to_contain_text("19.9948 to 59.9844 barg")
    expect(page.locator("#ruled-out")).to_contain_text("12,000 Sm³/h is needed")
    page.locator("#candidate-terval-ap").get_by_role("link", name="Configure").click()
    expect(page.locator("#code")).to_contain_text("TAP-80-600-204-")

    expect(choice(page, "connection", "ANSI300")).to_have_class(re.compile("impossible"))
    expect(page.locator("#option-connection")).to_contain_text("hold 51.7 barg")
    choice(page, "slam_shut", "none").click()
    expect(page).to_have_url(re.compile("slam_shut=none"))
    choice(page, "switch", "103M").click()
    page.locator("#offer").get_by_role("link", name="Slam shut: change to SB/82").click()
    expect(page.locator("#code")).to_have_text("TAP-80-600-204-S103M-YU")

    page.get_by_role("button", name="Add to quotation").click()
    page.get_by_role("link", name="Quote").click()
    page.get_by_label("Qty").fill("3")
    page.get_by_label("Customer", exact=True).fill("Example <b>Gas</b>")
    expect(page.locator(".totals")).to_contain_text("33,000.00 EUR")  # 3 × (8,800 + 2,200)
    page.reload()
    cover = pdf_pages(downloaded(page, "Download PDF"))[0]
    assert all(text in cover for text in ("PCV-1", "TAP-80-600-204-S103M-YU", "33,000.00", "Example <b>Gas</b>"))


def test_from_an_upload_to_a_repaired_workbook(page):
    page.goto("/validate")
    page.locator("#file").set_input_files(EXAMPLES / "enquiry.csv")
    expect(page.locator("#line-1 td.error")).to_have_text([re.compile("Classe 300 RF"), re.compile("30 à 67,7")])
    page.get_by_role("button", name="Connection: change to ANSI600").click()
    expect(page.locator("#checked-title")).to_contain_text("valid, ready · 3")
    sheet = opened(downloaded(page, "Download the checked workbook")).worksheets[0]
    row = {head.value: cell.value for head, cell in zip(sheet[3], sheet[5], strict=True)}
    assert (row["Repère"], row["Raccordement"], row["Verdict"]) == ("PCV-202", "ANSI600", "valid")


def test_pasted_cells_and_an_assigned_column(page):
    page.goto("/validate")
    page.get_by_label("Or paste cells").fill("Tag\tModel\tRating\tPnet\nA\tDixi AP\t150#\t38")
    expect(page.locator("#checked-title")).to_contain_text(" valid, not ready · 1")
    page.get_by_label("Read the column “Pnet” as").select_option("inlet_max")
    expect(page.locator("#checked-title")).to_contain_text("invalid · 1")


def test_the_address_holds_the_state(page):
    page.goto(CONFIGURED)
    choice(page, "silencer", "DB/819").click()
    expect(page.locator("#code")).to_contain_text("-Q-")
    page.reload()
    expect(page.locator("#summary")).to_contain_text("1,947.5")
    page.go_back()
    expect(page.locator("#code")).to_have_text("TAP-50-600-204-NG")
    expect(choice(page, "silencer", "DB/819").locator("input")).not_to_be_checked()
    page.get_by_label("Paste an order code").fill("tap-80-600-204-m4x-s103m-q-wi")
    expect(page.locator("#code")).to_have_text("TAP-80-600-204-M4X-S103M-Q-WI")
    expect(page.get_by_label("Flow", exact=True)).to_have_value("5000")


def test_a_slow_answer_never_overwrites_a_later_one_and_focus_stays(page):
    page.goto(CONFIGURED)
    held, flow = [], page.get_by_label("Flow", exact=True)
    page.route(re.compile(r"flow=11330(&|$)"), lambda route: held.append(route))
    with page.expect_request(re.compile("flow=11330")):
        flow.fill("11330")
    flow.press("Backspace")
    expect(page.locator("#read-flow")).to_contain_text("1,133 Sm³/h")
    held[0].continue_()
    page.wait_for_timeout(300)
    expect(page.locator("#read-flow")).to_contain_text("1,133 Sm³/h")
    expect(flow).to_be_focused()
    expect(flow).to_have_value("1133")


def test_options_work_by_keyboard(page):
    page.goto(CONFIGURED)
    choice(page, "size", "DN50").locator("input").focus()
    for size in (80, 100):
        page.keyboard.press("ArrowRight")
        expect(page.locator("#code")).to_contain_text(f"TAP-{size}-")


def test_a_query_stays_open_in_the_quotation_until_it_is_deleted(page):
    page.goto("/configure?family=terval-ap&size=DN50&connection=ANSI600&inlet=20&outlet=4&flow=900+m3/h&switch=103M")
    page.get_by_role("button", name="Add to quotation").click()
    page.goto("/quote")
    expect(page.locator("#item-0 .verdict")).to_contain_text("1 point open")
    page.get_by_text("Mark queries as answered").click()
    page.get_by_label("Delete a query").fill("")
    expect(page.locator("#item-0 .verdict.ready")).to_be_visible()


def test_a_quotation_is_private_and_can_be_saved_and_reopened(page, browser, server):
    page.goto(CONFIGURED)
    page.get_by_role("button", name="Add to quotation").click()
    page.goto("/quote")
    page.get_by_label("Reference").fill("Q-7")
    page.get_by_role("button", name="Preview").click()
    expect(page.frame_locator("#preview").locator("body")).to_contain_text("Q-7")
    data = downloaded(page, "Save quotation")
    with browser.new_context(locale="en-GB") as context:
        other = context.new_page()
        other.goto(f"{server}/quote")
        expect(other.locator("#live")).to_contain_text("No lines yet")
        other.locator("#open").set_input_files({"name": "q.yaml", "mimeType": "text/plain", "buffer": data})
        expect(other.locator("#live")).to_contain_text("TAP-50-600-204-NG")
        expect(other.get_by_label("Reference")).to_have_value("Q-7")


@pytest.mark.parametrize(
    "address", ["/select?inlet=20&outlet=4&flow=900", CONFIGURED, "/validate?", "/quote?", "/catalog/terval-a?"]
)
def test_each_page_fits_a_phone_and_labels_its_controls(page, address):
    page.set_viewport_size({"width": 360, "height": 740})
    page.goto(f"{address}&lang=fr")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    controls = page.locator("input:not([type=hidden]), select, textarea")
    assert controls.evaluate_all("all => all.filter(c => !c.labels.length && !c.ariaLabel).map(c => c.outerHTML)") == []


@pytest.mark.parametrize("header", [{"language": "fr"}, {"language": "es", "paper": "letter"}])
def test_a_printed_html_sheet_takes_two_pages(page, header):
    quotation = configurator.quote(map(fields, EACH_FAMILY), header=header)
    page.set_content(configurator.render(quotation, "html").decode())
    assert len(pdf_pages(page.pdf(prefer_css_page_size=True))) == 1 + 2 * len(EACH_FAMILY)
