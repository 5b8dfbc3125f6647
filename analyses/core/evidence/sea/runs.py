"""The scatter diagram, and the sea states to simulate. A run's name holds its height and period."""

import re
from collections.abc import Iterator, Sequence
from typing import Literal

import numpy as np
from pydantic import Field

from analyses.core.evidence.conditions import ScatterDiagram
from analyses.core.evidence.sea.document import SYMBOLS, PeriodKind, SeaSettings
from analyses.core.evidence.sea.joint import JointModel, cells_of
from analyses.core.evidence.sea.record import BREAKING, LONGEST, SeaRecord, steepness
from analyses.core.evidence.sea.spectra import spectrum, spectrum_name, zero_crossing_ratio
from analyses.core.kinds import Outcome

RANKING_EXPONENT = 3.0

_ANGLES = np.radians([-60, -40, -20, 0, 20, 40, 60])  # from a contour's top
_NUMBER = r"(\d{1,3}(?:[.,p]\d{1,6})?)"
_NAME = re.compile(rf"(?<![a-z])hs[ =_]?{_NUMBER}m?[-_ ,;]*t([zp])[ =_]?{_NUMBER}(?!\d)", re.IGNORECASE)
_FREQUENCIES = np.arange(10, 1201) / 200  # rad/s


class SeaRun(Outcome):
    name: str = Field(description="A history under this name finds its cell.")
    purpose: Literal["fatigue", "extreme"]
    height: float
    zero_crossing_period: float
    peak_period: float
    spectrum: str
    peak_enhancement: float = Field(description="γ.")
    share: float | None = Field(default=None, description="Of the time, in its cell.")
    damage_share: float | None = Field(default=None, description="Estimated, as share·Hsᵏ/T.")
    return_period: float | None = None


def run_name(height: float, period: float, kind: PeriodKind) -> str:
    return f"Hs{height:g}-{SYMBOLS[kind]}{period:g}"


def state_named(name: str) -> tuple[float, float, PeriodKind] | None:
    """The height and period in the name of a run, or of its file.

    >>> state_named("fairlead_Hs2.25-Tz6.5_seed3.csv")
    (2.25, 6.5, 'zero-crossing')
    """
    if not (found := _NAME.search(name)):
        return None
    height, period = (float(re.sub("[,pP]", ".", text)) for text in found.group(1, 3))
    return (height, period, "peak" if found[2] in "pP" else "zero-crossing") if period else None


def scatter_diagram(record: SeaRecord, cell_height: float, cell_period: float) -> ScatterDiagram:
    """The number of states in each cell, from the first to the last row and column that hold any."""
    rows, columns = cells_of(record.heights, cell_height), cells_of(record.periods, cell_period)
    height, width = int(rows.max()) + 1, int(columns.max()) + 1
    counts = np.bincount(rows * width + columns, minlength=height * width).reshape(height, width)
    lowest, shortest = int(rows.min()), int(columns.min())
    return ScatterDiagram(
        heights=((np.arange(lowest, height) + 0.5) * cell_height).round(4).tolist(),
        periods=((np.arange(shortest, width) + 0.5) * cell_period).round(4).tolist(),
        occurrences=counts[lowest:, shortest:].astype(float).tolist(),
        cell_height=cell_height,
        cell_period=cell_period,
    )


def _run(settings: SeaSettings, height: float, period: float, years: float | None = None) -> SeaRun:
    ratio, name = zero_crossing_ratio(settings.peak_enhancement), run_name(height, period, settings.period)
    return SeaRun(
        name=f"E{years:g}-{name}" if years else f"F-{name}",
        purpose="extreme" if years else "fatigue",
        height=height,
        zero_crossing_period=period * ratio if settings.period == "peak" else period,
        peak_period=period if settings.period == "peak" else period / ratio,
        spectrum=spectrum_name(settings.peak_enhancement),
        peak_enhancement=settings.peak_enhancement,
        return_period=years,
    )


def fatigue_runs(settings: SeaSettings, diagram: ScatterDiagram) -> list[SeaRun]:
    """The cells that do most damage, if the load follows the height. One of the highest is always among them."""
    shares = np.array(diagram.occurrences) / np.sum(diagram.occurrences)
    heights = np.array(diagram.heights)[:, None] / diagram.heights[-1]
    damage = shares * heights ** (settings.exponent or RANKING_EXPONENT) / diagram.periods
    damage /= damage.sum()
    cells = sorted(((int(row), int(column)) for row, column in np.argwhere(shares)), key=lambda cell: -damage[cell])
    so_far = np.cumsum([damage[cell] for cell in cells])
    chosen = cells if settings.damage_covered == 1 else cells[: int((so_far < settings.damage_covered).sum()) + 1]
    highest = (len(diagram.heights) - 1, int(damage[-1].argmax()))
    return [
        _run(settings, diagram.heights[row], diagram.periods[column]).model_copy(
            update={"share": float(shares[row, column]), "damage_share": float(damage[row, column])}
        )
        for row, column in dict.fromkeys([*chosen, highest])
    ]


def extreme_runs(settings: SeaSettings, model: JointModel, years: float, share: float) -> tuple[list[SeaRun], int]:
    """Along the upper part of one contour, and how many more were left out as no sea can have them."""
    heights, periods = (each.round(2).clip(0.01).tolist() for each in model.contour(share, _ANGLES))
    runs = [_run(settings, height, period, years) for height, period in zip(heights, periods, strict=True)]
    possible = [
        run
        for run, period in zip(runs, periods, strict=True)
        if steepness(run.height, run.zero_crossing_period) <= BREAKING and period < LONGEST
    ]
    return possible, len(runs) - len(possible)


def run_rows(runs: Sequence[SeaRun], duration: float) -> Iterator[list[str | float | None]]:
    """For a simulation program. The headings come first, and `duration` is that of a state, in seconds."""
    yield [
        *("Run", "Purpose", "Hs (m)", "Tz (s)", "Tp (s)", "Spectrum", "Gamma"),
        *("Share of the time", "Return period (years)", "Duration (s)"),
    ]
    for run in runs:
        state = [run.height, round(run.zero_crossing_period, 4), round(run.peak_period, 4)]
        extreme = [run.return_period, duration if run.return_period else None]
        yield [run.name, run.purpose, *state, run.spectrum, run.peak_enhancement, run.share, *extreme]


def spectrum_rows(runs: Sequence[SeaRun]) -> Iterator[list[str | float]]:
    """A column of S(ω) for each run. The headings come first."""
    yield ["Angular frequency (rad/s)", *(f"{run.name} (m² s/rad)" for run in runs)]
    columns = [spectrum(_FREQUENCIES, run.height, run.peak_period, run.peak_enhancement) for run in runs]
    for row in np.column_stack([_FREQUENCIES, *columns]).round(12).tolist():
        yield [float(f"{value:.6g}") for value in row]
