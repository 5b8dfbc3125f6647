import math
from itertools import combinations

import numpy as np
import pytest
from pytest import approx
from scipy import stats

from analyses.core.errors import Refused
from analyses.core.improvement.cheapest import Action
from analyses.core.improvement.effects import Adjustment, Quantity, adjusted
from analyses.core.improvement.more_tests import more_tests
from analyses.core.improvement.plans import cheapest_plan
from analyses.core.improvement.room import room_of
from analyses.core.table.document import TableDocument
from analyses.core.table.evaluation import evaluate_table
from analyses.core.validation import validate
from analyses.examples.published import PISTON_ROD_ENHANCED as ROD
from tests.support.documents import LOAD_STRENGTH, correlations, table
from tests.support.models import formula_table, normal


def document(*rows, **header):
    return validate(TableDocument, table("probabilistic", *rows, **{"target": LOAD_STRENGTH, **header}))


def room(given):
    return room_of(given, evaluate_table(given))


def test_narrower_usage_gives_the_published_uncertainty():
    assert evaluate_table(adjusted(ROD, {Quantity("size", 6): 0.04})).total == approx(0.558, abs=5e-4)
    assert evaluate_table(ROD).total == approx(0.653, abs=5e-4)


def test_what_would_just_pass_and_what_knowledge_could_win():
    found, needed = room(ROD), 2 * math.exp(1.64 * 0.6529)
    assert [each.value for each in found.just_passes] == approx([730 * needed, 640 / needed], rel=1e-3)
    assert found.total_with_full_knowledge == approx(math.hypot(0.25, 0.036, 0.36))
    for each, what in zip(found.just_passes, ("life", "required_life"), strict=True):
        shown = float(each.describe().split()[2].replace(",", ""))
        assert evaluate_table(adjusted(ROD, {Quantity(what): shown})).verdict.status == "approved"


def test_the_mean_that_just_passes_in_a_formula():
    """A·F − 10 with constant A has τ = 0.5·A, so F must reach 10/A + 1.64·0.5."""
    variables = {"A": {"distribution": "constant", "value": 2}, "F": normal(5, 0.5)}
    found = {
        each.name: each.value
        for each in room(validate(TableDocument, formula_table("A*F - 10", variables))).just_passes
    }
    assert found == approx({"Mean of F": 5.82, "Mean of A": 10 / (5 - 0.82)}, rel=1e-5)


def test_a_tolerance_is_loose_until_it_shows_or_turns_the_verdict():
    rows = (1, 0.2), (1, 0.002, {"class": "scatter"}), (1, 0.002, {"class": "model"}), (1, 0.05)
    [loose] = room(given := document(*rows, correlations=correlations(AB=0.3))).loose
    wider = evaluate_table(adjusted(given, {Quantity("size", 1): 0.002 * loose.factor}))
    assert (loose.name, wider.total) == ("B", approx(1.01 * evaluate_table(given).total))
    barely = {**LOAD_STRENGTH, "strength": 1.0001 * math.exp(1.64 * math.hypot(0.2, 0.002, 0.002, 0.05))}
    [tight] = room(document(*rows, target=barely)).loose
    assert 2 < tight.factor < 3


def test_more_tests_narrow_t_and_the_error_of_the_mean():
    values = [1.0, 1.2, 0.9, 1.1]
    sizes = [{"method": method, "values": values, "log": False} for method in ("sample", "sample-mean")]
    [series] = more_tests(document((1, sizes[0]), (1, sizes[1]), (1, 0.1)), {}, [0.6, 0.2, 0.2])
    own = [stats.tstd(values) * stats.t(n - 1).ppf(0.975) / 1.959964 * math.sqrt(1 + 1 / n) for n in (9, 14, 24)]
    assert (series.sources, [gain.total for gain in series.gains]) == (["A", "B"], approx(np.hypot(own, 0.1)))


def random_actions(random, count):
    def adjustment():
        row = int(random.integers(-2, 5))
        quantity = Quantity("size", row) if row >= 0 else Quantity(("strength", "load")[row])
        if random.random() < 0.4:
            return Adjustment(
                quantity, to=random.uniform(0, 0.2) if row >= 0 else (1.8, 1)[row] * random.uniform(0.9, 1.2)
            )
        return Adjustment(quantity, factor=random.uniform(0.3, 1.1) if row >= 0 else random.uniform(0.85, 1.2))

    return [
        Action(
            f"{number}",
            float(random.integers(0, 9)),
            list({each.quantity: each for each in (adjustment() for _ in range(random.integers(1, 3)))}.values()),
            frozenset(other for other in range(number) if random.random() < 0.08),
        )
        for number in range(count)
    ]


def brute_force(sizes, rho, index, actions):
    """The cost of every allowed set that passes, from the method's equations alone."""
    for chosen in (each for count in range(len(actions) + 1) for each in combinations(range(len(actions)), count)):
        changes = [each for number in chosen for each in actions[number].adjustments]
        given = [(each.quantity, each.to) for each in changes if each.to is not None]
        if len(dict(given)) < len(given) or any(actions[number].excludes & set(chosen) for number in chosen):
            continue
        values = {
            Quantity("strength"): 1.8,
            Quantity("load"): 1,
            **{Quantity("size", n): s for n, s in enumerate(sizes)},
        }
        values |= dict(given)
        for each in changes:
            values[each.quantity] *= each.factor
        strength, load, *s = values.values()
        tau, delta = math.sqrt(sum(each**2 for each in s) + 2 * rho * s[0] * s[1]), math.log(strength / load)
        if delta >= max(1.64 * tau + math.log(1.2), index * tau):
            yield sum(actions[number].cost for number in chosen)


def test_the_cheapest_plan_is_that_of_brute_force():
    random, costs = np.random.default_rng(1), []
    for _ in range(100):
        sizes, rho, index = random.uniform(0.05, 0.22, 5).tolist(), random.uniform(-0.9, 0.9), random.uniform(1, 3)
        given = document(
            *((1, size) for size in sizes),
            target={**LOAD_STRENGTH, "strength": 1.8},
            requirement={"extra_factor": 1.2, "required_index": index},
            correlations=correlations(AB=rho),
        )
        cheapest = cheapest_plan(given, actions := random_actions(random, 8)).cheapest
        costs.append(min(brute_force(sizes, rho, index, actions), default=None))
        assert (cheapest and cheapest.cost) == costs[-1]
    assert (costs.count(None) > 5, sum(map(bool, costs)) > 40) == (True, True)


def test_sixty_separate_actions_are_searched_and_a_vast_knot_is_refused():
    """Each action removes one of sixty equal variances, and twenty must go."""
    sources = [{"name": f"{n}", "sensitivity": 1, "size": 0.1} for n in range(60)]
    given = document(sources=sources, target={**LOAD_STRENGTH, "strength": math.exp(1.64 * math.sqrt(0.405))})
    apart = [Action(f"{n}", 60 - n, [Adjustment(Quantity("size", n), to=0)]) for n in range(60)]
    assert cheapest_plan(given, apart).cheapest.cost == sum(range(1, 21))
    with pytest.raises(Refused, match="act on the same values"):
        cheapest_plan(given, [Action(f"{n}", 1, [Adjustment(Quantity("load"), factor=0.9)]) for n in range(17)])
