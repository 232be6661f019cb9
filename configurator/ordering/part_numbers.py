"""How one family's options become the maker's own part number."""

from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache

from configurator.errors import CatalogError
from configurator.knowledge.family import Family
from configurator.knowledge.figures import alternatives
from configurator.knowledge.loading.files import suggestion
from configurator.knowledge.options import Option
from configurator.knowledge.schemas.family import FamilySpec, PartNumberSpec, PositionSpec
from configurator.ordering.scheme import Scheme
from configurator.ordering.scheme_builder import Builder, Table
from configurator.solving.problem import Remaining, buildable


def lead_of(spec: FamilySpec) -> str:
    """The text that all its part numbers start with, as far as is plain without compiling them."""
    first = spec.part_number.positions[0] if spec.part_number else None
    return first.split("{")[0].rstrip() if isinstance(first, str) else ""


class PartNumbers:
    def __init__(self, family: Family, spec: PartNumberSpec) -> None:
        self.family, self.place = family, family.place("part_number", "positions")
        self._tables: list[tuple[str, Sequence[str], Table]] = []
        tokens = {
            name: self._table([name], rows, f"{family.place('part_number', 'tokens', name)}: tokens of {family.id}")
            for name, rows in spec.tokens.items()
        }

        def token(name: str, value: str) -> str:
            given = tokens.get(name)
            if not isinstance(given, dict):
                return family.options[name].token(value)
            if value not in given and value != family.options[name].unfitted:
                place = family.place("part_number", "tokens", name)
                raise CatalogError(f"{place}: the part number of {family.id} has no token for {name} {value}")
            return str(given.get(value, ""))

        builder = Builder(family, token, len(spec.positions))
        for index, position in reversed(list(enumerate(spec.positions))):
            place = (
                f"{family.place('part_number', 'positions', index)}: position {index + 1} of {family.id}'s part number"
            )
            before = spec.separator if index else ""
            if isinstance(position, PositionSpec):
                table = self._table(position.by, position.tokens, place)
                if isinstance(table, dict) and len(position.by) == 1:
                    unfitted = family.options[position.by[0]].unfitted
                    if unfitted:
                        table = {unfitted: "", **table}
                self._tables.append((place, position.by, table))
                builder.add_table(tuple(position.by), table, before if position.before is None else position.before)
            else:
                builder.add_template(position, before, place)
        self.scheme: Scheme = builder.scheme()

    def _table(self, names: Sequence[str], rows: object, place: str) -> Table:
        """Checks a look-up of tokens, and spells out its `|` and `*`. Another family's value is passed over."""
        if not names:
            if not isinstance(rows, str) or rows != rows.strip() or not rows.isprintable():
                raise CatalogError(f'{place}: a token is text with no space at either end, or "", and not {rows!r}')
            return rows
        option = self.family.options.get(names[0])
        if option is None:
            raise CatalogError(f"{place}: {names[0]} is not an option{suggestion(names[0], self.family.options)}")
        if not isinstance(rows, dict):
            raise CatalogError(f"{place}: give a token for each value of {option.name}, in place of {rows!r}")
        given = self._by_value(option, rows, names[1:], place)
        if "*" in given:
            return {value: given.get(value, given["*"]) for value in option.values}
        return {value: given[value] for value in option.values if value in given}

    def _by_value(
        self, option: Option, rows: Mapping[str, object], rest: Sequence[str], place: str
    ) -> dict[str, Table]:
        given: dict[str, Table] = {}
        for key, below in rows.items():
            for value in alternatives(str(key)):
                if value != "*" and value not in option.known:
                    hint = suggestion(value, option.values)
                    raise CatalogError(f"{place}: {value} is no value of {option.name}{hint}")
                if value in given:
                    raise CatalogError(f"{place}: {option.name} {value} has two tokens")
                given[value] = self._table(rest, below, place)
        return given

    def holes(self) -> Iterator[str]:
        """Buildable combinations that a look-up leaves out."""

        def missing(names: Sequence[str], rows: Table, part: Remaining, path: tuple[str, ...]) -> Iterator[str]:
            if not isinstance(rows, str):
                for (value,), rest in part.split(names[:1]):
                    here = (*path, f"{names[0]}={value}")
                    if value in rows:
                        yield from missing(names[1:], rows[value], rest, here)
                    else:
                        yield ", ".join(here)

        for place, names, table in self._tables:
            if hole := next(missing(names, table, buildable(self.family), ()), None):
                yield f"{place} has no token for {hole}"


@lru_cache(maxsize=256)
def part_numbers_of(family: Family) -> PartNumbers | None:
    return PartNumbers(family, family.spec.part_number) if family.spec.part_number else None
