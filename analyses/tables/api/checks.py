from drf_spectacular.utils import extend_schema
from pydantic import BaseModel, Field
from rest_framework.request import Request
from rest_framework.response import Response

from analyses.accounts.authentication import actor_of
from analyses.common.api.messages import body
from analyses.core.checks.options import Check, CheckOptions
from analyses.core.checks.results import CheckResults
from analyses.core.standing import State
from analyses.jobs.api import accepted
from analyses.jobs.serializers import JobSerializer
from analyses.tables.api.tables import TableView
from analyses.tables.sampled import latest_checks
from analyses.tables.services.checks import start_checks
from analyses.tables.sheets import load_sheet


class LatestCheck(BaseModel):
    check: Check
    job: int
    stale: bool = Field(description="The table has changed since.")
    standing: State = Field(description="Stale also if another version ran it.")
    result: CheckResults


class LatestChecks(BaseModel):
    checks: list[LatestCheck]


class Checks(TableView):
    @extend_schema(responses=LatestChecks)
    def get(self, request: Request, pk: int) -> Response:
        """The latest result of each check that has been run."""
        found = [
            LatestCheck(
                check=each.check,
                job=each.job.pk,
                stale=each.is_stale,
                standing=each.standing.state,
                result=each.results,
            )
            for each in latest_checks(pk, load_sheet(self.record()).document)
        ]
        return Response(LatestChecks(checks=found).model_dump(mode="json"))

    @extend_schema(request=CheckOptions, responses={202: JobSerializer})
    def post(self, request: Request, pk: int) -> Response:
        """Start a Monte Carlo check, a rare event or Sobol indices on the table as it stands."""
        return accepted(start_checks(table=self.record(), actor=actor_of(request), values=body(request)))
