"""A workshop whose participants make the requests that their phones would."""

import asyncio
import itertools
import random
import re
import time
from collections.abc import AsyncIterator, Iterator
from contextlib import asynccontextmanager
from dataclasses import dataclass, field

import aiohttp

from benchmarks.server import Api

SOURCES = 40
_PRESENCE_SECONDS = 25


@dataclass
class Sent:
    voter: str
    source: int
    scores: tuple[int, int]
    at: float
    answered_at: float = 0
    is_acknowledged: bool = False
    event: int | None = None  # only a page is told


@dataclass
class Room:
    workshop: int
    round: int
    code: str
    sources: list[int]
    screens: list["Screen"] = field(default_factory=list)
    votes: list[Sent] = field(default_factory=list)

    @classmethod
    def open(cls, api: Api) -> "Room":
        project = api.post("projects/", name="Benchmark")["id"]
        concept = api.post(f"projects/{project}/concepts/", name="Benchmark")["id"]
        sources = [{"name": f"Source {number}"} for number in range(SOURCES)]
        table = api.post(f"concepts/{concept}/tables/", level="basic", sources=sources)["id"]
        workshop = api.post(f"projects/{project}/workshops/", name="Benchmark", tables=[table])["id"]
        opened = api.post(f"tables/{table}/rounds/", workshop=workshop)
        code = api.get(f"workshops/{workshop}/code/")["code"]
        return cls(workshop, opened["id"], code, [question["source"] for question in opened["questions"]])

    def has_heard_the_last(self) -> bool:
        last = max((vote.event or 0 for vote in self.votes), default=0)
        return all(last in screen.heard for screen in self.screens)

    def unheard(self) -> set[int]:
        """The positions of the votes that were refused, or whose event some screen lacks."""
        return {
            position
            for position, vote in enumerate(self.votes)
            if not vote.is_acknowledged or any(vote.event not in screen.heard for screen in self.screens)
        }

    def unstored(self, api: Api) -> set[int]:
        """Reveals the round, and gives the positions of the votes that it lacks, and that no later vote replaced."""
        api.post(f"rounds/{self.round}/reveal/")
        found = api.get(f"rounds/{self.round}/votes/?limit=5000")["results"]
        stored = {(vote["voter"]["name"], vote["source"]): (vote["sensitivity"], vote["size"]) for vote in found}
        last = {(vote.voter, vote.source): position for position, vote in enumerate(self.votes)}
        return {position for key, position in last.items() if stored.get(key) != self.votes[position].scores}


def ballots(room: Room, draw: random.Random) -> Iterator[tuple[int, tuple[int, int]]]:
    """Source after source. Each pass changes the size, since a repeat of what is stored would write nothing."""
    for number in itertools.count():
        yield room.sources[number % SOURCES], (draw.randint(0, 10), 1 + number // SOURCES % 10)


class Screen:
    """One browser, with its own connections and cookies."""

    def __init__(self, address: str, room: Room, name: str) -> None:
        self.room, self.name = room, name
        self.http = aiohttp.ClientSession(
            address, cookie_jar=aiohttp.CookieJar(unsafe=True), timeout=aiohttp.ClientTimeout()
        )
        self.heard: dict[int, float] = {}
        self.listening = asyncio.Event()
        self._news = asyncio.Event()
        self._path = f"/workshops/{room.workshop}/"

    def _headers(self) -> dict[str, str]:
        token = next(cookie.value for cookie in self.http.cookie_jar if cookie.key == "vmea_csrf")
        return {"X-CSRFToken": token, "HX-Request": "true"}

    async def join(self) -> None:
        link = f"/room/{self.room.code}/"
        await (await self.http.get(link, raise_for_status=True)).read()
        joined = await self.http.post(link, data={"name": self.name}, headers=self._headers(), allow_redirects=False)
        if joined.status != 302:
            raise RuntimeError(f"{self.name} could not join: {await joined.text()}")
        await joined.read()

    async def listen(self) -> None:
        while True:  # the server ends each stream after five minutes
            async with self.http.get(
                f"{self._path}events/?after={max(self.heard, default=0)}", raise_for_status=True
            ) as stream:
                async for line in stream.content:
                    self.listening.set()
                    if line.startswith(b"id: "):
                        self.heard[int(line[4:])] = time.perf_counter()
                        self._news.set()

    async def follow_progress(self, stagger: float) -> None:
        """Fetches the list of who has voted, at the pace that the page would."""
        await asyncio.sleep(stagger)
        while await self._news.wait():
            self._news.clear()
            started = time.perf_counter()
            part = await self.http.get(f"{self._path}people/?round={self.room.round}", raise_for_status=True)
            pause = int(re.findall(r'data-pause="(\d+)"', await part.text())[0]) / 1000
            await asyncio.sleep(max(pause, 5 * (time.perf_counter() - started)))

    async def report_presence(self, stagger: float) -> None:
        await asyncio.sleep(stagger * _PRESENCE_SECONDS)
        while True:
            await (await self.http.post(f"{self._path}here/", headers=self._headers(), raise_for_status=True)).read()
            await asyncio.sleep(_PRESENCE_SECONDS)

    async def vote(self, source: int, scores: tuple[int, int]) -> Sent:
        self.room.votes.append(sent := Sent(self.name, source, scores, time.perf_counter()))
        fields = {"source": source, "sensitivity": scores[0], "size": scores[1]}
        async with self.http.post(f"/rounds/{self.room.round}/vote/", data=fields, headers=self._headers()) as reply:
            sent.answered_at, sent.is_acknowledged = time.perf_counter(), reply.ok
            sent.event = int(reply.headers["Event-Number"]) if reply.ok else None
        return sent

    async def vote_on_all(self, draw: random.Random, count: int, between: float) -> None:
        """Every so many seconds on average; later only if the previous vote is still unanswered."""
        due = time.perf_counter() + draw.uniform(0, between)
        for source in self.room.sources[:count]:
            await asyncio.sleep(due - time.perf_counter())
            await self.vote(source, (draw.randint(0, 10), draw.randint(1, 10)))
            due += between * draw.uniform(0.5, 1.5)


class Script(Screen):
    """A guest who joins and votes through the API, with a token."""

    async def join(self) -> None:
        joining = {"code": self.room.code, "name": self.name}
        async with self.http.post("/api/v1/workshops/join/", json=joining, raise_for_status=True) as reply:
            self.http.headers["Authorization"] = f"Bearer {(await reply.json())['token']}"

    async def vote(self, source: int, scores: tuple[int, int]) -> Sent:
        self.room.votes.append(sent := Sent(self.name, source, scores, time.perf_counter()))
        ballot = {"votes": [{"source": source, "sensitivity": scores[0], "size": scores[1]}]}
        async with self.http.post(f"/api/v1/rounds/{self.room.round}/votes/", json=ballot) as reply:
            sent.answered_at, sent.is_acknowledged = time.perf_counter(), reply.ok
        return sent


@asynccontextmanager
async def listening(api: Api, rooms: list[Room], guests_each: int, draw: random.Random) -> AsyncIterator[list[Screen]]:
    """Fills each room with guests, a facilitator and a projector, all with their pages open. Gives the guests."""
    session = api.signed_in_browser().cookies["vmea_session"]
    guests = [Screen(api.address, room, f"Guest {number}") for room in rooms for number in range(guests_each)]
    hosts = [Screen(api.address, room, name) for room in rooms for name in ("Facilitator", "Projector")]
    try:
        for guest in guests:
            await guest.join()
        for host in hosts:
            host.http.cookie_jar.update_cookies({"vmea_session": session})
        async with asyncio.TaskGroup() as group:
            background = []
            for screen in [*guests, *hosts]:
                screen.room.screens.append(screen)
                background.append(group.create_task(screen.listen()))
                await screen.listening.wait()
            background += [group.create_task(host.follow_progress(draw.random())) for host in hosts]
            background += [group.create_task(guest.report_presence(draw.random())) for guest in guests]
            yield guests
            for task in background:
                task.cancel()
    finally:
        await asyncio.gather(*(screen.http.close() for screen in [*guests, *hosts]))
