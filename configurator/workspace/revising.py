"""A customer's revised file, compared with the lines that are there. The seller's work stays where it holds."""

import json
import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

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
from configurator.workspace.records import Doubt, KeptLine


@dataclass
class Revised:
    """`lines` take the place of those with the `ids`. One that `is_proposed` is done unless the seller declines it."""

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
        """It holds the regulator that we chose, and so more than the customer's file said."""
        first = self.kept[0]
        return first.origin is None or bool(first.quoted and first.quoted.code)


def compare(catalog: Catalog, there: Sequence[KeptLine], arriving: Sequence[KeptLine], locale: Locale) -> list[Revised]:
    old, new = _as_asked(catalog, there), [_Asked([each], read_boxes(catalog, each.asked)) for each in arriving]
    pairs = _paired(catalog, old, new)
    rows = []
    for at, each in enumerate(new):
        if at not in pairs:
            rows.append(Revised("added", _name(each.line, at + 1), [], each.kept))
        rows += [_revised(catalog, old[place], each, at + 1, locale) for place in pairs.get(at, ())]
    matched = {place for places in pairs.values() for place in places}
    # Another file of the enquiry is not revised by this one, and the seller's own lines are in none.
    revised_files = {origin.file for place in matched if (origin := old[place].kept[0].origin)}
    for place, each in enumerate(old):
        first = each.kept[0]
        if place not in matched and (first.origin or each.kept[1:]):
            is_proposed = first.origin.file in revised_files if first.origin else bool(matched)
            ids = [kept.id for kept in each.kept]
            rows.append(Revised("missing", _name(each.line, place + 1), ids, [], is_proposed=is_proposed))
    return rows


def requirement_changes(catalog: Catalog, rows: Sequence[Revised], there: Sequence[KeptLine]) -> Iterator[Text]:
    """Once for the file, since most concern every line."""

    def asked_in(lines: Sequence[KeptLine]) -> list[str]:
        stored = list(dict.fromkeys(text for line in lines for text in line.asked.get(REQUIREMENTS, ())))
        return requirement_texts(read_boxes(catalog, {REQUIREMENTS: stored}).requirements)

    ids = {each for row in rows if row.lines for each in row.ids}
    before, after = asked_in([line for line in there if line.id in ids]), asked_in([k for r in rows for k in r.lines])
    yield from (Text("New requirement: “{{ words }}”", words=text) for text in after if text not in before)
    yield from (Text("No longer required: “{{ words }}”", words=text) for text in before if text not in after)


def _name(line: Line, number: int) -> str:
    return line.tag or line.service or str(number)


def _as_asked(catalog: Catalog, there: Sequence[KeptLine]) -> list[_Asked]:
    groups: dict[object, list[tuple[KeptLine, Line]]] = {}
    for at, kept in enumerate(there):
        line = read_boxes(catalog, kept.asked | (kept.quoted.asked if kept.quoted else {}))
        line = replace(line, tag=line.tag or written(catalog, kept.changes.get("tag")) or None)
        groups.setdefault(line.station.name if line.station else at, []).append((kept, line))
    return [_Asked([kept for kept, _ in group], as_asked([line for _, line in group])) for group in groups.values()]


def _paired(catalog: Catalog, old: Sequence[_Asked], new: Sequence[_Asked]) -> dict[int, list[int]]:
    """A line that the seller has duplicated follows its original."""

    def untagged(each: _Asked, key: object) -> object:
        return None if tag_key(each.line.tag) else key

    def place_of(each: _Asked) -> str:
        return each.kept[0].origin.place if each.kept[0].origin else ""

    pairs = paired(
        old,
        new,
        lambda each: each.kept[0].digest,
        lambda each: tag_key(each.line.tag),
        lambda each: untagged(each, each.line.duty and str(each.line.duty)),
        lambda each: untagged(each, item_number(catalog, each.line)),
        lambda each: untagged(each, each.line.service),
        lambda each: untagged(each, each.line.choices and str((each.line.family, each.line.choices))),
        lambda each: untagged(each, place_of(each)),
    )
    found = {at: [place] for at, place in pairs.items()}
    by_origin = {str(old[place].kept[0].origin): at for at, place in pairs.items() if old[place].kept[0].origin}
    by_tag = {tag_key(old[place].line.tag): at for at, place in pairs.items() if tag_key(old[place].line.tag)}
    for place in sorted(set(range(len(old))) - set(pairs.values())):
        at = by_origin.get(str(old[place].kept[0].origin))
        if at is None and old[place].is_as_offered:
            at = by_tag.get(tag_key(old[place].line.tag))
        if at is not None:
            found[at].append(place)
    return found


def _revised(catalog: Catalog, old: _Asked, new: _Asked, number: int, locale: Locale) -> Revised:
    fresh, say = new.kept[0], in_own_units(locale, new.line).say
    found = list(_differences(catalog, old, new))
    changed = {each.field.partition(".")[0] for each in found}
    doubts = _new_doubts(old, fresh, changed)
    lapsed: list[Text] = []
    if len(old.kept) > 1 and (changed - {"tag", "service", "notes"} or doubts):
        lines, lapsed = [fresh], [Text("Its station is worked out anew. Your work on the old one does not carry over.")]
    else:
        lines = [_carried_over(catalog, kept, old, fresh, changed, doubts, lapsed, locale) for kept in old.kept]
    details = [say(each.text) for each in found]
    details += [doubt.texts.get(locale.language) or doubt.quoted for doubt in doubts if doubt.texts or not found]
    status: Status = "changed" if found or doubts else "same"
    return Revised(
        status, _name(new.line, number), [kept.id for kept in old.kept], lines, [*details, *map(say, lapsed)]
    )


def _differences(catalog: Catalog, old: _Asked, new: _Asked) -> Iterator[Difference]:
    is_station = len(old.kept) > 1
    for each in differences(catalog, old.line, new.line, old.is_as_offered):
        if not (is_station and each.field in ARRANGEMENT):
            yield each
    for name in ("tag", "service", "notes"):
        was, now = getattr(old.line, name), getattr(new.line, name)
        was_theirs = bool(old.kept[0].asked.get(name)) and not old.is_as_offered
        if was != now and (now or was_theirs):
            yield Difference(name, catalog.labels[name], was, now)


def _new_doubts(old: _Asked, fresh: KeptLine, changed: Collection[str]) -> list[Doubt]:
    first = old.kept[0]
    pressing = [doubt for doubt in fresh.doubts if doubt.serious or doubt.severity == "error"]
    unknown = [doubt for doubt in pressing if doubt.key not in {each.key for each in first.doubts}]
    if not old.is_as_offered:
        return unknown
    # A saved quotation has lost the keys of the queries that were settled, but it quotes their words.
    said = json.dumps(first.model_dump(mode="json", include={"asked", "doubts", "quoted"}), ensure_ascii=False)

    def is_new(doubt: Doubt) -> bool:
        has_new_words = (
            bool(doubt.quoted) and json.dumps(doubt.quoted.rstrip(".;"), ensure_ascii=False)[1:-1] not in said
        )
        return doubt.severity == "error" or has_new_words or _concerns(doubt, changed)

    return list(filter(is_new, unknown))


def _concerns(doubt: Doubt, changed: Collection[str]) -> bool:
    return not {*changed, *map(without_end, changed)}.isdisjoint(doubt.fields)


def _carried_over(
    catalog: Catalog,
    kept: KeptLine,
    old: _Asked,
    fresh: KeptLine,
    changed: set[str],
    doubts: list[Doubt],
    lapsed: list[Text],
    locale: Locale,
) -> KeptLine:
    """The line with the customer's changes. What of the seller's work they overtake is added to `lapsed`."""
    line = _patched(catalog, kept, fresh, changed, doubts, len(old.kept) > 1) if old.is_as_offered else fresh
    changes = {name: change for name, change in kept.changes.items() if name.partition(".")[0] not in changed}
    for name in (name for name in kept.changes if name not in changes):
        value = value_shown(catalog, name, written(catalog, kept.changes[name]), locale) or "–"
        mine = Text("{{ name }}: {{ text }}", name=label_of(catalog, kept.asked, name), text=value)
        lapsed.append(Text("Your change is dropped ({{ text }}).", text=mine))

    if changed - {"tag", "service", "notes", "quantity"} and any("manual_price" in name for name in changes):
        lapsed.append(Text("Your price is asked for again if the regulator changes."))
    asked = flattened(kept.asked) | (kept.quoted.asked if kept.quoted else {})
    said = [asked.get(name, "") for name in changed & catalog.duty_fields.keys()]
    said += [written(catalog, kept.changes[name]) for name in kept.changes.keys() - changes.keys()]
    figures, before = set(re.findall(r"\d+(?:\.\d+)?", " ".join(said))), {doubt.key: doubt for doubt in kept.doubts}

    def holds(answer: str, key: str = "") -> bool:
        """Not if its query is gone or about what changed, nor if it repeats a figure that did."""
        if key in before and (key not in {each.key for each in line.doubts} or _concerns(before[key], changed)):
            return False
        return figures.isdisjoint(
            re.findall(r"\d+(?:\.\d+)?", re.sub(r"(?<=\d)[,\s](?=\d{3})", "", answer).replace(",", "."))
        )

    answers = {key: answer for key, answer in kept.answers.items() if holds(answer, key)}
    gone = [answer for key, answer in kept.answers.items() if key not in answers]
    if line.quoted:
        gone += [answer for answer in line.quoted.answers if not holds(answer)]
        still = {
            "answers": list(filter(holds, line.quoted.answers)),
            "answered": list(filter(holds, line.quoted.answered)),
        }
        line = line.model_copy(update={"quoted": line.quoted.model_copy(update=still)})
    lapsed += [Text("Your answer no longer holds: “{{ words }}”", words=answer) for answer in gone if answer]
    return line.model_copy(update={"id": kept.id, "changes": changes, "answers": answers, "pick": kept.pick})


def _patched(
    catalog: Catalog, kept: KeptLine, fresh: KeptLine, changed: set[str], doubts: list[Doubt], is_in_station: bool
) -> KeptLine:
    """An offered line keeps its regulator and its price, and takes only the fields that the customer changed."""
    taken = (changed - {"tag"} if is_in_station else changed) | {REQUIREMENTS, "carried"}
    asked: dict[str, Any] = {name: value for name, value in kept.asked.items() if name not in taken}
    asked |= {name: value for name, value in fresh.asked.items() if name in taken and name not in SELLER_FIELDS}
    quoted = kept.quoted and kept.quoted.model_copy(
        update={"asked": {name: was for name, was in kept.quoted.asked.items() if name not in changed}}
    )
    if "family" in changed:
        asked = {n: v for n, v in asked.items() if n not in catalog.spec.options}
        asked |= {name: value for name, value in fresh.asked.items() if name in catalog.spec.options}
    old_doubts = [doubt for doubt in kept.doubts if not _concerns(doubt, changed)]
    update = {
        "asked": asked,
        "quoted": quoted,
        "doubts": [*old_doubts, *doubts],
        "muted": [*{*kept.muted, *fresh.muted}],
    }
    return kept.model_copy(update=update | {"origin": fresh.origin, "digest": "" if is_in_station else fresh.digest})
