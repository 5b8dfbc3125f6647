from django.apps import AppConfig


class ReportsConfig(AppConfig):
    name = "analyses.reports"

    def ready(self) -> None:
        from analyses.jobs.kinds import register_job
        from analyses.reports.jobs import REPORT

        register_job(REPORT)
