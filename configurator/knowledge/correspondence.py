"""What the catalog knows about writing to a customer."""

from functools import lru_cache
from typing import Literal

from pydantic import Field

from configurator.knowledge.catalog import Catalog
from configurator.knowledge.loading.files import checked
from configurator.knowledge.schemas.common import Spec

RuleKind = Literal["warning", "deviation", "certificate", "by-others", "assumed", "limits"]


class SubjectSpec(Spec):
    """What a requirement may be about that a brochure answers. A sheet's block `meets` or `misses` it."""

    names: list[str]
    grades: dict[str, list[str]] = {}
    option: str | None = Field(None, description="Its grades are also the specifications of this option.")


class CorrespondenceSpec(Spec):
    """A file in a `correspondence` folder. Its entries add to those of the others."""

    listed_rules: dict[RuleKind, list[str]] = {}
    assumed_where: dict[Literal["outlet_mop", "safety_code"], list[str]] = {}
    not_checked: list[str] = []
    standards: list[str] = []
    parts: list[str] = []
    typed_by_a_figure: list[str] = []
    joining: list[str] = []
    plain: list[str] = []
    subjects: dict[str, SubjectSpec] = {}
    rephrased: dict[str, str] = {}
    languages: dict[str, list[str]] = {}


@lru_cache(maxsize=16)
def correspondence_of(catalog: Catalog) -> CorrespondenceSpec:
    """Merges the catalog's correspondence files, the user's last."""
    whole = CorrespondenceSpec()
    for tree in catalog.word_files("correspondence"):
        spec = checked(CorrespondenceSpec, tree)
        for section in ("not_checked", "standards", "parts", "typed_by_a_figure", "joining", "plain"):
            getattr(whole, section).extend(getattr(spec, section))
        whole.subjects.update(spec.subjects)
        for old, new in spec.rephrased.items():
            shipped = whole.rephrased.get(old, new)
            if shipped != new:
                whole.rephrased[shipped] = new  # the shipped rules' customer messages have those words
            whole.rephrased[old] = new
        for section in ("listed_rules", "assumed_where", "languages"):
            for name, entries in getattr(spec, section).items():
                getattr(whole, section).setdefault(name, []).extend(entries)
    return whole
