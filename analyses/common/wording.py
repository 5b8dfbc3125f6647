"""Stored values in words, for the change log and for conflicts."""

from typing import Any

from analyses.core.formatting import exact


def in_words(value: Any) -> str:
    match value:
        case None | "" | []:
            return "blank"
        case bool():
            return "yes" if value else "no"
        case int() | float():
            return exact(value)
        case list():
            return "; ".join(map(in_words, value))
        case dict():
            given = {key: item for key, item in value.items() if item not in (None, "", [])}
            return ", ".join(f"{key.replace('_', ' ')} {in_words(item)}" for key, item in given.items())
    return str(value)
