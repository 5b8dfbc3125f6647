from django.apps import AppConfig


class GearsConfig(AppConfig):
    name = "gears"

    def ready(self) -> None:
        from analyses.examples.catalogue import EXAMPLES
        from analyses.files.archive.format import add_parts
        from analyses.projects import studies
        from analyses.tables.sampled import TRUE_FORMULAS
        from gears.examples import GEAR_EXAMPLES
        from gears.studies import ARCHIVED, GEARBOX_STUDY, TOOTH_STUDY
        from gears.teeth import table_with_true_formula, tooth_dependences

        studies.register(TOOTH_STUDY)
        studies.register(GEARBOX_STUDY)
        studies.DEPENDENCES.append(tooth_dependences)
        TRUE_FORMULAS.append(table_with_true_formula)
        add_parts(ARCHIVED)
        EXAMPLES.update({example.key: example for example in GEAR_EXAMPLES})
