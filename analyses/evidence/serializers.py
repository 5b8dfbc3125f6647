from typing import TYPE_CHECKING, Any, Literal

from pydantic import BaseModel, Field, RootModel
from rest_framework import serializers

from analyses.core.evidence.fatigue_limits import Trial
from analyses.core.evidence.kinds import AnySettings
from analyses.core.evidence.lives.document import LifeUnit
from analyses.core.evidence.runs import Run
from analyses.core.evidence.settings import Condition
from analyses.core.evidence.sn_tests import Specimen
from analyses.core.improvement.margins import Standing
from analyses.evidence.inputs import Delivery
from analyses.evidence.models import Dataset, Evidence
from analyses.projects.serializers import RECORD_FIELDS
from analyses.tables.serializers import described

if TYPE_CHECKING:
    from analyses.evidence.chain import Review


class StoredSettings(RootModel[AnySettings]):
    pass


class StoredEvidenceSerializer(serializers.ModelSerializer[Evidence]):
    settings = described(StoredSettings, allow_null=False)

    class Meta:
        model = Evidence
        fields = [*RECORD_FIELDS, "concept", "name", "description", "settings", "site", "curve", "monitored"]
        read_only_fields = ["site", "curve", "monitored"]


class StoredDatasetSerializer(serializers.ModelSerializer[Dataset]):
    condition = described(Condition, allow_null=False)
    columns = serializers.ListField(child=serializers.CharField())

    class Meta:
        model = Dataset
        fields = [*RECORD_FIELDS, "evidence", "name", "condition", "columns", "count", "digest", "notes", "created_at"]


class NewData(Delivery):
    """Give the keys that hold the data in a document of the evidence's kind."""

    values: list[float] = []
    dates: list[str] = []
    specimens: list[Specimen | Trial] = []
    runs: list[Run] = []
    heights: list[float] = []
    periods: list[float] = []
    units: list[LifeUnit] = []


class PlannedRuns(BaseModel):
    inputs: list[str]
    runs: list[list[float]]
    names: list[str] = Field(default=[], description="Of the runs, for sea states.")


class LinkChange(BaseModel):
    field: str
    old: Any
    new: Any


class StoredLink(BaseModel):
    id: int
    evidence: int
    offer: str
    source: int | None
    nominal: str | None
    status: Literal["current", "outdated", "overwritten", "broken"]
    doubt: str
    is_unfit: bool = Field(description="Its numbers may not be combined with the table's, which is then doubtful.")
    basis: str = Field(description="Where its numbers come from, and how they were converted.")
    changes: list[LinkChange]


class EvidenceReview(BaseModel):
    links: list[StoredLink]
    now: Standing
    accepted: Standing = Field(description="With every outdated or overwritten link accepted.")
    basis: str

    @classmethod
    def of(cls, review: "Review") -> "EvidenceReview":
        links = [
            {
                **{name: getattr(state.link, f"{name}_id") for name in ("evidence", "source")},
                "id": state.link.pk,
                "offer": state.link.offer,
                "nominal": state.link.nominal or None,
                "status": state.status,
                "doubt": state.doubt,
                "is_unfit": state.is_unfit,
                "basis": state.basis,
                "changes": [LinkChange(field=field, old=old, new=new) for field, old, new in state.differences],
            }
            for state in review.states
        ]
        now, accepted = (Standing.of(review.sheet.document, result) for result in (review.sheet.result, review.after))
        return cls.model_validate({"links": links, "now": now, "accepted": accepted, "basis": review.basis})
