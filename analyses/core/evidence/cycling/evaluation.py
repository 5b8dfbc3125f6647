"""From a power module's losses or temperatures to its life, and how much of that the curves back."""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import Literal

import numpy as np
from numpy.typing import NDArray
from pydantic import Field

from analyses.core.errors import Refused, quote
from analyses.core.evidence.conditions import Shares, shares_of
from analyses.core.evidence.cycling import display
from analyses.core.evidence.cycling.counting import PARTS, Counted, Cycled, junction_temperatures, record_error
from analyses.core.evidence.cycling.curves import Endurance
from analyses.core.evidence.cycling.document import CyclingDocument
from analyses.core.evidence.damage import ConditionResult
from analyses.core.evidence.findings import Display, Finding, NominalOffer, RowOffer, found
from analyses.core.evidence.rainflow import WORTH_COMPILING
from analyses.core.fields import LARGEST
from analyses.core.formatting import amount, as_given, as_input, percent, significant
from analyses.core.kinds import Outcome
from analyses.core.sheets.dates import YEAR
from analyses.core.table.sizes import t_correction

METHOD = (
    "Losses P pass through the Foster network: xᵢ[n] = aᵢ·xᵢ[n−1] + (1 − aᵢ)·Rᵢ·P[n], with aᵢ = exp(−step/τᵢ), from "
    "Rᵢ·mean(P). The junction temperature is the reference plus Σ xᵢ. Rainflow (ASTM E1049, half cycles kept) gives "
    "each cycle's range and peak. Along a curve ln N is linear in ln range, and the end segments go on. Between curves "
    "ln N is linear in the peak; below the coolest that curve holds, and above the hottest the last step goes on. "
    "Damage is Miner's sum, and the life is the record's length over it, at the probability of failure that the curves "
    "are for. Not considered are the length of a pulse, swings faster than the step, changes of the reference "
    "temperature, heat from other chips, and the slow cycles between conditions."
)

_MUCH_EXTRAPOLATED = 0.2
_USUAL_RATING = 175  # °C


class Extrapolation(Outcome):
    """Shares of the damage. A cycle can be among both the hotter ones and the smaller or larger."""

    smaller_ranges: float = Field(description="Below the first point of a curve.")
    larger_ranges: float = Field(description="Above the last point of a curve.")
    hotter: float = Field(description="Above the hottest curve.")
    cooler: float = Field(description="Below the coolest curve, which holds. That is not counted as extrapolation.")


class CyclingResult(Finding):
    kind: Literal["power-cycling"] = "power-cycling"
    hottest: float = Field(description="Junction temperature, in °C.")
    largest_range: float = Field(description="In K.")
    cycles: float
    duration: float = Field(description="Of the record, in seconds: all histories together, shared out by weight.")
    damage: float = Field(description="Of the record.")
    life: float = Field(description="In years.")
    extrapolated_share: float = Field(description="Of the damage: from cycles that lie beyond the curves.")
    extrapolation: Extrapolation
    conditions: list[ConditionResult]
    uncovered_share: float | None = Field(
        description="Of the time: the cells of a scatter diagram that have no history of their own."
    )


def _count(document: CyclingDocument, *, is_long: bool) -> tuple[list[Counted], float, Shares]:
    """Each history's cycles, the record's length in seconds, and the shares of the time."""
    histories = document.histories()
    if not document.curves:
        raise Refused.because("A life needs the manufacturer's power-cycling curves. Give at least one.", "curves")
    if short := next((history for history in histories if len(history.values) < 2), None):
        name = f" {quote(short.name)}" if short.name else ""
        raise Refused.because(f"The history{name} has fewer than the two values that a cycle needs.", "values")
    steps = [document.step_of(history) for history in histories]
    durations = np.array([step * len(history.values) for step, history in zip(steps, histories, strict=True)])
    shares = shares_of(histories, document.wind, document.scatter_diagram) or Shares(durations / durations.sum())
    counted = []
    for history, step, share, duration in zip(histories, steps, shares.values.tolist(), durations, strict=True):
        temperatures = junction_temperatures(document, history, step)
        cycled = Cycled.of(temperatures, document.curves, is_long=is_long)
        counted.append(Counted(history, step, temperatures, cycled, share, float(share * durations.sum() / duration)))
    if not any(len(each.cycled.ranges) and each.repeats for each in counted):
        raise Refused.because("The values are constant, so they hold no cycles. Check the column.", "values")
    return counted, float(durations.sum()), shares


def _share_of(counted: Sequence[Counted], chosen: Callable[[Endurance], NDArray[np.bool_]]) -> float:
    part = sum(float(each.damages[chosen(each.cycled.endurance)].sum()) for each in counted)
    return part / sum(each.damage for each in counted)


def _curve_doubts(document: CyclingDocument, hottest: float, share: float, parts: Extrapolation) -> Iterator[str]:
    top = max(curve.peak for curve in document.curves)
    if hottest > top:
        rule = (
            "The last step between the curves is taken to go on."
            if len(document.curves) > 1
            else "One curve cannot show what more heat does, so the life is too long."
        )
        yield (
            f"The junction reaches {significant(hottest)} °C, above the hottest curve, for {as_input(top)} °C. "
            f"Such cycles do {percent(parts.hotter)} of the damage. {rule}"
        )
    if hottest > _USUAL_RATING:
        yield f"Few modules are rated above {_USUAL_RATING} °C. Check the highest temperature on the data sheet."
    if share > _MUCH_EXTRAPOLATED:
        yield f"{percent(share)} of the damage rests on extrapolation. Ask for curves that cover these cycles."


def _record_doubts(used: Sequence[Counted], largest: float) -> Iterator[str]:
    worst = max(float(each.damages.max(initial=0)) for each in used) / sum(each.damage for each in used)
    if worst > 0.3:
        yield f"One cycle does {percent(worst)} of the damage. The history is too short, or has a spike."
    across = max(each.temperatures.max() for each in used) - min(each.temperatures.min() for each in used)
    if across > 1.2 * largest:
        yield (
            f"The conditions together span {significant(across)} K, and the largest range within one is "
            f"{significant(largest)} K. Changes between them, such as starts and stops, are not counted."
        )
    if len(used) > 1 and (flat := next((each for each in used if not len(each.cycled.ranges)), None)):
        yield f"The history {quote(flat.history.name)} is constant, and does no damage."


def _input_figures(document: CyclingDocument, counted: Sequence[Counted]) -> Iterator[tuple[str, str, str]]:
    if len(counted) == 1:
        yield "Step", f"{as_given(counted[0].step)} s", f"Between its {len(counted[0].temperatures):,} values."
    if document.thermal:
        mean = sum(each.share * float(each.history.values.mean()) for each in counted)
        yield "Mean loss", f"{amount(mean)} W", "Over all the time."
        yield "Reference temperature", f"{as_given(document.thermal.reference)} °C", "Where the Foster network ends."


def _rows(document: CyclingDocument, error: float | None) -> Iterator[RowOffer]:
    if error is not None:
        yield RowOffer(
            key="short-record",
            name=f"{document.name}: short record",
            basis="The relative standard error of the damage, from ten parts of each history.",
            quantity="life",
            size=error,
            is_relative=True,
            t=t_correction(PARTS - 1),
            source_class="statistical",
        )


@np.errstate(over="ignore", invalid="ignore")
def evaluate_power_cycling(document: CyclingDocument) -> CyclingResult:
    is_long = sum(len(history.values) for history in document.histories()) >= WORTH_COMPILING
    counted, duration, shares = _count(document, is_long=is_long)
    used, damage = [each for each in counted if each.repeats], sum(each.damage for each in counted)
    if not (math.isfinite(damage) and duration / YEAR < damage * LARGEST):
        raise Refused.because(
            "The damage is too large or small to state. Check the curves, and the units of the values.", "curves"
        )
    life, hottest = duration / YEAR / damage, max(float(each.temperatures.max()) for each in used)
    largest = max(float(each.cycled.ranges.max(initial=0)) for each in used)
    cycles = sum(each.repeats * float(each.cycled.counts.sum()) for each in used)
    extrapolated = _share_of(used, lambda each: each.is_extrapolated)
    parts = Extrapolation(
        smaller_ranges=_share_of(used, lambda each: each.is_smaller),
        larger_ranges=_share_of(used, lambda each: each.is_larger),
        hotter=_share_of(used, lambda each: each.is_hotter),
        cooler=_share_of(used, lambda each: each.is_cooler),
    )
    beyond = (
        f"Of the damage. Ranges below the curves' points do {percent(parts.smaller_ranges)}, those above them "
        f"{percent(parts.larger_ranges)}, and peaks above the hottest curve {percent(parts.hotter)}."
    )
    figures = [
        ("Life", f"{amount(life)} years", "The record's length over its damage."),
        ("Damage D", significant(damage), f"Miner's sum over the record's {amount(duration)} s."),
        ("Extrapolated", percent(extrapolated), beyond),
        ("Below the coolest curve", percent(parts.cooler), "Of the damage. That curve holds, on the safe side."),
        ("Hottest", f"{significant(hottest)} °C", "Junction temperature."),
        ("Largest range", f"{significant(largest)} K", "From trough to peak."),
        ("Cycles", amount(cycles), "In the record."),
        *_input_figures(document, counted),
    ]
    if shares.uncovered is not None:
        meaning = "In sea states that have none of their own, and take the nearest."
        figures.append(("Time without a history", percent(shares.uncovered), meaning))
    rests = f"{percent(extrapolated)} of the damage rests on extrapolation."
    basis = f"Until Miner's sum on the manufacturer's curves reaches 1. {rests}"
    return CyclingResult(
        name=document.name,
        verdict=found(
            f"The life is {amount(life)} years.",
            f"The junction reaches {significant(hottest)} °C, with ranges of up to {significant(largest)} K. {rests}",
        ),
        warnings=[
            *_curve_doubts(document, hottest, extrapolated, parts),
            *shares.warnings,
            *_record_doubts(used, largest),
        ],
        rows=list(_rows(document, record_error(used, document.curves, is_long=is_long))),
        nominals=[NominalOffer(key="life", name="Life", basis=basis, quantity="life", unit="years", value=life)],
        display=Display(figures, list(display.charts(document, used)), list(display.grids(document, counted))),
        hottest=hottest,
        largest_range=largest,
        cycles=cycles,
        duration=duration,
        damage=damage,
        life=life,
        extrapolated_share=extrapolated,
        extrapolation=parts,
        conditions=[
            ConditionResult(
                name=each.history.name,
                cycles=each.cycled.counts.sum(),
                share=each.share,
                damage_share=each.damage / damage,
            )
            for each in counted
        ],
        uncovered_share=shares.uncovered,
    )
