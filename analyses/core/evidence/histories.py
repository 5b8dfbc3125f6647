"""Load or temperature histories as a document, with the curve that their damage is summed on."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Any, Literal, Self

from pydantic import Field, model_validator

from analyses.core.errors import Refused, quote
from analyses.core.evidence.conditions import MAX_CONDITIONS, ScatterDiagram, Wind
from analyses.core.evidence.series import Series
from analyses.core.evidence.settings import Batch, Condition, Document, Exponent, Measure, Settings, joined
from analyses.core.fields import Input, Positive
from analyses.core.sheets.data_layout import Wanted

_SIGNALS = (
    r"(?<!x_)value|load|stress|strain|force|temp|moment|torque|tensi[oó]n|signal|pressure|accel|kraft|spannung|dehnung"
    r"|^last$|spänning|töjning|contrainte|effort|charge|fuerza|força|carga|tensão"
)
_TIMES = (
    r"time|date|^t$|^sec(ond)?s?$|^x_value$|elapsed|^(ms|millis|milliseconds|minutes|hours|hrs)$|zeit|^tid(\b|_|p)|datum"
    r"|^temps|^tiempo|^tempo(\b|_)|\.t$|^tout$"
)
TIMES = Wanted("times", "Time", _TIMES, holds="time", is_required=False)


class Knee(Input):
    cycles: Positive = Field(title="Cycles")
    exponent: Exponent = Field(title="Exponent beyond")


class CurveSettings(Settings):
    """Of histories whose damage is summed on an S-N curve."""

    exponent: Exponent | None = Field(default=None, title="S-N exponent k")
    reference_cycles: Positive = Field(default=2e6, title="Reference life in cycles")
    strength: Positive | None = Field(
        default=None, title="Strength at the reference life", description="With it you get damage and life."
    )
    measure: Measure = Field(default="range", title="That strength is a", description="An amplitude is half the range.")
    knees: list[Knee] = Field(default_factory=list, max_length=10, title="Further slopes")
    cut_off_cycles: Positive | None = Field(
        default=None, title="Cut-off in cycles", description="Loads with a longer life do no damage."
    )
    ultimate_strength: Positive | None = Field(
        default=None,
        title="Ultimate strength",
        description="With it, ranges are corrected for a tensile mean (Goodman). Blank ignores mean stress.",
        exclude_if=lambda strength: strength is None,  # so that stored fingerprints hold
    )

    @model_validator(mode="after")
    def _makes_one_curve(self) -> Self:
        if self.strength and not self.exponent:
            raise Refused.because("A curve needs an exponent beside its strength.", "exponent")
        if (self.knees or self.cut_off_cycles) and not self.strength:
            raise Refused.because("Knees and a cut-off need the curve's strength.", "strength")
        lives = [self.reference_cycles, *(knee.cycles for knee in self.knees)]
        if any(later < earlier for earlier, later in pairwise(lives)):
            raise Refused.because("Give the knees in order, from the reference life onwards.", "knees")
        if self.cut_off_cycles and self.cut_off_cycles < lives[-1]:
            raise Refused.because("The cut-off must lie beyond the reference life and the knees.", "cut_off_cycles")
        return self

    def columns(self) -> list[Wanted]:
        values = Wanted("values", "Value", _SIGNALS, blanks="gaps", unit=self.unit)
        return [values, TIMES]


class HistorySettings(CurveSettings):
    label = "Load history"
    advice = "Load, stress or temperature over time, in one or more conditions. Gives an equivalent load and a life."
    has_conditions = True
    kind: Literal["load-history"] = "load-history"
    service_life: Positive | None = Field(
        default=None,
        title="Service life in years",
        description="Counts are scaled to it. Blank takes the histories' own length.",
    )
    wind: Wind | None = None
    scatter_diagram: ScatterDiagram | None = Field(default=None, title="Wave scatter diagram")

    @model_validator(mode="after")
    def _has_one_weighting(self) -> Self:
        if self.wind and self.scatter_diagram:
            raise Refused.because("Weight by the wind or by a scatter diagram, not by both.", "scatter_diagram")
        return self

    def data_keys(self, batches: Sequence[Batch]) -> dict[str, Any]:
        return {"conditions": joined_histories(batches)}


def joined_histories(batches: Sequence[Batch]) -> list[dict[str, Any]]:
    """One for each condition."""
    by_name: dict[str, list[Batch]] = {}
    for batch in batches:
        by_name.setdefault(batch.condition.name, []).append(batch)
    return [_one_history(name, parts) for name, parts in by_name.items()]


def _one_history(name: str, parts: Sequence[Batch]) -> dict[str, Any]:
    history: dict[str, Any] = {}
    for key in Condition.model_fields:
        given = [value for part in parts if (value := getattr(part.condition, key)) is not None]
        if key == "duration":
            if given and len(given) < len(parts):
                raise Refused.because("Some data have a duration, and others of the same condition have none.")
            history[key] = sum(given) or None
        elif len(set(given)) > 1:
            raise Refused.because(f"The data of the condition {quote(name)} differ in their {key.replace('_', ' ')}.")
        elif given:
            history[key] = given[0]
    return {**history, "values": joined(parts, "values")}


class History(Condition):
    values: Series

    @model_validator(mode="after")
    def _has_no_start(self) -> Self:
        if self.start:
            raise Refused.because("Only monitoring data have a start time.", "start")
        return self


def refuse_misplaced_data(values: Series | None, duration: float | None, conditions: Sequence[History]) -> None:
    if (values is None) == (not conditions) or (duration and conditions):
        raise Refused.because(
            "Give either values and their duration, or conditions that each have their own.", "values"
        )
    if len({history.name for history in conditions}) < len(conditions):
        raise Refused.because("Give each condition a name of its own.", "conditions")


class HistoryDocument(HistorySettings, Document):
    values: Series | None = Field(default=None, description="One history. For several, give `conditions`.")
    duration: Positive | None = Field(default=None, description="Of `values`, in seconds.")
    conditions: list[History] = Field(default_factory=list, max_length=MAX_CONDITIONS)

    @model_validator(mode="after")
    def _has_data_in_one_place(self) -> Self:
        refuse_misplaced_data(self.values, self.duration, self.conditions)
        return self

    def histories(self) -> list[History]:
        return self.conditions if self.values is None else [History(values=self.values, duration=self.duration)]

    def batches(self) -> list[Batch]:
        return [
            Batch({"values": history.values}, Condition(**history.model_dump(exclude={"values"})))
            for history in self.histories()
        ]
