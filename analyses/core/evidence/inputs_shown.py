"""The settings and the data of a piece of evidence, as its report gives them."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

from pydantic import BaseModel

from analyses.core.blocks import Block, Column, Facts, Grid, Row
from analyses.core.evidence.series import iso_dates
from analyses.core.evidence.settings import Batch, Settings
from analyses.core.formatting import as_given, as_input, with_thousands

_MOST_ROWS = 1000
_MOST_DATED_ROWS = 200  # a record over time is long, and is read from its charts
_WIDTH_OF_DATES = 2.2
_COLUMNS_ON_PAPER = 9
_ROWS_BEFORE_FOLDING = 12


def settings_facts(model: type[Settings], given: BaseModel) -> Facts:
    return Facts(list(_stated(model, given)))


def _stated(model: type[BaseModel], given: BaseModel) -> Iterator[tuple[str, str]]:
    for name, field in model.model_fields.items():
        if name not in ("kind", *getattr(model, "in_grids", ())) and (text := in_words(getattr(given, name))):
            yield field.title or name.replace("_", " ").capitalize(), text


def in_words(value: Any) -> str:
    """Blank for what is not given."""
    match value:
        case None:
            return ""
        case bool():
            return "yes" if value else "no"
        case int() | float():
            return as_input(value)
        case BaseModel():
            return ", ".join(f"{label}: {text}" for label, text in _stated(type(value), value))
        case dict():
            return ", ".join(f"{key}: {in_words(each)}" for key, each in value.items())
        case list() | tuple():
            is_nested = any(isinstance(each, list | tuple | BaseModel) for each in value)
            return ("\n" if is_nested else "; ").join(map(in_words, value))
    return str(value)


def most_rows_printed(settings: Settings) -> int:
    return _MOST_DATED_ROWS if any(column.key == "dates" for column in settings.columns()) else _MOST_ROWS


def is_printed(settings: Settings, rows: int) -> bool:
    """A history stands in the report as its rainflow counts."""
    return settings.kind != "load-history" and 0 < rows <= most_rows_printed(settings)


def data_blocks(settings: Settings, batch: Batch, caption: str) -> list[Block]:
    """Every row. A long, narrow list is folded into several columns, which read downwards."""
    titles = {column.key: column.title for column in settings.columns()}
    heads = [Column("Row", 0.6, numeric=True)]
    heads += [Column(titles.get(key, key), _WIDTH_OF_DATES if key == "dates" else 1, True) for key in batch.columns]
    fitting = int(_COLUMNS_ON_PAPER / sum(each.width for each in heads))
    lists = [[str(at + 1) for at in range(len(batch))], *(_cells(key, batch) for key in batch.columns)]
    folds = max(1, min(fitting, math.ceil(len(batch) / _ROWS_BEFORE_FOLDING)))
    height = math.ceil(len(batch) / folds)
    rows = [
        Row([each[at] if at < len(batch) else "" for at in range(top, height * folds, height) for each in lists])
        for top in range(height)
    ]
    return [Grid(heads * folds, rows, caption)]


def _cells(key: str, batch: Batch) -> Sequence[str]:
    values = batch.columns[key]
    if key == "dates":
        return list(iso_dates(values))
    if key == "run_out":
        return ["run-out" if flag else "failed" for flag in values]
    return [with_thousands(as_given(value)) if math.isfinite(value) else "" for value in values.tolist()]
