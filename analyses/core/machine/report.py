from dataclasses import replace

from analyses.core.blocks import Column, Grid, Ref, Row
from analyses.core.formatting import BLANK
from analyses.core.machine.matrix import Matrix, MatrixCell
from analyses.core.scorecard import in_columns

NOTE = (
    "A utilisation passes at 1 or less. Of a limit state's tables the highest level governs, and of several analyses "
    "the worst. A concept meets its criteria when each that applies to it has a current result that passes."
)


def key_of_limit_state(limit_state: int | None) -> str:
    return f"limit-state-{limit_state}"


def matrix_grids(matrix: Matrix, caption: str, key: str = "") -> list[Grid]:
    """The selected concept comes first. Each row leads to its limit state's section, if the report has one."""
    decisions = ("selected", "candidate", "rejected")
    order = sorted(range(len(matrix.concepts)), key=lambda at: decisions.index(matrix.concepts[at].decision))
    rows = [
        Row(
            [", ".join(filter(None, [row.title, row.limit_class])), *(_text(row.cells[at]) for at in order)],
            alerts=("", *(_alert(row.cells[at]) for at in order)),
        )
        for row in matrix.rows
    ]
    grids = in_columns([matrix.concepts[at].name for at in order], rows)
    return [replace(_with_sections(grid, matrix), caption=caption, key=key) for grid in grids]


def _alert(cell: MatrixCell) -> str:
    """What fails or is open stands out from what passes."""
    if cell.status in ("approved", "absent"):
        return ""
    return "not-approved" if cell.status == "not-approved" else "incomplete"


def _with_sections(grid: Grid, matrix: Matrix) -> Grid:
    if not any(row.limit_state for row in matrix.rows):
        return grid
    sections = (Ref(key_of_limit_state(row.limit_state), "") for row in matrix.rows)
    rows = [replace(row, cells=[*row.cells, ""], see=see) for row, see in zip(grid.rows, sections, strict=True)]
    return Grid([Column("Limit state", 1.2), *grid.columns[1:], Column("See", 0.5)], rows)


def _text(cell: MatrixCell) -> str:
    return BLANK if cell.status == "absent" else ", ".join(filter(None, [cell.figure, cell.words]))
