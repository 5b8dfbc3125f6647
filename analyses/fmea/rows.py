"""A worksheet arranged for its page."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from django.db.models import F
from django.http import HttpRequest

from analyses.common.cells import Cell
from analyses.common.patches import patched_body, whole_body
from analyses.core.fingerprints import digest
from analyses.core.fmea import document
from analyses.core.fmea.document import RATING_FIELDS
from analyses.core.fmea.evaluation import CategoryResult, FailureModeResult, evaluate_worksheet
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

    @cached_property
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


@dataclass
class Row:
    """Its cells are made when they are asked for, since an open page needs only the rows that have changed."""

    pk: int
    mode: document.FailureMode
    outcome: FailureModeResult
    sources: Sequence[tuple[str, str]]  # what its cause has become: an address, and the table's name
    columns: list[Column]

    @property
    def id(self) -> str:
        return f"mode-{self.pk}"

    @property
    def facts(self) -> Any:
        return self.mode, self.outcome, self.sources

    @property
    def cells(self) -> list[tuple[Column, Cell | str]]:
        return [(column, self._cell(column)) for column in self.columns]

    def _cell(self, column: Column) -> Cell | str:
        if column.kind == "figure":
            return score_text(getattr(self.outcome, column.name))
        return Cell.of(self.mode.own.get(column.title, "") if column.is_own else getattr(self.mode, column.name))


@dataclass(frozen=True)
class Heading:
    category: CategoryResult

    @property
    def id(self) -> str:
        return f"category-{digest(' / '.join(self.category.path))[:16]}"

    @property
    def facts(self) -> Any:
        return self.category.path, self.category.count, self.category.highest_criticality


def _sources_by_mode(worksheet: Worksheet) -> dict[int, list[tuple[str, str]]]:
    live = Source.objects.filter(deleted_at=None, table__deleted_at=None, table__concept__deleted_at=None)
    linked = live.filter(failure_modes__worksheet=worksheet).annotate(mode=F("failure_modes")).select_related("table")
    found = defaultdict(list)
    for source in linked:
        found[source.mode].append((f"{source.table.get_absolute_url()}#source-{source.pk}", source.table.name))
    return found


def worksheet_context(worksheet: Worksheet, request: HttpRequest | None = None) -> dict[str, Any]:
    """What `fmea/sheet.html` needs. With a request, rows that its page holds already are left out."""
    modes, sources = list(worksheet.live_modes()), _sources_by_mode(worksheet)
    whole = document_of(worksheet, modes)
    result = evaluate_worksheet(whole)
    has_functions = worksheet.layout == "fmea" or any(mode.function for mode in modes)
    usual = [column for column in COLUMNS[worksheet.layout] if has_functions or column is not _FUNCTION]
    columns = [*usual, *own_columns(worksheet)]
    rows = [
        Row(mode.pk, given, outcome, sources.get(mode.pk, ()), columns)
        for mode, given, outcome in zip(modes, whole.failure_modes, result.failure_modes, strict=True)
    ]
    lines: list[Heading | Row] = []
    for category in result.categories:
        if worksheet.layout != "fmea" and category.path[0]:
            lines.append(Heading(category))
        lines += [rows[position] for position in category.rows]
    return {
        "worksheet": worksheet,
        "subtitle": SUBTITLES[worksheet.layout],
        "result": result,
        "columns": columns,
        "categories": result.categories,
        "body": patched_body(request, lines, layout=(columns, worksheet.user_role)) if request else whole_body(lines),
        "matrix": risk_matrix(whole, result),
    }
