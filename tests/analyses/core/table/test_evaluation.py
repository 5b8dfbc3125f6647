import math
from itertools import combinations

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from tests.support.documents import LOAD_STRENGTH, correlations, evaluate, refusal, table


@given(st.integers(0, 2**32), st.integers(2, 8))
def test_totals_and_shares_are_the_quadratic_form(seed, count):
    random = np.random.default_rng(seed)
    c, s, t = random.uniform(-3, 3, count), random.uniform(0.01, 0.5, count), random.uniform(1, 2, count)
    rho = np.corrcoef(random.normal(size=(count, 12)))
    classes, groups = random.choice(["scatter", "statistical", "model"], count), random.choice(["x", "y"], count)
    rows = [(c[i], s[i], {"t": t[i], "class": str(classes[i]), "group": str(groups[i])}) for i in range(count)]
    pairs = {"ABCDEFGH"[i] + "ABCDEFGH"[j]: rho[i, j] for i, j in combinations(range(count), 2)}
    result = evaluate(table("probabilistic", *rows, correlations=correlations(**pairs)))

    def deviation(chosen):
        effects = c * s * t * chosen
        return math.sqrt(effects @ rho @ effects)

    assert result.total == approx(deviation(1))
    assert (result.scatter, result.knowledge) == approx(
        (deviation(classes == "scatter"), deviation(classes != "scatter"))
    )
    assert [group.total for group in result.groups] == approx(
        [deviation(groups == group.name) for group in result.groups]
    )
    assert [source.share for source in result.sources] == approx(c * s * t * (rho @ (c * s * t)) / deviation(1) ** 2)


def test_a_row_without_a_class_counts_in_the_total_only():
    result = evaluate(table("enhanced", (1, 0.3, {"class": "scatter"}), (1, 0.4)))
    assert (result.total, result.scatter, result.knowledge) == approx((0.5, 0.3, 0))


def test_sources_that_cancel_give_zero_and_a_warning():
    result = evaluate(table("enhanced", (3, 0.1), (-1, 0.3), correlations=correlations(AB=1), target=LOAD_STRENGTH))
    assert (result.total, result.safety.index) == (0, None)
    assert "total uncertainty is zero" in result.warnings[0]


@pytest.mark.parametrize("rows", [[], [(1, 0.01), (1, None)], [(1, 0.01), (None, 0.01)], [(0, None)]])
def test_an_incomplete_table_has_no_total_and_is_never_approved(rows):
    result = evaluate(table("probabilistic", *rows, target=LOAD_STRENGTH))
    assert (result.total, result.complete, result.safety.approved, result.safety.index) == (None, False, False, None)
    assert result.verdict.sentence.startswith("Not approved")


def test_an_incomplete_table_names_what_is_missing():
    result = evaluate(table("basic", (3, 4), (2, None), (None, None)))
    assert result.verdict.detail == "Missing: B (size) and C (sensitivity, size)."
    assert result.so_far.variance == 144


@pytest.mark.parametrize(
    ("margin", "requirement", "approved"),
    [
        (1, {"extra_factor": 2}, True),
        (0.99999, {"extra_factor": 2}, False),
        (1, {"extra_distance": 0.7}, False),
        (1, {"extra_factor": 2, "z": 1.65}, False),
        (1, {"required_index": 8.5}, True),  # β = (0.164 + ln 2) / 0.1 = 8.57
        (1, {"required_index": 8.6}, False),
    ],
)
def test_the_verdict_turns_exactly_at_the_requirement(margin, requirement, approved):
    target = {**LOAD_STRENGTH, "strength": margin * 2 * math.exp(0.164)}
    result = evaluate(table("probabilistic", (1, 0.1), target=target, requirement=requirement))
    assert result.safety.approved is approved
    assert result.verdict.sentence.startswith("Approved" if approved else "Not approved")


def test_a_near_miss_is_never_shown_as_two_equal_numbers():
    target = {**LOAD_STRENGTH, "strength": 1.9999 * math.exp(0.164)}
    result = evaluate(table("probabilistic", (1, 0.1), target=target, requirement={"extra_factor": 2}))
    assert "is 1.9999, and 2.0000 is required" in result.verdict.sentence


def test_thirty_typed_for_thirty_percent_is_pointed_out():
    assert "30 % or 0.3" in evaluate(table("enhanced", (1, 30))).warnings[0]


def test_names_that_differ_only_in_spelling_are_pointed_out():
    groups, sources = evaluate(
        table("basic", (1, 1, {"group": "Load"}), (1, 1, {"group": "LOAD.", "name": "a"}))
    ).warnings
    assert groups.startswith("The groups “Load” and “LOAD.” have separate subtotals")
    assert sources.startswith("The sources “A” and “a” all count")


def test_the_largest_numbers_allowed_do_not_overflow():
    result = evaluate(table("enhanced", (1e18, 1e18, {"t": 1000}), target=LOAD_STRENGTH))
    assert (result.total, result.safety.statistical_factor, result.safety.approved) == (approx(1e39), None, False)


def test_impossible_correlations_name_only_the_sources_that_clash():
    pairs = correlations(AB=0.9, BC=0.9, AC=-0.9, CD=0.1)
    assert (
        "among “A”, “B” and “C” are impossible"
        in refusal(table("enhanced", *[(1, 0.1)] * 4, correlations=pairs)).message
    )


@pytest.mark.parametrize(
    ("document", "place", "words"),
    [
        (table("basic", (11, 5)), "sources/0/sensitivity", "from 0 to 10"),
        (table("basic", (5, 0)), "sources/0/size", "from 1 to 10"),
        (table("basic", (5, 2.5)), "sources/0/size", "whole number"),
        (table("basic", (5, 2), target=LOAD_STRENGTH), "target", "no safety factor"),
        (table("basic", (5, 2), (5, 2, {"name": " A "})), "sources/1/name", "already a source"),
        (table("basic", (5, 2, {"name": "x" * 10**6})), "sources/0/name", "at most 200"),
        (table("basic", (5, 2, {"name": "a\0b"})), "sources/0/name", "U+0000"),
        (table("basic", (5, 2, {"sise": 1})), "sources/0/sise", "Unknown key"),
        (table("basic", sources=[{"name": f"{n}"} for n in range(5001)]), "sources", "at most 5,000"),
        (table("enhanced", target={**LOAD_STRENGTH, "load": 0}), "target/load", "above 0"),
        (table("enhanced", (1, 1), (1, 1), correlations=correlations(AB=1.5)), "correlations/0/rho", "−1 to 1"),
        (table("enhanced", (1, 1), correlations=correlations(AZ=0.5)), "correlations/0/between/1", "“Z”"),
        (table("enhanced", (1, 1), correlations=correlations(AA=0.5)), "correlations/0/between/1", "different"),
        (table("enhanced", (1, 1), (1, 1), correlations=correlations(AB=0.1, BA=0.2)), "correlations/1/rho", "twice"),
    ],
)
def test_bad_input_is_refused_with_its_place_and_what_is_allowed(document, place, words):
    problem = refusal(document)
    assert problem.pointer == place
    assert words in problem.message
    assert len(str(problem)) < 300
