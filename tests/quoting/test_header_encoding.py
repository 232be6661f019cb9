import pytest

import configurator
from configurator.quoting.header import read_header_file


def test_a_western_header_is_read(tmp_path):
    (path := tmp_path / "header.yaml").write_bytes("customer: Société Exemple".encode("cp1252"))
    assert read_header_file(path) == {"customer": "Société Exemple"}


def test_another_code_page_is_refused_and_not_garbled(tmp_path):
    (path := tmp_path / "header.yaml").write_bytes("customer: Пример Газ".encode("cp1251"))
    with pytest.raises(configurator.InputError, match="Save it as UTF-8"):
        read_header_file(path)
