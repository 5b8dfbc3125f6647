"""The order of a design report: conclusion, contents, the system, the analyses, and the appendices."""

from collections.abc import Iterable, Mapping, Sequence

from analyses.core.blocks import Appendices, Block, Contents, Cover, Heading, PageBreak, Report
from analyses.reports.layout.captions import with_captions
from analyses.reports.layout.chapters import Chapter as Chapter
from analyses.reports.layout.chapters import Section
from analyses.reports.layout.conclusion import verdict_blocks

_MOST_WITHOUT_CONTENTS = 2
_MOST_WITH_SHORT_CONTENTS = 4  # which share the conclusion's page


def assemble(
    *,
    title: str,
    subtitle: str,
    chapters: Sequence[Chapter],
    conclusion: Sequence[Block],
    body: Sequence[Block],
    appendices: Sequence[Block] = (),
    cover: Cover | None = None,
) -> Report:
    """`chapters` are those that the body and the appendices hold. A short report runs on without breaks."""
    blocks: list[Block] = [Heading("Conclusion", 1), *conclusion]
    if is_long := len(chapters) > _MOST_WITHOUT_CONTENTS:
        blocks += [PageBreak()] if len(chapters) > _MOST_WITH_SHORT_CONTENTS else []
        blocks += [Contents(2), PageBreak()]
    blocks += with_captions(body)
    if closing := [*with_captions(appendices), *_method(chapters)]:
        blocks += [Appendices(), *closing] if is_long or cover else closing
    return Report(title, subtitle, blocks, cover)


def compose_report(
    *, title: str, subtitle: str, chapters: Sequence[Chapter], comparison: Sequence[Block] = ()
) -> Report:
    """Of documents that belong to no project."""
    body: list[Block] = [Heading("Concept comparison", 1), *comparison] if comparison else []
    if chapters[1:]:
        body += Section(chapters).blocks(1)
    else:
        body += [block for each in chapters for block in (Heading(each.title, 1), *each.body())]
    conclusion = verdict_blocks(chapters, comparison)
    return assemble(title=title, subtitle=subtitle, chapters=chapters, conclusion=conclusion, body=body)


def parts_of(sections: Mapping[str, Iterable[Section]]) -> list[Block]:
    """A chapter for each title that has anything to show."""
    inner = {title: [block for each in own for block in each.blocks(2)] for title, own in sections.items()}
    return [block for title, blocks in inner.items() if blocks for block in (Heading(title, 1), *blocks)]


def _method(chapters: Sequence[Chapter]) -> list[Block]:
    blocks = {id(block): block for each in chapters for block in (*each.evaluation.kind.method, *each.method)}
    return [Heading("The method and its limits", 1), *blocks.values()] if blocks else []
