from rest_framework import serializers

from analyses.accounts.serializers import UserSerializer
from analyses.workshops.models import Round, Vote


class RoundSerializer(serializers.ModelSerializer[Round]):
    class Meta:
        model = Round
        fields = ["id", "table", "number", "state", "opened_at", "revealed_at", "closed_at"]


class ProgressSerializer(serializers.Serializer[object]):
    voter = UserSerializer()
    scored = serializers.IntegerField(help_text="How many sources they have given both scores.")


class SpreadSerializer(serializers.Serializer[object]):
    count = serializers.IntegerField()
    low = serializers.FloatField()
    high = serializers.FloatField()
    median = serializers.FloatField()
    proposal = serializers.IntegerField(help_text="The median, with a half rounded up.")


class SettledSerializer(serializers.Serializer[object]):
    sensitivity = serializers.FloatField()
    size = serializers.FloatField()


class TallySerializer(serializers.Serializer[object]):
    source = serializers.IntegerField(source="source.pk")  # type: ignore[assignment]
    name = serializers.CharField(source="source.name")
    sensitivity = SpreadSerializer(source="sensitivity.spread", allow_null=True)
    size = SpreadSerializer(source="size.spread", allow_null=True)
    settled = SettledSerializer(source="settlement", allow_null=True)


class RoundStateSerializer(RoundSerializer):
    progress = ProgressSerializer(many=True)
    results = TallySerializer(many=True, allow_null=True, help_text="Null until the reveal.")

    class Meta(RoundSerializer.Meta):
        fields = [*RoundSerializer.Meta.fields, "progress", "results"]


class VoteSerializer(serializers.ModelSerializer[Vote]):
    voter = UserSerializer()

    class Meta:
        model = Vote
        fields = ["source", "voter", "sensitivity", "size"]
