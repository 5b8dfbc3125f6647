"""Work is stopped by a signal rather than made slow, so nothing here is timed."""

import asyncio
import re
import shutil
import socket
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import httpx
import numpy as np
import psutil
import pytest
from django.urls import get_resolver

from analyses.common.request_size import LIMITS, limit_of
from benchmarks.memory import family
from benchmarks.room import Room, Screen
from benchmarks.server import Server
from benchmarks.services import wait_for
from tests.support.workers import workers_of
from vmea_web.serving.lanes import ROUTES, Lane, lane_of

pytestmark = pytest.mark.slow


def paths(patterns=None, prefix="/"):
    for each in get_resolver().url_patterns if patterns is None else patterns:
        path = prefix + re.sub("<[^>]+>", "1", str(each.pattern))
        yield from paths(each.url_patterns, path) if hasattr(each, "url_patterns") else [path]


def test_each_rule_for_a_lane_or_a_limit_fits_some_route():
    known = list(paths())
    for rule in [*(rule for *_, rule in ROUTES), *LIMITS]:
        assert any(re.fullmatch(f"(/api/v1)?/({rule})", path) for path in known), rule


@pytest.mark.parametrize(
    ("method", "path", "size", "lane"),
    [
        ("POST", "/rounds/1/vote/", 100, Lane.VOTES),
        ("POST", "/api/v1/rounds/1/votes/", 100, Lane.VOTES),
        ("POST", "/api/v1/rounds/1/votes/", 1_000_000, Lane.PAGES),
        ("GET", "/api/v1/rounds/1/votes/", 0, Lane.ROOMS),
        ("GET", "/healthz", 0, Lane.LIVE),
        ("GET", "/api/v1/workshops/1/events/", 0, Lane.LIVE),
        ("GET", "/workshops/1/projector/", 0, Lane.ROOMS),
        ("GET", "/tables/1/", 0, Lane.PAGES),
        ("GET", "/studies/1/report/", 0, Lane.HEAVY),
        ("GET", "/studies/1/export/xlsx/", 0, Lane.HEAVY),
        ("POST", "/projects/1/revisions/new/", 100, Lane.HEAVY),
        ("POST", "/evidence/1/data/preview/", 1_000_000, Lane.HEAVY),
    ],
)
def test_a_request_has_its_lane(method, path, size, lane):
    assert lane_of(method, path, size) is lane


def test_a_route_takes_what_fits_it():
    routes = ["workshops/join/", "projects/", "concepts/1/tables/", "evidence/1/data/", "archives/"]
    limits = [limit_of(f"/api/v1/{route}") for route in routes]
    assert limits == [64_000, 256_000, 5_000_000, 120_000_000, 2_000_000_000]


def request_processes(server):
    [forker] = [each for each in psutil.Process(server.process.pid).children() if "forkserver" in str(each.cmdline())]
    return forker.children()


@contextmanager
def stopped(processes):
    for each in processes:
        each.suspend()
    try:
        yield
    finally:
        for each in processes:
            each.resume()


def test_a_room_votes_and_listens_while_every_other_process_stands_still(server, api):
    room = Room.open(api)

    async def vote_and_hear():
        guest = Screen(api.address, room, "Guest")
        await guest.join()
        with ThreadPoolExecutor(20) as others, stopped(family(server)[1:]):
            waiting = [others.submit(api.http.get, "projects/") for _ in range(20)]
            listening = asyncio.create_task(guest.listen())
            async with asyncio.timeout(60):
                await guest.listening.wait()
                vote = await guest.vote(room.sources[0], (3, 4))
                while vote.event not in guest.heard:
                    await asyncio.sleep(0.05)
            assert httpx.get(f"{server.address}healthz").status_code == 200
            assert not any(each.done() for each in waiting)
        listening.cancel()
        await guest.http.close()
        return [each.result().status_code for each in waiting]

    assert asyncio.run(vote_and_hear()) == [200] * 20


def test_a_request_process_that_dies_is_replaced(server, api):
    before = api.get("projects/")["count"]
    for each in (killed := request_processes(server)):
        each.kill()
    wait_for(lambda: not any(each.is_running() for each in killed), "them to end")
    assert (bool(killed), api.get("projects/")["count"]) == (True, before)


def test_a_stranger_is_refused_by_the_length_alone(server):
    for path, length in (("api/v1/workshops/join/", 64_001), ("sign-in/", 64_001), ("api/v1/archives/", 5_000_001)):
        head = f"POST /{path} HTTP/1.1\r\nHost: localhost\r\nContent-Length: {length}\r\n\r\n"
        with socket.create_connection(("127.0.0.1", server.port), timeout=60) as connection:
            connection.sendall(head.encode())
            assert connection.recv(100).startswith(b"HTTP/1.1 413")


@pytest.fixture(scope="module")
def strict_server(tmp_path_factory, data_after_a_first_start):
    shutil.copytree(data_after_a_first_start, (folder := tmp_path_factory.mktemp("strict")) / "data")
    with Server(folder, environment={"VMEA_SILENCE_SECONDS": "1", "VMEA_REQUEST_MEGABYTES": "1"}) as started:
        yield started


@pytest.mark.parametrize(
    ("sent", "reply"),
    [
        (b"", b""),
        (b"GET /healthz HTTP/1.1\r\nHost: loc", b""),
        (b"POST /api/v1/projects/ HTTP/1.1\r\nHost: localhost\r\nContent-Length: 9\r\n\r\n{", b"HTTP/1.1 408"),
    ],
)
def test_an_unfinished_request_is_given_up(strict_server, sent, reply):
    with socket.create_connection(("127.0.0.1", strict_server.port), timeout=60) as connection:
        connection.sendall(sent)
        assert connection.recv(12) == reply


def test_a_request_past_the_limit_on_memory_is_ended_and_the_server_goes_on(strict_server):
    reply = httpx.get(f"{strict_server.address}api/v1/schema/", timeout=120)
    assert (reply.status_code, "VMEA_REQUEST_MEGABYTES" in reply.json()["error"]["message"]) == (503, True)
    assert httpx.get(f"{strict_server.address}healthz").status_code == 200


def test_request_processes_go_when_their_server_is_killed(tmp_path, data_after_a_first_start):
    shutil.copytree(data_after_a_first_start, tmp_path / "data")
    with Server(tmp_path) as server:
        server.first_account()
        assert request_processes(server)
        others = family(server)[1:]
        server.process.kill()
        wait_for(lambda: not any(each.is_running() and each.status() != "zombie" for each in others), "them to end")


def test_a_guest_has_a_limited_number_of_streams_and_gets_back_those_that_end(server, api):
    room = Room.open(api)
    guest, path = api.guest_browser(room.code, "Many tabs"), f"workshops/{room.workshop}/events/"

    def opened():
        return guest.send(guest.build_request("GET", path), stream=True)

    streams = [opened() for _ in range(21)]
    assert [each.status_code for each in streams] == [200] * 20 + [429]
    assert guest.get(f"{path}?once").status_code == 200
    streams[0].close()
    wait_for(lambda: opened().status_code == 200, "a free stream")
    guest.close()


def test_an_archive_larger_than_any_document_is_restored_by_the_api_and_the_page(api, server):
    concept = api.post(f"projects/{(project := api.post('projects/', name='Long')['id'])}/concepts/", name="A")["id"]
    settings = {"kind": "load-history", "unit": "MPa"}
    evidence = api.post(f"concepts/{concept}/evidence/", name="History", settings=settings)["id"]
    values = np.random.default_rng(1).normal(size=1_000_000).tolist()
    added = api.http.post(f"evidence/{evidence}/data/?filename=a.csv", content="\n".join(["load", *map(str, values)]))
    with workers_of(server):
        assert api.finished(added.json())["status"] == "done"
    archive, browser = api.get(f"projects/{project}/archive/"), api.signed_in_browser()
    assert len(archive) > 5_000_000
    token = {"csrfmiddlewaretoken": browser.cookies["vmea_csrf"]}
    by_page = browser.post("archives/", data=token, files={"file": archive}).headers["Location"].strip("/")
    by_api = f"projects/{api.http.post('archives/', content=archive).json()['id']}"
    for restored in (by_page, by_api):
        [concept] = api.get(f"{restored}/concepts/")["results"]
        [evidence] = api.get(f"concepts/{concept['id']}/evidence/")["results"]
        assert [each["count"] for each in api.get(f"evidence/{evidence['id']}/data/")["results"]] == [1_000_000]
