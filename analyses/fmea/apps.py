from django.apps import AppConfig


class FmeaConfig(AppConfig):
    name = "analyses.fmea"

    def ready(self) -> None:
        from analyses.actions.places import PLACES
        from analyses.core.fmea.kind import FMEA
        from analyses.fmea.actions import ROWS
        from analyses.fmea.documents import worksheet_evaluations
        from analyses.fmea.models import FailureMode
        from analyses.fmea.scales import import_choices
        from analyses.fmea.services import (
            create_worksheet,
            merge_file,
            relink_causes,
            store_merge,
            unlink_replaced_causes,
        )
        from analyses.projects.journal import OBSERVERS
        from analyses.projects.studies import RELINKERS, ImportOver, StudyKind, register

        OBSERVERS.append(unlink_replaced_causes)
        RELINKERS.append(relink_causes)
        register(
            StudyKind(
                FMEA.name,
                [FMEA],
                worksheet_evaluations,
                create_worksheet,
                "fmea-new",
                "New FMEA",
                row_model=FailureMode,
                import_over=ImportOver("worksheet", "rows", merge_file, store_merge, import_choices),
            )
        )
        PLACES["fmea"] = ROWS
