"""The JONSWAP spectrum, of which Pierson–Moskowitz is the case γ = 1."""

import math
from functools import lru_cache

import numpy as np

from analyses.core.formula.arrays import Floats

_RATIOS = np.geomspace(0.3, 3000, 6000)  # ω/ωp; m₂ has a long tail


def _shape(ratios: Floats, enhancement: float) -> Floats:
    width = np.where(ratios <= 1, 0.07, 0.09)
    peak = enhancement ** np.exp(-((ratios - 1) ** 2) / (2 * width**2))
    return np.asarray(ratios**-5 * np.exp(-1.25 * ratios**-4) * peak)


@lru_cache(64)
def _moment(order: int, enhancement: float) -> float:
    step = math.log(_RATIOS[1] / _RATIOS[0])
    return step * float((_shape(_RATIOS, enhancement) * _RATIOS ** (order + 1)).sum())


def zero_crossing_ratio(enhancement: float) -> float:
    """Tz/Tp, where Tz = 2π√(m₀/m₂).

    >>> round(zero_crossing_ratio(1), 3)
    0.71
    """
    return math.sqrt(_moment(0, enhancement) / _moment(2, enhancement))


def spectrum(frequencies: Floats, height: float, peak_period: float, enhancement: float) -> Floats:
    """S(ω) in m²·s/rad at angular frequencies above 0, scaled so that 4√m₀ is the height."""
    peak = 2 * math.pi / peak_period
    return _shape(frequencies / peak, enhancement) * (height / 4) ** 2 / (peak * _moment(0, enhancement))


def spectrum_name(enhancement: float) -> str:
    return "Pierson–Moskowitz" if enhancement == 1 else "JONSWAP"
