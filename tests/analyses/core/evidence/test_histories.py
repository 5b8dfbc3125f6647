import math
from collections import Counter

import numpy as np
import pytest
import rainflow
from pytest import approx
from scipy import stats

from analyses.core.charts import thinned_keeping_peaks
from analyses.core.evidence.rainflow import count_cycles
from tests.support.evidence import YEAR, finding, refusal_of

ASTM = [-2, 1, -3, 5, -1, 3, -4, 4, -2]


def cycles_of(size, count):
    return [0, size] * count + [0]


def history(**keys):
    return finding("load-history", **keys)


def test_the_counting_example_of_the_standard():
    result = history(values=ASTM, exponent=3, reference_cycles=1)
    assert result.ranges.tolist() == [[3, 0.5], [4, 1.5], [6, 0.5], [8, 1], [9, 0.5]]
    assert result.equivalent_range == approx((13.5 + 96 + 108 + 512 + 364.5) ** (1 / 3))


@pytest.mark.parametrize("compiled", [False, True])
def test_counts_are_those_of_the_rainflow_package_with_plateaus_and_ties(compiled):
    random = np.random.default_rng(1)
    for trial in range(600):
        steps = random.integers(-(levels := trial % 6 + 1), levels + 1, random.integers(3, 120))
        values = np.repeat(steps.cumsum() if trial % 2 else steps, random.integers(1, 4, len(steps))).astype(float)
        cycles, counted = count_cycles(values, compiled=compiled), Counter()
        for size, count in zip(cycles.ranges, cycles.counts, strict=True):
            counted[size] += count
        assert counted == {size: count for size, count in rainflow.count_cycles(values) if size}, values


def test_damage_and_life_on_a_curve_with_a_knee_and_a_cut_off():
    """Detail category 100 of EN 1993-1-9: its knee lies at 73.7, and its cut-off at 40.5."""
    curve = {"exponent": 3, "strength": 100, "knees": [{"cycles": 5e6, "exponent": 5}], "cut_off_cycles": 1e8}
    values = cycles_of(120, 2) + cycles_of(60, 10) + cycles_of(40, 50)
    knee = 100 * (2 / 5) ** (1 / 3)
    damage = 2 / (2e6 * (100 / 120) ** 3) + 10 / (5e6 * (knee / 60) ** 5)
    result = history(values=values, duration=3600, **curve)
    assert (result.damage, result.life) == approx((damage, 3600 / YEAR / damage))
    as_amplitude = history(values=values, duration=3600, **{**curve, "strength": 50, "measure": "amplitude"})
    assert as_amplitude.damage == approx(damage)
    assert history(values=values, duration=3600, service_life=20, **curve).damage == approx(damage * 20 * YEAR / 3600)


def conditions(*more):
    """Their damage in a second, for k = 1 and a strength of 1 at one cycle, is 1, 2, 3…"""
    return [
        {"name": f"{n}", "values": cycles_of(n, 10 * n), "duration": 10 * n, **keys} for n, keys in enumerate(more, 1)
    ]


def damage_a_second(**keys):
    result = history(exponent=1, strength=1, reference_cycles=1, **keys)
    return 1 / (result.life * YEAR), result


def test_conditions_are_weighted_by_shares_wind_or_waves():
    assert damage_a_second(conditions=conditions({"weight": 75}, {"weight": 25}))[0] == approx(1.25)
    assert damage_a_second(conditions=conditions({}, {}))[0] == approx(5 / 3)

    windy = conditions({"wind_speed": 6}, {"wind_speed": 10}, {"wind_speed": 18})
    shares = np.diff(stats.weibull_min(2, scale=9).cdf([3, 8, 14, 25]))
    rate, result = damage_a_second(conditions=windy, wind={"shape": 2, "scale": 9, "cut_in": 3, "cut_out": 25})
    assert (rate, result.warnings) == (approx(shares @ [1, 2, 3]), [])
    assert "counts as no damage" in damage_a_second(conditions=windy, wind={"shape": 2, "scale": 12})[1].warnings[0]

    seas = conditions(*({"wave_height": h, "wave_period": t} for h, t in ((1, 6), (1, 8), (2, 8))))
    diagram = {"heights": [1, 2, 3], "periods": [6, 8], "occurrences": [[50, 30], [5, 10], [0, 5]]}
    rate, result = damage_a_second(conditions=seas, scatter_diagram=diagram)
    assert rate == approx(0.5 * 1 + 0.3 * 2 + 0.2 * 3)
    assert "underestimated" in result.warnings[1]


def test_the_error_of_a_short_record_is_the_scatter_between_records():
    random = np.random.default_rng(2)
    results = [history(values=random.normal(size=1500).tolist(), exponent=3) for _ in range(120)]
    seen = np.std([math.log(each.equivalent_range) for each in results], ddof=1)
    assert np.mean([each.rows[0].size for each in results]) == approx(seen, rel=0.25)


def test_thinning_keeps_every_peak_that_stands_out():
    values = np.random.default_rng(3).normal(size=300_001)
    spikes = [0, 7777, 150_000, 299_999]
    values[spikes] = 9, -8, 7, -10
    kept = thinned_keeping_peaks(values)
    assert (len(kept) <= 2002, set(spikes) <= set(kept)) == (True, True)


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"values": [4, 4, 4]}, "constant"),
        ({"values": [4]}, "two or more values"),
        ({"values": [1, None, 2]}, "gap"),
        ({"values": [1.0, math.nan, 2.0]}, "NaN"),
        ({"values": ASTM, "service_life": 20}, "no duration"),
        ({"values": ASTM, "strength": 90}, "needs an exponent"),
        ({"conditions": conditions({"weight": 1}, {})}, "“2” has no weight"),
        ({"conditions": conditions({"wind_speed": 5}), "wind": {"shape": 2, "scale": 9}}, "two or more wind speeds"),
    ],
)
def test_bad_data_are_named(keys, words):
    assert words in refusal_of("load-history", **keys)
