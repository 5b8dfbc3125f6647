import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("projects", "0005_review"),
        ("revisions", "0001_initial"),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name="Preparation",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("number", models.PositiveIntegerField()),
                ("title", models.CharField(max_length=200)),
                ("summary", models.TextField()),
                (
                    "state",
                    models.CharField(
                        choices=[
                            ("prepared", "prepared"),
                            ("checked", "checked"),
                            ("released", "released"),
                            ("withdrawn", "withdrawn"),
                        ],
                        max_length=20,
                    ),
                ),
                ("basis", models.CharField(help_text="Of the inputs and results that were frozen.", max_length=64)),
                ("content", models.TextField(blank=True)),
                ("content_hash", models.CharField(help_text="SHA-256", max_length=64)),
                ("pdf", models.BinaryField()),
                ("pdf_hash", models.CharField(help_text="SHA-256", max_length=64)),
                ("review_at_release", models.JSONField(null=True)),
                ("withdrawal", models.TextField(blank=True, help_text="Who sent it back, and why.")),
                (
                    "project",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="preparations", to="projects.project"
                    ),
                ),
                (
                    "revision",
                    models.OneToOneField(
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="preparation",
                        to="revisions.revision",
                    ),
                ),
                (
                    "study",
                    models.ForeignKey(
                        null=True, on_delete=django.db.models.deletion.PROTECT, related_name="+", to="projects.study"
                    ),
                ),
            ],
            options={
                "verbose_name": "prepared revision",
                "ordering": ["-id"],
            },
        ),
        migrations.CreateModel(
            name="Signature",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                (
                    "step",
                    models.CharField(
                        choices=[("prepared", "Prepared by"), ("checked", "Checked by"), ("released", "Released by")],
                        max_length=20,
                    ),
                ),
                ("signer_name", models.CharField(max_length=200)),
                ("signed_at", models.DateTimeField()),
                ("statement", models.TextField(blank=True)),
                ("content_hash", models.CharField(help_text="SHA-256 of what was signed.", max_length=64)),
                (
                    "preparation",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="signatures",
                        to="revisions.preparation",
                    ),
                ),
                (
                    "signer",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.PROTECT, related_name="+", to=settings.AUTH_USER_MODEL
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
            },
        ),
        migrations.CreateModel(
            name="SignOffRules",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("three_signers", models.BooleanField(default=False)),
                ("closed_findings", models.BooleanField(default=False)),
                ("waivers", models.JSONField(default=dict, help_text="By requirement: who switched it off, and when.")),
                (
                    "project",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE, related_name="+", to="projects.project"
                    ),
                ),
            ],
            options={
                "verbose_name_plural": "sign-off rules",
            },
        ),
        migrations.AddConstraint(
            model_name="preparation",
            constraint=models.UniqueConstraint(
                condition=models.Q(("state__in", ["prepared", "checked"])),
                fields=("project",),
                name="one_pending_revision",
            ),
        ),
        migrations.AddConstraint(
            model_name="signature",
            constraint=models.UniqueConstraint(fields=("preparation", "step"), name="one_signature_per_step"),
        ),
    ]
