"""How the cost of a table grows with its rows: 2,000 beside 200, in one run."""

import random
from typing import Any

import httpx

from benchmarks import tenfold
from benchmarks.server import Api

describe = tenfold.describe


def large_table(rows: int, seed: int) -> dict[str, Any]:
    draw = random.Random(seed)

    def source(index: int) -> dict[str, Any]:
        size = round(draw.uniform(0.001, 0.02), 5)
        return {
            "name": f"Source {seed}-{index}",
            "group": f"Group {index // 20}",
            "class": draw.choice(["scatter", "statistical", "model"]),
            "sensitivity": round(draw.uniform(-2, 2), 3),
            "size": {"method": "tolerance", "plus_minus": size} if index % 4 == 0 else size,
            "rationale": f"Judged from test series {draw.randrange(10**6)}.",
        }

    target = {"type": "load-strength", "strength": 5, "load": 1}
    return {"level": "probabilistic", "target": target, "sources": [source(index) for index in range(rows)]}


def _time_outputs(api: Api, concept: int, pages: httpx.Client, rows: int, seed: int) -> dict[str, float]:
    # A new table each time, since drawn charts are cached.
    table = api.post(f"concepts/{concept}/tables/", **large_table(rows, seed))["id"]
    return {
        "page": tenfold.milliseconds(api, pages, f"tables/{table}/"),
        "api": tenfold.milliseconds(api, api.http, f"tables/{table}/result/"),
        "api_rows": tenfold.milliseconds(api, api.http, f"tables/{table}/sources/?limit=5000"),
        "pdf": tenfold.milliseconds(api, api.http, f"tables/{table}/report/"),
    }


def measure() -> dict[str, Any]:
    return tenfold.measure(_time_outputs)
