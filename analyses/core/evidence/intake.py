"""New data for a piece of evidence, from a file or from JSON."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from analyses.core.errors import Refused
from analyses.core.evidence.kinds import EvidenceHeader
from analyses.core.evidence.settings import Batch, Condition, Settings
from analyses.core.exchange.accounting import account_for_columns
from analyses.core.exchange.reading import IGNORED, Choices, ColumnReading, Reading, RowReading
from analyses.core.formatting import significant
from analyses.core.formula.arrays import Floats
from analyses.core.sheets.cells import column_letter
from analyses.core.sheets.columns import ColumnChoices, read_columns
from analyses.core.sheets.data_layout import assign_columns, find_columns
from analyses.core.sheets.streams import open_stream
from analyses.core.validation import validate
from analyses.core.work import Progress, unwatched

DATA_KEYS = ("values", "dates", "specimens", "runs")


def _duration(times: Floats, first_row: int) -> float | None:
    """Each point stands for one step. A solver's uneven steps are no gaps."""
    if not len(steps := np.diff(times)):
        return None
    usual = float(np.median(steps)) or float(steps.max())
    is_even = (np.abs(steps - usual) < usual / 2).mean() > 0.9 or len(steps) < 20
    odd = np.flatnonzero((steps < 0) | (steps > usual * (1.75 if is_even else 1000)) | (usual == 0))
    if len(odd):
        step = steps[odd[0]]
        fault = (
            f"has a gap of {significant(step)} s, where the usual step is {significant(usual)} s"
            if step > 0
            else "does not move on"
        )
        raise Refused.because(
            f"Row {first_row + odd[0] + 1}: the time {fault}. A gap may hide a peak. Add the parts one by one, "
            "or set the column of times to “none” and give the duration."
        )
    return float(times[-1] - times[0]) * len(times) / len(steps)


def fitting_condition(condition: Condition, settings: Settings) -> Condition:
    if condition != Condition() and settings.kind != "load-history":
        raise Refused.because("Only a load history has a condition and a duration.", "condition")
    return condition


def batch_from_file(
    content: bytes, settings: Settings, choices: ColumnChoices, condition: Condition, progress: Progress = unwatched
) -> tuple[Batch, list[str]]:
    """With notes on how it was read."""
    read = read_columns(content, settings.columns(), choices, progress)
    columns = dict(read.values)
    if (times := columns.pop("times", None)) is not None:
        duration = _duration(times, read.first_row)
        condition = validate(Condition, {**condition.model_dump(), "duration": condition.duration or duration})
    return Batch(columns, fitting_condition(condition, settings)), read.notes


def read_data(
    content: bytes,
    settings: Settings,
    choices: Choices,
    condition: Condition,
    progress: Progress = unwatched,
    *,
    most_rows: int | None = None,
) -> tuple[Reading, Batch | None]:
    """Raises only if there is nothing to preview. Other faults are in the reading's `problems`, with no batch."""
    wanted, batch = settings.columns(), None
    required = sum(each.is_required for each in wanted)
    stream = open_stream(content, columns=required, sheet=choices.sheet, decimal=choices.decimal)
    first_row, columns = find_columns(stream, wanted)
    reading = Reading(settings.kind, sheet=stream.sheet.name, header_row=first_row - 1)
    reading.roles = {each.key: each.title for each in wanted} | {IGNORED: "Not read"}
    reading.columns = [
        ColumnReading(each.index + 1, column_letter(each.index + 1), each.heading, is_filled=any(each.cells))
        for each in columns
    ]
    reading.rows = [
        RowReading(first_row + at, [each.cells[at].shown for each in columns], "row")
        for at in range(min(len(columns[0].cells), 20))
    ]
    letters = {role: letter for letter, role in choices.columns.items() if role != IGNORED}
    try:
        for key, column in assign_columns(wanted, columns, letters).items():
            reading.columns[column.index].role = key
        chosen = ColumnChoices(columns=letters, **choices.model_dump(include={"sheet", "decimal", "date_order"}))
        batch, reading.notes = batch_from_file(content, settings, chosen, condition, progress)
        reading.unlisted_rows = max(len(batch) - len(reading.rows), 0)
    except Refused as refusal:
        reading.problems += refusal.problems
    account_for_columns(reading, choices)
    return reading, None if reading.problems else batch


def batch_from_json(data: Mapping[str, Any], header: EvidenceHeader, condition: Condition) -> Batch:
    """`data` has the keys that hold data in the kind's document."""
    [batch] = validate(header.evidence_kind.document, {**header.settings.model_dump(), **data}).batches()
    if len(lengths := {len(column) for column in batch.columns.values()}) > 1 or 0 in lengths:
        raise Refused.because("Give one date for each value." if len(lengths) > 1 else "There are no data in it.")
    return Batch(batch.columns, fitting_condition(condition, header.settings))
