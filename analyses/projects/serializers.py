from rest_framework import serializers

from analyses.accounts.serializers import UserSerializer
from analyses.live.models import Event
from analyses.projects.models import Change, Concept, Invitation, Membership, Project
from analyses.projects.roles import Role

RECORD_FIELDS = ["id", "version", "deleted_at"]


class ProjectSerializer(serializers.ModelSerializer[Project]):
    role = serializers.ChoiceField(Role.values, source="user_role", help_text="Yours.")

    class Meta:
        model = Project
        fields = [*RECORD_FIELDS, "name", "description", "role", "created_at"]


class ConceptSerializer(serializers.ModelSerializer[Concept]):
    class Meta:
        model = Concept
        fields = [*RECORD_FIELDS, "project", "name", "description"]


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
