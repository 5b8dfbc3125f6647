"""How the cost of a gearbox grows with its parts: 2,000 beside 200, in one run."""

import random
from typing import Any

import httpx

from benchmarks import tenfold
from benchmarks.server import Api

describe = tenfold.describe


def _document(parts: int, seed: int) -> dict[str, Any]:
    """Stages of ten parts, with every way to a life and a redundant pair. It misses its requirement."""
    draw = random.Random(seed)

    def part(name: str, element: str) -> dict[str, Any]:
        rating = {"rating_N": draw.uniform(6e4, 2e5), "load_N": 5e3, "speed_rpm": 1000}
        lives: dict[str, dict[str, Any]] = {
            "shaft": {"life_h": draw.uniform(2e4, 9e5)},
            "ball-bearing": {"bearing": rating, "follows_spectrum": True},
        }
        tooth = {"safety": {"factor": draw.uniform(1, 1.3)}, "cycles_per_hour": 6e4, "follows_spectrum": True}
        return {"name": name, "element": element, **lives.get(element, tooth)}

    def stage(number: int) -> dict[str, Any]:
        kinds = ["shaft", "ball-bearing", "tooth-flank", "tooth-root", "ball-bearing"] * 2
        members = [part(f"Part {seed}-{number}-{index}", kind) for index, kind in enumerate(kinds)]
        return {"name": f"Stage {number}", "series": [*members[2:], {"parallel": members[:2]}]}

    bins = [{"share": 0.05, "torque_Nm": 55 * step, "speed_rpm": 1000} for step in range(1, 21)]
    return {
        "design_life_h": 50_000,
        "allowed_failure_probability": 0.01,
        "spectrum": {"reference_torque_Nm": 1000, "reference_speed_rpm": 1000, "bins": bins},
        "system": {"series": [stage(number) for number in range(parts // 10)]},
    }


def _time_outputs(api: Api, concept: int, pages: httpx.Client, parts: int, seed: int) -> dict[str, float]:
    gearbox = f"gearboxes/{api.post(f'concepts/{concept}/gearboxes/', **_document(parts, seed))['id']}/"
    return {
        "page": tenfold.milliseconds(api, pages, gearbox),
        "api": tenfold.milliseconds(api, api.http, f"{gearbox}result/"),
        "api_rows": tenfold.milliseconds(api, api.http, f"{gearbox}parts/?limit=5000"),
        "pdf": tenfold.milliseconds(api, api.http, f"{gearbox}report/"),
    }


def measure() -> dict[str, Any]:
    return tenfold.measure(_time_outputs)
