"""The one page that a reader needs: the decision, the matrix and what is open. It always covers every analysis."""

from collections.abc import Sequence

from analyses.core.blocks import Block, Callout, Facts, Heading, Paragraph, Passage, Ref
from analyses.core.formatting import counted
from analyses.core.machine.matrix import ConceptStanding, Matrix, MatrixRow
from analyses.core.machine.report import NOTE, matrix_grids
from analyses.reports.layout.chapters import Chapter

WHOLE_MATRIX = "whole-matrix"
_MOST_ROWS = 16
_MOST_VERDICTS = 6
_MOST_RIVALS_BOXED = 2
_LONGEST_REASON = 300
_OF_THE_SELECTED = {
    "approved": "The selected concept, {}, meets its criteria.",
    "not-approved": "The selected concept, {}, does NOT meet its criteria.",
    "incomplete": "The selected concept, {}, is NOT shown to meet its criteria.",
    "no-verdict": "The selected concept, {}, has no criteria to meet yet.",
}


def shortened(text: str, most: int) -> str:
    """On one line. The whole text stands further on in the report."""
    text = " ".join(text.split())
    return text if len(text) <= most else f"{text[: most - 1].rstrip()}…"


def is_too_long(matrix: Matrix) -> bool:
    return len(matrix.rows) > _MOST_ROWS


def standing_blocks(matrix: Matrix) -> list[Block]:
    selected = [each for each in matrix.concepts if each.decision == "selected"]
    others = sorted((each for each in matrix.concepts if each not in selected), key=lambda c: c.decision == "rejected")
    blocks: list[Block] = [*map(_selected, selected)]
    if others[1:] and not selected:
        blocks.append(Paragraph("No concept is selected yet."))
    if selected or others[_MOST_RIVALS_BOXED:]:
        blocks += [Facts([(f"{each.name} ({each.decision})", each.sentence) for each in others])] if others else []
    else:
        blocks += [Callout(each.status, each.sentence, _reason(each), each.name) for each in others]
    return [*blocks, *_matrix(matrix, [matrix.concepts.index(each) for each in selected])] if matrix.rows else blocks


def _selected(concept: ConceptStanding) -> Callout:
    tint = "not-approved" if concept.status == "incomplete" else concept.status
    sentence = _OF_THE_SELECTED[concept.status].format(concept.name)
    return Callout(tint, sentence, f"{concept.sentence} {_reason(concept)}".strip())


def _reason(concept: ConceptStanding) -> str:
    if concept.decision == "candidate":
        return ""
    return f"{concept.decision.capitalize()} by the team: {shortened(concept.reason, _LONGEST_REASON)}"


def _matrix(matrix: Matrix, selected: Sequence[int]) -> list[Block]:
    if not is_too_long(matrix):
        return [*matrix_grids(matrix, "Utilisation and verdict of each limit state"), Paragraph(NOTE, quiet=True)]
    in_play = selected or [at for at, each in enumerate(matrix.concepts) if each.decision != "rejected"]

    def concern(row: MatrixRow) -> tuple[bool, bool, float]:
        cells = [row.cells[at] for at in in_play]
        statuses = {cell.status for cell in cells}
        used = max((cell.utilisation or 0 for cell in cells), default=0)
        return "not-approved" in statuses, not statuses <= {"approved", "absent"}, used

    worst = matrix.model_copy(update={"rows": sorted(matrix.rows, key=concern, reverse=True)[:_MOST_ROWS]})
    caption = f"The {_MOST_ROWS} of {len(matrix.rows):,} limit states that are of most concern"
    return [*matrix_grids(worst, caption), Passage([Ref(WHOLE_MATRIX), f" has them all. {NOTE}"], quiet=True)]


def verdict_blocks(chapters: Sequence[Chapter], comparison: Sequence[Block]) -> list[Block]:
    """Where there is no matrix. What does not pass comes first, so that it is never among those cut off."""
    if not chapters:
        return [Paragraph("There is no analysis to report on yet.")]
    if not chapters[1:]:
        return chapters[0].verdict()
    latest_first = [block for block in reversed(comparison) if isinstance(block, Callout)]
    governing = [each for each in chapters if not each.is_history]
    judged = [each for each in governing if each.headline.shown.status != "no-verdict"]
    judged.sort(key=lambda each: each.headline.shown.status == "approved")
    boxes = [
        *(_box(each) for each in judged),
        *sorted(latest_first, key=lambda each: each.status != "approved"),
        *(_box(each) for each in governing if not judged and not latest_first),
    ]
    rest = len(boxes) - _MOST_VERDICTS
    more = [Paragraph(f"The chapters that follow hold {counted(rest, 'more result')}.", quiet=True)] if rest > 0 else []
    return [*boxes[:_MOST_VERDICTS], *more]


def _box(chapter: Chapter) -> Callout:
    shown = chapter.headline.shown
    return Callout(shown.status, shown.sentence, shown.detail, chapter.title)


def open_blocks(matters: Sequence[Passage]) -> list[Block]:
    heading = Heading("What is open", is_numbered=False)
    if not matters:
        return [heading, Paragraph("No finding or action is open, and every result is current.")]
    return [heading, *matters]
