"""Whether a line already meets what a sentence mentions."""

import math
from collections.abc import Sequence

from configurator.knowledge.catalog import Catalog
from configurator.model.fields import NONE, YES, is_fitted, without_end
from configurator.model.line import Line
from configurator.reading.meaning.mentions import Mention
from configurator.reading.meaning.statements import EXTERNAL, protective_devices
from configurator.reading.values.cells import Entry
from configurator.reading.values.duty import DutyReader
from configurator.reading.values.findings import Findings
from configurator.reading.values.kinds import kinds_of
from configurator.reading.values.noise import noise_words_of
from configurator.reading.values.numbers import NumberStyle
from configurator.reading.values.phrases import lineage

_PROBES = {
    "pressure": "inlet",
    "temperature": "temperature",
    "flow": "flow",
    "percent": "hydrogen",
    "noise": "noise_limit",
}


def is_met(catalog: Catalog, line: Line, mention: Mention) -> bool:
    if mention.kind == "option":
        return _has_option(catalog, line, mention.name, mention.value)
    if mention.kind == "medium":
        return (not mention.name and "medium" in line.duty) or _has_medium(catalog, line, mention.value)
    if mention.kind == "field":
        return _has_field(catalog, line, mention.name, mention.value)
    if mention.kind == "quantity":
        return mention.value == str(line.quantity)
    return mention.kind == "figure" and _has_figure(catalog, line, mention)


def _has_option(catalog: Catalog, line: Line, name: str, value: str) -> bool:
    if name == "family":
        return line.family == value
    parts = (other for other, chosen in line.choices.items() if is_fitted(chosen))
    is_there = any(name in lineage(catalog, other) for other in parts)
    is_there = is_there or any(
        rung.device == name and rung.set_point in line.duty for rung in catalog.spec.ladder.rungs
    )
    if value == NONE and name in protective_devices(catalog) and name not in line.choices:
        # Selection fits one where it can, unless the line itself declines it.
        return not is_there and bool(line.family) and name not in catalog.families[line.family or ""].options
    if value in (YES, NONE):
        return is_there == (value == YES)
    if any(chosen == value and name in (other, *_twins(catalog, other)) for other, chosen in line.choices.items()):
        return True
    families = [catalog.families[line.family]] if line.family else catalog.families.values()
    offers = [family.options[name] for family in families if name in family.options]
    if is_there and line.choices.get(name, YES) == YES:
        return bool(offers) and all(offer.matching(YES) == (value,) for offer in offers)
    is_default = bool(offers) and all(value == offer.default or offer.values == [value] for offer in offers)
    return name not in line.choices and is_default


def _has_field(catalog: Catalog, line: Line, name: str, value: str) -> bool:
    if name == "safety_code":
        return value == line.duty.get(name, catalog.spec.assumed.safety_code)
    if name == "noise_limit":
        limit = noise_words_of(catalog).read(value)
        return bool(limit and limit.is_at_one_metre and float(line.duty.get(name, math.inf)) <= limit.level)
    if line.station and name in ("streams", "standby"):
        return True  # the station was laid out from them, and any doubt was stored with its lines
    own = float(line.duty.get(name, 1 if name == "streams" else 0))
    return own >= int(value) if name == EXTERNAL else own == int(value)


def _twins(catalog: Catalog, name: str) -> list[str]:
    """Options such as the pilot and the monitor's pilot, which prose does not tell apart."""
    own = set(filter(is_fitted, catalog.values[name])) - {YES}
    return [other for other, values in catalog.values.items() if len(own & set(values)) > 1]


def _has_medium(catalog: Catalog, line: Line, name: str) -> bool:
    spec = catalog.spec
    own = str(line.duty.get("medium", spec.assumed.medium))
    if not name:  # a fluid that we have no figures for
        return own in ("gas", "liquid")
    is_blended = name == spec.assumed.blend_gas and bool(line.duty.get("hydrogen"))
    return name == own or is_blended or name == spec.media[own].phase


def _has_figure(catalog: Catalog, line: Line, mention: Mention) -> bool:
    if mention.value == YES:
        return bool(line.duty.get(mention.name))
    field = mention.name or _PROBES.get(mention.unit_kind, "molar_mass")
    fluid = [
        Entry(name, line.duty[name])
        for name in ("medium", "relative_density", "molar_mass", "composition")
        if name in line.duty and name != field
    ]
    duties = [line.duty, *(case.duty for case in line.cases)]
    for decimal in ".,":
        reader = DutyReader(catalog, NumberStyle(decimal), Findings(catalog.labels))
        reader.read([*fluid, Entry(field, mention.value)])
        read = [(n, v) for n, v in reader.duty.items() if without_end(n) == without_end(field) and isinstance(v, float)]
        if mention.name:
            own = [float(v) for duty in duties for n, v in duty.items() if mention.name in (n, without_end(n))]
        else:
            own = [
                float(v)
                for duty in duties
                for n, v in duty.items()
                if kinds_of(catalog).numeric.get(n) == mention.unit_kind
            ]
        is_span = mention.name in catalog.span_fields
        if read and own and all(_is_among(value, own, is_span) for _, value in read):
            return True
    return False


def _is_among(value: float, figures: Sequence[float], or_between: bool) -> bool:
    is_near = any(math.isclose(value, figure, rel_tol=0.005, abs_tol=1e-6) for figure in figures)
    return is_near or (or_between and min(figures) < value < max(figures))


def offer_of(mentions: Sequence[Mention]) -> dict[str, str]:
    """The fields that would meet these, where no two of them differ."""
    clear = [(m.name, m.value) for m in mentions if m.name and m.value and m.kind not in ("requirement", "tag")]
    clear = [
        pair for pair in clear if pair[0] != "medium" or pair[1] not in dict(clear)
    ]  # a share of hydrogen is no medium
    return {name: value for name, value in clear if all(v == value for n, v in clear if n == name)}
