"""Losses or junction temperatures over time, with a module's network and curves, as a document."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any, Literal, Self

import numpy as np
from pydantic import Field, model_validator

from analyses.core.errors import Refused, quote
from analyses.core.evidence.conditions import MAX_CONDITIONS, ScatterDiagram, Wind
from analyses.core.evidence.cycling.curves import CyclingCurve, refuse_crossing
from analyses.core.evidence.cycling.thermal import FosterNetwork
from analyses.core.evidence.histories import TIMES, History, joined_histories, refuse_misplaced_data
from analyses.core.evidence.series import Series
from analyses.core.evidence.settings import Batch, Condition, Document, Settings
from analyses.core.fields import Positive
from analyses.core.formatting import significant
from analyses.core.formula.arrays import Floats
from analyses.core.sheets.data_layout import Wanted
from analyses.core.sheets.heading_units import name_in

_LOSSES = r"loss|dissip|^p_?(v|tot|igbt)?$|verlust|förlust|perte|p[ée]rdida|^values?$"
_TEMPERATURES = r"junction|^t_?v?j|sperrschicht|jonction|^temp(eratur[ea]?)?$|^values?$"
_STEP_TOLERANCE = 0.01


class CyclingSettings(Settings):
    label = "Power cycling"
    advice = "Losses or junction temperatures of an IGBT module over time. Gives its life on the manufacturer's curves."
    has_conditions = True
    in_grids = ("thermal", "curves", "wind", "scatter_diagram")
    kind: Literal["power-cycling"] = "power-cycling"
    unit: Literal[""] = Field(default="", description="The values are in W with `thermal`, and otherwise in °C.")
    step_s: Positive | None = Field(
        default=None, title="Step in seconds", description="Between values. Blank takes it from a column of times."
    )
    thermal: FosterNetwork | None = Field(default=None, title="Foster network")
    curves: list[CyclingCurve] = Field(default_factory=list, max_length=12, title="Power-cycling curves")
    wind: Wind | None = None
    scatter_diagram: ScatterDiagram | None = Field(default=None, title="Wave scatter diagram")

    @model_validator(mode="after")
    def _fits_together(self) -> Self:
        refuse_crossing(self.curves)
        if self.wind and self.scatter_diagram:
            raise Refused.because("Weight by the wind or by a scatter diagram, not by both.", "scatter_diagram")
        return self

    @property
    def stored_key(self) -> str:
        """Data are stored as what they are, so that a change of settings cannot turn degrees into watts."""
        return "losses" if self.thermal else "temperatures"

    def columns(self) -> list[Wanted]:
        if self.thermal:
            return [Wanted("values", "Power loss", _LOSSES, blanks="gaps", unit="W"), TIMES]
        return [Wanted("values", "Junction temperature", _TEMPERATURES, blanks="gaps", unit="°C"), TIMES]

    def refuse_headings(self, headings: Mapping[str, str]) -> None:
        heading = headings["values"]
        if self.thermal and re.search(r"temp|^t_?v?j", name_in(heading)):
            raise Refused.because(
                f"The column {quote(heading)} holds temperatures, and with a Foster network the data are losses. "
                "Choose another column, or remove the network."
            )
        if not self.thermal and re.search(r"loss|power|dissip|verlust", name_in(heading)):
            raise Refused.because(
                f"The column {quote(heading)} holds losses. Give the Foster network first, under Settings."
            )

    def refuse_times(self, times: Floats) -> None:
        steps = np.diff(times)
        if self.thermal and len(steps) and np.abs(steps - steps.mean()).max() > steps.mean() / 4:
            raise Refused.because(
                f"The steps in time run from {significant(steps.min())} to {significant(steps.max())} s, and the "
                "thermal network needs even ones. Resample the losses."
            )

    def stored_columns(self, read: dict[str, Floats]) -> dict[str, Floats]:
        return {self.stored_key: read["values"]}

    def data_keys(self, batches: Sequence[Batch]) -> dict[str, Any]:
        if any(self.stored_key not in batch.columns for batch in batches):
            held, change = ("temperatures", "Remove") if self.thermal else ("losses", "Give")
            raise Refused.because(
                f"Some of the data were added as {held}. {change} the Foster network, or replace them."
            )
        steps: dict[str, float] = {}
        for batch in batches if self.thermal else ():
            name, duration = batch.condition.name, batch.condition.duration
            step = duration and duration / len(batch)
            if step and not math.isclose(step, steps.setdefault(name, step), rel_tol=_STEP_TOLERANCE):
                raise Refused.because(
                    f"Data with steps of {significant(steps[name])} and {significant(step)} s cannot be joined into "
                    "one history. Give each a condition of its own."
                )
        renamed = [replace(batch, columns={"values": batch.columns[self.stored_key]}) for batch in batches]
        return {"conditions": joined_histories(renamed)}


class CyclingDocument(CyclingSettings, Document):
    values: Series | None = Field(default=None, description="One history. For several, give `conditions`.")
    duration: Positive | None = Field(default=None, description="Of `values`, in seconds; in place of `step_s`.")
    conditions: list[History] = Field(default_factory=list, max_length=MAX_CONDITIONS)

    @model_validator(mode="after")
    def _has_data_in_one_place(self) -> Self:
        refuse_misplaced_data(self.values, self.duration, self.conditions)
        return self

    def histories(self) -> list[History]:
        return self.conditions if self.values is None else [History(values=self.values, duration=self.duration)]

    def step_of(self, history: History) -> float:
        name = f"The history {quote(history.name)}" if history.name else "The history"
        own = history.duration and history.duration / len(history.values)
        if not (step := self.step_s or own):
            raise Refused.because(f"{name} has no times. Give the step between its values, in seconds.", "step_s")
        # A duration may have been measured from the first value to the last, which is a step less.
        if own and not math.isclose(own, step, rel_tol=_STEP_TOLERANCE + 1 / len(history.values)):
            raise Refused.because(
                f"{name} has a step of {significant(own)} s, and the settings give {significant(step)} s. "
                "Clear that setting, or correct the duration.",
                "step_s",
            )
        return step

    def batches(self) -> list[Batch]:
        return [
            Batch({self.stored_key: history.values}, Condition(**history.model_dump(exclude={"values"})))
            for history in self.histories()
        ]
