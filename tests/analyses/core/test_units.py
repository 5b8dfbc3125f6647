import math
import subprocess
import sys

import pytest
from pytest import approx

from analyses.core import units
from analyses.core.errors import Refused

POUND_FORCE, INCH = 0.45359237 * 9.80665, 0.0254  # both by definition


@pytest.mark.parametrize(
    ("given", "wanted", "factor"),
    [
        ("MN", "kN", 1000),
        ("mN", "MN", 1e-9),
        ("mm", "m", 0.001),
        ("µm", "mm", 0.001),
        ("N/mm²", "MPa", 1),
        ("N/mm^2", "Mpa", 1),
        ("mPa", "MPa", 1e-9),
        ("ksi", "MPa", POUND_FORCE / INCH**2 / 1000),
        ("kNm", "N·m", 1000),
        ("Nmm", "N m", 0.001),
        ("lbf-ft", "Nm", POUND_FORCE * 12 * INCH),
        ("km/h", "m s-1", 1 / 3.6),
        ("ms", "s", 0.001),
        ("Years", "hrs", 365.25 * 24),
        ("per day", "h⁻¹", 1 / 24),
        ("FIT", "1/h", 1e-9),
        ("deg", "rad", math.pi / 180),
        ("°F", "K", 5 / 9),
        ("MPa/°C", "kPa/K", 1000),
        ("%", "-", 0.01),
        ("Mcycles", "cycles", 1e6),
        ("bolts", "bolts", 1),
        ("", "kN", 1),
    ],
)
def test_units_of_one_dimension_are_converted(given, wanted, factor):
    assert units.factor(given, wanted) == approx(factor, rel=1e-14)
    assert units.factor(wanted, given) == approx(1 / factor, rel=1e-14)


def test_a_year_of_failure_data_has_8760_hours():
    assert units.factor("years", "h", year_hours=units.HOURS_PER_YEAR) == 8760
    assert units.convert(0.876, "/yr", "1/h", year_hours=units.HOURS_PER_YEAR) == approx(1e-4, rel=1e-14)


def test_a_temperature_has_an_offset_and_its_range_has_none():
    assert units.convert(20, "°C", "K") == approx(293.15)
    assert units.convert(212, "degF", "℃") == approx(100)
    assert units.convert(100, "°C", "°F") == approx(212)
    assert units.factor("°C", "K") == 1


@pytest.mark.parametrize(
    ("given", "wanted", "words"),
    [
        ("kN", "MPa", "“kN” (a force) cannot be converted to “MPa” (a stress or pressure)."),
        ("Nm", "nm", "(a moment or energy) cannot be converted to “nm” (a length)"),
        ("cycles", "rad", "a number of cycles"),
        ("deg", "%", "an angle"),
        ("bolts", "nuts", "“bolts” (no unit that can be converted)"),
        ("pa", "years", "“pa” (no unit"),
        ("W/m K", "W/(m K)", "“W/m K” (no unit"),
        ("9**9**9", "m", "no unit"),
        ("m/", "m", "no unit"),
    ],
)
def test_unlike_units_are_refused_by_name(given, wanted, words):
    assert not units.are_alike(given, wanted)
    with pytest.raises(Refused) as refusal:
        units.factor(given, wanted)
    assert words in str(refusal.value)


def test_every_listed_spelling_has_a_size():
    for label in (*units._SYMBOLS, *units._WORDS):
        assert units.factor(f"km {label}", f"m {label}") == approx(1000), label


@pytest.mark.once
def test_pint_is_loaded_only_when_two_units_differ():
    code = (
        "import sys; from analyses.core import units; units.factor('h', 'hours'); units.convert(1, '', 'kN');"
        "units.are_alike('bolts', 'kN'); print('pint' in sys.modules);"
        "units.factor('h', 's'); print('pint' in sys.modules)"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).split() == ["False", "True"]
