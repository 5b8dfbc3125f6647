"""Where a worksheet meets the machine's structure, which lies above it and fills these lists."""

from collections.abc import Callable, Mapping, Sequence

from analyses.core.fmea.evaluation import WorksheetResult
from analyses.core.fmea.verification import ModeTrace, ModeVerification, state_of
from analyses.fmea.models import FailureMode, Worksheet
from analyses.projects.journal import Journal
from analyses.projects.models import Project, Study

Verifications = Mapping[int, list[ModeVerification]]  # by the id of a row

# Each gives what verifies the rows of a project's worksheets with these ids.
VERIFIERS: list[Callable[[Project, Sequence[int]], Verifications]] = []
# Each is told of a table that was just made from a row.
ORIGINS: list[Callable[[Journal, FailureMode, Study], None]] = []


def verifications_in(worksheet: Worksheet) -> Verifications:
    return {row: found for find in VERIFIERS for row, found in find(worksheet.owning_project, [worksheet.pk]).items()}


def traces_of(modes: Sequence[FailureMode], result: WorksheetResult, verifications: Verifications) -> list[ModeTrace]:
    return [
        ModeTrace(
            worksheet=mode.worksheet_id,
            failure_mode=mode.pk,
            identifier=mode.identifier,
            item=mode.item,
            name=mode.name,
            critical=outcome.critical,
            state=state_of(verifications.get(mode.pk, [])),
            verifications=verifications.get(mode.pk, []),
        )
        for mode, outcome in zip(modes, result.failure_modes, strict=True)
    ]
