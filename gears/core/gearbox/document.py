"""A gearbox as a document: a tree of parts in series and in parallel."""

import math
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING, Annotated, Any, Literal, Self

from pydantic import AfterValidator, BeforeValidator, Discriminator, Field, Tag, model_validator

from analyses.core.errors import Path, Problem, Refused, quote
from analyses.core.fields import Between, Input, Line, Name, Number, Positive, Text
from analyses.core.formatting import listed, significant
from analyses.core.table.sizes import Reliability
from analyses.core.validation import variant_tag
from gears.core.gearbox.curves import STANDARD_CURVES, SnCurve
from gears.core.gearbox.parts import Count, Element, FailureProbability, PartData

MAX_PARTS = 5000  # groups included
MAX_DEPTH = 12
GROUPS = ("series", "parallel")
EMPTY_BRANCH = "A branch cannot be empty. Give it a part, or take it away."
TOO_DEEP = f"Parts can be nested at most {MAX_DEPTH} deep."

_ROUNDED_SHARES = 0.0015  # three times 33.3 % will do


class LoadBin(Input):
    share: Annotated[float, Between(0, 1, "a share of the time from 0 to 1, such as 0.25 or 25 %")] = Field(
        title="Share of time"
    )
    torque: Number = Field(alias="torque_Nm", title="Torque (N·m)")
    speed_rpm: Number = Field(title="Speed (rpm)")
    gear: Line = Field(default="", title="Gear")


class LoadSpectrum(Input):
    """Torque and speed of one shaft. The parts that follow it are rated at the reference."""

    reference_torque: Positive = Field(alias="reference_torque_Nm")
    reference_speed_rpm: Positive
    bins: list[LoadBin] = Field(min_length=1, max_length=1000)

    @model_validator(mode="after")
    def _shares_add_up(self) -> Self:
        if abs((total := math.fsum(each.share for each in self.bins)) - 1) > _ROUNDED_SHARES:
            message = f"The shares of time add up to {significant(100 * total, 4)} %, and must add up to 100 %."
            raise Refused.because(f"{message} Give idle time a bin with a speed of 0.", "bins")
        return self


def _not_empty(members: list[Any]) -> list[Any]:
    if not members:
        raise ValueError(EMPTY_BRANCH)
    return members


class InSeries(Input):
    """It fails when any member does."""

    name: Line = ""
    count: Count = 1
    series: Annotated[list["Node"], AfterValidator(_not_empty)]


class InParallel(Input):
    """Redundant branches: it fails when all members have."""

    name: Line = ""
    count: Count = 1
    parallel: Annotated[list["Node"], AfterValidator(_not_empty)]


def _variant(node: Any) -> str:
    keys = node if isinstance(node, dict) else getattr(type(node), "model_fields", ())
    return variant_tag(next((key for key in GROUPS if key in keys), "element"))


if TYPE_CHECKING:
    Node = Element | InSeries | InParallel
else:
    Node = Annotated[
        Annotated[Element, Tag(variant_tag("element"))]
        | Annotated[InSeries, Tag(variant_tag("series"))]
        | Annotated[InParallel, Tag(variant_tag("parallel"))],
        Discriminator(_variant),
    ]


def members_of(node: Node) -> list[Node]:
    return [] if isinstance(node, Element) else node.series if isinstance(node, InSeries) else node.parallel


def walk(node: Node | None, path: Path = ("system",)) -> Iterator[tuple[Node, Path]]:
    """Each node before its members."""
    if node:
        yield node, path
        for position, member in enumerate(members_of(node)):
            yield from walk(member, (*path, GROUPS[isinstance(node, InParallel)], position))


def _within_limits(system: Any) -> Any:
    """Before any part is looked at, so that a huge tree is refused quickly. A bare outermost series is not counted."""
    is_bare = isinstance(system, dict) and not system.get("name") and system.get("count", 1) == 1
    level = system["series"] if is_bare and isinstance(system.get("series"), list) else [system]
    count = 0
    for _ in range(MAX_DEPTH):
        if (count := count + len(level)) > MAX_PARTS:
            raise ValueError(f"A gearbox holds at most {MAX_PARTS:,} parts and groups.")
        lists = (node.get(key) for node in level if isinstance(node, dict) for key in GROUPS)
        level = [member for members in lists if isinstance(members, list) for member in members]
    if level:
        raise ValueError(TOO_DEEP)
    return system


LimitedNode = Annotated[Node, BeforeValidator(_within_limits)]


class GearboxHeader(Input):
    """Everything about a gearbox but its parts."""

    name: Name = "Gearbox"
    description: Text = ""
    credit: Text = ""
    design_life_h: Positive | None = None
    allowed_failure_probability: FailureProbability | None = Field(default=None, description="In the design life.")
    levels: list[Reliability] = Field(default=[0.9, 0.99], max_length=20, description="To give the life at.")
    spectrum: LoadSpectrum | None = None
    curves: list[SnCurve] = Field(default_factory=list, max_length=50)

    @model_validator(mode="after")
    def _curves_differ(self) -> Self:
        names = Counter(curve.name for curve in [*self.curves, *STANDARD_CURVES.values()])
        if twice := [name for name, count in names.items() if count > 1]:
            raise Refused.because(f"There is already a curve called {quote(twice[0])}.", "curves")
        return self

    def curves_by_name(self) -> dict[str, SnCurve]:
        return {curve.name: curve for curve in [*STANDARD_CURVES.values(), *self.curves]}

    def problems_of(self, part: PartData) -> Iterator[Problem]:
        """What the part names, and the gearbox lacks."""
        if part.safety and part.safety.curve and part.safety.curve not in (curves := self.curves_by_name()):
            message = f"There is no S-N curve {quote(part.safety.curve)}, only {listed(list(map(quote, curves)))}."
            yield Problem(message, ("safety", "curve"))
        if part.follows_spectrum and not self.spectrum:
            yield Problem("The gearbox has no load spectrum to follow.", ("follows_spectrum",))
        elif part.gears and self.spectrum:
            known = {each.gear for each in self.spectrum.bins}
            for gear in (each.gear for each in part.gears if each.gear not in known):
                yield Problem(f"No bin of the load spectrum is in the gear {quote(gear)}.", ("gears",))


class GearboxDocument(GearboxHeader):
    kind: Literal["gearbox"] = "gearbox"
    system: LimitedNode | None = None

    @model_validator(mode="after")
    def _parts_fit(self) -> Self:
        if problems := [
            replace(problem, path=(*path, *problem.path))
            for node, path in walk(self.system)
            if isinstance(node, Element)
            for problem in self.problems_of(node)
        ]:
            raise Refused(problems)
        return self

    def elements(self) -> list[Element]:
        return [node for node, _ in walk(self.system) if isinstance(node, Element)]
