"""What the analysis of a drive train gives. Probabilities are per cycle, and from the means of the data."""

from typing import Literal

from pydantic import Field

from analyses.core.kinds import Outcome, Verdict
from faulttrees.core.drive.component_types import Mode
from faulttrees.core.drive.faults import DriveFault

MOST_LISTED = 50_000  # cut sets of one function
MOST_WITH_BOUNDS = 200

PartName = Literal["carry-load", "execute-motion"]
PART_OF_MODE: dict[Mode, PartName] = {"broken": "carry-load", "blocked": "execute-motion"}


class DriveEvent(Outcome):
    """One component's failure, or a group's by a common cause, in the phases of one function."""

    name: str
    mode: Mode
    components: list[str]
    group: str | None = Field(description="Given for a common cause only.")
    probability: float
    downtime_h: float


class DriveCutSet(Outcome):
    events: list[str]
    part: PartName
    probability: float
    unavailability: float
    probability_bounds: list[float] | None = Field(description=f"For the {MOST_WITH_BOUNDS} most probable.")
    unavailability_bounds: list[float] | None
    share: float | None = Field(description="Of the sum of P over all cut sets, common causes included.")
    largest_contributor: str = Field(description="The most probable of its events.")


class DriveFigures(Outcome):
    probability: float
    unavailability: float
    probability_bounds: list[float] = Field(description="5, 50 and 95 %.")
    unavailability_bounds: list[float]
    neglected_at_most: float = Field(description="The most that cut sets beyond the search can add to the probability.")
    largest_contributor: list[str] | None = Field(description="The events of the most probable cut set.")


class DriveCommonCause(DriveFigures):
    added_cut_set_count: int
    added_cut_sets: list[DriveCutSet] = Field(description="Those with a common cause. The independent ones all remain.")


class DrivePartResult(DriveFigures):
    """Carrying the load fails by broken components, and executing the motion by blocked ones."""

    name: PartName
    common_cause: DriveFigures
    is_complete: bool
    families: list[list[list[str]]] = Field(
        description="All cut sets in short, common causes included: one event from each list of a family makes one."
    )


class DriveFunctionResult(DriveFigures):
    """Its own figures take the failures as independent."""

    name: str
    common_cause: DriveCommonCause
    meets_requirement: bool | None = Field(description="With common cause. Null if none is set, or it cannot be told.")
    is_complete: bool = Field(description="If not, the search stopped early, and all figures are lower bounds.")
    order_reached: int
    cut_set_count: int
    cut_sets: list[DriveCutSet] = Field(description="The independent ones, most probable first.")
    parts: list[DrivePartResult]
    events: list[DriveEvent]

    def all_cut_sets(self) -> list[DriveCutSet]:
        """Those that are listed, with and without common causes, most probable first."""
        return sorted([*self.cut_sets, *self.common_cause.added_cut_sets], key=lambda each: -each.probability)

    def failed_in(self, cut_set: DriveCutSet) -> dict[str, Mode]:
        """By component, as for marking the schematic."""
        return {name: event.mode for event in self.events if event.name in cut_set.events for name in event.components}


class DriveEffect(Outcome):
    """A function's probability of failure, common causes included."""

    function: str
    with_it: float
    without_it: float


class DriveTradeOff(Outcome):
    component: str
    helps: list[DriveEffect]
    harms: list[DriveEffect]


class LifeCycleCost(Outcome):
    """Present values."""

    investment: float
    operation: float
    maintenance: float
    failures: float
    downtime: float
    total: float
    cycles_per_year: float
    present_value_factor: float
    is_lower_bound: bool


class DriveTrainResult(Outcome):
    kind: Literal["drive-train"] = "drive-train"
    name: str
    verdict: Verdict
    faults: list[DriveFault] = Field(default=[], description="If there are any, there are no figures.")
    functions: list[DriveFunctionResult] = []
    trade_offs: list[DriveTradeOff] = Field(default=[], description="Parts that help one function and harm another.")
    cost: LifeCycleCost | None = None
    warnings: list[str] = Field(default=[], description="What a reader should check.")
