"""Recent results that a process keeps. Each is keyed by its inputs' content, so none can go stale."""

import threading
from collections import OrderedDict
from collections.abc import Callable, Hashable
from typing import Generic, TypeVar

Value = TypeVar("Value")


class Remembered(Generic[Value]):
    """Keeps values up to a total weight, and forgets those that were used longest ago."""

    def __init__(self, most_weight: int) -> None:
        self._most_weight = most_weight
        self._weight = 0
        self._entries: OrderedDict[Hashable, tuple[Value, int]] = OrderedDict()
        self._turn = threading.Lock()

    def get(self, key: Hashable, calculate: Callable[[], Value], weight: int = 1) -> Value:
        with self._turn:
            if key in self._entries:
                self._entries.move_to_end(key)
                return self._entries[key][0]
        value = calculate()
        if weight <= self._most_weight:
            self._keep(key, value, weight)
        return value

    def _keep(self, key: Hashable, value: Value, weight: int) -> None:
        with self._turn:
            if key not in self._entries:
                self._entries[key] = (value, weight)
                self._weight += weight
            while self._weight > self._most_weight:
                _, (_, forgotten) = self._entries.popitem(last=False)
                self._weight -= forgotten
