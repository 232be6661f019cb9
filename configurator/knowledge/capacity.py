"""A family's sizing: its method, coefficient and derating, applied to a configuration and a duty."""

import math
from collections.abc import Callable, Mapping
from operator import itemgetter

from configurator.knowledge.additions import set_aside
from configurator.knowledge.expressions import Compiler, ExpressionError, Term, combine
from configurator.knowledge.facts import Facts
from configurator.knowledge.files import suggestion
from configurator.knowledge.options import Option
from configurator.knowledge.schema import SizingSpec
from configurator.model.fields import Configuration, is_fitted
from configurator.sizing.fluids import UnknownError
from configurator.sizing.methods import METHODS, Conditions, Working, flange_velocity

_FLUID = ("phase", "density", "outlet")


def conditions(d: Facts, inlet: str = "inlet_min", temperature: str = "sizing_temperature") -> Conditions:
    """By default the worst case for capacity: the lowest inlet and the warmest fluid."""
    return Conditions(d["phase"], d[inlet], d["outlet"], d[temperature], d["density"])


class Capacity:
    def __init__(self, spec: SizingSpec, options: Mapping[str, Option], compiler: Compiler) -> None:
        if spec.method not in METHODS:
            raise ExpressionError(f"unknown sizing method {spec.method}; there are: {', '.join(METHODS)}")
        self.spec, self.method = spec, METHODS[spec.method]
        if self.method.has_form_factor and not spec.form_factor:
            raise ExpressionError(f"the method {spec.method} needs a `form_factor`")
        for name in spec.derating.keys() - options.keys():
            raise ExpressionError(f"derating names {name}, which is not an option{suggestion(name, options)}")
        base = compiler.names.term(spec.coefficient)
        form = compiler.names.term(spec.form_factor) if spec.form_factor else Term("0.0", "number")
        if {(base.kind, base.is_range), (form.kind, form.is_range)} != {("number", False)}:
            raise ExpressionError("the coefficient and the form factor are plain numbers, with no unit")
        self.base, self._form_factor = compiler.function(base), compiler.function(form)
        self.factors = {name: 1 - step.cut / 100 for name, step in spec.derating.items()}
        bare = combine("", "", base, form)
        if bare.inputs or bare.asked_about:
            raise ExpressionError("the coefficient and the form factor depend on options only, not on the duty")
        self.terms = self._terms(compiler, bare)
        scope = sorted(self.terms["capacity"].options)
        self._build_of: Callable[[Configuration], object] = itemgetter(*scope) if scope else lambda _: ()
        self._builds: dict[object, tuple[object, float]] = {}
        size = options.get("size")
        self._bores = {value: float(size.about(value).rank or 0) for value in size.values} if size else {}
        has_bores = bool(self._bores) and all(self._bores.values())
        if has_bores:
            self.terms |= self._bore_term(compiler)
        if spec.flange_velocity:
            if not has_bores:
                raise ExpressionError("flange velocity needs a `size` option whose ranks are the DN")
            needs = Term("", "", frozenset({"size"}), frozenset({"flow_max", "outlet", "phase"}))
            self.terms["velocity"] = combine(f"{compiler.constant(self.velocity)}(o, d)", "velocity", needs)

    def _terms(self, compiler: Compiler, bare: Term) -> dict[str, Term]:
        derated = combine("", "", bare, Term("", "", frozenset(self.factors)))
        lowest, highest = ("inlet_min", "sizing_temperature"), ("inlet_max", "cooling_temperature")
        outline = {
            "coefficient": (self.coefficient, "number", derated, ()),
            "capacity": (self.capacity, "flow", derated, (*_FLUID, *lowest)),
            "load": (self.load_percent, "percent", derated, (*_FLUID, *lowest, "flow_max")),
            "wide_open_flow": (self.wide_open_flow, "flow", derated, (*_FLUID, *highest)),
            "bare_wide_open_flow": (self.bare_wide_open_flow, "flow", bare, (*_FLUID, *highest)),
        }
        return {
            name: combine(f"{compiler.constant(how)}(o, d)", kind, on, Term("", "", inputs=frozenset(inputs)))
            for name, (how, kind, on, inputs) in outline.items()
        }

    def _bore_term(self, compiler: Compiler) -> dict[str, Term]:
        """The DN, in place of the figure that rules have for a family with none. A user's own figure is left alone."""
        figures = compiler.names.catalog.figures
        for name in (set_aside("valve_bore"), "valve_bore"):
            if name in figures and figures[name].since:
                kind = compiler.names.term(name).kind
                return {name: Term(f"{compiler.constant(self._bores)}[o['size']]", kind, frozenset({"size"}))}
        return {}

    def _memo_key(self, o: Configuration, d: Facts, *corner: str) -> tuple[object, ...]:
        return self.spec.method, self._form_factor(o, d), *corner

    def working(self, o: Configuration, d: Facts, *corner: str) -> Working:
        key = self._memo_key(o, d, *corner)
        if key not in d.memo:
            if d["phase"] not in self.method.phases:
                raise UnknownError("phase")
            d.memo[key] = self.method.work(conditions(d, *corner), self._form_factor(o, d))
        working: Working = d.memo[key]
        return working

    def derating(self, o: Configuration) -> float:
        factor = 1.0
        for name, step in self.factors.items():
            if is_fitted(o[name]):
                factor *= step
        return factor

    def coefficient(self, o: Configuration, d: Facts) -> float:
        return float(self.base(o, d)) * self.derating(o)

    def capacity(self, o: Configuration, d: Facts) -> float:
        """The solver's hot path, so what depends on the build alone is kept."""
        try:
            key, coefficient = self._builds[self._build_of(o)]
            working: Working = d.memo[key]
        except KeyError:
            working, coefficient = self.working(o, d), self.coefficient(o, d)
            self._builds[self._build_of(o)] = self._memo_key(o, d), coefficient
        return working.flow_per_coefficient * coefficient

    def load_percent(self, o: Configuration, d: Facts) -> float:
        flow, capacity = float(d["flow_max"]), self.capacity(o, d)
        if capacity == 0:
            return math.inf if flow else 0.0
        return 100 * flow / capacity

    def bare_wide_open_flow(self, o: Configuration, d: Facts) -> float:
        """The worst case for a relief valve: the highest inlet and the coldest fluid."""
        working = self.working(o, d, "inlet_max", "cooling_temperature")
        return working.flow_per_coefficient * float(self.base(o, d))

    def wide_open_flow(self, o: Configuration, d: Facts) -> float:
        return self.bare_wide_open_flow(o, d) * self.derating(o)

    def velocity(self, o: Configuration, d: Facts) -> float:
        if d["phase"] != "gas":
            raise UnknownError("phase")
        return flange_velocity(d["flow_max"], self._bores[o["size"]], d["outlet"])
