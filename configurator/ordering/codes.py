"""Reading an order code as people type it."""

import re
import unicodedata
from typing import NamedTuple

from configurator.errors import InputError
from configurator.knowledge.catalog import Catalog
from configurator.knowledge.family import Family
from configurator.language.text import Text, sentences
from configurator.model.fields import Configuration
from configurator.ordering.check_characters import one_slip_away, passes
from configurator.ordering.layout import LONGEST_CODE, layout_of

_DASHES = re.compile("[\u2010-\u2015\u2212\ufe58\ufe63]")
_INVISIBLE = re.compile("[\u00ad\u200b-\u200d\u2060\ufeff]")


class Decoded(NamedTuple):
    family: Family
    options: dict[str, str]


class Spelled(NamedTuple):
    """One segment, and the options that it stands for."""

    text: str
    meaning: list[tuple[Text, Text | str]]


def _tidied(typed: str) -> list[str]:
    """Without its spaces, and with spaces taken for dashes."""
    text = _INVISIBLE.sub("", _DASHES.sub("-", unicodedata.normalize("NFKC", typed))).upper().strip()
    return [re.sub(r"\s+", "", text), "-".join(re.sub(r" ?- ?", "-", " ".join(text.split())).split())]


def _readings(catalog: Catalog, code: str) -> list[Decoded]:
    if not passes(code):
        return []
    prefix, *texts, _ = code.split("-")
    families = [family for family in catalog.families.values() if family.spec.code.prefix == prefix]
    return [Decoded(family, options) for family in families for options in layout_of(family).readings(texts)]


def looks_like_code(catalog: Catalog, typed: str) -> bool:
    """Tells a code, even a mistyped one, from an order in words."""
    joined, dashed = _tidied(typed)
    if len(joined) > 2 * LONGEST_CODE or not re.fullmatch(r"[A-Z0-9.\-]+", joined):
        return False
    prefixes = {family.spec.code.prefix for family in catalog.families.values()}
    ends_as_code = re.search(r"-[A-Z0-9]{1,3}$", joined) and joined.count("-") >= 3
    if passes(joined) or (passes(dashed) and dashed.split("-")[0] in prefixes):
        return True
    return bool(joined == dashed and joined.count("-") >= 2) or bool(joined.split("-")[0] in prefixes and ends_as_code)


def decode(catalog: Catalog, typed: str) -> Decoded:
    forms = _tidied(typed)
    for code in forms:
        found = _readings(catalog, code)
        if len(found) == 1:
            return found[0]
        if found:
            raise InputError(Text("The code {{ code }} has several meanings in this catalog.", code=code))
    code = forms[0][: 2 * LONGEST_CODE]
    if passes(code):
        raise InputError(Text("The code {{ code }} is well formed, but this catalog has no such product.", code=code))
    told = Text("The code {{ code }} is mistyped: its check characters do not match.", code=code)
    likely = {near for near in set(one_slip_away(code)) if _readings(catalog, near)}
    if len(likely) == 1:
        told = sentences(told, Text("Did you mean {{ name }}?", name=likely.pop()))
    raise InputError(told)


def spell_out(family: Family, options: Configuration) -> list[Spelled]:
    layout = layout_of(family)
    spelled = [Spelled(layout.prefix, [(Text("Family"), family.name)])]
    for text, segment in layout.parts(options):
        named = [family.options[name] for name in segment.scope]
        shown = [option for option in named if options[option.name] != option.unfitted]
        spelled.append(Spelled(text, [(option.label, option.labels[options[option.name]]) for option in shown]))
    return [*spelled, Spelled(layout.code(options)[-2:], [(Text("Check characters"), "")])]
