"""`noise(...)` in an expression: a family's noise figures, applied to a configuration and a duty.

It is a function, so that it takes no name from a user's catalog. The figures of `rules/noise.yaml` name its results.
"""

import math
from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property

from configurator.knowledge.facts import Facts
from configurator.knowledge.options import Option
from configurator.knowledge.rule_language.expressions import UNKNOWN, Compiler, ExpressionError, Function
from configurator.knowledge.rule_language.terms import ANY_NUMBER, Term, combine, depending_on
from configurator.knowledge.rule_language.unpublished import ask_the_maker
from configurator.language.text import Text, listed
from configurator.model.fields import DUTY_FIELDS, SIZE, Configuration
from configurator.sizing import noise
from configurator.sizing.fluids import UnknownError
from configurator.units import ATMOSPHERE, TOLERANCE, Range

_NEEDS = ("inlet_max", "outlet", "flow_max")
_FACTORS = ("noise_fd", "noise_fl", "noise_an", "noise_xt")
_FIGURES = {
    **dict.fromkeys((*_FACTORS, "noise_dn", "noise_steam_heat_ratio", "most_noise_mach"), "number"),
    **dict.fromkeys(("noise_pipe_bore", "noise_pipe_wall"), "length"),
}
_RESULTS = {"levels": "noise", "mach": "number", "has_inputs": "bool", "obstacle": "text"}
# Bore over DN. Past it there is an expander, whose noise the library leaves out while the pipe's own Mach is low.
_WIDEST_PIPE = 1.3


def noise_term(result: str, options: Mapping[str, Option], compiler: Compiler) -> Term:
    if result == "dn":
        return _nominal_size(options.get(SIZE), compiler)
    if result not in _RESULTS:
        raise ExpressionError(f"noise() takes one of: dn, {', '.join(_RESULTS)}")
    screening = Screening(compiler)
    duty = depending_on(inputs=[*_NEEDS, "phase", "sizing_temperature"])
    code = f"{compiler.constant(getattr(screening, result))}(o, d)"
    return replace(combine(code, _RESULTS[result], duty, *screening.terms.values()), is_range=result == "levels")


def _nominal_size(size: Option | None, compiler: Compiler) -> Term:
    """Makes the term for the DN. It is unknown for a family with no size, and for a size with no rank."""
    if size is None:
        return compiler.unknown("number")
    ranks = {name: value.rank for name, value in size.spec.values.items() if value.rank}
    return Term(f"{compiler.constant(ranks)}[o[{SIZE!r}]]", "number", frozenset({SIZE}))


class Screening:
    """Estimates the noise. Each of _RESULTS is a method here, which generated code calls."""

    def __init__(self, compiler: Compiler) -> None:
        self._compiler = compiler
        self.terms = {name: compiler.names.term(name) for name in _FIGURES}
        for name, term in self.terms.items():
            if term.kind not in (_FIGURES[name], ANY_NUMBER):
                raise ExpressionError(f"{name} is a {_FIGURES[name]}, not a {term.kind}")
            if term.is_range and name not in _FACTORS:
                raise ExpressionError(f"{name} is a single figure, not a range")

    @cached_property
    def _figures(self) -> dict[str, Function]:
        return {name: self._compiler.function(term) for name, term in self.terms.items()}

    def has_inputs(self, options: Configuration, facts: Facts) -> bool:
        return self.obstacle(options, facts) is None

    def obstacle(self, options: Configuration, facts: Facts) -> Text | None:
        """Why the method cannot be applied. What installing the library would not cure is said first."""
        if facts["phase"] == "liquid":
            return ask_the_maker(Text("The method is for gas and steam only."))
        if missing := facts.missing(_NEEDS):
            labels = (DUTY_FIELDS[name].label for name in _NEEDS if name in missing)
            return Text("Please give: {{ names }}.", names=listed(labels, "; "))
        try:
            self._streams(options, facts)
        except UNKNOWN:
            return Text("The fluid's properties are not known. Name the gas, or give its composition.")
        try:
            valve = self._valve(options, facts)
            self._figures["most_noise_mach"](options, facts)
        except UNKNOWN:
            return ask_the_maker(Text("The catalog has no valve factors or no pipe for this size."))
        if not _is_possible(valve):
            return Text(
                "Check the catalog: Fd, FL and xT lie above 0 and up to 1, An between -10 and 0, and the pipe is of "
                "the regulator's size."
            )
        if not noise.is_installed():
            return Text("It needs the fluids library: {{ command }}", command=noise.INSTALL_COMMAND)
        try:
            if not self._is_too_fast(options, facts):
                self._levels(options, facts)
        except UNKNOWN:
            return ask_the_maker(Text("The method gives no result for this duty."))
        return None

    def mach(self, options: Configuration, facts: Facts) -> float:
        """Gives the highest Mach number in the outlet pipe, rounded up to two decimals."""
        bore = self._figures["noise_pipe_bore"](options, facts)
        return math.ceil(100 * max(noise.outlet_mach(stream, bore) for stream in self._streams(options, facts))) / 100

    def levels(self, options: Configuration, facts: Facts) -> Range:
        if not self.has_inputs(options, facts) or self._is_too_fast(options, facts):
            raise UnknownError("noise")
        return self._levels(options, facts)

    def _is_too_fast(self, options: Configuration, facts: Facts) -> bool:
        return bool(self.mach(options, facts) > self._figures["most_noise_mach"](options, facts) + TOLERANCE)

    def _levels(self, options: Configuration, facts: Facts) -> Range:
        """Gives the range at the loudest inlet, rounded outwards to whole dBA, so that it is never one figure."""
        streams, valve = self._streams(options, facts), self._valve(options, facts)
        key = ("noise", streams, valve)
        if key not in facts.memo:
            heard = [Range(0, 0), *(noise.sound_levels(stream, valve) for stream in streams if stream.mass_flow)]
            low, high = math.floor(max(span.min for span in heard)), math.ceil(max(span.max for span in heard))
            facts.memo[key] = Range(float(low), float(max(high, low + 1)))
        levels: Range = facts.memo[key]
        return levels

    def _valve(self, options: Configuration, facts: Facts) -> noise.Valve:
        factors = (self._figures[name](options, facts) for name in _FACTORS)
        fd, fl, an, xt = (factor if isinstance(factor, Range) else Range(factor, factor) for factor in factors)
        dn, bore, wall = (
            self._figures[name](options, facts) for name in ("noise_dn", "noise_pipe_bore", "noise_pipe_wall")
        )
        return noise.Valve(fd, fl, an, xt, dn, bore, wall)

    def _streams(self, options: Configuration, facts: Facts) -> tuple[noise.Stream, ...]:
        steam_ratio = self._figures["noise_steam_heat_ratio"](options, facts) if facts["phase"] == "steam" else None
        key = ("noise streams", steam_ratio)
        if key not in facts.memo:
            facts.memo[key] = _streams(facts, steam_ratio)
        streams: tuple[noise.Stream, ...] = facts.memo[key]
        return streams


def _streams(facts: Facts, steam_ratio: float | None) -> tuple[noise.Stream, ...]:
    """The highest flow at the highest temperature, from inlets across the line's range."""
    flow, outlet, temperature = facts["flow_max"], facts["outlet"], facts["sizing_temperature"]
    tried = noise.inlets_between(max(facts["lowest_inlet"], outlet), facts["inlet_max"]) if outlet > -ATMOSPHERE else []
    inlets = [inlet for inlet in tried if inlet > outlet + TOLERANCE]
    if steam_ratio is not None:
        if steam_ratio <= 1:
            raise UnknownError("steam properties")
        return tuple(noise.steam_stream(flow, inlet, outlet, temperature, steam_ratio) for inlet in inlets)
    ratio = noise.heat_ratio(facts["fractions"], temperature)
    return tuple(noise.gas_stream(flow, inlet, outlet, temperature, facts["density"], ratio) for inlet in inlets)


def _is_possible(valve: noise.Valve) -> bool:
    return (
        all(factor.min > 0 and factor.max <= 1 for factor in (valve.fd, valve.fl, valve.xt))
        and -10 < valve.an.min <= valve.an.max < 0
        and 0 < valve.bore <= _WIDEST_PIPE * valve.diameter
        and valve.wall > 0
    )
