"""A family's sizing: its method, coefficient and derating, applied to a configuration and a duty."""

import math
from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import cached_property
from itertools import islice, product

from configurator.knowledge.facts import Facts
from configurator.knowledge.loading.files import suggestion
from configurator.knowledge.loading.later_revisions import set_aside
from configurator.knowledge.options import Option
from configurator.knowledge.rule_language.expressions import UNKNOWN, Compiler, ExpressionError, Function
from configurator.knowledge.rule_language.terms import Term, combine, depending_on
from configurator.knowledge.schemas.family import SizingSpec
from configurator.model.fields import SIZE, Configuration, is_fitted
from configurator.sizing.fluids import UnknownError
from configurator.sizing.methods import Method, flange_velocity
from configurator.sizing.working import Conditions, Working

_FLUID = ("phase", "density", "outlet")
_METHOD_KEYS = ("coefficient", "form_factor", "c1", "xt", "fl", "reference", "table")
_MOST_BUILDS = 20_000


def conditions(facts: Facts, inlet: str = "inlet_min", temperature: str = "sizing_temperature") -> Conditions:
    """By default the worst case for capacity: the lowest inlet and the warmest fluid."""
    return Conditions(facts["phase"], facts[inlet], facts["outlet"], facts[temperature], facts["density"])


class Capacity(ABC):
    """Capacity is `base`, derated, times the flow for each unit of it."""

    symbol: str
    base: Function
    scope: tuple[str, ...]  # the options that `base` goes by
    unit = ""  # of `base`, where that is a flow
    method: Method | None = None

    def __init__(self, spec: SizingSpec, options: Mapping[str, Option], compiler: Compiler) -> None:
        self.spec, self._options = spec, options
        self._no_duty = Facts({}, compiler.names.catalog.media, compiler.names.catalog.assumed)
        for name in spec.derating.keys() - options.keys():
            raise ExpressionError(f"derating names {name}, which is not an option{suggestion(name, options)}")
        self.factors = {name: 1 - step.cut / 100 for name, step in spec.derating.items()}
        self.terms = self._terms(compiler, self._compile(compiler))
        size = options.get(SIZE)
        self._bores = {value: float(size.about(value).rank or 0) for value in size.values} if size else {}
        has_bores = bool(self._bores) and all(self._bores.values())
        if has_bores:
            self.terms |= self._bore_term(compiler)
        if spec.flange_velocity:
            if not has_bores:
                raise ExpressionError("flange velocity needs a `size` option whose ranks are the DN")
            needs = depending_on([SIZE], ["flow_max", "outlet", "phase"])
            self.terms["velocity"] = combine(f"{compiler.constant(self.velocity)}(o, d)", "velocity", needs)

    @abstractmethod
    def _compile(self, compiler: Compiler) -> Term:
        """Reads the method's own keys. Returns what the bare regulator's figures depend on."""

    @abstractmethod
    def working(self, options: Configuration, facts: Facts, *corner: str) -> Working:
        """Works out the flow for a `base` of 1. `corner` may name another inlet and temperature than the worst."""

    @abstractmethod
    def capacity(self, options: Configuration, facts: Facts) -> float: ...

    @abstractmethod
    def _bulk(self, options: Configuration) -> float:
        """How large a build is, whatever the duty."""

    def published(self, options: Configuration, facts: Facts) -> dict[str, float]:
        """The maker's figures that go with the coefficient, by their symbols."""
        return {}

    def corners(self, options: Configuration) -> list[float]:
        """The inlets at which the capacity may step."""
        return []

    def _refuse_keys_but(self, *keys: str) -> None:
        for key in _METHOD_KEYS:
            if key not in keys and getattr(self.spec, key) is not None:
                raise ExpressionError(f"the method {self.spec.method} takes no `{key}`")

    def _builds_of(self, scope: tuple[str, ...]) -> Iterator[Configuration]:
        for values in islice(product(*(self._options[name].values for name in scope)), _MOST_BUILDS):
            yield dict(zip(scope, values, strict=True))

    @cached_property
    def bulks(self) -> dict[str, dict[str, float]]:
        """For each option that the capacity goes by, the largest build with each of its values."""
        largest: dict[str, dict[str, float]] = {name: {} for name in self.scope}
        for build in self._builds_of(self.scope):
            with suppress(*UNKNOWN):
                if bulk := self._bulk(build):
                    for name, value in build.items():
                        largest[name][value] = max(bulk, largest[name].get(value, 0.0))
        return largest

    @cached_property
    def size_option(self) -> str:
        """The option that a larger regulator is chosen by: `size` if that counts, or else the one that counts most."""
        if SIZE in self.scope:
            return SIZE
        spread = {name: max(bulks.values()) / min(bulks.values()) for name, bulks in self.bulks.items() if bulks}
        return max((name for name in spread if spread[name] > 1), key=spread.__getitem__, default=SIZE)

    def _terms(self, compiler: Compiler, bare: Term) -> dict[str, Term]:
        """Makes the names that rules can read, such as `capacity` and `load`. `bare` leaves the derating out."""
        derated = combine("", "", bare, depending_on(self.factors))
        lowest, highest = ("inlet_min", "sizing_temperature"), ("inlet_max", "cooling_temperature")
        outline = {
            "coefficient": (self.coefficient, "number", derated, ()),
            "capacity": (self.capacity, "flow", derated, (*_FLUID, *lowest)),
            "load": (self.load_percent, "percent", derated, (*_FLUID, *lowest, "flow_max")),
            "wide_open_flow": (self.wide_open_flow, "flow", derated, (*_FLUID, *highest)),
            "bare_wide_open_flow": (self.bare_wide_open_flow, "flow", bare, (*_FLUID, *highest)),
            "bare_flow_at_mop": (self.bare_flow_at_mop, "flow", bare, (*_FLUID, "inlet_mop", "cooling_temperature")),
        }
        return {
            name: combine(f"{compiler.constant(function)}(o, d)", kind, build, depending_on(inputs=inputs))
            for name, (function, kind, build, inputs) in outline.items()
        }

    def _bore_term(self, compiler: Compiler) -> dict[str, Term]:
        """Makes `valve_bore` the DN, in place of the shipped stand-in. A user's own figure is left alone."""
        figures = compiler.names.catalog.figures
        for name in (set_aside("valve_bore"), "valve_bore"):
            if name in figures and figures[name].since:
                kind = compiler.names.term(name).kind
                return {name: Term(f"{compiler.constant(self._bores)}[o[{SIZE!r}]]", kind, frozenset({SIZE}))}
        return {}

    def derating(self, options: Configuration) -> float:
        factor = 1.0
        for name, step in self.factors.items():
            if is_fitted(options[name]):
                factor *= step
        return factor

    def coefficient(self, options: Configuration, facts: Facts) -> float:
        return float(self.base(options, facts)) * self.derating(options)

    def load_percent(self, options: Configuration, facts: Facts) -> float:
        flow, capacity = float(facts["flow_max"]), self.capacity(options, facts)
        if capacity == 0:
            return math.inf if flow else 0.0
        return 100 * flow / capacity

    def bare_wide_open_flow(self, options: Configuration, facts: Facts) -> float:
        """The worst case for a relief valve: the highest inlet and the coldest fluid."""
        working = self.working(options, facts, "inlet_max", "cooling_temperature")
        return working.flow_per_coefficient * float(self.base(options, facts))

    def bare_flow_at_mop(self, options: Configuration, facts: Facts) -> float:
        working = self.working(options, facts, "inlet_mop", "cooling_temperature")
        return working.flow_per_coefficient * float(self.base(options, facts))

    def wide_open_flow(self, options: Configuration, facts: Facts) -> float:
        return self.bare_wide_open_flow(options, facts) * self.derating(options)

    def velocity(self, options: Configuration, facts: Facts) -> float:
        if facts["phase"] != "gas":
            raise UnknownError("phase")
        return flange_velocity(facts["flow_max"], self._bores[options[SIZE]], facts["outlet"])
