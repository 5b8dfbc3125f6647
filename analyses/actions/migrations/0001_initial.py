import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    """Takes over the workshops' table of actions, so that each action keeps its id."""

    initial = True

    dependencies = [("workshops", "0003_hand_over_actions")]

    operations = [
        migrations.SeparateDatabaseAndState(
            state_operations=[
                migrations.CreateModel(
                    name="Action",
                    fields=[
                        (
                            "id",
                            models.BigAutoField(
                                auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                            ),
                        ),
                        ("version", models.PositiveBigIntegerField(default=1)),
                        ("deleted_at", models.DateTimeField(null=True)),
                        ("name", models.CharField(max_length=200)),
                        ("owner", models.CharField(max_length=200)),
                        ("due", models.DateField()),
                        ("done", models.BooleanField(default=False)),
                        (
                            "workshop",
                            models.ForeignKey(
                                on_delete=django.db.models.deletion.CASCADE,
                                related_name="actions",
                                to="workshops.workshop",
                            ),
                        ),
                    ],
                    options={"ordering": ["id"]},
                )
            ]
        )
    ]
