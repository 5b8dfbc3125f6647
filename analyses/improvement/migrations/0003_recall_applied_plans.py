from typing import Any

from django.db import migrations

from analyses.core.improvement.earlier_plans import recall_applied


def recall(apps: Any, schema_editor: Any) -> None:
    scenario, action = (apps.get_model("improvement", name) for name in ("Scenario", "PlanAction"))
    scenarios = list(scenario.objects.values("id", "table", "name", "description"))
    actions = list(action.objects.values("id", "table", "name"))
    changes = apps.get_model("projects", "Change").objects.filter(action__startswith="applied the scenario ")
    recall_applied(scenarios, actions, list(changes.order_by("id").values("study", "action", "at")))
    for model, rows in ((scenario, scenarios), (action, actions)):
        for row in rows:
            model.objects.filter(pk=row["id"]).update(applied_at=row.get("applied_at"))
    for row in actions:
        action.objects.get(pk=row["id"]).plans.set(row.get("plans", []))


class Migration(migrations.Migration):
    dependencies = [("improvement", "0002_applied_proposals")]

    operations = [migrations.RunPython(recall, migrations.RunPython.noop)]
