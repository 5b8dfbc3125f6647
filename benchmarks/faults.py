"""Whether anything that was acknowledged is lost when processes are killed in the middle of their work."""

import random
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from typing import Any

import psutil

from benchmarks.installations import Installation, embedded, scaled_out
from benchmarks.server import Server
from benchmarks.services import Service, kill_with_children, wait_for, workers_under
from benchmarks.traffic import Traffic

LEAST_FAULTS = 20
_LOSSES = ("lost_writes", "lost_jobs", "skipped_events", "server_errors")

Fault = tuple[str, Callable[[], None]]


def _crash(*parts: Server | Service | None) -> Callable[[], None]:
    def cause() -> None:
        for part in filter(None, parts):
            kill_with_children(part.process)
        time.sleep(random.uniform(0.5, 3))
        for part in filter(None, parts):
            part.start()

    return cause


def _kill_workers_of(*supervisors: Server | Service) -> Callable[[], None]:
    def cause() -> None:
        wait_for(lambda: all(workers_under(each.process) for each in supervisors), "workers to kill")
        for child in (child for each in supervisors for child in workers_under(each.process)):
            with suppress(psutil.NoSuchProcess):
                child.kill()

    return cause


def _embedded_faults(whole: Installation) -> list[Fault]:
    [server] = whole.servers
    return 4 * [("server and worker", _crash(server)), ("worker", _kill_workers_of(server))]


def _scaled_faults(whole: Installation) -> list[Fault]:
    everything = _crash(whole.postgres, whole.redis, *whole.servers, *whole.workers)
    return [
        *[("PostgreSQL", _crash(whole.postgres)), ("Redis", _crash(whole.redis))] * 3,
        *(("web process", _crash(server)) for server in whole.servers * 2),
        *(("worker with its supervisor", _crash(worker)) for worker in whole.workers),
        *[("both workers", _kill_workers_of(*whole.workers))] * 2,
        ("PostgreSQL and Redis", _crash(whole.postgres, whole.redis)),
        ("everything", everything),
    ]


def _recover(traffic: Traffic) -> None:
    """Until votes and edits go through again, and the jobs that were under way have ended."""
    edits, jobs, heard = len(traffic.edits), max(1, len(traffic.jobs)), len(traffic.heard)
    wait_for(lambda: len(traffic.edits) > edits + 4 and len(traffic.heard) > heard + 2, "writes and their events")
    wait_for(lambda: traffic.jobs_ended >= jobs, "the jobs to end")


def _endure(whole: Installation, faults: list[Fault]) -> dict[str, Any]:
    traffic = Traffic(whole.servers[0].first_account(), [server.address for server in whole.servers])
    recoveries = []
    _recover(traffic)
    for name, cause in random.Random(1).sample(faults, len(faults)):
        time.sleep(random.uniform(0, 1))
        started = time.monotonic()
        cause()
        _recover(traffic)
        recoveries.append(time.monotonic() - started)
        print(f"Killed {name}; all well again after {recoveries[-1]:.0f} s", file=sys.stderr)
    traffic.stop()
    print(*traffic.server_errors[:10], sep="\n", file=sys.stderr)
    return {
        "faults": len(recoveries),
        "acknowledged_writes": len(traffic.votes) + len(traffic.edits),
        "failed_requests": traffic.failed_requests,
        "jobs": len(traffic.jobs),
        "lost_writes": traffic.lost_writes(),
        "lost_jobs": traffic.lost_jobs(),
        "skipped_events": traffic.skipped_events(),
        "server_errors": len(traffic.server_errors),
        "longest_recovery_s": round(max(recoveries)),
    }


def measure() -> dict[str, Any]:
    with embedded() as whole:
        alone = _endure(whole, _embedded_faults(whole))
    with scaled_out(servers=2, workers=2, VMEA_THREADS="1") as whole:
        scaled = _endure(whole, _scaled_faults(whole))
    totals = {key: alone[key] + scaled[key] for key in ("faults", *_LOSSES)}
    passed = totals["faults"] >= LEAST_FAULTS and not any(totals[key] for key in _LOSSES)
    return {**totals, "embedded": alone, "scaled_out": scaled, "passed": passed}


def describe(figures: dict[str, Any]) -> str:
    rows = (f"{key:22}{value:>10}{figures['scaled_out'][key]:>12}" for key, value in figures["embedded"].items())
    return "\n".join([f"{'':22}{'embedded':>10}{'scaled out':>12}", *rows])
