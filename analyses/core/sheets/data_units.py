"""What a column's numbers are in, where its heading does not plainly say: lines above it, a scale, Unix time."""

import math
import re
from collections.abc import Sequence

from analyses.core import units
from analyses.core.errors import Refused, quote
from analyses.core.formatting import listed
from analyses.core.formula.arrays import Floats
from analyses.core.sheets.data_layout import DataColumn
from analyses.core.sheets.heading_units import understood

_MOST_CYCLES = 1e11
_WEIGHTS = {"t": "tf", "kg": "kgf"}
_UNIX_TIMES = {"ms": (1e11, 4e12), "us": (1e14, 4e15)}
_SUPERSCRIPTS = {ord(raised): f"^{digit}" for digit, raised in enumerate("¹²³⁴⁵⁶⁷⁸⁹", 1)}
_SCALED = re.compile(r"[x×*·] ?10|10 ?\^|\b1e\d|thousand|million|tausend|\bmio\b|\b(log|lg|ln)(10)?(n ?f?)?\b|\b1,?000")
_LOGARITHM = re.compile(r"(?:^|[(\[])(log ?e\b|ln|log|lg) ?(?:10)?(?:n ?f?)?\b(?! ?\d)")
# Nothing else may stand by it, as in "run-out at 10^7" or "2 x 10^6".
_MULTIPLE = re.compile(
    r"(?:(?<!\d)(?<!\d )[x×*·/]|[(\[]|\bin |^\D+ (?=[tm]))\s*"
    r"(?:(?:10 ?\^ ?|1e\+?)(?P<power>[1-9])"
    r"|(?P<digits>1(?:[, ]?000){1,2})|(?P<word>thousand|tausend|million|mio)(?:s|en)?)"
    r"\.?(?: of)?(?: ?(?:cycles|zyklen|lastwechsel|lw|reversals))?\s*(?:[)\]]\s*)?$"
)


def unit_among(said: Sequence[str], column: DataColumn, target: str, *, is_main: bool) -> str:
    """From the lines above the headings. The main column also takes a unit that does not fit, and is then refused."""
    labels = list(dict.fromkeys(understood(label, target) for label in said))
    fitting = [label for label in labels if target and units.are_alike(label, target)]
    if not fitting and is_main:
        fitting = [label for label in labels if not units.is_time(label)][: 1 if target else None]
    if len(fitting) > 1:
        raise Refused.because(
            f"The lines above the data name the units {listed(list(map(quote, fitting)))}. Say which is that of "
            f"column {column}, in the form {column.letter}=UNIT.",
            "units",
        )
    return next(iter(fitting), "")


def unix_unit(column: DataColumn) -> str:
    numbers = column.numbers or [0]
    return next((unit for unit, (low, high) in _UNIX_TIMES.items() if low <= min(numbers) <= max(numbers) < high), "")


def refuse_unlike(column: DataColumn, unit: str, target: str) -> None:
    if units.are_alike(unit, target):
        return
    advice = f"If its numbers are really in another unit, give that one, in the form {column.letter}=UNIT."
    for mass, weight in _WEIGHTS.items():
        if units.are_same(unit, mass) and units.are_alike(weight, target):
            advice = f"If it means the weight of that mass, give its unit as {column.letter}={weight}."
    raise Refused.because(
        f"Column {column} is in {units.describe(unit)}, which cannot be converted to {units.describe(target)}. "
        f"{advice}",
        "units",
    )


def _words_over(column: DataColumn) -> str:
    words = column.heading + (f" ({column.stated_unit})" if column.stated_unit else "")
    return words[:200].casefold().replace("_", " ").translate(_SUPERSCRIPTS)


def seems_scaled(column: DataColumn) -> bool:
    return bool(_SCALED.search(_words_over(column)))


def unscale_cycles(values: Floats, column: DataColumn) -> str:
    """In place. Says what was done."""
    words = _words_over(column)
    logarithm, multiple, done = _LOGARITHM.search(words), _MULTIPLE.search(words), ""
    if logarithm and not seems_scaled(DataColumn(0, _LOGARITHM.sub("", words), [])):
        is_natural = logarithm[1] not in ("log", "lg")
        values[:] = (math.e if is_natural else 10.0) ** values.clip(max=100)
        done = f"is read as the logarithm of the cycles, to base {'e' if is_natural else 10}"
    elif multiple and not logarithm:
        in_words = 3 if (multiple["word"] or "").startswith("t") else 6
        power = int(multiple["power"] or (multiple["digits"] or "").count("0") or in_words)
        values *= 10**power
        done = f"is multiplied by {10**power:,}, as its heading says"
    if not done or values.max() > _MOST_CYCLES:
        raise Refused.because(
            f"Column {column} seems scaled, but not in a way that can be read. Write plain cycles, or, if these are "
            f"such, give the unit as {column.letter}=cycles.",
            "units",
        )
    return f"Column {column} {done}."
