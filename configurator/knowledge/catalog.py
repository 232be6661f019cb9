"""The whole catalog: the shipped families and rules, with any of a user's folders laid over them."""

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from configurator.collector import collector_paused
from configurator.errors import CatalogError
from configurator.knowledge.facts import ADDED_NAMES, KINDS, Facts
from configurator.knowledge.family import Family, each_or_all_faults
from configurator.knowledge.loading import files, later_revisions
from configurator.knowledge.loading.own_fields import field_faults
from configurator.knowledge.loading.own_protection import with_protection
from configurator.knowledge.loading.own_set_points import written_out
from configurator.knowledge.options import Option, value_label
from configurator.knowledge.pictures import pictures_of
from configurator.knowledge.proposal_limits import limits_of
from configurator.knowledge.rule_language.names import SIZING_NAMES
from configurator.knowledge.schemas.catalog import CatalogSpec
from configurator.language.text import Text
from configurator.model.fields import ADDED_FIELDS, FIELD_LABELS, NO, SIZE, SPAN_FIELDS, YES, Duty, DutyField
from configurator.resources import data_folder
from configurator.sizing.equations_of_state import COMPONENTS
from configurator.units import UNITS
from configurator.yamlfile import YamlMap

_WHOLE_CATALOG = {"revision", "options", "flow_order", "media", "assumed", "figures", "families"}


def compile_families(families: Sequence[Family]) -> None:
    """Raises every fault in their figures, rules, sheets and proposal limits."""
    each_or_all_faults(Family.compile_all, families)
    each_or_all_faults(limits_of, families)


class _Reference(NamedTuple):
    """The entry at `path` uses these names, and each must be a `known` one."""

    path: tuple[str, ...]
    names: Iterable[str | None]
    known: Collection[str]


def _stray_names(spec: CatalogSpec, tree: YamlMap) -> Iterator[str]:
    """Finds the names that point at nothing, or are taken. A misspelt one would switch a rule off in silence."""
    figures = {name for family in spec.families.values() for name in family.figures}
    traits = {*spec.options, *spec.figures, *figures, *SIZING_NAMES, *spec.expected_figures}
    references = [
        _Reference(("assumed",), [spec.assumed.medium, spec.assumed.blend_gas], spec.media),
        *_references_of_ladder_and_schematic(spec),
        _Reference(("figure_labels",), spec.figure_labels, traits),
        *_references_of_rules(spec, tree, traits),
        *_references_of_words(spec, tree),
    ]
    for path, names, known in references:
        for name in names:
            if name is not None and name not in known:
                place, hint = files.locate(tree, path), files.suggestion(name, known)
                yield f"{place}: {'.'.join(path)}: unknown name {name}{hint}"
    for name in spec.options.keys() & ({*FIELD_LABELS, *KINDS} - ADDED_NAMES):
        yield f"{files.locate(tree, ('options', name))}: the name {name} is taken by a field"
    yield from field_faults(spec, tree)


def _references_of_ladder_and_schematic(spec: CatalogSpec) -> Iterator[_Reference]:
    pressures = [name for name, field in spec.duty_fields.items() if field.kind == "pressure"]
    rungs = [rung.set_point for rung in spec.ladder.rungs]
    yield _Reference(("ladder", "rungs"), rungs, pressures)
    yield _Reference(("ladder", "rungs"), [rung.device for rung in spec.ladder.rungs], spec.options)
    for row in spec.ladder.proposals:
        yield _Reference(("ladder", "proposals"), row.times, rungs)
    for stage in spec.flow_order:
        yield _Reference(("flow_order",), [stage.option, *stage.controlled_by], spec.options)


def _references_of_rules(spec: CatalogSpec, tree: YamlMap, traits: Collection[str]) -> Iterator[_Reference]:
    is_an_own_copy = not later_revisions.is_shipped(files.locate(tree, ("options", SIZE)))
    for key, rule in spec.rules.items():
        yield _Reference(("rules", key, "families"), rule.families or (), spec.families)
        # A user's whole copy of an older catalog lacks the options added since. A shipped rule for one is then idle.
        is_idle = rule.since and is_an_own_copy and later_revisions.is_shipped(files.locate(tree, ("rules", key)))
        if not is_idle:
            yield _Reference(("rules", key, "having"), rule.having, traits)
        yield _Reference(("rules", key, "lacking"), rule.lacking, traits)
        if not later_revisions.is_shipped(files.locate(tree, ("rules", key))):
            yield _Reference(("rules", key, "fits"), rule.fits, spec.options)


def _references_of_words(spec: CatalogSpec, tree: YamlMap) -> Iterator[_Reference]:
    """Covers the options, the fluids and the specifications."""
    for key, option in spec.options.items():
        yield _Reference(("options", key, "part_of"), [option.part_of], spec.options)
        yield _Reference(("options", key, "range_in"), [option.range_in], UNITS)
    for key, medium in spec.media.items():
        yield _Reference(("media", key, "composition"), medium.composition or (), COMPONENTS)
    for key, medium in spec.media.items():
        yield _Reference(("media", key, "mixed_from"), medium.mixed_from or (), COMPONENTS)
    yield _Reference(("components",), spec.components, COMPONENTS)
    for key, words in spec.specifications.items():
        if not later_revisions.is_shipped(files.locate(tree, ("specifications", key))):
            yield _Reference(("specifications", key, "option"), [words.option], spec.options)
            yield _Reference(("specifications", key, "value"), [words.value], spec.real_values.get(words.option, []))


def _families_reached(layer: YamlMap, under: YamlMap) -> set[str]:
    """Gives the families of `under` that a user's folder may change. One that only adds families changes none."""
    everyone = set(files.inner(under, "families"))
    reached = everyone & files.inner(layer, "families").keys()
    if not layer.keys() <= {"revision", "families", "options", "rules"}:
        return everyone
    # A new option takes its name from whatever a shipped rule meant by it.
    taken = {*files.inner(under, "options"), *files.inner(under, "figures"), *KINDS, *SIZING_NAMES}
    taken |= {name for family in everyone for name in files.inner(under["families"][family], "figures")}
    if not taken.isdisjoint(files.inner(layer, "options")):
        return everyone
    for name in files.inner(layer, "rules"):
        families = files.inner(layer["rules"], name).get("families")
        if name in files.inner(under, "rules") or not isinstance(families, list):
            return everyone
        reached.update(map(str, families))
    return reached


class Catalog:
    """Load it once: families compile themselves on first use, and are safe to share between threads.

    With `prove_later`, a fault in a family's figures, rules or sheet is raised when a line is first put to that family.
    `own_families` are those that the user's folders add or may change.
    """

    @collector_paused()
    def __init__(self, own_folders: Sequence[Path] = (), *, prove_later: bool = False) -> None:
        for folder in own_folders:
            if not folder.is_dir():
                raise CatalogError(f"{folder}: there is no such catalog folder")
            if not any(files.yaml_files(folder, kind) for kind in (None, *files.WORD_FOLDERS)):
                raise CatalogError(f"{folder}: the catalog folder holds no .yaml file")
        self.own_folders = tuple(own_folders)
        self.tree = files.read_layer([data_folder("catalog"), data_folder("rules")])
        self._as_shipped = set(self.tree["families"])  # the families that no folder has a say in
        for folder in own_folders:
            self._lay_over(folder)
        files.apply_bases(self.tree)
        self.tree = written_out(with_protection(self.tree))
        self.spec = files.checked(CatalogSpec, self.tree)
        self.revision = self.spec.revision
        if problems := list(_stray_names(self.spec, self.tree)):
            raise CatalogError(*problems)
        if self.spec.has_spreadsheets:
            from configurator.knowledge.spreadsheets.filling import filled  # slow to import

            self.tree = filled(self.tree, self.spec)
            self.spec = files.checked(CatalogSpec, self.tree)
        in_order = sorted(self.spec.families, key=lambda name: self.spec.families[name].position)
        families = each_or_all_faults(lambda name: Family(name, self.spec, self.tree), in_order)
        self.families = {family.id: family for family in families}
        folders = (data_folder("catalog"), *own_folders)
        pictures = each_or_all_faults(lambda family: list(pictures_of(family, folders)), families)
        self.pictures = dict(zip(self.families, pictures, strict=True))
        # The shipped files are proved by the tests. A user's must not fail in the middle of a job.
        self.own_families = [family for family in families if family.id not in self._as_shipped]
        if prove_later:
            for family in self.own_families:
                family.needs_proof = True
        else:
            compile_families(self.own_families)

    def _lay_over(self, folder: Path) -> None:
        layer = files.read_layer([folder])
        self._as_shipped -= _families_reached(layer, self.tree)
        if layer.keys() >= _WHOLE_CATALOG:
            # A whole copy takes the place of the shipped one, so that it can also take things away.
            under = later_revisions.under_whole_copy(self.tree, layer)
            later_revisions.give_way(under, layer)
            self.tree = files.merged(under, layer)
            return
        if problems := list(files.unsourced_changes(layer, self.tree)):
            raise CatalogError(*problems)
        revision = f"{self.tree.get('revision')} + {layer.pop('revision', None) or folder.resolve().name}"
        later_revisions.give_way(self.tree, layer)
        before = self.tree
        self.tree = files.merged(before, layer)
        files.remember_withdrawn(before, self.tree)
        self.tree["revision"] = revision

    def facts(self, duty: Duty) -> Facts:
        return Facts(duty, self.spec.media, self.spec.assumed)

    @cached_property
    def values(self) -> dict[str, list[str]]:
        """Every real value of every option."""
        return dict(self.spec.real_values)

    @cached_property
    def measured(self) -> dict[str, list[Option]]:
        """The options whose values are quantities, each with the offers of all families."""
        offers = [option for family in self.families.values() for option in family.options.values()]
        names = [name for name, spec in self.spec.options.items() if spec.range_in]
        names += [offer.name for offer in offers if offer.amounts]
        return {name: [offer for offer in offers if offer.name == name] for name in dict.fromkeys(names)}

    @cached_property
    def canonical_words(self) -> frozenset[str]:
        """The names of all families, media and values."""
        return frozenset([*self.families, *self.spec.media, *(v for values in self.values.values() for v in values)])

    @cached_property
    def duty_fields(self) -> dict[str, DutyField]:
        """The standard duty fields and the catalog's own, less those whose name it gives to an option."""
        return {name: field for name, field in self.spec.duty_fields.items() if name not in self.spec.options}

    @cached_property
    def span_fields(self) -> dict[str, Text]:
        """The fields that are written as a range, less those of which an option has taken the name or an end's."""
        return {
            name: label
            for name, label in SPAN_FIELDS.items()
            if not self.spec.options.keys() & {name, f"{name}_min", f"{name}_max"}
        }

    @cached_property
    def unread_fields(self) -> frozenset[str]:
        """The added fields that no rule tests, as with a copy of older rules."""
        parts = ("when", "require", "within", "at_least", "at_most", "below")
        tests = " ".join(
            getattr(rule, part) or "" for rule in self.spec.rules.values() if rule.enabled for part in parts
        )
        tests += " ".join(figure.formula or "" for figure in self.spec.figures.values())
        # These need no rule: they change a density, a flow and a quantity.
        return ADDED_FIELDS - {"molar_mass", "streams", "standby", *re.findall(r"\w+", tests)}

    @cached_property
    def labels(self) -> dict[str, Text]:
        """The label of every field and option."""
        lost = SPAN_FIELDS.keys() - self.span_fields.keys()
        fields = {name: label for name, label in FIELD_LABELS.items() if name not in lost}
        fields |= {name: Text(field.label) for name, field in self.spec.fields.items()}
        return fields | {name: Text(option.label) for name, option in self.spec.options.items()}

    def offered(self, name: str) -> list[str]:
        """What a drop-down offers for a field, over all families. Empty for a field that is typed."""
        if name == "medium":
            return list(self.spec.media)
        if name == "family":
            return list(self.families)
        if name in self.duty_fields and name == "safety_code":
            return list(self.spec.safety_codes)
        if name in self.spec.fields and self.spec.fields[name].values:
            return list(self.spec.fields[name].values)
        if name in self.duty_fields:
            return [YES, NO] if self.duty_fields[name].kind == "bool" else []
        return self._offered_values(name)

    def _offered_values(self, option: str) -> list[str]:
        """Sizes and ratings come in rising order. An accessory with several models also offers a plain `yes`."""
        offers = [family.options[option] for family in self.families.values() if option in family.options]
        ranks = {value: offer.rank(value) for offer in offers for value in offer.values}
        values = list(ranks)
        if offers and offers[0].spec.prefer_lowest:
            values.sort(key=ranks.__getitem__)
        if offers and offers[0].unfitted and YES not in values:
            values.insert(0, YES)
        return values

    def value_label(self, name: str, value: str, family: str | None = None) -> Text | str:
        if name == "family":
            return self.families[value].name
        if name == "medium":
            return Text(self.spec.media[value].label)
        if name in self.duty_fields and name == "safety_code":
            return Text(self.spec.safety_codes[value].label)
        if name in self.spec.fields:
            return self.spec.fields[name].label_of(value)
        if offer := self._offer_with_unit(name, value, family):
            return offer.labels[value]
        return value_label(self.spec.options[name], value) if name in self.spec.options else value

    def _offer_with_unit(self, option: str, value: str, family: str | None) -> Option | None:
        """`2-5` may be psig in one family and barg in another. Only its own family, or all alike, can say which."""
        offers = [offer for offer in self.measured.get(option, ()) if value in offer.amounts]
        if not offers:
            return None
        of_family = self.families[family].options.get(option) if family else None
        if of_family in offers:
            return of_family
        return offers[0] if len({offer.amounts[value] for offer in offers}) == 1 else None

    def word_files(self, kind: str) -> list[YamlMap]:
        """The `translations` or `vocabulary` files, the user's last."""
        folders = (data_folder("catalog"), *self.own_folders)
        trees = [files.read_file(path) for folder in folders for path in files.yaml_files(folder, kind)]
        taken = ADDED_FIELDS - {*self.duty_fields, *self.span_fields}
        for tree in trees:
            if kind == "vocabulary" and self.own_folders and later_revisions.is_shipped(tree.place):
                later_revisions.drop_spellings(tree, self.spec.media, taken)
        return trees
