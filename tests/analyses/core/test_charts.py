import numpy as np

from analyses.core.charts import log_ticks


def test_log_ticks_are_few_round_and_within_the_range():
    assert log_ticks(4e5, 8e6) == [5e5, 1e6, 2e6, 5e6]
    assert log_ticks(0.5, 2e4) == [1, 10, 100, 1000, 10_000]
    assert log_ticks(0.87, 1.19) == [0.9, 1, 1.1]
    random = np.random.default_rng(1)
    for low, decades in zip(10 ** random.uniform(-12, 12, 300), 10 ** random.uniform(-1, 1.5, 300), strict=True):
        ticks = log_ticks(low, low * 10**decades)
        assert 2 <= len(ticks) <= 8
        assert low <= ticks[0] < ticks[-1] <= low * 10**decades
