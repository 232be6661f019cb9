import shutil
from collections import Counter
from pathlib import Path

import pytest
import yaml
from support import validate
from wordings import in_catalog, in_program, program_messages, wordings_of

import configurator
from configurator.language import extraction
from configurator.language.languages import TRANSLATED
from configurator.language.po_files import messages_in, parse_po, po_path
from configurator.language.text import PLACEHOLDER, Text, plural
from configurator.linting.untranslated import translation_faults

UPDATE = "run `python -m configurator.language.extraction`, then translate in configurator/language/locales/*.po"
DATA = Path(__file__).parents[1] / "data"


def entries(messages):
    return {wordings_of(each)[0]: (wordings_of(each)[-1], " ".join(each.auto_comments)) for each in messages if each.id}


def slots(text):
    return set(PLACEHOLDER.findall(text))


def lines(count):
    return plural("{{ count }} line", "{{ count }} lines", count)


def with_texts(folder, texts, more=""):
    (folder / "translations").mkdir()
    (folder / "translations/mine.yaml").write_text(yaml.dump({"format": 1, "texts": texts}), encoding="utf-8")
    (folder / "mine.yaml").write_text(f"format: 1\n{more}", encoding="utf-8")
    return configurator.load_catalog(folder)


@pytest.mark.parametrize("language", TRANSLATED)
def test_every_text_is_translated_with_its_slots_and_none_is_left_over(catalog, language):
    ours = messages_in(language)
    in_po = {wording: [text] for wording, text in ours.texts.items()} | ours.plurals
    assert len(in_po) > 600
    assert not in_po.keys() ^ in_program().keys(), UPDATE

    in_yaml = [each for tree in catalog.word_files("translations") for each in tree["texts"].items()]
    assert not [wording for wording, times in Counter(wording for wording, _ in in_yaml).items() if times > 1]
    in_yaml = {wording: [versions[language]] for wording, versions in in_yaml if versions.get(language)}
    assert not in_yaml.keys() ^ (in_catalog(catalog).keys() - in_po.keys())

    assert not [form for wording, forms in (in_po | in_yaml).items() for form in forms if slots(form) != slots(wording)]


def test_the_template_and_its_notes_are_up_to_date():
    assert entries(extraction.read(extraction.TEMPLATE)) == entries(program_messages()), UPDATE
    assert yaml.load(extraction.NOTES.read_bytes(), yaml.BaseLoader).keys() <= in_program().keys()


@pytest.mark.parametrize("language", TRANSLATED)
def test_we_read_a_po_file_as_babel_does(language):
    theirs = [each for each in extraction.read(po_path(language)) if each.id]
    ours = messages_in(language)
    assert ours.texts == {each.id: each.string for each in theirs if not each.pluralizable}
    assert ours.plurals == {one: tuple(each.string) for each in theirs if each.pluralizable for one in each.id}


def test_a_file_as_an_editor_saves_it():
    source = r"""#, fuzzy
#| msgid "Older"
msgid "Unsure"
msgstr "Incertain"

msgid ""
"A long "
"text"
msgstr ""
"Un \"long\" "
"texte\\n"

#~ msgid "Gone"
#~ msgstr "Parti"

msgid "one"
msgid_plural "many"
msgstr[0] "un"
msgstr[1] ""

msgid "Last"
msgstr "Dernier" """.rstrip()
    assert parse_po(source)[:2] == ({"A long text": 'Un "long" texte\\n', "Last": "Dernier"}, {})


@pytest.mark.parametrize(
    ("language", "said"),
    [
        ("en", ["0 lines", "1 line", "2 lines", "1,200 lines"]),
        ("fr", ["0 ligne", "1 ligne", "2 lignes", "1\u00a0200 lignes"]),
        ("it", ["0 righe", "1 riga", "2 righe", "1.200 righe"]),
        ("de", ["0 Positionen", "1 Position", "2 Positionen", "1.200 Positionen"]),
    ],
)
def test_a_count_takes_the_form_of_its_language(language, said):
    assert [configurator.locale(language).say(lines(count)) for count in (0, 1, 2, 1200)] == said


def test_a_users_translation_outranks_ours(tmp_path):
    catalog = with_texts(tmp_path, {"Quotation": {"de": "Offerte"}, "{{ count }} lines": {"de": "{{ count }} Posten"}})
    say = configurator.locale("de", catalog=catalog).say
    assert [say(Text("Quotation")), say(lines(3)), say(lines(1))] == ["Offerte", "3 Posten", "1 Position"]


def test_released_translations_load_with_wordings_that_are_gone(tmp_path):
    shutil.copytree(DATA / "released/catalog", tmp_path / "copy")
    catalog = configurator.load_catalog(tmp_path / "copy")
    files = sorted((tmp_path / "copy/translations").iterdir())
    theirs = {k: v for path in files for k, v in yaml.load(path.read_bytes(), yaml.BaseLoader)["texts"].items()}
    assert "Candidates: {{ count }}" in theirs.keys() - in_program().keys()
    french = configurator.locale("fr", catalog=catalog)
    assert [wording for wording in theirs if french.say(Text(wording)) != theirs[wording]["fr"]] == []
    assert french.say(lines(2)) == "2 lignes"


@pytest.mark.parametrize(("more", "faults"), [({}, 0), ({"Quotation": {"de": "Offerte"}}, 1)])
def test_german_is_asked_only_of_a_catalog_that_has_begun_on_it(tmp_path, more, faults):
    texts = {"Sniffer": {"fr": "Renifleur", "es": "Detector", "it": "Rilevatore"}} | more
    catalog = with_texts(tmp_path, texts, "options: {sniffer: {label: Sniffer}}")
    assert ["(de) of “Sniffer”" in message for _, message in translation_faults(catalog)] == [True] * faults


def test_a_finding_in_another_language_and_units():
    [error] = validate("family=terval-ap connection=ANSI300 inlet=60").errors
    assert "51,7 barg" in error.to_json(configurator.locale("fr"))["message"]
    assert "51,7 barg" in error.to_json(configurator.locale("de"))["message"]
    assert "749.8 psig at 59 °F" in error.to_json(configurator.locale(units="us"))["message"]
