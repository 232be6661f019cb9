"""Every buildable configuration of a family, held so that a question costs a few bitwise ANDs.

Options that no rule links fall into separate groups. python-constraint lists the rows that the rules
without a duty allow; a set of a group's rows is then an integer with one bit per row.
"""

import math
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache, reduce
from operator import or_

from configurator.knowledge.family import Family
from configurator.solving import search
from configurator.solving.constraints import Constraint, Scope, Values, check_constraints, too_entangled
from configurator.solving.ladder import edges_of, ladder_constraints

MOST_SEARCHED = 500_000  # combinations of options that rules without a duty tie together
MOST_ROWS = 4_000_000  # rows of one group


def linked(names: Iterable[str], scopes: Iterable[Scope]) -> list[Scope]:
    """The connected components, each in the order of `names`."""
    component = {name: {name} for name in names}
    for scope in scopes:
        joined = set().union(*(component[name] for name in scope))
        component.update(dict.fromkeys(joined, joined))
    return list(dict.fromkeys(tuple(n for n in component if n in members) for members in component.values()))


class Group:
    """The rows are the cross product of blocks that were searched one by one."""

    def __init__(self, family: Family, options: Scope, fixed: Sequence[Constraint]) -> None:
        self.options = options
        self.fixed = [rule for rule in fixed if rule.scope and rule.scope[0] in options]
        blocks = [self._search(family, block) for block in linked(options, (rule.scope for rule in self.fixed))]
        size = math.prod(len(rows) for _, rows in blocks)
        if size > MOST_ROWS:
            raise too_entangled(family, options, MOST_ROWS)
        self.all_rows = (1 << size) - 1
        self.rows_with: dict[str, dict[str, int]] = {}
        run = 1
        for block, rows in blocks:
            for name in block:
                column = [row[name] for row in rows]
                values = family.options[name].values
                self.rows_with[name] = {value: _spread(column, value, run, size) for value in values}
            run *= len(rows)
        self.allowed_by = lru_cache(maxsize=2048)(self._allowed_by)

    def _search(self, family: Family, block: Scope) -> tuple[Scope, list[dict[str, str]]]:
        domains = {name: family.options[name].values for name in block}
        if math.prod(map(len, domains.values())) > MOST_SEARCHED:
            raise too_entangled(family, block, MOST_SEARCHED)
        return block, search.solutions(domains, [rule[:2] for rule in self.fixed if rule.scope[0] in block])

    def _allowed_by(self, scope: Scope, forbidden: frozenset[Values]) -> int:
        struck = 0
        for values in forbidden:
            rows = self.all_rows
            for name, value in zip(scope, values, strict=True):
                rows &= self.rows_with[name][value]
            struck |= rows
        return self.all_rows ^ struck

    def any_of(self, option: str, values: Sequence[str]) -> int:
        rows_with = self.rows_with[option]
        return rows_with[values[0]] if len(values) == 1 else reduce(or_, (rows_with[v] for v in values), 0)

    def split(self, rows: int, scope: Sequence[str]) -> list[tuple[Values, int]]:
        """The value combinations that these rows have, each with its rows."""
        parts: list[tuple[Values, int]] = [((), rows)] if rows else []
        for name in scope:
            columns = self.rows_with[name].items()
            parts = [((*head, v), both) for head, part in parts for v, mask in columns if (both := part & mask)]
        return parts


def _spread(column: list[str], value: str, run: int, size: int) -> int:
    """The bits of one value, when each of its block's rows stands for `run` rows in turn."""
    if not size:
        return 0
    ones, zeros = "1" * run, "0" * run
    pattern = "".join([ones if cell == value else zeros for cell in column])
    return int(pattern * (size // len(pattern)), 2)


class Space:
    """The last group has no options and one row, which a rule about the duty alone may strike."""

    def __init__(self, family: Family) -> None:
        self.family = family
        no_duty = family.facts({})
        self.duty_checks = [check for check in family.errors if check.duty_names]
        self.duty_bounds = [bound for bound in family.bounds if bound.duty_names]
        self.floors, self.ceilings = edges_of(family, (b for b in family.bounds if not b.duty_names), no_duty)
        fixed = [
            *check_constraints(family, (check for check in family.errors if not check.duty_names), no_duty),
            *ladder_constraints(family, self.floors, self.ceilings),
        ]
        self.always_broken = [rule for rule in fixed if not rule.scope]
        scopes = [
            tuple(name for bound in family.bounds for name in bound.scope),
            *(check.scope for check in family.errors),
            *(check.scope for check in family.remarks if check.severity == "warning"),
        ]
        self.groups = [Group(family, options, fixed) for options in (*linked(family.options, scopes), ())]
        self.group_of = {name: at for at, group in enumerate(self.groups) for name in group.options}

    def home(self, scope: Scope) -> int:
        return self.group_of[scope[0]] if scope else len(self.groups) - 1

    def all_rows(self) -> list[int]:
        return [group.all_rows for group in self.groups]

    def split(self, rows: Sequence[int], scope: Sequence[str]) -> Iterator[tuple[Values, list[int]]]:
        """As `Group.split`, for options of any groups."""
        if not scope:
            yield (), list(rows)
            return
        at = self.group_of[scope[0]]
        for head, part in self.groups[at].split(rows[at], scope[:1]):
            for tail, rest in self.split([*rows[:at], part, *rows[at + 1 :]], scope[1:]):
                yield head + tail, rest


@lru_cache(maxsize=256)
def space_of(family: Family) -> Space:
    return Space(family)
