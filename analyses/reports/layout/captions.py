"""From the blocks that an analysis gives to a part of a report: tables get captions, and charts stand in pairs."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from analyses.core.blocks import Block, Figure, Grid, Heading, Landscape, Paragraph, SideBySide
from analyses.core.charts import Densities, Pareto, Plot


def as_part(blocks: Sequence[Block], subject: str, *, with_charts: bool = True) -> list[Block]:
    """A heading over a table becomes its caption, which also names the subject. Other headings lose their number."""
    return list(_paired([each for each in _captioned(blocks, subject) if with_charts or not _is_small_chart(each)]))


def with_captions(blocks: Sequence[Block]) -> list[Block]:
    """For whole chapters, which keep their headings: each table is named after the last one."""
    title, captioned = "", list[Block]()
    for block in blocks:
        title = block.text if isinstance(block, Heading) else title
        captioned.append(replace(block, caption=block.caption or title) if isinstance(block, Grid) else block)
    return captioned


def _captioned(blocks: Sequence[Block], subject: str) -> Iterator[Block]:
    title = ""
    for at, block in enumerate(blocks):
        match block:
            case Heading():
                following = next((each for each in blocks[at + 1 :] if not isinstance(each, Paragraph)), None)
                title, is_empty = block.text, not blocks[at + 1 :] or isinstance(blocks[at + 1], Heading)
                if not (is_empty or isinstance(following, Grid) or isinstance(blocks[at + 1], Figure)):
                    yield Heading(block.text, 3, is_numbered=False)
            case Grid():
                yield replace(block, caption=" – ".join(filter(None, [block.caption or title, subject])))
            case Landscape():
                yield Landscape(list(_captioned(block.blocks, subject)))
            case _:
                yield block


def _is_small_chart(block: Block) -> bool:
    return isinstance(block, Figure) and isinstance(block.chart, Pareto | Densities | Plot)


def _paired(blocks: Sequence[Block]) -> Iterator[Block]:
    for are_charts, run in groupby(blocks, _is_small_chart):
        if not are_charts:
            yield from run
        elif len(figures := [each for each in run if isinstance(each, Figure)]) % 2:
            yield from [SideBySide([*figures[:-1]])] if figures[1:] else []
            yield replace(figures[-1], is_low=True)
        else:
            yield SideBySide([*figures])
