from analyses.core.blocks import Block, Callout, Paragraph, Row
from analyses.core.formatting import BLANK
from analyses.core.machine.matrix import ConceptStanding, Matrix, MatrixCell
from analyses.core.scorecard import in_columns

NOTE = (
    "A utilisation passes at 1 or less. Of a limit state's tables the highest level governs, and of several analyses "
    "the worst. A concept meets its criteria when each that applies to it has a current result that passes."
)


def matrix_blocks(matrix: Matrix) -> list[Block]:
    chosen_first = sorted(matrix.concepts, key=lambda each: ("selected", "candidate", "rejected").index(each.decision))
    callouts: list[Block] = [Callout(each.status, each.sentence, _decision(each), each.name) for each in chosen_first]
    rows = [Row([", ".join(filter(None, [row.title, row.limit_class])), *map(_text, row.cells)]) for row in matrix.rows]
    return [*callouts, *in_columns([each.name for each in matrix.concepts], rows), Paragraph(NOTE, quiet=True)]


def _decision(concept: ConceptStanding) -> str:
    return "" if concept.decision == "candidate" else f"{concept.decision.capitalize()} by the team: {concept.reason}"


def _text(cell: MatrixCell) -> str:
    return BLANK if cell.status == "absent" else ", ".join(filter(None, [cell.figure, cell.words]))
