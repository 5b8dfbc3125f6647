"""A table's name, target and requirement as labelled rows, both ways."""

from typing import Any

from analyses.core.errors import Refused, quote
from analyses.core.exchange.body import Body
from analyses.core.exchange.code_settings import (
    CODE_NUMBERS,
    CODE_TEXTS,
    RATIONALE,
    adjustment_numbers,
    adjustment_texts,
    code_settings_of,
)
from analyses.core.exchange.reading import RowReading
from analyses.core.exchange.sections import FORMAT, OWN_FORMAT, CorrelationRow
from analyses.core.sheets.cells import Cell
from analyses.core.table.adjustments import MAX_ADJUSTMENTS
from analyses.core.table.document import TableDocument, source_labels

_TEXTS = {
    "Name": "name",
    "Level": "level",
    "Target variable": "target_variable",
    "Description": "description",
    "Improvements": "improvements",
    "Figures from": "credit",
}
NOMINALS = {
    "load-strength": {"Nominal strength": "strength", "Nominal load": "load"},
    "life": {"Nominal life": "life", "Required life": "required_life"},
}
_FORMULA = {"Formula": "formula", "The formula is a": "meaning"}
_UNIT, _PRESET = "Unit of the nominal values", "Extra margin picked"
REQUIREMENT = {
    "z": "z",
    "Required extra factor": "extra_factor",
    "Required extra distance": "extra_distance",
    "S-N exponent": "exponent",
    "Required Cornell index": "required_index",
}


def settings_of(document: TableDocument) -> dict[str, str | float | None]:
    settings: dict[str, str | float | None] = {label: getattr(document, key) for label, key in _TEXTS.items()}
    if document.level != "basic":
        target, preset = document.target, document.requirement.extra_preset
        labels = {**NOMINALS, "formula": _FORMULA}[target.type if target else "load-strength"]
        settings |= {label: getattr(target, key, None) for label, key in labels.items()}
        settings[_UNIT] = target.unit if target else ""
        settings |= {label: getattr(document.requirement, key) for label, key in REQUIREMENT.items()}
        settings[_PRESET] = ", ".join(preset.model_dump().values()) if preset else ""
        settings |= code_settings_of(document)
    return {**settings, FORMAT: OWN_FORMAT}


def _number(body: Body, row: int, cell: Cell) -> float | None:
    try:
        return figure.value if (figure := body.numbers.read(cell)) else None
    except Refused as refusal:
        body.refuse(row, None, str(refusal))
        return None


def _numbers(body: Body, labels: dict[str, str]) -> dict[str, float]:
    rows = body.sections.settings
    found = {key: _number(body, *rows[label.casefold()]) for label, key in labels.items() if label.casefold() in rows}
    return {key: value for key, value in found.items() if value is not None}


def _code(body: Body) -> dict[str, Any]:
    """Nothing if the file has no rows for a code check, and a null code if their numbers have been cleared."""
    rows = body.sections.settings
    kinds = [labels for labels in CODE_NUMBERS.values() if any(label.casefold() in rows for label in labels)]
    if not kinds:
        return {}
    code: dict[str, Any] = {}
    for labels in kinds:
        if found := _numbers(body, labels):
            code |= {key: None for key in labels.values() if key.startswith("characteristic")} | found
    texts = {key: body.sections.text(label) for label, key in CODE_TEXTS.items()}
    return {"code": {**texts, **code} if code else None}


def _basis_of_nominals(body: Body) -> dict[str, Any]:
    """The rationale and the adjustments, each only if the file has rows for it."""
    sections = body.sections
    basis: dict[str, Any] = {"rationale": sections.text(RATIONALE)} if RATIONALE.casefold() in sections.settings else {}
    for number in range(1, MAX_ADJUSTMENTS + 2):  # one too many is refused, and not dropped
        labels = adjustment_texts(number) | adjustment_numbers(number)
        if any(label.casefold() in sections.settings for label in labels):
            texts = {key: sections.text(label) for label, key in adjustment_texts(number).items()}
            found, adjustments = _numbers(body, adjustment_numbers(number)), basis.setdefault("adjustments", [])
            if found or texts["name"]:
                adjustments.append(texts | found)
    return basis


def read_settings(body: Body) -> dict[str, Any]:
    """Only the keys that the file has."""
    sections = body.sections
    given = {label for label in (*_TEXTS, *REQUIREMENT) if label.casefold() in sections.settings}

    settings: dict[str, Any] = {key: sections.text(label) for label, key in _TEXTS.items() if label in given}
    if "z" in given:
        preset = dict(zip(("edition", "likelihood", "consequence"), sections.text(_PRESET).split(", "), strict=False))
        settings["requirement"] = {
            **_numbers(body, REQUIREMENT),
            "extra_preset": preset if sections.text(_PRESET) else None,
        }
        settings["requirement"] |= _code(body)
        targets = [
            {"type": kind, "unit": sections.text(_UNIT), **found}
            for kind, labels in NOMINALS.items()
            if (found := _numbers(body, labels))
        ]
        if sections.text("Formula"):
            texts = {key: sections.text(label) for label, key in _FORMULA.items()}
            targets = [{"type": "formula", "unit": sections.text(_UNIT), **texts}]
        settings["target"] = targets[0] | _basis_of_nominals(body) if targets else None
    return settings


def read_correlations(body: Body, sources: list[RowReading]) -> list[dict[str, Any]]:
    """A source is given by its name or by its number. One that was renamed is found by the number kept beside it."""
    labels = source_labels([(row.values["group"], row.values["name"]) for row in sources])
    spellings: dict[str, list[str]] = {}
    for row, label in zip(sources, labels, strict=True):
        for spelling in {label.casefold(), body.text(row.number, "order")} - {""}:
            spellings.setdefault(spelling, []).append(label)
    known = set(labels)

    def source(name: Cell, number: Cell) -> str:
        text = body.sections.text_of(name)
        found = spellings.get(text.casefold()) or spellings.get(number.shown, [])
        if text in known or len(found) != 1:
            return text
        return found[0]

    def correlation(given: CorrelationRow) -> dict[str, Any]:
        between = list(map(source, given.names, given.numbers))
        for name, label in zip(given.names, between, strict=True):
            if name.shown.casefold() not in spellings and label != body.sections.text_of(name):
                body.warn(given.row, None, f"{quote(name.shown)} is taken for {quote(label)}, which has its number.")
        return {"between": between, "rho": _number(body, given.row, given.rho)}

    for given in (rows := body.sections.correlations or []):
        if not (all(given.names) and given.rho):
            advice = "Give two sources and a correlation from −1 to 1, or delete the row."
            body.refuse(given.row, None, f"This correlation is not complete. {advice}")
    return list(map(correlation, rows))
