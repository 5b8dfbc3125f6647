from django.apps import AppConfig


class SharingConfig(AppConfig):
    name = "analyses.sharing"

    def ready(self) -> None:
        from analyses.projects.dependences import DEPENDENCES
        from analyses.projects.standings import OBJECTIONS, RENEWALS
        from analyses.projects.studies import INHERITORS
        from analyses.sharing.chain import dependences, renewing_shared_rows
        from analyses.sharing.repeats import repeated_sources
        from analyses.sharing.services.rows import inherit_rows

        DEPENDENCES.append(dependences)
        OBJECTIONS.append(repeated_sources)
        RENEWALS["table"] = renewing_shared_rows(RENEWALS["table"])
        INHERITORS.append(inherit_rows)
