from collections.abc import Mapping
from typing import Any

from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework.generics import ListAPIView
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from analyses.accounts import inputs
from analyses.accounts.authentication import TokenAuthentication, actor_of, token_of
from analyses.accounts.models import Token, User
from analyses.accounts.serializers import IssuedTokenSerializer, TokenSerializer, UserSerializer
from analyses.accounts.services import passwords, tokens, users
from analyses.common.api.messages import body
from analyses.core.validation import validate


def issue_token(user: User, values: Mapping[str, Any], by: Token | None = None) -> Response:
    token, secret = tokens.create_token(actor=user, values=values, by=by)
    issued = {"id": token.pk, "token": secret, "expires_at": token.expires_at, "user": user}
    return Response(IssuedTokenSerializer(issued).data, status=201)


class OpenView(APIView):
    """For callers who have no token yet."""

    authentication_classes = []
    permission_classes = []

    def get_authenticate_header(self, request: Request) -> str:
        return TokenAuthentication().authenticate_header(request)


class Setup(OpenView):
    @extend_schema(request=inputs.Setup, responses={201: IssuedTokenSerializer}, tags=["account"])
    def post(self, request: Request) -> Response:
        """Create the first account, and get a token for it."""
        setup = validate(inputs.Setup, request.data)
        user = users.create_first_account(code=setup.code, values=setup.model_dump(exclude={"code"}))
        return issue_token(user, {"name": "Set-up"})


class SignIn(OpenView):
    @extend_schema(request=inputs.SignIn, responses={201: IssuedTokenSerializer}, tags=["account"])
    def post(self, request: Request) -> Response:
        """Trade a user name and password for a token."""
        sign_in = validate(inputs.SignIn, request.data)
        user = passwords.user_by_password(request=request, username=sign_in.username, password=sign_in.password)
        return issue_token(user, {"name": sign_in.token_name})


class Forgotten(OpenView):
    @extend_schema(request=inputs.ResetRequest, responses={204: None}, tags=["account"])
    def post(self, request: Request) -> Response:
        """Send a link to reset the password. The answer is the same whether or not there is such an account."""
        passwords.request_reset(values=body(request))
        return Response(status=204)


class Reset(OpenView):
    @extend_schema(request=inputs.Reset, responses={204: None}, tags=["account"])
    def post(self, request: Request) -> Response:
        """Set a new password by the code from such a link. It revokes all tokens."""
        passwords.reset_password(values=body(request))
        return Response(status=204)


class Account(APIView):
    input_model = inputs.Profile

    @extend_schema(responses=UserSerializer)
    def get(self, request: Request) -> Response:
        """Who you are."""
        return Response(UserSerializer(actor_of(request)).data)

    @extend_schema(responses=UserSerializer)
    def patch(self, request: Request) -> Response:
        """Change your name."""
        users.update_profile(actor=actor_of(request), values=body(request))
        return self.get(request)


class Password(APIView):
    @extend_schema(request=inputs.PasswordChange, responses={204: None})
    def post(self, request: Request) -> Response:
        """Change your password. Browsers are signed out; tokens keep working."""
        passwords.change_password(request=request, actor=actor_of(request), values=body(request))
        return Response(status=204)


class Email(APIView):
    @extend_schema(request=inputs.EmailChange, responses={204: None})
    def post(self, request: Request) -> Response:
        """Change the address that a link to reset your password goes to."""
        passwords.change_email(request=request, actor=actor_of(request), values=body(request))
        return Response(status=204)


class Tokens(ListAPIView[Token]):
    """Your API tokens."""

    queryset = Token.objects.none()
    serializer_class = TokenSerializer

    def get_queryset(self) -> QuerySet[Token]:
        return actor_of(self.request).tokens.all()

    @extend_schema(request=inputs.NewToken, responses={201: IssuedTokenSerializer})
    def post(self, request: Request) -> Response:
        """Make another token. It expires no later than the one that asks."""
        return issue_token(actor_of(request), body(request), token_of(request))


class TokenDetail(APIView):
    @extend_schema(responses={204: None})
    def delete(self, request: Request, pk: int) -> Response:
        """Revoke a token."""
        tokens.revoke_token(actor=actor_of(request), token_id=pk)
        return Response(status=204)
