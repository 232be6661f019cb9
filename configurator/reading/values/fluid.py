"""What a line says of its fluid, made to agree: the medium, its composition, its molar mass and its density."""

import re
from collections.abc import Iterator, Mapping
from functools import lru_cache

from configurator.errors import InputError
from configurator.knowledge import mixtures
from configurator.knowledge.catalog import Catalog
from configurator.knowledge.schemas.duty import MediumSpec
from configurator.language.text import Quantity, Text, sentences
from configurator.model.fields import DutyValue
from configurator.reading.values.findings import Findings
from configurator.reading.values.media import medium_names, named_medium, unknown_medium
from configurator.reading.values.numbers import both_readings
from configurator.reading.values.vocabulary import vocabulary_of
from configurator.reading.values.words import fold, quoted
from configurator.sizing.fluids import AIR_MOLAR_MASS
from configurator.units import AIR_DENSITY, NORMAL_PER_STANDARD

FLUID_FIELDS = ("medium", "relative_density", "molar_mass", "composition", "hydrogen")
SAME_DENSITY = 0.025  # real gas against ideal, and a figure rounded to two places
PURE = 99  # per cent
# Times a medium's own density, where the catalog gives it no range.
_AROUND_PURE, _AROUND_MIXED = (0.93, 1.07), (0.85, 1.5)
_ANY_DENSITY = {"gas": (0.06, 5.5), "liquid": (0.4, 14)}
LONGEST_COMPOSITION = 1000
LONGEST_NAME = 40
SUM_TOLERANCE = 2  # per cent
_SHARE = re.compile(
    r"[<≤~]? ?(?P<number>\d+(?:[.,]\d+)?|\.\d+)(?!\.\d) ?"
    r"(?P<unit>ppmv?(?![a-z])|(?:(?:mol|vol)[a-z]{0,3}[.-]{0,2} ?)?%(?: ?(?:(?:mol|vol)[a-z]{0,4}\.?|v/v))?)?"
)
_MARKS = re.compile(r"[\s,;:=/|()\[\]+&-]+|\.(?!\d)")
_NAME_END = re.compile(r"\+|[a-z0-9](?![a-z0-9])")
# What a word is, where it is not the name of a gas.
_BALANCE, _IDLE = "=balance", "=idle"
# N for a name, S for a share: each name before its share, each after it, or all the names and all the shares.
_ORDERS = re.compile(r"(NS)+|(SN)+|N+S+|S+N+")


def medium_values(catalog: Catalog, text: str) -> Iterator[tuple[str, DutyValue]]:
    """A medium's name, a blend with hydrogen, or a whole composition."""
    if name := named_medium(catalog, text):
        yield "medium", name
        return
    spec = catalog.spec
    try:
        shares = read_shares(catalog, text, is_blend=True)
    except InputError:
        raise unknown_medium(catalog, text) from None
    if shares.keys() <= spec.components.keys():
        yield "composition", mixtures.written(shares, spec.components)
        return
    hydrogen = shares.pop(spec.assumed.blend_gas, 0.0)
    if len(shares) != 1:
        raise unknown_medium(catalog, text)
    yield "medium", next(iter(shares))
    if hydrogen:
        yield "hydrogen", hydrogen


def _density_cause(medium: MediumSpec, density: float, low: float, high: float) -> Text | None:
    """What a figure that is not this medium's relative density may be instead."""
    if medium.phase == "liquid":
        return Text("It may be in kg/m³.") if low <= density / 1000 <= high else None
    if low <= density / AIR_MOLAR_MASS <= high:
        return Text("It may be the molar mass.")
    if density == 1:
        return Text("It may be relative to the gas itself, and not to air.")
    if low <= density / AIR_DENSITY <= high or low <= density / AIR_DENSITY * NORMAL_PER_STANDARD <= high:
        return Text("It may be in kg/m³.")
    if (medium.vapour_pressure or medium.mixed_from) and density < 1.2:
        return Text("It may be the liquid's density, relative to water.")
    return None


class Fluid:
    """Completes `duty` in place. A stated figure always stands, and what disagrees with it is asked about."""

    def __init__(
        self, catalog: Catalog, duty: dict[str, DutyValue], stated_by: dict[str, str], findings: Findings
    ) -> None:
        self.spec, self.duty, self.stated_by, self.findings = catalog.spec, duty, stated_by, findings
        self.is_known = True  # until one of its fields cannot be read

    @property
    def name(self) -> str:
        return str(self.duty.get("medium", self.spec.assumed.medium))

    @property
    def medium(self) -> MediumSpec:
        return self.spec.media[self.name]

    def settle(self) -> None:
        duty = self.duty
        if "molar_mass" in duty and self.medium.phase == "gas":
            self._derive_density(float(duty["molar_mass"]) / AIR_MOLAR_MASS, "molar_mass")
        if "composition" in duty:
            self._apply_composition()
        elif "relative_density" in duty and self.medium.phase != "steam":
            self._check_density()
        medium = self.medium
        if medium.phase != "steam" and medium.relative_density is None and "relative_density" not in duty:
            text = Text("Name the fluid, or give its relative density.")
            if medium.density_range:
                text = Text(
                    "The make-up of {{ medium }} varies. Give its relative density, its molar mass or its composition.",
                    medium=Text(medium.label),
                )
            self.findings.refuse(text, "medium", "relative_density")
        share = duty.get("hydrogen")
        if (share and medium.phase != "gas") or (self.name == self.spec.assumed.blend_gas and share not in (None, 100)):
            self.findings.refuse(self._disagrees(Quantity(float(share or 0), "percent")), "hydrogen", "medium")

    def require(self, name: str) -> None:
        """Refuses a medium, named beside a flow, that is not the line's."""
        named = self.spec.media[name]
        is_any = not (named.composition or named.relative_density or named.density_range)
        if name != self.name and not (is_any and named.phase == self.medium.phase):
            text = self._disagrees(Text(named.label))
            raise InputError(text if "medium" in self.duty else sentences(text, Text("Give the medium by itself too.")))

    def likely_cause(self, field: str, value: float) -> Text | None:
        """Why a figure is no density or molar mass at all."""
        if field not in ("relative_density", "molar_mass") or self.medium.phase == "steam":
            return None
        if field == "molar_mass":
            return Text("It may be the relative density.") if value < 2 else None
        return _density_cause(self.medium, value, *_ANY_DENSITY[self.medium.phase])

    def _disagrees(self, value: object) -> Text:
        return Text(
            "{{ value }} does not agree with the medium, {{ medium }}.", value=value, medium=Text(self.medium.label)
        )

    def _derive(self, name: str, value: float, source: str, tolerance: float, kind: str) -> None:
        source = self.stated_by.get(source, source)
        if name not in self.duty:
            self.duty[name], self.stated_by[name] = value, source
        elif abs(float(self.duty[name]) - value) > tolerance:
            text = Text(
                "{{ taken }} is taken, but “{{ other }}” gives {{ value }}. Which is right?",
                taken=Quantity(float(self.duty[name]), kind),
                other=self.findings.labels[source],
                value=Quantity(value, kind),
            )
            self.findings.ask("fluid-disagrees", text, name, source)

    def _derive_density(self, density: float, source: str) -> None:
        self._derive("relative_density", round(density, 5), source, density * SAME_DENSITY, "number")

    def _apply_composition(self) -> None:
        spec, composition = self.spec, str(self.duty["composition"])
        shares = mixtures.shares_of(composition, spec.components)
        if self.medium.phase != "gas":
            self.findings.refuse(self._disagrees(composition), "composition", "medium")
            return
        self._derive_density(mixtures.relative_density(shares, spec.components), "composition")
        if "medium" not in self.duty and (name := self._medium_of(shares)):
            self.duty["medium"], self.stated_by["medium"] = name, self.stated_by.get("composition", "composition")
        if not self._can_be(self.medium, shares):
            self.findings.ask("fluid-disagrees", self._disagrees(composition), "composition", "medium")
        hydrogen = round(shares.get(spec.assumed.blend_gas, 0), 6)
        if self.name != spec.assumed.blend_gas and (hydrogen or "hydrogen" in self.duty):
            self._derive("hydrogen", hydrogen, "composition", 0.5, "percent")

    def _medium_of(self, shares: mixtures.Shares) -> str | None:
        """The pure gas that it is; the usual medium if it can be that; or else a gas with no name."""
        gases = {name: medium for name, medium in self.spec.media.items() if medium.phase == "gas"}
        main = max(shares, key=shares.__getitem__)
        pure = [name for name, medium in gases.items() if medium.composition == {main: 100} and shares[main] >= PURE]
        usual = [self.name] if self._can_be(self.medium, shares) else []
        unnamed = [name for name, m in gases.items() if not (m.relative_density or m.density_range or m.composition)]
        return next(iter([*pure, *usual, *unnamed]), None)

    def _can_be(self, medium: MediumSpec, shares: mixtures.Shares) -> bool:
        """Less any hydrogen blended in, it has the medium's density and is mostly its main component."""
        own = medium.composition or {}
        blended = self.spec.assumed.blend_gas
        rest = {name: share for name, share in shares.items() if name != blended or blended in own or not own}
        if not (total := sum(rest.values())):
            return False
        rest = {name: 100 * share / total for name, share in rest.items()}
        low, high = self._own_range(medium)
        is_mainly = not own or rest.get(max(own, key=own.__getitem__), 0) > 50
        return is_mainly and low <= mixtures.relative_density(rest, self.spec.components) <= high

    @staticmethod
    def _own_range(medium: MediumSpec) -> tuple[float, float]:
        if medium.density_range or medium.relative_density is None:
            return medium.density_range or _ANY_DENSITY[medium.phase]
        low, high = _AROUND_PURE if len(medium.composition or ()) == 1 else _AROUND_MIXED
        return medium.relative_density * low, medium.relative_density * high

    def _check_density(self) -> None:
        medium, density = self.medium, float(self.duty["relative_density"])
        share = float(self.duty.get("hydrogen", 0)) / 100 if self.name != self.spec.assumed.blend_gas else 0
        lightest = self.spec.media[self.spec.assumed.blend_gas].relative_density or 0
        # A line may give the density before the hydrogen is blended in, or after.
        low, high = self._own_range(medium)
        low = low * (1 - share) + lightest * share * 0.99
        if low <= density <= high:
            return
        field = self.stated_by.get("relative_density", "relative_density")
        text = Text(
            "The relative density of {{ medium }} is {{ low }} to {{ high }}, not {{ value }}.",
            medium=Text(medium.label),
            low=Quantity(round(low, 3)),
            high=Quantity(round(high, 3)),
            value=Quantity(density),
        )
        cause = _density_cause(medium, density, low, high) if field == "relative_density" else None
        advice = Text("Check the figure, and the name of the fluid.")
        self.findings.ask("implausible-density", sentences(*filter(None, (text, cause, advice))), field, "medium")


def _squeezed(text: str) -> str:
    return re.sub(r"[\s'-]", "", fold(text))


@lru_cache(maxsize=32)
def _names(catalog: Catalog, with_media: bool) -> dict[str, str]:
    words = vocabulary_of(catalog).words
    names = {word: _IDLE for kind in ("and", "with", "small_words", "blend", "approximately") for word in words[kind]}
    names |= dict.fromkeys(words["balance"], _BALANCE)
    names |= {_squeezed(word): name for word, name in medium_names(catalog).items()} if with_media else {}
    for name, component in catalog.spec.components.items():
        names |= {_squeezed(word): name for word in (component.formula, *component.spellings)}
    return names


def _name_at(text: str, at: int, names: Mapping[str, str]) -> tuple[str, int] | None:
    """The longest name that starts here, and its end. `CO 2` is two per cent of CO, so no digit follows a space."""
    for end in reversed([match.end() for match in _NAME_END.finditer(text, at, at + LONGEST_NAME)]):
        name = names.get(_squeezed(text[at:end]))
        if name and not re.search(r"[ -]\d", text[at:end]):
            return name, end
    return None


def _scan(text: str, names: Mapping[str, str]) -> tuple[list[tuple[str, str]], list[float | None], str, bool]:
    """The names as meant and as typed, the shares (None for the balance), their order, and whether any has a unit."""
    found, shares, order, has_unit, at = list[tuple[str, str]](), list[float | None](), "", False, 0
    while at < len(text):
        if marks := _MARKS.match(text, at):
            at = marks.end()
        elif share := _SHARE.match(text, at):
            is_ppm = (share["unit"] or "").startswith("ppm")
            if is_ppm and re.fullmatch(r"[1-9]\d{0,2}[.,]\d{3}", share["number"]):
                raise InputError(both_readings(share["number"]))
            shares.append(float(share["number"].replace(",", ".")) / (10_000 if is_ppm else 1))
            order, has_unit, at = order + "S", has_unit or bool(share["unit"]), share.end()
        elif word := _name_at(text, at, names):
            if word[0] == _BALANCE:
                shares.append(None)
                order += "B"
            elif word[0] != _IDLE:
                found.append((word[0], _squeezed(text[at : word[1]])))
                order += "N"
            at = word[1]
        else:
            unknown = re.split(r"[\s,;:=]", text[at:])[0]
            raise InputError(Text("“{{ text }}” is not a known component or a share by volume.", text=quoted(unknown)))
    return found, shares, order, has_unit


def read_shares(catalog: Catalog, text: str, is_blend: bool = False) -> dict[str, float]:
    """Mole per cent by component. A blend may also name media, and leave out the share of one."""
    unpaired = InputError(Text("“{{ text }}” does not give each component one share.", text=quoted(text)))
    if len(text) > LONGEST_COMPOSITION:
        raise unpaired
    names, shares, order, has_unit = _scan(fold(text), _names(catalog, is_blend))
    if is_blend and len(names) == 2 and order in ("NSN", "NNS", "SNN") and has_unit:
        # "natural gas + 20 % H2" and "20 % H2 in natural gas". The reverse, "natural gas 80 % + H2", reads alike.
        if order == "NSN" and re.search(r"%[^a-z]*[+,/&]", text):
            order, shares = "NSNB", [*shares, None]
        else:
            order, shares = ("SNBN", [*shares, None]) if order == "SNN" else ("BNSN", [None, *shares])
    # The balance may stand on either side of its name, whatever the others do.
    in_pairs = re.fullmatch(r"(NS|NB|BN)+|(SN|NB|BN)+", order) or _ORDERS.fullmatch(order)
    if not in_pairs or len(names) != len(shares) or shares.count(None) > 1 or len(set(names)) < len(names):
        raise unpaired
    total = sum(share or 0 for share in shares)
    are_fractions = not has_unit and total <= 1 + SUM_TOLERANCE / 100
    if None in shares and are_fractions and 0 < total < 1:
        raise InputError(Text("“{{ text }}” may be in fractions or in per cent. Add the % sign.", text=quoted(text)))
    scale = 100 if are_fractions and None not in shares else 1
    if total > 100 if None in shares else abs(total * scale - 100) > SUM_TOLERANCE:
        raise InputError(Text("The shares add up to {{ total }}, not to 100 %.", total=Quantity(total)))
    parts: dict[str, float] = {}
    for (name, _), share in zip(names, shares, strict=True):
        parts[name] = parts.get(name, 0) + (100 - total if share is None else share * scale)
    return {name: share for name, share in parts.items() if share > 0}
