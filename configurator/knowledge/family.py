"""One product family: its options, and its rules and sheet compiled on first use."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, TypeVar

from configurator.errors import CatalogError
from configurator.knowledge.facts import Facts
from configurator.knowledge.loading.files import locate, suggestion
from configurator.knowledge.loading.own_fields import not_checked_rules
from configurator.knowledge.options import offered
from configurator.knowledge.published_limits import coverage_of
from configurator.knowledge.rule_language.expressions import UNKNOWN, ExpressionError, Function
from configurator.knowledge.rule_language.fault_location import refuse_absolute_difference
from configurator.knowledge.rule_language.names import FamilyNames, Wording
from configurator.knowledge.rules import Bound, Check, applies_to, lowest_term
from configurator.knowledge.schemas.catalog import CatalogSpec
from configurator.knowledge.schemas.family import BlockSpec, SheetSection
from configurator.knowledge.value_amounts import fault_in_amounts
from configurator.language.text import Quantity, Text
from configurator.model.fields import Configuration, Duty
from configurator.model.finding import Source
from configurator.yamlfile import Place, YamlMap

Item = TypeVar("Item")
Made = TypeVar("Made")


class SheetFact(NamedTuple):
    """One entry of a spec sheet. A note has no label."""

    label: Text | str | None
    value: Text | Quantity
    source: Source
    block: BlockSpec


@dataclass(frozen=True)
class _Block:
    spec: BlockSpec
    applies: Function | None
    entries: list[tuple[Text | None, Wording]]


def each_or_all_faults(make: Callable[[Item], Made], items: Iterable[Item]) -> list[Made]:
    """Makes each item. If any fails, it raises the faults of all, so that one run reports every one."""
    made = []
    problems: list[str] = []
    for item in items:
        try:
            made.append(make(item))
        except CatalogError as error:
            problems += error.problems
    if problems:
        raise CatalogError(*dict.fromkeys(problems))
    return made


class Family:
    def __init__(self, family_id: str, catalog: CatalogSpec, tree: YamlMap) -> None:
        self.id, self.catalog, self.tree = family_id, catalog, tree
        self.spec = catalog.families[family_id]
        self.name = self.spec.name
        self.ladder = catalog.ladder
        self.needs_proof = False  # set by a catalog that leaves a user's faults to be found on first use
        each_or_all_faults(self._check_offer, self.spec.options)
        self.options = {
            name: offered(name, spec, self.spec, catalog.real_values[name])
            for name, spec in catalog.options.items()
            if name in self.spec.options
        }

    def __repr__(self) -> str:
        return f"Family({self.id!r})"

    def place(self, *path: str | int) -> Place:
        return locate(self.tree, ("families", self.id, *path))

    def _check_offer(self, name: str) -> None:
        offer = self.spec.options[name]
        cause: str | None
        named = {*offer.labels, *offer.codes, *offer.misprints.values()}
        named |= {*offer.quantities, *offer.phrases, *offer.meanings, *offer.ranks}
        if name not in self.catalog.options:
            cause = f"declare it under `options` first{suggestion(name, self.catalog.options)}"
        elif len(set(offer.values)) < len(offer.values):
            cause = "a value is listed twice"
        elif offer.default not in (None, *offer.values):
            cause = f"the default {offer.default} is not one of its values"
        elif stray := named.difference(self.catalog.real_values[name]):
            cause = f"{min(stray)} is not one of its values"
        else:
            cause = fault_in_amounts(name, self.catalog.options[name], self.spec)
        if cause:
            raise CatalogError(f"{self.place('options', name)}: option {name} of {self.id}: {cause}")

    def facts(self, duty: Duty) -> Facts:
        return Facts(duty, self.catalog.media, self.catalog.assumed)

    @cached_property
    def names(self) -> FamilyNames:
        return FamilyNames(self.catalog, self.tree, self.id, self.options)

    @cached_property
    def bounds(self) -> list[Bound]:
        specs = [spec for spec in self.catalog.rules.values() if spec.set_point and applies_to(spec, self.names)]
        return each_or_all_faults(lambda spec: Bound(spec, self.names), specs)

    @cached_property
    def screens(self) -> list[Check | Bound]:
        """The errors that are tried first, to pass over the family. Only those that name no option can serve."""
        specs = (spec for spec in self.catalog.rules.values() if spec.screens and spec.severity == "error")
        rules = (
            Bound(spec, self.names) if spec.set_point else Check(spec, self.names)
            for spec in specs
            if applies_to(spec, self.names)
        )
        return [rule for rule in rules if not rule.scope]

    @cached_property
    def stated_errors(self) -> list[Check]:
        """The errors that the catalog writes out. `errors` adds those for a duty outside the published figures."""
        return self._checks(is_error=True)

    @cached_property
    def errors(self) -> list[Check]:
        return [*self.stated_errors, *coverage_of(self.stated_errors, self.bounds)]

    @cached_property
    def remarks(self) -> list[Check]:
        """Warnings and notes."""
        self.errors  # noqa: B018 - compiled before lowest() exists, since the solver could not hold it exactly
        for rung in self.ladder.rungs:
            self.names.lowest[rung.set_point] = lowest_term(rung.set_point, self.bounds, self.names)
        remarks = self._checks(is_error=False)
        read = {name for rule in (*self.errors, *self.bounds, *remarks) for name in rule.duty_names}
        return remarks + [Check(spec, self.names) for spec in not_checked_rules(self.catalog, read)]

    @property
    def rules(self) -> list[Check | Bound]:
        return [*self.stated_errors, *self.bounds, *self.remarks]

    def _checks(self, is_error: bool) -> list[Check]:
        specs = [
            spec
            for spec in self.catalog.rules.values()
            if not spec.set_point and (spec.severity == "error") == is_error and applies_to(spec, self.names)
        ]
        return each_or_all_faults(lambda spec: Check(spec, self.names), specs)

    @cached_property
    def _sheet(self) -> dict[str, list[_Block]]:
        def block(section: SheetSection, key: str) -> _Block:
            spec, compiler = self.spec.sheet[section][key], self.names.compiler
            with self.names.at("families", self.id, "sheet", section, key):
                self.names.source(spec.source, {})
                if spec.by and (spec.by not in self.options or set(spec.columns) - set(self.options[spec.by].known)):
                    raise ExpressionError("`by` names an option, and `columns` its values")
                entries: list[tuple[Text | None, Wording]]
                entries = [(Text(label), self.names.wording(text)) for label, text in spec.rows.items()]
                entries += [(None, self.names.wording(note)) for note in spec.notes]
                return _Block(spec, compiler.function(compiler.condition(spec.when)) if spec.when else None, entries)

        def blocks(section: SheetSection) -> list[_Block]:
            """The family's own come before those of its base."""
            own_file = self.place("name").file
            keys = sorted(self.spec.sheet[section], key=lambda key: self.place("sheet", section, key).file != own_file)
            return each_or_all_faults(lambda key: block(section, key), keys)

        return {section: blocks(section) for section in self.spec.sheet}

    def sheet_facts(self, section: SheetSection, options: Configuration, facts: Facts) -> Iterator[SheetFact]:
        """What is published for this very build."""
        for block in self._sheet.get(section, ()):
            spec = block.spec
            try:
                if block.applies and not block.applies(options, facts):
                    continue
            except UNKNOWN:
                continue
            source = self.names.source(spec.source, options)
            if spec.by and options[spec.by] in spec.columns:
                column = spec.columns.index(options[spec.by])
                for name, row in spec.millimetres.items():
                    yield SheetFact(Text(name), Quantity(row[column], "length"), source, spec)
            for label, wording in block.entries:
                try:
                    yield SheetFact(label, wording.strictly(options, facts), source, spec)
                except UNKNOWN:
                    continue

    def figure(self, name: str, options: Configuration, facts: Facts) -> tuple[Quantity, Source] | None:
        """A figure of this build with its source, or None where it is not published."""
        figure = self.names.figure(name)
        try:
            value = self.names.shown(figure.term)(options, facts) if figure else None
        except UNKNOWN:
            return None
        if figure is None or not isinstance(value, Quantity):
            return None
        return value, self.names.source(figure.source_in(options), options)

    def compile_all(self) -> None:
        """Raises every fault in this family's figures, rules and sheet."""

        def figure(name: str) -> None:
            with self.names.at(*self.names.figure_path(name)):
                self.names.figure(name)
                refuse_absolute_difference(self.names, name)
                self.names.source(self.names.figure_specs[name].source, {})

        def offer(name: str) -> None:
            with self.names.at("families", self.id, "options", name):
                self.names.source(self.options[name].offer.source, {})

        steps: list[Callable[[], object]] = [
            lambda: each_or_all_faults(figure, self.spec.figures),
            lambda: each_or_all_faults(offer, self.options),
            lambda: (self.bounds, self.remarks),
            lambda: self.stated_errors,
            lambda: self._sheet,
        ]
        each_or_all_faults(lambda step: step(), steps)
