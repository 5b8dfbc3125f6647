"""A table as something to sample: its formula, or δ, plus a term for each judged row."""

import math

from analyses.core.errors import Refused
from analyses.core.formatting import listed
from analyses.core.formula.parser import parse_formula
from analyses.core.sampling.distributions import Arcsine, Distribution, Gumbel, Normal, Triangular, Uniform
from analyses.core.sampling.experiment import Experiment, RandomInput
from analyses.core.table.document import Source, TableDocument
from analyses.core.table.evaluation import size_and_t
from analyses.core.table.linearisation import what_is_undefined
from analyses.core.table.sizes import SizeMethod
from analyses.core.table.target import FormulaTarget
from analyses.core.table.variables import Shape

_GUMBEL = Gumbel(distribution="gumbel", mean=0, sd=1)
# Each has the mean 0 and the standard deviation 1. The logarithm of any Weibull is a Gumbel, mirrored.
STANDARD_SHAPES: dict[Shape, Distribution] = {
    "normal": Normal(distribution="normal", mean=0, sd=1),
    "uniform": Uniform(distribution="uniform", low=-math.sqrt(3), high=math.sqrt(3)),
    "triangular": Triangular(distribution="triangular", low=-math.sqrt(6), mode=0, high=math.sqrt(6)),
    "arcsine": Arcsine(distribution="arcsine", low=-math.sqrt(2), high=math.sqrt(2)),
    "gumbel": _GUMBEL,
    "log-weibull": _GUMBEL,
}
_SHAPES_BY_METHOD: dict[str, Shape] = {
    **dict.fromkeys(("range", "log-range", "tolerance", "percent-error"), "uniform"),
    "weibull-shape": "log-weibull",
}


def shape_of(source: Source) -> Shape:
    return source.shape or _SHAPES_BY_METHOD.get(
        source.size.method if isinstance(source.size, SizeMethod) else "", "normal"
    )


def _input(source: Source, label: str) -> RandomInput | None:
    size, t = size_and_t(source)
    if source.variable and isinstance(source.variable, Distribution):
        return RandomInput.of(label, source.variable.symbol, source.variable, stretch=t)
    if size is None or source.sensitivity is None:
        return None
    shape, effect = shape_of(source), source.sensitivity * t * size
    is_mirrored = shape == "log-weibull"
    return RandomInput.of(
        label, "", STANDARD_SHAPES[shape], stretch=-effect if is_mirrored else effect, is_mirrored=is_mirrored
    )


def experiment_of(table: TableDocument) -> Experiment:
    if table.level == "basic":
        raise Refused.because("Scores cannot be sampled. Promote the table, and give it physical values.")
    if reason := what_is_undefined(table):
        raise Refused.because(f"There is nothing to sample yet: {reason}.")
    inputs = {label: _input(source, label) for source, label in zip(table.sources, table.labels(), strict=True)}
    if (blank := [label for label, found in inputs.items() if not found]) or not inputs:
        raise Refused.because(
            f"Judge every source first. Still open: {listed(blank)}." if blank else "List the sources first."
        )
    target = table.target
    formula = (
        target.parsed if isinstance(target, FormulaTarget) else parse_formula(repr(target.distance if target else 0))
    )
    return Experiment(formula, [found for found in inputs.values() if found], table.pairs())
