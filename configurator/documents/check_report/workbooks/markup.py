"""Edits well-formed XML as text, since a parser would rewrite prefixes that Excel needs to find as they were."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from html import escape, unescape

from configurator.reading.formats.archive import local
from configurator.reading.formats.xlsx_parts import is_on, unescaped

DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
PREFIX = r"(?:[\w.-]+:)?"
ATTRIBUTES = r"""(?:\s+[^\s=/>]+\s*=\s*(?:"[^"]*"|'[^']*'))*+\s*"""
_ATTRIBUTE = re.compile(r"""([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')""")
_TAG = re.compile(rf"<(/?)([^\s/>?!]+)({ATTRIBUTES})(/?)>")


@dataclass
class Element:
    """Attribute values and `content` are XML, still escaped."""

    tag: str
    attributes: dict[str, str] = field(default_factory=dict)
    content: str = ""

    @property
    def name(self) -> str:
        return local(self.tag)

    @property
    def prefix(self) -> str:
        return self.tag.removesuffix(self.name)

    def get(self, name: str, default: str = "") -> str:
        return self.attributes.get(name, default)

    def is_set(self, name: str) -> bool:
        return is_on(self.get(name))

    def but(self, **changed: object) -> "Element":
        """A copy with other attributes. None takes one away."""
        merged = {**self.attributes, **changed}
        return Element(self.tag, {key: str(value) for key, value in merged.items() if value is not None}, self.content)

    def holding(self, content: str) -> "Element":
        return Element(self.tag, self.attributes, content)

    def __str__(self) -> str:
        start = self.tag + "".join([f' {name}="{value}"' for name, value in self.attributes.items()])
        return f"<{start}>{self.content}</{self.tag}>" if self.content else f"<{start}/>"


def attributes_of(text: str) -> dict[str, str]:
    return {name: double or single.replace('"', "&quot;") for name, double, single in _ATTRIBUTE.findall(text)}


@cache
def pattern(name: str) -> re.Pattern[str]:
    """For an element that never holds another of its name. The groups are its tag, attributes and content."""
    return re.compile(rf"<({PREFIX}(?:{name}))({ATTRIBUTES})(?:/>|>(.*?)</\1\s*>)", re.DOTALL)


def element_of(match: re.Match[str]) -> Element:
    return Element(match[1], attributes_of(match[2]), match[3] or "")


def find_all(xml: str, name: str) -> Iterator[Element]:
    return map(element_of, pattern(name).finditer(xml))


def find(xml: str, name: str) -> Element | None:
    return next(find_all(xml, name), None)


def replaced(xml: str, name: str, new: Element | str) -> str:
    """With another element in place of the first of that name."""
    return pattern(name).sub(lambda _: str(new), xml, count=1)


def root_of(xml: str) -> Element:
    """The first tag, without its content."""
    tag = next(_TAG.finditer(xml))
    return Element(tag[2], attributes_of(tag[3]))


def appended(xml: str, new: Element | str) -> str:
    """With one more child at the end of the root."""
    root = root_of(xml)
    match = next(pattern(root.name).finditer(xml))
    return xml[: match.start()] + str(root.holding((match[3] or "") + str(new))) + xml[match.end() :]


def children(xml: str) -> list[Element]:
    found: list[Element] = []
    depth = start = 0
    for tag in _TAG.finditer(xml):
        if tag[1]:
            depth -= 1
            if not depth:
                found[-1].content = xml[start : tag.start()]
        else:
            if not depth:
                found.append(Element(tag[2], attributes_of(tag[3])))
                start = tag.end()
            depth += not tag[4]
    return found


def encoded(text: str) -> str:
    """Text as a workbook stores it, where `_x0041_` would otherwise stand for A.

    >>> encoded("<_x0041_>"), decoded("&lt;_x005F_x0041_&gt;")
    ('&lt;_x005F_x0041_&gt;', '<_x0041_>')
    """
    return escape(re.sub("_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", text)).replace("\r", "&#13;")


def decoded(xml: str) -> str:
    return unescaped(unescape(xml))
