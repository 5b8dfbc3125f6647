from django.apps import AppConfig


class EvidenceConfig(AppConfig):
    name = "analyses.evidence"

    def ready(self) -> None:
        from analyses.evidence.chain import dependences
        from analyses.evidence.leads import lead_dependences
        from analyses.evidence.renewal import renewed_table
        from analyses.evidence.services.inspections import coming_inspections, follow_inspections
        from analyses.evidence.services.links import inherit_links
        from analyses.evidence.services.uploads import UPLOAD
        from analyses.evidence.sites import site_dependences
        from analyses.evidence.study import EVIDENCE_STUDY
        from analyses.jobs.kinds import register_job
        from analyses.notices.messages import REMINDERS
        from analyses.projects import studies
        from analyses.projects.dependences import DEPENDENCES
        from analyses.projects.journal import OBSERVERS
        from analyses.projects.standings import RENEWALS

        studies.register(EVIDENCE_STUDY)
        DEPENDENCES.extend([dependences, site_dependences, lead_dependences])
        OBSERVERS.append(follow_inspections)
        REMINDERS.append(coming_inspections)
        RENEWALS["table"] = renewed_table
        studies.INHERITORS.append(inherit_links)
        register_job(UPLOAD)
