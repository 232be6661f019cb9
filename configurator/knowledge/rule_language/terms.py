"""A compiled part of an expression, and the kinds that may stand together."""

from collections.abc import Iterable
from dataclasses import dataclass

from configurator.knowledge.rule_language.syntax import ExpressionError

MOST_CODE = 20_000  # characters; stops formulas that double at each step
ANY_NUMBER = "literal"
WORDS = ("word", "text", "medium", "safety-code", "option")


@dataclass(frozen=True, slots=True)
class Term:
    """Generated code, with the kind of its result and what it depends on."""

    code: str
    kind: str
    options: frozenset[str] = frozenset()
    inputs: frozenset[str] = frozenset()  # the facts without which it is unknown
    asked_about: frozenset[str] = frozenset()  # those that it reads only if the line gives them
    is_range: bool = False
    word_of: str = ""  # the option or field whose values it takes
    is_degrees: bool = False  # one temperature less another


def depending_on(options: Iterable[str] = (), inputs: Iterable[str] = (), asked_about: Iterable[str] = ()) -> Term:
    """Makes a term with no code, which only tells `combine` what a Python function reads."""
    return Term("", "", frozenset(options), frozenset(inputs), frozenset(asked_about))


def combine(code: str, kind: str, *parts: Term) -> Term:
    """Makes a term that depends on all that its parts do."""
    if len(code) > MOST_CODE:
        raise ExpressionError("the expression is too large once its formulas are written out")
    return Term(
        code,
        kind,
        frozenset().union(*(part.options for part in parts)),
        frozenset().union(*(part.inputs for part in parts)),
        frozenset().union(*(part.asked_about for part in parts)),
    )


def same_kind(first: str, second: str) -> str:
    """The kind that two added or compared figures share."""
    if first == second or second == ANY_NUMBER:
        return first
    if first == ANY_NUMBER:
        return second
    if {first, second} == {"pressure", "difference"}:
        return "pressure"
    if "flow" in (first, second) and first.endswith("flow") and second.endswith("flow"):
        return "flow"
    raise ExpressionError(f"units do not match: {first} against {second}")
