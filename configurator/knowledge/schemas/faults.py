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
_EXAMPLES = {
    "source": "source: {table: 1}",
    "figures": "{value: 1..40 barg, source: {table: 1}}",
    "options": "{values: [...], source: {table: 1}}",
    "phases": "{values: [...], source: {table: 1}}",
}


def distinct_faults(faults: Sequence[ErrorDetails]) -> Iterator[tuple[Steps, ErrorDetails]]:
    """Keeps one fault for each mistake, and gives it with its path in the file."""
    paths = [_path(fault) for fault in faults]
    unknown_keys = [_path(fault) for fault in faults if fault["type"] == "extra_forbidden"]
    reported: list[Steps] = []
    for index, fault in enumerate(faults):
        path = paths[index]
        if fault["type"] == "missing" and _is_written_amiss(path, unknown_keys):
            continue
        if fault["type"] == "list_type" and isinstance(path[-1], int):
            path = path[:-1]  # a row's cells, each taken for a row
        # A key with two forms fails in both. The form that was meant is the one with a fault further in.
        is_wrong_form = fault["type"].endswith("_type") and any(map(_is_form, fault["loc"]))
        if is_wrong_form and _any_below(path, paths[:index] + paths[index + 1 :]):
            continue
        if path not in reported:
            reported.append(path)
            yield path, fault


def _path(fault: ErrorDetails) -> Steps:
    return [step for step in fault["loc"] if not _is_form(step)]


def _is_written_amiss(missing: Steps, unknown_keys: Sequence[Steps]) -> bool:
    """Whether the missing key is there after all, misspelt or at the wrong indentation."""
    beside = [str(path[-1]).lower() for path in unknown_keys if path[:-1] == missing[:-1]]
    return bool(get_close_matches(str(missing[-1]), beside)) or any(path[-1] == missing[-1] for path in unknown_keys)


def _any_below(path: Steps, others: Sequence[Steps]) -> bool:
    return any(len(other) > len(path) and other[: len(path)] == path for other in others)


def _is_form(step: str | int) -> bool:
    """Pydantic names the member of a union among the keys, as in `list[str]` or `SourceSpec`."""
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
    if kind in ("list_type", "string_type", "model_type", "dict_type"):
        return _wrong_shape(fault)
    cause = fault["msg"].removeprefix("Value error, ").replace("Input should", "it should")
    return f"{cause}, and is `{given}`" if kind == "literal_error" else cause


def _wrong_shape(fault: ErrorDetails) -> str:
    """Says how to write a list, a text or a mapping, where one of the others stands."""
    kind, given = fault["type"], fault["input"]
    if kind == "list_type":
        if isinstance(fault["loc"][-1], int):
            return "it is a list of rows, and each row has brackets of its own: [[a, b], [c, d]]"
        return f"it is a list, so write it in brackets: [{given if isinstance(given, str) else '..., ...'}]"
    if kind == "string_type":
        if isinstance(given, dict):
            return "it is one text, and YAML reads a colon or braces in it as keys: put the text in quotes"
        return "it is one value, and not a list. A range is written as 1..40 barg, and a text with [ needs quotes"
    last_keys = _path(fault)[-2:]
    example = next((_EXAMPLES[str(key)] for key in reversed(last_keys) if key in _EXAMPLES), "{key: value}")
    return f"it takes keys with their values, as in `{example}`"
