"""Reliability over time, on linear, logarithmic and Weibull axes."""

import math
from collections.abc import Sequence
from typing import Literal

import numpy as np

from analyses.core.charts import GREY, PALETTE, Axis, Plot, Style, Trace
from analyses.core.formula.arrays import Floats
from gears.core.gearbox.evaluation import Gearbox
from gears.core.gearbox.results import GearboxResult
from gears.core.gearbox.weibull import hazard_at
from gears.core.gearbox.wording import hours

Axes = Literal["linear", "log", "weibull"]
AXES: dict[Axes, str] = {"linear": "Linear", "log": "Logarithmic", "weibull": "Weibull"}

_MOST_PARTS = 60
_COLOURS = PALETTE[1:]
_POINTS = 90


class ReliabilityCurves:
    """The system's, its band, and those of the parts that matter most."""

    def __init__(self, gearbox: Gearbox, result: GearboxResult, chosen: int | None = None) -> None:
        """`chosen` is the position of a part to draw first."""
        self.gearbox, self.result, self.chosen = gearbox, result, chosen
        by_life = np.argsort(gearbox.parts.life(hazard_at(0.9))[:, 0], kind="stable").tolist()
        order = dict.fromkeys([*([] if chosen is None else [chosen]), *result.ranking[: len(_COLOURS)], *by_life])
        self.rows = [row for row in order if not result.elements[row].unlimited][:_MOST_PARTS]
        wanted = [result.failure_probability, gearbox.document.allowed_failure_probability]
        wanted += map(hazard_at, gearbox.document.levels)
        self.bottom = 10.0 ** max(math.floor(math.log10(min([1e-3, *filter(None, wanted)]))) - 1, -31)

    def chart(self, axes: Axes) -> Plot | None:
        system, parts, design_life = self.gearbox.system, self.gearbox.parts, self.gearbox.document.design_life_h
        if not system or not self.rows:
            return None
        start, end = self._span(axes)
        times = self._times(axes, start, end)
        ranges = parts.hazard_range(self.gearbox.elements, times)
        own, least, most = (system.hazard(each) for each in (parts.hazard(times), *ranges))
        band = np.concatenate([times, times[::-1]]), np.concatenate([least, most[::-1]])
        traces = [
            self._trace(axes, "Parameter ranges", *band, PALETTE[0] + "55", "band"),
            *self._part_traces(axes, start, end),
            self._trace(axes, "Gearbox", times, own, PALETTE[0], "bold"),
        ]
        if design_life:
            ends = np.array([0, math.inf])
            traces.append(self._trace(axes, "Design life", np.full(2, design_life), ends, GREY, "dashed"))
        if design_life and (allowed := self.gearbox.document.allowed_failure_probability):
            point = np.array([design_life]), -np.log1p([-allowed])
            traces.append(self._trace(axes, "Requirement", *point, PALETTE[2], "open"))
        x_axis = Axis("Time (h)", is_log=axes != "linear")
        return Plot(
            f"reliability-{axes}", self._title(axes), self._caption(axes), x_axis, self._y_axis(axes), traces, 420
        )

    def _span(self, axes: Axes) -> tuple[float, float]:
        system, parts = self.gearbox.system, self.gearbox.parts
        first = float(parts.life(self.bottom if axes == "weibull" else 1e-3)[self.rows].min())
        last = system.lives(parts, [hazard_at(0.02)])[0] if system else math.inf
        last = float(parts.life(1)[self.rows].min()) if math.isinf(last) else last
        if self.chosen in self.rows:
            last = max(last, float(parts.life(1)[self.chosen, 0]))
        design_life = self.gearbox.document.design_life_h or first
        if axes == "linear":
            return 0, max(last, 1.25 * design_life)
        return min(first, design_life) / 2, max(5 * last, 2 * design_life)

    def _times(self, axes: Axes, start: float, end: float) -> Floats:
        """Evenly spread, and close together where the system's curve leaves its failure-free time."""
        even = np.linspace(start, end, 2 * _POINTS) if axes == "linear" else np.geomspace(start, end, 2 * _POINTS)
        free, design_life = self.result.failure_free_h or start, self.gearbox.document.design_life_h or start
        return np.unique(np.clip([*even, design_life, *free * (1 + np.geomspace(1e-9, 0.1, 24))], start, end))

    def _part_traces(self, axes: Axes, start: float, end: float) -> list[Trace]:
        """Spread by hazard, so that each is smooth however steep."""
        hazards = np.concatenate([[0], np.geomspace(self.bottom if axes == "weibull" else 1e-4, 8, _POINTS)])
        lives, at_end = self.gearbox.parts.life(hazards), self.gearbox.parts.hazard(np.array([end]))
        traces = []
        for rank, row in enumerate(self.rows):
            inside = (lives[row] > start) & (lives[row] < end)
            flat = [start] if lives[row, 0] >= start else []
            times = np.array([*flat, *lives[row, inside], end])
            reached = np.array([*[0] * len(flat), *hazards[inside], at_end[row, 0]])
            colour, style = (_COLOURS[rank], "line") if rank < len(_COLOURS) else (GREY, "background")
            traces.append(self._trace(axes, self.result.elements[row].name, times, reached, colour, style))  # type: ignore[arg-type]
        return [*traces[len(_COLOURS) :], *traces[: len(_COLOURS)]]

    def _trace(self, axes: Axes, name: str, times: Floats, hazards: Floats, colour: str, style: Style) -> Trace:
        if axes != "weibull":
            return Trace(name, _short(times), _short(100 * np.exp(-hazards)), colour, style)
        if style not in ("band", "dashed"):
            on_paper = (hazards >= self.bottom * 0.999) & (hazards <= 8.01)
            times, hazards = times[on_paper], hazards[on_paper]
        hazards = np.clip(hazards, self.bottom, 8)
        texts = [
            f"{name}: {-math.expm1(-hazard):.3g} by {hours(time)}" for time, hazard in zip(times, hazards, strict=True)
        ]
        return Trace(name, _short(times), _short(hazards), colour, style, texts if style in ("bold", "open") else [])

    def _y_axis(self, axes: Axes) -> Axis:
        if axes != "weibull":
            return Axis("Reliability (%)")
        powers = range(round(math.log10(self.bottom)), 0)
        shares = [10.0**power for power in powers[:: -math.ceil(len(powers) / 7)]]
        ticks = [(-math.log1p(-share), _tick(share)) for share in [*reversed(shares), 0.632, 0.99]]
        return Axis("Failure probability", is_log=True, ticks=ticks)

    def _title(self, axes: Axes) -> str:
        return "Weibull plot" if axes == "weibull" else f"Reliability over {'log ' * (axes == 'log')}time"

    def _caption(self, axes: Axes) -> str:
        caption = "The gearbox, and one of each part. The band is what the ranges of f and b allow."
        if axes == "weibull":
            caption += " A curve falls away at its failure-free time."
        left_out = sum(not each.unlimited for each in self.result.elements) - len(self.rows)
        return f"{caption} {left_out:,} parts with longer lives are not drawn." if left_out else caption


def _tick(share: float) -> str:
    return f"{100 * share:.3g} %" if share >= 1e-5 else f"1e−{-round(math.log10(share))}"


def _short(values: Sequence[float] | Floats) -> list[float]:
    """Six digits are more than a screen can show, and keep the page small."""
    return [float(f"{value:.6g}") for value in values]
