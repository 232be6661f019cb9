"""A hint mends a slip of the fingers, and never names another unit or another gas."""

import re
from itertools import product

import pytest
from support import said

import configurator
from configurator.reading.values.media import medium_names
from configurator.reading.values.typos import is_name_slip, is_unit_slip, meant
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.units import UNITS

REAL_UNITS = (
    "mmHg inHg cmH2O ftH2O mH2O torr atm kbar microbar decibar GPa ksi psf psid bard gph gpd bbl/d bpd ml/min g/s"
)
REAL_UNITS += " mg/h kmol/h lbmol/h hl/h cm3/h dm3/h km3/h TJ/d kJ/h GW kVA hp sccm ACFH ICFM BCFD Sm3/y t/a klb/h °R"
REAL_GASES = "H2S SO2 CO NO NO2 N2O NH3 HCl Cl2 O3 H2O2 C2H2 C2H4 C3H6 C4H8 CF4 D2 Ne Kr ethane ethene propene propyne"
REAL_GASES += " butene butyne buteno propeno propanol butanol methanol metanol propanal butanone isobutane silane"
REAL_GASES += " biomethanol biopropane nitrox heliox hydrazine halogen argonite"


def hint(**fields):
    found = re.search(r"Did you mean (.+)\?", said(configurator.read_line(fields)))
    return found and found[1]


def test_no_real_unit_or_gas_is_taken_for_a_slip():
    for unit, field in product(REAL_UNITS.split(), ("outlet", "flow")):
        assert hint(**{field: f"5 {unit}"}) is None, unit
    for gas in REAL_GASES.split():
        assert hint(medium=gas) is None, gas


def test_were_a_known_name_missing_it_would_get_no_other_meaning(catalog):
    units = vocabulary_of(catalog).units
    short = {
        spelling: UNITS[symbol][1:] for spelling, symbol in units.items() if not re.search("per|par|pro|por", spelling)
    }
    for spellings, is_slip in ((short, is_unit_slip), (medium_names(catalog), is_name_slip)):
        for typed, meaning in list(spellings.items())[:: 1 + len(spellings) // 1200]:
            others = {known: other for known, other in spellings.items() if known[0] == typed[0] and other != meaning}
            assert meant(typed, others, is_slip) is None, typed


@pytest.mark.parametrize(
    ("fields", "name"),
    [
        ({"outlet": "4 brag"}, "barg"),
        ({"outlet": "4 psgi"}, "psig"),
        ({"outlet": "40 milibar"}, "mbar"),
        ({"flow": "40 SFCH"}, "SCF/h"),
        ({"medium": "nitrogn"}, "nitrogen"),
        ({"medium": "hydrogin"}, "hydrogen"),
        ({"medium": "natrual gas"}, "natural-gas"),
        ({"medium": "porpane"}, "propane"),
    ],
)
def test_a_true_slip_gets_its_hint(fields, name):
    assert hint(**fields) == name
