from django.apps import AppConfig


class ActionsConfig(AppConfig):
    name = "analyses.actions"

    def ready(self) -> None:
        from analyses.actions.notices import lapsed_actions, news_of_actions, overdue_actions
        from analyses.actions.places import follow_changes
        from analyses.notices.messages import LAPSES, READERS, REMINDERS
        from analyses.projects.journal import OBSERVERS

        OBSERVERS.append(follow_changes)
        READERS[("action",)] = news_of_actions
        REMINDERS.append(overdue_actions)
        LAPSES.append(lapsed_actions)
