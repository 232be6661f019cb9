import pytest

from configurator import api
from configurator.language.own_units import SIZED_FLOW
from configurator.language.text import ENGLISH, Quantity, Text
from configurator.model.line_units import in_own_units
from configurator.quoting.stored import line_fields
from configurator.reading.values.kinds import field_kind_of
from configurator.units import UNITS, Range

LOW = {"inlet": "4 bar", "outlet": "21 mbar", "flow": "500 Nm3/h"}
US = {"inlet": "60 psi", "outlet": "7 inWC", "flow": "20000 scfh", "temperature": "50 F"}


def spoken(fields):
    line = api.read_line(fields)
    return in_own_units(ENGLISH, line), line.duty


def pressure(value, like=""):
    return Quantity(value, "pressure", like)


@pytest.mark.parametrize(
    ("name", "typed", "kind"),
    [
        ("outlet", "21 mbar", "pressure"),
        ("outlet", "2.1 kPa", "pressure"),
        ("outlet", "7.25 oz/in²", "pressure"),
        ("inlet_max", "5 bara", "pressure"),
        ("inlet_max", "114.7 psia", "pressure"),
        ("flow_max", "500 Nm³/h", "gas-flow"),
        ("flow_max", "12,345 kW", "gas-flow"),
        ("flow_max", "12,345,678 Btu/h", "gas-flow"),
        ("flow_max", "375.5 kg/h", "gas-flow"),
        ("temperature_min", "288.15 K", "temperature"),
    ],
)
def test_a_field_is_shown_as_it_came(name, typed, kind):
    locale, duty = spoken({name: typed.replace(",", "")})
    assert locale.say(Quantity(duty[name], kind, name)) == locale.say(Quantity(duty[name], kind)) == typed


def test_neighbours_follow():
    locale, _ = spoken(US)
    assert [locale.unit("pressure", name) for name in ("opso", "outlet_mop", "design_inlet")] == [
        "inH2O",
        "inH2O",
        "psig",
    ]
    assert [locale.unit(kind) for kind in ("gas-flow", "length", "mass", "velocity")] == ["SCFH", "in", "lb", "ft/s"]
    assert locale.convert(100, "temperature", "ambient_max") == 212
    assert spoken(LOW)[0].say(pressure(Range(0.015, 0.1), "opso")) == "15 to 100 mbar"


def test_a_heat_input_is_sized_by_volume():
    locale, _ = spoken(LOW | {"flow": "900 kW"})
    assert (locale.unit("gas-flow", "flow"), locale.unit("gas-flow", SIZED_FLOW)) == ("kW", "Sm³/h")
    assert spoken(LOW)[0].unit("gas-flow", SIZED_FLOW) == "Nm³/h"


def test_headers_and_cases_give_their_units():
    table = "Tag,Case,Inlet (kPa),Outlet (mbar),Flow (Nm3/h)\nA,Winter,400,21,500\nA,Summer,300,21,50\n"
    [line] = api.read_file(table.encode(), name="a.csv").lines
    assert len(line.cases) == 2
    assert line.units == {"inlet_min": "kPa", "inlet_max": "kPa", "outlet": "mbar", "flow_max": "Nm³/h"}


@pytest.mark.parametrize(
    ("fields", "figures", "said"),
    [
        (LOW, (0.021, 0.3), "21 mbar, 300 mbar"),
        (LOW, (4.0, 0.5), "4 barg, 0.5 barg"),
        (LOW, (4.0, 0.021), "4 barg, 21 mbar"),
        (LOW, (0.025, 0.1), "25 mbar, 100 mbar"),
        ({"inlet": "0.5 bar", "outlet": "400 mbar"}, (0.5, 0.4), "500 mbar, 400 mbar"),
        ({"inlet": "3 bara", "outlet": "2.5 barg"}, (1.98675, 2.5), "3 bara, 3.51325 bara"),
    ],
)
def test_figures_that_a_message_compares_share_a_unit(fields, figures, said):
    first, second = map(pressure, figures)
    assert spoken(fields)[0].say(Text("{{ a }}, {{ b }}", a=first, b=second)) == said


def test_every_unit_is_saved_as_typed_and_reads_back():
    fields = {"pressure": "inlet_max", "temperature": "temperature_max", "flow": "flow_max"}
    for symbol in UNITS:
        name = fields.get(field_kind_of(symbol))
        if name and UNITS[symbol].kind != "liquid-flow":
            line = api.read_line({name: f"37.5 {symbol}"})
            saved = line_fields(api.validate(line))[name]
            assert saved.startswith("37.5 "), symbol
            assert api.read_line({name: saved}).duty == line.duty, symbol


@pytest.mark.parametrize(("header", "unit"), [({}, "mbar"), ({"units": "metric"}, "barg"), ({"units": "us"}, "inH2O")])
def test_saving_keeps_the_units_unless_a_system_is_given(header, unit):
    first = api.quote([LOW], header=header, complete=True)
    saved = api.render(first, "yaml")
    again = api.quote(api.read_file(saved, name="q.yaml"))
    assert (b"units:" in saved) == bool(header)
    assert [each.locale(each.items[0]).unit("pressure", "outlet") for each in (first, again)] == [unit, unit]
    assert api.render(again, "md") == api.render(first, "md")


def test_the_stages_of_a_station_meet_in_the_inlets_unit():
    [station, *_] = api.select(US | {"inlet": "900 psig"}).stations
    first, second = (line_fields(result) for result in (station.lines[0], station.lines[-1]))
    assert first["outlet"] == second["inlet_min"]
    assert first["outlet"].removesuffix(" psig").isdigit()
    assert (second["outlet"], second["flow_max"]) == ("7 inH2O", "20000 SCFH")
