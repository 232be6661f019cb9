import pytest
import yaml

from configurator.errors import InputError
from configurator.yamlfile import parse_yaml

PARENTS = "a: &a {x: one, y: one}\nb: &b {y: two, z: two}\n"


@pytest.mark.parametrize(
    "child", ["<<: *a", "<<: [*a]", "<<: [*a, *b]", "y: own, <<: [*b, *a]", "<<: []", "'<<': text"]
)
def test_merges_agree_with_pyyaml(child):
    text = f"{PARENTS}c: {{{child}}}"
    assert parse_yaml(text, "f.yaml") == yaml.safe_load(text)


@pytest.mark.parametrize("value", ["a", "[*a, b]", "[[*a]]", ""])
def test_only_mappings_can_be_merged(value):
    with pytest.raises(InputError, match=r"f\.yaml:4: .*takes a mapping"):
        parse_yaml(f"{PARENTS}c:\n  <<: {value}", "f.yaml")
