"""Real workers: the server's own on SQLite's queue, or, in a run with REDIS_URL, two `vmea worker` on Redis."""

import shutil
import time

import psutil
import pytest

from benchmarks.server import Server
from benchmarks.services import workers_under
from tests.support.documents import evaluation_of
from tests.support.models import model, normal, uniform
from tests.support.servers import server_environment
from tests.support.workers import workers_of

pytestmark = pytest.mark.slow

LONG = model("x + y", {"x": uniform(0, 1), "y": uniform(0, 1)}, "monte-carlo", samples=1.2e8)
ENDLESS = model("x", {"x": normal()}, "monte-carlo", samples=1e10)
SHORT = model("x", {"x": normal(1)}, "monte-carlo", samples=1000)


@pytest.fixture(scope="module")
def workers(server):
    with workers_of(server) as find:
        yield find


def under_way(api, document):
    job, deadline = api.post("evaluate/", **document), time.monotonic() + 60
    while not (job := api.get(f"jobs/{job['id']}/"))["progress"] and time.monotonic() < deadline:
        time.sleep(0.03)
    assert (job["status"], 0 < job["progress"] < 1) == ("running", True)
    return job


def test_workers_killed_in_mid_job_still_give_the_result_of_the_command_line(api, workers):
    job = under_way(api, LONG)
    for worker in (killed := workers()):
        worker.kill()
    assert api.finished(job)["result"] == evaluation_of(LONG).result.model_dump(mode="json")
    assert killed
    assert not set(killed) & set(workers())


def test_a_long_job_lets_others_in_and_stops_when_cancelled(api, workers):
    endless = under_way(api, ENDLESS)
    before = workers()
    assert api.finished(api.post("evaluate/", **SHORT))["status"] == "done"
    assert api.post(f"jobs/{endless['id']}/cancel/")["status"] == "cancelled"
    assert api.finished(api.post("evaluate/", **SHORT))["status"] == "done"
    assert set(before) <= set(workers())


@pytest.mark.once
@pytest.mark.database
@pytest.mark.parametrize(
    ("limit", "error"), [({"VMEA_JOB_SECONDS": "1"}, "time limit"), ({"VMEA_JOB_MEGABYTES": "20"}, "memory limit")]
)
def test_a_job_past_a_limit_fails_and_says_which(tmp_path, limit, error):
    (folder := tmp_path / "odd %20 name").mkdir()
    with (
        server_environment() as environment,
        Server(folder, environment={**environment, **limit}) as server,
        workers_of(server),
    ):
        api = server.first_account()
        job = api.finished(api.post("evaluate/", **ENDLESS))
    assert (job["status"], error in job["error"]) == ("failed", True)


def test_a_worker_goes_when_its_server_is_killed(tmp_path, data_after_a_first_start):
    shutil.copytree(data_after_a_first_start, tmp_path / "data")
    with Server(tmp_path) as server:
        api = server.first_account()
        api.finished(api.post("evaluate/", **SHORT))
        [worker] = workers_under(server.process)
        server.process.kill()
        deadline = time.monotonic() + 20
        while psutil.pid_exists(worker.pid) and time.monotonic() < deadline:
            time.sleep(0.05)
        assert not worker.is_running()
