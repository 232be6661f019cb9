"""Which field a column gives, by its words, its unit and its values."""

import pytest

import configurator

DUTY = {"Inlet (barg)": "20", "Outlet (barg)": "4", "Flow (Sm3/h)": "900"}


def read(cells, **options):
    text = "\n".join(";".join(row) for row in (cells, cells.values()))
    (line,) = configurator.read_file(text.encode(), name="a.csv", **options).lines
    return line


def rules(line):
    return {finding.rule for finding in line.findings}


@pytest.mark.parametrize(
    ("header", "typed", "fields"),
    [
        ("Inlet pressure range (barg)", "20-60", {"inlet_min": 20, "inlet_max": 60}),
        ("Lowest supply pressure, bar", "12", {"inlet_min": 12}),
        ("Pression de service amont maxi (bar)", "16", {"inlet_max": 16}),
        ("Gaseingangsdruck [bar]", "8", {"inlet_min": 8, "inlet_max": 8}),
        ("Required delivery pressure (mbar)", "300", {"outlet": 0.3}),
        ("Peak hourly demand (Sm3/h)", "700", {"flow_max": 700}),
        ("End Conn.", "ANSI 600 RF", {"connection": "ANSI600", "facing": "RF"}),
        ("Valve NB", "50", {"size": "DN50", "quantity": 1}),
        ("Gas service", "Nitrogen", {"medium": "nitrogen"}),
        ("Gas service", "Boiler house", {"service": "Boiler house"}),
        ("Slam shut", "Integral", {"slam_shut": "yes"}),
        ("Loop no.", "PCV-4410", {"tag": "PCV-4410"}),
    ],
)
def test_a_header_is_read_by_its_evidence(header, typed, fields):
    assert fields.items() <= read({header: typed, "Qty": "1", "Model": "Terval/AP"}).fields().items()


@pytest.mark.parametrize(
    ("header", "typed"),
    [
        ("Test pressure (barg)", "90"),
        ("Pressure drop (bar)", "2"),
        ("Pipe size", "DN80"),
        ("Existing valve size", "DN25"),
        ("Soil temperature (°C)", "8"),
        ("Flow x1000", "12"),
        ("Flow in thousands", "12"),
    ],
)
def test_a_lookalike_gives_no_field_even_where_the_true_column_is_absent(header, typed):
    line = read({"Model": "Terval/AP", "Outlet (barg)": "4", header: typed})
    assert (line.duty, line.choices, line.carried) == ({"outlet": 4}, {}, {header: typed})


def test_a_turndown_flow_is_not_the_flow_to_size_for():
    assert "flow_max" not in read({"Inlet (barg)": "20", "Outlet (barg)": "4", "Turndown flow (Sm3/h)": "50"}).duty


def test_an_inferred_label_says_so_and_can_be_corrected():
    columns = {"Supply (bar)": "20", "Outlet (barg)": "4", "Flow (Sm3/h)": "900"}
    assert rules(read(columns)) == {"label-inferred"}
    corrected = read(columns, columns={"Supply (bar)": "design_inlet"})
    assert (corrected.duty["design_inlet"], "inlet_max" in corrected.duty) == (20, False)


def test_inferred_sides_are_dropped_if_they_put_the_outlet_above_the_inlet():
    line = read({"Model": "Terval/AP", "Supply (bar)": "4", "Required (bar)": "20", "Flow (Sm3/h)": "900"})
    assert line.duty == {"flow_max": 900}
    assert any(finding.query for finding in line.findings)


@pytest.mark.parametrize(
    ("header", "typed"),
    [("Material", "40017732"), ("Size", "Supplier to select"), ("Silencer", "If required")],
)
def test_side_matter_in_a_field_s_column_blocks_nothing(header, typed):
    line = read(DUTY | {header: typed, "Fluid": "Natural gas (sweet, dry)"})
    assert (line.choices, line.duty["medium"]) == ({}, "natural-gas")
    assert configurator.select(line).candidates


def test_a_mass_flow_of_no_named_fluid_is_asked_about():
    columns = {"Inlet (barg)": "8", "Outlet (barg)": "3", "Flow (kg/h)": "400"}
    assert [(f.rule, f.query, f.fields) for f in read(columns).findings] == [("assumed-gas", True, ("medium",))]
    assert not rules(read(columns | {"Fluid": "Nitrogen"}))
