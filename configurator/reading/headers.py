"""What a column's header names: a field, and perhaps its unit."""

import re
from functools import lru_cache
from typing import NamedTuple

from configurator.knowledge.catalog import Catalog
from configurator.language.text import Text
from configurator.model.fields import SPAN_FIELDS
from configurator.reading.values.duty import NUMERIC_KINDS, field_kind_of
from configurator.reading.values.quantities import unit_symbol
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import fold, key, nearest

UNIT_COLUMN = "(unit)"
CASE_COLUMN = "(case)"
OWN_COLUMN = "(answer)"
# The columns that a checked workbook adds. They are passed over when it is read again.
ANSWER_HEADERS = (Text("Verdict"), Text("Checked code"), Text("Findings"), Text("Suggested fix"))
LONGEST_HEADER = 120
_BRACKETS = re.compile(r"\[([^\]]*)\]|\(((?:[^()]|\([^()]*\))*)\)")
_UNIT_INTRODUCTIONS = ("in", "en")


class Header(NamedTuple):
    """For UNIT_COLUMN, `unit` is the field or the kind of figure that it serves, if the header says."""

    field: str
    unit: str = ""
    weak: bool = False


class Headers:
    def __init__(self, catalog: Catalog) -> None:
        self.catalog, self.vocabulary = catalog, vocabulary_of(catalog)
        self.words = self.vocabulary.words
        self.known: dict[tuple[str, ...], Header] = {}
        self.spelled: dict[str, str] = {}
        for field, spellings in self.vocabulary.section("weak_headers").items():
            self.known |= {self._bag(spelling): Header(field, weak=True) for spelling in spellings}
        listed = self.vocabulary.section("headers")
        for field, label in catalog.labels.items():
            for spelling in (*self.vocabulary.in_all_languages(label.wording), *listed[field], field):
                self.known[self._bag(spelling)] = Header(field)
                self.spelled[key(spelling)] = field
        for span, end in ((span, end) for span in SPAN_FIELDS for end in ("min", "max")):
            for spelling in (span, SPAN_FIELDS[span].wording, *listed[span]):
                self.spelled |= dict.fromkeys((key(f"{spelling} {end}"), key(f"{end} {spelling}")), f"{span}_{end}")
        for label in ANSWER_HEADERS:
            self.known |= {self._bag(w): Header(OWN_COLUMN) for w in self.vocabulary.in_all_languages(label.wording)}
        self.read = lru_cache(maxsize=4096)(self._read)

    def _bag(self, text: str) -> tuple[str, ...]:
        words = re.findall(r"[^\W_]+", fold(re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", text)))
        return tuple(sorted(word for word in words if word not in self.words["small_words"]))

    def _read(self, text: str) -> Header | None:
        if text in self.catalog.labels:
            return Header(text)
        if not text or len(text) > LONGEST_HEADER:
            return None
        if whole := self._field(text):
            return whole._replace(unit="%") if "%" in text and whole.field == "hydrogen" else whole
        return self._with_trailing_unit(text) or self._with_brackets(text)

    def _field(self, text: str) -> Header | None:
        bag = self._bag(text)
        if bag in self.known or not bag:
            return self.known.get(bag)
        if (spelled := key(text)) in self.spelled:
            return Header(self.spelled[spelled])
        for kind in ("min", "max", "normal", "unit"):
            rest = tuple(word for word in bag if word not in self.words[kind])
            if len(rest) != len(bag) - 1:
                continue
            base = self.known.get(rest) or self._field(" ".join(rest)) if rest else None
            if kind == "unit":
                if not rest or (len(rest) == 1 and rest[0] in self.words["pressure"]):
                    return Header(UNIT_COLUMN, "pressure" if rest else "")
                return Header(UNIT_COLUMN, base.field) if base and base.field in NUMERIC_KINDS else None
            if base and base.field in SPAN_FIELDS:
                return base._replace(weak=True) if kind == "normal" else Header(f"{base.field}_{kind}")
            if base and kind == "normal" and base.field == "outlet":
                return base._replace(weak=True)
        return self._with_own_symbol(bag)

    def _with_own_symbol(self, bag: tuple[str, ...]) -> Header | None:
        """`Outlet pressure P2`: two names of one field."""
        for at, word in enumerate(bag):
            one, rest = self.known.get((word,)), self.known.get(bag[:at] + bag[at + 1 :])
            if one and rest and one.field == rest.field and not one.weak:
                return rest
        return None

    def _with_trailing_unit(self, text: str) -> Header | None:
        starts = [match.end() for match in re.finditer(r"[\s_,:/]+|(?=[(\[°])", text)]
        for start in starts:
            name, unit = text[:start].strip(), text[start:].strip().rstrip("*:")
            spellings = (unit, unit.replace("_", "/"), re.sub(r"^[(\[]\s*(?:in|en) ", "", unit))
            if symbol := next(filter(None, (unit_symbol(self.catalog, each) for each in spellings)), None):
                words = name.split()
                shorter = " ".join(words[:-1]) if words and words[-1].lower() in _UNIT_INTRODUCTIONS else ""
                if (header := self._field(name) or self._field(shorter)) and header.field != UNIT_COLUMN:
                    return self._as_set_point(header._replace(unit=symbol))
        return None

    def _as_set_point(self, header: Header) -> Header:
        """`Monitor (barg)` is the monitor's setting."""
        rungs = [rung.set_point for rung in self.catalog.spec.ladder.rungs if rung.device == header.field]
        is_setting = len(rungs) == 1 and field_kind_of(header.unit) == "pressure"
        return header._replace(field=rungs[0]) if is_setting else header

    def _with_brackets(self, text: str) -> Header | None:
        """What a bracket holds is never passed over for a figure: it may be a unit that we do not know."""
        for match in _BRACKETS.finditer(text):
            inside, rest = ((match[1] or match[2] or "").strip(), f"{text[: match.start()]} {text[match.end() :]}")
            header = self._read(rest.strip())
            if header is None or header.field == UNIT_COLUMN:
                continue
            is_idle = inside in ("", "-") or set(self._bag(inside)) == {"max", "min"}
            if is_idle or (header.field not in NUMERIC_KINDS and not unit_symbol(self.catalog, inside)):
                return header
            return header._replace(unit=f"{header.unit} {inside}".strip())
        return None

    def unit_in(self, text: str) -> str:
        """The unit that ends a header whose name we do not know. In "Station 300 mbar" it is the figure's."""
        if re.search(r"\s[\d.,]+\s", f" {text[:LONGEST_HEADER]}"):
            return ""
        starts = (match.end() for match in re.finditer(r"[\s_,:]+|(?=[(\[°])", text[:LONGEST_HEADER]))
        symbols = (unit_symbol(self.catalog, text[start:]) for start in starts if len(text) - start > 1)
        return next(filter(None, symbols), "")

    def nearest(self, text: str, cutoff: float = 0.84) -> str | None:
        return nearest(key(_BRACKETS.sub("", text[:LONGEST_HEADER])), self.spelled, cutoff)


@lru_cache(maxsize=16)
def headers_of(catalog: Catalog) -> Headers:
    return Headers(catalog)
