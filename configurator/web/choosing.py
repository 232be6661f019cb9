"""The Select, Configure and Catalog pages. Their whole state is in the URL."""

from collections.abc import Mapping
from dataclasses import replace

from fastapi import APIRouter, Response
from fastapi.responses import RedirectResponse

from configurator import Catalog, InputError, Repair, Result, Station, api
from configurator.advising.stations import wording
from configurator.documents.overview import overview, summary
from configurator.documents.quotation import drawings, stations
from configurator.model.fields import NONE, is_fitted
from configurator.quoting.pricing import price_text
from configurator.reading.values.cells import exact_text
from configurator.solving.problem import domains_of
from configurator.web import forms
from configurator.web.context import TEMPLATES, Visit, Visiting, link

router = APIRouter()
_NOT_FIELDS = ("lang", "units", "keep", "like", "rank")


def _typed(visit: Visit) -> dict[str, str]:
    """Any other name is taken as a field, so that a misspelt one in a link is reported and not dropped."""
    return {name: text for name, text in visit.request.query_params.items() if text.strip() and name not in _NOT_FIELDS}


def _others(catalog: Catalog, typed: Mapping[str, str], *shown: str) -> list[str]:
    """Fields that came in a link, and have no control of their own."""
    return [name for name in catalog.labels if name in typed and name not in (*shown, *catalog.spec.options, "code")]


def configure_link(catalog: Catalog, result: Result, typed: Mapping[str, str]) -> str:
    """Leaves out what the defaults would give anyway, so that those options stay free to follow."""
    family = catalog.families[result.family or ""]
    rest = {name: text for name, text in typed.items() if name not in (*catalog.spec.options, "code", "description")}
    rest["family"] = family.id
    options = {
        name: value
        for name, value in result.options.items()
        if is_fitted(value) and value != family.options[name].default and len(family.options[name].values) > 1
    }
    if api.validate({**rest, **options}, catalog=catalog).code != result.code:
        options = dict(result.options)
    return link("/configure", {**rest, **options})


@router.get("/")
@router.get("/select")
def select(visit: Visiting) -> Response:
    catalog, locale, typed, asked = visit.catalog, visit.locale, _typed(visit), visit.request.query_params
    line = api.read_line(typed, catalog=catalog)
    like, rank = asked.get("like", "").strip(), asked.get("rank") if visit.prices else None
    selection, refusal = None, None
    try:
        if typed or like:
            selection = api.select(line, like=like, prices=visit.prices if rank else None, catalog=catalog)
    except InputError as error:
        refusal = locale.say(error.text)
    read = api.validate(line, keep=catalog.labels, catalog=catalog)
    protective = [name for name, option in catalog.spec.options.items() if option.protective]
    more = forms.more_fields(catalog)
    more += _others(catalog, typed, "tag", "family", *forms.MAIN_FIELDS, *more)
    wishes = [name for name in catalog.spec.options if name not in protective]
    names = {"main": ["tag", *forms.MAIN_FIELDS, *protective], "more": more, "wishes": ["family", *wishes]}
    cards = [
        {
            "result": result,
            "link": configure_link(catalog, result, typed),
            "plot": drawings.capacity_plot(catalog.families[result.family or ""], result, locale, TEMPLATES),
            "price": price_text(catalog, visit.prices, result, locale) if visit.prices else "",
        }
        for result in (selection.candidates if selection else ())
    ]
    larger = selection.next_size_up if selection else None
    return visit.page(
        "select",
        url=link("/select", {**typed, "like": like, "rank": rank}),
        controls={group: forms.controls(catalog, fields, typed, read, locale) for group, fields in names.items()},
        like=like,
        rank=rank,
        has_prices=visit.prices is not None,
        selection=selection,
        refusal=refusal,
        cards=cards,
        stations=[_station_card(visit, station) for station in (selection.stations if selection else ())],
        larger_link=configure_link(catalog, larger, typed) if larger else None,
    )


def _station_card(visit: Visit, station: Station) -> dict[str, object]:
    catalog, locale, prices = visit.catalog, visit.locale, visit.prices
    return {
        "station": station,
        "kind": wording.KIND_LABELS[station.kind],
        "diagram": stations.diagram(catalog, station.lines, locale, TEMPLATES),
        "members": [
            (result, wording.role(result, station.lines), price_text(catalog, prices, result, locale) if prices else "")
            for result in station.lines
        ],
    }


@router.get("/configure")
def configure(visit: Visiting) -> Response:
    catalog, locale, typed = visit.catalog, visit.locale, _typed(visit)
    code, code_fault = typed.pop("code", ""), ""
    if code:
        decoded = api.decode(code, catalog=catalog)
        if decoded.code:
            url = configure_link(catalog, decoded, typed)
            return Response(headers={"HX-Redirect": url}) if visit.is_update else RedirectResponse(url, 303)
        code_fault = locale.say(decoded.errors[0].text)
    changed = visit.request.query_params.get("keep", "")
    if changed == "family" and typed.get("family") in catalog.families:
        typed = _carried_over(catalog, typed)
    line = api.read_line(typed, catalog=catalog)
    result = api.validate(line, catalog=catalog)
    picked = changed if result.verdict == "invalid" and changed in line.choices else ""
    allowing = api.validate(line, keep=[picked], catalog=catalog).repairs if picked else ()
    set_points = [rung.set_point for rung in catalog.spec.ladder.rungs if rung.device]
    duty = ["tag", *forms.MAIN_FIELDS]
    more = [*forms.more_fields(catalog), *set_points]
    more += _others(catalog, typed, "family", *duty, *more)
    return visit.page(
        "configure",
        url=link("/configure", {**typed, "keep": picked}),
        result=result,
        count=api.options(line, catalog=catalog).count,
        code=code,
        code_fault=code_fault,
        controls={
            name: forms.controls(catalog, fields, typed, result, locale)
            for name, fields in (("main", duty), ("more", more))
        },
        families=_families(catalog, typed, result),
        groups=list(forms.option_groups(catalog, result, picked, locale)) if result.family else [],
        hidden={
            name: text
            for name, text in typed.items()
            if name in catalog.spec.options and (not result.family or name not in line.choices)
        },
        states=forms.STATES,
        picked=picked,
        allowing=[(repair, _repaired(typed, repair)) for repair in allowing],
        undo=link("/configure", {**typed, picked: None}),
        repairs=[(repair, _repaired(typed, repair)) for repair in result.repairs],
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


def _families(catalog: Catalog, typed: Mapping[str, str], result: Result) -> forms.OptionGroup:
    duty = {name: text for name, text in typed.items() if name not in (*catalog.spec.options, "family", "description")}
    choices, line = [], api.read_line(duty, catalog=catalog)
    for name, family in catalog.families.items():
        found = api.options(replace(line, family=name), catalog=catalog)
        is_chosen = name == result.line.family
        state = "chosen" if is_chosen else "forced" if name == result.family else ""
        reasons = () if found.count or found.line.unreadable else found.findings[:1]
        choices.append(forms.Choice(name, family.name, is_chosen, state, reasons))
    return forms.OptionGroup(
        "family", "", choices, "chosen" if result.line.family else "forced" if result.family else "open"
    )


def _repaired(typed: Mapping[str, str], repair: Repair) -> str:
    return link("/configure", {**typed, **{name: exact_text(value) for name, value in repair.changes.items()}})


@router.get("/catalog")
@router.get("/catalog/{family}")
def browse(visit: Visiting, family: str | None = None) -> Response:
    families, locale = visit.catalog.families, visit.locale
    return visit.page(
        "catalog",
        404 if family and family not in families else 200,
        families=[summary(each, locale) for each in families.values()],
        shown=overview(families[family], locale) if family in families else None,
    )
