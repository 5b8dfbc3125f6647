"""What a release stored opens whole, and the routes that it had give the keys and values that they gave."""

import hashlib
import io
import json
import zipfile
from pathlib import Path

import httpx
import pytest
from django.core.management import call_command
from pytest import approx

from analyses.accounts.models import User
from benchmarks.server import Api, Server
from tests.support.commands import vmea
from tests.support.team import Person
from vmea_web.operations.restoring import restore_backup

RELEASES = sorted(Path(__file__).with_name("releases").iterdir())
pytestmark = [pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name), pytest.mark.slow]


def replies_of(release):
    return json.loads(zipfile.ZipFile(release / "replies.zip").read("replies.json"))


def warned_of_evidence(release):
    """No other study may be stale, so the stored fingerprints must still hold."""
    replies = replies_of(release).values()
    return [each["name"] for each in replies if any("nobody has accepted" in text for text in each.get("warnings", []))]


def lost(then, now, place=""):
    """A reply may gain keys, and warnings."""
    if isinstance(then, dict) and isinstance(now, dict):
        for key, value in then.items():
            kept = [each for each in now[key] if each in value] if key == "warnings" else now.get(key, "is missing")
            yield from lost(value, kept, f"{place}.{key}")
    elif isinstance(then, list) and isinstance(now, list) and len(then) == len(now):
        for index, pair in enumerate(zip(then, now, strict=True)):
            yield from lost(*pair, f"{place}.{index}")
    elif now != (approx(then, rel=1e-6) if isinstance(then, float) else then):
        yield place, then, now


def assert_whole(release, get, get_file):
    replies = replies_of(release)
    assert [each for path, then in replies.items() for each in lost(then, get(path), path)] == []
    for revision in replies["projects/1/revisions/"]["results"]:
        for part in ("content", "pdf"):
            assert (
                hashlib.sha256(get_file(f"revisions/{revision['id']}/{part}/")).hexdigest() == revision[f"{part}_hash"]
            )
        assert "studies" in get(f"revisions/{revision['id']}/differences/")
    jobs = [get(f"jobs/{job['id']}/") for job in replies["jobs/"]["results"]]
    assert {(job["kind"], job["stale"]) for job in jobs} >= {("analysis", False), ("check", False)}
    studies = [get(path) for path in replies if path.endswith("/result/")]
    assert [each["name"] for each in studies if each["standing"] == "stale"] == warned_of_evidence(release)
    assert [each["name"] for each in studies if each["standing"] == "doubtful"] == ["Ten minutes"]


def test_its_backup_restores(release, transactional_db):
    restore_backup(release / "backup.zip", replace=False)
    owner = Person("owner", User.objects.get(username="owner"))
    assert_whole(release, owner.get, owner.get_file)


@pytest.mark.once
def test_its_database_is_upgraded_by_a_start(release, tmp_path):
    zipfile.ZipFile(release / "database.zip").extractall(tmp_path / "data")
    with Server(tmp_path) as server:
        script = (
            "from analyses.accounts.models import User; from analyses.accounts.services.tokens import create_token; "
        )
        script += "print('Token', create_token(actor=User.objects.get(username='owner'), values={'name': 'Test'})[1])"
        token = vmea(tmp_path, "manage", "shell", "-c", script).partition("Token ")[2].split()[0]
        client = httpx.Client(
            base_url=f"{server.address.rstrip('/')}/api/v1/", headers={"Authorization": f"Bearer {token}"}
        )
        assert_whole(release, Api(server.address, token).get, lambda path: client.get(path).content)


def test_its_archive_gives_the_same_results(release, team):
    call_command("restore_archive", release / "archive.vmea.zip", "outsider", stdout=io.StringIO())
    [project] = team.outsider.all("projects/")
    draft = team.outsider.get(f"projects/{project['id']}/revisions/draft/")["studies"]
    then = sorted(
        reply["verdict"]["sentence"] for path, reply in replies_of(release).items() if path.endswith("result/")
    )
    assert sorted(each["verdict"]["sentence"] for each in draft) == then
    assert [each["name"] for each in draft if each["standing"] == "stale"] == warned_of_evidence(release)
