"""Keeps a worker running, and sweeps up after any worker that has died, here or elsewhere."""

import logging
import os
import socket
import subprocess
import sys
import threading
import time
import uuid
from collections.abc import Callable

from django.db import Error, connections

from analyses.jobs.services.sweeping import sweep
from analyses.jobs.services.workers import REPORT_EVERY, forget_worker, leaves_work_waiting, report_worker
from analyses.notices.services.sweeping import ask_for_sweep
from vmea_web.operations.pruning import prune

_TICK_SECONDS = 0.5
_SWEEP_SECONDS = 3
_PRUNE_SECONDS = 3600
_LOOKS_BEFORE_GIVING_UP = 20  # at a worker that is idle while work waits; one for each sweep
_SHORTEST_LIFE_SECONDS = 3  # so that a worker that cannot start does not spin

logger = logging.getLogger(__name__)


class _Worker:
    def __init__(self) -> None:
        self.name, self.started = f"{uuid.uuid4().hex[:8]}@{socket.gethostname()}", time.monotonic()
        self._idle_looks = 0
        self.process = subprocess.Popen(
            [sys.executable, "-P", "-m", "vmea_web.worker"],
            stdin=subprocess.PIPE,
            env={**os.environ, "VMEA_WORKER_NAME": self.name},
            start_new_session=True,  # Ctrl+C is for the supervisor
        )

    def end_if_deaf(self) -> None:
        """A worker can lose its broker without noticing."""
        self._idle_looks = self._idle_looks + 1 if leaves_work_waiting(self.name) else 0
        if self._idle_looks >= _LOOKS_BEFORE_GIVING_UP:
            logger.warning("The worker takes no work, although some is waiting.")
            self.process.kill()

    def stop(self) -> None:
        self.process.kill()
        self.process.communicate()


class Supervisor(threading.Thread):
    def __init__(self, *, with_worker: bool) -> None:
        super().__init__(daemon=True)
        self._with_worker, self._stopping = with_worker, threading.Event()
        self._due: dict[Callable[..., None], float] = {}

    def run(self) -> None:
        worker = _Worker() if self._with_worker else None
        while not self._stopping.wait(_TICK_SECONDS):
            if worker and worker.process.poll() is None:
                self._every(REPORT_EVERY.total_seconds(), report_worker, worker.name)
                self._every(_SWEEP_SECONDS, _Worker.end_if_deaf, worker)
            elif worker and time.monotonic() > worker.started + _SHORTEST_LIFE_SECONDS:
                logger.warning("The worker ended with status %s, and is started again.", worker.process.returncode)
                self._bury(worker)
                worker = _Worker()
            self._every(_SWEEP_SECONDS, sweep)
            self._every(_SWEEP_SECONDS, ask_for_sweep)
            self._every(_PRUNE_SECONDS, prune)
        if worker:
            self._bury(worker)

    def stop(self) -> None:
        self._stopping.set()
        self.join(10)

    def _bury(self, worker: _Worker) -> None:
        worker.stop()
        self._due.pop(report_worker, None)
        _attempt(forget_worker, worker.name)
        _attempt(sweep, worker.name)

    def _every(self, seconds: float, chore: Callable[..., None], *arguments: object) -> None:
        if time.monotonic() >= self._due.get(chore, 0):
            _attempt(chore, *arguments)
            self._due[chore] = time.monotonic() + seconds


def _attempt(chore: Callable[..., None], *arguments: object) -> None:
    try:
        chore(*arguments)
    except Error as error:
        logger.warning("Cannot look after the jobs: %s", error)
    finally:
        connections.close_all()
