"""An evaluation as a file that imports again without loss."""

from collections.abc import Callable
from typing import Any

from analyses.core.errors import Refused
from analyses.core.exchange.csv_export import table_csv, worksheet_csv
from analyses.core.exchange.fmea_workbook import worksheet_workbook
from analyses.core.exchange.table_workbook import table_workbook
from analyses.core.fmea.document import WorksheetDocument
from analyses.core.fmea.kind import FMEA
from analyses.core.kinds import AnyEvaluation
from analyses.core.model.document import ModelDocument
from analyses.core.table.document import TableDocument
from analyses.core.table.kind import TABLE
from analyses.core.table.scales import LEVELS

CONTENT_TYPES = {
    "json": "application/json",
    "csv": "text/csv; charset=utf-8",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}
_WRITERS: dict[tuple[str, str], Callable[[Any, Any], bytes]] = {
    ("table", "csv"): table_csv,
    ("table", "xlsx"): table_workbook,
    ("fmea", "csv"): worksheet_csv,
    ("fmea", "xlsx"): worksheet_workbook,
}

TEMPLATES: dict[str, AnyEvaluation] = {
    **{str(level): TABLE.run(TableDocument(name=f"{level.capitalize()} VMEA", level=level)) for level in LEVELS},
    "fmea": FMEA.run(WorksheetDocument()),
    "risk-register": FMEA.run(WorksheetDocument(name="Risk register", layout="risk_register")),
}


def export(evaluation: AnyEvaluation, extension: str) -> bytes:
    if extension == "json":
        return str(evaluation.document.model_dump_json(indent=2, exclude_none=True)).encode()
    if isinstance(evaluation.document, ModelDocument):
        evaluation = TABLE.run(evaluation.document.as_table())
    if (evaluation.kind.name, extension) not in _WRITERS:
        raise Refused.because(
            f"A document of the kind {evaluation.kind.name} cannot be written as {extension}. Use JSON."
        )
    if (evaluation.kind.name, extension) == ("table", "xlsx") and not evaluation.standing.is_current:
        return table_workbook(evaluation.document, evaluation.result, f"When exported: {evaluation.shown.sentence}")
    return _WRITERS[evaluation.kind.name, extension](evaluation.document, evaluation.result)
