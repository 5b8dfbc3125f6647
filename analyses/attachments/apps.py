from django.apps import AppConfig


class AttachmentsConfig(AppConfig):
    name = "analyses.attachments"

    def ready(self) -> None:
        from analyses.attachments.services import inherit_attachments, relink_attachments
        from analyses.projects import studies

        studies.INHERITORS.append(inherit_attachments)
        studies.RELINKERS.append(relink_attachments)
