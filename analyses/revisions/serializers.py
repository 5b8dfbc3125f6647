from pydantic import BaseModel, Field
from rest_framework import serializers

from analyses.core.revisions import FrozenStudy, StudyDifferences
from analyses.revisions.models import Revision


class RevisionSerializer(serializers.ModelSerializer[Revision]):
    imported = serializers.BooleanField(
        source="is_imported", read_only=True, help_text="It came with an archive, so its approver is not verified."
    )

    class Meta:
        model = Revision
        fields = [
            "id",
            "project",
            "study",
            "number",
            "title",
            "approver",
            "approver_name",
            "signed_at",
            "summary",
            "content_hash",
            "pdf_hash",
            "imported",
        ]


class RevisionDraft(BaseModel):
    basis: str = Field(description="Send it along, to sign nothing but this.")
    studies: list[FrozenStudy]


class RevisionDifferences(BaseModel):
    studies: list[StudyDifferences] = Field(description="Those that differ.")
    not_compared: list[str] = Field(description="The titles of those that only one of the two revisions covers.")
