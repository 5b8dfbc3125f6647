"""What evaluating a table gives."""

from typing import Literal

from pydantic import Field

from analyses.core.formatting import BLANK, told_apart
from analyses.core.kinds import Outcome, Verdict
from analyses.core.table.scales import Level, SourceClass
from analyses.core.table.sides import Side


class SourceResult(Outcome):
    name: str
    label: str = Field(description='The name, or "Group / Name" where several groups use it.')
    group: str
    source_class: SourceClass | None = Field(serialization_alias="class")
    sensitivity: float | None = Field(description="c")
    size: float | None = Field(description="s")
    t: float
    uncertainty: float | None = Field(description="τᵢ = |c|·t·s")
    variance: float | None = Field(description="τᵢ², the VRPN at the basic level")
    share: float | None = Field(description="Of the variance; in an incomplete table, of the variance so far.")
    missing: list[Literal["sensitivity", "size"]]
    side: Side = Field(default="strength", description="As typed, or else by its group's name and its sign.")


class Totals(Outcome):
    total: float | None = Field(default=None, description="τ")
    variance: float | None = Field(default=None, description="τ², the total VRPN at the basic level")
    scatter: float | None = None
    knowledge: float | None = Field(default=None, description="Lack of knowledge: statistical and model sources.")


class GroupResult(Totals):
    name: str
    share: float | None


class Safety(Outcome):
    """A factor is also null where it would overflow, or the target is not on the log scale. Its distance stands."""

    distance: float = Field(description="δ")
    factor: float | None
    z: float
    required_extra_distance: float = Field(description="δE")
    required_extra_factor: float | None
    required_index: float | None
    index: float | None = Field(default=None, description="Cornell index β = δ/τ; null when τ is 0.")
    statistical_distance: float | None = Field(default=None, description="δS = z·τ")
    statistical_factor: float | None = None
    extra_distance: float | None = Field(default=None, description="δ − δS")
    extra_factor: float | None = None
    factor_for_required_index: float | None = None
    utilisation: float | None = Field(default=None, description="It passes at 1 or less, if δ is above 0.")
    approved: bool = Field(default=False, description="By the VMEA alone. The verdict also counts a code check.")
    implied_strength_factor: float | None = Field(
        default=None, description="The strength side's part of the whole required factor, by its share of τ²."
    )
    implied_load_factor: float | None = Field(default=None, description="The load side's part of it.")


class CodeCheck(Outcome):
    """A design code's own check, on characteristic values."""

    clause: str
    utilisation: float | None = Field(description="It passes at 1 or less. Null while a value is missing.")
    passes: bool
    sentence: str
    working: str = Field(description="The calculation, in words and numbers.")

    @property
    def figure(self) -> str:
        """The utilisation, with the digits that it takes to tell a failure from 1."""
        if self.utilisation is None:
            return BLANK
        return told_apart(min(self.utilisation, 1) if self.passes else self.utilisation, 1)[0]


class TableResult(Totals):
    kind: Literal["table"] = "table"
    name: str
    level: Level
    verdict: Verdict
    complete: bool = Field(description="There are sources, and each has a sensitivity and a size.")
    so_far: Totals | None = Field(description="In an incomplete table: the totals of the rows that are filled in.")
    nominal: float | None = Field(description="δ, or the formula's value at the means.")
    safety: Safety | None
    warnings: list[str]
    groups: list[GroupResult]
    sources: list[SourceResult]
    code_check: CodeCheck | None = None

    @property
    def code_allows(self) -> bool:
        """There is no code check, or it passes."""
        return self.code_check is None or self.code_check.passes
