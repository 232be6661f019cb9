"""What has changed since the revision that a quotation supersedes."""

from collections.abc import Iterator
from decimal import Decimal

from configurator.language.text import Quantity, Text, listed
from configurator.model.currencies import money_text
from configurator.quoting.comparison import NOT_STATED, paired
from configurator.quoting.issued import Issued, IssuedExtra, IssuedLine, capacity_differs, unpacked
from configurator.quoting.quotation import ON_REQUEST, Item, Quotation
from configurator.quoting.revisions import FIRST_REVISION, TERMS, record_of

Change = tuple[object, object, object]  # a label, and the old and new values as they are shown
_LONGEST_QUOTED = 120


def changes_since_last_revision(quotation: Quotation) -> tuple[Text, list[str]] | None:
    """Return a title and the changes, in the quotation's language, or None if it supersedes nothing."""
    if not quotation.header.superseded:
        return None
    old = unpacked(quotation.header.superseded, "superseded")
    title = Text("Changes since revision {{ revision }}", revision=old.revision or FIRST_REVISION)
    return title, _Comparison(quotation, old).changes()


def _named(name: object, text: object) -> Text:
    return Text("{{ name }}: {{ text }}", name=name, text=text)


def _worded(label: object, old: object, new: object) -> Text:
    if any(isinstance(value, str) and len(value) > _LONGEST_QUOTED for value in (old, new)):
        return _named(label, Text("reworded"))
    old, new = (NOT_STATED if value is None else value for value in (old, new))
    return _named(label, Text("was {{ old }}, now {{ new }}", old=old, new=new))


class _Comparison:
    def __init__(self, quotation: Quotation, old: Issued) -> None:
        self.quotation = quotation
        self.locale = quotation.locale()
        self.old = old
        self.new = record_of(quotation)

    def changes(self) -> list[str]:
        say = self.locale.say
        if self.old.is_partial:
            caveat = Text(
                "The last revision recorded only each item's code, capacity and unit price. Removed items, and "
                "changes of duty, quantity, discount, terms or total, cannot be listed."
            )
            return [*self._lines(), say(caveat)]
        changes = [*self._lines(), *map(say, self._extras()), *map(say, self._terms())]
        return changes or [say(Text("No item, price or term has changed."))]

    def _lines(self) -> Iterator[str]:
        old, new = self.old.lines, self.new.lines
        pairs = paired(
            old,
            new,
            lambda line: line.model_dump_json(),
            lambda line: (line.tag, line.code, str(line.duty)),
            lambda line: line.tag and (line.tag, line.code),
            lambda line: line.tag,
            lambda line: line.code and (line.code, str(line.duty)),
            lambda line: not line.tag and any(line.duty.values()) and str(line.duty),
            lambda line: not line.tag and line.code,
            lambda line: not line.tag and len(old) == len(new),
        )
        for place, (line, item) in enumerate(zip(new, self.quotation.items, strict=True)):
            name = self._item_name(place + 1, line.tag)
            say = self.quotation.locale(item).say
            if place not in pairs:
                yield say(_named(name, Text("added")))
            elif details := [say(_worded(*change)) for change in self._line_changes(old[pairs[place]], line, item)]:
                yield say(_named(name, listed(details, "; ")))
        for place in sorted(set(range(len(old))) - set(pairs.values())):
            what = listed(filter(None, (old[place].tag, old[place].code)))
            yield self.locale.say(Text("Removed: {{ text }}", text=what if what.items else str(place + 1)))

    def _item_name(self, number: int, tag: str | None) -> Text:
        name = listed([Text("Item"), str(number)], " ")
        return Text("{{ name }} ({{ tag }})", name=name, tag=tag) if tag else Text("{{ text }}", text=name)

    def _line_changes(self, old: IssuedLine, new: IssuedLine, item: Item) -> Iterator[Change]:
        if old.code != new.code:
            yield Text("Order code"), old.code, new.code
        if self.old.is_partial:
            if old.capacity and new.capacity and capacity_differs(old.capacity, new.capacity):
                kind = item.result.flow_kind
                before, after = (Quantity(capacity, kind, "flow_max") for capacity in (old.capacity, new.capacity))
                yield Text("Capacity"), before, after
        else:
            yield from self._duty_changes(old, new)
            plain = (
                (Text("Tag"), old.tag, new.tag),
                (Text("Service"), old.service, new.service),
                (Text("Notes"), old.notes, new.notes),
                (Text("Qty"), str(old.quantity), str(new.quantity)),
                (Text("Discount"), self._percent(old.discount), self._percent(new.discount)),
                (Text("Lead time"), old.lead_time, new.lead_time),
                (Text("In the total"), not old.is_alternative, not new.is_alternative),
            )
            yield from ((label, was, now) for label, was, now in plain if was != now)
        yield from self._price_change(Text("Unit price"), old.unit_price, new.unit_price)

    def _duty_changes(self, old: IssuedLine, new: IssuedLine) -> Iterator[Change]:
        for case in old.duty | new.duty:
            before, after = old.duty.get(case, {}), new.duty.get(case, {})
            for name in (name for name in before | after if before.get(name) != after.get(name)):
                label = self.quotation.catalog.labels.get(name, name)
                yield (
                    Text("{{ name }} ({{ tag }})", name=label, tag=case) if case else label,
                    _duty_value(name, before.get(name)),
                    _duty_value(name, after.get(name)),
                )

    def _extras(self) -> Iterator[Text]:
        old, new = self.old.extras, self.new.extras
        pairs = paired(old, new, lambda extra: extra, lambda extra: extra.text)
        for place, extra in enumerate(new):
            name = self._item_name(len(self.new.lines) + place + 1, extra.text)
            if place not in pairs:
                yield _named(name, Text("added"))
            elif details := [_worded(*change) for change in self._extra_changes(old[pairs[place]], extra)]:
                yield _named(name, listed(details, "; "))
        for place in sorted(set(range(len(old))) - set(pairs.values())):
            yield Text("Removed: {{ text }}", text=old[place].text)

    def _extra_changes(self, old: IssuedExtra, new: IssuedExtra) -> Iterator[Change]:
        if old.quantity != new.quantity:
            yield Text("Qty"), self.locale.number(float(old.quantity), 12), self.locale.number(float(new.quantity), 12)
        yield from self._price_change(Text("Unit price"), old.unit_price, new.unit_price)

    def _terms(self) -> Iterator[Text]:
        for name, label in TERMS.items():
            old, new = self.old.terms.get(name), self.new.terms.get(name)
            if old != new:
                if name in ("discount", "tax"):
                    old, new = self._percent(float(old or 0)), self._percent(float(new or 0))
                yield _worded(label, old, new)
        yield from (_worded(*change) for change in self._price_change(Text("Total"), self.old.total, self.new.total))

    def _price_change(self, label: Text, old: Decimal | None, new: Decimal | None) -> Iterator[Change]:
        if old != new:
            yield label, self._money(old, self.old), self._money(new, self.new)

    def _money(self, amount: Decimal | None, record: Issued) -> object:
        if amount is None:
            return Text(ON_REQUEST)
        return f"{money_text(amount, record.decimals, self.locale)} {record.currency or ''}".strip()

    def _percent(self, share: float) -> str:
        return self.locale.quantity(Quantity(share, "percent"), 7)


def _duty_value(name: str, recorded: tuple[bool | float | str, str] | None) -> object:
    if recorded is None:
        return None
    value, kind = recorded
    return Quantity(value, kind, name) if isinstance(value, float) else value
