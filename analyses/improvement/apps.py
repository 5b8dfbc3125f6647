from django.apps import AppConfig


class ImprovementConfig(AppConfig):
    name = "analyses.improvement"

    def ready(self) -> None:
        from analyses.actions.places import PLACES
        from analyses.improvement.actions import PLAN_ACTIONS
        from analyses.improvement.planning import PLAN
        from analyses.improvement.progress import take_snapshots
        from analyses.jobs.kinds import register_job
        from analyses.projects.journal import OBSERVERS

        register_job(PLAN)
        OBSERVERS.append(take_snapshots)
        PLACES["plan"] = PLAN_ACTIONS
