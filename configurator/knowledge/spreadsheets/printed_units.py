"""The unit that a table's headings print, held against the one that the catalog gives for it."""

import math
import re
from collections.abc import Iterator

from configurator.knowledge.amounts import symbol_of
from configurator.units import UNITS, Unit

# "60 psig" is a condition of the table, and "SCFH x 1000" no unit of ours. "Pa" is the outlet pressure in German.
_WITH_A_FIGURE = re.compile(
    r'\d[\d.,/]*\s*(?:(?:"|in\.?|inch(?:es)?)\s*(?:w\.?[cg]\.?|h2o)|[^\s\d,()]+)', re.IGNORECASE
)
_MULTIPLIED = re.compile(r"1[,.' ]?000|thousand", re.IGNORECASE)
_NO_UNITS = ("Pa",)


def printed_units(heading: str, given: str) -> list[str]:
    """Those that measure what `given` does. Only pressures and gas flows are looked for.

    >>> printed_units("Capacities in SCFH (Nm3/h) at 60 psig", "MSCF/h"), printed_units("In. w.c.", "barg")
    (['SCFH', 'Nm³/h'], ['inH2O'])
    """
    kinds = {"pressure": ("pressure", "difference"), "gas-flow": ("gas-flow",)}.get(UNITS[given].kind, ())
    found = () if _MULTIPLIED.search(heading) else _symbols(heading)
    return [symbol for symbol in dict.fromkeys(found) if UNITS[symbol].kind in kinds and symbol not in _NO_UNITS]


def _symbols(heading: str) -> Iterator[str]:
    words = re.findall(r"[^\s,;:()\[\]]+", _WITH_A_FIGURE.sub(" ", re.sub(r"(?<=m)3", "³", heading)))
    for at, word in enumerate(words):
        per_hour = re.sub(r"(?i)h$", "/h", word)  # MSCFH
        if symbol := symbol_of(" ".join(words[at : at + 2])) or symbol_of(word) or symbol_of(per_hour):
            yield symbol


def is_same_unit(printed: Unit, given: Unit) -> bool:
    """A bare `bar` may be gauge or absolute."""
    return math.isclose(printed.factor, given.factor) and (
        printed.kind == "difference" or printed.offset == given.offset
    )
