"""Sizing by a coefficient and a formula."""

import math
import re
from collections.abc import Callable, Mapping
from contextlib import suppress
from operator import itemgetter

from configurator.knowledge.capacities.capacity import Capacity, conditions
from configurator.knowledge.capacities.reference_gas import reference_gas
from configurator.knowledge.facts import Facts
from configurator.knowledge.options import Option
from configurator.knowledge.rule_language.expressions import UNKNOWN, Compiler, ExpressionError, Function
from configurator.knowledge.rule_language.terms import ANY_NUMBER, Term, combine
from configurator.knowledge.schemas.common import FigureSpec
from configurator.knowledge.schemas.family import SizingSpec
from configurator.model.fields import Configuration
from configurator.sizing import iec_60534
from configurator.sizing.fluids import UnknownError, compressibility
from configurator.sizing.methods import METHODS, Method
from configurator.sizing.noise import heat_ratio
from configurator.sizing.working import Conditions, Working
from configurator.units import ATMOSPHERE

_SYMBOLS = {"c1": "C1", "xt": "xT", "fl": "FL"}
_COEFFICIENTS = {"cv": "Cv", "kv": "Kv", "kvs": "Kvs", "cg": "Cg", "kg": "KG"}
_PHASES = {"xt": {"gas", "steam"}, "fl": {"liquid"}}  # of the factors that not every phase needs
_MOST = {"xt": 1.0, "fl": 1.0}


class FormulaCapacity(Capacity):
    method: Method

    def __init__(
        self,
        spec: SizingSpec,
        options: Mapping[str, Option],
        compiler: Compiler,
        phases: list[str],
        figures: Mapping[str, FigureSpec],
    ) -> None:
        if spec.method not in METHODS:
            raise ExpressionError(f"unknown sizing method {spec.method}; there are: {', '.join(METHODS)}, table")
        self.method = METHODS[spec.method]
        self._phases = set(phases)
        self._figures = figures
        self.symbol = self.method.symbol
        super().__init__(spec, options, compiler)
        scope = sorted(self.terms["capacity"].options)
        self._build_of: Callable[[Configuration], object] = itemgetter(*scope) if scope else lambda _: ()
        self._builds: dict[object, tuple[object, float]] = {}  # by build and phase: the memo's key, and the coefficient

    def _compile(self, compiler: Compiler) -> Term:
        self._check_keys()
        keys = [key for key in ("coefficient", "form_factor", *_SYMBOLS) if getattr(self.spec, key)]
        terms = {key: self._plain_number(key, compiler) for key in keys}
        self.base = compiler.function(terms["coefficient"])
        self.scope = tuple(name for name in self._options if name in terms["coefficient"].options)
        self._given = {key: compiler.function(term) for key, term in terms.items()}
        if "reference" in self.method.takes:
            reference = reference_gas(self.spec)
            self._given["reference"] = lambda options, facts: reference
        for key in terms.keys() & _SYMBOLS:
            self._check_range(key, terms[key])
        self._shown = self._converted_from(compiler) | {
            symbol: self._given[key] for key, symbol in _SYMBOLS.items() if key in terms
        }
        return combine("", "", *terms.values())

    def _check_keys(self) -> None:
        taken = ("coefficient", *self.method.takes)
        tolerated = ["form_factor"] if self.spec.method == "kv" else []  # it has no use for one, but catalogs give it
        self._refuse_keys_but(*taken, *tolerated)
        for key in taken:
            is_needed = key != "reference" and self._phases & _PHASES.get(key, self._phases)
            if is_needed and not getattr(self.spec, key):
                article = "" if key in _SYMBOLS else "a "
                raise ExpressionError(f"the method {self.spec.method} needs {article}`{key}`")

    def _plain_number(self, key: str, compiler: Compiler) -> Term:
        written = getattr(self.spec, key)
        # A figure may have a name that an expression could not hold, such as `in`.
        term = compiler.names.term(written) if written in self._figures else compiler.quantity(written)
        if term.kind not in ("number", ANY_NUMBER) or term.is_range:
            raise ExpressionError("the coefficient and the form factor are plain numbers, with no unit")
        if term.inputs or term.asked_about:
            raise ExpressionError("the coefficient and the form factor depend on options only, not on the duty")
        return term

    def _check_range(self, key: str, term: Term) -> None:
        for build in self._builds_of(tuple(sorted(term.options))):
            with suppress(*UNKNOWN):
                value = self._given[key](build, self._no_duty)
                if not 0 < value <= _MOST.get(key, math.inf):
                    where = f" for {', '.join(build.values())}" if build else ""
                    limit = " and up to 1" if key in _MOST else ""
                    raise ExpressionError(f"{_SYMBOLS[key]} lies above 0{limit}, but is {value:g}{where}")

    def _converted_from(self, compiler: Compiler) -> dict[str, Function]:
        """The maker's own coefficient, where a formula turns it into another."""
        written = self.spec.coefficient or ""
        formula = (self._figures[written].formula or "") if written in self._figures else written
        return {
            _COEFFICIENTS[name]: compiler.function(compiler.names.term(name))
            for name in re.findall(r"\w+", formula)
            if _COEFFICIENTS.get(name, self.symbol) != self.symbol and name in self._figures
        }

    def published(self, options: Configuration, facts: Facts) -> dict[str, float]:
        figures = {}
        for symbol, value_of in self._shown.items():
            with suppress(*UNKNOWN):
                figures[symbol] = float(value_of(options, facts))
        return figures

    def _bulk(self, options: Configuration) -> float:
        return float(self.base(options, self._no_duty))

    def _arguments(self, options: Configuration, facts: Facts) -> tuple[object, ...]:
        """A factor that this phase does not use need not be published."""
        return tuple(
            self._given[key](options, facts) if key not in _PHASES or facts["phase"] in _PHASES[key] else None
            for key in self.method.takes
        )

    def _memo_key(self, options: Configuration, facts: Facts, *corner: str) -> tuple[object, ...]:
        return self.spec.method, *self._arguments(options, facts), *corner

    def working(self, options: Configuration, facts: Facts, *corner: str) -> Working:
        key = self._memo_key(options, facts, *corner)
        if key not in facts.memo:
            if facts["phase"] not in self.method.phases:
                raise UnknownError("phase")
            state = conditions(facts, *corner)
            if self.method.needs_properties:
                state = _with_properties(state, facts, is_wide_open=bool(corner))
            facts.memo[key] = self.method.work(state, *self._arguments(options, facts))
        working: Working = facts.memo[key]
        return working

    def capacity(self, options: Configuration, facts: Facts) -> float:
        """This is the solver's hot path, so what depends on the build alone is kept."""
        build = self._build_of(options), facts["phase"]
        try:
            key, coefficient = self._builds[build]
            working: Working = facts.memo[key]
        except KeyError:
            working = self.working(options, facts)
            coefficient = self.coefficient(options, facts)
            self._builds[build] = self._memo_key(options, facts), coefficient
        return working.flow_per_coefficient * coefficient


def _with_properties(state: Conditions, facts: Facts, is_wide_open: bool) -> Conditions:
    """Adds the fluid's properties. One that is unknown errs towards less capacity, but more flow when wide open."""
    if state.phase == "liquid":
        # Any other liquid is taken to be at the point of boiling in an open vessel.
        with suppress(UnknownError):
            is_water = facts.medium.composition == {"water": 100}
            critical = iec_60534.WATER_CRITICAL_PRESSURE if is_water else math.inf
            vapour = facts["condensing_pressure" if is_wide_open else "vapour_pressure"]
            return state._replace(vapour_pressure=vapour, critical_pressure=critical)
        return state._replace(vapour_pressure=-ATMOSPHERE) if is_wide_open else state
    if state.phase == "gas":
        state = state._replace(heat_ratio=iec_60534.MOST_HEAT_RATIO if is_wide_open else iec_60534.LEAST_HEAT_RATIO)
        with suppress(UnknownError):
            state = state._replace(heat_ratio=heat_ratio(facts["fractions"], state.temperature))
            z = compressibility(facts["fractions"], state.inlet, state.temperature)
            # Capacity takes no credit for a gas that is denser than the ideal one.
            return state._replace(compressibility=z if is_wide_open else max(1.0, z))
    return state
