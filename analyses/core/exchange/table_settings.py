"""A table's name, target and requirement as labelled rows, both ways."""

from typing import Any

from analyses.core.errors import Refused
from analyses.core.exchange.body import Body
from analyses.core.exchange.sections import FORMAT, OWN_FORMAT
from analyses.core.sheets.cells import Cell
from analyses.core.table.document import TableDocument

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
    return {**settings, FORMAT: OWN_FORMAT}


def _number(body: Body, row: int, cell: Cell) -> float | None:
    try:
        return figure.value if (figure := body.numbers.read(cell)) else None
    except Refused as refusal:
        body.refuse(row, None, str(refusal))
        return None


def read_settings(body: Body) -> dict[str, Any]:
    """Only the keys that the file has."""
    sections = body.sections
    given = {label for label in (*_TEXTS, *REQUIREMENT) if label.casefold() in sections.settings}

    def numbers(labels: dict[str, str]) -> dict[str, float]:
        found = {
            key: _number(body, *sections.settings[label.casefold()])
            for label, key in labels.items()
            if label.casefold() in sections.settings
        }
        return {key: value for key, value in found.items() if value is not None}

    settings: dict[str, Any] = {key: sections.text(label) for label, key in _TEXTS.items() if label in given}
    if "z" in given:
        preset = dict(zip(("edition", "likelihood", "consequence"), sections.text(_PRESET).split(", "), strict=False))
        settings["requirement"] = {**numbers(REQUIREMENT), "extra_preset": preset if sections.text(_PRESET) else None}
        targets = [
            {"type": kind, "unit": sections.text(_UNIT), **found}
            for kind, labels in NOMINALS.items()
            if (found := numbers(labels))
        ]
        if sections.text("Formula"):
            texts = {key: sections.text(label) for label, key in _FORMULA.items()}
            targets = [{"type": "formula", "unit": sections.text(_UNIT), **texts}]
        settings["target"] = targets[0] if targets else None
    if sections.correlations is not None:
        settings["correlations"] = [_correlation(body, row, cells) for row, cells in sections.correlations]
    return settings


def _correlation(body: Body, row: int, cells: list[Cell]) -> dict[str, Any]:
    rho = _number(body, row, cells[2]) if len(cells) > 2 else None
    return {"between": [body.sections.text_of(cell) for cell in cells[:2]], "rho": rho}
