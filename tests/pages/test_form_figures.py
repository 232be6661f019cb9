"""What a form's boxes and a link's fields come to."""

import pytest

import configurator
from configurator.pages import forms
from configurator.pages.form_figures import by_ends, from_boxes


def submitted(catalog, sent, language="en", edited=""):
    return by_ends(catalog, from_boxes(catalog, sent, edited, configurator.locale(language)))


@pytest.mark.parametrize(
    ("link", "ends"),
    [
        ({"inlet": "20..60"}, {"inlet_min": "20", "inlet_max": "60"}),
        ({"inlet": "290 to 870 psi"}, {"inlet_min": "290 psi", "inlet_max": "870 psi"}),
        ({"inlet": "20 bar..870 psi"}, {"inlet_min": "20 bar", "inlet_max": "870 psi"}),
        ({"inlet": "60-20 barg"}, {"inlet_min": "20 barg", "inlet_max": "60 barg"}),
        ({"inlet": "20"}, {"inlet_min": "20", "inlet_max": "20"}),
        ({"inlet": "max 20"}, {"inlet_max": "max 20"}),
        ({"ambient": "-20..-5 °F"}, {"ambient_min": "-20 °F", "ambient_max": "-5 °F"}),
        ({"flow": "900 m3/h"}, {"flow_max": "900 m3/h"}),
        ({"flow": "12,000"}, {"flow": "12,000"}),
        ({"inlet": "20..60", "inlet_max": "50"}, {"inlet": "20..60", "inlet_max": "50"}),
    ],
)
def test_a_span_in_a_link_is_split_into_its_ends(catalog, link, ends):
    assert by_ends(catalog, link) == ends


@pytest.mark.parametrize(("language", "flow"), [("en", "12000 SCFH"), ("fr", "12 SCFH"), ("it", "12 SCFH")])
def test_a_comma_is_read_by_the_language(catalog, language, flow):
    assert submitted(catalog, {"flow_max": "12,000", "flow_max.unit": "SCFH"}, language) == {"flow_max": flow}


@pytest.mark.parametrize(
    ("language", "text"), [("en", "1,200.5"), ("fr", "1 200,5"), ("es", "1.200,5"), ("it", "1200,5")]
)
def test_the_address_has_a_plain_figure(catalog, language, text):
    assert submitted(catalog, {"outlet": text, "outlet.unit": "mbarg"}, language) == {"outlet": "1200.5 mbarg"}


@pytest.mark.parametrize(("edited", "top"), [("inlet_min", "60 psig"), ("inlet_max", "70 psig")])
def test_a_range_in_one_box_gives_way_only_to_a_later_edit(catalog, edited, top):
    sent = {"inlet_min": "20 to 60", "inlet_max": "70", "inlet.unit": "psig"}
    assert submitted(catalog, sent, edited=edited) == {"inlet_min": "20 psig", "inlet_max": top}


@pytest.mark.parametrize("language", ["en", "fr", "es"])
@pytest.mark.parametrize("units", ["metric", "us"])
@pytest.mark.parametrize(
    "link",
    [
        {"inlet": "20..60", "outlet": "4", "flow": "12000", "temperature": "-5"},
        {"inlet": "20 bar..870 psi", "outlet": "1,500", "flow": "100..1200.125 Nm3/h"},
        {"inlet": "max 20", "outlet": "4,5", "flow": "1 200", "relative_density": "0.612"},
        {"inlet": "20 bar abs", "outlet": "1.125", "flow": "2 MW", "hydrogen": "20", "noise_limit": "85"},
        {"medium": "water", "inlet_min": "5bar", "outlet": "2 kg/cm2", "flow": "12", "molar_mass": "18"},
        {"medium": "steam", "inlet": "10", "outlet": ".5", "flow": "1e3"},
    ],
)
def test_a_link_keeps_its_meaning_through_the_boxes(catalog, link, units, language):
    typed, result = by_ends(catalog, link), configurator.validate(link)
    names = [*forms.MAIN_FIELDS, *forms.more_fields(catalog)]
    sent = {}
    for each in forms.controls(catalog, names, typed, result, configurator.locale(language, units)):
        boxes = {box.name: box.text for box in each.boxes}
        sent |= {**boxes, each.picker: each.unit} if boxes else {each.name: each.value}
    assert "outlet" in result.line.duty
    assert configurator.read_line(submitted(catalog, sent, language)).duty == result.line.duty
