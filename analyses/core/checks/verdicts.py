"""What sampling says of a table's verdict."""

from functools import lru_cache

from scipy import special

from analyses.core.checks.options import CheckOptions
from analyses.core.checks.results import RareEventResult
from analyses.core.checks.work import checks_of
from analyses.core.errors import Refused
from analyses.core.formatting import exact, probability
from analyses.core.table.document import TableDocument
from analyses.core.table.linearisation import linearise
from analyses.core.table.results import Safety
from analyses.core.validation import validate

# For a look that a page can wait for.
_MOST_SAMPLES, _MOST_DRAWS = 20_000, 2_000_000


def _allowed(safety: Safety) -> float:
    return float(special.ndtr(-safety.z))


def changes_verdict(found: RareEventResult, safety: Safety) -> bool | None:
    """None where it cannot tell. A probability of failure shows neither an extra margin nor a Cornell index."""
    low, high = found.interval95
    if low > _allowed(safety):
        return safety.approved
    if found.converged and high < _allowed(safety) and not (safety.required_extra_distance or safety.required_index):
        return not safety.approved
    return None


def against_allowed(found: RareEventResult, safety: Safety) -> str:
    return (
        f"The probability of failure is {probability(found.probability)}, "
        f"and z = {exact(safety.z)} allows {probability(_allowed(safety))}."
    )


def bend_could_turn(table: TableDocument) -> bool:
    """Whether the formula bends, and a few seeded samples do not bear the verdict out."""
    return _bend_could_turn(table.model_dump_json(by_alias=True))


@lru_cache(maxsize=128)
def _bend_could_turn(content: str) -> bool:
    table = TableDocument.model_validate_json(content)
    if not linearise(table).is_bent:
        return False
    samples = max(1000, min(_MOST_SAMPLES, _MOST_DRAWS // len(table.sources)))
    try:
        found = checks_of(table, validate(CheckOptions, {"checks": ["monte-carlo"], "samples": samples})).run()
    except Refused:  # it has a value at hardly any sample
        return True
    return not found.monte_carlo or found.monte_carlo.verdict_changes is not False
