"""How the cost of a table grows with its rows: 2,000 beside 200, in one run."""

import random
import statistics
import tempfile
import time
from pathlib import Path
from typing import Any

import httpx

from benchmarks.server import Api, Server

SIZES = (200, 2000)
MOST_RATIO = 12
REPEATS = 7


def _document(rows: int, seed: int) -> dict[str, Any]:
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


def _milliseconds(api: Api, client: httpx.Client, path: str) -> float:
    start = time.perf_counter()
    if (reply := client.get(path).raise_for_status()).status_code == httpx.codes.ACCEPTED:
        api.get(f"jobs/{api.finished(reply.json())['id']}/file/")
    return 1000 * (time.perf_counter() - start)


def _time_outputs(api: Api, concept: int, pages: httpx.Client, rows: int, seed: int) -> dict[str, float]:
    # A new table each time, since drawn charts are cached.
    table = api.post(f"concepts/{concept}/tables/", **_document(rows, seed))["id"]
    return {
        "page": _milliseconds(api, pages, f"tables/{table}/"),
        "api": _milliseconds(api, api.http, f"tables/{table}/result/"),
        "api_rows": _milliseconds(api, api.http, f"tables/{table}/sources/?limit=5000"),
        "pdf": _milliseconds(api, api.http, f"tables/{table}/report/"),
    }


def measure() -> dict[str, Any]:
    with tempfile.TemporaryDirectory() as folder, Server(Path(folder)) as server:
        api = server.first_account()
        pages = api.signed_in_browser()
        project = api.post("projects/", name="Benchmark")["id"]
        concept = api.post(f"projects/{project}/concepts/", name="Benchmark")["id"]
        runs = [
            [_time_outputs(api, concept, pages, rows, seed=rows + repeat) for rows in SIZES]
            for repeat in range(REPEATS + 1)
        ][1:]  # the first loads libraries and templates
    outputs = {}
    for name in runs[0][0]:
        small, large = (statistics.median(run[index][name] for run in runs) for index in range(len(SIZES)))
        outputs[name] = {"small_ms": round(small, 1), "large_ms": round(large, 1), "ratio": round(large / small, 2)}
    passed = all(output["ratio"] <= MOST_RATIO for output in outputs.values())
    return {"rows": SIZES, "outputs": outputs, "most_ratio": MOST_RATIO, "passed": passed}


def describe(figures: dict[str, Any]) -> str:
    lines = [f"{'':10}{SIZES[0]:>7} rows{SIZES[1]:>7} rows{'ratio':>8}"]
    for name, output in figures["outputs"].items():
        lines.append(f"{name:10}{output['small_ms']:9.0f} ms{output['large_ms']:9.0f} ms{output['ratio']:8.1f}")
    return "\n".join([*lines, f"{'Every' if figures['passed'] else 'NOT every'} ratio is at most {MOST_RATIO}."])
