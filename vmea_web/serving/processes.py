"""Pools of request processes, as the web process sees them. Each process answers one request at a time."""

import asyncio
import contextlib
import multiprocessing
import os
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from multiprocessing.connection import Connection
from typing import IO, Any
from weakref import WeakValueDictionary

import psutil
from django.conf import settings

from analyses.common.failures import Failure
from analyses.live import waking
from vmea_web.serving.messages import Head, Wake, receive_body, send_body

_LOOK_SECONDS = 0.2
_IDLE_SECONDS = 600
_REPLY_IN_MEMORY = 12_000_000  # the largest pages, which a full disk must not stop
_CHECK_IT = "Check whether your last change was saved."

Reply = tuple[Head, IO[bytes]]

# A fork of a process that has loaded the application starts at once, and shares its memory. Only Linux does it safely.
_context: Any = multiprocessing.get_context("forkserver" if sys.platform == "linux" else "spawn")


def prepare_forks() -> None:
    """Returns at once. The application loads meanwhile."""
    if sys.platform == "linux":
        from multiprocessing import forkserver

        os.environ["PYTHONSAFEPATH"] = "1"  # or it would import from whatever folder the server was started in
        forkserver.set_forkserver_preload(["vmea_web.serving.answering"])
        forkserver.ensure_running()


class Unanswered(Exception):
    def __init__(self, message: str) -> None:
        self.failure = Failure(503, "unavailable", f"{message} {_CHECK_IT}")


def _run(pipe: Connection, niceness: int) -> None:
    from vmea_web.serving.answering import answer_requests

    answer_requests(pipe, niceness)


class _RequestProcess:
    def __init__(self, niceness: int) -> None:
        self._pipe, other_end = _context.Pipe()
        self._process = _context.Process(target=_run, args=[other_end, niceness], daemon=True)
        with other_end:
            self._process.start()
        self.used_at = time.monotonic()

    def answer(self, scope: dict[str, Any], body: IO[bytes]) -> Reply:
        deadline = time.monotonic() + settings.REQUEST_SECONDS
        try:
            self._pipe.send(scope)
            send_body(self._pipe, body)
            while isinstance(message := self._next_message(deadline), Wake):
                for listener in waking.local_listeners:
                    listener(*message.arguments)
            return message, receive_body(self._pipe, _REPLY_IN_MEMORY)
        except (EOFError, ConnectionError):
            raise Unanswered("The process that worked on this request has ended.") from None

    def _next_message(self, deadline: float) -> Head | Wake:
        while not self._pipe.poll(_LOOK_SECONDS):
            if self.megabytes() > settings.REQUEST_MEGABYTES:
                raise Unanswered(
                    f"This needs more than the {settings.REQUEST_MEGABYTES:,} MB of VMEA_REQUEST_MEGABYTES."
                )
            if time.monotonic() > deadline:
                raise Unanswered(f"This takes longer than the {settings.REQUEST_SECONDS:,} s of VMEA_REQUEST_SECONDS.")
        return self._pipe.recv()  # type: ignore[no-any-return]

    def megabytes(self) -> float:
        try:
            return float(psutil.Process(self._process.pid).memory_info().rss / 1e6)
        except psutil.NoSuchProcess:
            return 0

    def is_ready(self) -> bool:
        """An idle process sends nothing, so what there is to read is the end of its pipe."""
        try:
            return not self._pipe.poll()
        except OSError:
            return False

    def kill(self) -> None:
        self._process.kill()

    def end(self) -> None:
        self.kill()
        self._pipe.close()


class ProcessPool:
    """Processes start when they are needed. One sender gets at most `share` of them, so others get a turn."""

    def __init__(self, name: str, *, size: int, share: int, niceness: int) -> None:
        self._share, self._niceness = share, niceness
        self._threads = ThreadPoolExecutor(size, thread_name_prefix=name)  # each only waits for a process
        self._turns: WeakValueDictionary[str, asyncio.Semaphore] = WeakValueDictionary()
        self._idle: list[_RequestProcess] = []  # the latest is used first, since its caches are warm
        self._busy: set[_RequestProcess] = set()

    async def answer(self, sender: str, scope: dict[str, Any], body: IO[bytes]) -> Reply:
        async with self._turns.setdefault(sender, asyncio.Semaphore(self._share)):
            return await asyncio.get_running_loop().run_in_executor(self._threads, self._answer, scope, body)

    def close(self) -> None:
        self._threads.shutdown(wait=False, cancel_futures=True)
        for process in [*self._idle, *self._busy]:
            process.kill()

    def _answer(self, scope: dict[str, Any], body: IO[bytes]) -> Reply:
        self._busy.add(process := self._take())
        try:
            reply = process.answer(scope, body)
        except BaseException:
            process.end()
            raise
        finally:
            self._busy.discard(process)
        # Python seldom gives memory back, and the next request must have most of the limit for itself.
        if process.megabytes() > settings.REQUEST_MEGABYTES / 3:
            process.end()
        else:
            process.used_at = time.monotonic()
            self._idle.append(process)
        return reply

    def _take(self) -> _RequestProcess:
        with contextlib.suppress(IndexError):  # other threads take from the list too
            while len(self._idle) > 1 and time.monotonic() > self._idle[0].used_at + _IDLE_SECONDS:
                self._idle.pop(0).end()
            while not (process := self._idle.pop()).is_ready():
                process.end()
            return process
        return _RequestProcess(self._niceness)
