"""From load histories to a spectrum, Miner's damage, an equivalent load and a life."""

import math
from collections.abc import Iterator, Sequence
from typing import Literal

import numpy as np
from pydantic import Field

from analyses.core.blocks import Column, Grid, Row
from analyses.core.charts import PALETTE, Axis, Chart, Plot, Trace, thinned_keeping_peaks
from analyses.core.errors import Refused
from analyses.core.evidence.counted_histories import CountedHistory, are_long, count_histories, spectrum_of
from analyses.core.evidence.damage_curve import damage_per_cycle, slopes_of
from analyses.core.evidence.damage_working import working_blocks
from analyses.core.evidence.findings import Display, Finding, NominalOffer, RowOffer, found
from analyses.core.evidence.histories import CurveSettings, HistoryDocument
from analyses.core.evidence.mean_stress import corrected_cycles, past_the_strength
from analyses.core.evidence.series import Pairs
from analyses.core.evidence.settings import Measure
from analyses.core.formatting import BLANK, exact, percent, significant
from analyses.core.formula.arrays import Floats
from analyses.core.kinds import Outcome
from analyses.core.sheets.dates import YEAR
from analyses.core.table.sizes import t_correction

METHOD = (
    "Cycles are counted by rainflow (ASTM E1049), unbinned and with half cycles kept. Damage is Miner's sum Σ n/N. "
    "The equivalent range is (Σ n·Sᵏ / N)^(1/k) for the reference life N, on the first slope alone. Mean stress is "
    "considered only with an ultimate strength: a range about a tensile mean is then divided by 1 − mean/strength "
    "(Goodman), and the curve must be for a mean of 0. The order of the cycles is not considered. Scaling to a service "
    "life repeats the history, and so adds no load larger than those that were seen."
)
MOST_RANGES_LISTED = 1_000_000

_BLOCKS = 10
_FEWEST_CYCLES_FOR_BLOCKS = 100
_HISTORIES_DRAWN = 3


class ConditionResult(Outcome):
    name: str
    cycles: float = Field(description="In its history, as recorded.")
    share: float = Field(description="Of the time.")
    damage_share: float | None


class HistoryResult(Finding):
    kind: Literal["load-history"] = "load-history"
    ranges: Pairs | None = Field(description="Pairs of range and count, ascending; null past a million pairs.")
    cycles: float
    largest_range: float
    years: float | None = Field(description="The period that counts, damage and equivalent range are for.")
    equivalent_range: float | None
    damage: float | None
    life: float | None = Field(description="In years; null also where no cycle does damage.")
    conditions: list[ConditionResult]
    uncovered_share: float | None = Field(
        default=None, description="Of the time: the cells of a scatter diagram that have no history of their own."
    )


def _record_error(
    curve: CurveSettings, counted: Sequence[CountedHistory], largest: float, exponent: float
) -> float | None:
    """The relative standard error of the equivalent load, from how its parts differ between tenths of each history."""
    if any(0 < len(each.ranges) < _FEWEST_CYCLES_FOR_BLOCKS for each in counted):
        return None
    is_long = are_long(each.history for each in counted)

    def tenths(each: CountedHistory) -> list[float]:
        # Counted one by one, since the whole history's largest cycles all close at its end.
        parts = (
            corrected_cycles(curve, part, compiled=is_long) for part in np.array_split(each.history.values, _BLOCKS)
        )
        return [each.repeats * float(part.counts @ (part.ranges / largest) ** exponent) for part in parts]

    blocks = np.array([tenths(each) for each in counted if each.repeats and len(each.ranges)])
    return (
        math.sqrt(_BLOCKS * blocks.var(axis=1, ddof=1).sum()) / float(blocks.sum()) / exponent if blocks.any() else None
    )


def _charts(
    document: HistoryDocument, leading: Sequence[CountedHistory], ranges: Floats, counts: Floats
) -> Iterator[Chart]:
    exceeded = np.cumsum(counts[::-1])
    steps = np.unique(np.searchsorted(exceeded, np.geomspace(exceeded[0], exceeded[-1], 400)).clip(0, len(ranges) - 1))
    steps = np.arange(len(ranges)) if len(ranges) <= 400 else steps
    traces = [
        Trace(
            "Spectrum",
            [exceeded[0] / 2, *exceeded[steps].tolist()],
            [*ranges[::-1][steps].tolist(), ranges[::-1][steps[-1]]],
            PALETTE[0],
            "steps",
        )
    ]
    if document.strength:
        top = max(ranges[-1], next(slopes_of(document))[0])
        along = np.unique([*np.geomspace(top / 10, top, 200), *(level for level, _, _ in slopes_of(document))])
        damages = damage_per_cycle(document, along)
        shown = damages > 1e-12
        traces.append(Trace("S-N curve", (1 / damages[shown]).tolist(), along[shown].tolist(), PALETTE[1]))
    axes = Axis("Cycles with at least this range", is_log=True), Axis(document.axis("Range"))
    yield Plot("spectrum", "Spectrum", "Ranges, not amplitudes, for the whole period.", *axes, traces)
    for number, each in enumerate(leading):
        values, duration = each.history.values, each.history.duration
        kept = thinned_keeping_peaks(values)
        trace = Trace(
            "History",
            (kept * (duration / len(values) if duration else 1)).tolist(),
            values[kept].tolist(),
            PALETTE[0],
            "signal",
        )
        caption = f"{len(values):,} points{', thinned with their peaks kept' if len(kept) < len(values) else ''}."
        yield Plot(
            f"history-{number}",
            each.history.name or "History",
            caption,
            Axis("Seconds" if duration else "Point"),
            Axis(document.axis("Value")),
            [trace],
        )


def _damaging_range(ranges: Floats, counts: Floats, exponent: float) -> float:
    """The geometric mean, weighted by damage. It tells how far the equivalent load turns on the exponent."""
    shares = ranges[ranges > 0] / ranges[-1]
    return float(ranges[-1] * np.exp(np.average(np.log(shares), weights=counts[ranges > 0] * shares**exponent)))


def _nominals(
    document: HistoryDocument, equivalent: float | None, damaging: float, life: float | None, period: float | None
) -> Iterator[NominalOffer]:
    basis = f"Does the damage of {_period_in_words(period)} in {document.reference_cycles:,.15g} cycles."
    parts: dict[Measure, float] = {"range": 1, "amplitude": 0.5}
    for measure, part in parts.items() if equivalent else ():
        yield NominalOffer(
            key=f"equivalent-{measure}",
            name=f"Equivalent {measure}",
            basis=basis,
            quantity="load",
            unit=document.unit,
            value=part * (equivalent or 0),
            is_optional=measure != document.measure,
            measure=measure,
            reference_cycles=document.reference_cycles,
            exponent=document.exponent,
            covers="service-life" if document.service_life else "record",
            years=period / YEAR if period else None,
            damaging_level=part * damaging,
        )
    if life:
        yield NominalOffer(
            key="life",
            name="Life",
            basis="Until Miner's sum reaches 1.",
            quantity="life",
            unit="years",
            value=life,
            exponent=document.exponent,
        )


def _condition_grid(conditions: Sequence[ConditionResult]) -> list[tuple[str, Grid]]:
    columns = [Column("Condition", 3), *(Column(title, numeric=True) for title in ("Cycles", "Time", "Damage"))]
    rows = [
        Row([each.name or BLANK, f"{each.cycles:,.1f}", percent(each.share), percent(each.damage_share)])
        for each in conditions
    ]
    return [("Conditions", Grid(columns, rows))] if len(rows) > 1 else []


def _period_in_words(seconds: float | None) -> str:
    if seconds is None:
        return "the history"
    unit, length = next(
        pair for pair in (("years", YEAR), ("hours", 3600), ("seconds", 1)) if seconds >= pair[1] or pair[1] == 1
    )
    return f"{significant(seconds / length)} {unit}"


@np.errstate(over="ignore")
def evaluate_history(document: HistoryDocument) -> HistoryResult:
    counted, period, shares = count_histories(document)
    warnings = shares.warnings
    ranges, counts = spectrum_of(counted)
    largest, cycles, exponent, over = (
        float(ranges[-1]),
        float(counts.sum()),
        document.exponent,
        _period_in_words(period),
    )
    equivalent = damage = life = error = None
    parts = np.zeros(len(counted))
    if exponent:
        # Over the largest range, so that no power overflows.
        pseudo = [each.repeats * each.counts * np.minimum(each.ranges / largest, 1) ** exponent for each in counted]
        parts = np.array([each.sum() for each in pseudo])
        equivalent = largest * float((parts.sum() / document.reference_cycles) ** (1 / exponent))
        error = _record_error(document, counted, largest, exponent)
        if (share := counts[-1] / parts.sum()) > 0.3 and counts[-1] <= max(each.repeats for each in counted):
            warnings.append(
                f"One cycle makes {percent(share)} of the equivalent load. The history is too short, or has a spike."
            )
    if document.strength:
        parts = np.array(
            [each.repeats * float(each.counts @ damage_per_cycle(document, each.ranges)) for each in counted]
        )
        damage = float(parts.sum())
        life = period / YEAR / damage if period and damage else None
        warnings += [] if damage else ["Every cycle lies below the cut-off, so the curve gives no damage and no life."]
    if not all(math.isfinite(figure or 0) for figure in (equivalent, damage, life)):
        raise Refused.because(
            "The damage is too large or small to state. Check the exponent and the units.", "exponent"
        )
    conditions = [
        ConditionResult(
            name=each.history.name,
            cycles=each.counts.sum(),
            share=each.share,
            damage_share=part / parts.sum() if parts.sum() else None,
        )
        for each, part in zip(counted, parts, strict=True)
    ]
    shown = document.amount(significant(equivalent))
    figures = [
        ("Cycles", f"{cycles:,.1f}".removesuffix(".0") if cycles < 1e7 else significant(cycles), f"In {over}."),
        ("Largest range", document.amount(significant(largest)), "From trough to peak."),
        *(
            [("Equivalent range", shown, f"At {document.reference_cycles:,.15g} cycles. The amplitude is half of it.")]
            if equivalent
            else []
        ),
        *(
            [("Damage D", significant(damage), f"Miner's sum over {over}. Failure is expected at 1.")]
            if document.strength
            else []
        ),
        *([("Life", f"{significant(life)} years", "The period over its damage.")] if life else []),
    ]
    if document.ultimate_strength:
        meaning = "Every range here is corrected for its mean by Goodman's rule, with this strength."
        figures.append(("Ultimate strength", document.amount(exact(document.ultimate_strength)), meaning))
        warnings += past_the_strength(document, max(float(each.history.values.max()) for each in counted))
    if shares.uncovered is not None:
        meaning = "In sea states that have none of their own, and take the nearest."
        figures.append(("Time without a history", percent(shares.uncovered), meaning))
    if life:
        verdict = found(
            f"The life is {significant(life)} years.",
            f"The damage in {over} is {significant(damage)}, and the equivalent range {shown}.",
        )
    elif equivalent:
        needs = "A life needs the curve's strength, and the duration." if damage is None or not period else ""
        verdict = found(
            f"The equivalent range for {over} is {shown}, at {document.reference_cycles:,.15g} cycles.", needs
        )
    else:
        verdict = found(f"There are {figures[0][1]} cycles in {over}.", "An equivalent load needs the S-N exponent.")
    basis = "The standard error of the equivalent load, from ten parts of each history."
    record = RowOffer(
        key="short-record",
        name=f"{document.name}: short record",
        basis=basis,
        quantity="load",
        exponent=exponent,
        size=error,
        is_relative=True,
        t=t_correction(_BLOCKS - 1),
        source_class="statistical",
    )
    leading = [counted[position] for position in np.argsort(-parts, kind="stable")[:_HISTORIES_DRAWN]]
    return HistoryResult(
        name=document.name,
        verdict=verdict,
        warnings=warnings,
        rows=[] if error is None else [record],
        nominals=list(_nominals(document, equivalent, _damaging_range(ranges, counts, exponent or 1), life, period)),
        display=Display(
            figures,
            list(_charts(document, leading, ranges, counts)),
            _condition_grid(conditions),
            working_blocks(document, counted),
            charts_printed=2,
        ),
        ranges=np.column_stack([ranges, counts]) if len(ranges) <= MOST_RANGES_LISTED else None,
        cycles=cycles,
        largest_range=largest,
        years=period / YEAR if period else None,
        equivalent_range=equivalent,
        damage=damage,
        life=life,
        conditions=conditions,
        uncovered_share=shares.uncovered,
    )
