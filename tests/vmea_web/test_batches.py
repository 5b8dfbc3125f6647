"""Votes that share a commit: none is acknowledged unless it is stored, and none suffers for another."""

import asyncio
import json

import pytest
from django.db import OperationalError, connection

from analyses.accounts.services.tokens import create_token
from analyses.live import waking
from analyses.workshops.models import Vote
from analyses.workshops.services import voting
from tests.support.documents import table
from tests.support.team import Team
from vmea_web.serving.batches import MOST_IN_A_BATCH, Batches, respond_together
from vmea_web.serving.responding import Responder


@pytest.fixture
def ballot(transactional_db):
    """Gives the request with which someone in the team votes on the one source."""
    team = Team()
    scored, [source] = team.add_table(table("basic", (3, 3)))
    path = f"/api/v1/rounds/{team.owner.post(f'tables/{scored}/rounds/')['id']}/votes/"

    def request(who, size):
        _, secret = create_token(actor=getattr(team, who).user, values={"name": "votes"})
        body = json.dumps({"votes": [{"source": source, "size": size}]}).encode()
        headers = {"authorization": f"Bearer {secret}", "content-type": "application/json", "host": "localhost"}
        headers["content-length"] = str(len(body))
        encoded = [(name.encode(), value.encode()) for name, value in headers.items()]
        return {"type": "http", "method": "POST", "path": path, "headers": encoded}, body

    return request


def statuses(requests):
    return [response.status_code for response in respond_together(Responder(), requests)]


def stored():
    return dict(Vote.objects.values_list("voter__username", "size"))


def test_a_refusal_spares_the_others_and_listeners_are_woken_only_after_the_last(ballot, monkeypatch):
    requests = [ballot("owner", 2), ballot("outsider", 3), ballot("scorer", 99), ballot("facilitator", 5)]
    seen = []
    monkeypatch.setattr(waking, "announce", lambda *_: seen.append((connection.in_atomic_block, stored())))
    assert statuses(requests) == [204, 404, 400, 204]
    assert seen == [(False, {"owner": 2, "facilitator": 5})] * 2


def test_nothing_is_acknowledged_when_the_commit_fails(ballot, monkeypatch):
    def fail():
        raise OperationalError("disk I/O error")

    requests = [ballot("owner", 2), ballot("scorer", 3)]
    with monkeypatch.context() as patch:
        patch.setattr(connection, "commit", fail)
        assert statuses(requests) == [503, 503]
    assert stored() == {}


def test_a_fault_that_drops_the_transaction_loses_no_acknowledged_vote(ballot, monkeypatch):
    take_part = voting.take_part

    def fail_for_the_scorer(seat, journal):
        if seat.user.username == "scorer":
            connection.connection.rollback()
            raise OperationalError("database or disk is full")
        return take_part(seat, journal)

    requests = [ballot("owner", 2), ballot("scorer", 3), ballot("facilitator", 5)]
    monkeypatch.setattr(voting, "take_part", fail_for_the_scorer)
    first, second, third = statuses(requests)
    assert (first, third) == (204, 204)
    assert second >= 500
    assert stored() == {"owner": 2, "facilitator": 5}


def test_each_of_many_waiting_requests_gets_its_own_reply_or_error(monkeypatch):
    sizes = []

    def echo(_, requests):
        sizes.append(len(requests))
        if "bad" in requests:
            raise ValueError
        return requests

    async def ask(requests):
        return await asyncio.gather(*map(batches.answer, requests), return_exceptions=True)

    monkeypatch.setattr("vmea_web.serving.batches.respond_together", echo)
    batches, requests = Batches(None), list(range(MOST_IN_A_BATCH + 3))
    with asyncio.Runner() as runner:
        assert isinstance(runner.run(ask(["bad"]))[0], ValueError)
        assert runner.run(ask(requests)) == requests
    assert sizes == [1, MOST_IN_A_BATCH, 3]
