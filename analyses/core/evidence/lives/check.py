"""Whether the failures came when the fit expects them."""

import numpy as np
from scipy import special

from analyses.core.evidence.lives.distributions import LifeModel
from analyses.core.evidence.lives.fitting import Tally
from analyses.core.evidence.normality import FitCheck

_TEST = "χ² of the failures seen and expected, over spans of age"
_MOST_SPANS = 8
_FAILURES_IN_A_SPAN = 5


def check_of(tally: Tally, model: LifeModel) -> FitCheck:
    """A span expects as many failures as the hazard that all units went through in it."""
    spans = min(tally.failures // _FAILURES_IN_A_SPAN, _MOST_SPANS)
    lives, failed = tally.lives[tally.failed > 0], np.cumsum(tally.failed[tally.failed > 0])
    lasts = np.unique(np.searchsorted(failed, tally.failures * np.arange(1, spans) / max(spans, 1)))
    lasts = lasts[lasts < len(lives) - 1]
    if len(lasts) < 2:
        return FitCheck(_TEST, None)
    edges = model.hazard_until((lives[lasts] + lives[lasts + 1]) / 2)  # between lives, which may be rounded
    hazards, counts = model.hazard_until(tally.lives), tally.counts
    expected = np.diff([0, *(counts @ np.minimum(hazards, edge) for edge in edges), counts @ hazards])
    seen = np.diff([0, *failed[lasts], tally.failures])
    statistic = float((np.square(seen - expected) / np.maximum(expected, 1e-12)).sum())
    return FitCheck(_TEST, float(special.chdtrc(len(lasts), statistic)))
