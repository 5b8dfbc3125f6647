from django.apps import AppConfig


class RevisionsConfig(AppConfig):
    name = "analyses.revisions"

    def ready(self) -> None:
        from analyses.jobs.kinds import register_job
        from analyses.notices.messages import LAPSES, READERS
        from analyses.reports.services import CLOSING_SECTIONS, COVER_ADDITIONS
        from analyses.revisions.notices import lapsed_revisions, news_of_revisions
        from analyses.revisions.report import signed_so_far, with_revisions
        from analyses.revisions.services import PREPARATION, SIGN_OFF

        register_job(SIGN_OFF)
        register_job(PREPARATION)
        CLOSING_SECTIONS.append(signed_so_far)
        READERS["revision", "prepared revision"] = news_of_revisions
        LAPSES.append(lapsed_revisions)
        COVER_ADDITIONS.append(with_revisions)
