"""The Configure page."""

from collections.abc import Mapping
from dataclasses import replace

from fastapi import APIRouter, Response
from fastapi.responses import RedirectResponse

from configurator import Catalog, Repair, Result, api
from configurator.documents.quotation import drawings
from configurator.model.fields import NONE
from configurator.pages import forms
from configurator.pages.option_groups import STATES, Choice, OptionGroup, option_groups
from configurator.quoting.pricing import price_text
from configurator.reading.values.cells import exact_text
from configurator.solving.problem import domains_of
from configurator.web.addresses import configure_link, other_fields, typed_fields, way_back
from configurator.web.context import TEMPLATES, Visiting, link

router = APIRouter()


@router.get("/configure")
def configure(visit: Visiting) -> Response:
    catalog, locale, typed = visit.catalog, visit.locale, typed_fields(visit)
    code, code_fault = typed.pop("code", ""), ""
    if code:
        decoded = api.decode(code, catalog=catalog)
        if decoded.code:
            return RedirectResponse(configure_link(catalog, decoded, typed, way_back(visit)), 303)
        code_fault = locale.say(decoded.errors[0].text)
    changed = visit.request.query_params.get("keep", "")
    if changed == "family" and typed.get("family") in catalog.families:
        typed = _carried_over(catalog, typed)
    line = api.read_line(typed, catalog=catalog)
    locale, state = forms.in_typed_units(locale, line), {**typed, **way_back(visit)}
    visit = replace(visit, locale=locale)
    result = api.validate(line, catalog=catalog)
    picked = changed if result.verdict == "invalid" and changed in line.choices else ""
    allowing = api.validate(line, keep=[picked], catalog=catalog).repairs if picked else ()
    set_points = [rung.set_point for rung in catalog.spec.ladder.rungs if rung.device]
    duty = ["tag", *forms.MAIN_FIELDS]
    more = [*forms.more_fields(catalog), *set_points]
    more += other_fields(catalog, typed, "family", *duty, *more)
    return visit.page(
        "configure",
        url=link("/configure", {**state, "keep": picked}),
        result=result,
        count=api.options(line, catalog=catalog).count,
        code=code,
        code_fault=code_fault,
        controls={
            name: forms.controls(catalog, fields, typed, result, locale, visit.request.query_params)
            for name, fields in (("main", duty), ("more", more))
        },
        families=_families(catalog, typed, result),
        groups=list(option_groups(catalog, result, picked, locale)) if result.family else [],
        hidden={
            name: text
            for name, text in typed.items()
            if name in catalog.spec.options and (not result.family or name not in line.choices)
        },
        states=STATES,
        picked=picked,
        allowing=[(repair, _repaired(state, repair)) for repair in allowing],
        undo=link("/configure", {**state, picked: None}),
        repairs=[(repair, _repaired(state, repair)) for repair in result.repairs],
        coefficient=_coefficient(catalog, result),
        ladder=drawings.ladder(result, locale, TEMPLATES),
        price=price_text(catalog, visit.prices, result, locale) if visit.prices and result.code else "",
    )


def _coefficient(catalog: Catalog, result: Result) -> tuple[str, float] | None:
    """The derated coefficient, which is known before any flow is."""
    family = catalog.families.get(result.family or "")
    if family is None or (sizing := family.names.sizing) is None:
        return None
    try:
        return sizing.method.symbol, sizing.coefficient(result.options, family.facts(result.line.duty))
    except LookupError:
        return None


def _carried_over(catalog: Catalog, typed: Mapping[str, str]) -> dict[str, str]:
    """On a change of family, a device becomes "any model", and other values that it lacks are let go.

    Protection stays even where the family has none, so that the refusal is seen.
    """
    family, kept = catalog.families[typed["family"]], dict(typed)
    for name in domains_of(family, typed)[1]:
        option = family.options.get(name)
        is_protection = catalog.spec.options[name].protective and NONE in catalog.values[name]
        is_device = is_protection or (option and option.default == NONE)
        kept[name] = "yes" if is_device else ""
    return {name: text for name, text in kept.items() if text}


def _families(catalog: Catalog, typed: Mapping[str, str], result: Result) -> OptionGroup:
    duty = {name: text for name, text in typed.items() if name not in (*catalog.spec.options, "family", "description")}
    choices, line = [], api.read_line(duty, catalog=catalog)
    for name, family in catalog.families.items():
        found = api.options(replace(line, family=name), catalog=catalog)
        is_chosen = name == result.line.family
        state = "chosen" if is_chosen else "forced" if name == result.family else ""
        reasons = () if found.count or found.line.unreadable else found.findings[:1]
        choices.append(Choice(name, family.name, is_chosen, state, reasons))
    return OptionGroup("family", "", choices, "chosen" if result.line.family else "forced" if result.family else "open")


def _repaired(typed: Mapping[str, str], repair: Repair) -> str:
    return link("/configure", {**typed, **{name: exact_text(value) for name, value in repair.changes.items()}})
