"""What an offer puts into a table, in the table's units. `meeting` has the rules between two offers."""

from typing import Any

from analyses.core import units
from analyses.core.errors import Refused, quote
from analyses.core.evidence.findings import NominalOffer, Offer, RowOffer
from analyses.core.table.document import Source, TableHeader
from analyses.core.table.sizes import SizeMethod
from analyses.core.table.target import FormulaTarget, LifeTarget
from analyses.core.table.variables import with_moments

NOMINALS = {"strength": "load-strength", "load": "load-strength", "life": "life", "required_life": "life"}


class Misfit(Refused):
    """Two numbers that may not be combined."""


def unit_factor(given: str, wanted: str, place: str) -> float:
    if not units.are_alike(given, wanted):
        raise Misfit.because(
            f"The evidence is in {units.describe(given)}, and {place} in {units.describe(wanted)}. "
            "Give both the same unit, or units of one kind."
        )
    return units.factor(given, wanted)


def _is_absolute(unit: str) -> bool:
    return bool(unit) and not units.are_alike(unit, "%")


def _to_the_target(table: TableHeader, offer: RowOffer) -> float:
    """The factor from a response that is taken as it is to what the table sums up."""
    unit, target = offer.response_unit, table.target
    if target and not table.is_logarithmic:
        if offer.is_of_logarithm:
            raise Misfit.because(
                "The evidence is of logarithms, and the table's formula is not. Turn off its logarithms."
            )
        return unit_factor(unit, target.unit, "the table's formula")
    if offer.is_of_logarithm:
        return 1
    has_dimension = units.is_known(unit) and _is_absolute(unit)
    if offer.is_taken_for_target and (target or has_dimension):
        raise Misfit.because(
            f"The table sums up logarithms, and the slope is of a response{f' in {quote(unit)}' if unit else ''} that "
            "is left at “Other”. In the evidence's settings, say what is measured."
        )
    if target and has_dimension:
        raise Misfit.because(
            f"The table sums up logarithms, and what is measured is in {units.describe(unit)}. In the evidence's "
            "settings, say whether it is a strength, a load or a life."
        )
    return units.factor(unit, "-") if units.are_alike(unit, "-") else 1


def sensitivity_in(table: TableHeader, offer: RowOffer) -> float | None:
    """For each of the offer's units. None where the evidence cannot know it, so that the row keeps its own."""
    if offer.gain is None or offer.quantity == "other":
        return None
    if offer.quantity == "target":
        return offer.gain * _to_the_target(table, offer)
    if isinstance(table.target, FormulaTarget) or table.target is None:
        return None
    k = offer.exponent
    if isinstance(table.target, LifeTarget):
        factor = 1 if offer.quantity == "life" else k and (k if offer.quantity == "strength" else -k)
    else:
        factor = {"strength": 1, "load": -1, "life": k and -1 / k}[offer.quantity]
    return None if factor is None else factor * offer.gain + 0.0


def row_unit(offer: Offer) -> str:
    """A row in "%" is relative, and takes 5 % as 0.05. Evidence in percent counts it as 5."""
    return "percent" if offer.unit == "%" else offer.unit


def _to_the_row(offer: RowOffer, row: Source) -> float:
    if row.unit == "%" and offer.unit and not _is_absolute(offer.unit):
        raise Misfit.because(
            "In a row in %, 5 % may stand as 5 or as 0.05. Give the row the unit “percent” for the first, "
            "or “-” for the second."
        )
    return unit_factor(offer.unit, row.unit, "the row")


def _is_sized_relatively(row: Source) -> bool:
    return isinstance(row.size, SizeMethod) and row.size.is_relative


def _slope_for(row: Source, offer: RowOffer, sensitivity: float) -> float:
    """The row keeps its size, so the slope must be for each of that size's units."""
    if not _is_sized_relatively(row):
        return sensitivity / _to_the_row(offer, row)
    if not offer.unit or _is_absolute(offer.unit):
        each = quote(offer.unit) if offer.unit else f"unit of {quote(offer.name)}"
        raise Misfit.because(f"The slope is per {each}, and the row's size is relative. Give the size in that unit.")
    return sensitivity / units.factor(offer.unit, "-")


def _size_for(table: TableHeader, row: Source, offer: RowOffer, size: float) -> dict[str, Any]:
    """The row keeps its sensitivity, so the size must be in the unit which that is for."""
    if offer.is_relative:
        if row.unit not in ("", "%", "-"):
            raise Misfit.because(
                f"The size is relative, and the row's sensitivity is per {quote(row.unit)}. Use a new row, or clear "
                "the row's unit and give the sensitivity to a relative change."
            )
        return {"size": size, "unit": row.unit}
    is_per_share = _is_sized_relatively(row) or (table.target and table.is_logarithmic and not row.unit)
    if is_per_share and _is_absolute(offer.unit):
        raise Misfit.because(
            f"The size is in {quote(offer.unit)}, and the row's sensitivity is not stated per any unit. Give the row "
            "its unit, or say in the evidence's settings what is measured."
        )
    return {"size": size * _to_the_row(offer, row), "unit": row.unit or row_unit(offer)}


def row_values(table: TableHeader, offer: RowOffer, row: Source | None = None) -> dict[str, Any]:
    """The fields of a row that follow the evidence. Without `row`, those of a new one."""
    sensitivity = sensitivity_in(table, offer)
    if offer.size is None:
        if sensitivity is None:
            raise Refused.because(
                f"The sensitivity to {quote(offer.name)} needs the table's nominal values, and perhaps an S-N exponent."
            )
        return {"sensitivity": _slope_for(row, offer, sensitivity) if row else sensitivity}
    sized = {"size": offer.size, "t": offer.t, "unit": offer.unit}
    if sensitivity is not None:
        return {"sensitivity": sensitivity, **sized}
    if row and row.sensitivity is not None:
        return sized | _size_for(table, row, offer, offer.size)
    return sized | {"unit": row_unit(offer)}


def in_unit(value: float, offer: NominalOffer, unit: str, place: str) -> float:
    """A range or an amplitude of temperature is a difference, and takes no offset."""
    factor = unit_factor(offer.unit, unit, place)
    return value * factor if offer.measure else units.convert(value, offer.unit, unit)


def _refuse_part_of_a_life(offer: NominalOffer) -> None:
    if offer.covers == "record":
        raise Misfit.because(
            "The equivalent load does the damage of the history alone, and not of a service life. "
            "Give the service life in the history's settings."
        )


def variable_values(source: Source, offer: NominalOffer) -> dict[str, Any]:
    """An offer without a distribution sets only the variable's mean."""
    if not source.variable:
        raise Refused.because(f"{quote(source.name)} is no variable of a formula, so it has no nominal value.")
    _refuse_part_of_a_life(offer)
    kept, place = source.variable.model_dump(include={"symbol", "slope", "points"}), "the variable"
    if offer.distribution:
        mean = in_unit(float(offer.distribution["mean"]), offer, source.unit, place)
        sd = float(offer.distribution["sd"]) * units.factor(offer.unit, source.unit)
        return {"variable": {**kept, **offer.distribution, "mean": mean, "sd": sd}, "t": offer.t}
    value = in_unit(offer.value, offer, source.unit, place)
    if source.variable.moments():
        return {"variable": with_moments(source.variable, mean=value)}
    return {"variable": {**kept, "distribution": "constant", "value": value}}


def can_be(offer: NominalOffer, nominal: str) -> bool:
    return offer.quantity in (nominal, "target", "other")


def target_values(table: TableHeader, offer: NominalOffer, nominal: str) -> dict[str, Any]:
    words = nominal.replace("_", " ")
    if not table.target or table.target.type != NOMINALS[nominal]:
        raise Refused.because(f"The table has no nominal {words}. Give it nominal values first.")
    if not can_be(offer, nominal):
        raise Misfit.because(f"{quote(offer.name)} is a {offer.quantity}, and cannot be the {words}.")
    _refuse_part_of_a_life(offer)
    if offer.key == "life" and offer.unit and not table.target.unit:
        choices = ": years, days or hours" if units.is_time(offer.unit) else ""
        raise Refused.because(f"The life is in {offer.unit}, and the table's has no unit. Give it one{choices}.")
    if offer.key == "life" and table.target.unit and not offer.unit:
        raise Misfit.because(
            f"The table's life is in {quote(table.target.unit)}, and the evidence states no unit. Give it one in its "
            "settings."
        )
    return {"target": {nominal: in_unit(offer.value, offer, table.target.unit, "the table")}}
