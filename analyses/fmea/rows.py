"""A worksheet arranged for its page."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from django.db.models import F
from django.http import HttpRequest

from analyses.actions.models import Action
from analyses.actions.places import entries_at
from analyses.attachments.listing import attached_to_rows
from analyses.common.cells import Cell
from analyses.common.patches import HEADER, patched_body, whole_body
from analyses.core.fingerprints import digest
from analyses.core.fmea import document
from analyses.core.fmea.document import RATING_FIELDS, SCALE_FIELDS, WorksheetHeader
from analyses.core.fmea.evaluation import (
    REASONS,
    CategoryResult,
    FailureModeResult,
    evaluate_worksheet,
    lowest_grave_severity,
)
from analyses.core.fmea.kind import SUBTITLES
from analyses.core.fmea.verification import ModeTrace, summary_of, unverified_in
from analyses.core.formatting import listed
from analyses.core.table.reading import score_text
from analyses.fmea.arrangement import SHOWN, Arrangement
from analyses.fmea.documents import document_of
from analyses.fmea.matrix import matrix_context
from analyses.fmea.models import FailureMode, Worksheet
from analyses.fmea.tracing import traces_of, verifications_in
from analyses.review.findings import open_on_rows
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
        if self.name == "verified":
            return "text verified"
        if self.name == "name":
            return "text mode"
        return "text" if self.is_own or self.name in FailureMode.input_model.model_fields else "figure"


_ID = Column("identifier", "ID", "It stays with the row, and is never given to another. An import finds the row by it.")
_FUNCTION = Column("function", "Function", "What it must do.")
_EFFECT = Column("effect", "Effect", "What the user or the system suffers.")
_LOCAL_EFFECT = Column("local_effect", "Local effect", "What happens to the item itself.")
_END_EFFECT = Column("effect", "End effect", "What the user or the system suffers. Severity rates this.")
_VERIFIED = Column(
    "verified", "Verified by", "The limit state or study that shows it will not happen, and its verdict."
)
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
        *[_LOCAL_EFFECT, _END_EFFECT, _CAUSE, _CONTROLS, _SEVERITY],
        Column("occurrence", "O", "Occurrence: how often the cause arises."),
        Column("detection", "D", "Detection: high if it is hard to find in time."),
        Column("criticality", "S×O", "Criticality: severity × occurrence."),
        Column("rpn", "RPN", "Risk priority number: S × O × D."),
        *[_VERIFIED, _ACTION, _SEVERITY_AFTER],
        Column("occurrence_after", "O after", "Occurrence after the action."),
        Column("detection_after", "D after", "Detection after the action."),
        Column("rpn_after", "RPN after", "It needs all three ratings after the action."),
    ],
    "risk_register": [
        _ID,
        Column("item", "Category", "Nest it with slashes: Site / Seabed."),
        _FUNCTION,
        Column("name", "Risk", "What could go wrong."),
        *[_LOCAL_EFFECT, _EFFECT, _CAUSE, _CONTROLS, _SEVERITY],
        Column("occurrence", "F", "Frequency: how often it happens."),
        Column("criticality", "S×F", "Criticality: severity × frequency."),
        *[_VERIFIED, _ACTION, _SEVERITY_AFTER],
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
    header: WorksheetHeader
    trace: ModeTrace
    action: Action | None = None  # its entry in the register
    open_findings: int = 0
    attachments: int = 0

    @property
    def id(self) -> str:
        return f"mode-{self.pk}"

    @property
    def facts(self) -> Any:
        action = self.action and (self.action.pk, self.action.standing, self.action.assignment, self.action.closure)
        counts = self.open_findings, self.attachments
        return self.mode, self.outcome, self.sources, self.trace.verifications, action, counts

    @property
    def reasons(self) -> str:
        return listed([REASONS[each] for each in self.outcome.reasons])

    def value(self, column: Column) -> str | float | None:
        if column.is_own:
            return self.mode.own.get(column.title, "")
        if column is _VERIFIED:
            return " ".join(f"{each.verdict.words} {each.title}" for each in self.trace.verifications)
        value: str | float | None = getattr(self.outcome if column.kind == "figure" else self.mode, column.name)
        return value

    @property
    def cells(self) -> list[tuple[Column, Cell | str]]:
        return [(column, self._cell(column)) for column in self.columns]

    def _cell(self, column: Column) -> Cell | str:
        if column.kind == "figure":
            return score_text(getattr(self.outcome, column.name))
        cell = Cell.of(value := self.value(column))
        if column.kind == "rating" and value:
            label = self.header.label(column.name, float(value))
            return Cell(label, label, cell.seen)
        return cell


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


def _columns(worksheet: Worksheet, modes: Sequence[FailureMode], *, on_own_page: bool) -> list[Column]:
    """The projector leaves out what is verified, since guests see it too."""
    is_fmea = worksheet.layout == "fmea"
    wanted = {
        _FUNCTION: is_fmea or any(mode.function for mode in modes),
        _LOCAL_EFFECT: (is_fmea and on_own_page) or any(mode.local_effect for mode in modes),
        _VERIFIED: on_own_page,
    }
    return [*(column for column in COLUMNS[worksheet.layout] if wanted.get(column, True)), *own_columns(worksheet)]


def _lines(
    rows: Sequence[Row], categories: Sequence[CategoryResult], columns: Sequence[Column], view: Arrangement
) -> list[Heading | Row]:
    chosen = {at for at, row in enumerate(rows) if view.admits(row, columns)}
    lines: list[Heading | Row] = []
    if view.is_grouped:
        filled = [each.path for each in categories if chosen.intersection(each.rows)]
        reached = {tuple(path[:depth]) for path in filled for depth in range(1, len(path) + 1)}
        for category in (each for each in categories if tuple(each.path) in reached):
            lines += [Heading(category)] if category.path[0] or view.group else []
            lines += view.in_order([rows[at] for at in category.rows if at in chosen], columns)
    else:
        lines += view.in_order([rows[at] for each in categories for at in each.rows if at in chosen], columns)
    staying = sorted((row for row in rows if row.pk in view.staying), key=lambda row: view.staying[row.pk])
    lines = [line for line in lines if isinstance(line, Heading) or line.pk not in view.staying]
    for row in staying:
        lines.insert(view.staying[row.pk], row)
    return lines


def worksheet_context(worksheet: Worksheet, request: HttpRequest | None = None) -> dict[str, Any]:
    """What `fmea/sheet.html` needs. A request arranges the rows, and those that its page holds already are left out."""
    modes, sources = list(worksheet.live_modes()), _sources_by_mode(worksheet)
    whole = document_of(worksheet, modes)
    result = evaluate_worksheet(whole)
    view = Arrangement.read(
        request.GET if request else None, whole, is_open=bool(request and HEADER in request.headers)
    )
    every_column = _columns(worksheet, modes, on_own_page=bool(request))
    columns = [each for each in every_column if each.name not in view.hide or each.name == "name"]
    traces = traces_of(modes, result, verifications_in(worksheet) if request else {})
    actions, findings = entries_at(Action.Place.FMEA, worksheet.pk), open_on_rows(worksheet.pk, "failure mode")
    attached = attached_to_rows(worksheet.pk, "failure mode")
    rows = [
        Row(
            mode.pk,
            given,
            outcome,
            sources.get(mode.pk, ()),
            columns,
            whole,
            trace,
            actions.get(mode.pk),
            findings[mode.pk],
            attached[mode.pk],
        )
        for mode, given, outcome, trace in zip(modes, whole.failure_modes, result.failure_modes, traces, strict=True)
    ]
    lines = _lines(rows, result.categories, every_column, view)
    layout = (columns, worksheet.user_role, [getattr(worksheet, name) for name in SCALE_FIELDS])
    return {
        "worksheet": worksheet,
        "subtitle": SUBTITLES[worksheet.layout],
        "result": result,
        "columns": columns,
        "heads": [(each, view.sorting_by(each) if request else None) for each in columns],
        "every_column": every_column,
        "categories": result.categories,
        "body": patched_body(request, lines, layout=layout) if request else whole_body(lines),
        "view": view,
        "filters": SHOWN,
        "shown_count": sum(isinstance(line, Row) for line in lines),
        "lacks_ids": not all(mode.identifier for mode in modes),
        "grave": whole.label("severity", lowest_grave_severity(whole.highest()["severity"])),
        "verification": summary_of(traces),
        "unverified": unverified_in(traces),
        **matrix_context(whole, result, view),
    }
