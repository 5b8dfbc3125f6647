"""A whole model: gates, events and event trees, in flat lists that refer to each other by name.

A model under construction is a valid document. `gaps.py` says what it still lacks.
"""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from analyses.core.errors import Refused
from analyses.core.fields import Between, Input, Line, Name, NonNegative, Text, Whole, Words
from faulttrees.core.consistency import refuse_inconsistent
from faulttrees.core.failure_data import FailureModel, FixedProbability, Probability, Uncertainty, beta_shapes

MAX_GATES = 20_000
MAX_EVENTS = 20_000
MAX_VOTERS = 200
MAX_GROUPS = 500
MAX_MEMBERS = 100
MAX_MEMBERS_BY_LEVEL = 8  # every combination of them is an event
MAX_EVENT_TREES = 100
MAX_FUNCTIONAL_EVENTS = 50
MAX_PATHS = 2_000
MAX_STEPS = 200
MAX_ORDER = 99

Label = Annotated[str, Words(1000)]
GateType = Literal["and", "or", "atleast", "not", "xor", "nand", "nor"]
CommonCauseModel = Literal["beta-factor", "mgl", "alpha-factor", "phi-factor"]

SUCCESS, FAILURE = "success", "failure"

_MOST_INPUTS = {"not": 1, "xor": 2, "atleast": MAX_VOTERS}


class Named(Input):
    name: Name
    label: Label = ""


class Gate(Named):
    type: GateType = "or"
    k: Annotated[int, Whole(1, MAX_VOTERS)] | None = Field(default=None, description="For atleast: how many inputs.")
    inputs: list[Name] = Field(default_factory=list, max_length=MAX_EVENTS, description="Gates and events, by name.")

    @model_validator(mode="after")
    def _fits_its_type(self) -> Self:
        if self.k is not None and self.type != "atleast":
            raise Refused.because("Only a gate of type atleast takes k.", "k")
        if len(self.inputs) > (most := _MOST_INPUTS.get(self.type, MAX_EVENTS)):
            message = f"A gate of type {self.type} takes at most {most}; this has {len(self.inputs):,} inputs."
            raise Refused.because(message, "inputs")
        return self


class BasicEvent(Named):
    """A basic event."""

    model: FailureModel | None = None
    uncertainty: Uncertainty | None = None
    basis: Text = Field(default="", description="Where the figures come from.")
    undeveloped: bool = Field(default=False, description="Drawn as a diamond. It changes no number.")

    @model_validator(mode="after")
    def _beta_exists(self) -> Self:
        if self.model and self.uncertainty and self.uncertainty.distribution == "beta":
            if not isinstance(self.model, FixedProbability):
                raise Refused.because("Only a fixed probability can have a beta distribution.", "uncertainty")
            if min(beta_shapes(self.model.probability, self.uncertainty.spread)) <= 0:
                raise Refused.because("No beta distribution has that mean and deviation.", "uncertainty")
        return self


class HouseEvent(Named):
    """A switch: a condition that holds or does not."""

    state: bool = False


class CommonCauseGroup(Named):
    """Its members are events with the same data, which give the total for each, common causes included."""

    model: CommonCauseModel = "beta-factor"
    members: list[Name] = Field(default_factory=list, max_length=MAX_MEMBERS)
    factors: list[Probability] = Field(
        default_factory=list,
        max_length=MAX_MEMBERS_BY_LEVEL,
        description="β alone; for MGL β, γ, δ … from level 2; for alpha and phi factors one for each level from 1.",
    )

    @model_validator(mode="after")
    def _is_small_enough(self) -> Self:
        if self.model != "beta-factor" and len(self.members) > MAX_MEMBERS_BY_LEVEL:
            raise Refused.because(f"This model takes at most {MAX_MEMBERS_BY_LEVEL} members.", "members")
        return self


class _Chance(Input):
    probability: Probability | None = None
    gate: Name | None = Field(default=None, description="A gate, or an event of the fault trees.")

    @model_validator(mode="after")
    def _is_one_of_them(self) -> Self:
        if self.probability is not None and self.gate is not None:
            raise Refused.because("Give a probability or a gate, not both.", "gate")
        return self

    @property
    def is_given(self) -> bool:
        return self.probability is not None or self.gate is not None


class FunctionalEvent(_Chance, Named):
    """A barrier. It fails with the probability, or when the gate occurs."""


class PathStep(_Chance):
    """One branch on a path. It follows its functional event, unless it has a probability or a gate of its own."""

    event: Line = Field(default="", description="The functional event. Empty for a condition that does not branch.")
    state: Line = Field(default="", description="success or failure; any word for a step with figures of its own.")
    negated: bool = Field(default=False, description="The step is taken when its own gate does not occur.")
    house_events: dict[Name, bool] = Field(default_factory=dict, description="Set from this step onward.")

    @model_validator(mode="after")
    def _can_be_read(self) -> Self:
        if self.negated and self.gate is None:
            raise Refused.because("Only a step with a gate of its own can be negated.", "negated")
        if bool(self.event) != bool(self.state):
            raise Refused.because("A functional event and its state go together.", "state")
        if self.event and not self.is_given and self.state not in (SUCCESS, FAILURE):
            raise Refused.because("Choose success or failure, or give the step a probability or a gate.", "state")
        return self


class EventPath(Input):
    """From the initiating event to an end state. It leaves out the functional events that make no difference to it."""

    steps: list[PathStep] = Field(default_factory=list, max_length=MAX_STEPS)
    end_state: Line = ""


class EventTree(Named):
    initiating_event: Line = ""
    frequency: NonNegative | None = Field(default=None, description="Of the initiating event, per year.")
    functional_events: list[FunctionalEvent] = Field(default_factory=list, max_length=MAX_FUNCTIONAL_EVENTS)
    paths: list[EventPath] = Field(default_factory=list, max_length=MAX_PATHS)


class Options(Input):
    cut_sets: bool = True
    max_order: Annotated[int, Whole(1, MAX_ORDER)] | None = Field(
        default=None, description="Limits the cut sets that are counted and listed, never a probability."
    )
    cut_off: Probability = Field(default=0, description="Less probable cut sets are counted, but not listed.")
    common_cause: bool = True
    samples: Annotated[int, Whole(100, 10**6)] = Field(default=10_000, description="If any event has an uncertainty.")
    seed: Annotated[int, Whole(0, 2**53)] = 1


class FaultTreeDocument(Input):
    kind: Literal["fault-tree"] = "fault-tree"
    name: Name = "Fault tree"
    description: Text = ""
    mission_time: Annotated[float, Between(0, 1e9, "from 0 to 1e9 hours")] = 8760
    requirement: Probability | None = Field(
        default=None, description="The highest probability that a top event may have at any time of the mission."
    )
    top: Name | None = Field(default=None, description="The gate that is judged. By default, every top gate.")
    options: Options = Field(default_factory=Options)
    gates: list[Gate] = Field(default_factory=list, max_length=MAX_GATES)
    events: list[BasicEvent] = Field(default_factory=list, max_length=MAX_EVENTS)
    house_events: list[HouseEvent] = Field(default_factory=list, max_length=MAX_EVENTS)
    common_cause_groups: list[CommonCauseGroup] = Field(default_factory=list, max_length=MAX_GROUPS)
    event_trees: list[EventTree] = Field(default_factory=list, max_length=MAX_EVENT_TREES)

    @model_validator(mode="after")
    def _parts_fit_together(self) -> Self:
        refuse_inconsistent(self)
        return self
