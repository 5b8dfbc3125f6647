import json
from contextlib import ExitStack, contextmanager
from itertools import islice

import pytest

from benchmarks.room import Room
from benchmarks.server import Api, Server

pytestmark = pytest.mark.slow


@pytest.fixture
def project(api):
    return api.post("projects/", name="Live")["id"]


@contextmanager
def listening(browser, project, after):
    with browser.stream("GET", f"projects/{project}/events/?after={after}", timeout=15) as response:
        lines = response.iter_lines()
        assert next(lines).startswith("retry")
        yield (json.loads(line.removeprefix("data: ")) for line in lines if line.startswith("data: {"))


def test_a_listener_gets_what_it_missed_and_then_what_happens(api, project):
    api.post(f"projects/{project}/concepts/", name="Missed")
    with listening(api.signed_in_browser(), project, after=1) as events:
        assert next(events) == {"number": 2, "kind": "changed", "study": None}
        api.post(f"projects/{project}/concepts/", name="New")
        assert next(events)["number"] == 3


def test_the_stream_of_someone_removed_ends(api, project):
    viewer = api.invite(project, "viewer", "removed")
    last = api.get(f"projects/{project}/events/")["count"]
    with listening(viewer.signed_in_browser(), project, after=last) as events:
        api.call("DELETE", f"members/{api.get(f'projects/{project}/members/?role=viewer')['results'][0]['id']}/")
        assert list(events) == []


def test_more_streams_than_database_connections_leave_the_server_working(api, project):
    browser = api.signed_in_browser()
    with ExitStack() as stack:
        streams = [stack.enter_context(listening(browser, project, after=1)) for _ in range(25)]
        api.post(f"projects/{project}/concepts/", name="New")
        assert [next(events)["number"] for events in streams] == [2] * 25


def test_a_vote_sent_to_one_process_reaches_the_guests_of_another(server, api):
    room = Room.open(api)
    with Server(server.folder, environment=server.settings) as second:
        guest = Api(second.address).guest_browser(room.code, "Guest")
        path = f"workshops/{room.workshop}/events/"
        with guest.stream("GET", f"{path}?after={api.get(path)['count']}", timeout=15) as stream:
            assert next(lines := stream.iter_lines()).startswith("retry")
            api.post(f"rounds/{room.round}/votes/", votes=[{"source": room.sources[0], "size": 3}])
            assert any('"kind": "voted"' in line for line in islice(lines, 12))


def test_the_stream_of_a_removed_guest_ends_at_once(api, project):
    workshop = f"workshops/{api.post(f'projects/{project}/workshops/', name='Room')['id']}/"
    guest = api.guest_browser(api.get(f"{workshop}code/")["code"], "Guest")
    with guest.stream("GET", f"{workshop}events/?after={api.get(f'{workshop}events/')['count']}", timeout=15) as stream:
        lines = stream.iter_lines()
        next(lines)
        api.call("PATCH", f"participants/{api.get(f'{workshop}participants/')['results'][1]['id']}/", {"removed": True})
        assert not any(line.startswith("id:") for line in lines)
    assert guest.get(f"{workshop}events/?once").status_code == 403


def test_a_removal_or_a_revocation_in_one_process_stops_the_next_vote_in_another(server, api):
    room = Room.open(api)
    votes = f"rounds/{room.round}/votes/"
    token = api.post("account/tokens/", name="Short-lived")
    with Server(server.folder, environment=server.settings) as second:
        joined = Api(second.address).post("workshops/join/", code=room.code, name="Guest")
        voters = [Api(second.address, joined["token"]), Api(second.address, token["token"])]

        def statuses(size):
            ballot = {"votes": [{"source": room.sources[0], "size": size}]}
            return [voter.http.post(votes, json=ballot).status_code for voter in voters]

        assert statuses(3) == [204, 204]
        api.call("PATCH", f"participants/{joined['participant']['id']}/", {"removed": True})
        api.call("DELETE", f"account/tokens/{token['id']}/")
        assert statuses(4) == [403, 401]
