"""A customer's revised file, compared with the lines that are there. The seller's work stays where it holds."""

import json
import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from configurator.knowledge.catalog import Catalog
from configurator.language.text import Locale, Text
from configurator.model.fields import SELLER_FIELDS, without_end
from configurator.model.line import Line
from configurator.model.line_units import in_own_units
from configurator.model.requirement import REQUIREMENTS, requirement_texts
from configurator.quoting.comparison import (
    ARRANGEMENT,
    Difference,
    Status,
    as_asked,
    differences,
    item_number,
    paired,
    tag_key,
)
from configurator.quoting.flat_fields import flattened, label_of, value_shown
from configurator.reading.meaning.lines.fields import read_boxes
from configurator.workspace.changes import written
from configurator.workspace.records import Change, Doubt, KeptLine, Origin

_DESCRIPTIVE = ("tag", "service", "notes")  # these fields cannot change the regulator
_FIGURE = re.compile(r"\d+(?:\.\d+)?")
_THOUSANDS_MARK = re.compile(r"(?<=\d)[,\s](?=\d{3})")  # the comma of 12,000


@dataclass
class Revised:
    """One row of the comparison: `lines` replace those with the `ids`. If it `is_proposed`, that is the default."""

    status: Status
    name: str
    ids: list[str]
    lines: list[KeptLine]
    details: list[str] = field(default_factory=list)
    is_proposed: bool = True


@dataclass
class _Asked:
    """One line of the customer's. It is several kept lines once a station was made of it."""

    kept: list[KeptLine]
    line: Line

    @property
    def is_as_offered(self) -> bool:
        """Whether it holds the regulator that we chose, and so says more than the customer's file did."""
        first = self.kept[0]
        return first.origin is None or bool(first.quoted and first.quoted.code)

    @property
    def origin(self) -> Origin | None:
        return self.kept[0].origin

    @property
    def is_station(self) -> bool:
        return len(self.kept) > 1

    @property
    def ids(self) -> list[str]:
        return [kept.id for kept in self.kept]


class _Update(NamedTuple):
    """A line as it is in the revised file, the fields in which it differs, and the doubts that it newly raises."""

    line: KeptLine
    changed: set[str]
    doubts: list[Doubt]


def compare(
    catalog: Catalog, present: Sequence[KeptLine], arriving: Sequence[KeptLine], locale: Locale
) -> list[Revised]:
    """Return a row for each arriving line, and then for each present line that the revised file lacks."""
    old = _as_asked(catalog, present)
    new = [_Asked([kept], read_boxes(catalog, kept.asked)) for kept in arriving]
    pairs = _paired(catalog, old, new)
    rows = []
    for index, asked in enumerate(new):
        if index in pairs:
            rows += [_revised(catalog, old[place], asked, index + 1, locale) for place in pairs[index]]
        else:
            rows.append(Revised("added", _name(asked.line, index + 1), [], asked.kept))
    matched = {place for places in pairs.values() for place in places}
    return [*rows, *_missing(old, matched)]


def _missing(old: Sequence[_Asked], matched: Collection[int]) -> Iterator[Revised]:
    # Another file of the enquiry is not revised by this one, and the seller's own lines are in none.
    origins = (old[place].origin for place in matched)
    revised_files = {origin.file for origin in origins if origin}
    for place, asked in enumerate(old):
        if place not in matched and (asked.origin or asked.is_station):
            is_proposed = asked.origin.file in revised_files if asked.origin else bool(matched)
            yield Revised("missing", _name(asked.line, place + 1), asked.ids, [], is_proposed=is_proposed)


def requirement_changes(catalog: Catalog, rows: Sequence[Revised], present: Sequence[KeptLine]) -> Iterator[Text]:
    """Yield the requirements that were added or dropped. They are told once, since most concern every line."""

    def asked_in(lines: Sequence[KeptLine]) -> list[str]:
        stored = list(dict.fromkeys(text for line in lines for text in line.asked.get(REQUIREMENTS, ())))
        return requirement_texts(read_boxes(catalog, {REQUIREMENTS: stored}).requirements)

    replaced = {line_id for row in rows if row.lines for line_id in row.ids}
    before = asked_in([line for line in present if line.id in replaced])
    after = asked_in([line for row in rows for line in row.lines])
    yield from (Text("New requirement: “{{ words }}”", words=text) for text in after if text not in before)
    yield from (Text("No longer required: “{{ words }}”", words=text) for text in before if text not in after)


def _name(line: Line, number: int) -> str:
    return line.tag or line.service or str(number)


def _as_asked(catalog: Catalog, present: Sequence[KeptLine]) -> list[_Asked]:
    """Return the enquiry's lines as the customer asked for them, with each station as one line again."""
    groups: dict[object, list[tuple[KeptLine, Line]]] = {}
    for index, kept in enumerate(present):
        line = read_boxes(catalog, kept.asked | (kept.quoted.asked if kept.quoted else {}))
        line = replace(line, tag=line.tag or written(catalog, kept.changes.get("tag")) or None)
        groups.setdefault(line.station.name if line.station else index, []).append((kept, line))
    return [_Asked([kept for kept, _ in group], as_asked([line for _, line in group])) for group in groups.values()]


def _paired(catalog: Catalog, old: Sequence[_Asked], new: Sequence[_Asked]) -> dict[int, list[int]]:
    """Map the place of each new line to those of its old lines: the original, and any copies that the seller made."""

    def if_untagged(asked: _Asked, key: object) -> object:
        return None if tag_key(asked.line.tag) else key

    pairs = paired(
        old,
        new,
        lambda asked: asked.kept[0].digest,
        lambda asked: tag_key(asked.line.tag),
        lambda asked: if_untagged(asked, asked.line.duty and str(asked.line.duty)),
        lambda asked: if_untagged(asked, item_number(catalog, asked.line)),
        lambda asked: if_untagged(asked, asked.line.service),
        lambda asked: if_untagged(asked, asked.line.choices and str((asked.line.family, asked.line.choices))),
        lambda asked: if_untagged(asked, asked.origin and asked.origin.place),
    )
    return _with_copies(old, pairs)


def _with_copies(old: Sequence[_Asked], pairs: Mapping[int, int]) -> dict[int, list[int]]:
    """Add each unpaired old line to the pair whose old line has the same origin, or once offered the same tag."""
    places = {index: [place] for index, place in pairs.items()}
    by_origin = {str(old[place].origin): index for index, place in pairs.items() if old[place].origin}
    by_tag = {tag_key(old[place].line.tag): index for index, place in pairs.items() if tag_key(old[place].line.tag)}
    for place in sorted(set(range(len(old))) - set(pairs.values())):
        index = by_origin.get(str(old[place].origin))
        if index is None and old[place].is_as_offered:
            index = by_tag.get(tag_key(old[place].line.tag))
        if index is not None:
            places[index].append(place)
    return places


def _revised(catalog: Catalog, old: _Asked, new: _Asked, number: int, locale: Locale) -> Revised:
    fresh = new.kept[0]
    differing = list(_differences(catalog, old, new))
    changed = {difference.field.partition(".")[0] for difference in differing}
    doubts = _new_doubts(old, fresh, changed)
    lines, lapsed = _carried_over(catalog, old, _Update(fresh, changed, doubts), locale)
    say = in_own_units(locale, new.line).say
    details = [say(difference.text) for difference in differing]
    details += [doubt.texts.get(locale.language) or doubt.quoted for doubt in doubts if doubt.texts or not differing]
    details += map(say, lapsed)
    return Revised("changed" if differing or doubts else "same", _name(new.line, number), old.ids, lines, details)


def _differences(catalog: Catalog, old: _Asked, new: _Asked) -> Iterator[Difference]:
    for difference in differences(catalog, old.line, new.line, old.is_as_offered):
        if not (old.is_station and difference.field in ARRANGEMENT):
            yield difference
    for name in _DESCRIPTIVE:
        was, now = getattr(old.line, name), getattr(new.line, name)
        was_theirs = bool(old.kept[0].asked.get(name)) and not old.is_as_offered
        if was != now and (now or was_theirs):
            yield Difference(name, catalog.labels[name], was, now)


def _new_doubts(old: _Asked, fresh: KeptLine, changed: Collection[str]) -> list[Doubt]:
    """Return the errors and serious doubts of the revised line that the seller has not seen on the old one."""
    first = old.kept[0]
    pressing = [doubt for doubt in fresh.doubts if doubt.serious or doubt.severity == "error"]
    known = {doubt.key for doubt in first.doubts}
    unknown = [doubt for doubt in pressing if doubt.key not in known]
    if not old.is_as_offered:
        return unknown
    # A saved quotation has lost the keys of the queries that were settled, but it quotes their words.
    saved = json.dumps(first.model_dump(mode="json", include={"asked", "doubts", "quoted"}), ensure_ascii=False)

    def is_new(doubt: Doubt) -> bool:
        words = json.dumps(doubt.quoted.rstrip(".;"), ensure_ascii=False)[1:-1]  # escaped as in `saved`
        has_new_words = bool(doubt.quoted) and words not in saved
        return doubt.severity == "error" or has_new_words or _concerns(doubt, changed)

    return list(filter(is_new, unknown))


def _concerns(doubt: Doubt, changed: Collection[str]) -> bool:
    return not {*changed, *map(without_end, changed)}.isdisjoint(doubt.fields)


def _carried_over(catalog: Catalog, old: _Asked, update: _Update, locale: Locale) -> tuple[list[KeptLine], list[Text]]:
    """Return the revised lines with the seller's work that still holds, and a message for each piece that lapses."""
    if old.is_station and (update.changed.difference(_DESCRIPTIVE) or update.doubts):
        return [update.line], [Text("Its station is worked out anew. Your work on the old one does not carry over.")]
    lines = []
    lapsed: list[Text] = []
    for kept in old.kept:
        line = _patched(catalog, kept, update, old.is_station) if old.is_as_offered else update.line
        changes = {name: c for name, c in kept.changes.items() if name.partition(".")[0] not in update.changed}
        lapsed += _lapsed_changes(catalog, kept, changes, update.changed, locale)
        old_figures = _replaced_figures(catalog, kept, changes, update.changed)
        line, dropped = _with_answers_that_hold(kept, line, update.changed, old_figures)
        lapsed += [Text("Your answer no longer holds: “{{ words }}”", words=answer) for answer in dropped if answer]
        lines.append(line.model_copy(update={"id": kept.id, "changes": changes, "pick": kept.pick}))
    return lines, lapsed


def _lapsed_changes(
    catalog: Catalog, kept: KeptLine, remaining: Mapping[str, Change], changed: set[str], locale: Locale
) -> Iterator[Text]:
    """Tell the seller of each change that the customer's overrides, and of a typed price that may lapse."""
    for name, change in kept.changes.items():
        if name not in remaining:
            value = value_shown(catalog, name, written(catalog, change), locale) or "–"
            dropped = Text("{{ name }}: {{ text }}", name=label_of(catalog, kept.asked, name), text=value)
            yield Text("Your change is dropped ({{ text }}).", text=dropped)
    if changed - {*_DESCRIPTIVE, "quantity"} and any("manual_price" in name for name in remaining):
        yield Text("Your price is asked for again if the regulator changes.")


def _replaced_figures(catalog: Catalog, kept: KeptLine, remaining: Mapping[str, Change], changed: set[str]) -> set[str]:
    """Return the numbers that the revision replaces: the old duty's, and those of the seller's dropped changes."""
    asked = flattened(kept.asked) | (kept.quoted.asked if kept.quoted else {})
    texts = [asked.get(name, "") for name in changed & catalog.duty_fields.keys()]
    texts += [written(catalog, change) for name, change in kept.changes.items() if name not in remaining]
    return {figure for text in texts for figure in _figures_in(text)}


def _figures_in(text: str) -> list[str]:
    return _FIGURE.findall(_THOUSANDS_MARK.sub("", text).replace(",", "."))


def _with_answers_that_hold(
    kept: KeptLine, line: KeptLine, changed: set[str], old_figures: set[str]
) -> tuple[KeptLine, list[str]]:
    """Give the revised `line` the answers of `kept` that still hold, and return the others too.

    An answer lapses if its query is gone or concerns a changed field. It also lapses if it repeats an old figure:
    "12,000 is the peak" does not outlive a flow that changes from 12000 to 15000.
    """

    def is_current(answer: str) -> bool:
        return old_figures.isdisjoint(_figures_in(answer))

    still_raised = {doubt.key for doubt in line.doubts}
    outdated = {doubt.key: doubt.key not in still_raised or _concerns(doubt, changed) for doubt in kept.doubts}
    answers = {key: answer for key, answer in kept.answers.items() if not outdated.get(key) and is_current(answer)}
    dropped = [answer for key, answer in kept.answers.items() if key not in answers]
    quoted = line.quoted
    if quoted:
        dropped += [answer for answer in quoted.answers if not is_current(answer)]
        current = {name: list(filter(is_current, getattr(quoted, name))) for name in ("answers", "answered")}
        quoted = quoted.model_copy(update=current)
    return line.model_copy(update={"answers": answers, "quoted": quoted}), dropped


def _patched(catalog: Catalog, kept: KeptLine, update: _Update, is_in_station: bool) -> KeptLine:
    """Revise a line that was offered. It keeps its regulator and its price, and takes only the changed fields."""
    fresh, changed = update.line, update.changed
    quoted = kept.quoted
    if quoted:
        quoted = quoted.model_copy(update={"asked": {n: was for n, was in quoted.asked.items() if n not in changed}})
    old_doubts = [doubt for doubt in kept.doubts if not _concerns(doubt, changed)]
    return kept.model_copy(
        update={
            "asked": _patched_fields(catalog, kept, fresh, changed - {"tag"} if is_in_station else changed),
            "quoted": quoted,
            "doubts": [*old_doubts, *update.doubts],
            "muted": [*{*kept.muted, *fresh.muted}],
            "origin": fresh.origin,
            "digest": "" if is_in_station else fresh.digest,
        }
    )


def _patched_fields(catalog: Catalog, kept: KeptLine, fresh: KeptLine, changed: set[str]) -> dict[str, Any]:
    taken = changed | {REQUIREMENTS, "carried"}
    asked = {name: value for name, value in kept.asked.items() if name not in taken}
    asked |= {name: value for name, value in fresh.asked.items() if name in taken and name not in SELLER_FIELDS}
    if "family" in changed:  # the old family's options mean nothing to the new one
        asked = {name: value for name, value in asked.items() if name not in catalog.spec.options}
        asked |= {name: value for name, value in fresh.asked.items() if name in catalog.spec.options}
    return asked
