"""The face width or module that just passes, with all else held."""

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np
from pydantic import Field
from scipy.optimize import brentq

from analyses.core.charts import GREY, PALETTE, Axis, Plot, Trace
from analyses.core.formatting import rounded_up, significant
from analyses.core.formula.arrays import Floats
from analyses.core.improvement.margins import needed_distance
from analyses.core.kinds import Outcome
from analyses.core.table.document import TableDocument
from analyses.core.table.evaluation import evaluate_table
from analyses.core.table.results import TableResult
from analyses.core.table.target import Requirement
from gears.core.tooth.document import ToothDocument
from gears.core.tooth.quantities import QUANTITIES
from gears.core.tooth.rows import is_in_own_unit, own_rows

Dimension = Literal["face_width", "module"]
DIMENSIONS: tuple[Dimension, ...] = ("face_width", "module")

# The first choices of ISO 54.
STANDARD_MODULES = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 32, 40, 50)
_WIDEST_SEARCH = 1000  # times the present size, either way


class ToothSizing(Outcome):
    face_width_mm: float | None = Field(description="Null if none within a factor of 1,000 just passes.")
    module_mm: float | None
    standard_module_mm: float | None = Field(description="The next of ISO 54's first choices.")


@dataclass(frozen=True)
class MarginCurve:
    """The stress falls in proportion to the dimension. A tolerance in mm stays, and so counts for less."""

    dimension: Dimension
    present: float
    distance: float  # δ at present
    variance: tuple[float, float, float]  # τ² as a polynomial in present/size
    requirement: Requirement

    @classmethod
    def of(
        cls, dimension: Dimension, document: ToothDocument, table: TableDocument, result: TableResult
    ) -> "MarginCurve":
        variance = (0.0, 0.0, result.variance or 0)
        keys, is_judged_anew = list(own_rows(document)), "size" in document.changed_rows.get(dimension, {})
        if dimension in keys and is_in_own_unit(document.uncertainty[dimension]) and not is_judged_anew:
            at = keys.index(dimension)
            without, mirrored = (_variance_with_effect_times(factor, table, at) for factor in (0, -1))
            variance = ((variance[2] + mirrored) / 2 - without, (variance[2] - mirrored) / 2, without)
        return cls(dimension, document.nominals()[dimension], result.nominal or 0, variance, table.requirement)

    def spare(self, size: Floats | float) -> Floats:
        """δ less the δ that would just pass."""
        uncertainty = np.sqrt(np.maximum(np.polyval(self.variance, self.present / size), 0))
        return np.asarray(self.distance + np.log(size / self.present) - needed_distance(uncertainty, self.requirement))

    def just_passing(self) -> float | None:
        low, high = self.present / _WIDEST_SEARCH, self.present * _WIDEST_SEARCH
        if not self.spare(low) < 0 < self.spare(high):
            return None
        return float(brentq(lambda size: float(self.spare(size)), low, high, xtol=1e-14 * low, rtol=1e-14))

    def chart(self) -> Plot:
        title, passing = QUANTITIES[self.dimension].title, self.just_passing()
        ends = [self.present, passing or self.present]
        sizes = np.linspace(0.6 * min(ends), 1.4 * max(ends), 60)

        def margin(at: Floats | float) -> list[float]:
            return list(map(float, np.atleast_1d(np.exp(np.clip(self.spare(at), -600, 600)))))

        traces = [
            Trace("Margin", sizes.tolist(), margin(sizes), PALETTE[0]),
            Trace("Needed", [sizes[0].item(), sizes[-1].item()], [1, 1], GREY, "dashed"),
            Trace(f"Now: {significant(self.present)} mm", [self.present], margin(self.present), PALETTE[0], "points"),
        ]
        if passing:
            traces.append(
                Trace(f"Just passes: {significant(rounded_up(passing))} mm", [passing], [1], PALETTE[2], "open")
            )
        return Plot(
            f"margin-{self.dimension}",
            f"Margin against {title.lower()}",
            "The design passes from 1. Force, J, Km and the size factor are held as they are.",
            Axis(f"{title} (mm)"),
            Axis("Safety factor over that needed"),
            traces,
        )


def _variance_with_effect_times(factor: float, table: TableDocument, position: int) -> float:
    sources = list(table.sources)
    row = sources[position]
    sources[position] = row.model_copy(update={"sensitivity": factor * (row.sensitivity or 0)})
    return evaluate_table(table.model_copy(update={"sources": sources})).variance or 0


def margin_curves(document: ToothDocument, table: TableDocument, result: TableResult) -> list[MarginCurve]:
    """There are none while the table is incomplete."""
    return [MarginCurve.of(dimension, document, table, result) for dimension in DIMENSIONS if result.complete]


def sizing_of(curves: list[MarginCurve]) -> ToothSizing | None:
    if not curves:
        return None
    width, module = (curve.just_passing() for curve in curves)
    fitting = (each for each in STANDARD_MODULES if module and (each > module or math.isclose(each, module)))
    return ToothSizing(face_width_mm=width, module_mm=module, standard_module_mm=next(fitting, None))
