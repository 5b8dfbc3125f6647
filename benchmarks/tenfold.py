"""The cost of each output at 2,000 rows over that at 200, on one server."""

import statistics
import time
from collections.abc import Callable
from typing import Any

import httpx

from benchmarks.installations import embedded
from benchmarks.server import Api

SIZES = (200, 2000)
MOST_RATIO = 12
REPEATS = 7


def milliseconds(api: Api, client: httpx.Client, path: str) -> float:
    start = time.perf_counter()
    if (reply := client.get(path).raise_for_status()).status_code == httpx.codes.ACCEPTED:
        api.get(f"jobs/{api.finished(reply.json())['id']}/file/")
    return 1000 * (time.perf_counter() - start)


def measure(time_outputs: Callable[[Api, int, httpx.Client, int, int], dict[str, float]]) -> dict[str, Any]:
    with embedded() as whole:
        api = whole.servers[0].first_account()
        pages = api.signed_in_browser()
        project = api.post("projects/", name="Benchmark")["id"]
        concept = api.post(f"projects/{project}/concepts/", name="Benchmark")["id"]
        runs = [
            [time_outputs(api, concept, pages, rows, rows + repeat) for rows in SIZES] for repeat in range(REPEATS + 1)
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
