"""What the catalog knows about writing to a customer."""

from functools import lru_cache
from typing import Literal

from configurator.knowledge.catalog import Catalog
from configurator.knowledge.files import checked
from configurator.knowledge.schema import Spec

RuleKind = Literal["warning", "certificate", "by-others", "assumed", "limits"]


class CorrespondenceSpec(Spec):
    """A file in a `correspondence` folder. Its entries add to those of the others."""

    listed_rules: dict[RuleKind, list[str]] = {}
    assumed_where: dict[Literal["outlet_mop", "safety_code"], list[str]] = {}
    not_checked: list[str] = []
    standards: list[str] = []
    rephrased: dict[str, str] = {}
    languages: dict[str, list[str]] = {}


@lru_cache(maxsize=16)
def correspondence_of(catalog: Catalog) -> CorrespondenceSpec:
    whole = CorrespondenceSpec()
    for tree in catalog.word_files("correspondence"):
        spec = checked(CorrespondenceSpec, tree)
        whole.not_checked.extend(spec.not_checked)
        whole.standards.extend(spec.standards)
        for old, new in spec.rephrased.items():
            if (shipped := whole.rephrased.get(old, new)) != new:
                whole.rephrased[shipped] = new  # the shipped rules' customer messages have those words
            whole.rephrased[old] = new
        for section in ("listed_rules", "assumed_where", "languages"):
            for name, entries in getattr(spec, section).items():
                getattr(whole, section).setdefault(name, []).extend(entries)
    return whole
