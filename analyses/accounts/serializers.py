from rest_framework import serializers

from analyses.accounts.models import Token, User


class UserSerializer(serializers.ModelSerializer[User]):
    name = serializers.CharField(source="__str__")

    class Meta:
        model = User
        fields = ["id", "username", "name"]


class TokenSerializer(serializers.ModelSerializer[Token]):
    class Meta:
        model = Token
        fields = ["id", "name", "created_at", "last_used_at", "expires_at", "read_only"]


class IssuedTokenSerializer(serializers.Serializer[object]):
    id = serializers.IntegerField()
    token = serializers.CharField(help_text="Shown only this once.")
    expires_at = serializers.DateTimeField()
    user = UserSerializer()
