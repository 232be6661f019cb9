"""What the Select page shows."""

from collections.abc import Mapping

from configurator import Catalog, InputError, Line, PriceList, Result, Station, api
from configurator.documents.prices import price_text
from configurator.documents.quotation import drawings, stations
from configurator.language.text import Locale
from configurator.model import station_wording
from configurator.pages import forms
from configurator.pages.addresses import configure_link, link, other_fields, typed_fields, way_back
from configurator.pages.common import TEMPLATES, Page


def select_view(catalog: Catalog, prices: PriceList | None, query: Mapping[str, str], locale: Locale) -> Page:
    typed = typed_fields(catalog, query, locale)
    line = api.read_line(typed, catalog=catalog)
    locale = forms.in_typed_units(locale, line)
    back = way_back(query)
    like = query.get("like", "").strip()
    rank = query.get("rank") if prices else None
    selection, refusal = None, None
    try:
        if typed or like:
            selection = api.select(line, like=like, prices=prices if rank else None, catalog=catalog)
    except InputError as error:
        refusal = locale.say(error.text)

    cards, station_cards, larger_link = [], [], None
    if selection:
        for result in selection.candidates:
            cards.append(_card(catalog, prices, result, configure_link(catalog, result, typed, back), locale))
        station_cards = [_station_card(catalog, prices, station, locale) for station in selection.stations]
        if selection.next_size_up:
            larger_link = configure_link(catalog, selection.next_size_up, typed, back)
    values = {
        "clear": link("/select", back),
        "example": link("/select", {**catalog.spec.example_duty, **back}),
        "is_faulty": line.unreadable,
        "controls": _controls(catalog, typed, line, locale, query),
        "like": like,
        "rank": rank,
        "has_prices": prices is not None,
        "selection": selection,
        "refusal": refusal,
        "cards": cards,
        "stations": station_cards,
        "larger_link": larger_link,
    }
    return Page("select", link("/select", {**typed, "like": like, "rank": rank, **back}), locale, values)


def _controls(
    catalog: Catalog, typed: Mapping[str, str], line: Line, locale: Locale, query: Mapping[str, str]
) -> dict[str, list[forms.Control]]:
    result = api.validate(line, keep=catalog.labels, catalog=catalog)
    protective = [name for name, option in catalog.spec.options.items() if option.protective]
    wishes = [name for name in catalog.spec.options if name not in protective]
    more = forms.more_fields(catalog)
    more += other_fields(catalog, typed, "tag", "family", *forms.MAIN_FIELDS, *more)
    groups = {"main": ["tag", *forms.MAIN_FIELDS, *protective], "more": more, "wishes": ["family", *wishes]}
    return {group: forms.controls(catalog, names, typed, result, locale, query) for group, names in groups.items()}


def _card(catalog: Catalog, prices: PriceList | None, result: Result, url: str, locale: Locale) -> dict[str, object]:
    return {
        "result": result,
        "link": url,
        "plot": drawings.capacity_plot(catalog.families[result.family or ""], result, locale, TEMPLATES),
        "price": price_text(catalog, prices, result, locale) if prices else "",
    }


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
