import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from analyses.projects.models import Study
from tests.support.documents import table
from tests.support.reading import page_text, pdf_text

FRACTURE = {"name": "Fracture", "item": "Mooring / Line", "cause": "Fatigue", "severity": 9, "occurrence": 2}


def margin(strength, **header):
    return table("enhanced", (1, 0.1), target={"type": "load-strength", "strength": strength, "load": 1}, **header)


class Traced:
    def __init__(self, team):
        self.api, self.project, self.concept = team.owner, f"projects/{team.project.pk}/", f"concepts/{team.concept}/"
        modes = [FRACTURE, {"name": "Sinks", "severity": 10}, {"name": "Stains", "severity": 1}]
        self.sheet = f"worksheets/{self.api.post(f'{self.concept}worksheets/', failure_modes=modes)['id']}/"
        self.ids = [row["id"] for row in self.api.all(f"{self.sheet}failure-modes/")]
        self.mode = f"failure-modes/{self.ids[0]}/"
        self.api.post(f"{self.project}structure/", text="Hull\n  ULS: Storm")
        self.state = self.api.all(f"{self.project}limit-states/")[0]["id"]
        self.table = self.api.post(f"{self.concept}tables/", **margin(1.5))["id"]
        self.api.patch(f"studies/{self.table}/place/", limit_state=self.state)

    def verify(self, **by):
        self.api.call("PUT", f"{self.mode}verification/", by)

    def first(self, sheet=None):
        row = self.api.get(f"{sheet or self.sheet}verification/")["failure_modes"][0]
        return row["state"], *(each["verdict"]["words"] for each in row["verifications"])

    def has_tick(self):
        return "✓" in page_text(self.api.pages.get(f"/{self.sheet}"))


@pytest.fixture
def traced(team):
    return Traced(team)


@pytest.mark.parametrize("by", ["limit_state", "study"])
def test_the_tick_lasts_only_while_the_table_passes_and_is_current(traced, by):
    assert traced.api.get(f"{traced.project}verification/")["unverified"] == traced.ids[:2]
    traced.verify(**{by: traced.state if by == "limit_state" else traced.table})
    found = traced.api.get(f"{traced.project}verification/")
    # exp(1.64 · 0.1) / 1.5
    assert found["failure_modes"][0]["verifications"][0]["verdict"]["utilisation"] == pytest.approx(0.7855, abs=1e-3)
    assert (found["unverified"], traced.has_tick()) == (traced.ids[1:2], True)
    traced.api.patch(f"tables/{traced.table}/", target={"strength": 1.1})
    assert (traced.first(), traced.has_tick()) == (("fails", "Criterion not met"), False)
    traced.api.patch(f"tables/{traced.table}/", target={"strength": 1.5})
    Study.objects.filter(pk=traced.table).update(carried_doubts=[{"standing": "stale", "sentence": "It changed."}])
    assert (traced.first()[0], traced.has_tick()) == ("open", False)


def test_a_promotion_governs_in_the_place_of_the_table_that_was_named(traced):
    basic = traced.api.post(f"{traced.concept}tables/", **table("basic", (1, 1)))["id"]
    traced.verify(study=basic)
    promoted = traced.api.post(f"tables/{basic}/promote/")["id"]
    [found] = traced.api.get(f"{traced.sheet}verification/")["failure_modes"][0]["verifications"]
    assert (found["verdict"]["study"], [each["study"] for each in found["studies"]]) == (promoted, [basic, promoted])


def test_deleting_is_refused_or_loses_nothing(traced):
    traced.verify(study=traced.table)
    traced.api.call("DELETE", f"tables/{traced.table}/")
    assert traced.first() == ("unverified", "Deleted")
    traced.api.post(f"tables/{traced.table}/restore/")
    assert traced.first() == ("passes", "Criterion met")
    traced.verify(limit_state=traced.state)
    traced.api.call("DELETE", f"tables/{traced.table}/")
    assert traced.first() == ("unverified", "Not analysed")
    reply = traced.api.send("DELETE", f"limit-states/{traced.state}/")
    assert (reply.status_code, "verifies “Fracture”" in reply.json()["error"]["message"]) == (409, True)


def test_a_study_of_another_concept_or_project_verifies_nothing(team, traced):
    for concept in (team.add_concept("Rope"), team.add_concept("Far", team.add_project("Other"))):
        foreign = traced.api.post(f"concepts/{concept}/tables/", **margin(2))["id"]
        assert (
            "no such study" in traced.api.refusal("PUT", f"{traced.mode}verification/", {"study": foreign})["message"]
        )


def test_a_copy_shows_its_own_concepts_verdict(team, traced):
    rope = team.add_concept("Rope")

    def copy(concept):
        return f"worksheets/{traced.api.post(f'{traced.sheet}copy/', concept=concept)['id']}/"

    traced.verify(limit_state=traced.state)
    assert traced.first(copy(rope)) == ("unverified", "Not analysed")
    assert traced.first(copy(team.add_concept("Far", team.add_project("Other")))) == ("unverified",)
    traced.verify(study=traced.table)
    assert traced.first(copy(rope)) == ("unverified", "Of another concept")

    traced.api.post(f"{traced.mode}source/", table=traced.table)
    varied = traced.api.post(f"{traced.concept}copy/", name="Thinner")["id"]
    [sheet], [thinner] = (traced.api.all(f"concepts/{varied}/{kind}/") for kind in ("worksheets", "tables"))
    row = traced.api.all(f"worksheets/{sheet['id']}/failure-modes/")[0]
    source = traced.api.get(f"sources/{row['sources'][0]}/")
    assert (row["identifier"], source["table"]) == ("FM-1", thinner["id"])
    traced.api.call("DELETE", f"sources/{source['id']}/")
    traced.api.patch(f"tables/{thinner['id']}/", target={"strength": 1.1})
    assert traced.first(f"worksheets/{sheet['id']}/") == ("fails", "Criterion not met")


def test_a_worksheet_that_serves_two_concepts_needs_both(team, traced):
    traced.verify(limit_state=traced.state)
    traced.api.patch(f"studies/{traced.sheet.split('/')[1]}/place/", also_serves=[team.add_concept("Rope")])
    assert traced.first() == ("unverified", "Criterion met", "Not analysed")


@pytest.mark.parametrize(("route", "body"), [("source", {}), ("table", {"level": "basic"})])
def test_a_table_made_from_a_mode_gets_its_limit_state_and_leaves_the_ranking(team, route, body):
    api, project = team.owner, f"projects/{team.project.pk}/"
    for name, score, target in (("Chain", 2, "Life"), ("Rope", 3, "")):
        concept = team.add_concept(name)
        document = table("basic", (score, 1), name=f"{name}, life", target_variable=target)
        api.post(f"concepts/{concept}/tables/", **document)
    sheet = api.post(f"concepts/{concept}/worksheets/", failure_modes=[FRACTURE])["id"]
    mode = f"failure-modes/{api.all(f'worksheets/{sheet}/failure-modes/')[0]['id']}/"
    before = [each["sentence"] for each in api.get(f"{project}comparison/")["levels"]]
    made = api.post(f"{mode}{route}/", **body)
    [state] = api.all(f"{project}limit-states/")
    assert (state["name"], state["limit_class"]) == ("Fracture", "FLS")
    assert [each["name"] for each in api.all(f"{project}items/")] == ["Mooring", "Line"]
    assert api.get(f"studies/{made.get('table', made['id'])}/place/")["limit_state"] == state["id"]
    assert api.get(f"{mode}verification/")["limit_state"] == state["id"]
    assert "Chain is the more robust" in before[0]
    assert [each["sentence"] for each in api.get(f"{project}comparison/")["levels"]] == before


def test_history_report_and_revision_tell_of_it(traced):
    traced.verify(limit_state=traced.state)
    assert "Hull: Storm" in page_text(traced.api.pages.get(f"/{traced.mode}"))
    report = pdf_text(traced.api.send("GET", f"{traced.sheet}report/").content)
    assert "2 critical rows: 1 that nothing verifies and 1 verified." in report
    study = int(traced.sheet.split("/")[1])
    revision = traced.api.post(f"{traced.project}revisions/", title="First", statement="Agreed", study=study)["id"]
    traced.api.patch(f"tables/{traced.table}/", target={"strength": 1.1})
    [changed] = traced.api.get(f"revisions/{revision}/differences/")["studies"]
    assert [tuple(each.values()) for each in changed["results"]] == [
        ("Verification of FM-1: Fracture", "Hull (Storm). Criterion met, 0.79", "Hull (Storm). Criterion not met, 1.07")
    ]


def test_more_verified_rows_cost_no_more_queries(traced):
    def queries():
        with CaptureQueriesContext(connection) as made:
            traced.api.pages.get(f"/{traced.sheet}")
        return len(made)

    traced.verify(limit_state=traced.state)
    queries()
    few = queries()
    for pk in traced.ids[1:]:
        traced.api.post(f"failure-modes/{pk}/table/")
    queries()
    assert queries() == few


def test_a_higher_table_on_the_limit_state_governs_in_the_place_of_the_table_that_was_named(team, traced):
    traced.verify(study=traced.table)
    for concept, state in ((team.add_concept("Rope"), "passes"), (team.concept, "fails")):
        higher, _ = team.add_table({**margin(1.1), "level": "probabilistic"}, concept)
        traced.api.patch(f"studies/{higher}/place/", limit_state=traced.state)
        assert traced.first()[0] == state
    assert not traced.has_tick()
