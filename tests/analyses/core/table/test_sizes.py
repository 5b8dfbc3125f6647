import numpy as np
import pytest
from pytest import approx
from scipy import optimize, stats

from analyses.core.table.sizes import SIZE_METHODS
from tests.support.documents import SIZES, evaluate, refusal, table

VALUES = SIZES["sample"]["values"]
T_FOR_FOUR = 3.182446 / 1.959964  # from tables of Student's and the normal distribution


def fitted_by_scipy(factors, reliabilities):
    def misfit(s):
        return np.sum((stats.norm.logcdf(np.log(factors) / s) - np.log(1 - np.array(reliabilities))) ** 2)

    return optimize.minimize_scalar(misfit, bounds=(0.01, 1), options={"xatol": 1e-10}).x


EXPECTED = {
    "range": (stats.uniform(2, 6).std(), 1),
    "extreme-range": (1, 1),
    "log-range": (stats.uniform(np.log(0.5), np.log(4)).std(), 1),
    "tolerance": (stats.uniform(-0.3, 0.6).std(), 1),
    "percent-error": (stats.uniform(-0.05, 0.1).std(), 1),
    "peak": (0.1, 1),
    "sample": (np.std(VALUES, ddof=1), T_FOR_FOUR),
    "sample-mean": (stats.sem(np.log(VALUES)), T_FOR_FOUR),
    "alternative-models": (np.std(np.log(VALUES), ddof=1), T_FOR_FOUR),
    "weibull-shape": (np.sqrt(np.log1p(stats.weibull_min(3.5).var() / stats.weibull_min(3.5).mean() ** 2)), 1),
    "reliability-factors": (fitted_by_scipy([1, 0.897, 0.814, 0.753], [0.5, 0.9, 0.99, 0.999]), 1),
}


@pytest.mark.parametrize("method", SIZE_METHODS)
def test_each_method_agrees_with_scipy(method):
    [source] = evaluate(table("enhanced", (-2, SIZES[method]))).sources
    size, t = EXPECTED[method]
    assert (source.size, source.t, source.uncertainty) == approx((size, t, 2 * size * t), rel=1e-6)


def test_a_typed_t_wins():
    assert evaluate(table("enhanced", (1, SIZES["sample"], {"t": 1}))).sources[0].t == 1


@pytest.mark.parametrize(
    ("size", "place", "words"),
    [
        (-0.1, "size", "0 or more"),
        (float("nan"), "size", "NaN"),
        (float("inf"), "size", "Infinity"),
        (True, "size", "true"),
        ("0.1", "size", "the text"),
        ({"method": "guess"}, "size", "method is one of"),
        ({"method": "range", "low": 2, "high": 1}, "size/high", "at least the low one"),
        ({"method": "range", "low": 2}, "size/high", "required"),
        ({"method": "log-range", "low": 0, "high": 1}, "size/low", "above 0"),
        ({"method": "peak", "nominal": 2, "peak": 1}, "size/peak", "at least the nominal"),
        ({"method": "sample", "values": [1]}, "size/values", "at least 2"),
        ({"method": "sample", "values": [1, 0], "log": True}, "size/values", "above 0"),
        ({"method": "reliability-factors", "factors": [1.2], "reliabilities": [0.9]}, "size/factors", "cannot belong"),
    ],
)
def test_an_impossible_size_is_refused_at_its_field(size, place, words):
    problem = refusal(table("enhanced", (1, size)))
    assert (problem.pointer, problem.subject) == (f"sources/0/{place}", "A")
    assert words in problem.message


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ((1, {"method": "percent-error", "percent": 0.2}), "give 20 for 20 %"),
        ((0.1, SIZES["sample"], {"t": 1}), "typed t"),
    ],
)
def test_likely_slips_are_pointed_out(row, words):
    assert words in evaluate(table("enhanced", row)).warnings[0]
