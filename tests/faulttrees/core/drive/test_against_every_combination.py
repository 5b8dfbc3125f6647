"""Random trains, against the method worked the slow way in exact fractions."""

from collections import Counter
from functools import cache

import pytest
from pytest import approx

from analyses.core.errors import Refused
from tests.support import drive_trains as slow
from tests.support.drive_trains import result_of, sets_of

SEEDS = range(150)


def close_to(value):
    return approx(value, rel=1e-9, abs=1e-300)


@cache
def worked(seed):
    """The train, its fault if it has one, and all cut sets of each part without and with common causes."""
    data = slow.random_train(seed, joints=3 + seed % 3)
    function = data["functions"][0]
    if not slow.works(data, function, "blocked"):
        return data, "is locked", {}
    if not slow.works(data, function, "broken"):
        return data, "Nothing holds", {}
    alone = {mode: slow.every_cut_set(data, function, mode) for mode in slow.modes_of(function)}
    return data, "", {mode: (sets, slow.with_common_causes(data, mode, sets)) for mode, sets in alone.items()}


def check_figures(figures, data, cut_sets_by_mode):
    survives, survives_all, hours = 1, 1, 0
    for mode, cut_sets in cut_sets_by_mode.items():
        events = slow.chances(data, data["functions"][0], mode)
        within = [each for each in cut_sets if len(each) <= data["max_order"]]
        survives *= 1 - slow.by_truth_table(within, events)
        survives_all *= 1 - slow.by_truth_table(cut_sets, events)
        hours += slow.unavailability(data, within, events)
    assert figures.probability == approx(1 - survives, rel=1e-9, abs=1e-15)
    assert figures.unavailability == close_to(hours)
    assert survives - survives_all <= figures.neglected_at_most + 1e-15
    # Without standard deviations every sample is the mean.
    assert figures.probability_bounds == [close_to(figures.probability)] * 3
    assert figures.unavailability_bounds == [close_to(hours)] * 3


def check(seed):
    data, fault, parts = worked(seed)
    if fault:
        with pytest.raises(Refused, match=fault):
            result_of(data)
        return
    found, order = result_of(data).functions[0], data["max_order"]
    alone, common = ([each for pair in parts.values() for each in pair[which]] for which in (0, 1))
    assert sets_of(found.cut_sets) == sets_of(each for each in alone if len(each) <= order)
    assert sets_of(found.all_cut_sets()) == sets_of(each for each in common if len(each) <= order)
    assert found.cut_set_count + found.common_cause.added_cut_set_count == len(found.all_cut_sets())

    highest = max(map(len, alone), default=0)
    assert (found.is_complete, found.order_reached) == (highest <= order, min(highest, order))
    assert not found.is_complete or found.neglected_at_most == found.common_cause.neglected_at_most == 0

    check_figures(found, data, {mode: pair[0] for mode, pair in parts.items()})
    check_figures(found.common_cause, data, {mode: pair[1] for mode, pair in parts.items()})
    for part, (mode, pair) in zip(found.parts, parts.items(), strict=True):
        assert part.name == {"broken": "carry-load", "blocked": "execute-motion"}[mode]
        assert part.is_complete == all(len(each) <= order for each in pair[0])
        check_figures(part, data, {mode: pair[0]})
        check_figures(part.common_cause, data, {mode: pair[1]})

    events = {name: each for mode in parts for name, each in slow.chances(data, data["functions"][0], mode).items()}
    for cut_set in found.all_cut_sets():
        assert cut_set.probability == close_to(slow.by_truth_table([cut_set.events], events))
        assert cut_set.unavailability == close_to(slow.unavailability(data, [cut_set.events], events))
        assert events[cut_set.largest_contributor][0] == close_to(max(events[name][0] for name in cut_set.events))
    listed = [each.probability for each in found.cut_sets]
    assert listed == close_to(sorted(listed, reverse=True))
    first = found.all_cut_sets()[:1]
    if first and first[0].probability:
        assert slow.by_truth_table([found.common_cause.largest_contributor], events) == close_to(first[0].probability)


@pytest.mark.parametrize("seed", SEEDS)
def test_the_search_and_its_figures_equal_trying_every_combination(seed):
    check(seed)


def test_the_random_trains_hold_what_makes_the_search_hard():
    seen = Counter()
    for data, fault, parts in map(worked, SEEDS):
        seen[fault] += 1
        if fault:
            continue
        joints = [each for each in data["components"] if len(each["nodes"]) > 1]
        nodes = {node for each in joints for node in each["nodes"]}
        seen.update({each["type"] for each in joints} | {each.get("ratio") for each in joints})
        seen["loop"] += sum(len(each["nodes"]) - 1 for each in joints) >= len(nodes)
        for alone, common in parts.values():
            seen["beyond the order"] += any(len(each) > data["max_order"] for each in alone)
            seen["order 4"] += any(len(each) == 4 <= data["max_order"] for each in alone)
            seen["two common causes"] += any(sum("common" in name for name in each) > 1 for each in common)
    wanted = ["is locked", "Nothing holds", "differential", "junction", "pump", "cylinder", 1e5, 1e-5, "loop"]
    wanted += ["beyond the order", "order 4", "two common causes"]
    assert {key: seen[key] for key in wanted if seen[key] < 3} == {}
