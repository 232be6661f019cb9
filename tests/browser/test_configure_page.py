"""The Configure page in a real browser."""

import json
import re

from accessibility import violations
from playwright.sync_api import expect
from support import pdf_pages

CONFIGURED = "/configure?family=terval-ap&size=DN50&connection=ANSI600&inlet=20..60&outlet=4&flow=5000"
PROTECTED = f"{CONFIGURED}&pilot=204&slam_shut=SB/82&switch=103M"


def radio(page, option, value):
    return page.locator(f'input[type=radio][name="{option}"][value="{value}"]')


def added(page):
    [line] = json.loads(page.locator("#add").get_attribute("data-add"))
    return line


def test_taking_back_refused_choices_restores_the_earlier_one(page):
    page.goto(CONFIGURED.replace("DN50", "DN80").replace("5000", "9000") + "&enquiry=e1&line=l2")
    radio(page, "size", "DN25").click()
    expect(page.locator("#offer")).to_contain_text("9,000 Sm³/h is needed")
    radio(page, "connection", "ANSI300").click()
    expect(page.locator("#option-connection .offer")).to_contain_text("51.7 barg")
    page.reload()
    page.locator("#back-size").click()
    expect(radio(page, "size", "DN80")).to_be_focused()
    page.locator("#back-connection").click()
    expect(page.locator("#code")).to_contain_text("TAP-80-600-204-")
    expect(page.locator("#add")).to_have_text("Save to the line")
    expect(page.get_by_role("link", name="Back to the enquiry")).to_have_attribute("href", "/enquiry?id=e1#line-l2")
    expect(page).to_have_url(re.compile("enquiry=e1&line=l2$"))


def test_arrow_keys_through_every_family_lose_nothing(page):
    page.goto(PROTECTED)
    code = page.locator("#code").inner_text()
    families = page.locator("input[name=family]")
    names = families.evaluate_all("all => all.map(each => each.value)")
    start = names.index("terval-ap")
    families.nth(start).focus()
    for name in names[start + 1 :] + names[: start + 1]:
        page.keyboard.press("ArrowRight")
        expect(page).to_have_url(re.compile(rf"[?&]family={name}(&|$)"))
    expect(page.locator("#code")).to_have_text(code)
    for kept in ("size=DN50", "connection=ANSI600", "pilot=204", "switch=103M"):
        assert f"&{kept}" in page.url
    expect(radio(page, "family", "terval-ap")).to_be_focused()


def test_a_device_brings_its_parts_and_takes_them_away(page):
    page.goto(CONFIGURED)
    expect(page.locator("#option-switch")).to_have_count(0)
    radio(page, "slam_shut", "SB/82").click()
    expect(page.locator("#option-switch")).to_contain_text("our choice")
    expect(page.locator("#price")).to_contain_text("7,700.00 EUR")  # 5,500 + 2,200
    expect(page.locator("#schematic")).to_contain_text("SB/82")
    radio(page, "limit_switch", "yes").click()
    expect(page.locator("#summary")).to_contain_text("limit switch")
    radio(page, "slam_shut", "none").click()
    expect(page.locator("#code")).to_have_text("TAP-50-600-204-NG")
    assert added(page)["code"] == "TAP-50-600-204-NG"
    radio(page, "slam_shut", "SB/82").click()
    expect(radio(page, "limit_switch", "yes")).to_be_checked()


def test_our_choice_follows_the_duty_until_it_is_clicked(page):
    page.goto(CONFIGURED.replace("&size=DN50", ""))
    size = page.locator("#option-size input:checked")
    first = size.input_value()
    page.locator("#box-flow input[type=text]").last.fill("500")
    expect(size).to_have_value("DN25")
    page.locator("#box-flow input[type=text]").last.fill("5000")
    expect(size).to_have_value(first)
    size.click()
    expect(page).to_have_url(re.compile(f"size={first}"))
    page.locator("#free-size").click()
    expect(page.locator("#option-size")).to_contain_text("our choice")
    expect(size).to_be_focused()


def test_a_reason_opens_by_keyboard_and_the_buttons_give_the_line(page):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.goto(CONFIGURED)
    expect(page.locator("#why-connection-1")).to_be_hidden()
    page.locator("#why-connection summary").press("Enter")
    expect(page.locator("#why-connection-1 cite")).to_be_visible()
    page.get_by_label("Paste an order code").fill("tap-80-600-204-m4x-s103m-q-wi")
    page.get_by_role("button", name="Copy code").click()
    expect(page.locator("#notice")).to_contain_text("copied")
    assert page.evaluate("navigator.clipboard.readText()") == "TAP-80-600-204-M4X-S103M-Q-WI"
    page.get_by_role("button", name="Copy link").click()
    expect(page.locator("#notice")).to_contain_text("link")
    page.goto(page.evaluate("navigator.clipboard.readText()"))
    with page.expect_download() as download:
        page.get_by_role("link", name="Data sheet").click()
    # An old PDF reader takes kerning for spaces.
    assert "TAP-80-600-204-M4X-S103M-Q-WI" in pdf_pages(download.value.path().read_bytes())[1].replace(" ", "")


def test_a_phone_shows_the_price_and_the_button(page):
    page.set_viewport_size({"width": 360, "height": 740})
    page.goto(f"{PROTECTED}&lang=fr")
    expect(page.locator("#add-docked")).to_be_in_viewport(ratio=1)
    expect(page.locator("#dock")).to_contain_text("700,00 EUR")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    assert violations(page) == []


def test_a_refusal_is_accessible_and_its_repair_keeps_the_focus(page):
    page.goto(f"{CONFIGURED}&slam_shut=none&switch=103M&keep=switch&enquiry=e&line=l")
    assert violations(page) == []
    page.locator("#offer").get_by_role("link", name="Slam shut: change to SB/82").press("Enter")
    expect(page.locator("#code")).to_contain_text("S103M")
    expect(radio(page, "switch", "103M")).to_be_focused()
