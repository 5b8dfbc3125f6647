"""The figures of the thesis on drives for bridges, locks and storm-surge barriers."""

from functools import cache

import pytest
from pytest import approx

from faulttrees.core.drive.barrier import barrier_drives
from faulttrees.core.drive.evaluation import drive_train_work
from tests.support.drive_trains import CLOSE, part, result_of, sets_of, train


@cache
def drive(numeral):
    return result_of(barrier_drives()[f"Type {numeral}"].model_dump() | {"samples": 100})


@pytest.mark.parametrize(
    ("numeral", "hold", "close"),
    [("I", 1.0e-3, 5.8e-4), ("II", 1.2e-4, 7.0e-4), ("III", 1.0e-3, 4.3e-4), ("IV", 1.0e-3, 4.0e-4)],
)
def test_the_four_drives_have_the_published_totals(numeral, hold, close):
    holding, closing = (each.common_cause.probability for each in drive(numeral).functions)
    assert holding == approx(hold, rel=0.06)
    assert closing == approx(close, rel=0.03)


def test_two_motors_carry_the_load_as_in_the_printout_for_type_ii():
    motor = {"start": 1.5e-4, "action": 7.5e-5, "repair": 24, "start_sd": 7.5e-5, "action_sd": 3.8e-5, "repair_sd": 12}
    gearbox = {"start": 3.9e-6, "action": 2e-9, "repair": 48, "start_sd": 3.9e-7, "action_sd": 1e-9, "repair_sd": 24}
    parts = [part(f"motor {number}", "motor", "in", group="motors", broken=motor) for number in (1, 2)]
    parts.append(part("gearbox", "gearbox", "in", "gate", ratio=100, broken=gearbox))
    found = result_of(train(parts, {**CLOSE, "motion": False}, samples=10_000)).functions[0]
    common = found.common_cause
    assert sets_of(found.cut_sets) == [["gearbox:broken"], ["motor 1:broken", "motor 2:broken"]]
    assert [found.probability, found.unavailability] == approx([3.9e-6, 2.6e-7], rel=0.02)
    assert [common.probability, common.unavailability] == approx([2.9e-5, 1.1e-6], rel=0.02)
    assert found.probability_bounds == approx([3.2e-6, 3.8e-6, 4.3e-6], rel=0.1)
    assert common.probability_bounds == approx([1.6e-5, 2.7e-5, 4.4e-5], rel=0.25)
    assert common.largest_contributor == ["motors:broken (common cause)"]


def test_the_second_brake_of_type_ii_helps_holding_and_harms_closing():
    first, second = drive("II").trade_offs
    assert (first.component, second.component) == ("brake 1", "brake 2")
    (hold,), (close,) = second.helps, second.harms
    assert (hold.function, close.function) == ("hold", "close")
    assert hold.without_it == approx(1.4e-6 * 720 + 2e-9 * 720, rel=1e-3)  # one brake and the gearbox
    assert close.with_it - close.without_it == approx(3e-4, rel=1e-3)  # one more brake that may not release
    assert [drive(numeral).trade_offs for numeral in ("I", "III", "IV")] == [[], [], []]


def test_type_iv_is_the_cheapest_that_meets_the_requirement():
    results = {numeral: drive(numeral) for numeral in ("I", "II", "III", "IV")}
    assert [numeral for numeral, each in results.items() if each.verdict.status == "approved"] == ["III", "IV"]
    assert results["I"].cost.total < results["IV"].cost.total < results["III"].cost.total


def test_fitted_data_are_labelled_as_illustrative():
    for document in barrier_drives().values():
        assert "illustrative" in document.credit
        assert all("illustrative" in each.source.lower() for each in document.components if each.broken or each.blocked)


def test_a_job_gives_the_same_result():
    document = barrier_drives()["Type II"].model_copy(update={"samples": 100})
    assert drive_train_work(document).run() == drive("II")
