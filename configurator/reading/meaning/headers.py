"""What a header or a label names: a field, and perhaps its unit and its case."""

import re
from functools import lru_cache
from itertools import pairwise

from configurator.errors import CatalogError
from configurator.knowledge.catalog import Catalog
from configurator.knowledge.files import locate
from configurator.language.text import Text
from configurator.model.cases import CASE_FIELDS
from configurator.model.fields import DUTY_FIELDS, SELLER_FIELDS, without_end
from configurator.model.requirement import REQUIREMENTS
from configurator.model.station_link import STATION_LINK
from configurator.reading.formats.raised import SUPERSCRIPTS
from configurator.reading.layout.glossary import ANSWER, CASE, CLERICAL, EQUIPMENT, STATUS, UNIT, Header, Role
from configurator.reading.meaning.header_words import LONGEST_HEADER, HeaderWords
from configurator.reading.values.duty import field_kind_of
from configurator.reading.values.kinds import kinds_of
from configurator.reading.values.noise import noise_words_of
from configurator.reading.values.own_fields import own_unit
from configurator.reading.values.unit_names import unit_symbol
from configurator.reading.values.words import fold, key

QUERIES = "queries"
# The highest operating pressure of a system: upstream, or on a side that the header does not say.
INLET_LIMIT, SOME_LIMIT = "(inlet limit)", "(limit)"
# The columns that a checked workbook adds. They are passed over when it is read again.
ANSWER_HEADERS = (Text("Verdict"), Text("Checked code"), Text("Findings"), Text("Suggested fix"))
CHANGES_HEADER = Text("Accepted changes")  # one more, where there are any
CASE_QUANTITIES = tuple(dict.fromkeys(map(without_end, CASE_FIELDS)))
IDENTITY = ("tag", "quantity", "discount", "service", "notes", QUERIES, REQUIREMENTS, STATION_LINK)
BRACKETS = re.compile(r"\[([^\]]*)\]|\(((?:[^()]|\([^()]*\))*)\)")
_MARK = re.compile(rf"\s*(?:[*†‡]+|[(\[](?:[A-Za-z]+\.? )?\d[)\]]|⁽[^⁾]*⁾|(?<![mtn])[{SUPERSCRIPTS}]+|(?<=m)¹)$")
_UNIT_INTRODUCTIONS = ("in", "en")
_COUNTS = [name for name, field in DUTY_FIELDS.items() if field.counts]  # they take words, and no unit
_AIDS = {"case": CASE, "status": STATUS, "equipment_type": EQUIPMENT}


def plain_header(catalog: Catalog, field: str, unit: str = "") -> Header:
    role: Role = "choice"
    if field in IDENTITY or (field in SELLER_FIELDS and field not in catalog.spec.options):
        role = "identity"
    elif field in (INLET_LIMIT, SOME_LIMIT) or (
        field in kinds_of(catalog).numeric and field not in (*catalog.spec.options, *_COUNTS)
    ):
        role = "figure"
    return Header(field, role, unit)


def _takes_a_unit(header: Header) -> bool:
    return header.is_technical or header.field == "discount"


class Headers(HeaderWords):
    def __init__(self, catalog: Catalog) -> None:
        super().__init__(catalog)
        self.known: dict[tuple[str, ...], Header] = {}
        listed_words, listed = self.vocabulary.section("words"), self.vocabulary.section("headers")
        for kind, aid in _AIDS.items():
            self.known |= {self.bag(spelling): Header(aid) for spelling in listed_words[kind]}
        self.known |= {self.bag(word): self._header(SOME_LIMIT) for word in listed_words["system_limit"]}
        for field, spellings in self.vocabulary.section("weak_headers").items():
            if field not in catalog.spec.options or field not in DUTY_FIELDS:
                self.known |= {self.bag(spelling): self._header(field)._replace(weak=True) for spelling in spellings}
        # A catalog's own options come last, and so keep a name that a field has too.
        for field, label in catalog.labels.items():
            if field in catalog.spec.fields:
                continue
            for spelling in (*self.vocabulary.in_all_languages(label.wording), *listed[field], field):
                self.known[self.bag(spelling)] = self._header(field)
                self.spelled[key(spelling)] = field
        for span, end in ((span, end) for span in catalog.span_fields for end in ("min", "max")):
            for spelling in (span, catalog.labels[span].wording, *listed[span]):
                self.spelled |= dict.fromkeys((key(f"{spelling} {end}"), key(f"{end} {spelling}")), f"{span}_{end}")
        for label in (*ANSWER_HEADERS, CHANGES_HEADER):
            self.known |= {self.bag(w): Header(ANSWER) for w in self.vocabulary.in_all_languages(label.wording)}
        self.known.setdefault((QUERIES,), self._header(QUERIES))
        self.known.pop((), None)
        self._own_spellings: dict[str, str] = {}
        for field in catalog.spec.fields:
            self._add_own(field, listed[field])
        self.read = lru_cache(maxsize=4096)(self._read)

    def _add_own(self, field: str, listed: list[str]) -> None:
        """A declared field never takes the header of another, whose column would then go unchecked."""
        spec = self.catalog.spec.fields[field]
        for spelling in (*self.vocabulary.in_all_languages(spec.label), *spec.headers, *listed, field):
            other = self.known.get(bag := self.bag(spelling))
            if other and other.field != field and other.field in self.catalog.labels and not other.weak:
                place = locate(self.catalog.tree, ("fields", field))
                raise CatalogError(f"{place}: fields.{field}: “{spelling}” is a header of {other.field} already")
            if bag:
                self.known[bag] = self._header(field)
            self.spelled[key(spelling)] = self._own_spellings[fold(spelling)] = field

    def _own_field(self, text: str) -> Header | None:
        """A declared figure's unit may be a sign or a small word, which a name is matched without: `H₂S (%)`."""
        if field := self._own_spellings.get(fold(text)):
            return self._header(field)
        for match in re.finditer(r"[\s_,:/]+|(?=[(\[°%‰])", text):
            header, rest = self._field(text[: match.start()]), text[match.end() :].strip(" *:")
            if not (header and rest and header.role == "figure" and header.field in self.catalog.spec.fields):
                continue
            unit = re.sub(r"^(?:in|en) ", "", rest[1:-1].strip() if BRACKETS.fullmatch(rest) else rest)
            for each in (unit, unit.replace("_", "/")):
                if own_unit(self.catalog.spec.fields[header.field], each) or unit_symbol(self.catalog, each):
                    return header._replace(unit=each)
            if unit != "-" and not self.bag(unit):
                return header._replace(unit=unit)
        return None

    def _header(self, field: str, unit: str = "") -> Header:
        return plain_header(self.catalog, field, unit)

    def _read(self, text: str) -> Header | None:
        if text in self.catalog.labels or text in (STATION_LINK, REQUIREMENTS):
            return self._header(text)
        if not text or len(text) > LONGEST_HEADER:
            return None
        if text in ("#", "№"):
            return Header(CLERICAL)
        if key(text) in self.words["unit"]:
            return Header(UNIT)
        if (bare := _MARK.sub("", text)) != text and (header := self.read(bare)):
            return header
        if self._own_spellings and (own := self._own_field(text)):
            return own
        if noise := self._noise_limit(text):
            return noise
        if whole := self._field(text):
            return whole._replace(unit="%") if "%" in text and whole.field == "hydrogen" else whole
        return (
            self._with_trailing_unit(text) or self._with_brackets(text) or self._in_two_languages(text)
        ) or self._clerical(text)

    def _noise_limit(self, text: str) -> Header | None:
        """`Max. noise at 1 m (dB)`. Its unit and its distance are judged with each value."""
        if "noise_limit" not in self.catalog.duty_fields or not re.search(r"(?i)db|\d ?[mf]", text):
            return None
        name, unit = noise_words_of(self.catalog).split(text)
        header = self._field(name) or self._field(re.sub(r" (?:in|en)$", "", name)) if unit else None
        return header._replace(unit=unit) if header and header.field == "noise_limit" else None

    def _field(self, text: str) -> Header | None:
        bag = self.bag(text)
        if bag in self.known or not bag:
            return self.known.get(bag)
        if (spelled := key(text)) in self.spelled:
            return self._header(self.spelled[spelled])
        if len(bag) > 8:
            return None
        return self._qualified(self.words_in(text)) or self._with_own_symbol(bag) or self._in_a_case(text)

    def _qualified(self, words: list[str]) -> Header | None:
        """A name with words around it, such as "min", "design" or "unit"."""

        def without(*kinds: str) -> tuple[list[str], Header | None]:
            taken = [word for word in words if any(word in self.words[kind] for kind in kinds)]
            rest = " ".join(word for word in words if word not in taken)
            return taken, self._field(rest) if taken and rest else None

        units, base = without("unit")
        is_of_pressure = len(words) == 2 and not self.words["pressure"].isdisjoint(words)
        if len(units) == 1 and (len(words) == 1 or is_of_pressure):
            return Header(UNIT, unit="pressure" * (len(words) - 1))
        if units and base:
            return Header(UNIT, unit=base.field) if base.field in kinds_of(self.catalog).numeric else None
        for side, field in (("upstream", INLET_LIMIT), ("downstream", "outlet_mop")):
            base = without(side, "pressure")[1] if not self.words[side].isdisjoint(words) else None
            if base and base.field == SOME_LIMIT:
                return self._header(field) if field in (INLET_LIMIT, *self.catalog.duty_fields) else None
        ends, base = without("min", "max", "normal")
        if base and (header := self._at_ends(base, ends)):
            return header
        base = without("design")[1]
        if base and without_end(base.field) in ("inlet", "temperature"):
            field = "design_inlet" if base.field.startswith("inlet") else f"design_{base.field}"
            is_known = field in (*self.catalog.duty_fields, *self.catalog.span_fields) and base.field != "inlet_min"
            return self._header(field) if is_known else None
        if base and base.field.startswith(("flow", "ambient", "design")):
            return base
        base = without("pressure")[1] if "p" in words else None  # "P. entrada"
        if base and without_end(base.field) in ("inlet", "outlet"):
            return base
        base = without("identifier")[1]
        if base and base.field in ("tag", "family") and not base.weak:
            return base
        base = without("redundant")[1]
        return base if base and not base.weak and base.role != "aid" else None

    def _at_ends(self, base: Header, words: list[str]) -> Header | None:
        ends = {kind for kind in ("min", "max") if not self.words[kind].isdisjoint(words)}
        if base.field in self.catalog.span_fields and ends:
            return base if len(ends) == 2 else self._header(f"{base.field}_{ends.pop()}")
        if base.field in CASE_QUANTITIES and len(words) == 1:
            return base._replace(case=words[0])
        if base.field == "noise_limit" and ends == {"max"}:
            return base._replace(weak=False)
        if base.role == "figure" and not ends:
            return base._replace(weak=True)
        return base if ends == {"max"} and base.field in ("design_inlet", "outlet_mop", "hydrogen") else None

    def _with_own_symbol(self, bag: tuple[str, ...]) -> Header | None:
        """`Outlet pressure P2`: two names of one field."""
        for at, word in enumerate(bag):
            one, rest = self.known.get((word,)), self.known.get(bag[:at] + bag[at + 1 :])
            if one and rest and one.field == rest.field and not one.weak:
                return rest
        return None

    def _in_a_case(self, text: str) -> Header | None:
        """`Winter flow`, `Inlet case 2`."""
        words = re.findall(r"[^\W_]+", text)
        for count in (2, 1) if len(words) > 1 else ():
            for name, rest in ((words[:count], words[count:]), (words[-count:], words[:-count])):
                if rest and not self.is_end(case := " ".join(name)) and self.is_case(case):
                    base = self._field(" ".join(rest))
                    if base and without_end(base.field) in CASE_QUANTITIES:
                        return base._replace(case=case)
        return None

    def _with_trailing_unit(self, text: str) -> Header | None:
        starts = [match.end() for match in re.finditer(r"[\s_,:/]+|(?=[(\[°])", text)]
        for start in starts:
            name, unit = text[:start].strip(), text[start:].strip().rstrip("*:")
            spellings = (unit, unit.replace("_", "/"), re.sub(r"^[(\[]\s*(?:in|en) ", "", unit))
            if symbol := next(filter(None, (unit_symbol(self.catalog, each) for each in spellings)), None):
                words = name.split()
                shorter = " ".join(words[:-1]) if words and words[-1].lower() in _UNIT_INTRODUCTIONS else ""
                header = self._field(name) or self._field(shorter) or self._named_by_unit(name, symbol)
                if header and _takes_a_unit(header):
                    return self._as_set_point(header._replace(unit=symbol))
        return None

    def _named_by_unit(self, name: str, symbol: str) -> Header | None:
        """`Peak (Sm³/h)`, `Ambient (°C)`: the unit says what is left out."""
        quantity = field_kind_of(symbol)
        return (
            self._field(f"{name} {quantity}")
            if name.strip("([") and quantity in ("flow", "temperature", "pressure")
            else None
        )

    def _as_set_point(self, header: Header) -> Header:
        """`Monitor (barg)` is the monitor's setting."""
        rungs = [rung.set_point for rung in self.catalog.spec.ladder.rungs if rung.device == header.field]
        is_setting = len(rungs) == 1 and field_kind_of(header.unit) == "pressure"
        return self._header(rungs[0], header.unit) if is_setting else header

    def _with_brackets(self, text: str) -> Header | None:
        """What a bracket holds is never passed over for a figure: it may be a unit that we do not know."""
        for match in BRACKETS.finditer(text):
            inside, rest = ((match[1] or match[2] or "").strip(), f"{text[: match.start()]} {text[match.end() :]}")
            header = self.read(rest.strip())
            symbol = unit_symbol(self.catalog, inside)
            if header is None or header.field == UNIT:
                continue
            if symbol and field_kind_of(symbol) and not _takes_a_unit(header):
                return None
            named = self.read(inside)
            if inside in ("", "-") or (named and named.field == header.field):
                return header
            if header.role != "figure" and not symbol:
                return header._replace(aside=f"{header.aside} {inside}".strip())
            return header._replace(unit=f"{header.unit} {inside}".strip())
        return None

    def _in_two_languages(self, text: str) -> Header | None:
        """`Vordruck / Inlet pressure`."""
        parts = [
            self.read(part.strip())
            for part in re.split(r"\s[/–-]\s|\n|(?<=[a-z]{3})/(?=[A-Za-z]{4})", text, maxsplit=1)
            if part != text
        ]
        if len(parts) != 2 or not (parts[0] and parts[1]):
            return None
        if parts[0].field != parts[1].field:  # "Rating / facing" is a rating, with its part
            option = self.catalog.spec.options.get(parts[1].field)
            return parts[0] if option and option.part_of == parts[0].field else None
        units = {part.unit for part in parts if part} - {""}
        return parts[1]._replace(unit=" / ".join(units))

    def _clerical(self, text: str) -> Header | None:
        """All its words are clerical, or it numbers something that has nothing to do with the regulator."""
        words = [word for word in self.words_in(text) if not self.is_any(word, "upstream", "downstream")]
        named = [word for word in words if word not in self.words["identifier"]]
        if not words or key(" ".join(named)) in self.words["clerical"] or key(text) in self.words["clerical"]:
            return Header(CLERICAL) if words else None
        if all(word in self.words["clerical"] for word in named) and words != ["no"] != [text]:
            return Header(CLERICAL)
        is_numbering = 0 < len(named) < min(len(words), 3) and words[-1] in self.words["identifier"]
        return Header(CLERICAL) if is_numbering and not self.is_about_the_regulator(" ".join(named)) else None

    def is_about_the_regulator(self, text: str) -> bool:
        """Some word of it names a field, a part or a requirement."""
        words = self.words_in(text[:LONGEST_HEADER])
        runs = [*words, *(f"{first} {second}" for first, second in pairwise(words))]
        runs = [run for run in runs if len(run) > 1]  # the P of "P&ID" is no pressure
        return any(
            self.is_any(key(run), "pressure", "technical", "requirements", "materials")
            or (len(run) > 2 and (header := self.known.get(self.bag(run))) and header.is_technical and not header.weak)
            for run in runs
        )


@lru_cache(maxsize=16)
def headers_of(catalog: Catalog) -> Headers:
    return Headers(catalog)
