"""The units of a part list's lives: any time, or a number of load cycles or revolutions, with or without a multiple."""

import re
import unicodedata
from dataclasses import dataclass
from typing import Literal

from analyses.core import units

_SPELLINGS = {
    "h": r"std|stunden?|betriebsstunden|tim(mar)?|heures?|horas?|(operating|running|service) hours",
    "years": r"jahren?|år|ans?|années?|años?|anos?",
    "days": r"tage|dagar|dygn|jours?|d[ií]as?",
}
_COUNTED: dict[Literal["cycles", "revolutions"], str] = {
    "cycles": r"(load )?cyc(les?)?|lastwechsel|lastspiele|zyklen|cykler|ciclos",
    "revolutions": r"revs?|revolutions?|rotations?|umdr(ehungen)?|varv|tours?|tr",
}
_MULTIPLE = re.compile(
    r"(?:in |[x×*] ?)?(?:10 ?\^ ?(?P<power>\d)|1e\+?0?(?P<exponent>\d)|(?P<digits>1(?:[ ,.]?000){1,3})"
    r"|(?P<million>(?i:millions?|millionen|miljoner|mio|mill?)\b\.?|M)|(?P<thousand>(?i:thousands?|tsd)\b\.?|k))"
    r" ?(?:of )?(?P<rest>.+)"
)
_BRACKETS = re.compile(r"[(\[]\s*(.*?)\s*[)\]]")
_NO_UNIT = re.compile(r"(iso|din|agma|skf)\b.*|l ?(10|n)m? ?h|min\.?imum|-|(tooth )?(root|flank)", re.IGNORECASE)


@dataclass(frozen=True)
class LifeUnit:
    counts: Literal["hours", "cycles", "revolutions"]
    size: float


def _simple(label: str) -> LifeUnit | None:
    for counts, words in _COUNTED.items():
        if re.fullmatch(words, label, re.IGNORECASE):
            return LifeUnit(counts, 1)
    label = next((unit for unit, words in _SPELLINGS.items() if re.fullmatch(words, label, re.IGNORECASE)), label)
    return (
        LifeUnit("hours", units.factor(label, "h", year_hours=units.HOURS_PER_YEAR)) if units.is_time(label) else None
    )


def life_unit(label: str) -> LifeUnit | None:
    """A year has 8760 hours.

    >>> life_unit("years").size, life_unit("10⁶ rev")
    (8760.0, LifeUnit(counts='revolutions', size=1000000))
    """
    text = unicodedata.normalize("NFKC", re.sub("(?<=10)(?=[³⁴⁵⁶⁷⁸⁹])", "^", label[:60])).strip().removesuffix(".")
    if unit := _simple(text):
        return unit
    if not (found := _MULTIPLE.fullmatch(text)) or not (unit := _simple(found["rest"])):
        return None
    zeros = found["power"] or found["exponent"] or (found["digits"] or "").count("0") or (6 if found["million"] else 3)
    return LifeUnit(unit.counts, unit.size * 10 ** int(zeros))


def split_heading(heading: str) -> tuple[str, str]:
    """Its words, and the unit in its brackets or at its end: "Life in years" gives "Life" and "years"."""
    if stated := [each for each in _BRACKETS.findall(heading[:200]) if not _NO_UNIT.fullmatch(each)]:
        return heading, next(filter(life_unit, stated), stated[0])
    text = _BRACKETS.sub("", heading[:200]).strip()
    for gap in re.finditer(r"( in |[ _/,]+)", text):
        # A lone letter, as in "Life A", may be no unit at all.
        if (rest := text[gap.end() :]) not in ("A", "D", "S", "min", "Min") and life_unit(rest):
            return text[: gap.start()], rest
    return heading, ""
