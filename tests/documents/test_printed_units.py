from support import fields

import configurator

LINE = "family=terval-ap size=DN50 connection=ANSI600 switch=103M inlet=20 outlet=4"


def markdown(text, **header):
    return configurator.render(configurator.quote([fields(text)], header=header), "md").decode()


def test_set_points_are_round_in_the_units_that_were_asked_for():
    # 4 barg is 58.015 psig, so 0.7 and 1.35 times it are 40.6 and 78.3.
    assert "UPSO 41 psig; OPSO 78 psig" in markdown(f"{LINE} flow=1000", units="us")
    assert "UPSO 2.8 barg; OPSO 5.4 barg" in markdown(f"{LINE} flow=1000")


def test_a_mass_flow_of_gas_shows_the_volume_that_was_sized():
    # 0.61 × 1.225 = 0.74725 kg/Sm³
    assert "sized as 1,000 Sm³/h" in markdown(f"{LINE} flow=747.25kg/h")
    assert "sized as" not in markdown(f"{LINE} flow=1000Nm3/h")


def test_a_heat_input_says_which_heating_value_was_taken():
    assert "net heating value" in markdown(f"{LINE} flow=9MW", detail="prices")
    assert "gross heating value" in markdown(f"{LINE} flow=30MMBtu/h", detail="prices")
