"""The Select page and the duty's controls, in a real browser."""

import json
import re
from urllib.parse import parse_qsl, urlencode, urlsplit

from accessibility import violations
from playwright.sync_api import expect

DUTY = "/select?inlet=20..60&outlet=4&flow=12000"


def asked(page):
    return dict(parse_qsl(urlsplit(page.url).query))


def answered(page):
    assert page.evaluate("import('/static/live.js').then(live => live.settled())")


def test_with_us_units_a_figure_is_in_psig_and_stays_so(page):
    page.goto("/select?units=us&enquiry=e1&line=l1")
    page.locator("#field-inlet_min").fill("60 to 100")
    page.locator("#field-outlet").fill("15")
    page.locator("#field-flow_max").fill("12,000")
    page.locator("[data-setting=lang]").select_option("fr")
    expect(page.locator("html")).to_have_attribute("lang", "fr")
    expect(page.locator("[data-setting=lang]")).to_be_focused()
    page.locator("[data-setting=units]").select_option("metric")
    expect(page.locator("#unit-temperature")).to_have_value("°C")
    page.locator("#field-tag").fill("A")
    answered(page)
    figures = {"inlet_min": "60 psig", "inlet_max": "100 psig", "outlet": "15 psig", "flow_max": "12000 SCFH"}
    assert asked(page) == {"tag": "A", **figures, "enquiry": "e1", "line": "l1"}
    expect(page.locator(".candidate.first .figures")).to_contain_text("SCFH")
    expect(page.locator(".candidate.first a.button")).to_have_attribute("href", re.compile("enquiry=e1&line=l1"))


def test_a_released_link_is_in_base_units_and_a_cleared_box_keeps_its_unit(page):
    page.goto(f"{DUTY}&units=us")
    expect(page.locator("#field-inlet_max")).to_have_value("60")
    for text in ("", "5"):
        page.locator("#field-outlet").fill(text)
        answered(page)
    assert (asked(page)["outlet"], asked(page)["inlet_min"]) == ("5 barg", "20 barg")
    page.go_back()
    expect(page.locator("#field-outlet")).to_have_value("")


def test_a_unit_typed_into_a_box_moves_to_the_picker(page):
    page.goto(DUTY)
    page.locator("#field-outlet").fill("58 psig")
    answered(page)
    page.keyboard.press("Tab")
    expect(page.locator("#field-outlet")).to_have_value("58")
    page.locator("#unit-outlet").select_option("mbarg")
    answered(page)
    assert asked(page)["outlet"] == "58 mbarg"


def test_another_medium_never_changes_the_unit_of_a_flow(page):
    page.goto(DUTY)
    page.locator("#field-medium").select_option("steam")
    expect(page.locator("#read-flow")).to_contain_text("Sm³/h is not a unit for a flow of steam")
    expect(page.locator("#unit-flow")).to_have_value("Sm³/h")
    expect(page.locator("#unit-flow_min")).to_have_value("kg/h")


def test_cases_pass_through_unchanged(page):
    cases = json.dumps([{"name": "winter", "inlet": 20, "flow": 900}, {"name": "summer", "inlet": 30, "flow": 100}])
    page.goto(f"/select?{urlencode({'cases': cases})}")
    page.locator("#field-outlet").fill("4")
    answered(page)
    assert asked(page) == {"cases": cases, "outlet": "4 barg"}
    expect(page.locator("#box-flow li")).to_have_text(["winter 900 Sm³/h", "summer 100 Sm³/h"])


def test_the_form_works_without_script(browser, server):
    with browser.new_context(base_url=server, java_script_enabled=False, locale="en-GB") as context:
        page = context.new_page()
        page.goto("/select?lang=fr&units=us&inlet=20..60")
        page.locator("#field-outlet").fill("58,125")
        page.locator("#find").click()
        expect(page.locator(".candidate.first a.button")).to_have_attribute("href", re.compile(r"=58\.1250\+psig"))


def test_a_slow_answer_never_overwrites_a_later_one_and_an_outage_is_told(page):
    page.goto(DUTY)
    held, flow = [], page.locator("#field-flow_max")
    page.route(re.compile("flow_max=11330&"), lambda route: held.append(route))
    with page.expect_request(re.compile("flow_max=11330&")):
        flow.fill("11330")
    flow.press("Backspace")
    answered(page)
    held[0].continue_()
    expect(flow).to_be_focused()
    assert (flow.input_value(), asked(page)["flow_max"]) == ("1133", "1133 Sm³/h")
    page.route("**/select?*", lambda route: route.abort(), times=1)
    flow.fill("900")
    expect(page.locator("#alarm")).to_be_visible()
    answered(page)
    expect(page.locator("#alarm")).to_be_hidden()


def test_on_a_phone_the_result_comes_into_view_and_focus_is_kept(page):
    page.set_viewport_size({"width": 360, "height": 740})
    page.goto("/select")
    page.get_by_role("link", name="Try an example").click()
    expect(page.locator("#best")).to_contain_text("EUR")
    expect(page.locator("#answer")).to_be_focused()
    page.locator("#field-outlet").press("Enter")
    expect(page.locator("#answer-title")).to_be_in_viewport()
    expect(page.locator("#best button")).to_be_in_viewport()
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    assert violations(page) == []
