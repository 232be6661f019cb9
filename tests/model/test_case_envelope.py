from configurator.model.address import Address
from configurator.model.cases import with_cases
from configurator.model.line import Case, Line

WINTER = Case("Winter", {"inlet_min": 12.0, "inlet_max": 12.0, "outlet": 4.0, "flow_max": 900.0})
SUMMER = Case("Summer", {"inlet_min": 30.0, "inlet_max": 40.0, "outlet": 3.0, "flow_max": 200.0})


def test_the_duty_is_the_envelope_in_the_usual_order():
    line = with_cases(Line(duty={"medium": "nitrogen", "opso": 6.0}), [WINTER, SUMMER])
    assert list(line.duty.items()) == [
        ("medium", "nitrogen"),
        ("inlet_min", 12),
        ("inlet_max", 40),
        ("outlet", 4),
        ("flow_min", 200),
        ("flow_max", 900),
        ("opso", 6),
    ]


def test_each_end_points_at_the_case_that_gave_it():
    b2, c2, b3, c3 = (Address(sheet="", row=row, column=column) for row in (2, 3) for column in (2, 3))
    cases = [WINTER._replace(cells={"inlet": b2, "flow": c2}), SUMMER._replace(cells={"inlet": b3, "flow_max": c3})]
    assert with_cases(Line(), cases).cells == {"inlet_min": b2, "inlet_max": b3, "flow_min": c3, "flow_max": c2}


def test_an_end_that_no_case_gives_stays_unknown():
    low, high = Case("A", {"inlet_max": 5.0}), Case("B", {"inlet_max": 9.0})
    assert with_cases(Line(), [low, high]).duty == {"inlet_max": 9}
    assert with_cases(Line(), [low, SUMMER]).duty["inlet_min"] == 5


def test_a_quantity_that_no_case_gives_holds_for_all():
    line = with_cases(Line(duty={"temperature_min": -5.0}), [WINTER, SUMMER])
    assert [duty["temperature_min"] for duty in (line.duty, *(case.duty for case in line.cases))] == [-5] * 3


def test_a_single_case_is_a_plain_line():
    assert with_cases(Line(cases_may_be_ends=True), [WINTER]) == Line(duty=WINTER.duty)


def test_plain_fields_hold_the_cases_and_not_their_envelope():
    assert with_cases(Line(duty={"opso": 6.0}), [WINTER, SUMMER]).fields() == {
        "quantity": 1,
        "opso": 6,
        "cases": [{"name": "Winter", **WINTER.duty}, {"name": "Summer", **SUMMER.duty}],
    }
