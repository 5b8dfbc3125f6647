"""Votes a second, beside release 0.1.0: flat out through the API, and from pages that all listen."""

import asyncio
import itertools
import random
import statistics
import tempfile
import time
from collections.abc import AsyncIterator, Callable, Iterator, Sequence
from contextlib import AbstractAsyncContextManager, AsyncExitStack, ExitStack, asynccontextmanager, contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import psutil

from benchmarks.memory import capped
from benchmarks.release import WORKING_TREE, released_tree, running_from
from benchmarks.room import Room, Screen, Script, ballots, listening
from benchmarks.server import Api, Server
from vmea_web.environment import allow_many_connections

LEAST_SPEED_UP = 3
MOST_MEGABYTES = 3000
TURNS = 5
_TURN_SECONDS = 3
_LAST_EVENT_SECONDS = 15


@dataclass
class Crowd:
    """One server's voters under one load, and what each of their turns gave."""

    server: Server
    rooms: list[Room]
    voters: Sequence[Screen]
    rates: list[float] = field(default_factory=list)
    cpu_milliseconds: list[float] = field(default_factory=list)

    def __post_init__(self) -> None:
        self._ballots = [ballots(voter.room, random.Random(number)) for number, voter in enumerate(self.voters)]

    async def take_turn(self, seconds: float) -> None:
        """Each votes again as soon as it is answered. The clock stops when every screen has heard every vote."""
        process = psutil.Process(self.server.process.pid)
        start, cpu = time.perf_counter(), sum(process.cpu_times()[:2])

        async def keep_voting(voter: Screen, own: Iterator[tuple[int, tuple[int, int]]]) -> int:
            count = 0
            while time.perf_counter() < start + seconds:
                count += (await voter.vote(*next(own))).is_acknowledged
            return count

        count = sum(await asyncio.gather(*map(keep_voting, self.voters, self._ballots)))
        deadline = time.perf_counter() + _LAST_EVENT_SECONDS
        while not all(room.has_heard_the_last() for room in self.rooms) and time.perf_counter() < deadline:
            await asyncio.sleep(0.01)
        self.rates.append(count / (time.perf_counter() - start))
        self.cpu_milliseconds.append(1000 * (sum(process.cpu_times()[:2]) - cpu) / count)

    def figures(self, api: Api) -> dict[str, Any]:
        return {
            "votes_per_second": round(statistics.median(self.rates), 1),
            "cpu_ms_per_vote": round(statistics.median(self.cpu_milliseconds), 2),
            "votes": sum(len(room.votes) for room in self.rooms),
            "lost": sum(len(room.unheard() | room.unstored(api)) for room in self.rooms),
        }


@asynccontextmanager
async def _scripts(server: Server, api: Api) -> AsyncIterator[Crowd]:
    room = Room.open(api)
    voters = [Script(api.address, room, f"Guest {number}") for number in range(50)]
    async with AsyncExitStack() as stack:
        for voter in voters:
            stack.push_async_callback(voter.http.close)
            await voter.join()
        yield Crowd(server, [room], voters)


@asynccontextmanager
async def _pages(server: Server, api: Api, room_count: int = 10, guests_each: int = 20) -> AsyncIterator[Crowd]:
    rooms = [Room.open(api) for _ in range(room_count)]
    async with listening(api, rooms, guests_each, random.Random(1)) as guests:
        yield Crowd(server, rooms, guests)


Load = Callable[[Server, Api], AbstractAsyncContextManager[Crowd]]
LOADS: dict[str, Load] = {"api": _scripts, "pages": _pages}


async def _compare(load: Load, sides: dict[str, tuple[Server, Api]], turns: int) -> dict[str, Any]:
    async with AsyncExitStack() as stack:
        crowds = {name: await stack.enter_async_context(load(*side)) for name, side in sides.items()}
        for _, crowd in itertools.product(range(turns), crowds.values()):
            await crowd.take_turn(_TURN_SECONDS)
    figures: dict[str, Any] = {name: crowd.figures(sides[name][1]) for name, crowd in crowds.items()}
    speed_ups = [now / then for now, then in zip(crowds["now"].rates, crowds["release"].rates, strict=True)]
    return {**figures, "speed_up": round(statistics.median(speed_ups), 2), "least_speed_up": round(min(speed_ups), 2)}


@contextmanager
def _serving(tree: Path) -> Iterator[Server]:
    with tempfile.TemporaryDirectory() as folder, Server(Path(folder), environment=running_from(tree)) as server:
        yield server


def measure() -> dict[str, Any]:
    allow_many_connections()
    with ExitStack() as stack:
        trees = {"release": stack.enter_context(released_tree()), "now": WORKING_TREE}
        servers = {name: stack.enter_context(_serving(tree)) for name, tree in trees.items()}
        usage = {name: stack.enter_context(capped(server, MOST_MEGABYTES)) for name, server in servers.items()}
        sides = {name: (server, server.first_account()) for name, server in servers.items()}
        loads = {name: asyncio.run(_compare(load, sides, TURNS)) for name, load in LOADS.items()}
    passed = all(load["speed_up"] >= LEAST_SPEED_UP and not load["now"]["lost"] for load in loads.values())
    return {**loads, "peak_megabytes": {name: used.peak_megabytes for name, used in usage.items()}, "passed": passed}


def describe(figures: dict[str, Any]) -> str:
    lines = [f"{'':24}{'release':>10}{'now':>10}"]
    for name in LOADS:
        load = figures[name]
        lines += [f"{f'{name}: {key}':24}{load['release'][key]:>10}{value:>10}" for key, value in load["now"].items()]
        lines.append(f"{f'{name}: speed-up':34}{load['speed_up']:>10} (worst turn {load['least_speed_up']})")
    peaks = figures["peak_megabytes"]
    return "\n".join([*lines, f"{'peak_megabytes':24}{peaks['release']:>10}{peaks['now']:>10}"])
