"""What a table's formula gives it: the nominal distance, and the sensitivity to each variable."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

from analyses.core.errors import quote
from analyses.core.formatting import listed
from analyses.core.formula.bending import bent_variables
from analyses.core.formula.parser import Formula
from analyses.core.formula.points import Point, rounding_near
from analyses.core.table.document import TableDocument
from analyses.core.table.sizes import SizeMethod
from analyses.core.table.target import FormulaTarget
from analyses.core.table.variables import Variable

_STEPS = {"one-sided-1.64": 1.64, "one-sided-2": 2.0}


@dataclass(frozen=True)
class Linearisation:
    sensitivities: list[float | None]  # of every row
    distance: float | None = None  # δ
    obstacle: str = ""  # why the formula gives nothing
    lines: dict[str, float] = field(default_factory=dict)  # the intermediate values
    warnings: list[str] = field(default_factory=list)
    is_bent: bool = False  # the slopes miss a marked part of the effect


def variables_of(document: TableDocument) -> dict[str, Variable]:
    return {source.variable.symbol: source.variable for source in document.sources if source.variable}


def what_is_undefined(document: TableDocument) -> str:
    """Why formula and rows do not make a whole yet; blank if they do."""
    variables = variables_of(document)
    if not isinstance(document.target, FormulaTarget):
        return "the table has variables, and no formula" if variables else ""
    formula = document.target.parsed
    if unknown := [quote(name) for name in formula.variables if name not in variables]:
        return f"the formula uses {listed(unknown)}, which no row is the variable for"
    if twice := [quote(name) for name in formula.lines if name in variables]:
        return f"both a row and a line of the formula define {listed(twice)}"
    if blank := [name for name, variable in variables.items() if not variable.moments()]:
        return f"{listed(blank)} {'has' if len(blank) == 1 else 'have'} no distribution yet"
    return ""


def advice_on_namesakes(document: TableDocument) -> str:
    """What to do where the formula uses the name of a row that is no variable; blank if it does not."""
    if not isinstance(document.target, FormulaTarget):
        return ""
    wanted = set(document.target.parsed.variables) - set(variables_of(document))
    names = dict.fromkeys(quote(each.name) for each in document.sources if each.name in wanted and not each.variable)
    if not names:
        return ""
    return (
        f"A judged row is called {listed(list(names))}, and the formula needs a variable. Open the row's details and "
        "choose “Make it a variable”, or use another name in the formula."
    )


def rounding_in(document: TableDocument) -> float:
    """The scatter that rounding alone may give the table's formula."""
    if not isinstance(document.target, FormulaTarget) or what_is_undefined(document):
        return 0
    moments = {name: found for name, variable in variables_of(document).items() if (found := variable.moments())}
    return rounding_near(document.target.parsed, moments)


def linearise(document: TableDocument) -> Linearisation:
    typed, target = [source.sensitivity for source in document.sources], document.target
    if obstacle := what_is_undefined(document):
        return Linearisation(typed, obstacle=obstacle)
    if not isinstance(target, FormulaTarget):
        return Linearisation(typed, target.distance if target else None)
    formula, variables = target.parsed, variables_of(document)
    moments = {name: found for name, variable in variables.items() if (found := variable.moments())}
    means = {name: mean for name, (mean, _) in moments.items()}
    nominal = Point(formula, means)
    if not abs(nominal.value) < 1e70:
        where = f" ({nominal.where_undefined()})" if math.isnan(nominal.value) else ""
        obstacle = f"the formula has no finite value at the means{where}"
        return Linearisation(typed, obstacle=obstacle, warnings=list(formula.warnings))

    def along(name: str) -> Callable[[float], float]:
        return lambda value: Point(formula, {**means, name: value}).value

    derivatives, kinks = nominal.derivatives()
    slopes = {
        name: _slope(variable, *moments[name], derivatives.get(name, 0), along(name))
        for name, variable in variables.items()
    }
    varying = {name: slope for name, slope in slopes.items() if moments[name][1]}
    sensitivities = [slopes[each.variable.symbol] if each.variable else each.sensitivity for each in document.sources]
    bending = [] if kinks else list(_bending(document, nominal, moments, sensitivities))
    is_flat = any(slope == 0 and name in formula.variables for name, slope in varying.items())
    return Linearisation(
        sensitivities,
        nominal.value,
        lines=nominal.lines(),
        warnings=[*formula.warnings, *_cautions(formula, variables, varying, kinks), *bending],
        is_bent=bool(kinks or bending) or is_flat,
    )


def _slope(
    variable: Variable, mean: float, deviation: float, derivative: float, at: Callable[[float], float]
) -> float | None:
    def quotient(first: float, second: float) -> float:
        return (at(second) - at(first)) / (second - first) + 0.0 if first != second else derivative

    if variable.points:
        slope = quotient(*variable.points)
    elif variable.slope == "central":
        slope = quotient(mean - deviation, mean + deviation)
    elif step := _STEPS.get(variable.slope, 0) * deviation:
        down, up = at(mean - step), at(mean + step)
        slope = math.nan if math.isnan(down + up) else quotient(mean, mean - step if down < up else mean + step)
    else:
        slope = derivative
    if abs(slope) < 1e70:
        return slope
    return None if deviation else 0.0


def _bending(
    document: TableDocument,
    nominal: Point,
    moments: dict[str, tuple[float, float]],
    sensitivities: list[float | None],
) -> Iterator[str]:
    """A slope that was stepped towards failure, or taken between two values, was chosen with the bend in mind."""
    variance, tangents = 0.0, {}
    for source, slope in zip(document.sources, sensitivities, strict=True):
        variable, size = source.variable, source.size
        size = moments[variable.symbol][1] if variable else size
        effect = (slope or 0) * (size.standard_deviation() if isinstance(size, SizeMethod) else size or 0)
        variance += effect**2
        if variable and size and slope is not None and variable.slope in ("derivative", "central"):
            tangents[variable.symbol] = slope
    # A slope of zero has its own warning.
    if bent := [name for name in bent_variables(nominal, moments, tangents, variance) if tangents[name]]:
        yield (
            f"The formula bends within the scatter of {listed(bent)}, so the linear result misses part of the effect. "
            "Check it by sampling."
        )


def _cautions(
    formula: Formula, variables: dict[str, Variable], varying: dict[str, float | None], kinks: list[str]
) -> Iterator[str]:
    for place in kinks[:3]:
        yield f"The formula has a kink at the means ({place}). The slopes are those of one branch that holds there."
    if unused := [name for name in variables if name not in formula.variables]:
        yield f"The formula does not use {listed(unused)}."
    if steep := [name for name, slope in varying.items() if slope is None]:
        yield f"The formula has no finite slope for {listed(steep)}. Choose another way to the sensitivity."
    if flat := [name for name, slope in varying.items() if slope == 0 and name in formula.variables]:
        yield f"The slope for {listed(flat)} is zero, so the linear result misses any effect. Check it by sampling."
