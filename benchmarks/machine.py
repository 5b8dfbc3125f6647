"""The cost of a project's page for three concepts of 40 limit states, over that for three of 4."""

import statistics
from dataclasses import dataclass
from typing import Any

import httpx

from benchmarks.installations import embedded
from benchmarks.server import Api
from benchmarks.tenfold import milliseconds

SIZES = (4, 40)
CONCEPTS = 3
SOURCES = 12
MOST_RATIO = 3
REPEATS = 31
_WARMING = 10


@dataclass(frozen=True)
class Machine:
    project: int
    source: int  # one of its rows


def numbered_table(number: int) -> dict[str, Any]:
    """No two tables have the same figures."""
    sources = [
        {
            "name": f"Source {at + 1}",
            "group": "Load" if at % 2 else "Strength",
            "sensitivity": 1,
            "size": 0.02 + 0.004 * at + number / 20_000,
        }
        for at in range(SOURCES)
    ]
    target = {"type": "load-strength", "strength": 130 + number, "load": 100, "unit": "kN"}
    return {"name": f"Table {number + 1}", "level": "probabilistic", "target": target, "sources": sources}


def build_machine(api: Api, limit_states: int) -> Machine:
    """A project of three concepts, each with a table on every limit state."""
    project = api.post("projects/", name=f"{limit_states} limit states")["id"]
    outline = "".join(f"Item {at + 1}\n  ULS: Storm\n  FLS: Fatigue\n" for at in range(limit_states // 2))
    api.post(f"projects/{project}/structure/", text=outline)
    states = [row["limit_state"] for row in api.get(f"projects/{project}/standing/")["rows"]]
    for column in range(CONCEPTS):
        concept = api.post(f"projects/{project}/concepts/", name=f"Concept {column + 1}")["id"]
        for at, state in enumerate(states):
            table = api.post(f"concepts/{concept}/tables/", **numbered_table(column * limit_states + at))["id"]
            api.call("PATCH", f"studies/{table}/place/", {"limit_state": state})
    return Machine(project, api.get(f"tables/{table}/sources/")["results"][0]["id"])


def _after_an_edit(api: Api, pages: httpx.Client, machine: Machine, repeat: int) -> float:
    api.call("PATCH", f"sources/{machine.source}/", {"size": 0.03 + repeat / 1000})
    return milliseconds(api, pages, f"projects/{machine.project}/")


def measure() -> dict[str, Any]:
    with embedded() as whole:
        api = whole.servers[0].first_account()
        pages = api.signed_in_browser()
        machines = [build_machine(api, size) for size in SIZES]
        runs = [[_after_an_edit(api, pages, each, repeat) for each in machines] for repeat in range(_WARMING + REPEATS)]
    small, large = (statistics.median(times) for times in zip(*runs[_WARMING:], strict=True))
    return {
        "limit_states": SIZES,
        "small_ms": round(small, 1),
        "large_ms": round(large, 1),
        "ratio": round(large / small, 2),
        "most_ratio": MOST_RATIO,
        "passed": large / small <= MOST_RATIO,
    }


def describe(figures: dict[str, Any]) -> str:
    return (
        f"The project's page after an edit: {figures['small_ms']:.0f} ms for {SIZES[0]} limit states, and "
        f"{figures['large_ms']:.0f} ms for {SIZES[1]}.\n"
        f"The ratio is {figures['ratio']:.1f}, which is {'' if figures['passed'] else 'NOT '}at most {MOST_RATIO}."
    )
