import io
import re
from datetime import UTC, datetime, timedelta
from pathlib import Path

import pytest
from django.core.management import call_command
from django.db import connection
from django.db.migrations.executor import MigrationExecutor

from tests.support.documents import LOAD_STRENGTH, table
from tests.support.queries import statements
from tests.support.reading import page_text, pdf_text

PAST = str(datetime.now(UTC).date() - timedelta(days=2))


def register(team, query=""):
    return {each["name"]: each for each in team.viewer.all(f"projects/{team.project.pk}/actions/?{query}")}


def add(team, **values):
    return team.owner.post(f"projects/{team.project.pk}/actions/", **{"name": "Order tests", **values})


def test_an_assignee_is_told_at_home_and_closes_only_their_own(team):
    _, [source] = team.add_table(table("basic", (1, 2)))
    action = add(team, owner="the SCORER", due=PAST, subject_type="source", subject_id=source)
    other = add(team, name="Ask the yard", owner="The yard")
    assert (action["assignee"], action["owner"], action["overdue"]) == (team.scorer.user.pk, "The scorer", True)
    assert (other["assignee"], list(register(team, "overdue=true"))) == (None, ["Order tests"])
    glance = f"/projects/{team.project.pk}/glance/"
    assert "For you: Order tests" in team.scorer.pages.get(glance).text
    assert "Order tests" not in team.owner.pages.get(glance).text
    team.scorer.refusal("PATCH", f"actions/{other['id']}/", {"done": True}, 403)
    team.scorer.refusal("PATCH", f"actions/{action['id']}/", {"due": "2099-01-01"}, 403)
    assert team.scorer.open_form(f"/actions/{action['id']}/")(state="done", outcome="Report 12").status_code == 302
    closed = register(team)["Order tests"]
    assert [closed[key] for key in ("done", "overdue", "closed_by", "outcome")] == [
        True,
        False,
        "The scorer",
        "Report 12",
    ]
    reopened = team.owner.patch(f"actions/{action['id']}/", done=False)
    assert [reopened[key] for key in ("state", "closed_by", "outcome")] == ["open", "", ""]
    team.owner.call("DELETE", f"sources/{source}/")
    assert "(deleted)" in team.viewer.pages.get(f"/projects/{team.project.pk}/actions/").text


def test_a_workshop_shows_its_part_of_the_register(team):
    workshop = team.add_workshop()
    guest, elsewhere = team.add_guest(workshop), add(team, name="Elsewhere")
    action = team.owner.post(f"workshops/{workshop}/actions/", name="Test", owner="Lab", due="2027-01-31")
    team.facilitator.patch(f"actions/{register(team)['Test']['id']}/", state="dropped", outcome="Not needed")
    assert [(each["id"], each["done"]) for each in guest.all(f"workshops/{workshop}/actions/")] == [
        (action["id"], True)
    ]
    guest.refusal("GET", f"actions/{elsewhere['id']}/", status=404)
    team.owner.call("DELETE", f"workshops/{workshop}/")
    assert list(register(team)) == ["Elsewhere"]


def test_an_fmea_row_keeps_its_action_through_edits_but_new_words_are_never_done(team):
    rows = [{"name": "Leak", "action": "Fit a seal"}, {"name": "Wear"}]
    worksheet = team.owner.post(f"concepts/{team.concept}/worksheets/", failure_modes=rows)["id"]
    entry = register(team)["Fit a seal"]
    row, action = f"failure-modes/{entry['subject_id']}/", f"actions/{entry['id']}/"
    team.owner.patch(action, owner="Lab")
    assert "Change them there" in team.owner.refusal("PATCH", action, {"name": "Other"})["message"]
    team.owner.patch(row, action="Fit two seals")
    for gone in (row, f"worksheets/{worksheet}/"):
        team.owner.call("DELETE", gone)
        assert register(team) == {}
        team.owner.post(f"{gone}restore/")
    assert [(name, each["owner"]) for name, each in register(team).items()] == [("Fit two seals", "Lab")]
    page = f"/worksheets/{worksheet}/"
    [held] = re.findall(r'data-holds="([^"]*)"', team.viewer.pages.get(page).text)
    team.owner.patch(action, done=True, outcome="Seals fitted")
    assert "Seals fitted" in team.viewer.pages.get(page, headers={"X-Rows-Held": held}).text
    team.owner.patch(row, action="Weld it")
    assert {name: each["state"] for name, each in register(team).items()} == {
        "Fit two seals": "done",
        "Weld it": "open",
    }


def test_each_line_of_improvements_is_one_action_also_after_a_promotion(team):
    basic, _ = team.add_table(table("basic", (1, 2), improvements="- Test more\n\n- Thicken the wall"))
    promoted = team.owner.post(f"tables/{basic}/promote/")["id"]
    assert len(team.viewer.all(f"projects/{team.project.pk}/actions/")) == 2
    team.owner.patch(f"actions/{register(team)['Test more']['id']}/", state="done", outcome="Report 12")
    team.owner.patch(f"tables/{basic}/", improvements="Survey the site\nThicken the wall\nTest more")
    states = {name: each["state"] for name, each in register(team).items()}
    assert states == {"Test more": "done", "Thicken the wall": "open", "Survey the site": "open"}
    assert "Report 12" in team.viewer.pages.get(f"/tables/{promoted}/").text


def test_a_plan_follows_the_register_and_applying_closes_its_action(team):
    weak, _ = team.add_table(table("enhanced", (1, 0.8), target=LOAD_STRENGTH))
    effects = [{"what": "strength", "factor": 20}]
    for name, cost in (("Cheap", 1), ("Dear", 2)):
        dear = team.owner.post(f"tables/{weak}/plan-actions/", name=name, cost=cost, effects=effects)["id"]
    assert {each["state"] for each in register(team).values()} == {"proposed"}
    assert team.owner.patch(f"actions/{register(team)['Cheap']['id']}/", due=PAST)["overdue"]
    team.owner.patch(f"actions/{register(team)['Cheap']['id']}/", state="dropped")
    assert team.owner.get(f"tables/{weak}/plan/")["plan"]["cheapest"]["actions"] == ["Dear"]
    assert "Dropped" in team.viewer.pages.get(f"/tables/{weak}/plan/").text
    team.owner.post(f"tables/{weak}/plan/scenario/")
    assert register(team)["Dear"]["state"] == "open"
    team.facilitator.post(f"plan-actions/{dear}/apply/")
    done = register(team)["Dear"]
    assert (done["state"], done["closed_by"], done["outcome"][:21]) == (
        "done",
        "The facilitator",
        "Applied to the table.",
    )
    team.owner.refusal("PATCH", f"actions/{done['id']}/", {"state": "open"}, 409)


def test_the_register_takes_no_more_queries_for_more_actions(team):
    def queries_with(count):
        rows = [{"name": f"Mode {n}", "action": "Test it"} for n in range(count)]
        team.owner.post(f"concepts/{team.concept}/worksheets/", failure_modes=rows)
        client = team.owner.pages
        with statements() as queries:
            client.get(f"/projects/{team.project.pk}/actions/")
        return len(queries)

    assert queries_with(1) == queries_with(30)


def test_an_archive_of_format_1_fills_the_register(team):
    archive = Path(__file__).parents[1] / "files" / "archives" / "version-1.vmea.zip"
    call_command("restore_archive", archive, "outsider", stdout=io.StringIO())
    found = team.outsider.all(f"projects/{team.outsider.all('projects/')[0]['id']}/actions/")
    assert [(each["name"], each["owner"], each["due"], each["state"]) for each in found] == [
        ("Order tests", "Lab", "2027-03-01", "open"),
        ("Survey", "", None, "proposed"),
        ("Shelter", "", None, "proposed"),
    ]


@pytest.mark.once
def test_the_migration_gathers_stored_actions(transactional_db, team):
    workshop = team.add_workshop()
    decided = team.owner.post(f"workshops/{workshop}/actions/", name="Test", owner="The scorer", due=PAST, done=True)
    team.owner.post(f"concepts/{team.concept}/worksheets/", failure_modes=[{"name": "Leak", "action": "Fit a seal"}])
    weak, _ = team.add_table(table("enhanced", (1, 0.8), target=LOAD_STRENGTH, improvements="One\nTwo"))
    planned = team.owner.post(f"tables/{weak}/plan-actions/", name="Big", cost=1, effects=[{"what": "load", "to": 1}])
    team.owner.post(f"plan-actions/{planned['id']}/apply/")
    keys = ("state", "place", "study", "subject_type", "subject_id", "assignee", "due", "outcome", "workshop")
    before = {name: [each[key] for key in keys] for name, each in register(team).items()}
    MigrationExecutor(connection).migrate([("actions", "0001_initial")])
    call_command("migrate", interactive=False, verbosity=0, backup=False)
    assert {name: [each[key] for key in keys] for name, each in register(team).items()} == before
    assert (len(before), register(team)["Test"]["id"]) == (5, decided["id"])


def test_an_assignee_stays_with_a_reworded_line_when_another_is_put_before_it(team):
    pk, _ = team.add_table(table("basic", (1, 2), improvements="Measure load"))
    team.owner.patch(f"actions/{register(team)['Measure load']['id']}/", owner="The yard", due=PAST)
    team.owner.patch(f"tables/{pk}/", improvements="Paint the hull\nMeasure the load")
    owners = {name: each["owner"] for name, each in register(team).items()}
    assert owners == {"Paint the hull": "", "Measure the load": "The yard"}
    assert "the due date of action" in page_text(team.viewer.pages.get(f"/projects/{team.project.pk}/history/"))


def test_a_report_marks_a_dropped_action_where_it_is_written(team):
    basic, _ = team.add_table(table("basic", (1, 2), improvements="Test more\nThicken"))
    promoted = team.owner.post(f"tables/{basic}/promote/")["id"]
    modes = [{"name": "Leak", "action": "Seal it"}, {"name": "Crack", "action": "Grind it"}]
    fmea = team.owner.post(f"concepts/{team.concept}/worksheets/", failure_modes=modes)["id"]
    for name in ("Test more", "Seal it"):
        team.owner.patch(f"actions/{register(team)[name]['id']}/", state="dropped")
    assert "DROPPED: Test more Thicken" in pdf_text(team.viewer.get_file(f"tables/{promoted}/report/"))
    text = pdf_text(team.viewer.get_file(f"worksheets/{fmea}/report/"))
    assert re.findall(r"DROPPED: (\w+)", text) == ["Seal"]
    assert "hold 1 further open action," in text
