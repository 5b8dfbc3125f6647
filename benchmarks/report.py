"""Time and memory of the report on 120 tables, and of signing it, beside those of the release."""

import statistics
import tempfile
import threading
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

import psutil

from benchmarks.machine import CONCEPTS, numbered_table
from benchmarks.memory import family
from benchmarks.release import WORKING_TREE, released_tree, running_from
from benchmarks.server import Api, Server

TABLES_EACH = 40
MOST_SHARE = 0.25
MOST_MEGABYTES = 600
REPEATS = 3
_WATCH_SECONDS = 0.2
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


@dataclass
class Peaks:
    megabytes: int = 0  # of the whole server, with its idle processes
    making_megabytes: int = 0  # of the worker that makes the report, with its typesetter

    def look_at(self, server: Server) -> None:
        """Where the system tells, a page that several processes share counts once."""
        held, making = {}, set()
        for process in family(server):
            with suppress(psutil.NoSuchProcess):
                memory = process.memory_full_info()
                held[process.pid] = getattr(memory, "pss", memory.rss) / 1e6
                if any(word.endswith("typesetter.py") for word in process.cmdline()):
                    making |= {process.pid, process.ppid()}
        self.megabytes = max(self.megabytes, round(sum(held.values())))
        self.making_megabytes = max(self.making_megabytes, round(sum(held.get(pid, 0) for pid in making)))


def _processor_seconds(server: Server) -> float:
    """With that of the children that have ended."""
    seconds = 0.0
    for process in family(server):
        with suppress(psutil.NoSuchProcess):
            seconds += sum(process.cpu_times()[:4])
    return seconds


@contextmanager
def _watched(server: Server) -> Iterator[Peaks]:
    usage, finished = Peaks(), threading.Event()

    def watch() -> None:
        while not finished.wait(_WATCH_SECONDS):
            usage.look_at(server)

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
    return {"seconds": seconds, "processor_seconds": used, **asdict(usage)}


def _summary(runs: list[dict[str, float]]) -> dict[str, float]:
    times = {key: round(statistics.median(run[key] for run in runs), 1) for key in ("seconds", "processor_seconds")}
    return times | {key: max(run[key] for run in runs) for key in ("megabytes", "making_megabytes")}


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
        return (
            f"{run['seconds']} s ({run['processor_seconds']} s of processor time) and {run['megabytes']:,} MB "
            f"({run['making_megabytes']:,} MB in the worker and its typesetter)"
        )

    lines = [
        f"{task.capitalize()}: {cost(figures[task]['now'])}. The release takes {cost(figures[task]['release'])}. "
        f"The share of its time is {figures[task]['share']:.2f}."
        for task in ("report", "signing")
    ]
    verdict = "are met" if figures["passed"] else "are NOT met"
    targets = f"The targets, a share of at most {MOST_SHARE} in under {MOST_MEGABYTES} MB, {verdict}."
    return "\n".join([*lines, f"For Word: {cost(figures['word'])}.", targets])
