"""An evaluation as plain text."""

from collections.abc import Iterable

from analyses.core.blocks import Block, Bullets, Callout, Facts, Figure, Grid, Heading, Paragraph
from analyses.core.charts import shortened
from analyses.core.kinds import AnyEvaluation

_WIDEST_CELL = 44


def render_text(evaluation: AnyEvaluation) -> str:
    headline = evaluation.headline()
    parts = [
        f"{headline.name} ({headline.subtitle})",
        *map(_block, evaluation.summary()),
        f"{headline.verdict.sentence}\n{headline.verdict.detail}".strip(),
        *(f"Check: {warning}" for warning in headline.warnings),
    ]
    return "\n\n".join(parts)


def render_blocks(blocks: Iterable[Block]) -> str:
    return "\n\n".join(_block(block) for block in blocks if not isinstance(block, Figure))


def _block(block: Block) -> str:
    match block:
        case Paragraph() | Heading():
            return block.text
        case Callout():
            return f"{block.sentence}\n{block.detail}".strip()
        case Bullets():
            return "\n".join(block.items)
        case Facts():
            return _aligned([list(pair) for pair in block.pairs], [False, True])
        case Grid():
            rows = [[("  " if row.style == "plain" else "") + row.cells[0], *row.cells[1:]] for row in block.rows]
            titles = [column.title for column in block.columns]
            return _aligned([titles, *rows], [column.numeric for column in block.columns])
    raise TypeError(f"A summary cannot hold a {type(block).__name__}.")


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
