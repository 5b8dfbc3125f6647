"""The rainflow cycles of each history, with how often it repeats in the period."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from analyses.core.errors import Refused, quote
from analyses.core.evidence.conditions import Shares, given_by_all, shares_of
from analyses.core.evidence.histories import History, HistoryDocument
from analyses.core.evidence.mean_stress import corrected_cycles
from analyses.core.evidence.rainflow import WORTH_COMPILING
from analyses.core.formula.arrays import Floats
from analyses.core.sheets.dates import YEAR


@dataclass(frozen=True)
class CountedHistory:
    history: History
    ranges: Floats
    counts: Floats
    share: float
    repeats: float  # how often the history fits into its share of the period


def are_long(histories: Iterable[History]) -> bool:
    return sum(len(history.values) for history in histories) >= WORTH_COMPILING


def count_histories(document: HistoryDocument) -> tuple[list[CountedHistory], float | None, Shares]:
    """Each history's cycles, the period in seconds, and their shares with what to check."""
    histories = document.histories()
    if short := [history for history in histories if len(history.values) < 2]:
        of = f" {quote(short[0].name)}" if short[0].name else ""
        raise Refused.because(
            f"The history{of} has {len(short[0].values)} of the two or more values that a cycle needs.", "values"
        )
    weighted = shares_of(histories, document.wind, document.scatter_diagram)
    is_timed = weighted or document.service_life or all(history.duration for history in histories)
    durations = given_by_all(histories, "duration") if is_timed else np.array([len(each.values) for each in histories])
    shares = weighted or Shares(durations / durations.sum())
    period = document.service_life * YEAR if document.service_life else float(durations.sum())
    repeats = shares.values * period / durations if weighted or document.service_life else np.ones(len(histories))
    counted, is_long = [], are_long(histories)
    for history, share, times in zip(histories, shares.values, repeats, strict=True):
        cycles = corrected_cycles(document, history.values, compiled=is_long)
        counted.append(CountedHistory(history, cycles.ranges, cycles.counts, float(share), float(times)))
    if not any(len(each.ranges) and each.repeats for each in counted):
        raise Refused.because(
            "The signal is constant, so it holds no cycles. Check the sensor and the column.", "values"
        )
    flat = [
        f"The history {quote(each.history.name)} is constant, and does no damage."
        for each in counted
        if not len(each.ranges)
    ]
    return counted, period if is_timed else None, replace(shares, warnings=[*shares.warnings, *flat[:3]])


def spectrum_of(counted: Sequence[CountedHistory]) -> tuple[Floats, Floats]:
    used = [each for each in counted if each.repeats]
    ranges, range_of = np.unique(np.concatenate([each.ranges for each in used]), return_inverse=True)
    counts = np.concatenate([each.counts * each.repeats for each in used])
    return ranges, np.bincount(range_of, counts).astype(float, copy=False)
