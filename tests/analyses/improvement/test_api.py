"""The piston rod of the RiaSoR guidance (2016), table 6.3: τ = 0.653, and 640 days against 730."""

import math

import pytest
from pytest import approx

from tests.support.documents import LOAD_STRENGTH, piston_rod, table
from tests.support.evidence import SAMPLE
from tests.support.jobs import finished
from tests.support.reading import pdf_text


@pytest.fixture
def rod(team):
    _, pk, sources = piston_rod(team.owner)
    return pk, {"what": "size", "source": sources["Between sites"], "to": 0.04}


def life_times(factor):
    return [{"what": "life", "factor": factor}]


def test_a_what_if_leaves_the_table_alone(team, rod):
    pk, one_site = rod
    before = team.owner.get(f"tables/{pk}/")
    tried = team.owner.post(f"tables/{pk}/what-if/", effects=[one_site])
    assert tried["result"]["total"] == approx(0.558, abs=5e-4)
    assert tried["room"]["just_passes"][0]["value"] == approx(730 * 2 * math.exp(1.64 * 0.558), rel=1e-3)
    assert tried["room"]["total_with_full_knowledge"] == approx(math.hypot(0.25, 3 * 0.012, 3 * 0.04))
    assert team.owner.get(f"tables/{pk}/") == before


def test_a_stored_value_keeps_its_meaning_when_the_table_changes_its_units(team):
    owner = team.owner
    pk, [gap] = team.add_table(table("enhanced", (0.1, 2, {"unit": "mm"}), target=LOAD_STRENGTH))
    effects = [{"what": "size", "source": gap, "to": 0.5}, {"what": "load", "to": 0.8}]
    scenario = f"scenarios/{owner.post(f'tables/{pk}/scenarios/', name='Tighter', effects=effects)['id']}/"
    action = owner.post(f"tables/{pk}/plan-actions/", name="Grind", cost=1, effects=effects)["id"]
    owner.patch(f"sources/{gap}/", unit="m", size=0.002, sensitivity=100)
    owner.patch(f"tables/{pk}/", target={"unit": "kN", "strength": 3000, "load": 1000})
    owner.patch(scenario, effects=effects)
    result = owner.get(f"{scenario}result/")["result"]
    assert (result["total"], result["safety"]["factor"]) == approx((0.05, 3 / 0.8))
    assert owner.pages.get(f"/plan-actions/{action}/edit/").context["form"].initial["value_1"] == approx(800)
    owner.patch(f"sources/{gap}/", unit="")
    assert "is given in “mm”, and the table has it as relative" in owner.refusal("POST", f"{scenario}apply/")["message"]


def test_a_scenario_is_applied_once_however_often_it_is_sent(team, rod):
    pk, one_site = rod
    scenario = team.owner.post(f"tables/{pk}/scenarios/", name="One site", effects=[one_site, *life_times(6)])["id"]
    foreseen = team.owner.get(f"scenarios/{scenario}/result/")["result"]
    team.owner.refusal("POST", f"scenarios/{scenario}/apply/", status=412, **{"If-Match": '"999"'})
    for _ in range(2):
        assert team.owner.post(f"scenarios/{scenario}/apply/")["target"]["life"] == 6 * 640
    assert team.owner.get(f"tables/{pk}/result/")["verdict"] == foreseen["verdict"]
    assert "“One site”; the size was 0.120" in team.owner.get(f"sources/{one_site['source']}/")["rationale"]
    assert [each["status"] for each in team.owner.all(f"tables/{pk}/snapshots/")] == ["not-approved", "approved"]


def test_the_cheapest_plan_heeds_exclusions_and_is_reported(team, rod):
    """The life must grow 6.66 times; for one site, 5.70 times."""
    pk, one_site = rod

    def add(name, cost, effects, **more):
        return team.owner.post(f"tables/{pk}/plan-actions/", name=name, cost=cost, effects=effects, **more)["id"]

    add("One site", 10, [one_site])
    thicker = add("Thicker", 20, life_times(3))
    assert team.owner.get(f"tables/{pk}/plan/")["plan"]["verdict"]["sentence"] == "No set of these actions passes."
    team.owner.refusal("POST", f"tables/{pk}/plan/scenario/", status=409)
    add("Polished", 15, life_times(2))
    steel = add("New steel", 5, life_times(2.5), excludes=[thicker])
    assert team.owner.get(f"plan-actions/{thicker}/")["excludes"] == [steel]
    cheapest = team.owner.get(f"tables/{pk}/plan/")["plan"]["cheapest"]
    assert (cheapest["cost"], cheapest["actions"]) == (45, ["One site", "Thicker", "Polished"])

    scenario = team.owner.post(f"tables/{pk}/plan/scenario/")["id"]
    assert team.owner.get(f"scenarios/{scenario}/result/")["result"]["safety"]["approved"]
    report = pdf_text(team.owner.get_file(f"tables/{pk}/report/"))
    for words in ("meet the criterion costs 45", "Plan for 45", "Limits of the nominal values", "Cost against margin"):
        assert words in report


def test_an_action_on_a_deleted_row_is_left_out_and_said_to_be(team, rod):
    pk, one_site = rod
    team.owner.post(f"tables/{pk}/plan-actions/", name="One site", cost=1, effects=[one_site, *life_times(9)])
    team.owner.call("DELETE", f"sources/{one_site['source']}/")
    planned = team.owner.get(f"tables/{pk}/plan/")
    assert planned["plan"]["cheapest"] is None
    assert planned["warnings"][0].startswith("“One site” is left out.")


def test_a_long_search_is_a_job_whose_result_lasts_until_something_changes(team, rod):
    pk, _ = rod
    for number in range(12):
        team.owner.post(f"tables/{pk}/plan-actions/", name=f"Step {number}", cost=number + 1, effects=life_times(1.5))
    assert team.owner.get(f"tables/{pk}/plan/")["plan"] is None
    finished(team.owner, team.owner.post(f"tables/{pk}/plan/"))
    assert team.owner.get(f"tables/{pk}/plan/")["plan"]["cheapest"]["cost"] == 1 + 2 + 3 + 4 + 5  # 1.5⁵ = 7.6
    team.owner.patch(f"tables/{pk}/", target={"life": 700})
    assert team.owner.get(f"tables/{pk}/plan/")["plan"] is None


def test_effects_reach_no_row_of_another_table(team, rod):
    other, _ = team.add_table(table("enhanced", (1, 0.1), target=LOAD_STRENGTH))
    for path, more in (("what-if", {}), ("scenarios", {"name": "A"}), ("plan-actions", {"name": "A", "cost": 1})):
        assert (
            "source" in team.owner.refusal("POST", f"tables/{other}/{path}/", {"effects": [rod[1]], **more})["message"]
        )


def test_rows_from_one_series_of_tests_gain_together(team):
    evidence = team.owner.post(f"concepts/{team.concept}/evidence/", **SAMPLE)["id"]
    pk, _ = team.add_table(table("enhanced", target=LOAD_STRENGTH))
    placements = [{"offer": "scatter"}, {"offer": "few-values"}]
    team.owner.post(f"tables/{pk}/evidence/", evidence=evidence, placements=placements)
    [series] = team.owner.get(f"tables/{pk}/plan/")["more_tests"]
    sd = team.owner.get(f"evidence/{evidence}/result/")["sd"]
    expected = [student / 1.96 * sd * math.sqrt(1 + 1 / n) for n, student in ((9, 2.306), (14, 2.160), (24, 2.069))]
    assert [gain["total"] for gain in series["gains"]] == approx(expected, rel=1e-3)
