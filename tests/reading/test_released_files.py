"""Files that earlier releases wrote. They are never written again."""

import json

import pytest
import yaml
from support import DATA, opened

import configurator
from configurator.model.fields import is_fitted

RELEASED = DATA / "released"
ORIGINALS = {
    "checked-data-sheet.xlsx": DATA / "customer-files" / "datasheet.xlsx",
    "checked-table.csv": DATA / "customer-files" / "french.csv",
    "checked-table.json": RELEASED / "enquiry.csv",
    "checked-table.xlsx": RELEASED / "enquiry.csv",
}


def answers(enquiry):
    results = map(configurator.validate, enquiry.lines)
    return [(r.tag, r.line.quantity, r.verdict, r.code, r.duty, [f for f in r.findings if f.query]) for r in results]


@pytest.mark.parametrize("name", ORIGINALS)
def test_a_checked_file_gives_the_lines_of_its_original(name):
    assert answers(configurator.read_file(RELEASED / name)) == answers(configurator.read_file(ORIGINALS[name]))


@pytest.mark.parametrize("name", ["checked-data-sheet.xlsx", "checked-table.xlsx"])
def test_checking_it_again_writes_over_the_old_answers(name):
    before = opened((RELEASED / name).read_bytes())
    after = opened(configurator.report(configurator.read_file(RELEASED / name), "xlsx"))
    assert len(after.sheetnames) == len(before.sheetnames)
    assert [sheet.dimensions for sheet in after.worksheets[:-1]] == [s.dimensions for s in before.worksheets[:-1]]


def test_price_lists_open_whole():
    assert set(configurator.read_prices(RELEASED / "blank-prices.xlsx").amounts.values()) == {None}
    listed = (RELEASED / "prices.yaml").read_text(encoding="utf-8").count("price:")
    assert len(configurator.read_prices(RELEASED / "prices.yaml").amounts) == listed


def test_the_blank_form_gets_one_message():
    with pytest.raises(configurator.InputError, match="blank form"):
        configurator.read_file(RELEASED / "blank-form.xlsx")


RELEASED_OPTIONS = yaml.safe_load((DATA / "released-2/catalog/options.yaml").read_text(encoding="utf-8"))["options"]
PLAIN = DATA / "released-answers"
# What each release read in clean files of every shape, where it could read them.
EARLIER = {path.stem: json.loads(path.read_text(encoding="utf-8")) for path in sorted(PLAIN.glob("answers-*.json"))}


@pytest.mark.parametrize(("release", "name"), [(release, name) for release, read in EARLIER.items() for name in read])
def test_a_clean_file_gives_the_lines_that_each_release_read(release, name):
    for line, earlier in zip(configurator.read_file(PLAIN / name).lines, EARLIER[release][name], strict=True):
        # A code gives every option, so also `no` for an accessory that was added since.
        choices = {
            option: value for option, value in line.choices.items() if option in RELEASED_OPTIONS or is_fitted(value)
        }
        read = {key: getattr(line, key) for key in earlier} | {"choices": choices}
        assert read == earlier | {"duty": pytest.approx(earlier["duty"])}
        assert not line.unreadable
        assert not [finding for finding in line.findings if finding.query]
