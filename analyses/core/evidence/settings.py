"""What all kinds of evidence share. A document is a title, the settings of its kind, and data."""

from abc import abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import UTC, datetime
from typing import Annotated, Any, ClassVar, Literal

import numpy as np
from pydantic import AfterValidator, Field

from analyses.core.errors import Refused, quote
from analyses.core.fields import Between, Input, Line, Name, NonNegative, Positive, Text, Unit
from analyses.core.formula.arrays import Floats
from analyses.core.sheets.data_layout import Wanted
from analyses.core.sheets.dates import DateReader

Exponent = Annotated[float, Between(0.01, 100)]
Quantity = Literal["strength", "load", "life", "target", "other"]
Measure = Literal["range", "amplitude"]

MAX_SPECIMENS = 10_000

_YEAR_3000 = datetime(3000, 1, 1, tzinfo=UTC).timestamp()

COUNT = Wanted("count", "Count", holds="count", is_required=False)


def moment_at(seconds: float) -> str:
    """In UTC, to the millisecond."""
    if not 0 <= seconds < _YEAR_3000:
        raise Refused.because("Give a time from 1970 to 2999.")
    moment = datetime.fromtimestamp(seconds, UTC).replace(tzinfo=None)
    return moment.isoformat(timespec="milliseconds").removesuffix(".000").removesuffix("T00:00:00")


def _in_utc(text: str) -> str | None:
    return moment_at(DateReader(None).read(text)) if text else None


Moment = Annotated[Line, AfterValidator(_in_utc)]


class Condition(Input):
    """The circumstances of a load history."""

    name: Line = Field(default="", title="Condition", description="Such as a sea state. Namesakes are joined in order.")
    duration: Positive | None = Field(
        default=None, title="Duration in seconds", description="Blank takes it from a column of times."
    )
    weight: NonNegative | None = Field(default=None, title="Share of the time")
    wind_speed: NonNegative | None = Field(default=None, title="Mean wind speed")
    wave_height: NonNegative | None = Field(default=None, title="Wave height")
    wave_period: Positive | None = Field(default=None, title="Wave period")
    start: Moment | None = Field(
        default=None,
        title="Start time",
        description="Of monitoring data; in UTC, unless it has an offset. Blank takes it from a column of dates.",
        exclude_if=lambda start: start is None,  # so that stored fingerprints hold
    )


@dataclass(frozen=True)
class Batch:
    """Data that came in together. Flags are 0 or 1, and dates are seconds."""

    columns: dict[str, Floats]
    condition: Condition = field(default_factory=Condition)

    def __len__(self) -> int:
        return len(next(iter(self.columns.values()), ()))


def joined(batches: Sequence[Batch], key: str, default: float | None = None) -> Floats:
    if default is None and any(key not in batch.columns for batch in batches):
        raise Refused.because(f"Some of the data have no column {quote(key)}. Replace them.")
    parts = [batch.columns[key] if key in batch.columns else np.full(len(batch), default) for batch in batches]
    return parts[0] if len(parts) == 1 else np.concatenate([np.empty(0), *parts])


def each_counted(columns: dict[str, Floats], counts: Floats, most: int) -> dict[str, Floats]:
    if not 0 < (total := counts.sum()) <= most:
        raise Refused.because(f"The counts add up to {total:,.0f}. They must give from 1 to {most:,} rows.")
    return {key: np.repeat(values, counts.astype(int)) for key, values in columns.items()}


class Settings(Input):
    label: ClassVar[str]
    advice: ClassVar[str]  # when to use it
    most_rows: ClassVar[int] = MAX_SPECIMENS  # that a column of counts may give
    has_conditions: ClassVar[bool] = False  # its data are histories, which wind, waves or a site can weight
    in_grids: ClassVar[tuple[str, ...]] = ()  # settings that its result gives as tables, so that no report lists them

    kind: str
    unit: Unit = Field(default="", title="Unit")

    @abstractmethod
    def columns(self) -> list[Wanted]:
        """What its data are made of."""

    def further_columns(self) -> list[Wanted]:
        """What a file may have beside them, and is not stored. With `COUNT`, each row is repeated."""
        return []

    def refuse_headings(self, headings: Mapping[str, str]) -> None:
        """Given those of a file by key, the kind may refuse a column that names another quantity."""

    def refuse_times(self, times: Floats) -> None:
        """Given those of a history's file, the kind may refuse their steps."""

    def stored_columns(self, read: dict[str, Floats]) -> dict[str, Floats]:
        """Those of a file that are kept. The kind may refuse what the further ones show."""
        return read

    @abstractmethod
    def data_keys(self, batches: Sequence[Batch]) -> dict[str, Any]:
        """The keys that hold these data in a document."""

    def planned_runs(self) -> list[list[float]]:
        """For each run to make, a value for every column but the last."""
        return []

    def amount(self, text: str) -> str:
        return f"{text}\u00a0{self.unit}".strip()

    def axis(self, title: str) -> str:
        return f"{title} ({self.unit})" if self.unit else title


class OfAnyQuantity(Settings):
    measures: Quantity = Field(
        default="other",
        title="What is measured",
        description="It gives the rows their sensitivity. “Target” is what the table sums up, such as ln(life).",
    )
    exponent: Exponent | None = Field(
        default=None, title="S-N exponent k", description="Only to pass between life and load or strength."
    )


class Titled(Input):
    name: Name = "Evidence"
    description: Text = ""


class Document(Titled):
    @abstractmethod
    def batches(self) -> list[Batch]: ...
