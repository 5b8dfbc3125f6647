from django.urls import path

from analyses.improvement import api
from analyses.improvement.models import PlanAction, Scenario
from analyses.improvement.views import plans, scenarios, shared

urlpatterns = [
    path("tables/<int:pk>/what-if/", scenarios.what_if, name="what-if"),
    path("tables/<int:pk>/scenarios/new/", scenarios.keep, name="scenario-new"),
    path("scenarios/<int:pk>/edit/", scenarios.edit, name="scenario-edit"),
    path("scenarios/<int:pk>/apply/", shared.apply, {"model": Scenario}, name="scenario-apply"),
    path("scenarios/<int:pk>/delete/", shared.delete, {"model": Scenario}, name="scenario-delete"),
    path("scenarios/<int:pk>/restore/", shared.restore, {"model": Scenario}, name="scenario-restore"),
    path("tables/<int:pk>/plan/", plans.plan_page, name="plan"),
    path("tables/<int:pk>/plan/search/", plans.search, name="plan-search"),
    path("tables/<int:pk>/plan/keep/", plans.keep, name="plan-keep"),
    path("tables/<int:pk>/plan-actions/new/", plans.new_action, name="planaction-new"),
    path("plan-actions/<int:pk>/edit/", plans.edit_action, name="planaction-edit"),
    path("plan-actions/<int:pk>/apply/", shared.apply, {"model": PlanAction}, name="planaction-apply"),
    path("plan-actions/<int:pk>/delete/", shared.delete, {"model": PlanAction}, name="planaction-delete"),
    path("plan-actions/<int:pk>/restore/", shared.restore, {"model": PlanAction}, name="planaction-restore"),
]

api_urlpatterns = [
    path("tables/<int:pk>/what-if/", api.WhatIf.as_view(), name="what-if"),
    path("tables/<int:pk>/scenarios/", api.Scenarios.as_view(), name="scenarios"),
    path("scenarios/<int:pk>/", api.ScenarioDetail.as_view(), name="scenario"),
    path("scenarios/<int:pk>/restore/", api.ScenarioRestore.as_view(), name="scenario-restore"),
    path("scenarios/<int:pk>/result/", api.ScenarioResult.as_view(), name="scenario-result"),
    path("scenarios/<int:pk>/apply/", api.Apply.as_view(), name="scenario-apply"),
    path("tables/<int:pk>/plan-actions/", api.PlanActions.as_view(), name="plan-actions"),
    path("plan-actions/<int:pk>/", api.PlanActionDetail.as_view(), name="plan-action"),
    path("plan-actions/<int:pk>/restore/", api.PlanActionRestore.as_view(), name="plan-action-restore"),
    path("plan-actions/<int:pk>/apply/", api.ApplyAction.as_view(), name="plan-action-apply"),
    path("tables/<int:pk>/plan/", api.CheapestPlan.as_view(), name="plan"),
    path("tables/<int:pk>/plan/scenario/", api.KeepPlan.as_view(), name="plan-scenario"),
    path("tables/<int:pk>/snapshots/", api.Snapshots.as_view(), name="snapshots"),
]
