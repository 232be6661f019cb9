"""The tables of a PDF page that lines divide into cells."""

from bisect import bisect_left
from typing import Any, NamedTuple

from pdfplumber.table import edges_to_intersections, intersections_to_cells, merge_edges

from configurator.reading.formats.pdf_content import too_much_drawn
from configurator.reading.formats.pdf_words import Box, around

MOST_PAGE_RULES = 30_000
MOST_CROSSINGS = 8_000
_NEAR = 3.0  # points
_SHORTEST = 6.0

Edge = dict[str, Any]


class Grid(NamedTuple):
    box: Box
    cells: list[Box]
    xs: list[float]
    ys: list[float]

    def span(self, cell: Box) -> tuple[range, range]:
        """Its rows and its columns."""
        return (
            range(bisect_left(self.ys, cell.top), bisect_left(self.ys, cell.bottom)),
            range(bisect_left(self.xs, cell.left), bisect_left(self.xs, cell.right)),
        )


def grids_of(rules: list[Box]) -> list[Grid]:
    """The smallest first. A table may lack its outer border."""
    if len(rules) > MOST_PAGE_RULES:
        raise too_much_drawn()
    edges = _merged([_edge(rule) for rule in rules if max(rule.width, rule.height) > 1])
    grids = []
    for group in _connected([edge for edge in edges if max(edge["width"], edge["height"]) >= _SHORTEST]):
        left, top, right, bottom = around(map(_box, group))
        border = [(left, top, right, top), (left, bottom, right, bottom), (left, top, left, bottom)]
        border.append((right, top, right, bottom))
        crossings = edges_to_intersections(_merged(group + [_edge(Box(*side)) for side in border]), _NEAR, _NEAR)
        if len(crossings) > MOST_CROSSINGS:
            raise too_much_drawn()
        cells = [Box(*cell) for cell in intersections_to_cells(crossings)]
        xs = sorted({x for cell in cells for x in (cell.left, cell.right)})
        if len(xs) > 2:
            grids.append(Grid(around(cells), cells, xs, sorted({y for cell in cells for y in (cell.top, cell.bottom)})))
    return sorted(grids, key=lambda grid: grid.box.width * grid.box.height)


def _edge(rule: Box) -> Edge:
    is_level = rule.width > rule.height
    box = rule._replace(top=rule.y, bottom=rule.y) if is_level else rule._replace(left=rule.x, right=rule.x)
    sides = dict(zip(("x0", "top", "x1", "bottom"), box, strict=True))
    return sides | {
        "width": box.width,
        "height": box.height,
        "doctop": box.top,
        "orientation": "h" if is_level else "v",
    }


def _box(edge: Edge) -> Box:
    return Box(edge["x0"], edge["top"], edge["x1"], edge["bottom"])


def _merged(edges: list[Edge]) -> list[Edge]:
    return merge_edges(edges, _NEAR, _NEAR, _NEAR, _NEAR)


def _connected(edges: list[Edge]) -> list[list[Edge]]:
    """Each set of lines that touch, if some are upright and some level."""
    level = {number: _box(edge) for number, edge in enumerate(edges) if edge["orientation"] == "h"}
    if len(level) * (len(edges) - len(level)) > 50 * MOST_CROSSINGS:
        raise too_much_drawn()
    groups: list[set[int]] = []
    for number in sorted(set(range(len(edges))) - level.keys()):
        x, top, _, bottom = _box(edges[number])
        met = {
            other
            for other, box in level.items()
            if box.left - _NEAR <= x <= box.right + _NEAR and top - _NEAR <= box.top <= bottom + _NEAR
        }
        if met:
            joined = met.union({number}, *(group for group in groups if not group.isdisjoint(met)))
            groups = [*(group for group in groups if group.isdisjoint(met)), joined]
    return [[edges[number] for number in sorted(group)] for group in groups]
