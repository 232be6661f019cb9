"""How one family's options become the segments of our order code."""

import re
from collections.abc import Iterator
from functools import lru_cache

from configurator.errors import CatalogError
from configurator.knowledge.family import Family
from configurator.model.fields import Configuration
from configurator.ordering.check_characters import MODULUS, SUFFIXES, remainder, shift, with_check
from configurator.ordering.scheme_builder import Builder
from configurator.solving.problem import Remaining

LONGEST_CODE = 40  # an ERP's material number
CHECK_LENGTH = len(SUFFIXES[0])


class CodeLayout:
    """`scheme` writes a code without its check characters. With no segments given, each option has its own."""

    def __init__(self, family: Family) -> None:
        self.family = family
        self.prefix = family.spec.code.prefix
        self.place = family.place("code", "segments")
        templates = family.spec.code.segments
        self.is_derived = templates is None
        self.added = _other_accessories(family, templates) if templates else []
        if templates is None:
            templates = [f"{{{{ {name} }}}}" for name in family.spec.options if len(family.options[name].values) > 1]
        templates = [*templates, *self.added]
        builder = Builder(family, self._token, len(templates) + 1)
        for template in reversed(templates):
            before = "." if template in self.added else "-"  # so that its tokens need not differ from the others
            builder.add_template(template, before, f"{self.place}: code segment `{template[:60]}` of {family.id}")
        builder.add_template(self.prefix, "", str(self.place))
        self.scheme = builder.scheme()
        coded = [name for segment in self.scheme.positions for name in segment.scope]
        for name, option in family.options.items():
            if coded.count(name) > 1 or (name not in coded and len(option.values) > 1):
                raise CatalogError(f"{self.place}: option {name} must be in exactly one code segment of {family.id}")

    def _token(self, name: str, value: str) -> str:
        """A derived segment is never left out, so that its place says which option it is."""
        token = self.family.options[name].token(value)
        return token or (re.sub(r"[^A-Z0-9.]", "", value.upper()) if self.is_derived else "")

    def code(self, options: Configuration) -> str:
        """Writes the code. Whether it may be handed out is for `withholding` to say."""
        return with_check(self.scheme.text(options))

    def codes(self, remaining: Remaining) -> Iterator[str]:
        """Lists the codes of a set. The check characters come from the remainders of a beginning and an ending."""
        for body, endings in self.scheme.batches(remaining):
            rest = remainder(body)
            yield from [body + text + SUFFIXES[(rest * times + plus) % MODULUS] for text, times, plus in _sums(endings)]


def _other_accessories(family: Family, templates: list[str]) -> list[str]:
    """Makes a last segment for the accessories that no other names. Unless one is fitted, it changes no code."""
    named = set(re.findall(r"\w+", " ".join(templates)))
    options = (family.options[name] for name in family.spec.options if name not in named)
    slots = [f"{{{{ {option.name} }}}}" for option in options if len(option.values) > 1 and option.unfitted]
    return ["".join(slots)] if slots else []


@lru_cache(maxsize=256)
def _sums(endings: tuple[str, ...]) -> list[tuple[str, int, int]]:
    return [(text, shift(text), remainder(text)) for text in endings]


@lru_cache(maxsize=256)
def layout_of(family: Family) -> CodeLayout:
    return CodeLayout(family)
