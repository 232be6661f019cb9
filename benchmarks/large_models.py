"""Generated product models that are too large to list.

The large one is shaped like a car maker's: a few options, such as the model, that many tables name, and tables that
otherwise stay among neighbouring options. The rows are taken from sampled products, so the model has solutions.
"""

import json
import random
from pathlib import Path

SOURCE = {"house": "a generated model"}
Options = dict[str, list[str]]
Table = tuple[list[str], list[tuple[str, ...]]]


def large_model(seed: int = 0, count: int = 150, tables: int = 170, products: int = 400) -> tuple[Options, list[Table]]:
    chance = random.Random(seed)
    options = {f"k{at}": [f"V{n}" for n in range(chance.choice([2, 2, 3, 4, 5, 6, 9]))] for at in range(count)}
    names, hubs = list(options), 3
    sampled = []
    for _ in range(products):
        product: dict[str, str] = {}
        for at, name in enumerate(names):
            # Mostly it follows from the model and the option before it, as real options do.
            own = random.Random(f"{seed} {name} {product.get('k0')} {product.get(names[at - 1])}")
            product[name] = (chance if at < hubs or chance.random() < 0.1 else own).choice(options[name])
        sampled.append(product)
    made = []
    for at in range(tables):
        start = hubs + at * (count - hubs - 9) // (tables - 1)
        width = chance.choice([2, 3, 3, 4, 5, 6, 7, 8, 10])
        shared = chance.sample(names[:hubs], chance.randint(0, min(2, width - 1)))
        near = names[start : start + 10]
        columns = shared + chance.sample(near, min(width - len(shared), len(near)))
        made.append((columns, sorted({tuple(product[name] for name in columns) for product in sampled})))
    return options, made


def ring_model(count: int = 30) -> tuple[Options, list[Table]]:
    """Neighbours differ, which leaves 5 ** count + 5 configurations where the count is even."""
    options = {f"k{at}": [f"V{n}" for n in range(6)] for at in range(count)}
    rows = [(one, other) for one in options["k0"] for other in options["k0"] if one != other]
    return options, [([f"k{at}", f"k{(at + 1) % count}"], rows) for at in range(count)]


def write(folder: Path, options: Options, tables: list[Table]) -> Path:
    family = {
        "name": "Model",
        "document": "generated",
        "code": {"prefix": "GEN", "segments": ["".join(f"{{{{ {name} }}}}" for name in options)]},
        "phases": {"values": ["gas"], "source": SOURCE},
        "options": {name: {"values": values, "source": SOURCE} for name, values in options.items()},
    }
    text = [
        "format: 1",
        f"options: {json.dumps({name: {'label': name} for name in options})}",
        f"families: {json.dumps({'model': family})}",
        "rules:",
    ]
    for at, (columns, rows) in enumerate(tables):
        text += [f"  - id: table-{at}", "    families: [model]", f"    columns: [{', '.join(columns)}]", "    allow:"]
        text += [f"      - [{', '.join(row)}]" for row in rows]
        text += [f"    message: Table {at} has no such row.", f"    source: {json.dumps(SOURCE)}"]
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "model.yaml").write_text("\n".join(text) + "\n", encoding="utf-8")
    return folder
