import math

import pytest
from pytest import approx

from analyses.core.errors import Refused
from analyses.core.validation import validate
from faulttrees.core.analysis import analyse
from faulttrees.core.document import FaultTreeDocument
from faulttrees.core.files import read_model
from faulttrees.core.open_psa.write import write_open_psa

YEAR = 8760
PERIOD = {"type": "period", "probability": 0.1, "period": 20 * YEAR, "assumed_tails": True}
CURVE = {"type": "curve", "times": [0, 10 * YEAR, 20 * YEAR], "probabilities": [0, 0.1, 0.4]}


def tree(*models, years=20, **more):
    events = [{"name": f"E{number}", "model": model} for number, model in enumerate(models)]
    gates = [{"name": "Top", "inputs": [each["name"] for each in events]}]
    return validate(FaultTreeDocument, {"gates": gates, "events": events, "mission_time": years * YEAR, **more})


def test_every_year_is_alike_at_a_constant_rate():
    year = analyse(tree({"type": "rate", "rate": 1e-6})).trees[0].per_year
    assert [year.mean, year.first, year.worst] == approx([1 - math.exp(-1e-6 * YEAR)] * 3)


def test_an_unavailability_is_not_spread_over_the_years():
    year = analyse(tree({"type": "rate", "rate": 1e-3, "repair_time": 10})).trees[0].per_year
    assert (year.mean, year.first, year.worst) == (None, approx(1e-3 / 0.101), None)


def test_probabilities_without_a_time_have_no_year():
    assert analyse(tree({"type": "probability", "probability": 0.1})).trees[0].per_year is None


def test_leap_days_make_no_other_period():
    assert analyse(tree(PERIOD, years=20 * 365.25 / 365)).trees[0].probability == 0.1


@pytest.mark.parametrize("grouped", [False, True])
@pytest.mark.parametrize("model", [PERIOD, {**PERIOD, "period": YEAR, "constant_rate": True}, CURVE])
def test_open_psa_keeps_a_period_and_a_curve(model, grouped):
    groups = [{"name": "Both", "members": ["E0", "E1"], "factors": [0.1]}] if grouped else []
    document = tree(model, model, common_cause_groups=groups)
    assert read_model([("tree.xml", write_open_psa(document))]).events == document.events


def test_a_number_that_was_edited_in_the_file_wins():
    edited = write_open_psa(tree(PERIOD)).replace(b'<float value="0.1"', b'<float value="0.3"')
    assert analyse(read_model([("tree.xml", edited)])).trees[0].probability == approx(0.3)


@pytest.mark.parametrize(
    "fault", [{"times": [1, 2, 3]}, {"times": [0, 2, 2]}, {"probabilities": [0, 1]}, {"probabilities": [0, 1, 0.5]}]
)
def test_a_curve_that_is_no_distribution_is_refused(fault):
    with pytest.raises(Refused, match=r"start at 0|one for each|cannot fall"):
        tree({**CURVE, **fault})
