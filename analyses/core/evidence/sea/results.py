"""What a record of sea states gives."""

from typing import Literal

from pydantic import Field

from analyses.core.evidence.conditions import ScatterDiagram
from analyses.core.evidence.findings import Finding
from analyses.core.evidence.sea.document import PeriodKind
from analyses.core.evidence.sea.runs import SeaRun
from analyses.core.kinds import Outcome


class HeightFit(Outcome):
    """A Weibull distribution of three parameters."""

    shape: float
    scale: float
    location: float


class PeriodFit(Outcome):
    """ln T is normal for a given height h."""

    kind: PeriodKind
    mean: tuple[float, float, float] = Field(description="a₀, a₁ and a₂ in μ = a₀ + a₁·h^a₂.")
    deviation: tuple[float, float, float] = Field(description="b₀, b₁ and b₂ in σ = b₀ + b₁·exp(b₂·h).")
    bins: int


class SeaContour(Outcome):
    return_period: float
    height: float = Field(description="Its top: the n-year significant wave height.")
    period: float = Field(description="At its top.")
    above: int = Field(description="The states seen above its top.")
    expected_above: float
    relative_error: float = Field(description="The standard error of ln(height), from the shortness of the record.")
    interval95: tuple[float, float]
    from_peaks: float | None = Field(description="The same height by peaks over a threshold.")
    points: list[tuple[float, float]] = Field(description="Height and period, once around from the top.")


class SeaResult(Finding):
    kind: Literal["sea-states"] = "sea-states"
    count: int
    years: float = Field(description="Observed, without the gaps.")
    duration: float = Field(description="Of one state, in seconds.")
    span: str = Field(description="The first and last day, in words.")
    height: HeightFit
    period: PeriodFit
    contours: list[SeaContour]
    scatter_diagram: ScatterDiagram
    peak_enhancement: float
    runs: list[SeaRun]
    record_warnings: list[str] = Field(
        default_factory=list, description="Those of the warnings that concern the record, and so its scatter diagram."
    )
