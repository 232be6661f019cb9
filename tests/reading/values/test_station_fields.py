import pytest

import configurator

DUTY = {"family": "terval-ap", "size": "DN80", "inlet": "20..60", "outlet": 4}


def test_working_streams_share_the_flow_and_a_standby_does_not():
    shared = configurator.validate(DUTY | {"flow": 12000, "streams": 2, "standby": 1})
    assert shared.sizing.load == pytest.approx(configurator.validate(DUTY | {"flow": 6000}).sizing.load)
    assert (shared.duty["flow_max"], shared.line.quantity) == (12000, 3)


def test_a_given_quantity_outweighs_the_streams():
    assert configurator.read_line({"streams": 2, "quantity": 4}).quantity == 4


@pytest.mark.parametrize(
    ("name", "typed", "value"),
    [("safety_code", "49 CFR 192", "us-192"), ("safety_code", "none", "none"), ("noise_limit", "85 dB(A)", 85)],
)
def test_the_trade_s_spellings_are_read(name, typed, value):
    assert configurator.read_line({name: typed}).duty == {name: value}


@pytest.mark.parametrize(
    ("name", "typed"),
    [("streams", 0), ("streams", 1.5), ("external_protection", 3), ("safety_code", "IGEM"), ("noise_limit", "4 bar")],
)
def test_an_impossible_value_is_refused(name, typed):
    assert configurator.read_line({name: typed}).unreadable
