"""One family's options, figures and rules with their sources, for `catalog show` and the web app."""

from typing_extensions import TypedDict

from configurator.advising.attempt import Attempt
from configurator.knowledge.family import Family
from configurator.knowledge.rules import Rule
from configurator.language.text import Locale, Quantity, Text, listed
from configurator.model.fields import Configuration
from configurator.solving.constraints import few_combinations


class FamilySummary(TypedDict):
    family: str
    name: str
    maker: str | None
    kind: str
    document: str
    configurations: int


class OptionEntry(TypedDict):
    name: str
    label: str
    values: list[str]
    labels: list[str]
    default: str | None
    source: str


class FigureEntry(TypedDict):
    name: str
    label: str
    values: list[str]
    source: str


class RuleEntry(TypedDict):
    id: str
    title: str
    severity: str
    statement: str
    source: str


class FamilyOverview(FamilySummary):
    options: list[OptionEntry]
    figures: list[FigureEntry]
    rules: list[RuleEntry]


def summary(family: Family, locale: Locale) -> FamilySummary:
    spec = family.spec
    return {
        "family": family.id,
        "name": family.name,
        "maker": spec.maker,
        "kind": locale.translate(spec.kind),
        "document": spec.document,
        "configurations": Attempt(family, {}, family.facts({})).remaining.count(),
    }


def overview(family: Family, locale: Locale) -> FamilyOverview:
    family.compile_all()
    names, say = family.names, locale.say
    options: list[OptionEntry] = [
        {
            "name": name,
            "label": say(option.label),
            "values": option.values,
            "labels": [say(label) for label in option.labels.values()],
            "default": option.default,
            "source": say(names.source(option.offer.source, {}).citation),
        }
        for name, option in family.options.items()
    ]
    figures = [entry for name in family.catalog.figure_labels if (entry := _figure(family, name, locale))]
    for name, step in family.spec.sizing.derating.items() if family.spec.sizing else ():
        label = say(Text("Coefficient cut: {{ name }}", name=family.options[name].label))
        cut, source = say(Quantity(step.cut, "percent")), say(names.source(step.source, {}).citation)
        figures.append({"name": f"derating.{name}", "label": label, "values": [cut], "source": source})
    rules: list[RuleEntry] = [
        {
            "id": rule.id,
            "title": say(rule.title),
            "severity": rule.severity,
            "statement": _statement(rule),
            "source": say(listed((source.citation for source in rule.sources({})), "; ")),
        }
        for rule in (
            *family.stated_errors,
            *family.bounds,
            *sorted(family.remarks, key=lambda rule: rule.severity == "note"),
        )
    ]
    ladder = family.ladder
    order = " < ".join(rung.set_point for rung in ladder.rungs if not rung.device or rung.device in family.options)
    if "<" in order:
        source = say(names.source(ladder.source, {}).citation)
        rising: RuleEntry = {
            "id": ladder.id,
            "title": locale.translate(ladder.title),
            "severity": "error",
            "statement": order,
            "source": source,
        }
        rules.insert(len(family.stated_errors), rising)
    return {**summary(family, locale), "options": options, "figures": figures, "rules": rules}


def _figure(family: Family, name: str, locale: Locale) -> FigureEntry | None:
    """The labelled figures that this family uses. Those that vary with temperature are shown at the assumed one."""
    figure = family.names.figure(name) if name in {*family.spec.figures, *family.names.used_figures} else None
    if figure is None:
        return None
    spec, label, facts = family.names.figure_specs[name], family.catalog.figure_labels[name], family.facts({})
    scope = tuple(option for option in family.options if option in figure.term.options)
    values: dict[str, None] = {}
    sources: dict[str, None] = {}
    for _, options in few_combinations(family, scope):
        if found := family.figure(name, options, facts):
            values[_case(family, options, locale) + locale.say(found[0], 6)] = None
            sources[locale.say(found[1].citation)] = None
    if not values and spec.value:
        values, sources = {locale.translate("not published"): None}, {}
    if not values:
        return None
    return {"name": name, "label": locale.translate(label), "values": list(values), "source": "; ".join(sources)}


def _case(family: Family, options: Configuration, locale: Locale) -> str:
    return (
        f"{locale.say(listed((family.options[n].labels[v] for n, v in options.items()), ' · '))}: " if options else ""
    )


def _statement(rule: Rule) -> str:
    spec = rule.spec
    rows = "; ".join(" + ".join(row) for row in spec.allow or spec.forbid or ())
    parts = {
        "when": spec.when,
        "require": spec.require,
        "allow" if spec.allow else "forbid": rows,
        **{f"{spec.set_point} {key}": getattr(spec, key) for key in ("within", "at_least", "at_most", "below")},
    }
    return ", ".join(f"{key} {text}" for key, text in parts.items() if text)
