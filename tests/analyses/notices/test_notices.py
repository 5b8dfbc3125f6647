"""Who is told of what, in the product."""

from datetime import timedelta
from importlib import import_module
from unittest.mock import patch

import pytest
from django.apps import apps
from django.utils import timezone

from analyses.actions.models import Action
from analyses.files.archive.restoring import restore_archive
from analyses.live.models import Event
from analyses.notices.mentions import mentioned_in
from analyses.notices.messages import REMINDERS, Message
from analyses.notices.models import News, Sweep, Watch
from analyses.notices.services import sweeping, watching
from analyses.workshops.models import Participant
from tests.support.documents import table
from tests.support.jobs import finished
from tests.support.models import formula_table, normal
from tests.support.notices import raise_finding, sweep, told
from tests.support.queries import is_write, statements
from vmea_web.operations.pruning import prune

pytestmark = pytest.mark.slow

# A line passes while its strength is above exp(1.64 × size): 1.18 for 0.1, and 2.27 for 0.5.
TARGET = {"type": "load-strength", "strength": 2.0, "load": 1.0, "unit": "MN"}


def add_line(team, name="Line"):
    pk, [source] = team.add_table({**table("enhanced", (1, 0.1), target=TARGET), "name": name})
    return pk, source


def turns(person):
    return [(each["before"]["status"], each["after"]["status"]) for each in told(person, "changed")]


def add_action(team, **values):
    return team.owner.post(f"projects/{team.project.pk}/actions/", name="Test the weld", **values)["id"]


def test_a_verdict_that_turns_is_told_once_to_all_but_its_editor(team):
    pk, source = add_line(team)
    sweep()
    team.owner.patch(f"sources/{source}/", size=0.11)
    sweep()
    assert not News.objects.exists()
    with statements() as write:
        team.owner.patch(f"sources/{source}/", size=0.5)
    assert not [sql for sql in write if "notices_" in sql]
    sweep()
    with statements() as idle:
        sweep()
    assert [sql for sql in idle if is_write(sql) and "notices_sweep" not in sql] == []
    assert (turns(team.viewer), told(team.owner), told(team.outsider)) == ([("approved", "not-approved")], [], [])
    assert told(team.viewer, "page") == [f"/tables/{pk}/"]
    team.owner.patch(f"sources/{source}/", size=0.1)
    sweep()
    assert turns(team.viewer) == [("not-approved", "approved")]
    team.owner.call("DELETE", f"tables/{pk}/")
    assert told(team.viewer) == []


def test_new_evidence_makes_a_table_stale(team):
    sample = {"kind": "sample", "name": "Breaks", "measures": "strength", "log": True, "unit": "MN"}
    evidence = team.owner.post(f"concepts/{team.concept}/evidence/", **sample, values=[3.1, 2.8, 3.3])["id"]
    pk, _ = add_line(team)
    team.owner.post(f"tables/{pk}/evidence/", evidence=evidence, placements=[{"offer": "mean", "nominal": "strength"}])
    sweep()
    team.owner.post(f"evidence/{evidence}/data/", name="Second", values=[0.1, 0.11, 0.09, 0.1])
    sweep()
    [changed] = told(team.owner, "changed")
    assert (changed["study"]["id"], changed["after"]["status"]) == (pk, "stale")
    assert (changed["after"]["prospect"], told(team.viewer)) == ("not-approved", ["verdict.stale"])


def test_a_shared_source_is_told_again_only_once_its_tables_would_fail(team):
    (_, first), (_, second) = add_line(team, "Storm"), add_line(team, "Wear")
    shared = team.owner.post(f"sources/{first}/sharing/", sources=[second])["id"]
    sweep()
    for size, count in ((0.11, 2), (0.12, 2), (0.5, 4), (0.6, 4)):
        team.owner.patch(f"shared-sources/{shared}/", size=size)
        sweep()
        assert News.objects.count() == count
    assert [each["after"]["prospect"] for each in told(team.viewer, "changed")] == ["not-approved"] * 2


def test_a_finished_job_that_settles_a_doubt_is_told(team):
    pk, [source] = team.add_table(formula_table("3 - x^2", {"x": normal(0.2)}))
    finished(team.owner, team.owner.post(f"tables/{pk}/checks/", samples=20_000))
    team.owner.patch(f"sources/{source}/", variable={"symbol": "x", **normal(0.2, 0.01)})
    job = team.owner.post(f"tables/{pk}/checks/", samples=20_000)
    sweep()
    finished(team.owner, job)
    sweep()
    assert (told(team.owner), turns(team.owner)) == (["verdict.turned"], [("stale", "approved")])


def test_a_look_waits_for_a_pause_but_not_for_ever(team):
    sweep()
    raise_finding(team)
    assert not watching.projects_to_look_at()
    Event.objects.update(at=timezone.now() - timedelta(seconds=6))
    assert list(watching.projects_to_look_at()) == [team.project]
    raise_finding(team)
    assert not watching.projects_to_look_at()
    Event.objects.filter(at__lt=timezone.now() - watching.PAUSE).update(at=timezone.now() - timedelta(seconds=61))
    assert list(watching.projects_to_look_at()) == [team.project]


@pytest.mark.parametrize("claim_has_run_out", [False, True])
def test_two_workers_at_one_project_tell_once(team, claim_has_run_out):
    raise_finding(team)
    entered = []

    def second_worker(project):
        if not entered:
            entered.append(True)
            if claim_has_run_out:
                Watch.objects.update(not_before=timezone.now())
            watching.look_at(project.pk)
        return []

    with patch.object(watching, "REMINDERS", [second_worker]):
        sweep()
    assert entered
    assert told(team.owner) == ["finding.raised"]


def test_servers_queue_one_sweep_between_them_and_another_if_that_is_lost(team):
    with patch.object(sweeping.app, "signature") as queue:
        sweeping.ask_for_sweep()
        sweeping.ask_for_sweep()
        assert queue.call_count == 1
        Sweep.objects.update(not_before=timezone.now())
        sweeping.ask_for_sweep()
        sweep()
        sweeping.ask_for_sweep()
        assert queue.call_count == 2


def test_neither_an_upgrade_nor_a_restored_archive_tells_the_past(team, settings):
    _, source = add_line(team)
    raise_finding(team, "@owner, look.")
    add_action(team, owner="scorer", due="2020-01-01")
    import_module("analyses.notices.migrations.0002_start_from_now").start_from_now(apps, None)
    settings.WEBHOOK_HOSTS = ["receiver.invalid"]
    secret = team.owner.post(f"projects/{team.project.pk}/webhooks/", url="https://receiver.invalid/key-in-path")
    archive = team.owner.get_file(f"projects/{team.project.pk}/archive/")
    team.owner.call("DELETE", f"webhooks/{secret['id']}/")
    restored = restore_archive(content=archive, actor=team.outsider.user)
    assert not restored.webhooks.exists()
    assert "receiver.invalid" in (history := team.outsider.pages.get(f"/projects/{restored.pk}/history/").text)
    assert "key-in-path" not in history
    sweep()
    team.owner.patch(f"sources/{source}/", size=0.5)
    settings.VERSION = "99"
    sweep()
    assert (Watch.objects.count(), News.objects.count()) == (2, 0)
    team.owner.patch(f"sources/{source}/", size=0.1)
    sweep()
    assert told(team.scorer) == ["verdict.turned"]


def test_a_finding_goes_to_the_facilitators_and_its_answer_to_its_author(team):
    finding = raise_finding(team, by=team.reviewer)
    team.scorer.post(f"findings/{finding}/reply/", text="@The viewer has the test.")
    team.owner.post(f"findings/{finding}/close/", reason="Tested, says @reviewer")
    sweep()
    assert told(team.facilitator) == ["finding.raised", "finding.closed"]
    assert told(team.reviewer) == ["finding.answered", "mention.made"]
    assert (told(team.scorer), told(team.owner)) == (["finding.closed"], ["finding.raised"])
    assert told(team.viewer, "detail") == ["@The viewer has the test."]


def test_a_mention_is_a_whole_name_of_a_member(team):
    team.scorer.user.name = "Owner (of tests)"
    team.scorer.user.save()
    cases = {
        "Ask @Owner.": [team.owner],
        "(@viewer, @the facilitator)": [team.viewer, team.facilitator],
        "@owner (of tests) knows": [team.scorer],
        "me@owner @owners @owner.old @outsider @": [],
    }
    for text, people in cases.items():
        assert mentioned_in(text, team.project) == {each.user.pk for each in people}, text


def test_a_mention_goes_with_its_comment(team):
    _, source = add_line(team)
    comment = team.scorer.post(f"sources/{source}/comments/", text="@viewer <b>why</b>? @scorer")["id"]
    sweep()
    assert (told(team.viewer), told(team.scorer)) == (["mention.made"], [])
    assert "&lt;b&gt;why" in team.viewer.pages.get("/notices/").text
    team.scorer.call("DELETE", f"comments/{comment}/")
    assert team.viewer.all("notices/") == []


def test_an_action_is_told_when_assigned_and_once_when_its_day_has_passed(team):
    today = timezone.localdate()
    action = add_action(team, owner="scorer", due=str(today))
    add_action(team, owner="A supplier", due=str(today))
    sweep()
    assert (told(team.scorer), told(team.facilitator)) == (["action.assigned"], [])
    for days in (1, 2):
        with patch("django.utils.timezone.localdate", return_value=today + timedelta(days)):
            sweep()
            assert told(team.scorer) == ["action.assigned", "action.overdue"]
            assert told(team.facilitator) == ["action.overdue"]
    team.owner.patch(f"actions/{action}/", owner="viewer")
    assert told(team.scorer) == []
    sweep()
    assert told(team.viewer) == ["action.assigned"]
    Action.objects.update(state="done")
    assert told(team.viewer) == []


def test_a_revision_waits_for_those_who_can_sign_it(team, blank_pdfs):
    add_line(team)
    project, reviewer = f"projects/{team.project.pk}/", team.reviewer
    team.owner.patch(f"{project}sign-off-rules/", three_signers=True)
    prepared = team.facilitator.post(f"{project}preparations/", title="A")
    sweep()
    assert [told(each) for each in (reviewer, team.viewer, team.facilitator)] == [["revision.waiting"], [], []]
    reviewer.post(f"preparations/{prepared['id']}/check/", content_hash=prepared["content_hash"])
    sweep()
    assert told(team.owner, "title") == ["Revision 1, “A”, waits to be released"]
    assert [told(each) for each in (reviewer, team.scorer, team.facilitator)] == [[], [], []]
    team.owner.post(f"preparations/{prepared['id']}/release/", content_hash=prepared["content_hash"])
    sweep()
    assert (told(team.owner), told(reviewer)) == ([], ["revision.released"])
    again = team.facilitator.post(f"{project}preparations/", title="B")["id"]
    reviewer.post(f"preparations/{again}/withdraw/", reason="No fatigue case")
    sweep()
    assert (told(team.facilitator, "detail")[-1], told(team.owner)) == ("No fatigue case", [])


def test_a_round_waits_for_its_voters_and_tells_nothing_of_votes(team):
    pk, source = add_line(team)
    round, reviewer = team.owner.post(f"tables/{pk}/rounds/")["id"], team.reviewer
    sweep()
    before = list(News.objects.values())
    team.facilitator.post(f"rounds/{round}/votes/", votes=[{"source": source, "size": 0.77, "reason": "@scorer"}])
    Watch.objects.update(day=None)
    sweep()
    assert list(News.objects.values()) == before
    assert [told(each) for each in (team.scorer, team.viewer, reviewer, team.owner)] == [["round.opened"], [], [], []]
    seat = Participant.objects.first()
    Participant.objects.create(workshop=seat.workshop, user=team.scorer.user, removed=True, seen_at=seat.seen_at)
    assert (told(team.scorer), told(team.facilitator)) == ([], ["round.opened"])
    team.owner.post(f"rounds/{round}/reveal/")
    assert told(team.facilitator) == []


def test_notices_are_counted_read_and_lost_with_access(team):
    for _ in range(3):
        finding = raise_finding(team)
    sweep()
    pages, (third, second, first) = team.facilitator.pages, told(team.facilitator, "id")[::-1]
    assert 'aria-label="3 new notices"' in pages.get("/").text
    assert "You have 3 new notices." in pages.get(f"/projects/{team.project.pk}/glance/").text
    pages.post("/notices/read/", {"up_to": first})
    assert pages.post(f"/notices/{third}/open/").url == f"/findings/{finding}/"
    assert told(team.facilitator, "id") == [second]
    team.owner.refusal("PATCH", f"notices/{second}/", {"read": True}, 404)
    team.owner.call("DELETE", f"members/{team.membership('facilitator')}/")
    assert team.facilitator.all("notices/") == []
    assert 'id="unread"' not in pages.get("/").text
    assert pages.post(f"/notices/{second}/open/").status_code == 404
    team.owner.call("DELETE", f"projects/{team.project.pk}/")
    assert team.owner.all("notices/") == []


def test_a_reminder_is_told_once_whatever_fails_beside_it_or_is_pruned(team, caplog):
    def inspections(project):
        yield Message(type="inspection.nearer", title="Inspect the weld", page="/", once="weld in May")

    with patch.object(watching, "REMINDERS", [lambda project: 1 / 0, *REMINDERS, inspections]):
        sweep()
        assert (told(team.viewer), "ZeroDivisionError" in caplog.text) == (["inspection.nearer"], True)
        News.objects.update(at=timezone.now() - timedelta(days=91))
        prune()
        Watch.objects.update(day=None)
        sweep()
    assert not News.objects.exists()
