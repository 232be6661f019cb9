"""Splits an e-mail into the newest message and those that it quotes, and finds the header and signature of each.

mail-parser-reply is not used. It misses Spanish "escribió:", takes a letter's date and subject for quoted history,
and takes a list of bullets for a signature.
"""

import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from configurator.knowledge.catalog import Catalog
from configurator.reading.formats.sheet import Sheet
from configurator.reading.meaning.grammar import grammar_of
from configurator.reading.meaning.letters.furniture import (
    CONTACT,
    is_a_closing,
    is_a_sentence,
    states_something,
)
from configurator.reading.meaning.sentences.reader import read_sentence
from configurator.reading.meaning.words import has
from configurator.reading.values.cells import text_of

_QUOTE_MARKS = re.compile(r"^(?:>\s?)+")
_HEADER_LINE = re.compile(r"\*?([^\W\d][^:]{0,14}?)\*?\s?:")  # "From:", "*Sent* :"
_LIST_ENTRY = re.compile(r"[-•*]\s|\d[.)]\s")
_HEADER_ROWS = 8
_SIGNATURE_ROWS = 40  # at the end of a message, in which its signature is looked for


@dataclass
class Messages:
    """`age` is 0 for the rows of the newest message, and rises into the history."""

    age: dict[int, int] = field(default_factory=dict)
    headers: set[int] = field(default_factory=set)
    signatures: dict[int, list[int]] = field(default_factory=dict)  # the rows below the closing words, by age

    @property
    def passed_over(self) -> set[int]:
        return self.headers | {row for rows in self.signatures.values() for row in rows}


def find_messages(catalog: Catalog, sheet: Sheet, paragraph_rows: Sequence[int]) -> Messages:
    typed = {row: " ".join(text_of(cell) for _, cell in sheet.filled(row)) for row in paragraph_rows}
    texts = {row: _QUOTE_MARKS.sub("", text) for row, text in typed.items()}
    depth = Counter({row: text.removesuffix(texts[row]).count(">") for row, text in typed.items()})
    if sheet.sender is not None:  # outside an e-mail, a blockquote only indents
        depth.update(sheet.quoted)
    messages = _dated(catalog, sheet, texts, depth)
    for age in set(messages.age.values()):
        body = {row: text for row, text in texts.items() if messages.age[row] == age and row not in messages.headers}
        messages.signatures[age] = _signature(catalog, body)
    return messages


def _dated(catalog: Catalog, sheet: Sheet, texts: Mapping[int, str], depth: Counter[int]) -> Messages:
    """Gives each row its age: its `depth` of quote marks, plus the headers of unquoted older messages above it."""
    messages = Messages()
    rows = list(texts)
    age = 0
    has_text_above = False
    for row in sheet.rows:
        if row in texts and row not in messages.headers:
            at = bisect_left(rows, row)
            header = _header_rows(catalog, texts, rows[at : at + _HEADER_ROWS])
            below = at + len(header)
            is_quoted_below = below < len(rows) and depth[rows[below]] > depth[row]
            if header and has_text_above and not is_quoted_below:
                age += 1
            if age or is_quoted_below:
                messages.headers.update(header)
            else:  # the newest message's subject is read like any title
                messages.headers.update(row for row in header if not _is_a_field(catalog, texts[row], "mail_subject"))
            if not has_text_above and not header:
                has_text_above = not _is_a_field(catalog, texts[row])
        messages.age[row] = age + depth[row]
    return messages


def _is_a_field(catalog: Catalog, text: str, kind: str = "") -> bool:
    """Tells whether the text is a line of a mail's header, such as "Sent: Friday". With no `kind`, any will do."""
    label = _HEADER_LINE.match(text)
    words = grammar_of(catalog).words(label[1]) if label else ()
    kinds = (kind,) if kind else ("mail_from", "mail_field", "mail_subject")
    return len(words) == 1 and words[0].means(*kinds)


def _header_rows(catalog: Catalog, texts: Mapping[int, str], rows: Sequence[int]) -> list[int]:
    """Returns the first rows if they open a message: "On Friday, X wrote:", or From, Sent, To and Subject."""
    first = texts[rows[0]]
    if len(first) < 200 and first.rstrip().endswith((":", "-")) and grammar_of(catalog).says(first, "wrote"):
        following = _header_rows(catalog, texts, rows[1:]) if rows[1:] else []
        return [rows[0], *following]
    if not _is_a_field(catalog, first, "mail_from"):
        return []
    count = next((at for at, row in enumerate(rows) if not _is_a_field(catalog, texts[row])), len(rows))
    # A letter may have "From:" and "To:" too, but no e-mail address or time of day in them.
    is_of_a_mail = any("@" in texts[row] or re.search(r"\d:\d\d", texts[row]) for row in rows[:count]) or count > 3
    return list(rows[:count]) if count > 1 and is_of_a_mail else []


def _signature(catalog: Catalog, texts: Mapping[int, str]) -> list[int]:
    """Returns the rows below the last closing words. A postscript, or any other request there, is left to be read."""
    grammar = grammar_of(catalog)
    rows = list(texts)[-_SIGNATURE_ROWS:]
    closings = [at for at, row in enumerate(rows) if is_a_closing(catalog, texts[row])]
    start = closings[-1] + 1 if closings else _start_of_names(catalog, texts, rows)
    signature = []
    for row in rows[start:]:
        text = texts[row]
        if has(grammar.words(text)[:1], "postscript"):
            break
        is_small_print = grammar.says(text, "disclaimer", "this_message") and grammar.topic_in(text) != "delivery"
        if not states_something(catalog, text) and (is_small_print or not _may_ask_something(catalog, text)):
            signature.append(row)
    return signature


def _may_ask_something(catalog: Catalog, text: str) -> bool:
    """Recognises a sentence, a term such as "Delivery: 6 weeks", a count, or the entry of a list."""
    grammar = grammar_of(catalog)
    is_a_term = grammar.topic_in(text) in grammar.commercial and re.search(r"[:\d]", text)
    is_a_count = any(fact.field == "quantity" for fact in read_sentence(catalog, text).facts)
    return bool(is_a_sentence(catalog, text) or is_a_term or is_a_count or _LIST_ENTRY.match(text))


def _start_of_names(catalog: Catalog, texts: Mapping[int, str], rows: Sequence[int]) -> int:
    """Finds a signature with no closing words: the last block of lines that names a firm, a post or a telephone."""
    for at in reversed(range(1, len(rows))):
        if states_something(catalog, texts[rows[at]]):
            break
        block = [texts[row] for step, row in enumerate(rows[at:]) if row == rows[at] + step]  # up to a blank line
        is_signed = any(grammar_of(catalog).says(text, "company", "role") or CONTACT.search(text) for text in block)
        is_a_block = rows[at] > rows[at - 1] + 1 and len(block) > 1
        if is_a_block and is_signed and not any(is_a_sentence(catalog, text) for text in block):
            return at
    return len(rows)
