"""An order in words. Read back, it gives the same configuration."""

from collections.abc import Callable
from functools import cache

from jinja2 import Environment, StrictUndefined, Template

from configurator.knowledge.family import Family
from configurator.knowledge.options import Option
from configurator.language.text import Locale
from configurator.model.fields import Configuration, is_fitted
from configurator.resources import data_folder

TEMPLATE = "description.txt.j2"


@cache
def _template() -> Template:
    source = (data_folder("templates") / TEMPLATE).read_text(encoding="utf-8")
    return Environment(undefined=StrictUndefined).from_string(source)


def describe(family: Family, options: Configuration, locale: Locale, render: Callable[..., str] | None = None) -> str:
    """Words a configuration. An option that is `part_of` another, as a monitor's pilot is, joins that one's clause."""
    headline: list[str] = []
    clauses: dict[str, list[str]] = {}
    clause_of: dict[str, list[str]] = {}
    for name, option in family.options.items():
        value = options[name]
        spec = option.spec
        parent = clause_of.get(spec.part_of or "")
        if parent is not None and spec.joined_by and is_fitted(value):
            parent[-1] += spec.joined_by + locale.say(option.labels[value])
            clause_of[name] = parent
        elif spec.headline or (is_fitted(value) and _worth_saying(family, option, value)):
            clause = headline if spec.headline else (parent or clauses.setdefault(name, []))
            clause.append(_phrase(option, value, locale))
            clause_of[name] = clause
    text = (render or _template().render)(
        kind=locale.translate(family.spec.kind),
        maker=family.spec.maker,
        name=family.name,
        headline=headline,
        clauses=[" + ".join(clause) for clause in clauses.values()],
    )
    return " ".join(text.split())


def _worth_saying(family: Family, option: Option, value: str) -> bool:
    """A default goes without saying. So does an only value, unless another option is written onto it."""
    if value == option.default:
        return False
    return len(option.values) > 1 or any(other.spec.part_of == option.name for other in family.options.values())


def _phrase(option: Option, value: str, locale: Locale) -> str:
    if phrase := option.phrase(value, locale.us_names):
        return locale.say(phrase)
    label = locale.say(option.label)
    return label if value == "yes" else f"{label} {locale.say(option.labels[value])}"
