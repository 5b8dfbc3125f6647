"""The headers of loggers' own text formats, which say where the data start and what they are in."""

import csv
import re
from contextlib import suppress
from dataclasses import dataclass, field

from analyses.core.errors import Refused
from analyses.core.sheets.numbers import DecimalMark


@dataclass(frozen=True)
class Header:
    delimiter: str = ""
    names_row: int = 0
    first_row: int = 0
    units: list[str] = field(default_factory=list)  # for each column
    step: float | None = None  # in seconds, for data without times
    decimal: DecimalMark | None = None
    has_segments: bool = False  # each of which repeats the header


def _labview(lines: list[str]) -> Header:
    delimiter = "," if any(re.match(r"Separator\WComma", line) for line in lines) else "\t"
    if not (number := next((at for at, line in enumerate(lines, 1) if line.startswith("X_Value")), 0)):
        raise Refused.because("This LabVIEW file has no row of headings that starts with X_Value.")
    rows = ([each.strip() for each in line.split(delimiter)] for line in lines[: number - 1])
    said = {key: values for key, *values in rows}

    def first(key: str) -> str:
        return next(filter(None, said.get(key, [])), "")

    if first("X_Dimension") not in ("", "Time"):
        raise Refused.because("This LabVIEW file does not run over time, as its X_Dimension says. Export the signal.")
    step = None
    with suppress(ValueError):
        step = float(first("Delta_X").replace(",", "."))
    marks: dict[str, DecimalMark] = {",": "comma", ".": "point"}
    units = [first("X_Unit_Label"), *said.get("Y_Unit_Label", [])]
    return Header(delimiter, number, number + 1, units, step, marks.get(first("Decimal_Separator")), has_segments=True)


def _campbell(lines: list[str]) -> Header:
    """TOA5: the station, names, units, and how each value was processed."""
    units = next(csv.reader([line[:20_000] for line in lines[2:3]]), [])
    return Header(",", 2, 5, ["" if unit in ("TS", "RN") else unit for unit in units], decimal="point")


def logger_header(lines: list[str]) -> Header | None:
    start = lines[0].lstrip('"') if lines else ""
    if start.startswith("LabVIEW Measurement"):
        return _labview(lines)
    return _campbell(lines) if re.match(r'TOA5"?,', start) else None
