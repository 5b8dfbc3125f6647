"""New data for a piece of evidence, from a file or from JSON."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from analyses.core.errors import Refused
from analyses.core.evidence.kinds import EvidenceHeader
from analyses.core.evidence.service.document import MonitoringSettings
from analyses.core.evidence.service.timeline import Span
from analyses.core.evidence.settings import COUNT, Batch, Condition, Settings, each_counted, moment_at
from analyses.core.exchange.accounting import account_for_columns
from analyses.core.exchange.reading import IGNORED, Choices, ColumnReading, Reading, RowReading
from analyses.core.formatting import significant
from analyses.core.formula.arrays import Floats
from analyses.core.sheets.columns import ColumnChoices, DataFile
from analyses.core.sheets.streams import cell_in
from analyses.core.validation import validate
from analyses.core.work import Progress, unwatched

DATA_KEYS = ("values", "dates", "specimens", "runs", "heights", "periods", "units")

_ROWS_SHOWN = 20
_STEPS_AT_ONCE = 500_000
_LONGEST_ELAPSED = 9e8  # seconds; a later time is a date, from 1998 on


def _duration(times: Floats, first_row: int) -> float | None:
    """Each point stands for one step. A solver's uneven steps are no gaps."""
    if len(times) < 2:
        return None
    every = len(times) // _STEPS_AT_ONCE + 1
    some = times[1::every] - times[:-1:every]
    usual = float(np.median(some)) or float(some.max())
    is_even = (np.abs(some - usual) < usual / 2).mean() > 0.9 or len(some) < 20
    for start in range(0, len(times), _STEPS_AT_ONCE):
        steps = np.diff(times[start : start + _STEPS_AT_ONCE + 1])
        if len(odd := np.flatnonzero((steps < 0) | (steps > usual * (1.75 if is_even else 1000)) | (usual == 0))):
            step = steps[odd[0]]
            fault = (
                f"has a gap of {significant(step)} s, where the usual step is {significant(usual)} s"
                if step > 0
                else "does not move on"
            )
            raise Refused.because(
                f"Row {first_row + start + odd[0] + 1}: the time {fault}. A gap may hide a peak. Add the parts one "
                "by one, or have the column of times ignored and give the duration."
            )
    return float(times[-1] - times[0]) * len(times) / (len(times) - 1)


def fitting_condition(condition: Condition, settings: Settings) -> Condition:
    if isinstance(settings, MonitoringSettings):
        if condition != Condition(start=condition.start, duration=condition.duration):
            raise Refused.because("Monitoring data have a start and a duration, and no other condition.", "condition")
    elif condition.start:
        raise Refused.because("Only monitoring data have a start time.", "condition", "start")
    elif condition != Condition() and not settings.has_conditions:
        raise Refused.because("Only a load history or power cycling has a condition and a duration.", "condition")
    return condition


def _batch(file: DataFile, columns: dict[str, Floats], settings: Settings, condition: Condition) -> Batch:
    """With only the columns that the kind stores."""
    is_monitoring = isinstance(settings, MonitoringSettings)
    if settings.has_conditions or is_monitoring:
        duration = None
        if (times := columns.pop("times", None)) is not None:
            duration = _duration(times, file.layout.first_row)
            if is_monitoring and not condition.start and times[0] > _LONGEST_ELAPSED:
                condition = condition.model_copy(update={"start": moment_at(float(times[0]))})
            settings.refuse_times(times)
        elif (step := file.stream.header.step) and not condition.duration:
            duration = step * len(columns["values"])
            file.notes.append(f"The file gives a step of {significant(step)} s.")
        condition = validate(Condition, {**condition.model_dump(), "duration": condition.duration or duration})
    if COUNT in settings.further_columns() and (counts := columns.pop(COUNT.key, None)) is not None:
        columns = each_counted(columns, counts, settings.most_rows)
    return Batch(settings.stored_columns(columns), fitting_condition(condition, settings))


def _describe(file: DataFile, reading: Reading) -> None:
    roles, layout = {column: role for role, column in file.roles.found.items()}, file.layout
    for column in layout.columns:
        known, role = file.understood[column.letter], roles.get(column, IGNORED)
        is_filled = bool(column.filled) or (bool(column.heading) and not layout.is_whole)
        each = ColumnReading(column.index + 1, column.letter, column.heading, role, is_filled=is_filled)
        each.unit, each.codes, each.meanings = known.unit, known.codes, known.meanings
        each.stated_unit = file.said_of(column)
        each.stated_codes = known.stated_codes
        if role == IGNORED and not reading.problems:
            each.question = file.roles.question(column, is_whole=layout.is_whole)
        reading.columns.append(each)
    reasons = {number: reason for reason, left in file.left_out.items() for number in left.rows}
    for number, cells in layout.rows[:_ROWS_SHOWN]:
        row = RowReading(number, [cell_in(cells, column.index).shown for column in layout.columns], "row")
        if number in reasons:
            row.use, row.reason = "left-out", f"It has {reasons[number]}."
        reading.rows.append(row)
    reading.notes, reading.warnings = file.notes, file.warnings


def _read(
    file: DataFile,
    settings: Settings,
    choices: Choices,
    condition: Condition,
    progress: Progress,
    most_rows: int | None,
) -> tuple[Reading, Batch | None]:
    stream, batch, count = file.stream, None, 0
    reading = Reading(settings.kind, stream.sheets, stream.sheet.name, file.layout.header_row, roles=file.roles.titles)
    file.units, file.codes = choices.units, choices.codes
    try:
        file.roles.choose(choices.columns)
        columns = file.read(progress, most_rows)
        settings.refuse_headings({role: column.heading for role, column in file.roles.found.items()})
        count = len(next(iter(columns.values())))
        batch = _batch(file, columns, settings, condition)
    except Refused as refusal:
        reading.problems += refusal.problems
    _describe(file, reading)
    if file.is_cut_short or not count:
        count = len(file.layout.rows) if file.layout.is_whole else stream.length - file.layout.first_row
    reading.unlisted_rows = max(count - sum(row.use == "row" for row in reading.rows), 0)
    account_for_columns(reading, choices)
    return reading, None if reading.problems else batch


def read_data(
    content: bytes,
    settings: Settings,
    choices: Choices,
    condition: Condition,
    progress: Progress = unwatched,
    *,
    most_rows: int | None = None,
) -> tuple[Reading, Batch | None]:
    """Raises only if there is nothing to preview. Other faults are in the reading's `problems`, with no batch.

    `most_rows` reads only the start of a long file, for a preview.
    """
    form = ColumnChoices(sheet=choices.sheet, decimal=choices.decimal, date_order=choices.date_order)
    file = DataFile(content, [*settings.columns(), *settings.further_columns()], form, choices.header_row)
    return _read(file, settings, choices, condition, progress, most_rows)


def batch_from_file(
    content: bytes, settings: Settings, choices: ColumnChoices, condition: Condition, progress: Progress = unwatched
) -> tuple[Batch, list[str]]:
    """With notes on how it was read."""
    file = DataFile(content, [*settings.columns(), *settings.further_columns()], choices)
    file.roles.choose_by_key(choices.columns)
    reading, batch = _read(file, settings, Choices(), condition, progress, None)
    if batch is None:
        raise Refused(reading.problems)
    return batch, [*reading.notes, *reading.warnings]


def batch_from_json(data: Mapping[str, Any], header: EvidenceHeader, condition: Condition) -> Batch:
    """`data` has the keys that hold data in the kind's document."""
    if isinstance(header.settings, MonitoringSettings):
        Span.of(condition.start, condition.duration, len(data["values"]) if isinstance(data.get("values"), list) else 0)
        data = {"histories": [{**data, "start": condition.start, "duration": condition.duration}]}
    [batch] = validate(header.evidence_kind.document, {**header.settings.model_dump(), **data}).batches()
    if len(lengths := {len(column) for column in batch.columns.values()}) > 1 or 0 in lengths:
        raise Refused.because("Give one date for each value." if len(lengths) > 1 else "There are no data in it.")
    return Batch(batch.columns, fitting_condition(condition, header.settings))
