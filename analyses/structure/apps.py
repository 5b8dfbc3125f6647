from django.apps import AppConfig


class StructureConfig(AppConfig):
    name = "analyses.structure"

    def ready(self) -> None:
        from analyses.projects import studies
        from analyses.structure.services.places import inherit_place
        from analyses.structure.standings import by_limit_state

        studies.SUCCESSORS.append(inherit_place)
        studies.ARRANGERS.append(by_limit_state)
