"""Time and memory of the report on 120 tables, and of signing it, beside those of the release."""

import statistics
import tempfile
import threading
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import psutil

from benchmarks.machine import CONCEPTS, numbered_table
from benchmarks.memory import Usage, family
from benchmarks.release import WORKING_TREE, released_tree, running_from
from benchmarks.server import Api, Server

TABLES_EACH = 40
MOST_SHARE = 0.25
MOST_MEGABYTES = 600
REPEATS = 3
_WATCH_SECONDS = 0.1
_PATIENCE = 900


@dataclass(frozen=True)
class Subject:
    server: Server
    api: Api
    project: int


def _build(server: Server) -> Subject:
    """Without limit states, which the release does not have."""
    api = server.first_account()
    project = api.post("projects/", name="A whole machine")["id"]
    for column in range(CONCEPTS):
        concept = api.post(f"projects/{project}/concepts/", name=f"Concept {column + 1}")["id"]
        for at in range(TABLES_EACH):
            table = numbered_table(column * TABLES_EACH + at) | {"name": f"Limit state {at + 1}"}
            api.post(f"concepts/{concept}/tables/", **table)
    return Subject(server, api, project)


def _megabytes(server: Server) -> int:
    """Of all its processes. Where the system tells, a page that several share counts once."""
    held = 0
    for process in family(server):
        with suppress(psutil.NoSuchProcess):
            memory = process.memory_full_info()
            held += getattr(memory, "pss", memory.rss)
    return round(held / 1e6)


def _processor_seconds(server: Server) -> float:
    """With that of the children that have ended."""
    seconds = 0.0
    for process in family(server):
        with suppress(psutil.NoSuchProcess):
            seconds += sum(process.cpu_times()[:4])
    return seconds


@contextmanager
def _watched(server: Server) -> Iterator[Usage]:
    usage, finished = Usage(), threading.Event()

    def watch() -> None:
        while not finished.wait(_WATCH_SECONDS):
            usage.peak_megabytes = max(usage.peak_megabytes, _megabytes(server))

    (watcher := threading.Thread(target=watch)).start()
    try:
        yield usage
    finally:
        finished.set()
        watcher.join()


def _run(subject: Subject, path: str, **body: Any) -> dict[str, float]:
    """From the request until its job is done."""
    with _watched(subject.server) as usage:
        start, used = time.perf_counter(), _processor_seconds(subject.server)
        job = subject.api.finished(subject.api.post(f"projects/{subject.project}/{path}", **body), _PATIENCE)
        seconds, used = time.perf_counter() - start, _processor_seconds(subject.server) - used
    if job["status"] != "done":
        raise RuntimeError(f"The job did not succeed: {job}")
    return {"seconds": seconds, "processor_seconds": used, "megabytes": usage.peak_megabytes}


def _summary(runs: list[dict[str, float]]) -> dict[str, float]:
    times = {key: round(statistics.median(run[key] for run in runs), 1) for key in ("seconds", "processor_seconds")}
    return times | {"megabytes": max(run["megabytes"] for run in runs)}


def measure(repeats: int = REPEATS) -> dict[str, Any]:
    with ExitStack() as stack:
        subjects = {}
        for name, tree in (("release", stack.enter_context(released_tree())), ("now", WORKING_TREE)):
            folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
            subjects[name] = _build(stack.enter_context(Server(folder, environment=running_from(tree))))
        figures: dict[str, Any] = {}
        for task, path, body in (("report", "report/", {}), ("signing", "revisions/", {"title": "Issued"})):
            turns = [{name: _run(each, path, **body) for name, each in subjects.items()} for _ in range(repeats)]
            both = {name: _summary([turn[name] for turn in turns]) for name in subjects}
            figures[task] = {**both, "share": round(both["now"]["seconds"] / both["release"]["seconds"], 3)}
        passed = all(
            each["share"] <= MOST_SHARE and each["now"]["megabytes"] < MOST_MEGABYTES for each in figures.values()
        )
        return {**figures, "word": _summary([_run(subjects["now"], "report/?file=docx")]), "passed": passed}


def describe(figures: dict[str, Any]) -> str:
    def cost(run: dict[str, float]) -> str:
        return f"{run['seconds']} s ({run['processor_seconds']} s of processor time) and {run['megabytes']:,} MB"

    lines = [
        f"{task.capitalize()}: {cost(figures[task]['now'])}. The release takes {cost(figures[task]['release'])}. "
        f"The share of its time is {figures[task]['share']:.2f}."
        for task in ("report", "signing")
    ]
    verdict = "are met" if figures["passed"] else "are NOT met"
    targets = f"The targets, a share of at most {MOST_SHARE} in under {MOST_MEGABYTES} MB, {verdict}."
    return "\n".join([*lines, f"For Word: {cost(figures['word'])}.", targets])
