"""A scatter that is linked without the value that it was measured around. That is allowed, and never silent."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from analyses.core import units
from analyses.core.errors import quote
from analyses.core.evidence.findings import Finding, NominalOffer, RowOffer
from analyses.core.evidence.meeting import exponents_agree
from analyses.core.formatting import significant
from analyses.core.table.document import TableHeader
from analyses.core.table.target import LifeTarget, LoadStrengthTarget

_APART = 3  # standard deviations, beyond which a typed value is not that of the tested population


@dataclass(frozen=True)
class Borrowing:
    caution: str = ""
    doubt: str = ""  # it follows the row's name in a sentence


def _unlike_exponents(table: TableHeader, row: RowOffer, finding: Finding, linked: Mapping[str, NominalOffer]) -> str:
    """A scatter in life becomes one in strength by its exponent, so the load must be for that exponent too."""
    load = linked.get("load")
    if not (isinstance(table.target, LoadStrengthTarget) and row.quantity == "life" and row.exponent and load):
        return ""
    if ("strength" in linked and linked["strength"] in finding.nominals) or exponents_agree(load, row.exponent):
        return ""
    own = significant(row.exponent, 4)
    return (
        f"{quote(finding.name)} has the S-N exponent {own}, and the equivalent load is for {load.exponent:g}. "
        f"Set the history's exponent to {own}, or unlink the row if only its size is borrowed."
    )


def _beside_typed(table: TableHeader, own: NominalOffer, finding: Finding) -> Borrowing:
    target = table.target
    if not isinstance(target, LoadStrengthTarget | LifeTarget) or not (typed := getattr(target, own.quantity, None)):
        return Borrowing()
    figures = (
        f"its own {own.quantity} is {own.describe()}, and the table's is typed as "
        f"{f'{significant(typed)} {target.unit}'.strip()}"
    )
    caution = f"Only the uncertainty is taken from {quote(finding.name)}: {figures}. Check that it holds for that."
    moments = own.distribution  # which a strength in fatigue lacks: a typed one may be for other cycles
    if not moments or own.value <= 0 or not units.are_alike(own.unit, target.unit):
        return Borrowing(caution)
    if (tested := units.convert(own.value, own.unit, target.unit)) <= 0:
        return Borrowing(caution)
    scatter = (own.t or 1) * float(moments["sd"]) / float(moments["mean"])
    gain = math.log(typed / tested) * (-1 if own.quantity == "load" else 1)
    if abs(gain) <= scatter:
        return Borrowing()
    needed = table.requirement.z * scatter + table.requirement.required_extra_distance
    if gain > _APART * scatter and target.distance - gain < needed <= target.distance:
        return Borrowing(
            doubt=f"only the uncertainty is taken from {quote(finding.name)}, by which the design would fail: "
            f"{figures}. Link the {own.quantity} too, or unlink the row if the tests are of something else."
        )
    return Borrowing(caution)


def borrowing_of(table: TableHeader, row: RowOffer, finding: Finding, linked: Mapping[str, NominalOffer]) -> Borrowing:
    """`linked` are the table's nominal values that follow evidence, by their place."""
    if row.size is None:
        return Borrowing()
    if doubt := _unlike_exponents(table, row, finding, linked):
        return Borrowing(doubt=doubt)
    tested = (each for each in finding.nominals if not each.covers and each.quantity not in linked)
    return next((_beside_typed(table, own, finding) for own in tested), Borrowing())
