from typing import Any

from django.urls import reverse
from pydantic import BaseModel, Field
from rest_framework import serializers

from analyses.common.links import public_link
from analyses.core.workshop.checklists import Checklist as ChecklistContent
from analyses.projects.serializers import RECORD_FIELDS
from analyses.workshops.models import Card, Checklist, Comment, Participant, Round, Workshop
from analyses.workshops.models.rounds import SCALES


class NamedUserSerializer(serializers.Serializer[object]):
    """Without the user name, which guests have no use for."""

    id = serializers.IntegerField()
    name = serializers.CharField(source="__str__")


class WorkshopSerializer(serializers.ModelSerializer[Workshop]):
    leader = NamedUserSerializer()

    class Meta:
        model = Workshop
        fields = [
            *[*RECORD_FIELDS, "project", "name", "leader", "tables", "step", "showing", "worksheet", "locked"],
            *["timer_ends_at", "created_at", "ended_at"],
        ]


class CodeSerializer(serializers.ModelSerializer[Workshop]):
    link = serializers.SerializerMethodField()

    class Meta:
        model = Workshop
        fields = ["code", "link", "code_expires_at"]

    def get_link(self, workshop: Workshop) -> str:
        return public_link(self.context["request"], reverse("room-join", args=[workshop.code]))


class ParticipantSerializer(serializers.ModelSerializer[Participant]):
    user = NamedUserSerializer()
    is_present = serializers.BooleanField()

    class Meta:
        model = Participant
        fields = [
            "id",
            "workshop",
            "user",
            "discipline",
            "is_guest",
            "votes",
            "is_present",
            "removed",
            "joined_at",
            "left_at",
        ]


class JoinedSerializer(serializers.Serializer[object]):
    participant = ParticipantSerializer()
    token = serializers.CharField(
        allow_null=True, help_text="For a new guest. It reaches only workshops joined with it."
    )


class RoundSerializer(serializers.ModelSerializer[Round]):
    class Meta:
        model = Round
        fields = [
            "id",
            "workshop",
            "number",
            "level",
            "state",
            "paced",
            "anonymous",
            "line",
            "opened_at",
            "closed_at",
            "worksheet",
            "admits_new",
        ]


class ProgressSerializer(serializers.Serializer[object]):
    voter = NamedUserSerializer()
    scored = serializers.IntegerField(
        help_text="Questions with every value or an abstention; in an anonymous round, with any."
    )


class SpreadSerializer(serializers.Serializer[object]):
    count = serializers.IntegerField()
    low = serializers.FloatField()
    high = serializers.FloatField()
    median = serializers.FloatField()
    proposal = serializers.FloatField(
        help_text="The median: a score with a half rounded up, a mean as it is, else to three digits."
    )


class GroupSpreadSerializer(serializers.Serializer[object]):
    count = serializers.IntegerField()
    median = serializers.FloatField()
    low = serializers.FloatField(allow_null=True, help_text="Null in an anonymous round.")
    high = serializers.FloatField(allow_null=True)


class SettledScoresSerializer(serializers.Serializer[object]):
    """With the scales that the question asks for."""

    rationale = serializers.CharField()

    def get_fields(self) -> dict[str, Any]:
        return {**{name: serializers.FloatField(required=False) for name in SCALES}, **super().get_fields()}


class QuestionSerializer(serializers.Serializer[object]):
    source = serializers.IntegerField(source="question.source_id", allow_null=True)  # type: ignore[assignment]
    failure_mode = serializers.IntegerField(source="question.failure_mode_id", allow_null=True)
    name = serializers.CharField(source="subject.row.name")
    scales = serializers.ListField(
        child=serializers.CharField(), source="question.scales", help_text="The keys of a vote on it."
    )
    unit = serializers.CharField(source="question.unit")
    table = serializers.IntegerField(source="question.source.table_id", allow_null=True)
    concept = serializers.CharField(source="subject.study.concept.name")
    line = serializers.IntegerField(source="question.line")
    revealed_at = serializers.DateTimeField(source="question.revealed_at", allow_null=True)


class QuestionResultSerializer(QuestionSerializer):
    abstentions = serializers.IntegerField()
    settled = SettledScoresSerializer(source="question.settled", allow_null=True)

    def get_fields(self) -> dict[str, Any]:
        fields = super().get_fields()
        for name in SCALES:
            fields[name] = SpreadSerializer(source=f"by_name.{name}.spread", allow_null=True)
            fields[f"{name}_by_discipline"] = serializers.DictField(
                child=GroupSpreadSerializer(), source=f"by_name.{name}.by_discipline"
            )
        return fields


class RoundStateSerializer(RoundSerializer):
    questions = QuestionSerializer(many=True)
    progress = ProgressSerializer(many=True)
    results = QuestionResultSerializer(many=True, help_text="Of the sources that are revealed.")

    class Meta(RoundSerializer.Meta):
        fields = [*RoundSerializer.Meta.fields, "questions", "progress", "results"]


class VoteSerializer(serializers.Serializer[object]):
    source = serializers.IntegerField(allow_null=True)  # type: ignore[assignment]
    failure_mode = serializers.IntegerField(allow_null=True)
    voter = NamedUserSerializer(allow_null=True, help_text="Null once an anonymous vote is revealed.")
    size_range = serializers.DictField(allow_null=True)
    abstains = serializers.BooleanField()
    reason = serializers.CharField()

    def get_fields(self) -> dict[str, Any]:
        values = {name: serializers.FloatField(source=f"values.{name}", allow_null=True) for name in SCALES}
        return {**super().get_fields(), **values}


class CardSerializer(serializers.ModelSerializer[Card]):
    author = NamedUserSerializer()

    class Meta:
        model = Card
        fields = [
            *RECORD_FIELDS,
            "workshop",
            "author",
            "name",
            "group",
            "parent",
            "factor",
            "duplicate_of",
            "checklist",
            "sources",
        ]

    def get_fields(self) -> dict[str, Any]:
        return {**super().get_fields(), "class": serializers.CharField(source="source_class", allow_null=True)}


class StoredChecklistSerializer(serializers.ModelSerializer[Checklist]):
    key = serializers.CharField()

    class Meta:
        model = Checklist
        fields = [*RECORD_FIELDS, "project", "key", "name", "items"]


class CommentSerializer(serializers.ModelSerializer[Comment]):
    author = NamedUserSerializer()

    class Meta:
        model = Comment
        fields = [*RECORD_FIELDS, "source", "workshop", "author", "text", "created_at"]


class Checklists(BaseModel):
    checklists: dict[str, ChecklistContent] = Field(description="By key.")


class Diagram(BaseModel):
    key: str
    title: str
    svg: str


class Diagrams(BaseModel):
    diagrams: list[Diagram]


class SourceSwing(BaseModel):
    source: int
    table: int
    name: str
    low: float = Field(description="The total τ with this source at its lowest votes, and the others at their medians.")
    high: float


class SourceLead(BaseModel):
    source: int
    table: int
    name: str
    share: float = Field(description="Of the resamples in which it is its table's largest source.")


class TableContest(BaseModel):
    winner: int = Field(description="A table's id.")
    loser: int
    share: float
    ties: float
    sentence: str


class LevelDisagreement(BaseModel):
    level: str
    voters: int
    discuss_first: list[SourceSwing]
    leads: list[SourceLead]
    contests: list[TableContest]
    notes: list[str] = Field(description="Why something is left out, such as too few voters.")


class Disagreements(BaseModel):
    resamples: int
    seed: int
    levels: list[LevelDisagreement]
