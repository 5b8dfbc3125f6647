from typing import Any, ClassVar

from drf_spectacular.utils import extend_schema, extend_schema_view
from rest_framework.request import Request
from rest_framework.response import Response

from analyses.accounts.authentication import actor_of
from analyses.common.api.messages import body, if_match, versioned
from analyses.common.api.schema import IF_MATCH
from analyses.core.improvement.margins import require_result
from analyses.core.validation import validate
from analyses.improvement import inputs, services
from analyses.improvement.models import PlanAction, Scenario, Snapshot, tried_on
from analyses.improvement.planning import Planning
from analyses.improvement.serializers import (
    Planned,
    SnapshotSerializer,
    StoredPlanActionSerializer,
    StoredScenarioSerializer,
    WhatIfResult,
)
from analyses.improvement.trials import Trial, gains_from_tests, standing_of
from analyses.jobs.api import accepted
from analyses.jobs.serializers import JobSerializer
from analyses.projects.api.base import PartList, RecordDetail, RecordFilter, RecordRestore, RecordView
from analyses.tables.api.tables import TableView
from analyses.tables.serializers import StoredTableSerializer
from analyses.tables.sheets import load_sheet


def _tried(trial: Trial) -> Response:
    require_result(trial.sheet.document)
    standing = standing_of(trial.sheet)
    tried = WhatIfResult(result=trial.result, room=trial.room(), standing=standing.state, shown=trial.shown(standing))
    return Response(tried.model_dump(mode="json"))


class WhatIf(TableView):
    @extend_schema(responses=WhatIfResult)
    def get(self, request: Request, pk: int) -> Response:
        """The table as it is: what would just pass, τ with full knowledge, and what could be looser."""
        return _tried(Trial(load_sheet(self.record()), {}))

    @extend_schema(request=inputs.WhatIf, responses=WhatIfResult)
    def post(self, request: Request, pk: int) -> Response:
        """The same with other sizes or nominal values. Nothing is stored."""
        sheet = load_sheet(self.record())
        return _tried(Trial(sheet, tried_on(sheet, validate(inputs.WhatIf, body(request)).effects)[1]))


class _Proposals(PartList):
    model: ClassVar[Any]
    filterset_class = RecordFilter

    def post(self, request: Request, pk: int) -> Response:
        """Add one."""
        return self.created(
            services.propose(kind=self.model, table=self.parent_part(), actor=actor_of(request), values=body(request))
        )


class _ProposalDetail(RecordDetail):
    update = staticmethod(services.update_proposal)


class _ProposalRestore(RecordRestore):
    restore = staticmethod(services.restore_proposal)


@extend_schema_view(post=extend_schema(request=inputs.ScenarioValues, responses={201: StoredScenarioSerializer}))
class Scenarios(_Proposals):
    """A table's named what-ifs."""

    model = Scenario
    serializer_class = StoredScenarioSerializer


class ScenarioView(RecordView):
    model = Scenario
    serializer_class = StoredScenarioSerializer


class ScenarioDetail(ScenarioView, _ProposalDetail):
    pass


class ScenarioRestore(ScenarioView, _ProposalRestore):
    pass


class ScenarioResult(ScenarioView):
    @extend_schema(responses=WhatIfResult)
    def get(self, request: Request, pk: int) -> Response:
        """The table as it would be."""
        scenario = self.record()
        sheet = load_sheet(scenario.table)
        return _tried(Trial(sheet, scenario.tried_on(sheet)[1]))


class Apply(ScenarioView):
    @extend_schema(responses=StoredTableSerializer, parameters=[IF_MATCH])
    def post(self, request: Request, pk: int) -> Response:
        """Write its values into the table. The ETag is the table's."""
        table = services.apply_scenario(scenario=self.record(), actor=actor_of(request), precondition=if_match(request))
        return versioned(request, StoredTableSerializer(table).data, table.version)


@extend_schema_view(post=extend_schema(request=inputs.PlanActionValues, responses={201: StoredPlanActionSerializer}))
class PlanActions(_Proposals):
    """What the team could do about a table's verdict, each with its cost."""

    model = PlanAction
    serializer_class = StoredPlanActionSerializer


class PlanActionView(RecordView):
    model = PlanAction
    serializer_class = StoredPlanActionSerializer


class PlanActionDetail(PlanActionView, _ProposalDetail):
    pass


class PlanActionRestore(PlanActionView, _ProposalRestore):
    pass


class ApplyAction(PlanActionView):
    @extend_schema(responses=StoredTableSerializer, parameters=[IF_MATCH])
    def post(self, request: Request, pk: int) -> Response:
        """Write its effects into the table, once: it is then done, and in no further plan. The ETag is the table's."""
        table = services.apply_action(action=self.record(), actor=actor_of(request), precondition=if_match(request))
        return versioned(request, StoredTableSerializer(table).data, table.version)


class CheapestPlan(TableView):
    @extend_schema(responses=Planned)
    def get(self, request: Request, pk: int) -> Response:
        """The cheapest set of actions that passes, the margin that each cost buys, and what more tests would buy."""
        planning = Planning(load_sheet(self.record()))
        planned = Planned(
            plan=planning.plan,
            warnings=planning.warnings,
            more_tests=gains_from_tests(planning.sheet),
            standing=planning.standing.state,
            shown=planning.shown(planning.plan) if planning.plan else None,
        )
        return Response(planned.model_dump(mode="json"))

    @extend_schema(responses={202: JobSerializer})
    def post(self, request: Request, pk: int) -> Response:
        """Make the search as a job, whatever its length."""
        return accepted(services.start_search(table=self.record(), actor=actor_of(request)))


class KeepPlan(TableView):
    @extend_schema(responses={201: StoredScenarioSerializer})
    def post(self, request: Request, pk: int) -> Response:
        """Keep the cheapest set of actions as a scenario."""
        return Response(
            StoredScenarioSerializer(services.keep_plan(table=self.record(), actor=actor_of(request))).data, status=201
        )


class Snapshots(PartList):
    """A table's τ and verdict after each change that moved them, the oldest first."""

    model = Snapshot
    serializer_class = SnapshotSerializer
