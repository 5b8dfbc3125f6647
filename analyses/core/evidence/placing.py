"""What an offer puts into a table."""

from typing import Any

from analyses.core.errors import Refused, quote
from analyses.core.evidence.findings import NominalOffer, RowOffer
from analyses.core.sheets.dates import DAY, YEAR
from analyses.core.table.document import Source, TableHeader
from analyses.core.table.target import FormulaTarget, LifeTarget
from analyses.core.table.variables import with_moments

NOMINALS = {"strength": "load-strength", "load": "load-strength", "life": "life", "required_life": "life"}

_SECONDS = {
    **dict.fromkeys(("years", "year", "yr", "y", "a"), YEAR),
    **dict.fromkeys(("days", "day", "d"), DAY),
    **dict.fromkeys(("hours", "hour", "h"), 3600),
}


def sensitivity_in(table: TableHeader, offer: RowOffer) -> float | None:
    """None where the evidence cannot know it, so that the row keeps its own."""
    if offer.gain is None or offer.quantity == "other":
        return None
    if offer.quantity == "target":
        return offer.gain
    if isinstance(table.target, FormulaTarget) or table.target is None:
        return None
    k = offer.exponent
    if isinstance(table.target, LifeTarget):
        factor = 1 if offer.quantity == "life" else k and (k if offer.quantity == "strength" else -k)
    else:
        factor = {"strength": 1, "load": -1, "life": k and -1 / k}[offer.quantity]
    return None if factor is None else factor * offer.gain + 0.0


def row_values(table: TableHeader, offer: RowOffer) -> dict[str, Any]:
    """The fields of a row that follow the evidence."""
    sensitivity = sensitivity_in(table, offer)
    sized = {} if offer.size is None else {"size": offer.size, "t": offer.t, "unit": offer.unit}
    if sensitivity is None and not sized:
        raise Refused.because(
            f"The sensitivity to {quote(offer.name)} needs the table's nominal values, and perhaps an S-N exponent."
        )
    return {**({} if sensitivity is None else {"sensitivity": sensitivity}), **sized}


def _in_unit(offer: NominalOffer, unit: str) -> float:
    """The factor from the offer's unit to this one. Only times are converted."""
    given, wanted = offer.unit.casefold(), unit.casefold()
    if given in _SECONDS and wanted in _SECONDS:
        return _SECONDS[given] / _SECONDS[wanted]
    if given and wanted and offer.unit.replace(" ", "") != unit.replace(" ", ""):
        raise Refused.because(
            f"The evidence is in {quote(offer.unit)}, and the table in {quote(unit)}. Give both the same unit."
        )
    return 1


def variable_values(source: Source, offer: NominalOffer) -> dict[str, Any]:
    """An offer without a distribution sets only the variable's mean."""
    if not source.variable:
        raise Refused.because(f"{quote(source.name)} is no variable of a formula, so it has no nominal value.")
    factor, kept = _in_unit(offer, source.unit), source.variable.model_dump(include={"symbol", "slope", "points"})
    if offer.distribution:
        moments = {key: float(offer.distribution[key]) * factor for key in ("mean", "sd")}
        return {"variable": {**kept, **offer.distribution, **moments}, "t": offer.t}
    if source.variable.moments():
        return {"variable": with_moments(source.variable, mean=offer.value * factor)}
    return {"variable": {**kept, "distribution": "constant", "value": offer.value * factor}}


def target_values(table: TableHeader, offer: NominalOffer, nominal: str) -> dict[str, Any]:
    words = nominal.replace("_", " ")
    if not table.target or table.target.type != NOMINALS[nominal]:
        raise Refused.because(f"The table has no nominal {words}. Give it nominal values first.")
    if offer.quantity in ("strength", "load", "life") and NOMINALS[offer.quantity] != NOMINALS[nominal]:
        raise Refused.because(f"{quote(offer.name)} is a {offer.quantity}, and cannot be the {words}.")
    if offer.key == "life" and not table.target.unit:
        raise Refused.because("The life is in years, and the table's has no unit. Give it one: years, days or hours.")
    return {"target": {nominal: offer.value * _in_unit(offer, table.target.unit)}}
