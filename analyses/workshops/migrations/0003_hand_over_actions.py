from django.db import migrations


class Migration(migrations.Migration):
    dependencies = [("workshops", "0002_ratings_and_variables")]

    operations = [
        migrations.SeparateDatabaseAndState(
            database_operations=[migrations.AlterModelTable(name="action", table="actions_action")],
            state_operations=[migrations.DeleteModel(name="action")],
        )
    ]
