"""When each measured history was taken: their order, overlaps and gaps."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from itertools import pairwise

from analyses.core.errors import Refused
from analyses.core.formatting import significant
from analyses.core.sheets.dates import DAY, YEAR

LAST_MOMENT = datetime(2999, 1, 1, tzinfo=UTC).timestamp()


def seconds_of(moment: str) -> float:
    """Of a `Moment`, since 1970."""
    return datetime.fromisoformat(moment).replace(tzinfo=UTC).timestamp()


def day_of(seconds: float) -> str:
    return datetime.fromtimestamp(seconds, UTC).date().isoformat()


def time_of(seconds: float) -> str:
    return f"{datetime.fromtimestamp(seconds, UTC):%Y-%m-%d %H:%M:%S}".removesuffix(":00") + " UTC"


def length_of(seconds: float) -> str:
    lengths = (("years", YEAR), ("days", DAY), ("hours", 3600), ("minutes", 60))
    unit, length = next((pair for pair in lengths if seconds >= 2 * pair[1]), ("seconds", 1))
    return f"{significant(seconds / length)} {unit}"


@dataclass(frozen=True)
class Span:
    start: float
    end: float
    slack: float  # by which a logger's clock may miss its neighbour

    @classmethod
    def of(cls, start: str | None, duration: float | None, count: int) -> "Span":
        if not start or not duration:
            raise Refused.because(
                f"A measured history needs its {'duration' if start else 'start time'}. Give it, or a column of dates "
                "and times.",
                "condition",
                "duration" if start else "start",
            )
        if count < 2:
            raise Refused.because(f"The history from {start} has too few values for a cycle.", "values")
        begun = seconds_of(start)
        if begun + duration > LAST_MOMENT:
            raise Refused.because("The history would end after the year 2999.", "condition", "duration")
        return cls(begun, begun + duration, min(max(duration / count, 1), 60, duration / 4))

    def overlap_with(self, other: "Span") -> float:
        """In seconds; 0 within the slack."""
        shared = min(self.end, other.end) - max(self.start, other.start)
        return shared if shared > min(self.slack, other.slack) else 0


def gaps_before(spans: Sequence[Span], since: float) -> list[float]:
    """The seconds without data before each of the spans, which are in order. An overlap is refused."""
    gaps = [max(spans[0].start - since, 0)]
    for earlier, later in pairwise(spans):
        if shared := earlier.overlap_with(later):
            raise Refused.because(
                f"The histories from {time_of(earlier.start)} and from {time_of(later.start)} overlap by "
                f"{length_of(shared)}, which would count twice. Delete one, or correct its start or duration.",
                "histories",
            )
        gaps.append(later.start - earlier.end)
    return [gap if gap > span.slack else 0 for gap, span in zip(gaps, spans, strict=True)]
