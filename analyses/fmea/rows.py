"""A worksheet arranged for its page."""

from dataclasses import dataclass
from typing import Any

from django.db.models import Prefetch

from analyses.common.cells import Cell
from analyses.core.fingerprints import digest
from analyses.core.fmea.document import RATING_FIELDS
from analyses.core.fmea.evaluation import evaluate_worksheet
from analyses.core.fmea.kind import SUBTITLES, risk_matrix
from analyses.core.table.reading import score_text
from analyses.fmea.documents import document_of
from analyses.fmea.models import FailureMode, Worksheet
from analyses.tables.models import Source


@dataclass(frozen=True)
class Column:
    name: str
    title: str
    meaning: str
    is_own: bool = False

    @property
    def kind(self) -> str:
        if self.name in RATING_FIELDS:
            return "rating"
        return "text" if self.is_own or self.name in FailureMode.input_model.model_fields else "figure"


_ID = Column("identifier", "ID", "Your own name for the row. An import finds the row by it.")
_FUNCTION = Column("function", "Function", "What it must do.")
_EFFECT = Column("effect", "Effect", "What the user or the system suffers.")
_CAUSE = Column("cause", "Cause", "Why it happens. Give each cause a row of its own.")
_CONTROLS = Column("controls", "Controls", "What prevents or detects it today.")
_SEVERITY = Column("severity", "S", "Severity of the effect.")
_ACTION = Column("action", "Action", "What will be done about it.")
_SEVERITY_AFTER = Column("severity_after", "S after", "Severity after the action.")

COLUMNS = {
    "fmea": [
        _ID,
        Column("item", "Item", "The part or subsystem."),
        _FUNCTION,
        Column("name", "Failure mode", "How it fails to do that."),
        *[_EFFECT, _CAUSE, _CONTROLS, _SEVERITY],
        Column("occurrence", "O", "Occurrence: how often the cause arises."),
        Column("detection", "D", "Detection: high if it is hard to find in time."),
        Column("criticality", "S×O", "Criticality: severity × occurrence."),
        Column("rpn", "RPN", "Risk priority number: S × O × D."),
        *[_ACTION, _SEVERITY_AFTER],
        Column("occurrence_after", "O after", "Occurrence after the action."),
        Column("detection_after", "D after", "Detection after the action."),
        Column("rpn_after", "RPN after", "It needs all three ratings after the action."),
    ],
    "risk_register": [
        _ID,
        Column("item", "Category", "Nest it with slashes: Site / Seabed."),
        _FUNCTION,
        Column("name", "Risk", "What could go wrong."),
        *[_EFFECT, _CAUSE, _CONTROLS, _SEVERITY],
        Column("occurrence", "F", "Frequency: how often it happens."),
        Column("criticality", "S×F", "Criticality: severity × frequency."),
        *[_ACTION, _SEVERITY_AFTER],
        Column("occurrence_after", "F after", "Frequency after the action."),
        Column("criticality_after", "S×F after", "It needs both ratings after the action."),
    ],
}


def own_columns(worksheet: Worksheet) -> list[Column]:
    """Named after their headings, so that an open page never writes into a column that has moved."""
    return [Column(f"own_{digest(heading)[:12]}", heading, "", is_own=True) for heading in worksheet.own_columns]


def worksheet_context(worksheet: Worksheet) -> dict[str, Any]:
    """What `fmea/sheet.html` needs."""
    live = Source.objects.filter(deleted_at=None, table__deleted_at=None, table__concept__deleted_at=None)
    modes = list(worksheet.live_modes().prefetch_related(Prefetch("sources", live.select_related("table"))))
    document = document_of(worksheet, modes)
    result = evaluate_worksheet(document)
    has_functions = worksheet.layout == "fmea" or any(mode.function for mode in modes)
    usual = [column for column in COLUMNS[worksheet.layout] if has_functions or column is not _FUNCTION]
    columns = [*usual, *own_columns(worksheet)]

    def row(position: int) -> dict[str, Any]:
        given, outcome = document.failure_modes[position], result.failure_modes[position]
        cells = [
            (
                column,
                score_text(getattr(outcome, column.name))
                if column.kind == "figure"
                else Cell.of(given.own.get(column.title, "") if column.is_own else getattr(given, column.name)),
            )
            for column in columns
        ]
        return {"mode": modes[position], "first": outcome.first, "cells": cells}

    return {
        "worksheet": worksheet,
        "subtitle": SUBTITLES[worksheet.layout],
        "result": result,
        "columns": columns,
        "categories": [(category, [row(position) for position in category.rows]) for category in result.categories],
        "matrix": risk_matrix(document, result),
    }
