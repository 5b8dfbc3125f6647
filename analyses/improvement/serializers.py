from pydantic import BaseModel, Field, RootModel
from rest_framework import serializers

from analyses.core.improvement.effects import Alteration, Effect
from analyses.core.improvement.more_tests import MoreTests
from analyses.core.improvement.plans import Plan
from analyses.core.improvement.room import Room
from analyses.core.standing import ShownVerdict, State
from analyses.core.table.results import TableResult
from analyses.improvement.models import PlanAction, Scenario, Snapshot
from analyses.projects.serializers import RECORD_FIELDS
from analyses.tables.serializers import described


class StoredEffects(RootModel[list[Effect]]):
    pass


class StoredAlterations(RootModel[list[Alteration]]):
    pass


class StoredScenarioSerializer(serializers.ModelSerializer[Scenario]):
    alterations = described(StoredAlterations, allow_null=False)
    effects = described(StoredEffects, allow_null=False)

    class Meta:
        model = Scenario
        fields = [*RECORD_FIELDS, "table", *Scenario.input_model.model_fields, "applied_at", "alterations"]


class StoredPlanActionSerializer(serializers.ModelSerializer[PlanAction]):
    effects = described(StoredEffects, allow_null=False)
    alterations = described(StoredAlterations, allow_null=False)
    excludes = serializers.ListField(child=serializers.IntegerField())

    class Meta:
        model = PlanAction
        fields = [*RECORD_FIELDS, "table", *PlanAction.input_model.model_fields, "applied_at", "alterations"]


class SnapshotSerializer(serializers.ModelSerializer[Snapshot]):
    class Meta:
        model = Snapshot
        fields = ["at", "cause", "status", "total", "spare"]


class WhatIfResult(BaseModel):
    result: TableResult
    room: Room | None
    standing: State = Field(description="That of the table. Rely on the verdict only if it is current.")
    shown: ShownVerdict


class Planned(BaseModel):
    plan: Plan | None = Field(description="Null for a long search, until a job has made it on the present values.")
    warnings: list[str] = Field(description="Actions that no longer fit the table, and are left out.")
    more_tests: list[MoreTests]
    standing: State = Field(description="That of the table. Rely on the plan only if it is current.")
    shown: ShownVerdict | None = Field(description="The plan's verdict, as it may be stated.")
