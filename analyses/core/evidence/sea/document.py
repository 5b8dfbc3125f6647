"""A record of sea states as a document."""

import re
from collections.abc import Mapping, Sequence
from typing import Annotated, Any, Literal, Self

import numpy as np
from pydantic import Field, model_validator

from analyses.core.errors import Refused, quote
from analyses.core.evidence.return_levels import DATE_HEADINGS
from analyses.core.evidence.series import Dates, Series
from analyses.core.evidence.settings import Batch, Document, Exponent, Settings, joined
from analyses.core.fields import Between
from analyses.core.sheets.data_layout import Wanted
from analyses.core.sheets.heading_units import name_in

PeriodKind = Literal["zero-crossing", "peak"]
SYMBOLS: dict[PeriodKind, str] = {"zero-crossing": "Tz", "peak": "Tp"}

_HEIGHTS = r"^h_?s(ig)?(\b|_)|^v?h_?m[0o]|^swh$|^wvht$|sig.*height|^(wave.?)?height|wellenhöhe|våghöjd|hauteur|altura"
_PERIODS: dict[PeriodKind, str] = {
    "zero-crossing": r"^t_?z(\b|_)|^v?t_?m?_?0?2(\b|_)|^apd$|^mp2$|zero|average.*period",
    "peak": r"^t_?p(eak)?(\b|_)|^vtpk$|^dpd$|^pp1d$|peak.*period|dominant",
}
_OTHER_PERIODS = r"^t_?e(\b|_)|^v?t_?m?_?(0?1|-?10|0m1)(\b|_)|^mwp$|^mp1$|energy.*period"
_KEYS = ("dates", "heights", "periods")


class SeaSettings(Settings):
    label = "Sea states"
    advice = "Wave heights and periods from a buoy or a hindcast. Gives contours, design waves and runs to simulate."
    kind: Literal["sea-states"] = "sea-states"
    unit: Literal["m"] = Field(default="m", title="Unit")
    period: PeriodKind = Field(
        default="zero-crossing", title="The periods are", description="NDBC's APD is zero-crossing, and its DPD peak."
    )
    return_periods: list[Annotated[float, Between(0.1, 10_000)]] = Field(
        default=[1.0, 20.0, 50.0, 100.0], min_length=1, max_length=6, title="Return periods in years"
    )
    peak_enhancement: Annotated[float, Between(1, 10)] = Field(
        default=3.3, title="Peak enhancement γ", description="3.3 is the usual JONSWAP, and 1 is Pierson–Moskowitz."
    )
    exponent: Exponent | None = Field(
        default=None, title="S-N exponent k", description="It ranks the sea states for fatigue. Blank ranks with 3."
    )
    damage_covered: Annotated[float, Between(0.1, 1)] = Field(
        default=0.95,
        title="Share of the damage to simulate",
        description="Runs for fatigue are listed until they hold this share, by estimate. 1 lists every cell.",
    )
    cell_height: Annotated[float, Between(0.25, 5)] = Field(default=0.5, title="Height of a cell in m")
    cell_period: Annotated[float, Between(0.5, 5)] = Field(default=1, title="Width of a cell in s")
    bin_width: Annotated[float, Between(0.05, 2)] = Field(
        default=0.5, title="Bins of height in m", description="For the fit of the periods."
    )

    @model_validator(mode="after")
    def _has_each_return_period_once(self) -> Self:
        if len({f"{years:g}" for years in self.return_periods}) < len(self.return_periods):
            raise Refused.because("A return period stands twice.", "return_periods")
        return self

    @property
    def period_title(self) -> str:
        return f"{self.period.capitalize()} period"

    def columns(self) -> list[Wanted]:
        return [
            Wanted("dates", "Date", DATE_HEADINGS, holds="date"),
            Wanted("heights", "Significant wave height", _HEIGHTS, blanks="left-out", unit="m"),
            Wanted(
                "periods",
                self.period_title,
                rf"{_PERIODS[self.period]}|^(wave.?)?periods?$",
                blanks="left-out",
                unit="s",
            ),
        ]

    def refuse_headings(self, headings: Mapping[str, str]) -> None:
        height, period = headings["heights"], headings["periods"]
        other: PeriodKind = "peak" if self.period == "zero-crossing" else "zero-crossing"
        if re.search(_PERIODS[other], name_in(period)):
            raise Refused.because(
                f"The column {quote(period)} holds {other} periods, and the evidence is set to {self.period} periods. "
                f"Set its period to “{other}”, or choose another column."
            )
        if re.search(_OTHER_PERIODS, name_in(period)):
            raise Refused.because(
                f"The column {quote(period)} holds mean or energy periods, which are neither zero-crossing nor peak "
                "periods. Convert them, or choose another column."
            )
        if re.search(r"max", name_in(height)):
            raise Refused.because(
                f"The column {quote(height)} holds the highest single waves. Choose the significant wave height."
            )

    def data_keys(self, batches: Sequence[Batch]) -> dict[str, Any]:
        """Sets of data may come in any order. Disorder inside one stays, for the evaluation to name."""
        columns = {key: joined(batches, key) for key in _KEYS}
        steps = (np.diff(batch.columns["dates"]) for batch in batches)
        if len(batches) == 1 or any((each < 0).any() and (each > 0).any() for each in steps):
            return columns
        order = np.argsort(columns["dates"], kind="stable")
        return {key: values[order] for key, values in columns.items()}


class SeaDocument(SeaSettings, Document):
    dates: Dates
    heights: Series = Field(description="Significant wave heights, in m.")
    periods: Series = Field(description="In s.")

    def batches(self) -> list[Batch]:
        return [Batch({"dates": self.dates, "heights": self.heights, "periods": self.periods})]
