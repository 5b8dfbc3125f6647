"""Formulas and their checks in a stored table."""

import json

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from pytest import approx

from tests.support.documents import table
from tests.support.jobs import finished
from tests.support.models import R_MINUS_S, formula_table, model, normal
from tests.support.reading import page_text, pdf_text

CURVED = formula_table("3 - x^2", {"x": normal(0.2)})


def check(team, pk, **options):
    return finished(team.owner, team.owner.call("POST", f"tables/{pk}/checks/", {"samples": 20_000, **options}, 202))


def everywhere(team, pk):
    return page_text(team.viewer.pages.get(f"/tables/{pk}/")), pdf_text(team.viewer.get_file(f"tables/{pk}/report/"))


def test_a_check_that_overturns_the_verdict_stands_beside_it_on_the_page_and_in_the_report(team):
    pk, _ = team.add_table(CURVED)
    assert check(team, pk)["result"]["monte_carlo"]["verdict_changes"]
    for text in everywhere(team, pk):
        assert "Check: By the Monte Carlo check: The linearisation does not hold" in text
        assert "rests on the assumed distributions" in text
        assert "Stale" not in text


def test_a_result_goes_stale_with_a_number_and_not_with_a_word(team):
    pk, [source] = team.add_table(CURVED)
    job = check(team, pk)

    def is_stale():
        [latest] = team.viewer.get(f"tables/{pk}/checks/")["checks"]
        assert team.viewer.get(f"jobs/{job['id']}/")["stale"] == latest["stale"]
        return latest["stale"]

    team.owner.patch(f"sources/{source}/", rationale="Measured", **{"class": "scatter"})
    team.owner.patch(f"tables/{pk}/", name="Renamed")
    assert not is_stale()
    team.owner.patch(f"sources/{source}/", t=2)
    assert is_stale()
    assert all("Stale: the table has changed" in text and "Run it again" in text for text in everywhere(team, pk))
    team.owner.patch(f"sources/{source}/", t=None)
    assert not is_stale()
    team.owner.patch(f"tables/{pk}/", requirement={"z": 2})
    assert is_stale()


def test_a_job_works_on_the_table_as_it_stood(team):
    pk, _ = team.add_table(R_MINUS_S)
    job = team.owner.post(f"tables/{pk}/checks/", samples=20_000)
    team.owner.patch(f"tables/{pk}/", target={"formula": "R + S"})
    job = finished(team.owner, job)
    assert (job["result"]["monte_carlo"]["mean"], job["stale"]) == (approx(2, abs=0.03), True)


def test_each_check_keeps_its_latest_result(team):
    pk, _ = team.add_table(R_MINUS_S)
    both, later = check(team, pk, checks=["monte-carlo", "rare-event", "sobol"]), check(team, pk, seed=2)
    latest = {each["check"]: each["job"] for each in team.viewer.get(f"tables/{pk}/checks/")["checks"]}
    assert latest == {"monte-carlo": later["id"], "rare-event": both["id"], "sobol": both["id"]}
    assert all("S has a part in 64.0 % of the variance" in text for text in everywhere(team, pk))


@pytest.mark.parametrize(
    ("document", "options", "words"),
    [
        (table("basic", (1, 2)), {}, "Scores cannot be sampled"),
        (table("enhanced", (1, 0.1), (1, None)), {}, "Still open: B"),
        (table("enhanced", (1, 0.1)), {"checks": ["rare-event"]}, "a target that can fail"),
        (formula_table("x - y", {"x": normal()}), {}, "the formula uses “y”"),
        (R_MINUS_S, {"samples": 1e11}, "from 100 to 10,000,000,000"),
        (R_MINUS_S, {"checks": []}, "at least one"),
    ],
)
def test_what_cannot_be_sampled_is_refused_at_once(team, document, options, words):
    assert words in team.owner.refusal("POST", f"tables/{team.add_table(document)[0]}/checks/", options)["message"]


def test_the_forms_make_rows_for_a_formula_and_take_a_percentage_of_the_mean(team):
    pk, _ = team.add_table(table("enhanced", sources=[]))
    faulty = team.owner.open_form(f"/tables/{pk}/target/")(type="formula", formula="2R")
    assert "2▶R" in page_text(faulty)
    team.owner.open_form(f"/tables/{pk}/target/")(type="formula", formula="k = 2\r\nk*R")
    [row] = team.owner.all(f"tables/{pk}/sources/")
    team.owner.open_form(f"/sources/{row['id']}/variable/")(distribution="lognormal", mean="300", sd="10 %")
    assert team.owner.get(f"tables/{pk}/result/")["total"] == 60


def test_a_deleted_variable_stops_the_verdict_and_its_symbol_cannot_come_back_twice(team):
    pk, (_, load) = team.add_table(R_MINUS_S)
    team.owner.call("DELETE", f"sources/{load}/")
    assert team.owner.get(f"tables/{pk}/result/")["verdict"]["status"] == "incomplete"
    team.owner.post(f"tables/{pk}/sources/", name="New load", variable={"symbol": "S"})
    assert "already the variable “S”" in team.owner.refusal("POST", f"sources/{load}/restore/")["message"]


def test_a_round_takes_the_judged_rows_and_counts_the_variables_in_the_total(team):
    pk, (*_, judged) = team.add_table(formula_table("R", {"R": normal(9, 3)}, {"name": "Model"}))
    opened = team.owner.post(f"tables/{pk}/rounds/")
    round = f"rounds/{opened['id']}/"
    team.scorer.post(f"{round}votes/", votes=[{"source": judged, "sensitivity": 1, "size": 4}])
    team.owner.post(f"{round}reveal/")
    assert len(team.owner.post(f"{round}settle/", accept_medians=True)["questions"]) == 1
    assert team.owner.get(f"tables/{pk}/result/")["total"] == 5


def test_a_model_is_imported_as_a_table(team):
    file = SimpleUploadedFile("model.json", json.dumps(model("3*x", {"x": normal(2)}, "sobol")).encode())
    pk = team.owner.api.post(f"/api/v1/concepts/{team.concept}/import/", {"file": file}).json()["id"]
    assert team.owner.get(f"tables/{pk}/result/")["safety"]["index"] == 2


def test_a_copy_without_judgements_keeps_the_formula_and_its_names(team):
    copy = team.owner.post(f"tables/{team.add_table(R_MINUS_S)[0]}/copy/", concept=team.concept, judgements=False)
    assert "R and S have no distribution" in team.owner.get(f"tables/{copy['id']}/result/")["verdict"]["sentence"]
