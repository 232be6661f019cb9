"""How one family's options become the segments of an order code, and back."""

import re
from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache

from jinja2 import StrictUndefined, TemplateSyntaxError, nodes
from jinja2.sandbox import SandboxedEnvironment

from configurator.errors import CatalogError
from configurator.knowledge.family import Family
from configurator.knowledge.files import suggestion
from configurator.model.fields import Configuration
from configurator.ordering.check_characters import MODULUS, SUFFIXES, remainder, shift, with_check
from configurator.solving.constraints import Values, combinations
from configurator.solving.problem import Remaining
from configurator.solving.space import space_of

LONGEST_CODE = 40  # an ERP's material number
_JINJA = SandboxedEnvironment(undefined=StrictUndefined)
_HARMLESS = (
    *(nodes.Output, nodes.TemplateData, nodes.Name, nodes.Const, nodes.If, nodes.CondExpr),
    *(nodes.Compare, nodes.Operand, nodes.And, nodes.Or, nodes.Not),
)


class Segment:
    """In its template, each option stands for the token of its value."""

    def __init__(self, family: Family, template: str) -> None:
        self.family = family
        self.place = f"{family.place('code', 'segments')}: code segment `{template[:60]}` of {family.id}"
        try:
            tree = _JINJA.parse(template)
        except (TemplateSyntaxError, RecursionError) as error:
            raise CatalogError(f"{self.place}: {error}") from None
        for node in tree.find_all(nodes.Node):
            if not isinstance(node, _HARMLESS) or (isinstance(node, nodes.Operand) and node.op not in ("eq", "ne")):
                raise CatalogError(f"{self.place}: a segment holds text, option names and `if` only")
        self.scope = tuple(dict.fromkeys(node.name for node in tree.find_all(nodes.Name)))
        for name in set(self.scope) - family.options.keys():
            raise CatalogError(f"{self.place}: {name} is not an option{suggestion(name, family.options)}")
        self._template = _JINJA.from_string(tree)
        self.text = lru_cache(maxsize=None)(self._text)

    def _text(self, values: Values) -> str:
        options = self.family.options
        text = self._template.render({n: options[n].token(v) for n, v in zip(self.scope, values, strict=True)})
        if not re.fullmatch(r"[A-Z0-9.]*", text):
            raise CatalogError(f"{self.place}: it gives `{text}`, but a segment holds A-Z, 0-9 and . only")
        return text

    @cached_property
    def meanings(self) -> dict[str, list[Values]]:
        """What each text can stand for in a buildable configuration: one thing, in a sound catalog."""
        combinations(self.family, self.scope)  # refuses a segment too large to list
        space = space_of(self.family)
        found: dict[str, list[Values]] = {}
        for values, _ in space.split(space.all_rows(), self.scope):
            found.setdefault(self.text(values), []).append(values)
        return found


class Layout:
    def __init__(self, family: Family) -> None:
        self.family, self.prefix = family, family.spec.code.prefix
        self.segments = [Segment(family, template) for template in family.spec.code.segments]
        coded = [name for segment in self.segments for name in segment.scope]
        self.implied = {name: option.values[0] for name, option in family.options.items() if name not in coded}
        for name, option in family.options.items():
            if coded.count(name) > 1 or (name in self.implied and len(option.values) > 1):
                place = family.place("code", "segments")
                raise CatalogError(f"{place}: option {name} must be in exactly one code segment of {family.id}")

    def parts(self, options: Configuration) -> list[tuple[str, Segment]]:
        """The segments that are not empty."""
        texts = [(s.text(tuple([options[name] for name in s.scope])), s) for s in self.segments]
        return [(text, segment) for text, segment in texts if text]

    def code(self, options: Configuration) -> str:
        return with_check("-".join([self.prefix, *(text for text, _ in self.parts(options))]))

    def readings(self, texts: Sequence[str], start: int = 0) -> Iterator[dict[str, str]]:
        """Every configuration whose segments, from `start` on, are these texts."""
        if start == len(self.segments):
            if not texts:
                yield dict(self.implied)
            return
        segment = self.segments[start]
        for text, rest in ([(texts[0], texts[1:])] if texts and texts[0] else []) + [("", texts)]:
            for values in segment.meanings.get(text, ()):
                for later in self.readings(rest, start + 1):
                    yield dict(zip(segment.scope, values, strict=True)) | later

    def codes(self, remaining: Remaining) -> Iterator[str]:
        """Every code of the set, holding one path through the segments at a time."""
        if remaining:
            yield from self._codes(remaining.rows, 0, self.prefix, remainder(self.prefix))

    def _codes(self, rows: list[int], start: int, body: str, rest: int) -> Iterator[str]:
        if start == len(self.segments):
            yield body + SUFFIXES[rest]
            return
        segment, space = self.segments[start], space_of(self.family)
        if start < len(self.segments) - 1:
            for values, part in space.split(rows, segment.scope):
                text, times, plus = _appended(segment.text(values))
                yield from self._codes(part, start + 1, body + text, (rest * times + plus) % MODULUS)
            return
        for text, times, plus in self._endings(Remaining(space, rows)):
            yield body + text + SUFFIXES[(rest * times + plus) % MODULUS]

    def _endings(self, remaining: Remaining) -> list[tuple[str, int, int]]:
        """The last segment takes most of the time. Its groups are independent, so its texts can be reused."""
        space, scope = remaining.space, self.segments[-1].scope
        by_group = []
        for at in dict.fromkeys(space.group_of[name] for name in scope):
            own = tuple(name for name in scope if space.group_of[name] == at)
            by_group.append((own, tuple(values for values, _ in space.groups[at].split(remaining.rows[at], own))))
        return _ending_texts(self.segments[-1], tuple(by_group))


@lru_cache(maxsize=64)
def _ending_texts(
    segment: Segment, by_group: tuple[tuple[Values, tuple[Values, ...]], ...]
) -> list[tuple[str, int, int]]:
    return [
        _appended(segment.text(values))
        for values, options in combinations(segment.family, segment.scope)
        if all(tuple(options[name] for name in own) in allowed for own, allowed in by_group)
    ]


@lru_cache(maxsize=8192)
def _appended(text: str) -> tuple[str, int, int]:
    text = f"-{text}" if text else ""
    return text, shift(text), remainder(text)


@lru_cache(maxsize=256)
def layout_of(family: Family) -> Layout:
    return Layout(family)
