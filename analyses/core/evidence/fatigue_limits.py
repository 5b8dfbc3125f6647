"""Pass-or-fail tests at several levels, such as a staircase."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray
from pydantic import Field
from scipy import special

from analyses.core.charts import PALETTE, Axis, Chart, Plot, Trace
from analyses.core.errors import Refused
from analyses.core.evidence.findings import Display, Finding, NominalOffer, RowOffer, found
from analyses.core.evidence.likelihood import Threshold, probit
from analyses.core.evidence.normality import FitCheck
from analyses.core.evidence.settings import (
    COUNT,
    MAX_SPECIMENS,
    Batch,
    Document,
    Measure,
    Settings,
    each_counted,
    joined,
)
from analyses.core.fields import Input, Positive
from analyses.core.formatting import counted, significant
from analyses.core.formula.arrays import Floats
from analyses.core.sheets.data_layout import Wanted
from analyses.core.table.sizes import Tests

METHOD = (
    "Each specimen has a fatigue limit of its own, lognormal over specimens, and fails if the stress is above it. "
    "Median and scatter are fitted by maximum likelihood. A pass or a failure says little about scatter, so its t is "
    "that of a sample whose standard deviation would be as uncertain."
)
STRESS = Wanted(
    "stress",
    "Stress",
    r"stress|load(?!.?(cycle|ratio))|force|range|amplitud|level|^(s|σ|sigma)_?[ar]?$|[δ∆][sσ]|spannung|schwingbreite|kraft"
    r"|^last$|spänning|contrainte|charge|tensi[oó]n|tensão|esfuerzo|carga",
    is_positive=True,
)
TALLIES = [
    Wanted(key, title, headings, holds="tally", is_required=False)
    for key, title, headings in (
        ("run_outs", "Number of run-outs", r"run.?outs?|surviv|(not |un|non.?)(fail|broke)|durchläufer|genomlöpare"),
        ("failures", "Number failed", r"fail(ed|ures?|s)\b|broken|fractures|br[uü]che?\b|ausfälle|brott"),
        ("tested", "Number tested", r"tested|trials|^total$|^n$|(^|of )(tests|specimens)$|geprüft|provade"),
    )
]


class FatigueLimitSettings(Settings):
    label = "Fatigue-limit tests"
    advice = "Specimens that failed or survived at several stress levels, as in a staircase."
    kind: Literal["fatigue-limit"] = "fatigue-limit"
    measure: Measure = Field(
        default="amplitude", title="The stress is a", description="An amplitude is half the range."
    )

    def columns(self) -> list[Wanted]:
        return [replace(STRESS, unit=self.unit, measure=self.measure), Wanted("run_out", "Run-out", holds="run-out")]

    def further_columns(self) -> list[Wanted]:
        return [COUNT, *TALLIES]

    def stored_columns(self, read: dict[str, Floats]) -> dict[str, Floats]:
        return read if "run_out" in read else _each_specimen(read)

    def data_keys(self, batches: Sequence[Batch]) -> dict[str, Any]:
        rows = zip(joined(batches, "stress").tolist(), joined(batches, "run_out"), strict=True)
        return {"specimens": [{"stress": stress, "run_out": bool(flag)} for stress, flag in rows]}


def _each_specimen(levels: dict[str, Floats]) -> dict[str, Floats]:
    """From the counts at each level."""
    if sum(each.key in levels for each in TALLIES) < 2:
        raise Refused.because("Counts for each level need two of the columns tested, failures and run_outs.", "columns")
    failed = levels["failures"] if "failures" in levels else levels["tested"] - levels["run_outs"]
    lasted = levels["run_outs"] if "run_outs" in levels else levels["tested"] - failed
    if (is_odd := (failed < 0) | (lasted < 0) | (failed + lasted != levels.get("tested", failed + lasted))).any():
        level = significant(levels["stress"][is_odd.argmax()])
        raise Refused.because(f"At the stress {level}, the failures and run-outs do not add up to the number tested.")
    counts = np.column_stack([failed, lasted]).ravel()
    outcomes = {"stress": np.repeat(levels["stress"], 2), "run_out": np.tile([0.0, 1.0], len(failed))}
    return each_counted(outcomes, counts, MAX_SPECIMENS)


class Trial(Input):
    stress: Positive
    run_out: bool = Field(description="It survived.")


class FatigueLimitDocument(FatigueLimitSettings, Document):
    specimens: list[Trial] = Field(max_length=MAX_SPECIMENS)

    def batches(self) -> list[Batch]:
        return [
            Batch({key: np.array([getattr(each, key) for each in self.specimens], float) for key in Trial.model_fields})
        ]


class FatigueLimitResult(Finding):
    kind: Literal["fatigue-limit"] = "fatigue-limit"
    limit: float = Field(description="The median.")
    limit_error: float = Field(description="The standard error of its logarithm.")
    scatter: float = Field(description="Of ln S.")
    t: float
    fit_p: float | None


def _obstacle(failed: Floats, survived: Floats) -> str:
    if len(failed) + len(survived) < 2:
        return "One specimen, or none, gives no fatigue limit. It takes failures and run-outs at several levels."
    if not len(failed):
        return "There are only run-outs, so the limit lies somewhere above them. Test at a higher stress."
    if not len(survived):
        return "Every specimen failed, so the limit lies somewhere below them. Test at a lower stress."
    if len({*failed, *survived}) < 2:
        return "All specimens are at one stress level, so the scatter is unknown. Test at other levels too."
    if np.log(failed).mean() <= np.log(survived).mean() + 1e-9:
        return "The failures do not lie at higher stresses than the run-outs. Check which is marked as which."
    if survived.max() <= failed.min():
        return "No run-out lies above a failure, so the scatter cannot be told from zero. Test with smaller steps."
    return ""


def _fit_check(x: Floats, has_failed: NDArray[np.bool_], fit: Threshold) -> FitCheck:
    levels, level_of, counts = np.unique(x, return_inverse=True, return_counts=True)
    if len(levels) < 3 or counts.mean() < 3:
        return FitCheck("Pearson's χ² over the levels", None)
    chance = np.clip(special.ndtr((levels - fit.mean) / fit.scatter), 1e-12, 1 - 1e-12)
    misfit = np.square(np.bincount(level_of, has_failed) - counts * chance) / (counts * chance * (1 - chance))
    return FitCheck("Pearson's χ² over the levels", float(special.chdtrc(len(levels) - 2, misfit.sum())))


def _charts(
    document: FatigueLimitDocument, stress: Floats, has_failed: NDArray[np.bool_], fit: Threshold
) -> list[Chart]:
    axis, numbers = Axis(document.axis(f"Stress {document.measure}")), np.arange(1, len(stress) + 1)
    in_order = [
        Trace("Fatigue limit", [1, len(stress)], [math.exp(fit.mean)] * 2, PALETTE[1]),
        Trace("Failed", numbers[has_failed].tolist(), stress[has_failed].tolist(), PALETTE[0], "points"),
        Trace("Run-out", numbers[~has_failed].tolist(), stress[~has_failed].tolist(), PALETTE[2], "open"),
    ]
    levels, level_of, counts = np.unique(stress, return_inverse=True, return_counts=True)
    along = np.geomspace(0.95 * levels[0], 1.05 * levels[-1], 80)
    shares = [
        Trace("Fit", along.tolist(), special.ndtr((np.log(along) - fit.mean) / fit.scatter).tolist(), PALETTE[1]),
        Trace("Tested", levels.tolist(), (np.bincount(level_of, has_failed) / counts).tolist(), PALETTE[0], "points"),
    ]
    return [
        Plot(
            "staircase", "The tests in order", "Half of all parts fail at the limit.", Axis("Specimen"), axis, in_order
        ),
        Plot(
            "shares",
            "Failures at each level",
            "The points follow the curve if the model fits.",
            axis,
            Axis("Share that fails"),
            shares,
        ),
    ]


def evaluate_fatigue_limit(document: FatigueLimitDocument) -> FatigueLimitResult:
    columns = document.batches()[0].columns
    stress, has_failed = columns["stress"], columns["run_out"] == 0
    if obstacle := _obstacle(stress[has_failed], stress[~has_failed]):
        raise Refused.because(obstacle, "specimens")
    fit = probit(np.log(stress), has_failed)
    if fit.relative_scatter_error > 1 or abs(fit.mean) > 41:
        raise Refused.because(
            "Failure depends too weakly on the stress for a limit to be found. Test more, at levels further apart.",
            "specimens",
        )
    check, limit = _fit_check(np.log(stress), has_failed, fit), math.exp(fit.mean)
    tests = Tests(count=len(stress), parameters=0, worth=1 / (2 * len(stress) * fit.relative_scatter_error**2))
    shared: dict[str, Any] = {"quantity": "strength", "t": tests.t(), "is_relative": True}
    of, shown = counted(len(stress), "specimen"), document.amount(significant(limit))
    rows = [
        RowOffer(
            key="scatter",
            name=f"{document.name}: scatter",
            basis=f"The scatter in ln S of {of}.",
            size=fit.scatter,
            source_class="scatter",
            tests=tests,
            **shared,
        ),
        RowOffer(
            key="few-tests",
            name=f"{document.name}: few tests",
            basis=f"The standard error of the limit from {of}.",
            size=fit.mean_error,
            source_class="statistical",
            tests=tests.of_the_mean(),
            **shared,
        ),
    ]
    meaning = f"The median stress {document.measure}."
    figures = [
        ("Specimens", f"{len(stress):,}", f"{counted(int(has_failed.sum()), 'failure')}."),
        ("Fatigue limit", shown, meaning),
        ("Its standard error", significant(fit.mean_error), "Relative."),
        ("Scatter", significant(fit.scatter), "The standard deviation of ln S."),
        ("t-correction", significant(tests.t()), "Large, since a pass or a failure says little about scatter."),
        check.figure(),
    ]
    return FatigueLimitResult(
        name=document.name,
        verdict=found(
            f"The fatigue limit is a stress {document.measure} of {shown}.",
            f"Its scatter is {significant(fit.scatter)}.",
        ),
        warnings=check.warnings("A lognormal limit", "Look for a second kind of failure."),
        rows=rows,
        nominals=[
            NominalOffer(
                key="limit",
                name="Fatigue limit",
                basis=meaning,
                quantity="strength",
                unit=document.unit,
                value=limit,
                measure=document.measure,
            )
        ],
        display=Display(figures, _charts(document, stress, has_failed, fit)),
        limit=limit,
        limit_error=fit.mean_error,
        scatter=fit.scatter,
        t=tests.t(),
        fit_p=check.p,
    )
