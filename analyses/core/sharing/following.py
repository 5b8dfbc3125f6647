"""What a shared source puts into a row, in that row's unit, and what a row or evidence gives a shared source."""

import math
from collections.abc import Mapping
from typing import Any

from analyses.core import units
from analyses.core.errors import Refused, quote
from analyses.core.evidence.findings import RowOffer
from analyses.core.evidence.placing import Misfit, row_unit
from analyses.core.formatting import exact
from analyses.core.sharing.document import RELATIVE_UNITS, SharedFact, size_in_words
from analyses.core.table.document import Source, TableDocument
from analyses.core.table.evaluation import size_and_t
from analyses.core.table.sizes import Size, SizeMethod
from analyses.core.table.variables import with_moments
from analyses.core.validation import validate

_RELATIVE = "-"


def _measure(unit: str, size: Size | None = None) -> str:
    """The unit that a size is in, with one spelling for all that are relative."""
    return _RELATIVE if unit in RELATIVE_UNITS or (isinstance(size, SizeMethod) and size.is_relative) else unit


def _in_words(measure: str) -> str:
    return "relative" if measure == _RELATIVE else f"in {units.describe(measure)}"


def _factor(given: str, wanted: str) -> float:
    if not units.are_alike(given, wanted):
        raise Misfit.because(
            f"The shared size is {_in_words(given)}, and the row is {_in_words(wanted)}. "
            "Give the row a unit of the same kind, and a sensitivity for that unit."
        )
    return units.factor(given, wanted)


def _refuse_unclear_percent(fact: SharedFact, row: Source) -> None:
    """In %, a size of 1 or more is probably a count of percent, which a share must not replace or be taken for."""
    sizes = ((fact.unit, fact.deviation), (row.unit, size_and_t(row)[0]))
    is_a_share = isinstance(fact.size, SizeMethod) and fact.size.is_relative
    if any(unit == "%" and (size or 0) >= 1 for unit, size in sizes) and (fact.unit != row.unit or is_a_share):
        raise Misfit.because(
            "In %, a size of 5 % may stand as 5 or as 0.05. Use the unit “percent” for the first, "
            "and no unit for the second."
        )


def _plain_t(fact: SharedFact) -> float | None:
    return None if fact.correction == 1 else fact.correction


def _for_size(fact: SharedFact, deviation: float, row: Source) -> dict[str, Any]:
    given, wanted = _measure(fact.unit, fact.size), _measure(row.unit, row.size)
    whole = fact.model_dump(mode="json", include={"size", "t", "unit"})
    if row.sensitivity is None and not (row.unit and units.are_alike(given, wanted)):
        return whole  # nothing is stated per the row's unit yet
    _refuse_unclear_percent(fact, row)
    factor = _factor(given, wanted)
    size = fact.size if factor == 1 else deviation * factor
    # Only its method made such a row relative, and its unit must not come to count once that is gone.
    unit = row.unit if _measure(row.unit, size) == wanted else ""
    return {**whole, "unit": unit} if factor == 1 else {"size": size, "t": _plain_t(fact), "unit": unit}


def _for_variable(fact: SharedFact, deviation: float, row: Source) -> dict[str, Any]:
    """A relative size is the variable's coefficient of variation."""
    if not (row.variable and (moments := row.variable.moments())):
        raise Misfit.because("The variable has no distribution yet. Give it one, with its mean.")
    given = _measure(fact.unit, fact.size)
    if units.are_alike(given, _RELATIVE):
        _refuse_unclear_percent(fact, row.model_copy(update={"unit": ""}))
        if not moments[0]:
            raise Misfit.because("The shared size is relative, and the variable's mean is 0.")
        deviation *= units.factor(given, _RELATIVE) * abs(moments[0])
    else:
        deviation *= _factor(given, _measure(row.unit))
    values = {"variable": with_moments(row.variable, sd=deviation), "t": _plain_t(fact)}
    if not _close(size_and_t(with_values(row, values))[0], deviation):
        raise Misfit.because("The variable's distribution cannot take that standard deviation. Choose another.")
    return values


def has_size_for(fact: SharedFact, level: str) -> bool:
    return (fact.score if level == "basic" else fact.size) is not None


def with_values(row: Source, values: Mapping[str, Any]) -> Source:
    return validate(Source, {**row.model_dump(mode="json"), **values})


def _close(one: float | None, other: float | None) -> bool:
    """The last digits of a fit or a conversion may differ between machines."""
    return one == other if one is None or other is None else math.isclose(one, other, rel_tol=1e-7)


def changes_for(fact: SharedFact, row: Source, level: str) -> dict[str, Any]:
    """The row's fields that must change for it to agree. A size that cannot be stated in its terms is refused."""
    changes: dict[str, Any] = {"class": fact.source_class} if fact.source_class not in (None, row.source_class) else {}
    if level == "basic":
        return changes if fact.score in (None, row.size) else {**changes, "size": fact.score}
    if (deviation := fact.deviation) is None:
        return changes
    sized = (_for_variable if row.variable else _for_size)(fact, deviation, row)
    after = with_values(row, sized)
    has_same_unit = _measure(after.unit, after.size) == _measure(row.unit, row.size)
    agrees = has_same_unit and all(map(_close, size_and_t(row), size_and_t(after)))
    return changes if agrees else changes | sized


def position_of(row: Source, table: TableDocument) -> int:
    found = (at for at, each in enumerate(table.sources) if (each.group, each.name) == (row.group, row.name))
    if (position := next(found, None)) is None:
        raise Refused.because(f"The table has no source {quote(row.name)}.")
    return position


def following(table: TableDocument, row: Source, fact: SharedFact) -> TableDocument:
    """The table with this row brought in line."""
    sources, position = list(table.sources), position_of(row, table)
    sources[position] = with_values(sources[position], changes_for(fact, sources[position], table.level))
    return table.model_copy(update={"sources": sources})


def given_by_row(row: Source, level: str) -> dict[str, Any]:
    """The keys of a shared source that agrees with this row. What the row has not judged is left out."""
    values: dict[str, Any] = {"class": row.source_class} if row.source_class else {}
    if (size := size_and_t(row)[0]) is None:
        return values
    if level == "basic":
        return {**values, "score": int(size)}
    if not (row.variable and (moments := row.variable.moments())):
        unit = row.unit if _measure(row.unit, row.size) == _measure(row.unit) else ""
        return {**values, **row.model_dump(mode="json", include={"size", "t"}), "unit": unit}
    if not units.are_alike(_measure(row.unit), _RELATIVE):
        return {**values, "size": size, "t": row.t, "unit": row.unit}
    if not moments[0]:
        raise Refused.because("A variable whose mean is 0 has no relative size. Give it a unit first.")
    return {**values, "size": size / abs(moments[0]), "t": row.t, "unit": ""}


def given_by_evidence(offer: RowOffer) -> dict[str, Any]:
    if not offer.is_relative and not offer.unit:
        raise Refused.because("Its size is neither relative nor in a unit. Give it a unit, or use its logarithms.")
    return {"size": offer.size, "t": offer.t, "unit": "" if offer.is_relative else row_unit(offer)}


def held_in_words(row: Source, level: str) -> str:
    """What a row has of all that can be shared."""
    size, t = size_and_t(row)
    if size is None:
        words = "no size"
    else:
        words = f"score {exact(size)}" if level == "basic" else size_in_words(size, row.unit, t)
    return ", ".join(filter(None, [words, row.source_class]))
