"""People who vote, edit, listen and run jobs whatever befalls the servers, and who note what they were promised."""

import itertools
import random
import threading
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Any

import httpx

from analyses.core.model.kind import MODEL
from benchmarks.server import Api

_VOTERS, _EDITORS, _SOURCES = 4, 2, 1000
_VARIABLES = [{"name": name, "distribution": "normal", "mean": 1, "sd": 1} for name in "xy"]
PRODUCT = {"kind": "model", "formula": "x * y", "variables": _VARIABLES, "checks": ["monte-carlo"]}
_JOB = {**PRODUCT, "samples": 6e7}


class Traffic:
    """No write repeats or replaces another, so each one that was acknowledged must be there at the end."""

    def __init__(self, api: Api, addresses: Sequence[str]) -> None:
        self.api, self.addresses, self.ended = api, addresses, threading.Event()
        self.project = api.post("projects/", name="Faults")["id"]
        self.concept = api.post(f"projects/{self.project}/concepts/", name="Faults")["id"]
        sources = [{"name": f"Source {number}"} for number in range(_SOURCES)]
        table = api.post(f"concepts/{self.concept}/tables/", level="basic", sources=sources)["id"]
        workshop = api.post(f"projects/{self.project}/workshops/", name="Faults", tables=[table])["id"]
        self.round = api.post(f"tables/{table}/rounds/", workshop=workshop)
        self.votes: set[tuple[str, int, float]] = set()
        self.edits: set[tuple[int, int, str, Any]] = set()  # table, source, key and value
        self.jobs: list[int] = []
        self.jobs_ended = 0
        self.heard: list[int] = []
        self.failed_requests, self.server_errors = 0, list[str]()
        code = api.get(f"workshops/{self.round['workshop']}/code/")["code"]
        names = [f"Guest {number}" for number in range(_VOTERS)]
        tokens = [Api(api.address).post("workshops/join/", code=code, name=name)["token"] for name in names]
        tasks: list[tuple[Callable[..., None], Sequence[Any]]] = [
            (self._run_jobs, ()),
            (self._listen, [api.signed_in_browser()]),
        ]
        tasks += [(self._vote, pair) for pair in zip(names, tokens, strict=True)] + [(self._edit, ())] * _EDITORS
        self._threads = [threading.Thread(target=task, args=given, daemon=True) for task, given in tasks]
        for thread in self._threads:
            thread.start()

    def stop(self) -> None:
        self.ended.set()
        for thread in self._threads:
            thread.join(60)

    def _client(self, token: str = "") -> httpx.Client:
        return httpx.Client(headers={"Authorization": f"Bearer {token or self.api.token}"}, timeout=40, trust_env=False)

    def _send(self, client: httpx.Client, method: str, path: str, **body: Any) -> Any:
        """To any server. None unless it is acknowledged."""
        with suppress(httpx.TransportError):
            reply = client.request(method, f"{random.choice(self.addresses)}api/v1/{path}", json=body or None)
            if reply.is_success:
                return reply.json() if reply.content else {}
            if reply.status_code != httpx.codes.SERVICE_UNAVAILABLE:
                self.server_errors.append(f"{method} {path}: {reply.status_code} {reply.text[:200]}")
        self.failed_requests += 1
        self.ended.wait(0.3)
        return None

    def _vote(self, name: str, token: str) -> None:
        client = self._client(token)
        for source in (question["source"] for question in self.round["questions"]):
            vote = {"source": source, "sensitivity": 1, "size": random.randint(1, 10)}
            if self._send(client, "POST", f"rounds/{self.round['id']}/votes/", votes=[vote]) is not None:
                self.votes.add((name, source, vote["size"]))
            if self.ended.wait(0.5):
                return

    def _edit(self) -> None:
        client, table = self._client(), None
        for number in itertools.takewhile(lambda _: not self.ended.wait(0.1), itertools.count()):
            if table is None or not number % 50:
                table = self._send(client, "POST", f"concepts/{self.concept}/tables/", level="enhanced")
            elif source := self._send(client, "POST", f"tables/{table['id']}/sources/", name=f"Row {number}"):
                self.edits.add((table["id"], source["id"], "name", f"Row {number}"))
                if self._send(client, "PATCH", f"sources/{source['id']}/", size=number):
                    self.edits.add((table["id"], source["id"], "size", number))

    def _run_jobs(self) -> None:
        """Two at a time, so that a fault always meets one at work. Asking again gives the job that is under way."""
        client = self._client()
        while not self.ended.wait(0.3):
            if len(self.jobs) < self.jobs_ended + 2:
                if job := self._send(client, "POST", "evaluate/", **_JOB, name=f"Job {len(self.jobs)}"):
                    self.jobs.append(job["id"])
            elif job := self._send(client, "GET", f"jobs/{self.jobs[self.jobs_ended]}/"):
                self.jobs_ended += job["status"] not in ("queued", "running")

    def _listen(self, client: httpx.Client) -> None:
        while not self.ended.wait(0.2):
            path = f"workshops/{self.round['workshop']}/events/?after={self.heard[-1] if self.heard else 0}"
            with suppress(httpx.TransportError), client.stream("GET", random.choice(self.addresses) + path) as stream:
                for line in itertools.takewhile(lambda _: not self.ended.is_set(), stream.iter_lines()):
                    self.heard += [int(line[4:])] if line.startswith("id: ") else []

    def lost_writes(self) -> int:
        self.api.post(f"rounds/{self.round['id']}/reveal/")
        found = self.api.get(f"rounds/{self.round['id']}/votes/?limit=5000")["results"]
        votes = {(vote["voter"]["name"], vote["source"], vote["size"]) for vote in found}
        edits = {
            (table["id"], source["id"], key, source[key])
            for table in self.api.get("tables/?level=enhanced&limit=5000")["results"]
            for source in self.api.get(f"tables/{table['id']}/sources/")["results"]
            for key in ("name", "size")
        }
        return len(self.votes - votes) + len(self.edits - edits)

    def lost_jobs(self) -> int:
        """Also those that failed, or gave other figures than one undisturbed run does."""
        expected = MODEL.run(MODEL.document.model_validate(_JOB)).result.model_dump(mode="json")["monte_carlo"]
        kept = 0
        for pk in self.jobs:
            with suppress(RuntimeError, TimeoutError):
                kept += (self.api.finished({"id": pk})["result"] or {}).get("monte_carlo") == expected
        return len(self.jobs) - kept

    def skipped_events(self) -> int:
        """Of those up to the last that the listener heard. One that came twice, or out of order, counts too."""
        return sum(later != earlier + 1 for earlier, later in itertools.pairwise([0, *self.heard]))
