"""An evaluation as plain text."""

from collections.abc import Iterable

from analyses.core.blocks import (
    Block,
    Bullets,
    Callout,
    Code,
    Facts,
    Grid,
    Heading,
    Paragraph,
    Passage,
    Picture,
    References,
)
from analyses.core.charts import shortened
from analyses.core.kinds import AnyEvaluation
from analyses.core.numbering import Numbered, Numbering

_WIDEST_CELL = 44


def render_text(evaluation: AnyEvaluation) -> str:
    headline = evaluation.headline_for_api()
    parts = [
        f"{headline.name} ({headline.subtitle})",
        render_blocks(evaluation.summary()),
        f"{headline.verdict.sentence}\n{headline.verdict.detail}".strip(),
        *(f"Check: {warning}" for warning in headline.warnings),
    ]
    return "\n\n".join(filter(None, parts))


def render_blocks(blocks: Iterable[Block]) -> str:
    """Charts, contents and page breaks have no text here, and are left out."""
    numbering = Numbering(blocks)
    return _joined(numbering.blocks, numbering)


def _joined(parts: Iterable[Numbered], numbering: Numbering) -> str:
    return "\n\n".join(filter(None, (_block(part, numbering) for part in parts)))


def _block(part: Numbered, numbering: Numbering) -> str:
    match block := part.block:
        case Paragraph() | Heading() | Code():
            return block.text
        case Passage():
            return numbering.text(block)
        case Callout():
            return f"{block.sentence}\n{block.detail}".strip()
        case Bullets():
            return "\n".join(block.items)
        case Facts():
            return _aligned([list(pair) for pair in block.pairs], [False, True])
        case Grid():
            return (f"{part.number}. {block.caption}\n" if part.number else "") + _grid(block, numbering)
        case Picture():
            return f"{part.number}. {block.caption}"
        case References():
            return "\n".join(f"{at} {entry.text}" for at, entry in zip(part.entries, block.entries, strict=True))
    return _joined(part.inner, numbering)


def _grid(grid: Grid, numbering: Numbering) -> str:
    rows = [[column.title for column in grid.columns]]
    for row in grid.rows:
        first, *others = numbering.cells(row)
        rows.append([("  " if row.style == "plain" else "") + first, *others])
    return _aligned(rows, [column.numeric for column in grid.columns])


def _aligned(rows: list[list[str]], numeric: list[bool]) -> str:
    rows = [[shortened(cell, _WIDEST_CELL) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join(
        "  ".join(
            cell.rjust(width) if right else cell.ljust(width)
            for cell, width, right in zip(row, widths, numeric, strict=True)
        ).rstrip()
        for row in rows
    )
