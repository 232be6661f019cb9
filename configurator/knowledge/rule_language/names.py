"""What each name in an expression means for one family, and how its value is shown."""

from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import replace
from threading import RLock
from typing import Any

from configurator.errors import CatalogError
from configurator.knowledge.capacities.capacity import Capacity
from configurator.knowledge.capacities.formula import FormulaCapacity
from configurator.knowledge.capacities.table import TableCapacity
from configurator.knowledge.facts import ADDED_NAMES, KINDS, Facts
from configurator.knowledge.figures import Figure, compile_figure
from configurator.knowledge.loading.files import locate, suggestion
from configurator.knowledge.loading.later_revisions import is_shipped, set_aside
from configurator.knowledge.options import Option, offered
from configurator.knowledge.rule_language.expressions import UNKNOWN, Compiler, ExpressionError
from configurator.knowledge.rule_language.fault_location import MissingNameError, fault
from configurator.knowledge.rule_language.noise import noise_term
from configurator.knowledge.rule_language.terms import ANY_NUMBER, Term, combine, same_kind
from configurator.knowledge.schemas.catalog import CatalogSpec
from configurator.knowledge.schemas.common import FigureSpec, SourceSpec
from configurator.language.text import PLACEHOLDER, Quantity, Text, TwoWordings
from configurator.model.fields import NO, NONE, Configuration
from configurator.model.finding import Source
from configurator.units import FLOW_KIND, Range, tidy
from configurator.yamlfile import YamlMap

Show = Callable[[Configuration, Facts], object]
MOST_NESTED_FIGURES = 12
SIZING_NAMES = ("capacity", "velocity", "derating")
_IN_SHIPPED_FILE = ContextVar("in_shipped_file", default=False)


class FamilyNames:
    """One family's options, figures, facts and sizing, as terms. A figure is compiled when it is first named."""

    def __init__(self, catalog: CatalogSpec, tree: YamlMap, family: str, options: Mapping[str, Option]) -> None:
        self.catalog, self.tree, self.id, self.options = catalog, tree, family, options
        self.spec = catalog.families[family]
        self.document = " ".join(filter(None, (self.spec.maker, self.spec.document)))
        self.compiler = Compiler(self)
        own_ranges = {
            f"{name}_range": FigureSpec.model_validate({"formula": name, "source": {"of": name}})
            for name, option in options.items()
            if option.own_range and f"{name}_range" not in options
        }
        self.figure_specs = own_ranges | catalog.figures | self.spec.figures
        self.used_figures: set[str] = set()
        self.lowest: dict[str, Term] = {}
        self._figures: dict[str, Figure] = {}
        self._unfinished: list[str] = []
        self._lock = RLock()
        # Added names that a user's catalog has for its own. They keep their other meaning in the shipped files.
        defined = {*catalog.options, *self.figure_specs}
        suffix = set_aside("")
        self._taken = (defined & ADDED_NAMES) | {name.removesuffix(suffix) for name in defined if name.endswith(suffix)}
        self._terms = self._plain_terms()
        self.sizing: Capacity | None = None
        if self.spec.sizing:
            with self.at("families", family, "sizing"):
                if self.spec.sizing.method == "table":
                    self.sizing = TableCapacity(self.spec.sizing, options, self.compiler)
                else:
                    phases = list[str](self.spec.phases.values)
                    self.sizing = FormulaCapacity(self.spec.sizing, options, self.compiler, phases, self.figure_specs)
            self._terms |= self.sizing.terms

    def _plain_terms(self) -> dict[str, Term]:
        kinds = KINDS | {name: self.catalog.duty_fields[name].kind for name in self.catalog.fields}
        terms = {}
        for name, kind in kinds.items():
            key = set_aside(name) if name in self._taken else name
            terms[key] = Term(f"d[{name!r}]", kind, inputs=frozenset({name}), word_of=name)
        terms |= {name: Term(f"o[{name!r}]", "option", frozenset({name}), word_of=name) for name in self.options}
        phases = self.compiler.constant(frozenset(self.spec.phases.values))
        terms["phase_handled"] = combine(f"(d['phase'] in {phases})", "bool", terms["phase"])
        terms["family"] = Term(self.compiler.constant(self.spec.name), "text")
        return terms

    @contextmanager
    def at(self, *path: str | int) -> Iterator[None]:
        """Gives a fault in an expression its file and line, and a name in it the meaning that it has there."""
        outer = _IN_SHIPPED_FILE.set(bool(self._taken) and is_shipped(locate(self.tree, path)))
        try:
            yield
        except ExpressionError as error:
            raise CatalogError(fault(self, path, error)) from None
        finally:
            _IN_SHIPPED_FILE.reset(outer)

    def _meant(self, name: str) -> str:
        return set_aside(name) if name in self._taken and _IN_SHIPPED_FILE.get() else name

    def has(self, name: str) -> bool:
        name = self._meant(name)
        if name == "derating":
            return bool(self.sizing and self.sizing.factors)
        return name in self._terms or name in self.figure_specs

    def figure_path(self, name: str) -> tuple[str, ...]:
        return ("families", self.id, "figures", name) if name in self.spec.figures else ("figures", name)

    def figure(self, name: str) -> Figure | None:
        if name not in self.figure_specs:
            return None
        with self._lock:
            if name not in self._figures:
                if name in self._unfinished or len(self._unfinished) > MOST_NESTED_FIGURES:
                    raise ExpressionError(f"{name} is defined in terms of itself, or of too many others")
                self._unfinished.append(name)
                try:
                    with self.at(*self.figure_path(name)):
                        if name in self._terms:
                            raise ExpressionError("the name is taken by an option or a duty figure")
                        self._figures[name] = compile_figure(self.figure_specs[name], self.compiler, self._borrow)
                finally:
                    self._unfinished.pop()
            return self._figures[name]

    def _borrow(self, name: str) -> Figure | None:
        if name in self.figure_specs:
            self.used_figures.add(name)
        return self.figure(name)

    def term(self, name: str) -> Term:
        name = self._meant(name)
        if name in self._terms:
            return self._terms[name]
        if figure := self._borrow(name):
            return figure.term
        if name in self.catalog.options:
            raise MissingNameError(name, f"this family has no option {name}: add `having: [{name}]`")
        raise MissingNameError(name, f"unknown name {name}{suggestion(name, [*self._terms, *self.figure_specs])}")

    def fitted(self, option: str) -> Term:
        if option in self.options:
            return Term(f"(o[{option!r}] not in {(NONE, NO)})", "bool", frozenset({option}))
        if option in self.catalog.options:
            return Term("False", "bool")
        raise ExpressionError(f"unknown option {option}{suggestion(option, self.catalog.options)}")

    def is_quantity_of(self, option: str, written: str) -> bool:
        """Some family has a value of the option that is this quantity."""
        families = (family for family in self.catalog.families.values() if option in family.options)
        return any(
            offered(option, self.catalog.options[option], offering, []).measuring(written) for offering in families
        )

    def call(self, function: str, argument: str) -> Term | None:
        """Compiles a function whose argument is a name, such as `given(opso)`. Returns None for any other."""
        if function == "given":
            if argument not in self.catalog.duty_fields:
                raise ExpressionError(f"{argument} is not a duty field{suggestion(argument, self.catalog.duty_fields)}")
            return Term(f"({argument!r} in d.given)", "bool", asked_about=frozenset({argument}))
        if function == "label" and (named := self.catalog.duty_fields.get(argument)):
            return Term(self.compiler.constant(named.label), "text")
        if function == "above_outlet":
            return self._above_outlet(self.term(argument))
        if function == "lowest":
            if argument not in self.lowest:
                raise ExpressionError("lowest() takes a set point, and serves warnings and notes only")
            return self.lowest[argument]
        if function == "preheating_per_flow":
            target = self.term(argument)
            same_kind(target.kind, "temperature")
            uses = self._terms["throttled_temperature"]
            return combine(f"d.preheating_per_flow({target.code})", ANY_NUMBER, target, uses)
        if function == "relief_per_flow":
            pressure = self.term(argument)
            same_kind(pressure.kind, "pressure")
            return combine(f"d.relief_per_flow({pressure.code})", ANY_NUMBER, pressure, self._terms["density"])
        if function == "noise":
            return noise_term(argument, self.options, self.compiler)
        if function in ("at_design", "at_design_or_last", "known_at_design"):
            return self._at_design(function, self.term(argument))
        return None

    def _above_outlet(self, offset: Term) -> Term:
        """The range of a setting that follows the outlet's. A single offset leaves it one value."""
        if offset.kind != "difference":
            raise ExpressionError("an offset above the outlet is a difference, such as `20 mbar` or `5..10 psi`")

        def span(outlet: float, by: float | Range) -> Range:
            low, high = by if isinstance(by, Range) else (by, by)
            return Range(tidy(outlet + low), tidy(outlet + high))

        outlet = self._terms["outlet"]
        term = combine(f"{self.compiler.constant(span)}({outlet.code}, {offset.code})", "pressure", outlet, offset)
        return replace(term, is_range=True)

    def _at_design(self, function: str, term: Term) -> Term:
        """A figure at the design temperature. Past the end of its curve it is unknown, or else its last value."""
        value_of = self.compiler.function(term)
        holds = function == "at_design_or_last"

        def value(options: Configuration, facts: Facts) -> Any:
            return value_of(options, facts.at_design(holds))

        def is_known(options: Configuration, facts: Facts) -> bool:
            try:
                value(options, facts)
            except UNKNOWN:
                return False
            return True

        term = replace(term, asked_about=term.asked_about | {"design_temperature_max"})
        if function == "known_at_design":
            return combine(f"{self.compiler.constant(is_known)}(o, d)", "bool", term)
        return replace(term, code=f"{self.compiler.constant(value)}(o, d)")

    def known_words(self, word_of: str) -> Collection[str] | None:
        """Lists the values that an option or a field can be compared with. None means any."""
        is_the_field = word_of in self._taken and _IN_SHIPPED_FILE.get()
        if word_of in self.catalog.options and not is_the_field:
            return self.catalog.real_values[word_of]
        catalog = self.catalog
        if word_of in catalog.fields:
            return catalog.fields[word_of].words
        words: dict[str, Collection[str]] = {
            "medium": catalog.media,
            "safety_code": catalog.safety_codes,
            "phase": FLOW_KIND,
        }
        return words.get(word_of)

    def source(self, spec: SourceSpec, options: Configuration) -> Source:
        seen = []
        while spec.of:
            if spec.of in seen:
                raise ExpressionError(f"the source of {spec.of} leads back to itself")
            seen.append(spec.of)
            spec = self._source_of(spec.of, options)
        return _cite(spec, self.document)

    def source_varies(self, spec: SourceSpec) -> bool:
        """Whether the options decide which source it is. Call `source` first, which refuses a loop."""
        if not spec.of:
            return False
        figure = self.figure(self._meant(spec.of))
        return bool(figure and figure.borrowed) or self.source_varies(self._source_of(spec.of, {}))

    def _source_of(self, name: str, options: Configuration) -> SourceSpec:
        name = self._meant(name)
        if figure := self.figure(name):
            return figure.source_in(options)
        if name in self.options:
            return self.options[name].offer.source
        holder = {"sizing": self.spec.sizing, "phases": self.spec.phases, "assumed": self.catalog.assumed}.get(name)
        if holder is None:
            raise MissingNameError(name, f"no figure or option {name} to take a source of")
        return holder.source

    def shown(self, term: Term) -> Show:
        """The term's value as a message shows it: a label, or a figure with its unit."""
        value_of, kind = self.compiler.function(term), term.kind
        if kind == "option":
            labels = self.options[term.word_of].labels
            return lambda options, facts: labels[value_of(options, facts)]
        if kind == "medium":
            return lambda options, facts: Text(facts.medium.label)
        if kind == "safety-code":
            return lambda options, facts: Text(self.catalog.safety_codes[value_of(options, facts)].label)
        if kind == "word" and (field := self.catalog.fields.get(term.word_of)):
            return lambda options, facts: field.label_of(value_of(options, facts))
        if kind in ("text", "word", "bool", "series"):
            return value_of
        if kind == "flow":
            return lambda options, facts: Quantity(value_of(options, facts), FLOW_KIND[facts["phase"]])
        return lambda options, facts: Quantity(value_of(options, facts), kind)

    def wording(
        self, wording: str, slots: Mapping[str, str] | None = None, for_customer: str | None = None
    ) -> "Wording":
        return Wording(wording, self, slots or {}, for_customer)


def _cite(spec: SourceSpec, own_document: str) -> Source:
    if spec.house:
        return Source("house", Text("House rule: {{ reason }}", reason=Text(spec.house)))
    document = spec.standard or spec.document or own_document
    if spec.table:
        citation = Text("{{ document }}, table {{ table }}", document=document, table=spec.table)
    elif spec.section:
        citation = Text("{{ document }}, {{ section }}", document=document, section=Text(spec.section))
    else:
        citation = Text("{{ document }}", document=document)
    return Source("standard" if spec.standard else "brochure", citation)


class Wording:
    """A message whose `{{ slots }}` are expressions."""

    def __init__(
        self, wording: str, names: FamilyNames, slots: Mapping[str, str], for_customer: str | None = None
    ) -> None:
        self.wording, self._names, self._for_customer = wording, names, for_customer
        both = f"{wording} {for_customer or ''}"
        self._terms = {slot: names.compiler.parse(slots.get(slot, slot)) for slot in PLACEHOLDER.findall(both)}
        if any(mark in PLACEHOLDER.sub("", both) for mark in ("{{", "{%")):
            raise ExpressionError("a message holds plain text and {{ expressions }} only")
        self.term = combine("", "text", *self._terms.values())
        self._shows: dict[str, Show] | None = None

    def _slots(self) -> dict[str, Show]:
        if self._shows is None:
            self._shows = {slot: self._names.shown(term) for slot, term in self._terms.items()}
        return self._shows

    def strictly(self, options: Configuration, facts: Facts) -> Text:
        """Raises one of UNKNOWN if a slot cannot be filled."""
        return self._filled({slot: show(options, facts) for slot, show in self._slots().items()})

    def text(self, options: Configuration, facts: Facts) -> Text:
        values: dict[str, Any] = {}
        for slot, show in self._slots().items():
            try:
                values[slot] = show(options, facts)
            except UNKNOWN:
                values[slot] = "?"
        return self._filled(values)

    def _filled(self, values: Mapping[str, object]) -> Text:
        text = Text(self.wording, **values)
        return TwoWordings(text, Text(self._for_customer, **values)) if self._for_customer else text
