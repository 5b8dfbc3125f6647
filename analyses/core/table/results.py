"""What evaluating a table gives. Null means "cannot be known", never zero."""

from typing import Literal

from pydantic import BaseModel, ConfigDict, Field

from analyses.core.kinds import Verdict
from analyses.core.table.scales import Level, SourceClass


class _Result(BaseModel):
    model_config = ConfigDict(frozen=True, serialize_by_alias=True, json_schema_serialization_defaults_required=True)


class SourceResult(_Result):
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


class Totals(_Result):
    total: float | None = Field(default=None, description="τ")
    variance: float | None = Field(default=None, description="τ², the total VRPN at the basic level")
    scatter: float | None = None
    knowledge: float | None = Field(default=None, description="Lack of knowledge: statistical and model sources.")


class GroupResult(Totals):
    name: str
    share: float | None


class Safety(_Result):
    """A factor is also null where it would overflow; its distance still stands."""

    distance: float = Field(description="δ")
    factor: float
    z: float
    required_extra_distance: float = Field(description="δE")
    required_extra_factor: float
    required_index: float | None
    index: float | None = Field(default=None, description="Cornell index β = δ/τ; null when τ is 0.")
    statistical_distance: float | None = Field(default=None, description="δS = z·τ")
    statistical_factor: float | None = None
    extra_distance: float | None = Field(default=None, description="δ − δS")
    extra_factor: float | None = None
    factor_for_required_index: float | None = None
    approved: bool = False


class TableResult(Totals):
    kind: Literal["table"] = "table"
    name: str
    level: Level
    verdict: Verdict
    complete: bool = Field(description="There are sources, and each has a sensitivity and a size.")
    so_far: Totals | None = Field(description="In an incomplete table: the totals of the rows that are filled in.")
    safety: Safety | None
    warnings: list[str]
    groups: list[GroupResult]
    sources: list[SourceResult]
