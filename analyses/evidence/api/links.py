from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from analyses.accounts.authentication import actor_of
from analyses.common.api.messages import body
from analyses.evidence.chain import Review
from analyses.evidence.inputs import EvidenceAcceptance, Use
from analyses.evidence.models import Link
from analyses.evidence.serializers import EvidenceReview
from analyses.evidence.services import links
from analyses.projects.access import fetch
from analyses.tables.api.tables import TableView
from analyses.tables.models import Table
from analyses.tables.sheets import load_sheet


def _review(table: Table, status: int = 200) -> Response:
    return Response(EvidenceReview.of(Review.of(load_sheet(table))).model_dump(mode="json"), status=status)


class TableEvidence(TableView):
    @extend_schema(responses=EvidenceReview)
    def get(self, request: Request, pk: int) -> Response:
        """What the table rests on, what has changed there, and what accepting it would do."""
        return _review(self.record())

    @extend_schema(request=Use, responses={201: EvidenceReview})
    def post(self, request: Request, pk: int) -> Response:
        """Turn evidence into rows and nominal values, which stay linked to it."""
        return _review(links.use_evidence(table=self.record(), actor=actor_of(request), values=body(request)), 201)


class Accept(TableView):
    @extend_schema(request=EvidenceAcceptance, responses=EvidenceReview)
    def post(self, request: Request, pk: int) -> Response:
        """Bring the table in line with its evidence."""
        return _review(links.accept_evidence(table=self.record(), actor=actor_of(request), values=body(request)))


class LinkDetail(APIView):
    @extend_schema(responses={204: None})
    def delete(self, request: Request, pk: int) -> Response:
        """Cut the link. The table keeps its values."""
        links.unlink(link=fetch(Link, pk, actor_of(request)), actor=actor_of(request))
        return Response(status=204)
