"""What the Configure page shows.

Its address holds the line's fields, and beside them `aside.NAME` and `was.NAME` (see `Choices`). The form also sends
`held.NAME` and `shown.NAME`, since a checked radio may be our choice and not the user's.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

from configurator import Catalog, Line, PriceList, Repair, Result, api
from configurator.documents.prices import price_text
from configurator.documents.quotation import drawings
from configurator.language.text import Locale
from configurator.pages import forms
from configurator.pages.addresses import configure_link, link, other_fields, typed_fields, way_back
from configurator.pages.choices import FAMILY, Choices
from configurator.pages.common import TEMPLATES, Page
from configurator.pages.completing import Completer, completed
from configurator.pages.option_groups import OptionSheet
from configurator.quoting.stored import unquoted_line
from configurator.reading.values.cells import exact_text

_PREFIXES = ("held.", "shown.", "aside.", "was.")


@dataclass(frozen=True)
class _State:
    """What the page's address holds. `origin` is the line of an enquiry that the page was opened from."""

    duty: Mapping[str, str]
    choices: Choices
    origin: Mapping[str, str]

    @property
    def fields(self) -> dict[str, str]:
        return {**self.duty, **self.choices.held}

    @property
    def remembered(self) -> dict[str, str]:
        """The `aside.` and `was.` fields. An address has no empty values, so a dash marks a choice left to us."""
        earlier = {name: value or "-" for name, value in self.choices.earlier.items()}
        return {**_prefixed("aside.", self.choices.aside), **_prefixed("was.", earlier)}

    def address(self, choices: Choices | None = None) -> str:
        state = replace(self, choices=choices or self.choices)
        return link("/configure", {**state.fields, **state.remembered, **state.origin})

    def repaired(self, repair: Repair) -> str:
        changes = {name: exact_text(value) for name, value in repair.changes.items()}
        aside = {name: value for name, value in self.choices.aside.items() if name not in changes}
        return link("/configure", {**self.fields, **changes, **_prefixed("aside.", aside), **self.origin})


def _prefixed(prefix: str, values: Mapping[str, str]) -> dict[str, str]:
    return {prefix + name: value for name, value in values.items()}


def _option_fields(catalog: Catalog, query: Mapping[str, str], prefix: str = "") -> dict[str, str]:
    """Return the family and the options that the query has under a prefix, by their bare names."""
    names = (FAMILY, *catalog.spec.options)
    return {name: query[prefix + name] for name in names if query.get(prefix + name, "").strip()}


def _held_and_changed(catalog: Catalog, query: Mapping[str, str]) -> tuple[dict[str, str], dict[str, str]]:
    """Split the query's options into those chosen before and those just changed. `keep` names the one clicked."""
    sent, picked = _option_fields(catalog, query), query.get("keep")
    if f"shown.{FAMILY}" not in query:  # a link, and not the form
        held = {name: value for name, value in sent.items() if name != picked}
        return held, {name: value for name, value in sent.items() if name == picked}
    held, shown = _option_fields(catalog, query, "held."), _option_fields(catalog, query, "shown.")
    changes = {name: value for name, value in sent.items() if name == picked or value != shown.get(name)}
    if changes and FAMILY in shown:
        held.setdefault(FAMILY, shown[FAMILY])  # so that the family does not move under the user's hand
    return held, changes


def _in_catalog_spelling(catalog: Catalog, held: dict[str, str]) -> dict[str, str]:
    line = api.read_line(held, catalog=catalog)
    if line.findings:
        return held
    return {FAMILY: line.family, **line.choices} if line.family else dict(line.choices)


def _state(catalog: Catalog, query: Mapping[str, str], locale: Locale) -> _State:
    duty = {
        name: text
        for name, text in typed_fields(catalog, query, locale).items()
        if name != FAMILY and name not in catalog.spec.options and not name.startswith(_PREFIXES)
    }
    held, changes = _held_and_changed(catalog, query)
    if changes and held:
        held = _in_catalog_spelling(catalog, held)
    aside = _option_fields(catalog, query, "aside.")
    aside.pop(FAMILY, None)
    earlier = {name: "" if value == "-" else value for name, value in _option_fields(catalog, query, "was.").items()}
    choices = Choices(held, aside, earlier)
    return _State(duty, choices.changing(catalog, changes) if changes else choices, way_back(query))


def configure_view(catalog: Catalog, prices: PriceList | None, query: Mapping[str, str], locale: Locale) -> Page | str:
    """Prepare the page. If the query has a valid order code, return the address to redirect to instead."""
    state = _state(catalog, query, locale)
    code, code_fault = state.duty.get("code", ""), ""
    state = replace(state, duty={name: text for name, text in state.duty.items() if name != "code"})
    if code:
        decoded = api.decode(code, catalog=catalog)
        if decoded.is_valid:
            return configure_link(catalog, decoded, state.duty, state.origin)
        messages = [*(error.text for error in decoded.errors[:1]), *(repair.text for repair in decoded.repairs[:1])]
        code_fault = " ".join(map(locale.say, messages))

    typed = state.fields
    line = api.read_line(typed, catalog=catalog)
    locale = forms.in_typed_units(locale, line)
    completer = Completer(catalog, line)
    result = completed(catalog, line, completer)
    if not line.unreadable:
        state = replace(state, choices=state.choices.refusing(_at_fault(result)))
    choices = state.choices
    sheet = OptionSheet(catalog, result, choices, completer, prices, locale)
    values = {
        "result": result,
        "code": code,
        "code_fault": code_fault,
        "controls": _controls(catalog, typed, result, locale, query),
        "families": sheet.families(),
        "sections": sheet.sections(),
        "hidden": {**_prefixed("held.", choices.held), **state.remembered},
        "aside": {name: value for name, value in choices.aside.items() if name not in choices.held},
        "origin": state.origin,
        **_ways_out(catalog, state, line, result),
        "clear_url": link("/configure", state.origin),
        "shared_url": link("/configure", typed),
        "sheet_url": link("/configure/sheet", {**typed, "lang": locale.language, "units": locale.units}),
        "coefficient": _coefficient(catalog, result),
        **_drawings(catalog, result, locale),
        "price": price_text(catalog, prices, result, locale) if prices and result.is_valid else "",
    }
    return Page("configure", state.address(), locale, values)


def _at_fault(result: Result) -> set[str]:
    if result.verdict != "invalid":
        return set()
    return {FAMILY, *(name for error in result.errors for name in error.fields)}


def _controls(
    catalog: Catalog, typed: Mapping[str, str], result: Result, locale: Locale, query: Mapping[str, str]
) -> dict[str, list[forms.Control]]:
    set_points = [rung.set_point for rung in catalog.spec.ladder.rungs if rung.device]
    main = ["tag", *forms.MAIN_FIELDS]
    more = [*forms.more_fields(catalog), *set_points]
    more += other_fields(catalog, typed, FAMILY, *main, *more)
    groups = {"main": main, "more": more}
    return {group: forms.controls(catalog, names, typed, result, locale, query) for group, names in groups.items()}


def _ways_out(catalog: Catalog, state: _State, line: Line, result: Result) -> dict[str, object]:
    """Return the links that mend a line: take a choice back, change the rest to allow it, drop it, or repair."""
    choices = state.choices
    refused = list(choices.earlier) if result.verdict == "invalid" else []

    def with_links(repairs: Iterable[Repair]) -> list[tuple[Repair, str]]:
        return [(repair, state.repaired(repair)) for repair in repairs]

    return {
        "take_back": {name: state.address(choices.taking_back(catalog, name)) for name in refused},
        "allowing": {
            name: with_links(api.validate(line, keep=[name], catalog=catalog).repairs) for name in refused[-1:]
        },
        "without": lambda name: state.address(choices.changing(catalog, {name: ""}).refusing(())),
        "repairs": with_links(result.repairs),
    }


def _drawings(catalog: Catalog, result: Result, locale: Locale) -> dict[str, object]:
    family = catalog.families.get(result.family or "")
    return {
        "schematic": drawings.schematic(family, result, locale, TEMPLATES) if family and result.is_valid else None,
        "pictures": drawings.pictures(catalog, family, result.options, locale, TEMPLATES) if family else None,
        "ladder": drawings.ladder(result, locale, TEMPLATES),
    }


def data_sheet(catalog: Catalog, query: Mapping[str, str], locale: Locale) -> tuple[bytes, str]:
    """Return a PDF without prices, and its name. It keeps the typed units, unless US units are on."""
    result = completed(catalog, api.read_line(_state(catalog, query, locale).fields, catalog=catalog))
    quotation = api.quote(
        [unquoted_line(result, locale) if result.is_valid else result.line],
        header={"language": locale.language, "units": "us" if locale.units == "us" else None},
        catalog=catalog,
    )
    return api.render(quotation, "pdf"), f"{result.tag or ''} {result.designation or result.family}"


def _coefficient(catalog: Catalog, result: Result) -> tuple[str, float] | None:
    """Return the symbol and the value of the derated coefficient, which is known before any flow is."""
    family = catalog.families.get(result.family or "")
    sizing = family.names.sizing if family else None
    if family is None or sizing is None or sizing.unit:
        return None
    try:
        return sizing.symbol, sizing.coefficient(result.options, family.facts(result.line.duty))
    except LookupError:
        return None
