from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers


class FactSerializer(serializers.Serializer[Any]):
    what = serializers.CharField()
    value = serializers.CharField()


@extend_schema_field(FactSerializer(many=True))
class _Facts(serializers.ReadOnlyField):
    def to_representation(self, value: list[tuple[str, str]]) -> list[dict[str, str]]:
        return [{"what": what, "value": text} for what, text in value]


class LibraryDifferenceSerializer(serializers.Serializer[Any]):
    place = serializers.CharField()
    old = serializers.CharField(allow_null=True)
    new = serializers.CharField(allow_null=True)


class EditionSerializer(serializers.Serializer[Any]):
    entry = serializers.CharField(source="key", help_text="The entry's key.")
    kind = serializers.CharField()
    version = serializers.IntegerField(source="number")
    name = serializers.CharField()
    origin = serializers.CharField()
    publisher = serializers.CharField()
    published_on = serializers.DateField()
    summary = serializers.CharField()
    content = serializers.JSONField()
    checksum = serializers.CharField()


class PublishedVersionSerializer(EditionSerializer):
    note = serializers.CharField()
    latest = serializers.IntegerField(source="entry.latest", help_text="The entry's versions run from 1 to this.")
    readers = serializers.CharField(source="entry.readers")
    withdrawn_at = serializers.DateTimeField(source="entry.withdrawn_at", allow_null=True)
    withdrawal_reason = serializers.CharField(source="entry.withdrawal_reason")


class PublicationPreviewSerializer(serializers.Serializer[Any]):
    facts = _Facts(help_text="All that would leave the project, beside the name, origin and note, and your own name.")
    basis = serializers.CharField()
    continues = PublishedVersionSerializer(many=True, help_text="The entries that it could be a new version of.")


class LibraryLinkSerializer(serializers.Serializer[Any]):
    id = serializers.IntegerField(source="link.pk")
    holder_type = serializers.CharField(source="link.subject_type")
    holder = serializers.IntegerField(source="link.subject_id", help_text="The id of the project's own record.")
    is_published = serializers.BooleanField(source="link.is_published", help_text="From here, and not taken.")
    held = EditionSerializer(source="link")
    state = serializers.CharField(
        help_text="`latest`, `newer`, `kept` (a newer one was declined), `withdrawn`, "
        "or `unknown` (this library does not have it, or not for you)."
    )
    withdrawal_reason = serializers.CharField()
    newer = PublishedVersionSerializer(allow_null=True)
    differences = LibraryDifferenceSerializer(many=True, help_text="From the version held to the newer one.")
    own_changes = LibraryDifferenceSerializer(many=True, help_text="Made here since. A newer version replaces them.")
    basis = serializers.CharField()
