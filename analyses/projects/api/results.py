"""A stored study's result in a reply: the kind's own keys, and its standing beside them."""

from functools import cache
from typing import Any

from drf_spectacular.utils import extend_schema
from pydantic import BaseModel, create_model
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from analyses.accounts.authentication import actor_of
from analyses.core.kinds import AnyEvaluation
from analyses.core.standing import StandingKeys
from analyses.projects.access import fetch
from analyses.projects.models import Study
from analyses.projects.services.doubts import settle_doubts


@cache
def stored(result: type[BaseModel]) -> type[BaseModel]:
    """The schema of such a reply."""
    return create_model(f"Stored{result.__name__}", __base__=(StandingKeys, result), __doc__=result.__doc__)


def with_standing(evaluation: AnyEvaluation, result: BaseModel | None = None) -> dict[str, Any]:
    """`result` stands in for the evaluation's, where a route gives more than pages need."""
    own = (result or evaluation.result).model_dump(mode="json")
    return {**own, **evaluation.standing.keys().model_dump(mode="json")}


class CarriedDoubts(APIView):
    @extend_schema(responses={204: None})
    def delete(self, request: Request, pk: int) -> Response:
        """Vouch for the values of a copy whose original was not current. The history records it."""
        settle_doubts(study=fetch(Study, pk, actor_of(request)), actor=actor_of(request))
        return Response(status=204)
