"""What a fatigue table allows and predicts, put in terms of life."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from analyses.core import units
from analyses.core.errors import Refused, quote
from analyses.core.evidence.findings import NominalOffer
from analyses.core.evidence.fitted_curve import strength_in
from analyses.core.evidence.histories import CurveSettings
from analyses.core.evidence.meeting import Terms
from analyses.core.evidence.service.document import MonitoringSettings
from analyses.core.formatting import listed, significant
from analyses.core.table.document import TableDocument
from analyses.core.table.results import TableResult
from analyses.core.table.target import LifeTarget, LoadStrengthTarget

_ALIKE = 0.02  # a typed curve never quite equals a fitted one
_LARGEST_LOG = 40


@dataclass(frozen=True)
class Design:
    """A table, with what its links say of its nominal values."""

    table: TableDocument
    result: TableResult
    load: NominalOffer | None = None
    strength: NominalOffer | None = None
    curve: CurveSettings | None = None  # of the history that gives its load or its life
    silent_source: str = ""  # the name of evidence that gave its load, and has no result now


@dataclass(frozen=True)
class Allowance:
    settings: dict[str, float]  # the keys `OF_A_TABLE`
    basis: str
    warnings: list[str]


def _differ(one: float | None, other: float | None) -> bool:
    return not math.isclose(one or 0, other or 0, rel_tol=_ALIKE)


def _unlike(own: CurveSettings, other: CurveSettings, *, whole: bool) -> Iterator[str]:
    """An equivalent load knows only the exponent and the mean stress, and a life the `whole` curve."""
    if _differ(own.exponent, other.exponent):
        yield "exponent"
    scale = units.factor(other.unit, own.unit)
    if _differ(own.ultimate_strength, scale * (other.ultimate_strength or 0)):
        yield "ultimate strength"
    terms = Terms(unit=own.unit, measure=own.measure, reference_cycles=own.reference_cycles)
    if whole and _differ(own.strength, strength_in(other, terms)):
        yield "strength"
    if whole and (own.knees, own.cut_off_cycles) != (other.knees, other.cut_off_cycles):
        yield "knees or cut-off"


def _refuse_another_curve(own: MonitoringSettings, design: Design) -> None:
    """Damage on one curve says nothing of a margin on another."""
    target = design.table.target
    if design.curve and (unlike := list(_unlike(own, design.curve, whole=isinstance(target, LifeTarget)))):
        raise Refused.because(f"Its curve and that of the table's load history differ in {listed(unlike)}.")
    if not isinstance(target, LoadStrengthTarget):
        return
    if design.load and design.load.covers == "return-period":
        raise Refused.because("The table's load is a single extreme, so it allows no fatigue damage.")
    if design.strength and design.strength.exponent and _differ(own.exponent, design.strength.exponent):
        raise Refused.because(f"The table's strength is for the exponent {significant(design.strength.exponent)}.")
    stated = next((each for each in (design.strength, design.load) if each and each.reference_cycles), None)
    terms = (Terms.of(stated) if stated else Terms()).model_copy(update={"unit": target.unit})
    if _differ(strength := strength_in(own, terms), target.strength):
        raise Refused.because(
            f"The table's strength is {significant(target.strength)}, and this curve's {significant(strength)} "
            "in the same terms. Give both the same curve."
        )


def _years_of_demand(own: MonitoringSettings, design: Design, target: LifeTarget | LoadStrengthTarget) -> float:
    """The time that the load, or the required life, stands for."""
    if isinstance(target, LifeTarget) and units.is_time(target.unit):
        return target.required_life * units.factor(target.unit, "years")
    if years := (design.load and design.load.years) or own.service_life:
        return years
    if design.silent_source:
        raise Refused.because(f"The table's load is from {quote(design.silent_source)}, which has no result now.")
    what = "required life" if isinstance(target, LifeTarget) else "load"
    raise Refused.because(f"The table does not say how many years its {what} is for. Give them under Settings.")


def _log_damage_factor(own: MonitoringSettings, target: LifeTarget | LoadStrengthTarget, power: float) -> float:
    """The curve is that of the calculated values, so what adjusts those adjusts the measured damage too."""
    on_load = [each.name for each in target.adjustments if each.on == "load"]
    if on_load and own.load_factors == "not stated":
        raise Refused.because(
            f"The table adjusts its load ({listed(on_load)}). Say under Settings whether that is to be applied, or is "
            "in the measurements already."
        )
    spared = ("required_life", "load") if own.load_factors == "in the measurements" else ("required_life",)
    applied = (each for each in target.adjustments if each.on not in spared)
    return power * math.fsum(each.logarithm * (1 if each.nominal == "load" else -1) for each in applied)


def _warnings(own: MonitoringSettings, design: Design, target: LifeTarget | LoadStrengthTarget) -> Iterator[str]:
    if design.result.safety and not design.result.safety.approved:
        yield "The table does not meet its criterion: as predicted, the allowance runs out within the required life."
    if design.result.code_check:
        yield "The allowance is the VMEA's alone. The table's design code may ask for an earlier inspection."
    if target.adjustments_of("required_life"):
        yield "An adjustment of the required life does not change the allowance. Put a margin in the requirement."
    if isinstance(target, LoadStrengthTarget) and (own.knees or own.cut_off_cycles):
        yield "The table predicts on the first slope alone, so knees and a cut-off lower the ratio to the prediction."


def allowance_of(own: MonitoringSettings, design: Design) -> Allowance:
    """A distance between load and strength is k times as long in life."""
    target, safety = design.table.target, design.result.safety
    if not isinstance(target, LifeTarget | LoadStrengthTarget):
        raise Refused.because("An allowance needs a table with a nominal life, or with a load and a strength.")
    if not safety or safety.statistical_distance is None or design.result.total is None:
        raise Refused.because("The table is incomplete, so its margin is unknown.")
    _refuse_another_curve(own, design)
    is_life = isinstance(target, LifeTarget)
    power = 1 if is_life else own.exponent or 1
    for_index = (safety.required_index or 0) * design.result.total
    required = max(safety.statistical_distance + safety.required_extra_distance, for_index)
    years = _years_of_demand(own, design, target)
    demand = target.required_life if isinstance(target, LifeTarget) else target.demand
    log_life, log_factor = power * math.log(target.capacity / demand), _log_damage_factor(own, target, power)
    if max(abs(log_life), abs(log_factor), power * required) > _LARGEST_LOG:
        raise Refused.because("The table's margin is too large to state as damage. Check its values and the exponent.")
    basis = f"It requires a distance of {significant(required)} in " + (
        "life." if is_life else f"load, which k = {significant(power)} makes {significant(power * required)} in life."
    )
    settings = {
        "required_distance": power * required,
        "predicted_life": years * math.exp(log_life),
        "damage_factor": math.exp(log_factor),
    }
    return Allowance(settings, basis, list(_warnings(own, design, target)))
