"""`--complete` leaves out selection's explanations, and must still offer what `select` does."""

from support import EXAMPLES

import configurator
from configurator.advising.stations.proposal import first_choices, offered


def test_the_first_choices_are_those_of_select(catalog):
    duty = {"inlet": "20..60", "outlet": "4", "flow": "12000"}
    more = [duty | {"standby": "1"}, duty | {"inlet": "60..90", "outlet": "0.05"}, duty | {"outlet": "x"}, {}]
    lines = [*configurator.read_file(EXAMPLES / "duties.csv").lines, *map(configurator.read_line, more)]
    sizes = set()
    for line in lines:
        single, station = first_choices(catalog, line, 1)
        found = station or ([single] if single else [])
        assert [each.to_json() for each in found] == [
            each.to_json() for each in offered(catalog, configurator.select(line))
        ]
        sizes.add(min(len(found), 2))
    assert sizes == {0, 1, 2}
