from django.db import transaction

from analyses.accounts.models import User
from analyses.common.errors import Missing
from analyses.core.table.document import TableDocument
from analyses.examples.catalogue import EXAMPLES
from analyses.projects.models import Project
from analyses.projects.services.records import create_concept, create_project
from analyses.projects.studies import create_study
from analyses.tables.services.tables import create_table


@transaction.atomic
def copy_example(*, key: str, actor: User) -> Project:
    if key not in EXAMPLES:
        raise Missing(f"There is no such example. Choose one of: {', '.join(EXAMPLES)}.")
    example = EXAMPLES[key]
    description = f"{example.description} Figures from {example.credit}."
    project = create_project(actor=actor, values={"name": example.name, "description": description})
    for name, documents in example.concepts.items():
        concept = create_concept(project=project, actor=actor, values={"name": name})
        parent = None
        for document in documents:
            if isinstance(document, TableDocument):
                parent = create_table(concept=concept, actor=actor, document=document, parent=parent)
            else:
                create_study(concept=concept, actor=actor, document=document)
    example.furnish(project, actor)
    return project
