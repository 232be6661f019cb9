import pytest
from playwright.sync_api import expect

CONFIGURED = "/configure?family=terval-ap&size=DN50&connection=ANSI600&inlet=20..60&outlet=4&flow=5000"


def choice(page, option, value):
    return page.locator(f'label:has(input[name="{option}"][value="{value}"])')


@pytest.mark.smoke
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
    expect(page.locator("#field-flow_max")).to_have_value("5,000")


def test_options_work_by_keyboard(page):
    page.goto(CONFIGURED)
    choice(page, "size", "DN50").locator("input").focus()
    for size in (80, 100):
        page.keyboard.press("ArrowRight")
        expect(page.locator("#code")).to_contain_text(f"TAP-{size}-")
