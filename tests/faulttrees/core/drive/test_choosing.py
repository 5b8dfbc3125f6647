import math
from dataclasses import replace

import pytest
from pytest import approx
from scipy.stats import norm

from analyses.core.standing import Prospect, ResultStanding, StandingReason
from analyses.core.validation import validate
from faulttrees.core.drive.choosing import Candidate, choose
from faulttrees.core.drive.choosing_report import choice_blocks
from faulttrees.core.drive.document import DriveTrainDocument
from faulttrees.core.drive.evaluation import evaluate_drive_train, incomplete_result
from tests.support.stored_drives import CLOSE, component

LIMITED = {**CLOSE, "allowed_failure_probability": 0.01}
MOTOR = component("motor", "motor", "gate", broken={"start": 0.001}, investment=5)


def candidate(label, start, price=None, *, sd=0, allowed=0.01, costs=(), **more):
    content = {
        "rest_h": 1,
        "samples": 100,
        "components": [component("motor", "motor", "gate", broken={"start": start, "start_sd": sd}, investment=price)],
        "functions": [{**CLOSE, "allowed_failure_probability": allowed}],
        "costs": {"service_life_years": 10, **dict(costs)},
    }
    document = validate(DriveTrainDocument, content | more)
    return Candidate(label, document, evaluate_drive_train(document))


def test_the_best_is_the_cheapest_that_passes_and_not_the_most_reliable():
    trains = [("Weak", 0.02, 10), ("Gold", 1e-6, 90), ("Fair", 0.009, 20)]
    unpriced = choose([candidate(*each) for each in trains])
    assert (unpriced.best, "Gold costs more but fails less" in unpriced.sentence) == (None, True)

    choice = choose([candidate(*each, functions=[{**LIMITED, "cost_per_failure": 0}]) for each in trains])
    assert (choice.best, choice.sentence) == (
        2,
        "Fair is the cheapest that meets the requirements: 20.0, against 90.0 for Gold.",
    )
    assert "not met by Weak" in choice.detail
    assert "No cost of failure or downtime is given" in choice.detail


@pytest.mark.parametrize(
    ("rival", "why"),
    [
        ({"price": None}, "give costs and a service life for B"),
        ({"costs": {"currency": "SEK"}}, "differ in currency"),
        ({"costs": {"service_life_years": 20, "real_rate": 0}}, "differ in service life and real rate"),
        ({"allowed": 0.5}, "same requirements. For “close”, A allows 0.01 and B allows 0.5."),
        ({"allowed": None}, "same requirements. For “close”, A allows 0.01 and B sets no limit."),
        ({"rest_h": 2}, "different cycles"),
        ({"price": 10}, "at the same cost"),
        ({"price": None, "costs": {"operation_per_year": 0.1}}, "give prices for B"),
        ({"costs": {"cycles_per_year": 2}}, "differ in cycles a year"),
        ({"costs": {"maintenance_per_year": 1}}, "give the cost of maintenance for A"),
        ({"functions": [{**LIMITED, "cost_per_failure": 1}]}, "give the cost of a failure of “close” for A"),
        ({"functions": [LIMITED, {**CLOSE, "name": "open"}]}, "“open” is missing for A"),
        (
            {"components": [MOTOR, component("bearing", "bearing", "gate", broken={"start": 1e-6})]},
            "price for “bearing” in B",
        ),
    ],
)
def test_nothing_is_chosen_between_unlike_things(rival, why):
    choice = choose([candidate("A", 0.001, 10), candidate("B", 0.001, **{"price": 5, **rival})])
    assert (choice.best, why in choice.sentence) == (None, True)
    assert choice_blocks(choice)[0].status == "no-verdict"


def test_none_is_the_cheapest_if_none_has_prices():
    functions = [{**LIMITED, "cost_per_failure": 100}]
    choice = choose([candidate("A", 0.001, functions=functions), candidate("B", 0.002, functions=functions)])
    assert (choice.best, choice.costs_are_comparable) == (None, False)
    assert choice.sentence == "A and B meet the requirements. To choose the cheapest, give prices for A and B."


def test_a_train_that_would_now_fail_is_not_chosen_and_says_so():
    prospect = Prospect(status="not-approved", sentence="", detail="", grounds="0.1 against 0.01")
    stale = ResultStanding((StandingReason(standing="stale", sentence="The library has changed."),), prospect)
    choice = choose([replace(candidate("A", 0.001, 10), standing=stale), candidate("B", 0.002, 20)])
    assert (choice.best, choice_blocks(choice)[0].status) == (None, "stale")
    assert choice.detail.startswith("A: Would no longer meet the criterion: 0.1 against 0.01.")
    assert choice.functions[0].concepts[0].beats == [None, None]


def test_a_concept_without_figures_holds_up_the_choice():
    done = candidate("A", 0.001, 10)
    choice = choose([done, Candidate("B", done.document, incomplete_result(done.document, "Not analysed."))])
    assert (choice.best, choice.functions[0].concepts[1]) == (None, None)
    assert choice_blocks(choice)[0].sentence == "No choice yet: the analysis is incomplete for B."


def test_the_chance_to_beat_another_is_that_of_two_lognormals_and_the_same_data_tie():
    first, second = (0.001, 0.0005), (0.0015, 0.003)
    variances = [math.log1p((sd / mean) ** 2) for mean, sd in (first, second)]
    distance = math.log(second[0] / first[0]) - (variances[1] - variances[0]) / 2
    expected = norm.cdf(distance / math.sqrt(sum(variances)))
    [function] = choose([candidate("", mean, sd=sd) for mean, sd in (first, second, first)]).functions
    assert function.concepts[0].beats == [None, approx(expected, abs=0.02), 0]
    assert function.concepts[1].beats[0] == approx(1 - expected, abs=0.02)
