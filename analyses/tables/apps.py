from django.apps import AppConfig


class TablesConfig(AppConfig):
    name = "analyses.tables"

    def ready(self) -> None:
        from analyses.projects.studies import register
        from analyses.tables.study import TABLE_STUDY

        register(TABLE_STUDY)
