from django.apps import AppConfig


class JobsConfig(AppConfig):
    name = "analyses.jobs"

    def ready(self) -> None:
        from analyses.jobs.kinds import register_job
        from analyses.jobs.services.evaluations import EVALUATION

        register_job(EVALUATION)
