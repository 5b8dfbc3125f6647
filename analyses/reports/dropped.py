"""Marks the actions in a study's own words that the register has dropped, or they would read as intended."""

from collections import defaultdict
from dataclasses import replace

from analyses.actions.models import Action
from analyses.actions.places import lines_of
from analyses.core.fmea.document import WorksheetDocument
from analyses.core.kinds import AnyEvaluation
from analyses.core.table.document import TableDocument
from analyses.fmea.models import FailureMode
from analyses.projects.models import Project
from analyses.projects.studies import Evaluated

_MARK = "DROPPED:"


class DroppedActions:
    def __init__(self, project: Project) -> None:
        dropped = Action.objects.with_their_places().filter(project=project, state=Action.State.DROPPED)
        modes = FailureMode.objects.filter(pk__in=dropped.filter(place=Action.Place.FMEA).values("subject_id"))
        self._rows = set(modes.values_list("worksheet", "identifier", "name", "action"))
        self._lines: dict[int | None, set[str]] = defaultdict(set)
        improvements = dropped.filter(place=Action.Place.IMPROVEMENTS)
        # A promoted table shares the actions of its earlier levels.
        for line, *tables in improvements.values_list(
            "wording", "study", "study__children", "study__children__children"
        ):
            for table in tables:
                self._lines[table].add(line)

    def marked_in(self, entry: Evaluated) -> AnyEvaluation:
        """Its evaluation, for a report alone."""
        study, document = entry.study.pk, entry.evaluation.document
        if isinstance(document, WorksheetDocument) and self._rows:
            modes = [
                mode.model_copy(update={"action": f"{_MARK} {mode.action}"})
                if (study, mode.identifier, mode.name, mode.action) in self._rows
                else mode
                for mode in document.failure_modes
            ]
            return replace(entry.evaluation, document=document.model_copy(update={"failure_modes": modes}))
        if isinstance(document, TableDocument) and (dropped := self._lines[study]):
            lines = [f"{_MARK} {line}" if line in dropped else line for line in lines_of(document.improvements)]
            return replace(entry.evaluation, document=document.model_copy(update={"improvements": "\n".join(lines)}))
        return entry.evaluation
