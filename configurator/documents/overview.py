"""One family's options, figures and rules with their sources, for `catalog show` and the web app."""

from collections.abc import Iterator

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
    options = list(_options(family, locale))
    figures = list(_figures(family, locale))
    rules = list(_rules(family, locale))
    return {**summary(family, locale), "options": options, "figures": figures, "rules": rules}


def _options(family: Family, locale: Locale) -> Iterator[OptionEntry]:
    for name, option in family.options.items():
        yield {
            "name": name,
            "label": locale.say(option.label),
            "values": option.values,
            "labels": [locale.say(label) for label in option.labels.values()],
            "default": option.default,
            "source": locale.say(family.names.source(option.offer.source, {}).citation),
        }


def _figures(family: Family, locale: Locale) -> Iterator[FigureEntry]:
    """Yields the labelled figures that this family uses, and then what each accessory cuts from its coefficient."""
    for name in family.catalog.figure_labels:
        if entry := _figure(family, name, locale):
            yield entry
    if not family.spec.sizing:
        return
    for name, step in family.spec.sizing.derating.items():
        yield {
            "name": f"derating.{name}",
            "label": locale.say(Text("Coefficient cut: {{ name }}", name=family.options[name].label)),
            "values": [locale.say(Quantity(step.cut, "percent"))],
            "source": locale.say(family.names.source(step.source, {}).citation),
        }


def _figure(family: Family, name: str, locale: Locale) -> FigureEntry | None:
    """Lists a figure's value for each choice of options that it depends on, at the assumed temperature."""
    is_used = name in family.spec.figures or name in family.names.used_figures
    figure = family.names.figure(name) if is_used else None
    if figure is None:
        return None
    facts = family.facts({})
    depends_on = tuple(option for option in family.options if option in figure.term.options)
    values, sources = [], []
    for _, options in few_combinations(family, depends_on):
        if found := family.figure(name, options, facts):
            quantity, source = found
            values.append(_choice_prefix(family, options, locale) + locale.say(quantity, 6))
            sources.append(locale.say(source.citation))
    if not values:
        if not family.names.figure_specs[name].value:
            return None
        values = [locale.translate("not published")]
    return {
        "name": name,
        "label": locale.translate(family.catalog.figure_labels[name]),
        "values": list(dict.fromkeys(values)),
        "source": "; ".join(dict.fromkeys(sources)),
    }


def _choice_prefix(family: Family, options: Configuration, locale: Locale) -> str:
    if not options:
        return ""
    labels = (family.options[name].labels[value] for name, value in options.items())
    return f"{locale.say(listed(labels, ' · '))}: "


def _rules(family: Family, locale: Locale) -> Iterator[RuleEntry]:
    """Yields the errors, the order of the set points, their bounds, the warnings and last the notes."""
    for error in family.stated_errors:
        yield _rule(error, locale)
    ladder = family.ladder
    set_points = [rung.set_point for rung in ladder.rungs if not rung.device or rung.device in family.options]
    if len(set_points) > 1:
        yield {
            "id": ladder.id,
            "title": locale.translate(ladder.title),
            "severity": "error",
            "statement": " < ".join(set_points),
            "source": locale.say(family.names.source(ladder.source, {}).citation),
        }
    for rule in (*family.bounds, *sorted(family.remarks, key=lambda remark: remark.severity == "note")):
        yield _rule(rule, locale)


def _rule(rule: Rule, locale: Locale) -> RuleEntry:
    return {
        "id": rule.id,
        "title": locale.say(rule.title),
        "severity": rule.severity,
        "statement": _statement(rule),
        "source": locale.say(listed((source.citation for source in rule.sources({})), "; ")),
    }


def _statement(rule: Rule) -> str:
    """Writes a rule on one line, with the keys and the expressions of its YAML."""
    spec = rule.spec
    rows = "; ".join(" + ".join(row) for row in spec.allow or spec.forbid or ())
    parts = {
        "when": spec.when,
        "require": spec.require,
        "allow" if spec.allow else "forbid": rows,
        **{f"{spec.set_point} {key}": getattr(spec, key) for key in ("within", "at_least", "at_most", "below")},
    }
    return ", ".join(f"{key} {text}" for key, text in parts.items() if text)
