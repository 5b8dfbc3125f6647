"""A strength of 500 against a load of 400, with τ = 0.15: it passes from 400·exp(1.64 × 0.15) = 511.6."""

from importlib import import_module

import pytest
from django.apps import apps
from pytest import approx

from analyses.files.archive.upgrades import from_version_1
from analyses.improvement.models import PlanAction, Scenario
from tests.support.documents import LOAD_STRENGTH, table
from tests.support.evidence import SAMPLE
from tests.support.reading import pdf_text

TARGET = {**LOAD_STRENGTH, "strength": 500, "load": 400}


class Rod:
    def __init__(self, team, size=0.15, **more):
        self.owner = team.owner
        self.id, [self.source] = team.add_table(table("probabilistic", (1, size, more), target=TARGET))
        self.path = f"tables/{self.id}/"

    def add(self, name, cost, factor, **more):
        effects = [{"what": "strength", "factor": factor}]
        return self.owner.post(f"{self.path}plan-actions/", name=name, cost=cost, effects=effects, **more)["id"]

    def keep(self):
        return self.owner.post(f"{self.path}plan/scenario/")["id"]

    def planned(self):
        return self.owner.get(f"{self.path}plan/")

    def strength(self):
        return self.owner.get(self.path)["target"]["strength"]

    def page(self, view):
        return self.owner.pages.get(f"/{self.path}{view}").text

    def report(self):
        return pdf_text(self.owner.get_file(f"{self.path}report/"))

    def t(self):
        return self.owner.get(f"{self.path}result/")["sources"][0]["t"]


@pytest.fixture
def rod(team):
    return Rod(team)


def test_an_applied_action_keeps_its_before_and_after_and_its_gain_counts_once(team, rod):
    rod.add("Thicker", 10, 1.1)
    rod.add("Forged", 50, 1.2)
    team.owner.post(f"scenarios/{rod.keep()}/apply/")
    team.owner.patch(rod.path, target={"load": 450})  # now it takes 575.5, which 550 × 1.1 would reach
    assert rod.planned()["plan"]["cheapest"]["actions"] == ["Forged"]
    report = rod.report()
    assert report.count("Strength from 500 to 550") == 3  # the scenario, the action, and the register
    assert [words for words in ("550 to 550", "550 to 605") if words in report] == []
    assert ["Apply Thicker" in rod.page("plan/"), "Apply Plan for" in rod.page("what-if/")] == [False, False]


def test_actions_on_one_value_each_keep_their_own_step(team, rod):
    team.owner.patch(rod.path, target={"load": 500})
    actions = [rod.add("Thicker", 10, 1.1), rod.add("Forged", 50, 1.2)]
    team.owner.post(f"scenarios/{rod.keep()}/apply/")
    steps = [team.owner.get(f"plan-actions/{pk}/")["alterations"][0] for pk in actions]
    assert [value for each in steps for value in (each["before"], each["after"])] == approx([500, 550, 550, 660])


def test_an_action_is_applied_once_and_shuts_out_those_that_it_excludes(team, rod):
    thicker = rod.add("Thicker", 10, 1.01)
    hollow = rod.add("Hollow", 5, 1.2, excludes=[thicker])
    for _ in range(2):
        team.owner.post(f"plan-actions/{thicker}/apply/")
    assert (rod.strength(), rod.planned()["shown"]["sentence"]) == (505, "No action is left to take.")
    assert (
        "“Thicker”, which is done" in team.owner.refusal("POST", f"plan-actions/{hollow}/apply/", status=409)["message"]
    )
    team.owner.refusal("PATCH", f"plan-actions/{thicker}/", {"effects": [{"what": "load", "to": 1}]}, 409)
    assert team.owner.patch(f"plan-actions/{thicker}/", cost=12)["alterations"][0]["after"] == 505


def test_a_kept_plan_goes_on_after_one_of_its_actions_but_not_after_other_changes(team, rod):
    team.owner.patch(rod.path, target={"load": 500})
    thicker, forged = rod.add("Thicker", 10, 1.1), rod.add("Forged", 50, 1.2)
    plan, twin = rod.keep(), rod.keep()
    team.owner.post(f"plan-actions/{thicker}/apply/")
    team.owner.patch(rod.path, target={"strength": 400})
    assert "Keep the plan again" in team.owner.refusal("POST", f"scenarios/{plan}/apply/", status=409)["message"]
    team.owner.patch(rod.path, target={"strength": 550})
    team.owner.post(f"scenarios/{plan}/apply/")
    assert rod.strength() == approx(660)
    assert team.owner.get(f"plan-actions/{forged}/")["alterations"][0]["before"] == 550
    assert "are done" in team.owner.refusal("POST", f"scenarios/{twin}/apply/", status=409)["message"]


def sample(count):
    return {"method": "sample", "values": [0.1 * (number % 4) for number in range(count)], "log": False}


def halve(rod):
    effects = [{"what": "size", "source": rod.source, "factor": 0.5}]
    rod.owner.post(f"scenarios/{rod.owner.post(f'{rod.path}scenarios/', name='Half', effects=effects)['id']}/apply/")


@pytest.mark.parametrize("by_form", [False, True])
def test_twenty_new_tests_get_their_own_t_after_a_scenario_was_applied(team, by_form):
    """Student's t at 97.5 % is 2.776 for five values, and 2.093 for twenty."""
    halve(rod := Rod(team, sample(5)))
    assert rod.t() == approx(2.776 / 1.96, abs=1e-3)
    if by_form:
        values = "\n".join(f"{value:.1f}" for value in sample(20)["values"])
        team.owner.open_form(f"/sources/{rod.source}/size/")(method="sample", values=values)
    else:
        team.owner.patch(f"sources/{rod.source}/", size=sample(20))
    assert rod.t() == approx(2.093 / 1.96, abs=1e-3)


def test_a_t_that_was_typed_stays(team):
    halve(rod := Rod(team, sample(5), t=1.42))
    team.owner.patch(f"sources/{rod.source}/", size=sample(20))
    assert rod.t() == 1.42


def test_nothing_tried_on_a_stale_table_is_approved_or_recommended(team, rod):
    evidence = team.owner.post(f"concepts/{team.concept}/evidence/", **SAMPLE | {"values": [510, 480, 530, 490]})["id"]
    team.owner.post(f"{rod.path}evidence/", evidence=evidence, placements=[{"offer": "scatter"}])
    action = rod.add("Forged", 50, 1e6)
    plan = rod.keep()
    pages = [f"/{rod.path}what-if/?strength=1e9", f"/scenarios/{plan}/apply/", f"/plan-actions/{action}/apply/"]

    def green():
        return ["verdict approved" in team.owner.pages.get(page).text for page in pages]

    assert (green(), "In the plan" in rod.page("plan/")) == ([True] * 3, True)
    team.owner.post(f"evidence/{evidence}/data/", values=[495])
    assert (green(), "In the plan" in rod.page("plan/")) == ([False] * 3, False)
    assert (rod.planned()["standing"], team.owner.get(f"scenarios/{plan}/result/")["shown"]["status"]) == ("stale",) * 2
    assert [words for words in ("Criterion met:", "meet the criterion costs") if words in rod.report()] == []
    assert "not current" in team.owner.refusal("POST", f"{rod.path}plan/scenario/", status=409)["message"]


def test_a_plan_that_release_0_1_0_applied_is_known_to_be_done(team, rod):
    team.owner.patch(rod.path, target={"load": 500})
    for name, cost, factor in (("Cut", 99, 1.01), ("Cut and polished", 10, 1.1), ("Forged", 50, 1.2)):
        rod.add(name, cost, factor)
    team.owner.post(f"scenarios/{rod.keep()}/apply/")
    for model in (Scenario, PlanAction):
        model.objects.update(applied_at=None, alterations=[])
    Scenario.objects.get().actions.clear()
    archive = {
        "scenarios": list(Scenario.objects.values("id", "table", "name", "description")),
        "plan_actions": list(PlanAction.objects.values("id", "table", "name")),
        "changes": list(team.project.changes.values("study", "action", "at")),
    }
    import_module("analyses.improvement.migrations.0003_recall_applied_plans").recall(apps, None)
    for actions in (from_version_1(archive)["plan_actions"], team.owner.all(f"{rod.path}plan-actions/")):
        assert [each["name"] for each in actions if each["applied_at"]] == ["Cut and polished", "Forged"]


@pytest.mark.parametrize("what", ["size", "strength", "load"])
def test_the_dialog_foresees_that_writing_over_evidence_leaves_the_table_stale(team, what):
    pk, _ = team.add_table(table("probabilistic", target=LOAD_STRENGTH))
    evidence = team.owner.post(f"concepts/{team.concept}/evidence/", **SAMPLE)["id"]
    placements = [{"offer": "scatter"}, {"offer": "mean", "nominal": "strength"}]
    team.owner.post(f"tables/{pk}/evidence/", evidence=evidence, placements=placements)
    source = team.owner.all(f"tables/{pk}/sources/")[0]["id"] if what == "size" else None
    effects = [{"what": what, "source": source, "factor": 0.9}]
    action = team.owner.post(f"tables/{pk}/plan-actions/", name="Change", cost=1, effects=effects)["id"]
    foreseen = team.owner.pages.get(f"/plan-actions/{action}/apply/").context["afterwards"].status
    team.owner.post(f"plan-actions/{action}/apply/")
    expected = ("approved", "current") if what == "load" else ("stale", "stale")
    assert (foreseen, team.owner.get(f"tables/{pk}/result/")["standing"]) == expected
