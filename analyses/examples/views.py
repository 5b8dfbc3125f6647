from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_POST, require_safe
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.generics import ListAPIView
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from analyses.accounts.authentication import actor_of
from analyses.common.pages import go_to
from analyses.examples.catalogue import EXAMPLES
from analyses.examples.services import copy_example
from analyses.projects.serializers import ProjectSerializer


@require_safe
def example_list(request: HttpRequest) -> HttpResponse:
    return render(request, "examples/examples.html", {"examples": EXAMPLES.values()})


@require_POST
def copy(request: HttpRequest, key: str) -> HttpResponse:
    return go_to(request, copy_example(key=key, actor=actor_of(request)).get_absolute_url())


class ExampleSerializer(serializers.Serializer[object]):
    key = serializers.CharField()
    name = serializers.CharField()
    description = serializers.CharField()
    credit = serializers.CharField()


class Examples(ListAPIView[Any]):
    """The published cases."""

    serializer_class = ExampleSerializer
    filter_backends = []

    def get_queryset(self) -> Any:
        return list(EXAMPLES.values())


class CopyExample(APIView):
    @extend_schema(responses={201: ProjectSerializer})
    def post(self, request: Request, key: str) -> Response:
        """Make a project of your own from an example."""
        return Response(ProjectSerializer(copy_example(key=key, actor=actor_of(request))).data, status=201)
