"""Stored values in words, for the change log and for conflicts."""

from typing import Any

from analyses.core.formatting import exact


def in_words(value: Any, digits: int = 17) -> str:
    match value:
        case None | "" | []:
            return "blank"
        case bool():
            return "yes" if value else "no"
        case int():
            return exact(value)
        case float():
            return exact(float(f"{value:.{digits}g}"))
        case list():
            return "; ".join(in_words(item, digits) for item in value)
        case dict():
            given = {key: item for key, item in value.items() if item not in (None, "", [])}
            return ", ".join(f"{key.replace('_', ' ')} {in_words(item, digits)}" for key, item in given.items())
    return str(value)


def change_in_words(old: Any, new: Any) -> tuple[str, str]:
    """Numbers get six digits, or all of them if six would hide the change."""
    short = in_words(old, 6), in_words(new, 6)
    return short if short[0] != short[1] else (in_words(old), in_words(new))
