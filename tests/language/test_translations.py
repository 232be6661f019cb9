import pytest
from support import validate
from wordings import all_wordings

import configurator
from configurator.knowledge.translations import translations


@pytest.mark.parametrize("language", ["fr", "es", "it"])
def test_every_text_is_translated_and_no_translation_is_left_over(catalog, language):
    wanted, translated = set(all_wordings(catalog)), translations(catalog)[language].keys()
    assert len(wanted) > 600
    assert not wanted - translated
    assert not translated - wanted


def test_a_finding_in_another_language_and_units():
    [error] = validate("family=terval-ap connection=ANSI300 inlet=60").errors
    assert "51,7 barg" in error.to_json(configurator.locale("fr"))["message"]
    assert "749.8 psig at 59 °F" in error.to_json(configurator.locale(units="us"))["message"]
