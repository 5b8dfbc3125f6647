"""The export reads back as the same model, and SCRAM agrees with it."""

from itertools import product
from random import Random

import pytest
from pytest import approx

from analyses.core.errors import Refused
from analyses.core.validation import validate
from faulttrees.core.analysis import analyse
from faulttrees.core.document import FaultTreeDocument
from faulttrees.core.open_psa.read import read_open_psa
from faulttrees.core.open_psa.write import write_open_psa
from tests.support.fault_trees import COHERENT, EVERY_TYPE, event, fault_tree, gate, path, random_tree, scram

MODELS = {
    "fixed": 0.01,
    "rate": {"type": "rate", "rate": 2e-5},
    "part-time": {"type": "rate", "rate": 2e-5, "duty": 0.25},
    "exposed": {"type": "rate", "rate": 2e-5, "exposure": 24},
    "repaired": {"type": "rate", "rate": 2e-5, "repair_time": 16, "on_demand": 0.001},
    "on-demand": {"type": "rate", "rate": 2e-5, "on_demand": 0.001},
    "worn": {"type": "weibull", "shape": 2.5, "scale": 4e4, "location": 1000},
    "tested": {"type": "periodic-test", "rate": 2e-5, "interval": 720, "first_test": 100},
    "tested-and-repaired": {
        "type": "periodic-test",
        "rate": 2e-5,
        "interval": 720,
        "first_test": 90,
        "repair_time": 32,
    },
}
GROUPS = {
    "beta-factor": [0.1],
    "mgl": [0.1, 0.3, 0.5],
    "alpha-factor": [0.9, 0.05, 0.03, 0.02],
    "phi-factor": [0.8, 0.1, 0.06, 0.04],
}


def read_back(document):
    return read_open_psa([("model.xml", write_open_psa(document))])


def six_digits(value):
    """SCRAM prints no more."""
    return approx(value, rel=1e-5, abs=0)


def grouped(model, data=0.02):
    group = {"name": "Pumps", "model": model, "members": list("ABCD"), "factors": GROUPS[model]}
    gates = [gate("top", "or", "vote", "E"), gate("vote", "atleast", *"ABCD", k=3)]
    return fault_tree(gates, dict.fromkeys("ABCD", data) | {"E": 1e-4}, common_cause_groups=[group])


def with_event_tree(seed, barriers):
    """Each path has an end state of its own, or shares one, by the seed."""
    random = Random(seed)
    outcomes = product(["success", "failure"], repeat=len(barriers))
    ends = [f"end{random.randrange(3) if seed % 2 else number}" for number in range(2 ** len(barriers))]
    tree = {
        "name": "Leak",
        "initiating_event": "Pipe breaks",
        "frequency": 0.02,
        "functional_events": [
            {"name": name, "gate" if isinstance(each, str) else "probability": each} for name, each in barriers.items()
        ],
        "paths": [
            path(end, **dict(zip(barriers, each, strict=True))) for end, each in zip(ends, outcomes, strict=True)
        ],
    }
    gates = [gate("g", "or", "a", "b"), gate("h", "atleast", "b", "c", "d", k=2)]
    return fault_tree(gates, {name: random.uniform(0.05, 0.6) for name in "abcd"}, event_trees=[tree])


BARRIERS = [{"X": "g", "Y": "h", "Z": "a"}, {"X": 0.1, "Y": 0.7}, {"X": "g", "Y": 0.25, "Z": "h"}]


def test_names_words_and_settings_read_back():
    names = ['Pump <1> & "2"', "pump 1 2", "Pump-1-2", "Läckage", "泵", "1.5 bar"]
    events = [event(name, 0.1, label=f"{name}!", basis="OREDA\np. 3", undeveloped=True) for name in names]
    group = {"name": "Båda", "label": "Same maker", "members": names[:2], "factors": [0.1]}
    document = fault_tree(
        [gate("No flow", "atleast", *names, "In service?", k=2, label="None at all")],
        events,
        name="Cooling & más",
        description="Two\nlines",
        mission_time=100,
        requirement=1e-3,
        top="No flow",
        options={"max_order": 3, "seed": 7},
        house_events=[{"name": "In service?", "state": True}],
        common_cause_groups=[group],
    )
    assert read_back(document) == document


def test_failure_data_and_groups_read_back():
    for document in [fault_tree([gate("top", "or", *MODELS)], MODELS), *map(grouped, GROUPS)]:
        assert read_back(document) == document


def test_uncertainties_read_back_as_the_same_bounds():
    given = [{"distribution": name, "relative_sd": 0.2} for name in ("normal", "uniform", "gamma", "beta")]
    given += [{"error_factor": 3}, *[{"error_factor": 5, "shared": "One maker"}] * 2]
    events = [event(f"e{n}", 0.001 * (n + 1), uncertainty=each) for n, each in enumerate(given)]
    document = fault_tree([gate("top", "or", *(each["name"] for each in events))], events)
    before, after = (analyse(each).trees[0].uncertainty for each in (document, read_back(document)))
    assert after.bounds == approx(before.bounds, rel=1e-9)


def test_random_trees_and_event_trees_read_back_with_the_same_figures():
    for document in [*map(random_tree, range(20)), *(with_event_tree(*each) for each in product([0, 1], BARRIERS))]:
        before, after = analyse(document), analyse(read_back(document))
        assert {name: after.probabilities[name] for name in before.probabilities} == approx(before.probabilities)
        assert [each.cut_sets for each in after.trees] == [each.cut_sets for each in before.trees]
        assert [(each.name, approx(each.frequency)) for each in before.sequences] == [
            (each.name, each.frequency) for each in after.sequences
        ]


def test_an_unfinished_model_is_not_exported():
    with pytest.raises(Refused, match="“A” has no probability"):
        write_open_psa(fault_tree([gate("top", "or", "A")], [{"name": "A"}]))


@pytest.mark.scram
def test_scram_agrees_on_random_trees(tmp_path):
    """They go into one model, to start SCRAM once."""
    whole = {"gates": [], "events": [], "house_events": []}
    for seed in range(30):
        keys = random_tree(seed, (COHERENT, EVERY_TYPE)[seed % 2], events=12, gates=14).model_dump()
        for row in keys["gates"]:
            row["inputs"] = [f"{name}-{seed}" for name in row["inputs"]]
        for key, rows in whole.items():
            rows += [row | {"name": f"{row['name']}-{seed}"} for row in keys[key]]
    document = validate(FaultTreeDocument, whole)
    theirs, _ = scram(tmp_path, write_open_psa(document))
    ours = {tree.name: (six_digits(tree.probability), tree.cut_set_count) for tree in analyse(document).trees}
    assert theirs == ours
    assert sum(count > 3 for _, count in theirs.values()) > 5


@pytest.mark.scram
def test_scram_agrees_on_failure_data(tmp_path):
    events = [event(name, model, uncertainty={"error_factor": 2}) for name, model in MODELS.items()]
    document = fault_tree([gate(f"top-{name}", "or", name) for name in MODELS], events)
    theirs, _ = scram(tmp_path, write_open_psa(document))
    assert theirs == {tree.name: (six_digits(tree.probability), 1) for tree in analyse(document).trees}


@pytest.mark.scram
@pytest.mark.parametrize("model", GROUPS)
def test_scram_agrees_on_common_causes(model, tmp_path):
    document = grouped(model, MODELS["rate"])
    [tree] = analyse(document).trees
    assert scram(tmp_path, write_open_psa(document))[0] == {"top": (six_digits(tree.probability), tree.cut_set_count)}


@pytest.mark.scram
@pytest.mark.parametrize(("seed", "barriers"), list(product([0, 1], BARRIERS)))
def test_scram_agrees_on_event_trees(seed, barriers, tmp_path):
    document = with_event_tree(seed, barriers)
    _, theirs = scram(tmp_path, write_open_psa(document))
    assert theirs == {each.name: six_digits(each.probability) for each in analyse(document).sequences}
