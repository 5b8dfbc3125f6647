"""What to call a worksheet's rows where they stand without their columns."""

from collections import Counter
from collections.abc import Sequence
from textwrap import shorten
from typing import Protocol

from analyses.core.spellings import name_key


class Named(Protocol):
    @property
    def name(self) -> str: ...
    @property
    def identifier(self) -> str: ...
    @property
    def item(self) -> str: ...
    @property
    def cause(self) -> str: ...


def labels_of(modes: Sequence[Named]) -> list[str]:
    """The name alone if it is unique. Namesakes get their ID and item, then their cause, and at last their number."""

    def candidates(position: int, mode: Named) -> list[str]:
        place = " · ".join(filter(None, [mode.identifier, mode.item]))
        placed = f"{place}: {mode.name}" if place else mode.name
        caused = f"{placed} – {shorten(mode.cause, 50, placeholder='…')}" if mode.cause else placed
        return [mode.name, placed, caused, f"{position + 1}. {placed}"]

    choices = [candidates(position, mode) for position, mode in enumerate(modes)]
    uses = Counter(key for labels in choices for key in set(map(name_key, labels)))
    return [next((label for label in labels if uses[name_key(label)] == 1), labels[-1]) for labels in choices]
