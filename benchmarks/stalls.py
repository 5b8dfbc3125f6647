"""How long a vote takes to reach a room of 50 while others do heavy work, beside the same room when all is quiet."""

import asyncio
import random
import statistics
import time
from dataclasses import dataclass
from typing import Any

import psutil

from benchmarks.heavy_loads import Load, prepare_loads
from benchmarks.installations import embedded
from benchmarks.memory import capped
from benchmarks.room import Room, Screen, ballots
from benchmarks.server import Api, Server
from vmea_web.environment import allow_many_connections

MOST_RATIO = 5
MOST_GROWTH_MEGABYTES = 200
CAP_MEGABYTES = 6000  # what forks share is counted once for each

_GUESTS = 50
_QUIET_SECONDS = 15
_LEAST_SECONDS = 6  # a quicker load is repeated, at most once a second
_LAST_EVENT_SECONDS = 15


@dataclass
class _Phase:
    start: float
    end: float
    load_seconds: float
    web_megabytes: float  # the most


async def _vote_for_ever(guest: Screen, draw: random.Random) -> None:
    await asyncio.sleep(draw.uniform(0, 2))
    for source, scores in ballots(guest.room, draw):
        pause = asyncio.create_task(asyncio.sleep(draw.uniform(1, 3)))
        await guest.vote(source, scores)
        await pause


async def _phase(load: Load, web: psutil.Process) -> _Phase:
    def repeat() -> float:
        seconds: list[float] = []
        while time.perf_counter() < start + _LEAST_SECONDS:
            began = time.perf_counter()
            load()
            seconds.append(time.perf_counter() - began)
            time.sleep(max(0, 1 - seconds[-1]))
        return statistics.median(seconds)

    start, most = time.perf_counter(), 0
    running = asyncio.create_task(asyncio.to_thread(repeat))
    while not (await asyncio.wait([running], timeout=0.05))[0]:
        most = max(most, web.memory_info().rss)
    return _Phase(start, time.perf_counter(), running.result(), most / 1e6)


async def _run(server: Server, api: Api, room: Room, loads: dict[str, Load]) -> dict[str, _Phase]:
    draw, web = random.Random(1), psutil.Process(server.process.pid)
    guests = [Screen(api.address, room, f"Guest {number}") for number in range(_GUESTS)]
    for guest in guests:
        await guest.join()
    hosts = [Screen(api.address, room, name) for name in ("Facilitator", "Projector")]
    for host in hosts:
        host.http.cookie_jar.update_cookies({"vmea_session": api.signed_in_browser().cookies["vmea_session"]})
    room.screens += [*guests, *hosts]
    async with asyncio.TaskGroup() as group:
        background = []
        for screen in room.screens:
            background.append(group.create_task(screen.listen()))
            await screen.listening.wait()
        background += [group.create_task(host.follow_progress(draw.random())) for host in hosts]
        background += [group.create_task(guest.report_presence(draw.random())) for guest in guests]
        background += [group.create_task(_vote_for_ever(guest, random.Random(draw.random()))) for guest in guests]
        await asyncio.sleep(3)  # the first votes warm the server up
        phases = {name: await _phase(load, web) for name, load in loads.items()}
        sent, deadline = len(room.votes), time.perf_counter() + _LAST_EVENT_SECONDS
        while time.perf_counter() < deadline and None in (_delay(room, vote) for vote in room.votes[:sent]):
            await asyncio.sleep(0.5)
        for task in background:
            task.cancel()
    await asyncio.gather(*(screen.http.close() for screen in room.screens))
    return phases


def _delay(room: Room, vote: Any) -> float | None:
    """Until every other screen has its event. None if it was refused, or someone never heard of it."""
    heard = [screen.heard.get(vote.event) for screen in room.screens if screen.name != vote.voter]
    return None if None in heard else max(filter(None, heard)) - vote.at


def _figures(room: Room, phase: _Phase, quiet: _Phase) -> dict[str, Any]:
    delays = [_delay(room, vote) for vote in room.votes if phase.start <= vote.at < phase.end]
    return {
        "load_seconds": round(phase.load_seconds, 2),
        "votes": len(delays),
        "lost": delays.count(None),
        "p95_ms": round(1000 * statistics.quantiles(filter(None, delays), n=20, method="inclusive")[-1], 1),
        "slowest_ms": round(1000 * max(filter(None, delays))),
        "growth_mb": round(phase.web_megabytes - quiet.web_megabytes),
    }


def measure() -> dict[str, Any]:
    allow_many_connections()
    with embedded() as whole, capped(server := whole.servers[0], CAP_MEGABYTES) as usage:
        api = server.first_account()
        loads = {"Quiet": lambda: time.sleep(_QUIET_SECONDS), **prepare_loads(api)}
        phases = asyncio.run(_run(server, api, room := Room.open(api), loads))
    rows = {name: _figures(room, phase, phases["Quiet"]) for name, phase in phases.items()}
    for row in rows.values():
        row["ratio"] = round(row["p95_ms"] / rows["Quiet"]["p95_ms"], 1)
    passed = all(
        row["ratio"] <= MOST_RATIO and row["growth_mb"] < MOST_GROWTH_MEGABYTES and not row["lost"]
        for row in rows.values()
    )
    return {"loads": rows, "all_processes_mb": usage.peak_megabytes, "passed": passed}


def describe(figures: dict[str, Any]) -> str:
    lines = [" " * 42 + "".join(f"{key:>13}" for key in figures["loads"]["Quiet"])]
    lines += [
        f"{name:42}" + "".join(f"{value:>13}" for value in row.values()) for name, row in figures["loads"].items()
    ]
    return "\n".join([*lines, f"All processes together held at most {figures['all_processes_mb']:,} MB."])
