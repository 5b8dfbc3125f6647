"""The table of a tooth, with the stress formula in place of its linearisation, for sampling.

Both stresses are products, so a factor that varies on the log scale already adds its term to the margin exactly.
What is left is the velocity, and each quantity whose size is given as a deviation in proportion to it.
"""

import math
from collections.abc import Mapping

from analyses.core.checks.experiments import STANDARD_SHAPES, shape_of
from analyses.core.table.document import Source, TableDocument
from analyses.core.table.evaluation import size_and_t
from analyses.core.table.target import LoadStrengthTarget
from analyses.core.validation import validate
from gears.core.tooth.quantities import DYNAMIC_SPEED, Key
from gears.core.tooth.rows import has_another_unit, is_in_own_unit, velocity_sensitivity


def _term(key: Key, source: Source, velocity: float) -> str:
    """What the row's deviation, named after its key, adds to the margin. Blank if c times it is exact."""
    if source.sensitivity is None or not size_and_t(source)[0] or shape_of(source) == "log-weibull":
        return ""
    if has_another_unit(key, source):
        return ""
    if key == "velocity":
        if not math.isclose(source.sensitivity, velocity_sensitivity(velocity), rel_tol=0.01):
            return ""  # the team has judged its effect to be another than the formula's
        scale = source.sensitivity / velocity_sensitivity(velocity)
        return f"{-scale!r}*ln(({DYNAMIC_SPEED!r} + abs({velocity!r} + velocity))/{DYNAMIC_SPEED + velocity!r})"
    if is_in_own_unit(source.size) or getattr(source.size, "method", "") in ("peak", "percent-error"):
        return f"{source.sensitivity!r}*ln(1 + {key})"
    return ""


def _as_variable(key: Key, source: Source) -> Source:
    size, t = size_and_t(source)
    distribution = STANDARD_SHAPES[shape_of(source)]
    variable = {**distribution.model_dump(), **distribution.moved_to(0, size or 0), "symbol": key}
    kept = source.model_dump(exclude={"sensitivity", "size", "shape"})
    return validate(Source, {**kept, "t": t, "variable": variable})


def with_true_formula(table: TableDocument, positions: Mapping[Key, int], velocity: float) -> TableDocument:
    """`positions` are those of the generated rows. A table that has been given a formula of its own keeps it."""
    if not isinstance(table.target, LoadStrengthTarget) or any(source.variable for source in table.sources):
        return table
    terms = {key: term for key, at in positions.items() if (term := _term(key, table.sources[at], velocity))}
    if not terms:
        return table
    sources = list(table.sources)
    for key in terms:
        sources[positions[key]] = _as_variable(key, sources[positions[key]])
    formula = " + ".join([repr(table.target.distance), *(f"({term})" for term in terms.values())])
    target = {"type": "formula", "meaning": "log-margin", "formula": formula}
    return validate(TableDocument, {**dict(table), "target": target, "sources": sources})
