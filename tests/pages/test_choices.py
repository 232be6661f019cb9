import pytest

from configurator.pages.choices import Choices

AP = {"family": "terval-ap"}


def moved(catalog, held, *families):
    choices = Choices(held)
    for family in families:
        choices = choices.changing(catalog, {"family": family})
    return choices


def test_what_a_family_lacks_is_set_aside_and_a_switch_still_asks_for_its_slam_shut(catalog):
    choices = moved(catalog, AP | {"size": "DN25", "switch": "103M"}, "terval-a")
    assert choices.held == {"family": "terval-a", "slam_shut": "yes"}
    assert choices.aside == {"size": "DN25", "switch": "103M"}


@pytest.mark.parametrize(
    ("asked", "family", "kept"),
    [
        ({"fail_mode": "close"}, "terval-a", {"fail_mode": "close"}),
        ({"monitor": "PM/819"}, "srv461s", {"monitor": "yes"}),
        ({"slam_shut": "SB/82", "remote_trip": "yes"}, "type-956", {"slam_shut": "yes", "remote_trip": "yes"}),
    ],
)
def test_protection_stays_even_where_it_is_refused(catalog, asked, family, kept):
    assert moved(catalog, AP | asked, family).held == {"family": family} | kept


def test_any_way_round_comes_back_to_the_same_choices(catalog):
    held = AP | {"size": "DN100", "pilot": "205", "monitor": "PM/819", "accelerator": "M/A1", "silencer": "DB/819"}
    for first in catalog.families:
        for second in catalog.families:
            back = moved(catalog, held, first, second, "terval-ap")
            assert (back.held, back.aside) == (held, {})


def test_a_new_choice_replaces_the_one_set_aside(catalog):
    choices = moved(catalog, AP | {"size": "DN25"}, "terval-a").changing(catalog, {"size": "DN80"})
    assert choices.changing(catalog, AP).held == AP | {"size": "DN80"}


def test_the_parts_of_a_removed_device_do_not_come_back_with_a_family(catalog):
    choices = Choices(AP | {"slam_shut": "SB/82", "switch": "103M"}).changing(catalog, {"slam_shut": "none"})
    assert choices.changing(catalog, {"family": "dixi-ap"}).held == {"family": "dixi-ap", "slam_shut": "none"}
