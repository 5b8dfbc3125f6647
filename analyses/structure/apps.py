from django.apps import AppConfig


class StructureConfig(AppConfig):
    name = "analyses.structure"

    def ready(self) -> None:
        from analyses.fmea import tracing
        from analyses.projects import studies
        from analyses.structure.services.places import inherit_place
        from analyses.structure.services.verifications import place_table_of, relink_verifications
        from analyses.structure.standings import by_limit_state
        from analyses.structure.verification import verifications_of

        studies.SUCCESSORS.append(inherit_place)
        studies.ARRANGERS.append(by_limit_state)
        studies.RELINKERS.append(relink_verifications)
        tracing.VERIFIERS.append(verifications_of)
        tracing.ORIGINS.append(place_table_of)
