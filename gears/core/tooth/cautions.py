"""Input that is allowed, but lies outside the method's usual range or is more often a slip than meant."""

import math
from collections.abc import Iterator

from analyses.core.formatting import listed, significant, told_apart
from analyses.core.table.sizes import LogRange, Peak, Size
from gears.core.tooth.document import ToothDocument
from gears.core.tooth.quantities import QUANTITIES, Key
from gears.core.tooth.rows import is_in_own_unit

_USUAL_MODULES_IN_WIDTH = (5, 20)
_FEWEST_TEETH = 12
_HIGHEST_PEAK = 10  # times the nominal value
_MOUNTING_WIDTHS = (50, 300)  # mm


def tooth_cautions(document: ToothDocument) -> Iterator[str]:
    nominals = document.nominals()
    has_distribution = document.mounting or document.contact_length_percent or document.factors.load_distribution
    if not has_distribution:
        yield "No load distribution is given, so Km is 1. Even precise gears have about 1.4."
    for key, value in nominals.items():
        if key != "load_distribution" or document.factors.load_distribution:
            yield from _unusual(key, value)
    yield from _proportions(document)
    for key, size in document.uncertainty.items():
        yield from _beside_its_quantity(key, size, nominals[key])
    if document.uncertainty.keys() <= {"reliability"} and not document.sources:
        yield "Only the material's scatter is listed. The load and the factors are never known exactly."
    if {"force", "torque"} <= document.uncertainty.keys():
        yield "Both the force and the torque have an uncertainty. If they are the same one, keep only one."
    if document.deleted_rows:
        names = listed([QUANTITIES[key].label for key in document.deleted_rows])
        yield f"The row for {names} is deleted from the table, so its uncertainty does not count."


def _unusual(key: Key, value: float) -> Iterator[str]:
    quantity = QUANTITIES[key]
    if quantity.usual and not quantity.usual[0] <= value <= quantity.usual[1]:
        low, high = quantity.usual
        shown, unit = told_apart(value, low if value < low else high)[0], f"\u00a0{quantity.unit}".rstrip()
        yield f"{quantity.label} is {shown}{unit}, outside the usual {low:g} to {high:g}{unit}."


def _proportions(document: ToothDocument) -> Iterator[str]:
    ratio, (low, high) = document.face_width_mm / document.module_mm, _USUAL_MODULES_IN_WIDTH
    if not low <= ratio <= high:
        yield f"The face is {significant(ratio)} modules wide, outside the usual {low} to {high}."
    if document.pitch_diameter_mm and (teeth := document.pitch_diameter_mm / document.module_mm) < _FEWEST_TEETH:
        yield f"The pitch diameter gives only {significant(teeth)} teeth. Check that it is in mm."
    if document.mounting and not _MOUNTING_WIDTHS[0] <= document.face_width_mm <= _MOUNTING_WIDTHS[1]:
        yield "The mounting classes hold for faces of about 150 mm. For this one, type Km or give the contact length."


def _beside_its_quantity(key: Key, size: Size, nominal: float) -> Iterator[str]:
    """Limits of 0.9 and 1.1 for a force in N would give next to no uncertainty."""
    quantity = QUANTITIES[key]
    amount = f"{significant(nominal)}\u00a0{quantity.unit}".strip()
    limits = getattr(size, "values", None) or [getattr(size, end) for end in ("low", "high") if hasattr(size, end)]
    if is_in_own_unit(size) and limits and key != "velocity" and not min(limits) / 2 <= nominal <= max(limits) * 2:
        yield f"The uncertainty of {quantity.label} is read in its own unit, and lies far from the nominal {amount}."
    if isinstance(size, LogRange) and not quantity.unit and not size.low / 1.01 <= nominal <= size.high * 1.01:
        yield f"The range of {quantity.label} does not hold its nominal value, {amount}."
    if isinstance(size, Peak) and not math.isclose(size.nominal, nominal, rel_tol=0.01):
        yield f"The peak of {quantity.label} is set against {significant(size.nominal)}, not the nominal {amount}."
    if isinstance(size, Peak) and (times := size.peak / size.nominal) > _HIGHEST_PEAK:
        yield f"The peak of {quantity.label} is {significant(times)} times its nominal. Give both in the same unit."
