"""The life of a job, step by step. `test_workers.py` has real workers."""

import io
from datetime import timedelta
from unittest.mock import Mock

import docx
import pytest
from django.utils import timezone
from pytest import approx

from analyses.core.work import unwatched
from analyses.jobs.models import Job, Part
from analyses.jobs.services.running import Claim
from analyses.jobs.services.sweeping import sweep
from tests.support.documents import table
from tests.support.jobs import claim_next, finished, work_off
from tests.support.models import R_MINUS_S, model, normal
from tests.support.reading import pdf_text
from vmea_web import __version__
from vmea_web.operations.pruning import prune
from vmea_web.worker.supervisor import _Worker

MODEL = model("x", {"x": normal(3)}, "monte-carlo", samples=1000, seed=7)


def evaluate(person, **more):
    return person.call("POST", "evaluate/", {**MODEL, **more}, status=202)


def standing(person, job):
    return person.get(f"jobs/{job['id']}/")


def ago(**length):
    return timezone.now() - timedelta(**length)


def test_a_model_gives_a_job_that_records_its_inputs_seed_and_version(team):
    job = finished(team.viewer, evaluate(team.viewer))
    assert (job["status"], job["progress"], job["seed"], job["product_version"]) == ("done", 1, 7, __version__)
    assert job["result"]["monte_carlo"]["mean"] == approx(3, abs=0.15)
    assert team.viewer.get(f"jobs/{job['id']}/inputs/")["formula"] == "x"
    assert team.owner.refusal("GET", f"jobs/{job['id']}/", status=404)
    assert not Part.objects.exists()


def test_a_bad_model_is_refused_before_any_job(team):
    assert "laod" in team.owner.refusal("POST", "evaluate/", {**MODEL, "formula": "x - laod"})["message"]
    assert not Job.objects.exists()


def test_a_refusal_in_the_worker_fails_the_job_with_its_reason(team):
    job = finished(team.owner, evaluate(team.owner, formula="sqrt(-1 - x^2)"))
    assert (job["status"], job["error"]) == ("failed", "The formula has no value at 1,000 of 1,000 samples.")


def test_one_user_cannot_fill_the_queue(team, settings):
    jobs = [evaluate(team.owner, seed=seed, samples=1e10) for seed in (1, 2, 3, 3)]
    assert jobs[2]["id"] == jobs[3]["id"]
    assert team.owner.refusal("POST", "evaluate/", MODEL, status=429)["code"] == "throttled"
    assert Part.objects.filter(status="queued").count() == 3 * settings.JOB_PARTS_AT_A_TIME
    evaluate(team.viewer)
    team.owner.post(f"jobs/{jobs[0]['id']}/cancel/")
    evaluate(team.owner)


def test_a_message_that_comes_twice_is_worked_on_once(team):
    evaluate(team.owner)
    assert Claim.on(claim_next().part.pk, "another") is None


def test_a_cancelled_job_stays_cancelled_whatever_its_worker_does(team):
    job, claim = evaluate(team.owner), claim_next()
    assert (claim.beat(0.5), standing(team.owner, job)["progress"]) == (True, 0.5)
    team.owner.post(f"jobs/{job['id']}/cancel/")
    assert not claim.beat(0.6)
    claim.run(unwatched)
    assert finished(team.owner, job)["status"] == "cancelled"
    assert team.owner.refusal("POST", f"jobs/{job['id']}/cancel/", status=409)


def test_a_silent_workers_part_runs_again_and_its_late_answer_is_ignored(team):
    job, silent = evaluate(team.owner), claim_next()
    sweep()
    assert standing(team.owner, job)["status"] == "running"
    Part.objects.update(heard_at=ago(seconds=16))
    sweep()
    assert standing(team.owner, job)["status"] == "queued"
    second = claim_next()
    silent.fail("Too late")
    second.run(unwatched)
    assert finished(team.owner, job)["result"]["monte_carlo"]["samples"] == 1000


def test_a_job_that_kills_its_worker_is_tried_three_times(team):
    job, deaths = evaluate(team.owner), 0
    while claim_next("doomed"):
        sweep(dead_worker="doomed")
        deaths += 1
    assert (deaths, standing(team.owner, job)["status"]) == (3, "failed")


def test_a_lost_message_is_sent_again_until_an_hour_has_passed(team, django_capture_on_commit_callbacks):
    job = evaluate(team.owner)
    Part.objects.update(heard_at=ago(minutes=1))
    with django_capture_on_commit_callbacks() as sendings:
        sweep()
        sweep()
    assert len(sendings) == 1
    Part.objects.update(heard_at=ago(minutes=1))
    Job.objects.update(changed_at=ago(minutes=61))
    sweep()
    assert "No worker took it" in standing(team.owner, job)["error"]


def test_the_time_limit_counts_all_parts(team, settings):
    job, claim = evaluate(team.owner), claim_next()
    Job.objects.update(seconds=settings.JOB_SECONDS)
    assert not claim.beat(0.1)
    assert standing(team.owner, job)["error"] == "It passed the time limit of 1,800 seconds."


def test_old_jobs_are_forgotten_but_for_a_tables_results(team):
    kept = team.owner.post(f"tables/{team.add_table(R_MINUS_S)[0]}/checks/", samples=1000)
    evaluate(team.owner)
    work_off()
    Job.objects.update(changed_at=ago(days=8))
    prune()
    assert [job["id"] for job in team.owner.all("jobs/")] == [kept["id"]]


def test_a_large_report_is_a_job_for_its_reader_alone(team):
    sources = [{"name": f"Source {n}", "sensitivity": 1, "size": 1} for n in range(501)]
    pk, _ = team.add_table(table("basic", sources=sources))
    job = team.viewer.call("GET", f"tables/{pk}/report/", status=202)
    assert team.viewer.pages.get(f"/studies/{pk}/report/")["Location"] == f"/jobs/{job['id']}/"
    assert team.viewer.refusal("GET", f"jobs/{job['id']}/file/", status=409)
    job = finished(team.viewer, job)
    assert "The total VRPN is 501" in pdf_text(team.viewer.api.get(job["file"]).content)
    assert (job["stale"], team.owner.api.get(job["file"]).status_code) == (False, 404)
    word = finished(team.viewer, team.viewer.call("GET", f"tables/{pk}/report/?file=docx", status=202))
    reply = team.viewer.api.get(word["file"])
    assert reply["Content-Disposition"].endswith('.docx"')
    assert "The total VRPN is 501" in docx.Document(io.BytesIO(reply.content)).element.xml
    team.owner.patch(f"tables/{pk}/", name="Renamed")
    assert standing(team.viewer, job)["stale"]


@pytest.mark.parametrize("has_run", [False, True])
def test_someone_who_has_left_gets_no_report(team, has_run):
    job = team.viewer.post(f"projects/{team.project.pk}/report/")
    if has_run:
        work_off()
    team.owner.call("DELETE", f"members/{team.membership('viewer')}/")
    work_off()
    assert team.viewer.refusal("GET", f"jobs/{job['id']}/file/", status=404)
    assert Job.objects.get().status == ("done" if has_run else "failed")


def test_a_worker_that_leaves_work_waiting_for_a_minute_is_ended(team, monkeypatch):
    monkeypatch.setattr("subprocess.Popen", Mock())
    busy, deaf = _Worker(), _Worker()
    busy.process, deaf.process = Mock(), Mock()
    evaluate(team.owner)
    claim_next(busy.name)
    evaluate(team.viewer)
    for _ in range(20):
        assert not deaf.process.kill.called
        busy.end_if_deaf()
        deaf.end_if_deaf()
    assert (busy.process.kill.called, deaf.process.kill.called) == (False, True)
