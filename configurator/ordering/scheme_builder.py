"""Turns a catalog's segment templates and look-ups into a `Scheme`.

A template is never rendered. `{{ size }}{% if monitor %}M{% endif %}` becomes a fork on the size that writes its token,
and then a fork on the monitor that writes `M` or nothing. The graph is built from its end, so each method is given
what comes next (`then`), and returns the way in to itself.
"""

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
    """Two forks to go on with: `empty` writes the position's separator before any text, and `begun` no longer does."""

    empty: Fork
    begun: Fork


class Builder:
    """Positions are added from the last to the first. In a template, an option stands for its value's token."""

    def __init__(self, family: Family, token: Callable[[str, str], str], count: int) -> None:
        self.family, self._token = family, token
        self._start = END
        self._position = count  # the one that is being added
        self._before = ""  # its separator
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
            self._add(scope, before, lambda then: self._statements(tree.body, then))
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
        self._position -= 1
        self._before = before
        self._start = build(_Onward(self._start, self._start)).empty
        self._positions.append(Position(scope, before))

    def _fork(self, option: str | None, ways: Iterable[tuple[str, str, _Onward]]) -> _Onward:
        """Each way is a value, its text, and what comes next. Values that agree in both share one step."""
        alike: dict[tuple[str, _Onward], tuple[str, ...]] = {}
        for value, text, then in ways:
            alike[text, then] = (*alike.get((text, then), ()), value)
        first = [
            SchemeStep(values, self._before + text, then.begun) if text else SchemeStep(values, "", then.empty)
            for (text, then), values in alike.items()
        ]
        later = [SchemeStep(values, text, then.begun) for (text, then), values in alike.items()]
        return _Onward(Fork(option, first, self._position), Fork(option, later, self._position))

    def _writing(self, text: str, then: _Onward) -> _Onward:
        return self._fork(None, [("", text, then)]) if text else then

    def _tokens(self, name: str) -> list[tuple[str, str]]:
        return [(value, self._token(name, value)) for value in self.family.options[name].values]

    def _statements(self, body: Iterable[nodes.Node], then: _Onward) -> _Onward:
        return reduce(lambda later, node: self._statement(node, later), reversed(list(body)), then)

    def _statement(self, node: nodes.Node, then: _Onward) -> _Onward:
        if isinstance(node, nodes.Output):
            return self._statements(node.nodes, then)
        if isinstance(node, nodes.Name):
            return self._fork(node.name, [(value, token, then) for value, token in self._tokens(node.name)])
        if isinstance(node, nodes.If):
            otherwise = self._statements(node.else_, then)
            for branch in reversed([node, *node.elif_]):
                otherwise = self._branch(branch.test, self._statements(branch.body, then), otherwise)
            return otherwise
        return self._value(node, cache(lambda value: self._writing(str(value), then)))

    def _branch(self, node: nodes.Node, if_true: _Onward, if_false: _Onward) -> _Onward:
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
                right = self._value(node.right, use)
                decides = isinstance(node, nodes.Or)  # the truth of the left side at which the right is not asked
                return self._value(node.left, lambda value: use(value) if bool(value) == decides else right)
            case nodes.CondExpr():
                return self._branch(node.test, self._value(node.expr1, use), self._value(node.expr2, use))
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
