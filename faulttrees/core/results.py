"""What an analysis gives. Probabilities hold at the end of the mission, unless they say otherwise."""

from typing import Literal

from pydantic import Field

from analyses.core.kinds import Outcome, Verdict

MOST_LISTED = 1_000
HIGHEST_ORDER_TOLD = 100
LARGEST_EXACT_COUNT = 2**53

Ratio = float | Literal["infinite"] | None  # JSON has no infinity; null is 0/0


class CutSet(Outcome):
    events: list[str]
    probability: float | None = Field(description="Null while any event lacks data.")
    is_dependent: bool = Field(default=False, description="Two of its events are among the `dependent_events`.")


class DependentEvents(Outcome):
    """Events that meet in a cut set, and whose figures are from studies that rest on the same things."""

    events: list[str]
    shared: list[str] = Field(description="What they all rest on, in words.")
    cut_sets: int = Field(description="How many listed cut sets hold two of them.")


class Yearly(Outcome):
    """For a mission of over a year. What the data cannot tell is null."""

    mean: float | None = Field(
        description="The constant probability per year that gives the mission's; without repair."
    )
    first: float | None = Field(default=None, description="The probability after 8,760 hours.")
    worst: float | None = Field(default=None, description="The highest in any year, given survival until that year.")
    worst_year: int | None = Field(default=None, description="Counted from 1.")


class OrderCount(Outcome):
    order: int = Field(description=f"{HIGHEST_ORDER_TOLD} stands for all higher orders too.")
    count: int


class Importance(Outcome):
    """P is the top probability; P₁ and P₀ are the same with the event held failed and held working."""

    name: str
    probability: float
    birnbaum: float = Field(description="P₁ − P₀")
    criticality: float | None = Field(description="(P − P₀)/P")
    fussell_vesely: float | None = Field(description="Its cut sets' share of the sum over all minimal cut sets.")
    risk_achievement_worth: Ratio = Field(description="P₁/P")
    risk_reduction_worth: Ratio = Field(description="P/P₀")


class Curve(Outcome):
    times: list[float]
    probabilities: list[float]
    peak: float
    peak_time: float
    covers_every_test: bool = Field(description="If not, the true peak may be higher.")


class SampledSpread(Outcome):
    """From sampling the uncertain data."""

    mean: float
    bounds: list[float] = Field(description="5, 50 and 95 %.")


class Enclosure(Outcome):
    """Certain bounds, for a tree that is too hard to solve exactly."""

    lower: float
    upper: float


class TreeResult(Outcome):
    name: str
    probability: float | None = None
    enclosure: Enclosure | None = None
    cut_set_count: int | None = Field(default=None, description="Up to the highest order asked for. Rounded above 2⁵³.")
    cut_set_count_of_any_order: int | None = None
    cut_sets_by_order: list[OrderCount] = []
    cut_sets: list[CutSet] = Field(default=[], description="The most probable within the limits, in falling order.")
    lists_every_cut_set: bool = Field(default=False, description="Of those within the limits on order and probability.")
    single_points: list[CutSet] = Field(default=[], description="The events that bring about the top event alone.")
    importance: list[Importance] = Field(default=[], description="By falling criticality.")
    changes_with_time: bool = False
    over_time: Curve | None = None
    uncertainty: SampledSpread | None = None
    per_year: Yearly | None = None


class PathResult(Outcome):
    end_state: str
    probability: float | None = Field(description="Given the initiating event.")
    frequency: float | None = Field(description="Per year.")


class EventTreeResult(Outcome):
    name: str
    paths: list[PathResult] = Field(description="In the document's order.")


class SequenceResult(Outcome):
    """An end state of one event tree."""

    name: str
    event_tree: str
    probability: float | None = Field(description="Given the initiating event.")
    frequency: float | None = Field(description="Per year.")
    uncertainty: SampledSpread | None = Field(default=None, description="Of the probability.")


class EndState(Outcome):
    name: str
    frequency: float | None = Field(description="Per year, over all event trees.")


class CommonCauseEvent(Outcome):
    name: str
    members: list[str]
    probability: float


class FaultTreeResult(Outcome):
    kind: Literal["fault-tree"] = "fault-tree"
    name: str
    verdict: Verdict
    missing: list[str] = Field(default=[], description="What the model lacks. If anything, there is no probability.")
    mission_time: float
    max_order: int | None
    cut_off: float
    trees: list[TreeResult] = []
    event_trees: list[EventTreeResult] = []
    sequences: list[SequenceResult] = []
    end_states: list[EndState] = []
    common_cause_events: list[CommonCauseEvent] = Field(
        default=[], description="In cut sets and importance, a member's own name stands for its independent failure."
    )
    probabilities: dict[str, float | None] = Field(
        default={}, description="Exact, for every gate and event. Null for a gate that would have taken long."
    )
    warnings: list[str] = Field(default=[], description="What a reader should check.")
    dependent_events: list[DependentEvents] = Field(default=[], description="Only a stored tree's links can tell.")

    def events_in(self, cut_set: CutSet) -> set[str]:
        """The document's events that fail in it, as for lighting them in a drawing."""
        members = {event.name: event.members for event in self.common_cause_events}
        return {member for name in cut_set.events for member in members.get(name, [name])}
