"""The Select page."""

from dataclasses import replace

from fastapi import APIRouter, Response

from configurator import InputError, Station, api
from configurator.documents.prices import price_text
from configurator.documents.quotation import drawings, stations
from configurator.model import station_wording
from configurator.pages import forms
from configurator.pages.common import TEMPLATES
from configurator.web import workspace
from configurator.web.addresses import configure_link, other_fields, typed_fields, way_back
from configurator.web.visit import Visit, Visiting, link

router = APIRouter()
_EXAMPLE = {
    "medium": "natural-gas",
    "inlet": "20..60 barg",
    "outlet": "4 barg",
    "flow": "12000 Sm3/h",
    "slam_shut": "yes",
}


@router.get("/")
def start(visit: Visiting) -> Response:
    """With a duty in it, this was the Select page's address."""
    return select(visit) if visit.request.query_params.keys() - {"lang", "units"} else workspace.page(visit)


@router.get("/select")
def select(visit: Visiting) -> Response:
    catalog, locale, typed, asked = visit.catalog, visit.locale, typed_fields(visit), visit.request.query_params
    line = api.read_line(typed, catalog=catalog)
    locale, back = forms.in_typed_units(locale, line), way_back(visit)
    visit = replace(visit, locale=locale)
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
    more += other_fields(catalog, typed, "tag", "family", *forms.MAIN_FIELDS, *more)
    wishes = [name for name in catalog.spec.options if name not in protective]
    names = {"main": ["tag", *forms.MAIN_FIELDS, *protective], "more": more, "wishes": ["family", *wishes]}
    cards = [
        {
            "result": result,
            "link": configure_link(catalog, result, typed, back),
            "plot": drawings.capacity_plot(catalog.families[result.family or ""], result, locale, TEMPLATES),
            "price": price_text(catalog, visit.prices, result, locale) if visit.prices else "",
        }
        for result in (selection.candidates if selection else ())
    ]
    larger = selection.next_size_up if selection else None
    return visit.page(
        "select",
        url=link("/select", {**typed, "like": like, "rank": rank, **back}),
        clear=link("/select", back),
        example=link("/select", {**_EXAMPLE, **back}),
        is_faulty=line.unreadable,
        controls={
            group: forms.controls(catalog, fields, typed, read, locale, asked) for group, fields in names.items()
        },
        like=like,
        rank=rank,
        has_prices=visit.prices is not None,
        selection=selection,
        refusal=refusal,
        cards=cards,
        stations=[_station_card(visit, station) for station in (selection.stations if selection else ())],
        larger_link=configure_link(catalog, larger, typed, back) if larger else None,
    )


def _station_card(visit: Visit, station: Station) -> dict[str, object]:
    catalog, locale, prices = visit.catalog, visit.locale, visit.prices
    return {
        "station": station,
        "kind": station_wording.KIND_LABELS[station.kind],
        "diagram": stations.diagram(catalog, station.lines, locale, TEMPLATES),
        "members": [
            (
                result,
                station_wording.role(result, station.lines),
                price_text(catalog, prices, result, locale) if prices else "",
            )
            for result in station.lines
        ],
    }
