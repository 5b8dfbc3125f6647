"""The scaled-out set-up under a company's load: many rooms, many projects, and a second worker."""

import statistics
import subprocess
import sys
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import httpx
import psycopg

from benchmarks import workshop
from benchmarks.installations import Installation, scaled_out
from benchmarks.measuring import timed
from benchmarks.server import Api
from benchmarks.services import wait_for
from benchmarks.traffic import PRODUCT

FEW_PROJECTS, MANY_PROJECTS = 10, 1000
MOST_SLOWING, LEAST_SPEED_UP = 2, 1.5

_EXAMPLES = ("mooring-line", "piston-rod", "two-stage-gearbox", "pumping-station", "storm-surge-barrier")


def _rooms(votes_each: int, seconds_between: float) -> dict[str, Any]:
    with scaled_out(servers=1, workers=0, VMEA_WEB_PROCESSES="2") as whole:
        return workshop.scenario(whole.servers[0], 50, 20, votes_each, seconds_between)


def _median_ms(send: Callable[[], httpx.Response], repeats: int = 31) -> float:
    return round(1000 * statistics.median(timed(lambda: send().raise_for_status())[0] for _ in range(repeats)), 1)


def _medians(api: Api, pages: httpx.Client) -> dict[str, float]:
    requests: dict[str, Callable[[], httpx.Response]] = {
        "start page": lambda: pages.get(""),
        "project page": lambda: pages.get("projects/1/"),
        "table page": lambda: pages.get("tables/3/"),
        "history page": lambda: pages.get("projects/1/history/"),
        "list of tables": lambda: api.http.get("tables/"),
        "write": lambda: api.http.post("projects/1/invitations/", json={"role": "viewer"}),
    }
    return {name: _median_ms(send) for name, send in requests.items()}


def _command(whole: Installation, *arguments: str) -> float:
    server = whole.servers[0]
    command = [sys.executable, "-m", "vmea_web", *arguments, "--data-dir", str(server.folder / "data")]
    return round(timed(lambda: subprocess.run(command, env=server.environment, check=True, capture_output=True))[0], 1)


def _projects() -> dict[str, Any]:
    """One user has the first few, and a colleague all the others."""
    with scaled_out(servers=1, workers=0, VMEA_WEB_PROCESSES="2") as whole:
        server = whole.servers[0]
        api, backup = server.first_account(), server.folder / "backup.zip"
        paths = [f"examples/{_EXAMPLES[number % len(_EXAMPLES)]}/copy/" for number in range(MANY_PROJECTS)]
        for path in paths[:FEW_PROJECTS]:
            api.post(path)
        colleague, pages = api.invite(1, "viewer", "colleague"), api.signed_in_browser()
        few = _medians(api, pages)
        with ThreadPoolExecutor(4) as pool:
            list(pool.map(colleague.post, paths[FEW_PROJECTS:]))
        with psycopg.connect(server.settings["DATABASE_URL"], autocommit=True) as database:
            database.execute("ANALYZE")  # as autovacuum would within a minute
            [(size,)] = database.execute("SELECT pg_database_size(current_database())").fetchall()
        many, own = _medians(api, pages), colleague.signed_in_browser()
        return {
            "ms": {
                name: {"few": few[name], "many": many[name], "ratio": round(many[name] / few[name], 2)} for name in few
            },
            "start_page_of_all_ms": _median_ms(lambda: own.get(""), 7),
            "database_mb": round(size / 1e6),
            "backup_s": _command(whole, "backup", str(backup)),
            "backup_mb": round(backup.stat().st_size / 1e6, 1),
            "restore_s": _command(whole, "restore", str(backup), "--replace"),
        }


def _workers() -> dict[str, Any]:
    """Each has one thread, as if it had a core to itself."""
    with scaled_out(servers=1, workers=2, VMEA_THREADS="1") as whole:
        api = whole.servers[0].first_account()

        def run() -> tuple[float, Any]:
            return timed(lambda: api.finished(api.post("evaluate/", **PRODUCT, samples=1e9), 600)["result"])

        api.finished(api.post("evaluate/", **PRODUCT, samples=2e8))  # both load their libraries
        two, shared = run()
        whole.workers[0].process.terminate()
        wait_for(lambda: whole.readiness()["workers"] == 1, "a worker to stop")
        one, alone = run()
    figures = {"one_s": round(one, 1), "two_s": round(two, 1), "speed_up": round(one / two, 2)}
    return {**figures, "same_result": alone is not None and alone == shared}


def measure() -> dict[str, Any]:
    rooms, rush, projects, workers = _rooms(3, 30), _rooms(3, 2), _projects(), _workers()
    passed = rooms["lost"] == rush["lost"] == 0 and all(
        each["ratio"] <= MOST_SLOWING for each in projects["ms"].values()
    )
    passed &= workers["same_result"] and workers["speed_up"] >= LEAST_SPEED_UP
    return {"rooms": rooms, "rooms_in_a_rush": rush, "projects": projects, "monte_carlo": workers, "passed": passed}


def describe(figures: dict[str, Any]) -> str:
    parts = {name: part for name, part in figures.items() if name != "passed"}
    parts["projects"] = {**parts["projects"].pop("ms"), **parts["projects"]}
    return "\n".join(f"{name:18}{key:24}{value}" for name, part in parts.items() for key, value in part.items())
