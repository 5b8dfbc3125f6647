"""Correlations between sources, and whether any real quantities could have them."""

from collections.abc import Sequence
from typing import Annotated, NamedTuple

import numpy as np
from pydantic import Field

from analyses.core.errors import Refused, quote
from analyses.core.fields import NAME_LENGTH, Between, Input, Words
from analyses.core.formatting import listed

MAX_CORRELATED_SOURCES = 200
MAX_CORRELATIONS = 2000

# Lets exactly singular matrices, such as ρ = 1, through in spite of rounding.
_TOLERANCE = 1e-10

Label = Annotated[str, Words(2 * NAME_LENGTH + 3, required=True)]


class Correlation(Input):
    between: list[Label] = Field(min_length=2, max_length=2)
    rho: Annotated[float, Between(-1, 1, "a correlation from −1 to 1")]


class Pair(NamedTuple):
    """A correlation, with its sources as positions in the table."""

    first: int
    second: int
    rho: float


def resolve_correlations(correlations: Sequence[Correlation], labels: Sequence[str]) -> list[Pair]:
    positions = {label: position for position, label in enumerate(labels)}
    pairs: dict[frozenset[int], Pair] = {}
    for index, correlation in enumerate(correlations):
        for side, label in enumerate(correlation.between):
            if label not in positions:
                raise Refused.because(_unknown(label, labels), "correlations", index, "between", side)
        first, second = (positions[label] for label in correlation.between)
        if first == second:
            message = f"A correlation needs two different sources, not {quote(labels[first])} twice."
            raise Refused.because(message, "correlations", index, "between", 1)
        if frozenset((first, second)) in pairs:
            message = f"The correlation between {quote(labels[first])} and {quote(labels[second])} is given twice."
            raise Refused.because(message, "correlations", index, "rho")
        pairs[frozenset((first, second))] = Pair(first, second, correlation.rho)
    return list(pairs.values())


def _unknown(label: str, labels: Sequence[str]) -> str:
    if candidates := [quote(candidate) for candidate in labels if candidate.endswith(f" / {label}")]:
        return f"This correlation must say which {quote(label)} it means. The table has {listed(candidates)}."
    return f"This correlation names {quote(label)}, but no source is called that."


def check_possible(pairs: Sequence[Pair], labels: Sequence[str]) -> None:
    """Refuse a matrix that is not positive semi-definite, naming a smallest set of sources that clash."""
    involved = sorted({position for pair in pairs for position in (pair.first, pair.second)})
    if len(involved) > MAX_CORRELATED_SOURCES:
        raise Refused.because(f"At most {MAX_CORRELATED_SOURCES} sources can have correlations.", "correlations")
    rows = {position: row for row, position in enumerate(involved)}
    matrix = np.eye(len(involved))
    for first, second, rho in pairs:
        matrix[rows[first], rows[second]] = matrix[rows[second], rows[first]] = rho

    def possible(subset: list[int]) -> bool:
        return not subset or bool(np.linalg.eigvalsh(matrix[np.ix_(subset, subset)])[0] >= -_TOLERANCE)

    clashing = list(rows.values())
    if possible(clashing):
        return
    for row in rows.values():
        if not possible(rest := [other for other in clashing if other != row]):
            clashing = rest
    names = listed([quote(labels[involved[row]]) for row in clashing], most=20)
    raise Refused.because(
        f"The correlations among {names} are impossible together: the matrix is not positive semi-definite. "
        "Weaken them, or add a missing pair; a pair that is not listed counts as 0.",
        "correlations",
    )
