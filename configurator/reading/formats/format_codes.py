"""The grammar of a spreadsheet's number format, such as `[<1]0.000 "mbar";0.0 "bar"`."""

import operator
import re
from collections.abc import Callable
from typing import NamedTuple

_TOKEN = re.compile(
    r'"(?P<quoted>[^"]*)"?|\\(?P<escaped>.)|\[(?P<bracket>[^\]]*)\]|(?P<padding>[_*].)'
    r"|(?P<general>General|Standard|@)|(?P<exponent>(?<=[0#.])E[-+][0#]+)|(?P<fraction>(?<=[0#?])/(?:[0#?]+|\d+))|(?P<bare>.)",
    re.IGNORECASE | re.DOTALL,
)
_CONDITION = re.compile(r"(<=|>=|<>|!=|<|>|=)\s*([-+]?(?:\d+\.?\d*|\.\d+)(?:E[-+]?\d+)?)\s*", re.IGNORECASE)
_COMPARISONS: dict[str, Callable[[float, float], bool]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
    "!=": operator.ne,
}


class Condition(NamedTuple):
    sign: str
    limit: float

    def holds(self, value: float) -> bool:
        return _COMPARISONS[self.sign](value, self.limit)


class Section(NamedTuple):
    """One of the parts between semicolons. `prefix` and `suffix` are the text on each side of the figure."""

    prefix: str = ""
    suffix: str = ""
    kind: str = "literal"  # or digits, general, text, fraction, date or duration
    whole: tuple[str, ...] = ()  # before the decimal point: each digit's placeholder, and any 'text between them
    decimals: int = 0
    thousands: int = 0  # how many times the figure is divided by 1000
    percents: int = 0
    symbol: str = ""  # written as [$symbol]
    condition: Condition | None = None
    is_coloured: bool = False
    splits_decimals: bool = False


def split_sections(code: str) -> list[str]:
    """
    >>> split_sections('0";";;@')
    ['0";"', '', '@']
    """
    sections = [""]
    for token in _TOKEN.finditer(code):
        if token["bare"] == ";":
            sections.append("")
        else:
            sections[-1] += token[0]
    return sections


def parse_section(code: str) -> Section:
    """
    >>> section = parse_section('"max "#,##0.0,, [$bar]')
    >>> section.prefix, section.decimals, section.thousands, section.suffix
    ('max ', 1, 2, ' bar')
    """
    section, pieces = Section(), []  # a piece that starts with ' is text to show
    for token in _TOKEN.finditer(code):
        kind = token.lastgroup or ""
        text = token[kind]
        if kind in ("quoted", "escaped"):
            pieces.append(f"'{text}")
        elif kind == "bracket":
            section = _with_bracket(section, text)
            pieces += [f"'{section.symbol}"] if text.startswith("$") and not text.startswith("$-") else []
        elif kind == "general":
            section = section._replace(kind="text" if text == "@" else "general")
            pieces.append("#")
        elif kind == "fraction":
            section = section._replace(kind="fraction")
        elif kind == "bare":
            pieces.append("''" if text == "'" else text)
    bare = "".join(piece for piece in pieces if len(piece) == 1).lower()
    if section.kind == "duration":
        return section
    if re.search("[ymdhs]", bare) and not re.search("[0#?]", re.sub(r"s[.,]0+", "s", bare)):
        return section._replace(kind="date")
    return _with_figure(section._replace(percents=bare.count("%")), pieces)


def _with_bracket(section: Section, text: str) -> Section:
    if text.startswith("$"):
        return section._replace(symbol=re.sub(r"-(?:[0-9A-Fa-f]+|[a-z]{1,3}-[\w-]+)?$", "", text[1:]) or section.symbol)
    if condition := _CONDITION.fullmatch(text):
        return section._replace(condition=Condition(condition[1], float(condition[2])))
    if re.fullmatch("h+|m+|s+", text.lower()):
        return section._replace(kind="duration")
    return section._replace(is_coloured=True)


def _with_figure(section: Section, pieces: list[str]) -> Section:
    places = [at for at, piece in enumerate(pieces) if piece in ("0", "#", "?")]
    if not places:
        return section._replace(prefix=_shown(pieces))
    first, end = places[0], places[-1] + 1
    first -= pieces[first - 1 : first] == ["."]
    while pieces[end : end + 1] in ([","], ["."]):
        end += 1
    figure = pieces[first:end]
    point = figure.index(".") if "." in figure else len(figure)
    outline = "".join(piece if piece in (",", ".") else "0" for piece in figure)
    after = [piece for piece in figure[point + 1 :] if piece != ","]
    whole = (piece if piece in ("0", "#", "?") else f"'{_shown([piece])}" for piece in figure[:point] if piece != ",")
    return section._replace(
        prefix=_shown(pieces[:first]),
        suffix=_shown(pieces[end:]),
        kind="digits" if section.kind == "literal" else section.kind,
        whole=() if section.kind == "fraction" else tuple(whole),
        decimals=after.count("0"),
        thousands=sum(map(len, re.findall(r",+(?=\.|$)", outline))),
        splits_decimals=any(piece not in ("0", "#", "?") and _shown([piece]).strip() for piece in after),
    )


def _shown(pieces: list[str]) -> str:
    return "".join(piece.removeprefix("'") for piece in pieces)
