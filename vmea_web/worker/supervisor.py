"""Keeps a worker running, and sweeps up after any worker that has died, here or elsewhere."""

import logging
import os
import socket
import subprocess
import sys
import threading
import time
import uuid

from django.db import DatabaseError, connections

from analyses.jobs.services.sweeping import forget_old_jobs, sweep

_TICK_SECONDS = 0.5
_SWEEP_SECONDS = 3
_FORGET_SECONDS = 3600
_SHORTEST_LIFE_SECONDS = 3  # so that a worker that cannot start does not spin

logger = logging.getLogger(__name__)


class _Worker:
    def __init__(self) -> None:
        self.name, self.started = f"{uuid.uuid4().hex[:8]}@{socket.gethostname()}", time.monotonic()
        self.process = subprocess.Popen(
            [sys.executable, "-P", "-m", "vmea_web.worker"],
            stdin=subprocess.PIPE,
            env={**os.environ, "VMEA_WORKER_NAME": self.name},
            start_new_session=True,  # Ctrl+C is for the supervisor
        )

    def stop(self) -> None:
        self.process.kill()
        self.process.communicate()


class Supervisor(threading.Thread):
    def __init__(self, *, with_worker: bool) -> None:
        super().__init__(daemon=True)
        self._with_worker, self._stopping = with_worker, threading.Event()
        self._swept = self._forgot = -float("inf")

    def run(self) -> None:
        worker = _Worker() if self._with_worker else None
        while not self._stopping.wait(_TICK_SECONDS):
            now = time.monotonic()
            if worker and worker.process.poll() is not None and now > worker.started + _SHORTEST_LIFE_SECONDS:
                logger.warning("The worker ended with status %s, and is started again.", worker.process.returncode)
                self._bury(worker)
                worker = _Worker()
            if now > self._swept + _SWEEP_SECONDS:
                self._sweep()
        if worker:
            self._bury(worker)

    def stop(self) -> None:
        self._stopping.set()
        self.join(10)

    def _bury(self, worker: _Worker) -> None:
        worker.stop()
        self._sweep(worker.name)

    def _sweep(self, dead_worker: str = "") -> None:
        self._swept = time.monotonic()
        try:
            sweep(dead_worker=dead_worker)
            if self._swept > self._forgot + _FORGET_SECONDS:
                forget_old_jobs()
                self._forgot = self._swept
        except DatabaseError as error:
            logger.warning("Cannot look after the jobs: %s", error)
        finally:
            connections.close_all()
