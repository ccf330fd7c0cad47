"""What tables and equations share: column blocks, and remarks at the right or below."""

from collections.abc import Sequence

from lpstep._document.inline import Math, Phrase
from lpstep._render.terminal import palette
from lpstep._render.terminal.typesetter import (
    Line,
    Span,
    Typesetter,
    blank,
    left_aligned,
    right_aligned,
    width_of,
)

GAP = 3


def column_blocks(widths: Sequence[int], room: int) -> list[range]:
    """As few blocks as fit into `room`, and those about equally wide."""

    def split(limit: int) -> list[range]:
        blocks, start, used = [], 0, 0
        for position, width in enumerate(widths):
            if position > start and used + width > limit:
                blocks.append(range(start, position))
                start, used = position, 0
            used += width
        return [*blocks, range(start, len(widths))]

    fewest = len(split(room))
    limits = range(min(sum(widths) // fewest, room), room + 1)
    return next(blocks for limit in limits if len(blocks := split(limit)) == fewest)


def _aligned(remarks: Sequence[Phrase], typesetter: Typesetter) -> list[Line]:
    """Remarks that begin with an equation line up at its sign, and again after it."""
    halves: dict[int, tuple[Line, Line]] = {}
    for i, remark in enumerate(remarks):
        if remark and isinstance(remark[0], Math) and "=" in (atoms := remark[0].atoms):
            cut = atoms.index("=")
            halves[i] = typesetter.formula(Math(atoms[:cut])), typesetter.formula(Math(atoms[cut:]))
    lines = [typesetter.line(remark) for remark in remarks]
    widths = [max(map(width_of, column)) for column in zip(*halves.values(), strict=True)]
    for i, (left, right) in halves.items():
        rest = typesetter.line(remarks[i][1:])
        lines[i] = [*right_aligned(left, widths[0]), blank(1)]
        lines[i] += left_aligned(right, widths[1] + 2) + rest if rest else right
    return lines


def with_remarks(
    lines: list[Line],
    remarks: Sequence[Phrase],
    labels: Sequence[Line],
    heading: tuple[int, str],
    typesetter: Typesetter,
    width: int,
) -> list[Line]:
    """Each remark beside its line, and the heading beside the line of that number, if they fit."""
    if not any(remarks):
        return lines
    beside = _aligned(remarks, typesetter)
    position, title = heading
    if title:
        beside[position] = [typesetter.span(title, palette.QUIET)]
    left = max(map(width_of, lines)) + GAP
    if left + max(map(width_of, beside)) <= width:
        return [left_aligned(line, left) + side for line, side in zip(lines, beside, strict=True)]
    indent = max(width_of(label) for label, remark in zip(labels, remarks, strict=True) if remark)
    below: list[Line] = [[], [blank(2), typesetter.span(title, palette.QUIET)]] if title else [[]]
    for label, remark, side in zip(labels, remarks, beside, strict=True):
        if remark:
            lead = [blank(2), *left_aligned(label, indent), Span("   ")]
            fits = width_of(lead + side) <= width
            below += [lead + side] if fits else typesetter.hanging(lead, remark, width)
    return lines + below
