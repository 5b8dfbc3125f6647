from typing import Any

import django_filters
from django.db.models import QuerySet
from django.urls import reverse
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from analyses.accounts.api import OpenView, issue_token
from analyses.accounts.authentication import actor_of
from analyses.accounts.serializers import IssuedTokenSerializer
from analyses.common.api.messages import body
from analyses.common.links import public_link
from analyses.core.validation import validate
from analyses.projects import inputs
from analyses.projects.access import fetch
from analyses.projects.api.base import PartList
from analyses.projects.models import Invitation, Membership
from analyses.projects.roles import Role
from analyses.projects.serializers import InvitationSerializer, IssuedInvitationSerializer, MemberSerializer
from analyses.projects.services import members


class RoleFilter(django_filters.FilterSet):  # type: ignore[misc]
    role = django_filters.ChoiceFilter(choices=Role.choices)


class Members(PartList):
    """A project's members."""

    model = Membership
    serializer_class = MemberSerializer
    filterset_class = RoleFilter

    def get_queryset(self) -> QuerySet[Any]:
        return super().get_queryset().select_related("user")


class MemberDetail(APIView):
    @extend_schema(request=inputs.RoleChoice, responses=MemberSerializer)
    def patch(self, request: Request, pk: int) -> Response:
        """Change a member's role."""
        user = actor_of(request)
        membership = members.change_role(membership=fetch(Membership, pk, user), actor=user, values=body(request))
        return Response(MemberSerializer(membership).data)

    @extend_schema(responses={204: None})
    def delete(self, request: Request, pk: int) -> Response:
        """Remove a member, or leave."""
        members.remove_member(membership=fetch(Membership, pk, actor_of(request)), actor=actor_of(request))
        return Response(status=204)


class Invitations(PartList):
    """The links that still work."""

    model = Invitation
    reader = Role.FACILITATOR
    serializer_class = InvitationSerializer
    filterset_class = RoleFilter

    def get_queryset(self) -> QuerySet[Any]:
        return super().get_queryset().filter(pk__in=members.open_invitations())

    @extend_schema(request=inputs.RoleChoice, responses={201: IssuedInvitationSerializer})
    def post(self, request: Request, pk: int) -> Response:
        """Make a link that any number of people can join by."""
        invitation, code = members.invite(project=self.parent_part(), actor=actor_of(request), values=body(request))
        link = public_link(request, reverse("join", args=[code]))
        return Response({**InvitationSerializer(invitation).data, "code": code, "link": link}, status=201)


class InvitationDetail(APIView):
    @extend_schema(responses={204: None})
    def delete(self, request: Request, pk: int) -> Response:
        """Revoke a link."""
        members.revoke_invitation(invitation=fetch(Invitation, pk, actor_of(request)), actor=actor_of(request))
        return Response(status=204)


class Accept(APIView):
    @extend_schema(request=inputs.Acceptance, responses=MemberSerializer)
    def post(self, request: Request) -> Response:
        """Join a project with the account you have."""
        code = validate(inputs.Acceptance, request.data).code
        return Response(MemberSerializer(members.accept_invitation(code=code, actor=actor_of(request))).data)


class SignUp(OpenView):
    @extend_schema(request=inputs.SignUp, responses={201: IssuedTokenSerializer})
    def post(self, request: Request) -> Response:
        """Join a project with a new account, and get a token for it."""
        sign_up = validate(inputs.SignUp, request.data)
        membership = members.sign_up(code=sign_up.code, values=sign_up.model_dump(exclude={"code"}))
        return issue_token(membership.user, {"name": "Sign-up"})
