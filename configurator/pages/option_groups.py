"""The options of the Configure page: by device, each value with what it is, what it costs and why it is refused."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import cached_property, lru_cache

from configurator import Catalog, Possibilities, PriceList, Result, api
from configurator.advising.attempt import Attempt
from configurator.documents.brief import refusals
from configurator.knowledge.family import Family
from configurator.language.text import Locale, Quantity, Text
from configurator.model.currencies import iso_decimals, money_text
from configurator.model.fields import NONE, YES, is_fitted
from configurator.model.finding import Finding
from configurator.pages.choices import FAMILY, Choices, wholes_of
from configurator.pages.completing import Completer
from configurator.quoting.pricing import unit_price
from configurator.units import Range

MOST_OPTIONS_IN_FULL = 40  # with more, pricing and explaining every choice would take too long
_PICK_TO_SEE = Finding("ruled-out", "error", (), Text("It does not go with the rest. Pick it to see why."))


@dataclass
class Choice:
    """`about` is what the value is, a line each."""

    value: str
    label: str
    about: tuple[str, ...] = ()
    price: str = ""
    reasons: tuple[Finding, ...] = ()
    warnings: tuple[Finding, ...] = ()  # the serious ones that picking it would add


@dataclass
class OptionGroup:
    """`state` is `chosen` by the user, `ours`, `standard` or `needed`. `about` is true of every fitted value."""

    name: str
    label: str
    choices: list[Choice]
    value: str
    state: str
    about: str = ""
    can_be_ours: bool = True
    is_offered: bool = True

    def __post_init__(self) -> None:
        labels = {choice.value: choice.label for choice in self.choices}
        found = refusals(self.name, {choice.value: choice.reasons for choice in self.choices if choice.reasons})
        self.refused = [(", ".join(labels[value] for value in values), reason) for values, reason in found]
        self.warned: dict[str, tuple[list[str], Finding]] = {}  # the values that draw each
        for choice in self.choices:
            for warning in choice.warnings:
                self.warned.setdefault(warning.message, ([], warning))[0].append(choice.label)
        self.reason_of = {value: number for number, (values, _) in enumerate(found, 1) for value in values}


@dataclass
class OptionSection:
    name: str
    title: str
    groups: list[OptionGroup] = field(default_factory=list)


class OptionSheet:
    """On an invalid line everything would be refused, so values are judged without the choices at fault."""

    def __init__(
        self,
        catalog: Catalog,
        result: Result,
        choices: Choices,
        completer: Completer,
        prices: PriceList | None,
        locale: Locale,
    ) -> None:
        self._catalog, self._result, self._completer = catalog, result, completer
        self._prices, self._locale = prices, locale
        self._family = catalog.families.get(result.family or "")
        self._choices = replace(choices, held={**choices.held, **result.line.choices, FAMILY: result.family or ""})
        self._price = unit_price(catalog, prices, result) if prices else None

    @cached_property
    def _sound(self) -> Attempt | None:
        line = self._result.line
        if self._family is None or line.unreadable or line.overruled:
            return None
        named = {name for error in self._result.errors for name in error.fields}
        for at_fault in ((), self._choices.earlier, named):
            kept = {name: value for name, value in line.choices.items() if name not in at_fault}
            if (attempt := self._completer.attempt(self._family.id, kept)).possible:
                return attempt
        return None

    @cached_property
    def _values(self) -> dict[str, str]:
        """What each option stands at."""
        if self._result.is_valid or self._family is None:
            return dict(self._result.options)
        options, values = self._family.options, {}
        for name, value in self._result.line.choices.items():
            matching = options[name].matching(value) if name in options else ()
            values[name] = matching[0] if len(matching) == 1 else value
        if self._sound:
            return self._completer.options(self._sound) | values
        usual = {
            name: option.values[0] if len(option.values) == 1 else option.default or ""
            for name, option in options.items()
        }
        return usual | values

    def families(self) -> OptionGroup:
        line, made = self._result.line, []
        for name, family in self._catalog.families.items():
            choice = Choice(name, family.name, (self._locale.translate(family.spec.kind),) if family.spec.kind else ())
            if not line.unreadable:
                bare = self._completer.attempt(name, {})
                choice.reasons = () if bare.possible else (next(bare.faults()),)
            if self._result.is_valid and name != self._result.family and not choice.reasons:
                after = self._after(FAMILY, name)
                choice.price, choice.warnings = self._price_of(after), self._new_warnings(after)
                choice.reasons = () if after.possible else (next(after.faults()),)
            made.append(choice)
        state = "chosen" if line.family else "ours" if self._result.family else ""
        return OptionGroup(FAMILY, self._locale.translate("Family"), made, self._result.family or "", state)

    def sections(self) -> list[OptionSection]:
        """The regulator, each device with its parts, and then what can be added singly."""
        catalog, locale = self._catalog, self._locale
        offered = self._family.options if self._family else {}
        devices = {stage.option for stage in catalog.spec.flow_order}
        devices |= {whole for name in offered for whole in wholes_of(catalog, name) if whole in offered}
        regulator, extras = (
            OptionSection("main-valve", locale.translate("Regulator")),
            OptionSection("single-parts", locale.translate("Accessories")),
        )
        by_device: dict[str, OptionSection] = {}
        for group in self._groups():
            whole = [group.name, *wholes_of(catalog, group.name)][-1]
            is_optional = not all(map(is_fitted, catalog.values[whole]))
            if is_optional and whole in devices:
                section = by_device.setdefault(whole, OptionSection(whole, self._locale.say(catalog.labels[whole])))
            else:
                section = extras if is_optional else regulator
            section.groups.append(group)
        return [section for section in (regulator, *by_device.values(), extras) if section.groups]

    def _groups(self) -> Iterator[OptionGroup]:
        offered = self._family.options if self._family else {}
        for name in self._catalog.spec.options:
            held = self._choices.held.get(name)
            wholes = [whole for whole in wholes_of(self._catalog, name) if whole in offered]
            is_shown = name in offered and all(is_fitted(self._values.get(whole, NONE)) for whole in wholes)
            if is_shown or (held and is_fitted(held)):
                yield self._group(name, held)

    def _group(self, name: str, held: str | None) -> OptionGroup:
        catalog, locale, family = self._catalog, self._locale, self._family
        option = family.options.get(name) if family else None
        value = self._values.get(name) or held or ""
        labels = dict(option.labels) if option else {}
        if option and option.unfitted and option.unfitted not in (option.default, value) and option.spec.part_of:
            del labels[option.unfitted]  # a part that its device cannot be without
        if value and value not in labels:
            labels[value] = catalog.value_label(name, value)
        about = _about(family, name, locale) if family and option else {}
        firsts = {lines[:1] for each, lines in about.items() if is_fitted(each)}
        shared = firsts.pop() if len(firsts) == 1 and option and len(option.values) > 1 else ()
        made = [Choice(v, locale.say(label), about.get(v, ())[len(shared) :]) for v, label in labels.items()]
        self._judge(name, value, made)
        if held and not (held == YES and name in self._open_models):
            state = "chosen"
        elif not option or not value or value == option.default or len(option.values) == 1:
            state = "standard"
        else:
            state = "needed" if name in self._result.forced else "ours"
        can_be_ours = not option or (option.default is None and len(option.values) > 1)
        return OptionGroup(
            name, locale.say(catalog.labels[name]), made, value, state, "".join(shared), can_be_ours, bool(option)
        )

    @cached_property
    def _open_models(self) -> set[str]:
        options = self._family.options if self._family else {}
        return {name for name, option in options.items() if len(option.matching(YES)) > 1}

    def _judge(self, name: str, value: str, made: list[Choice]) -> None:
        """Each choice is judged and priced as the line that picking it would give."""
        refused: Mapping[str, list[Finding]] | None = None
        is_large = self._family is not None and len(self._family.options) > MOST_OPTIONS_IN_FULL
        for choice in made:
            if choice.value == value and self._result.verdict == "invalid":
                choice.reasons = tuple(error for error in self._result.errors if name in error.fields)[:1]
            if self._sound is None or choice.value == value or name not in self._sound.family.options:
                continue
            if (after := self._after(name, choice.value)).possible:
                if not is_large:
                    choice.price, choice.warnings = self._price_of(after), self._new_warnings(after)
                continue
            if is_large:
                choice.reasons = (_PICK_TO_SEE,)
                continue
            if refused is None:
                refused = self._possibilities.instead(name)
            choice.reasons = tuple(refused.get(choice.value, ()))

    @cached_property
    def _possibilities(self) -> Possibilities:
        choices = self._sound.choices if self._sound else {}
        return api.options(
            replace(self._result.line, family=self._result.family, choices=choices), catalog=self._catalog
        )

    def _after(self, name: str, value: str) -> Attempt:
        held = dict(self._choices.changing(self._catalog, {name: value}).held)
        return self._completer.attempt(held.pop(FAMILY), held)

    def _new_warnings(self, attempt: Attempt) -> tuple[Finding, ...]:
        if not (self._result.is_valid and attempt.possible):
            return ()
        known = {each.rule for each in self._result.findings if each.serious}
        return tuple(each for each in self._completer.warnings(attempt) if each.rule not in known)

    def _price_of(self, attempt: Attempt) -> str:
        """The difference, or the whole price where the line has none to differ from."""
        if self._prices is None or not attempt.possible:
            return ""
        price = self._completer.price(attempt, self._prices)
        if price is None:
            return self._locale.translate("on request")
        step = price - (self._price or Decimal(0))
        sign = "" if self._price is None else "+" if step > 0 else "−" if step else "±"
        amount = money_text(abs(step), iso_decimals(self._prices.currency) if step else 0, self._locale)
        return f"{sign}{amount} {self._prices.currency or ''}".strip()


@lru_cache(maxsize=2048)
def _about(family: Family, name: str, locale: Locale) -> dict[str, tuple[str, ...]]:
    """By value: its meaning, and the range of each set point that it decides."""
    option, facts = family.options[name], family.facts({})
    rungs = {rung.set_point: Text(rung.name) for rung in family.ladder.rungs}
    bounds = [b for b in family.bounds if b.is_chosen_range and tuple(b.scope) == (name,)]
    found = {}
    for value in option.values:
        lines = [locale.say(option.meaning(value))]
        for bound in bounds if is_fitted(value) else ():
            if limits := bound.limits({name: value}, facts):
                span = locale.say(Quantity(Range(*limits), "pressure"))
                lines.append(f"{locale.say(rungs[bound.set_point])} {span}" if len(bounds) > 1 else span)
        found[value] = tuple(filter(None, lines))
    return found
