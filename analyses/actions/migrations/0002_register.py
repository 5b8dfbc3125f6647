import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("actions", "0001_initial"),
        ("projects", "0004_concept_decisions"),
        ("workshops", "0003_hand_over_actions"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.AddField(
            model_name="action",
            name="assignee",
            field=models.ForeignKey(
                null=True, on_delete=django.db.models.deletion.PROTECT, related_name="+", to=settings.AUTH_USER_MODEL
            ),
        ),
        migrations.AddField(
            model_name="action",
            name="closed_at",
            field=models.DateTimeField(null=True),
        ),
        migrations.AddField(
            model_name="action",
            name="closed_by",
            field=models.CharField(blank=True, default="", max_length=200),
        ),
        migrations.AddField(
            model_name="action",
            name="is_withdrawn",
            field=models.BooleanField(default=False, help_text="Its words have gone from its place, for now."),
        ),
        migrations.AddField(
            model_name="action",
            name="outcome",
            field=models.TextField(blank=True, default=""),
        ),
        migrations.AddField(
            model_name="action",
            name="place",
            field=models.CharField(
                blank=True,
                choices=[
                    ("", "Register"),
                    ("fmea", "its row of the FMEA"),
                    ("improvements", "the table's chosen improvements"),
                    ("plan", "the table's “Way to approval”"),
                ],
                default="",
                max_length=20,
            ),
        ),
        migrations.AddField(
            model_name="action",
            name="project",
            field=models.ForeignKey(
                null=True, on_delete=django.db.models.deletion.CASCADE, related_name="actions", to="projects.project"
            ),
        ),
        migrations.AddField(
            model_name="action",
            name="state",
            field=models.CharField(
                choices=[("proposed", "Proposed"), ("open", "Open"), ("done", "Done"), ("dropped", "Dropped")],
                default="open",
                max_length=20,
            ),
        ),
        migrations.AddField(
            model_name="action",
            name="study",
            field=models.ForeignKey(
                help_text="That holds its subject.",
                null=True,
                on_delete=django.db.models.deletion.SET_NULL,
                related_name="+",
                to="projects.study",
            ),
        ),
        migrations.AddField(
            model_name="action",
            name="subject_id",
            field=models.PositiveBigIntegerField(default=0),
        ),
        migrations.AddField(
            model_name="action",
            name="subject_name",
            field=models.TextField(blank=True, default=""),
        ),
        migrations.AddField(
            model_name="action",
            name="subject_type",
            field=models.CharField(blank=True, default="", max_length=30),
        ),
        migrations.AddField(
            model_name="action",
            name="wording",
            field=models.TextField(blank=True, default="", help_text="All its words at its place. A name is shorter."),
        ),
        migrations.AlterField(
            model_name="action",
            name="due",
            field=models.DateField(null=True),
        ),
        migrations.AlterField(
            model_name="action",
            name="owner",
            field=models.CharField(blank=True, max_length=200),
        ),
        migrations.AlterField(
            model_name="action",
            name="workshop",
            field=models.ForeignKey(
                null=True, on_delete=django.db.models.deletion.CASCADE, related_name="actions", to="workshops.workshop"
            ),
        ),
        migrations.AddIndex(
            model_name="action",
            index=models.Index(fields=["subject_type", "subject_id"], name="actions_by_subject"),
        ),
    ]
