"""Equivalents of a known configuration in other families."""

from collections.abc import Iterator

from configurator.advising.attempt import Attempt
from configurator.language.text import Text
from configurator.model.fields import NONE, YES, is_fitted
from configurator.model.finding import Finding
from configurator.model.result import Result
from configurator.ordering.codes import Decoded

OWN_FAMILY = Finding("like-own-family", "note", ("family",), Text("This is the family of the given code."))
_NOT_PUBLISHED = Text("not published")


def protection(like: Decoded) -> dict[str, str]:
    """What an equivalent must have."""
    options = like.family.options.items()
    return {name: YES for name, option in options if option.spec.protective and is_fitted(like.options[name])}


def wishes(like: Decoded) -> dict[str, str]:
    """What it should have if it can: the same accessories and ends. Pilots and ranges follow from the duty."""
    wished = {}
    for name, option in like.family.options.items():
        value = like.options[name]
        if is_fitted(value) and option.unfitted and option.default == option.unfitted:
            wished[name] = YES
        elif is_fitted(value) and (option.spec.headline or option.default or name == "fail_mode"):
            wished[name] = value
    return wished


def differences(like: Decoded, attempt: Attempt, result: Result) -> Iterator[Finding]:
    family, facts = attempt.family, attempt.facts
    old, new = (
        owner.figure("face_to_face", options, facts)
        for owner, options in ((like.family, like.options), (family, result.options))
    )
    if old and new and old[0] == new[0]:
        text = Text("The face-to-face length is the same, {{ length }}.", length=new[0])
    else:
        text = _differs(Text("Face to face"), old[0] if old else _NOT_PUBLISHED, new[0] if new else _NOT_PUBLISHED)
    sources = tuple(figure[1] for figure in (old, new) if figure)
    yield Finding("like-face-to-face", "note", ("size", "connection"), text, sources or OWN_FAMILY.sources)
    for name, wish in wishes(like).items():
        option, value = like.family.options[name], result.options.get(name, NONE)
        is_met = is_fitted(value) if wish == YES else value == wish
        if not is_met and (name in family.options or like.options[name] != option.default):
            label = family.options[name].labels[value] if name in family.options else Text("none")
            text = _differs(option.label, option.labels[like.options[name]], label)
            yield Finding("like-differs", "note", (name,), text)


def _differs(what: Text, old: object, new: object) -> Text:
    return Text("{{ what }} differs: {{ new }} here, {{ old }} on the given code.", what=what, old=old, new=new)
