"""What a train leaves out, or has no data for, never makes it or its tree look good."""

import math

import pytest
from pytest import approx

from faulttrees.core.drive.choosing import Candidate, choose
from tests.support.drive_trains import CLOSE, HOLD, document_of, part, result_of, train
from tests.support.stored_drives import MOTOR_ENTRY, WINCH

GEARBOX = part("gearbox", "gearbox", "shaft", "gate", ratio=2, broken={"rest": 2e-9})
P_BRAKE, P_GEARBOX = -math.expm1(-0.72), -math.expm1(-2e-9 * 720)
LIMITED = {**HOLD, "allowed_failure_probability": 2e-4}


def five_brakes(rate=1e-3):
    return train([GEARBOX, *(part(f"brake {n}", "brake", "shaft", broken={"rest": rate}) for n in range(5))], LIMITED)


def add_train(team, document):
    return f"drive-trains/{team.owner.post(f'concepts/{team.concept}/drive-trains/', **document)['id']}/"


def opened(team, path, requirement=2e-4):
    tree = f"fault-trees/{team.owner.post(f'{path}fault-tree/', function='hold')['id']}/"
    team.owner.patch(tree, requirement=requirement)
    return tree


def test_a_tree_is_in_doubt_while_what_it_leaves_out_could_turn_its_verdict(team):
    path = add_train(team, five_brakes())
    result = team.viewer.get(f"{opened(team, path)}result/")
    assert (result["standing"], result["trees"][0]["probability"]) == ("doubtful", approx(P_GEARBOX))
    assert (result["standing_reasons"][0]["page"], f"{P_BRAKE**5:.4f}" in result["warnings"][0]) == (f"/{path}", True)
    for requirement in (0.04, 1e-6):  # met, and missed, whatever is left out
        assert team.viewer.get(f"{opened(team, path, requirement)}result/")["standing"] == "current"

    team.owner.patch(path, max_order=5)
    result = team.viewer.get(f"{opened(team, path)}result/")
    assert (result["standing"], result["verdict"]["status"]) == ("current", "not-approved")
    assert result["trees"][0]["probability"] == approx(1 - (1 - P_BRAKE**5) * (1 - P_GEARBOX))


@pytest.mark.parametrize("data", [{}, {"blocked": {"start": 0.01}}, {"broken": {"start": 0.01}}])
def test_no_train_is_chosen_for_lacking_data_that_its_rivals_have(data):
    def candidate(label, **brake):
        content = train([GEARBOX, part("brake", "brake", "shaft", **brake)], LIMITED)
        return Candidate(label, document_of(content), result_of(content))

    rival = candidate("A", broken={"rest": 1e-5})
    choice = choose([rival, candidate("C", **data)])
    assert (choice.best, choice.functions[0].concepts[1].beats) == (None, [None, None])
    assert "C has no failure data for “brake” being broken in “hold”, which A has" in choice.sentence
    assert choose([rival, candidate("C", broken={"rest": 1e-8})]).best == 1


@pytest.mark.parametrize(
    ("data", "warning"),
    [
        ({}, "No failure data for “brake”: taken as never failing."),
        ({"blocked": {"start": 0.01}}, "No failure data for “brake” being broken: taken as never broken."),
    ],
)
def test_a_train_and_its_tree_warn_of_the_data_that_matter(team, data, warning):
    path = add_train(team, train([GEARBOX, part("brake", "brake", "shaft", **data)], LIMITED, name="Gate"))
    assert warning in team.viewer.get(f"{path}result/")["warnings"]
    assert f"In “Gate”: {warning}" in team.viewer.get(f"{opened(team, path)}result/")["warnings"]


@pytest.fixture
def raised(team):
    entry = f"library-entries/{team.owner.post(f'projects/{team.project.pk}/library-entries/', **MOTOR_ENTRY)['id']}/"
    path = add_train(team, {**WINCH, "functions": [{**CLOSE, "allowed_failure_probability": 0.02}]})
    team.owner.patch(entry, broken={"start": 0.05, "repair": 8})
    return entry, path


def test_deleting_a_raised_entry_leaves_the_train_stale(team, raised):
    entry, path = raised
    team.owner.call("DELETE", entry)
    result = team.viewer.get(f"{path}result/")
    assert (result["standing"], result["prospect"]["status"]) == ("stale", "not-approved")
    team.owner.post(f"{path}library/")
    result = team.viewer.get(f"{path}result/")
    assert (result["standing"], result["functions"][0]["probability"]) == ("current", approx(1 - 0.95 * 0.998 * 0.999))


def test_giving_a_raised_entry_another_type_leaves_the_train_stale(team, raised):
    entry, path = raised
    team.owner.patch(entry, type="brake")
    result = team.viewer.get(f"{path}result/")
    assert (result["standing"], result["prospect"]) == ("stale", None)
    team.owner.post(f"{path}library/")
    assert team.viewer.get(f"{path}result/")["standing"] == "current"
