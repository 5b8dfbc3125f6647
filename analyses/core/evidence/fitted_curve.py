"""The line that S-N tests give, as the curve that damage is summed on."""

import math

from analyses.core import units
from analyses.core.errors import Refused, quote
from analyses.core.evidence.findings import Finding, NominalOffer
from analyses.core.evidence.histories import CurveSettings
from analyses.core.evidence.meeting import Terms, restated


def curve_from(tests: Finding, own: CurveSettings) -> dict[str, float]:
    """The `exponent` and the median `strength`, in the unit and measure of `own` and at its reference life."""
    name, fitted = quote(tests.name), tests.offers.get("strength")
    if not isinstance(fitted, NominalOffer) or not fitted.exponent:
        is_refused = tests.verdict.status == "incomplete"
        cause = tests.verdict.sentence if is_refused else "They do not establish its slope."
        raise Refused.because(f"The tests {name} give no curve. {cause}")
    if bool(fitted.unit) != bool(own.unit):
        lacking = "this evidence has" if fitted.unit else f"the tests {name} have"
        raise Refused.because(f"The curve cannot be converted, as {lacking} no unit. Give one under Settings.")
    if not units.are_alike(fitted.unit, own.unit):
        raise Refused.because(
            f"The tests {name} are in {units.describe(fitted.unit)}, and this evidence in {units.describe(own.unit)}."
        )
    strength = restated(fitted, Terms(measure=own.measure, reference_cycles=own.reference_cycles)).value
    return {"exponent": fitted.exponent, "strength": strength * units.factor(fitted.unit, own.unit)}


def strength_in(curve: CurveSettings, terms: Terms) -> float:
    """On the first slope. What the terms leave blank stays the curve's own."""
    own = NominalOffer(
        key="strength",
        name="Strength",
        basis="",
        quantity="strength",
        value=curve.strength or math.nan,
        **curve.model_dump(include={"measure", "reference_cycles", "exponent"}),
    )
    return restated(own, terms).value * units.factor(curve.unit, terms.unit)
