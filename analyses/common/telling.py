"""Stored values as a reader of the history knows them: under their labels, with units, and without ids."""

from collections.abc import Mapping
from typing import Any

from analyses.common.wording import in_words
from analyses.core.formatting import as_input, exact

_UNITS = {"h": "h", "N": "N", "Nm": "N·m", "mm": "mm", "MPa": "MPa", "rpm": "rpm", "m_s": "m/s", "percent": "%"}
_IN_HOURS = ("mission_time", "repair_time")
_LABELS = {
    "sd": "standard deviation",
    "beta": "common-cause factor β",
    "max_order": "highest order",
    "cut_off": "cut-off",
    "ftb": "failure-free share",
    "log": "on the log scale",
    "own": "own columns",
    "due": "due date",
    "owner": "assignee",
    "severity_after": "severity after the action",
    "occurrence_after": "occurrence after the action",
    "detection_after": "detection after the action",
    "parent": "place under",
    "excludes": "excluded actions",
    "worksheet": "FMEA",
    "rest": "at rest",
    "start": "at start",
    "stop": "at stop",
    "exponent": "S-N exponent",
    "identifier": "ID",
    "limit_class": "class",
    "in_report": "inclusion in the report",
    "credit": "origin of the figures",
    "content_hash": "content hash (SHA-256)",
}
# Their value says what the rest is, and needs no label.
_KINDS = ("type", "kind", "method", "element", "distribution", "gearing")
_CHOICES = {
    "load-strength": "strength against load",
    "log-range": "range of a factor",
    "log-margin": "margin on the log scale",
    "monte-carlo": "Monte Carlo",
    "rare-event": "rare event",
    "sobol": "Sobol indices",
    "sn-tests": "S-N tests",
    "fmea": "FMEA",
}
_CHOSEN = (*_KINDS, "checks", "meaning", "layout", "nominal")
_BLANKS: tuple[object, ...] = (None, "", [], {})


def _label_and_unit(key: str) -> tuple[str, str]:
    if key in _IN_HOURS:
        return key.replace("_", " "), "h"
    for suffix, unit in _UNITS.items():
        if key.endswith(f"_{suffix}"):
            return key.removesuffix(f"_{suffix}").replace("_", " "), unit
    return _LABELS.get(key) or key.replace("_sd", " standard deviation").replace("_", " "), ""


def label_of(key: str) -> str:
    return _label_and_unit(key)[0]


def _effect(effect: Mapping[str, Any]) -> str:
    what = f"{effect['what']}".replace("_", " ") + (f" of {effect['source']}" if effect.get("source") else "")
    if effect.get("to") is None:
        return f"{what} times {told(effect.get('factor'))}"
    return f"{what} set to {told(effect['to'])} {effect.get('unit') or ''}".strip()


def _entry(key: str, value: Any) -> str:
    if value is True:
        return label_of(key)
    if key in (*_KINDS, "name", "label"):
        return told(value, key)
    if isinstance(value, dict) or (isinstance(value, list) and len(value) > 1):
        return f"{label_of(key)} ({told(value, key)})"
    return f"{label_of(key)}: {told(value, key)}"


def _says_nothing(key: str, values: Mapping[str, Any]) -> bool:
    value = values[key]
    is_repeated = key == "type" and f"{value}" in values  # as in: probability, probability 0.01
    return value in _BLANKS or value is False or is_repeated or (key.endswith("_sd") and value == 0)


def told(value: Any, key: str = "") -> str:
    """`key` is what the value is stored under.

    >>> told({"element": "ball-bearing", "life_h": 25000.0, "sd": 0.07282331144190066})
    'ball bearing, life: 25,000 h, standard deviation: 0.0728'
    """
    match value:
        case bool():
            return in_words(value)
        case int() | float():
            return f"{exact(value) if key == 'seed' else as_input(value)} {_label_and_unit(key)[1]}".strip()
        case str() if value and key in _CHOSEN:
            return _CHOICES.get(value) or value.replace("-", " ").replace("_", " ")
        case [first, *_] if len(value) <= 100 or not isinstance(first, int | float):
            return "; ".join(told(each, key) for each in value)
        case {"what": _} if key == "effects":
            return _effect(value)
        case dict() if key == "own":  # its keys are the user's headings
            return ", ".join(f"{heading}: {text}" for heading, text in value.items() if text) or "blank"
        case dict():
            given = {name: each for name, each in value.items() if not _says_nothing(name, value)}
            return ", ".join(_entry(name, each) for name, each in given.items()) or "blank"
    return in_words(value, 6)


def differences_told(key: str, old: Any, new: Any) -> list[tuple[str, str, str]]:
    """The label, and the value before and after, of only those parts of a value that differ."""
    if isinstance(old, dict) and isinstance(new, dict) and key != "own":
        return [
            (f"{label_of(name)}, {inner}" if inner else label_of(name), before, after)
            for name in {**old, **new}
            if old.get(name) != new.get(name)
            for inner, before, after in differences_told(name, old.get(name), new.get(name))
        ]
    before, after = told(old, key), told(new, key)
    return [("", before, after) if before != after else ("", in_words(old), in_words(new))]
