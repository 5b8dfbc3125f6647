from django.apps import AppConfig


class GearsConfig(AppConfig):
    name = "gears"

    def ready(self) -> None:
        from analyses.examples.catalogue import EXAMPLES
        from analyses.files.archive.format import add_parts
        from analyses.projects import studies
        from analyses.projects.dependences import DEPENDENCES
        from analyses.projects.standings import RENEWALS
        from analyses.tables.sampled import TRUE_FORMULAS
        from gears.examples import GEAR_EXAMPLES
        from gears.linked_lives import life_dependences, renewed_gearbox
        from gears.services.lives import relink_gearboxes
        from gears.studies import ARCHIVED, GEARBOX_STUDY, TOOTH_STUDY
        from gears.teeth import renewed_tooth, table_with_true_formula, tooth_dependences

        studies.register(TOOTH_STUDY)
        studies.register(GEARBOX_STUDY)
        DEPENDENCES.append(tooth_dependences)
        RENEWALS[TOOTH_STUDY.name] = renewed_tooth
        DEPENDENCES.append(life_dependences)
        RENEWALS[GEARBOX_STUDY.name] = renewed_gearbox
        studies.RELINKERS.append(relink_gearboxes)
        TRUE_FORMULAS.append(table_with_true_formula)
        add_parts(ARCHIVED)
        EXAMPLES.update({example.key: example for example in GEAR_EXAMPLES})
