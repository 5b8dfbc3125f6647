"""A cap on memory, so that a server which runs away fails the benchmark and spares the machine."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass

import psutil

from benchmarks.server import Server
from benchmarks.services import kill_with_children

_WATCH_SECONDS = 0.1


@dataclass
class Usage:
    peak_megabytes: int = 0


def family(server: Server) -> list[psutil.Process]:
    parent = psutil.Process(server.process.pid)
    return [parent, *parent.children(recursive=True)]


@contextmanager
def capped(server: Server, megabytes: int) -> Iterator[Usage]:
    """Kills the server once it and its children hold more. A limit on address space would count unused arenas."""
    usage, finished = Usage(), threading.Event()

    def watch() -> None:
        while usage.peak_megabytes <= megabytes:
            with suppress(psutil.NoSuchProcess):
                held = sum(process.memory_info().rss for process in family(server))
                usage.peak_megabytes = max(usage.peak_megabytes, round(held / 1e6))
            if usage.peak_megabytes > megabytes:
                kill_with_children(server.process)
            elif finished.wait(_WATCH_SECONDS):
                return

    (watcher := threading.Thread(target=watch)).start()
    try:
        yield usage
    finally:
        finished.set()
        watcher.join()
        if usage.peak_megabytes > megabytes:
            raise MemoryError(f"The server took {usage.peak_megabytes} MB, and was stopped at the cap of {megabytes}.")
