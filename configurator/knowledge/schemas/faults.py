"""Pydantic's faults in an author's words, one for each mistake."""

import re
from collections.abc import Iterator, Sequence
from difflib import get_close_matches

from pydantic_core import ErrorDetails

from configurator.knowledge.loading.yaml_slips import comma_cause

Steps = list[str | int]
_PATTERNS = {
    "^[a-z][a-z0-9_]*$": "a name has small letters, digits and _ only, as in inlet_range",
    "^[a-z0-9][a-z0-9-]*$": "an id has small letters, digits and - only, as in tiny-1",
    "^[A-Z0-9.]*$": "a part of our order code has capitals, digits and points only",
    "^[A-Z0-9.]+$": "a code prefix has capitals, digits and points only",
}
_EXAMPLES = {"source": "source: {table: 1}", "figures": "{value: 1..40 barg, source: {table: 1}}"}
_EXAMPLES["options"] = _EXAMPLES["phases"] = "{values: [...], source: {table: 1}}"


def telling(faults: Sequence[ErrorDetails]) -> Iterator[tuple[Steps, ErrorDetails]]:
    """Each with its path. A misspelt key is not also missing, and a key with two forms fails in one only."""
    found = [([step for step in fault["loc"] if not _is_form(step)], fault) for fault in faults]
    strays = [steps for steps, fault in found if fault["type"] == "extra_forbidden"]
    said: list[Steps] = []
    for whole, fault in found:
        steps = whole
        if fault["type"] == "missing":
            beside = [str(stray[-1]).lower() for stray in strays if stray[:-1] == steps[:-1]]
            if get_close_matches(str(steps[-1]), beside) or any(stray[-1] == steps[-1] for stray in strays):
                continue
        if fault["type"] == "list_type" and isinstance(steps[-1], int):
            steps = steps[:-1]  # a row's cells, each taken for a row
        is_wrong_form = fault["type"].endswith("_type") and any(map(_is_form, fault["loc"]))
        deeper = (other for other, its in found if its is not fault and other[: len(steps)] == steps)
        if steps not in said and not (is_wrong_form and any(len(other) > len(steps) for other in deeper)):
            said.append(steps)
            yield steps, fault


def _is_form(step: str | int) -> bool:
    return isinstance(step, str) and ("[" in step or step == "bool" or step.endswith("Spec"))


def plain_cause(fault: ErrorDetails) -> str:
    kind, given = fault["type"], fault["input"]
    if kind == "missing":
        return "this key is missing"
    if given is None:
        return "it has no value: write one after the colon, or indent the lines that belong to it"
    if kind == "string_pattern_mismatch":
        rule = _PATTERNS.get(fault.get("ctx", {}).get("pattern", ""))
        return f"`{given}` will not do: {rule or fault['msg']}"
    if kind in ("float_parsing", "int_parsing"):
        if re.search(r"\d,\d", str(given)):
            return comma_cause(str(given))
        return f"`{given}` is not a valid number: write digits alone, with no unit"
    if kind == "bool_parsing":
        return f"write yes or no, and not `{given}`"
    if kind == "list_type" and isinstance(fault["loc"][-1], int):
        return "it is a list of rows, and each row has brackets of its own: [[a, b], [c, d]]"
    if kind == "list_type":
        return f"it is a list, so write it in brackets: [{given if isinstance(given, str) else '..., ...'}]"
    if kind == "string_type" and isinstance(given, dict):
        return "it is one text, and YAML reads a colon or braces in it as keys: put the text in quotes"
    if kind == "string_type":
        return "it is one value, and not a list. A range is written as 1..40 barg, and a text with [ needs quotes"
    if kind in ("model_type", "dict_type"):
        near = [step for step in fault["loc"] if not _is_form(step)][-2:]
        example = next((_EXAMPLES[str(step)] for step in reversed(near) if step in _EXAMPLES), "{key: value}")
        return f"it takes keys with their values, as in `{example}`"
    cause = fault["msg"].removeprefix("Value error, ").replace("Input should", "it should")
    return f"{cause}, and is `{given}`" if kind == "literal_error" else cause
