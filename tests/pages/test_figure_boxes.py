import pytest
from hypothesis import given
from hypothesis import strategies as st

import configurator
from configurator.model.fields import DUTY_FIELDS
from configurator.pages.figure_boxes import box_for
from configurator.reading.values.cells import figure_text
from configurator.reading.values.typed_figures import joined


def flow(text, language):
    line = configurator.read_line({"flow_max": joined(text, "Sm³/h", configurator.locale(language))})
    return "refused" if line.unreadable else line.duty["flow_max"]


@pytest.mark.parametrize(
    ("text", "language", "read"),
    [
        ("12,000", "en", 12000),
        ("12,000", "fr", 12),
        ("12.000", "en", 12),
        ("12.000", "it", 12000),
        ("12.000", "fr", "refused"),
        ("12 000", "fr", 12000),
        ("12\u00a0000,5", "fr", 12000.5),
        ("1,5", "en", 1.5),
        ("1.5", "es", 1.5),
        ("1,234,567", "en", 1234567),
        ("1.234,567", "it", 1234.567),
    ],
)
def test_a_figure_is_read_by_the_pages_language(text, language, read):
    assert flow(text, language) == read


@given(st.integers(1, 10**9), st.integers(0, 4), st.sampled_from(["en", "fr", "es", "it", "de"]))
def test_a_figure_that_is_shown_and_sent_back_keeps_its_value(digits, places, language):
    value = digits / 10**places
    box = box_for(DUTY_FIELDS["flow_max"], f"{figure_text(value)} Sm³/h", "gas-flow", configurator.locale(language))
    assert (box.unit, flow(box.text, language)) == ("Sm³/h", value)


def test_every_unit_of_a_picker_can_be_read():
    english = configurator.locale()
    media = {"gas-flow": "natural-gas", "mass-flow": "steam", "volume-flow": "water"}
    for kind, medium in media.items():
        for field in ("outlet", "temperature_max", "flow_max"):
            for unit in box_for(DUTY_FIELDS[field], "", kind, english).units:
                line = configurator.read_line({"medium": medium, field: joined("290", unit, english)})
                assert (line.unreadable, field in line.duty) == (False, True), unit
