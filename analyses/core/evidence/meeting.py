"""Offers that meet in one table: a load is put in the terms of its strength, and nothing counts twice."""

import math
from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from typing import Any

from analyses.core.errors import Refused, quote
from analyses.core.evidence import placing
from analyses.core.evidence.findings import NominalOffer, RowOffer
from analyses.core.evidence.placing import Misfit
from analyses.core.evidence.settings import Measure
from analyses.core.fields import Input, Positive, Unit
from analyses.core.formatting import significant
from analyses.core.table.document import Source, TableHeader

_CAPACITY_FOR = {"load": "strength", "required_life": "life"}
_RANGES_IN = {"range": 1.0, "amplitude": 2.0}
# A typed exponent never equals a fitted one. They agree while the load would move by less than 1 %.
_LOAD_TOLERANCE = 0.01
_EXPONENT_TOLERANCE = 0.05  # beyond this, a first-order estimate of that move cannot be trusted


class Terms(Input):
    """How a strength is stated, and so how a load must be. What is blank is not stated."""

    unit: Unit = ""
    measure: Measure | None = None
    reference_cycles: Positive | None = None

    @classmethod
    def of(cls, offer: NominalOffer) -> "Terms":
        return cls(unit=offer.unit, measure=offer.measure, reference_cycles=offer.reference_cycles)

    def describe(self) -> str:
        measure = {"range": "a range", "amplitude": "an amplitude", None: "a value"}[self.measure]
        cycles = f" at {self.reference_cycles:,.15g} cycles" if self.reference_cycles else ""
        return f"{measure}{f' in {self.unit}' if self.unit else ''}{cycles}"


@dataclass(frozen=True)
class Placed:
    """An offer at its place: a nominal value, a row or variable that is there, or else a new row."""

    offer: RowOffer | NominalOffer
    evidence: Hashable
    nominal: str = ""
    source: Source | None = None
    terms: Terms | None = None  # what it was last restated in, which holds on when the strength is unlinked


@dataclass(frozen=True)
class Fitted:
    values: dict[str, Any]
    unconverted: dict[str, Any]  # what would be written if nothing were heeded but the offer
    terms: Terms | None = None  # where they are not the offer's own
    note: str = ""  # what was converted, or could not be checked


def restated(offer: NominalOffer, terms: Terms) -> NominalOffer:
    """Exact: an amplitude is half a range, and an equivalent load is L·(N/N′)^(1/k) at N′ cycles."""
    changes: dict[str, Any] = {}
    scale = along_curve = 1.0
    if offer.measure and terms.measure:
        scale, changes["measure"] = _RANGES_IN[offer.measure] / _RANGES_IN[terms.measure], terms.measure
    if offer.reference_cycles and offer.exponent and terms.reference_cycles:
        log_shift = math.log(offer.reference_cycles / terms.reference_cycles) / offer.exponent
        along_curve, changes["reference_cycles"] = math.exp(min(log_shift, 200)), terms.reference_cycles
    level = offer.damaging_level and offer.damaging_level * scale
    return offer.model_copy(update={**changes, "value": offer.value * scale * along_curve, "damaging_level": level})


def exponents_agree(load: NominalOffer, fitted: float) -> bool:
    """By d ln L / dk = ln(damaging level / L) / k."""
    if not (load.exponent and load.damaging_level and load.value):
        return True
    gap = abs(fitted / load.exponent - 1)
    return gap <= _EXPONENT_TOLERANCE and gap * abs(math.log(load.damaging_level / load.value)) <= _LOAD_TOLERANCE


def _refuse_unlike_curves(load: NominalOffer, strength: NominalOffer) -> None:
    if strength.reference_cycles and load.covers == "return-period":
        raise Misfit.because(
            f"The {load.name} is a single extreme, and the strength is one in fatigue, {Terms.of(strength).describe()}."
            " Set that against the equivalent load of a history."
        )
    if strength.exponent and not exponents_agree(load, strength.exponent):
        fitted = significant(strength.exponent, 4)
        raise Misfit.because(
            f"The equivalent load is for the S-N exponent {load.exponent:g}, and the tests of the strength give "
            f"{fitted}. Set the history's exponent to {fitted}."
        )


def _unchecked(load: NominalOffer, strength: NominalOffer | None) -> str:
    if not load.measure or (strength and strength.reference_cycles):
        return ""
    return f"The strength does not state its cycles, and is taken to be {Terms.of(load).describe()}."


def _fit_demand(table: TableHeader, placed: Placed, offer: NominalOffer, capacity: NominalOffer | None) -> Fitted:
    unconverted = placing.target_values(table, offer, placed.nominal)
    terms = Terms.of(capacity) if capacity else placed.terms or Terms()
    converted = restated(offer, terms)
    if capacity:
        _refuse_unlike_curves(converted, capacity)
    if table.target and not table.target.unit and terms.unit and offer.unit:
        place = f"the {_CAPACITY_FOR[placed.nominal]}"
        value = placing.in_unit(converted.value, converted, terms.unit, place)
        converted = converted.model_copy(update={"value": value, "unit": terms.unit})
    values = placing.target_values(table, converted, placed.nominal)
    if values == unconverted:
        return Fitted(values, unconverted, note=_unchecked(converted, capacity))
    kept = Terms.of(converted)
    note = f"Restated as {kept.describe()}, to meet the {_CAPACITY_FOR[placed.nominal]}."
    return Fitted(values, unconverted, kept, f"{note} {_unchecked(converted, capacity) if capacity else ''}".strip())


def _refuse_unlike_variables(load: NominalOffer, strengths: Sequence[NominalOffer]) -> None:
    """A formula may do anything with its variables, so nothing is converted. One of its strengths must match."""
    misfits = []
    for strength in strengths:
        try:
            if restated(load, Terms.of(strength)).value != load.value:
                raise Misfit.because(
                    f"The load is {Terms.of(load).describe()}, and the strength {Terms.of(strength).describe()}. "
                    "A formula's variables are not restated: choose the matching value, or change the settings."
                )
            _refuse_unlike_curves(load, strength)
        except Misfit as misfit:
            misfits.append(misfit)
    if misfits and len(misfits) == len(strengths):
        raise misfits[0]


def _refuse_double_count(row: Placed, others: Sequence[Placed]) -> None:
    for other in others:
        includes_it = isinstance(other.offer, NominalOffer) and other.offer.includes == row.offer.key
        if includes_it and other.source and other.evidence == row.evidence:
            raise Misfit.because(
                f"The variable {quote(other.source.name)} has this uncertainty already, as its standard deviation. "
                "As a row too it counts twice."
            )


def _fit_row(table: TableHeader, placed: Placed, offer: RowOffer, others: Sequence[Placed]) -> Fitted:
    if placed.nominal:
        raise Refused.because(f"{quote(offer.name)} is a source of uncertainty, and no nominal value.")
    _refuse_double_count(placed, others)
    values, unconverted = placing.row_values(table, offer, placed.source), placing.row_values(table, offer)
    is_converted = any(values.get(key) != unconverted.get(key) for key in ("sensitivity", "size"))
    return Fitted(values, unconverted, note="Converted to the row's unit." if is_converted else "")


def fit(table: TableHeader, placed: Placed, others: Sequence[Placed]) -> Fitted:
    """What the offer puts into the table beside the others. Raises `Misfit` if the numbers may not be combined."""
    if isinstance(offer := placed.offer, RowOffer):
        return _fit_row(table, placed, offer, others)
    nominals = [(other, other.offer) for other in others if isinstance(other.offer, NominalOffer)]
    if placed.source:
        values = placing.variable_values(placed.source, offer)
        if offer.quantity == "load":
            _refuse_unlike_variables(
                offer, [each for other, each in nominals if other.source and each.quantity == "strength"]
            )
        return Fitted(values, values)
    if not placed.nominal:
        raise Refused.because(f"Say which nominal value or variable {quote(offer.name)} is to become.")
    if opposite := _CAPACITY_FOR.get(placed.nominal):
        found = (each for other, each in nominals if other.nominal == opposite and placing.can_be(each, opposite))
        return _fit_demand(table, placed, offer, next(found, None))
    values = placing.target_values(table, offer, placed.nominal)
    return Fitted(values, values)
