"""The Celery task, with the thread that beats its heart and holds it to its limits."""

import logging
import os
import socket
import threading
from contextlib import suppress
from typing import NoReturn

import psutil
from django.conf import settings
from django.db import DatabaseError, connections

from analyses.common.logs import REQUEST_ID
from analyses.jobs.queue import RUN_PART, app
from analyses.jobs.services.running import Claim, Stopped

_BEAT_SECONDS = 0.4
_SECONDS_TO_STOP = 3

logger = logging.getLogger(__name__)


def worker_name() -> str:
    return os.environ.get("VMEA_WORKER_NAME") or f"{socket.gethostname()}:{os.getpid()}"


def _megabytes() -> float:
    """With the processes that the work has started, such as the typesetter."""
    used = psutil.Process().memory_info().rss
    for child in psutil.Process().children():
        with suppress(psutil.Error):
            used += child.memory_info().rss
    return used / 1e6


def _leave() -> NoReturn:
    """The only way out of work that does not listen. The worker is started again."""
    for child in psutil.Process().children():
        with suppress(psutil.Error):
            child.kill()
    os._exit(1)


class _Watchdog(threading.Thread):
    """Celery's own limits and revocation need a forking pool and Redis. This works with any pool and broker."""

    def __init__(self, claim: Claim) -> None:
        super().__init__(daemon=True)
        self.claim, self.share, self.is_wanted, self.ended = claim, 0.0, True, threading.Event()

    def progress(self, share: float) -> None:
        if not self.is_wanted:
            raise Stopped
        self.share = max(self.share, min(share, 1))

    def run(self) -> None:
        while self.is_wanted and not self.ended.wait(_BEAT_SECONDS):
            try:
                self._check()
            except DatabaseError as error:
                logger.warning("A job's heartbeat cannot reach the database: %s", error)
                connections.close_all()
        connections.close_all()
        if not self.ended.wait(_SECONDS_TO_STOP):
            _leave()

    def _check(self) -> None:
        if _megabytes() > settings.JOB_MEGABYTES:
            self.claim.fail(f"It passed the memory limit of {settings.JOB_MEGABYTES:,} MB.")
            _leave()
        self.is_wanted = self.claim.beat(self.share)


@app.task(name=RUN_PART)
def run_part(pk: int) -> None:
    try:
        if claim := Claim.on(pk, worker_name()):
            REQUEST_ID.set(f"job-{claim.part.job_id}")
            logger.info("Running %s.", claim.part)
            (watchdog := _Watchdog(claim)).start()
            try:
                claim.run(watchdog.progress)
            finally:
                watchdog.ended.set()
                watchdog.join()
    finally:
        connections.close_all()
