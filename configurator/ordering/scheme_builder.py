"""Turns a catalog's segment templates and look-ups into a `Scheme`."""

from collections.abc import Callable, Iterable, Mapping
from functools import cache, reduce
from typing import NamedTuple

from jinja2 import Environment, TemplateSyntaxError, nodes

from configurator.errors import CatalogError
from configurator.knowledge.family import Family
from configurator.knowledge.loading.files import suggestion
from configurator.ordering.scheme import END, Fork, Position, Scheme, SchemeStep

_JINJA = Environment()
_HARMLESS = (
    *(nodes.Output, nodes.TemplateData, nodes.Name, nodes.Const, nodes.If, nodes.CondExpr),
    *(nodes.Compare, nodes.Operand, nodes.And, nodes.Or, nodes.Not),
)
Table = str | Mapping[str, "Table"]


class _Onward(NamedTuple):
    """Where to go on, if the position is still empty and if it is not: its separator is written once."""

    empty: Fork
    begun: Fork


class Builder:
    """Positions are added from the last to the first. In a template, an option stands for its value's token."""

    def __init__(self, family: Family, token: Callable[[str, str], str], count: int) -> None:
        self.family, self._token = family, token
        self._start, self._at, self._before = END, count, ""
        self._positions: list[Position] = []

    def scheme(self) -> Scheme:
        return Scheme(self.family, self._start, self._positions[::-1])

    def add_template(self, template: str, before: str, place: str) -> None:
        try:
            tree = _JINJA.parse(template)
            for node in tree.find_all(nodes.Node):
                is_ordering = isinstance(node, nodes.Operand) and node.op not in ("eq", "ne")
                if is_ordering or not isinstance(node, _HARMLESS):
                    raise CatalogError(f"{place}: a segment holds text, option names and `if` only")
            scope = tuple(dict.fromkeys(node.name for node in tree.find_all(nodes.Name)))
            for name in set(scope) - self.family.options.keys():
                raise CatalogError(f"{place}: {name} is not an option{suggestion(name, self.family.options)}")
            self._add(scope, before, lambda then: self._all(tree.body, then))
        except (TemplateSyntaxError, RecursionError) as error:
            raise CatalogError(f"{place}: {error}") from None

    def add_table(self, scope: tuple[str, ...], table: Table, before: str) -> None:
        """A combination that the table leaves out has no path."""

        def level(names: tuple[str, ...], rows: Table, then: _Onward) -> tuple[str, _Onward]:
            if isinstance(rows, str):
                return rows, then
            return "", self._fork(names[0], [(value, *level(names[1:], rows[value], then)) for value in rows])

        self._add(scope, before, lambda then: level(scope, table, then)[1])

    def _add(self, scope: tuple[str, ...], before: str, build: Callable[[_Onward], _Onward]) -> None:
        self._at, self._before = self._at - 1, before
        self._start = build(_Onward(self._start, self._start)).empty
        self._positions.append(Position(scope, before))

    def _fork(self, option: str | None, ways: Iterable[tuple[str, str, _Onward]]) -> _Onward:
        alike: dict[tuple[str, _Onward], tuple[str, ...]] = {}
        for value, text, then in ways:
            alike[text, then] = (*alike.get((text, then), ()), value)
        first = [
            SchemeStep(values, self._before + text, then.begun) if text else SchemeStep(values, "", then.empty)
            for (text, then), values in alike.items()
        ]
        later = [SchemeStep(values, text, then.begun) for (text, then), values in alike.items()]
        return _Onward(Fork(option, first, self._at), Fork(option, later, self._at))

    def _writing(self, text: str, then: _Onward) -> _Onward:
        return self._fork(None, [("", text, then)]) if text else then

    def _tokens(self, name: str) -> list[tuple[str, str]]:
        return [(value, self._token(name, value)) for value in self.family.options[name].values]

    def _all(self, body: Iterable[nodes.Node], then: _Onward) -> _Onward:
        return reduce(lambda later, node: self._one(node, later), reversed(list(body)), then)

    def _one(self, node: nodes.Node, then: _Onward) -> _Onward:
        if isinstance(node, nodes.Output):
            return self._all(node.nodes, then)
        if isinstance(node, nodes.Name):
            return self._fork(node.name, [(value, token, then) for value, token in self._tokens(node.name)])
        if isinstance(node, nodes.If):
            otherwise = self._all(node.else_, then)
            for branch in reversed([node, *node.elif_]):
                otherwise = self._test(branch.test, self._all(branch.body, then), otherwise)
            return otherwise
        return self._value(node, cache(lambda value: self._writing(str(value), then)))

    def _test(self, node: nodes.Node, if_true: _Onward, if_false: _Onward) -> _Onward:
        return self._value(node, lambda value: if_true if value else if_false)

    def _value(self, node: nodes.Node | None, use: Callable[[object], _Onward]) -> _Onward:
        """Forks until the expression has one value, and goes on as `use` says for that value."""
        match node:
            case nodes.Name(name=name):
                return self._fork(name, [(value, "", use(token)) for value, token in self._tokens(name)])
            case nodes.Const(value=constant) | nodes.TemplateData(data=constant):
                return use(constant)
            case nodes.Not(node=inner):
                return self._value(inner, lambda value: use(not value))
            case nodes.Or() | nodes.And():
                right, decides = self._value(node.right, use), isinstance(node, nodes.Or)
                return self._value(node.left, lambda value: use(value) if bool(value) == decides else right)
            case nodes.CondExpr():
                return self._test(node.test, self._value(node.expr1, use), self._value(node.expr2, use))
            case nodes.Compare(expr=left, ops=operands):
                return self._value(left, lambda value: self._compared(value, operands, use))
        return use("")

    def _compared(self, left: object, operands: list[nodes.Operand], use: Callable[[object], _Onward]) -> _Onward:
        if not operands:
            return use(True)
        first, *rest = operands
        return self._value(
            first.expr,
            lambda right: self._compared(right, rest, use) if (left == right) == (first.op == "eq") else use(False),
        )
