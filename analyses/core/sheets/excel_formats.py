"""What Excel's number formats say about a number: whether it is a date, or a percentage."""

import math
import re
from datetime import datetime, timedelta

from analyses.core.sheets.cells import Cell, date_cell, drawn_percent, error_cell

# The built-in formats that matter here, from ECMA-376, part 1, 18.8.30.
BUILT_IN = {9: "0%", 10: "0%", **dict.fromkeys([*range(14, 23), *range(27, 37), 45, 46, 47, *range(50, 59)], "d")}
_LITERALS = re.compile(r'"[^"]*"|\\.|[_*].|\[(?![hms]+\])[^\]]*\]|general|standard', re.IGNORECASE)


def number_cell(value: float, number_format: str, *, is_bold: bool = False, from_1904: bool = False) -> Cell:
    codes = _LITERALS.sub("", number_format)
    if not math.isfinite(value):
        return error_cell("#NUM!")
    if re.search("[dmyhs]", codes, re.IGNORECASE):
        days = min(max(value, 0), 2_900_000) + (1462 if from_1904 and value >= 1 else 0)
        day = datetime.fromisoformat("1899-12-30") + timedelta(milliseconds=round(days * 86_400_000))
        return date_cell(f"{day:%Y-%m-%d}" if value >= 1 else f"{day:%H:%M}", day.isoformat())
    if "%" in number_format and "%" not in codes:
        return drawn_percent(value, is_bold=is_bold)
    return Cell(number=value, is_percent="%" in codes, is_bold=is_bold)
