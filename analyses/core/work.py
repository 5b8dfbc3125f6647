"""Long calculations, cut into parts that any thread, process or machine can take."""

import os
from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from itertools import accumulate
from typing import Generic, TypeVar

import numpy as np

Item = TypeVar("Item")
Returned = TypeVar("Returned")

# Told the share that is done, from any thread. It stops the work by raising.
Progress = Callable[[float], None]


def unwatched(share: float) -> None:
    """For callers that show no progress."""


@dataclass(frozen=True)
class Work(Generic[Returned]):
    weights: Sequence[float]  # each part's rough cost, for the progress
    run_part: Callable[[int, Progress], bytes]
    finish: Callable[[Sequence[bytes]], Returned]  # from the parts' outputs, in order

    @staticmethod
    def at_once(make: Callable[[], Item]) -> "Work[Item]":
        """Work that cannot be cut up."""
        return Work([], lambda number, progress: b"", lambda outputs: make())

    def run(self, progress: Progress = unwatched) -> Returned:
        """All of it, here and now."""
        starts, total = [0, *accumulate(self.weights)], sum(self.weights)

        def of_part(number: int) -> Progress:
            return lambda share: progress((starts[number] + share * self.weights[number]) / total)

        return self.finish([self.run_part(number, of_part(number)) for number in range(len(self.weights))])


def thread_count() -> int:
    """`VMEA_THREADS`, or the cores that this process may use; at most 8, since each thread needs its own memory."""
    chosen = os.environ.get("VMEA_THREADS", "")
    if chosen.isdecimal() and int(chosen):
        return int(chosen)
    return min(8, len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1)


def on_threads(function: Callable[[Item], Returned], items: Iterable[Item]) -> list[Returned]:
    """In order. numpy's warnings are off, since samples outside a domain are counted instead."""

    def quietly(item: Item) -> Returned:
        with np.errstate(all="ignore"):
            return function(item)

    pool = ThreadPoolExecutor(thread_count())
    try:
        return list(pool.map(quietly, items))
    finally:
        pool.shutdown(cancel_futures=True)
