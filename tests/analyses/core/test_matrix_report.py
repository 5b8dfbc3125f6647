from analyses.core.formatting import with_thousands
from analyses.core.machine.matrix import ConceptStanding, Matrix, MatrixCell, MatrixRow
from analyses.core.machine.report import matrix_grids


def test_what_fails_or_is_open_is_tinted_in_its_own_column_also_past_the_papers_width():
    statuses = ["not-approved", "approved", "stale", "absent", "approved", "not-analysed"]
    decisions = ["rejected", "selected", *["candidate"] * 4]
    concepts = [
        ConceptStanding(concept=at, name=f"C{at}", decision=decision, reason="", status="no-verdict", sentence="")
        for at, decision in enumerate(decisions)
    ]
    cells = [MatrixCell(status=status, words=status) for status in statuses]
    matrix = Matrix(concepts=concepts, rows=[MatrixRow(limit_state=1, item="Line", name="Storm", cells=cells)])
    rows = [grid.rows[0] for grid in matrix_grids(matrix, "Verdicts")]
    tinted = {row.cells[at]: alert for row in rows for at, alert in enumerate(row.alerts) if alert}
    assert tinted == {"not-approved": "not-approved", "stale": "incomplete", "not-analysed": "incomplete"}


def test_only_the_whole_part_of_a_number_gets_marks():
    written = ["1360000", "-12345.67891", "0.00012345", "999", "1.2345e+20"]
    assert list(map(with_thousands, written)) == ["1,360,000", "-12,345.67891", "0.00012345", "999", "1.2345e+20"]
