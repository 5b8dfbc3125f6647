from django.apps import AppConfig


class TablesConfig(AppConfig):
    name = "analyses.tables"

    def ready(self) -> None:
        from analyses.actions.places import PLACES
        from analyses.jobs.kinds import register_job
        from analyses.projects.studies import RELINKERS, register
        from analyses.tables.actions import IMPROVEMENTS
        from analyses.tables.services.checks import CHECK
        from analyses.tables.services.tables import relink_tables
        from analyses.tables.study import TABLE_STUDY

        register(TABLE_STUDY)
        RELINKERS.append(relink_tables)
        register_job(CHECK)
        PLACES["improvements"] = IMPROVEMENTS
