"""A team's own rating scales, and the zones of the risk matrix that it accepts."""

from collections.abc import Sequence
from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from analyses.core.errors import Refused, quote
from analyses.core.fields import Input, Words
from analyses.core.typed_numbers import parse_number

Zone = Literal["acceptable", "tolerable", "unacceptable"]

_Step = Annotated[int, Field(ge=1, le=10)]


class ScaleStep(Input):
    label: Annotated[str, Words(20)] = Field(default="", description="Such as II or C. Blank leaves the number.")
    description: Annotated[str, Words(300)] = ""


def _number_in(label: str) -> float | None:
    try:
        return parse_number(label)
    except Refused:
        return None


def _told_apart(steps: list[ScaleStep]) -> list[ScaleStep]:
    if len(steps) == 1:
        raise ValueError("A scale has at least two steps.")
    labels = [step.label.casefold() for step in steps]
    for rating, step in enumerate(steps, 1):
        if ":" in step.label or "\n" in step.label + step.description:
            raise ValueError(f"Step {rating} must fit on one line, with no colon in its label.")
        if step.label and labels.count(step.label.casefold()) > 1:
            raise ValueError(f"Two steps have the label {quote(step.label)}.")
        if _number_in(step.label) not in (None, rating):
            raise ValueError(
                f"Step {rating} cannot have the label {quote(step.label)}, which reads as another rating. "
                "List the steps from the mildest to the worst."
            )
    return steps


Scale = Annotated[list[ScaleStep], Field(max_length=10), AfterValidator(_told_apart)]


class ZoneLimits(Input):
    """The occurrences at which the zones begin, for a severity and all worse ones. Below them a risk is acceptable."""

    severity: _Step
    tolerable_from: _Step | None = None
    unacceptable_from: _Step | None = None

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.tolerable_from and self.unacceptable_from and self.tolerable_from >= self.unacceptable_from:
            raise ValueError(f"At severity {self.severity}, the tolerable zone must begin before the unacceptable one.")
        return self


def zone_at(zones: Sequence[ZoneLimits], severity: float | None, occurrence: float | None) -> Zone | None:
    """None without zones, or without the ratings that decide. A severity that is never accepted needs no occurrence."""
    if not zones or not severity:
        return None
    limits = [each for each in zones if each.severity <= severity]
    if any(each.unacceptable_from and (occurrence or 1) >= each.unacceptable_from for each in limits):
        return "unacceptable"
    if not occurrence:
        return None
    is_tolerable = any(each.tolerable_from and occurrence >= each.tolerable_from for each in limits)
    return "tolerable" if is_tolerable else "acceptable"


def read_rating(text: str, steps: Sequence[ScaleStep]) -> float | None:
    """A rating as it is typed: a step's label, or its number."""
    labels = {step.label.casefold(): rating for rating, step in enumerate(steps, 1) if step.label}
    if rating := labels.get(text.strip().casefold()):
        return rating
    if labels and text.strip() and _number_in(text) is None:
        known = ", ".join(step.label for step in steps if step.label)
        raise Refused.because(f"Give one of {known}, or a number from 1 to {len(steps)}; not {quote(text)}.")
    return parse_number(text)
