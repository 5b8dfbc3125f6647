import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("actions", "0003_gather_actions")]

    operations = [
        migrations.RemoveField(model_name="action", name="done"),
        migrations.AlterField(
            model_name="action",
            name="project",
            field=models.ForeignKey(
                on_delete=django.db.models.deletion.CASCADE, related_name="actions", to="projects.project"
            ),
        ),
    ]
