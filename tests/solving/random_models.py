"""Seeded product models with cycles, as catalogs, and the same models answered by trying every configuration."""

import json
import random
from itertools import product

SOURCE = {"house": "a generated model"}


def catalog_text(options, rules, family="model"):
    """`options` are the values of each."""
    offers = {name: {"values": values, "source": SOURCE} for name, values in options.items()}
    spec = {
        "name": family,
        "document": "none",
        "code": {"prefix": family.upper(), "segments": ["".join(f"{{{{ {name} }}}}" for name in options)]},
        "phases": {"values": ["gas"], "source": SOURCE},
        "options": offers,
    }
    rules = [
        {"id": f"{family}-{at}", "families": [family], "message": f"Rule {at}.", "source": SOURCE, **rule}
        for at, rule in enumerate(rules)
    ]
    parts = {"options": {name: {"label": name} for name in options}, "families": {family: spec}, "rules": rules}
    return "\n".join(f"{key}: {json.dumps(part)}" for key, part in parts.items())


class Model:
    """Each rule is a mapping for the catalog, with a test of its own that shares no code with the product."""

    def __init__(self, seed):
        self.chance = chance = random.Random(seed)
        self.options = {f"k{at}": list("ABCD"[: chance.choice([2, 3, 3, 4])]) for at in range(7)}
        names = list(self.options)
        scopes = [[names[at], names[(at + 1) % 7]] for at in range(7) if chance.random() < 0.7]
        scopes += [chance.sample(names, chance.randint(3, 6)) for _ in range(3)]
        self.rules = [self._rule(scope) for scope in scopes]
        for _ in range(2):
            self.rules.append(self._gated(*self._rule(chance.sample(names, chance.randint(1, 5)))))
        self.rules.append(self._mixed(chance.sample(names, 4)))
        for _ in range(3):
            spec, holds = self._rule(chance.sample(names, chance.randint(1, 5)))
            self.rules.append(({**spec, "severity": "warning"}, holds))
        self.every = [dict(zip(names, values, strict=True)) for values in product(*self.options.values())]

    def text(self):
        return catalog_text(self.options, [spec for spec, _ in self.rules])

    def _cell(self, name, open_odds):
        values = self.options[name]
        return values if self.chance.random() < open_odds else self.chance.sample(values, self.chance.choice([1, 1, 2]))

    def _rule(self, scope):
        chance, kind = self.chance, self.chance.choice(["allow", "forbid", "require"])
        if kind == "require":
            pairs = [(name, chance.choice(self.options[name])) for name in scope]
            words = " or ".join(f"{name} != '{value}'" for name, value in pairs[1:] or pairs)
            return (
                {"require": f"{words} or {pairs[0][0]} == {pairs[-1][0]}" if len(pairs) > 1 else words},
                lambda o, _: (
                    any(o[n] != v for n, v in pairs[1:] or pairs) or (len(pairs) > 1 and o[scope[0]] == o[scope[-1]])
                ),
            )
        count = 3 * len(scope) if kind == "allow" else max(1, len(scope) - 1)
        rows = [[self._cell(name, 0.12 * len(scope) * (len(scope) > 2)) for name in scope] for _ in range(count)]
        cells = [
            ["*" if c is self.options[n] else "|".join(c) for n, c in zip(scope, row, strict=True)] for row in rows
        ]
        spec, only = {"columns": scope, kind: cells}, None
        if chance.random() < 0.3:
            only = chance.choice(list(self.options))
            spec["when"] = f"{only} == 'A'"

        def holds(o, _):
            is_listed = any(all(o[name] in cell for name, cell in zip(scope, row, strict=True)) for row in rows)
            return bool(only and o[only] != "A") or is_listed == (kind == "allow")

        return spec, holds

    def _gated(self, spec, holds):
        limit = self.chance.choice([10, 30])
        when = " and ".join(filter(None, (spec.get("when"), f"inlet_max > {limit}")))
        return {**spec, "when": when}, lambda o, inlet: inlet <= limit or holds(o, inlet)

    def _mixed(self, scope):
        words = " or ".join(f"{name} != 'B'" for name in scope)
        return {"require": f"{words} or inlet_max < 20"}, lambda o, inlet: inlet < 20 or any(o[n] != "B" for n in scope)

    def broken(self, options, inlet, severity="error"):
        own = (at for at, (spec, _) in enumerate(self.rules) if spec.get("severity", "error") == severity)
        return {f"model-{at}" for at in own if not self.rules[at][1](options, inlet)}

    def judged(self, inlet):
        """Every configuration, with the errors that it has."""
        return [(options, self.broken(options, inlet)) for options in self.every]


def agrees(options, choices):
    return all(options[name] == value for name, value in choices.items())
