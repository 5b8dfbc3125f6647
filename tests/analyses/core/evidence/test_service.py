"""Mean stress, and the damage of measured histories."""

import math
from datetime import date, timedelta

import numpy as np
import pytest
import rainflow
from pytest import approx

from analyses.core.errors import Refused
from tests.support.documents import evaluation_of

CURVE = {"exponent": 3, "strength": 100, "reference_cycles": 1000}
FIRST, DAY = date(2020, 1, 1), 86400


def result_of(kind, **keys):
    return evaluation_of({"kind": kind, **CURVE, **keys}).result


def miner(values, ultimate=math.inf):
    cycles = rainflow.extract_cycles(values)
    return sum(count * (size / (1 - max(mean, 0) / ultimate) / 100) ** 3 for size, mean, count, *_ in cycles) / 1000


def on_day(day, values=(0, 100, 0), days=1):
    return {"start": str(FIRST + timedelta(day)), "duration": days * DAY, "values": list(values)}


def test_goodman_doubles_a_range_whose_mean_is_half_the_strength_and_leaves_compression_alone():
    assert result_of("load-history", values=[150, 250, 150], ultimate_strength=400).damage == approx(8 / 1000)
    assert result_of("load-history", values=[-150, -250, -150], ultimate_strength=400).damage == approx(1 / 1000)
    values = np.random.default_rng(1).normal(30, 60, 3000).tolist()
    assert result_of("load-history", values=values, ultimate_strength=400).damage == approx(miner(values, 400))


def test_a_mean_at_the_strength_is_refused():
    with pytest.raises(Refused, match="mean of 200, at or above the ultimate strength of 200"):
        result_of("load-history", values=[150, 250, 150], ultimate_strength=200)


@pytest.mark.parametrize("seed", range(20))
def test_histories_in_any_order_do_the_damage_of_the_whole_record(seed):
    random = np.random.default_rng(seed)
    record = (40 * np.sin(np.arange(600) / 50) + random.normal(20, 10, 600)).round(-(seed % 2))
    parts = [on_day(day, part.tolist()) for day, part in enumerate(np.split(record, 30))]
    shuffled = [parts[at] for at in random.permutation(30)]
    found = result_of("monitoring", histories=shuffled, ultimate_strength=300)
    assert found.damage == approx(miner(record.tolist(), 300))


@pytest.mark.parametrize(("life", "days_left"), [(10, 490), (1000 / 365.25 / 4, 122)])
def test_a_short_record_goes_on_at_the_higher_of_the_measured_and_the_predicted_rate(life, days_left):
    allowance = {"required_distance": -math.log(0.5005), "predicted_life": life}
    found = result_of("monitoring", histories=[on_day(day) for day in range(10)], **allowance)
    assert (found.damage, found.ratio) == approx((0.01, life * 365.25 / 1000))
    assert found.inspect_by == str(FIRST + timedelta(10 + days_left))


def test_a_full_year_goes_on_at_the_measured_rate_and_an_allowance_that_is_used_up_has_its_day():
    histories = [on_day(100 * number, days=100) for number in range(4)]
    found = result_of("monitoring", histories=histories, required_distance=-math.log(0.010005), predicted_life=1)
    assert found.inspect_by == str(FIRST + timedelta(1000))
    found = result_of("monitoring", histories=histories, required_distance=-math.log(0.002505))
    assert found.verdict.sentence.endswith(f"was used up on {FIRST + timedelta(250)}.")


@pytest.mark.parametrize(("gaps", "damage"), [("as measured", 0.01), ("as predicted", 0.018), ("unloaded", 0.002)])
def test_a_gap_is_filled_only_on_request(gaps, damage):
    histories = [on_day(0), on_day(9)]
    with pytest.raises(Refused, match=r"1 gap of 8\.00 days in all, the first from 2020-01-02 00:00 UTC"):
        result_of("monitoring", histories=histories)
    found = result_of("monitoring", histories=histories, gaps=gaps, predicted_life=500 / 365.25)
    assert (found.damage, found.coverage, found.ratio) == approx((damage, 0.2, 0.5))


def test_an_overlap_and_time_before_the_first_history_are_named():
    with pytest.raises(Refused, match=r"overlap by 24\.0 hours"):
        result_of("monitoring", histories=[on_day(0, days=2), on_day(1)])
    with pytest.raises(Refused, match=r"gap of 31\.0 days"):
        result_of("monitoring", histories=[on_day(0)], since="2019-12-01")


def test_values_that_come_again_under_a_new_time_are_named():
    one, other = np.random.default_rng(1).normal(0, 30, (2, 200)).tolist()
    histories = [on_day(0, one), on_day(1, other)]
    assert "come again" not in str(result_of("monitoring", histories=histories).warnings)
    found = result_of("monitoring", histories=[*histories, on_day(2, one)])
    assert "come again in 1 history, first from 2020-01-03" in str(found.warnings)
