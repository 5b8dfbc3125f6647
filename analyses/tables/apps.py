from django.apps import AppConfig


class TablesConfig(AppConfig):
    name = "analyses.tables"

    def ready(self) -> None:
        from analyses.jobs.kinds import register_job
        from analyses.projects.studies import register
        from analyses.tables.services.checks import CHECK
        from analyses.tables.study import TABLE_STUDY

        register(TABLE_STUDY)
        register_job(CHECK)
