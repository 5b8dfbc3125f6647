from django.apps import AppConfig


class FaultTreesConfig(AppConfig):
    name = "faulttrees"

    def ready(self) -> None:
        from analyses.examples.catalogue import EXAMPLES
        from analyses.examples.converter.building import STEPS
        from analyses.files.archive.format import add_parts
        from analyses.jobs.kinds import register_job
        from analyses.library import registry
        from analyses.projects import studies
        from analyses.projects.dependences import DEPENDENCES
        from analyses.projects.standings import RENEWALS
        from faulttrees.converter_example import add_fault_tree
        from faulttrees.event_data import data_dependences
        from faulttrees.examples import TREE_EXAMPLES
        from faulttrees.links import link_dependences
        from faulttrees.origins import library_dependences, origin_dependences
        from faulttrees.published import INTO_COMPONENT, INTO_EVENT, INTO_FAILURE_DATA
        from faulttrees.renewals import renewed_train, renewed_tree
        from faulttrees.services.analyses import ANALYSIS
        from faulttrees.services.event_data import relink_event_data
        from faulttrees.services.links import relink_trees
        from faulttrees.solvers import TRAIN_SOLVER, TREE_SOLVER
        from faulttrees.solving import SOLVERS
        from faulttrees.studies import ARCHIVED, DRIVE_TRAIN_STUDY, FAULT_TREE_STUDY

        SOLVERS.update({solver.kind.name: solver for solver in (TREE_SOLVER, TRAIN_SOLVER)})
        studies.register(FAULT_TREE_STUDY)
        studies.register(DRIVE_TRAIN_STUDY)
        RENEWALS.update({FAULT_TREE_STUDY.name: renewed_tree, DRIVE_TRAIN_STUDY.name: renewed_train})
        DEPENDENCES.extend([link_dependences, origin_dependences, library_dependences])
        studies.RELINKERS.append(relink_trees)
        DEPENDENCES.append(data_dependences)
        studies.RELINKERS.append(relink_event_data)
        registry.register(INTO_FAILURE_DATA, INTO_COMPONENT, INTO_EVENT)
        register_job(ANALYSIS)
        add_parts(ARCHIVED)
        EXAMPLES.update({example.key: example for example in TREE_EXAMPLES})
        STEPS.append(add_fault_tree)
