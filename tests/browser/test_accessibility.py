import pytest
from accessibility import violations

DUTY = "inlet=20..60+barg&outlet=4+barg&flow=12000+Sm3/h"
ADDRESSES = [
    "/",
    "/catalog",
    "/catalog/terval-a",
    "/nowhere",
    "/select",
    f"/select?{DUTY}",
    "/configure",
    f"/configure?family=terval-ap&size=DN80&connection=ANSI600&slam_shut=SB/82&{DUTY}",
]


@pytest.mark.parametrize("address", ADDRESSES)
def test_axe_finds_nothing_wide_or_narrow(page, address):
    page.goto(address)
    for width in (1280, 360):
        page.set_viewport_size({"width": width, "height": 800})
        assert violations(page) == []
        assert page.evaluate("document.documentElement.scrollWidth") <= width


def test_axe_sees_a_fault_and_a_lapse_from_best_practice(page):
    page.goto("/catalog")
    page.evaluate("document.querySelector('main').insertAdjacentHTML('beforeend', '<button></button><h5>Deep</h5>')")
    assert {found.split()[0] for found in violations(page)} == {"button-name", "heading-order"}
