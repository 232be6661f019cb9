"""Equivalents of a known configuration in other families."""

import math
from collections.abc import Iterator

from configurator.advising.attempt import Attempt
from configurator.knowledge.missing_figures import why_missing
from configurator.knowledge.options import Option
from configurator.language.text import Quantity, Text
from configurator.model.fields import CONNECTION, NONE, SIZE, YES, is_fitted
from configurator.model.finding import Finding, Source
from configurator.model.result import Result
from configurator.ordering.codes import Decoded
from configurator.units import Range

OWN_FAMILY = Finding("like-own-family", "note", ("family",), Text("This is the family of the given code."))


def protection(like: Decoded) -> dict[str, str]:
    """What an equivalent must have."""
    options = like.family.options.items()
    devices = (name for name, option in options if option.spec.protective and option.unfitted)
    return {name: YES for name in devices if is_fitted(like.options[name])}


def _is_about_safety(option: Option) -> bool:
    # The first catalogs did not mark the failure mode as protective.
    return option.spec.protective or option.name == "fail_mode"


def wishes(like: Decoded) -> dict[str, str]:
    """What it should have if it can: the same accessories and ends. Pilots and ranges follow from the duty."""
    wished = {}
    for name, option in like.family.options.items():
        value = like.options[name]
        if is_fitted(value) and option.unfitted and option.default == option.unfitted:
            wished[name] = YES
        elif is_fitted(value) and (option.spec.headline or option.default or _is_about_safety(option)):
            wished[name] = value
    return wished


def _lengths(like: Decoded, attempt: Attempt, result: Result) -> list[tuple[Quantity, Source] | None]:
    builds = ((like.family, like.options), (attempt.family, result.options))
    return [family.figure("face_to_face", options, attempt.facts) for family, options in builds]


def pipework(like: Decoded, attempt: Attempt, result: Result) -> tuple[int, float]:
    """What it takes to put it in the other's place: the ends that differ, and the difference in length."""
    options = like.family.options.items()
    ends = sum(result.options.get(name) != like.options[name] for name, option in options if option.spec.headline)
    lengths = [
        each[0].value for each in _lengths(like, attempt, result) if each and not isinstance(each[0].value, Range)
    ]
    return ends, abs(lengths[0] - lengths[1]) if len(lengths) == 2 else math.inf


def differences(like: Decoded, attempt: Attempt, result: Result) -> Iterator[Finding]:
    family = attempt.family
    old, new = _lengths(like, attempt, result)
    if old and new and old[0] == new[0]:
        text = Text("The face-to-face length is the same, {{ length }}.", length=new[0])
    else:
        before = old[0] if old else why_missing(like.family, like.options, "face_to_face")
        after = new[0] if new else why_missing(family, result.options, "face_to_face")
        text = _differs(Text("Face to face"), before, after)
    sources = tuple(figure[1] for figure in (old, new) if figure)
    yield Finding("like-face-to-face", "note", (SIZE, CONNECTION), text, sources or OWN_FAMILY.sources)
    for name, wish in wishes(like).items():
        option, value = like.family.options[name], result.options.get(name, NONE)
        is_met = is_fitted(value) if wish == YES else value == wish
        if not is_met and (name in family.options or like.options[name] != option.default):
            label = family.options[name].labels[value] if name in family.options else Text("none")
            text = _differs(option.label, option.labels[like.options[name]], label)
            is_serious = _is_about_safety(option) and name not in result.line.choices
            yield Finding("like-differs", "warning" if is_serious else "note", (name,), text, serious=is_serious)


def _differs(what: Text, old: object, new: object) -> Text:
    return Text("{{ what }} differs: {{ new }} here, {{ old }} on the given code.", what=what, old=old, new=new)
