"""The state of a what-if, which lives in the page's address, and the sliders that show it."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from urllib.parse import urlencode

from analyses.core.errors import Refused
from analyses.core.formatting import exact
from analyses.core.improvement.effects import Quantity, adjusted
from analyses.core.improvement.room import Room
from analyses.core.typed_numbers import parse_number
from analyses.improvement.forms import key_of, quantities_of
from analyses.tables.sheets import Sheet

_SIZES_SHOWN = 40


@dataclass(frozen=True)
class Slider:
    key: str
    label: str
    now: float
    typed: str
    value: float
    low: float
    high: float
    step: float
    is_size: bool
    problem: str


def read_values(sheet: Sheet, typed: Mapping[str, str]) -> tuple[dict[Quantity, float], dict[str, str]]:
    """What can be tried, and by key what is wrong with the rest."""
    values, problems = {}, {}
    for key, quantity in quantities_of(sheet).items():
        try:
            if (value := parse_number(typed.get(key, ""))) is not None:
                adjusted(sheet.document, {quantity: value})
                values[quantity] = value
        except Refused as refusal:
            problems[key] = refusal.problems[0].message
    return values, problems


def query_of(sheet: Sheet, values: Mapping[Quantity, float]) -> str:
    return urlencode({key_of(sheet, quantity): exact(float(f"{value:.12g}")) for quantity, value in values.items()})


def _span(ends: list[float], *, is_positive: bool) -> tuple[float, float, float]:
    """Round ends and a round step."""
    step = 10.0 ** math.floor(math.log10((max(ends) - min(ends)) / 100)) if max(ends) > min(ends) else 0.01
    low, high = math.floor(min(ends) / step), max(math.ceil(max(ends) / step), math.floor(min(ends) / step) + 100)
    return float(f"{max(low, 1 if is_positive else low) * step:.12g}"), float(f"{high * step:.12g}"), step


def sliders_of(sheet: Sheet, typed: Mapping[str, str], room: Room) -> list[Slider]:
    """`room` is the table's own, so that a nominal value's slider reaches past the point where the verdict turns."""
    (values, problems), labels = read_values(sheet, typed), sheet.document.labels()
    turning, sliders = {each.name: each.value for each in room.just_passes}, list[Slider]()
    for key, quantity in quantities_of(sheet).items():
        is_size, now = quantity.what == "size", quantity.value_in(sheet.document) or 0
        if is_size and sum(each.is_size for each in sliders) >= _SIZES_SHOWN and not typed.get(key):
            continue
        turn = turning.get(quantity.name_in(sheet.document, labels), now)
        ends = [0, 2 * now] if is_size else [now / 2, 1.5 * now, 0.7 * turn, 1.3 * turn]
        low, high, step = _span(ends, is_positive=quantity.row < 0)
        label = labels[quantity.row] if is_size else quantity.name_in(sheet.document, labels)
        sliders.append(
            Slider(
                key,
                label,
                now,
                typed.get(key, ""),
                values.get(quantity, now),
                low,
                high,
                step,
                is_size,
                problems.get(key, ""),
            )
        )
    return sliders
