"""Prepares the Configure page's options, by device. Each value says what it is, what it costs, or why it is out."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import cached_property, lru_cache

from configurator import Catalog, Possibilities, PriceList, Result, api
from configurator.advising.attempt import Attempt
from configurator.documents.brief import refusals
from configurator.knowledge.family import Family
from configurator.knowledge.options import Option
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
    """One value of an option. `about` describes it, in one or more lines."""

    value: str
    label: str
    about: tuple[str, ...] = ()
    price: str = ""
    reasons: tuple[Finding, ...] = ()
    warnings: tuple[Finding, ...] = ()  # the serious ones that picking it would add


@dataclass
class OptionGroup:
    """One option with its values. `about` is a description that all its fitted values share.

    `state` says why it has its `value`: `chosen` by the user, `ours`, `standard`, or `needed` by the rules.
    """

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
        reasons = refusals(self.name, {choice.value: choice.reasons for choice in self.choices if choice.reasons})
        self.refused = [(", ".join(labels[value] for value in values), reason) for values, reason in reasons]
        self.warned: dict[str, tuple[list[str], Finding]] = {}  # by message: the labels that draw it, and itself
        for choice in self.choices:
            for warning in choice.warnings:
                self.warned.setdefault(warning.message, ([], warning))[0].append(choice.label)
        self.reason_of = {value: number for number, (values, _) in enumerate(reasons, 1) for value in values}


@dataclass
class OptionSection:
    name: str
    title: str
    groups: list[OptionGroup] = field(default_factory=list)


class OptionSheet:
    """Makes the option groups for one result, judging each value as the line that picking it would give."""

    def __init__(
        self,
        catalog: Catalog,
        result: Result,
        choices: Choices,
        completer: Completer,
        prices: PriceList | None,
        locale: Locale,
    ) -> None:
        self._catalog = catalog
        self._result = result
        self._completer = completer
        self._prices = prices
        self._locale = locale
        self._family = catalog.families.get(result.family or "")
        self._choices = replace(choices, held={**choices.held, **result.line.choices, FAMILY: result.family or ""})
        self._price = unit_price(catalog, prices, result) if prices else None

    @cached_property
    def _valid_part(self) -> Attempt | None:
        """The line without its choices at fault. Against an invalid line, every other value would be refused too."""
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
        """The value that the page shows for each option."""
        if self._result.is_valid or self._family is None:
            return dict(self._result.options)
        options = self._family.options
        values = {}
        for name, value in self._result.line.choices.items():
            matching = options[name].matching(value) if name in options else ()
            values[name] = matching[0] if len(matching) == 1 else value
        if self._valid_part:
            return self._completer.options(self._valid_part) | values
        usual = {
            name: option.values[0] if len(option.values) == 1 else option.default or ""
            for name, option in options.items()
        }
        return usual | values

    def families(self) -> OptionGroup:
        line = self._result.line
        choices = []
        for name, family in self._catalog.families.items():
            about = (self._locale.translate(family.spec.kind),) if family.spec.kind else ()
            choice = Choice(name, family.name, about)
            if not line.unreadable:
                bare = self._completer.attempt(name, {})
                choice.reasons = () if bare.possible else (next(bare.faults()),)
            if self._result.is_valid and name != self._result.family and not choice.reasons:
                after = self._after(FAMILY, name)
                choice.price, choice.warnings = self._price_of(after), self._new_warnings(after)
                choice.reasons = () if after.possible else (next(after.faults()),)
            choices.append(choice)
        state = "ours" if self._result.family else ""
        if line.family:
            state = "chosen"
        return OptionGroup(FAMILY, self._locale.translate("Family"), choices, self._result.family or "", state)

    def sections(self) -> list[OptionSection]:
        """Group the options: the regulator, each device with its parts, and then what can be added singly."""
        catalog, locale = self._catalog, self._locale
        offered = self._family.options if self._family else {}
        devices = {stage.option for stage in catalog.spec.flow_order}
        devices |= {whole for name in offered for whole in wholes_of(catalog, name) if whole in offered}
        regulator = OptionSection("main-valve", locale.translate("Regulator"))
        extras = OptionSection("single-parts", locale.translate("Accessories"))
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
        option = self._family.options.get(name) if self._family else None
        value = self._values.get(name) or held or ""
        shared, about = self._descriptions(option)
        choices = [
            Choice(offered, self._locale.say(label), about.get(offered, ()))
            for offered, label in self._labels(name, option, value).items()
        ]
        self._judge(name, value, choices)
        return OptionGroup(
            name,
            self._locale.say(self._catalog.labels[name]),
            choices,
            value,
            state=self._state(name, option, value, held),
            about=shared,
            can_be_ours=not option or (option.default is None and len(option.values) > 1),
            is_offered=bool(option),
        )

    def _labels(self, name: str, option: Option | None, value: str) -> dict[str, object]:
        """Return the values to list, with their labels. The present one is listed even if the family lacks it."""
        labels: dict[str, object] = dict(option.labels) if option else {}
        if option and option.unfitted and option.unfitted not in (option.default, value) and option.spec.part_of:
            del labels[option.unfitted]  # a part that its device cannot be without
        if value and value not in labels:
            labels[value] = self._catalog.value_label(name, value)
        return labels

    def _descriptions(self, option: Option | None) -> tuple[str, dict[str, tuple[str, ...]]]:
        """Return the first line of description if all fitted values share it, and each value's remaining lines."""
        if not (self._family and option):
            return "", {}
        about = _about(self._family, option.name, self._locale)
        first_lines = {lines[:1] for value, lines in about.items() if is_fitted(value)}
        shared = first_lines.pop() if len(first_lines) == 1 and len(option.values) > 1 else ()
        return "".join(shared), {value: lines[len(shared) :] for value, lines in about.items()}

    def _state(self, name: str, option: Option | None, value: str, held: str | None) -> str:
        is_model_left_to_us = held == YES and option and len(option.matching(YES)) > 1
        if held and not is_model_left_to_us:
            return "chosen"
        if not option or not value or value == option.default or len(option.values) == 1:
            return "standard"
        return "needed" if name in self._result.forced else "ours"

    def _judge(self, name: str, value: str, choices: list[Choice]) -> None:
        """Give each choice the price and warnings that picking it would bring, or the reasons why it is refused."""
        refused: Mapping[str, list[Finding]] | None = None
        is_large = self._family is not None and len(self._family.options) > MOST_OPTIONS_IN_FULL
        for choice in choices:
            if choice.value == value and self._result.verdict == "invalid":
                choice.reasons = tuple(error for error in self._result.errors if name in error.fields)[:1]
            if self._valid_part is None or choice.value == value or name not in self._valid_part.family.options:
                continue
            after = self._after(name, choice.value)
            if is_large:
                choice.reasons = () if after.possible else (_PICK_TO_SEE,)
            elif after.possible:
                choice.price, choice.warnings = self._price_of(after), self._new_warnings(after)
            else:
                if refused is None:
                    refused = self._possibilities.instead(name)
                choice.reasons = tuple(refused.get(choice.value, ()))

    @cached_property
    def _possibilities(self) -> Possibilities:
        choices = self._valid_part.choices if self._valid_part else {}
        return api.options(
            replace(self._result.line, family=self._result.family, choices=choices), catalog=self._catalog
        )

    def _after(self, name: str, value: str) -> Attempt:
        held = dict(self._choices.changing(self._catalog, {name: value}).held)
        return self._completer.attempt(held.pop(FAMILY), held)

    def _new_warnings(self, attempt: Attempt) -> tuple[Finding, ...]:
        if not (self._result.is_valid and attempt.possible):
            return ()
        known = {finding.rule for finding in self._result.findings if finding.serious}
        return tuple(finding for finding in self._completer.warnings(attempt) if finding.rule not in known)

    def _price_of(self, attempt: Attempt) -> str:
        """Word the difference in price, or the whole price where the line has none to differ from."""
        if self._prices is None or not attempt.possible:
            return ""
        price = self._completer.price(attempt, self._prices)
        if price is None:
            return self._locale.translate("on request")
        step = price - (self._price or Decimal(0))
        sign = "" if self._price is None else _sign(step)
        amount = money_text(abs(step), iso_decimals(self._prices.currency) if step else 0, self._locale)
        return f"{sign}{amount} {self._prices.currency or ''}".strip()


def _sign(step: Decimal) -> str:
    if step == 0:
        return "±"
    return "+" if step > 0 else "−"


@lru_cache(maxsize=2048)
def _about(family: Family, name: str, locale: Locale) -> dict[str, tuple[str, ...]]:
    """Describe each value of an option: its meaning, and the range of each set point that it decides."""
    option, facts = family.options[name], family.facts({})
    rungs = {rung.set_point: Text(rung.name) for rung in family.ladder.rungs}
    bounds = [b for b in family.bounds if b.is_chosen_range and tuple(b.scope) == (name,)]
    about = {}
    for value in option.values:
        lines = [locale.say(option.meaning(value))]
        for bound in bounds:
            limits = bound.limits({name: value}, facts) if is_fitted(value) else None
            if limits:
                span = locale.say(Quantity(Range(*limits), "pressure"))
                lines.append(f"{locale.say(rungs[bound.set_point])} {span}" if len(bounds) > 1 else span)
        about[value] = tuple(filter(None, lines))
    return about
