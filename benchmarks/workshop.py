"""How long a vote takes to reach a whole room, beside a write that nobody listens to, under the same load."""

import asyncio
import itertools
import random
import statistics
import time
from typing import Any

from benchmarks.installations import embedded
from benchmarks.room import SOURCES, Room, Screen, listening
from benchmarks.server import Api, Server
from vmea_web.environment import allow_many_connections

MOST_RATIO = 3
_PLAIN_WRITE_SECONDS = 0.25
_LAST_EVENT_SECONDS = 15


def _p95(seconds: list[float]) -> float:
    return round(1000 * statistics.quantiles(seconds, n=20)[-1], 1)


async def _write_unheard(screen: Screen) -> None:
    for count in itertools.count():
        await screen.vote(screen.room.sources[0], (count % 10, 1))
        await asyncio.sleep(_PLAIN_WRITE_SECONDS)


async def _run(api: Api, rooms: list[Room], quiet: Room, guests_each: int, votes_each: int, between: float) -> float:
    """Gives the seconds that the voting took."""
    draw, loner = random.Random(1), Screen(api.address, quiet, "Loner")
    await loner.join()
    async with loner.http, listening(api, rooms, guests_each, draw) as guests, asyncio.TaskGroup() as group:
        plain_writes = group.create_task(_write_unheard(loner))
        start = time.perf_counter()
        await asyncio.gather(
            *(guest.vote_on_all(random.Random(draw.random()), votes_each, between) for guest in guests)
        )
        end = time.perf_counter()
        while any(room.unheard() for room in rooms) and time.perf_counter() < end + _LAST_EVENT_SECONDS:
            await asyncio.sleep(0.2)
        plain_writes.cancel()
    return end - start


def scenario(
    server: Server, room_count: int, guests_each: int, votes_each: int, seconds_between: float = 2
) -> dict[str, Any]:
    allow_many_connections()
    api = server.first_account()
    quiet, *rooms = (Room.open(api) for _ in range(room_count + 1))
    seconds = asyncio.run(_run(api, rooms, quiet, guests_each, votes_each, seconds_between))
    lost = sum(len(room.unheard() | room.unstored(api)) for room in rooms)
    delays = [
        max(screen.heard.get(vote.event or 0, float("inf")) for screen in room.screens if screen.name != vote.voter)
        - vote.at
        for room in rooms
        for vote in room.votes
    ]
    return {
        "participants": room_count * guests_each,
        "rooms": room_count,
        "votes": len(delays),
        "votes_per_second": round(len(delays) / seconds, 1),
        "lost": lost,
        "p95_ms": _p95(delays),
        "plain_write_p95_ms": _p95([vote.answered_at - vote.at for vote in quiet.votes if vote.event]),
    }


def measure() -> dict[str, Any]:
    with embedded() as whole:
        one_room = scenario(whole.servers[0], 1, 50, SOURCES)
    with embedded() as whole:
        many_rooms = scenario(whole.servers[0], 25, 20, 10)
    in_time = one_room["p95_ms"] <= MOST_RATIO * one_room["plain_write_p95_ms"]
    return {**one_room, "many_rooms": many_rooms, "passed": in_time and one_room["lost"] == many_rooms["lost"] == 0}


def describe(figures: dict[str, Any]) -> str:
    return "\n".join(f"{name:20}{figures[name]:>10}{value:>10}" for name, value in figures["many_rooms"].items())
