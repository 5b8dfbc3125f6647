from django.apps import AppConfig


class FmeaConfig(AppConfig):
    name = "analyses.fmea"

    def ready(self) -> None:
        from analyses.core.fmea.kind import FMEA
        from analyses.fmea.documents import worksheet_documents
        from analyses.fmea.services import create_worksheet
        from analyses.projects.studies import StudyKind, register

        register(StudyKind(FMEA, worksheet_documents, create_worksheet, lambda studies: [], "fmea-new", "New FMEA"))
