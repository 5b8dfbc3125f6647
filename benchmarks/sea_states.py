"""Ten years of hourly sea states and four contours beside virocon, and a hundred years beside ten."""

import statistics
import warnings
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from analyses.common.plotly import plotly_figure
from analyses.core.evidence.sea.document import SeaDocument
from analyses.core.evidence.sea.evaluation import evaluate_sea_states
from analyses.core.evidence.sea.invented import invented_record
from analyses.core.formula.arrays import Floats
from analyses.core.validation import validate
from benchmarks.measuring import timed

YEARS = 10
RETURN_PERIODS = [1.0, 20.0, 50.0, 100.0]
MOST_GROWTH = 12

_REPEATS = 9
_POINTS = 120
_AGREEMENT = 0.01  # virocon finds its moments by a search


def _own(record: dict[str, Floats]) -> list[tuple[float, float]]:
    """All that the page needs: the checks, the fit, the intervals, the runs and the charts' figures."""
    result = evaluate_sea_states(validate(SeaDocument, {**record, "return_periods": RETURN_PERIODS}))
    for chart in result.display.charts:
        plotly_figure(chart)
    return [(contour.height, contour.period) for contour in result.contours]


def _peer(record: dict[str, Floats]) -> list[tuple[float, float]]:
    """The same model and its contours, with no chart."""
    import virocon

    distributions, _, _ = virocon.get_DNVGL_Hs_Tz()
    model = virocon.GlobalHierarchicalModel(distributions)
    with warnings.catch_warnings(action="ignore"):
        model.fit(np.column_stack([record["heights"], record["periods"]]), [{"method": "mom"}, None])
    shares = (virocon.calculate_alpha(1, years) for years in RETURN_PERIODS)
    contours = (virocon.IFORMContour(model, share, n_points=_POINTS).coordinates for share in shares)
    return [tuple(points[points[:, 0].argmax()].tolist()) for points in contours]


def measure() -> dict[str, Any]:
    record, tenfold = (invented_record(years, step_hours=1) for years in (YEARS, 10 * YEARS))
    works: dict[str, Callable[[], Any]] = {
        "own": partial(_own, record),
        "peer": partial(_peer, record),
        "tenfold": partial(_own, tenfold),
    }
    apart = float(np.abs(np.array(works["own"]()) / works["peer"]() - 1).max())
    turns = [{name: timed(work)[0] for name, work in works.items()} for _ in range(_REPEATS)]
    seconds = {name: statistics.median(turn[name] for turn in turns) for name in works}
    speedup, growth = seconds["peer"] / seconds["own"], seconds["tenfold"] / seconds["own"]
    return {
        "states": len(record["heights"]),
        "seconds": round(seconds["own"], 3),
        "virocon_seconds": round(seconds["peer"], 3),
        "speedup": round(speedup, 2),
        "largest_difference": round(apart, 5),
        "time_growth": round(growth, 1),
        "passed": apart <= _AGREEMENT and speedup >= 1 and growth <= MOST_GROWTH,
    }


def describe(figures: dict[str, Any]) -> str:
    return (
        f"{figures['states']:,} states and four contours: {figures['seconds']} s, {figures['speedup']} times as fast "
        f"as virocon. The tops differ by at most {figures['largest_difference']:.2%}.\n"
        f"Ten times the states take {figures['time_growth']} times as long.\n"
        f"{'Every' if figures['passed'] else 'NOT every'} target is met."
    )
