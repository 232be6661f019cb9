"""Reads what a line says of its fluid, and makes it agree: the medium, the composition, the molar mass and the density.

The second half of the module parses a composition, such as "CH4 90 %, C2H6 6 %, N2 balance".
"""

import re
from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple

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
_AROUND_PURE = (0.93, 1.07)
_AROUND_MIXED = (0.85, 1.5)
_ANY_DENSITY = {"gas": (0.06, 5.5), "liquid": (0.4, 14)}
LONGEST_COMPOSITION = 1000
LONGEST_NAME = 40
SUM_TOLERANCE = 2  # per cent
# "90", "<0,5 %", "6 mol-%", "2 % v/v", "50 ppmv".
_SHARE = re.compile(
    r"[<≤~]? ?(?P<number>\d+(?:[.,]\d+)?|\.\d+)(?!\.\d) ?"
    r"(?P<unit>ppmv?(?![a-z])|(?:(?:mol|vol)[a-z]{0,3}[.-]{0,2} ?)?%(?: ?(?:(?:mol|vol)[a-z]{0,4}\.?|v/v))?)?"
)
_MARKS = re.compile(r"[\s,;:=/|()\[\]+&-]+|\.(?!\d)")
_NAME_END = re.compile(r"\+|[a-z0-9](?![a-z0-9])")  # the end of a word, or the plus of "C6+"
# What a word is, where it is not the name of a gas.
_BALANCE, _BLENDED_IN, _FILLER = "=balance", "=in", "=filler"
# The order of a composition has N for a name, S for a share and B for "balance". "CH4 90, N2 balance" is NSNB.
# Each name stands before its share, or each after it, with the balance on either side. Or all names stand together.
_VALID_ORDER = re.compile(r"(NS|NB|BN)+|(SN|NB|BN)+|N+S+|S+N+")


def medium_values(catalog: Catalog, text: str) -> Iterator[tuple[str, DutyValue]]:
    """Reads the medium's cell, which may hold a name, a blend such as "natural gas + 20 % H2", or a composition."""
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
    """Guesses what a figure outside `low` to `high` is instead: 17.4 for natural gas may be its molar mass."""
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


def _is_generic(medium: MediumSpec) -> bool:
    """Says whether the medium is one like plain "gas", of which the catalog knows only the phase."""
    return not (medium.composition or medium.relative_density or medium.density_range)


def _density_range(medium: MediumSpec) -> tuple[float, float]:
    """Gives the lowest and the highest relative density that the medium can plausibly have."""
    if medium.density_range or medium.relative_density is None:
        return medium.density_range or _ANY_DENSITY[medium.phase]
    low, high = _AROUND_PURE if len(medium.composition or ()) == 1 else _AROUND_MIXED
    return medium.relative_density * low, medium.relative_density * high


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
        """Derives what follows from the fluid's fields, once all are read, and checks them against each other."""
        duty = self.duty
        if "molar_mass" in duty and self.medium.phase == "gas":
            self._derive_density(float(duty["molar_mass"]) / AIR_MOLAR_MASS, "molar_mass")
        if "composition" in duty:
            self._apply_composition()
        elif "relative_density" in duty and self.medium.phase != "steam":
            self._check_density()
        self._require_density()
        self._check_hydrogen()

    def _require_density(self) -> None:
        medium = self.medium
        if medium.phase == "steam" or medium.relative_density is not None or "relative_density" in self.duty:
            return
        text = Text("Name the fluid, or give its relative density.")
        if medium.density_range:
            text = Text(
                "The make-up of {{ medium }} varies. Give its relative density, its molar mass or its composition.",
                medium=Text(medium.label),
            )
        self.findings.refuse(text, "medium", "relative_density")

    def _check_hydrogen(self) -> None:
        share = self.duty.get("hydrogen")
        is_in_no_gas = share and self.medium.phase != "gas"
        dilutes_pure_hydrogen = self.name == self.spec.assumed.blend_gas and share not in (None, 100)
        if is_in_no_gas or dilutes_pure_hydrogen:
            self.findings.refuse(self._disagrees(Quantity(float(share or 0), "percent")), "hydrogen", "medium")

    def require(self, name: str) -> None:
        """Refuses a medium, named beside a flow, that is not the line's."""
        named = self.spec.media[name]
        only_names_the_phase = _is_generic(named) and named.phase == self.medium.phase
        if name != self.name and not only_names_the_phase:
            text = self._disagrees(Text(named.label))
            raise InputError(text if "medium" in self.duty else sentences(text, Text("Give the medium by itself too.")))

    def likely_cause(self, field: str, value: float) -> Text | None:
        """Guesses why a figure is no density or molar mass at all."""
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
        """Fills a field with the value that follows from `source`. If it is filled and differs, that is queried."""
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
        name = None if "medium" in self.duty else self._medium_of(shares)
        if name:
            self.duty["medium"] = name
            self.stated_by["medium"] = self.stated_by.get("composition", "composition")
        if not self._can_be(self.medium, shares):
            self.findings.ask("fluid-disagrees", self._disagrees(composition), "composition", "medium")
        hydrogen = round(shares.get(spec.assumed.blend_gas, 0), 6)
        if self.name != spec.assumed.blend_gas and (hydrogen or "hydrogen" in self.duty):
            self._derive("hydrogen", hydrogen, "composition", 0.5, "percent")

    def _medium_of(self, shares: mixtures.Shares) -> str | None:
        """Names a composition: as a pure gas, or else as the usual medium if it can be that, or else as plain gas."""
        gases = {name: medium for name, medium in self.spec.media.items() if medium.phase == "gas"}
        main = max(shares, key=shares.__getitem__)
        for name, medium in gases.items():
            if medium.composition == {main: 100} and shares[main] >= PURE:
                return name
        if self._can_be(self.medium, shares):
            return self.name
        return next((name for name, medium in gases.items() if _is_generic(medium)), None)

    def _can_be(self, medium: MediumSpec, shares: mixtures.Shares) -> bool:
        """Says whether the gas, less any hydrogen blended in, has the medium's density and main component."""
        typical = medium.composition or {}
        hydrogen = self.spec.assumed.blend_gas
        rest = dict(shares)
        if typical and hydrogen not in typical:
            rest.pop(hydrogen, None)
        total = sum(rest.values())
        if not total:
            return False
        rest = {name: 100 * share / total for name, share in rest.items()}
        low, high = _density_range(medium)
        has_main_component = not typical or rest.get(max(typical, key=typical.__getitem__), 0) > 50
        return has_main_component and low <= mixtures.relative_density(rest, self.spec.components) <= high

    def _check_density(self) -> None:
        medium, density = self.medium, float(self.duty["relative_density"])
        share = float(self.duty.get("hydrogen", 0)) / 100 if self.name != self.spec.assumed.blend_gas else 0
        hydrogen_density = self.spec.media[self.spec.assumed.blend_gas].relative_density or 0
        # A line may give the density before the hydrogen is blended in, or after.
        low, high = _density_range(medium)
        low = low * (1 - share) + hydrogen_density * share * 0.99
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
    """Maps each word that a composition may have to its component or medium, or to _BALANCE, _BLENDED_IN or _FILLER."""
    words = vocabulary_of(catalog).words
    names = {word: _FILLER for kind in ("and", "with", "small_words", "blend", "approximately") for word in words[kind]}
    names |= dict.fromkeys(words["blended_in"], _BLENDED_IN)
    names |= dict.fromkeys(words["balance"], _BALANCE)
    if with_media:
        names |= {_squeezed(word): name for word, name in medium_names(catalog).items()}
    for name, component in catalog.spec.components.items():
        names |= {_squeezed(word): name for word in (component.formula, *component.spellings)}
    return names


def _name_at(text: str, start: int, names: Mapping[str, str]) -> tuple[str, int] | None:
    """Gives the longest name that starts here, and its end. "CO 2" is two per cent of CO, and not CO2."""
    for end in reversed([match.end() for match in _NAME_END.finditer(text, start, start + LONGEST_NAME)]):
        name = names.get(_squeezed(text[start:end]))
        if name and not re.search(r"[ -]\d", text[start:end]):
            return name, end
    return None


class _Scanned(NamedTuple):
    """The names and the shares of a composition, not yet paired."""

    names: list[tuple[str, str]]  # each as it is meant and as it was typed, since two spellings may add up to one
    shares: list[float | None]  # None is the balance
    order: str  # such as "NSNB"
    wording: str  # the order, with + for a mark that parts two gases and I for "in": "NSIN"
    has_unit: bool


def _scan(text: str, known: Mapping[str, str]) -> _Scanned:
    names: list[tuple[str, str]] = []
    shares: list[float | None] = []
    order = ""
    has_unit = False
    position = 0
    while position < len(text):
        if marks := _MARKS.match(text, position):
            order += "+" if re.search("[+,;/&]", marks[0]) else ""
            position = marks.end()
        elif share := _SHARE.match(text, position):
            shares.append(_per_cent(share))
            order += "S"
            has_unit = has_unit or bool(share["unit"])
            position = share.end()
        elif word := _name_at(text, position, known):
            name, end = word
            if name == _BALANCE:
                shares.append(None)
                order += "B"
            elif name == _BLENDED_IN:
                order += "I"
            elif name != _FILLER:
                names.append((name, _squeezed(text[position:end])))
                order += "N"
            position = end
        else:
            unknown = re.split(r"[\s,;:=]", text[position:])[0]
            raise InputError(Text("“{{ text }}” is not a known component or a share by volume.", text=quoted(unknown)))
    return _Scanned(names, shares, re.sub("[+I]", "", order), re.sub(r"\++", "+", order).strip("+I"), has_unit)


def _per_cent(share: re.Match[str]) -> float:
    number = float(share["number"].replace(",", "."))
    if not (share["unit"] or "").startswith("ppm"):
        return number
    if re.fullmatch(r"[1-9]\d{0,2}[.,]\d{3}", share["number"]):
        raise InputError(both_readings(share["number"]))
    return number / 10_000


def _with_balance(blend: _Scanned, additive: str) -> _Scanned:
    """Gives the balance to the one of two gases that has no share. A blend that is in doubt stays unpaired."""
    if len(blend.names) != 2 or len(blend.shares) != 1 or blend.shares == [None] or not blend.has_unit:
        return blend
    names, [share] = [name for name, _ in blend.names], blend.shares
    owner = _owner_of_share(blend.wording, names.index(additive) if additive in names else None)
    # "20 % natural gas/hydrogen blend" hardly means 80 % of hydrogen.
    if names[1 - owner] == additive and (share or 0) < 50:
        return blend
    return blend._replace(order="NSNB" if owner == 0 else "BNSN", shares=[share, None] if owner == 0 else [None, share])


def _owner_of_share(wording: str, additive: int | None) -> int:
    """Gives 0 if the one share is the first gas's, and 1 if it is the second's. `additive` is the place of hydrogen."""
    if wording.startswith("S") or wording == "NS+N":  # "20 % H2 in natural gas", "natural gas 80 % + H2"
        return 0
    is_in_the_middle = wording in ("NSN", "N+S+N")
    if additive is not None and (is_in_the_middle or "I" in wording):  # "H2 20 % natural gas", "H2 20 % in natural gas"
        return additive
    if "I" in wording or wording == "N+S+N":  # "CO2 20 % in argon"
        return 0
    return 1  # "argon 20 % CO2", "natural gas + 20 % H2", "natural gas + H2 20 %"


def read_shares(catalog: Catalog, text: str, is_blend: bool = False) -> dict[str, float]:
    """Reads a composition as mole per cent by component. A blend may also name media, and leave out one share."""
    unpaired = InputError(Text("“{{ text }}” does not give each component one share.", text=quoted(text)))
    if len(text) > LONGEST_COMPOSITION:
        raise unpaired
    scanned = _scan(fold(text), _names(catalog, is_blend))
    if is_blend:
        scanned = _with_balance(scanned, catalog.spec.assumed.blend_gas)
    names, shares = scanned.names, scanned.shares
    has_a_repeat = shares.count(None) > 1 or len(set(names)) < len(names)
    if not _VALID_ORDER.fullmatch(scanned.order) or len(names) != len(shares) or has_a_repeat:
        raise unpaired
    by_name: dict[str, float] = {}
    for (name, _), share in zip(names, _in_per_cent(scanned, text), strict=True):
        by_name[name] = by_name.get(name, 0) + share
    return {name: share for name, share in by_name.items() if share > 0}


def _in_per_cent(scanned: _Scanned, text: str) -> list[float]:
    """Works out the balance, or scales fractions such as 0.9 and 0.1. Refuses shares that do not make a whole."""
    stated = [share for share in scanned.shares if share is not None]
    total = sum(stated)
    may_be_fractions = not scanned.has_unit and total <= 1 + SUM_TOLERANCE / 100
    wrong_sum = InputError(Text("The shares add up to {{ total }}, not to 100 %.", total=Quantity(total)))
    if None not in scanned.shares:
        scale = 100 if may_be_fractions else 1
        if abs(total * scale - 100) > SUM_TOLERANCE:
            raise wrong_sum
        return [share * scale for share in stated]
    if may_be_fractions and 0 < total < 1:
        raise InputError(Text("“{{ text }}” may be in fractions or in per cent. Add the % sign.", text=quoted(text)))
    if total > 100:
        raise wrong_sum
    return [100 - total if share is None else share for share in scanned.shares]
