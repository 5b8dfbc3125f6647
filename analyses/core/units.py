"""Units: those of one dimension are converted, unlike ones are refused by name, and unknown labels must agree.

Pint holds the sizes. It is slow to start, and reads "Nm" as a yarn count and "pa" as a picoyear, so it is loaded only
when two units differ, and is given only the names listed here. A blank unit is one that was not stated: it fits any.
"""

import re
import unicodedata
from collections import Counter
from functools import cache, lru_cache
from typing import TYPE_CHECKING, Any

from analyses.core.errors import Refused, quote

if TYPE_CHECKING:
    import pint

CALENDAR_YEAR_HOURS = 8766  # 365.25 days, for dated records and service lives
HOURS_PER_YEAR = 8760  # 365 days, as failure rates and mission times are stated

Powers = tuple[tuple[str, int], ...]  # Pint's names, each with its exponent

_PREFIXES = {"n": "nano", "μ": "micro", "u": "micro", "m": "milli", "c": "centi", "k": "kilo", "M": "mega", "G": "giga"}
_PREFIXED = {
    "m": ("meter", "nμumck"),
    "g": ("gram", "mk"),
    "s": ("second", "nμum"),
    "N": ("newton", "mkMG"),
    "Pa": ("pascal", "mkMG"),
    "bar": ("bar", "m"),
    "J": ("joule", "mkMG"),
    "W": ("watt", "mkMG"),
    "Wh": ("watt_hour", "kMG"),
    "V": ("volt", "μumk"),
    "A": ("ampere", "μumk"),
    "Hz": ("hertz", "kM"),
    "rad": ("angle_radian", "m"),
    "cycles": ("load_cycle", "kM"),
}
# Case matters in a symbol: mN is not MN.
_SYMBOLS = {
    **{symbol: name for symbol, (name, _) in _PREFIXED.items()},
    **{p + symbol: _PREFIXES[p] + name for symbol, (name, prefixes) in _PREFIXED.items() for p in prefixes},
    "a": "year",
    "t": "metric_ton",
    "K": "kelvin",
    "KN": "kilonewton",
    "daN": "decanewton",
    "FIT": "fit",
}
_SPELLINGS = {
    "second": "sec secs second seconds",
    "millisecond": "msec millisecond milliseconds",
    "minute": "min mins minute minutes",
    "hour": "h hr hrs hour hours",
    "day": "d day days",
    "week": "week weeks",
    "month": "month months",
    "year": "y yr yrs year years annum",
    "meter": "metre metres meter meters",
    "inch": "in inch inches",
    "foot": "ft foot feet",
    "knot": "knot knots",
    "metric_ton": "tonne tonnes",
    "pound": "lb lbs",
    "force_pound": "lbf",
    "force_kilogram": "kgf",
    "force_metric_ton": "tf tonnef",
    "kip": "kip kips",
    "kilopascal": "kpa",
    "megapascal": "mpa",
    "gigapascal": "gpa",
    "psi": "psi",
    "ksi": "ksi",
    "degree_Celsius": "°c degc",
    "degree_Fahrenheit": "°f degf",
    "angle_degree": "° deg degree degrees",
    "load_cycle": "cycle cycles",
    "percent": "% percent",
    "permille": "‰",
    "ppm": "ppm με μstrain microstrain",
    "fpmh": "fpmh",
}
_WORDS = {word: name for name, words in _SPELLINGS.items() for word in words.split()}
# Pint takes angles and cycles for plain numbers, and would turn one into the other.
_OWN_DEFINITIONS = (
    "angle_radian = [angle]",
    "angle_degree = pi / 180 * angle_radian",
    "load_cycle = [cycles]",
    "fit = 1e-9 / hour",
    "fpmh = 1e-6 / hour",
)
_DIMENSIONS = {
    "a length": "m",
    "an area": "m2",
    "a volume": "m3",
    "a mass": "kg",
    "a time": "s",
    "a rate": "1/s",
    "a speed": "m/s",
    "an acceleration": "m/s2",
    "a force": "N",
    "a force per length": "N/m",
    "a stress or pressure": "Pa",
    "a moment or energy": "J",
    "a power": "W",
    "a voltage": "V",
    "a current": "A",
    "a temperature": "K",
    "an angle": "rad",
    "a number of cycles": "cycles",
    "a ratio": "%",
}
_LONGEST_LABEL = 40
_TERM = re.compile(r"(?P<name>[^\d^-]+)\^?(?P<power>-?[1-4])?")
_MOMENT = re.compile(r"(?P<force>[kMG]?N|KN|lbf|kip)-?(?P<arm>mm|m|in|ft)")


def _name_of(symbol: str) -> str | None:
    return _SYMBOLS.get(symbol) or _WORDS.get(symbol.casefold())


def _plain(label: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", label.replace("º", "°")).replace("−", "-").split())


@lru_cache(maxsize=1024)
def _powers(label: str) -> Powers | None:
    """None for a label that is no known unit. In "W/m K" the K could be on either side, so that is none."""
    text = re.sub(r"(?i)(^| )per ", "/", _plain(label)).replace("**", "^").replace("° ", "°")
    if text in ("-", "1"):
        return ()
    if not text or len(text) > _LONGEST_LABEL or text.count("/") > 1:
        return None
    above, slash, below = (side.strip() for side in text.partition("/"))
    if slash and not (re.fullmatch(r"\(.+\)", below) or re.fullmatch(r"[^ *·⋅.]+", below)):
        return None
    powers = Counter[str]()
    for side, sign in (("" if above == "1" else above, 1), (below.removeprefix("(").removesuffix(")"), -1)):
        for term in filter(None, re.split(r"[ *·⋅.]", side)):
            if moment := _MOMENT.fullmatch(term):
                powers.update({str(_name_of(part)): sign for part in moment.groups()})
            elif (found := _TERM.fullmatch(term)) and (name := _name_of(found["name"])):
                powers[name] += sign * int(found["power"] or 1)
            else:
                return None
    return tuple(sorted((name, power) for name, power in powers.items() if power)) if powers else None


@cache
def _registry() -> "pint.UnitRegistry[float]":
    import pint

    registry: pint.UnitRegistry[float] = pint.UnitRegistry()
    for definition in _OWN_DEFINITIONS:
        registry.define(definition)
    return registry


def _step(powers: Powers, year_hours: float = CALENDAR_YEAR_HOURS) -> Any:
    """One step of the unit, as a Pint quantity."""
    step = _registry().Quantity(1.0)
    for name, power in powers:
        step = step * _registry().Quantity(1.0, f"delta_{name}" if name.startswith("degree_") else name) ** power
        step = step * (year_hours / CALENDAR_YEAR_HOURS) ** power if name in ("year", "month") else step
    return step


def is_known(label: str) -> bool:
    return _powers(label) is not None


def are_same(one: str, other: str) -> bool:
    """Whether two labels spell one unit, as "h" and "hours" do. An unknown label is only itself."""
    if is_known(one) or is_known(other):
        return _powers(one) == _powers(other)
    return _plain(one).replace(" ", "") == _plain(other).replace(" ", "")


@lru_cache(maxsize=1024)
def are_alike(one: str, other: str) -> bool:
    """Whether a number in one can be stated in the other."""
    if not one or not other or are_same(one, other):
        return True
    first, second = _powers(one), _powers(other)
    return first is not None and second is not None and _step(first).dimensionality == _step(second).dimensionality


def in_base_units(label: str) -> tuple[float, dict[str, float]]:
    """The size of a known unit, and the power of each of its dimensions."""
    step = _step(_powers(label) or ()).to_base_units()
    return float(step.magnitude), dict(step.dimensionality)


def is_time(label: str) -> bool:
    return is_known(label) and are_alike(label, "s")


def describe(label: str) -> str:
    """The label and its dimension, for a message: “kN” (a force)."""
    if not is_known(label):
        return f"{quote(label)} (no unit that can be converted)"
    dimension = next((words for words, unit in _DIMENSIONS.items() if are_alike(label, unit)), "")
    return f"{quote(label)} ({dimension})" if dimension else quote(label)


@lru_cache(maxsize=1024)
def factor(given: str, wanted: str, *, year_hours: float = CALENDAR_YEAR_HOURS) -> float:
    """What turns a size, range or other difference in `given` into one in `wanted`. Unlike units are refused.

    >>> factor("MN", "kN"), factor("°C", "K"), factor("years", "h", year_hours=HOURS_PER_YEAR)
    (1000.0, 1.0, 8760.0)
    """
    if not given or not wanted or are_same(given, wanted):
        return 1.0
    if not are_alike(given, wanted):
        raise Refused.because(f"{describe(given)} cannot be converted to {describe(wanted)}.")
    ratio = _step(_powers(given) or (), year_hours) / _step(_powers(wanted) or (), year_hours)
    return _tidy(ratio.to("dimensionless").magnitude)


def convert(value: float, given: str, wanted: str, *, year_hours: float = CALENDAR_YEAR_HOURS) -> float:
    """A value on the unit's scale. Only for a temperature is that more than `factor`.

    >>> convert(20, "°C", "K")
    293.15
    """
    scale = factor(given, wanted, year_hours=year_hours)
    if given and wanted and not are_same(given, wanted):
        return value * scale + (_zero(given) - _zero(wanted)) * _kelvins_in(wanted)
    return value


def are_equal(one: str, other: str) -> bool:
    """Whether a number means the same in both, as in "MPa" and "N/mm²"."""
    return are_alike(one, other) and convert(1, one, other) == 1


def _zero(label: str) -> float:
    """Where a scale of temperature starts, in kelvin. 0 for any other unit."""
    match _powers(label):
        case ((name, 1),) if name.startswith("degree_"):
            return float(_registry().Quantity(0.0, name).to("kelvin").magnitude)
    return 0.0


def _kelvins_in(label: str) -> float:
    return factor("K", label) if are_alike("K", label) else 0.0


def _tidy(ratio: float) -> float:
    """Without the rounding of Pint's chain of definitions, which makes 999.9999999999999 of 1000."""
    short = float(f"{ratio:.12g}")
    return short if abs(short - ratio) <= 1e-15 * abs(ratio) else float(ratio)
