from collections import Counter
from collections.abc import Collection, Iterator, Mapping
from typing import Annotated, Literal, Self

from pydantic import Field, field_validator, model_validator

from analyses.core.errors import Problem, Refused, quote
from analyses.core.fields import Between, Input, Line, Name, Text, Words
from analyses.core.fmea.scales import Scale, ScaleStep, ZoneLimits
from analyses.core.formatting import exact

MAX_FAILURE_MODES = 2000
MAX_OWN_COLUMNS = 80
RATINGS = ("severity", "occurrence", "detection")
RATING_FIELDS = (*RATINGS, *(f"{name}_after" for name in RATINGS))
SCALE_FIELDS = (*(f"{name}_scale" for name in RATINGS), "zones")

Layout = Literal["fmea", "risk_register"]
LAYOUTS: dict[Layout, str] = {
    "fmea": "Failure modes with severity, occurrence and detection. Gives RPN and criticality.",
    "risk_register": "Risks in nested categories, without detection. Gives a matrix of severity by frequency.",
}

Rating = Annotated[float, Between(1, 10, "a whole rating from 1 to 10")]
Note = Annotated[str, Words(1000)]


class FailureMode(Input):
    """One way to fail, with one cause. A blank rating means "not rated yet"."""

    identifier: Line = Field(
        default="", description="A stored row gets one if it has none. An import finds it by this."
    )
    item: Line = Field(default="", description='In a risk register the category, nested as "Site / Seabed".')
    function: Note = ""
    name: Name = Field(description="The failure mode, or the risk.")
    effect: Note = Field(default="", description="The end effect, on the whole system.")
    cause: Note = ""
    controls: Note = ""
    severity: Rating | None = None
    occurrence: Rating | None = None
    detection: Rating | None = Field(default=None, description="High means hard to detect.")
    action: Note = ""
    severity_after: Rating | None = None
    occurrence_after: Rating | None = None
    detection_after: Rating | None = None
    own: dict[Name, Text] = Field(default_factory=dict, description="Its values in the own columns, by heading.")
    local_effect: Note = Field(default="", description="The effect on the item itself.")

    @field_validator("own")
    @classmethod
    def _without_blanks(cls, own: dict[str, str]) -> dict[str, str]:
        return {heading: text for heading, text in own.items() if text}

    def problems_with(self, own_columns: Collection[str]) -> Iterator[Problem]:
        for heading in (heading for heading in self.own if heading not in own_columns):
            yield Problem(f"The worksheet has no column {quote(heading)}. Add it to its own columns.", ("own",))

    def problems_in(self, layout: str, scale: int, highest: Mapping[str, int] | None = None) -> Iterator[Problem]:
        """`highest` is by rating, for own scales that have fewer steps."""
        for name in RATING_FIELDS:
            top = (highest or {}).get(name.removesuffix("_after"), scale)
            if (rating := getattr(self, name)) is None:
                continue
            if layout == "risk_register" and name.startswith("detection"):
                yield Problem("A risk register has no detection.", (name,))
            elif rating not in range(1, top + 1):
                yield Problem(f"Give a whole rating from 1 to {top}, not {exact(rating)}.", (name,))


class WorksheetHeader(Input):
    name: Name = "FMEA"
    layout: Layout = "fmea"
    scale: Literal[5, 10] = Field(default=10, description="The highest rating.")
    description: Text = ""
    own_columns: list[Name] = Field(
        default_factory=list, max_length=MAX_OWN_COLUMNS, description="Headings of further columns, such as Owner."
    )
    severity_scale: Scale = Field(default_factory=list, description="The team's own steps, the mildest first.")
    occurrence_scale: Scale = Field(default_factory=list, description="The rarest first.")
    detection_scale: Scale = Field(default_factory=list, description="The easiest to detect first.")
    zones: list[ZoneLimits] = Field(default_factory=list, max_length=10, description="Of the risk matrix.")

    def steps(self, rating: str) -> list[ScaleStep]:
        """Of a rating before or after the action. Without a scale of the team's own they are blank."""
        return getattr(self, f"{rating.removesuffix('_after')}_scale") or [ScaleStep()] * self.scale

    def label(self, rating: str, value: float) -> str:
        own: list[ScaleStep] = getattr(self, f"{rating.removesuffix('_after')}_scale")
        return (own[int(value) - 1].label if own else "") or exact(value)

    def highest(self) -> dict[str, int]:
        return {name: len(getattr(self, f"{name}_scale")) or self.scale for name in RATINGS}

    @model_validator(mode="after")
    def _scales_fit(self) -> Self:
        highest = self.highest()
        for name in (name for name in RATINGS if highest[name] > self.scale):
            raise Refused.because(f"The worksheet rates from 1 to {self.scale}: give no more steps.", f"{name}_scale")
        if len({each.severity for each in self.zones}) < len(self.zones):
            raise Refused.because("Give the zones of each severity once.", "zones")
        for each in self.zones:
            reach = max(each.tolerable_from or 0, each.unacceptable_from or 0)
            if each.severity > highest["severity"] or reach > highest["occurrence"]:
                message = f"The zones at severity {each.severity} lie outside the scales. Change the zones first."
                raise Refused.because(message, "zones")
        return self

    @field_validator("own_columns")
    @classmethod
    def _headings_differ(cls, headings: list[str]) -> list[str]:
        if twice := [heading for heading, count in Counter(headings).items() if count > 1]:
            raise ValueError(f"There is already a column called {quote(twice[0])}.")
        return headings


class WorksheetDocument(WorksheetHeader):
    kind: Literal["fmea"] = "fmea"
    failure_modes: list[FailureMode] = Field(default_factory=list, max_length=MAX_FAILURE_MODES)

    @model_validator(mode="after")
    def _ratings_fit(self) -> Self:
        highest = self.highest()
        problems = [
            Problem(problem.message, ("failure_modes", position, *problem.path))
            for position, mode in enumerate(self.failure_modes)
            for problem in (*mode.problems_in(self.layout, self.scale, highest), *mode.problems_with(self.own_columns))
        ]
        if problems:
            raise Refused(problems)
        return self
