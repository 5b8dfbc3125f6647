from datetime import datetime
from functools import cache
from typing import Any, ClassVar

from drf_spectacular.contrib.pydantic import PydanticExtension
from pydantic import BaseModel, create_model
from rest_framework import serializers

from analyses.accounts.serializers import UserSerializer
from analyses.live.models import Event
from analyses.projects.models import Change, Concept, Invitation, Membership, Project
from analyses.projects.records import Record
from analyses.projects.roles import Role

RECORD_FIELDS = ["id", "version", "deleted_at"]


class ValuesSerializer(serializers.Serializer[Record]):
    """A record's values under their keys in the document, with its ids."""

    model: ClassVar[type[Record]]
    links: ClassVar[tuple[str, ...]]  # relations, given as ids, and texts that the product alone sets

    def to_representation(self, record: Record) -> dict[str, Any]:
        deleted_at = record.deleted_at and serializers.DateTimeField().to_representation(record.deleted_at)
        links = {name: record.serializable_value(name) for name in self.links}
        return {"id": record.pk, "version": record.version, "deleted_at": deleted_at, **links, **record.values()}


@cache
def _stored_model(model: type[Record], links: tuple[str, ...]) -> type[BaseModel]:
    """Made once, since two models must not claim one name in the schema."""
    keys: dict[str, Any] = {"id": int, "version": int, "deleted_at": datetime | None}
    keys |= {name: int | None if model._meta.get_field(name).null else int for name in links}
    keys |= {name: str for name in links if not model._meta.get_field(name).is_relation}
    return create_model(f"Stored{model.__name__}", __base__=model.input_model, **keys)


class _ValuesSchema(PydanticExtension):  # type: ignore[no-untyped-call]
    target_class = ValuesSerializer  # type: ignore[assignment]

    def __init__(self, target: Any) -> None:
        self.target = _stored_model(target.model, target.links)


class ProjectSerializer(serializers.ModelSerializer[Project]):
    role = serializers.ChoiceField(Role.values, source="user_role", help_text="Yours.")

    class Meta:
        model = Project
        fields = [*RECORD_FIELDS, "name", "description", "role", "created_at"]


class ConceptSerializer(serializers.ModelSerializer[Concept]):
    class Meta:
        model = Concept
        fields = [*RECORD_FIELDS, "project", "name", "description", "decision", "reason"]


class MemberSerializer(serializers.ModelSerializer[Membership]):
    user = UserSerializer()

    class Meta:
        model = Membership
        fields = ["id", "project", "user", "role"]


class InvitationSerializer(serializers.ModelSerializer[Invitation]):
    class Meta:
        model = Invitation
        fields = ["id", "project", "role", "created_by", "expires_at"]


class IssuedInvitationSerializer(InvitationSerializer):
    code = serializers.CharField(help_text="Shown only this once.")
    link = serializers.URLField()

    class Meta(InvitationSerializer.Meta):
        fields = [*InvitationSerializer.Meta.fields, "code", "link"]


class ChangeSerializer(serializers.ModelSerializer[Change]):
    old = serializers.JSONField(help_text="Any JSON value, or null.")
    new = serializers.JSONField(help_text="Any JSON value, or null.")

    class Meta:
        model = Change
        fields = [
            *["id", "at", "actor", "actor_name", "action", "study"],
            *["subject_type", "subject_id", "subject_name", "field", "old", "new"],
        ]


class EventSerializer(serializers.ModelSerializer[Event]):
    class Meta:
        model = Event
        fields = ["number", "kind", "study", "at"]
