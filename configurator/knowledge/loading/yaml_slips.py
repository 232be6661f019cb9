"""Where YAML reads a catalog file otherwise than its author meant, said in the author's terms."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import pairwise, product
from typing import Any

import yaml

from configurator.errors import CatalogError, InputError
from configurator.language.languages import TRANSLATED
from configurator.yamlfile import parse_yaml

_CURLY = "“”‘’„«»"
# A text in quotes, which is group 1, or a comment.
_QUOTED = re.compile(r"""(?<![\w"'])("[^"]*"|'[^']*')|(?<!\S)#.*""")
_TIGHT_COMMA = re.compile(r",\d")
# An item of a list that looks like one number with a comma: `0,5`, `1,000` or `2,5-4,5`.
_NUMBER_PAIR = re.compile(r"(?<![^\s\[,])-?\d[\d.-]*,\d[^\s,\]]*(?:,\d[^\s,\]]*)?(?=,[ ]|[ \]]|$)")
# Whatever SlipWatch refuses shows one of these, or an empty value, or is no YAML: a tag, a curly quote, `0,2`.
_SUSPECT = re.compile(rf"!(?<![\w)] !)|&\S+\s+!|[{_CURLY}](?<!\w.)|,(?<=[\d.-],)\d")
_SLOT = 'a text that starts with {{ or {%, or has one inside [...] or {...}, needs quotes, as in "{{ size }}"'
_STRAIGHT = """curly quotes are not quotes in YAML: type straight ones, " or '"""
_SPACE = "a colon needs a space after it, as in `name: value`"
# The first that the faulty line shows is the cause. In that line, Q stands for a text in quotes.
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
    """Words a syntax error. The parser often stops a line or more past the slip, and names only its own state."""
    lines = [_QUOTED.sub(lambda match: "Q" if match[1] else "", line).rstrip() for line in text.split("\n")] + [""]
    stopped = min(error.problem_mark.line if error.problem_mark else 0, len(lines) - 1)
    began = min(error.context_mark.line if error.context_mark else stopped, stopped)
    index, cause = _slip(lines, began, stopped, error.context or "", error.problem or "")
    return f"{file}:{index + 1}: {cause}"


def _slip(lines: list[str], began: int, stopped: int, context: str, problem: str) -> tuple[int, str]:
    """Finds the line and the cause. The parser `began` what it calls the `context`, and `stopped` at the `problem`."""
    if "quoted scalar" in context and "escape" in problem:
        return stopped, "a backslash is special inside double quotes: use single quotes"
    for index, (sign, cause) in product(_suspect_lines(lines, began, stopped, context), _SIGNS):
        if re.search(sign, lines[index]):
            return index, cause
    for index in range(began, stopped + 1):
        if re.search(r"""(: +|[\[,] *|- )["']""", lines[index]):
            return index, "a quote is opened and not closed"
    if "flow" in context:
        opening, closing = "[]" if "sequence" in context else "{}"
        return began, f"a {opening} is not closed with {closing}, or a comma is missing inside it"
    last = lines[stopped]
    if last.endswith(("}", "]")) and sum(map(last.count, "}]")) > sum(map(last.count, "{[")):
        return stopped, "a bracket is closed that was not opened"
    if "block" in context or "not allowed" in problem:
        return stopped, "the indentation does not fit the lines above: entries of one block line up"
    return stopped, f"not usable as YAML: {problem}"


def _suspect_lines(lines: list[str], began: int, stopped: int, context: str) -> list[int]:
    if "simple key" in context:
        return [began]
    if "flow" in context:
        return [began, stopped]
    previous = next((index for index in reversed(range(stopped)) if lines[index]), stopped)
    return [stopped, previous]


def parse_watchfully(text: str, file: str) -> Any:
    """Parses an author's file. A SlipWatch doubles the time, so it is set only where it may find something."""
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
class _OpenCollection:
    """A list or a mapping that is being read. A mapping's `items` are its keys and values in turn."""

    start: Any
    key: str  # the one under which it stands
    items: list[Any] = field(default_factory=list)

    @property
    def is_mapping(self) -> bool:
        return isinstance(self.start, yaml.MappingStartEvent)

    @property
    def awaits_value(self) -> bool:
        return self.is_mapping and len(self.items) % 2 == 1

    @property
    def next_key(self) -> str:
        """The key under which the next item stands."""
        return str(getattr(self.items[-1], "value", "")) if self.awaits_value else self.key


class SlipWatch:
    """Passes the parser's events on. It refuses a misread figure, and keeps a text that looks cut in `doubts`."""

    def __init__(self, text: str, file: str) -> None:
        self.text, self.file = text, file
        self.lines = text.split("\n")
        self.doubts: list[str] = []

    def __call__(self, events: Iterator[Any]) -> Iterator[Any]:
        stack = [_OpenCollection(None, "")]
        try:
            for event in events:
                self._watch(event, stack)
                yield event
        except yaml.MarkedYAMLError as error:
            raise CatalogError(syntax_fault(self.text, self.file, error)) from None
        except yaml.reader.ReaderError as error:
            if found := re.search(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f]", self.text):
                line = self.text.count("\n", 0, found.start()) + 1
                raise CatalogError(f"{self.file}:{line}: the line holds an invisible control character") from error
            raise

    def _watch(self, event: Any, stack: list[_OpenCollection]) -> None:
        holder = stack[-1]
        if isinstance(event, yaml.ScalarEvent):
            is_table_cell = holder.key in ("allow", "forbid") and not event.tag and event.value.isalnum()
            if not (event.style or is_table_cell):
                self._check_unquoted(event, holder)
            holder.items.append(event)
        elif isinstance(event, yaml.CollectionStartEvent):
            is_key = holder.is_mapping and not holder.awaits_value
            if is_key and self._rest(event.start_mark).startswith("{"):  # YAML reads {{ size }} as a mapping in a key
                raise CatalogError(self._at(event, _SLOT))
            stack.append(_OpenCollection(event, holder.next_key))
            holder.items.append(event)
        elif isinstance(event, yaml.CollectionEndEvent):
            stack.pop()
            if holder.start.flow_style and not holder.is_mapping:
                self._check_list(holder)
        elif isinstance(event, yaml.AliasEvent):
            holder.items.append(event)

    def _at(self, event: Any, cause: str) -> str:
        return f"{self.file}:{event.start_mark.line + 1}: {cause}"

    def _rest(self, mark: Any) -> str:
        """Gives the rest of the line, from this mark on."""
        return self.lines[mark.line][mark.column :] if mark.line < len(self.lines) else ""

    def _check_unquoted(self, event: Any, holder: _OpenCollection) -> None:
        value = event.value
        if event.tag and event.tag.startswith("!"):
            raise CatalogError(self._at(event, "YAML drops a word that starts with !: write `not`, or use quotes"))
        if not value and holder.awaits_value:
            self._check_empty_value(holder)
        elif value and value[0] in _CURLY and value[-1] in _CURLY:
            if holder.next_key in ("values", "default"):
                raise CatalogError(self._at(event, _STRAIGHT))
            if holder.awaits_value and holder.key != "texts" and holder.next_key not in TRANSLATED:
                self.doubts.append(self._at(event, f"{_STRAIGHT}. These will be printed"))
        elif re.match(r" #\d", self._rest(event.end_mark)):  # as in `label: Spring #3`
            comment = self._rest(event.end_mark).strip()
            self.doubts.append(self._at(event, f"`{comment}` is dropped as a comment: put the text in quotes"))

    def _check_empty_value(self, holder: _OpenCollection) -> None:
        key = holder.items[-1]
        if holder.start.flow_style and not self._rest(key.end_mark).lstrip().startswith(":"):
            raise CatalogError(self._at(key, self._split_cause(holder)))
        if holder.next_key in ("when", "families", "default", "unit"):
            self.doubts.append(self._at(key, f"`{holder.next_key}` is empty, which counts as leaving it out"))

    def _split_cause(self, holder: _OpenCollection) -> str:
        """Says why something stands inside {...} with no colon, as `2 bar` does in `{value: 0,2 bar}`."""
        key = holder.items[-1]
        piece = str(getattr(key, "value", ""))
        if number := self._number_around(key, piece):
            return comma_cause(number) + " (inside {...}, a comma ends the value)"
        if re.match(r"\w+:\S", piece):
            return f"`{piece}`: {_SPACE}"
        if len(holder.items) >= 3 and isinstance(holder.items[-2], yaml.ScalarEvent):
            return (
                f"inside {{...}} a comma ends the value, so `{piece}` is cut off from `{holder.items[-2].value}`: "
                "put the whole text in quotes, or give the key its colon and value"
            )
        cause = f"`{piece}` stands inside {{...}} with no colon and no value"
        if len(holder.items) > 1:
            return cause
        hint = "a list stands in [...]" if holder.key == "values" else 'a slot is written "{{ name }}", in quotes'
        return f"{cause}: {hint}"

    def _number_around(self, key: Any, piece: str) -> str | None:
        """Puts together the number from which a comma has cut this piece, if there is one."""
        rest = self._rest(key.end_mark)
        line_before = self.lines[key.start_mark.line][: key.start_mark.column] if rest else ""
        before = _matched(re.search(r"[^\s{,]*\d,$", line_before))
        after = _matched(re.match(r"(,\d[^,:}]*)*", rest))
        if (before and piece[:1].isdigit()) or (after and piece[-1:].isdigit()):
            return f"{before}{piece}{after}"
        return None

    def _check_list(self, holder: _OpenCollection) -> None:
        """Inside [...], a comma may split what was meant as one note or one number."""
        if not holder.items:
            return
        lines = self.lines[holder.start.start_mark.line : holder.items[-1].end_mark.line + 1]
        if holder.key != "notes" and not any(map(_TIGHT_COMMA.search, lines)):
            return
        unquoted: list[Any] = [item for item in holder.items if isinstance(item, yaml.ScalarEvent) and not item.style]
        neighbours = list(pairwise(unquoted))
        if holder.key == "notes":
            for first, second in neighbours:
                if not first.value.endswith(".") and not second.value[:1].isupper():
                    self.doubts.append(self._at(first, f"the comma after `{first.value}` splits the note: use quotes"))
        self._check_tight_commas(neighbours)

    def _check_tight_commas(self, neighbours: list[tuple[Any, Any]]) -> None:
        """[15,20,25] is three values. Only beside commas with a space, as in [0,5, 1, 2], is one part of a number."""
        tight = [first for first, second in neighbours if second.start_mark.index == first.end_mark.index + 1]
        if not tight or not any(self._rest(first.end_mark).rstrip().startswith(", ") for first, _ in neighbours):
            return
        reported_to = 0
        for item in tight:
            number = _NUMBER_PAIR.match(self._rest(item.start_mark))
            if number and item.start_mark.index >= reported_to:
                reported_to = item.start_mark.index + number.end()
                cause = f"{comma_cause(number[0])}. Between two values, put a space after the comma"
                self.doubts.append(self._at(item, cause))  # no refusal, since it may well be meant


def _matched(match: re.Match[str] | None) -> str:
    return match[0] if match else ""
