"""Compares a candidate with the regulator that it is to replace, whose order code was given as `like`."""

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
    """Returns the safety devices of the given regulator, which an equivalent must have too."""
    options = like.family.options.items()
    devices = (name for name, option in options if option.spec.protective and option.unfitted)
    return {name: YES for name in devices if is_fitted(like.options[name])}


def _is_about_safety(option: Option) -> bool:
    # The first catalogs did not mark the failure mode as protective.
    return option.spec.protective or option.name == "fail_mode"


def wishes(like: Decoded) -> dict[str, str]:
    """Returns what an equivalent should have if it can: the same accessories and ends.

    Pilots and ranges are left out, since they follow from the duty.
    """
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
    """Measures the work of swapping the two: how many of size and connection differ, and the difference in length."""
    options = like.family.options.items()
    ends = sum(result.options.get(name) != like.options[name] for name, option in options if option.spec.headline)
    figures = filter(None, _lengths(like, attempt, result))
    lengths = [length.value for length, _ in figures if not isinstance(length.value, Range)]
    if len(lengths) < 2:
        return ends, math.inf
    return ends, abs(lengths[0] - lengths[1])


def differences(like: Decoded, attempt: Attempt, result: Result) -> Iterator[Finding]:
    """Yields a note on the face-to-face lengths, then a finding for each wish that the candidate does not meet."""
    family = attempt.family
    yield _length_note(like, attempt, result)
    for name, wish in wishes(like).items():
        option, value = like.family.options[name], result.options.get(name, NONE)
        is_met = is_fitted(value) if wish == YES else value == wish
        is_mere_default = name not in family.options and like.options[name] == option.default
        if is_met or is_mere_default:
            continue
        label = family.options[name].labels[value] if name in family.options else Text("none")
        text = _differs(option.label, option.labels[like.options[name]], label)
        is_serious = _is_about_safety(option) and name not in result.line.choices
        yield Finding("like-differs", "warning" if is_serious else "note", (name,), text, serious=is_serious)


def _length_note(like: Decoded, attempt: Attempt, result: Result) -> Finding:
    old, new = _lengths(like, attempt, result)
    old_length = old[0] if old else why_missing(like.family, like.options, "face_to_face")
    new_length = new[0] if new else why_missing(attempt.family, result.options, "face_to_face")
    if old and new and old_length == new_length:
        text = Text("The face-to-face length is the same, {{ length }}.", length=new_length)
    else:
        text = _differs(Text("Face to face"), old_length, new_length)
    sources = tuple(source for _, source in filter(None, (old, new)))
    return Finding("like-face-to-face", "note", (SIZE, CONNECTION), text, sources or OWN_FAMILY.sources)


def _differs(what: Text, old: object, new: object) -> Text:
    return Text("{{ what }} differs: {{ new }} here, {{ old }} on the given code.", what=what, old=old, new=new)
