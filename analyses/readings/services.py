from collections.abc import Mapping
from typing import Any

from django.db.models import QuerySet

from analyses.accounts.models import User
from analyses.core.errors import Refused, quote
from analyses.core.exchange.recipes import ReadingRecipe
from analyses.core.validation import validate
from analyses.projects.journal import writing
from analyses.projects.models import Project
from analyses.readings.models import SavedReading

MAX_READINGS = 200


def saved_readings(project: Project) -> QuerySet[SavedReading]:
    return project.readings.filter(deleted_at=None)


def saved_reading(project: Project, name: str) -> SavedReading:
    if not (found := next((each for each in saved_readings(project) if each.name == name), None)):
        raise Refused.because(f"The project has no saved reading {quote(name)}.", "reading")
    return found


def save_reading(*, project: Project, actor: User, values: Mapping[str, Any]) -> SavedReading:
    """It takes the place of one with its name, which can be restored."""
    recipe = validate(ReadingRecipe, values)
    with writing(project, actor, SavedReading.editor) as (project, journal):
        for earlier in saved_readings(project).filter(name=recipe.name):
            journal.delete(earlier)
        if saved_readings(project).count() >= MAX_READINGS:
            raise Refused.because(f"A project keeps at most {MAX_READINGS} readings. Forget one first.")
        saved = SavedReading(project=project)
        saved.assign(recipe.model_dump())
        saved.save()
        journal.created(saved)
    return saved
