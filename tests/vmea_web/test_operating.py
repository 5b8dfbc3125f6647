"""Readiness, logs, pruning, outages, and the settings."""

import logging
import re
import shutil
import sqlite3
from contextlib import closing
from datetime import timedelta
from pathlib import Path

import httpx
import psutil
import pytest
from django.contrib.sessions.models import Session
from django.db import OperationalError, connection
from django.utils import timezone

from analyses.common.logs import Formatter
from analyses.jobs.models import Worker
from analyses.jobs.services.workers import report_worker
from analyses.live.models import Event
from benchmarks.memory import family
from benchmarks.server import Server
from benchmarks.services import free_port
from tests.support.commands import vmea
from vmea_web.operations.pruning import prune

pytestmark = pytest.mark.slow

ROOT = Path(__file__).parents[2]


def test_readiness_names_what_is_lacking(db, client, settings):
    assert client.get("/readyz").json() == {"ready": False, "database": True, "broker": True, "workers": 0}
    report_worker("one@here")
    assert (client.get("/readyz").status_code, client.get("/readyz").json()["workers"]) == (200, 1)
    settings.REDIS_URL = f"redis://127.0.0.1:{free_port()}/0"
    assert (client.get("/readyz").status_code, client.get("/readyz").json()["broker"]) == (503, False)
    Worker.objects.update(heard_at=timezone.now() - timedelta(minutes=1))
    assert client.get("/readyz").json()["workers"] == 0


def test_the_log_names_the_request_and_holds_no_secret(team, caplog, monkeypatch):
    caplog.handler.setFormatter(Formatter())
    caplog.set_level(logging.INFO, "analyses")
    code, token = team.owner.post(f"projects/{team.project.pk}/invitations/", role="viewer")["code"], "vmea_" + "t" * 32

    def fail(code):
        raise RuntimeError(f"{token} at postgresql://vmea:hunter2@db/vmea")

    monkeypatch.setattr("analyses.projects.services.members.find_invitation", fail)
    team.outsider.pages.raise_request_exception = False
    page = team.outsider.pages.get(f"/join/{code}/?state=hidden", headers={"X-Request-ID": "from-the-proxy"})
    assert (page.status_code, page["X-Request-ID"], "from-the-proxy" in page.text) == (500, "from-the-proxy", True)
    assert "ERROR [from-the-proxy] django.request" in caplog.text
    assert "GET /join/…/ 500" in caplog.text
    assert [secret for secret in (code, token, "hunter2", "hidden") if secret in caplog.text] == []
    assert re.fullmatch("[0-9a-f]{16}", team.outsider.pages.get("/", headers={"X-Request-ID": "a b"})["X-Request-ID"])


def test_pruning_keeps_what_is_recent_the_last_event_and_the_change_log(team):
    for name in ("Rope", "Chain"):
        team.add_concept(name)
    Event.objects.exclude(number=2).update(at=timezone.now() - timedelta(days=8))
    assert team.owner.pages != team.viewer.pages
    Session.objects.filter(pk=team.viewer.pages.session.session_key).update(expire_date=timezone.now())
    prune()
    assert ([event.number for event in Event.objects.all()], Session.objects.count()) == ([2, 4], 1)
    assert team.project.changes.count() == 4


def test_a_database_that_is_down_is_said_to_be_even_before_the_view(team):
    browser = team.owner.pages
    browser.raise_request_exception = False

    def fail(*arguments):
        raise OperationalError("connection refused")

    with connection.execute_wrapper(fail):
        assert (browser.get("/").status_code, browser.get("/healthz").status_code) == (503, 503)
        assert team.owner.refusal("GET", "projects/", status=503)["code"] == "unavailable"


def test_a_full_disk_gives_a_clear_error_and_damages_nothing(tmp_path, data_after_a_first_start):
    """A limit on the size of the server's files stands in for the disk."""
    shutil.copytree(data_after_a_first_start, tmp_path / "data")
    with Server(tmp_path) as server:
        api, process = server.first_account(), psutil.Process(server.process.pid)
        unlimited, database = process.rlimit(psutil.RLIMIT_FSIZE), tmp_path / "data" / "vmea.sqlite3"
        for each in family(server):
            each.rlimit(psutil.RLIMIT_FSIZE, (database.stat().st_size + 300_000, unlimited[1]))
        replies = [api.http.post("projects/", json={"name": "A", "description": "x" * 5000}) for _ in range(80)]
        saved = sum(reply.status_code == 201 for reply in replies)
        assert {reply.status_code for reply in replies} == {201, 507}
        assert "disk is full" in replies[-1].json()["error"]["message"]
        assert api.http.post("evaluate/", content=b" " * 4_000_000).status_code == 507
        assert api.get("projects/")["count"] == saved
        for each in family(server):
            each.rlimit(psutil.RLIMIT_FSIZE, unlimited)
        api.post("projects/", name="With room again")
        assert api.get("projects/")["count"] == saved + 1
        assert httpx.post(f"{server.address}api/v1/evidence/1/data/", content=b" " * 6_000_000).status_code == 413
    with closing(sqlite3.connect(database)) as checked:
        assert checked.execute("PRAGMA integrity_check").fetchall() == [("ok",)]


@pytest.mark.parametrize(
    ("settings", "named"),
    [
        ({"VMEA_EMAIL_URL": "smtp://mail", "VMEA_EMAIL_FROM": "a@example.org"}, "VMEA_PUBLIC_URL"),
        ({"VMEA_PUBLIC_URL": "user:hunter2@example.org"}, "VMEA_PUBLIC_URL"),
        ({"DATABASE_URL": "postgress://user:hunter2@db/vmea"}, "DATABASE_URL"),
    ],
)
def test_a_bad_setting_is_named_and_not_repeated(tmp_path, settings, named):
    said = vmea(tmp_path, "backup", status=2, **settings)
    assert (named in said, "hunter2" in said) == (True, False)


def test_every_setting_is_on_one_page():
    sources = [
        path for package in ("vmea_web", "analyses", "gears", "faulttrees") for path in (ROOT / package).rglob("*.py")
    ]
    used = {name for path in sources for name in re.findall(r'"(VMEA_[A-Z_]+|[A-Z]+_URL)"', path.read_text("utf-8"))}
    documented = set(re.findall(r"`([A-Z_]+)`", (ROOT / "docs" / "settings.md").read_text("utf-8")))
    assert used - {"VMEA_WORKER_NAME"} == documented  # a supervisor gives its worker that one
