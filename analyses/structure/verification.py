"""Failure mode → limit state → studies → verdict. Nothing is stored but the link, so a verdict is always today's."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from django.db.models import Q

from analyses.accounts.models import User
from analyses.core.fmea.evaluation import evaluate_worksheet
from analyses.core.fmea.verification import ModeTrace, ModeVerification, TracedStudy
from analyses.core.machine.matrix import ABSENT, Analysis, MatrixCell, cell_of
from analyses.fmea.documents import document_of
from analyses.fmea.models import FailureMode, Worksheet
from analyses.fmea.tracing import Verifications, traces_of
from analyses.projects.access import visible
from analyses.projects.models import Project, Study
from analyses.projects.standings import evaluate_studies
from analyses.projects.studies import Evaluated
from analyses.structure.levels import Levels
from analyses.structure.machines import Machine
from analyses.structure.models import Verification

_DELETED = MatrixCell(status="not-analysed", words="Deleted")
_ELSEWHERE = MatrixCell(status="not-analysed", words="Of another concept")


def trace_project(project: Project, reader: User) -> list[ModeTrace]:
    """Every row of the project's worksheets, with what verifies it in each concept that its worksheet serves."""
    worksheets = visible(Worksheet, reader).filter(concept__project=project)
    return trace_worksheets(project, list(worksheets.values_list("pk", flat=True)))


def trace_studies(project: Project, studies: Sequence[Evaluated]) -> list[ModeTrace]:
    """The same for the worksheets among studies that are evaluated already, none of which is evaluated again."""
    return trace_worksheets(project, [each.study.pk for each in studies if each.study.kind == "fmea"], studies)


def trace_worksheets(project: Project, ids: Sequence[int], known: Sequence[Evaluated] = ()) -> list[ModeTrace]:
    modes, verifications = defaultdict(list), verifications_of(project, ids, known)
    for mode in FailureMode.objects.filter(worksheet__in=ids, deleted_at=None):
        modes[mode.worksheet_id].append(mode)
    return [
        trace
        for sheet in Worksheet.objects.filter(pk__in=ids).order_by("concept", "id")
        for trace in traces_of(modes[sheet.pk], evaluate_worksheet(document_of(sheet, modes[sheet.pk])), verifications)
    ]


def holds_for(study: Study, concept: int, machine: Machine) -> bool:
    """Evidence is one set of facts, for all concepts."""
    return study.kind == "evidence" or concept in (study.concept_id, *machine.place_of(study.pk).also_serves)


def verifications_of(project: Project, worksheets: Sequence[int], known: Sequence[Evaluated] = ()) -> Verifications:
    found = Verification.objects.filter(failure_mode__worksheet__in=worksheets, failure_mode__deleted_at=None)
    links = list(found.values_list("failure_mode", "failure_mode__worksheet", "limit_state", "study"))
    if not links:
        return {}
    verdicts = _Verdicts(project, {(state, study) for _, _, state, study in links}, known)
    return {
        mode: [verdicts.of(state, study, concept) for concept in verdicts.served_by(sheet)]
        for mode, sheet, state, study in links
    }


_Verifier = tuple[int | None, int | None]  # a limit state, or a study


class _Verdicts:
    """Of some limit states and studies, in a fixed number of queries. Rows that share one share its verdict."""

    def __init__(self, project: Project, verifiers: set[_Verifier], known: Sequence[Evaluated]) -> None:
        self.machine = Machine(project)
        self.studies = Study.objects.filter(concept__project=project).select_related("concept").in_bulk()
        self.concepts = dict(project.concepts.values_list("pk", "name"))
        self.state_names = dict(project.limit_states.values_list("pk", "name"))
        self.behind = self._behind(verifiers)
        evaluated = {each.study.pk: each for each in known}
        missing = {each.pk: each for found in self.behind.values() for each in found if each.pk not in evaluated}
        self.analyses = {
            each.study.pk: Analysis(each.study.pk, each.evaluation)
            for each in (*known, *evaluate_studies(missing.values()))
        }
        self._made: dict[tuple[_Verifier, int], ModeVerification] = {}

    def _behind(self, verifiers: set[_Verifier]) -> Mapping[_Verifier, list[Study]]:
        """A table stands with its promotions and the higher tables on its limit state, of which the highest governs."""
        behind = defaultdict(list)
        for study in (each for _, each in sorted(self.studies.items()) if _is_live(each)):
            state = self.machine.place_of(study.pk).limit_state
            for verifier in verifiers.intersection([(state, None), *((None, pk) for pk in self._line_to(study.pk))]):
                behind[verifier].append(study)
        levels = Levels(self.machine)
        for found in (found for (_, named), found in behind.items() if named):
            higher = {
                table.pk
                for each in found
                for concept in self.served_by(each.pk)
                for table in levels.above(each.pk, concept)
            }
            found += [self.studies[pk] for pk in sorted(higher - {each.pk for each in found})]
        return behind

    def _line_to(self, study: int) -> list[int]:
        line = [study]
        while (parent := self.studies[line[-1]].parent_id) and parent in self.studies and parent not in line:
            line.append(parent)
        return line

    def served_by(self, worksheet: int) -> list[int]:
        return [self.studies[worksheet].concept_id, *self.machine.place_of(worksheet).also_serves]

    def of(self, state: int | None, study: int | None, concept: int) -> ModeVerification:
        if (key := ((state, study), concept)) not in self._made:
            self._made[key] = self._verification(state, study, concept)
        return self._made[key]

    def _verification(self, state: int | None, study: int | None, concept: int) -> ModeVerification:
        behind = self.behind.get((state, study), [])
        if state:  # as in the project's matrix, where evidence too counts only for the concepts that it is placed for
            own = [each for each in behind if concept in self.served_by(each.pk)]
        else:
            own = [each for each in behind if holds_for(each, concept, self.machine)]
        analyses = [self.analyses[each.pk] for each in own]
        title, page, otherwise = self._limit_state(state, concept) if state else self._study(study or 0, behind)
        verdict = cell_of(analyses) if analyses else otherwise
        return ModeVerification(
            concept=concept,
            concept_name=self.concepts[concept],
            limit_state=state,
            study=study,
            title=title,
            page=self.studies[verdict.study].get_absolute_url() if verdict.study else page,
            studies=list(map(_traced, analyses)),
            verdict=verdict,
        )

    def _limit_state(self, pk: int, concept: int) -> tuple[str, str, MatrixCell]:
        """Its title, its page, and what to say if it has no analysis."""
        if not (state := self.machine.limit_states.get(pk)):
            return self.state_names[pk], "", _DELETED
        node = self.machine.nodes[state.item_id]
        otherwise = ABSENT if concept in node.absent_from else cell_of([])
        return f"{self.machine.short_titles[state.item_id]} ({state.name})", state.get_absolute_url(), otherwise

    def _study(self, pk: int, behind: Sequence[Study]) -> tuple[str, str, MatrixCell]:
        return self.studies[pk].name, behind[0].get_absolute_url() if behind else "", _ELSEWHERE if behind else _DELETED


def _is_live(study: Study) -> bool:
    return not study.deleted_at and not study.concept.deleted_at


def _traced(analysis: Analysis) -> TracedStudy:
    headline = analysis.headline
    return TracedStudy(
        study=analysis.study,
        name=headline.name,
        subtitle=headline.subtitle,
        status=analysis.status,
        sentence=headline.shown.sentence,
    )


def faults_in_verifications(project: Project) -> Iterator[str]:
    """For a restored archive."""
    links = Verification.objects.filter(failure_mode__worksheet__concept__project=project)
    both_or_neither = Q(limit_state=None, study=None) | Q(limit_state__isnull=False, study__isnull=False)
    if links.filter(both_or_neither | Q(study__kind="fmea")).exists():
        yield "A failure mode is verified by one limit state, or by one study that is no FMEA."
