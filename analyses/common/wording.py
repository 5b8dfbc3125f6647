"""Stored values in words, for the change log and for conflicts."""

from typing import Any

from analyses.core.formatting import exact

_MOST_POINTS_TOLD = 100


def _is_a_curve(values: list[Any]) -> bool:
    is_long = len(values) > _MOST_POINTS_TOLD and all(isinstance(each, int | float) for each in values)
    return is_long and values[0] == 0 and values == sorted(values)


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
        case list() if _is_a_curve(value):
            return f"{len(value):,} values rising from {in_words(value[0], 6)} to {in_words(value[-1], 6)}"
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
