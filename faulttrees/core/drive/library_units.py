"""The units of a library's columns, and what turns their figures into hours and rates per hour."""

import re
import unicodedata

from analyses.core import units
from analyses.core.errors import Refused, quote
from faulttrees.core.drive.library_headings import stray_words

OWN_UNITS = {"rest": "1/h", "action": "1/h", "repair": "h"}  # the others are probabilities

_IN_HEADING = re.compile(r"[(\[](?P<bracketed>[^()\[\]]+)[)\]]\s*$|\b(?P<bare>per .+|FIT|fpmh)\s*$|\bin (?P<time>\w+)$")
_PER_MILLION = re.compile(r"(1 ?/|per|/) ?(million|10\^?6|1e6) ?(h|hrs?|hours?)", re.IGNORECASE)


def scale_of(unit: str, figure: str) -> float:
    label = "fpmh" if _PER_MILLION.fullmatch(unicodedata.normalize("NFKC", unit).strip()) else unit
    if not units.is_known(label):
        raise Refused.because(f"{quote(unit)} is no unit that can be converted.")
    return units.factor(label, OWN_UNITS[figure], year_hours=units.HOURS_PER_YEAR)


def unit_in(heading: str, figure: str) -> str:
    """Blank unless the unit is all that keeps the heading from being a plain one."""
    if figure not in OWN_UNITS or not (found := _IN_HEADING.search(heading)):
        return ""
    unit = next(filter(None, found.groups()))
    try:
        scale_of(unit, figure)
    except Refused:
        return ""
    return "" if stray_words(heading[: found.start()], figure) else unit
