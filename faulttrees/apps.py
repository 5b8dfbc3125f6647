from django.apps import AppConfig


class FaultTreesConfig(AppConfig):
    name = "faulttrees"

    def ready(self) -> None:
        from analyses.files.archive.format import add_parts
        from analyses.jobs.kinds import register_job
        from analyses.projects import studies
        from faulttrees.links import link_dependences
        from faulttrees.services.analyses import ANALYSIS
        from faulttrees.solvers import TREE_SOLVER
        from faulttrees.solving import SOLVERS
        from faulttrees.studies import ARCHIVED, FAULT_TREE_STUDY

        SOLVERS[TREE_SOLVER.kind.name] = TREE_SOLVER
        studies.register(FAULT_TREE_STUDY)
        studies.DEPENDENCES.append(link_dependences)
        register_job(ANALYSIS)
        add_parts(ARCHIVED)
