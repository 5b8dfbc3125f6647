from pydantic import BaseModel, Field
from rest_framework import serializers

from analyses.core.revisions import FrozenStudy, StudyDifferences
from analyses.core.revisions.review import FrozenReview
from analyses.revisions.models import Preparation, Revision, Signature, SignOffRules
from analyses.revisions.steps import basis_of, review_now


class SignatureSerializer(serializers.ModelSerializer[Signature]):
    step = serializers.CharField(read_only=True, help_text="prepared, checked or released.")

    class Meta:
        model = Signature
        fields = ["step", "signer", "signer_name", "signed_at", "statement", "content_hash"]


class PreparationSerializer(serializers.ModelSerializer[Preparation]):
    state = serializers.CharField(read_only=True, help_text="prepared, checked, released or withdrawn.")
    signatures = SignatureSerializer(many=True, read_only=True)
    basis = serializers.SerializerMethodField(help_text="Send it along, to sign over no finding that you did not see.")

    class Meta:
        model = Preparation
        fields = [
            *("id", "project", "study", "revision", "number", "title", "summary", "state", "basis"),
            *("content_hash", "pdf_hash", "signatures", "withdrawal"),
        ]

    def get_basis(self, preparation: Preparation) -> str:
        return basis_of(review_now(preparation)) if preparation.next_step else ""


class SignOffRulesSerializer(serializers.ModelSerializer[SignOffRules]):
    waivers = serializers.DictField(child=serializers.CharField(), help_text="Who switched a requirement off.")

    class Meta:
        model = SignOffRules
        fields = ["three_signers", "closed_findings", "waivers"]


class RevisionSerializer(serializers.ModelSerializer[Revision]):
    signatures = SignatureSerializer(many=True, read_only=True, help_text="Empty, if it was signed in one step.")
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
            "signatures",
            "label",
        ]


class RevisionDraft(BaseModel):
    basis: str = Field(description="Send it along, to sign nothing but this.")
    studies: list[FrozenStudy]
    review: FrozenReview | None = None


class RevisionDifferences(BaseModel):
    studies: list[StudyDifferences] = Field(description="Those that differ.")
    not_compared: list[str] = Field(description="The titles of those that only one of the two revisions covers.")
    review: list[str] = Field(default=[], description="What differs in findings, actions and requirements.")
    attachments: list[str] = Field(default=[], description="Those that were added, removed or changed.")
    report: list[str] = Field(default=[], description="What differs in how the report is composed.")
