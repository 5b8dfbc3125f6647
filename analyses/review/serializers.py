from rest_framework import serializers

from analyses.review.models import Finding, Reply


class FindingReplySerializer(serializers.ModelSerializer[Reply]):
    kind = serializers.CharField(read_only=True, help_text="answer, remark, closure or reopening.")

    class Meta:
        model = Reply
        fields = ["id", "kind", "text", "author", "author_name", "at"]


class ReviewFindingSerializer(serializers.ModelSerializer[Finding]):
    state = serializers.CharField(read_only=True, help_text="open, answered, closed, or overruled by an owner.")
    open = serializers.BooleanField(source="is_open", read_only=True, help_text="An answered one is still open.")
    about = serializers.CharField(read_only=True)
    subject_deleted = serializers.BooleanField(source="subject_is_deleted", read_only=True)
    replies = FindingReplySerializer(many=True, read_only=True)

    class Meta:
        model = Finding
        fields = [
            *("id", "project", "number", "text", "author", "author_name", "raised_at", "state", "open", "about"),
            *("study", "subject_type", "subject_id", "subject_name", "subject_deleted", "replies"),
        ]
