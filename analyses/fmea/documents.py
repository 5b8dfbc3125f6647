from collections import defaultdict
from collections.abc import Iterable, Sequence

from analyses.core.fmea.document import WorksheetDocument
from analyses.core.fmea.evaluation import WorksheetResult
from analyses.core.fmea.kind import FMEA
from analyses.core.kinds import Evaluation
from analyses.core.validation import validate
from analyses.fmea.models import FailureMode, Worksheet


def document_of(worksheet: Worksheet, modes: Iterable[FailureMode]) -> WorksheetDocument:
    rows = [
        {**mode.stored(), "own": {heading: mode.own.get(heading, "") for heading in worksheet.own_columns}}
        for mode in modes
    ]
    return validate(WorksheetDocument, {**worksheet.stored(), "failure_modes": rows})


def worksheet_evaluations(ids: Sequence[int]) -> dict[int, Evaluation[WorksheetDocument, WorksheetResult]]:
    modes = defaultdict(list)
    for mode in FailureMode.objects.filter(worksheet__in=ids, deleted_at=None):
        modes[mode.worksheet_id].append(mode)
    return {sheet.pk: FMEA.run(document_of(sheet, modes[sheet.pk])) for sheet in Worksheet.objects.filter(pk__in=ids)}
