"""A drive train: components that share nodes, the cycle, and the functions. All times are in hours.

A train under construction is a valid document. `faults.py` says what keeps it from being evaluated.
"""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from analyses.core import units
from analyses.core.errors import Problem, Refused, quote
from analyses.core.fields import Between, Input, Line, Name, NonNegative, Text, Unit, Whole, Words
from analyses.core.formatting import counted, listed
from faulttrees.core.drive.component_types import (
    COMPONENT_TYPES,
    PHASES,
    Carrier,
    ComponentType,
    Mode,
    Phase,
    TypeName,
)
from faulttrees.core.failure_data import Probability

MAX_COMPONENTS = 200
MAX_FUNCTIONS = 12
MAX_ORDER = 12
MAX_SAMPLES = 50_000
LABEL_LENGTH = 100  # leaves room for the mode in the name of a fault tree's event
HOURS_PER_YEAR = units.HOURS_PER_YEAR
FIGURES = (*PHASES, "repair")

_SMALLEST_RATIO, _LARGEST_RATIO = 1e-12, 1e12
_WIDEST_SPREAD = 1000  # standard deviation over mean
_SPREADSHEET_DIGITS = 15
_MOST_TEETH = 100_000

Label = Annotated[str, Words(LABEL_LENGTH, required=True)]
Rate = Annotated[float, Between(0, 1000, "a rate per hour from 0 to 1,000")]
Hours = Annotated[float, Between(0, 1e7, "from 0 to 1e7 hours")]


class ModeData(Input):
    """How often a component fails in one way: means, and the standard deviations of what is known of them."""

    rest: Rate = Field(default=0, description="Per hour at rest.")
    start: Probability = Field(default=0, description="Per start.")
    action: Rate = Field(default=0, description="Per hour in action.")
    stop: Probability = Field(default=0, description="Per stop.")
    repair: Hours = Field(default=0, description="The mean time to repair.")
    rest_sd: Rate = 0
    start_sd: Probability = 0
    action_sd: Rate = 0
    stop_sd: Probability = 0
    repair_sd: Hours = 0

    @model_validator(mode="after")
    def _spreads_have_means(self) -> Self:
        for figure in FIGURES:
            mean, sd = self.mean_and_sd(figure)
            if sd > _WIDEST_SPREAD * mean:
                message = f"A standard deviation may be at most {_WIDEST_SPREAD:,} times its mean, which is {mean:g}."
                raise Refused.because(message, f"{figure}_sd")
        return self

    def mean_and_sd(self, figure: str) -> tuple[float, float]:
        return getattr(self, figure), getattr(self, f"{figure}_sd")


class DriveComponent(Input):
    name: Label
    type: TypeName
    nodes: list[Label] = Field(max_length=3, description="One for each port. Components that name a node share it.")
    ratio: Annotated[float, Between(-_LARGEST_RATIO, _LARGEST_RATIO)] | None = Field(
        default=None, description="Input over output, taken exactly as typed. Without it 1 is taken, with a warning."
    )
    group: Annotated[str, Words(LABEL_LENGTH)] = Field(default="", description="Its members can fail by one cause.")
    broken: ModeData | None = Field(default=None, description="It carries no load. Left out, this cannot happen.")
    blocked: ModeData | None = Field(default=None, description="It does not move. Left out, this cannot happen.")
    source: Text = Field(default="", description="Where the failure data come from.")
    library: Line = Field(default="", description="The library entry that the failure data were copied from.")
    investment: NonNegative | None = None
    maintenance_per_year: NonNegative | None = None

    @model_validator(mode="after")
    def _fits_its_type(self) -> Self:
        title, ports = self.traits.title.lower(), self.traits.ports
        if len(self.nodes) != len(ports):
            message = f"A {title} has {counted(len(ports), 'node')} ({listed(ports)}); this has {len(self.nodes)}."
            raise Refused.because(message, "nodes")
        if len(set(self.nodes)) < len(ports):
            raise Refused.because(f"A {title} cannot be joined to itself. Give each port a node of its own.", "nodes")
        if self.ratio is None:
            return self
        if not self.traits.has_ratio and self.ratio != 1:
            raise Refused.because(f"A {title} has no ratio. Use a gearbox to change the speed.", "ratio")
        if abs(self.ratio) < _SMALLEST_RATIO:
            message = f"A ratio of zero would pass no motion through the {title}. Give at least {_SMALLEST_RATIO:g}."
            raise Refused.because(message, "ratio")
        if self.type == "differential" and self.exact_ratio == -1:
            raise Refused.because("With a ratio of −1 the differential would not move its output.", "ratio")
        return self

    @property
    def traits(self) -> ComponentType:
        return COMPONENT_TYPES[self.type]

    @property
    def exact_ratio(self) -> Fraction:
        """As typed, so 0.1 is a tenth. But 47/13, written out to 15 digits or more, must still close a loop."""
        typed = Fraction(repr(self.ratio or 1))
        if Fraction(f"{self.ratio or 1:.{_SPREADSHEET_DIGITS - 2}g}") == typed:
            return typed
        above_one = abs(typed) > 1
        below_one = (1 / typed if above_one else typed).limit_denominator(_MOST_TEETH)
        simple = 1 / below_one if above_one and below_one else below_one
        return simple if abs(simple / typed - 1) < 5 * 10**-_SPREADSHEET_DIGITS else typed

    def data(self, mode: Mode) -> ModeData | None:
        """None if it cannot fail in that way."""
        given = self.broken if mode == "broken" else self.blocked
        return given if mode in self.traits.modes else None


class DriveFunction(Input):
    """Something that the drive must do in each cycle, such as hold, close or open."""

    name: Label
    load_node: Label
    carried_by: Carrier = Field(description="Valves count as brakes.")
    motion: bool = Field(default=False, description="The load must also move.")
    phases: list[Phase] = Field(max_length=len(PHASES), description="Those in which a failure counts.")
    allowed_failure_probability: Probability | None = Field(default=None, description="Per cycle.")
    cost_per_failure: NonNegative | None = None
    cost_per_hour_down: NonNegative | None = None

    @model_validator(mode="after")
    def _has_phases(self) -> Self:
        if not self.phases or len(set(self.phases)) < len(self.phases):
            raise Refused.because(f"Choose one or more of {listed(PHASES)}, each once.", "phases")
        return self


class DriveCosts(Input):
    """Besides what the components and the functions give."""

    investment: NonNegative | None = None
    operation_per_year: NonNegative | None = None
    maintenance_per_year: NonNegative | None = None
    service_life_years: Annotated[float, Between(0.01, 1000, "from 0.01 to 1,000 years")] | None = None
    cycles_per_year: NonNegative | None = Field(default=None, description="By default, as many as a year holds.")
    real_rate: Annotated[float, Between(-0.2, 0.5, "a share from −0.2 to 0.5, such as 0.05 for 5 %")] = Field(
        default=0.05, description="Interest less inflation and growth."
    )
    currency: Unit = ""


class DriveTrainDocument(Input):
    kind: Literal["drive-train"] = "drive-train"
    name: Name = "Drive train"
    description: Text = ""
    credit: Text = Field(default="", description="Whose figures these are.")
    rest_h: Hours = Field(default=0, description="At rest in each cycle.")
    action_h: Hours = Field(default=0, description="In action in each cycle.")
    components: list[DriveComponent] = Field(default_factory=list, max_length=MAX_COMPONENTS)
    functions: list[DriveFunction] = Field(default_factory=list, max_length=MAX_FUNCTIONS)
    costs: DriveCosts = Field(default_factory=DriveCosts)
    beta: Annotated[float, Between(0, 0.99)] = Field(
        default=0.1, description="β: the share of a grouped component's failures that have a common cause."
    )
    max_order: Annotated[int, Whole(1, MAX_ORDER)] = Field(default=4, description="The most failures in a cut set.")
    samples: Annotated[int, Whole(100, MAX_SAMPLES)] = 10_000
    seed: Annotated[int, Whole(0, 2**53)] = 1

    @model_validator(mode="after")
    def _names_differ(self) -> Self:
        if problems := [*_repeats("components", self.components), *_repeats("functions", self.functions)]:
            raise Refused(problems)
        return self

    @property
    def cycle_h(self) -> float:
        return self.rest_h + self.action_h

    def nodes(self) -> dict[str, list[DriveComponent]]:
        """With the components that touch each."""
        touching: dict[str, list[DriveComponent]] = {}
        for component in self.components:
            for node in component.nodes:
                touching.setdefault(node, []).append(component)
        return touching

    def drawn_nodes(self) -> dict[str, list[DriveComponent]]:
        """Also those of loads that no component touches, so that they can be joined again."""
        touching = self.nodes()
        return touching | {each.load_node: [] for each in self.functions if each.load_node not in {*touching, ""}}

    def joined_to(self, node: str) -> list[str]:
        """The nodes of that piece of the train, nearest first."""
        touching, found = self.nodes(), [node]
        for reached in found:
            beyond = dict.fromkeys(other for component in touching.get(reached, []) for other in component.nodes)
            found += [other for other in beyond if other not in found]
        return found


def _repeats(key: str, rows: Sequence[DriveComponent | DriveFunction]) -> Iterator[Problem]:
    seen = set()
    for index, row in enumerate(rows):
        if row.name in seen:
            yield Problem(f"Two {key} are called {quote(row.name)}. Rename one.", (key, index, "name"))
        seen.add(row.name)
