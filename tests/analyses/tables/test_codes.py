from pytest import approx

from tests.support.documents import GUST, LOAD_CODE, LOAD_STRENGTH, table
from tests.support.reading import page_text

LIFE = {"type": "life", "life": 100, "required_life": 20, "unit": "years"}


def result_of(team, pk):
    return team.owner.get(f"tables/{pk}/result/")


def test_a_code_check_that_is_typed_turns_the_verdict_and_outlasts_other_edits(team):
    pk, _ = team.add_table(table("enhanced", (1, 0.1), target=LIFE))
    code = {"check": "fatigue", "clause": "Rule 2", "characteristic_life": "40", "design_fatigue_factor": "3"}
    assert team.owner.open_form(f"/tables/{pk}/code/")(**code).status_code == 302
    assert team.owner.open_form(f"/tables/{pk}/target/")(z="2", rationale="Report 7").status_code == 302
    text = page_text(team.owner.pages.get(f"/tables/{pk}/"))
    assert "Criterion not met: the code check fails, at a utilisation of 1.50." in text
    assert "Report 7" in text
    assert "Rule 2" in page_text(team.owner.pages.get(f"/studies/{pk}/history/"))
    team.owner.open_form(f"/tables/{pk}/code/")(check="")
    assert result_of(team, pk)["verdict"]["status"] == "approved"


def test_a_characteristic_life_keeps_its_unit_when_the_targets_changes(team):
    code = {"characteristic_life": 40, "design_fatigue_factor": 3}
    pk, _ = team.add_table(table("enhanced", (1, 0.1), target={**LIFE, "unit": "days"}, requirement={"code": code}))
    team.owner.patch(f"tables/{pk}/", target={"life": 2400, "required_life": 480, "unit": "h"})
    assert result_of(team, pk)["code_check"]["utilisation"] == approx(1.5)


def test_adjustments_stay_on_top_of_a_new_calculated_value(team):
    pk, _ = team.add_table(table("enhanced", (1, 0.1), target=LIFE))
    row = {"name_0": "Thread", "on_0": "load", "factor_0": "2", "reason_0": "A notch."}
    assert "Give the S-N exponent" in page_text(team.owner.open_form(f"/tables/{pk}/adjustments/")(**row))
    assert team.owner.open_form(f"/tables/{pk}/adjustments/")(**row, exponent_0="3").status_code == 302
    team.owner.open_form(f"/tables/{pk}/target/")(life="800")
    assert result_of(team, pk)["safety"]["factor"] == approx(5)
    assert "Life 100 years (adjusted from 800 years)" in page_text(team.owner.pages.get(f"/tables/{pk}/"))


def test_a_failing_code_check_governs_the_projects_page(team):
    code = {**LOAD_CODE, "characteristic_strength": 1.2}
    target = {**LOAD_STRENGTH, "adjustments": [GUST]}
    pk, _ = team.add_table(table("enhanced", (1, 0.1), target=target, requirement={"code": code}))
    project = team.owner.get(f"tables/{pk}/")["project"]
    assert "the code check fails, at a utilisation of 1.55" in page_text(team.owner.pages.get(f"/projects/{project}/"))


def test_a_row_shows_its_side_its_rationale_and_its_live_comments(team):
    pk, (source, _) = team.add_table(table("enhanced", (1, 0.1, {"rationale": "From the tank test."}), (1, 0.2)))
    team.owner.open_form(f"/sources/{source}/")(side="both")
    comments = [team.owner.post(f"sources/{source}/comments/", text=text)["id"] for text in "abc"]
    team.owner.call("DELETE", f"comments/{comments[0]}/")
    text = page_text(team.owner.pages.get(f"/tables/{pk}/"))
    assert "Side: both 2 comments From the tank test." in text
    assert "1 comment" not in text


def test_a_table_that_is_named_after_its_concept_is_copied_under_the_chosen_concepts_name(team):
    first, _, third = map(team.add_concept, ("First", "Second", "Third"))
    pk, _ = team.add_table({**table("basic", (1, 2)), "name": "First"}, first)
    team.owner.open_form(f"/tables/{pk}/copy/")(concept=third)
    assert [each["name"] for each in team.owner.all("tables/") if each["concept"] == third] == ["Third"]


def test_a_formulas_name_takes_a_blank_row_and_gets_advice_for_a_judged_one(team):
    pk, _ = team.add_table(table("enhanced", (1, 0.1), (None, None)))
    team.owner.open_form(f"/tables/{pk}/target/")(type="formula", formula="A - B")
    judged, blank = team.owner.all(f"tables/{pk}/sources/")
    assert (judged["size"], blank["variable"]["symbol"]) == (0.1, "B")
    assert "A judged row is called “A”" in result_of(team, pk)["verdict"]["detail"]
