"""Factorial experiments, and runs of an outside program."""

import math
from itertools import combinations

import numpy as np
import pytest
from pytest import approx
from scipy import stats

from analyses.core.evidence.designs import coded_plan
from analyses.core.evidence.experiments import ExperimentSettings
from analyses.core.evidence.outside_runs import OutsideSettings
from tests.support.evidence import FACTORS, finding, refusal_of


def factors(count):
    return [{"name": name, "low": 10, "high": 30} for name in "ABCDEFG"[:count]]


def answered(settings, response):
    runs = [{"inputs": run, "response": float(response(*run))} for run in settings.planned_runs()]
    return {**settings.model_dump(), "runs": runs}


# NIST/SEMATECH e-Handbook of Statistical Methods, section 5.3.3.4.7
@pytest.mark.parametrize(
    ("count", "runs", "resolution"),
    [
        (3, 4, 3),
        (4, 8, 4),
        (5, 16, 5),
        (6, 16, 4),
        (6, 32, 6),
        (7, 8, 3),
        (7, 64, 7),
        (8, 64, 5),
        (11, 32, 4),
        (15, 16, 3),
    ],
)
def test_a_fraction_has_the_published_resolution(count, runs, resolution):
    plan = np.array(coded_plan(count, runs))
    words = (term for order in range(1, count + 1) for term in combinations(range(count), order))
    assert len(next(term for term in words if plan[:, term].prod(axis=1).sum())) == resolution


def test_effects_and_their_margin_are_those_of_a_regression():
    random, settings = np.random.default_rng(1), ExperimentSettings(factors=factors(3), repeats=2)
    document = answered(settings, lambda a, b, c: 3 * a - b + 0.1 * (a - 20) * (b - 20) + random.normal())
    a, b, c = (np.array([run["inputs"] for run in document["runs"]]).T - 20) / 10
    terms = {"A": a, "B": b, "C": c, "A × B": a * b, "A × C": a * c, "B × C": b * c, "A × B × C": a * b * c}
    fitted, [squares], *_ = np.linalg.lstsq(
        np.array([*terms.values(), a**0]).T, [r["response"] for r in document["runs"]]
    )
    result = finding(**document)
    assert {each.name: each.effect for each in result.effects} == approx(dict(zip(terms, 2 * fitted, strict=False)))
    assert result.margin_of_error == approx(stats.t(8).ppf(0.975) * 2 * math.sqrt(squares / 8 / 16))
    assert [each.name for each in result.effects if each.is_significant] == ["A", "B", "A × B"]
    assert [row.gain for row in result.rows] == approx([3, -1, 0], abs=0.06)


def test_a_small_fraction_names_its_aliases():
    result = finding(**answered(ExperimentSettings(factors=factors(3), settings_tried=4), lambda a, b, c: a + 2 * c))
    assert {each.name: each.aliases for each in result.effects} == {"A": ["B × C"], "B": ["A × C"], "C": ["A × B"]}
    assert "mixed with interactions" in result.warnings[0]


def test_the_published_difference_quotient():
    runs = [{"inputs": [11.287], "response": 43.8}, {"inputs": [15], "response": 39.0}]
    wind = {"name": "Wind scale", "nominal": 11.287, "size": 1}
    assert finding("outside-runs", variables=[wind], log=True, runs=runs).slopes[0].slope == approx(-0.031, abs=5e-4)


@pytest.mark.parametrize(("steps", "slope"), [("central", 20), ("one-sided-1.64", 21.64), ("one-sided-2", 22)])
def test_the_planned_runs_give_each_slope(steps, slope):
    variables = [{"name": "x", "nominal": 10, "size": 1}, {"name": "y", "nominal": 5, "size": 1, "worse": "lower"}]
    result = finding(**answered(OutsideSettings(variables=variables, steps=steps), lambda x, y: x**2 - y**2))
    assert [each.slope for each in result.slopes] == approx([slope, slope - 30])


@pytest.mark.parametrize(
    ("runs", "words"),
    [
        ([([10, 0], 1), ([30, 0], 2), ([10, 1], 3)], "at least four"),
        ([([10, 0], 1), ([30, 0], 2), ([10, 1], 3), ([10, 1], 4)], "no balanced plan"),
        ([([10, 0], 1), ([30, 0], 2), ([10, 1], 3), ([25, 1], 4)], "is 25 here"),
        ([([10, 0], 1), ([30, 0], 1), ([10, 1], 1), ([30, 1], 1)], "constant"),
    ],
)
def test_bad_runs_are_named(runs, words):
    assert words in refusal_of("factorial", factors=FACTORS, runs=[{"inputs": x, "response": y} for x, y in runs])
