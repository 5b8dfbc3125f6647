from collections.abc import Callable

from analyses.accounts.models import User
from analyses.examples.converter.draft import Draft
from analyses.examples.converter.fatigue import add_pin_fatigue
from analyses.examples.converter.fmeca import add_fmeca
from analyses.examples.converter.service import add_pin_monitoring
from analyses.examples.converter.shared import share_sources
from analyses.examples.converter.site import add_site
from analyses.examples.converter.structure import add_concepts, add_structure
from analyses.examples.converter.tables import add_tables
from analyses.projects.models import Project

# Apps that lie above this one add their own.
STEPS: list[Callable[[Draft], None]] = [
    add_concepts,
    add_structure,
    add_tables,
    add_site,
    add_pin_fatigue,
    share_sources,
    add_fmeca,
    add_pin_monitoring,
]


def build_converter(project: Project, actor: User) -> None:
    draft = Draft(project, actor)
    for step in STEPS:
        step(draft)
