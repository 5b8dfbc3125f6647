"""The columns of an exported table or worksheet, and the cells that an import reads back."""

import json
from contextlib import suppress

from analyses.core.exchange.fmea_columns import OWN, OWN_COLUMNS, SCALE_SETTINGS
from analyses.core.exchange.fmea_import import SETTINGS
from analyses.core.exchange.sections import FORMAT, OWN_FORMAT
from analyses.core.fmea.document import WorksheetDocument
from analyses.core.fmea.evaluation import WorksheetResult
from analyses.core.formatting import exact
from analyses.core.table.document import Source
from analyses.core.table.results import SourceResult
from analyses.core.table.sizes import SizeMethod

Value = str | float | None

_LONGEST_CELL = 32_000  # Excel holds 32,767 characters

_CLASSES = {"scatter": "Scatter", "statistical": "Statistical", "model": "Model"}
_NOTES = {"unit": "Unit", "rationale": "Rationale", "group": "Group", "order": "No."}
_BASIC = {"sensitivity": "Sensitivity", "size": "Size", "uncertainty": "Uncertainty τ", "variance": "VRPN"}
_PHYSICAL = {
    "sensitivity": "Sensitivity coefficient c",
    "t": "t-correction factor t",
    "size": "Standard deviation s",
    "scatter_result": "Scatter",
    "knowledge_result": "Lack of knowledge",
    "uncertainty": "Total τ",
}


def table_columns(level: str, *, with_sides: bool = False) -> dict[str, str]:
    """Headings by role. The method comes last, since a long sample runs on into further cells."""
    numbers, method = (_BASIC, {}) if level == "basic" else (_PHYSICAL, {"method": "Size method"})
    side = {"side": "Side"} if with_sides else {}
    return {"name": "Uncertainty source", **_CLASSES, **numbers, "share": "Share", **_NOTES, **side, **method}


def source_cells(position: int, source: Source, outcome: SourceResult) -> dict[str, Value]:
    is_knowledge = source.source_class in ("statistical", "model")
    return {
        **{key: getattr(source, key) for key in ("name", "group", "unit", "rationale", "side")},
        "sensitivity": outcome.sensitivity,
        **{name: "x" if source.source_class == name else None for name in _CLASSES},
        "size": outcome.size,
        "t": source.t or (None if outcome.t == 1 else outcome.t),
        "order": position + 1,
        "uncertainty": outcome.uncertainty,
        "variance": outcome.variance,
        "scatter_result": outcome.uncertainty if source.source_class == "scatter" else None,
        "knowledge_result": outcome.uncertainty if is_knowledge else None,
    }


def method_cells(source: Source) -> list[str]:
    """Cut after a comma and a space, so that no piece starts like a formula or reads as a number."""
    method = source.size.model_dump() if isinstance(source.size, SizeMethod) else {}
    method |= source.model_dump(include={"variable"}, exclude_none=True)
    method |= {"sampled_as": source.shape} if source.shape else {}  # a Weibull method has a "shape" of its own
    if not method:
        return []
    pieces, text = [], json.dumps(method, ensure_ascii=False)
    while len(text) > _LONGEST_CELL:
        cut = text.rindex(", ", 0, _LONGEST_CELL)
        pieces.append(text[:cut])
        text = text[cut:]
    return [*pieces, text]


def worksheet_columns(layout: str) -> dict[str, str]:
    is_fmea = layout == "fmea"
    ratings = {"severity": "Severity", "occurrence": "Occurrence" if is_fmea else "Frequency"}
    ratings |= (
        {"detection": "Detection", "criticality": "Criticality", "rpn": "RPN"}
        if is_fmea
        else {"criticality": "Criticality"}
    )
    texts = {
        "item": "Item" if is_fmea else "Category",
        "function": "Function",
        "name": "Failure mode" if is_fmea else "Risk",
    }
    texts |= {"effect": "Effect", "cause": "Cause", "controls": "Controls"}
    return {
        **texts,
        **ratings,
        "action": "Action",
        **{f"{role}_after": f"{title} after" for role, title in ratings.items()},
    }


def worksheet_headings(document: WorksheetDocument) -> dict[str, str]:
    """By the keys of `worksheet_cells`."""
    identifier = {"identifier": "ID"} if any(mode.identifier for mode in document.failure_modes) else {}
    own = {f"{OWN} {heading}": heading for heading in document.own_columns}
    usual: dict[str, str] = {}
    for key, title in worksheet_columns(document.layout).items():
        has_two = key == "effect" and any(mode.local_effect for mode in document.failure_modes)
        usual |= {"local_effect": "Local effect", "effect": "End effect"} if has_two else {key: title}
    return {**identifier, **usual, **own}


def worksheet_cells(document: WorksheetDocument, result: WorksheetResult) -> list[dict[str, Value]]:
    return [
        {**dict(outcome), **dict(mode), **{f"{OWN} {heading}": _as_number(text) for heading, text in mode.own.items()}}
        for mode, outcome in zip(document.failure_modes, result.failure_modes, strict=True)
    ]


def _as_number(text: str) -> Value:
    """Only where it reads back as the same text, which "007" and "1.50" would not."""
    with suppress(ValueError):
        if abs(number := float(text)) < 1e15 and exact(number) == text:
            return number
    return text


def worksheet_settings(document: WorksheetDocument) -> dict[str, Value]:
    scales = document.model_dump(mode="json", include=set(SCALE_SETTINGS), exclude_defaults=True)
    return {
        **{label: getattr(document, key) for label, key in SETTINGS.items()},
        "Highest rating": document.scale,
        **({OWN_COLUMNS: json.dumps(document.own_columns, ensure_ascii=False)} if document.own_columns else {}),
        **{SCALE_SETTINGS[key]: json.dumps(value, ensure_ascii=False) for key, value in scales.items()},
        FORMAT: OWN_FORMAT,
    }
