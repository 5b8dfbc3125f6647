from typing import Literal

from pydantic import Field

from analyses.core.evidence.findings import Finding


class MonitoringResult(Finding):
    kind: Literal["monitoring"] = "monitoring"
    histories: int = Field(description="Those that count.")
    since: str = Field(description="The day from which damage counts.")
    until: str = Field(description="The day on which the data end.")
    coverage: float = Field(description="The share of that time which is measured.")
    damage: float = Field(description="So far, with the gaps filled as the settings say.")
    rate: float = Field(description="The damage in a year that the date rests on.")
    allowed: float | None = Field(description="exp(−δ_req)")
    used: float | None = Field(description="The damage over what is allowed.")
    predicted: float | None = Field(description="The damage that the design expects so far.")
    ratio: float | None = Field(description="Measured over predicted damage, in the time that is measured.")
    inspect_by: str | None = Field(description="Null without an allowance, or if that lasts past the year 2999.")
    silent_since: str | None = Field(
        default=None, description="The day from which the signal has been constant or faint, if it still is."
    )
