"""The flags that say how to read a file, and which of them a refusal asks for."""

import json
import re
from argparse import Namespace
from typing import Any

from analyses.core.errors import Problem, Refused, quote
from analyses.core.exchange.reading import Choices, parse_columns
from analyses.core.validation import validate

_TEXT_SETTINGS = ("name", "description", "unit")
_FLAGS_BY_PATH = {"columns": "--columns", "units": "--units", "codes": "--codes", "sheet": "--sheet"}
_FLAGS_BY_WORDS = {
    "decimal mark": "--decimal",
    "which comes first": "--date-order",
    "=ignored": "--columns",
    "give the duration": "--columns A=ignored --set duration=SECONDS",
    "which column is which": "--columns, and --kind to say what the file holds",
}


def _pair(text: str, flag: str, example: str) -> tuple[str, str]:
    key, sign, value = text.partition("=")
    if not sign or not key.strip():
        raise Refused.because(f"{flag} takes the form {example}, not {quote(text)}.")
    return key.strip(), value.strip()


def _value(key: str, text: str) -> Any:
    """JSON where it is that, such as 1e6, true or a list, and else text."""
    try:
        is_word = text.lower() in ("true", "false")
        return text if key in _TEXT_SETTINGS else json.loads(text.lower() if is_word else re.sub(r"^\.", "0.", text))
    except (ValueError, RecursionError):
        return text


def _settings(entries: list[str]) -> dict[str, Any]:
    """A key such as wind.shape goes into the object before its dot."""
    settings: dict[str, Any] = {}
    for key, text in (_pair(entry, "--set", "exponent=4") for entry in entries):
        outer, _, inner = key.rpartition(".")
        holder = settings.setdefault(outer, {}) if outer else settings
        if not isinstance(holder, dict) or inner in holder:
            raise Refused.because(f"--set gives {quote(key)} twice.")
        holder[inner] = _value(inner, text)
    return settings


def _codes(entries: list[str]) -> dict[str, dict[str, str]]:
    codes: dict[str, dict[str, str]] = {}
    for entry in entries:
        letter, _, pairs = entry.partition(":")
        meanings = (_pair(part, "--codes", "C:0=run-out,1=failed") for part in (pairs or entry).split(","))
        codes.setdefault(letter.strip().upper(), {}).update(meanings)
    return codes


def choices_in(arguments: Namespace) -> Choices:
    names = ("kind", "sheet", "header_row", "level", "decimal", "date_order")
    chosen = {name: getattr(arguments, name) for name in names}
    by_letter = {name: parse_columns(getattr(arguments, name)) for name in ("columns", "units")}
    given = {"codes": _codes(arguments.codes), "settings": _settings(arguments.set)}
    return validate(Choices, chosen | by_letter | given)


def flag_for(problem: Problem) -> str:
    """To put after a refusal, whose own words also serve the pages and the API."""
    by_words = next((flag for words, flag in _FLAGS_BY_WORDS.items() if words in problem.message), "")
    flag = by_words or _FLAGS_BY_PATH.get(problem.pointer, "")
    return f" Use {flag}." if flag else ""
