from django.apps import AppConfig


class EvidenceConfig(AppConfig):
    name = "analyses.evidence"

    def ready(self) -> None:
        from analyses.evidence.chain import dependences
        from analyses.evidence.services.links import inherit_links
        from analyses.evidence.services.uploads import UPLOAD
        from analyses.evidence.study import EVIDENCE_STUDY
        from analyses.jobs.kinds import register_job
        from analyses.projects import studies

        studies.register(EVIDENCE_STUDY)
        studies.DEPENDENCES.append(dependences)
        studies.INHERITORS.append(inherit_links)
        register_job(UPLOAD)
