import math

import numpy as np
import pytest
import rainflow
from pytest import approx

from analyses.core.evidence.rainflow import count_cycles
from analyses.core.exchange.evidence_import import read_evidence
from analyses.core.exchange.reading import Choices
from tests.support.evidence import YEAR, finding, refusal_of
from tests.support.lives import CURVES, MODULE, NETWORK

TEMPERATURES = {"kind": "power-cycling", "step_s": 1, "curves": CURVES}
ONE_SLOPE = [{"peak": 100, "points": [[10, 1e9], [100, 1e5]]}, {"peak": 150, "points": [[10, 1e8], [100, 1e4]]}]


def swinging(size, peak):
    """One cycle, in three seconds."""
    return [peak - size, peak, peak - size]


def test_losses_give_the_damage_of_a_plain_loop_and_the_rainflow_package():
    losses, temperatures = MODULE["values"], []
    terms = [(resistance, math.exp(-0.5 / seconds)) for resistance, seconds in ((0.02, 0.1), (0.04, 2))]
    rises = [resistance * np.mean(losses) for resistance, _ in terms]
    for loss in losses:
        rises = [a * rise + (1 - a) * resistance * loss for rise, (resistance, a) in zip(rises, terms, strict=True)]
        temperatures.append(60 + sum(rises))
    cycles = [(size, mean + size / 2, count) for size, mean, count, *_ in rainflow.extract_cycles(temperatures)]
    damages = [count * (size / 10) ** 4 / 1e9 * 10 ** (max(peak - 100, 0) / 50) for size, peak, count in cycles]
    small = sum(damage for damage, (size, *_) in zip(damages, cycles, strict=True) if size < 10)
    found = finding(**{**MODULE, "curves": ONE_SLOPE})
    assert (found.hottest, found.largest_range) == approx((max(temperatures), max(cycles)[0]))
    assert (found.damage, found.life) == approx((sum(damages), 300 / YEAR / sum(damages)), rel=1e-9)
    assert found.extrapolated_share == approx(small / sum(damages))


def test_the_compiled_count_gives_the_same_peaks():
    values = np.array(MODULE["values"])
    plain, compiled = (count_cycles(values, compiled=each, with_peaks=True) for each in (False, True))
    assert plain.peaks.tolist() == compiled.peaks.tolist()


@pytest.mark.parametrize(
    ("size", "peak", "cycles", "beyond"),
    [
        (40, 100, 1e6, None),
        (math.sqrt(800), 100, 1e7, None),
        (20, 125, 10**7.5, None),
        (40, 60, 1e6, "cooler"),
        (10, 100, 1e10, "smaller_ranges"),
        (160, 100, 1e4, "larger_ranges"),
        (80, 200, 1e3, "hotter"),
    ],
)
def test_a_cycle_is_read_from_between_or_beyond_the_curves(size, peak, cycles, beyond):
    found = finding(**TEMPERATURES, values=swinging(size, peak))
    assert 1 / found.damage == approx(cycles)
    assert [key for key, share in found.extrapolation if share] == ([beyond] if beyond else [])
    assert found.extrapolated_share == (beyond not in (None, "cooler"))
    assert ("above the hottest curve" in " ".join(found.warnings)) == (beyond == "hotter")


def test_heat_does_not_lengthen_the_life_where_the_curves_ends_cross():
    at_the_curve, above = (finding(**TEMPERATURES, values=swinging(2, peak)).life for peak in (150, 200))
    crossing = [CURVES[0], {"peak": 150, "points": [[20, 9e7], [30, 1e6]]}]
    assert above < at_the_curve
    lives = [finding(**{**TEMPERATURES, "curves": crossing}, values=swinging(2, peak)).life for peak in (150, 200)]
    assert lives[1] == approx(lives[0])


def test_conditions_are_weighted_by_the_wind_or_the_waves():
    calm = {"name": "Calm", "wind_speed": 6, "wave_height": 1, "wave_period": 6, "values": swinging(20, 100)}
    rough = {"name": "Rough", "wind_speed": 12, "wave_height": 3, "wave_period": 6, "values": swinging(40, 100)}
    above = [math.exp(-((speed / 8) ** 2)) for speed in (4, 9, 25)]
    weightings = [
        ({"wind": {"shape": 2, "scale": 8, "cut_in": 4, "cut_out": 25}}, -np.diff(above)),
        ({"scatter_diagram": {"heights": [1, 3], "periods": [6], "occurrences": [[9], [1]]}}, [0.9, 0.1]),
    ]
    for weighting, shares in weightings:
        found = finding(**TEMPERATURES, **weighting, conditions=[calm, rough])
        assert found.life == approx(3 / YEAR / (shares[0] / 1e8 + shares[1] / 1e6))


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"curves": [{"peak": 100, "points": [[20, 1e5], [40, 1e6]]}]}, "life rises with the load"),
        ({"curves": [{"peak": 100, "points": [[20, 1e5], [40, 1e5]]}]}, "stays the same"),
        ({"curves": [{"peak": 100, "points": [[1e8, 20], [1e6, 40]]}]}, "range before the cycles"),
        ({"curves": [{"peak": 100, "points": [[20, 1e5]]}]}, "two points"),
        ({"curves": [CURVES[0], {**CURVES[1], "peak": 75}]}, "rises with the temperature"),
        ({"curves": [CURVES[0], CURVES[0]]}, "Two curves"),
        ({"curves": []}, "manufacturer's"),
        ({"thermal": None}, "give the Foster network"),
        ({"thermal": {**NETWORK, "resistances": [20, 40]}}, "K/W"),
        ({"thermal": {**NETWORK, "resistances": [0.02]}}, "one time constant for each"),
        ({"values": [500, -400, 300]}, "cannot be negative"),
        ({"values": [333.3] * 50}, "constant"),
        ({"values": [500]}, "two values"),
        ({"step_s": None}, "Give the step"),
        ({"duration": 600}, "has a step of 1.00 s"),
    ],
)
def test_bad_inputs_get_their_cause(keys, cause):
    assert cause in refusal_of(**{**MODULE, **keys})


def read(text, **settings):
    return read_evidence(text.encode(), "Log", Choices(kind="power-cycling", settings={"curves": CURVES, **settings}))


def test_a_file_gives_the_step_and_is_converted():
    [losses] = read("Time (ms),Loss (kW)\n0,0.2\n100,0.9\n200,0.4\n", thermal=NETWORK).document.conditions
    assert [*losses.values, losses.duration] == approx([200, 900, 400, 0.3])
    [heat] = read("Time,Tj (K)\n0,353.15\n1,393.15\n2,363.15\n").document.conditions
    assert heat.values == approx([80, 120, 90])


@pytest.mark.parametrize(
    ("text", "settings", "cause"),
    [
        ("Time,Loss\n0,20\n1,90\n2,40\n", {}, "holds losses"),
        ("Time,Tj\n0,20\n1,90\n2,40\n", {"thermal": NETWORK}, "holds temperatures"),
        ("Time,Loss\n0,20\n1,90\n1.1,40\n2.1,50\n", {"thermal": NETWORK}, "needs even ones"),
    ],
)
def test_a_file_of_something_else_is_refused(text, settings, cause):
    assert cause in read(text, **settings).problems[0].message
