"""A table's name, target and requirement as labelled rows, both ways."""

from typing import Any

from analyses.core.errors import Refused, quote
from analyses.core.exchange.body import Body
from analyses.core.exchange.reading import RowReading
from analyses.core.exchange.sections import FORMAT, OWN_FORMAT, CorrelationRow
from analyses.core.sheets.cells import Cell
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
