"""What loggers and archives write where they have no value."""

import re
from collections import Counter
from dataclasses import dataclass

import numpy as np

from analyses.core.formula.arrays import Floats

MISSING = re.compile(
    r"[-+]?nan|n[/.]?a\.?|#n/a|null|none|nil|missing|no ?data|n\.d\.|k\.a\.|mm|[-–—]*|\*{2,}|/{2,}|\?+", re.IGNORECASE
)
MEANINGS = {"missing": "No value", "value": "A real value"}

_NINES = [float("9" * whole + "." + "9" * decimals) for whole in range(2, 8) for decimals in range(4)]
_CODES = np.array([*_NINES, *(-code for code in _NINES), -999.25, -8888, -7999, -6999, 7999, 6999])
_CODES = np.append(_CODES, [-32768, -32767, 32767, 65535])
_FILL_VALUES = (1e20, 1e30, 1e35, 1e36, 9.96921e36, 9.9e37, 9.91e37, 3.40282e38)  # of netCDF, SCPI and float32
_SMALL_CODES = (-1, -9, -9.9, -9.99)
_STRETCH = 500_000


def is_missing(text: str) -> bool:
    return bool(MISSING.fullmatch(text))


def is_fill_value(value: float) -> bool:
    return any(abs(abs(value) / fill - 1) < 1e-3 for fill in _FILL_VALUES)


@dataclass(frozen=True)
class Suspect:
    code: float
    is_sure: bool


def below_zero(values: Floats, *, is_series: bool) -> list[Suspect]:
    """A code such as −1 or −9 is no large number, but is the only kind of value below zero."""
    counts, low, high = Counter[float](), np.inf, 0.0
    for start in range(0, len(values), _STRETCH):
        part = values[start : start + _STRETCH]
        codes, times = np.unique(part[(part < 0) & (part > -99)], return_counts=True)
        if len(codes) > 2:
            return []
        counts.update(dict(zip(codes.round(6).tolist(), times.tolist(), strict=True)))
        is_plain = (part >= 0) & ~np.isin(part, _CODES)
        low, high = part.min(initial=low, where=is_plain), part.max(initial=high, where=is_plain)
    if low > high or not all(code in _SMALL_CODES or (is_series and code % 1 == 0) for code in counts):
        return []
    if is_series:
        return [Suspect(code, is_sure=code in _SMALL_CODES[1:] and count > 2) for code, count in counts.items()]
    return [Suspect(code, is_sure=False) for code in counts if low - code > high - low and len(values) > 4]


def suspects(values: Floats, *, is_record: bool) -> list[Suspect]:
    """Numbers such as 99 and −999 that lie apart from all the others. Among them, 99 is a value like any other."""
    counts, low, high = dict[float, int](), np.inf, -np.inf
    for start in range(0, len(values), _STRETCH):
        part = values[start : start + _STRETCH]
        is_code = np.abs(part) >= 99
        # As float32, since binary files hold 99.9 no closer than that.
        is_code[is_code] = np.isin(part[is_code].astype(np.float32), _CODES.astype(np.float32))
        low, high = part.min(initial=low, where=~is_code), part.max(initial=high, where=~is_code)
        for code, count in zip(*np.unique(part[is_code], return_counts=True), strict=True):
            counts[float(code)] = counts.get(float(code), 0) + int(count)
    if low > high:
        return [Suspect(code, is_record) for code, count in counts.items() if is_record or count > 2]
    found = []
    for code, count in counts.items():
        gap, ratio = max(low - code, code - high), abs(code) / max(abs(low), abs(high), 1e-300)
        if ratio >= (2 if is_record or code < 0 else 10) or code < 0 <= low:
            found.append(Suspect(code, is_sure=True))
        elif ratio >= 2 or (gap > 0 and code <= -999) or (count > 2 and gap > (high - low) / 4 and ratio > 1.2):
            found.append(Suspect(code, is_sure=False))
    return found
