"""Where YAML reads a catalog file otherwise than its author meant, said in the author's terms."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

import yaml

from configurator.errors import CatalogError, InputError
from configurator.language.languages import TRANSLATED
from configurator.yamlfile import parse_yaml

_CURLY = "“”‘’„«»"
_QUOTED = re.compile(r"""(?<![\w"'])("[^"]*"|'[^']*')|(?<!\S)#.*""")
_TIGHT_COMMA = re.compile(r",\d")
_NUMBER_PAIR = re.compile(r"(?<![^\s\[,])-?\d[\d.-]*,\d[^\s,\]]*(?:,\d[^\s,\]]*)?(?=,[ ]|[ \]]|$)")
# Whatever SlipWatch refuses shows one of these, or an empty value, or is no YAML: a tag, a curly quote, `0,2`.
_SUSPECT = re.compile(rf"!(?<![\w)] !)|&\S+\s+!|[{_CURLY}](?<!\w.)|,(?<=[\d.-],)\d")
_SLOT = 'a text that starts with {{ or {%, or has one inside [...] or {...}, needs quotes, as in "{{ size }}"'
_STRAIGHT = """curly quotes are not quotes in YAML: type straight ones, " or '"""
_SPACE = "a colon needs a space after it, as in `name: value`"
# The first that the faulty line shows is the cause.
_SIGNS = (
    (r"^ *\t", "the line is indented with a tab, and YAML takes spaces only"),
    (r"^ *\xa0", "the line is indented with no-break spaces, as text pasted from a web page is: type plain ones"),
    (r"^[ -]*\w+:\xa0", "the colon has a no-break space after it, as pasted text may have: type a plain one"),
    (rf"(: |[\[{{,] ?)[{_CURLY}]", _STRAIGHT),
    (r"(: +|- |\[.*|: +\{.*)\{[{%]", _SLOT),
    (
        r"[\[,] *,",
        'a value is missing before a comma: write ~ where a table has no figure, or "-" where it is not allowed',
    ),
    (r"[\[,] *\* *[,\]]", 'a * for any value needs quotes: "*"'),
    (r"^[ -]*\w+:[^\s:]", _SPACE),
    (r"^ *-\w+:", "a dash needs a space after it, as in `- id: ...`"),
    (r"^ *\w+ *= ", "write `name: value`, with a colon in place of ="),
    (r"^[ -]*\w+: +[^\s\[{&][^\[{]*?(\{\{.*)?:( |$)", "the text holds a colon, so put all of it in quotes"),
    (r"^[ -]*\w+: +(Q +\S|[%@`*>|]\S* *\w)", "the text starts with a quote or a sign, so put all of it in quotes"),
    (r"[{,] *[^\s,{}:]+: [^,{}\[\]]*: ", "a comma is missing between two entries, or a text with a colon needs quotes"),
    (r"[}\]] +\w+:", "a comma is missing between two entries"),
    (r"^[ -]*\w+ +[\[{]|^ *\w+( [\w ]+)?$", "a colon is missing after the key"),
)


def comma_cause(written: str) -> str:
    """
    >>> comma_cause("0,2 bar")
    '`0,2 bar` has a decimal comma: write `0.2 bar`'
    """
    pointed = re.sub(r"(?<=\d),(?=\d)", ".", written)
    if re.search(r"(?<![\d.])[1-9]\d{0,2},\d{3}(?!\d)", written):
        whole = re.sub(r"(?<=\d),(?=\d)", "", written)
        return f"`{written}` has a comma in a number: write `{whole}` for thousands, or `{pointed}` for decimals"
    return f"`{written}` has a decimal comma: write `{pointed}`"


def syntax_fault(text: str, file: str, error: yaml.MarkedYAMLError) -> str:
    """The parser often stops a line or more past the slip, and names its own state."""
    lines = [_QUOTED.sub(lambda m: "Q" if m[1] else "", line).rstrip() for line in text.split("\n")] + [""]
    stopped = min(error.problem_mark.line if error.problem_mark else 0, len(lines) - 1)
    began = min(error.context_mark.line if error.context_mark else stopped, stopped)
    context, problem = error.context or "", error.problem or ""
    if "quoted scalar" in context and "escape" in problem:
        return f"{file}:{stopped + 1}: a backslash is special inside double quotes: use single quotes"
    before = next((at for at in reversed(range(stopped)) if lines[at]), stopped)
    for at in (began,) if "simple key" in context else (began, stopped) if "flow" in context else (stopped, before):
        for sign, cause in _SIGNS:
            if re.search(sign, lines[at]):
                return f"{file}:{at + 1}: {cause}"
    for at in range(began, stopped + 1):
        if re.search(r"""(: +|[\[,] *|- )["']""", lines[at]):
            return f"{file}:{at + 1}: a quote is opened and not closed"
    if "flow" in context:
        opening, closing = "[]" if "sequence" in context else "{}"
        return f"{file}:{began + 1}: a {opening} is not closed with {closing}, or a comma is missing inside it"
    if re.search(r"[}\]]$", lines[stopped]) and sum(map(lines[stopped].count, "}]")) > sum(
        map(lines[stopped].count, "{[")
    ):
        return f"{file}:{stopped + 1}: a bracket is closed that was not opened"
    if "block" in context or "not allowed" in problem:
        return f"{file}:{stopped + 1}: the indentation does not fit the lines above: entries of one block line up"
    return f"{file}:{stopped + 1}: not usable as YAML: {problem}"


def parse_watchfully(text: str, file: str) -> Any:
    """As with a SlipWatch, which doubles the time, and so is set only on a file in which it may find something."""
    if not _SUSPECT.search(text):
        with suppress(InputError):
            tree = parse_yaml(text, file)
            if not _has_empty_value(tree):
                return tree
    return parse_yaml(text, file, watch=SlipWatch(text, file))


def _has_empty_value(tree: Any) -> bool:
    nodes = [tree]
    for node in nodes:
        if node is None:
            return True
        if type(node) is not str:
            nodes += node if type(node) is list else node.values()
    return False


@dataclass
class _Open:
    """A list or a mapping that is being read."""

    start: Any
    key: str
    items: list[Any] = field(default_factory=list)

    @property
    def is_mapping(self) -> bool:
        return isinstance(self.start, yaml.MappingStartEvent)


class SlipWatch:
    """Passes the parser's events on. It refuses a misread figure, and keeps a text that looks cut in `doubts`."""

    def __init__(self, text: str, file: str) -> None:
        self.text, self.file = text, file
        self.lines = text.split("\n")
        self.doubts: list[str] = []

    def __call__(self, events: Iterator[Any]) -> Iterator[Any]:
        stack = [_Open(None, "")]
        try:
            for event in events:
                holder = stack[-1]
                if isinstance(event, yaml.ScalarEvent):
                    is_a_cell = holder.key in ("allow", "forbid") and not event.tag and event.value.isalnum()
                    if not (event.style or is_a_cell):
                        self._plain(event, holder)
                    holder.items.append(event)
                elif isinstance(event, yaml.CollectionStartEvent):
                    if holder.is_mapping and len(holder.items) % 2 == 0 and self._rest(event.start_mark)[:1] == "{":
                        raise CatalogError(self._at(event, _SLOT))
                    stack.append(_Open(event, _key(holder)))
                    holder.items.append(event)
                elif isinstance(event, yaml.CollectionEndEvent):
                    if stack.pop().start.flow_style and not holder.is_mapping:
                        self._bracketed(holder)
                elif isinstance(event, yaml.AliasEvent):
                    holder.items.append(event)
                yield event
        except yaml.MarkedYAMLError as error:
            raise CatalogError(syntax_fault(self.text, self.file, error)) from None
        except yaml.reader.ReaderError as error:
            if found := re.search(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f]", self.text):
                line = self.text.count("\n", 0, found.start()) + 1
                raise CatalogError(f"{self.file}:{line}: the line holds an invisible control character") from error
            raise

    def _at(self, event: Any, cause: str) -> str:
        return f"{self.file}:{event.start_mark.line + 1}: {cause}"

    def _rest(self, mark: Any) -> str:
        return self.lines[mark.line][mark.column :] if mark.line < len(self.lines) else ""

    def _plain(self, event: Any, holder: _Open) -> None:
        value, is_value = event.value, holder.is_mapping and len(holder.items) % 2 == 1
        if event.tag and event.tag.startswith("!"):
            raise CatalogError(self._at(event, "YAML drops a word that starts with !: write `not`, or use quotes"))
        if not value and is_value:
            key = holder.items[-1]
            if holder.start.flow_style and not self._rest(key.end_mark).lstrip().startswith(":"):
                raise CatalogError(self._at(key, self._split_cause(holder)))
            if _key(holder) in ("when", "families", "default", "unit"):
                self.doubts.append(self._at(key, f"`{_key(holder)}` is empty, which counts as leaving it out"))
        elif value and value[0] in _CURLY and value[-1] in _CURLY:
            if _key(holder) in ("values", "default"):
                raise CatalogError(self._at(event, _STRAIGHT))
            if is_value and holder.key != "texts" and _key(holder) not in TRANSLATED:
                self.doubts.append(self._at(event, f"{_STRAIGHT}. These will be printed"))
        elif re.match(r" #\d", rest := self._rest(event.end_mark)):
            self.doubts.append(self._at(event, f"`{rest.strip()}` is dropped as a comment: put the text in quotes"))

    def _split_cause(self, holder: _Open) -> str:
        """Inside {...}, something stands with no colon."""
        key = holder.items[-1]
        piece = str(getattr(key, "value", ""))
        rest = self._rest(key.end_mark)
        head = self.lines[key.start_mark.line][: key.start_mark.column] if rest else ""
        left, right = re.search(r"[^\s{,]*\d,$", head), re.match(r"(,\d[^,:}]*)*", rest)
        tail = right[0] if right else ""
        if (left and piece[:1].isdigit()) or (tail and piece[-1:].isdigit()):
            return comma_cause(f"{left[0] if left else ''}{piece}{tail}") + " (inside {...}, a comma ends the value)"
        if re.match(r"\w+:\S", piece):
            return f"`{piece}`: {_SPACE}"
        if len(holder.items) < 3 or not isinstance(last := holder.items[-2], yaml.ScalarEvent):
            hint = "a list stands in [...]" if holder.key == "values" else 'a slot is written "{{ name }}", in quotes'
            return (
                f"`{piece}` stands inside {{...}} with no colon and no value{'' if holder.items[1:] else f': {hint}'}"
            )
        return (
            f"inside {{...}} a comma ends the value, so `{piece}` is cut off from `{last.value}`: "
            "put the whole text in quotes, or give the key its colon and value"
        )

    def _bracketed(self, holder: _Open) -> None:
        lines = self.lines[holder.start.start_mark.line : holder.items[-1].end_mark.line + 1] if holder.items else ()
        if holder.key != "notes" and not any(map(_TIGHT_COMMA.search, lines)):
            return
        plain: list[Any] = [item for item in holder.items if isinstance(item, yaml.ScalarEvent) and not item.style]
        pairs = list(pairwise(plain))
        if holder.key == "notes":
            for first, second in pairs:
                if not first.value.endswith(".") and not second.value[:1].isupper():
                    self.doubts.append(self._at(first, f"the comma after `{first.value}` splits the note: use quotes"))
        tight = [a for a, b in pairs if b.start_mark.index == a.end_mark.index + 1]
        # [15,20,25] is three values. Only beside commas with a space is one without it part of a number.
        if tight and any(self._rest(first.end_mark).rstrip().startswith(", ") for first, _ in pairs):
            said_to = 0
            for first in tight:
                if first.start_mark.index >= said_to and (found := _NUMBER_PAIR.match(self._rest(first.start_mark))):
                    said_to = first.start_mark.index + found.end()
                    cause = f"{comma_cause(found[0])}. Between two values, put a space after the comma"
                    self.doubts.append(self._at(first, cause))  # no refusal, since it may well be meant


def _key(holder: _Open) -> str:
    """The key under which the next item stands."""
    if holder.is_mapping and len(holder.items) % 2:
        return str(getattr(holder.items[-1], "value", ""))
    return holder.key
