"""One family as the Catalog page shows it."""

import re
from typing import NamedTuple

from configurator.documents.overview import FamilyOverview, FigureEntry, RuleEntry, overview
from configurator.knowledge.family import Family
from configurator.knowledge.rules import Rule
from configurator.language.text import PLACEHOLDER, Locale, Text, listed
from configurator.model.fields import FIELD_LABELS
from configurator.pages.catalog_tables import CatalogTable, dimension_tables, figure_tables, rule_table, varies

_KINDS = {
    "pressure": Text("pressure"),
    "difference": Text("pressure"),
    "temperature": Text("temperature"),
    "flow": Text("flow"),
    "percent": "%",
}


class WordedRule(NamedTuple):
    entry: RuleEntry
    words: str
    table: CatalogTable | None


class FamilyView(NamedTuple):
    about: FamilyOverview
    constants: list[FigureEntry]
    tables: list[CatalogTable]
    dimensions: list[CatalogTable]
    rules: dict[str, list[WordedRule]]  # by severity


def family_view(family: Family, locale: Locale) -> FamilyView:
    about = overview(family, locale)
    compiled = {rule.id: rule for rule in (*family.stated_errors, *family.bounds, *family.remarks)}
    rules: dict[str, list[WordedRule]] = {}
    for entry in about["rules"]:
        if rule := compiled.get(entry["id"]):
            worded = WordedRule(entry, _words(family, rule, locale), rule_table(family, rule.spec, locale))
        else:  # the order of the set points, which is no compiled rule
            rungs = (rung for rung in family.ladder.rungs if not rung.device or rung.device in family.options)
            worded = WordedRule(entry, locale.say(listed((Text(rung.name) for rung in rungs), " < ")), None)
        rules.setdefault(entry["severity"], []).append(worded)
    unpublished = [locale.translate("not published")]
    constants = [
        figure for figure in about["figures"] if figure["values"] == unpublished or not varies(family, figure["name"])
    ]
    tables, dimensions = list(figure_tables(family, locale)), list(dimension_tables(family, locale))
    return FamilyView(about, constants, tables, dimensions, rules)


def _words(family: Family, rule: Rule, locale: Locale) -> str:
    """Word a rule by its message. Fixed figures are filled in, and what depends on the line is a [name]."""
    wording = rule.message.wording
    if not re.search(r"\w\w", PLACEHOLDER.sub("", wording)):  # it is slots alone, with no word to show
        return ""
    values: dict[str, object] = {}
    for slot in PLACEHOLDER.findall(wording):
        with family.names.at("rules", rule.id, "message"):
            part = family.names.wording(f"{{{{ {slot} }}}}", rule.spec.slots)
            expression = rule.spec.slots.get(slot, slot)
            kind = family.names.compiler.parse(expression).kind
        if part.term.options or part.term.inputs or part.term.asked_about:
            values[slot] = _blank(family, expression, kind, locale)
        else:
            values[slot] = part.text({}, family.facts({}))
    return locale.say(Text(wording, **values))


def _blank(family: Family, slot: str, kind: str, locale: Locale) -> str:
    if slot in family.catalog.fields:
        return f"[{locale.translate(family.catalog.fields[slot].label)}]"
    label = family.options[slot].label if slot in family.options else FIELD_LABELS.get(slot)
    return f"[{locale.say(label or _KINDS.get(kind, '…'))}]"
