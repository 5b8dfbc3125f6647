from collections.abc import Sequence
from dataclasses import dataclass, field

from pydantic import BaseModel

from analyses.accounts.models import User
from analyses.projects.models import Concept, Project, Study
from analyses.projects.studies import create_study
from analyses.structure.services.places import place_study

PROTOTYPE, REINFORCED = "Prototype", "Reinforced"
ILLUSTRATIVE = "Illustrative: invented for this example."


@dataclass
class Draft:
    """The project while it is being made, with its parts by name for the steps that follow."""

    project: Project
    actor: User
    concepts: dict[str, Concept] = field(default_factory=dict)
    limit_states: dict[str, int] = field(default_factory=dict)
    items: dict[str, int] = field(default_factory=dict)
    studies: dict[str, Study] = field(default_factory=dict)

    def add(self, document: BaseModel, concepts: Sequence[str], *, on: str = "") -> Study:
        """A study of the first concept that serves the others too, on the limit state or item of that name."""
        own, *others = (self.concepts[name] for name in concepts)
        study = create_study(concept=own, actor=self.actor, document=document)
        if on:
            place = {"limit_state": self.limit_states[on]} if on in self.limit_states else {"item": self.items[on]}
            place_study(study=study, actor=self.actor, values={**place, "also_serves": [each.pk for each in others]})
        self.studies[study.name] = study
        return study
