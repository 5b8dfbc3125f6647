"""From evidence to the rows that rest on it, and what new data do to them."""

import io
import math
import statistics

import openpyxl
import pytest
from pytest import approx
from scipy import stats

from tests.support.documents import LOAD_STRENGTH, table
from tests.support.evidence import SAMPLE, SN_TESTS
from tests.support.reading import page_text, pdf_text, upload
from tests.support.spreadsheets import saved

ALL = [{"offer": "scatter"}, {"offer": "few-values"}, {"offer": "mean", "nominal": "strength"}]


def total_with(values):
    """A judged 0.1, with the scatter of these values and the uncertainty of their mean."""
    count, sd = len(values), statistics.stdev(map(math.log, values))
    return math.hypot(0.1, stats.t.ppf(0.975, count - 1) / 1.96 * sd * math.sqrt(1 + 1 / count))


@pytest.fixture
def evidence(team):
    return team.owner.post(f"concepts/{team.concept}/evidence/", **SAMPLE)["id"]


@pytest.fixture
def link_table(team, evidence):
    def link(concept=None):
        pk, _ = team.add_table(table("enhanced", (1, 0.1), target=LOAD_STRENGTH), concept)
        team.owner.post(f"tables/{pk}/evidence/", evidence=evidence, placements=ALL)
        return pk

    return link


def statuses(team, pk):
    return [link["status"] for link in team.viewer.get(f"tables/{pk}/evidence/")["links"]]


def total(team, pk):
    return team.viewer.get(f"tables/{pk}/result/")["total"]


def test_one_step_gives_rows_and_a_nominal_value_that_name_their_evidence(team, link_table):
    pk = link_table()
    assert total(team, pk) == approx(total_with(SAMPLE["values"]), rel=1e-3)
    assert team.owner.get(f"tables/{pk}/")["target"]["strength"] == approx(statistics.geometric_mean(SAMPLE["values"]))
    assert statuses(team, pk) == ["current"] * 3
    assert "The standard deviation of 4 values" in pdf_text(team.viewer.get_file(f"tables/{pk}/report/"))


def test_a_source_that_is_renamed_in_our_workbook_keeps_its_link(team, link_table):
    pk = link_table()
    before, source = team.owner.get(f"tables/{pk}/evidence/")["links"], team.owner.all(f"tables/{pk}/sources/")[1]
    book = openpyxl.load_workbook(io.BytesIO(team.owner.get_file(f"tables/{pk}/export/xlsx/")), data_only=True)
    next(cell for cell in book.active["A"] if cell.value == source["name"]).value = "Weld quality"
    upload(team.owner, f"tables/{pk}/import/", saved(book))
    after = team.owner.get(f"tables/{pk}/evidence/")["links"]
    assert team.owner.get(f"sources/{source['id']}/")["name"] == "Weld quality"
    assert [(link["id"], link["source"]) for link in after] == [(link["id"], link["source"]) for link in before]
    assert source["id"] in [link["source"] for link in after]
    assert statuses(team, pk) == ["current"] * 3


def test_a_filled_row_keeps_its_rationale_and_says_what_replaced_it(team, evidence):
    pk, [source] = team.add_table(table("enhanced", (1, 0.1, {"rationale": "A guess."}), target=LOAD_STRENGTH))
    team.owner.post(f"tables/{pk}/evidence/", evidence=evidence, placements=[{"offer": "scatter", "source": source}])
    assert team.owner.get(f"sources/{source}/")["rationale"] == "A guess.\nSince filled from the evidence “Breaks”."


def test_new_data_mark_every_table_and_change_none_until_accepted(team, evidence, link_table):
    first, second = link_table(), link_table(team.add_concept("Rope"))
    before, more = total(team, first), [3.0, 3.05, 2.95, 3.1]
    team.facilitator.post(f"evidence/{evidence}/data/", name="Week 1", values=more)
    review = team.viewer.get(f"tables/{first}/evidence/")
    assert review["accepted"]["total"] == approx(total_with([*SAMPLE["values"], *more]), rel=1e-3)
    assert (review["now"]["total"], total(team, first)) == (before, before)
    assert "nobody has accepted" in page_text(team.viewer.pages.get(f"/tables/{first}/"))
    assert "nobody has accepted" in pdf_text(team.viewer.get_file(f"tables/{first}/report/"))

    team.facilitator.post(f"tables/{first}/evidence/accept/", basis=review["basis"])
    assert total(team, first) == review["accepted"]["total"]
    assert (statuses(team, first), statuses(team, second)) == (["current"] * 3, ["outdated"] * 3)
    history = [each["total"] for each in team.viewer.all(f"tables/{first}/snapshots/")]
    assert history == [approx(0.1), before, review["accepted"]["total"]]


def test_nothing_is_accepted_but_what_was_reviewed(team, evidence, link_table):
    pk = link_table()
    team.owner.post(f"evidence/{evidence}/data/", name="Seen", values=[3.0])
    basis = team.owner.get(f"tables/{pk}/evidence/")["basis"]
    team.owner.post(f"evidence/{evidence}/data/", name="Unseen", values=[0.3])
    team.owner.refusal("POST", f"tables/{pk}/evidence/accept/", {"basis": basis}, 409)
    assert statuses(team, pk) == ["outdated"] * 3


def test_a_value_typed_over_is_told_from_new_data_and_from_lost_evidence(team, evidence, link_table):
    pk = link_table()
    links = team.owner.get(f"tables/{pk}/evidence/")["links"]
    team.owner.patch(f"sources/{links[0]['source']}/", size=0.01)
    assert statuses(team, pk) == ["overwritten", "current", "current"]
    team.owner.call("DELETE", f"links/{links[0]['id']}/")
    assert team.owner.get(f"sources/{links[0]['source']}/")["size"] == 0.01
    team.owner.call("DELETE", f"evidence/{evidence}/")
    assert statuses(team, pk) == ["broken"] * 2
    team.owner.post(f"evidence/{evidence}/restore/")
    assert statuses(team, pk) == ["current"] * 2


def test_a_promoted_table_rests_on_the_same_evidence(team, evidence, link_table):
    promoted = team.owner.post(f"tables/{link_table()}/promote/")["id"]
    assert statuses(team, promoted) == ["current"] * 3
    team.owner.post(f"evidence/{evidence}/data/", values=[2.0])
    assert statuses(team, promoted) == ["outdated"] * 3


@pytest.mark.parametrize(
    ("target", "sensitivity"),
    [({**LOAD_STRENGTH, "unit": "MPa"}, -1 / 3.5), ({"type": "life", "life": 9, "required_life": 2}, 1)],
)
def test_scatter_in_life_is_scaled_to_what_the_table_sums_up(team, target, sensitivity):
    evidence = team.owner.post(f"concepts/{team.concept}/evidence/", **SN_TESTS)["id"]
    pk, [source] = team.add_table(table("probabilistic", (7, 7), target=target))
    team.owner.post(f"tables/{pk}/evidence/", evidence=evidence, placements=[{"offer": "scatter", "source": source}])
    assert team.owner.get(f"sources/{source}/")["sensitivity"] == approx(sensitivity, abs=0.005)


@pytest.mark.parametrize(
    ("placement", "cause"),
    [
        ({"offer": "scatter", "nominal": "strength"}, "no nominal value"),
        ({"offer": "strength", "nominal": "strength"}, "Give both the same unit"),
        ({"offer": "strength", "nominal": "life"}, "has no nominal life"),
        ({"offer": "colour"}, "Choose from: scatter"),
    ],
)
def test_a_use_that_makes_no_sense_changes_nothing(team, placement, cause):
    evidence = team.owner.post(f"concepts/{team.concept}/evidence/", **SN_TESTS)["id"]
    pk, sources = team.add_table(table("enhanced", (1, 0.1), target=LOAD_STRENGTH))
    body = {"evidence": evidence, "placements": [{"offer": "few-tests"}, placement]}
    assert cause in team.owner.refusal("POST", f"tables/{pk}/evidence/", body)["message"]
    assert [each["id"] for each in team.owner.all(f"tables/{pk}/sources/")] == sources


def test_another_projects_evidence_and_rows_are_out_of_reach(team, evidence):
    concept = team.owner.post(f"projects/{team.owner.post('projects/', name='Other')['id']}/concepts/", name="A")["id"]
    elsewhere, [foreign] = team.add_table(table("enhanced", (1, 0.1)), concept)
    own, _ = team.add_table(table("enhanced", (1, 0.1)))
    for pk, placement, cause in ((elsewhere, {}, "no evidence"), (own, {"source": foreign}, "no source")):
        body = {"evidence": evidence, "placements": [{"offer": "scatter", **placement}]}
        assert cause in team.owner.refusal("POST", f"tables/{pk}/evidence/", body)["message"]
