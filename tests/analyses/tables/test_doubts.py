"""What speaks against a table's verdict takes its green away, and can be settled."""

import statistics

import pytest
from pytest import approx
from scipy.stats import norm

from tests.support.documents import table
from tests.support.evidence import SN_TESTS
from tests.support.gears import rack
from tests.support.jobs import finished
from tests.support.models import formula_table, normal
from tests.support.reading import page_text, pdf_text

TARGET = {"type": "load-strength", "strength": 400, "load": 200, "unit": "MPa"}
BREAKS = {"kind": "sample", "name": "Breaks", "measures": "strength", "unit": "MPa", "values": [195, 201, 207, 201]}


def result(team, pk):
    return team.viewer.get(f"tables/{pk}/result/")


def state(team, pk):
    return result(team, pk)["verdict"]["status"], result(team, pk)["standing"]


def use(team, pk, document, **placement):
    evidence = team.owner.post(f"concepts/{team.concept}/evidence/", **document)["id"]
    team.owner.post(f"tables/{pk}/evidence/", evidence=evidence, placements=[placement])
    return evidence


def check(team, pk, **options):
    return finished(team.owner, team.owner.post(f"tables/{pk}/checks/", **{"samples": 20_000, **options}))


def test_variables_linked_in_unlike_units_are_in_doubt_until_they_have_one(team):
    pk, [r, s] = team.add_table(formula_table("R - S", {"R": normal(), "S": normal()}))
    strengths = [890.1, 908.3, 926.63]
    use(team, pk, {"kind": "sample", "unit": "kN", "values": strengths}, offer="mean", source=r)
    use(team, pk, {"kind": "sample", "unit": "MN", "values": [1.9, 2.0, 2.1]}, offer="mean", source=s)
    assert state(team, pk) == ("approved", "doubtful")
    assert f"(mean 908.343, sd {statistics.stdev(strengths):.6g})" in team.owner.pages.get(f"/tables/{pk}/").text
    team.owner.patch(f"sources/{s}/", unit="")
    assert "R in kN and S in MN" in result(team, pk)["standing_reasons"][0]["sentence"]

    team.owner.patch(f"sources/{s}/", unit="kN")
    team.owner.post(f"tables/{pk}/evidence/accept/")
    assert state(team, pk) == ("not-approved", "current")
    assert result(team, pk)["nominal"] == approx(statistics.mean(strengths) - 2000)


def test_a_rare_event_check_overturns_a_table_too(team):
    pk, [_, s] = team.add_table(formula_table("R - S^2", {"R": normal(9.5, 0.1), "S": normal(2, 0.8)}))
    check(team, pk, checks=["rare-event"])
    [reason] = result(team, pk)["standing_reasons"]
    assert (reason["standing"], "z = 1.64 allows 0.0505" in reason["sentence"]) == ("doubtful", True)
    assert float(reason["sentence"].split(" is ")[1].split(",")[0]) == approx(norm.sf(9.5**0.5, 2, 0.8), rel=0.1)
    team.owner.patch(f"sources/{s}/", variable={"symbol": "S", **normal(2, 0.5)})
    assert state(team, pk) == ("approved", "stale")
    check(team, pk, checks=["rare-event"])
    assert state(team, pk) == ("approved", "current")


def test_a_check_holds_for_every_table_of_the_project_with_the_same_figures(team):
    pk, _ = team.add_table(formula_table("R - S^2", {"R": normal(9.5, 0.1), "S": normal(2, 0.8)}, level="enhanced"))
    twins = [team.owner.post(f"tables/{pk}/promote/"), team.owner.post(f"tables/{pk}/copy/", concept=team.concept)]
    far = team.owner.post(f"tables/{pk}/copy/", concept=team.add_concept("Chain", team.add_project("Other")))
    check(team, pk)
    check(team, pk, samples=100)  # too few to tell
    assert [state(team, each["id"])[1] for each in ({"id": pk}, *twins, far)] == ["doubtful"] * 3 + ["current"]


@pytest.mark.parametrize(("limit", "standing"), [(1, "doubtful"), (9, "current")])
@pytest.mark.parametrize("mean", [0.001, 0])
def test_a_bend_is_a_doubt_where_it_could_turn_the_verdict(team, mean, limit, standing):
    """x² exceeds 1 with probability 0.32, and 9 with 0.003."""
    pk, _ = team.add_table(formula_table(f"{limit} - x^2", {"x": normal(mean)}))
    assert state(team, pk) == ("approved", standing)


def test_a_check_with_enough_samples_settles_a_bend(team):
    """z = 4 allows 3.2e-5, and x² exceeds 25 with probability 5.7e-7."""
    pk, _ = team.add_table(formula_table("25 - x^2", {"x": normal(0.001)}, requirement={"z": 4}))
    assert state(team, pk) == ("approved", "doubtful")
    check(team, pk, samples=1_000_000)
    assert state(team, pk) == ("approved", "current")


def test_the_scatter_of_sn_tests_does_not_go_with_a_load_for_another_exponent(team):
    pk, _ = team.add_table(table("probabilistic", (1, 0.1), target=TARGET))
    use(team, pk, SN_TESTS, offer="scatter")
    assert (state(team, pk)[1], "Only the uncertainty is taken" in result(team, pk)["warnings"][0]) == ("current", True)
    history = {"kind": "load-history", "unit": "MPa", "values": [0, 60] * 100 + [0], "duration": 600}
    load = use(team, pk, history | {"exponent": 8, "service_life": 20}, offer="equivalent-range", nominal="load")
    assert state(team, pk) == ("approved", "doubtful")
    assert "exponent 3.499, and the equivalent load is for 8" in result(team, pk)["warnings"][0]
    team.owner.patch(
        f"evidence/{load}/", settings={"kind": "load-history", "exponent": 3.499, "unit": "MPa", "service_life": 20}
    )
    team.owner.post(f"tables/{pk}/evidence/accept/")
    assert state(team, pk)[1] == "current"


@pytest.mark.parametrize(
    ("nominals", "standing", "warnings"),
    [({}, "doubtful", 1), ({"load": 100}, "current", 1), ({"strength": 200, "load": 100}, "current", 0)],
)
def test_a_scatter_that_is_borrowed_from_weaker_specimens_is_named(team, nominals, standing, warnings):
    pk, _ = team.add_table(table("probabilistic", (1, 0.1), target=TARGET | nominals))
    use(team, pk, BREAKS, offer="scatter")
    assert state(team, pk) == ("approved", standing)
    assert sum("“Breaks”" in each and "201 MPa" in each for each in result(team, pk)["warnings"]) == warnings


def test_a_copy_says_which_values_no_longer_follow_anything(team):
    tooth = team.owner.post(f"concepts/{team.concept}/tooth-studies/", **rack(name="Rack"))
    use(team, tooth["linked_table"], BREAKS, offer="scatter")
    near, far = (
        team.owner.post(f"tables/{tooth['linked_table']}/copy/", concept=concept)["id"]
        for concept in (team.concept, team.add_concept("Chain", team.add_project("Other")))
    )
    stresses = "The pair of stresses: typed values in this copy, which no longer follow “Rack”."
    row = "Breaks: scatter: typed values in this copy, which no longer follow “Breaks”."
    assert [[each in result(team, pk)["warnings"] for each in (stresses, row)] for pk in (near, far)] == [
        [True, False],
        [True, True],
    ]
    assert stresses in page_text(team.viewer.pages.get(f"/tables/{near}/"))
    assert stresses in pdf_text(team.viewer.get_file(f"tables/{near}/report/"))


def test_tables_of_other_names_are_not_ranked_until_they_share_a_target(team):
    concepts = (team.concept, team.add_concept("Poly"))
    ids = [
        team.owner.post(f"concepts/{concept}/tables/", **table("enhanced", (1, size)) | {"name": name})["id"]
        for concept, name, size in zip(concepts, ("Ultimate", "Fatigue"), (0.1, 0.2), strict=True)
    ]
    address = f"/projects/{team.project.pk}/comparison/"
    text = page_text(team.viewer.pages.get(address))
    assert ("is the more robust: its" in text, "no target variable in common" in text) == (False, True)
    for pk in ids:
        team.owner.patch(f"tables/{pk}/", target_variable="Breaking")
    assert "is the more robust: its" in page_text(team.viewer.pages.get(address))
