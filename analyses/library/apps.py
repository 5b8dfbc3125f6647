from django.apps import AppConfig


class LibraryConfig(AppConfig):
    name = "analyses.library"

    def ready(self) -> None:
        from analyses.files.archive.format import add_parts
        from analyses.library.archive import ARCHIVED
        from analyses.library.holdings import library_citations
        from analyses.library.kinds.curves import INTO_HISTORY
        from analyses.library.kinds.evidence import INTO_CONCEPT
        from analyses.library.kinds.sources import INTO_ROW, INTO_SHARED_SOURCES, INTO_TABLE
        from analyses.library.registry import register
        from analyses.library.services.links import relink_copies
        from analyses.projects.citations import CITATIONS
        from analyses.projects.studies import RELINKERS

        register(INTO_SHARED_SOURCES, INTO_TABLE, INTO_ROW, INTO_HISTORY, INTO_CONCEPT)
        CITATIONS.append(library_citations)
        RELINKERS.append(relink_copies)
        add_parts(ARCHIVED)
