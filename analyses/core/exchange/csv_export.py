"""One row of headings and one for each source, so that any program can read it. Settings follow an empty row."""

import csv
import io
from collections.abc import Iterable, Sequence

from analyses.core.exchange.layout import (
    Value,
    method_cells,
    source_cells,
    table_columns,
    worksheet_cells,
    worksheet_headings,
    worksheet_settings,
)
from analyses.core.exchange.sections import CORRELATIONS, SETTINGS, escaped
from analyses.core.exchange.table_settings import settings_of
from analyses.core.fmea.document import WorksheetDocument
from analyses.core.fmea.evaluation import WorksheetResult
from analyses.core.formatting import exact
from analyses.core.table.document import TableDocument
from analyses.core.table.results import TableResult


def csv_bytes(rows: Iterable[Sequence[Value]]) -> bytes:
    text = io.StringIO()
    # Text is always quoted, so that a semicolon in it cannot start a cell in an Excel that splits at semicolons.
    writer = csv.writer(text, quoting=csv.QUOTE_NONNUMERIC)
    writer.writerows([escaped(cell) if isinstance(cell, str) else _number(cell) for cell in row] for row in rows)
    return text.getvalue().encode("utf-8-sig")  # without the mark, Excel assumes Windows-1252


def _number(value: float | None) -> float | None:
    return int(value) if value is not None and exact(value).lstrip("-").isdecimal() else value


def table_csv(document: TableDocument, result: TableResult) -> bytes:
    columns = table_columns(document.level, with_sides=any(each.side for each in document.sources))
    rows: list[Sequence[Value]] = [list(columns.values())]
    for position, (source, outcome) in enumerate(zip(document.sources, result.sources, strict=True)):
        cells = {**source_cells(position, source, outcome), "share": outcome.share if result.complete else None}
        methods: Sequence[Value] = method_cells(source) or ([None] if "method" in columns else [])
        rows.append([*(cells[role] for role in columns if role != "method"), *methods])
    rows += [[], SETTINGS, *settings_of(document).items()]
    if document.level != "basic":
        rows += [[], CORRELATIONS, *((pair.between[0], pair.between[1], pair.rho) for pair in document.correlations)]
    return csv_bytes(rows)


def worksheet_csv(document: WorksheetDocument, result: WorksheetResult) -> bytes:
    headings = worksheet_headings(document)
    rows: list[Sequence[Value]] = [list(headings.values())]
    rows += [[cells.get(key) for key in headings] for cells in worksheet_cells(document, result)]
    return csv_bytes([*rows, [], SETTINGS, *worksheet_settings(document).items()])
