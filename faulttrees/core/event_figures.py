"""A part's failure data, as a basic event uses them. Rates are per hour on both sides."""

import math
from collections.abc import Iterator
from typing import Any

from pydantic import Field

from analyses.core.fields import NAME_LENGTH, SMALLEST, Input, NonNegative, Positive, Text
from analyses.core.formatting import significant
from faulttrees.core.document import BasicEvent
from faulttrees.core.drive.component_types import MODES, PHASES, Mode, Phase
from faulttrees.core.drive.library import DriveLibraryEntry
from faulttrees.core.failure_data import Z95, FailureRate, FixedProbability, PeriodicTest

PER = {"rest": "per hour at rest", "action": "per hour in action", "start": "per start", "stop": "per stop"}
_RATES = ("rest", "action")


class EventFigure(Input):
    """One figure of a part's failure data."""

    mode: Mode
    phase: Phase
    mean: Positive
    sd: NonNegative
    repair: NonNegative = Field(description="In hours; 0 where the event does not take it.")
    source: Text

    @property
    def in_words(self) -> str:
        repair = f", repaired in {significant(self.repair)} h" if self.repair else ""
        return f"{self.mode}, {significant(self.mean)} {PER[self.phase]}{repair}"

    def is_in(self, event: BasicEvent) -> bool:
        """Whether the event still has this figure, and has not been given another since."""
        if self.phase not in _RATES:
            return isinstance(event.model, FixedProbability) and event.model.probability == self.mean
        return isinstance(event.model, FailureRate | PeriodicTest) and event.model.rate == self.mean

    def for_event(self, event: BasicEvent, part: str) -> dict[str, Any]:
        """The event keeps its hours of use, its own mission time and its tests."""
        return {"model": self._model(event), "uncertainty": self._uncertainty(part), "basis": self.source}

    def _model(self, event: BasicEvent) -> dict[str, Any]:
        if self.phase not in _RATES:
            return {"type": "probability", "probability": self.mean}
        own = event.model.model_dump() if event.model else {}
        if not isinstance(event.model, FailureRate | PeriodicTest):
            own = {"type": "rate", **{key: own[key] for key in ("duty", "exposure") if key in own}}
        return own | {"rate": self.mean} | ({"repair_time": self.repair} if self.repair else {})

    def _uncertainty(self, part: str) -> dict[str, Any] | None:
        """Lognormal with this mean and deviation. As in a drive train, all that take one figure share its error."""
        if not self.sd:
            return None
        spread = math.sqrt(math.log1p((self.sd / self.mean) ** 2))
        ending = f", {self.mode}, {self.phase}"
        shared = part[: NAME_LENGTH - len(ending)] + ending
        return {"distribution": "lognormal", "error_factor": math.exp(Z95 * spread), "shared": shared}


def figure_of(entry: DriveLibraryEntry, mode: Mode, phase: Phase, *, is_repaired: bool = False) -> EventFigure | None:
    """None if the entry gives no such figure."""
    data = getattr(entry, mode)
    mean, sd = data.mean_and_sd(phase) if data else (0, 0)
    if mean < SMALLEST:
        return None
    repair = data.repair if is_repaired and phase in _RATES else 0
    return EventFigure(mode=mode, phase=phase, mean=mean, sd=sd, repair=repair, source=entry.source)


def figures_in(entry: DriveLibraryEntry) -> Iterator[EventFigure]:
    return (figure for mode in MODES for phase in PHASES if (figure := figure_of(entry, mode, phase)))
