from rest_framework import serializers

from analyses.attachments.models import Attachment


class AttachmentSerializer(serializers.ModelSerializer[Attachment]):
    picture = serializers.BooleanField(source="is_picture", read_only=True)
    size = serializers.IntegerField(source="file.size", read_only=True, help_text="In bytes, as it is stored.")
    checksum = serializers.CharField(source="file.checksum", read_only=True, help_text="SHA-256, as it is stored.")
    about = serializers.CharField(read_only=True)
    subject_deleted = serializers.BooleanField(source="subject_is_deleted", read_only=True)

    class Meta:
        model = Attachment
        fields = [
            *("id", "version", "project", "name", "caption", "in_report", "picture", "size", "checksum"),
            *("attached_by", "attached_at", "about", "study", "subject_type", "subject_id", "subject_name"),
            "subject_deleted",
        ]
