from typing import Any

from django.db import migrations
from django.db.models import Max


def start_from_now(apps: Any, schema_editor: Any) -> None:
    """What happened before there were notices is not told."""
    watch = apps.get_model("notices", "Watch")
    projects = apps.get_model("projects", "Project").objects.annotate(last=Max("changes__pk", default=0))
    watches = [watch(project_id=pk, last_change=last, has_past=True) for pk, last in projects.values_list("pk", "last")]
    watch.objects.bulk_create(watches, batch_size=500, ignore_conflicts=True)


class Migration(migrations.Migration):
    dependencies = [("notices", "0001_initial")]

    operations = [migrations.RunPython(start_from_now, migrations.RunPython.noop)]
