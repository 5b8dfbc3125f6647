"""How numbers and lists read, the same on pages, in reports and on the command line."""

import math
import re
from collections.abc import Sequence
from decimal import ROUND_CEILING, Context, Decimal

BLANK = "–"
_MOST_DIGITS_GIVEN = 8


def significant(value: float | None, digits: int = 3) -> str:
    """Three significant digits; a longer whole part is kept whole."""
    if value is None:
        return BLANK
    if value == 0:
        return "0"
    mantissa, _, power = f"{value:.{digits - 1}e}".partition("e")
    exponent = int(power)
    text = f"{value:.{max(0, digits - 1 - exponent)}f}" if -5 < exponent < max(7, digits) else f"{mantissa}e{exponent}"
    return text.replace("-", "−")


def amount(value: float | None, digits: int = 3) -> str:
    """As `significant`, with marks between the thousands."""
    return f"{value:,.0f}" if value and 1000 <= value < 1e7 else significant(value, digits)


def with_thousands(number: str) -> str:
    """A number that is written out already, with marks between the thousands of its whole part."""
    return re.sub(r"^([−-]?)(\d{4,})", lambda found: f"{found[1]}{int(found[2]):,}", number)


def rounded_up(value: float, digits: int = 3) -> float:
    """For a size that just suffices, so that the figure shown does too."""
    return float(Context(prec=digits, rounding=ROUND_CEILING).create_decimal(f"{value:.12g}"))


def to_the_error(value: float | None, error: float) -> str:
    """With enough digits for the error to show: 50,000,838 ± 34 is not 5.00e7."""
    if not value or not error:
        return significant(value)
    return significant(value, min(15, max(3, math.floor(math.log10(abs(value))) - math.floor(math.log10(error)) + 1)))


def probability(value: float, digits: int = 3) -> str:
    """A probability is a plain number, never a percentage. Below 0.001 it has a power of ten."""
    if value >= 0.001 or not value:
        return significant(value, digits)
    return f"{value:.{digits - 1}e}".replace("e-0", "e-").replace("-", "−")


def as_input(value: float) -> str:
    """An input: with the digits that someone gave it, or with three if it was calculated.

    >>> as_input(-0.25), as_input(204000), as_input(485.9934120837), as_input(7.5e-6)
    ('−0.25', '204,000', '486', '7.5e−6')
    """
    is_calculated = float(f"{value:.{_MOST_DIGITS_GIVEN}g}") != value and value != round(value)
    given = Decimal(f"{value:.2e}") if is_calculated else Decimal(exact(value)).normalize()
    has_power = 0 < abs(value) < 0.001 or abs(value) >= (1e7 if len(given.as_tuple().digits) <= 3 else 1e15)
    text = f"{given:e}".replace("+", "") if has_power else f"{given:,f}"
    return text.replace("-", "−")


def exact(value: float | None) -> str:
    """Every digit, in a form that reads back as the same number."""
    return "" if value is None else repr(float(value)).removesuffix(".0")


def as_given(value: float | None, scatter: float = 0) -> str:
    """Every digit of what someone could have typed. What was calculated gets six, or as many as its scatter needs."""
    if value is None or float(f"{value:.10g}") == value:
        return exact(value)
    needed = math.ceil(math.log10(abs(value) / scatter)) + 2 if scatter > 0 else 0
    return exact(float(f"{value:.{min(17, max(6, needed))}g}"))


def percent(share: float | None) -> str:
    if share is None:
        return BLANK
    return f"{round(100 * share, 1) + 0.0:.1f}\u00a0%".replace("-", "−")


def exact_percent(share: float) -> str:
    """For a share that someone gave, which must read as they gave it."""
    return f"{100 * share:.12g}\u00a0%".replace("-", "−")


def told_apart(first: float, second: float) -> tuple[str, str]:
    """Both numbers with as many digits as it takes, so that 0.9997 is never shown to miss 1.00 as "1.00"."""
    for digits in range(3, 18):
        texts = significant(first, digits), significant(second, digits)
        if texts[0] != texts[1] or first == second:
            break
    return texts


def counted(count: int, noun: str, plural: str = "") -> str:
    return f"{count:,} {noun if count == 1 else plural or f'{noun}s'}"


def listed(items: Sequence[str], most: int = 8) -> str:
    """ "A, B and C", or "A, B and 12 more"."""
    shown = list(items) if len(items) <= most else [*items[:most], f"{len(items) - most:,} more"]
    return " and ".join(filter(None, [", ".join(shown[:-1]), *shown[-1:]]))


def file_size(size: int) -> str:
    """
    >>> file_size(812), file_size(48_300), file_size(200_000_000)
    ('812 bytes', '48.3 kB', '200 MB')
    """
    if size < 1000:
        return f"{size} byte{'s' * (size != 1)}"
    return f"{size / 1e3:.3g} kB" if size < 999_500 else f"{size / 1e6:.3g} MB"
