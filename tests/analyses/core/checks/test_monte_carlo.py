import math

import numpy as np
import pytest
from pytest import approx
from scipy import stats

from analyses.core.model.document import ModelDocument
from analyses.core.model.kind import MODEL
from analyses.core.sampling import monte_carlo
from analyses.core.sampling.histogram import Counter, Histogram
from analyses.core.work import unwatched
from tests.support.documents import LOAD_STRENGTH, SIZES, correlations, table
from tests.support.models import (
    R_MINUS_S,
    formula_table,
    lognormal,
    model,
    normal,
    refusal_of,
    run,
    sampled,
    uniform,
)


def test_jcgm_101_mass_calibration_is_not_linear():
    variables = {
        "mR": normal(100_000, 0.05),
        "dm": normal(1.234, 0.02),
        "ra": uniform(1.1, 1.3),
        "rW": uniform(7000, 9000),
        "rR": uniform(7950, 8050),
    }
    result = run("(mR + dm)*(1 + (ra - 1.2)*(1/rW - 1/rR)) - 100000", variables, "monte-carlo")
    assert result.first_order.sd == approx(0.0539, abs=0.00005)
    assert (result.monte_carlo.mean, result.monte_carlo.sd) == approx((1.2341, 0.0754), abs=0.0003)
    assert result.linearisation_holds is False


def test_the_stated_errors_are_the_scatter_between_seeds():
    runs = [run("x - 1", {"x": lognormal(2, 0.8)}, "monte-carlo", samples=4000, seed=n).monte_carlo for n in range(120)]
    peer = stats.lognorm(math.sqrt(math.log(1.16)), -1, 2 / math.sqrt(1.16))
    for misses in (
        [(each.mean - peer.mean()) / each.mean_error for each in runs],
        [(each.sd - peer.std()) / each.sd_error for each in runs],
        [(each.quantiles[4].value - peer.ppf(0.95)) / each.quantiles[4].error for each in runs],
    ):
        assert (np.mean(misses), np.std(misses)) == approx((0, 1), abs=0.3)
    assert sum(low <= peer.cdf(0) <= high for low, high in (each.failure_interval95 for each in runs)) >= 108


def test_a_huge_mean_costs_no_digits():
    found = run("x", {"x": normal(1e12, 1)}, "monte-carlo").monte_carlo
    assert (found.sd, found.interval95[1] - 1e12) == approx((1, 1.96), abs=0.01)


def test_both_ends_of_a_very_skewed_target_are_precise():
    found = run("exp(5*x)", {"x": normal()}, "monte-carlo").monte_carlo
    assert np.log(found.interval95) == approx([-9.8, 9.8], abs=0.05)


def test_a_merged_histogram_gives_order_statistics_within_its_stated_error():
    samples, parts = np.random.default_rng(1).standard_cauchy((3, 5000)), []
    for row in samples:
        (counter := Counter()).count(row.copy())
        parts.append(counter.histogram())
    merged, ordered = Histogram.merged(parts), np.sort(samples, axis=None)
    for rank in (1, 375, 7500, 14_999):
        value, error = merged.at_rank(rank)
        assert abs(value - ordered[rank - 1]) <= error <= abs(value) / 1000


def test_a_seed_gives_one_result_for_any_threads_and_any_order_of_parts(monkeypatch):
    monkeypatch.setattr(monte_carlo, "_BLOCKS_IN_A_PART", 3)
    pairs = [{"between": ["x", "y"], "rho": 0.5}]
    given = model("ln(x)*y", {"x": normal(3), "y": uniform(1, 2)}, "monte-carlo", samples=1_000_001, correlations=pairs)
    monkeypatch.setenv("VMEA_THREADS", "1")
    alone = MODEL.evaluate(document := ModelDocument.model_validate(given))
    monkeypatch.setenv("VMEA_THREADS", "5")
    outputs = {number: MODEL.work(document).run_part(number, unwatched) for number in (2, 0, 1)}
    assert MODEL.work(document).finish([outputs[number] for number in range(3)]) == alone
    assert alone.monte_carlo.samples == 1_000_001
    assert MODEL.evaluate(document.model_copy(update={"seed": 2})).monte_carlo.mean != alone.monte_carlo.mean


def test_no_failure_seen_gives_an_upper_bound():
    found = run("x", {"x": normal(10)}, "monte-carlo", samples=1e4).monte_carlo
    assert (found.failures, found.failure_probability_is_bound) == (0, True)
    assert found.failure_probability == approx(1 - 0.05**1e-4)


def test_a_tiny_positive_value_is_no_failure():
    assert run("max(1e-30, x)", {"x": normal(3)}, "monte-carlo").monte_carlo.failures == 0


def test_samples_outside_the_domain_are_counted_and_count_against_the_verdict():
    found = sampled(formula_table("10 + sqrt(x)", {"x": normal(1)}))
    assert found.outside_domain / found.samples == approx(stats.norm.cdf(-1), rel=0.01)
    assert found.mean == approx(10 + stats.truncnorm(-1, np.inf, 1).expect(math.sqrt), abs=0.002)
    assert found.failure_probability > stats.norm.cdf(-1) * 0.99
    assert (found.verdict_changes, f"{found.outside_domain:,}" in found.detail) == (True, True)


def test_a_formula_without_a_value_anywhere_is_refused():
    assert "no value at 1,000 of 1,000" in refusal_of("ln(x)", {"x": uniform(-2, -1)}, "monte-carlo", samples=1000)


def test_rho_is_the_correlation_of_the_normal_scores():
    pairs = [{"between": ["x", "y"], "rho": 0.6}]
    found = run("x*y", {"x": uniform(-1, 1), "y": uniform(-1, 1)}, "monte-carlo", correlations=pairs).monte_carlo
    assert 3 * found.mean == approx(6 / math.pi * math.asin(0.3), abs=0.004)  # Spearman's, by Pearson's relation


@pytest.mark.parametrize("shape", ["normal", "log-weibull", "gumbel"])
def test_a_correlation_keeps_its_sign_under_any_shape(shape):
    rows = (1, 0.1, {"shape": shape}), (-1, 0.1, {"shape": shape})
    assert sampled(table("enhanced", *rows, correlations=correlations(AB=1))).sd == approx(0, abs=1e-9)
    mixed = table("enhanced", rows[0], (1, 0.1), correlations=correlations(AB=1))
    assert sampled(mixed).sd == approx(0.2, rel=0.02)


@pytest.mark.parametrize(
    ("size", "more", "peer"),
    [
        (0.1, {}, stats.norm()),
        (SIZES["tolerance"], {"t": 2}, stats.uniform()),
        (SIZES["weibull-shape"], {}, stats.gumbel_l()),
        (SIZES["range"], {"shape": "triangular"}, stats.triang(0.5)),
        (0.1, {"shape": "arcsine"}, stats.arcsine()),
        (0.1, {"shape": "gumbel"}, stats.gumbel_r()),
    ],
)
def test_a_row_is_sampled_in_its_shape_about_the_nominal_distance(size, more, peer):
    found = sampled(table("enhanced", (2, size, more), target=LOAD_STRENGTH))
    expected = (peer.ppf([0.025, 0.975]) - peer.mean()) / peer.std()
    assert (np.array(found.interval95) - math.log(3)) / found.linear_sd == approx(expected, abs=0.02)


def test_t_widens_a_variable_about_its_mean():
    document = formula_table("x", {"x": lognormal(5, 1)})
    document["sources"][0]["t"] = 2
    found = sampled(document)
    assert (found.mean, found.sd, found.linear_sd) == approx((5, 2, 2), abs=0.01)


@pytest.mark.parametrize(
    ("document", "changes", "words"),
    [
        (R_MINUS_S, False, "holds; the verdict would stay “approved”"),
        (formula_table("3 - x^2", {"x": normal(0.2)}), True, "not hold; the verdict would change to “not approved”"),
        (formula_table("exp(x) - 0.1", {"x": normal()}), True, "would change to “approved”"),
        (formula_table("x", {"x": normal(1.64)}), None, "cannot tell"),
        (formula_table("x", {"x": normal(9)}, requirement={"z": 6}), None, "cannot tell"),
        (formula_table("exp(x) + 2", {"x": normal()}, requirement={"required_index": 2.5}), True, "“not approved”"),
    ],
)
def test_whether_the_verdict_would_change(document, changes, words):
    found = sampled(document)
    assert (found.verdict_changes, words in found.sentence) == (changes, True)
