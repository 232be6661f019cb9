"""Leaving the watch off a file that shows no sign of a slip changes no outcome."""

import random

from configurator import ConfiguratorError
from configurator.knowledge.loading.yaml_slips import SlipWatch, parse_watchfully
from configurator.yamlfile import parse_yaml

SOUND = """\
format: 1
size: {values: [DN25, DN50], default: &first DN25, source: {table: 1}}
rows:
  - [10, 20.5, 30]
  - when: size != 'DN25'
    value: 0.2 bar
default: DN50
"""
SLIPS = [",", ",5", "!", "! ", "“x”", " ‘x’", "{{ a }}", ":", " ", "\t", "\n", "{", "]", "&b !c ", "&b “x”", "\x07", ""]


def outcome(read, text):
    try:
        return read(text, "f.yaml")
    except ConfiguratorError as error:
        return str(error)


def always_watched(text, file):
    return parse_yaml(text, file, watch=SlipWatch(text, file))


def test_slips_anywhere_end_as_with_the_watch_always_on():
    chance, caught_by_the_watch_alone = random.Random(1), 0
    for at in range(len(SOUND)):
        for slip in SLIPS:
            text = SOUND[:at] + slip + SOUND[at + chance.choice([0, 1, 4]) :]
            expected = outcome(always_watched, text)
            assert outcome(parse_watchfully, text) == expected, text
            caught_by_the_watch_alone += isinstance(expected, str) and isinstance(outcome(parse_yaml, text), dict)
    assert caught_by_the_watch_alone > 100
