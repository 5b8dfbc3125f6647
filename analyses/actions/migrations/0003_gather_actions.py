from collections.abc import Iterator
from typing import Any

from django.db import migrations

from analyses.core.charts import shortened
from analyses.core.improvement.effects import Alteration


def _written_in_studies(apps: Any) -> Iterator[tuple[Any, Any, dict[str, Any]]]:
    """Each action's record, its study, and the values of its entry."""
    for mode in apps.get_model("fmea", "FailureMode").objects.filter(deleted_at=None).exclude(action=""):
        yield mode, mode.worksheet, {"place": "fmea", "subject_type": "failure mode", "wording": mode.action}
    tables = apps.get_model("tables", "Table").objects.exclude(improvements="")
    lines = {
        table.pk: [text for line in table.improvements.splitlines() if (text := line.strip().lstrip("-•*").strip())]
        for table in tables
    }
    for table in tables:
        inherited = lines.get(table.parent_id, ()) if table.parent_id and not table.parent.deleted_at else ()
        for line in dict.fromkeys(each for each in lines[table.pk] if each not in inherited):
            yield table, table, {"place": "improvements", "subject_type": "study", "wording": line}
    for action in apps.get_model("improvement", "PlanAction").objects.filter(deleted_at=None):
        values = {"place": "plan", "subject_type": "plan action", "wording": action.name}
        values["state"] = "open" if action.plans.exists() else "proposed"
        if action.applied_at:
            made = "; ".join(str(Alteration.model_construct(**each)) for each in action.alterations)
            outcome = shortened(f"Applied to the table. {made}".strip(), 5000)
            values |= {"state": "done", "closed_at": action.applied_at, "outcome": outcome}
        yield action, action.table, values


def gather(apps: Any, schema_editor: Any) -> None:
    actions, memberships = apps.get_model("actions", "Action"), apps.get_model("projects", "Membership")
    for action in actions.objects.select_related("workshop"):
        action.project_id, action.state = action.workshop.project_id, "done" if action.done else "open"
        namesakes = memberships.objects.filter(project=action.project_id, user__name__iexact=action.owner)
        action.assignee_id = namesakes.get().user_id if namesakes.count() == 1 else None
        action.save()
    entries = [
        actions(
            project_id=study.concept.project_id,
            study_id=study.pk,
            subject_id=subject.pk,
            subject_name=subject.name,
            name=shortened(" ".join(values["wording"].split()), 200),
            **values,
        )
        for subject, study, values in _written_in_studies(apps)
    ]
    actions.objects.bulk_create(entries, batch_size=200)


def scatter(apps: Any, schema_editor: Any) -> None:
    """Only a workshop's actions had rows of their own, and each had a date."""
    actions = apps.get_model("actions", "Action").objects
    (actions.filter(workshop=None) | actions.filter(due=None)).delete()
    actions.filter(state__in=["done", "dropped"]).update(done=True)


class Migration(migrations.Migration):
    dependencies = [
        ("actions", "0002_register"),
        ("fmea", "0002_identifiers_and_own_columns"),
        ("improvement", "0003_recall_applied_plans"),
        ("tables", "0002_source_shape_source_variable"),
    ]

    operations = [migrations.RunPython(gather, scatter)]
