from django.apps import AppConfig


class WorkshopsConfig(AppConfig):
    name = "analyses.workshops"

    def ready(self) -> None:
        from analyses.projects.journal import AUDIENCES
        from analyses.workshops.access import rooms_concerned

        AUDIENCES.append(rooms_concerned)
