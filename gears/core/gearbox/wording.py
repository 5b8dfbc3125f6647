"""Times and probabilities as they read, at both ends of the scale."""

from decimal import Decimal

from analyses.core.formatting import BLANK, amount, probability, significant, told_apart

_SMALLEST_PERCENT = 1e-5


def hours(time: float | None) -> str:
    return "unlimited" if time is None else f"{amount(time)}\u00a0h"


def failure_chance(failure: float | None) -> str:
    """As pages and reports give it."""
    return BLANK if failure is None else "over 0.999" if failure > 0.999 else probability(failure)


def chance(failure: float | None) -> str:
    """As the API's sentences and a revision's figures have it: in percent while that is easy to read."""
    if failure is None:
        return BLANK
    if 0 < failure < _SMALLEST_PERCENT:
        return probability(failure)
    return "over 99.9\u00a0%" if failure > 0.999 else f"{significant(100 * failure)}\u00a0%"


def chances_told_apart(first: float, second: float) -> tuple[str, str]:
    shown = chance(first), chance(second)
    if shown[0] != shown[1] or first == second:
        return shown
    one, other = told_apart(100 * first, 100 * second)
    return f"{one}\u00a0%", f"{other}\u00a0%"


def survival(reliability: float | None, failure: float | None) -> str:
    """R, with the digits that it takes to show 1 − R."""
    if reliability is None or failure is None:
        return BLANK
    if 0 < failure < _SMALLEST_PERCENT / 10:
        return f"1\u00a0−\u00a0{probability(failure)}"
    if reliability < 0.5:
        return probability(reliability) if reliability < _SMALLEST_PERCENT else chance(reliability)
    return f"{(100 - Decimal(f'{100 * failure:.2e}')).normalize():f}\u00a0%"


def level(reliability: float) -> str:
    """As it was typed."""
    return f"{(100 * Decimal(repr(reliability))).normalize():f}\u00a0%"
