"""Media, compositions and densities. Air's molar mass is 28.96 g/mol."""

import pytest
from support import rules, said

import configurator

TAP = {"family": "terval-ap", "size": "DN50", "connection": "ANSI600", "pilot": "204", "inlet": 40, "outlet": 4}


def read(**fields):
    return configurator.read_line(fields)


@pytest.mark.parametrize(
    "text",
    [
        "CH4 90.5, C2H6 6, N2 3.5",
        "90,5 % méthane ; 6 % éthane ; 3,5 % azote",
        "C1=0.905 C2=0.06 N2=0.035",
        "Methan: 90,5 Vol.-%, Ethan: 6 Vol.-%, Stickstoff: Rest",
        "metano 90,5,etano 6,azoto 3,5",
        "CH₄/C₂H₆/N₂ 90.5/6/3.5",
        "balance methane, ethane 6 mol%, nitrógeno 35000 ppm",
    ],
)
def test_a_composition_in_any_manner(text):
    line = read(composition=text)
    assert line.duty["composition"] == "CH4 90.5, C2H6 6, N2 3.5"
    assert line.duty["relative_density"] == pytest.approx((0.905 * 16.04 + 0.06 * 30.07 + 0.035 * 28.01) / 28.96, 1e-3)
    again = read(**line.fields())
    assert (again.duty, again.findings, line.findings) == (line.duty, (), ())


@pytest.mark.parametrize(
    ("fields", "duty"),
    [
        *[({"medium": text}, {"medium": "natural-gas"}) for text in ("CNG", "GNV", "sales gas", "Natural gas (NG)")],
        ({"medium": "Erdgas L"}, {"medium": "natural-gas-l"}),
        ({"medium": "GN2"}, {"medium": "nitrogen"}),
        ({"medium": "GOX"}, {"medium": "oxygen"}),
        ({"medium": "elio"}, {"medium": "helium"}),
        *[
            ({"medium": text}, {"medium": "natural-gas", "hydrogen": 20})
            for text in (
                "natural gas + 20% H2",
                "20 % H2 in natural gas",
                "NG/H2 80/20",
                "natural gas 80% + H2",
                "H2 20 % in natural gas",
                "H2, 20 % in natural gas",
                "H2 up to 20 % in natural gas",
                "H2 in natural gas 20 %",
                "H2 20% natural gas",
                "natural gas 20% max H2",
                "natural gas + 20 % H2,",
                "H2 + 80 % natural gas",
            )
        ],
        ({"medium": "CO2 20 % in argon"}, {"composition": "CO2 20, Ar 80"}),
        ({"medium": "Ar/CO2 80/20"}, {"medium": "gas", "composition": "Ar 80, CO2 20"}),
        ({"medium": "GPL", "relative_density": 1.7}, {"medium": "lpg"}),
        ({"medium": "Stadtgas", "molar_mass": 14}, {"medium": "town-gas"}),
        ({"medium": "superheated steam", "temperature": 180}, {"medium": "steam"}),
        ({"medium": "natural gas", "molar_mass": 24.7}, {"relative_density": pytest.approx(0.853, abs=1e-3)}),
        ({"relative_density": "0.7758 kg/Nm³"}, {"relative_density": pytest.approx(0.6, abs=1e-3)}),
        ({"composition": "N2 100"}, {"medium": "nitrogen"}),
        ({"composition": "N2 79, O2 21"}, {"medium": "gas"}),
        ({"composition": "CH4 80, H2 20"}, {"medium": "natural-gas", "hydrogen": 20}),
        ({"composition": "C1 97, iC4 1, C6 0.5, C6+ 0.5, CO 1"}, {"composition": "CH4 97, i-C4H10 1, C6H14 1, CO 1"}),
    ],
)
def test_fluids_that_need_no_query(fields, duty):
    line = read(**fields)
    assert ({name: line.duty[name] for name in duty}, line.findings) == (duty, ())


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"medium": "natural gas", "relative_density": 18.5}, "molar mass"),
        ({"medium": "propane", "relative_density": 0.508}, "liquid's density"),
        ({"medium": "LPG", "relative_density": 0.54}, "liquid's density"),
        ({"medium": "nitrogen", "relative_density": 1.25}, "kg/m³"),
        ({"medium": "natural gas", "relative_density": 1}, "the gas itself"),
        ({"molar_mass": 44}, "name of the fluid"),
        ({"molar_mass": 24.7, "relative_density": 0.6}, "Which is right?"),
        ({"molar_mass": 20, "composition": "CH4 100"}, "Which is right?"),
        ({"hydrogen": 5, "composition": "CH4 80, H2 20"}, "Which is right?"),
        ({"medium": "natural gas", "composition": "N2 100"}, "does not agree"),
        ({"medium": "superheated steam"}, "How hot"),
    ],
)
def test_what_disagrees_is_asked_about(fields, cause):
    [finding] = read(**fields).findings
    assert finding.query
    assert cause in finding.message


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        *[({"medium": text}, "its composition") for text in ("LPG", "GLP", "biogas", "landfill gas", "gaz de ville")],
        *[({"medium": text}, "cryogenic") for text in ("LNG", "LIN", "LOX")],
        ({"medium": "sour gas", "relative_density": 0.7}, "H2S"),
        ({"medium": "natural gas + 2% H2S"}, "is not one of"),
        ({"medium": "water", "relative_density": 998}, "kg/m³"),
        ({"medium": "steam", "composition": "CH4 100"}, "does not agree"),
        ({"molar_mass": 0.6}, "relative density"),
        ({"composition": "CH4 90, N2 4"}, "add up to 94"),
        ({"composition": "CH4 85-95, N2 10"}, "one share"),
        ({"composition": "CH4 50, CH4 50"}, "one share"),
        ({"composition": "CH4 90 wt%, N2 10 wt%"}, "by volume"),
        ({"composition": "CH4 90, C2H4 10"}, "not a known component"),
        ({"composition": "CO2 0.02, balance CH4"}, "fractions or in per cent"),
        ({"composition": "CH4 balance, H2S 1,000 ppm"}, "1 or 1000"),
    ],
)
def test_fluids_that_are_refused(fields, cause):
    line = read(**fields)
    assert line.unreadable
    assert cause in said(line)


def test_a_composition_drives_cooling_and_the_hydrocarbon_warning():
    def leaving(**fluid):
        return configurator.validate(TAP | fluid).engineering["outlet_temperature"].value

    assert leaving(composition="CH4 85, C2H6 15") < leaving(medium="methane") - 3
    srv = {"family": "srv461s", "size": "DN15", "connection": "NPT", "spring": "2-5", "medium": "gas"}
    assert "hydrocarbons-on-epdm" in rules(configurator.validate(srv | {"composition": "N2 90, CH4 10"}))
    assert "hydrocarbons-on-epdm" not in rules(configurator.validate(srv | {"composition": "N2 90, Ar 10"}))


@pytest.mark.parametrize("kind", ["html", "md", "xlsx", "pdf"])
def test_a_quotation_shows_the_added_fields(kind):
    added = {"composition": "CH4 90, C2H6 6, N2 4", "molar_mass": 17.4, "design_inlet": 70, "outlet_mop": 5}
    line = read(**TAP, **added, design_temperature="-10/50", flow="5 MW")
    document = configurator.render(configurator.quote([line]), kind)
    assert b"CH4 90, C2H6 6, N2 4" in document if kind == "html" else document


@pytest.mark.parametrize("text", ["20 % natural gas/H2 blend", "H2/natural gas blend 20 %"])
def test_a_balance_never_makes_hydrogen_the_larger_part(text):
    assert configurator.read_line({"medium": text}).unreadable
