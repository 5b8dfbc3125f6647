"""Limits on one analysis, and the choice between plain Python and compiled loops."""

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

import numpy as np

from analyses.core.work import Progress, unwatched

# Python takes about a quarter of a second for these, as numba does to load.
WORTH_COMPILING = 60_000

_COMPILED_SLICE = 2_000_000  # steps between two looks at the clock
_PLAIN_SLICE = 10_000
_SECONDS_TO_HALFWAY = 10

Loop = Callable[..., Any]
_loaded: dict[Loop, Loop] = {}


class TooHard(Exception):
    """Its text says which limit was reached, as in "the time limit of 300 s"."""


class OutOfRoom(TooHard):
    pass


@dataclass(frozen=True)
class Limits:
    megabytes: float = 1500  # for the diagrams; the process itself takes about 250 more
    seconds: float = 300
    steps: int = 2**62  # of making nodes; unlike the time, the same on every machine
    may_compile: bool = True


class Budget:
    def __init__(self, limits: Limits | None = None, progress: Progress = unwatched) -> None:
        self.limits, self.progress = limits or Limits(), progress
        self.started = self._stage_started = time.monotonic()
        self._span = 0.0, 1.0  # of the whole work: what is done, and where the present stage ends
        self.held_bytes = 0  # by finished diagrams that are still in use
        self.steps = 0
        self._plain_steps = 0
        self._foresight = 1

    def renewed(self, limits: Limits) -> "Budget":
        """For a further piece of the same work."""
        budget = Budget(limits, self.progress)
        budget._span, budget._plain_steps = self._span, self._plain_steps
        return budget

    @contextmanager
    def stage(self, share: float) -> Iterator[None]:
        """Takes that share of what is left of the present stage."""
        done, end = self._span
        self._span = done, (reached := done + share * (end - done))
        self._stage_started = time.monotonic()
        try:
            yield
        finally:
            self._span = reached, end

    @contextmanager
    def holding(self, size: int) -> Iterator[None]:
        self.held_bytes += size
        try:
            yield
        finally:
            self.held_bytes -= size

    @contextmanager
    def foreseeing(self, factor: int) -> Iterator[None]:
        """Each step in here leads to so many in all. What will need compiling anyway is then compiled sooner."""
        before, self._foresight = self._plain_steps, factor
        try:
            yield
        finally:
            self._plain_steps, self._foresight = before + (self._plain_steps - before) // factor, 1

    def check(self) -> None:
        # Nobody can tell how much of a diagram is still to come, so the bar creeps towards the stage's end.
        (done, end), taken = self._span, time.monotonic() - self._stage_started
        self.progress(done + (end - done) * taken / (taken + _SECONDS_TO_HALFWAY))
        if time.monotonic() - self.started > self.limits.seconds:
            raise TooHard(f"the time limit of {self.limits.seconds:g} s")

    def has_room_for(self, size: int) -> bool:
        return self.held_bytes + size <= self.limits.megabytes * 1e6

    def require(self, size: int) -> None:
        if not self.has_room_for(size):
            raise OutOfRoom(f"the memory limit of {self.limits.megabytes:,g} MB")

    def _compiles(self, loop: Loop, steps: int) -> bool:
        return loop in _loaded or (self.limits.may_compile and self._plain_steps + steps > WORTH_COMPILING)

    def slice_for(self, loop: Loop) -> int:
        """How many steps a loop that can pause may take at a time."""
        if self.steps >= self.limits.steps:
            raise TooHard(f"the limit of {self.limits.steps:,} steps")
        return min(_COMPILED_SLICE if self._compiles(loop, 0) else _PLAIN_SLICE, self.limits.steps - self.steps)

    def run(self, loop: Loop, *arguments: Any, steps: int = 0) -> Any:
        """`steps` is the loop's cost, where that is known beforehand. If not, tell `spent` afterwards."""
        if self._compiles(loop, steps):
            return compiled(loop)(*arguments)
        self._plain_steps += self._foresight * steps
        # A memoryview gives Python's own numbers, which are faster than numpy's and never overflow.
        return loop(*(each.data if isinstance(each, np.ndarray) else each for each in arguments))

    def spent(self, steps: int) -> None:
        self.steps += steps
        self._plain_steps += self._foresight * steps


def compiled(loop: Loop) -> Loop:
    if loop not in _loaded:
        from faulttrees.core.kernel.compiling import machine_code  # numba is slow to import

        _loaded[loop] = machine_code(loop)
    return _loaded[loop]
