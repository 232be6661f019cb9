"""What the Select page shows."""

from collections.abc import Mapping

from configurator import Catalog, InputError, PriceList, Station, api
from configurator.documents.prices import price_text
from configurator.documents.quotation import drawings, stations
from configurator.language.text import Locale
from configurator.model import station_wording
from configurator.pages import forms
from configurator.pages.addresses import configure_link, link, other_fields, typed_fields, way_back
from configurator.pages.common import TEMPLATES, Page


def select_view(catalog: Catalog, prices: PriceList | None, asked: Mapping[str, str], locale: Locale) -> Page:
    typed = typed_fields(catalog, asked, locale)
    line = api.read_line(typed, catalog=catalog)
    locale, back = forms.in_typed_units(locale, line), way_back(asked)
    like, rank = asked.get("like", "").strip(), asked.get("rank") if prices else None
    selection, refusal = None, None
    try:
        if typed or like:
            selection = api.select(line, like=like, prices=prices if rank else None, catalog=catalog)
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
            "price": price_text(catalog, prices, result, locale) if prices else "",
        }
        for result in (selection.candidates if selection else ())
    ]
    larger = selection.next_size_up if selection else None
    values = {
        "clear": link("/select", back),
        "example": link("/select", {**catalog.spec.example_duty, **back}),
        "is_faulty": line.unreadable,
        "controls": {
            group: forms.controls(catalog, fields, typed, read, locale, asked) for group, fields in names.items()
        },
        "like": like,
        "rank": rank,
        "has_prices": prices is not None,
        "selection": selection,
        "refusal": refusal,
        "cards": cards,
        "stations": [
            _station_card(catalog, prices, station, locale) for station in (selection.stations if selection else ())
        ],
        "larger_link": configure_link(catalog, larger, typed, back) if larger else None,
    }
    return Page("select", link("/select", {**typed, "like": like, "rank": rank, **back}), locale, values)


def _station_card(catalog: Catalog, prices: PriceList | None, station: Station, locale: Locale) -> dict[str, object]:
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
