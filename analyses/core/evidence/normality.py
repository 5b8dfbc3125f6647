"""Whether values look normal: a probability plot, and the Shapiro–Wilk test."""

from dataclasses import dataclass

import numpy as np
from scipy import special

from analyses.core.charts import PALETTE, Axis, Plot, Trace, thinned_ranks
from analyses.core.formatting import significant
from analyses.core.formula.arrays import Floats

DOUBTFUL = 0.05
_FEWEST_TO_TEST = 5
_MOST_FOR_SHAPIRO = 5000


@dataclass(frozen=True)
class FitCheck:
    test: str
    p: float | None  # None if the values are too few

    def figure(self) -> tuple[str, str, str]:
        shown = "too few values" if self.p is None else "p < 0.01" if self.p < 0.01 else f"p = {significant(self.p, 2)}"
        return "Check of the fit", shown, f"{self.test}. Below {DOUBTFUL} casts doubt on the model."

    def warnings(self, model: str, advice: str) -> list[str]:
        is_doubtful = self.p is not None and self.p < DOUBTFUL
        return [f"{model} fits poorly ({self.figure()[1]}). {advice}"] if is_doubtful else []


def normality(values: Floats) -> FitCheck:
    from scipy import stats  # it takes most of a second to load

    if len(values) < _FEWEST_TO_TEST or not values.std():
        return FitCheck("Shapiro–Wilk test", None)
    scaled = (values - values.mean()) / values.std()
    if len(values) > _MOST_FOR_SHAPIRO:
        return FitCheck("D'Agostino–Pearson test", float(stats.normaltest(scaled).pvalue))
    return FitCheck("Shapiro–Wilk test", float(stats.shapiro(scaled).pvalue))


def plotting_positions(count: int) -> Floats:
    """Blom's, which suit the normal distribution."""
    return (np.arange(count) + 0.625) / (count + 0.25)


def probability_plot(ordered: Floats, shares: Floats, mean: float, sd: float, axis: Axis) -> Plot:
    """On a logarithmic axis, the values and their moments are given as logarithms."""
    shown = thinned_ranks(len(ordered))
    scores = special.ndtri(shares[shown])
    ends = np.array([-1.1, 1.1]) * np.abs(scores).max()
    placed = np.exp if axis.is_log else np.asarray
    traces = [
        Trace("Fit", ends.tolist(), placed(mean + sd * ends).tolist(), PALETTE[1]),
        Trace("Data", scores.tolist(), placed(ordered[shown]).tolist(), PALETTE[0], "points"),
    ]
    caption = "The points follow the line if the distribution fits. Look at the end where failure lies."
    return Plot("probability", "Probability plot", caption, Axis("Normal score"), axis, traces)
