"""The rows of a PDF page where no lines draw them.

Programs write a table cell by cell. So the order of writing tells the second line of a cell from the next row.
"""

from itertools import pairwise

from configurator.reading.formats.letter import Paragraph, TableCell
from configurator.reading.formats.pdf_content import too_much_drawn
from configurator.reading.formats.pdf_words import FIGURE, Box, Phrase, around, runs_of_lines

MOST_WRAPPED_LINES = 12
MOST_PHRASES_IN_A_LINE = 80


class Stack:
    """The lines of one cell."""

    def __init__(self, phrases: list[Phrase]) -> None:
        self.phrases = phrases
        self.box = around(phrase.box for phrase in phrases)
        self.text = " ".join(phrase.text for phrase in phrases)
        self.size = phrases[0].main.size

    def cell(self, columns: int = 1) -> TableCell:
        return TableCell([Paragraph(runs_of_lines([[phrase] for phrase in self.phrases]))], columns)


Row = list[Stack]


def box_of(row: Row) -> Box:
    return around(stack.box for stack in row)


def rows_of(lines: list[list[Phrase]]) -> list[Row]:
    """Of level text, top to bottom."""
    phrases = sorted((phrase for line in lines for phrase in line), key=lambda phrase: phrase.words[0].order)
    if any(len(line) > MOST_PHRASES_IN_A_LINE for line in lines):
        raise too_much_drawn()
    beside = _neighbours(lines)
    chains = _chains(phrases, beside)
    # A run of figures is a column that was written downwards, and so is what stands beside it.
    columns = [Stack(chain).box for chain in chains if sum(bool(FIGURE.fullmatch(one.text)) for one in chain) > 1]
    stacks: list[Stack] = []
    for chain in chains:
        stack = Stack(chain)
        is_cell = len(chain) <= MOST_WRAPPED_LINES and any(beside[phrase] for phrase in chain)
        if is_cell and not any(stack.box.shares_height(column) for column in columns):
            stacks.append(stack)
        else:
            stacks += (Stack([phrase]) for phrase in chain)
    return _level_together(_written_across(stacks))


def _neighbours(lines: list[list[Phrase]]) -> dict[Phrase, list[Phrase]]:
    """For each phrase, the others at its height. A centred cell stands half a line off."""
    beside = {}
    for number, line in enumerate(lines):
        near = [other for others in lines[max(0, number - 1) : number + 2] for other in others]
        for phrase in line:
            beside[phrase] = [other for other in near if other is not phrase and other.box.shares_height(phrase.box)]
    return beside


def _chains(phrases: list[Phrase], beside: dict[Phrase, list[Phrase]]) -> list[list[Phrase]]:
    chains: list[list[Phrase]] = []
    for phrase, after in zip(phrases, [*phrases[1:], None], strict=False):
        chain = chains[-1] if chains else []
        if chain and _wraps(chain[-1], phrase):
            members = [*chain[-MOST_WRAPPED_LINES:], phrase]
            box = around(member.box for member in members)
            others = [other for member in members for other in beside[member]]
            # A line by itself above the first cell of a row is a heading, unless the cell goes on below.
            is_heading = (
                not any(beside[member] for member in members[:-1])
                and beside[phrase]
                and all(other.box.left > phrase.box.left for other in beside[phrase])
                and not (after and _wraps(phrase, after))
            )
            if not is_heading and not any(other.box.shares_width(box) for other in others):
                chain.append(phrase)
                continue
        chains.append([phrase])
    return chains


def _wraps(above: Phrase, below: Phrase) -> bool:
    step = (below.main.baseline - above.main.baseline) / above.main.size
    return 0.8 < step < 1.65 and above.box.shares_width(below.box) and abs(above.main.size - below.main.size) < 0.5


def _written_across(stacks: list[Stack]) -> list[Row]:
    rows: list[Row] = [stacks[:1]] if stacks else []
    for number, (last, stack) in enumerate(pairwise(stacks)):
        box = box_of(rows[-1])
        before = stacks[number - 1].box if number else None
        ends_column = before and before.shares_width(last.box) and stack.box.top < before.bottom <= last.box.top
        # A cell that is merged over several rows stands lower than the first of them.
        is_higher = 0 <= box.top - stack.box.bottom < 5 * stack.size and not ends_column
        if stack.box.left >= last.box.right and (stack.box.shares_height(box) or is_higher):
            rows[-1].append(stack)
        else:
            rows.append([stack])
    return rows


def _level_together(pieces: list[Row]) -> list[Row]:
    """Joins what stands on one line but was written apart, such as the entries of a form."""
    rows: list[Row] = []
    for piece in sorted(pieces, key=lambda piece: box_of(piece).top):
        if rows and _are_level(rows[-1], piece):
            rows[-1] = sorted(rows[-1] + piece, key=lambda stack: stack.box.left)
        else:
            rows.append(piece)
    return rows


def _are_level(above: Row, below: Row) -> bool:
    if box_of(below).top - box_of(above).top < 0.5 * min(above[0].size, below[0].size):
        return True
    # Some programs write all the wrapped cells last.
    are_wrapped = all(len(stack.phrases) > 1 for stack in above)
    collide = any(one.box.shares_width(other.box) for one in above for other in below)
    return are_wrapped and not collide and box_of(below).y < box_of(above).bottom
