from django.apps import AppConfig


class ActionsConfig(AppConfig):
    name = "analyses.actions"

    def ready(self) -> None:
        from analyses.actions.places import follow_changes
        from analyses.projects.journal import OBSERVERS

        OBSERVERS.append(follow_changes)
