import io
import zipfile

import pytest

from configurator import InputError
from configurator.cli.hints import with_hints
from configurator.language.text import ENGLISH
from configurator.reading.formats import archive
from configurator.reading.formats.archive import Archive, refusing_damage, xml_tree


def zipped(parts, method=zipfile.ZIP_DEFLATED):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", method) as package:
        for name, content in parts.items():
            package.writestr(name, content)
    return stream.getvalue()


def links(*targets):
    entries = (f'<Relationship Id="r" Type="http://any/{kind}" Target="{target}"/>' for kind, target in targets)
    return f"<Relationships>{''.join(entries)}</Relationships>"


def test_parts_are_found_however_their_names_are_written():
    package = Archive(
        zipped(
            {
                "_rels\\.rels": links(("officeDocument", "/book/Main.xml")),
                "book\\main.xml": "<a/>",
                "book\\_rels\\main.xml.rels": links(("sheet", "..\\a%20b.xml"), ("sheet", "missing.xml")),
                "a b.xml": "<b>text</b>",
            }
        )
    )
    [sheet] = package.related(package.main_part(), "sheet")
    assert package.tree(sheet).text == "text"


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (zipped({"a": '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>'}), "DOCTYPE"),
        (zipped({"a": "<a>" * 300 + "</a>" * 300}), "nested too deeply"),
        (zipped({"a": "<a/>"}, zipfile.ZIP_BZIP2), "compression"),
        (zipped({"a": "<a/>"})[:-30], "damaged"),
        (zipped({"a": "<a>"}), "damaged"),
    ],
    ids=range(5),
)
def test_an_unsafe_or_damaged_archive_is_refused(data, cause):
    with pytest.raises(InputError) as raised, refusing_damage():
        Archive(data).tree("a")
    assert cause in with_hints(ENGLISH).say(raised.value.text)


def test_sizes_are_bounded(monkeypatch):
    monkeypatch.setattr(archive, "MOST_UNPACKED_BYTES", 1000)
    monkeypatch.setattr(archive, "MOST_TREE_ELEMENTS", 10)
    with pytest.raises(InputError, match="too large once unpacked"):
        Archive(zipped({"a": " " * 600, "b": " " * 600}))
    with pytest.raises(InputError, match="too large once unpacked"):
        xml_tree([b"<a>" + b"<b/>" * 10 + b"</a>"])
