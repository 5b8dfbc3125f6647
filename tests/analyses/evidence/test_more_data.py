"""Data that come after other data: none are lost, and none count twice."""

import numpy as np
import pytest

from analyses.core.evidence.repeats import rows_repeated
from analyses.core.evidence.settings import Batch
from tests.support.documents import table
from tests.support.evidence import FACTORS, SN_TESTS, one_of_each_kind
from tests.support.forms import Dialog

CORNERS = [[10, 0, 5], [30, 0, 9], [10, 1, 6], [30, 1, 12]]
LOG = [[each["stress"], each["cycles"]] for each in SN_TESTS["specimens"]]


def new_evidence(team, **settings):
    return team.owner.post(f"concepts/{team.concept}/evidence/", settings=settings)["id"]


def cells(heading, rows):
    return "\n".join([heading, *(";".join(f"{value:.0f}" for value in row) for row in rows)])


def add(team, evidence, text, **choices):
    dialog = Dialog(team.owner, f"/evidence/{evidence}/data/")
    return dialog.save(pasted=text, **choices), dialog


def stored(team, evidence, key):
    return team.owner.get(f"evidence/{evidence}/document/")[key]


def test_a_second_file_of_results_adds_to_the_first(team):
    pk = new_evidence(team, kind="factorial", factors=FACTORS)
    for half in (CORNERS[:2], CORNERS[2:]):
        assert add(team, pk, cells("Speed;Oil;Response", half))[0]
    assert [run["response"] for run in stored(team, pk, "runs")] == [5, 9, 6, 12]


@pytest.mark.parametrize(("answer", "count"), [("update", 9), ("add", 15)])
def test_a_log_that_has_grown_counts_no_specimen_twice_unless_told_to(team, answer, count):
    pk = new_evidence(team, kind="sn-test")
    add(team, pk, cells("Stress;Cycles", LOG[:6]))
    is_saved, dialog = add(team, pk, cells("Stress;Cycles", LOG[::-1]))
    assert not is_saved
    assert "These 9 rows repeat 6 of the 6 in" in dialog.problems
    assert len(stored(team, pk, "specimens")) == 6
    assert dialog.save(repeats=answer)
    assert len(stored(team, pk, "specimens")) == count
    assert ("take the place of" in dialog.response["HX-Trigger"]) == (answer == "update")


def test_the_api_asks_about_repeats_too(team):
    pk = team.owner.post(f"concepts/{team.concept}/evidence/", kind="sample", values=[3.1, 2.8, 3.3])["id"]
    grown = {"values": [3.1, 2.8, 3.3, 2.9]}
    assert "count twice" in team.owner.refusal("POST", f"evidence/{pk}/data/", grown, 409)["message"]
    team.owner.post(f"evidence/{pk}/data/", **grown, repeats="update")
    assert stored(team, pk, "values") == grown["values"]


def batch(rows):
    return Batch(dict(zip("abc", np.array(rows, float).reshape(len(rows), -1).T, strict=False)))


STAIRS = [[200, 1], [210, 0]] * 6


@pytest.mark.parametrize(
    ("old", "new", "repeated"),
    [
        (LOG[:2], LOG, 2),
        (LOG, LOG[:4], 4),
        (LOG[:6], [*LOG[:2], [320, 1.75e6], *LOG[3:]], 5),  # one life was corrected
        (LOG[:6], LOG[3:], 3),
        (STAIRS, [[190, 1], *STAIRS, [220, 0]], 12),
        ([*LOG[:4], [300, 1e7], [300, 1e7]], [*LOG[4:], [300, 1e7], [300, 1e7]], 0),  # run-outs
        ([58, 59, 58, 60, 59, 58, 59, 60], [59, 60, 58, 58], 0),  # hardness, in whole numbers
        ([3.1, 2.8, 3.3, 2.9], [2.8, 3.0, 3.4, 3.1], 0),
        ([7, 7, 7], [7, 7, 7, 7], 0),
    ],
)
def test_repeats_are_told_from_chance(old, new, repeated):
    assert rows_repeated(batch(old), batch(new)) == repeated


def test_a_history_repeats_another_only_in_order():
    points = np.random.default_rng(1).integers(-50, 50, 400)
    assert rows_repeated(batch(points[:300]), batch(points), is_history=True) == 300
    assert rows_repeated(batch(points[:300]), batch(points[::-1]), is_history=True) == 0


def test_a_renamed_factor_keeps_its_responses_and_its_link(team):
    [document] = [each for each in one_of_each_kind() if each["kind"] == "factorial"]
    pk = team.owner.post(f"concepts/{team.concept}/evidence/", **document, measures="target")["id"]
    linked, _ = team.add_table(table("probabilistic"))
    team.owner.post(f"tables/{linked}/evidence/", evidence=pk, placements=[{"offer": "slope:Speed"}])
    responses = Dialog(team.owner, f"/evidence/{pk}/responses/").shows("run_0", "run_1", "run_2", "run_3")

    assert Dialog(team.owner, f"/evidence/{pk}/settings/").save(factors="Velocity; 10; 30\nOil; 0; 1")
    assert stored(team, pk, "runs") == document["runs"]
    assert Dialog(team.owner, f"/evidence/{pk}/responses/").shows(*responses) == responses
    assert [link["offer"] for link in team.owner.get(f"tables/{linked}/evidence/")["links"]] == ["slope:Velocity"]

    team.owner.patch(f"evidence/{pk}/", settings={"factors": FACTORS[::-1]})
    assert stored(team, pk, "runs")[1] == {"inputs": [0, 30], "response": 9}


def test_another_factor_does_not_inherit_the_responses(team):
    pk = new_evidence(team, kind="factorial", factors=FACTORS)
    add(team, pk, cells("Speed;Oil;Response", CORNERS))
    team.owner.patch(f"evidence/{pk}/", settings={"factors": [{"name": "Heat", "low": 20, "high": 80}, FACTORS[1]]})
    assert "no column “Heat”" in team.owner.get(f"evidence/{pk}/result/")["verdict"]["sentence"]


def test_a_response_that_gives_no_result_does_not_hide_the_others(team):
    pk = new_evidence(team, kind="factorial", factors=FACTORS, log=True)
    add(team, pk, cells("Speed;Oil;Response", [*CORNERS[:3], [30, 1, -12]]))
    shown = Dialog(team.owner, f"/evidence/{pk}/responses/").shows("run_0", "run_1", "run_2", "run_3")
    assert sorted(map(float, shown.values())) == [-12, 5, 6, 9]
