"""From measured histories to the damage used, and the day on which the allowance runs out."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import compress, groupby

import numpy as np

from analyses.core.errors import Refused
from analyses.core.evidence.findings import RowOffer, found
from analyses.core.evidence.mean_stress import past_the_strength
from analyses.core.evidence.rainflow import WORTH_COMPILING
from analyses.core.evidence.service.display import display_of
from analyses.core.evidence.service.document import MonitoringDocument, MonitoringSettings
from analyses.core.evidence.service.results import MonitoringResult
from analyses.core.evidence.service.summing import Reduced, reduced, running_damage
from analyses.core.evidence.service.timeline import (
    LAST_MOMENT,
    Span,
    day_of,
    gaps_before,
    length_of,
    seconds_of,
    time_of,
)
from analyses.core.formatting import counted, percent, significant
from analyses.core.formula.arrays import Floats
from analyses.core.kinds import Verdict
from analyses.core.sheets.dates import DAY, YEAR

METHOD = (
    "The measured histories are counted by rainflow as one, in the order of their start times, and their damage is "
    "Miner's sum on the design's median curve. The margin allows the damage exp(−δ), where δ is the required distance "
    "in life; a distance between load and strength is multiplied by the exponent k. The date is the day on which the "
    "damage reaches that, if the mean rate so far goes on. Until the data span a year, the predicted rate is taken if "
    "it is higher. An inspection does not reset the damage, and the uncertainty of the sensor is not considered."
)

_A_YEAR = 364 * DAY
_FAINT = 0.01  # of the largest range; a sensor that has failed still gives noise
_FILLED = {
    "as measured": "is given the measured mean rate, which misses any storm in it",
    "as predicted": "is given the predicted rate",
    "unloaded": "is taken to have done no damage",
}


@dataclass(frozen=True)
class Piece:
    span: Span
    cycles: Reduced

    @property
    def is_constant(self) -> bool:
        return len(self.cycles.residue) < 2

    @property
    def largest_range(self) -> float:
        return float(np.ptp(self.cycles.residue))


def require_curve(settings: MonitoringSettings) -> None:
    if not settings.strength:
        raise Refused.because("Damage needs an S-N curve. Give its strength and exponent, or link tests.", "strength")


def _rate_in_gaps(
    settings: MonitoringSettings, spans: Sequence[Span], gaps: Sequence[float], measured_rate: float
) -> float:
    if settings.gaps == "refused" and any(gaps):
        gap, span = next(pair for pair in zip(gaps, spans, strict=True) if pair[0])
        raise Refused.because(
            f"The data leave {counted(sum(map(bool, gaps)), 'gap')} of {length_of(sum(gaps))} in all, the first from "
            f"{time_of(span.start - gap)} to {time_of(span.start)}. Add what is missing, or say in the settings what "
            "time without data is.",
            "gaps",
        )
    if settings.gaps == "as predicted":
        if not settings.predicted_life:
            raise Refused.because("Gaps cannot be filled as predicted without a predicted life.", "gaps")
        return 1 / settings.predicted_life
    return measured_rate if settings.gaps == "as measured" else 0


def _day_of_reaching(allowed: float, times: Floats, damages: Floats, rate: float) -> str | None:
    if damages[-1] >= allowed:
        after = int(np.argmax(damages >= allowed))
        return day_of(float(np.interp(allowed, damages[after - 1 : after + 1], times[after - 1 : after + 1])))
    moment = float(times[-1]) + float(allowed - damages[-1]) / rate * YEAR if rate else math.inf
    return day_of(moment) if moment < LAST_MOMENT else None


def _verdict(damage: float, allowed: float | None, day: str | None, since: str, until: str) -> Verdict:
    so_far = f"The damage from {since} to {until} is {significant(damage)}"
    if allowed is None:
        return found(f"{so_far}.", "A date to inspect by needs a fatigue table, or the required distance.")
    detail = f"{so_far}, and the margin allows {significant(allowed)}."
    if damage >= allowed:
        return found(f"Inspect or replace now: the allowed damage was used up on {day}.", detail)
    used = f"{percent(damage / allowed)} of the allowed damage is used"
    return found(f"Inspect by {day}: {used}." if day else f"{used}, and at this rate it does not run out.", detail)


def _rows(name: str, settings: MonitoringSettings, ratio: float | None) -> list[RowOffer]:
    if not ratio:
        return []
    # In hundredths, or each new history would make the table stale.
    in_life = round(abs(math.log(ratio)), 2)
    row = RowOffer(
        key="load-model",
        name=f"{name}: load model",
        basis="The logarithm of measured over predicted damage, divided by the exponent k.",
        quantity="load",
        exponent=settings.exponent,
        size=in_life / (settings.exponent or 1),
        is_relative=True,
        source_class="model",
        is_optional=True,
    )
    return [row]


def _silences(pieces: Sequence[Piece]) -> list[bool]:
    least = _FAINT * max(each.largest_range for each in pieces)
    return [each.largest_range < least for each in pieces]


def _silent_since(pieces: Sequence[Piece]) -> str | None:
    last_heard = max(at for at, is_silent in enumerate(_silences(pieces)) if not is_silent)
    return next((day_of(each.span.start) for each in pieces[last_heard + 1 :]), None)


def _repeats(pieces: Sequence[Piece]) -> Iterator[Piece]:
    """Those with the very cycles of an earlier one. A history without a closed cycle may be alike by chance."""
    seen = set()
    for each in pieces:
        cycles = (each.cycles.closed, each.cycles.residue.tobytes())
        if each.cycles.closed and cycles in seen:
            yield each
        seen.add(cycles)


def _named(pieces: Sequence[Piece]) -> str:
    return f"{counted(len(pieces), 'history', 'histories')}, first from {time_of(pieces[0].span.start)}"


def _doubts(settings: MonitoringSettings, pieces: Sequence[Piece], ratio: float | None) -> Iterator[str]:
    if flat := [each for each in pieces if each.is_constant]:
        yield (
            f"The signal is constant in {_named(flat)}. If the sensor had failed, delete them: they count as no damage."
        )
    if faint := [each for each in compress(pieces, _silences(pieces)) if not each.is_constant]:
        yield (
            f"The signal is under a hundredth of its largest range in {_named(faint)}. If the sensor had failed or "
            "the unit has changed, delete them: they make the date too late."
        )
    if since := _silent_since(pieces):
        yield f"The signal has been faint or constant since {since}, so the inspection in the register is not put off."
    if repeats := list(_repeats(pieces)):
        yield (
            f"The values of an earlier history come again in {_named(repeats)}. If the logger sent old data under a "
            "new time, delete them."
        )
    yield from past_the_strength(settings, max(float(each.cycles.residue.max()) for each in pieces))
    if ratio is not None and not 0.1 <= ratio <= 10:
        yield "Measured and predicted damage differ over tenfold. Check the unit, the sensor's place and the curve."
    elif ratio and ratio > 1:
        yield f"The damage grows {significant(ratio)} times as fast as predicted. The table has not been changed."


def assess(name: str, settings: MonitoringSettings, given: Sequence[Piece]) -> MonitoringResult:
    since = seconds_of(settings.since) if settings.since else min(each.span.start for each in given)
    pieces = sorted((each for each in given if each.span.end > since), key=lambda each: each.span.start)
    if not pieces:
        raise Refused.because(f"There are no data since it went into service, on {day_of(since)}.", "since")
    spans = [each.span for each in pieces]
    since, gaps = min(since, spans[0].start), gaps_before(spans, since)
    if all(each.is_constant for each in pieces):
        raise Refused.because("The signal is constant, so it holds no cycles. Check the sensor and the column.")
    days = [list(group) for _, group in groupby(pieces, lambda each: each.span.start // DAY)]
    last_of_days = np.cumsum([len(day) for day in days]) - 1
    summed = (settings.damage_factor or 1) * running_damage(settings, [[each.cycles for each in day] for day in days])
    if not summed[-1] < 1e100:
        raise Refused.because("The damage is too large to state. Check the exponent and the units.", "exponent")
    measured = sum(span.end - span.start for span in spans)
    measured_rate = float(summed[-1]) / measured * YEAR
    filled = _rate_in_gaps(settings, spans, gaps, measured_rate) * np.cumsum(gaps)[last_of_days] / YEAR
    times, damages = np.array([since, *(day[-1].span.end for day in days)]), np.array([0, *(summed + filled)])

    life, damage, warnings = settings.predicted_life, float(damages[-1]), []
    rate, ratio = measured_rate, measured_rate * life if life else None
    if any(gaps):
        warnings.append(f"The time without data, {length_of(sum(gaps))} in all, {_FILLED[settings.gaps]}.")
    if (spanned := spans[-1].end - spans[0].start) < _A_YEAR:
        rate = max(rate, 1 / life) if life else rate
        taken = " The date rests on the higher of the measured and the predicted rate." if life else ""
        warnings.append(f"The data span {length_of(spanned)}, and so not every season.{taken}")
    if earlier := len(given) - len(pieces):
        warnings.append(f"Left out, as from before {day_of(since)}: {counted(earlier, 'history', 'histories')}.")
    allowed = None if settings.required_distance is None else math.exp(-settings.required_distance)
    day = _day_of_reaching(allowed, times, damages, rate) if allowed else None
    result = MonitoringResult(
        name=name,
        verdict=_verdict(damage, allowed, day, day_of(since), day_of(times[-1])),
        warnings=[*warnings, *_doubts(settings, pieces, ratio)],
        rows=_rows(name, settings, ratio),
        histories=len(pieces),
        since=day_of(since),
        until=day_of(times[-1]),
        coverage=measured / (measured + sum(gaps)),
        damage=damage,
        rate=rate,
        allowed=allowed,
        used=damage / allowed if allowed else None,
        predicted=(times[-1] - since) / YEAR / life if life else None,
        ratio=ratio,
        inspect_by=day,
        silent_since=_silent_since(pieces),
    )
    return result.model_copy(update={"display": display_of(settings, result, spans, times, damages)})


def evaluate_monitoring(document: MonitoringDocument) -> MonitoringResult:
    require_curve(document)
    compiled = sum(len(each.values) for each in document.histories) >= WORTH_COMPILING
    pieces = [
        Piece(Span.of(each.start, each.duration, len(each.values)), reduced(document, each.values, compiled=compiled))
        for each in document.histories
    ]
    return assess(document.name, document, pieces)
