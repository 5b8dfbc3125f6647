"""Fatigue tests at several stress levels: the S-N (Wöhler) curve."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray
from pydantic import Field
from scipy import special

from analyses.core.charts import GREY, PALETTE, Axis, Plot, Trace
from analyses.core.errors import Refused
from analyses.core.evidence.fatigue_limits import STRESS as STRESS
from analyses.core.evidence.fatigue_limits import (
    FatigueLimitDocument,
    FatigueLimitResult,
    Trial,
    evaluate_fatigue_limit,
)
from analyses.core.evidence.findings import Display, Finding, NominalOffer, RowOffer, found
from analyses.core.evidence.likelihood import Line, censored_line, least_squares
from analyses.core.evidence.normality import DOUBTFUL, FitCheck, normality, probability_plot
from analyses.core.evidence.settings import COUNT, MAX_SPECIMENS, Batch, Document, Measure, Settings, joined
from analyses.core.fields import Input, Positive
from analyses.core.formatting import counted, significant
from analyses.core.formula.arrays import Floats
from analyses.core.sheets.data_layout import Wanted
from analyses.core.table.sizes import Tests

METHOD = (
    "ln N is regressed on ln S, with n − 2 degrees of freedom for n failures. Run-outs are censored, by maximum "
    "likelihood; the scatter is then multiplied by √(n/(n − 2)), as least squares does. The curve is the median, and "
    "one straight line: it holds within the tested levels, and above any fatigue limit. Where run-outs outlast every "
    "failure, the levels above them are also fitted alone, and that line is taken if the exponents differ by over a "
    "fifth of its own."
)
_CYCLES = r"cycle|life|^n_?f?$|reversal|^2 ?n_?f$|zyklen|lastwechsel|spielzahl|lebensdauer|cykler|livslängd|ciclos|vida"

_NO_SCATTER = 1e-9
_MOST_BEND = 0.2  # of the finite zone's exponent


class SnSettings(Settings):
    label = "S-N tests"
    advice = "Cycles to failure at two or more stress levels. Run-outs count."
    kind: Literal["sn-test"] = "sn-test"
    measure: Measure = Field(default="range", title="The stress is a", description="An amplitude is half the range.")
    reference_cycles: Positive = Field(default=2e6, title="Reference life in cycles")
    fit: Literal["automatic", "all-levels", "finite-zone"] = Field(
        default="automatic",
        title="Levels to fit",
        description="The finite zone lies above the run-outs. It is taken where a fatigue limit bends the curve.",
        exclude_if=lambda fit: fit == "automatic",  # so that stored fingerprints hold
    )

    def columns(self) -> list[Wanted]:
        cycles = Wanted("cycles", "Cycles", _CYCLES, is_positive=True, unit="cycles")
        stress = replace(STRESS, unit=self.unit, measure=self.measure)
        return [stress, cycles, Wanted("run_out", "Run-out", holds="run-out", is_required=False)]

    def further_columns(self) -> list[Wanted]:
        return [COUNT]

    def data_keys(self, batches: Sequence[Batch]) -> dict[str, Any]:
        rows = zip(*(joined(batches, key, 0).tolist() for key in ("stress", "cycles", "run_out")), strict=True)
        return {"specimens": [{"stress": s, "cycles": n, "run_out": bool(flag)} for s, n, flag in rows]}


class Specimen(Input):
    stress: Positive
    cycles: Positive
    run_out: bool = Field(default=False, description="The test was stopped before it failed.")


class SnDocument(SnSettings, Document):
    specimens: list[Specimen] = Field(max_length=MAX_SPECIMENS)

    def batches(self) -> list[Batch]:
        return [
            Batch(
                {key: np.array([getattr(each, key) for each in self.specimens], float) for key in Specimen.model_fields}
            )
        ]


class SnResult(Finding):
    kind: Literal["sn-test"] = "sn-test"
    failures: int
    run_outs: int
    exponent: float = Field(description="k")
    exponent_interval: tuple[float, float] = Field(description="95 %")
    scatter: float = Field(description="Of ln N.")
    strength: float = Field(description="The median, at the reference life.")
    finite_zone_above: float | None = Field(default=None, description="If only the levels above this are fitted.")
    limit: float | None = Field(default=None, description="The median fatigue limit, beside a fit of the finite zone.")
    t: float
    fit_p: float | None


@dataclass(frozen=True)
class _Data:
    x: Floats  # ln S
    y: Floats  # ln N
    ran_out: NDArray[np.bool_]

    @property
    def failures(self) -> tuple[Floats, Floats]:
        return self.x[~self.ran_out], self.y[~self.ran_out]


def _obstacle(data: _Data) -> str:
    (x, y), needs = data.failures, "It takes at least three failures, at two stress levels."
    if len(data.x) < 2:
        return f"{'One' if len(data.x) else 'No'} specimen gives no curve. {needs}"
    if not len(x):
        return f"There are only run-outs, so no life is known. {needs}"
    if len(x) > 1 and np.ptp(x) < 1e-9:
        return "All failures are at one stress level, so the slope is unknown. Add a level, or use them as a sample."
    if len(x) < 3:
        return f"A curve and its scatter take at least three failed specimens, not {len(x)}."
    if data.ran_out.any() and least_squares(x, y).scatter < _NO_SCATTER:
        return "The failures lie exactly on a line, so they show no scatter to weigh the run-outs by."
    return ""


@dataclass(frozen=True)
class _Zone:
    """The specimens that the line is fitted to."""

    data: _Data
    above: float | None = None  # the stress that they all lie above, if they are the finite zone
    warnings: tuple[str, ...] = ()


def _outlasted(data: _Data) -> NDArray[np.bool_]:
    return np.asarray(data.ran_out & (data.y >= data.failures[1].max()))


def _zone(document: SnDocument, data: _Data) -> _Zone:
    """A fatigue limit bends the curve, and one line through the knee overrates the strength."""
    outlasted, is_forced = _outlasted(data), document.fit == "finite-zone"
    if not outlasted.any():
        return _Zone(data)
    level = max(each.stress for each, flag in zip(document.specimens, outlasted, strict=True) if flag)
    is_above, shown = data.x > data.x[outlasted].max(), document.amount(significant(level))
    finite = _Data(data.x[is_above], data.y[is_above], data.ran_out[is_above])
    if _obstacle(finite) or (own := -censored_line(finite.x, finite.y, finite.ran_out).slope) <= 0:
        few = f"Run-outs at {shown} outlast every failure, and the levels above give no curve of their own."
        if is_forced:
            raise Refused.because(f"{few} Test at higher levels, or fit all levels.", "fit")
        return _Zone(data, None, (f"{few} If a fatigue limit is near, this line overrates the strength.",))
    whole = -censored_line(data.x, data.y, data.ran_out).slope
    if abs(whole - own) <= _MOST_BEND * own and not is_forced:
        return _Zone(data)
    both = f"the exponent is {significant(own)} above {shown}, and {significant(whole)} over all levels"
    if document.fit == "all-levels":
        return _Zone(data, None, (f"A fatigue limit bends the curve: {both}. This line overrates the strength.",))
    why = "Run-outs point to a fatigue limit" if is_forced else "A fatigue limit bends the curve"
    return _Zone(finite, level, (f"{why}: {both}. Only the finite zone, above that level, is fitted.",))


def _limit(document: SnDocument, data: _Data) -> tuple[FatigueLimitResult | None, list[str]]:
    """A test that was stopped early says nothing of the limit."""
    counts = _outlasted(data) | ~data.ran_out
    trials = [Trial(stress=s.stress, run_out=s.run_out) for s, ok in zip(document.specimens, counts, strict=True) if ok]
    name = f"{document.name[:180]}, limit"
    try:
        of_limit = FatigueLimitDocument(name=name, unit=document.unit, measure=document.measure, specimens=trials)
        return evaluate_fatigue_limit(of_limit), []
    except Refused as refusal:
        return None, [f"The fatigue limit itself is not found. {refusal.problems[0].message}"]


def _is_curved(data: _Data, line: Line) -> bool:
    """Whether a square term is significant. Run-outs would bend the failures on their own."""
    x, y = data.failures
    if data.ran_out.any() or len(set(x)) < 3 or len(x) < 5 or line.scatter < _NO_SCATTER:
        return False
    square, residuals = np.square(x - line.centre), y - line.at(x)
    square -= least_squares(x, square).at(x)
    explained = (square @ residuals) ** 2 / (square @ square)
    left = max(residuals @ residuals - explained, 1e-300) / (len(x) - 3)
    return bool(special.fdtrc(1, len(x) - 3, explained / left) < DOUBTFUL)


def _warnings(document: SnDocument, data: _Data, line: Line, lowest_exponent: float, strength: float) -> Iterator[str]:
    if lowest_exponent <= 0:
        yield "The tests do not establish the slope: its interval includes 0. Test at levels further apart."
    elif line.slope > -1:
        yield "An exponent below 1 is far from any material's. Check that stress and cycles are not swapped."
    if line.scatter < _NO_SCATTER:
        yield "The specimens lie exactly on a line, which real tests never do. The scatter of 0 cannot be used."
    lives = Counter(each.cycles for each in document.specimens if not each.run_out)
    if lives[longest := max(lives)] > 1 and longest % 1e5 == 0:
        yield f"{lives[longest]} specimens failed at exactly {longest:,.0f} cycles. If they are run-outs, mark them so."
    if _is_curved(data, line):
        yield "The lives bend away from a straight line. A fatigue limit or yielding may be near the outer levels."
    if not data.x.min() - 0.15 <= math.log(strength) <= data.x.max() + 0.15:
        yield "The reference life lies outside the tests, so the strength is extrapolated. Add the row for the slope."


def _rows(document: SnDocument, line: Line, tests: Tests, strength: float) -> list[RowOffer]:
    name, of = document.name, counted(tests.count, "failure")
    shared: dict[str, Any] = {"quantity": "life", "exponent": -line.slope, "t": tests.t(), "is_relative": True}
    return [
        RowOffer(
            key="scatter",
            name=f"{name}: scatter",
            basis=f"The scatter in ln N of {of}.",
            size=line.scatter,
            source_class="scatter",
            tests=tests,
            **shared,
        ),
        RowOffer(
            key="few-tests",
            name=f"{name}: few tests",
            basis=f"The scatter over √n, for {of}.",
            size=line.scatter / math.sqrt(tests.count),
            source_class="statistical",
            tests=tests.of_the_mean(),
            **shared,
        ),
        RowOffer(
            key="extrapolation",
            name=f"{name}: slope",
            basis="The slope's error, carried from the middle of the tests to the reference life.",
            size=line.slope_error * abs(math.log(strength) - line.centre),
            source_class="statistical",
            tests=tests.of_the_mean(),
            is_optional=True,
            **shared,
        ),
    ]


def _curve(document: SnDocument, data: _Data, line: Line, strength: float) -> Plot:
    ends = np.array([min(data.x.min(), math.log(strength)) - 0.03, max(data.x.max(), math.log(strength)) + 0.03])
    stresses = np.exp(ends).tolist()

    def lives(z: float) -> list[float]:
        return list(np.exp(np.clip(line.at(ends) + z * line.scatter, -99, 99)).tolist())

    def specimens(chosen: NDArray[np.bool_]) -> tuple[list[float], list[float]]:
        return np.exp(data.y[chosen]).tolist(), np.exp(data.x[chosen]).tolist()

    traces = [
        Trace("Median", lives(0), stresses, PALETTE[1]),
        Trace("5 % fail", lives(-1.645), stresses, GREY, "dashed"),
        Trace("Failed", *specimens(~data.ran_out), PALETTE[0], "points"),
        Trace("Run-out", *specimens(data.ran_out), PALETTE[2], "open"),
    ]
    axes = Axis("Cycles", is_log=True), Axis(document.axis(f"Stress {document.measure}"), is_log=True)
    return Plot("curve", "S-N curve", "Half of all parts fail before the median line.", *axes, traces)


def _residual_plot(data: _Data, line: Line) -> Plot:
    """The shares are Herd and Johnson's, which allow for the run-outs."""
    residuals = data.y - line.at(data.x)
    order = np.argsort(residuals)
    at_risk, failed = np.arange(len(order), 0, -1), ~data.ran_out[order]
    shares = 1 - np.cumprod(at_risk[failed] / (at_risk[failed] + 1))
    return probability_plot(
        residuals[order][failed], shares, 0, line.scatter, Axis("Life over the median", is_log=True)
    )


def evaluate_sn_tests(document: SnDocument) -> SnResult:
    columns = document.batches()[0].columns
    data = _Data(np.log(columns["stress"]), np.log(columns["cycles"]), columns["run_out"] > 0)
    if obstacle := _obstacle(data):
        raise Refused.because(obstacle, "specimens")
    tested, zone = data, _zone(document, data)
    data, (limit, no_limit) = zone.data, _limit(document, tested) if zone.above else (None, [])
    line, run_outs = censored_line(data.x, data.y, data.ran_out), int(data.ran_out.sum())
    all_run_outs = int(tested.ran_out.sum())
    failures = len(tested.x) - all_run_outs
    exponent, tests = -line.slope, Tests(count=len(data.x) - run_outs, parameters=2)
    beyond = line.level - math.log(document.reference_cycles)
    if exponent <= 0 or abs(beyond) > 30 * exponent:
        raise Refused.because("The lives do not fall as the stress rises, so there is no S-N curve.", "specimens")
    strength = math.exp(line.centre + beyond / exponent)
    reach = float(special.stdtrit(tests.count - 2, 0.975)) * line.slope_error
    check = FitCheck("With run-outs, see the plot", None) if run_outs else normality(data.y - line.at(data.x))
    shown = document.amount(significant(strength))
    at = f"{document.reference_cycles:,.15g} cycles"
    figures = [
        ("Specimens", f"{len(tested.x):,}", f"{counted(failures, 'failure')} and {counted(all_run_outs, 'run-out')}."),
        (
            "Exponent k",
            significant(exponent),
            f"N ∝ S⁻ᵏ. From {significant(exponent - reach)} to {significant(exponent + reach)}, at 95 %.",
        ),
        ("Strength", shown, f"The median stress {document.measure} at {at}."),
        ("Scatter", significant(line.scatter), "The standard deviation of ln N."),
        ("t-correction", significant(tests.t()), "For n − 2 degrees of freedom."),
        *([] if run_outs else [check.figure()]),
    ]
    if zone.above:
        figures.append(("In the finite zone", f"{len(data.x):,}", "The specimens that the line is fitted to."))
    if limit:
        figures.append(("Fatigue limit", document.amount(significant(limit.limit)), "The median, from all levels."))
    of_limit = (
        [row.model_copy(update={"key": f"limit-{row.key}", "is_optional": True}) for row in limit.rows] if limit else []
    )
    nominal = NominalOffer(
        key="strength",
        name="Strength",
        basis=figures[2][2],
        quantity="strength",
        unit=document.unit,
        value=strength,
        measure=document.measure,
        reference_cycles=document.reference_cycles,
        exponent=exponent,
    )
    return SnResult(
        name=document.name,
        verdict=found(
            f"The strength at {at} is a stress {document.measure} of {shown}.",
            f"The exponent is {significant(exponent)}, and the scatter in life {significant(line.scatter)}.",
        ),
        warnings=[
            *zone.warnings,
            *no_limit,
            *_warnings(document, data, line, exponent - reach, strength),
            *check.warnings("A lognormal scatter", "Look for an outlier, or a second kind of failure."),
        ],
        rows=[*_rows(document, line, tests, strength), *of_limit]
        if line.scatter >= _NO_SCATTER and exponent > reach
        else [],
        nominals=[*([nominal] if exponent > reach else []), *(limit.nominals if limit else [])],
        display=Display(figures, [_curve(document, tested, line, strength), _residual_plot(data, line)]),
        failures=failures,
        run_outs=all_run_outs,
        finite_zone_above=zone.above,
        limit=limit.limit if limit else None,
        exponent=exponent,
        exponent_interval=(exponent - reach, exponent + reach),
        scatter=line.scatter,
        strength=strength,
        t=tests.t(),
        fit_p=check.p,
    )
