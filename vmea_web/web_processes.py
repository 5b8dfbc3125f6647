"""Serving through uvicorn: in this process, or in several that share its socket and are kept running."""

import contextlib
import gc
import logging
import multiprocessing
import os
import signal
import socket
import threading
import time
from collections.abc import Callable
from multiprocessing.connection import wait
from multiprocessing.process import BaseProcess

import uvicorn
from django.conf import settings

from vmea_web.serving.connections import ImpatientProtocol

_SECONDS_TO_STOP = 5

logger = logging.getLogger(__name__)


class _Server(uvicorn.Server):
    def __init__(self, started: Callable[[], object]) -> None:
        config = uvicorn.Config(
            "vmea_web.asgi:application",
            lifespan="off",
            http=ImpatientProtocol,
            ws="none",
            log_config=None,
            log_level="warning",
            access_log=False,  # ours leaves secrets out
            forwarded_allow_ips=",".join(settings.TRUSTED_PROXIES),
            timeout_keep_alive=30,
            timeout_graceful_shutdown=_SECONDS_TO_STOP,
        )
        config.load()
        super().__init__(config)
        self._started = started

    async def startup(self, sockets: list[socket.socket] | None = None) -> None:
        await super().startup(sockets)
        gc.freeze()  # or each full collection walks through every loaded library, while votes wait
        self._started()

    async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
        from analyses.live.hub import hub
        from vmea_web.asgi import handler

        hub.close()  # an event stream never ends by itself
        await super().shutdown(sockets)
        handler.close()


def serve(listener: socket.socket, started: Callable[[], None]) -> None:
    from vmea_web.worker.supervisor import Supervisor

    signal.signal(signal.SIGTERM, signal.default_int_handler)
    (supervisor := Supervisor(with_worker=not settings.REDIS_URL)).start()
    try:
        if settings.WEB_PROCESSES == 1:
            _Server(started).run(sockets=[listener])
        else:
            _keep_several_running(listener, started)
    finally:
        supervisor.stop()


def _keep_several_running(listener: socket.socket, started: Callable[[], None]) -> None:
    """uvicorn's own supervisor cannot take our server, which ends the event streams."""

    def start() -> BaseProcess:
        (process := multiprocessing.get_context("spawn").Process(target=_serve_as_child, args=[listener])).start()
        return process

    processes = [start() for _ in range(settings.WEB_PROCESSES)]
    try:
        started()  # connections wait at the socket until a process is ready
        while wait([process.sentinel for process in processes]):
            time.sleep(1)  # so that one that cannot start does not spin
            for number, process in enumerate(processes):
                if not process.is_alive():
                    logger.warning("A web process ended with status %s, and is started again.", process.exitcode)
                    processes[number] = start()
    finally:
        for process in processes:
            process.terminate()
        for process in processes:
            process.join(2 * _SECONDS_TO_STOP)
            process.kill()


def _serve_as_child(listener: socket.socket) -> None:
    def leave_with_the_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(0)

    threading.Thread(target=leave_with_the_parent, daemon=True).start()
    with contextlib.suppress(KeyboardInterrupt):
        _Server(lambda: None).run(sockets=[listener])
