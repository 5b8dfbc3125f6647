"""A row that is a variable of the table's formula, and the shape that any other row has when it is sampled."""

from typing import TYPE_CHECKING, Annotated, Any, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from analyses.core.errors import Refused, quote
from analyses.core.fields import Input, Number, Words
from analyses.core.formatting import exact
from analyses.core.formula.tokens import LONGEST_NAME, NAME, PI
from analyses.core.sampling.distributions import Distribution, distributed

MAX_VARIABLES = 200

Slope = Literal["derivative", "central", "one-sided-1.64", "one-sided-2", "two-points"]
SLOPES: dict[Slope, str] = {
    "derivative": "the derivative at the means",
    "central": "a step of s each way",
    "one-sided-1.64": "a step of 1.64 s towards failure",
    "one-sided-2": "a step of 2 s towards failure",
    "two-points": "two given values",
}

Shape = Literal["normal", "uniform", "triangular", "arcsine", "gumbel", "log-weibull"]
SHAPES: dict[Shape, str] = {
    "normal": "Normal",
    "uniform": "Uniform",
    "triangular": "Triangular",
    "arcsine": "Arcsine: most often near its limits",
    "gumbel": "Gumbel: a long upper tail",
    "log-weibull": "Logarithm of a Weibull: a long lower tail",
}


def _usable(symbol: str) -> str:
    if not NAME.fullmatch(symbol):
        raise ValueError(f"A formula cannot use the name {quote(symbol)}. Use letters, digits and _, a letter first.")
    if symbol in PI:
        raise ValueError(f"{symbol} is 3.14159… in every formula. Choose another name.")
    return symbol


Symbol = Annotated[str, Words(LONGEST_NAME, required=True), AfterValidator(_usable)]


class Variable(Input):
    """Without a distribution, it is not judged yet."""

    symbol: Symbol
    slope: Slope = "derivative"
    points: Annotated[list[Number], Field(min_length=2, max_length=2)] | None = None

    @model_validator(mode="after")
    def _points_go_with_their_slope(self) -> Self:
        if (self.slope == "two-points") != bool(self.points):
            raise Refused.because("Give two points if the slope is two-points, and none otherwise.", "points")
        if self.points and self.points[0] == self.points[1]:
            raise Refused.because("Give two different values.", "points")
        return self

    def moments(self) -> tuple[float, float] | None:
        """A distribution gives these."""
        return None

    def way_to_slope(self) -> str:
        return f"the values {' and '.join(map(exact, self.points))}" if self.points else SLOPES[self.slope]

    def summary(self) -> str:
        return f"{self.symbol}: {self.describe() if isinstance(self, Distribution) else 'no distribution yet'}"


def with_moments(variable: Variable, *, mean: float | None = None, sd: float | None = None) -> dict[str, Any]:
    """Its keys, with another mean or standard deviation. The other stays, except for an exponential variable."""
    if not isinstance(variable, Distribution):
        raise Refused.because(f"{quote(variable.symbol)} has no distribution yet.")
    own_mean, own_sd = variable.moments()
    moved = variable.moved_to(own_mean if mean is None else mean, own_sd if sd is None else sd)
    return {**variable.model_dump(), **moved}


if TYPE_CHECKING:
    AnyVariable = Variable
else:
    AnyVariable = distributed(Variable, is_optional=True)
