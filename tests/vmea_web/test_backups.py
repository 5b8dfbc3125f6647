import json
import shutil
import sqlite3
import zipfile
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from itertools import count, takewhile
from pathlib import Path

import pytest

from analyses.core.errors import Refused
from analyses.files.archive.writing import project_as_json
from analyses.notices.models import Delivery
from analyses.projects.models import Project
from benchmarks.server import PASSWORD
from tests.support.commands import vmea
from tests.support.full_project import fill_project
from tests.support.notices import raise_finding, receiving, sweep
from vmea_web.operations.backups import write_backup
from vmea_web.operations.restoring import restore_backup

pytestmark = pytest.mark.slow

EARLIER = Path(__file__).with_name("backups")


def contents(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def rows(path, table):
    columns = json.loads((files := contents(path))["manifest.json"])["tables"][table]["columns"]
    return [dict(zip(columns, json.loads(line), strict=True)) for line in files[f"{table}.jsonl"].splitlines()]


def packed(path, files):
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return path


def test_everything_comes_back_from_sqlite_into_this_database(transactional_db, team, tmp_path, blank_pdfs):
    """In the run on PostgreSQL, this is the move to it."""
    fill_project(team)
    reads = [f"projects/{team.project.pk}/{part}/" for part in ("comparison", "changes", "revisions", "members")]
    before = project_as_json(team.project), list(map(team.owner.get, reads))
    browser = team.owner.pages
    write_backup(tmp_path / "first.zip")
    vmea(tmp_path, "restore", tmp_path / "first.zip")
    vmea(tmp_path, "backup", tmp_path / "from SQLite.zip")
    team.owner.post("projects/", name="Later")
    with pytest.raises(Refused, match="--replace"):
        restore_backup(tmp_path / "from SQLite.zip", replace=False)

    _, replaced = restore_backup(tmp_path / "from SQLite.zip", replace=True)
    assert (project_as_json(Project.objects.get()), list(map(team.owner.get, reads))) == before
    assert [each["name"] for each in rows(replaced, "projects_project")] == ["Mooring", "Later"]
    assert browser.get("/").status_code == 302
    assert team.owner.post("examples/igbt-module/copy/")["id"] > team.project.pk


def test_a_webhook_and_its_deliveries_come_back(transactional_db, team, tmp_path, settings):
    with receiving() as receiver:
        settings.WEBHOOK_HOSTS = [receiver.host]
        team.owner.post(f"projects/{team.project.pk}/webhooks/", url=receiver.url)
        sweep()
        raise_finding(team)
        sweep()
    [(_, headers, _)] = receiver.requests
    write_backup(tmp_path / "backup.zip")
    restore_backup(tmp_path / "backup.zip", replace=True)
    assert Delivery.objects.get().message_id == headers["webhook-id"]


def test_a_backup_that_cannot_be_used_changes_nothing_and_says_why(transactional_db, team, tmp_path):
    write_backup(good := tmp_path / "good.zip")
    files = contents(good)
    later = json.loads(files["manifest.json"])
    later["migrations"].append(["projects", "9999_future"])
    (tmp_path / "cut.zip").write_bytes(good.read_bytes()[:-200])
    orphan = json.dumps(list((rows(good, "projects_concept")[0] | {"project_id": 987654}).values()))
    cases = {
        tmp_path / "cut.zip": "damaged",
        tmp_path / "none.zip": "No such file",
        packed(tmp_path / "a.zip", files | {"projects_membership.jsonl": b""}): "has 0 of its 4 rows",
        packed(tmp_path / "b.zip", files | {"projects_concept.jsonl": orphan}): "damaged",
        packed(tmp_path / "c.zip", files | {"manifest.json": json.dumps(later)}): "later version",
    }
    team.owner.post("projects/", name="Later")
    for path, cause in cases.items():
        with pytest.raises(Refused, match=cause):
            restore_backup(path, replace=True)
        assert team.owner.get("projects/")["count"] == 2
    with pytest.raises(Refused, match="exists already"):
        write_backup(good)
    assert (good.stat().st_mode & 0o077, any("session" in name for name in files)) == (0, False)


def test_while_the_server_runs_a_backup_is_of_one_moment_and_a_restore_takes_effect(server, api, tmp_path):
    project = api.post("projects/", name="Busy")["id"]
    with ThreadPoolExecutor(1) as pool:
        backup = pool.submit(vmea, server.folder, "backup", tmp_path / "busy.zip", **server.settings)
        for number in takewhile(lambda _: not backup.done(), count()):
            api.post(f"projects/{project}/concepts/", name=f"Concept {number}")
        backup.result()
    concepts = rows(tmp_path / "busy.zip", "projects_concept")
    assert 0 < len(concepts) == len(rows(tmp_path / "busy.zip", "projects_change")) - 1
    api.post(f"projects/{project}/concepts/", name="After")
    last = api.get(f"projects/{project}/events/")["count"]

    vmea(server.folder, "restore", tmp_path / "busy.zip", "--replace", **server.settings)
    assert api.get(f"projects/{project}/concepts/")["count"] == len(concepts)
    assert api.signed_in_browser().get(f"projects/{project}/events/?once&after={last}").json()["events"]


def test_an_upgrade_backs_the_embedded_database_up_first(tmp_path, data_after_a_first_start):
    shutil.copytree(data_after_a_first_start, tmp_path / "data")
    with closing(sqlite3.connect(tmp_path / "data" / "vmea.sqlite3")) as database:
        database.executescript("DROP TABLE jobs_worker; DELETE FROM django_migrations WHERE name = '0002_workers'")
    assert "before-upgrade" in vmea(tmp_path, "manage", "migrate")
    [backup] = (tmp_path / "data" / "backups").iterdir()
    assert ["jobs", "0002_workers"] not in json.loads(contents(backup)["manifest.json"])["migrations"]
    assert len(rows(backup, "accounts_setupcode")) == 1


@pytest.mark.parametrize("backup", sorted(EARLIER.glob("*.zip")), ids=lambda path: path.stem)
def test_a_backup_of_an_earlier_schema_opens_whole(transactional_db, client, backup):
    restore_backup(backup, replace=False)
    assert client.post("/sign-in/", {"username": "owner", "password": PASSWORD}).status_code == 302
    [project] = Project.objects.all()
    assert project.changes.count() == len(rows(backup, "projects_change"))
    assert client.get(f"/projects/{project.pk}/comparison/").status_code == 200
