"""From a record of sea states to its contours, their checks, and what they offer to tables."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from analyses.core.errors import Refused
from analyses.core.evidence.findings import Display, NominalOffer, RowOffer, found
from analyses.core.evidence.sea import display
from analyses.core.evidence.sea.document import SYMBOLS, SeaDocument
from analyses.core.evidence.sea.joint import JointModel, PeriodModel, bins_of, fit_heights
from analyses.core.evidence.sea.record import SeaRecord, checked_record
from analyses.core.evidence.sea.results import HeightFit, PeriodFit, SeaContour, SeaResult
from analyses.core.evidence.sea.runs import extreme_runs, fatigue_runs, scatter_diagram
from analyses.core.evidence.sea.uncertainty import Z95, Resampled, StormLevels, resampled, storm_levels
from analyses.core.formatting import counted, percent, significant
from analyses.core.sheets.dates import YEAR

METHOD = (
    "The significant wave height has a Weibull distribution of three parameters, by the method of moments. For a given "
    "height the period is lognormal, with μ = a₀ + a₁·h^a₂ and σ = b₀ + b₁·exp(b₂·h) fitted to bins of height. "
    "Contours are by the inverse first-order reliability method (IFORM), which takes the states to be independent. "
    "Those of a storm are not, so each top is set beside the level from peaks over a threshold. The interval comes "
    "from resampling whole years, and holds only if the model does. Runs for fatigue are ranked by share·Hsᵏ/T, which "
    "knows nothing of a resonance. Direction, swell beside wind sea, the depth of the water and a changing climate are "
    "not considered. The heights are those of sea states: a single wave can be about twice as high."
)

_AROUND = np.linspace(0, 2 * math.pi, 121)
_MODELS_APART = 0.2  # on the log scale


def _share_beyond(record: SeaRecord, years: float) -> float:
    """p = d/n."""
    return record.duration / (years * YEAR)


def _contour(
    record: SeaRecord, model: JointModel, resamples: Resampled, years: float, from_peaks: float | None
) -> SeaContour:
    share = _share_beyond(record, years)
    heights, periods = model.contour(share, _AROUND)
    top, error = float(heights[0]), resamples.error(share)
    reach = math.exp(Z95 * resamples.t * error)
    return SeaContour(
        return_period=years,
        height=top,
        period=float(periods[0]),
        above=int((record.heights > top).sum()),
        expected_above=len(record.heights) * share,
        relative_error=error,
        interval95=(top / reach, top * reach),
        from_peaks=from_peaks,
        points=list(zip(heights.round(4).tolist(), periods.round(4).tolist(), strict=True)),
    )


def _contours(
    document: SeaDocument, record: SeaRecord, model: JointModel, resamples: Resampled, storms: StormLevels | None
) -> list[SeaContour]:
    # Below its threshold, a fit of peaks says nothing.
    levels = [level if level > storms.threshold else None for level in storms.levels] if storms else []
    by_years = dict(zip(document.return_periods, levels, strict=False))
    return [_contour(record, model, resamples, years, by_years.get(years)) for years in document.return_periods]


def _rows(document: SeaDocument, contour: SeaContour, resamples: Resampled) -> Iterator[RowOffer]:
    years, parts = f"{contour.return_period:g}", "years" if resamples.is_by_years else "months"
    record = RowOffer(
        key=f"short-record-{years}",
        name=f"{document.name}: short record, {years}-year height",
        basis=f"The standard error of the {years}-year height, from resampling {resamples.parts} {parts}. "
        "A load is taken to follow the height.",
        quantity="load",
        exponent=document.exponent,
        is_optional=contour.return_period != max(document.return_periods),
        size=contour.relative_error,
        is_relative=True,
        t=resamples.t,
        source_class="statistical",
    )
    yield record
    if contour.from_peaks:
        yield record.model_copy(
            update={
                "key": f"model-{years}",
                "name": f"{document.name}: choice of model, {years}-year height",
                "basis": f"Half the difference between the contour's {significant(contour.height)} m and "
                f"{significant(contour.from_peaks)} m from peaks over a threshold. "
                "A load is taken to follow the height.",
                "size": abs(math.log(contour.height / contour.from_peaks)) / 2,
                "t": 1.0,
                "source_class": "model",
            }
        )


def _nominal(document: SeaDocument, record: SeaRecord, contour: SeaContour, t: float) -> NominalOffer:
    years = f"{contour.return_period:g}"
    return NominalOffer(
        key=f"height-{years}",
        name=f"{years}-year significant wave height",
        basis=f"The top of its contour, from {significant(record.years)} years.",
        quantity="load",
        unit="m",
        is_optional=contour.return_period != max(document.return_periods),
        value=contour.height,
        distribution={"distribution": "normal", "mean": contour.height, "sd": contour.height * contour.relative_error},
        t=t,
        includes=f"short-record-{years}",
        covers="return-period",
        years=contour.return_period,
    )


def _doubts(record: SeaRecord, model: JointModel, contours: Sequence[SeaContour], by_years: bool) -> Iterator[str]:
    longest = max(contours, key=lambda each: each.return_period)
    # A storm gives several states in a row, so the count strays further than that of independent states would.
    if passed := [each for each in contours if each.above > 3 * each.expected_above + 2]:
        each = passed[-1]
        yield (
            f"{counted(each.above, 'state')} lie above the top of the {each.return_period:g}-year contour, where "
            f"{significant(each.expected_above, 2)} are expected. Unless they are one storm, the model is too low."
        )
    if longest.return_period > 2 * record.years and longest.above:
        yield (
            f"The record already holds {significant(record.heights.max())} m, which is above the "
            f"{longest.return_period:g}-year height."
        )
    if not longest.from_peaks:
        yield "There are too few storms for a check by peaks over a threshold, so no row covers the choice of model."
    elif abs(math.log(longest.height / longest.from_peaks)) > _MODELS_APART:
        yield (
            f"Peaks over a threshold give {significant(longest.from_peaks)} m for {longest.return_period:g} years, "
            f"against the contour's {significant(longest.height)} m. Use the row for the choice of model."
        )
    if not by_years:
        yield "So short a record cannot show how years differ. The interval comes from months, and is only a guide."
    if (below := float((record.heights < model.height.location).mean())) > 0.01:
        yield (
            f"The Weibull distribution starts at {significant(float(model.height.location))} m, above the calmest "
            f"{percent(below)} of the states. The contours' lower edge is of no use."
        )


def _figures(record: SeaRecord, model: JointModel, storms: StormLevels | None) -> list[tuple[str, str, str]]:
    weibull, (a, b) = model.height, (list(map(significant, each)) for each in (model.period.a, model.period.b))
    figures = [
        ("Sea states", f"{len(record.heights):,}", f"Of {record.duration / 3600:.3g} h each, {record.span}."),
        ("Years observed", significant(record.years), "Without the gaps."),
        ("Highest seen", f"{significant(record.heights.max())} m", "Significant wave height."),
        ("Weibull shape", significant(float(weibull.shape)), "Of the height, from its skewness."),
        ("Weibull scale", f"{significant(float(weibull.scale))} m", "From its variance."),
        ("Weibull location", f"{significant(float(weibull.location))} m", "The lowest height in the model."),
        ("a₀; a₁; a₂", "; ".join(a), "The mean of ln T is a₀ + a₁·h^a₂."),
        ("b₀; b₁; b₂", "; ".join(b), "Its standard deviation is b₀ + b₁·exp(b₂·h)."),
    ]
    if storms:
        figures.append(("Storms", f"{storms.storms:,}", f"Above {significant(storms.threshold)} m, for the check."))
    return figures


def evaluate_sea_states(document: SeaDocument) -> SeaResult:
    record = checked_record(document)
    weibull, bins = fit_heights(record.heights), bins_of(record.heights, record.periods, document.bin_width)
    model = JointModel(weibull, PeriodModel.fitted_to(bins))
    resamples, storms = resampled(record), storm_levels(record, document.return_periods)
    contours = _contours(document, record, model, resamples, storms)
    longest = max(contours, key=lambda each: each.return_period)
    if longest.height > 40:
        raise Refused.because(
            f"The fit gives a {longest.return_period:g}-year height that no sea has. Look for outliers in the heights.",
            "heights",
        )
    diagram = scatter_diagram(record, document.cell_height, document.cell_period)
    for_fatigue = fatigue_runs(document, diagram)
    along = [extreme_runs(document, model, years, _share_beyond(record, years)) for years in document.return_periods]
    for_extremes = [run for runs, _ in along for run in runs]
    warnings = [*record.warnings, *_doubts(record, model, contours, resamples.is_by_years)]
    if impossible := sum(count for _, count in along):
        warnings.append(
            f"Left out of the runs, as steeper or longer than a sea can be: {counted(impossible, 'point')} on the "
            "contours. The fit of the periods does not hold there."
        )
    charts = [
        display.contour_plot(document, record, contours, for_extremes),
        display.height_plot(record, model, contours),
        display.period_plot(document, model, bins, longest.height),
        *display.spectrum_plots(for_extremes),
    ]
    symbol = SYMBOLS[document.period]
    grids = [
        ("The tops of the contours", display.contour_grid(contours)),
        (f"Scatter diagram: states by Hs and {symbol} (s)", display.diagram_grid(document, diagram)),
        ("Runs for fatigue", display.run_grid(for_fatigue)),
        *([("Runs for the extreme", display.run_grid(for_extremes))] if for_extremes else []),
    ]
    low, high = map(significant, longest.interval95)
    return SeaResult(
        name=document.name,
        verdict=found(
            f"The {longest.return_period:g}-year significant wave height is {significant(longest.height)} m.",
            f"With 95 % confidence it lies from {low} to {high} m, if the model holds. "
            f"Its {document.period} period is {significant(longest.period)} s.",
        ),
        warnings=warnings,
        record_warnings=record.warnings,
        rows=[row for contour in contours for row in _rows(document, contour, resamples)],
        nominals=[_nominal(document, record, contour, resamples.t) for contour in contours],
        display=Display(_figures(record, model, storms), list(charts), grids),
        count=len(record.heights),
        years=record.years,
        duration=record.duration,
        span=record.span,
        height=HeightFit(shape=float(weibull.shape), scale=float(weibull.scale), location=float(weibull.location)),
        period=PeriodFit(kind=document.period, mean=model.period.a, deviation=model.period.b, bins=len(bins.centres)),
        contours=contours,
        scatter_diagram=diagram,
        peak_enhancement=document.peak_enhancement,
        runs=[*for_fatigue, *for_extremes],
    )
